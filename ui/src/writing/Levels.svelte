<!-- @component Who writes the lines. -->
<script lang="ts">
  import type { Level } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import Icon from "../parts/Icon.svelte";

  const { level, onchosen }: { level: Level; onchosen: () => void } = $props();
  const app = useApp();
  const id = $props.id();

  const LEVELS: [Level, name: string, meaning: string][] = [
    ["app", "App writes", "You pick each move, and the app writes its lines."],
    ["blanks", "Blanks", "You name the rule, and fill in the formulas and line numbers."],
    ["all", "I write", "You name the rule, and write every line, as you would on paper."],
    ["words", "In words", "You make each move by choosing its sentence, as a mathematician would."],
  ];

  const least = $derived(app.screen?.type === "editor" ? app.screen.exercise?.leastLevel : undefined);
  const place = (level: Level | undefined) => LEVELS.findIndex(([each]) => each === level);
  /** To choose a sentence is not to write a line. */
  const isAllowed = (level: Level) =>
    place(level) >= place(least) && (level !== "words" || (least !== "blanks" && least !== "all"));
  const allowed = $derived(LEVELS.filter(([each]) => isAllowed(each)));

  function choose(chosen: Level) {
    onchosen();
    void app.send({ type: "setLevel", level: chosen });
  }
</script>

<div class="stack">
  {#each allowed as [each, name, meaning] (each)}
    <div class={["level outlined", { chosen: each === level }]}>
      <button aria-pressed={each === level} aria-describedby="{id}-{each}" onclick={() => choose(each)}>
        {name}{#if each === level}<Icon name="check" />{/if}
      </button>
      <p id="{id}-{each}">{meaning}</p>
    </div>
  {/each}
  <p class="aside">
    {allowed.length < LEVELS.length
      ? "In this exercise, your lecturer asks you to write at least this much."
      : "You can change this at any step."}
  </p>
</div>

<style>
  .level {
    position: relative;
    border-radius: var(--radius);
  }

  button {
    display: flex;
    align-items: center;
    justify-content: space-between;
    width: 100%;
    padding: 0 14px;
    font-size: 1rem;
    font-weight: 600;
  }

  /* A tap on the sentence counts too. */
  button::after {
    content: "";
    position: absolute;
    inset: 0;
  }

  .level p {
    padding: 0 14px 12px;
    color: var(--muted);
  }

  .chosen {
    border-color: var(--accent);
    background: var(--accent-wash);
    box-shadow: inset 0 0 0 1px var(--accent);
    color: var(--accent);
  }
</style>
