<!-- @component Where a step is written. It takes the place of the goal's row, so the new lines stand above the goal. -->
<script lang="ts">
  import { onMount, tick } from "svelte";
  import type { GivenReason, LinePart, Scope, StepForm, WrittenLine } from "../lib/api";
  import { watch } from "../lib/watch.svelte";
  import Icon from "../parts/Icon.svelte";
  import Note from "../parts/Note.svelte";
  import Words from "../parts/Words.svelte";
  import Cell from "./Cell.svelte";
  import { enter } from "./pen.svelte";
  import ScopeMark from "./ScopeMark.svelte";
  import { MOST_LINES, type StepDraft } from "./step.svelte";

  const { form, draft }: { form: StepForm; draft: StepDraft } = $props();
  const id = $props.id();

  const SCOPES: Record<Scope, { words: string; next: Scope }> = {
    outside: { words: "in no new subproof", next: "opens" },
    opens: { words: "opens a subproof", next: "inside" },
    inside: { words: "inside the subproof", next: "outside" },
  };

  let card: HTMLElement;
  const { lines, outline, correction, pen } = $derived(draft);
  const numbers = $derived(draft.numbers(form));
  const isWrong = (at: number, part: LinePart) => correction?.line === at && correction.part === part;
  const nameOf = (at: number) => (at === lines.length ? "the goal" : `new line ${numbers[at] ?? at + 1}`);
  const explained = (at: number, part: LinePart) => (isWrong(at, part) ? `${id}-correction` : undefined);

  async function goTo(selector: string) {
    await tick();
    enter(card.querySelector<HTMLElement>(selector) ?? card.querySelector<HTMLElement>("input"));
  }

  onMount(() => {
    const first = card.querySelector<HTMLElement>(outline || lines.length > 0 ? "input" : ".add");
    // The keypad has a cell to write in even while a button has the focus.
    for (const control of [card.querySelector("input"), first]) control?.focus({ preventScroll: true });
  });

  watch(
    () => correction,
    () => {
      if (correction) void goTo(correction.part === "above" ? ".add" : "[aria-describedby]");
    },
  );

  // The answer, or other blanks, may have taken away the cell that the keypad writes in.
  watch(
    () => lines,
    () => {
      if (!pen.cell) void goTo("input");
    },
  );

  function add(...scopes: Scope[]) {
    void goTo(`[data-line="${draft.add(...scopes)}"] input`);
  }

  function remove(at: number) {
    draft.remove(at);
    void goTo(`[data-line="${at}"] input`);
  }

  function onkeydown(event: KeyboardEvent) {
    if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    void draft.check();
  }
</script>

<svelte:window {onkeydown} onresize={() => pen.cell?.scrollIntoView({ block: "nearest" })} />

{#snippet message(at: number, isAbove: boolean)}
  {#if correction?.line === at && (correction.part === "above") === isAbove}
    {#key correction}<div class="message" id="{id}-correction">
        {#if lines[isAbove ? at : at + 1]?.scope === "inside"}<span class="through">
            <ScopeMark scope="inside" below="inside" />
          </span>{/if}
        <Note message={correction.message} />
        {#if correction.part === "scope" && !outline}
          <p class="aside">Tap the line’s number to move it into a subproof, or out of one.</p>
        {/if}
      </div>{/key}
  {/if}
{/snippet}

{#snippet reason(at: number, line: Pick<WrittenLine, "reason">, given: GivenReason | undefined)}
  {const isNamedFirst = $derived(form.namesRuleFirst && given?.blank)}
  {#if given?.text && isNamedFirst}<span class="given math">{given.text}</span>{/if}
  {#if given?.blank ?? true}
    <Cell
      kind="reason"
      {pen}
      label="Justification of {nameOf(at)}"
      placeholder={given?.text ? "lines" : "reason"}
      value={line.reason}
      onchange={(value: string) => (line.reason = value)}
      wrong={isWrong(at, "reason")}
      describedby={explained(at, "reason")}
    />
  {/if}
  {#if given?.text && !isNamedFirst}
    <span class={["given math", { alone: !given.blank }]}>{given.text}</span>
  {:else if given && !given.blank}
    <span class="given alone aside">
      {at === lines.length ? "stays open" : lines[at]?.scope === "opens" ? "assumption" : "new goal"}
    </span>
  {/if}
{/snippet}

<div
  class={["step", { boxed: form.goalNumber === null }]}
  role="group"
  aria-labelledby={id}
  bind:this={card}
  data-cells
>
  <div class="top">
    <p {id}><span class="unseen">Write the step by </span><Words text={form.title} /></p>
    {#if !outline}
      <button class="button outlined add" disabled={lines.length >= MOST_LINES} onclick={() => add("outside")}>
        <Icon name="plus" /><span class="unseen">Add a </span>Line
      </button>
      <button class="button outlined" disabled={lines.length + 2 > MOST_LINES} onclick={() => add("opens", "inside")}>
        <Icon name="plus" /><span class="unseen">Add a </span>Subproof
      </button>
    {:else if form.outlines.length > 1}
      <button class="button outlined add" onclick={() => draft.reshape()}><Icon name="again" />Other blanks</button>
    {/if}
  </div>
  <p class="aside how">
    {#if outline}Fill in the formulas, and the numbers of the lines used.
    {:else}Add the lines that this step needs. {form.assumption
        ? `An assumption’s reason is ${form.assumption}`
        : "An assumption has no reason"}, and a new goal has none yet.{/if}
  </p>
  {#each lines as line, at (line)}
    {@render message(at, true)}
    <div class="line" data-line={at}>
      {#if outline}
        <span class="scope">
          <ScopeMark scope={line.scope} below={lines[at + 1]?.scope} />
          <span class="unseen">The next line: {SCOPES[line.scope].words}</span>
          <span class="count math">{numbers[at]}</span>
        </span>
      {:else}
        <button
          class={["scope", { wrong: isWrong(at, "scope") }]}
          aria-label="Scope of {nameOf(at)}: {SCOPES[line.scope].words}"
          aria-describedby={explained(at, "scope")}
          onclick={() => (line.scope = SCOPES[line.scope].next)}
        >
          <ScopeMark scope={line.scope} below={lines[at + 1]?.scope} />
          <span class="count math">{numbers[at]}</span>
        </button>
      {/if}
      <Cell
        kind="formula"
        {pen}
        label="Formula of {nameOf(at)}"
        placeholder="formula"
        value={line.formula}
        onchange={(value: string) => (line.formula = value)}
        wrong={isWrong(at, "formula")}
        describedby={explained(at, "formula")}
      />
      {@render reason(at, line, outline?.reasons[at])}
      {#if !outline}
        <button class="button icon remove" aria-label="Remove {nameOf(at)}" onclick={() => remove(at)}>
          <Icon name="close" />
        </button>
      {/if}
    </div>
    {@render message(at, false)}
  {/each}
  {@render message(lines.length, true)}
  <div class="line goal" data-line={lines.length}>
    <span class="scope"><span class="unseen">Goal</span><span class="count math">{numbers.at(-1)}</span></span>
    <p class="aim"><Words text={form.goal} /></p>
    <span class="line last">{@render reason(lines.length, draft, outline?.reasons.at(-1))}</span>
  </div>
  {@render message(lines.length, false)}
  {#if draft.remark}
    <div class="message"><Note message={draft.remark} ondismiss={() => (draft.remark = null)} /></div>
  {/if}
</div>

<style>
  .step {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 6px;
    max-width: var(--frame-width);
    margin-top: calc(-1 * var(--row-height));
    padding: 4px 6px 8px;
    background: var(--paper);
    container-type: inline-size;
  }

  .top {
    display: flex;
    flex-wrap: wrap;
    gap: 4px 6px;
    align-items: center;
    min-height: 28px;
  }

  .top p {
    flex: 1 1 auto;
    min-width: 0;
    padding-left: 6px;
    font-size: 1.0625rem;
    font-weight: 600;
  }

  .top .button {
    padding: 0 12px 0 8px;
  }

  /* Clear of the line round the box. */
  .boxed :is(.top p, .how) {
    padding-left: 48px;
  }

  .message {
    position: relative;
    padding-left: 20px;
  }

  .message .aside {
    padding: 4px 12px 0;
  }

  .through {
    position: absolute;
    inset: 0 auto 0 0;
    width: 20px;
  }

  .line {
    display: flex;
    gap: 4px;
    align-items: center;
  }

  .scope {
    position: relative;
    display: grid;
    flex: 0 0 var(--target);
    align-items: center;
    height: var(--target);
    border-radius: 8px;
  }

  button.scope {
    box-shadow: inset 0 0 0 1px var(--edge);
    background: var(--panel);
  }

  button.wrong {
    box-shadow: inset 0 0 0 2px var(--wrong);
    background: var(--wrong-wash);
  }

  .count {
    padding-left: 6px;
    color: var(--muted);
    font-size: 1.125rem;
    text-align: center;
  }

  .given {
    flex: none;
    padding: 0 4px;
  }

  .given.math {
    font-size: 1.1875rem;
  }

  .alone {
    flex: 3 1 0;
    padding: 0 8px;
    white-space: nowrap;
  }

  .aim {
    --math-size: 1.4375rem;
    flex: 4 1 auto;
    max-width: calc(100% - var(--target) - 4px);
    padding: 4px 8px;
    line-height: 1.9;
  }

  /* The goal's reason goes under a formula that leaves it no room. */
  .goal {
    flex-wrap: wrap;
    justify-content: flex-end;
  }

  .last {
    flex: 1 1 8.5rem;
    max-width: 16rem;
    min-width: 0;
  }

  .how {
    margin-top: -4px;
    padding-left: 6px;
  }

  .goal .count {
    color: var(--goal);
  }

  .remove {
    color: var(--muted);
  }

  @container (width < 30rem) {
    .aim {
      --math-size: 1.25rem;
      padding-inline: 4px;
    }

    .alone {
      flex: 0 0 5.25rem;
    }
  }
</style>
