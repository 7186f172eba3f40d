<!-- @component A theory's countermodel: sets inside sets, a Hasse diagram, or a multiplication table. -->
<script lang="ts">
  import type { Drawing, Structure } from "../lib/api";
  import Hasse from "./Hasse.svelte";
  import NestedSets from "./NestedSets.svelte";
  import OperationTable from "./OperationTable.svelte";

  const { model, structure }: { model: Drawing; structure: Structure } = $props();
</script>

{#if structure.type === "sets"}
  <NestedSets names={model.objects} members={structure.members} written={structure.written} />
{:else if structure.type === "order"}
  <Hasse names={model.objects} heights={structure.heights} covers={structure.covers} />
{:else}
  <OperationTable sign={structure.sign} rows={structure.rows} />
{/if}
