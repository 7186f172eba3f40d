<!-- @component Under the proof while the student writes: the rules to name, and then the keys to write the step with. -->
<script lang="ts">
  import type { Editor, Writing } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import LevelSwitch from "./LevelSwitch.svelte";
  import PenKeypad from "./PenKeypad.svelte";
  import RulePicker from "./RulePicker.svelte";
  import type { StepDraft } from "./step.svelte";

  const { editor, writing, draft }: { editor: Editor; writing: Writing; draft: StepDraft | undefined } = $props();
  const app = useApp();
</script>

<section class="dock" aria-label="Writing">
  {#if writing.form && draft}
    <div class="actions">
      <button class="button primary" onclick={() => draft.check()}>Check</button>
      <button class="button" onclick={() => app.send({ type: "cancel" })}>Cancel</button>
      <button class="button" onclick={() => draft.showAnswer()}>Show the answer</button>
      <div class="level"><LevelSwitch level={editor.level} /></div>
    </div>
    <PenKeypad pen={draft.pen} formulas={editor.keypad} reasons={writing.form.keypad} />
  {:else}
    <RulePicker {writing} />
  {/if}
</section>

<style>
  .actions {
    display: flex;
    flex-wrap: wrap;
    gap: 4px;
  }

  .primary {
    padding: 0 32px;
  }

  .level {
    margin-left: auto;
  }
</style>
