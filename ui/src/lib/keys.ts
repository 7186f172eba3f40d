import type { Command } from "./platform";

const IS_APPLE = /Mac|iPhone|iPad/.test(navigator.userAgent);

/** "Mod" is Ctrl, or ⌘ on Apple's systems. The first of a command's chords is the one shown. */
const CHORDS: [Command, ...string[]][] = [
  ["new", "Mod+N"],
  ["open", "Mod+O"],
  ["save", "Mod+S"],
  ["saveAsEditable", "Mod+Shift+S"],
  ["saveAsDemonstration", "Mod+Shift+D"],
  ["export", "Mod+E"],
  ["close", "Mod+W"],
  ["undo", "Mod+Z"],
  ["redo", "Mod+Shift+Z", "Mod+Y"],
  ["cut", "Mod+K"],
  ["magic", "Mod+G"],
  ["hint", "Mod+I"],
  ["play", "Mod+P"],
  ["rules", "Mod+R"],
  ["settings", "Mod+,"],
  ["zoomIn", "Mod+=", "Mod++"],
  ["zoomOut", "Mod+-"],
  ["zoomReset", "Mod+0"],
  ["fullScreen", "F11"],
  ["help", "F1"],
];

export function commandFor(event: KeyboardEvent): Command | undefined {
  if (event.altKey) return undefined;
  const mod = (IS_APPLE ? event.metaKey : event.ctrlKey) ? "Mod+" : "";
  // Some keyboards need Shift for a digit or a sign, so it counts only with a letter.
  const shift = event.shiftKey && /^[a-z]$/i.test(event.key) ? "Shift+" : "";
  const chord = mod + shift + event.key.toUpperCase();
  const command = CHORDS.find(([, ...chords]) => chords.includes(chord))?.[0];
  const belongsToField = isTyping(event) && (command === "undo" || command === "redo");
  return belongsToField ? undefined : command;
}

/** A command's keys, as this system writes them. */
export function chordOf(command: Command): string {
  if (IS_APPLE && command === "fullScreen") return "⌃⌘F";
  const chord = CHORDS.find(([each]) => each === command)?.[1] ?? "";
  return IS_APPLE ? chord.replace("Mod+Shift+", "⇧⌘").replace("Mod+", "⌘") : chord.replace("Mod", "Ctrl");
}

function isTyping({ target }: KeyboardEvent): boolean {
  return target instanceof HTMLTextAreaElement || (target instanceof HTMLInputElement && target.type === "text");
}

/** Whether a screen may take a key as its own: it has no modifier, and no field wants it. */
export function isFree(event: KeyboardEvent): boolean {
  return !(event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey || isTyping(event));
}
