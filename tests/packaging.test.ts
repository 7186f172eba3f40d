// What can be checked of the installers for other systems, with none of their SDKs.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { scripts } from "../package.json";
import { adaptAndroidProject } from "../scripts/android.js";
import { ROOT } from "./support";

/** Has Tauri write the Gradle project for the app's settings. To do that, it only looks for the SDK's folders. */
function androidProject(): string {
  const root = mkdtempSync(join(tmpdir(), "ndp-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const files = {
    "sdk/ndk/source.properties": "Pkg.Revision = 29.0.0\n",
    "src-tauri/Cargo.toml": '[package]\nname = "app"\nversion = "0.1.0"\nedition = "2024"\n',
    "src-tauri/src/lib.rs": "",
  };
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  }
  for (const name of ["package.json", "src-tauri/tauri.conf.json", "src-tauri/tauri.android.conf.json"]) {
    cpSync(join(ROOT, name), join(root, name));
  }
  symlinkSync(join(ROOT, "node_modules"), join(root, "node_modules"));
  const env = { ...process.env, ANDROID_HOME: join(root, "sdk"), NDK_HOME: join(root, "sdk/ndk") };
  const init = ["exec", "--no", "--", "tauri", "android", "init", "--ci", "--skip-targets-install"];
  execFileSync("npm", init, { cwd: root, env, stdio: "pipe" });
  return join(root, "src-tauri/gen/android");
}

test("the command by which the Gradle project compiles the Rust is there to be run", () => {
  const project = androidProject();
  const task = readFileSync(join(project, "buildSrc/src/main/java/org/ndplanner/planner/kotlin/BuildTask.kt"), "utf8");
  const [, program = "", list = ""] = /val executable = """(.*?)"""[^]*val args = listOf\((.*?)\)/.exec(task) ?? [];
  const args = JSON.parse(`[${list}]`) as string[];
  const help = execFileSync(program, [...args, "--help"], { cwd: join(project, "../.."), encoding: "utf8" });
  expect(help).toMatch(/Usage: .*android-studio-script/);
});

test("Android's activity outlasts a change of font or display size, and may use a camera without needing one", () => {
  const project = androidProject();
  const read = (name: string) => readFileSync(join(project, "app/src/main", name), "utf8");
  adaptAndroidProject(project);
  const manifest = read("AndroidManifest.xml");
  const changes = /android:configChanges="(.*?)"/.exec(manifest)?.[1]?.split("|");
  expect(changes).toEqual(expect.arrayContaining(["orientation", "fontScale", "density"]));
  expect(manifest).toMatch(/permission\.CAMERA"[^]*hardware\.camera" android:required="false"[^]*<application/);
  expect(read("java/org/ndplanner/planner/MainActivity.kt")).toContain("LAUNCHED_FROM_HISTORY");

  adaptAndroidProject(project);
  expect(read("AndroidManifest.xml")).toBe(manifest);
});

test("every npm script that the release, CI or the manual calls exists", () => {
  const pages = readdirSync(join(ROOT, "docs")).filter((name) => name.endsWith(".md"));
  const callers = [".github/workflows/release.yml", ".ci/run", "README.md", ...pages.map((name) => `docs/${name}`)];
  const called = callers.flatMap((name) => readFileSync(join(ROOT, name), "utf8").match(/(?<=npm run )[\w:]+/g) ?? []);
  expect(called).toContain("package");
  expect(called.filter((name) => !(name in scripts))).toEqual([]);
});
