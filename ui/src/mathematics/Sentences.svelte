<!-- @component The sentences that could come next. Choosing one makes its moves. -->
<script lang="ts">
  import type { Editor, Offer } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { isFree } from "../lib/keys";
  import Words from "../parts/Words.svelte";

  const { editor }: { editor: Editor } = $props();
  const app = useApp();
  const id = $props.id();

  const choose = ({ key }: Offer) => app.send({ type: "choose", offer: key });

  function onkeydown(event: KeyboardEvent) {
    const offer = editor.offers[Number(event.key) - 1];
    if (!offer || !isFree(event) || event.repeat) return;
    event.preventDefault();
    void choose(offer);
  }
</script>

<svelte:window {onkeydown} />

<div class="sentences" role="group" aria-labelledby={id}>
  <p {id}>
    Which sentence comes next?
    {#if editor.resource !== null}<button class="button" onclick={() => app.send({ type: "cancel" })}>
        Use any line
      </button>{/if}
  </p>
  {#each editor.offers as offer (offer.key)}
    <button class={["choice", { asks: offer.secondary }]} data-once onclick={() => choose(offer)}>
      <Words text={offer.phrase} />
    </button>
  {/each}
</div>

<style>
  .sentences {
    position: relative;
    display: grid;
    grid-auto-rows: max-content;
    grid-template-columns: repeat(auto-fit, minmax(min(22rem, 100%), 1fr));
    gap: 6px;
    align-content: start;
    width: 100%;
    max-width: 64rem;
    overflow-y: auto;
    overscroll-behavior: contain;
    margin: 0 auto;
  }

  p {
    display: flex;
    grid-column: 1 / -1;
    align-items: center;
    justify-content: space-between;
    padding-left: 4px;
    font-weight: 600;
  }

  p button {
    color: var(--accent);
  }

  .choice {
    outline-offset: -3px !important;
    padding: 6px 12px;
    border: 1.5px solid var(--edge);
    background: var(--card);
    text-align: left;
  }

  .asks {
    border-style: dashed;
    background: none;
  }
</style>
