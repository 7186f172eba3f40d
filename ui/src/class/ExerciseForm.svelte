<!-- @component Types one exercise, and fixes its rules, its axioms and whether the coach may help. -->
<script lang="ts">
  import { onMount, untrack } from "svelte";
  import type { ExerciseForm, Field } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { plain } from "../lib/text";
  import { watch } from "../lib/watch.svelte";
  import Palette from "../panels/Palette.svelte";
  import Page from "../parts/Page.svelte";
  import Toggle from "../parts/Toggle.svelte";
  import TopBar from "../parts/TopBar.svelte";
  import FormulaField from "../typing/FormulaField.svelte";

  const { form }: { form: ExerciseForm } = $props();
  const app = useApp();

  let { name, note, coach } = $state(untrack(() => form));
  let entry = $state<{ replace: (text: string) => void }>();
  onMount(() => entry?.replace(form.sequent));

  // The rules decide how the text is read, and the field reads it again whenever this is a new object.
  let field = $state.raw<Field>({ type: "exercise" });
  watch(
    () => form.palette,
    () => (field = { ...field }),
  );

  async function submit(sequent: string) {
    return (await app.attempt({ type: "inSet", request: { type: "submit", name, sequent, note, coach } }))?.message;
  }
</script>

<TopBar
  heading={{ title: "", sequent: plain(form.exercise === null ? "New exercise" : "Edit the exercise") }}
  back="Cancel"
  onback={() => app.inSet({ type: "overview" })}
/>
<div class="body">
  <Page>
    <FormulaField
      bind:this={entry}
      {field}
      label="Sequent"
      placeholder="premises ⊢ conclusion"
      keypad={form.keypad}
      action={form.exercise === null ? "Add" : "Done"}
      onsubmit={submit}
      large
    />
    <div class="details">
      <label>
        <span class="label">Name</span>
        <input class="entry" type="text" placeholder="its number" bind:value={name} />
      </label>
      <Toggle label="The coach may help" on={coach} onchange={(on: boolean) => (coach = on)} />
    </div>
    <label>
      <span class="label">A note for the student</span>
      <input class="entry" type="text" placeholder="none" bind:value={note} />
    </label>
  </Page>
  <aside aria-label="Rules and axioms allowed"><Palette palette={form.palette} keypad={form.keypad} /></aside>
</div>

<style>
  .body {
    display: flex;
    flex: 1;
    min-height: 0;
  }

  .details {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(240px, 1fr));
    gap: 14px 36px;
    align-items: end;
  }

  aside {
    position: relative;
    width: 18.25rem;
    padding: 14px 18px 20px;
    overflow-y: auto;
    border-left: 1px solid var(--hairline);
    background: var(--panel);
  }

  @media (orientation: portrait) {
    .body {
      flex-direction: column;
    }

    aside {
      width: auto;
      height: 52%;
      border-top: 1px solid var(--hairline);
      border-left: 0;
    }
  }
</style>
