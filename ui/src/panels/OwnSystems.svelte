<script lang="ts">
  import type { Text } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import Confirm from "../parts/Confirm.svelte";
  import Icon from "../parts/Icon.svelte";
  import Note from "../parts/Note.svelte";

  const app = useApp();

  let name = $state("");
  let refusal = $state.raw<Text | undefined>();
  let forgetting = $state<string | null>(null);

  async function keep(event: SubmitEvent) {
    event.preventDefault();
    refusal = (await app.attempt({ type: "nameSystem", name }))?.message;
    if (!refusal) name = "";
    await app.loadSystems();
  }

  async function forget(system: string) {
    forgetting = null;
    await app.send({ type: "forgetSystem", name: system });
    await app.loadSystems();
  }
</script>

{#each app.systems.filter(({ own }) => own) as { name: system } (system)}
  <div class="line">
    <span class="name one-line">{system}</span>
    <button class="button" aria-label="Share {system}" onclick={() => app.guard(app.platform.shareSystem(system))}>
      Share…
    </button>
    <button class="button icon" aria-label="Forget {system}" onclick={() => (forgetting = system)}>
      <Icon name="close" />
    </button>
  </div>
  {#if forgetting === system}
    <Confirm
      question="Forget {system}? Proofs that use it keep their rules and axioms."
      onforget={() => forget(system)}
      onkeep={() => (forgetting = null)}
    />
  {/if}
{/each}
<form onsubmit={keep}>
  <label class="aside" for="system-name">Keep these rules and axioms under a name</label>
  <div class="line">
    <input id="system-name" class="entry" type="text" bind:value={name} />
    <button class="button outlined">Keep</button>
  </div>
</form>
{#if refusal}<Note message={refusal} />{/if}
<button class="button outlined" onclick={() => app.addSystem()}>Add from a file…</button>

<style>
  .line {
    display: flex;
    gap: 6px;
    align-items: center;
  }

  .name {
    flex: 1;
    font-weight: 500;
  }

  label {
    display: block;
    margin-bottom: 4px;
  }
</style>
