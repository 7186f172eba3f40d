<script lang="ts">
  import { useApp } from "../lib/app.svelte";
  import { roving } from "../lib/focus";
  import Icon from "../parts/Icon.svelte";

  const { current }: { current: string | null } = $props();
  const app = useApp();

  /** With the button for the rest, this many fill one row. */
  const FEW = 4;

  let showsAll = $state(false);
  const shown = $derived.by(() => {
    const at = app.systems.findIndex(({ name }) => name === current);
    return app.systems.filter((_, index) => showsAll || index < FEW - 1 || index === Math.max(at, FEW - 1));
  });
</script>

<div class="buttons" role="toolbar" aria-label="Presets" {@attach roving}>
  {#each shown as { name, description } (name)}
    <button
      class="button"
      title={description}
      aria-pressed={name === current}
      onclick={() => name !== current && app.send({ type: "setSystem", name })}
    >
      <span class="one-line">{name}</span>
    </button>
  {/each}
  <button class="button" aria-label="All systems" aria-expanded={showsAll} onclick={() => (showsAll = !showsAll)}>
    <Icon name={showsAll ? "up" : "more"} />
  </button>
</div>

<style>
  .buttons {
    gap: 4px;
  }

  .button {
    max-width: 100%;
    min-width: 2.9375rem;
    padding: 0 6px;
  }
</style>
