<!-- @component The whole history: the current branch, and each abandoned path. -->
<script lang="ts">
  import type { TimelineEntry } from "../lib/api";
  import { roving } from "../lib/focus";
  import Dialog from "../parts/Dialog.svelte";
  import { pathsOf } from "./paths";
  import Step from "./Step.svelte";

  interface Props {
    timeline: TimelineEntry[];
    /** The place of the current step. */
    at: number;
    onjump: (step: number) => void;
    onclose: () => void;
  }
  const { timeline, at, onjump, onclose }: Props = $props();

  const paths = $derived(
    timeline.flatMap(({ mark, abandoned }) => abandoned.flatMap((branch) => pathsOf(mark, branch))),
  );
</script>

<Dialog title="All steps" width={40} {onclose}>
  <div class="stack">
    <p class="aside">Tap a step to go to it. Nothing is lost: you can always come back.</p>
    <div class="path" role="toolbar" aria-label="The current path" {@attach roving}>
      {#each timeline as { mark } (mark.step)}
        <Step step={mark} isCurrent={mark.count === at} isUndone={mark.count > at} {onjump} />
      {/each}
    </div>
    {#each paths as { from, steps } (steps[0]?.step)}
      {const label = $derived(
        from.count === 0 ? "Abandoned, from the start" : `Abandoned, after step ${from.count} (${from.name})`,
      )}
      <h3 class="label">{label}</h3>
      <div class="path abandoned" role="toolbar" aria-label={label} {@attach roving}>
        {#each steps as step (step.step)}<Step {step} isCurrent={false} isUndone {onjump} />{/each}
      </div>
    {/each}
  </div>
</Dialog>

<style>
  .path {
    display: flex;
    flex-wrap: wrap;
    padding: 2px 4px;
    border: 1px solid var(--edge);
    border-radius: var(--radius);
    background: var(--card);
  }

  .abandoned {
    margin-top: -6px;
    border-style: dashed;
    background: none;
  }
</style>
