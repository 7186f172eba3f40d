// How the board puts things.
import { exerciseTitle } from "../editor/exercise";

import type { Board, Tile, TileState } from "./api";

export type BoardDialog = "invitation" | "screens" | "send" | "close";

/** In the order of the board's filters. */
export const STATES = {
  help: { name: "Asks for help", icon: "hand" },
  deadEnd: { name: "Dead end", icon: "deadEnd" },
  stuck: { name: "Stuck", icon: "clock" },
  working: { name: "Working", icon: null },
  finished: { name: "Finished", icon: "check" },
} as const satisfies Record<TileState, object>;

/** Why she is among those to visit. */
export function waitOf({ state, minutes }: Tile): string {
  if (state === "help") return minutes > 0 ? `Asked ${minutes} min ago` : "Asked just now";
  return minutes > 0 ? `${STATES[state].name} for ${minutes} min` : STATES[state].name;
}

export function titleOf(board: Board, exercise: number | null): string {
  const name = board.exercises[exercise ?? -1]?.name;
  return name === undefined ? "Not begun" : exerciseTitle(name);
}

/** A browser takes a bare address with a port to be HTTP. */
export const shortAddress = (url: string): string => url.replace(/^http:\/\//, "");

export const spacedCode = (code: string): string => `${code.slice(0, 3)} ${code.slice(3)}`;
