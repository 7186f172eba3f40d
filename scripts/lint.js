// npm run lint: formatting, lints and types, the quickest first.
import { buildPage } from "./compile.js";
import { install } from "./install.js";
import { circleIn } from "./modules.js";
import { TO_BUILD } from "./needs.js";
import { fail, output, run, tool } from "./run.js";

/** The fuzzer is outside the workspace. */
const FUZZ = ["--manifest-path", "fuzz/Cargo.toml"];

install(TO_BUILD);
if (["fmt", "clippy"].some((command) => output("cargo", command, "--version") === null)) {
  console.log("Installing rustfmt and clippy with rustup.");
  run("rustup", "component", "add", "rustfmt", "clippy");
}
for (const crate of ["books", "document", "class", "ndp"]) {
  const circle = circleIn(crate);
  if (circle) fail(`In crates/${crate}, modules depend on each other in a circle: ${circle.join(" → ")}.`);
}
run("cargo", "fmt", "--all", "--check");
run("cargo", "fmt", ...FUZZ, "--check");
tool("prettier", "--check", "--log-level", "warn", ".");
tool("tsc", "--project", "scripts");
tool("tsc", "--project", "ui/src/web/worker");
tool("svelte-check", "--workspace", "ui", "--fail-on-warnings");
tool("eslint", "--max-warnings", "0", ".");
buildPage();
run("cargo", "clippy", "--workspace", "--all-targets", "--", "-D", "warnings");
run("cargo", "clippy", ...FUZZ, "--target-dir", process.env.CARGO_TARGET_DIR ?? "target", "--", "-D", "warnings");
