<!-- @component Beside the tiles: whom to visit, how to join, and where everyone is. -->
<script lang="ts">
  import { plain } from "../lib/text";
  import Icon from "../parts/Icon.svelte";
  import Note from "../parts/Note.svelte";
  import type { Addresses, Board } from "./api";
  import Invitation from "./Invitation.svelte";
  import { shortAddress, titleOf } from "./words";

  const { board, addresses, onenlarge }: { board: Board; addresses: Addresses; onenlarge: () => void } = $props();

  const places = $derived.by(() => {
    const working = board.tiles.filter((tile) => tile.state !== "finished");
    const each = board.exercises.map((_, at) => ({
      title: titleOf(board, at),
      count: working.filter((tile) => tile.exercise === at).length,
    }));
    return [...each, { title: "Finished", count: board.tiles.length - working.length }].filter(
      ({ count }) => count > 0,
    );
  });
  const most = $derived(Math.max(...places.map(({ count }) => count)));
</script>

<section class="stack" aria-label="Join this room">
  <h2>Join this room</h2>
  <div class="code"><Invitation invitation={addresses.invitation} /></div>
  {#if addresses.isLocal}
    <Note
      urgent={false}
      message={plain("Only the room’s own computer can reach this address. Tablets need it to be on their network.")}
    />
  {/if}
  {#if addresses.others.length > 0}<p class="aside">
      If that fails, try {addresses.others.map(shortAddress).join(" or ")}.
    </p>{/if}
  <button class="button outlined" onclick={onenlarge}><Icon name="fullScreen" />Show how to join</button>
</section>
{#if places.length > 0}
  <section class="stack" aria-label="Students on each exercise">
    <h2>Students on each exercise</h2>
    <dl>
      {#each places as { title, count }, at (at)}
        <dt class="one-line">{title}</dt>
        <dd><span style:width="{(85 * count) / most}%"></span>{count}</dd>
      {/each}
    </dl>
  </section>
{/if}

<style>
  h2 {
    font-weight: 650;
  }
  .code {
    display: flex;
    justify-self: center;
    width: min(100%, 24rem);
    height: 16rem;
  }
  .aside {
    overflow-wrap: anywhere;
  }
  dl {
    display: grid;
    grid-template-columns: fit-content(50%) 1fr;
    gap: 4px 10px;
    font-size: 0.8125rem;
  }
  dd {
    display: flex;
    gap: 6px;
    font-weight: 600;
  }
  span {
    border-radius: 3px;
    background: var(--faded);
  }
</style>
