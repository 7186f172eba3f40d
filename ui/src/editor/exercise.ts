import type { OpenExercise } from "../lib/api";
import type { App } from "../lib/app.svelte";
import type { MenuItem } from "../parts/menu-item";

/** A bare number would not say what it is the number of. */
export function exerciseTitle(name: string, isShort = false): string {
  return /^\d[\d.]*[a-z]?$/.test(name) ? `${isShort ? "Ex." : "Exercise"} ${name}` : name;
}

/** Whether leaving leads to Home, where the course's sets are, and not to the list of a set. */
export function leadsHome(app: App, exercise: OpenExercise | null): boolean {
  return !exercise || (exercise.inCourse && !app.platform.isOneSet);
}

export function leaveEditor(app: App, exercise: OpenExercise | null): Promise<void> {
  return leadsHome(app, exercise) ? app.send({ type: "close" }) : app.inSet({ type: "overview" });
}

/** The menu's ways to the exercises on either side of this one. */
export function neighbourItems(app: App, exercise: OpenExercise | null): (MenuItem | false)[] {
  if (!exercise) return [];
  const { index, total } = exercise;
  const open = (exercise: number) => () => app.inSet({ type: "open", exercise });
  return [
    index + 1 < total && {
      label: "Next exercise",
      icon: "next",
      value: `${index + 2} of ${total}`,
      run: open(index + 1),
    },
    index > 0 && { label: "Previous exercise", icon: "back", run: open(index - 1) },
  ];
}

/** Where she has to write the lines herself, the coach only advises. */
export const mayHaveMovesMade = (exercise: OpenExercise | null): boolean => (exercise?.leastLevel ?? "app") === "app";
