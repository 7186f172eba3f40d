<!-- @component Types a sequent of the user's own, and chooses its logic. What is typed is kept until it is started. -->
<script lang="ts">
  import { onMount, tick, untrack } from "svelte";
  import Validity from "../coach/Validity.svelte";
  import type { Field } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { titleOf } from "../lib/text";
  import { useView } from "../lib/view.svelte";
  import { blankTheory } from "../mathematics/theory";
  import TheoryForm from "../mathematics/TheoryForm.svelte";
  import Dialog from "../parts/Dialog.svelte";
  import Icon from "../parts/Icon.svelte";
  import Words from "../parts/Words.svelte";
  import FormulaField from "../typing/FormulaField.svelte";

  const { onclose }: { onclose: () => void } = $props();
  const app = useApp();
  const view = useView();
  const system = $derived(app.systemOr(view.system));
  const field: Field = $derived({ type: "sequent", system: system?.name ?? "" });
  let entry = $state<{ replace: (text: string) => void }>();
  let chooser = $state<HTMLElement>();
  let isChoosing = $state(false);

  // The dialog has given the focus to its first button by now.
  onMount(() => entry?.replace(view.sequent));

  async function start(sequent: string) {
    const refusal = await app.attempt({ type: "new", sequent, system: system?.name ?? "" });
    if (!refusal) view.sequent = "";
    return refusal?.message;
  }

  async function choose(name: string | undefined) {
    [view.system, isChoosing] = [name ?? view.system, false];
    await tick();
    chooser?.focus();
  }
</script>

{#if system}
  <Dialog title="Prove your own" width={52} {onclose}>
    <div class="stack">
      <FormulaField
        bind:this={entry}
        {field}
        label="Sequent"
        placeholder="premises ⊢ conclusion"
        keypad={system.keypad}
        action="Start"
        initial={untrack(() => view.sequent)}
        onchange={(text: string) => (view.sequent = text)}
        onsubmit={start}
      >
        {#if system.example}
          {const { answer, label } = $derived(system.example)}
          <button class="example" onclick={() => entry?.replace(answer)}>
            Try an example <Words text={label} />
          </button>
        {/if}
      </FormulaField>
      <div class="under">
        <button bind:this={chooser} class="logic" aria-haspopup="dialog" onclick={() => (isChoosing = true)}>
          <span class="aside">Logic</span> <span class="one-line">{titleOf(system)}</span><Icon name="down" />
        </button>
        <Validity sequent={view.sequent} system={system.name} />
      </div>
    </div>
  </Dialog>
  {#if view.theoryDraft}
    <TheoryForm
      begun={view.theoryDraft}
      onclose={(name?: string) => {
        view.theoryDraft = null;
        void choose(name);
      }}
    />
  {:else if isChoosing}
    <Dialog title="Which logic?" onclose={() => (isChoosing = false)}>
      {#each app.systems as { name, description, textbook, theory, own } (name)}
        <button class="system" aria-pressed={name === system.name} onclick={() => choose(name)}>
          {#if textbook || (theory && !own)}<span><strong>{description}</strong></span>{:else}<strong>{name}</strong>
            <span>{description}</span>{/if}
          {#if name === system.name}<Icon name="check" />{/if}
        </button>
      {/each}
      {#if system.draft}
        {const draft = $derived(system.draft)}
        <button class="system" onclick={() => (view.theoryDraft = { draft, replaces: draft.name })}>
          <strong><Icon name="pen" /></strong><span>Change {system.name}</span>
        </button>
      {/if}
      <button class="system" onclick={() => (view.theoryDraft = { draft: blankTheory(), replaces: null })}>
        <strong><Icon name="plus" /></strong><span>Make a theory with my own signs and definitions</span>
      </button>
      <button class="system" onclick={async () => choose(await app.addSystem())}>
        <strong><Icon name="plus" /></strong><span>Add a system from a file</span>
      </button>
    </Dialog>
  {/if}
{/if}

<style>
  .example {
    --math-size: 1.25rem;
    display: flex;
    flex-wrap: wrap;
    gap: 0 14px;
    align-items: baseline;
    align-content: center;
    justify-self: start;
    color: var(--accent);
    font-weight: 500;
    text-align: left;
  }

  .under {
    display: flex;
    flex-wrap: wrap;
    gap: 8px;
    align-items: center;
    justify-content: space-between;
  }

  .logic,
  .system {
    display: flex;
    gap: 8px;
    align-items: center;
    max-width: 100%;
  }

  .logic .one-line,
  strong {
    font-weight: 600;
  }

  .system {
    width: 100%;
    padding: 4px 10px;
    text-align: left;
    overflow-wrap: anywhere;
  }

  .system[aria-pressed="true"] {
    background: var(--accent-wash);
  }

  strong {
    min-width: 2.75rem;
    max-width: 50%;
  }

  .system span {
    flex: 1;
  }
</style>
