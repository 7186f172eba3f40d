<!-- @component Who writes the lines. -->
<script lang="ts">
  import type { Level } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { roving } from "../lib/focus";
  import { useView } from "../lib/view.svelte";

  const { level }: { level: Level } = $props();
  const app = useApp();
  const view = useView();

  const LEVELS: [Level, string][] = [
    ["app", "App writes"],
    ["blanks", "Blanks"],
    ["all", "I write"],
  ];

  function choose(chosen: Level) {
    // The palette's switches look like the keys that name a rule.
    if (chosen !== "app" && view.panel === "rules") view.panel = null;
    void app.send({ type: "setLevel", level: chosen });
  }
</script>

<div class="levels" role="toolbar" aria-label="Who writes the lines" {@attach roving}>
  {#each LEVELS as [each, name] (each)}
    <button class="button" aria-pressed={each === level} onclick={() => choose(each)}>
      {name}
    </button>
  {/each}
</div>

<style>
  .levels {
    display: flex;
    flex: none;
    border-radius: var(--radius);
    box-shadow: inset 0 0 0 1px var(--edge);
  }

  .levels .button {
    padding: 0 11px;
    font-size: 0.875rem;
  }

  .levels .button[aria-pressed="true"] {
    background: var(--accent-wash);
    color: var(--accent);
    box-shadow: inset 0 0 0 2px var(--accent);
  }
</style>
