<!-- @component Asks which set the hand-ins answer, and opens it at its marks. -->
<script lang="ts">
  import { screenAfter } from "../course/opening";
  import type { Screen } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { counted } from "../lib/text";
  import { useView } from "../lib/view.svelte";
  import Dialog from "../parts/Dialog.svelte";
  import Icon from "../parts/Icon.svelte";

  const { onclose }: { onclose: () => void } = $props();
  const app = useApp();
  const view = useView();

  /** A file that turns out to be a proof opens as it is. */
  async function atMarks(opening: Promise<Screen | null>) {
    const screen = await opening;
    if (screen?.type !== "set") return screen;
    view.teaching = "mark";
    return screenAfter(app, [{ type: "inSet", request: { type: "teach", on: true } }]);
  }
</script>

<Dialog title="Mark work" {onclose}>
  <div class="stack">
    <p>Which exercise set did you hand out? You choose the students’ files next.</p>
    {#each app.recent ?? [] as { id, title, tally } (id)}
      {#if tally}
        <button class="outlined set" onclick={() => app.enter(atMarks(app.platform.resume(id)))}>
          <span class="math one-line">{title}</span> <span class="aside">{counted(tally.total, "exercise")}</span>
        </button>
      {/if}
    {/each}
    <button class="button primary" onclick={() => app.enter(atMarks(app.platform.open()))}>
      <Icon name="folder" />Open the set’s file…
    </button>
  </div>
</Dialog>

<style>
  .set {
    display: grid;
    padding: 6px 12px;
    text-align: left;
  }

  .math {
    font-size: 1.25rem;
  }
</style>
