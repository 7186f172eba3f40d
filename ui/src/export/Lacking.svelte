<!-- @component Names the characters that an export cannot show, before it is made. It is empty if there are none. -->
<script lang="ts">
  import type { Job } from "../lib/platform";
  import { plain } from "../lib/text";
  import Note from "../parts/Note.svelte";

  /** `ask` is run again whenever what it reads changes. */
  const { ask }: { ask: (job: Job) => Promise<string | null> } = $props();

  let warning = $state<string | null>(null);
  $effect(() => {
    const stop = new AbortController();
    const show = (words: string | null) => stop.signal.aborted || (warning = words);
    // Whatever stops this check also stops the export, which says why.
    ask({ signal: stop.signal }).then(show, () => show(null));
    return () => stop.abort();
  });
</script>

{#if warning}<div><Note message={plain(warning)} /></div>{/if}

<style>
  div {
    width: 100%;
  }
</style>
