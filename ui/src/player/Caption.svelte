<!-- @component The step's rule, then its caption. Its height is fixed, since the size of the proof depends on it. -->
<script lang="ts">
  import type { Player } from "../lib/api";
  import { watch } from "../lib/watch.svelte";
  import Icon from "../parts/Icon.svelte";
  import Words from "../parts/Words.svelte";

  const { player, isLeadingIn }: { player: Player; isLeadingIn: boolean } = $props();

  let box: HTMLElement;
  let width = $state(0);

  const namesRule = $derived(player.rule !== null && player.caption.spoken.startsWith(player.rule.spoken));

  watch(() => [player.caption, isLeadingIn, width], shrinkToFit);

  function shrinkToFit() {
    for (let scale = 1; scale > 0.45; scale -= 0.1) {
      box.style.setProperty("--scale", String(scale));
      if (box.scrollHeight <= box.clientHeight) break;
    }
  }
</script>

<div class="caption" bind:this={box} bind:clientWidth={width}>
  <div class="middle">
    {#if player.rule && (isLeadingIn || !namesRule)}
      <p class="rule {player.kind}">
        <span class="math"><Words text={player.rule} /></span>
        {#if player.kind}<span class="kind">{player.kind}</span>{/if}
      </p>
    {/if}
    {#if !isLeadingIn}
      <p class="text math"><Words text={player.caption} /></p>
      {#if player.progress.status === "complete"}<p class="proved"><Icon name="check" />Proved</p>{/if}
    {/if}
  </div>
</div>

<style>
  .caption {
    --math-size: 1em;
    display: flex;
    flex: none;
    height: 2.9em;
    padding: 0 24px;
    overflow-y: auto;
    font-size: clamp(1.25rem, 3.2vmin, 2.25rem);
    line-height: 1.25;
  }

  .middle {
    display: flex;
    gap: 0.7em;
    align-items: center;
    margin: auto;
  }

  .rule {
    display: flex;
    flex: none;
    gap: 0.4em;
    align-items: baseline;
    padding: 0.2em 0.5em;
    border: 2px solid var(--edge);
    border-radius: var(--radius);
  }

  .automatic {
    border-color: var(--goal);
  }

  .choice {
    border: 2px dashed var(--muted);
  }

  .kind {
    color: var(--muted);
    font-size: 0.55em;
  }

  .text {
    font-size: calc(var(--scale, 1) * 1em);
  }

  .proved {
    display: flex;
    gap: 0.2em;
    align-items: center;
    color: var(--goal);
    font-size: 0.75em;
    font-weight: 600;
  }

  @media (orientation: portrait) {
    .caption {
      height: 4.2em;
    }
  }
</style>
