import type { App } from "./app.svelte";
import type { Command } from "./platform";
import type { View } from "./view.svelte";

/** Carries out a command from a button, a key or the native menu. One that does not fit the screen does nothing. */
export function run(command: Command, app: App, view: View): void {
  const action = everywhere(app, view)[command] ?? onThisScreen(app, view)[command];
  void action?.();
}

type Actions = Partial<Record<Command, () => unknown>>;

function everywhere(app: App, view: View): Actions {
  return {
    open: () => app.enter(app.platform.open()),
    help: () => (view.dialog = "help"),
    fullScreen: () => {
      view.fullScreen = !view.fullScreen;
      return app.guard(app.platform.setFullScreen(view.fullScreen));
    },
  };
}

function onThisScreen(app: App, view: View): Actions {
  const screen = app.screen;
  if (!screen || screen.type === "start") return { new: () => ([view.library, view.homeDialog] = [null, "own"]) };
  const work: Actions = {
    new: () => {
      [view.library, view.homeDialog] = [null, "own"];
      return app.send({ type: "close" });
    },
    close: () => app.send({ type: "close" }),
    save: () => app.save(),
    saveAsEditable: () => app.save("editable"),
  };
  if (screen.type === "set" || screen.type === "answer") return work;
  const document: Actions = {
    ...work,
    saveAsDemonstration: () => app.save("demonstration"),
    export: () => (view.dialog = "export"),
    link: () => (view.dialog = "link"),
  };
  if (screen.type === "player") return document;
  return {
    ...document,
    undo: () => screen.canUndo && app.send({ type: "undo" }),
    redo: () => screen.canRedo && app.send({ type: "redo" }),
    cut: () => app.send({ type: "choose", offer: "cut" }),
    magic: () => app.send({ type: "choose", offer: "magic" }),
    hint: () =>
      screen.exercise?.coach !== false && screen.progress.status !== "complete" && app.coach.hint(screen.goal),
    play: () => app.send({ type: "play" }),
    rules: () => (view.dialog = "rules"),
    settings: () => (view.dialog = "settings"),
    zoomIn: () => view.zoomIn(),
    zoomOut: () => view.zoomOut(),
    zoomReset: () => (view.zoom = 1),
  };
}
