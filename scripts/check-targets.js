// npm run check:targets [SYSTEM...]: checks the app's Rust for other systems. It links nothing, so it needs no SDK.
import { resolve } from "node:path";
import { install } from "./install.js";
import { TO_BUILD, TO_CHECK_WINDOWS } from "./needs.js";
import { fail, output, ROOT, runWith } from "./run.js";
import { toolchainFor } from "./toolchain.js";

/** @type {Partial<Record<string, string>>} */
const TARGETS = {
  android: "aarch64-linux-android",
  ios: "aarch64-apple-ios",
  macos: "aarch64-apple-darwin",
  windows: "x86_64-pc-windows-msvc",
};

const known = Object.keys(TARGETS);
const systems = process.argv.length > 2 ? process.argv.slice(2) : known;
const targets = systems.map(
  (name) => TARGETS[name] ?? fail(`There is no “${name}”. Choose from: ${known.join(", ")}.`),
);

install(systems.includes("windows") ? [...TO_BUILD, ...TO_CHECK_WINDOWS] : TO_BUILD);
for (const target of targets) {
  const variables = toolchainFor(target);
  const options = ["--target", target, "--package", "natural-deduction-planner", "--features", "single-instance"];
  if (variables.PATH) {
    // conda-forge's Rust for tablets is older than Tauri's plugins ask for, but compiles them.
    const folder = resolve(ROOT, process.env.CARGO_TARGET_DIR ?? "target", "conda-forge");
    options.push("--target-dir", folder, "--ignore-rust-version");
  }
  if (target !== output("rustc", "--print", "host-tuple")?.trim()) {
    variables.TARGET_CC = variables.TARGET_AR = resolve(ROOT, "scripts", "no-compiler.js");
  }
  // In place of Xcode: any folder will do for an SDK, and as on docs.rs no Objective-C or Swift is compiled.
  if (target.includes("apple") && process.platform !== "darwin")
    Object.assign(variables, { SDKROOT: ROOT, DOCS_RS: "1" });
  runWith(variables, "cargo", "check", ...options);
  console.log(`Checked ${target}.`);
}
