<!-- @component Keys for logic, in as many rows as its width calls for. Its height is the same on every page. -->
<script lang="ts">
  import type { Key, Keypad } from "../lib/api";
  import { roving } from "../lib/focus";
  import { isShort } from "../lib/sizes";
  import { watch } from "../lib/watch.svelte";
  import Icon from "../parts/Icon.svelte";
  import { pagesOf, shapeFor } from "./pages";

  interface Props {
    keypad: Keypad;
    /** Those that may take its place, for which it keeps room. */
    others?: Keypad[];
    oninsert: (characters: string) => void;
    onerase: () => void;
    onmove: (direction: 1 | -1) => void;
    /** A finger or the mouse is on a key, and the caret should stay in the field. */
    ontouch: () => void;
    /** Where there are several fields, goes on to the next. */
    onnext?: () => void;
  }
  const { keypad, others = [], oninsert, onerase, onmove, ontouch, onnext }: Props = $props();

  let width = $state(innerWidth);
  let turned = $state(0);
  // A single field stands in the same column as its keys, and on a phone held sideways that leaves a row less.
  const mostRows = $derived(isShort.current && !onnext ? 3 : 4);
  const shape = $derived(shapeFor(width, onnext ? 3 : 2, [keypad, ...others], mostRows));
  const pages = $derived(pagesOf(keypad, shape));
  const page = $derived(pages[turned % pages.length]);
  const nextPage = $derived(pages[(turned + 1) % pages.length]);

  const firstKey = $derived(keypad.symbols[0]?.face);
  watch(
    () => firstKey,
    () => (turned = 0),
  );

  const SIZES = ["", "", "pair", "short", "short", "short"];
  const lengthOf = (key: Key) => Array.from(key.face).length;
  /** Someone who speaks to the app says what is written on a key. */
  const nameOf = (key: Key) =>
    lengthOf(key) > 1 && key.face !== key.spoken ? `${key.face}, ${key.spoken}` : key.spoken;

  let turner: HTMLElement;

  function press({ insert }: Key, button: HTMLElement) {
    oninsert(insert);
    if (page?.stays) return;
    // The first page may have no key in this place.
    if (document.activeElement === button) turner.focus();
    turned = 0;
  }

  function onmousedown(event: MouseEvent) {
    event.preventDefault();
    ontouch();
  }
</script>

<div
  class={["keypad", { wide: shape.isWide }]}
  role="toolbar"
  tabindex="-1"
  aria-label="Keypad"
  bind:clientWidth={width}
  {onmousedown}
  {@attach roving}
>
  <div class="keys" style:--down={shape.down}>
    {#each page?.rows ?? [] as row, index (index)}
      <div>
        {#each row as key, at (at)}
          <button
            class={["math outlined", SIZES[lengthOf(key)] ?? "long"]}
            aria-label={nameOf(key)}
            onclick={({ currentTarget }) => press(key, currentTarget)}
          >
            {key.face}
          </button>
        {/each}
      </div>
    {/each}
  </div>
  <div class="controls">
    <button
      bind:this={turner}
      class="button icon"
      aria-label="{nextPage?.face}, {nextPage?.spoken}"
      onclick={() => (turned = (turned + 1) % pages.length)}
    >
      {nextPage?.face}
    </button>
    <button class="button icon" aria-label="Caret left" onclick={() => onmove(-1)}><Icon name="back" /></button>
    <button class="button icon" aria-label="Caret right" onclick={() => onmove(1)}><Icon name="next" /></button>
    <button class="button icon delete" aria-label="Delete" onclick={onerase}><Icon name="delete" /></button>
    {#if onnext}<button class="button icon next" onclick={onnext}>Next</button>{/if}
  </div>
</div>

<style>
  .keypad,
  .keys {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 4px;
  }

  .keypad {
    width: 100%;
    max-width: 72rem;
    margin-inline: auto;
  }

  /* A page with fewer rows has higher keys. */
  .keys {
    grid-auto-rows: minmax(var(--target), 68px);
    height: calc(var(--down) * (var(--target) + 4px) - 4px);
  }

  .keys div,
  .controls {
    display: flex;
    gap: 4px;
    justify-content: center;
  }

  button {
    flex: 1 1 0;
    border-radius: 8px;
  }

  .keys button {
    max-width: 6rem;
    overflow: hidden;
    font-size: 1.375rem;
    line-height: 1;
  }

  .keys .pair {
    font-size: 1.1875rem;
  }

  .keys .short {
    font-size: 1rem;
  }

  .keys .long {
    font-size: 0.8125rem;
    overflow-wrap: anywhere;
  }

  .controls button {
    flex: 1 1 0;
    background: var(--pressed);
    font-size: 0.875rem;
  }

  .controls .next {
    background: var(--accent-wash);
    box-shadow: inset 0 0 0 1px var(--accent);
    color: var(--accent);
    font-weight: 600;
  }

  .wide {
    grid-template-columns: minmax(0, 1fr) auto;
  }

  .wide .controls {
    display: grid;
    grid-auto-columns: var(--target);
    grid-template-rows: 1fr 1fr;
  }

  .wide .controls button {
    grid-row: 2;
  }

  .wide .controls :is(:first-child, .delete) {
    grid-row: 1;
  }

  .wide .controls .next {
    grid-area: 1 / 3 / span 2;
  }
</style>
