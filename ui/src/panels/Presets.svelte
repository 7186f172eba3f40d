<script lang="ts">
  import { useApp } from "../lib/app.svelte";
  import { roving } from "../lib/focus";
  import { titleOf } from "../lib/text";

  const { current, textbook }: { current: string | null; textbook: string | null } = $props();
  const app = useApp();
  const chosen = $derived(app.systems.find(({ name }) => name === current));
</script>

<div class="buttons" role="toolbar" aria-label="Presets" {@attach roving}>
  {#each app.systems as system (system.name)}
    {const { name, description } = $derived(system)}
    <button
      class="button outlined"
      title={description}
      aria-pressed={name === current}
      onclick={() => name !== current && app.send({ type: "setSystem", name })}
    >
      <span class="one-line">{titleOf(system)}</span>
    </button>
  {/each}
</div>
<p>{textbook ?? chosen?.description ?? "Your own mix of rules"}</p>

<style>
  .buttons {
    gap: 4px;
  }

  .button {
    max-width: 100%;
    min-width: 3.25rem;
    padding: 0 6px;
  }

  p {
    color: var(--muted);
  }
</style>
