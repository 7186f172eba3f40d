<!-- @component A key, and the field for her formula. What she types is kept as she types it. -->
<script lang="ts">
  import { untrack } from "svelte";
  import type { AnswerEdit, FormulaView } from "../lib/api";
  import Words from "../parts/Words.svelte";
  import FormulaField from "../typing/FormulaField.svelte";

  const { formula, onedit }: { formula: FormulaView; onedit: (edit: AnswerEdit) => Promise<void> } = $props();
  const FIELD = { type: "formulas" } as const;

  let sent = untrack(() => formula.text);

  /** The respelling may come after Check, and must not take its verdict away. */
  function keep(text: string, isRespelt = false) {
    if (text !== sent && !isRespelt) void onedit({ type: "type", text: (sent = text) });
  }

  async function check(text: string) {
    keep(text);
    await onedit({ type: "check" });
    return undefined;
  }
</script>

{#if formula.key.length > 0}
  <dl aria-label="Key">
    {#each formula.key as [symbol, meaning], at (at)}
      <div>
        <dt>
          {#if symbol}<Words text={symbol} />{:else}Domain{/if}
        </dt>
        <dd>{meaning}</dd>
      </div>
    {/each}
  </dl>
{/if}
<FormulaField
  field={FIELD}
  label="Your formula"
  placeholder="your formula"
  keypad={formula.keypad}
  action="Check"
  initial={untrack(() => formula.text)}
  onchange={keep}
  onsubmit={check}
/>

<style>
  dl {
    --math-size: 1.1875rem;
    display: flex;
    flex-wrap: wrap;
    gap: 0 24px;
    padding: 6px 12px;
    border-radius: var(--radius);
    background: var(--panel);
  }

  div {
    display: flex;
    gap: 8px;
    align-items: baseline;
    min-height: 1.75rem;
  }

  dd {
    color: var(--muted);
    overflow-wrap: anywhere;
  }
</style>
