// npm run check:mutants [-- OPTION...]: breaks the kernel, and the logic that it rests on, in one place at a time, and
// fails if no test notices. Options go to cargo-mutants: `--iterate` skips what the last run caught.
import { mkdirSync } from "node:fs";
import { resolve } from "node:path";
import { install } from "./install.js";
import { TO_COMPILE } from "./needs.js";
import { output, ROOT, run, runWith } from "./run.js";

const VERSION = "27.1.0";

/** Each crate is held to one quick test program, since that is built again for every break. */
const CRATES = [
  { name: "ndp-kernel", test: "kernel", files: [] },
  { name: "ndp-logic", test: "trees", files: ["binding", "formula", "name", "rewrite", "term", "traverse"] },
];

install(TO_COMPILE);
if (output("cargo", "mutants", "--version") === null) {
  console.log("Installing cargo-mutants.");
  run("cargo", "install", "--locked", "--debug", `cargo-mutants@${VERSION}`);
}
for (const { name, test, files } of CRATES) {
  const results = resolve(ROOT, "target", "mutants", name);
  mkdirSync(results, { recursive: true });
  const options = ["--package", name, `--cargo-arg=--test=${test}`, "--gitignore=true", "--output", results];
  options.push(...files.map((file) => `--file=${file}.rs`), ...process.argv.slice(2));
  runWith({ CARGO_PROFILE_DEV_DEBUG: "0" }, "cargo", "mutants", ...options);
}
