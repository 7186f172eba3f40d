<!-- @component Makes the student's hand-in. It asks for her name the first time. -->
<script lang="ts">
  import type { SetView, Text } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { useView } from "../lib/view.svelte";
  import Dialog from "../parts/Dialog.svelte";
  import Note from "../parts/Note.svelte";
  import type { Errand } from "./errand.svelte";

  const { set, errand }: { set: SetView; errand: Errand } = $props();
  const app = useApp();
  const view = useView();

  const known = $derived(set.student ?? view.student);
  let typed = $state<string | null>(null);
  let refusal = $state.raw<Text>();

  /** As the clock on the wall shows it, which is how a due date is written. */
  function now(): string {
    const date = new Date();
    return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 19);
  }

  async function handIn(name: string) {
    refusal = (await app.attempt({ type: "inSet", request: { type: "sign", name, time: now() } }))?.message;
    typed = refusal ? name : null;
    if (refusal) return;
    view.student = name.trim();
    await errand.save({ type: "handIn" }, "That one file has all your work. Check that it was saved, and hand it in.");
  }

  function onsubmit(event: SubmitEvent) {
    event.preventDefault();
    void handIn(typed ?? "");
  }
</script>

<div class="buttons">
  {#if known && set.tally.begun > 0}
    <button class="button name" onclick={() => (typed = "")}><span class="one-line">Not {known}?</span></button>
  {/if}
  <button
    class={["button", set.tally.proved === set.tally.total ? "primary" : "outlined"]}
    disabled={set.tally.begun === 0}
    onclick={() => (known ? handIn(known) : (typed = ""))}
  >
    Hand in…
  </button>
</div>
{#if typed !== null}
  <Dialog title="Whose work is this?" width={26} onclose={() => ([typed, refusal] = [null, undefined])}>
    <form class="stack" {onsubmit}>
      <label>
        <span class="label">Your full name</span>
        <input class="entry" type="text" autocomplete="off" maxlength="100" bind:value={typed} />
      </label>
      {#if known}
        <p class="aside">
          This changes the name on the work that is here. If that work is not yours, ask your tutor to choose Next
          student.
        </p>
      {/if}
      {#if refusal}<Note message={refusal} />{/if}
      <button class="button primary">Put my name on it</button>
    </form>
  </Dialog>
{/if}

<style>
  .buttons {
    max-width: 100%;
  }

  .name {
    max-width: min(14rem, 100%);
    color: var(--accent);
  }
</style>
