<!-- @component Stays above the tutor's own work while a room is open. Her screen may be projected, so it names nobody. -->
<script lang="ts">
  import Icon from "../parts/Icon.svelte";
  import type { Tutor } from "./tutor.svelte";

  const { tutor }: { tutor: Tutor } = $props();
  const asking = $derived(tutor.board?.tiles.filter((tile) => tile.state === "help").length ?? 0);
  const isFollowed = $derived(tutor.board?.isFollowed ?? false);
</script>

<aside aria-label="Room">
  {#if tutor.isOpen}
    <button class="button" onclick={() => (tutor.isAtBoard = true)}>
      <Icon name="people" />Board
      {#if asking > 0}<span class="asking">
          <Icon name="hand" />{asking}<span class="unseen">asking for help</span>
        </span>{/if}
    </button>
    <p role="status" class="one-line">{tutor.board?.isClosed ? "The room has closed." : tutor.failure}</p>
    {#if !tutor.board?.isClosed}
      <button
        class="button outlined"
        aria-pressed={tutor.isProjecting}
        data-once
        onclick={() => tutor.setProjecting(!tutor.isProjecting)}
      >
        <Icon name="screen" />Projector
      </button>
      <button
        class="button outlined"
        aria-pressed={isFollowed}
        data-once
        onclick={() => tutor.setFollowed(!isFollowed)}
      >
        All follow
      </button>
    {/if}
  {:else}
    <p>The room for “{tutor.unclosed || "Untitled set"}” was not closed.</p>
    <button class="button" onclick={() => (tutor.unclosed = null)}>Not now</button>
    <button class="button primary" onclick={() => tutor.open(true)}>Open it again</button>
  {/if}
</aside>

<style>
  aside {
    display: flex;
    flex: none;
    gap: 4px;
    align-items: center;
    padding: 2px 4px;
    background: var(--accent-wash);
  }
  p {
    flex: 1;
    min-width: 0;
    padding-left: 8px;
    overflow-wrap: anywhere;
  }
  .asking {
    display: flex;
    align-items: center;
    color: var(--accent);
    font-weight: 650;
  }
  @media (width < 700px) {
    .button {
      padding: 0 6px;
    }
    p {
      padding: 0;
    }
  }
</style>
