<!-- @component The steps round the current one, as many as fit. The others, and abandoned branches, unfold in a dialog. -->
<script lang="ts">
  import type { TimelineEntry } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { clamp } from "../lib/numbers";
  import Icon from "../parts/Icon.svelte";
  import AllSteps from "./AllSteps.svelte";
  import Step from "./Step.svelte";

  const { timeline, current }: { timeline: TimelineEntry[]; current: number } = $props();
  const app = useApp();

  /** In px. The strip never scrolls, so that a move need not have it measured. */
  const [STEP, STEP_WITH_WORD, FOLD] = [60, 78, 48];

  let width = $state(0);
  let showsAll = $state(false);

  const at = $derived(timeline.findIndex(({ mark }) => mark.step === current));
  const abandoned = $derived(timeline.flatMap((entry) => entry.abandoned.flat()).length);
  const step = $derived(timeline.some(({ mark }) => mark.name === "Unfold") ? STEP_WITH_WORD : STEP);
  const isFolded = $derived(abandoned > 0 || timeline.length * step > width);
  const room = $derived(Math.max(1, Math.floor((width - (isFolded ? FOLD : 0)) / step)));
  const first = $derived(clamp(at + Math.ceil(room / 3) - room, 0, Math.max(0, timeline.length - room)));

  function jump(to: number) {
    showsAll = false;
    void app.send({ type: "jump", step: to });
  }
</script>

<div role="group" aria-label="Timeline" bind:clientWidth={width}>
  {#if isFolded}
    <button class="button fold" aria-haspopup="dialog" onclick={() => (showsAll = true)}>
      {#if abandoned > 0}<Icon name="branch" /><span aria-hidden="true">{abandoned}</span>{:else}<Icon
          name="more"
        />{/if}
      <span role="img" aria-label={abandoned > 0 ? `All steps, ${abandoned} abandoned` : "All steps"}></span>
    </button>
  {/if}
  {#each timeline.slice(first, first + room) as { mark } (mark.step)}
    <Step step={mark} isCurrent={mark.step === current} isUndone={mark.count > at} onjump={jump} />
  {/each}
</div>
{#if showsAll}<AllSteps {timeline} {at} onjump={jump} onclose={() => (showsAll = false)} />{/if}

<style>
  div {
    display: flex;
    flex: 1;
    min-width: 0;
  }

  .fold {
    gap: 2px;
    padding: 0 4px;
    outline-offset: -2px !important;
    color: var(--muted);
    font-size: 0.8125rem;
  }
</style>
