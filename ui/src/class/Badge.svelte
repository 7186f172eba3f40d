<!-- @component A verdict, in a word and a sign. -->
<script lang="ts">
  import Icon from "../parts/Icon.svelte";
  import type { Tone } from "./tone";

  const { tone, words }: { tone: Tone; words: string } = $props();
  const SIGNS = { good: "check", partial: "more", bad: "warning" } as const;
</script>

<span class={tone}>
  {#if tone !== "none"}<Icon name={SIGNS[tone]} />{/if}{words}
</span>

<style>
  span {
    display: inline-flex;
    flex: none;
    gap: 5px;
    align-items: center;
    color: var(--muted);
    font-size: 0.875rem;
    max-width: 100%;
  }

  span:not(.none) {
    font-weight: 600;
  }

  .good {
    color: var(--goal);
  }

  .partial {
    color: var(--accent);
  }

  .bad {
    color: var(--wrong);
  }
</style>
