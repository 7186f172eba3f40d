// Finds a Rust toolchain that compiles for another target, and installs one if there is none.
import { existsSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";
import { fail, output, run } from "./run.js";

/**
 * The release of Rust to take from conda-forge, which has each target's library for only a few.
 * @type {Record<string, string>}
 */
const ON_CONDA_FORGE = {
  "wasm32-unknown-unknown": "1.96.0",
  "aarch64-apple-darwin": "1.96.0",
  "x86_64-pc-windows-msvc": "1.96.0",
  "aarch64-linux-android": "1.93.1",
  "aarch64-apple-ios": "1.93.1",
};

/**
 * The environment variables to add when running cargo for `target`: none if the user's own Rust will do. Another
 * release of Rust shares nothing with theirs, so give it a target folder of its own.
 * @param {string} target
 * @returns {Record<string, string>}
 */
export function toolchainFor(target) {
  const library = output("rustc", "--print", "target-libdir", "--target", target)?.trim();
  if (library && existsSync(library)) return {};

  const version = ON_CONDA_FORGE[target];
  const prefix = join(cacheFolder(), "ndplanner", `rust-${version}-${target}`);
  // Written last, so that an interrupted download is started again.
  const complete = join(prefix, ".complete");
  if (!existsSync(complete)) {
    console.log(`Installing Rust's library for ${target}.`);
    if (output("rustup", "target", "add", target) !== null) return {};
    const installer = ["micromamba", "mamba", "conda"].find((program) => output(program, "--version") !== null);
    if (!version || !installer) {
      fail(`Rust's library for ${target} is missing, and \`rustup target add ${target}\` failed.
Run that command to see why. Or install micromamba, and the library will be fetched from conda-forge.`);
    }
    console.log(`rustup could not fetch it. Installing Rust ${version} from conda-forge into ${prefix}`);
    rmSync(prefix, { recursive: true, force: true });
    const from = ["--override-channels", "--channel", "conda-forge"];
    const packages = [`rust=${version}`, `rust-std-${target}=${version}`];
    run(installer, "create", "--yes", "--quiet", "--prefix", prefix, ...from, ...packages);
    writeFileSync(complete, "");
  }
  const programs = process.platform === "win32" ? join(prefix, "Library", "bin") : join(prefix, "bin");
  return { PATH: [programs, process.env.PATH].join(delimiter) };
}

export function cacheFolder() {
  if (process.platform === "win32") return process.env.LOCALAPPDATA ?? join(homedir(), "AppData", "Local");
  if (process.platform === "darwin") return join(homedir(), "Library", "Caches");
  return process.env.XDG_CACHE_HOME || join(homedir(), ".cache");
}
