<!-- @component Those who asked for help, in order, and then those who have waited longest. -->
<script lang="ts">
  import Icon from "../parts/Icon.svelte";
  import type { Board } from "./api";
  import { STATES, waitOf } from "./words";

  const { board, most, onopen }: { board: Board; most: number; onopen: (student: number) => void } = $props();
  const tiles = $derived(
    board.visitNext.slice(0, most).flatMap((next) => board.tiles.find((tile) => tile.student === next) ?? []),
  );
</script>

<section aria-label="Visit next">
  <h2>Visit next</h2>
  <!-- Its height is fixed, so that nothing under it moves while she aims. -->
  <ol style:--most={most}>
    {#each tiles as tile (tile.student)}
      <li>
        <button onclick={() => onopen(tile.student)}>
          <span class={tile.state}><Icon name={STATES[tile.state].icon ?? "check"} /></span>
          <span class="words">
            <b class="one-line"><bdi>{tile.name}</bdi></b> <span class="aside">{waitOf(tile)}</span>
          </span>
          <Icon name="next" />
        </button>
      </li>
    {:else}
      <li class="aside">Nobody is waiting.</li>
    {/each}
  </ol>
</section>

<style>
  h2 {
    padding-bottom: 6px;
    font-weight: 650;
  }
  ol {
    height: calc(var(--most) * 3rem);
  }
  button {
    display: flex;
    gap: 10px;
    align-items: center;
    width: 100%;
    height: 3rem;
    border-top: 1px solid var(--hairline);
    border-radius: 0;
    text-align: left;
  }
  .words {
    display: grid;
    flex: 1;
  }
  b {
    font-weight: 600;
  }
  .help {
    color: var(--accent);
  }
  .deadEnd {
    color: var(--wrong);
  }
  .stuck {
    color: var(--warning);
  }
</style>
