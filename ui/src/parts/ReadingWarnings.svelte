<!-- @component What may surprise the author of a file or a link in how it was read. It stays until it is dismissed. -->
<script lang="ts">
  import { plain } from "../lib/text";
  import Note from "./Note.svelte";

  const { warnings }: { warnings: string[] } = $props();

  const text = $derived(warnings.join("\n"));
  let dismissed = $state("");
</script>

{#if text && text !== dismissed}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls) -->
  <section aria-label="Warnings" tabindex="0">
    <Note message={plain(text)} ondismiss={() => (dismissed = text)} />
  </section>
{/if}

<style>
  section {
    flex: none;
    max-height: 30vh;
    margin: 8px;
    overflow-y: auto;
    overflow-wrap: anywhere;
  }
</style>
