<!-- @component The questions that take an exercise's place in other papers. -->
<script lang="ts">
  import type { ExerciseKind, VariantDraft } from "../lib/api";
  import Icon from "../parts/Icon.svelte";

  interface Props {
    variants: VariantDraft[];
    kind: ExerciseKind;
    placeholder: string;
  }
  let { variants = $bindable(), kind, placeholder }: Props = $props();
</script>

<p class="aside">
  Each paper has one variant of each exercise, and marking takes any. You can type signs as ~ &amp; v -> Ax Ex and |-.
</p>
{#each variants as variant, at (variant)}
  <div class="variant">
    <div class="stack">
      <input
        class="entry"
        type="text"
        autocapitalize="off"
        aria-label="Variant {at + 2}"
        placeholder={variant.kind === "symbolise" ? "the sentence" : placeholder}
        bind:value={variant.sequent}
      />
      {#if variant.kind === "symbolise"}
        <textarea
          class="entry"
          rows="2"
          autocapitalize="off"
          aria-label="Answers to variant {at + 2}"
          placeholder="its answers, one on each line"
          bind:value={() => variant.answers.join("\n"), (text) => (variant.answers = text.split("\n"))}></textarea>
      {/if}
    </div>
    <button class="button icon" aria-label="Remove variant {at + 2}" onclick={() => variants.splice(at, 1)}>
      <Icon name="close" />
    </button>
  </div>
{/each}
<div class="buttons">
  <button class="button outlined" onclick={() => variants.push({ kind, sequent: "", answers: [], solution: null })}>
    <Icon name="plus" />Add a variant
  </button>
</div>

<style>
  .variant {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    gap: 6px;
    align-items: start;
  }
</style>
