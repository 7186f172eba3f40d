<!-- @component The marks as a spreadsheet, as the platform's own file, and as a report for each student. -->
<script lang="ts">
  import { Errand } from "../class/errand.svelte";
  import Running from "../class/Running.svelte";
  import Lacking from "../export/Lacking.svelte";
  import type { Grid, MarksFormat } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import type { Job } from "../lib/platform";
  import { counted, plain } from "../lib/text";
  import Dialog from "../parts/Dialog.svelte";
  import Note from "../parts/Note.svelte";

  const { grid, onclose }: { grid: Grid; onclose: () => void } = $props();
  const app = useApp();
  const errand = new Errand(app);

  const { worksheet } = $derived(grid);
  const canFill = $derived(worksheet && (!worksheet.isCanvas || worksheet.assignment !== null));
  const undecided = $derived(
    grid.rows.flatMap(({ cells }) => cells).filter((it) => it.state === "undecided" && !it.isChanged),
  );

  const save = (format: MarksFormat) => () => errand.save({ type: "exportMarks", format }, "Saved.");
  const warningOf = (format: MarksFormat) => (job: Job) =>
    app.platform.taskWarning({ type: "exportMarks", format }, job);
</script>

<Dialog title="Export marks" width={36} {onclose}>
  <div class="stack">
    {#if undecided.length > 0}
      <Note
        message={plain(
          `You have yet to decide ${counted(undecided.length, "answer")}. Until then, that earns nothing.`,
        )}
      />
    {/if}
    <h3 class="label">A row for each student</h3>
    <div class="buttons">
      <button class="button outlined" onclick={save("xlsx")}>Excel…</button>
      <button class="button outlined" onclick={save("csv")}>CSV…</button>
    </div>
    <h3 class="label">Grades for Moodle or Canvas</h3>
    <p class="aside">
      Download Moodle’s grading worksheet or Canvas’s gradebook file, and choose it here. You get it back filled in, to
      upload as it is.
    </p>
    {#if worksheet?.isCanvas}
      <div class="buttons" role="group" aria-label="The assignment to fill in">
        {#each worksheet.assignments as heading (heading)}
          <button
            class="button outlined choice"
            aria-pressed={heading === worksheet.assignment}
            onclick={() => app.inSet({ type: "chooseAssignment", heading })}
          >
            {heading}
          </button>
        {/each}
      </div>
    {/if}
    {#key grid}
      {#if canFill}<Lacking ask={warningOf("worksheet")} />{/if}
    {/key}
    <div class="buttons">
      <button class="button outlined" onclick={() => errand.takeIn({ type: "grade" }, "files")}>
        {worksheet ? "Choose another file…" : "Choose the platform’s file…"}
      </button>
      {#if canFill}<button class="button outlined" onclick={save("worksheet")}>Save it filled in…</button>{/if}
    </div>
    <h3 class="label">Feedback</h3>
    <p class="aside">
      A report for each student, in a zip that Moodle, Canvas and Brightspace take back. In Moodle, upload the grades
      first.
    </p>
    <Lacking ask={warningOf("feedback")} />
    <div class="buttons"><button class="button outlined" onclick={save("feedback")}>Feedback reports…</button></div>
    <Running {errand} label="Making the file" />
  </div>
</Dialog>

<style>
  h3:not(:first-child) {
    margin-top: 8px;
  }

  .choice {
    flex: 0 1 auto;
    white-space: normal;
  }
</style>
