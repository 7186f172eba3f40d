<script lang="ts">
  import type { Player } from "../lib/api";
  import Icon from "../parts/Icon.svelte";
  import type { Playback } from "./playback.svelte";

  const { player, playback }: { player: Player; playback: Playback } = $props();
  const { frame, lastFrame } = $derived(player);

  /** With more steps than this, their dots would run together. */
  const MOST_DOTS = 30;
  const position = $derived(`Step ${frame} of ${lastFrame}`);
  const share = (step: number) => `${(100 * step) / Math.max(lastFrame, 1)}%`;
</script>

<div class="controls">
  <button
    class="button icon outlined previous"
    aria-label="Previous step"
    aria-disabled={frame === 0}
    onclick={() => playback.step(-1)}
  >
    <Icon name="back" />
  </button>
  <button
    class="button icon primary"
    aria-label={playback.isPlaying ? "Pause" : "Play"}
    onclick={() => playback.toggle()}
  >
    <Icon name={playback.isPlaying ? "pause" : frame === lastFrame && frame > 0 ? "again" : "play"} />
  </button>
  <button
    class="button icon outlined next"
    aria-label="Next step"
    aria-disabled={frame === lastFrame}
    onclick={() => playback.step(1)}
  >
    <Icon name="next" />
  </button>
  <div class="scrubber">
    <input
      type="range"
      min="0"
      max={lastFrame}
      value={frame}
      aria-label="Step"
      aria-valuetext={position}
      oninput={({ currentTarget }) => playback.show(currentTarget.valueAsNumber)}
    />
    <div class="track">
      <div class="played" style:width={share(frame)}></div>
      {#each { length: lastFrame <= MOST_DOTS ? lastFrame + 1 : 0 }, step (step)}
        <span class={{ reached: step <= frame }} style:left={share(step)}></span>
      {/each}
      <span class="thumb reached" style:left={share(frame)}></span>
    </div>
  </div>
  <p class="position" style:--width="{2 * String(lastFrame).length + 7}ch">{position}</p>
  <button class="button speed" aria-label="Speed {playback.speed}×" onclick={() => playback.changeSpeed()}>
    {playback.speed}×
  </button>
</div>

<style>
  .controls {
    display: grid;
    grid-template: "previous play next scrubber position speed" / auto auto auto 1fr auto auto;
    gap: 0 8px;
    align-items: center;
    padding: 2px 20px 10px;
  }

  .icon {
    width: 48px;
    height: 48px;
    border-radius: 50%;
    font-size: 1.125rem;
  }

  .previous {
    grid-area: previous;
  }

  .primary {
    grid-area: play;
    width: 56px;
    height: 56px;
    font-size: 1.25rem;
  }

  .next {
    grid-area: next;
  }

  .scrubber {
    position: relative;
    grid-area: scrubber;
    height: var(--target);
    margin: 0 8px;
  }

  /* The real slider takes the finger and the keys; the track under it is what is seen. */
  input {
    display: block;
    width: 100%;
    height: 100%;
    opacity: 0;
    cursor: pointer;
    touch-action: none;
    appearance: none;
  }

  input::-webkit-slider-thumb {
    width: 26px;
    height: var(--target);
    appearance: none;
  }

  .track {
    position: absolute;
    inset: 20px 13px;
    background: var(--edge);
    pointer-events: none;
  }

  .played {
    height: 100%;
    background: var(--accent);
  }

  span {
    position: absolute;
    top: 50%;
    width: 10px;
    aspect-ratio: 1;
    border-radius: 50%;
    background: var(--faded);
    translate: -50% -50%;
  }

  .reached {
    background: var(--accent);
  }

  .thumb {
    width: 26px;
  }

  :global(.keys-in-use) input:focus + .track .thumb {
    outline: 2px solid var(--accent);
    outline-offset: 2px;
  }

  .position {
    grid-area: position;
    color: var(--muted);
    font-variant-numeric: tabular-nums;
    min-width: var(--width);
    text-align: right;
  }

  .speed {
    grid-area: speed;
    justify-self: end;
    width: 56px;
  }

  @container (width < 700px) {
    .controls {
      grid-template:
        "scrubber scrubber scrubber scrubber scrubber" "position previous play next speed" / minmax(0, 1fr)
        auto auto auto minmax(0, 1fr);
      padding: 0 12px 8px;
    }

    .scrubber {
      margin: 0;
    }

    .speed {
      width: var(--target);
    }

    .position {
      min-width: 0;
      font-size: 0.8125rem;
      text-align: left;
    }
  }
</style>
