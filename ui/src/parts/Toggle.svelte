<script lang="ts">
  interface Props {
    label: string;
    /** An example of what it does, in the book face. */
    sample?: string;
    on: boolean;
    onchange: (on: boolean) => void;
  }
  const { label, sample, on, onchange }: Props = $props();
</script>

<button role="switch" aria-checked={on} onclick={() => onchange(!on)}>
  <span class="text">
    {label}
    {#if sample}<span class="math" aria-hidden="true">{sample}</span>{/if}
  </span>
  <span class="track"></span>
</button>

<style>
  button {
    display: flex;
    gap: 12px;
    align-items: center;
    width: 100%;
    text-align: left;
  }

  .text {
    display: grid;
    flex: 1;
  }

  .math {
    color: var(--muted);
    font-size: 1rem;
  }

  .track {
    flex: none;
    width: 42px;
    padding: 3px;
    border: 1px solid var(--faded);
    border-radius: 13px;
  }

  .track::after {
    content: "";
    display: block;
    width: 18px;
    height: 18px;
    border-radius: 50%;
    background: var(--faded);
    transition: margin 120ms;
  }

  [aria-checked="true"] .track {
    border-color: var(--accent);
    background: var(--accent);
  }

  [aria-checked="true"] .track::after {
    margin-left: 16px;
    background: var(--on-accent);
  }
</style>
