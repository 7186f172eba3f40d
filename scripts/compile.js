import { readdirSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { ROOT, run, tool } from "./run.js";

const APP = "natural-deduction-planner";

/** @param {string} path */
const changedAt = (path) => statSync(resolve(ROOT, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** Builds the interface into dist/app, unless it is up to date: a new one has the app compiled and linked again. */
export function buildPage() {
  const sources = readdirSync(join(ROOT, "ui"), { recursive: true, encoding: "utf8" }).map((name) => join("ui", name));
  const built = changedAt("dist/app/index.html");
  if ([...sources, "package-lock.json"].some((source) => changedAt(source) >= built)) {
    tool("vite", "build", "ui", "--logLevel", "warn");
  }
}

/**
 * The path of a program that `buildApp` builds.
 * @param {string} name
 */
export function released(name) {
  const file = process.platform === "win32" ? `${name}.exe` : name;
  return resolve(ROOT, process.env.CARGO_TARGET_DIR ?? "target", "release", file);
}

/**
 * Builds the app as users run it, and gives the path of its executable. `ndp` is always built with it: another choice
 * of packages would give the dependencies other features, and compile them again.
 * @param {...string} more Further arguments for cargo.
 */
export function buildApp(...more) {
  const executable = released(APP);
  if (!changedAt(executable)) console.log("Building the app. The first time, this takes several minutes.");
  buildPage();
  const packages = ["--package", APP, "--package", "ndp-cli"];
  run("cargo", "build", "--release", ...packages, "--features", "single-instance", "--bins", ...more);
  return executable;
}
