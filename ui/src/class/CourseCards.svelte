<!-- @component The start screen's ways into the built-in course, and into teaching. -->
<script lang="ts">
  import type { RecentWork } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { useView } from "../lib/view.svelte";

  const { recent }: { recent: RecentWork[] } = $props();
  const app = useApp();
  const view = useView();

  function beginFirstProof() {
    view.panel = null;
    void app.send({ type: "lesson", lesson: { type: "firstProof" } });
  }

  function newSet() {
    view.teaching = "build";
    void app.send({ type: "newSet" });
  }
</script>

{#snippet card(title: string, about: string, onclick: () => void, isUrged = false)}
  <button class={["outlined", { isUrged }]} {onclick}>
    <strong>{title}</strong> <span class="aside">{about}</span>
  </button>
{/snippet}

<nav aria-label="Course">
  {@render card("Your first proof", "Guided, tap by tap", beginFirstProof, recent.length === 0)}
  {@render card("Demonstrations", "Rules and strategy", () => (view.library = "demonstrations"))}
  {@render card("Exercises", "From easy to hard", () => (view.library = "exercises"))}
  {@render card("New exercise set", "For lecturers", newSet)}
</nav>

<style>
  nav {
    display: grid;
    grid-column: 1 / -1;
    grid-template-columns: repeat(auto-fit, minmax(10rem, 1fr));
    gap: 8px;
  }

  button {
    display: grid;
    align-content: start;
    padding: 10px 12px;
    text-align: left;
  }

  strong {
    color: var(--accent);
    font-weight: 600;
  }

  .isUrged {
    border-color: var(--accent);
    background: var(--accent-wash);
  }
</style>
