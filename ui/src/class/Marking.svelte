<!-- @component Marks students' files against the set, and shows the table. -->
<script lang="ts">
  import type { Marks, Pick } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { useView } from "../lib/view.svelte";
  import { Errand } from "./errand.svelte";
  import MarkTable from "./MarkTable.svelte";
  import Running from "./Running.svelte";

  const { marks }: { marks: Marks | null } = $props();
  const app = useApp();
  const view = useView();
  const errand = new Errand(app);

  function mark(pick: Pick) {
    view.marksShown = null;
    void errand.takeIn({ type: "mark" }, pick);
  }
</script>

{#if !marks}
  <p>
    Choose your students’ files, or the zip that your learning platform gives you. Every line is checked again, against
    the exercise’s own sequent, rules and axioms.
  </p>
{/if}
<div class="buttons">
  <button class={["button", marks ? "outlined" : "primary"]} onclick={() => mark("files")}>Mark files or a zip…</button>
  <button class="button outlined" onclick={() => mark("folder")}>Mark a folder…</button>
  {#if marks}
    <span></span>
    <button class="button outlined" onclick={() => errand.save({ type: "marksAsCsv" }, "Saved the table.")}>
      Save as CSV…
    </button>
    <button class="button outlined" onclick={() => errand.save({ type: "marksAsJson" }, "Saved the table.")}>
      Save as JSON…
    </button>
  {/if}
</div>
<Running {errand} label="Marking" />
{#if marks}<MarkTable {marks} />{/if}

<style>
  span {
    flex: 1;
  }
</style>
