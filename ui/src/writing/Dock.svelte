<!-- @component In the tray's place while the student writes: the rules to name, and then the keys for the step. -->
<script lang="ts">
  import type { Editor, Writing } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import PenDock from "./PenDock.svelte";
  import RulePicker from "./RulePicker.svelte";
  import type { StepDraft } from "./step.svelte";

  const { editor, writing, draft }: { editor: Editor; writing: Writing; draft: StepDraft | undefined } = $props();
  const app = useApp();
</script>

{#if writing.form && draft}
  <PenDock pen={draft.pen} formulas={editor.keypad} reasons={writing.form.keypad}>
    <button class="button" onclick={() => app.send({ type: "cancel" })}>Cancel</button>
    <button class="button answer" onclick={() => draft.showAnswer()}>Show the answer</button>
    <button class="button primary" onclick={() => draft.check()}>Check</button>
  </PenDock>
{:else}
  <RulePicker {writing} prompt={editor.prompt} />
{/if}

<style>
  .button {
    padding: 0 10px;
  }

  .answer {
    margin-right: auto;
    color: var(--accent);
  }

  .primary {
    flex: 0 1 10rem;
  }
</style>
