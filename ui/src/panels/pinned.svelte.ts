import { recall, remember } from "../lib/stored";

const KEY = "pinned-palette";

let isPinned = $state(recall(KEY) === true);

/** Whether the palette stands in the panel. It is a tutor's choice for the device, so it outlasts Next student. */
export const pinned = {
  get on(): boolean {
    return isPinned;
  },
  set on(on: boolean) {
    isPinned = on;
    remember(KEY, on || undefined);
  },
};
