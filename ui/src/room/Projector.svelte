<!-- @component A page for the room's projector. It shows how to join, or what the tutor shows, and is sent no name. -->
<script lang="ts">
  import { untrack } from "svelte";
  import { plain } from "../lib/text";
  import Icon from "../parts/Icon.svelte";
  import Note from "../parts/Note.svelte";
  import type { Caller } from "./calls";
  import Invitation from "./Invitation.svelte";
  import { Listener } from "./listener.svelte";
  import Shown from "./Shown.svelte";

  const { call }: { call: Caller } = $props();
  const listener = new Listener(
    untrack(() => call),
    "projector",
  );
  const { news, failure } = $derived(listener);

  const toggleFullScreen = () =>
    document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen();
</script>

{#snippet fullScreen()}
  {#if document.fullscreenEnabled}
    <button class="button icon" aria-label="Full screen" onclick={toggleFullScreen}><Icon name="fullScreen" /></button>
  {/if}
{/snippet}

<main>
  {#if failure && !news?.isClosed}<Note message={plain(failure.message)} />{/if}
  {#if news?.isClosed}
    <h1 class="math closed">The room has closed.</h1>
  {:else if news?.shown}
    <Shown player={news.shown} onresize={(width: number) => listener.resize(width)}>{@render fullScreen()}</Shown>
  {:else if news?.invitation}
    <div class="top">
      <h1 class="math one-line">{news.invitation.title || "Join the tutorial"}</h1>
      {@render fullScreen()}
    </div>
    <Invitation invitation={news.invitation} />
  {/if}
</main>

<style>
  main {
    display: flex;
    flex-direction: column;
    height: 100%;
  }
  .top {
    display: flex;
    align-items: center;
    padding: 4px 8px 4px 52px;
  }
  .top ~ :global(.invitation) {
    margin: 0 14px 2vh;
  }
  h1 {
    flex: 1;
    font-size: clamp(1.25rem, 5vmin, 3.5rem);
    text-align: center;
  }
  .closed {
    flex: none;
    margin: auto;
  }
</style>
