<script lang="ts">
  import { tick } from "svelte";
  import { SvelteSet } from "svelte/reactivity";
  import type { TimelineEntry, TimelineStep } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { roving } from "../lib/focus";
  import { watch } from "../lib/watch.svelte";
  import Icon from "../parts/Icon.svelte";

  const { timeline, current }: { timeline: TimelineEntry[]; current: number } = $props();
  const app = useApp();

  /** In a long history, this many steps are drawn on each side of the current one, with the first and the last. */
  const REACH = 100;

  let strip: HTMLElement | null;
  /** The abandoned branches that are unfolded, by their first steps. */
  const unfolded = new SvelteSet<number>();

  const at = $derived(timeline.findIndex(({ mark }) => mark.step === current));
  const drawn = $derived(
    timeline.filter((_, index) => Math.abs(index - at) <= REACH || index === 0 || index === timeline.length - 1),
  );

  // Measuring has the page laid out, so it waits for every other change.
  watch(
    () => at,
    () => void tick().then(showCurrent),
  );

  function showCurrent() {
    const step = strip?.querySelector<HTMLElement>("[aria-current]");
    if (!strip || !step) return;
    const [least, most] = [step.offsetLeft + step.offsetWidth + 80 - strip.clientWidth, step.offsetLeft - 80];
    strip.scrollLeft = Math.min(most, Math.max(least, strip.scrollLeft));
  }

  // A mouse has only the one wheel.
  const onwheel = (event: WheelEvent) => strip?.scrollBy(event.deltaX === 0 ? event.deltaY : 0, 0);
</script>

{#snippet pill({ step, count, name, spoken }: TimelineStep, look: string)}
  <button
    class="step {look}"
    aria-current={step === current ? "step" : undefined}
    onclick={() => app.send({ type: "jump", step })}
  >
    {#if count > 0}<span class="count" aria-hidden="true">{count}</span>{/if}<span
      class={{ math: count > 0 }}
      aria-hidden="true"
    >
      {name}
    </span>
    <span role="img" aria-label={spoken}></span>
  </button>
{/snippet}

<div class="strip" role="toolbar" aria-label="Timeline" bind:this={strip} {onwheel} {@attach roving}>
  {#each drawn as { mark, abandoned }, index (mark.step)}
    {#if mark.count > (drawn[index - 1]?.mark.count ?? 0) + 1}<Icon name="more" />{/if}
    {@render pill(mark, mark.count > at ? "undone" : "")}
    {#each abandoned as branch (branch[0]?.step)}
      {const first = $derived(branch[0]?.step ?? 0)}
      <div class="branch">
        <button
          class="fold"
          aria-expanded={unfolded.has(first)}
          onclick={() => unfolded.delete(first) || unfolded.add(first)}
        >
          <Icon name="branch" />{branch.length} abandoned
        </button>
        {#if unfolded.has(first)}
          {#each branch as step (step.step)}{@render pill(step, "undone")}{/each}
        {/if}
      </div>
    {/each}
  {/each}
</div>

<style>
  .strip,
  .branch,
  button {
    display: flex;
    flex: none;
    gap: 6px;
    align-items: center;
  }

  .strip {
    position: relative;
    flex: 1;
    padding: 5px 3px;
    overflow-x: auto;
    scrollbar-width: none;
  }

  button {
    padding: 0 16px;
    border-radius: 22px;
    white-space: nowrap;
  }

  .step {
    align-items: baseline;
    border: 1px solid var(--edge);
    background: var(--card);
    line-height: 42px;
  }

  .count {
    font-size: 0.8125rem;
  }

  .math {
    font-size: 1.125rem;
    line-height: 1;
  }

  .undone {
    background: none;
    color: var(--muted);
  }

  .step[aria-current] {
    border-color: var(--ink);
    background: var(--ink);
    color: var(--paper);
  }

  .branch {
    border-radius: 22px;
    outline: 1px dashed var(--faded);
    outline-offset: -1px;
  }

  .fold {
    color: var(--muted);
  }
</style>
