<!-- @component A link and its QR code, which put the open proof, exercise or set on every tablet in a room. -->
<script lang="ts">
  import type { Link, Screen, Text } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { messageOf } from "../lib/text";
  import { useView } from "../lib/view.svelte";
  import Dialog from "./Dialog.svelte";
  import Note from "./Note.svelte";
  import Qr from "./Qr.svelte";

  const { screen }: { screen: Screen["type"] } = $props();
  const app = useApp();
  const view = useView();

  const REMEMBERED = "web app's address";

  let demonstration = $derived(screen === "player");
  const hasProof = $derived(screen === "editor" || screen === "player");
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

<Dialog title="Pass it on" width={44} onclose={() => (view.dialog = null)}>
  <div class="link">
    <div class="stack">
      <div class="segments" role="group" aria-label="What the link carries" hidden={!hasProof}>
        {#each [false, true] as whole (whole)}
          <button
            class="button outlined"
            aria-pressed={demonstration === whole}
            onclick={() => (demonstration = whole)}
          >
            {whole ? "Demonstration" : "Exercise"}
          </button>
        {/each}
      </div>
      <p class="aside">
        {#if screen === "set"}The whole set, as students get it.
        {:else if demonstration}Every step with its caption, to play.
        {:else}The exercise with its rules and terms, to be done.{/if}
      </p>
      {#if failure}<Note message={failure} urgent={false} />{/if}
    </div>
    <div class="code">
      {#if link?.code}
        <Qr code={link.code} />
      {:else if link}
        <p>This is too long for a QR code. Copy the link, or pass on a file.</p>
      {:else if !failure && !address.trim()}
        <p>The link opens the planner’s web app. Type the address at which your department keeps it.</p>
      {/if}
    </div>
  </div>
  {#snippet footer()}
    <div class="row">
      {#if app.platform.address}
        <input class="entry" aria-label="Link" readonly value={link?.url ?? ""} />
      {:else}
        <input
          class="entry"
          type="url"
          aria-label="The web app’s address"
          placeholder="https://"
          bind:value={address}
        />
      {/if}
      <!-- A plain HTTP page has no clipboard. -->
      {#if "clipboard" in navigator}<button
          class="button primary"
          disabled={!link}
          onclick={() => link && copy(link.url)}
        >
          <span aria-live="polite">{copied === link?.url ? "Copied" : "Copy link"}</span>
        </button>{:else if !app.platform.address}<input
          class="entry"
          aria-label="Link"
          readonly
          value={link?.url ?? ""}
        />{/if}
    </div>
  {/snippet}
</Dialog>

<style>
  .link {
    display: grid;
    gap: 10px 20px;
  }

  [hidden] {
    display: none;
  }

  .code {
    position: relative;
    display: grid;
    place-items: center;
    height: min(41rem, 100vw - 28px, 100dvh - 17rem);
    text-align: center;
  }

  .row {
    display: flex;
    gap: 8px;
  }

  .primary {
    min-width: 7rem;
  }

  @media (height < 500px) {
    .link {
      grid-template-columns: 1fr 1fr;
    }

    .code {
      height: calc(100dvh - 11rem);
    }
  }
</style>
