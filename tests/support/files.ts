import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { App } from "./app";
import { type Computer, TARGET } from "./computer";

/** In the title of the window, whatever is open. */
export const WINDOW = "Natural Deduction Planner";

/** The titles of the app's native dialogs. */
export const DIALOGS = {
  open: "Open a Proof",
  editable: "Save as Editable",
  demonstration: "Save as Demonstration",
  shareSystem: "Share a System",
  addSystem: "Add a System",
  replace: "Replace the file?",
  quit: "Quit and lose work?",
};

/** The buttons of `DIALOGS.replace`. */
export const REPLACING = { anotherName: 0, replace: 1 };

/** Runs the `ndp` command in the home folder. */
export function ndp(computer: Computer, ...words: string[]): Buffer {
  return execFileSync(join(TARGET, "debug", "ndp"), words, { cwd: computer.home });
}

/** Opens a file of the home folder, through the dialog. */
export async function openFile(computer: Computer, app: App, name: string): Promise<void> {
  await app.press("Ctrl+o");
  await computer.desktop.chooseFile(DIALOGS.open, computer.path(name));
}

/** Saves to the home folder, through the dialog. */
export async function saveAs(computer: Computer, app: App, kind: "editable" | "demonstration", name: string) {
  await app.press(kind === "editable" ? "Ctrl+Shift+s" : "Ctrl+Shift+d");
  await computer.desktop.chooseFile(DIALOGS[kind], computer.path(name));
}

/** How many steps a saved proof has, counting its start. */
export function stepsIn(path: string): number {
  return (JSON.parse(readFileSync(path, "utf8")) as { steps: unknown[] }).steps.length;
}

/** The paths of the drafts that the app has written. */
export function drafts(computer: Computer): string[] {
  const names = readdirSync(computer.data("work")).filter((name) => /\.(ndp|zip)$/.test(name));
  return names.map((name) => computer.data("work", name));
}
