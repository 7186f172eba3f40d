// What the app changes in the Gradle project that `tauri android init` writes.
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fail, ROOT } from "./run.js";

/**
 * Android makes the activity again after any change of settings that the manifest does not list. Tauri's plugins stay
 * tied to the first activity, so Back would no longer reach the page. Tauri lists some changes, and these are others.
 */
const CHANGES = [
  ...["fontScale", "fontWeightAdjustment", "density", "colorMode", "assetsPaths"],
  ...["layoutDirection", "grammaticalGender", "navigation", "touchscreen", "mcc", "mnc"],
];

/** The permission alone would keep the app off tablets that have no camera. */
const CAMERA = [
  '<uses-permission android:name="android.permission.CAMERA" />',
  '<uses-feature android:name="android.hardware.camera" android:required="false" />',
  '<uses-feature android:name="android.hardware.camera.autofocus" android:required="false" />',
];

/**
 * Doing this again changes nothing, since `tauri android init` leaves the files that it finds.
 * @param {string} project
 */
export function adaptAndroidProject(project) {
  const main = join(project, "app/src/main");
  const activity = join(main, "java/org/ndplanner/planner/MainActivity.kt");
  copyFileSync(join(ROOT, "src-tauri/installers/MainActivity.kt"), activity);

  const path = join(main, "AndroidManifest.xml");
  const manifest = readFileSync(path, "utf8");
  const [attribute, listed = ""] =
    /android:configChanges="([^"]*)"/.exec(manifest) ??
    fail(`${path} has no android:configChanges. Tauri's template has changed, and scripts/android.js must follow it.`);
  const changes = new Set([...listed.split("|"), ...CHANGES]);
  const missing = CAMERA.filter((line) => !manifest.includes(line));
  const adapted = manifest
    .replace(attribute, `android:configChanges="${[...changes].join("|")}"`)
    .replace("<application", [...missing, "<application"].join("\n    "));
  writeFileSync(path, adapted);
}
