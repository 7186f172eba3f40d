<script lang="ts">
  import { untrack } from "svelte";
  import type { Marks } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { returnTo, roving } from "../lib/focus";
  import { useView } from "../lib/view.svelte";
  import Icon from "../parts/Icon.svelte";
  import Badge from "./Badge.svelte";
  import type { Tone } from "./tone";

  const { marks }: { marks: Marks } = $props();
  const app = useApp();
  const view = useView();

  const STATUSES: Record<string, [Tone, string]> = {
    complete: ["good", "Complete"],
    open: ["partial", "Unfinished"],
    flawed: ["bad", "Flawed"],
    "wrong-system": ["bad", "Not allowed"],
    "wrong-sequent": ["bad", "Wrong sequent"],
    unreadable: ["bad", "No proof"],
  };
  /** Thousands of rows at once would be slow to draw. */
  const PAGE = 200;

  const numbered = $derived(marks.rows.map((row, index) => ({ ...row, index })));
  const withStatus = (status: string | null) => numbered.filter((row) => status === null || row.status === status);
  const rows = $derived(withStatus(view.marksShown));
  const latest = untrack(() => marks.latest);
  let limit = $state(untrack(() => rows.findIndex((row) => row.index === latest)) + 1 + PAGE);
</script>

<div class="buttons" role="toolbar" aria-label="Rows to show" {@attach roving}>
  {#each [null, ...Object.keys(STATUSES)] as status (status)}
    {const count = $derived(withStatus(status).length)}
    {#if count > 0 || status === null}
      <button class="button" aria-pressed={view.marksShown === status} onclick={() => (view.marksShown = status)}>
        {STATUSES[status ?? ""]?.[1] ?? "All"}
        {count}
      </button>
    {/if}
  {/each}
</div>
<table>
  <thead>
    <tr class="label">
      <th>File</th>
      <th>Exercise</th>
      <th>Status and first wrong line</th>
      <th class="count">Lines</th>
      <th class="count">Abandoned</th>
      <th class="count">Coach</th>
    </tr>
  </thead>
  <tbody>
    {#each rows.slice(0, limit) as row (row.index)}
      {const [tone, words] = $derived(STATUSES[row.status] ?? ["bad" as const, row.status])}
      <tr>
        <td class="file">
          {#if row.playable}
            <button
              aria-label="Play {row.file}"
              onclick={() => app.inSet({ type: "play", row: row.index })}
              {@attach row.index === latest && returnTo}
            >
              <Icon name="play" />{row.file}
            </button>
          {:else}
            <p>{row.file}</p>
          {/if}
        </td>
        <td>{row.exercise}</td>
        <td class="status">
          <Badge {tone} {words} />
          {#if row.message}<p class="aside">
              {#if row.line}<b>Line {row.line}.</b>{/if}
              {row.message}
            </p>{/if}
        </td>
        {#each [row.length, row.abandoned, row.coach] as count, column (column)}
          <td class="count">{row.playable ? count : ""}</td>
        {/each}
      </tr>
    {/each}
  </tbody>
</table>
{#if rows.length > limit}
  <button class="button outlined" onclick={() => (limit += PAGE)}>Show more of the {rows.length}</button>
{/if}

<style>
  table {
    width: 100%;
    border-collapse: collapse;
    text-align: left;
  }

  th {
    padding: 6px 8px;
    border-bottom: 1px solid var(--ink);
    font-weight: inherit;
  }

  td {
    padding: 6px 8px;
    border-bottom: 1px solid var(--hairline);
  }

  .file,
  .status {
    width: 36%;
    overflow-wrap: anywhere;
  }

  .file {
    padding: 0;
  }

  .file p {
    padding: 12px 0 12px 28px;
  }

  td button {
    display: flex;
    gap: 8px;
    align-items: center;
    width: 100%;
    padding: 4px 0;
    color: var(--accent);
    font-weight: 500;
    text-align: left;
  }

  .count {
    font-variant-numeric: tabular-nums;
    text-align: right;
  }
</style>
