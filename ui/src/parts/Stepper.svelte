<!-- @component A number, with a button for less and a button for more. -->
<script lang="ts">
  import type { Snippet } from "svelte";
  import Icon from "./Icon.svelte";

  interface Props {
    /** What is counted, in the plural. */
    label: string;
    value: number;
    least: number;
    most: number;
    step?: number;
    /** Those of its two buttons. */
    names?: [less: string, more: string];
    onchange: (value: number) => void;
    /** Stands after the number. */
    children?: Snippet;
  }
  const { label, value, least, most, step = 1, names, onchange, children }: Props = $props();

  const move = (by: number) => onchange(Math.min(most, Math.max(least, Math.round((value + by) * 100) / 100)));
</script>

<div role="group" aria-label={label}>
  <span class="name" aria-hidden="true">{label}</span>
  <button
    class="button icon outlined"
    aria-label={names?.[0] ?? `Fewer ${label.toLowerCase()}`}
    aria-disabled={value <= least}
    onclick={() => value > least && move(-step)}
  >
    <Icon name="minus" />
  </button>
  <span class="value" aria-live="polite"><b>{value}</b> {@render children?.()}</span>
  <button
    class="button icon outlined"
    aria-label={names?.[1] ?? `More ${label.toLowerCase()}`}
    aria-disabled={value >= most}
    onclick={() => value < most && move(step)}
  >
    <Icon name="plus" />
  </button>
</div>

<style>
  div {
    display: flex;
    gap: 6px;
    align-items: center;
  }

  .name {
    flex: 1;
    font-weight: 600;
  }

  .value {
    min-width: var(--target);
    text-align: center;
    white-space: nowrap;
  }

  b {
    font-size: 1.125rem;
  }
</style>
