<!-- @component The dialogs that the editor's menu opens. -->
<script lang="ts">
  import type { Editor } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { useView } from "../lib/view.svelte";
  import { watch } from "../lib/watch.svelte";
  import Dialog from "../parts/Dialog.svelte";
  import Note from "../parts/Note.svelte";
  import Lemmas from "../textbooks/Lemmas.svelte";
  import Unfolding from "../textbooks/Unfolding.svelte";
  import Levels from "../writing/Levels.svelte";
  import Captions from "./Captions.svelte";
  import Palette from "./Palette.svelte";
  import Settings from "./Settings.svelte";

  const { editor }: { editor: Editor } = $props();
  const app = useApp();
  const view = useView();
  const onclose = () => (view.dialog = null);

  // The palette shows its own refusals, and no older one.
  watch(
    () => view.dialog,
    () => view.dialog === "rules" && (app.refusal = null),
  );
</script>

{#snippet refusal()}
  {#if app.refusal}<Note message={app.refusal.message} />{/if}
{/snippet}

{#if view.dialog === "rules"}
  <Dialog title="Logic and allowed rules" width={46} footer={app.refusal ? refusal : undefined} {onclose}>
    <Palette {editor} />
  </Dialog>
{:else if view.dialog === "settings"}
  <Dialog title="Settings" width={42} {onclose}>
    <Settings settings={editor.settings} isInBook={editor.textbook !== null} />
  </Dialog>
{:else if view.dialog === "captions"}
  <Dialog title="Title and caption" {onclose}><Captions {editor} /></Dialog>
{:else if view.dialog === "lemmas"}
  <Dialog title="Lemmas" {onclose}><Lemmas {editor} /></Dialog>
{:else if view.dialog === "unfold"}
  <Dialog title="Why the step holds" width={46} {onclose}>
    <Unfolding rows={editor.sheet.rows.filter((row) => row.derived)} />
  </Dialog>
{:else if view.dialog === "level"}
  <Dialog title="Who writes the lines" {onclose}><Levels level={editor.level} onchosen={onclose} /></Dialog>
{/if}
