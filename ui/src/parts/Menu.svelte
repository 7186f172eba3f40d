<!-- @component A button that opens a menu in the top right corner. The menu is a dialog, so Back and Escape close it. -->
<script lang="ts">
  import type { Snippet } from "svelte";
  import { roving } from "../lib/focus";
  import { modal } from "../lib/modal";
  import Icon from "./Icon.svelte";
  import type { MenuItem } from "./menu-item";

  interface Props {
    label: string;
    /** Asked for only when the menu opens. An item that is false is left out. */
    groups: () => (MenuItem | false)[][];
    /** The button's face, in place of three dots. */
    children?: Snippet;
  }
  const { label, groups, children }: Props = $props();

  let dialog = $state<HTMLDialogElement>();
  let isOpen = $state(false);

  const shown = () =>
    groups()
      .map((group) => group.filter((item) => item !== false))
      .filter((group) => group.length > 0);

  function choose({ run }: MenuItem) {
    dialog?.close();
    isOpen = false;
    run();
  }
</script>

<button
  class={["button", { icon: !children }]}
  aria-label={label}
  aria-haspopup="menu"
  aria-expanded={isOpen}
  onclick={() => (isOpen = true)}
>
  {#if children}{@render children()}{:else}<Icon name="more" />{/if}
</button>
{#if isOpen}
  <dialog bind:this={dialog} aria-label={label} onclose={() => (isOpen = false)} {@attach modal}>
    <div role="menu" aria-label={label} {@attach roving}>
      {#each shown() as group, index (index)}
        {#if index > 0}<hr />{/if}
        {#each group as item (item.label)}
          <button class="button" role="menuitem" onclick={() => choose(item)}>
            <Icon name={item.icon} />
            <span class="words">
              <span>{item.label}</span>
              {#if item.detail}<span class="aside">{item.detail}</span>{/if}
            </span>
            {#if item.value}<span class="aside">{item.value}</span>{/if}
          </button>
        {/each}
      {/each}
    </div>
  </dialog>
{/if}

<style>
  dialog {
    inset: calc(52px + env(safe-area-inset-top)) calc(8px + env(safe-area-inset-right)) auto auto;
    width: 21rem;
    max-width: calc(100% - 16px);
    max-height: calc(100% - 60px - env(safe-area-inset-top) - env(safe-area-inset-bottom));
    margin: 0;
    padding: 6px;
    border: 1px solid var(--hairline);
    border-radius: 14px;
    background: var(--card);
    color: inherit;
    box-shadow: var(--shadow);
    overscroll-behavior: contain;
  }

  dialog::backdrop {
    background: rgb(0 0 0 / 12%);
  }

  [role="menuitem"] {
    display: flex;
    gap: 12px;
    width: 100%;
    padding: 4px 12px;
    outline-offset: -2px !important;
    font-weight: 400;
    text-align: left;
    white-space: normal;
  }

  .words {
    display: grid;
    flex: 1;
  }

  hr {
    margin: 5px -6px;
    border: 0;
    border-top: 1px solid var(--hairline);
  }
</style>
