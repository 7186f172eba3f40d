<!-- @component The way in for a link. The device's own camera app would open it in a browser, away from the user's work. -->
<script lang="ts">
  import ScanDialog from "./ScanDialog.svelte";

  let isOpen = $state(false);
</script>

<button class="button outlined" onclick={() => (isOpen = true)}>Scan…</button>
{#if isOpen}<ScanDialog onclose={() => (isOpen = false)} />{/if}
