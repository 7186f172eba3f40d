// npm test: every test, in Rust, and then in the real window and the web app.
import { buildPage } from "./compile.js";
import { install } from "./install.js";
import { TO_TEST } from "./needs.js";
import { run, tool } from "./run.js";
import { geckodriver } from "./toolchain.js";
import { buildWeb } from "./web.js";

install(TO_TEST);
if (process.platform === "linux") geckodriver();
buildPage();
// With --tests the app's dependencies get the features that `cargo test` gives them, and are compiled only once.
run("cargo", "build", "--workspace", "--bins", "--tests");
run("cargo", "test", "--workspace");
if (process.platform === "linux") buildWeb();
else console.log("Skipping the tests of the real window and the web app, which run only on Linux.");
tool("vitest", "run");
