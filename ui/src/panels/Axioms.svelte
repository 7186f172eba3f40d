<script lang="ts">
  import type { AxiomEntry, Field, Keypad } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { comeIntoView } from "../lib/focus";
  import Icon from "../parts/Icon.svelte";
  import Words from "../parts/Words.svelte";
  import FormulaField from "../typing/FormulaField.svelte";

  const { axioms, keypad }: { axioms: AxiomEntry[]; keypad: Keypad } = $props();
  const app = useApp();
  const FIELD: Field = { type: "axiom" };

  /** The new axiom's name, while one is being added. */
  let name = $state<string | null>(null);

  /** A name is suggested, so that the keypad is enough. */
  function begin() {
    let number = 1;
    while (axioms.some((axiom) => axiom.name === `A${number}`)) number += 1;
    name = `A${number}`;
  }

  async function add(formula: string) {
    const refusal = await app.attempt({ type: "addAxiom", name: name ?? "", formula });
    if (!refusal) name = null;
    return refusal?.message;
  }
</script>

{#each axioms as axiom (axiom.name)}
  <div class="axiom">
    <p><span class="label">{axiom.name}</span> <Words text={axiom.formula} /></p>
    {#if axiom.cited}
      <span class="aside">in use</span>
    {:else}
      <button
        class="button icon"
        aria-label="Remove {axiom.name}"
        onclick={() => app.send({ type: "removeAxiom", name: axiom.name })}
      >
        <Icon name="close" />
      </button>
    {/if}
  </div>
{/each}
{#if name === null}
  <button class="button outlined" onclick={begin}><Icon name="plus" />Add an axiom</button>
{:else}
  <div class="stack" {@attach comeIntoView}>
    <label><span class="label">Name</span><input class="entry" type="text" bind:value={name} /></label>
    <FormulaField field={FIELD} label="Axiom" placeholder="a formula" {keypad} action="Add" onsubmit={add} focused />
    <button class="button" onclick={() => (name = null)}>Cancel</button>
  </div>
{/if}

<style>
  .axiom {
    display: flex;
    gap: 8px;
    align-items: center;
    min-height: var(--target);
  }

  p {
    flex: 1;
    min-width: 0;
    overflow-wrap: anywhere;
  }
</style>
