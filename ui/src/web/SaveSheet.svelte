<!-- @component Names a file and hands it over. A browser shares only straight after a tap, so the file is made first. -->
<script lang="ts">
  import { untrack } from "svelte";
  import type { Outcome } from "../lib/api";
  import { download, type Offer } from "./files.svelte";
  import { canShare, downloadsFail } from "./handing-over";

  const { offer }: { offer: Offer } = $props();
  let dialog: HTMLDialogElement;
  $effect(() => dialog.showModal());

  let stem = $state(untrack(() => offer.stem));
  let outcome: Outcome = "refused";
  let failure = $state("");
  const file = $derived(offer.named(stem));
  const mayShare = $derived(canShare(file));
  const mustShare = $derived(mayShare && downloadsFail());

  async function onsubmit(event: SubmitEvent) {
    event.preventDefault();
    if (mustShare) return share();
    download(file);
    outcome = { downloaded: file.name };
    dialog.close();
  }

  async function share() {
    try {
      await navigator.share({ files: [file] });
      outcome = { shared: file.name };
      dialog.close();
    } catch (error) {
      const wasCancelled = error instanceof DOMException && error.name === "AbortError";
      if (wasCancelled) failure = "";
      else if (mustShare) failure = "The file could not be shared, so it is not saved. Try again.";
      else failure = "This browser could not share the file. Download it instead.";
    }
  }
</script>

<dialog
  class="modal"
  bind:this={dialog}
  aria-labelledby="save-title"
  onclose={() => offer.settle(outcome)}
  onkeydown={(event) => event.stopPropagation()}
>
  <form class="stack" {onsubmit}>
    <h2 id="save-title" class="math">Save a file</h2>
    <label class="label" for="file-name">Name</label>
    <div class="name">
      <input id="file-name" class="entry" autocomplete="off" autocapitalize="off" bind:value={stem} />
      <span>.{offer.extension}</span>
    </div>
    {#if mustShare}<p class="aside">To keep it on this device, tap Share and then Save to Files.</p>{/if}
    {#if failure}<p role="alert">{failure}</p>{/if}
    <div class="buttons">
      <button type="button" class="button" onclick={() => dialog.close()}>Cancel</button>
      {#if mayShare && !mustShare}<button type="button" class="button outlined" onclick={share}>Share…</button>{/if}
      <!-- svelte-ignore a11y_autofocus (in the field, the focus would bring up a tablet's keyboard) -->
      <button class="button primary" autofocus>{mustShare ? "Share…" : "Download"}</button>
    </div>
  </form>
</dialog>

<style>
  dialog {
    width: min(28rem, 100% - 32px);
  }

  .name {
    display: flex;
    gap: 6px;
    align-items: center;
  }

  .buttons {
    justify-content: flex-end;
    margin-top: 10px;
  }

  [role="alert"] {
    color: var(--warning);
  }
</style>
