<!-- @component Why the last tap did nothing. -->
<script lang="ts">
  import type { Text } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import Icon from "../parts/Icon.svelte";
  import Words from "../parts/Words.svelte";
  import Notice from "./Notice.svelte";

  const { message }: { message: Text } = $props();
  const app = useApp();
</script>

<Notice label="Refusal" tone="hint">
  {#key message}<p class="note" role="alert"><Words text={message} /></p>{/key}
  {#snippet actions()}
    <button class="button icon" aria-label="Dismiss" onclick={() => (app.refusal = null)}><Icon name="close" /></button>
  {/snippet}
</Notice>
