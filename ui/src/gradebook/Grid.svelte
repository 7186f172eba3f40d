<!-- @component A row for each student and a column for each exercise, with totals and averages. -->
<script lang="ts">
  import type { Grid, GridCell, GridRow } from "../lib/api";
  import { counted } from "../lib/text";
  import Icon from "../parts/Icon.svelte";
  import { type CellPlace, STATES } from "./states";

  interface Props {
    grid: Grid;
    /** Those that are shown. */
    rows: GridRow[];
    open: CellPlace | null;
    onopen: (place: CellPlace) => void;
  }
  const { grid, rows, open, onopen }: Props = $props();

  /** Thousands of rows at once would be slow to draw. */
  const PAGE = 100;
  let wanted = $state(PAGE);
  const limit = $derived(Math.max(wanted, rows.findIndex(({ key }) => key === open?.student) + 1));

  /** Students who share a name are told apart by their ids. */
  const sharedNames = $derived.by(() => {
    const names = grid.rows.map(({ name }) => name);
    return new Set(names.filter((name, at) => name === names[at + 1]));
  });

  const spoken = ({ state, points, isFlagged }: GridCell) =>
    `${STATES[state].name.toLowerCase()}, ${counted(points, "point")}${isFlagged ? ", flagged" : ""}`;
  const reveal = (cell: HTMLElement) => cell.scrollIntoView({ block: "nearest", inline: "nearest" });
</script>

<div class="frame" data-swipes>
  <table>
    <thead>
      <tr>
        <th scope="col" class="student">Student</th>
        {#each grid.columns as { name, points } (name)}
          <th scope="col">{name} <span class="aside">{counted(points, "point")}</span></th>
        {/each}
        <th scope="col" class="total">Total <span class="aside">of {grid.possible}</span></th>
      </tr>
    </thead>
    <tbody>
      {#each rows.slice(0, limit) as { key, name, id, isLate, notes, cells, total } (key)}
        <tr class={{ open: key === open?.student }}>
          <th scope="row" class="student">
            {name}
            {#if id && sharedNames.has(name)}<span class="aside">{id}</span>{/if}
            {#if isLate}<span class="tag"><Icon name="clock" />Late</span>{/if}
          </th>
          {#each cells as cell, exercise (exercise)}
            {const isOpen = $derived(key === open?.student && exercise === open.exercise)}
            <td>
              <button
                class={[cell.state, { flagged: cell.isFlagged }]}
                aria-label="{name}, {grid.columns[exercise]?.name}: {spoken(cell)}"
                aria-current={isOpen}
                onclick={() => onopen({ student: key, exercise })}
                {@attach isOpen && reveal}
              >
                {#if !(cell.isFlagged && cell.state === "right")}<Icon name={STATES[cell.state].icon} />{/if}
                {#if cell.isFlagged}<Icon name="flag" />{/if}
                {#if cell.state !== "missing" || cell.isChanged}<span class={{ changed: cell.isChanged }}>
                    {cell.points}
                  </span>{/if}
              </button>
            </td>
          {/each}
          <td class="total"><b>{total}</b></td>
        </tr>
        {#if notes.length > 0}
          <tr class="notes">
            <td colspan={cells.length + 2}><p class="tag"><Icon name="warning" />{notes.join(" ")}</p></td>
          </tr>
        {/if}
      {/each}
    </tbody>
    <tfoot>
      <tr>
        <th scope="row" class="student">Average of all {grid.rows.length}</th>
        {#each grid.columns as { name, average } (name)}<td>{average.toFixed(1)}</td>{/each}
        <td class="total"><b>{grid.average.toFixed(1)}</b></td>
      </tr>
    </tfoot>
  </table>
  {#if rows.length > limit}
    <button class="button outlined more" onclick={() => (wanted = limit + PAGE)}>Show more of the {rows.length}</button>
  {/if}
  <ul class="aside" aria-label="What the signs mean">
    {#each Object.values(STATES) as { name, icon } (name)}<li><Icon name={icon} />{name}</li>{/each}
    <li><Icon name="flag" />Flagged: alike work, or help that asks for a look</li>
    <li><span class="changed">Underlined</span> points are yours</li>
  </ul>
</div>

<style>
  .frame {
    position: relative;
    flex: 1;
    min-height: 12rem;
    overflow: auto;
    scroll-padding: 3.5rem 0 0 min(40vw, 14rem);
  }

  table {
    width: 100%;
    border-spacing: 0;
    font-variant-numeric: tabular-nums;
    text-align: center;
  }

  th,
  td {
    padding: 2px 3px;
    border-top: 1px solid var(--hairline);
    background: var(--paper);
  }

  thead th {
    position: sticky;
    z-index: 2;
    top: 0;
    padding: 6px;
    border-bottom: 1px solid var(--hairline);
    font-size: 0.875rem;
    font-weight: 600;
  }

  thead .aside {
    display: block;
    font-weight: 400;
    white-space: nowrap;
  }

  .student {
    position: sticky;
    z-index: 1;
    left: 0;
    width: min(34vw, 14rem);
    min-width: min(30vw, 10rem);
    padding-left: 12px;
    text-align: left;
    overflow-wrap: anywhere;
  }

  thead .student {
    z-index: 3;
  }

  tbody .student,
  tfoot .student {
    font-weight: 400;
  }

  .open > *,
  tfoot tr > * {
    background: var(--panel);
  }

  .open .student {
    font-weight: 650;
  }

  tfoot tr > * {
    padding-block: 10px;
    border-top-color: var(--ink);
  }

  .total {
    padding-right: 14px;
    text-align: right;
  }

  /* Where there is room, the totals and the averages stay in view. */
  @media (width >= 700px) and (height >= 600px) {
    .frame {
      scroll-padding-block-end: 3rem;
      scroll-padding-inline-end: 5rem;
    }

    .total {
      position: sticky;
      right: 0;
    }

    tfoot {
      position: sticky;
      z-index: 2;
      bottom: 0;
    }
  }

  td button {
    display: flex;
    gap: 4px;
    align-items: center;
    justify-content: center;
    width: 100%;
    min-width: 3.5rem;
    max-width: 5.5rem;
    margin: auto;
    padding: 0 4px;
    border: 2px solid transparent;
    font-weight: 600;
  }

  .right {
    color: var(--goal);
  }

  .right span {
    color: var(--ink);
    font-weight: 400;
  }

  .missing {
    color: var(--muted);
  }

  .unfinished {
    background: var(--pressed);
  }

  .deadEnd,
  .wrong {
    background: var(--wrong-wash);
    color: var(--wrong);
  }

  .undecided {
    background: var(--accent-wash);
    color: var(--accent);
  }

  .right.flagged {
    background: var(--warning-wash);
    color: var(--warning);
  }

  td [aria-current="true"] {
    border-color: var(--ink);
  }

  .changed {
    text-decoration: underline 2px;
    text-underline-offset: 3px;
  }

  .tag {
    display: inline-flex;
    gap: 4px;
    align-items: center;
    color: var(--warning);
    font-size: 0.8125rem;
    font-weight: 600;
    vertical-align: middle;
  }

  .notes td {
    padding: 0 0 6px 12px;
    border-top: 0;
    text-align: left;
  }

  .notes p {
    position: sticky;
    left: 12px;
    max-width: calc(100vw - 24px);
    font-weight: 500;
    overflow-wrap: anywhere;
  }

  .more,
  ul {
    position: sticky;
    left: 12px;
    margin: 12px;
  }

  ul,
  li {
    display: flex;
    gap: 4px;
    align-items: center;
  }

  ul {
    flex-wrap: wrap;
    gap: 4px 18px;
    font-size: 0.8125rem;
  }
</style>
