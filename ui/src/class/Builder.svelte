<!-- @component The lecturer's list of exercises: their order, their validity and her own solutions. -->
<script lang="ts">
  import { untrack } from "svelte";
  import type { SetView } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import Icon from "../parts/Icon.svelte";
  import BuilderItem from "./BuilderItem.svelte";
  import { Errand } from "./errand.svelte";
  import Running from "./Running.svelte";

  const { set }: { set: SetView } = $props();
  const app = useApp();
  const errand = new Errand(app);
  const latest = untrack(() => set.latest);
</script>

<label>
  <span class="label">Title</span>
  <input
    class="entry"
    type="text"
    placeholder="Week 3: negation"
    value={untrack(() => set.title)}
    oninput={({ currentTarget }) => app.inSet({ type: "setTitle", title: currentTarget.value })}
  />
</label>
{#if set.exercises.length > 0}
  <ol>
    {#each set.exercises as exercise, index (index)}
      <BuilderItem {exercise} {index} total={set.exercises.length} isLatest={index === latest} />
    {/each}
  </ol>
{:else}
  <p>
    Add exercises one by one. For a set that you have typed, or a spreadsheet, use <b>Open…</b> on the start screen.
  </p>
{/if}
<div class="buttons">
  <button class="button primary" onclick={() => app.inSet({ type: "compose", exercise: null })}>
    <Icon name="plus" />Add an exercise
  </button>
  {#if set.exercises.length > 0}
    <button class="button outlined" onclick={() => errand.takeIn({ type: "addProofs" }, "files")}>
      Add solutions from files…
    </button>
  {/if}
</div>
<Running {errand} label="Reading" />
