<!-- @component The export as it will be. It is made again whenever the options change, and the earlier job is cancelled. -->
<script lang="ts">
  import type { ExportOptions } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { messageOf } from "../lib/text";
  import Note from "../parts/Note.svelte";
  import { IMAGE_TYPES } from "./formats";

  const { options }: { options: ExportOptions } = $props();
  const app = useApp();

  /** More than anyone reads in a preview. */
  const MOST_CHARACTERS = 100_000;

  let shown = $state.raw<{ image: string } | { text: string } | { failure: unknown } | null>(null);
  let share = $state<number | null>(0);

  $effect(() => {
    const [stop, type] = [new AbortController(), IMAGE_TYPES[options.format]];
    share = 0;
    const show = (made: typeof shown) => {
      if (!stop.signal.aborted) [shown, share] = [made, null];
    };
    app.platform.export(options, { signal: stop.signal, onprogress: (done) => (share = done) }).then(
      (bytes) => {
        if (stop.signal.aborted) return;
        if (type) show({ image: URL.createObjectURL(new Blob([bytes], { type })) });
        else show({ text: new TextDecoder().decode(bytes).slice(0, MOST_CHARACTERS) });
      },
      (failure: unknown) => show({ failure }),
    );
    return () => stop.abort();
  });

  $effect(() => {
    const image = shown && "image" in shown ? shown.image : null;
    return () => image && URL.revokeObjectURL(image);
  });

  // Shown as large as it is meant to look, a picture at a higher scale is only sharper.
  const density = $derived(options.format === "svg" ? 0.7 : (options.scale ?? 1));
</script>

<!-- It scrolls, so the keyboard must be able to reach it. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<section
  aria-label="Preview"
  aria-busy={share !== null}
  tabindex="0"
  data-swipes
  class={{ clear: options.transparent }}
>
  {#if shown && "image" in shown}
    <img srcset="{shown.image} {density}x" alt="The export" />
  {:else if shown && "text" in shown}
    <pre
      style:white-space={options.format === "md" || options.layout === "prose" ? "pre-wrap" : null}>{shown.text}</pre>
  {:else if shown}
    <Note message={messageOf(shown.failure)} />
  {/if}
  {#if share !== null}<progress aria-label="Making the preview" max="100" value={share}></progress>{/if}
</section>

<style>
  section {
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    place-items: safe center;
    min-height: 0;
    padding: 16px;
    overflow: auto;
    border: 1px solid var(--hairline);
    border-radius: var(--radius);
    background: var(--panel);
  }

  img {
    max-width: 100%;
    box-shadow: var(--shadow);
  }

  .clear img {
    background: repeating-conic-gradient(#e4e4e4 0 25%, #fff 0 50%) 0 0 / 20px 20px;
  }

  pre {
    place-self: start;
    margin: 0;
    font:
      0.875rem / 1.2 "DejaVu Sans Mono",
      Menlo,
      Consolas,
      monospace;
    -webkit-user-select: text;
    user-select: text;
  }

  /* A quick preview shows no bar at all. */
  progress {
    position: absolute;
    inset: 8px 16px auto;
    width: calc(100% - 32px);
    accent-color: var(--accent);
    animation: appear 300ms step-end;
  }

  @keyframes appear {
    from {
      opacity: 0;
    }
  }
</style>
