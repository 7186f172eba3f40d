// npm run package [KIND...]: builds installers into dist/installers. docs/installing.md says what is in them.
import { copyFileSync, mkdirSync, readdirSync, rmSync, statSync } from "node:fs";
import { basename, join, parse } from "node:path";
import { adaptAndroidProject } from "./android.js";
import { buildApp, buildPage, released } from "./compile.js";
import { install } from "./install.js";
import { TO_BUILD } from "./needs.js";
import { fail, output, ROOT, tool } from "./run.js";
import { buildWeb } from "./web.js";

/**
 * What each system can build. An AppImage is not usual, since its tools have to be downloaded.
 * @type {Partial<Record<string, { usual: string[], others: string[] }>>}
 */
const KINDS = {
  linux: { usual: ["deb", "rpm"], others: ["appimage", "android"] },
  darwin: { usual: ["dmg"], others: ["android", "ios"] },
  win32: { usual: ["nsis"], others: ["android"] },
};
const SHELL = join(ROOT, "src-tauri");
const INSTALLERS = join(ROOT, "dist", "installers");

const { usual, others } = KINDS[process.platform] ?? fail(`No installer can be built on ${process.platform}.`);
const kinds = process.argv.length > 2 ? process.argv.slice(2) : usual;
const unknown = kinds.find((kind) => ![...usual, ...others].includes(kind));
if (unknown !== undefined) fail(`“${unknown}” cannot be built here. Choose from: ${[...usual, ...others].join(", ")}.`);

const desktop = kinds.filter((kind) => kind !== "android" && kind !== "ios");
install(desktop.length > 0 ? TO_BUILD : []);
rmSync(INSTALLERS, { recursive: true, force: true });
mkdirSync(INSTALLERS, { recursive: true });
if (desktop.length > 0) forDesktop(desktop);
if (kinds.includes("android")) forAndroid();
if (kinds.includes("ios")) forIos();

/** @param {string[]} bundles */
function forDesktop(bundles) {
  buildApp();
  // A room serves it, and a SCORM package carries it.
  buildWeb();
  // Tauri looks for a second program under a name that ends in the target's.
  const host = output("rustc", "--print", "host-tuple")?.trim() ?? fail("rustc could not be run.");
  const sidecar = join(ROOT, "dist", "sidecar");
  mkdirSync(sidecar, { recursive: true });
  copyFileSync(released("ndp"), join(sidecar, `ndp-${host}${parse(released("ndp")).ext}`));

  const made = join(released("ndp"), "..", "bundle");
  rmSync(made, { recursive: true, force: true });
  // Only the updater needs the binary patched, and there is none.
  const options = ["--config", join(SHELL, "installers", "desktop.conf.json"), "--no-binary-patching", "--ci"];
  tool("tauri", "bundle", ...options, "--bundles", ...bundles);
  for (const bundle of bundles) collect(join(made, bundle), /^[^/\\]+\.(deb|rpm|AppImage|dmg|exe)$/);
}

function forAndroid() {
  generate("android");
  adaptAndroidProject(join(SHELL, "gen/android"));
  tool("tauri", "android", "build", "--ci", "--apk", "--target", "aarch64", "armv7", "x86_64");
  collect(join(SHELL, "gen/android/app/build/outputs/apk"), /release.*\.apk$/);
}

function forIos() {
  generate("ios");
  tool("tauri", "ios", "build", "--ci", ...(process.env.APPLE_DEVELOPMENT_TEAM ? [] : ["--no-sign"]));
  collect(join(SHELL, "gen/apple/build"), /\.ipa$/);
}

/**
 * Writes the Gradle or Xcode project into src-tauri/gen, with the app's icon. The project compiles the Rust by calling
 * `npm run tauri`, which is why package.json has that script.
 * @param {"android" | "ios"} system
 */
function generate(system) {
  buildPage();
  tool("tauri", system, "init", "--ci");
  // Tauri finds the project from the folder for the desktop's icons, which are not wanted again.
  const unwanted = join(SHELL, "unwanted-icons");
  tool("tauri", "icon", join(SHELL, "icons", "icon.svg"), "--output", unwanted, "--ios-color", "#1f2f4d");
  rmSync(unwanted, { recursive: true });
}

/**
 * Copies what was built, under names that need no quoting.
 * @param {string} folder
 * @param {RegExp} pattern
 */
function collect(folder, pattern) {
  const found = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((path) => pattern.test(path));
  if (found.length === 0) fail(`Tauri left no installer in ${folder}.`);
  for (const path of found) {
    const name = basename(path).replace(/^(Natural.Deduction.Planner|app)/i, "natural-deduction-planner");
    const installer = join(INSTALLERS, name);
    copyFileSync(join(folder, path), installer);
    console.log(`Built ${installer} (${(statSync(installer).size / 1e6).toFixed(1)} MB)`);
  }
}
