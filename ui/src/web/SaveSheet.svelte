<!-- @component Names a file and hands it over. A browser shares only straight after a tap, so the file is made first. -->
<script lang="ts">
  import { untrack } from "svelte";
  import { plain } from "../lib/text";
  import Dialog from "../parts/Dialog.svelte";
  import Note from "../parts/Note.svelte";
  import { download, type Offer } from "./files.svelte";
  import { canShare, downloadsFail } from "./handing-over";

  const { offer }: { offer: Offer } = $props();

  let stem = $state(untrack(() => offer.stem));
  let failure = $state("");
  const file = $derived(offer.named(stem));
  const mayShare = $derived(canShare(file));
  const mustShare = $derived(mayShare && downloadsFail());

  async function onsubmit(event: SubmitEvent) {
    event.preventDefault();
    if (mustShare) return share();
    download(file);
    offer.settle({ downloaded: file.name });
  }

  async function share() {
    try {
      await navigator.share({ files: [file] });
      offer.settle({ shared: file.name });
    } catch (error) {
      const wasCancelled = error instanceof DOMException && error.name === "AbortError";
      if (wasCancelled) failure = "";
      else if (mustShare) failure = "The file could not be shared, so it is not saved. Try again.";
      else failure = "This browser could not share the file. Download it instead.";
    }
  }
</script>

<Dialog title="Save a file" width={28} onclose={() => offer.settle("refused")}>
  <form id="save-file" class="stack" {onsubmit}>
    <label class="label" for="file-name">Name</label>
    <div class="name">
      <input id="file-name" class="entry" autocomplete="off" autocapitalize="off" bind:value={stem} />
      <span>.{offer.extension}</span>
    </div>
    {#if mustShare}<p class="aside">To keep it on this device, tap Share and then Save to Files.</p>{/if}
    {#if failure}<Note message={plain(failure)} />{/if}
  </form>
  {#snippet footer()}
    <div class="buttons">
      <button class="button" onclick={() => offer.settle("refused")}>Cancel</button>
      {#if mayShare && !mustShare}<button class="button outlined" onclick={share}>Share…</button>{/if}
      <!-- svelte-ignore a11y_autofocus (in the field, the focus would bring up a tablet's keyboard) -->
      <button class="button primary" form="save-file" autofocus>{mustShare ? "Share…" : "Download"}</button>
    </div>
  {/snippet}
</Dialog>

<style>
  .name {
    display: flex;
    gap: 6px;
    align-items: center;
  }

  .buttons {
    justify-content: flex-end;
  }
</style>
