<!-- @component Has the coach look into every exercise that it has not judged yet. It draws nothing. -->
<script lang="ts">
  import { onDestroy } from "svelte";
  import type { SetView } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { watch } from "../lib/watch.svelte";
  import { Errand } from "./errand.svelte";

  const { set }: { set: SetView } = $props();
  const errand = new Errand(useApp());

  // A task judges a few at a time, so that verdicts appear as they are reached.
  const waiting = $derived(`${set.tally.key} ${set.exercises.filter((each) => !each.validity).length}`);
  watch(
    () => waiting,
    () => {
      if (set.exercises.some((each) => !each.validity)) void errand.takeIn({ type: "check" }, null);
    },
  );
  onDestroy(() => errand.cancel());
</script>
