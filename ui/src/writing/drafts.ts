import type { Editor, WrittenStep } from "../lib/api";
import type { App } from "../lib/app.svelte";
import { recall, remember } from "../lib/stored";
import { HALF_WRITTEN, StepDraft } from "./step.svelte";

type StoredStep = WrittenStep & Pick<StepDraft, "outline"> & { task: string };

export function forgetHalfWrittenStep(): void {
  remember(HALF_WRITTEN, undefined);
}

/**
 * Keeps what was written for a step until it is made, so that it is there again after Cancel, Undo or a change of level.
 * The latest also outlasts the app.
 */
export class Drafts {
  readonly #byTask = new Map<string, StepDraft>();

  constructor(readonly app: App) {}

  /** The draft for the open form, if one is open. */
  of(editor: Editor): StepDraft | undefined {
    const [form, task] = [editor.writing?.form, taskOf(editor)];
    if (!form) return undefined;
    const known = this.#byTask.get(task);
    if (known && !known.isMade) return known;
    const kept = recall(HALF_WRITTEN) as StoredStep | null | undefined;
    const draft = new StepDraft(this.app, form, !known && kept?.task === task ? kept : undefined);
    this.#byTask.set(task, draft);
    return draft;
  }

  /** Puts a draft on the device. As an effect, it does so at every change. */
  keep(editor: Editor, { lines, reason, outline }: StepDraft): void {
    const isBegun = reason !== "" || lines.some((line) => line.formula !== "" || line.reason !== "");
    if (isBegun) remember(HALF_WRITTEN, { task: taskOf(editor), lines, reason, outline } satisfies StoredStep);
  }
}

function taskOf({ heading, writing, level, goal }: Editor): string {
  const form = writing?.form;
  return JSON.stringify([heading.sequent.spoken, level, goal, form?.title.spoken, form?.firstNumber, form?.outlines]);
}
