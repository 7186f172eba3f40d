import type { App } from "./app.svelte";
import { run } from "./commands";
import type { View } from "./view.svelte";

/** Leaves whatever the user last went into. It never undoes a move, and work that it closes is kept as a draft. */
export function goBack(app: App, view: View, leave?: () => void): void {
  const dialog = [...document.querySelectorAll<HTMLDialogElement>("dialog[open]")].at(-1);
  const { screen } = app;
  if (dialog) dialog.close();
  else if (app.failure) app.failure = null;
  else if (screen?.type === "player") {
    if (view.fullScreen) run("fullScreen", app, view);
    else void app.send({ type: screen.editable ? "stopPlaying" : "close" });
  } else if (document.querySelector("[aria-haspopup][aria-expanded=true]")) {
    // A menu closes at a touch outside it.
    document.body.dispatchEvent(new PointerEvent("pointerdown", { bubbles: true }));
  } else if (screen?.type === "editor" && (screen.question ?? screen.writing?.form)) {
    void app.send({ type: "cancel" });
  } else if (screen?.type === "editor" && view.panel) view.panel = null;
  else if (screen && screen.type !== "start") run("close", app, view);
  else leave?.();
}
