<!-- @component A multiplication table. The row is the left factor. -->
<script lang="ts">
  const { sign, rows }: { sign: string; rows: number[][] } = $props();
</script>

<table class="math" aria-label="The table of {sign}, with the left factor in each row">
  <thead>
    <tr>
      <th scope="col">{sign}</th>
      {#each rows.keys() as right (right)}<th scope="col">{right}</th>{/each}
    </tr>
  </thead>
  <tbody>
    {#each rows as row, left (left)}
      <tr>
        <th scope="row">{left}</th>
        {#each row as product, right (right)}<td>{product}</td>{/each}
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table {
    --math-size: 1em;
    justify-self: center;
    width: auto;
    border-collapse: collapse;
    font-size: 1.1rem;
  }

  th,
  td {
    padding: 2px min(10px, 1vw);
    text-align: center;
  }

  th {
    background: var(--accent-wash);
    font-weight: normal;
  }

  thead th {
    border-bottom: 1.5px solid var(--accent);
  }

  th:first-child {
    border-right: 1.5px solid var(--accent);
  }
</style>
