<!-- @component One student on the board. -->
<script lang="ts">
  import { counted } from "../lib/text";
  import Icon from "../parts/Icon.svelte";
  import type { Tile } from "./api";
  import { STATES } from "./words";

  interface Props {
    tile: Tile;
    /** Of the exercise that she is at. */
    title: string;
    isOpen: boolean;
    onopen: () => void;
  }
  const { tile, title, isOpen, onopen }: Props = $props();
  const { name, standings, goals, state, minutes, isAway } = $derived(tile);

  /** More would not fit in two rows. */
  const MOST_DOTS = 20;
  const isDone = (at: number) => standings[at] === "proved" || standings[at] === "answered";
  const done = $derived(`${standings.filter((_, at) => isDone(at)).length} of ${standings.length} done`);
  const left = $derived.by(() => {
    if (isDone(tile.exercise ?? -1)) return "Done";
    if (standings[tile.exercise ?? -1] === "flawed") return goals === null ? "Not right yet" : "A line is wrong";
    return goals === null ? "" : `${counted(goals, "goal")} left`;
  });
  const { icon } = $derived(STATES[state]);
</script>

<button class={state} aria-current={isOpen} onclick={onopen}>
  <b class="one-line"><bdi>{name}</bdi></b>
  <span class="aside one-line">{title}</span>
  {#if standings.length <= MOST_DOTS}
    <span class="dots" role="img" aria-label={done}>
      {#each standings as standing, at (at)}<i class={[standing, { done: isDone(at), at: at === tile.exercise }]}
        ></i>{/each}
    </span>
  {:else}
    <span class="aside">{done}</span>
  {/if}
  <span class="left one-line">{isAway ? "Out of contact" : left}</span>
  <span class="state">
    {#if icon}<Icon name={icon} />{/if}{state === "stuck" ? `Stuck ${minutes} min` : STATES[state].name}
  </span>
</button>

<style>
  button {
    display: flex;
    flex-direction: column;
    gap: 2px;
    width: 100%;
    height: 100%;
    padding-top: 8px;
    overflow: hidden;
    border: 1px solid var(--line, var(--hairline));
    background: var(--card);
    text-align: left;
  }
  button > * {
    max-width: 100%;
    padding: 0 8px;
  }
  [aria-current="true"] {
    box-shadow: 0 0 0 2px var(--ink);
  }
  b {
    font-weight: 650;
  }
  .dots {
    display: flex;
    flex-wrap: wrap;
    gap: 3px 2px;
    padding-block: 4px;
  }
  i {
    width: 9px;
    height: 9px;
    border-radius: 50%;
    background: var(--faded);
    scale: 0.35;
  }
  .begun,
  .flawed {
    scale: 0.65;
  }
  .at {
    border: 2px solid var(--ink);
    background: none;
    scale: 1;
  }
  .done {
    background: var(--goal);
    scale: 1;
  }
  .left {
    min-height: 1.4em;
    font-size: 0.875rem;
  }
  .state {
    display: flex;
    gap: 3px;
    align-items: center;
    width: 100%;
    height: 30px;
    margin-top: auto;
    background: var(--wash, none);
    color: var(--tone, var(--muted));
    font-size: 0.8125rem;
    font-weight: 600;
    white-space: nowrap;
  }
  .working .state {
    font-weight: 400;
  }
  .help {
    --line: var(--accent);
    --wash: var(--accent);
    --tone: var(--on-accent);
  }
  .deadEnd {
    --line: var(--wrong);
    --wash: var(--wrong-wash);
    --tone: var(--wrong);
  }
  .stuck {
    --line: var(--warning);
    --wash: var(--warning-wash);
    --tone: var(--warning);
  }
  .finished {
    --tone: var(--goal);
  }
</style>
