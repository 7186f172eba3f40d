import { createContext } from "svelte";
import type { ExerciseDraft, Request, SystemDraft, TheoryDraft } from "./api";
import { clamp } from "./numbers";
import { forgetPlace, keepPlace } from "./place";
import { type Fields, recall, remember } from "./stored";

export type Panel = "rules" | "english" | "tree";
export type DialogName =
  "help" | "files" | "export" | "link" | "rules" | "settings" | "captions" | "level" | "paper" | "lemmas" | "unfold";
export type HomeDialog = "own" | "scan" | "recent" | "mark" | "room" | "nextStudent" | "textbook";

const ZOOM = "zoom";
const ZOOMS = [0.6, 0.7, 0.85, 1, 1.15, 1.3, 1.5, 1.75, 2, 2.5, 3];
const LEAST_ZOOM = Math.min(...ZOOMS);
const MOST_ZOOM = Math.max(...ZOOMS);

/** The fields that a reload comes back to. Each is plain JSON. */
const PLACE = [
  "panel",
  "showsLines",
  "homeDialog",
  "sequent",
  "system",
  "systemDraft",
  "theoryDraft",
  "unit",
  "ruleLesson",
  "practice",
  "library",
  "demonstration",
  "teaching",
  "marksShown",
  "cell",
  "student",
  "answer",
  "form",
  "midway",
] satisfies (keyof View)[];
/** The dialogs that it comes back to. The others are a moment's business. */
const LASTING: (DialogName | null)[] = ["paper"];

/** How the user has arranged the window. None of it belongs to a document. */
export class View {
  zoom = $state(clamp(Number(recall(ZOOM)) || 1, LEAST_ZOOM, MOST_ZOOM));
  panel = $state<Panel | null>(null);
  /** Whether the lines stand in the place of the English, while she chooses sentences. */
  showsLines = $state(false);
  /** The lines of the sentence that was last tapped, or the line that was. Each telling of the proof shows them. */
  tied = $state.raw<{ rows: number[]; by: "line" | "sentence" } | null>(null);
  dialog = $state<DialogName | null>(null);
  fullScreen = $state(false);
  homeDialog = $state<HomeDialog | null>(null);
  /** What is half typed under Prove your own, and the system that was last chosen there. */
  sequent = $state("");
  system = $state("");
  /** What is half typed in the form for a system of one's own, and the name of the system that it changes. */
  systemDraft = $state.raw<{ draft: SystemDraft; replaces: string | null } | null>(null);
  theoryDraft = $state.raw<{ draft: TheoryDraft; replaces: string | null } | null>(null);
  /** The unit that the user has unfolded on the path, or -1 if she has folded all, and the exercise that she opened. */
  unit = $state<number | null>(null);
  exercise = $state<number | null>(null);
  /** The id of the lesson that was opened from the path, and the unit whose fresh exercises are on offer. */
  ruleLesson = $state<string | null>(null);
  practice = $state<number | null>(null);
  /** The list that stands in for Home, and the demonstration that was last opened from it. */
  library = $state<"demonstrations" | null>(null);
  demonstration = $state<number | null>(null);
  /** The lecturer's page of a set, the name of the filter on her gradebook, and the cell that she has open. */
  teaching = $state<"build" | "handOut" | "mark">("build");
  marksShown = $state<string | null>(null);
  cell = $state.raw<{ student: string; exercise: number } | null>(null);
  /** The name under which work is handed in. */
  student = $state("");
  /** What is half typed in the form for an exercise. */
  form = $state.raw<Partial<ExerciseDraft> | null>(null);
  /** What was last typed in answer to a move's question, and which question that was. */
  answer = $state.raw({ task: "", text: "" });
  /** The requests that lead back to the open question or half-written step, and the state of the proof that they fit. */
  midway = $state.raw<{ sequent: string; state: string; requests: Request[] } | null>(null);

  #panelWasAskedFor = false;

  constructor(last: Fields = {}) {
    const known = this.#place();
    Object.assign(this, Object.fromEntries(Object.entries(last).filter(([name]) => name in known)));
  }

  /** Whether the user has just opened the panel, which should then take the focus. */
  takeRequestForPanel(): boolean {
    const wasAskedFor = this.#panelWasAskedFor;
    this.#panelWasAskedFor = false;
    return wasAskedFor;
  }

  togglePanel(panel: Panel): void {
    this.#panelWasAskedFor = this.panel !== panel;
    this.panel = this.panel === panel ? null : panel;
  }

  /** As an effect, it keeps the zoom and the place for the next launch. */
  keep(): void {
    remember(ZOOM, this.zoom === 1 ? undefined : this.zoom);
    keepPlace("page", this.#place());
  }

  /** Leaves nothing of the last student's. */
  forget(): void {
    Object.assign(this, new View().#place(), { zoom: 1 });
    forgetPlace();
  }

  #place(): Fields {
    const dialog = LASTING.includes(this.dialog) ? this.dialog : null;
    return { ...Object.fromEntries(PLACE.map((name) => [name, this[name]])), dialog };
  }

  zoomBy(factor: number): void {
    this.zoom = clamp(this.zoom * factor, LEAST_ZOOM, MOST_ZOOM);
  }

  zoomIn(): void {
    this.zoom = ZOOMS.find((zoom) => zoom > this.zoom + 0.01) ?? MOST_ZOOM;
  }

  zoomOut(): void {
    this.zoom = ZOOMS.findLast((zoom) => zoom < this.zoom - 0.01) ?? LEAST_ZOOM;
  }
}

export const [useView, provideView] = createContext<View>();
