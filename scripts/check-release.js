// npm run check:release: fails if a Rust program written against the release would no longer compile.
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { install } from "./install.js";
import { TO_COMPILE } from "./needs.js";
import { ROOT, run, runWith } from "./run.js";
import { cacheFolder } from "./toolchain.js";

const RELEASE = "476050d";
const CHECKER = "0.51.0";
const LIBRARIES = ["logic", "kernel", "written", "planner", "coach", "render", "disk"].map((name) => `ndp-${name}`);
/** The internal crates that `ndp` re-exports from. */
const INTERNAL = ["document", "class"];

const folder = resolve(ROOT, process.env.CARGO_TARGET_DIR ?? "target", "release-check");
const [released, today] = [join(folder, "released"), join(folder, "today")];

install(TO_COMPILE);
const checker = installChecker();
copySources();

console.log("Compiling the released command and web backend against today's crates.");
for (const shell of ["cli", "wasm"]) {
  rmSync(join(today, "crates", shell), { recursive: true });
  cpSync(join(released, "crates", shell), join(today, "crates", shell), { recursive: true });
}
run("cargo", "check", ...within(today), "--package", "ndp-cli", "--package", "ndp-wasm");

mergeInternalCrates();
const packages = [...LIBRARIES, "ndp"];
for (const workspace of [released, today]) describe(workspace, packages);
for (const name of packages) {
  const file = `${name.replace("-", "_")}.json`;
  const sides = ["--baseline-rustdoc", join(released, "doc", file), "--current-rustdoc", join(today, "doc", file)];
  run(checker, "semver-checks", ...sides, "--release-type", "minor");
}
console.log(`All that ${RELEASE} promised is still there.`);

function installChecker() {
  const root = join(cacheFolder(), "ndplanner", `cargo-semver-checks-${CHECKER}`);
  if (!existsSync(join(root, "bin"))) {
    // A debug build takes far less time to make, and is quick enough.
    run("cargo", "install", "cargo-semver-checks", "--version", CHECKER, "--locked", "--debug", "--root", root);
  }
  return join(root, "bin", "cargo-semver-checks");
}

/** Both copies leave the window out, since it is no library and builds slowly. */
function copySources() {
  const parts = ["Cargo.toml", "Cargo.lock", "crates"];
  for (const workspace of [released, today]) {
    rmSync(workspace, { recursive: true, force: true });
    mkdirSync(workspace, { recursive: true });
  }
  const archive = join(folder, "released.tar");
  run("git", "archive", "--output", archive, RELEASE, ...parts);
  run("tar", "--extract", "--touch", "--file", archive, "--directory", released);
  for (const part of parts) cpSync(join(ROOT, part), join(today, part), { recursive: true });
  for (const workspace of [released, today]) {
    edit(join(workspace, "Cargo.toml"), (text) => text.replace(', "src-tauri"', ""));
  }
  // With the same version, cargo would take one copy's compiled crates for the other's.
  edit(join(today, "Cargo.toml"), (text) => text.replace(/^version = "(.*)"/m, 'version = "$1+today"'));
}

/** cargo-semver-checks cannot follow a re-export from another crate, so in the copy those crates become modules. */
function mergeInternalCrates() {
  const ndp = join(today, "crates", "ndp");
  const others = new RegExp(`(?<!crate::)\\bndp_(${INTERNAL.join("|")})::`, "g");
  /** @type {Set<string>} */
  const dependencies = new Set();
  for (const name of ["ndp", ...INTERNAL]) {
    const [crate, own] = [join(today, "crates", name), name === "ndp" ? "crate::" : `crate::ndp_${name}::`];
    const files = readdirSync(join(crate, "src"), { recursive: true, encoding: "utf8" });
    for (const file of files.filter((path) => path.endsWith(".rs"))) {
      edit(join(crate, "src", file), (text) => text.replace(/\bcrate::/g, own).replace(others, "crate::$&"));
    }
    const section = /^\[dependencies\]\n((?:.+\n)+)/m.exec(readFileSync(join(crate, "Cargo.toml"), "utf8"));
    for (const line of section?.[1]?.split("\n") ?? []) dependencies.add(line);
    if (name === "ndp") continue;
    cpSync(join(crate, "src"), join(ndp, "src", `ndp_${name}`), { recursive: true });
    edit(join(ndp, "src", "lib.rs"), (text) => `${text}#[path = "ndp_${name}/lib.rs"]\nmod ndp_${name};\n`);
  }
  const kept = [...dependencies].filter((line) => line && !INTERNAL.some((name) => line.startsWith(`ndp-${name}.`)));
  edit(join(ndp, "Cargo.toml"), (text) => text.replace(/^(\[dependencies\]\n)(?:.+\n)+/m, `$1${kept.join("\n")}\n`));
}

/**
 * Writes the packages' public items as rustdoc's JSON, into the workspace's `doc`.
 * @param {string} workspace
 * @param {string[]} names
 */
function describe(workspace, names) {
  const flags =
    "-Z unstable-options --output-format json --document-private-items --document-hidden-items --cap-lints allow";
  const chosen = names.flatMap((name) => ["--package", name]);
  const variables = { RUSTC_BOOTSTRAP: names.join(",").replaceAll("-", "_"), RUSTDOCFLAGS: flags };
  runWith(variables, "cargo", "doc", ...within(workspace), "--no-deps", "--lib", ...chosen);
  renameSync(join(folder, "target", "doc"), join(workspace, "doc"));
}

/** @param {string} workspace */
function within(workspace) {
  return ["--manifest-path", join(workspace, "Cargo.toml"), "--target-dir", join(folder, "target")];
}

/**
 * @param {string} path
 * @param {(text: string) => string} change
 */
function edit(path, change) {
  writeFileSync(path, change(readFileSync(path, "utf8")));
}
