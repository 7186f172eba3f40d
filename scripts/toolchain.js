// Finds the tools that the system's packages lack, and installs any that is missing: Rust for other targets, geckodriver
// and Lean.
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
  const name = `rust-${version}-${target}`;
  if (!isInstalled(name)) {
    console.log(`Installing Rust's library for ${target}.`);
    if (output("rustup", "target", "add", target) !== null) return {};
    if (!version || !installFromCondaForge(name, [`rust=${version}`, `rust-std-${target}=${version}`])) {
      fail(`Rust's library for ${target} is missing, and \`rustup target add ${target}\` failed.
Run that command to see why. Or install micromamba, and the library will be fetched from conda-forge.`);
    }
  }
  return { PATH: [programsOf(name), process.env.PATH].join(delimiter) };
}

/** The command for Firefox's WebDriver server, which Debian does not package. It is installed if it is missing. */
export function geckodriver() {
  const name = "geckodriver";
  if (output(name, "--version") !== null) return name;
  if (!isInstalled(name) && !installFromCondaForge(name, [name])) {
    fail("geckodriver is missing. Run `cargo install geckodriver`, or install micromamba to have it fetched for you.");
  }
  return join(programsOf(name), name);
}

/** The command for Lean 4. It is installed if it is missing. */
export function lean() {
  if (output("lean", "--version")?.includes("version 4.")) return "lean";
  if (!isInstalled("lean4") && !installFromCondaForge("lean4", ["lean4"])) {
    fail("Lean 4 is missing. Put `lean` on the PATH, or install micromamba to have it fetched for you.");
  }
  return join(programsOf("lean4"), "lean");
}

/**
 * Puts packages in a folder of their own in the user's cache. False if there is no program to do that with.
 * @param {string} name
 * @param {string[]} packages
 */
function installFromCondaForge(name, packages) {
  const installer = ["micromamba", "mamba", "conda"].find((program) => output(program, "--version") !== null);
  if (!installer) return false;
  const prefix = prefixOf(name);
  console.log(`Installing ${packages.join(" and ")} from conda-forge into ${prefix}`);
  rmSync(prefix, { recursive: true, force: true });
  const from = ["--override-channels", "--channel", "conda-forge"];
  run(installer, "create", "--yes", "--quiet", "--prefix", prefix, ...from, ...packages);
  // Written last, so that an interrupted download is started again.
  writeFileSync(join(prefix, ".complete"), "");
  return true;
}

/** @param {string} name */
const prefixOf = (name) => join(cacheFolder(), "ndplanner", name);
/** @param {string} name */
const isInstalled = (name) => existsSync(join(prefixOf(name), ".complete"));
/** @param {string} name */
const programsOf = (name) => join(prefixOf(name), process.platform === "win32" ? "Library" : "", "bin");

export function cacheFolder() {
  if (process.platform === "win32") return process.env.LOCALAPPDATA ?? join(homedir(), "AppData", "Local");
  if (process.platform === "darwin") return join(homedir(), "Library", "Caches");
  return process.env.XDG_CACHE_HOME || join(homedir(), ".cache");
}
