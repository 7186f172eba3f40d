<script lang="ts">
  import type { TimelineStep } from "../lib/api";

  interface Props {
    step: TimelineStep;
    isCurrent: boolean;
    /** It is not part of the proof that is showing. */
    isUndone: boolean;
    onjump: (step: number) => void;
  }
  const { step, isCurrent, isUndone, onjump }: Props = $props();
</script>

<button
  class={["step", { undone: isUndone }]}
  data-once
  aria-current={isCurrent ? "step" : undefined}
  onclick={() => onjump(step.step)}
>
  <span class={["one-line", { math: step.count > 0 }]} aria-hidden="true">{step.name}</span>
  <span role="img" aria-label={step.spoken}></span>
</button>

<style>
  button {
    display: flex;
    flex: 0 1 auto;
    align-items: center;
    padding: 0 8px;
    outline-offset: -2px !important;
    color: var(--muted);
    font-size: 0.8125rem;
  }

  button::before {
    content: "";
    flex: none;
    width: 8px;
    height: 8px;
    margin-right: 5px;
    border: 1px solid var(--faded);
    border-radius: 50%;
    background: var(--faded);
  }

  .undone::before {
    background: none;
  }

  .math {
    font-size: 1.0625rem;
  }

  [aria-current] {
    color: var(--ink);
    font-weight: 650;
  }

  [aria-current]::before {
    border-color: var(--ink);
    background: var(--paper);
    box-shadow: 0 0 0 2px var(--ink);
  }
</style>
