<!-- @component The board's dialogs. Those that may be on a projector cover the tiles, which have names. -->
<script lang="ts">
  import { modal } from "../lib/modal";
  import { counted, plain } from "../lib/text";
  import Dialog from "../parts/Dialog.svelte";
  import Icon from "../parts/Icon.svelte";
  import Note from "../parts/Note.svelte";
  import Qr from "../parts/Qr.svelte";
  import Words from "../parts/Words.svelte";
  import type { Addresses, Board } from "./api";
  import Invitation from "./Invitation.svelte";
  import type { Tutor } from "./tutor.svelte";
  import { type BoardDialog, shortAddress, titleOf } from "./words";

  interface Props {
    tutor: Tutor;
    board: Board;
    addresses: Addresses;
    dialog: BoardDialog;
    onclose: () => void;
  }
  const { tutor, board, addresses, dialog, onclose }: Props = $props();

  let showsKey = $state(false);
  let isClosing = $state(false);
  const away = $derived(board.tiles.filter((tile) => tile.isAway).length);

  function sendTo(exercise: number) {
    void tutor.ask({ type: "sendTo", exercise });
    onclose();
  }

  async function closeRoom() {
    isClosing = true;
    await tutor.close();
    isClosing = false;
  }
</script>

{#if dialog === "invitation"}
  <dialog class="screen-wide large" aria-label="Join this room" {onclose} {@attach modal}>
    <button class="button icon" aria-label="Close" onclick={onclose}><Icon name="close" /></button>
    <Invitation invitation={addresses.invitation} />
  </dialog>
{:else if dialog === "send"}
  <Dialog title="Send everyone to" {onclose}>
    {#each board.exercises as { question }, at (at)}
      <button class="exercise" onclick={() => sendTo(at)}>
        <b>{titleOf(board, at)}</b> <span><Words text={question} /></span>
      </button>
    {/each}
  </Dialog>
{:else if dialog === "screens"}
  <Dialog title="Other screens" {onclose}>
    <div class="stack">
      <h3>The projector</h3>
      <p>
        Open this address on the projector’s computer. It shows how to join, or the proof that you project, and never a
        name.
      </p>
      <p class="address">{shortAddress(addresses.projector)}</p>
      <h3>The board, on your tablet</h3>
      <p>Whoever has this address sees everyone’s work, so keep it off the projector.</p>
      {#if showsKey}
        <div class="qr">
          {#if addresses.board.qr}<Qr code={addresses.board.qr} />{/if}
        </div>
        <p class="address">{addresses.board.url}</p>
      {:else}
        <button class="button outlined" onclick={() => (showsKey = true)}>Show the secret address</button>
      {/if}
    </div>
  </Dialog>
{:else}
  <Dialog title="Close the room?" width={30} {onclose}>
    <div class="stack">
      <p>
        Everyone’s work is handed in, and the gradebook opens. The room’s computer keeps the hand-ins in this folder:
      </p>
      <p class="address aside">{addresses.folder}</p>
      {#if away > 0}
        <Note
          urgent={false}
          message={plain(
            `Out of contact: ${counted(away, "tablet")}. Work that was done there with no connection will not be handed in.`,
          )}
        />
      {/if}
    </div>
    {#snippet footer()}
      <div class="buttons">
        <button class="button" onclick={onclose}>Keep it open</button>
        <button class="button primary" disabled={isClosing} onclick={closeRoom}>Close and mark</button>
      </div>
    {/snippet}
  </Dialog>
{/if}

<style>
  .large[open] {
    padding: 8px 14px 2vh;
  }
  .large .button {
    align-self: end;
  }
  .exercise {
    --math-size: 1.125rem;
    display: flex;
    flex-wrap: wrap;
    gap: 0 14px;
    align-items: baseline;
    width: 100%;
    padding: 10px 0;
    border-top: 1px solid var(--hairline);
    border-radius: 0;
    text-align: left;
    overflow-wrap: anywhere;
  }
  h3,
  b {
    font-weight: 650;
  }
  .address {
    padding: 10px 12px;
    border-radius: var(--radius);
    background: var(--panel);
    font-weight: 600;
    overflow-wrap: anywhere;
    -webkit-user-select: text;
    user-select: text;
  }
  .qr {
    position: relative;
    height: 13rem;
  }
</style>
