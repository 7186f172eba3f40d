<!-- @component One student's answer, the coach's account of it, and the lecturer's points and comment. -->
<script lang="ts">
  import { onMount } from "svelte";
  import TruthTable from "../answers/TruthTable.svelte";
  import type { GridRow, OpenCell } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { counted } from "../lib/text";
  import Confirm from "../parts/Confirm.svelte";
  import Icon from "../parts/Icon.svelte";
  import Stepper from "../parts/Stepper.svelte";
  import Toggle from "../parts/Toggle.svelte";
  import Words from "../parts/Words.svelte";
  import { roomInEm } from "../sheet/geometry";
  import Sheet from "../sheet/Sheet.svelte";
  import { type CellPlace, STATES } from "./states";

  interface Props {
    place: CellPlace;
    row: GridRow;
    /** What the exercise earns. */
    most: number;
    hasNext: boolean;
    ondone: () => void;
  }
  const { place, row, most, hasNext, ondone }: Props = $props();
  const app = useApp();

  const SIZE = 18;
  let frame: HTMLElement;
  let cell = $state.raw<OpenCell>();
  let [points, comment, all] = $state([0, "", false] as [number, string, boolean]);
  let isRemoving = $state(false);

  onMount(async () => {
    // A dialog has no width until it is showing.
    await new Promise(requestAnimationFrame);
    const reply = await app.ask({ type: "openCell", ...place, width: roomInEm(frame.clientWidth, SIZE) });
    if (reply.type !== "cell") return;
    cell = reply.cell;
    ({ points, comment, isShared: all } = cell.detail);
  });

  /** Every change is kept at once. */
  function keep(change: { points?: number; comment?: string; all?: boolean }) {
    ({ points, comment, all } = { points, comment, all, ...change });
    return app.inSet({ type: "grade", ...place, points, comment, all });
  }
</script>

<div class="stack" bind:this={frame}>
  {#if cell}
    {const { question, detail, sheet, steps } = $derived(cell)}
    <div class="asked">
      <p><Words text={question} /></p>
      {#if sheet && steps > 0}
        <button class="button play" onclick={() => app.inSet({ type: "playWork", ...place })}>
          <Icon name="play" />Play {counted(steps, "step")}
        </button>
      {/if}
    </div>
    {#if sheet}
      <div class="proof" style:height="min(36dvh, {sheet.height * SIZE + 28}px)">
        <Sheet
          {sheet}
          size={SIZE}
          least={0}
          goal={null}
          resource={null}
          deadEnd={detail.state === "deadEnd" ? detail.row : null}
          reveal={{ rows: detail.row === null ? [] : [detail.row] }}
        />
      </div>
    {:else if cell.table}
      <TruthTable table={cell.table} />
    {:else if detail.text}
      <p class="answer math">{detail.text}</p>
    {/if}
    <div class="account">
      <p><b>{STATES[detail.state].name}.</b> {detail.message}</p>
      {#each detail.flags as flag, at (at)}<p class="flag"><Icon name="flag" />{flag}</p>{/each}
      {#each row.notes as note (note)}<p class="flag"><Icon name="warning" />{note}</p>{/each}
    </div>
    <Stepper
      label="Points"
      value={points}
      least={0}
      {most}
      step={most > 2 ? 1 : 0.5}
      onchange={(points: number) => keep({ points })}
    >
      of {most}
    </Stepper>
    <label>
      <span class="label">Comment</span>
      <textarea
        class="entry"
        rows="2"
        maxlength="5000"
        value={comment}
        oninput={({ currentTarget }) => keep({ comment: currentTarget.value })}></textarea>
    </label>
    {#if detail.others > 0}
      <Toggle
        label="Also give it to the {detail.others === 1
          ? 'one other student'
          : `${detail.others} others`} with this mistake"
        on={all}
        onchange={(all: boolean) => keep({ all })}
      />
    {/if}
    <button class="button primary" onclick={ondone}>{hasNext ? "Next answer" : "Done"}</button>
    {#if isRemoving}
      <Confirm
        question="Forget all the work and marks of {row.name}?"
        onforget={() => app.inSet({ type: "removeStudent", student: place.student })}
        onkeep={() => (isRemoving = false)}
      />
    {:else}
      <button class="button aside" onclick={() => (isRemoving = true)}>Remove this student…</button>
    {/if}
  {/if}
</div>

<style>
  .asked {
    --math-size: 1.25rem;
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    overflow-wrap: anywhere;
  }

  .asked p {
    flex: 1 1 12rem;
  }

  .play {
    padding: 0 4px;
    color: var(--accent);
  }

  .proof {
    position: relative;
    flex: none;
    border-block: 1px solid var(--hairline);
  }

  .answer {
    padding: 8px 0;
    border-block: 1px solid var(--hairline);
    font-size: 1.125rem;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }

  .account {
    display: grid;
    gap: 6px;
    padding: 10px 12px;
    border-radius: var(--radius);
    background: var(--panel);
    overflow-wrap: anywhere;
  }

  .flag {
    display: flex;
    gap: 6px;
    color: var(--warning);
    font-weight: 500;
  }

  textarea {
    display: block;
  }
</style>
