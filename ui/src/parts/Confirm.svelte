<!-- @component Asks, in place, before something is thrown away for good. -->
<script lang="ts">
  import { borrowFocus } from "../lib/focus";

  interface Props {
    question: string;
    /** The words for keeping it, and for throwing it away. */
    answers?: [string, string];
    onforget: () => void;
    onkeep: () => void;
  }
  const { question, answers = ["Keep it", "Forget it"], onforget, onkeep }: Props = $props();
</script>

<div class="confirm stack" role="group" aria-label={question}>
  <p>{question}</p>
  <div class="buttons">
    <button class="button outlined" onclick={onkeep} {@attach borrowFocus}>{answers[0]}</button>
    <button class="button outlined forget" onclick={onforget}>{answers[1]}</button>
  </div>
</div>

<style>
  .confirm {
    padding: 12px;
    border-radius: var(--radius);
    background: var(--warning-wash);
    overflow-wrap: anywhere;
  }

  .forget {
    color: var(--wrong);
  }
</style>
