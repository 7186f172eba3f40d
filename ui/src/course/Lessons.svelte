<!-- @component Shows the lessons that stand before the open exercise, each once. -->
<script lang="ts">
  import type { OpenExercise } from "../lib/api";
  import Lesson from "./Lesson.svelte";
  import { seenLessons } from "./seen.svelte";

  const { exercise }: { exercise: OpenExercise } = $props();
  const waiting = $derived(exercise.lessons.filter((id) => !seenLessons.has(id)));
</script>

{#each waiting.slice(0, 1) as id (id)}
  <Lesson
    {id}
    leave="Skip"
    hasNext={waiting.length > 1}
    ondone={() => seenLessons.add(id)}
    onclose={() => seenLessons.add(...waiting)}
  />
{/each}
