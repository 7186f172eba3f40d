<!-- @component The student's list of exercises, with her progress. -->
<script lang="ts">
  import { onMount, untrack } from "svelte";
  import type { RecentWork, SetView, Standing } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { returnTo } from "../lib/focus";
  import { isInPackage } from "../lib/package";
  import { ago, progressOf } from "../lib/text";
  import Icon from "../parts/Icon.svelte";
  import Badge from "./Badge.svelte";
  import { Errand } from "./errand.svelte";
  import HandIn from "./HandIn.svelte";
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
    answered: ["partial", "Answered"],
  };
  const isUntouched = $derived(set.exercises.every((each) => each.standing === "untried"));
  const sharedTerms = $derived.by(() => {
    const terms = set.exercises[0]?.terms;
    return set.exercises.every((each) => each.terms === terms && each.axioms.length === 0) ? terms : undefined;
  });
  const dates = $derived(new Set(set.exercises.map((each) => each.due?.[1])));
  const sharedDue = $derived(dates.size === 1 ? [...dates][0] : undefined);
  const hasPoints = $derived(set.exercises.some((each) => each.points !== 1));

  // Her work may be on another version of this set, and she must not think that it is gone.
  let earlier = $state.raw<RecentWork>();
  onMount(async () => {
    if (!isUntouched || latest !== null) return;
    const { key } = set.tally;
    const recent = await app.guard(app.platform.recent());
    earlier = recent?.find((work) => work.tally?.key === key && work.tally.begun > 0);
  });
</script>

{#snippet paragraphs(texts: string[])}
  {#each texts as text, at (at)}<p class="paragraph">{text}</p>{/each}
{/snippet}

{#if earlier}
  {const { id, tally, time } = $derived(earlier)}
  <div class="earlier">
    <p>This set was worked on here {ago(Date.now() - time)}, with {tally && progressOf(tally)}.</p>
    <button class="button primary" onclick={() => app.enter(app.platform.resume(id))}>Go on with that work</button>
  </div>
{/if}
<div class="top">
  <div class="stack">
    <h2 class="math">{progressOf(set.tally)}</h2>
    <Meter tally={set.tally} />
    {#if sharedTerms && !set.inCourse}<p class="aside">
        {set.tally.mixed ? "Terms" : "Rules allowed"}: {sharedTerms}
      </p>{/if}
    {#if sharedDue}<p class="aside">Due {sharedDue}</p>{/if}
  </div>
  <HandIn {set} {errand} />
</div>
<Running {errand} label="Saving" />
{#if isInPackage}
  <div class="buttons">
    <button class="button outlined" onclick={() => errand.takeIn({ type: "addProofs" }, "files")}>
      Go on from a file…
    </button>
  </div>
{/if}
{@render paragraphs(set.introduction)}
<ol>
  {#each set.exercises as exercise, index (index)}
    {const [tone, words] = $derived(STANDINGS[exercise.standing])}
    <li>
      {#if exercise.heading}<h3 class="math">{exercise.heading}</h3>{/if}
      {@render paragraphs(exercise.before)}
      <button onclick={() => app.inSet({ type: "open", exercise: index })} {@attach index === latest && returnTo}>
        <Statement {exercise} saysTerms={!sharedTerms} saysDue={!sharedDue} saysPoints={hasPoints} />
        {#if tone !== "none"}<Badge
            {tone}
            words={tone === "good" && exercise.kind !== "prove" ? "Right" : words}
          />{:else}<span class="unseen">{words}</span>{/if}
        <Icon name="next" />
      </button>
      {@render paragraphs(exercise.after)}
    </li>
  {/each}
</ol>

<style>
  .top,
  .earlier {
    display: flex;
    flex-wrap: wrap;
    gap: 10px 28px;
    align-items: center;
  }

  .earlier {
    padding: 12px 16px;
    border-radius: var(--radius);
    background: var(--accent-wash);
  }

  .stack,
  p {
    flex: 1 1 10rem;
    gap: 6px;
  }

  .paragraph {
    overflow-wrap: anywhere;
  }

  li .paragraph {
    padding: 8px 0;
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
    position: relative;
    display: flex;
    flex-wrap: wrap;
    gap: 0 12px;
    justify-content: end;
    align-items: center;
    width: 100%;
    padding: 10px 28px 10px 0;
  }

  li button > :global(svg) {
    position: absolute;
    right: 0;
    color: var(--muted);
  }
</style>
