<!-- @component The proof in English. A tap on a sentence shows its lines, and a tap on a line shows its sentence. -->
<script lang="ts">
  import { tick } from "svelte";

  import type { Editor, Sentence } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { useView } from "../lib/view.svelte";
  import { watch } from "../lib/watch.svelte";
  import Note from "../parts/Note.svelte";
  import Words from "../parts/Words.svelte";
  import { following } from "./following.svelte";

  /** `isMain` if it stands in the place of the lines. */
  const { editor, isMain = false }: { editor: Editor; isMain?: boolean } = $props();
  const app = useApp();
  const view = useView();

  const told = following(
    () => editor,
    () => ({ type: "english" }),
  );
  const english = $derived(told.reply?.type === "english" ? told.reply.english : null);
  let frame: HTMLElement | undefined;

  const isGoal = ({ kind, rows }: Sentence) => kind === "gap" && rows[0] === editor.goal;

  function isTied({ rows }: Sentence): boolean {
    if (view.tied?.by === "sentence") return view.tied.rows === rows;
    const line = view.tied?.rows[0] ?? editor.resource;
    return line !== null && rows.includes(line);
  }

  function tap({ kind, rows }: Sentence) {
    if (kind === "gap" && rows[0] !== undefined && !editor.question) void app.send({ type: "tap", row: rows[0] });
    view.tied = kind === "gap" || view.tied?.rows === rows ? null : { rows, by: "sentence" };
  }

  function onkeydown(event: KeyboardEvent, sentence: Sentence) {
    if (event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    tap(sentence);
  }

  async function reveal() {
    await tick();
    const shown = frame?.querySelector(view.tied ? ".tied" : ".goal");
    shown?.scrollIntoView({ block: "nearest" });
  }

  watch(
    () => [english, view.tied, editor.goal],
    () => void reveal(),
  );
</script>

{#snippet said(sentence: Sentence)}
  <!-- A button could not break over lines. -->
  <span
    class={["sentence", sentence.kind, { tied: isTied(sentence), goal: isGoal(sentence) }]}
    role="button"
    tabindex="0"
    aria-pressed={isTied(sentence) || isGoal(sentence)}
    onclick={() => tap(sentence)}
    onkeydown={(event) => onkeydown(event, sentence)}
  >
    {#if sentence.sides}
      {#each sentence.sides as side, at (at)}<span class="side"><Words text={side} /></span>{/each}
    {/if}
    <span class="text"><Words text={sentence.text} /></span>
  </span>
{/snippet}

<!-- svelte-ignore a11y_no_noninteractive_tabindex (keys must be able to scroll it) -->
<section bind:this={frame} class={{ main: isMain }} aria-label="The proof in English" tabindex="0">
  {#if english}
    <p><strong>{english.headings[0]}</strong> {@render said(english.theorem)}</p>
    {#each english.paragraphs as { depth, isCase, sentences }, at (at)}
      {const isEnd = $derived(english.isComplete && at === english.paragraphs.length - 1)}
      <p class={{ case: isCase, chain: sentences[0]?.sides }} style:--depth={Math.min(depth, 4)}>
        {#if at === 0}<em>{english.headings[1]}</em>{/if}
        <!-- eslint-disable-next-line svelte/no-useless-mustaches -- Svelte drops a space at the end of a block. -->
        {#each sentences as sentence, place (place)}{@render said(sentence)}{" "}{/each}
        {#if isEnd}<span class="end math" role="img" aria-label="End of proof">∎</span>{/if}
      </p>
    {/each}
  {:else if told.reply?.type === "refused"}
    <Note message={told.reply.message} urgent={false} />
  {/if}
</section>

<style>
  section {
    --math-size: 1.15em;
    position: relative;
    flex: 1;
    padding: 8px 16px 16px;
    overflow: auto;
    outline-offset: -3px !important;
    font-size: 1rem;
    line-height: 2;
    overscroll-behavior: contain;
    scroll-padding: 2em;
  }

  .main {
    padding-inline: max(16px, 50% - 21rem);
    font-size: calc(1rem + 0.25vw);
  }

  p {
    margin: 0 0 0.5em calc(var(--depth, 0) * 1em);
  }

  .case {
    display: list-item;
    list-style: disc;
  }

  .sentence {
    padding: 0.35em 0;
    border-radius: 4px;
    cursor: pointer;
    touch-action: manipulation;
    -webkit-box-decoration-break: clone;
    box-decoration-break: clone;
  }

  .sentence.label {
    display: inline;
    color: inherit;
    font: inherit;
    font-style: italic;
  }

  .gap {
    color: var(--goal);
    font-weight: 600;
  }

  .wrong {
    color: var(--wrong);
    font-weight: 600;
  }

  .tied {
    background: var(--accent-wash);
    box-shadow: inset 0 -2px var(--accent);
  }

  .goal {
    background: var(--goal-wash);
    box-shadow: inset 0 -2px var(--goal);
  }

  .chain {
    display: grid;
    grid-template-columns: auto auto minmax(6em, 1fr);
    column-gap: 0.4em;
  }

  .chain .sentence {
    display: grid;
    grid-column: 1 / -1;
    grid-template-columns: subgrid;
    align-items: baseline;
    padding: 0.4em 0;
    line-height: 1.4;
  }

  .chain .side:first-child {
    text-align: right;
  }

  .chain .end {
    grid-column: 3;
    justify-self: end;
    line-height: 1;
  }

  .chain .text {
    padding-left: 0.6em;
    font-size: 0.875em;
  }
</style>
