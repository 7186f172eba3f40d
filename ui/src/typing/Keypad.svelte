<script lang="ts">
  import type { Key, Keypad } from "../lib/api";
  import { roving } from "../lib/focus";
  import Icon from "../parts/Icon.svelte";

  interface Props {
    keypad: Keypad;
    oninsert: (characters: string) => void;
    onerase: () => void;
    onmove: (direction: 1 | -1) => void;
    /** A finger or the mouse is on a key, and the caret should stay in the field. */
    ontouch: () => void;
    /** Where there are several fields, goes on to the next. */
    onnext?: () => void;
  }
  const { keypad, oninsert, onerase, onmove, ontouch, onnext }: Props = $props();

  const keysOf = (characters: string): Key[] =>
    Array.from(characters, (face) => ({ face, insert: face, spoken: /[A-Z]/.test(face) ? `capital ${face}` : face }));
  const ALPHABET = "abcdefghijklmnopqrstuvwxyz";
  const PAGES = [
    { face: "abc", spoken: "all small letters", keys: keysOf(ALPHABET) },
    { face: "ABC", spoken: "all capital letters", keys: keysOf(ALPHABET.toUpperCase()) },
    { face: "123", spoken: "digits", keys: keysOf("0123456789") },
  ];

  const SIZES = ["", "", "pair"];
  const lengthOf = (key: Key) => Array.from(key.face).length;
  /** Someone who speaks to the app says what is written on a key. */
  const nameOf = (key: Key) =>
    lengthOf(key) > 1 && key.face !== key.spoken ? `${key.face}, ${key.spoken}` : key.spoken;

  let page = $state.raw<(typeof PAGES)[number] | null>(null);

  function onmousedown(event: MouseEvent) {
    event.preventDefault();
    ontouch();
  }
</script>

{#snippet keys(all: Key[], look: string)}
  <div class="keys">
    {#each all as key, index (index)}
      <button
        class={["math outlined", look, SIZES[lengthOf(key)] ?? "word", { wide: lengthOf(key) > 5 }]}
        aria-label={nameOf(key)}
        onclick={() => oninsert(key.insert)}
      >
        {key.face}
      </button>
    {/each}
  </div>
{/snippet}

<div class="keypad" role="toolbar" tabindex="-1" aria-label="Keypad" {onmousedown} {@attach roving}>
  {@render keys(keypad.symbols, "symbol")}
  {@render keys(page?.keys ?? keypad.letters, "letter")}
  <div class="controls">
    {#each PAGES as each (each.face)}
      <button
        class="button icon"
        aria-label="{each.face}, {each.spoken}"
        aria-pressed={page === each}
        onclick={() => (page = page === each ? null : each)}
      >
        {each.face}
      </button>
    {/each}
    <button class="button icon space" aria-label="Space" onclick={() => oninsert(" ")}><Icon name="space" /></button>
    <button class="button icon" aria-label="Caret left" onclick={() => onmove(-1)}><Icon name="back" /></button>
    <button class="button icon" aria-label="Caret right" onclick={() => onmove(1)}><Icon name="next" /></button>
    <button class="button icon" aria-label="Delete" onclick={onerase}><Icon name="delete" /></button>
    {#if onnext}<button class="button next" onclick={onnext}>Next</button>{/if}
  </div>
</div>

<style>
  .keypad {
    display: grid;
    gap: 6px;
  }

  .keys {
    display: grid;
    grid-template-columns: repeat(var(--key-columns, auto-fill), minmax(max(var(--target), 2.75rem), 1fr));
    gap: 4px;
  }

  .keys button {
    height: var(--key-height, 46px);
    font-size: 1.375rem;
    line-height: 1;
  }

  .keys .pair {
    font-size: 1.1875rem;
  }

  .keys .word {
    overflow: hidden;
    font-size: 0.9375rem;
    white-space: nowrap;
  }

  .wide {
    grid-column: span 2;
  }

  .symbol {
    border-color: transparent;
    background: var(--accent-wash);
  }

  .controls {
    display: flex;
    flex-wrap: wrap;
    gap: 4px;
  }

  .controls button {
    flex: 1;
    border: 1px solid var(--hairline);
  }

  .controls .space {
    flex: 3;
  }

  .controls .next {
    flex: 2;
    background: var(--accent-wash);
  }
</style>
