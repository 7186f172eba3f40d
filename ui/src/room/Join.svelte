<!-- @component The way into a room. A student who has been here before goes straight through to her own work. -->
<script lang="ts">
  import { onMount } from "svelte";
  import type { RoomSet } from "../lib/api";
  import { recall, remember } from "../lib/stored";
  import { plain } from "../lib/text";
  import Note from "../parts/Note.svelte";
  import type { Caller, Refusal } from "./calls";

  const { call, onenter }: { call: Caller; onenter: (entered: RoomSet) => void } = $props();

  /** What she was given when she last entered, without her work. With it she can go on while the host is away. */
  const GIVEN = "given";
  const earlier = recall(GIVEN) as RoomSet | undefined;
  const inAddress = /\w*$/.exec(location.pathname.replace(/%20|-/g, ""))?.[0] ?? "";
  let code = $state(inAddress.toUpperCase());
  let name = $state("");
  let asksForCode = $state(!inAddress);
  let hasJoined = $state(earlier !== undefined);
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
      const entered = await call("enter", null, { patience: earlier ? 4000 : undefined });
      remember(GIVEN, { ...entered, work: [] });
      onenter(entered);
    } catch (refusal) {
      failure = refusal as Refusal;
      if (earlier && hasJoined) return onenter(earlier);
      asksForCode = true;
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
      <button class="button primary" aria-disabled={isBusy}>{hasJoined ? "Try again" : "Join"}</button>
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
