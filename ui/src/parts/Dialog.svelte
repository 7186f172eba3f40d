<!-- @component A modal dialog, open for as long as it is mounted. On a phone it is a sheet at the bottom. -->
<script lang="ts">
  import type { Snippet } from "svelte";
  import { modal } from "../lib/modal";
  import Icon from "./Icon.svelte";

  interface Props {
    title: string;
    /** In rem, where there is room. */
    width?: number;
    /** Hears that the user has closed it, by any means. */
    onclose: () => void;
    children: Snippet;
    /** Stays in view while the rest scrolls. */
    footer?: Snippet;
  }
  const { title, width = 32, onclose, children, footer }: Props = $props();
  const id = $props.id();
  let dialog: HTMLDialogElement;
</script>

<dialog class="framed" bind:this={dialog} aria-labelledby={id} style:--width="{width}rem" {onclose} {@attach modal}>
  <div class="top">
    <h2 {id} class="math">{title}</h2>
    <button class="button icon" aria-label="Close" onclick={() => dialog.close()}><Icon name="close" /></button>
  </div>
  <!-- Keys must be able to scroll it, even if it holds no control. -->
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div class="content" tabindex="0">{@render children()}</div>
  {#if footer}<div class="footer">{@render footer()}</div>{/if}
</dialog>

<style>
  dialog {
    --side: 24px;
    width: var(--width);
    max-width: calc(100% - 2 * max(16px, env(safe-area-inset-left), env(safe-area-inset-right)));
    max-height: calc(100% - 2 * max(12px, env(safe-area-inset-top), env(safe-area-inset-bottom)));
  }

  dialog::backdrop {
    background: rgb(0 0 0 / 45%);
  }

  .top {
    display: flex;
    gap: 8px;
    align-items: center;
    padding: 8px 8px 2px var(--side);
  }

  h2 {
    flex: 1;
    min-width: 0;
    font-size: 1.5rem;
    line-height: 1.2;
    overflow-wrap: anywhere;
  }

  .content {
    position: relative;
    padding: 6px var(--side) 20px;
    overflow-y: auto;
    outline-offset: -3px !important;
    overscroll-behavior: contain;
  }

  .footer {
    padding: 10px var(--side);
    border-top: 1px solid var(--hairline);
    background: var(--panel);
  }

  @media (width < 700px) {
    dialog {
      --side: 14px;
      width: 100%;
      max-width: none;
      margin-bottom: 0;
      padding-bottom: env(safe-area-inset-bottom);
      border-width: 1px 0 0;
      border-radius: 16px 16px 0 0;
    }
  }
</style>
