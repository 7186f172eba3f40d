<!-- @component Work that was interrupted, or left unfinished and unsaved. -->
<script lang="ts">
  import type { RecentWork } from "../lib/api";

  const { work, onresume }: { work: RecentWork; onresume: () => void } = $props();
</script>

<section class="resume" aria-labelledby="resume">
  <div>
    <h2 id="resume">
      {work.interrupted ? "The app closed while you were working. Your proof is safe." : "Pick up where you left off"}
    </h2>
    <p class="math one-line">{work.title || work.sequent}</p>
  </div>
  <button class="button primary" onclick={onresume}>Resume</button>
</section>

<style>
  .resume {
    display: flex;
    grid-column: 1 / -1;
    gap: 16px;
    align-items: center;
    padding: 12px 16px;
    border-radius: var(--radius);
    background: var(--accent-wash);
  }

  div {
    flex: 1;
    min-width: 0;
  }

  h2 {
    color: var(--accent);
    font-size: 0.875rem;
    font-weight: 600;
  }

  p {
    font-size: 1.375rem;
  }
</style>
