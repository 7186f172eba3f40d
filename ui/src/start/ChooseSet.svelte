<!-- @component Asks for an exercise set, and opens it: at its marks, or in a tutorial room. -->
<script lang="ts">
  import { screenAfter } from "../course/opening";
  import type { Home, Screen } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { counted } from "../lib/text";
  import { useView } from "../lib/view.svelte";
  import Dialog from "../parts/Dialog.svelte";
  import Icon from "../parts/Icon.svelte";
  import { useTutor } from "../room/tutor.svelte";

  const { home, use, onclose }: { home: Home; use: "mark" | "room"; onclose: () => void } = $props();
  const app = useApp();
  const view = useView();
  const tutor = useTutor();

  /** A file that turns out to be a proof opens as it is. */
  async function atMarks(opening: Promise<Screen | null>) {
    const screen = await opening;
    if (screen?.type !== "set") return screen;
    view.teaching = "mark";
    return screenAfter(app, [{ type: "inSet", request: { type: "teach", on: true } }]);
  }

  async function inRoom(opening: Promise<Screen | null>) {
    const screen = await app.guard(opening);
    if (!screen) return;
    await app.enter(Promise.resolve(screen));
    await tutor?.open();
  }

  const choose = (opening: Promise<Screen | null>) => (use === "mark" ? app.enter(atMarks(opening)) : inRoom(opening));
  const unit = (index: number) => screenAfter(app, [{ type: "lesson", lesson: { type: "set", index } }]);
</script>

<Dialog title={use === "mark" ? "Mark work" : "Open a room"} {onclose}>
  <div class="stack">
    <p>
      {#if use === "mark"}Which exercise set did you hand out? You choose the students’ files next.
      {:else}Which exercise set will the group work on? Tablets on this computer’s network can then join.{/if}
    </p>
    {#each app.recent ?? [] as { id, title, tally } (id)}
      {#if tally}
        <button class="outlined set" onclick={() => choose(app.platform.resume(id))}>
          <span class="math one-line">{title}</span>
          <span class="aside">{counted(tally.total, "exercise")}</span>
        </button>
      {/if}
    {/each}
    <button class="button primary" onclick={() => choose(app.platform.open())}>
      <Icon name="folder" />Open the set’s file…
    </button>
    {#if use === "room"}
      <h3 class="label">Or a unit of the course</h3>
      {#each home.order as index (index)}
        <button class="outlined set" onclick={() => choose(unit(index))}>
          <span class="math one-line">{home.units[index]?.title}</span>
        </button>
      {/each}
    {/if}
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
