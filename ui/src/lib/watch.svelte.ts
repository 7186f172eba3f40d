import { untrack } from "svelte";

/** An effect that runs again only for what `watched` reads, whatever `action` reads besides. */
export function watch(watched: () => unknown, action: () => void): void {
  $effect(() => {
    watched();
    untrack(action);
  });
}
