<!-- @component The student's list of exercises, with her progress. -->
<script lang="ts">
  import { onMount, untrack } from "svelte";
  import type { RecentWork, SetView, Standing } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { returnTo } from "../lib/focus";
  import { ago } from "../lib/text";
  import Badge from "./Badge.svelte";
  import { Errand } from "./errand.svelte";
  import Meter from "./Meter.svelte";
  import Running from "./Running.svelte";
  import Statement from "./Statement.svelte";
  import type { Tone } from "./tone";

  const { set }: { set: SetView } = $props();
  const app = useApp();
  const errand = new Errand(app);
  const latest = untrack(() => set.latest);

  const STANDINGS: Record<Standing, [Tone, string]> = {
    untried: ["none", "Not begun"],
    begun: ["partial", "Begun"],
    proved: ["good", "Proved"],
    flawed: ["bad", "Has a flaw"],
  };
  const isUntouched = $derived(set.exercises.every((each) => each.standing === "untried"));

  // Her work may be on another version of this set, and she must not think that it is gone.
  let earlier = $state.raw<RecentWork>();
  onMount(async () => {
    if (!isUntouched || latest !== null) return;
    const recent = await app.guard(app.platform.recent());
    earlier = recent?.find((work) => work.tally?.key === set.tally.key && work.tally.begun > 0);
  });
</script>

{#if earlier}
  {const { id, tally, time } = $derived(earlier)}
  <div class="earlier">
    <p>This set was worked on here {ago(Date.now() - time)}, with {tally?.proved} of {tally?.total} proved.</p>
    <button class="button primary" onclick={() => app.enter(app.platform.resume(id))}>Go on with that work</button>
  </div>
{/if}
<div class="top">
  <div class="stack">
    <h2 class="math">{set.tally.proved} of {set.tally.total} proved</h2>
    <Meter tally={set.tally} />
  </div>
  <button
    class={["button", set.tally.proved === set.tally.total ? "primary" : "outlined"]}
    disabled={isUntouched}
    onclick={() =>
      errand.save({ type: "handIn" }, "That one file has all your work. Check that it was saved, and hand it in.")}
  >
    Hand in…
  </button>
</div>
<Running {errand} label="Saving" />
<ol>
  {#each set.exercises as exercise, index (index)}
    {const [tone, words] = $derived(STANDINGS[exercise.standing])}
    <li>
      {#if exercise.heading}<h3 class="math">{exercise.heading}</h3>{/if}
      <button onclick={() => app.inSet({ type: "open", exercise: index })} {@attach index === latest && returnTo}>
        <Statement {exercise} /><Badge {tone} {words} />
      </button>
    </li>
  {/each}
</ol>

<style>
  .top,
  .earlier {
    display: flex;
    gap: 28px;
    align-items: center;
  }

  .earlier {
    padding: 12px 16px;
    border-radius: var(--radius);
    background: var(--accent-wash);
  }

  .stack,
  p {
    flex: 1;
    gap: 6px;
  }

  h2 {
    font-size: 1.5rem;
  }

  h3 {
    padding: 18px 0 6px;
    font-size: 1.375rem;
  }

  li button {
    border-top: 1px solid var(--hairline);
    border-radius: 0;
    display: flex;
    gap: 16px;
    align-items: center;
    width: 100%;
    padding: 10px 10px 10px 0;
  }
</style>
