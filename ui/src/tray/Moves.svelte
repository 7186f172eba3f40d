<!-- @component The resource's slot, the goal's slot, and More. -->
<script lang="ts">
  import type { Editor, Offer, SheetRow } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { onBack } from "../lib/back.svelte";
  import { isFree } from "../lib/keys";
  import { isNarrow, isShort } from "../lib/sizes";
  import { formulaOf } from "../lib/text";
  import { watch } from "../lib/watch.svelte";
  import Icon from "../parts/Icon.svelte";
  import Words from "../parts/Words.svelte";
  import OfferButton from "./OfferButton.svelte";
  import UsableLines from "./UsableLines.svelte";

  const { editor }: { editor: Editor } = $props();
  const app = useApp();

  /** Any further move goes under More. */
  const MOST_IN_SLOT = 2;
  /** For more than this under More, the tray grows, since nothing would show that they scroll. */
  const MOST_IN_VIEW = 4;

  const { offers, prompt, sheet, goal, resource, step } = $derived(editor);
  const isFixed = $derived(editor.exercise !== null);
  const guided = $derived(editor.guide?.offer);
  const isStacked = $derived(isNarrow.current || isShort.current);

  const inSlot = (usesResource: boolean): Offer[] =>
    offers.filter((offer) => !offer.secondary && offer.usesResource === usesResource).slice(0, MOST_IN_SLOT);
  const forwards = $derived(inSlot(true));
  const backwards = $derived(inSlot(false));
  const further = $derived(
    offers.filter((offer) => !forwards.includes(offer) && !backwards.includes(offer)).concat(editor.forwardOffers),
  );
  const rowOf = (id: number | null) => sheet.rows.find((row) => row.id === id);
  const [goalRow, resourceRow] = $derived([rowOf(goal), rowOf(resource)]);

  let showsMore = $state(false);
  watch(
    () => [goal, resource, step],
    () => (showsMore = false),
  );
  onBack(
    () => (showsMore = false),
    () => showsMore,
  );
  /** Their digits count from 1 in the order in which they show. */
  const shown: Offer[] = $derived(showsMore ? further : [...forwards, ...backwards]);

  function take(offer: Offer) {
    void app.send(
      offer.off.length > 0 ? { type: "setRules", rules: offer.off, on: true } : { type: "choose", offer: offer.key },
    );
  }

  function onkeydown(event: KeyboardEvent) {
    if (!isFree(event) || event.repeat) return;
    const offer = shown[Number(event.key) - 1];
    if (offer) take(offer);
    else if (event.key.toLowerCase() === "m") showsMore = !showsMore;
    else return;
    event.preventDefault();
  }
</script>

<svelte:window {onkeydown} />

{#snippet buttons(some: Offer[])}
  {#each some as offer (offer.key)}
    <OfferButton {offer} {isFixed} {guided} isTight={some.length > 1} digit={shown.indexOf(offer) + 1} ontake={take} />
  {/each}
{/snippet}

{#snippet named(row: SheetRow | undefined)}
  <span class="line one-line math" aria-hidden="true">{row && `${row.number} ${formulaOf(row)}`}</span>
{/snippet}

<div class={["moves", { stacked: isStacked }]}>
  {#if showsMore}
    <div class={["further", { many: further.length > MOST_IN_VIEW }]} role="group" aria-label="More moves">
      {@render buttons(further)}
    </div>
  {:else}
    <div class="slot resource" role="group" aria-label={resourceRow ? "Use the resource" : "Use a line above"}>
      {#if !isStacked}
        <p class="title">
          <Icon name={resourceRow ? "resource" : "usable"} />
          {#if resourceRow}Use the resource{@render named(resourceRow)}{:else}Use a line above{/if}
        </p>
      {/if}
      <div class="choices">
        {#if resourceRow}
          {@render buttons(forwards)}
          {#if forwards.length === 0 && prompt}
            <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls) -->
            <p class="prompt" tabindex="0"><Words text={prompt} /></p>
          {/if}
          <button class="side" data-once onclick={() => app.send({ type: "cancel" })}>
            <Icon name="close" />Clear
          </button>
        {:else}
          <UsableLines
            rows={sheet.rows}
            isBrief={isStacked}
            hasFolded={editor.unusedAxioms > 0 && !editor.showsAllAxioms}
          />
        {/if}
      </div>
    </div>
    <div class="slot goal" role="group" aria-label="Work back from the goal">
      {#if !isStacked}<p class="title"><Icon name="goal" />Work back from the goal{@render named(goalRow)}</p>{/if}
      <div class="choices">
        {@render buttons(backwards)}
        {#if backwards.length === 0}
          <p class="prompt">
            {#if prompt && !resourceRow}<Words text={prompt} />{:else}This goal cannot be taken apart.{/if}
          </p>
        {/if}
      </div>
    </div>
  {/if}
  <button class="side more" data-once aria-expanded={showsMore} onclick={() => (showsMore = !showsMore)}>
    <Icon name={showsMore ? "minus" : "plus"} />{showsMore ? "Less" : "More"}
  </button>
</div>

<style>
  .moves {
    --gap: 8px;
    display: grid;
    grid-template: "resource goal more" 100% / minmax(0, 1fr) minmax(0, 1fr) auto;
    gap: var(--gap) 16px;
    max-width: 76rem;
    height: 100%;
    margin: 0 auto;
  }

  .stacked {
    grid-template: "resource resource" minmax(0, 1fr) "goal more" minmax(0, 1fr) / minmax(0, 1fr) auto;
    column-gap: 4px;
  }

  .slot {
    display: flex;
    flex-direction: column;
    gap: 6px;
  }

  .resource {
    --tone: var(--resource);
    grid-area: resource;
  }

  .goal {
    --tone: var(--goal);
    grid-area: goal;
  }

  .title {
    display: flex;
    gap: 4px;
    align-items: center;
    height: 24px;
    color: var(--tone);
    font-size: 0.875rem;
    font-weight: 600;
    white-space: nowrap;
  }

  .line {
    margin-left: 8px;
    color: var(--ink);
    font-size: 1.0625rem;
  }

  .choices {
    display: flex;
    flex: 1;
    gap: 4px;
    min-height: 0;
  }

  .further {
    --tone: var(--goal);
    display: grid;
    grid-area: 1 / 1 / -1 / -2;
    grid-auto-rows: minmax(54px, 1fr);
    grid-template-columns: repeat(auto-fit, minmax(max(120px, 30%), 1fr));
    gap: var(--gap);
    overflow-y: auto;
  }

  :global(main:not(.sideways) .tray):has(.many) {
    height: auto;
    min-height: var(--tray);
    contain: content;
  }

  .many {
    max-height: 42dvh;
  }

  .moves:has(.many) .more {
    align-self: end;
    height: 60px;
  }

  .prompt {
    position: relative;
    display: grid;
    flex: 1;
    align-items: safe center;
    padding: 2px 12px;
    overflow-y: auto;
    border: 1px solid var(--hairline);
    border-radius: var(--radius);
    color: var(--muted);
    font-size: 0.875rem;
    line-height: 1.2;
  }

  .side {
    display: grid;
    flex: none;
    place-content: center;
    justify-items: center;
    width: 48px;
    color: var(--muted);
    font-size: 0.8125rem;
    font-weight: 500;
  }

  .more {
    grid-area: more;
  }

  .moves:not(.stacked) .more {
    margin: 30px 0 0 -12px;
  }
</style>
