<!-- @component The first screen: one next step, the course, and the other ways in. -->
<script lang="ts">
  import { onDestroy, onMount } from "svelte";
  import { MediaQuery } from "svelte/reactivity";
  import Path from "../course/Path.svelte";
  import Practice from "../course/Practice.svelte";
  import type { Home } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { run } from "../lib/commands";
  import { plain } from "../lib/text";
  import { useView, type HomeDialog } from "../lib/view.svelte";
  import { watch } from "../lib/watch.svelte";
  import Icon from "../parts/Icon.svelte";
  import type { MenuItem } from "../parts/menu-item";
  import Note from "../parts/Note.svelte";
  import ScanDialog from "../scan/ScanDialog.svelte";
  import Textbooks from "../textbooks/Textbooks.svelte";
  import { paperLabel } from "../writing/paper-drafts.svelte";
  import ChooseSet from "./ChooseSet.svelte";
  import HomeBar from "./HomeBar.svelte";
  import NextStudent from "./NextStudent.svelte";
  import Onward from "./Onward.svelte";
  import OwnProof from "./OwnProof.svelte";
  import Recent from "./Recent.svelte";

  const app = useApp();
  const view = useView();
  const isWide = new MediaQuery("width >= 1000px");
  let home = $state.raw<Home>();

  onMount(() => void (app.recent ?? app.loadRecent()));
  // The list is loaded again whenever the stored work may have changed.
  watch(
    () => app.recent,
    () => app.recent && void load(),
  );

  async function load() {
    const reply = await app.ask({ type: "home" });
    if (reply.type === "home") home = reply.home;
    else if (reply.type === "refused") app.failure = reply.message;
  }

  const show = (dialog: HomeDialog) => () => (view.homeDialog = dialog);
  const onclose = () => (view.homeDialog = view.practice = null);
  onDestroy(onclose);

  const own: MenuItem = { label: "Prove your own", icon: "pen", run: show("own") };
  const ways: MenuItem[] = [
    { label: "Scan a code", icon: "scan", run: show("scan") },
    { label: "Open a file", icon: "folder", run: () => run("open", app, view) },
  ];
  const others: MenuItem[] = $derived([
    { label: paperLabel(), icon: "paper", run: () => (view.dialog = "paper") },
    { label: "Demonstrations", icon: "play", run: () => (view.library = "demonstrations") },
    { label: "Recent work", icon: "clock", run: show("recent") },
  ]);
  const practised = $derived(view.practice === null ? undefined : home?.units[view.practice]);
</script>

{#snippet list(items: MenuItem[])}
  <nav class="list" aria-label="More">
    {#each items as { label, icon, run } (icon)}
      <button onclick={run}><Icon name={icon} /><span>{label}</span><Icon name="next" /></button>
    {/each}
  </nav>
{/snippet}

<!-- Drawn only once all of it has come, so that nothing moves under a finger. -->
{#if home}
  <HomeBar />
  <main>
    <div class="columns">
      <div class="stack side">
        {#if app.recent?.some((work) => work.problem)}
          <Note message={plain("Some work could not be stored. Open it from Recent work, and save it now.")} />
        {/if}
        <Onward {home} />
        {#if isWide.current}
          <button class="own" onclick={own.run}>
            <span class="math name">{own.label}</span>
            <span class={["field math", { empty: !view.sequent }]} aria-hidden="true">
              <span class="one-line">{view.sequent || "premises ⊢ conclusion"}</span><Icon name="pen" />
            </span>
          </button>
          {@render list([...ways, ...others])}
        {/if}
      </div>
      <Path {home} />
      {#if !isWide.current}{@render list(others)}{/if}
    </div>
  </main>
  {#if !isWide.current}
    <nav class="bottom" aria-label="Start something">
      {#each [own, ...ways] as { label, icon, run } (icon)}
        <button onclick={run}><Icon name={icon} />{label}</button>
      {/each}
    </nav>
  {/if}

  {#if practised && view.practice !== null}
    <Practice unit={practised} index={view.practice} {onclose} />
  {:else if view.homeDialog === "own"}
    <OwnProof {onclose} />
  {:else if view.homeDialog === "scan"}
    <ScanDialog {onclose} />
  {:else if view.homeDialog === "recent"}
    <Recent {onclose} />
  {:else if view.homeDialog === "textbook"}
    <Textbooks {onclose} />
  {:else if view.homeDialog === "mark" || view.homeDialog === "room"}
    <ChooseSet {home} use={view.homeDialog} {onclose} />
  {:else if view.homeDialog === "nextStudent"}
    <NextStudent {onclose} />
  {/if}
{/if}

<style>
  main {
    position: relative;
    flex: 1;
    overflow-y: auto;
  }

  .columns {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 18px 48px;
    align-items: start;
    max-width: 46rem;
    margin: 0 auto;
    padding: clamp(14px, 2.4vw, 28px) clamp(14px, 3.4vw, 40px);
  }

  .side {
    gap: 22px;
  }

  .own {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 8px;
    text-align: left;
  }

  .name,
  .field {
    font-size: 1.3125rem;
  }

  .field {
    display: flex;
    gap: 10px;
    align-items: center;
    justify-content: space-between;
    height: 52px;
    padding: 0 14px;
    border: 1px solid var(--faded);
    border-radius: var(--radius);
    background: var(--card);
  }

  .field :global(svg) {
    font-size: 0.9375rem;
  }

  .empty {
    color: var(--faded);
  }

  .list button {
    display: flex;
    gap: 12px;
    align-items: center;
    width: 100%;
    min-height: 50px;
    border-top: 1px solid var(--hairline);
    border-radius: 0;
    font-weight: 500;
    text-align: left;
  }

  .list span {
    flex: 1;
  }

  .bottom {
    display: flex;
    justify-content: center;
    border-top: 1px solid var(--hairline);
    background: var(--panel);
  }

  .bottom button {
    display: flex;
    flex: 0 1 15rem;
    flex-direction: column;
    gap: 3px 8px;
    align-items: center;
    justify-content: center;
    height: 60px;
    font-size: 0.8125rem;
    font-weight: 500;
    outline-offset: -3px !important;
  }

  .bottom :global(svg) {
    font-size: 1rem;
  }

  @media (height < 500px) {
    .bottom button {
      flex-direction: row;
      height: var(--target);
    }
  }

  @media (width >= 1000px) {
    .columns {
      grid-template-columns: minmax(0, 3fr) minmax(0, 5fr);
      max-width: 74rem;
    }
  }
</style>
