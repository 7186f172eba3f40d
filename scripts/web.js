import { spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { ROOT, runWith, tool } from "./run.js";
import { toolchainFor } from "./toolchain.js";

const TARGET = "wasm32-unknown-unknown";

/** Builds the web app into dist/web. */
export function buildWeb() {
  // A folder of its own, since the toolchain may be another release of Rust.
  const folder = resolve(ROOT, process.env.CARGO_TARGET_DIR ?? "target", "web-backend");
  const options = ["--package", "ndp-wasm", "--profile", "web", "--target", TARGET, "--target-dir", folder];
  runWith(toolchainFor(TARGET), "cargo", "build", ...options);
  mkdirSync(join(ROOT, "dist"), { recursive: true });
  for (const name of ["backend.wasm", "files.wasm"]) {
    copyFileSync(join(folder, TARGET, "web", name), join(ROOT, "dist", name));
  }
  tool("vite", "build", "ui", "--mode", "web", "--logLevel", "warn");
}

/** For the window, which needs it only to host a room or to make a SCORM package, and so opens without it too. */
export function buildWebIfPossible() {
  const { status } = spawnSync(process.execPath, [join(ROOT, "scripts", "build-web.js")], { stdio: "inherit" });
  if (status !== 0) console.log("The web app was not built, so the app cannot open a room or make a SCORM package.");
}

/** Serves it to this machine alone, until the script is stopped. */
export function serveWeb() {
  tool("vite", "preview", "ui", "--mode", "web", "--host", "localhost");
}
