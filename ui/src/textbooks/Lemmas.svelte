<!-- @component Keeps a finished proof for use as a rule, and lists those that are kept. -->
<script lang="ts">
  import { onMount, untrack } from "svelte";
  import type { Editor, LemmaEntry, Request, Text } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import Confirm from "../parts/Confirm.svelte";
  import Icon from "../parts/Icon.svelte";
  import Note from "../parts/Note.svelte";
  import Words from "../parts/Words.svelte";

  const { editor }: { editor: Editor } = $props();
  const app = useApp();

  let lemmas = $state.raw<LemmaEntry[]>([]);
  let name = $state(untrack(() => (editor.exercise ? "" : editor.heading.title)));
  let isKept = $state(false);
  let refusal = $state.raw<Text | undefined>();
  let forgetting = $state<string | null>(null);

  onMount(() => void ask({ type: "lemmas" }));

  async function ask(request: Request) {
    const reply = await app.ask(request);
    refusal = reply.type === "refused" ? reply.message : undefined;
    if (reply.type === "lemmas") lemmas = reply.lemmas;
  }

  async function keep(event: SubmitEvent) {
    event.preventDefault();
    if (isKept) return;
    isKept = true;
    await ask({ type: "keepLemma", name });
    isKept = !refusal;
    if (isKept) app.announce(`Kept the lemma ${name}.`);
  }

  async function forget(lemma: string) {
    [forgetting, isKept] = [null, false];
    await ask({ type: "forgetLemma", name: lemma });
    await app.redraw({ type: "view" });
  }
</script>

<div class="stack">
  <p>
    A finished proof can be kept as a lemma. Your own later proofs can then use it as a rule, with any formulas for its
    letters. An exercise has only the lemmas that its set allows.
  </p>
  {#if editor.progress.status === "complete" && !isKept}
    <form onsubmit={keep}>
      <label class="label" for="lemma-name">Keep this proof under a name</label>
      <div class="line">
        <input id="lemma-name" class="entry" type="text" placeholder="Swap" bind:value={name} />
        <button class="button primary">Keep</button>
      </div>
    </form>
  {/if}
  {#if refusal}<Note message={refusal} />{/if}
  {#each lemmas as lemma (lemma.name)}
    <div class="line">
      <p class="what"><strong>{lemma.name}</strong> <Words text={lemma.sequent} /></p>
      <button class="button icon" aria-label="Forget {lemma.name}" onclick={() => (forgetting = lemma.name)}>
        <Icon name="close" />
      </button>
    </div>
    {#if forgetting === lemma.name}
      <Confirm
        question="Forget {lemma.name}? Proofs that use it keep their own copy."
        onforget={() => forget(lemma.name)}
        onkeep={() => (forgetting = null)}
      />
    {/if}
  {:else}
    <p class="aside">No lemma is kept yet.</p>
  {/each}
</div>

<style>
  .line {
    display: flex;
    gap: 6px;
    align-items: center;
  }

  .what {
    flex: 1;
    min-width: 0;
    overflow-wrap: anywhere;
  }

  strong {
    margin-right: 8px;
    font-weight: 600;
  }
</style>
