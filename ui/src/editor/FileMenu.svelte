<script lang="ts">
  import { useApp } from "../lib/app.svelte";
  import { run } from "../lib/commands";
  import { roving, takeFocus } from "../lib/focus";
  import { chordOf } from "../lib/keys";
  import type { Command } from "../lib/platform";
  import { useView } from "../lib/view.svelte";

  const app = useApp();
  const view = useView();

  const ITEMS: [Command, string][] = [
    ["open", "Open…"],
    ["save", "Save"],
    ["saveAsEditable", "Save as editable…"],
    ["saveAsDemonstration", "Save as demonstration…"],
    ["link", "Link and QR code…"],
  ];

  let whole: HTMLElement;
  let opener: HTMLElement;
  let isOpen = $state(false);

  function close() {
    isOpen = false;
    opener.focus();
  }

  function closeIfOutside({ target }: Event) {
    if (target instanceof Node && !whole.contains(target)) isOpen = false;
  }

  function onkeydown(event: KeyboardEvent) {
    if (event.key !== "Escape") return;
    event.preventDefault();
    close();
  }
</script>

<svelte:window onpointerdown={closeIfOutside} onfocusin={closeIfOutside} />

<div class="file" bind:this={whole}>
  <button
    class="button"
    aria-haspopup="menu"
    aria-expanded={isOpen}
    bind:this={opener}
    onclick={() => (isOpen = !isOpen)}
  >
    File
  </button>
  {#if isOpen}
    <div role="menu" aria-label="File" tabindex="-1" {onkeydown} {@attach roving}>
      {#each ITEMS as [command, label], index (command)}
        <button
          class="button"
          role="menuitem"
          {@attach index === 0 && takeFocus}
          onclick={() => {
            close();
            run(command, app, view);
          }}
        >
          <span>{label}</span><span class="aside" aria-hidden="true">{chordOf(command)}</span>
        </button>
      {/each}
    </div>
  {/if}
</div>

<style>
  .file {
    position: relative;
  }

  [role="menu"] {
    position: absolute;
    z-index: 4;
    top: calc(100% + 4px);
    right: -100px;
    display: grid;
    width: max-content;
    padding: 6px;
    border: 1px solid var(--hairline);
    border-radius: 14px;
    background: var(--card);
    box-shadow: var(--shadow);
  }

  [role="menuitem"] {
    gap: 28px;
    justify-content: space-between;
  }

  @media (hover: none) and (pointer: coarse) {
    .aside {
      display: none;
    }
  }
</style>
