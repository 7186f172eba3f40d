<!-- @component Every rule of the system, for the student to name the one that she means. -->
<script lang="ts">
  import type { Writing } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { roving } from "../lib/focus";
  import { isFree } from "../lib/keys";
  import Words from "../parts/Words.svelte";

  const { writing }: { writing: Writing } = $props();
  const app = useApp();

  let input: HTMLInputElement;
  const name = (rule: string) => app.send({ type: "nameRule", rule });

  async function submit(event: SubmitEvent) {
    event.preventDefault();
    const { value } = input;
    input.select();
    await name(value);
  }

  /** Typing starts a rule's name, wherever the focus is. */
  function onkeydown(event: KeyboardEvent) {
    if (!/^\S$/u.test(event.key) || !isFree(event)) return;
    input.value = "";
    input.focus();
  }
</script>

<svelte:window {onkeydown} />

<form class="top" onsubmit={submit}>
  <input
    bind:this={input}
    class="entry"
    type="text"
    autocomplete="off"
    autocapitalize="off"
    spellcheck="false"
    aria-label="Rule"
    placeholder="Which rule?"
  />
  <p role="status">
    {#if writing.fitting}<Words text={writing.fitting} />{/if}
  </p>
  <button type="button" class="button" onclick={() => app.send({ type: "showRules" })}>Show which fit</button>
</form>
<div class="rules" role="toolbar" aria-label="Name the rule" {@attach roving}>
  {#each writing.rules as rule (rule.insert)}
    <button class="math outlined" aria-label="{rule.face}, {rule.spoken}" onclick={() => name(rule.insert)}>
      {rule.face}
    </button>
  {/each}
</div>

<style>
  .top {
    display: flex;
    gap: 12px;
    align-items: center;
  }

  input {
    flex: none;
    width: 9rem;
  }

  p {
    flex: 1;
    min-width: 0;
  }

  .rules {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(4.5rem, 1fr));
    gap: 4px;
  }

  .rules button {
    font-size: 1.3125rem;
    line-height: 1;
  }
</style>
