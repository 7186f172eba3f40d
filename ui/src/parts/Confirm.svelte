<!-- @component Asks, in place, before something is thrown away for good. -->
<script lang="ts">
  import { borrowFocus } from "../lib/focus";

  const { question, onforget, onkeep }: { question: string; onforget: () => void; onkeep: () => void } = $props();
</script>

<div class="confirm stack" role="group" aria-label={question}>
  <p>{question}</p>
  <div class="buttons">
    <button class="button outlined" onclick={onkeep} {@attach borrowFocus}>Keep it</button>
    <button class="button outlined forget" onclick={onforget}>Forget it</button>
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
