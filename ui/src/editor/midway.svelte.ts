import { onMount } from "svelte";
import type { Editor, Request } from "../lib/api";
import { useApp } from "../lib/app.svelte";
import { useView } from "../lib/view.svelte";
import { watch } from "../lib/watch.svelte";

/** Opens a question or a half-written step again after a reload, since neither is part of the proof yet. */
export function returnMidway(current: () => Editor): void {
  const [app, view] = [useApp(), useView()];
  const stateOf = ({ heading, step, level }: Editor) => JSON.stringify([heading.sequent.spoken, step, level]);
  const last = view.midway;

  onMount(async () => {
    if (last?.state !== stateOf(current())) return;
    for (const request of last.requests) await app.attempt(request);
  });

  const open = $derived(current().question ?? current().writing?.form);
  watch(
    () => open,
    () => {
      const { goal, resource, heading } = current();
      const taps = [goal, resource].filter((row) => row !== null).map((row): Request => ({ type: "tap", row }));
      const sequent = heading.sequent.spoken;
      if (open && app.lastChoice)
        view.midway = { sequent, state: stateOf(current()), requests: [...taps, app.lastChoice] };
      // One in another exercise waits for her to come back.
      else if (view.midway?.sequent === sequent) view.midway = null;
    },
  );
}
