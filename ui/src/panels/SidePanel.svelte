<!-- @component The rule cards, the English or the tree: beside the proof, over it, or as a sheet on a phone. -->
<script lang="ts">
  import { MediaQuery } from "svelte/reactivity";
  import type { Editor } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { onBack } from "../lib/back.svelte";
  import { borrowFocus } from "../lib/focus";
  import { type Panel, useView } from "../lib/view.svelte";
  import { watch } from "../lib/watch.svelte";
  import English from "../mathematics/English.svelte";
  import Tree from "../mathematics/Tree.svelte";
  import Icon from "../parts/Icon.svelte";
  import Cards from "./Cards.svelte";
  import { switchesOn } from "./switches";
  import { pinned } from "./pinned.svelte";
  import RuleGroup from "./RuleGroup.svelte";

  const { editor }: { editor: Editor } = $props();
  const app = useApp();
  const view = useView();
  const { palette, exercise } = $derived(editor);

  const TABS: Record<Panel, string> = { rules: "Rules", english: "English", tree: "Tree" };
  const panel = $derived(view.panel ?? "rules");

  const covers = new MediaQuery("(width < 1000px)");
  const close = () => (view.panel = null);
  onBack(close, () => covers.current);

  // It makes way for a message or a form that comes up under it. She may open it again over them.
  const isInTheWay = $derived(app.refusal !== null || app.coach.isSpeaking || Boolean(editor.writing?.form));
  let wasInTheWay = true;
  watch(
    () => isInTheWay,
    () => {
      if (isInTheWay && !wasInTheWay && covers.current) close();
      wasInTheWay = isInTheWay;
    },
  );

  function onkeydown(event: KeyboardEvent) {
    if (event.key !== "Escape" || event.defaultPrevented || event.isComposing) return;
    event.preventDefault();
    close();
  }
</script>

<!-- Escape is heard here for the controls inside. -->
<!-- svelte-ignore a11y_no_noninteractive_element_interactions -->
<aside
  aria-label={TABS[panel]}
  class={{ wide: panel !== "rules" }}
  tabindex="-1"
  data-covers
  {onkeydown}
  {@attach view.takeRequestForPanel() && borrowFocus}
>
  <div class="top">
    <h2 class="unseen">{TABS[panel]}</h2>
    <div class="tabs" role="group" aria-label="What the panel shows">
      {#each Object.entries(TABS) as [tab, name] (tab)}
        <button aria-pressed={tab === panel} onclick={() => (view.panel = tab as Panel)}>{name}</button>
      {/each}
    </div>
    <button class="button icon" aria-label={panel === "rules" ? "Close the rules" : "Close the panel"} onclick={close}>
      <Icon name="close" />
    </button>
  </div>
  {#if panel === "english"}<English {editor} />{:else if panel === "tree"}<Tree {editor} />{:else}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (keys must be able to scroll it) -->
    <div class="stack content" tabindex="0">
      {#if pinned.on}
        {#each palette.groups.filter((group, at) => at === 0 || switchesOn(group) > 0) as group (group.title)}
          <RuleGroup {group} isFixed={exercise !== null} />
        {/each}
      {/if}
      <Cards {editor} />
    </div>{/if}
</aside>

<style>
  aside {
    display: flex;
    flex: none;
    flex-direction: column;
    width: 17.75rem;
    contain: strict;
    border-left: 1px solid var(--hairline);
    background: var(--paper);
  }

  .top {
    display: flex;
    align-items: center;
    justify-content: space-between;
    padding: 2px 4px 0 10px;
  }

  .tabs {
    display: flex;
  }

  .tabs button {
    padding: 0 10px;
    border-radius: 0;
    color: var(--muted);
    font-weight: 600;
  }

  .tabs [aria-pressed="true"] {
    box-shadow: inset 0 -3px var(--accent);
    color: var(--accent);
  }

  @media (width >= 700px) {
    .wide {
      width: clamp(20rem, 42%, 40rem);
    }
  }

  .content {
    position: relative;
    padding: 2px 10px 12px;
    overflow-y: auto;
    outline-offset: -3px !important;
    overscroll-behavior: contain;
  }

  @media (width < 1000px) {
    aside {
      position: absolute;
      z-index: 3;
      inset: 0 0 0 auto;
      box-shadow: var(--shadow);
      animation: appear var(--brief) ease-out;
    }
  }

  @media (width < 700px) {
    aside {
      --from: 0 24px;
      inset: auto 0 0;
      width: auto;
      height: min(19rem, 100%);
      border-top: 1px solid var(--edge);
      border-left: 0;
      border-radius: 16px 16px 0 0;
    }
  }

  @keyframes appear {
    from {
      opacity: 0;
      translate: var(--from, 24px 0);
    }
  }
</style>
