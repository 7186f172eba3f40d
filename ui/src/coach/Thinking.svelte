<!-- @component The search that is under way, or why it failed. -->
<script lang="ts">
  import { useApp } from "../lib/app.svelte";
  import Note from "../parts/Note.svelte";

  const { coach } = useApp();
</script>

{#if coach.isThinking}
  <div class="thinking">
    <progress aria-label="The coach is thinking"></progress>
    <button class="button outlined" onclick={() => coach.forget()}>Cancel</button>
  </div>
{:else if coach.failure}
  <Note message={coach.failure} />
{/if}

<style>
  .thinking {
    display: flex;
    gap: 12px;
    align-items: center;
  }

  progress {
    flex: 1;
    min-width: 0;
    accent-color: var(--accent);
  }
</style>
