import type { App } from "./app.svelte";
import type { Command } from "./platform";
import type { View } from "./view.svelte";

/** Carries out a command from a button, a key or the native menu. One that does not fit the screen does nothing. */
export function run(command: Command, app: App, view: View): void {
  // These dialogs show the proof as it was when they opened.
  if (view.showsExport || view.showsLink) return;
  const action = everywhere(app, view)[command] ?? onThisScreen(app, view)[command];
  void action?.();
}

type Actions = Partial<Record<Command, () => unknown>>;

function everywhere(app: App, view: View): Actions {
  return {
    open: () => app.enter(app.platform.open()),
    help: () => (view.showsHelp = !view.showsHelp),
    fullScreen: () => {
      view.fullScreen = !view.fullScreen;
      return app.guard(app.platform.setFullScreen(view.fullScreen));
    },
  };
}

function onThisScreen(app: App, view: View): Actions {
  const screen = app.screen;
  if (!screen || screen.type === "start") return { new: () => (view.library = null) };
  const work: Actions = {
    new: () => {
      view.library = null;
      return app.send({ type: "close" });
    },
    close: () => app.send({ type: "close" }),
    save: () => app.save(),
    saveAsEditable: () => app.save("editable"),
  };
  if (screen.type === "set") return work;
  const document: Actions = {
    ...work,
    saveAsDemonstration: () => app.save("demonstration"),
    export: () => (view.showsExport = true),
    link: () => (view.showsLink = true),
  };
  if (screen.type === "player") return document;
  return {
    ...document,
    undo: () => screen.canUndo && app.send({ type: "undo" }),
    redo: () => screen.canRedo && app.send({ type: "redo" }),
    cut: () => app.send({ type: "choose", offer: "cut" }),
    magic: () => app.send({ type: "choose", offer: "magic" }),
    hint: () => {
      if (screen.exercise?.coach === false) return;
      if (view.panel !== "coach") view.togglePanel("coach");
      // A dead end that is marked is the hint.
      return (
        screen.progress.status !== "complete" && app.coach.answer?.type !== "deadEnd" && app.coach.hint(screen.goal)
      );
    },
    play: () => app.send({ type: "play" }),
    rules: () => view.togglePanel("rules"),
    settings: () => view.togglePanel("settings"),
    zoomIn: () => view.zoomIn(),
    zoomOut: () => view.zoomOut(),
    zoomReset: () => (view.zoom = 1),
  };
}
