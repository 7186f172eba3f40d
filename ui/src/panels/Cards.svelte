<!-- @component The cards of the rules that fit what is selected, and on request the rest. -->
<script lang="ts">
  import type { Editor, RuleCard } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { afterPaint } from "../lib/frames";
  import { watch } from "../lib/watch.svelte";
  import Icon from "../parts/Icon.svelte";
  import Card from "./Card.svelte";

  const { editor }: { editor: Editor } = $props();
  const app = useApp();

  let cards = $state.raw<RuleCard[] | null>(null);
  let wantsAll = $state(false);

  const { step, goal, resource, level, settings, palette } = $derived(editor);
  /** While she writes the steps, the cards do not say which rule fits. */
  const tellsFit = $derived(level === "app" && goal !== null);
  const all = $derived(wantsAll || !tellsFit);
  const selection = $derived(tellsFit && [step, goal, resource].join());
  const fitting = $derived(cards?.filter(({ fit }) => fit) ?? []);
  const others = $derived(cards?.filter(({ fit }) => !fit) ?? []);

  // The move shows first, and the cards a moment later.
  watch(
    () => [all, selection, settings, palette],
    () => afterPaint(() => void load()),
  );

  async function load() {
    const reply = await app.ask({ type: "ruleCards", all });
    if (reply.type === "ruleCards") cards = reply.cards;
  }
</script>

{#snippet list(shown: RuleCard[], label: string)}
  {#if shown.length > 0}
    <ul aria-label={label}>
      {#each shown as card (card.rule)}<Card {card} />{/each}
    </ul>
  {/if}
{/snippet}

{#if tellsFit}
  {@render list(fitting, "Rules that fit here")}
  {#if cards && resource === null}<p class="aside">Tap a line above the goal to see the rule that uses it.</p>{/if}
  <button class="button" aria-expanded={wantsAll} onclick={() => (wantsAll = !wantsAll)}>
    All the rules you may use<Icon name={wantsAll ? "up" : "down"} />
  </button>
{/if}
{@render list(others, tellsFit ? "The other rules" : "All the rules you may use")}

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(15rem, 100%), 1fr));
    gap: 8px;
  }

  p {
    padding: 0 10px;
  }

  .button,
  .button[aria-expanded="true"] {
    justify-content: space-between;
    padding: 0 10px;
    background: none;
    color: var(--accent);
    font-weight: 600;
  }
</style>
