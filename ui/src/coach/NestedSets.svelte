<!-- @component Each named set in braces, and as a shape that holds its members. -->
<script lang="ts">
  interface Props {
    /** For each set: its names, its members, and how it is written. */
    names: string[][];
    members: number[][];
    written: string[];
  }
  const { names, members, written }: Props = $props();

  const named = $derived(
    names.flatMap((own, set) => own.map((name) => ({ name, set }))).sort((a, b) => (a.name < b.name ? -1 : 1)),
  );
</script>

{#snippet shape(set: number)}
  <span class="set">
    {#each members[set] ?? [] as member (member)}{@render shape(member)}{/each}
  </span>
{/snippet}

<ul>
  {#each named as { name, set } (name)}
    <li>
      <span class="math">{name} = {written[set]}</span>
      <span aria-hidden="true">{@render shape(set)}</span>
    </li>
  {:else}
    <li class="aside">The objects are all of the finite sets that can be built from ∅.</li>
  {/each}
</ul>

<style>
  ul {
    display: grid;
    gap: 8px;
    margin: 0;
    padding: 0;
    list-style: none;
  }

  li {
    display: flex;
    flex-wrap: wrap;
    gap: 4px 16px;
    align-items: center;
    justify-content: space-between;
  }

  .math {
    --math-size: 1em;
    font-size: 1.25rem;
  }

  .set {
    display: flex;
    flex-wrap: wrap;
    gap: 4px;
    align-items: center;
    padding: 6px;
    border: 1.5px solid var(--accent);
    border-radius: 16px;
    background: var(--accent-wash);
  }

  .set:empty {
    background: var(--card);
  }
</style>
