<!-- @component The lecturer's list of exercises: their order, their validity and her own solutions. -->
<script lang="ts">
  import { untrack } from "svelte";
  import type { SetView } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import Icon from "../parts/Icon.svelte";
  import Toggle from "../parts/Toggle.svelte";
  import BuilderItem from "./BuilderItem.svelte";
  import { Errand } from "./errand.svelte";
  import Running from "./Running.svelte";

  const { set }: { set: SetView } = $props();
  const app = useApp();
  const errand = new Errand(app);
  const latest = untrack(() => set.latest);

  /** A date with no time is due when the day ends. */
  const asInput = (due: string) => (due.length === 10 ? `${due}T23:59` : due.replace(" ", "T"));

  /** While a year is being typed, the field holds a date that is no due date. */
  function setDue({ currentTarget: { value } }: { currentTarget: HTMLInputElement }) {
    if (/^([1-9]\d{3}-|$)/.test(value)) void app.inSet({ type: "setDue", due: value });
  }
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
<label>
  <span class="label">What students read first</span>
  <textarea
    class="entry"
    rows="2"
    placeholder="nothing"
    value={untrack(() => set.introduction.join("\n"))}
    oninput={({ currentTarget }) => app.inSet({ type: "setIntroduction", text: currentTarget.value })}></textarea>
</label>
{#if set.exercises.length > 0}
  <label>
    <span class="label">Due</span>
    <input
      class="entry"
      type="datetime-local"
      value={untrack(() => asInput(set.exercises[0]?.due?.[0] ?? ""))}
      onchange={setDue}
    />
  </label>
  <ol>
    {#each set.exercises as exercise, index (index)}
      <BuilderItem {exercise} {index} total={set.exercises.length} isLatest={index === latest} />
    {/each}
  </ol>
  {#if set.exercises.length > 1}
    <Toggle
      label="A proved exercise may be used as a lemma in later ones"
      on={set.lemmas}
      onchange={(on: boolean) => app.inSet({ type: "allowLemmas", on })}
    />
  {/if}
{:else}
  <p>
    Add exercises one by one. For a set that you have typed, or a spreadsheet, use <b>Open a file</b> on the home screen.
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

<style>
  textarea,
  [type="datetime-local"] {
    display: block;
  }

  [type="datetime-local"] {
    max-width: 18rem;
  }
</style>
