<!-- @component The commonest mistake in the room. Its place is kept while there is none, so the tiles do not move. -->
<script lang="ts">
  import Icon from "../parts/Icon.svelte";
  import Words from "../parts/Words.svelte";
  import type { Board } from "./api";
  import type { Tutor } from "./tutor.svelte";

  const { tutor, board }: { tutor: Tutor; board: Board } = $props();
</script>

<section aria-label="Commonest mistake">
  {#if board.mistake}
    {const { headline, still, wentBack, student, exercise, step } = $derived(board.mistake)}
    {const question = $derived(board.exercises[exercise]?.question)}
    <div>
      <h2 class="math">{headline}</h2>
      <p class="aside">
        {#if question}<Words text={question} /> ·{/if}
        {still} still in the dead end, {wentBack} went back
      </p>
    </div>
    <button class="button primary" onclick={() => tutor.project(student, exercise, step)}>
      <Icon name="screen" />Show it, without names
    </button>
  {:else}
    <p class="aside">When students go into a dead end, the commonest mistake shows here.</p>
  {/if}
</section>

<style>
  section {
    --math-size: 1rem;
    display: flex;
    flex-wrap: wrap;
    gap: 6px 14px;
    align-items: center;
    min-height: 4.75rem;
    padding: 8px 14px;
    border: 1px solid var(--edge);
    border-radius: var(--radius);
    background: var(--card);
  }
  div {
    flex: 1 1 20rem;
    min-width: 0;
  }
  h2 {
    font-size: 1.375rem;
    line-height: 1.25;
  }
</style>
