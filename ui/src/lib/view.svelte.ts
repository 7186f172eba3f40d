import { createContext } from "svelte";
import type { Lesson } from "./api";
import { clamp } from "./numbers";
import { recall, remember } from "./stored";

export type Panel = "rules" | "settings" | "captions" | "coach";
export type CoursePart = "demonstrations" | "exercises";

const ZOOM = "zoom";
const ZOOMS = [0.6, 0.7, 0.85, 1, 1.15, 1.3, 1.5, 1.75, 2, 2.5, 3];
const LEAST_ZOOM = Math.min(...ZOOMS);
const MOST_ZOOM = Math.max(...ZOOMS);
/** From this width, the palette leaves the proof room enough to be open from the start. */
const ROOMY = 1100;

/** How the user has arranged the window. None of it belongs to a document. */
export class View {
  zoom = $state(clamp(Number(recall(ZOOM)) || 1, LEAST_ZOOM, MOST_ZOOM));
  panel = $state<Panel | null>(innerWidth >= ROOMY ? "rules" : null);
  showsHelp = $state(false);
  showsExport = $state(false);
  showsLink = $state(false);
  fullScreen = $state(false);
  /** The system last chosen on the start screen. */
  system = $state("NK");
  /** The part of the built-in course that stands in for the start screen, and what was last opened from it. */
  library = $state<CoursePart | null>(null);
  lesson: Exclude<Lesson, { type: "firstProof" }> | null = null;
  /** The lecturer's page of a set, and the one status that her table shows. */
  teaching = $state<"build" | "handOut" | "mark">("build");
  marksShown = $state<string | null>(null);

  #panelWasAskedFor = false;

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

  /** As an effect, it keeps the zoom for the next launch. */
  keepZoom(): void {
    remember(ZOOM, this.zoom === 1 ? undefined : this.zoom);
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
