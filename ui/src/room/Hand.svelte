<!-- @component Asks the tutor for help. It is there only for a student in a room. -->
<script lang="ts">
  import { useApp } from "../lib/app.svelte";
  import Icon from "../parts/Icon.svelte";

  const { seat } = useApp().platform;
</script>

{#if seat?.isInRoom}
  <button
    class="button icon"
    aria-label="Ask the tutor for help"
    aria-pressed={seat.asksForHelp}
    data-once
    onclick={() => seat.askForHelp(!seat.asksForHelp)}
  >
    <Icon name="hand" />
  </button>
{/if}
