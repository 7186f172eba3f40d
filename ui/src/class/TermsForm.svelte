<!-- @component The part of an exercise's form that says what it is called, what it earns and what help is allowed. -->
<script lang="ts">
  import type { ExerciseDraft, Level } from "../lib/api";
  import Toggle from "../parts/Toggle.svelte";

  let { draft = $bindable() }: { draft: ExerciseDraft } = $props();

  const LEVELS: [Level, string][] = [
    ["app", "App writes"],
    ["blanks", "Blanks"],
    ["all", "Every line"],
    ["words", "In words"],
  ];
</script>

<div class="details">
  <label>
    <span class="label">Name</span>
    <input class="entry" type="text" placeholder="its number" bind:value={draft.name} />
  </label>
  <label>
    <span class="label">Points</span>
    <input class="entry" type="text" inputmode="decimal" bind:value={draft.points} />
  </label>
  <Toggle label="The coach may help" on={draft.coach} onchange={(on: boolean) => (draft.coach = on)} />
  {#if draft.kind === "prove" || draft.kind === "decide"}
    <Toggle label="Magic may be used" on={draft.magic} onchange={(on: boolean) => (draft.magic = on)} />
    <div role="group" aria-labelledby="least-level">
      <span id="least-level" class="label">The least that she writes herself</span>
      <div class="segments">
        {#each LEVELS as [level, name] (level)}
          <button
            class="button outlined"
            aria-pressed={draft.writing === level}
            onclick={() => (draft.writing = level)}
          >
            {name}
          </button>
        {/each}
      </div>
    </div>
  {/if}
  <label>
    <span class="label">Under the heading</span>
    <input class="entry" type="text" placeholder="none" bind:value={draft.section} />
  </label>
</div>
<label>
  <span class="label">A note for the student</span>
  <input class="entry" type="text" placeholder="none" bind:value={draft.note} />
</label>
<label>
  <span class="label">Paragraphs above it</span>
  <textarea class="entry" rows="2" placeholder="none" bind:value={draft.before}></textarea>
</label>

<style>
  .details {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(300px, 100%), 1fr));
    gap: 14px 36px;
    align-items: end;
  }

  textarea {
    display: block;
  }
</style>
