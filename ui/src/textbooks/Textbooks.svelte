<!-- @component Chooses the textbook that the course, new proofs and new exercises follow. -->
<script lang="ts">
  import { onMount } from "svelte";
  import type { Text, TextbookEntry } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { useView } from "../lib/view.svelte";
  import Confirm from "../parts/Confirm.svelte";
  import Dialog from "../parts/Dialog.svelte";
  import Icon from "../parts/Icon.svelte";
  import Note from "../parts/Note.svelte";
  import Words from "../parts/Words.svelte";
  import { draftFrom } from "./draft";
  import SystemForm from "./SystemForm.svelte";

  const { onclose }: { onclose: () => void } = $props();
  const app = useApp();
  const view = useView();

  let textbooks = $state.raw<TextbookEntry[]>([]);
  let chosen = $state<string | null>(null);
  let refusal = $state.raw<Text | undefined>();
  let forgetting = $state<string | null>(null);
  /** A book's variants, such as its modal systems, are offered with it under Prove your own. */
  const listed = $derived(textbooks.filter(({ name, family, own }) => own || name === family || name === chosen));

  onMount(load);

  async function load() {
    const reply = await app.ask({ type: "textbooks" });
    if (reply.type === "textbooks") ({ textbooks, chosen } = reply);
  }

  async function choose(name: string | null) {
    refusal = (await app.attempt({ type: "setTextbook", name }))?.message;
    if (!refusal) await finish();
  }

  async function finish() {
    [view.system, view.systemDraft] = ["", null];
    await app.loadRecent();
    onclose();
  }

  async function forget(name: string) {
    forgetting = null;
    await app.send({ type: "forgetSystem", name });
    await Promise.all([load(), app.loadSystems(), app.loadRecent()]);
  }

  async function add() {
    const name = await app.addSystem();
    if (name) await choose(name);
  }

  function makeOwn() {
    const base = textbooks.find(({ name, own }) => name === chosen && !own) ?? textbooks[0];
    if (base) view.systemDraft = { draft: draftFrom(base), replaces: null };
  }
</script>

{#snippet choice(name: string | null, title: string, sample?: Text)}
  <button class="choice" aria-pressed={name === chosen} onclick={() => choose(name)}>
    <span class="what">
      <strong>{title}</strong>
      <span class="aside">
        {#if sample}<Words text={sample} />{:else}Lines are numbered as they are made{/if}
      </span>
    </span>
    {#if name === chosen}<Icon name="check" />{/if}
  </button>
{/snippet}

{#if textbooks.length > 0}
  <Dialog title="Which textbook?" {onclose}>
    {@render choice(null, "The planner’s own rules")}
    {#each listed as { name, title, sample, own, draft } (name)}
      {@render choice(name, title, sample)}
      {#if own}
        <div class="buttons tools">
          {#if draft}
            <button
              class="button"
              aria-label="Edit {name}"
              onclick={() => (view.systemDraft = { draft, replaces: name })}
            >
              Edit
            </button>
          {/if}
          <button class="button" aria-label="Share {name}" onclick={() => app.guard(app.platform.shareSystem(name))}>
            Share…
          </button>
          <button class="button" aria-label="Forget {name}" onclick={() => (forgetting = name)}>Forget</button>
        </div>
        {#if forgetting === name}
          <Confirm
            question="Forget {name}? Proofs and sets that use it keep their own copy."
            onforget={() => forget(name)}
            onkeep={() => (forgetting = null)}
          />
        {/if}
      {/if}
    {/each}
    {#if refusal}<Note message={refusal} />{/if}
    <div class="buttons further">
      <button class="button outlined" onclick={makeOwn}><Icon name="pen" />Make my own system</button>
      <button class="button outlined" onclick={add}>Add from a file…</button>
    </div>
  </Dialog>
  {#if view.systemDraft}
    <SystemForm
      books={textbooks.filter(({ own }) => !own)}
      begun={view.systemDraft}
      ondone={finish}
      onclose={() => (view.systemDraft = null)}
    />
  {/if}
{/if}

<style>
  .choice {
    display: flex;
    gap: 8px;
    align-items: center;
    width: 100%;
    padding: 5px 10px;
    text-align: left;
    overflow-wrap: anywhere;
  }

  .choice[aria-pressed="true"] {
    background: var(--accent-wash);
  }

  .what {
    --math-size: 1.0625rem;
    display: grid;
    flex: 1;
  }

  strong {
    font-weight: 600;
  }

  .tools {
    gap: 0;
    color: var(--accent);
  }

  .further {
    margin-top: 10px;
  }
</style>
