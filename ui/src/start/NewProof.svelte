<script lang="ts">
  import Validity from "../coach/Validity.svelte";
  import type { Field } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { roving } from "../lib/focus";
  import { useView } from "../lib/view.svelte";
  import Icon from "../parts/Icon.svelte";
  import Words from "../parts/Words.svelte";
  import FormulaField from "../typing/FormulaField.svelte";

  const app = useApp();
  const view = useView();
  const system = $derived(app.systems.find(({ name }) => name === view.system) ?? app.systems[0]);
  const field: Field = $derived({ type: "sequent", system: system?.name ?? "" });
  let entry = $state<{ replace: (text: string) => void; typed: () => string }>();

  async function start(sequent: string) {
    return (await app.attempt({ type: "new", sequent, system: system?.name ?? "" }))?.message;
  }

  async function addSystem() {
    view.system = (await app.addSystem()) ?? view.system;
  }
</script>

{#if system}
  <section class="stack" aria-labelledby="new-proof">
    <h2 id="new-proof" class="label">What would you like to prove?</h2>
    <FormulaField
      bind:this={entry}
      {field}
      label="Sequent"
      placeholder="premises ⊢ conclusion"
      keypad={system.keypad}
      action="Start"
      onsubmit={start}
      large
      focused
    >
      {#if system.example}
        {const { answer, label } = $derived(system.example)}
        <button class="example" onclick={() => entry?.replace(answer)}>
          Try an example <Words text={label} />
        </button>
      {/if}
    </FormulaField>
    <h2 class="label system">System <span>{system.name}: {system.description}</span></h2>
    <div class="buttons systems" role="toolbar" aria-label="System" {@attach roving}>
      {#each app.systems as { name } (name)}
        <button class="button outlined" aria-pressed={name === system.name} onclick={() => (view.system = name)}>
          <span class="one-line">{name}</span>
        </button>
      {/each}
      <button class="button icon" aria-label="Add a system from a file" onclick={addSystem}>
        <Icon name="plus" />
      </button>
    </div>
    <Validity sequent={entry?.typed() ?? ""} system={system.name} />
  </section>
{/if}

<style>
  .example {
    --math-size: 1.375rem;
    display: flex;
    flex-wrap: wrap;
    gap: 0 14px;
    align-items: baseline;
    align-content: center;
    justify-self: start;
    padding: 0 14px;
    color: var(--accent);
    font-weight: 500;
    text-align: left;
  }

  .system {
    margin-top: 14px;
  }

  .system span {
    margin-left: 8px;
    font-weight: 400;
  }

  .systems {
    gap: 4px;
  }

  .systems .outlined {
    max-width: 100%;
    padding: 0 12px;
  }
</style>
