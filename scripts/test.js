// npm test: every test, in Rust and then in the real window.
import { buildPage } from "./compile.js";
import { install } from "./install.js";
import { TO_TEST } from "./needs.js";
import { run, tool } from "./run.js";

install(TO_TEST);
buildPage();
// With --tests the app's dependencies get the features that `cargo test` gives them, and are compiled only once.
run("cargo", "build", "--workspace", "--bins", "--tests");
run("cargo", "test", "--workspace");
if (process.platform !== "linux") console.log("Skipping the tests of the real window, which run only on Linux.");
tool("vitest", "run");
