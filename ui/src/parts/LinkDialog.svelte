<!-- @component A link and its QR code, which put the open proof on every tablet in a room. -->
<script lang="ts">
  import type { Link, Text } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { messageOf } from "../lib/text";
  import { useView } from "../lib/view.svelte";
  import Icon from "./Icon.svelte";
  import Note from "./Note.svelte";

  const props: { isPlaying: boolean } = $props();
  const app = useApp();
  const view = useView();

  const REMEMBERED = "web app's address";
  /** The light modules that a reader needs round a code. */
  const QUIET = 4;

  let dialog: HTMLDialogElement;
  $effect(() => dialog.showModal());

  let demonstration = $derived(props.isPlaying);
  let address = $state(app.platform.address ?? localStorage.getItem(REMEMBERED) ?? "");
  let link = $state.raw<Link | null>(null);
  let failure = $state.raw<Text | null>(null);
  let copied = $state("");

  $effect(() => void make(address, demonstration));

  async function make(address: string, demonstration: boolean) {
    const reply = await app.guard(app.platform.request({ type: "link", address, demonstration }));
    link = reply?.type === "link" ? reply.link : null;
    failure = reply?.type === "refused" && address.trim() ? reply.message : null;
    if (link && !app.platform.address) localStorage.setItem(REMEMBERED, address);
  }

  async function copy(url: string) {
    try {
      await navigator.clipboard.writeText(url);
      copied = url;
    } catch (error) {
      failure = messageOf(error);
    }
  }
</script>

<dialog class="modal" bind:this={dialog} aria-labelledby="link-title" onclose={() => (view.showsLink = false)}>
  <div class="row">
    <h2 id="link-title" class="math">Pass it on</h2>
    <button class="button icon" aria-label="Close" onclick={() => dialog.close()}><Icon name="close" /></button>
  </div>
  <div class="row">
    <div class="buttons" role="group" aria-label="What the link carries">
      {#each [false, true] as whole (whole)}
        <button class="button outlined" aria-pressed={demonstration === whole} onclick={() => (demonstration = whole)}>
          {whole ? "Demonstration" : "Exercise"}
        </button>
      {/each}
    </div>
    <p class="aside">
      {demonstration ? "Every step with its caption, to play." : "The sequent with its rules and axioms, to prove."}
    </p>
  </div>
  <div class="code">
    {#if link?.code}
      {const side = $derived(link.code.size + 2 * QUIET)}
      <svg role="img" aria-label="QR code" viewBox="{-QUIET} {-QUIET} {side} {side}" shape-rendering="crispEdges">
        <rect x={-QUIET} y={-QUIET} width={side} height={side} fill="#fff" />
        <path d={link.code.path} fill="#000" />
      </svg>
    {:else if link}
      <p>This is too long for a QR code. Copy the link, or pass on a file.</p>
    {:else if !failure && !address.trim()}
      <p>The link opens the planner’s web app. Type the address at which your department keeps it.</p>
    {/if}
  </div>
  {#if failure}<Note message={failure} urgent={false} />{/if}
  <div class="row">
    {#if app.platform.address}
      <input class="entry" aria-label="Link" readonly value={link?.url ?? ""} />
    {:else}
      <input class="entry" type="url" aria-label="The web app’s address" placeholder="https://" bind:value={address} />
    {/if}
    <button class="button primary" disabled={!link} onclick={() => link && copy(link.url)}>
      <span aria-live="polite">{copied === link?.url ? "Copied" : "Copy link"}</span>
    </button>
  </div>
</dialog>

<style>
  dialog[open] {
    display: flex;
    flex-direction: column;
    gap: 10px;
    width: min(44rem, 100% - 32px);
    height: 58rem;
  }

  .row {
    display: flex;
    gap: 12px;
    align-items: center;
    justify-content: space-between;
  }

  .row .buttons {
    flex: none;
  }

  .code {
    position: relative;
    display: grid;
    flex: 1;
    place-items: center;
    text-align: center;
  }

  svg {
    position: absolute;
    width: 100%;
    height: 100%;
  }

  .primary {
    min-width: 7rem;
  }
</style>
