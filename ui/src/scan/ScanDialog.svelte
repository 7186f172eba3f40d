<!-- @component Opens the exercise or demonstration that a QR code or a pasted link carries. The link is never fetched. -->
<script lang="ts">
  import type { Text } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { messageOf, plain } from "../lib/text";
  import Dialog from "../parts/Dialog.svelte";
  import Note from "../parts/Note.svelte";
  import { scan } from "./camera";

  const { onclose }: { onclose: () => void } = $props();
  const app = useApp();

  const OTHER_CODE = "That code is not one of the planner’s: it holds no exercise or demonstration.";
  const OTHER_LINK = "That link holds no exercise or demonstration. Check that you copied all of it, with its #.";

  const ROOM = /\/[A-Z]{3}\d{3}$/i;
  const IN_BROWSER =
    "That is a tutorial room. Scan it with your device’s own camera, or type its address into a browser.";

  let isScanning = $state(false);
  let pasted = $state("");
  let failure = $state.raw<Text | null>(null);

  async function open(link: string, ifNotOurs: string): Promise<void> {
    const fragment = /#.*/s.exec(link.trim())?.[0];
    try {
      const screen = fragment ? await app.platform.openLink(fragment) : null;
      if (screen) await app.enter(Promise.resolve(screen));
      else failure = plain(ROOM.test(link.trim()) ? IN_BROWSER : ifNotOurs);
    } catch (error) {
      failure = messageOf(error);
    }
  }

  function scanWith(video: HTMLVideoElement): () => void {
    const scanning = new AbortController();
    scan(video, scanning.signal, (code) => open(code, OTHER_CODE)).catch((error: unknown) => {
      if (!scanning.signal.aborted) [isScanning, failure] = [false, messageOf(error)];
    });
    return () => scanning.abort();
  }

  function onsubmit(event: SubmitEvent) {
    event.preventDefault();
    void open(pasted, OTHER_LINK);
  }
</script>

<Dialog title="Scan or paste" width={36} {onclose}>
  <form class="stack" {onsubmit}>
    <div class="finder">
      {#if isScanning}
        <video aria-hidden="true" muted playsinline {@attach scanWith}></video>
        <p role="status">Point the camera at the QR code.</p>
      {:else}
        <!-- svelte-ignore a11y_autofocus (in the field, the focus would bring up a tablet's keyboard) -->
        <button type="button" class="button primary" autofocus onclick={() => ([isScanning, failure] = [true, null])}>
          Scan a QR code
        </button>
      {/if}
    </div>
    {#if failure}<Note message={failure} />{/if}
    <label class="label" for="pasted-link">Or paste a link</label>
    <div class="across">
      <input
        id="pasted-link"
        class="entry"
        inputmode="url"
        autocomplete="off"
        autocapitalize="off"
        bind:value={pasted}
      />
      <button class="button outlined" disabled={!pasted.trim()}>Open</button>
    </div>
  </form>
</Dialog>

<style>
  .across {
    display: flex;
    gap: 8px;
    align-items: center;
    justify-content: space-between;
  }

  .finder {
    position: relative;
    display: grid;
    place-items: center;
    height: min(22rem, 40vh);
    overflow: hidden;
    border-radius: var(--radius);
    background: var(--panel);
  }

  video {
    position: absolute;
    width: 100%;
    height: 100%;
    object-fit: cover;
  }

  .finder p {
    position: absolute;
    bottom: 10px;
    padding: 4px 12px;
    border-radius: var(--radius);
    background: var(--paper);
  }
</style>
