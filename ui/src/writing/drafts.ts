import type { Editor } from "../lib/api";
import type { App } from "../lib/app.svelte";
import { StepDraft } from "./step.svelte";

/** Keeps what was written for a step until it is made, so that it is there again after Cancel, Undo or a change of level. */
export class Drafts {
  readonly #byTask = new Map<string, StepDraft>();

  constructor(readonly app: App) {}

  /** The draft for the open form, if one is open. */
  of({ writing, level, goal }: Editor): StepDraft | undefined {
    const form = writing?.form;
    if (!form) return undefined;
    const task = JSON.stringify([level, goal, form.title.spoken, form.firstNumber, form.outlines]);
    const kept = this.#byTask.get(task);
    const draft = kept && !kept.isMade ? kept : new StepDraft(this.app, form.outlines);
    this.#byTask.set(task, draft);
    return draft;
  }
}
