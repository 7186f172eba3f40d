<!-- @component Words with logic in them, read aloud with the symbols as words. -->
<script lang="ts">
  import type { Text } from "../lib/api";
  import Spans from "./Spans.svelte";

  const { text }: { text: Text } = $props();
</script>

<span class="words">
  <span aria-hidden="true"><Spans spans={text.spans} /></span><span class="unseen">{text.spoken}</span>
</span>

<style>
  .words {
    position: relative;
  }

  .unseen {
    left: 0;
  }
</style>
