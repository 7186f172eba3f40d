<!-- @component A line of a proof from paper, with its verdict. -->
<script lang="ts">
  import type { PaperLine } from "../lib/api";
  import Icon from "../parts/Icon.svelte";
  import Words from "../parts/Words.svelte";
  import Cell from "./Cell.svelte";
  import type { Paper } from "./paper.svelte";
  import type { Pen } from "./pen.svelte";

  const { paper, line, at, pen }: { paper: Paper; line: PaperLine; at: number; pen: Pen } = $props();
  const id = $props.id();

  const verdict = $derived(paper.verdictOn(line));
  const isAssumed = $derived(/^\s*(as|hyp|supp)/i.test(line.reason));
  const depthBelow = $derived(paper.lines[at + 1]?.depth ?? line.depth);
  const CELLS = [
    { kind: "number", name: "Number", placeholder: "" },
    { kind: "formula", name: "Formula", placeholder: "formula" },
    { kind: "reason", name: "Justification", placeholder: "reason" },
  ] as const;
</script>

<li class={[verdict?.state, { current: paper.at === at }]} data-line={at} onfocusin={() => (paper.at = at)}>
  <span class="bars" aria-hidden="true">
    {#each { length: line.depth }, level (level)}
      <span class={{ opens: isAssumed && level === line.depth - 1, closes: level >= depthBelow }}></span>
    {/each}
  </span>
  <div class="cells">
    {#each CELLS as { kind, name, placeholder } (kind)}
      <Cell
        {kind}
        {pen}
        {placeholder}
        label="{name} in row {at + 1}"
        value={line[kind]}
        onchange={(value: string) => (line[kind] = value)}
        describedby={id}
      />
    {/each}
  </div>
  <span class="mark">
    {#if verdict?.state === "right"}
      <Icon name="check" />
    {:else if verdict?.state === "wrong"}
      <Icon name="warning" />
    {:else if verdict?.state === "open"}
      <Icon name="goal" />
    {/if}
  </span>
  <p {id} class={["verdict", { silent: !verdict?.message }]}>
    <span class="unseen">Depth {line.depth}. {verdict?.state === "right" ? "Right." : ""}</span>
    {#if verdict?.message}<Words text={verdict.message} />{/if}
  </p>
</li>

<style>
  li {
    --bar: 14px;
    --bars: calc(var(--deepest) * var(--bar));
    position: relative;
    display: grid;
    grid-template-columns: var(--bars) minmax(0, 9fr) 1.25rem minmax(0, 5fr);
    gap: 0 4px;
    align-items: center;
    padding: 3px 4px;
    border-radius: var(--radius);
    scroll-margin-block: 8px;
  }

  .cells {
    display: flex;
    gap: 4px;
  }

  .current {
    background: var(--accent-wash);
  }

  .bars {
    display: flex;
    grid-row: 1 / span 2;
    align-self: stretch;
    margin: -3px 0;
    overflow: hidden;
  }

  .bars span {
    flex: 0 0 var(--bar);
    border: 0 solid var(--ink);
    border-left-width: 1.5px;
  }

  .bars span:last-child {
    flex-grow: 1;
  }

  .bars .opens {
    margin-top: 12px;
    border-top-width: 1.5px;
  }

  .bars .closes {
    margin-bottom: 4px;
    border-bottom-width: 1.5px;
  }

  .verdict {
    line-height: 1.3;
  }

  .right .mark {
    color: var(--goal);
  }

  .wrong :is(.mark, .verdict) {
    color: var(--wrong);
    font-weight: 500;
  }

  /* A line that is still being written is not scolded. */
  .open :is(.mark, .verdict),
  .wrong.current :is(.mark, .verdict) {
    color: var(--muted);
    font-weight: 400;
  }

  @container (width < 60rem) {
    li {
      grid-template-columns: var(--bars) minmax(0, 1fr) 1.25rem;
    }

    .verdict {
      grid-column: 2 / -1;
    }

    .verdict:not(.silent) {
      padding: 5px 8px 3px;
    }
  }

  @container (width < 30rem) {
    li {
      --bar: 7px;
    }
  }
</style>
