<!-- @component The way into a room. A student who has been here before goes straight through. -->
<script lang="ts">
  import { onMount } from "svelte";
  import { recall, remember } from "../lib/stored";
  import { plain } from "../lib/text";
  import Note from "../parts/Note.svelte";
  import type { Entered } from "./api";
  import { type Caller, type Refusal, SHUT_OUT, UNKNOWN_KEY } from "./calls";

  interface Props {
    call: Caller;
    onenter: (entered: Entered) => void;
    /** Makes way for another student. */
    onleave: () => void;
  }
  const { call, onenter, onleave }: Props = $props();

  const JOINED = "joined";
  const inAddress = /\w*$/.exec(location.pathname.replace(/%20|-/g, ""))?.[0] ?? "";
  let code = $state(inAddress.toUpperCase());
  let name = $state("");
  let asksForCode = $state(!inAddress);
  let hasJoined = $state(recall(JOINED) === true);
  let isBusy = $state(false);
  let failure = $state.raw<Refusal | null>(null);

  onMount(() => void (hasJoined && enter()));

  async function enter(event?: Event) {
    event?.preventDefault();
    if (isBusy) return;
    isBusy = true;
    try {
      if (!hasJoined) await call("join", { code, name });
      hasJoined = true;
      remember(JOINED, true);
      onenter(await call("enter", null));
    } catch (refusal) {
      failure = refusal as Refusal;
      asksForCode = true;
      if (failure.status === UNKNOWN_KEY) hasJoined = false;
    }
    isBusy = false;
  }
</script>

<main>
  {#if !hasJoined || failure}
    <form class="stack" onsubmit={enter}>
      <h1 class="math">Join the tutorial</h1>
      {#if !hasJoined}
        {#if asksForCode}
          <label>
            <span class="label">The room’s code</span>
            <input
              class="entry"
              required
              maxlength="20"
              autocomplete="off"
              autocapitalize="characters"
              spellcheck="false"
              bind:value={code}
            />
          </label>
        {/if}
        <label>
          <span class="label">Your name, if you like</span>
          <input class="entry" maxlength="40" autocomplete="off" bind:value={name} />
        </label>
        <p>
          Your tutor sees your work as you do it, and keeps a copy. Your tutor may also show it to the room, without
          your name.
        </p>
      {/if}
      {#if failure}<Note message={plain(failure.message)} />{/if}
      {#if hasJoined && failure?.status === SHUT_OUT}
        <button type="button" class="button outlined" onclick={onleave}>Join as someone else</button>
      {:else}
        <button class="button primary" aria-disabled={isBusy}>{hasJoined ? "Try again" : "Join"}</button>
      {/if}
    </form>
  {/if}
</main>

<style>
  main {
    display: flex;
    height: 100%;
    padding: 20px;
    overflow-y: auto;
  }
  form {
    gap: 16px;
    width: 24rem;
    max-width: 100%;
    margin: auto;
  }
  h1 {
    font-size: 2rem;
  }
</style>
