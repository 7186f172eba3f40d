import { onBackButtonPress } from "@tauri-apps/api/app";
import { Channel, invoke, type InvokeArgs } from "@tauri-apps/api/core";
import type { Delivery, Job, Platform, PlatformEvent } from "./platform";

async function call<T>(command: string, args?: InvokeArgs): Promise<T> {
  try {
    return await invoke<T>(command, args);
  } catch (cause) {
    throw cause instanceof Error ? cause : new Error(String(cause));
  }
}

let lastCall: Promise<unknown> = Promise.resolve();

/** Tauri runs commands side by side, so order is kept here: each waits for the one before it. */
function inTurn<T>(command: string, args?: InvokeArgs): Promise<T> {
  const result = lastCall.then(() => call<T>(command, args));
  lastCall = result.catch(() => undefined);
  return result;
}

/** For a command that may show a dialog: it sees every earlier request, and holds up no later one. */
function aside<T>(command: string, args?: InvokeArgs): Promise<T> {
  return lastCall.then(() => call<T>(command, args));
}

async function asJob<T>(command: string, args: Record<string, unknown>, { signal, onprogress }: Job): Promise<T> {
  signal.throwIfAborted();
  const [job] = crypto.getRandomValues(new Uint32Array(1));
  const cancel = () => void call("cancel", { job });
  signal.addEventListener("abort", cancel);
  const progress = new Channel<number>((share) => signal.aborted || onprogress?.(share));
  try {
    return await aside<T>(command, { ...args, job, progress });
  } finally {
    signal.removeEventListener("abort", cancel);
  }
}

const saving = async (isSaved: Promise<boolean>): Promise<Delivery | null> => ((await isSaved) ? "saved" : null);

const listeners = new Set<(event: PlatformEvent) => void>();
let connected = false;

const isTyping = () => document.activeElement?.matches(":read-write");

/** While the user is typing, the menu's Undo and Redo are the field's, and leave the proof alone. */
function editTextField(event: PlatformEvent): boolean {
  if (event.type !== "command" || (event.command !== "undo" && event.command !== "redo")) return false;
  if (!isTyping()) return false;
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- nothing else reaches a field's own history
  document.execCommand(event.command);
  return true;
}

function tell(event: PlatformEvent): void {
  if (editTextField(event)) return;
  for (const hear of listeners) hear(event);
}

function listen(listener: (event: PlatformEvent) => void): () => void {
  listeners.add(listener);
  if (!connected) {
    connected = true;
    void inTurn("listen", { events: new Channel(tell) });
    if (navigator.userAgent.includes("Android")) {
      void onBackButtonPress(() => tell({ type: "back", leave: () => void inTurn("leave") }));
    }
    const onkeydown = ({ key, altKey, repeat }: KeyboardEvent) => {
      const isBack = key === "BrowserBack" || (altKey && key === "ArrowLeft" && !isTyping());
      if (isBack && !repeat) tell({ type: "back" });
    };
    // A dialog lets no key bubble up to the window.
    addEventListener("keydown", onkeydown, { capture: true });
  }
  return () => listeners.delete(listener);
}

/** The desktop window. Its commands are in src-tauri/src/commands.rs. */
export const platform: Platform = {
  request: (request) => inTurn("request", { request }),
  isOwnWindow: true,
  launch: (last) => inTurn("launch", { last: JSON.stringify(last) }),
  open: () => aside("open"),
  openLink: (fragment) => inTurn("open_link", { fragment }),
  save: () => aside("save"),
  saveAs: (kind) => aside("save_as", { kind }),
  recent: () => inTurn("recent"),
  resume: (id) => inTurn("resume", { id }),
  forget: (id) => inTurn("forget", { id }),
  unsavedWork: () => inTurn("unsaved_work"),
  nextStudent: () => inTurn("next_student"),
  shareSystem: (name) => aside("share_system", { name }),
  addSystem: () => aside("add_system"),
  export: (options, job) => asJob("export", { options }, job),
  exportWarning: (options) => aside("export_warning", { options }),
  saveExport: (options, job) => saving(asJob("save_export", { options }, job)),
  saveLatexPackage: () => saving(aside("save_latex_package")),
  coach: (ask, job) => asJob("coach", { ask }, job),
  followCoach: () => inTurn("follow_coach"),
  taskWarning: (task) => aside("task_warning", { task }),
  saveTask: (task, job) => saving(asJob("save_task", { task }, job)),
  runTask: (task, pick, job) => asJob("run_task", { task, pick }, job),
  room: {
    find: () => call("find_room"),
    open: (again) => aside("open_room", { again }),
    ask: (request) => call("ask_room", { request }),
    openGradebook: (packed) => inTurn("open_gradebook", { packed }),
  },
  setFullScreen: (on) => call("set_full_screen", { on }),
  listen,
};
