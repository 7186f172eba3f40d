import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fail, npm, output, ROOT, run } from "./run.js";

/** @import { Need } from "./needs.js" */

/**
 * Installs whatever is missing, or says what is and ends the script.
 * @param {Need[]} needs
 */
export function install(needs) {
  if (output("cargo", "--version") === null) fail("Rust is missing. Install it from https://rustup.rs and try again.");
  if (process.platform === "linux") installSystemPackages(needs);
  if (process.platform === "darwin" && output("xcode-select", "--print-path") === null) {
    fail("Apple's command line tools are missing. Install them with `xcode-select --install` and try again.");
  }
  installNpmPackages();
}

/** @param {string} program */
function isOnPath(program) {
  return (process.env.PATH ?? "").split(delimiter).some((folder) => existsSync(join(folder, program)));
}

/** @param {Need} need */
function isMet({ apt, program, library }) {
  if (program) return isOnPath(program);
  if (library) return output("pkg-config", "--exists", library) !== null;
  return !isOnPath("dpkg-query") || output("dpkg-query", "-W", "-f=${db:Status-Status}", apt) === "installed";
}

/** @param {Need[]} needs */
function installSystemPackages(needs) {
  const missing = needs.filter((need) => !isMet(need));
  if (missing.length === 0) return;
  if (!isOnPath("apt-get") || !isOnPath("dpkg-query")) {
    const lines = missing.map(({ apt, program, library }) => `  ${program ?? library ?? apt} (on Debian: ${apt})`);
    fail(["These are missing. Install them with your package manager and try again:", ...lines].join("\n"));
  }
  const packages = missing.map(({ apt }) => apt);
  const isRoot = process.getuid?.() === 0;
  if (!isRoot && !isOnPath("sudo")) {
    fail(`System packages are missing. Ask an administrator to run:\n  apt-get install ${packages.join(" ")}`);
  }
  console.log(`Installing system packages with ${isRoot ? "" : "sudo "}apt-get: ${packages.join(" ")}`);
  // One source that is out of reach fails the update, though the others may have all that is needed.
  const script = 'apt-get update; DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends "$@"';
  run(isRoot ? "env" : "sudo", "sh", "-c", script, "sh", ...packages);
}

function installNpmPackages() {
  const lock = readFileSync(join(ROOT, "package-lock.json"), "utf8");
  const installed = join(ROOT, "node_modules", ".installed-lock.json");
  if (existsSync(installed) && readFileSync(installed, "utf8") === lock) return;
  console.log("Installing npm packages.");
  npm("ci", "--include=dev");
  writeFileSync(installed, lock);
}
