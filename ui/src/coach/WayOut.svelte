<!-- @component What the coach offers where a goal is stuck: going back, or else a rule that is switched off. -->
<script lang="ts">
  import { useApp } from "../lib/app.svelte";

  interface Props {
    answer: { type: string; undoTo?: number | null; needs?: string | null };
    /** The rules are an exercise's, and cannot be switched on. */
    isFixed: boolean;
  }
  const { answer, isFixed }: Props = $props();
  const app = useApp();

  const { undoTo: step, needs: rule } = $derived(answer);
  const canSwitch = $derived(rule != null && !isFixed);
</script>

{#if step != null}
  <button class="button primary" onclick={() => app.send({ type: "jump", step })}>
    {canSwitch || answer.type !== "deadEnd" ? "Go back" : "Go back to before that choice"}
  </button>
{/if}
{#if rule && canSwitch}
  <button class="button outlined" onclick={() => app.send({ type: "setRules", rules: [rule], on: true })}>
    Switch <span class="math">{rule}</span> on
  </button>
{/if}

<style>
  .button {
    flex: auto;
    padding: 0 8px;
  }
</style>
