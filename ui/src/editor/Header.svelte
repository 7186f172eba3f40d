<script lang="ts">
  import type { Editor } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { isNarrow } from "../lib/sizes";
  import { useView } from "../lib/view.svelte";
  import CommandButton from "../parts/CommandButton.svelte";
  import Icon from "../parts/Icon.svelte";
  import TopBar from "../parts/TopBar.svelte";
  import EditorMenu from "./EditorMenu.svelte";
  import { exerciseTitle, leadsHome, leaveEditor } from "./exercise";

  const { editor }: { editor: Editor } = $props();
  const app = useApp();
  const view = useView();

  const { heading, exercise, canUndo, canRedo } = $derived(editor);
  // In a room the bar has one more button.
  const isCrowded = $derived(isNarrow.current && app.platform.seat !== undefined);
  const shown = $derived(
    exercise ? { ...heading, title: exerciseTitle(isCrowded ? exercise.name : heading.title, isCrowded) } : heading,
  );
</script>

<TopBar
  heading={shown}
  back={leadsHome(app, exercise) ? app.home : "Exercises"}
  onback={() => leaveEditor(app, exercise)}
>
  <CommandButton command="undo" class="icon" aria-label="Undo" aria-disabled={!canUndo}>
    <Icon name="undo" />
  </CommandButton>
  {#if !isNarrow.current}
    <CommandButton command="redo" class="icon" aria-label="Redo" aria-disabled={!canRedo}>
      <Icon name="redo" />
    </CommandButton>
  {/if}
  {#if exercise?.coach ?? true}
    <CommandButton command="hint" class={["outlined hint", { on: app.coach.isHinting }]}>
      <Icon name="hint" />Hint
    </CommandButton>
  {/if}
  <button
    class="button icon"
    aria-label="Rule cards"
    aria-expanded={view.panel !== null}
    onclick={() => view.togglePanel(view.panel ?? "rules")}
  >
    <Icon name="book" />
  </button>
  <EditorMenu {editor} />
</TopBar>

<style>
  :global(header .button.hint) {
    gap: 3px;
    padding: 0 8px 0 5px;
  }

  :global(header .button.hint.on) {
    --line: var(--hint);
    background: var(--hint-wash);
    color: var(--hint);
  }
</style>
