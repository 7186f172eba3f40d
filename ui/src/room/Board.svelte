<!-- @component The tutor's view of the room: a tile for each student, the commonest mistake, and whom to visit. -->
<script lang="ts">
  import { MediaQuery } from "svelte/reactivity";
  import { useApp } from "../lib/app.svelte";
  import { onBack } from "../lib/back.svelte";
  import { roving } from "../lib/focus";
  import { counted, plain } from "../lib/text";
  import Dialog from "../parts/Dialog.svelte";
  import Icon from "../parts/Icon.svelte";
  import Menu from "../parts/Menu.svelte";
  import type { MenuItem } from "../parts/menu-item";
  import Note from "../parts/Note.svelte";
  import TopBar from "../parts/TopBar.svelte";
  import BoardDialogs from "./BoardDialogs.svelte";
  import CommonMistake from "./CommonMistake.svelte";
  import Overview from "./Overview.svelte";
  import Tile from "./Tile.svelte";
  import type { Tutor } from "./tutor.svelte";
  import VisitNext from "./VisitNext.svelte";
  import Watching from "./Watching.svelte";
  import { type BoardDialog, STATES, titleOf } from "./words";

  const { tutor }: { tutor: Tutor } = $props();
  const app = useApp();
  const { board, addresses } = $derived(tutor);
  const isWide = new MediaQuery("width >= 1000px");

  let dialog = $state<BoardDialog | null>(null);
  let filter = $state<string | null>(null);
  const all = $derived(board?.tiles ?? []);
  const tiles = $derived(all.filter((tile) => !filter || tile.state === filter));
  const open = $derived(all.find((tile) => tile.student === tutor.watching?.student));
  const problem = $derived(tutor.failure ?? (board?.problem && `Some work is only on the tablets. ${board.problem}`));

  const watch = (student: number) => tutor.watch({ student, exercise: null, width: tutor.watching?.width ?? 20 });
  const stopWatching = () => tutor.watch(null);
  onBack(stopWatching, () => open !== undefined && isWide.current);

  const leave = () => (tutor.isAtBoard = false);
  async function demonstrate() {
    app.home = "Home";
    await app.send({ type: "close" });
    leave();
    await tutor.setProjecting(true);
  }
  const show = (name: BoardDialog) => () => (dialog = name);
  const send: MenuItem = { label: "Send everyone to…", icon: "next", run: show("send") };
  const close: MenuItem = { label: "Close the room…", icon: "close", run: show("close") };
  const others: MenuItem[] = [
    { label: "Show how to join", icon: "scan", run: show("invitation") },
    {
      label: "Demonstrate a proof",
      detail: "Whichever you open goes on the projector",
      icon: "play",
      run: demonstrate,
    },
    {
      label: "Other screens…",
      detail: "The projector’s address, and your tablet’s",
      icon: "screen",
      run: show("screens"),
    },
  ];
</script>

<TopBar heading={{ title: addresses?.invitation.title || "Tutorial room" }} back="My work" onback={leave}>
  {#if board && !board.isClosed}
    {#if isWide.current}
      <span class="aside count">{counted(all.length, "student")}</span>
      <button class="button" onclick={send.run}>{send.label}</button>
      <button class="button outlined" onclick={close.run}>{close.label}</button>
    {/if}
    <Menu label="Menu" groups={() => (isWide.current ? [others] : [[send, ...others], [close]])} />
  {/if}
</TopBar>

{#snippet watching()}
  {#if board && open}{#key open.student}<Watching {tutor} {board} tile={open} />{/key}{/if}
{/snippet}
{#snippet overview()}
  {#if board && addresses}<Overview {board} {addresses} onenlarge={show("invitation")} />{/if}
{/snippet}

<main>
  <div class="room stack">
    {#if problem}<Note message={plain(problem)} />{/if}
    {#if board?.isClosed}
      <p>The room has been closed from another screen. Its hand-ins are in {addresses?.folder}.</p>
      {#if tutor.canOpen}<button class="button primary" onclick={() => tutor.close()}>Mark the work</button>{/if}
    {:else if board}
      {#if board.shownBy !== null}
        <div class="showing">
          <p><b>A proof is on the projector.</b></p>
          <button
            class="button outlined"
            aria-pressed={board.isFollowed}
            data-once
            onclick={() => tutor.setFollowed(!board.isFollowed)}
          >
            All follow
          </button>
          <button class="button outlined" onclick={() => tutor.setProjecting(false)}>Stop showing it</button>
        </div>
      {/if}
      {#if all.length > 0}
        <CommonMistake {tutor} {board} />
        {#if !isWide.current}<VisitNext {board} most={2} onopen={watch} />{/if}
        <div class="filters" role="toolbar" aria-label="Students to show" data-swipes {@attach roving}>
          <button class="button outlined" aria-pressed={!filter} onclick={() => (filter = null)}>
            Everyone {all.length}
          </button>
          {#each Object.entries(STATES) as [state, { name, icon }] (state)}
            <button class="button outlined" aria-pressed={filter === state} onclick={() => (filter = state)}>
              {#if icon}<Icon name={icon} />{/if}{name}
              {all.filter((tile) => tile.state === state).length}
            </button>
          {/each}
        </div>
        <ul aria-label="Students">
          {#each tiles as tile (tile.student)}
            <li>
              <Tile
                {tile}
                title={titleOf(board, tile.exercise)}
                isOpen={tile === open}
                onopen={() => watch(tile.student)}
              />
            </li>
          {/each}
        </ul>
      {:else}
        <p class="empty math">The room is open. Each student gets a tile here on joining.</p>
        <button class="button primary invite" onclick={show("invitation")}>
          <Icon name="scan" />Show how to join
        </button>
      {/if}
      {#if !isWide.current}{@render overview()}{/if}
    {/if}
  </div>
  {#if board && !board.isClosed && isWide.current}
    <div class={["side stack", { open }]}>
      {#if open}
        <section aria-label={open.name}>
          <div class="heading">
            <h2 class="one-line"><bdi>{open.name}</bdi></h2>
            <button class="button icon" aria-label="Close" onclick={stopWatching}><Icon name="close" /></button>
          </div>
          {@render watching()}
        </section>
      {:else}
        {#if all.length > 0}<VisitNext {board} most={4} onopen={watch} />{/if}
        {@render overview()}
      {/if}
    </div>
  {/if}
</main>
{#if open && !isWide.current}<Dialog title={open.name} width={34} onclose={stopWatching}>
    {@render watching()}
  </Dialog>{/if}
{#if dialog && board && addresses}<BoardDialogs
    {tutor}
    {board}
    {addresses}
    {dialog}
    onclose={() => (dialog = null)}
  />{/if}

<style>
  main {
    display: flex;
    flex: 1;
    min-height: 0;
  }
  .room,
  .side {
    position: relative;
    grid-auto-rows: max-content;
    padding: 12px 14px 20px;
    overflow-y: auto;
  }
  .room {
    flex: 1;
    gap: 12px;
    min-width: 0;
    overflow-wrap: anywhere;
  }
  /* Its width does not change when a student is opened, so the tiles keep their places. */
  .side {
    flex: none;
    gap: 18px;
    width: clamp(23rem, 30vw, 32rem);
    border-left: 1px solid var(--hairline);
    background: var(--panel);
  }
  .side.open {
    padding-top: 4px;
    background: var(--card);
  }
  .count {
    padding-right: 10px;
  }
  .showing,
  .heading {
    display: flex;
    gap: 6px;
    align-items: center;
  }
  .showing {
    flex-wrap: wrap;
    padding: 6px 6px 6px 14px;
    border-radius: var(--radius);
    background: var(--accent-wash);
  }
  .showing p {
    flex: 1 1 12rem;
  }
  h2 {
    flex: 1;
    font-size: 1.125rem;
    font-weight: 650;
  }
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(7.625rem, 1fr));
    gap: 8px;
  }
  .invite {
    justify-self: center;
    margin-bottom: 4vh;
  }
  .empty {
    padding-top: 4vh;
    font-size: 1.5rem;
    text-align: center;
  }
</style>
