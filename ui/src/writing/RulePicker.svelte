<!-- @component Every rule of the system, for the student to name the one that she means. -->
<script lang="ts">
  import { flushSync } from "svelte";
  import type { Text, Writing } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { borrowFocus, roving } from "../lib/focus";
  import { isFree } from "../lib/keys";
  import Words from "../parts/Words.svelte";
  import { inRunsOf, keysIn } from "../typing/pages";

  const { writing, prompt }: { writing: Writing; prompt: Text | null } = $props();
  const app = useApp();

  let width = $state(innerWidth);
  let height = $state(0);
  let turned = $state(0);
  let isTyping = $state(false);

  // The keys run downwards in pairs, so that each introduction stands over its elimination.
  const down = $derived(keysIn(height) >= 4 ? 4 : 2);
  const pages = $derived(inRunsOf(down * keysIn(width), writing.rules));
  const said = $derived(writing.fitting ?? prompt);

  const name = (rule: string) => app.send({ type: "nameRule", rule });

  function submit({ key, isComposing, currentTarget }: KeyboardEvent & { currentTarget: HTMLInputElement }) {
    if (key === "Escape") isTyping = false;
    if (key !== "Enter" || isComposing) return;
    currentTarget.select();
    void name(currentTarget.value);
  }

  /** Typing starts a rule's name, wherever the focus is. The field is there in time to take the first letter. */
  function onkeydown(event: KeyboardEvent) {
    if (/^\S$/u.test(event.key) && isFree(event)) flushSync(() => (isTyping = true));
  }
</script>

<svelte:window {onkeydown} />

<section class="dock" aria-label="Writing">
  <p role="status">
    {#if said}<Words text={said} />{/if}
  </p>
  <div
    class="rules"
    role="toolbar"
    aria-label="Name the rule"
    style:grid-template-rows="repeat({down}, var(--target))"
    bind:clientWidth={width}
    bind:clientHeight={height}
    {@attach roving}
  >
    {#each pages[turned % pages.length] ?? [] as { face, spoken, insert } (insert)}
      <button
        class={["math outlined", { word: face.length > 2 }]}
        aria-label="{face}, {spoken}"
        onclick={() => name(insert)}
      >
        {face}
      </button>
    {/each}
  </div>
  <div class="others">
    {#if isTyping}
      <input
        class="entry"
        type="text"
        autocomplete="off"
        autocapitalize="off"
        spellcheck="false"
        aria-label="Rule"
        onkeydown={submit}
        onblur={() => setTimeout(() => (isTyping = false))}
        {@attach borrowFocus}
      />
    {:else}
      <button class="button" onclick={() => app.send({ type: "showRules" })}>Show which fit</button>
    {/if}
    {#if pages.length > 1}<button class="button" onclick={() => (turned += 1)}>More rules</button>{/if}
  </div>
</section>

<style>
  .dock {
    display: grid;
    flex: none;
    grid-template: minmax(0, 1fr) 92px / minmax(0, 1fr) 8.5rem;
    gap: 2px 8px;
    height: var(--tray);
    padding: 2px max(16px, 50% - 30rem) 8px;
    border-top: 1px solid var(--hairline);
    background: var(--panel);
  }

  p {
    grid-column: 1 / -1;
    align-self: center;
    font-weight: 600;
    line-height: 1.2;
  }

  .rules {
    display: grid;
    grid-auto-columns: minmax(var(--target), 6rem);
    grid-auto-flow: column;
    gap: 4px;
    contain: size;
  }

  .rules button {
    border-radius: 8px;
    font-size: 1.3125rem;
    line-height: 1;
  }

  .rules .word {
    font-size: 1rem;
  }

  .others {
    display: grid;
    gap: 4px;
  }

  .others .button {
    padding: 0 4px;
    color: var(--accent);
    line-height: 1.15;
    white-space: normal;
  }

  input {
    padding-block: 0;
  }

  @media (width < 700px) {
    .dock {
      grid-template-columns: minmax(0, 1fr) 4.75rem;
      column-gap: 4px;
      padding-inline: 8px;
    }

    p,
    .others .button {
      font-size: 0.875rem;
    }
  }

  @media (height < 500px) and (width >= 600px) {
    .dock {
      flex: 1;
      grid-template: auto minmax(92px, 1fr) auto / minmax(0, 1fr);
      gap: 8px;
      height: auto;
      padding: 10px 10px 6px;
      border-top: 0;
    }

    .others {
      grid-auto-flow: column;
    }
  }
</style>
