<!-- @component The open link of a chain of equalities. She taps the part to rewrite, at either end, and then the law. -->
<script lang="ts">
  import type { Calculation } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { onBack } from "../lib/back.svelte";
  import { focusFirst } from "../lib/focus";
  import Words from "../parts/Words.svelte";
  import Parts from "../tray/Parts.svelte";

  const { calculation, onleave }: { calculation: Calculation; onleave: () => void } = $props();
  const app = useApp();
  const id = $props.id();

  /** The places of the choices for the part that was tapped. */
  let places = $state.raw<number[]>([]);
  const choices = $derived(calculation.choices.filter((_, at) => places.includes(at)));
  onBack(
    () => (places = []),
    () => places.length > 0,
  );
</script>

<div class="calculation" role="group" aria-labelledby={id}>
  <div class="top">
    {#if choices[0]}
      <p {id}>Rewrite <Words text={choices[0].from} /> as</p>
      <button class="button" onclick={() => (places = [])}>Cancel</button>
    {:else}
      <p {id}>Tap the main sign of the part to rewrite.</p>
      <button class="button" data-once onclick={onleave}>Other moves</button>
    {/if}
  </div>
  {#if choices[0]}
    <div class="laws" {@attach focusFirst}>
      {#each choices as { key, to, law, closes } (key)}
        <button class={{ closes }} data-once onclick={() => app.send({ type: "choose", offer: key })}>
          <span class="to"><Words text={to} /></span>
          <span class="law">by <Words text={law} />{closes ? ", and the ends meet" : ""}</span>
        </button>
      {/each}
    </div>
  {:else}
    <div class="ends">
      {#each calculation.ends as parts, at (at)}
        <div class="end" role="group" aria-label={at === 0 ? "The upper end" : "The lower end"}>
          {#if at > 0}<span class="math sign" aria-hidden="true">= ⋯ =</span>{/if}
          <Parts {parts} takesFocus={false} onchoose={(tapped: number[]) => (places = tapped)} />
        </div>
      {/each}
    </div>
  {/if}
</div>

<style>
  .calculation {
    position: relative;
    width: 100%;
    max-width: 56rem;
    overflow-y: auto;
    overscroll-behavior: contain;
    margin: 0 auto;
  }

  .top,
  .end {
    display: flex;
    gap: 8px;
    align-items: center;
  }

  p {
    flex: 1;
    min-width: 0;
    padding-left: 4px;
    font-weight: 600;
    line-height: 1.25;
  }

  .top button {
    padding: 0 8px;
    color: var(--accent);
    font-weight: 600;
  }

  .ends,
  .laws {
    display: flex;
    flex-wrap: wrap;
    gap: 6px 10px;
  }

  .sign {
    flex: none;
    color: var(--muted);
    font-size: 1.125rem;
  }

  .laws button {
    display: grid;
    flex: 1 1 auto;
    padding: 6px 14px;
    border: 1.5px dashed var(--faded);
    background: var(--card);
  }

  .laws .closes {
    border: 1.5px solid var(--goal);
    background: var(--goal-wash);
  }

  .to {
    --math-size: 1.375rem;
  }

  .law {
    color: var(--muted);
    font-size: 0.8125rem;
  }
</style>
