<!-- @component A lecturer's own system: a book's rules, switched and renamed, with derived rules that are proved for her. -->
<script lang="ts">
  import { untrack } from "svelte";
  import type { SystemDraft, Text, TextbookEntry } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { useView, type View } from "../lib/view.svelte";
  import Dialog from "../parts/Dialog.svelte";
  import Icon from "../parts/Icon.svelte";
  import Note from "../parts/Note.svelte";
  import Toggle from "../parts/Toggle.svelte";
  import { draftFrom, isOn, switchRule, tidied } from "./draft";

  interface Props {
    books: TextbookEntry[];
    begun: NonNullable<View["systemDraft"]>;
    ondone: () => void;
    onclose: () => void;
  }
  const { books, begun, ondone, onclose }: Props = $props();
  const app = useApp();
  const view = useView();

  const { replaces } = untrack(() => begun);
  let draft = $state<SystemDraft>(untrack(() => structuredClone(begun.draft)));
  $effect(() => void (view.systemDraft = { draft: $state.snapshot(draft), replaces }));
  let refusal = $state.raw<Text | undefined>();
  let isProving = $state(false);

  const base = $derived(books.find(({ name }) => name === draft.extends));
  const families = $derived(books.filter(({ name, family }) => name === family));

  function startFrom(name: string) {
    const book = books.find((each) => each.name === name);
    if (book) draft = { ...draftFrom(book), name: draft.name, derived: draft.derived };
  }

  async function keep() {
    const whole = tidied($state.snapshot(draft));
    isProving = true;
    refusal = (await app.attempt({ type: "declareSystem", draft: whole, replaces: whole.name === replaces }))?.message;
    if (!refusal && replaces !== null && replaces !== whole.name) {
      await app.send({ type: "forgetSystem", name: replaces });
      await app.loadSystems();
    }
    isProving = false;
    if (!refusal) ondone();
  }
</script>

{#snippet borrowed(part: "notation" | "layout", label: string)}
  <label>
    <span class="label">{label}</span>
    <select class="entry" bind:value={draft[part]}>
      <option value={null}>As in that book</option>
      {#each families as { name, title } (name)}<option value={name}>{title}</option>{/each}
    </select>
  </label>
{/snippet}

<Dialog title="Your own system" width={44} {onclose}>
  <div class="stack">
    <div class="pairs">
      <label>
        <span class="label">Name</span>
        <input class="entry" type="text" placeholder="Logic 101" bind:value={draft.name} />
      </label>
      <label>
        <span class="label">Start from</span>
        <select class="entry" value={draft.extends} onchange={({ currentTarget }) => startFrom(currentTarget.value)}>
          {#each books as { name, title } (name)}<option value={name}>{title}</option>{/each}
        </select>
      </label>
      {@render borrowed("notation", "Notation")}
      {@render borrowed("layout", "Layout")}
    </div>
    <h3 class="label">Rules to add</h3>
    <p class="aside">Type each as a sequent. It is proved for you, or refused with a case in which it fails.</p>
    {#each draft.derived as rule, at (rule)}
      <div class="rule">
        <input
          class="entry name"
          type="text"
          aria-label="Name of new rule {at + 1}"
          placeholder="CD"
          autocapitalize="off"
          bind:value={rule.name}
        />
        <input
          class="entry math"
          type="text"
          aria-label="Sequent of new rule {at + 1}"
          placeholder="A v B, A -> C, B -> D |- C v D"
          autocapitalize="off"
          spellcheck="false"
          bind:value={rule.sequent}
        />
        <button class="button icon" aria-label="Remove new rule {at + 1}" onclick={() => draft.derived.splice(at, 1)}>
          <Icon name="close" />
        </button>
      </div>
    {/each}
    <button class="button outlined add" onclick={() => draft.derived.push({ name: "", sequent: "" })}>
      <Icon name="plus" />Add a rule
    </button>
    <h3 class="label">The book’s rules</h3>
    <p class="aside">Type over a rule’s name to rename it.</p>
    <div class="pairs">
      {#each base?.rules ?? [] as rule (rule.name)}
        <div class="rule">
          <input
            class="entry name math"
            type="text"
            aria-label="Name for {rule.name}"
            placeholder={rule.name}
            autocapitalize="off"
            value={draft.names[rule.name] ?? rule.name}
            oninput={({ currentTarget }) => (draft.names[rule.name] = currentTarget.value)}
          />
          <Toggle on={isOn(draft, rule)} onchange={(on: boolean) => switchRule(draft, rule, on)}>
            {#snippet label()}
              <span class="unseen">Allow {rule.name}</span><span class="forms math" aria-hidden="true">
                {rule.forms}
              </span>
            {/snippet}
          </Toggle>
        </div>
      {/each}
    </div>
  </div>
  {#snippet footer()}
    <div class="stack">
      {#if refusal}<Note message={refusal} />{/if}
      <button class="button primary" disabled={isProving} onclick={keep}>Keep and use it</button>
    </div>
  {/snippet}
</Dialog>

<style>
  .pairs {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 17rem), 1fr));
    gap: 8px 20px;
  }

  .rule {
    display: flex;
    gap: 8px;
    align-items: center;
  }

  .name {
    flex: none;
    width: 5rem;
  }

  .forms {
    font-size: 0.9375rem;
    line-height: 1.2;
    overflow-wrap: anywhere;
  }

  .add {
    justify-self: start;
  }
</style>
