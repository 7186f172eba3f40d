<!-- @component A lecturer's own theory: signs and words, with the definitions and axioms that give them their meaning. -->
<script lang="ts">
  import { untrack } from "svelte";

  import type { DeclaredLaw, DeclaredSign, Text, TheoryDraft } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { useView, type View } from "../lib/view.svelte";
  import Dialog from "../parts/Dialog.svelte";
  import Icon from "../parts/Icon.svelte";
  import Note from "../parts/Note.svelte";
  import { blankLaw, blankSign, filledIn, shapeOf, SHAPES, tidied } from "./theory";

  interface Props {
    begun: NonNullable<View["theoryDraft"]>;
    /** With the name of the theory, if it was kept. */
    onclose: (name?: string) => void;
  }

  const { begun, onclose }: Props = $props();
  const app = useApp();
  const view = useView();

  const { replaces } = untrack(() => begun);
  const draft = $state<TheoryDraft>(untrack(() => filledIn(structuredClone(begun.draft))));
  $effect(() => void (view.theoryDraft = { draft: $state.snapshot(draft), replaces }));

  const BASES = ["NJ", "NK", "NK+", "Q", "PA"];
  const bases = $derived(app.systems.filter(({ name, theory, own }) => !own && (theory || BASES.includes(name))));
  let refusal = $state.raw<Text | undefined>();

  function reshape(sign: DeclaredSign, place: number) {
    const shape = SHAPES[place];
    if (shape) [sign.kind, sign.form, sign.places] = [shape.kind, shape.form, shape.places];
  }

  async function keep() {
    const whole = tidied($state.snapshot(draft));
    refusal = (await app.attempt({ type: "declareTheory", draft: whole, replaces: whole.name === replaces }))?.message;
    if (refusal) return;
    if (replaces !== null && replaces !== whole.name) await app.send({ type: "forgetSystem", name: replaces });
    await app.loadSystems();
    onclose(whole.name);
  }
</script>

{#snippet removal(what: string, list: unknown[], at: number)}
  <button class="button icon" aria-label="Remove {what} {at + 1}" onclick={() => list.splice(at, 1)}>
    <Icon name="close" />
  </button>
{/snippet}

{#snippet laws(what: string, list: DeclaredLaw[], name: string, formula: string)}
  {#each list as law, at (law)}
    <div class="row">
      <input
        class="entry short"
        type="text"
        aria-label="Name of {what} {at + 1}"
        placeholder={name}
        bind:value={law.name}
      />
      <input
        class="entry long"
        type="text"
        aria-label="Formula of {what} {at + 1}"
        placeholder={formula}
        autocapitalize="off"
        spellcheck="false"
        bind:value={law.formula}
      />
      {@render removal(what, list, at)}
    </div>
  {/each}
  <button class="button outlined add" onclick={() => list.push(blankLaw())}>
    <Icon name="plus" />Add {what === "axiom" ? "an" : "a"}
    {what}
  </button>
{/snippet}

<Dialog title="Your own theory" width={46} onclose={() => onclose()}>
  <div class="stack">
    <div class="row">
      <label class="half">
        <span class="label">Name</span><input
          class="entry"
          type="text"
          placeholder="Even numbers"
          bind:value={draft.name}
        />
      </label>
      <label class="half">
        <span class="label">Start from</span>
        <select class="entry" bind:value={draft.extends}>
          {#each bases as { name, description } (name)}<option value={name}>{description}</option>{/each}
        </select>
      </label>
    </div>

    <h3 class="label">Signs and words</h3>
    {#each draft.signs as sign, at (sign)}
      <div class="sign" role="group" aria-label="Sign {at + 1}">
        <div class="row">
          <input
            class="entry short"
            type="text"
            aria-label="Sign or word"
            placeholder="Even"
            autocapitalize="off"
            bind:value={sign.sign}
          />
          <select
            class="entry long"
            aria-label="How it stands"
            value={shapeOf(sign)}
            onchange={({ currentTarget }) => reshape(sign, Number(currentTarget.value))}
          >
            {#if shapeOf(sign) < 0}<option value={-1}>As in its file</option>{/if}
            {#each SHAPES as { name }, place (name)}<option value={place}>{name}</option>{/each}
          </select>
          {@render removal("sign", draft.signs, at)}
        </div>
        <div class="row">
          <label class="third">
            <span class="aside">Also typed as</span>
            <input
              class="entry"
              type="text"
              autocapitalize="off"
              spellcheck="false"
              value={untrack(() => sign.keys.join(" "))}
              oninput={({ currentTarget }) => (sign.keys = currentTarget.value.split(/\s+/))}
            />
          </label>
          <label class="third">
            <span class="aside">LaTeX</span><input
              class="entry"
              type="text"
              autocapitalize="off"
              spellcheck="false"
              bind:value={sign.latex}
            />
          </label>
          <label class="third">
            <span class="aside">Read aloud as</span><input
              class="entry"
              type="text"
              autocapitalize="off"
              bind:value={sign.speech}
            />
          </label>
        </div>
      </div>
    {/each}
    <button class="button outlined add" onclick={() => draft.signs.push(blankSign())}>
      <Icon name="plus" />Add a sign
    </button>

    <h3 class="label">Definitions</h3>
    <p class="aside">Each says what one sign means, with ↔ or with =, in signs that have a meaning already.</p>
    {@render laws("definition", draft.definitions, "Even", "Even(n) <-> exists k n = k + k")}

    <h3 class="label">Axioms</h3>
    <p class="aside">These are taken on trust, and a proof that uses one says so.</p>
    {@render laws("axiom", draft.axioms, "Zero", "Even(0)")}
  </div>
  {#snippet footer()}
    <div class="stack">
      {#if refusal}<Note message={refusal} />{/if}
      <button class="button primary" data-once onclick={keep}>Keep and use it</button>
    </div>
  {/snippet}
</Dialog>

<style>
  .row {
    display: flex;
    flex-wrap: wrap;
    gap: 6px;
  }

  .sign {
    display: grid;
    gap: 4px;
    padding: 8px;
    border: 1px solid var(--hairline);
    border-radius: var(--radius);
  }

  .row > :not(button) {
    min-width: 0;
  }

  .short {
    flex: 0 0 5.5rem;
    width: 5.5rem;
  }

  .long {
    flex: 1 1 0;
    width: 0;
  }

  .half {
    flex: 1 1 13rem;
  }

  .third {
    flex: 1 1 5.5rem;
  }

  .add {
    align-self: start;
    justify-self: start;
  }
</style>
