<!-- @component Types one exercise of any kind, and fixes its terms, its rules and its axioms. -->
<script lang="ts">
  import { onDestroy, onMount, untrack } from "svelte";
  import type { ExerciseForm, ExerciseKind, Field } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { useView } from "../lib/view.svelte";
  import { watch } from "../lib/watch.svelte";
  import Palette from "../panels/Palette.svelte";
  import Page from "../parts/Page.svelte";
  import TopBar from "../parts/TopBar.svelte";
  import FormulaField from "../typing/FormulaField.svelte";
  import TermsForm from "./TermsForm.svelte";
  import Variants from "./Variants.svelte";

  const { form }: { form: ExerciseForm } = $props();
  const app = useApp();
  const view = useView();

  const KINDS: Record<ExerciseKind, [name: string, meaning: string, label: string, placeholder: string]> = {
    prove: ["Prove", "She proves the sequent.", "Sequent", "premises ⊢ conclusion"],
    decide: [
      "Decide",
      "She proves it or gives a countermodel, and is not told which.",
      "Sequent",
      "premises ⊢ conclusion",
    ],
    refute: ["Refute", "She gives a countermodel.", "Sequent", "premises ⊢ conclusion"],
    satisfy: ["Satisfy", "She gives a model in which every formula is true.", "Formulas", "formula, formula"],
    table: ["Truth table", "She fills in the truth table.", "Formula or sequent", "a formula, or a sequent"],
    symbolise: [
      "Symbolise",
      "She writes a formula. Any that is equivalent to yours is right.",
      "Answer",
      "your formula",
    ],
  };

  let draft = $state(untrack(() => ({ ...form.draft, ...view.form })));
  $effect(() => void (view.form = $state.snapshot(draft)));
  onDestroy(() => (view.form = null));

  const isEnglish = $derived(draft.kind === "symbolise");
  const [, meaning, label, placeholder] = $derived(KINDS[draft.kind]);
  const logic = () => (isEnglish ? (draft.answers[0] ?? "") : draft.sequent);
  let entry = $state<{ replace: (text: string) => void }>();
  onMount(() => entry?.replace(logic()));

  // The kind and the rules decide how the text is read, and the field reads it again whenever this is a new object.
  let field = $state.raw<Field>({ type: "exercise" });
  watch(
    () => [form.palette, draft.kind],
    () => (field = { type: ["prove", "decide", "refute"].includes(draft.kind) ? "exercise" : "formulas" }),
  );

  const textbook = $derived(
    app.systems.find((it) => it.textbook && it.name === form.palette.system)?.description ?? null,
  );

  /** What is in the field for logic stays there. */
  function choose(kind: ExerciseKind) {
    const typed = logic();
    if (isEnglish !== (kind === "symbolise")) [draft.sequent, draft.answers] = isEnglish ? [typed, []] : ["", [typed]];
    draft.variants.forEach((variant) => (variant.kind = kind));
    draft.kind = kind;
  }

  function type(text: string) {
    if (isEnglish) draft.answers[0] = text;
    else draft.sequent = text;
  }

  async function submit(text: string) {
    type(text);
    const whole = {
      ...$state.snapshot(draft),
      variants: $state.snapshot(draft.variants).filter((it) => it.sequent.trim()),
    };
    return (await app.attempt({ type: "inSet", request: { type: "submitDraft", draft: whole } }))?.message;
  }
</script>

<TopBar
  heading={{ title: form.exercise === null ? "New exercise" : "Edit the exercise" }}
  back="Cancel"
  onback={() => app.inSet({ type: "overview" })}
/>
<Page>
  <div class="stack">
    <div class="buttons" role="group" aria-label="Kind of exercise">
      {#each Object.entries(KINDS) as [kind, [name]] (kind)}
        <button class="button outlined" aria-pressed={kind === draft.kind} onclick={() => choose(kind as ExerciseKind)}>
          {name}
        </button>
      {/each}
    </div>
    <p class="aside">{meaning}</p>
  </div>
  {#if isEnglish}
    <label>
      <span class="label">Sentence</span>
      <input class="entry" type="text" placeholder="Only dogs bark." bind:value={draft.sequent} />
    </label>
    <label>
      <span class="label">Key</span>
      <textarea class="entry" rows="2" placeholder="D(x): x is a dog; B(x): x barks" bind:value={draft.key}></textarea>
    </label>
  {/if}
  <FormulaField
    bind:this={entry}
    {field}
    {label}
    {placeholder}
    keypad={form.keypad}
    action={form.exercise === null ? "Add" : "Done"}
    initial={untrack(logic)}
    onchange={type}
    onsubmit={submit}
  />
  {#if isEnglish}
    <label>
      <span class="label">Other readings that are right too, one on each line</span>
      <textarea
        class="entry"
        rows="2"
        placeholder="none"
        bind:value={() => draft.answers.slice(1).join("\n"), (text) => (draft.answers = [logic(), ...text.split("\n")])}
      ></textarea>
    </label>
  {/if}
  <TermsForm bind:draft />
  <section class="stack" aria-labelledby="variants">
    <h2 id="variants" class="math">Variants</h2>
    <Variants bind:variants={draft.variants} kind={draft.kind} {placeholder} />
  </section>
  <section class="stack" aria-labelledby="allowed">
    <h2 id="allowed" class="math">Logic and allowed rules</h2>
    <Palette editor={{ palette: form.palette, keypad: form.keypad, exercise: null, textbook }} canPin={false} />
  </section>
</Page>

<style>
  section {
    padding-top: 14px;
    border-top: 1px solid var(--hairline);
  }

  h2 {
    font-size: 1.375rem;
  }

  textarea {
    display: block;
  }
</style>
