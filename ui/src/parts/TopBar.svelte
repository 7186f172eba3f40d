<script lang="ts">
  import type { Snippet } from "svelte";
  import type { Heading } from "../lib/api";
  import Icon from "./Icon.svelte";
  import Words from "./Words.svelte";

  interface Props {
    heading: Heading;
    /** Where the first button leads. */
    back: string;
    onback: () => void;
    children?: Snippet;
  }
  const { heading, back, onback, children }: Props = $props();
</script>

<header>
  <button class="button back" onclick={onback}><Icon name="back" />{back}</button>
  <h1 class="math one-line">
    {#if heading.title}{heading.title}{:else}<Words text={heading.sequent} />{/if}
  </h1>
  <div class="actions">{@render children?.()}</div>
</header>

<style>
  header {
    display: flex;
    flex-wrap: wrap;
    gap: 0 10px;
    align-items: center;
    padding: 7px 10px;
    border-bottom: 1px solid var(--hairline);
  }

  .back {
    gap: 0;
    padding-left: 6px;
  }

  h1 {
    --math-size: 1em;
    flex: 1 1 6rem;
    contain: content;
    font-size: 1.375rem;
    line-height: var(--target);
  }

  .actions {
    display: flex;
    flex-wrap: wrap;
    gap: 2px;
    margin-left: auto;
  }

  /* Upright, a tablet has height to spare, and the editor's many buttons would leave the sequent no room. */
  @media (orientation: portrait) and (max-width: 1000px) {
    header:has(.actions > :global(:nth-child(7))) h1 {
      order: 1;
      flex-basis: 100%;
      padding: 0 12px;
      line-height: 1.6;
    }
  }
</style>
