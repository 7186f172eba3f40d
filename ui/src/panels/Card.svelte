<!-- @component What a rule says. It applies nothing. -->
<script lang="ts">
  import type { RuleCard, RuleKind } from "../lib/api";
  import Icon from "../parts/Icon.svelte";
  import Words from "../parts/Words.svelte";
  import Schema from "./Schema.svelte";

  const { card }: { card: RuleCard } = $props();
  const KINDS: Partial<Record<RuleKind, string>> = { introduction: "Introduction", elimination: "Elimination" };
</script>

<li class="card">
  <div class="top">
    <h3>
      {#if card.kind !== "switch"}<span class="name math"><Words text={card.name} /></span>{/if}
      {card.title}
    </h3>
    <!-- The rule's spoken name says this already. -->
    <span class="aside" aria-hidden="true">{KINDS[card.kind]}</span>
  </div>
  {#if card.schemata.length > 0}
    <div class="schemata">
      {#each card.schemata as schema, index (index)}<Schema {schema} />{/each}
    </div>
  {/if}
  <p><Words text={card.sentence} /></p>
  {#if card.fit?.letters}
    <p class={["signed", card.fit.usesResource ? "resource" : "goal"]}>
      <Icon name={card.fit.usesResource ? "resource" : "goal"} /><Words text={card.fit.letters} />
    </p>
  {/if}
  {#if card.kind !== "switch" && (card.choice || card.kind !== "declared")}
    <p class="signed aside">
      {#if card.choice}<Icon name="choice" /><Words text={card.choice} />{:else}<Icon name="check" />Automatic{/if}
    </p>
  {/if}
</li>

<style>
  .card {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 6px;
    align-content: start;
    padding: 10px;
    border-radius: 12px;
    background: var(--panel);
    font-size: 0.875rem;
    line-height: 1.35;
    text-wrap: pretty;
  }

  .top,
  h3 {
    display: flex;
    gap: 6px;
    align-items: baseline;
    justify-content: space-between;
  }

  h3 {
    font-weight: 600;
    line-height: 1.2;
  }

  .name {
    --math-size: 1em;
    flex: none;
    font-size: 1.25rem;
  }

  .schemata {
    display: flex;
    flex-wrap: wrap;
    gap: 10px 24px;
    align-items: flex-end;
    justify-content: center;
    padding: 2px 0;
  }

  .signed {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 5px;
  }

  .resource {
    color: var(--resource);
    font-weight: 600;
  }

  .goal {
    color: var(--goal);
    font-weight: 600;
  }
</style>
