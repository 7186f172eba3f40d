// npm start [FILE]: builds the app and opens it. Without a display, it serves the web app.
import { resolve } from "node:path";
import { buildApp } from "./compile.js";
import { install } from "./install.js";
import { TO_BUILD, TO_COMPILE } from "./needs.js";
import { run } from "./run.js";
import { buildWeb, buildWebIfPossible, serveWeb } from "./web.js";

if (process.platform === "linux" && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) {
  console.log(`There is no display here, so the web app will be served on localhost in place of the window.
The ndp command makes, checks and exports proofs with no browser either:

  cargo install --path crates/cli
  ndp --help
`);
  install(TO_COMPILE);
  buildWeb();
  serveWeb();
} else {
  // npm runs this in the project's folder, wherever the user was.
  const files = process.argv.slice(2).map((file) => resolve(process.env.INIT_CWD ?? ".", file));
  install(TO_BUILD);
  buildWebIfPossible();
  run(buildApp(), ...files);
}
