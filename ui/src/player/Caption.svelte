<!-- @component The step's rule, then its caption. Its height is fixed, since the size of the proof depends on it. -->
<script lang="ts">
  import type { Player } from "../lib/api";
  import { watch } from "../lib/watch.svelte";
  import Icon from "../parts/Icon.svelte";
  import Words from "../parts/Words.svelte";

  const { player, isLeadingIn }: { player: Player; isLeadingIn: boolean } = $props();

  let box: HTMLElement;
  let width = $state(0);
  let height = $state(0);

  const namesRule = $derived(player.rule !== null && player.caption.spoken.startsWith(player.rule.spoken));

  /** In px. A caption that is still too long at this size scrolls. */
  const SMALLEST = 16;

  watch(() => [player.caption, isLeadingIn, width, height], shrinkToFit);

  function shrinkToFit() {
    box.scrollTop = 0;
    for (let size = parseFloat(getComputedStyle(box).fontSize); size >= SMALLEST; size -= 1.5) {
      box.style.setProperty("--fitted", `${size}px`);
      if (box.scrollHeight <= box.clientHeight) break;
    }
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls) -->
<section
  class="caption"
  aria-label="Caption"
  tabindex="0"
  bind:this={box}
  bind:offsetWidth={width}
  bind:offsetHeight={height}
>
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
</section>

<style>
  .caption {
    --math-size: 1em;
    display: flex;
    flex: none;
    height: calc(2.6em + 16px);
    padding: 10px 24px 4px;
    overflow-y: auto;
    outline-offset: -3px !important;
    font-size: clamp(1.25rem, 3.6vmin, 2.25rem);
    line-height: 1.25;
  }

  .middle {
    display: flex;
    gap: 0.2em 0.7em;
    align-items: center;
    min-width: 0;
    margin: auto;
    font-size: var(--fitted);
  }

  .rule {
    display: flex;
    flex: none;
    gap: 0.4em;
    align-items: baseline;
    padding: 0.15em 0.55em;
    border: 1px solid var(--edge);
    border-radius: var(--radius);
    background: var(--card);
  }

  .automatic {
    border-color: transparent;
    background: var(--goal);
    color: var(--on-accent);
  }

  .choice {
    border: 1px dashed var(--muted);
  }

  .kind {
    font-size: max(13px, 0.55em);
  }

  .text {
    position: relative;
    min-width: 0;
    white-space: pre-line;
  }

  .proved {
    display: flex;
    flex: none;
    gap: 0.2em;
    align-items: center;
    color: var(--goal);
    font-size: max(15px, 0.75em);
    font-weight: 600;
  }

  @media (orientation: portrait) {
    .caption {
      height: calc(4.4em + 16px);
    }
  }

  @media (height < 500px) {
    .caption {
      flex: 1;
      height: auto;
    }
  }

  @container (width < 700px) {
    .caption {
      padding-inline: 14px;
    }

    .middle {
      flex-direction: column;
      text-align: center;
    }
  }
</style>
