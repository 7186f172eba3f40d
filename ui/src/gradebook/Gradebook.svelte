<!-- @component The lecturer's marks: students by exercises, with one cell open beside them. -->
<script lang="ts">
  import { MediaQuery } from "svelte/reactivity";
  import { Errand } from "../class/errand.svelte";
  import Running from "../class/Running.svelte";
  import { exerciseTitle } from "../editor/exercise";
  import type { Grid as GridView, Pick, SetView } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { onBack } from "../lib/back.svelte";
  import { roving } from "../lib/focus";
  import { counted } from "../lib/text";
  import { useView } from "../lib/view.svelte";
  import { watch } from "../lib/watch.svelte";
  import Dialog from "../parts/Dialog.svelte";
  import Icon from "../parts/Icon.svelte";
  import Menu from "../parts/Menu.svelte";
  import Page from "../parts/Page.svelte";
  import CellPanel from "./CellPanel.svelte";
  import ExportMarks from "./ExportMarks.svelte";
  import Grid from "./Grid.svelte";
  import { type CellPlace, FILTERS, matches } from "./states";

  const { set }: { set: SetView } = $props();
  const app = useApp();
  const view = useView();
  const errand = new Errand(app);
  const isWide = new MediaQuery("width >= 1000px");

  let grid = $state.raw<GridView | null>(null);
  let isExporting = $state(false);
  let isLoading = false;

  const edition = $derived(set.edition);
  watch(
    () => edition,
    () => void load(),
  );

  /** Keeps one request on its way at a time, so that typing a comment builds up no queue. */
  async function load() {
    if (isLoading || set.exercises.length === 0) return;
    isLoading = true;
    for (let asked = -1; asked !== set.edition;) {
      asked = set.edition;
      const reply = await app.ask({ type: "gradebook" });
      if (reply.type === "gradebook") grid = reply.grid;
    }
    isLoading = false;
    if (grid?.isStale && !errand.isRunning) void errand.takeIn({ type: "regrade" }, null);
  }

  const add = (pick: Pick) => () => errand.takeIn({ type: "grade" }, pick);

  const all = $derived(grid?.rows ?? []);
  const counts = $derived(FILTERS.map((filter) => all.reduce((sum, row) => sum + matches(filter, row), 0)));
  const filter = $derived(FILTERS.find(({ name }, at) => name === view.marksShown && counts[at]));
  const rows = $derived(filter ? all.filter((row) => matches(filter, row) > 0) : all);
  const open = $derived.by(() => {
    const [row, column] = [all.find(({ key }) => key === view.cell?.student), grid?.columns[view.cell?.exercise ?? -1]];
    return row && column && view.cell ? { row, column, place: view.cell } : null;
  });
  const title = $derived(open ? `${open.row.name} · ${exerciseTitle(open.column.name)}` : "");

  /** The cells that ask for a look, one exercise after another, since like mistakes are best marked together. */
  const queue = $derived(
    (grid?.columns ?? []).flatMap((_, exercise) =>
      rows.flatMap(({ key: student, cells }) => {
        const cell = cells[exercise];
        const isOpen = student === open?.place.student && exercise === open.place.exercise;
        const isWanted =
          cell && (filter?.cell?.(cell) ?? (cell.isFlagged || !["right", "missing"].includes(cell.state)));
        return isOpen || (isWanted && (filter?.cell || !cell.isChanged)) ? [{ student, exercise, isOpen }] : [];
      }),
    ),
  );
  const next = $derived.by((): CellPlace | null => {
    const at = queue.findIndex(({ isOpen }) => isOpen);
    const found = queue[at + 1] ?? (filter?.cell || at === 0 ? undefined : queue[0]);
    return found ? { student: found.student, exercise: found.exercise } : null;
  });

  const close = () => (view.cell = null);
  onBack(close, () => open !== null && isWide.current);
</script>

{#snippet panel()}
  {#if open}
    {#key `${open.place.exercise} ${open.place.student}`}
      <CellPanel
        place={open.place}
        row={open.row}
        most={open.column.points}
        hasNext={next !== null}
        ondone={() => (view.cell = next)}
      />
    {/key}
  {/if}
{/snippet}

{#if set.exercises.length === 0}
  <Page><p>The set has no exercises yet.</p></Page>
{:else if grid && all.length === 0}
  <Page>
    <p>
      Choose the zip that Moodle, Canvas, Blackboard or Brightspace gives you, or your students’ own files. Every answer
      is checked again, against your copy of the set. You can add more work later.
    </p>
    <div class="buttons">
      <button class="button primary" onclick={add("files")}>Mark files or a zip…</button>
      <button class="button outlined" onclick={add("folder")}>Mark a folder…</button>
    </div>
    <Running {errand} label="Marking" />
  </Page>
{:else if grid}
  <main>
    <div class="marks">
      <div class="top">
        <p class="aside">{counted(all.length, "student")} · {counted(grid.possible, "point")}</p>
        <Menu
          label="Add work"
          groups={() => [
            [
              { label: "Files or a zip…", icon: "paper", run: add("files") },
              { label: "A folder…", icon: "folder", run: add("folder") },
            ],
          ]}
        >
          <Icon name="plus" />Add work
        </Menu>
        <button class="button outlined" onclick={() => (isExporting = true)}><Icon name="export" />Export marks</button>
      </div>
      <div class="progress"><Running {errand} label="Marking" /></div>
      <div class="filters" role="toolbar" aria-label="Work to show" data-swipes {@attach roving}>
        <button class="button outlined" aria-pressed={!filter} onclick={() => (view.marksShown = null)}>
          All work
        </button>
        {#each FILTERS as { name, icon }, at (name)}
          {#if counts[at]}
            <button
              class="button outlined"
              aria-pressed={filter?.name === name}
              onclick={() => (view.marksShown = name)}
            >
              <Icon name={icon} />{name}
              {counts[at]}
            </button>
          {/if}
        {/each}
      </div>
      <Grid {grid} {rows} open={open?.place ?? null} onopen={(place: CellPlace) => (view.cell = place)} />
    </div>
    {#if open && isWide.current}
      <section aria-label={title}>
        <div class="heading">
          <h2 class="one-line">{title}</h2>
          <button class="button icon" aria-label="Close" onclick={close}><Icon name="close" /></button>
        </div>
        {@render panel()}
      </section>
    {/if}
  </main>
  {#if open && !isWide.current}<Dialog {title} width={34} onclose={close}>{@render panel()}</Dialog>{/if}
  {#if isExporting}<ExportMarks {grid} onclose={() => (isExporting = false)} />{/if}
{/if}

<style>
  main {
    display: flex;
    flex: 1;
    min-height: 0;
  }

  .marks {
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    overflow-y: auto;
  }

  .top {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    gap: 6px;
    align-items: center;
    justify-content: end;
    padding: 6px 12px 0;
  }
  .top p {
    flex: 1 1 4rem;
  }
  .progress {
    padding: 0 12px;
  }

  .filters {
    padding: 6px 12px;
  }
  section {
    position: relative;
    flex: none;
    width: clamp(24rem, 34vw, 36rem);
    padding: 0 18px 18px;
    overflow-y: auto;
    border-left: 1px solid var(--hairline);
    background: var(--card);
  }

  .heading {
    display: flex;
    align-items: center;
    margin: 6px -10px 0 0;
  }

  h2 {
    flex: 1;
    font-weight: 650;
  }
</style>
