// The levels that the user has gone into, such as a screen, a question or a dialog. Back leaves the last one.
import { tick } from "svelte";

/** If leaving takes a request, it gives the promise, so that a second Back waits for the level above. */
type Leave = () => unknown;

const levels: { leave: Leave; covers: boolean; isLeft: () => boolean }[] = [];
let count = $state(0);
let leaving: Promise<unknown> = Promise.resolve();

/** How many levels are on the page. It is 0 only at Home. */
export const levelCount = (): number => count;

/**
 * Adds a level, and gives what removes it. One that `covers` the screen goes first, even if the screen came later.
 * Back passes over one that `isLeft` already, though it has not been removed yet.
 */
export function enterLevel(leave: Leave, { covers = false, isLeft = (): boolean => false } = {}): () => void {
  const level = { leave, covers, isLeft };
  count = levels.push(level);
  return () => {
    if (levels.includes(level)) levels.splice(levels.indexOf(level), 1);
    count = levels.length;
  };
}

/** Makes a component a level, for as long as it is mounted and `when` holds. */
export function onBack(leave: Leave, when = () => true): void {
  const isLevel = $derived(when());
  $effect(() => (isLevel ? enterLevel(leave) : undefined));
}

/** Goes up one level, or calls `atHome` if there is none. It never undoes a move, and closed work is kept as a draft. */
export function goBack(atHome?: () => void): void {
  leaving = leaving
    .then(() => {
      const entered = levels.filter(({ isLeft }) => !isLeft());
      return ((entered.findLast(({ covers }) => covers) ?? entered.at(-1))?.leave ?? atHome)?.();
    })
    .catch(reportError)
    .then(tick);
}
