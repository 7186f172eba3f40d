<!-- @component A truth table whose cells are filled in by tapping. -->
<script lang="ts">
  import type { TableView } from "../lib/api";
  import Words from "../parts/Words.svelte";

  /** With no `ontap`, it is only to be read. */
  const { table, ontap }: { table: TableView; ontap?: (row: number, column: number) => unknown } = $props();
  const { letters, columns, rows, mistake } = $derived(table);

  const face = (value: boolean | null) => (value === null ? "" : value ? "T" : "F");
  const reveal = (cell: HTMLElement) => cell.scrollIntoView({ block: "nearest", inline: "nearest" });
</script>

{#if ontap && columns.some((column) => !column.counts)}
  <p class="aside">Only the columns in blue count. The others are there to help you work them out.</p>
{/if}
<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls) -->
<div class="frame" data-swipes role="group" aria-label="Truth table" tabindex={ontap ? undefined : 0}>
  <table>
    <thead>
      <tr>
        <th scope="col" class="given">
          <div>
            {#each letters as letter, at (at)}<span><Words text={letter} /></span>{/each}
          </div>
        </th>
        {#each columns as { formula, counts }, at (at)}
          <th scope="col" class={["hers", { counts }]}><div><Words text={formula} /></div></th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each rows as [given, hers], row (row)}
        <tr>
          <td class="given">
            <div>
              {#each given as value, at (at)}<span>{face(value)}</span>{/each}
            </div>
          </td>
          {#each hers as value, column (column)}
            {const isMistake = $derived(mistake?.[0] === row && mistake[1] === column)}
            <td class={["hers", { counts: columns[column]?.counts }]}>
              {#if ontap}
                <button
                  class={["outlined", { mistake: isMistake }]}
                  aria-label="Row {row + 1}, {columns[column]?.formula.spoken}: {value ?? 'empty'}"
                  onclick={() => ontap(row, column)}
                  {@attach isMistake && reveal}
                >
                  {face(value)}
                </button>
              {:else}
                <div class={{ mistake: isMistake }} {@attach isMistake && reveal}>{face(value)}</div>
              {/if}
            </td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  .frame {
    position: relative;
    flex: none;
    max-height: max(100dvh - 13rem, 11rem);
    overflow: auto;
    scroll-padding: 6rem 0 0 9rem;
  }

  table {
    border-spacing: 0;
    font-size: 1.125rem;
    text-align: center;
  }

  /* In a large table, the formulas and the letters' values stay in view. */
  th {
    --math-size: clamp(1.0625rem, 3vw, 1.375rem);
    position: sticky;
    z-index: 1;
    top: 0;
    padding: 6px clamp(5px, 1.2vw, 14px);
    border-bottom: 1px solid var(--ink);
    background: var(--paper);
    font-weight: 400;
  }

  th.hers div {
    width: max-content;
    max-width: max(42vw, 9rem);
    margin: auto;
  }

  td {
    padding: 3px 4px;
  }

  .given {
    position: sticky;
    left: 0;
    padding-inline: 0 4px;
    background: var(--paper);
  }

  th.given {
    z-index: 2;
  }

  td.given {
    color: var(--muted);
  }

  .given div {
    display: grid;
    grid-auto-columns: 1fr;
    grid-auto-flow: column;
    white-space: nowrap;
  }

  .given span {
    padding-inline: clamp(4px, 1vw, 12px);
  }

  .hers {
    border-left: 1px solid var(--hairline);
  }

  .counts {
    background: var(--accent-wash);
  }

  button {
    display: block;
    width: 100%;
    font-weight: 600;
  }

  .counts button {
    border-color: var(--accent);
  }

  td .mistake {
    border: 3px double var(--wrong);
    background: var(--wrong-wash);
    color: var(--wrong);
  }
</style>
