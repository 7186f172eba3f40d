<script lang="ts">
  import type { Snippet } from "svelte";
  import type { Heading } from "../lib/api";
  import { onBack } from "../lib/back.svelte";
  import Hand from "../room/Hand.svelte";
  import Icon from "./Icon.svelte";
  import Words from "./Words.svelte";

  interface Props {
    heading: Partial<Heading>;
    /** Where the first button leads. Null if there is nowhere to go. */
    back: string | null;
    onback: () => unknown;
    children?: Snippet;
  }
  const { heading, back, onback, children }: Props = $props();

  const { title, sequent } = $derived(heading);

  onBack(
    () => onback(),
    () => back !== null,
  );
</script>

<header>
  {#if back !== null}
    <button class="button back" aria-label={back} onclick={onback}>
      <Icon name="back" /><span>{back}</span>
    </button>
  {/if}
  <h1 class="one-line">
    {#if title}<strong>{title}</strong>{/if}
    {#if sequent?.spoken}<span class={["sequent", { second: title }]}><Words text={sequent} /></span>{/if}
  </h1>
  <div class="actions">
    <Hand />{@render children?.()}
  </div>
</header>

<style>
  header {
    display: flex;
    flex: none;
    gap: 12px;
    align-items: center;
    height: var(--header);
    padding: 0 8px;
    border-bottom: 1px solid var(--hairline);
  }

  .back {
    gap: 2px;
    padding: 0 10px 0 6px;
  }

  h1 {
    --math-size: 1.25rem;
    flex: 1;
    contain: content;
    line-height: var(--target);
  }

  h1:first-child {
    padding-left: 12px;
  }

  strong {
    margin-right: 10px;
    font-weight: 650;
  }

  .actions {
    display: flex;
    flex: none;
    gap: 4px;
    align-items: center;
  }

  /* It looks smaller than its target, so that it does not fill the bar. */
  .actions :global(.outlined) {
    border: solid transparent;
    border-width: 4px 0;
    border-radius: var(--radius) / calc(var(--radius) + 4px);
    background-clip: padding-box !important;
    box-shadow: inset 0 0 0 1px var(--line, var(--edge));
  }

  @media (width < 700px) {
    header,
    .actions {
      gap: 0;
    }

    header {
      padding: 0 2px;
    }

    .back span,
    .second {
      display: none;
    }

    .back {
      padding: 0;
    }

    strong {
      margin: 0;
    }
  }
</style>
