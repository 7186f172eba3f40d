<!-- @component One student's work, as she does it. -->
<script lang="ts">
  import TruthTable from "../answers/TruthTable.svelte";
  import { watch } from "../lib/watch.svelte";
  import Confirm from "../parts/Confirm.svelte";
  import Icon from "../parts/Icon.svelte";
  import Words from "../parts/Words.svelte";
  import { roomInEm } from "../sheet/geometry";
  import Sheet from "../sheet/Sheet.svelte";
  import type { Board, Tile } from "./api";
  import type { Tutor } from "./tutor.svelte";
  import { titleOf, waitOf } from "./words";

  const { tutor, board, tile }: { tutor: Tutor; board: Board; tile: Tile } = $props();
  const { student } = $derived(tile);
  const { watched } = $derived(tutor);

  const SIZE = 18;
  let frameWidth = $state(0);
  /** Null while it goes wherever she does. */
  let chosen = $state<number | null>(null);
  let isRemoving = $state(false);
  const width = $derived(roomInEm(frameWidth, SIZE));
  watch(
    () => [width, chosen],
    () => frameWidth > 0 && tutor.watch({ student, exercise: chosen, width }),
  );

  const deadEnd = $derived(watched?.deadEnd ?? null);
  const newest = $derived(watched?.proof?.sheet.rows.findLast((row) => row.new)?.id);
  const reveal = $derived({ rows: [watched?.proof?.goal, newest, deadEnd].filter((row) => typeof row === "number") });
  const turn = (by: number) => () => {
    const next = (watched?.exercise ?? 0) + by;
    if (next in board.exercises) chosen = next === tile.exercise ? null : next;
  };
</script>

<div class="stack" bind:clientWidth={frameWidth}>
  {#if tile.state === "help"}
    <div class="asked">
      <Icon name="hand" />
      <p>{waitOf(tile)}</p>
      <button class="button primary" onclick={() => tutor.ask({ type: "visited", student })}>Helped</button>
    </div>
  {/if}
  {#if tile.isAway}<p class="aside">
      This tablet is asleep or has no connection, so there may be newer work on it.
    </p>{/if}
  {#if watched}
    {const { exercise, proof, answer, table, account, wrongStep } = $derived(watched)}
    {const question = $derived(board.exercises[exercise]?.question)}
    <div class="exercise">
      <h3>{titleOf(board, exercise)} <span class="aside">{exercise === tile.exercise ? "live" : ""}</span></h3>
      <button class="button icon" aria-label="Previous exercise" aria-disabled={exercise === 0} onclick={turn(-1)}>
        <Icon name="back" />
      </button>
      <button
        class="button icon"
        aria-label="Next exercise"
        aria-disabled={exercise + 1 === board.exercises.length}
        onclick={turn(1)}
      >
        <Icon name="next" />
      </button>
    </div>
    {#if question}<p class="question"><Words text={question} /></p>{/if}
    {#if table}<TruthTable {table} />{/if}
    {#if answer}<p class="answer math">{answer}</p>{/if}
    {#if proof}
      <div class="proof">
        <Sheet sheet={proof.sheet} size={SIZE} least={0} goal={null} resource={null} {deadEnd} {reveal} />
      </div>
    {/if}
    <p class="account">{account}</p>
    {#if proof}
      <div class="buttons">
        <button class="button outlined" onclick={() => tutor.project(student, exercise, null)}>
          <Icon name="screen" />Project it
        </button>
        {#if wrongStep !== null}
          <button class="button outlined" onclick={() => tutor.project(student, exercise, wrongStep)}>
            <Icon name="deadEnd" />Project the wrong turn
          </button>
        {/if}
      </div>
    {/if}
  {:else if tile.exercise === null}
    <p>No exercise has been opened yet.</p>
  {/if}
  {#if isRemoving}
    <Confirm
      question="Take this student off the board? The work so far is still handed in."
      answers={["Cancel", "Remove"]}
      onforget={() => tutor.ask({ type: "remove", student })}
      onkeep={() => (isRemoving = false)}
    />
  {:else}
    <button class="button aside" onclick={() => (isRemoving = true)}>Remove this student…</button>
  {/if}
</div>

<style>
  .asked,
  .exercise {
    display: flex;
    gap: 8px;
    align-items: center;
  }
  .asked {
    color: var(--accent);
    font-weight: 600;
  }
  .asked p,
  h3 {
    flex: 1;
    min-width: 0;
    overflow-wrap: anywhere;
  }
  .exercise {
    gap: 0;
    margin-bottom: -10px;
  }
  h3 {
    font-weight: 600;
  }
  .question,
  .answer {
    --math-size: 1.25rem;
    overflow-wrap: anywhere;
  }
  .answer {
    font-size: 1.125rem;
    white-space: pre-wrap;
  }
  .proof {
    position: relative;
    height: max(11rem, 42dvh);
    border-block: 1px solid var(--hairline);
  }
  .account {
    padding: 10px 12px;
    border-radius: var(--radius);
    background: var(--pressed);
    overflow-wrap: anywhere;
  }
</style>
