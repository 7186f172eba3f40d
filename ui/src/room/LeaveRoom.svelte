<!-- @component Makes a tablet ready for another student of the same room. -->
<script lang="ts">
  import { useApp } from "../lib/app.svelte";
  import { plain } from "../lib/text";
  import Dialog from "../parts/Dialog.svelte";
  import Note from "../parts/Note.svelte";
  import type { Seat } from "./seat.svelte";

  const { seat, onclose }: { seat: Seat; onclose: () => void } = $props();
  const app = useApp();
</script>

<Dialog title="Leave the room?" width={28} {onclose}>
  <div class="stack">
    <p>This tablet will no longer show the work of <bdi>{seat.name}</bdi>, and someone else can join with it.</p>
    {#if seat.hasUnsent}
      <Note message={plain("Your tutor lacks some of this work. Save a file first, or that will be lost.")} />
    {:else}
      <p>Your tutor keeps a copy. Save a file first, if you want one too.</p>
    {/if}
  </div>
  {#snippet footer()}
    <div class="buttons">
      <button class="button outlined" onclick={() => app.save("editable")}>Save a file…</button>
      <button class="button primary" onclick={() => seat.leave()}>Leave</button>
    </div>
  {/snippet}
</Dialog>
