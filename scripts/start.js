// npm start [FILE]: builds the app and opens it.
import { resolve } from "node:path";
import { buildApp } from "./compile.js";
import { install } from "./install.js";
import { TO_BUILD } from "./needs.js";
import { fail, run } from "./run.js";

if (process.platform === "linux" && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) {
  fail(`There is no display here, so the app's window cannot open.
The ndp command makes, checks and exports proofs without one:

  cargo install --path crates/cli
  ndp --help`);
}

// npm runs this in the project's folder, wherever the user was.
const files = process.argv.slice(2).map((file) => resolve(process.env.INIT_CWD ?? ".", file));
install(TO_BUILD);
run(buildApp(), ...files);
