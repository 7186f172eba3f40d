<!-- @component How typed text is read, or why it cannot be. -->
<script lang="ts">
  import type { Preview, Text } from "../lib/api";
  import Note from "../parts/Note.svelte";
  import Words from "../parts/Words.svelte";

  interface Props {
    preview: Preview | null;
    refusal: Text | undefined;
    onchoose: (text: string) => void;
  }
  const { preview, refusal, onchoose }: Props = $props();

  /** A longer reading scrolls, so that it does not push the keypad off the screen. */
  const LONG = 400;
</script>

<div class="lines">
  {#if refusal}
    <Note message={refusal} />
  {:else if preview}
    {#if preview.reading}
      {const isLong = $derived(preview.reading.spoken.length > LONG)}
      <!-- svelte-ignore a11y_no_noninteractive_tabindex (keys must be able to scroll it) -->
      <p class={["typeset", { isLong }]} tabindex={isLong ? 0 : undefined}>
        <span class="aside">Reads as</span>
        <Words text={preview.reading} />
      </p>
    {/if}
    {#if preview.mistake}<p class="remark">{preview.mistake.message}</p>{/if}
    {#each preview.warnings as warning, index (index)}<p class="remark warning">{warning.message}</p>{/each}
  {/if}
  {#if preview?.readings.length}
    <div class="buttons" role="group" aria-label="Ways to read it">
      {#each preview.readings as reading, index (index)}
        <button class="outlined" onclick={() => onchoose(reading.answer)}><Words text={reading.label} /></button>
      {/each}
    </div>
  {/if}
</div>

<style>
  .lines {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 6px;
  }

  .typeset {
    --math-size: 1em;
    padding: 0 2px;
    font-size: var(--reading-size, 1.375rem);
  }

  .isLong {
    max-height: 4.9em;
    overflow-y: auto;
  }

  .aside {
    margin-right: 6px;
  }

  .remark {
    padding: 0 2px;
    color: var(--muted);
    overflow-wrap: anywhere;
  }

  .warning {
    color: var(--warning);
  }

  button {
    padding: 6px 14px;
    font-size: 1.0625rem;
  }
</style>
