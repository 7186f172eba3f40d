<!-- @component The proof as Gentzen's tree, drawn from the backend's layout. -->
<script lang="ts">
  import { tick } from "svelte";

  import type { Editor, TreeText } from "../lib/api";
  import { useView } from "../lib/view.svelte";
  import { watch } from "../lib/watch.svelte";
  import Note from "../parts/Note.svelte";
  import { following } from "./following.svelte";

  const { editor }: { editor: Editor } = $props();
  const view = useView();

  /** In px: the size of type, and the margin on each side. */
  const [SIZE, MARGIN] = [17, 12];
  /** In em. A narrower frame scrolls, since parts of one inference each would be no tree. */
  const LEAST_ROOM = 30;

  let frame: HTMLElement | undefined;
  let width = $state(0);
  const size = $derived(SIZE * view.zoom);
  const room = $derived(width > 0 ? Math.max(LEAST_ROOM, Math.floor((width - 2 * MARGIN) / size)) : null);
  const drawn = following(
    () => editor,
    () => (room === null ? null : { type: "tree", width: room }),
  );
  const tree = $derived(drawn.reply?.type === "tree" ? drawn.reply.tree : null);

  function standing({ row, kind }: TreeText): string | false {
    if (row === null || kind === "label") return false;
    return row === editor.goal ? "goal" : (row === editor.resource || view.tied?.rows[0] === row) && "resource";
  }

  async function reveal() {
    await tick();
    frame?.querySelector(view.tied ? ".resource" : ".goal")?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }

  watch(
    () => [tree, view.tied, editor.goal],
    () => void reveal(),
  );
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (keys must be able to scroll it) -->
<section
  bind:this={frame}
  bind:clientWidth={width}
  aria-label="The proof as a tree"
  tabindex="0"
  data-swipes
  style:padding="{MARGIN}px"
>
  {#if tree}
    <!-- In px, since a browser may round type of one unit. -->
    <svg class="math" aria-hidden="true" width={tree.width * size} height={tree.height * size}>
      {#each tree.bars as [left, right, y], at (at)}
        <line x1={left * size} x2={right * size} y1={y * size} y2={y * size} />
      {/each}
      {#each tree.texts as text, at (at)}
        <text
          class={[`is-${text.kind}`, standing(text)]}
          x={text.x * size}
          y={text.baseline * size}
          font-size={text.size * size}
        >
          {text.text}
        </text>
      {/each}
    </svg>
    <ol class="unseen">
      {#each tree.spoken as inference, at (at)}<li>{inference}</li>{/each}
    </ol>
  {:else if drawn.reply?.type === "refused"}
    <Note message={drawn.reply.message} urgent={false} />
  {/if}
</section>

<style>
  section {
    position: relative;
    display: grid;
    flex: 1;
    place-content: start safe center;
    overflow: auto;
    outline-offset: -3px !important;
    overscroll-behavior: contain;
    scroll-padding: 2em;
  }

  svg {
    overflow: visible;
    fill: currentColor;
    white-space: pre;
  }

  line {
    stroke: currentColor;
  }

  .is-label {
    color: var(--muted);
  }

  .is-gap {
    color: var(--goal);
  }

  .is-wrong {
    color: var(--wrong);
  }

  .resource {
    color: var(--resource);
  }

  .goal,
  .resource {
    stroke: currentColor;
    stroke-width: 0.6;
  }
</style>
