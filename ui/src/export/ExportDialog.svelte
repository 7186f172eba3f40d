<script lang="ts">
  import { onDestroy, untrack } from "svelte";
  import type { Editor, ExportOptions, Player, Text } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import type { Job } from "../lib/platform";
  import { messageOf } from "../lib/text";
  import { useView } from "../lib/view.svelte";
  import { watch } from "../lib/watch.svelte";
  import Icon from "../parts/Icon.svelte";
  import Note from "../parts/Note.svelte";
  import { GROUPS, PICTURE, plays } from "./formats";
  import Lacking from "./Lacking.svelte";
  import Options from "./Options.svelte";
  import Preview from "./Preview.svelte";

  const { screen }: { screen: Editor | Player } = $props();
  const app = useApp();
  const view = useView();

  let dialog: HTMLDialogElement;
  $effect(() => dialog.showModal());

  const { branch, playsAbandoned } = untrack(() => screen);
  let kind = $state.raw(PICTURE);
  let values = $state.raw<Partial<ExportOptions>>({ scale: 2, speed: 1, hold: 4, abandoned: playsAbandoned });
  /** A picture starts at the step that is showing, and a demonstration at its end. */
  const steps = $state({ picture: branch.made, demonstration: branch.length });
  const medium = $derived(plays(kind) ? "demonstration" : "picture");
  const options = $derived({
    ...Object.fromEntries(kind.options.map((key) => [key, values[key]])),
    format: kind.format,
    step: steps[medium],
  });

  let running = $state.raw<AbortController | null>(null);
  let share = $state(0);
  let done = $state("");
  let failure = $state.raw<Text | null>(null);
  watch(
    () => options,
    () => {
      running?.abort();
      [done, failure] = ["", null];
    },
  );
  onDestroy(() => running?.abort());

  /** `work` says whether it went through, or was cancelled. */
  async function attempt(words: string, work: (job: Job) => Promise<boolean>) {
    const stop = new AbortController();
    [running, share, done, failure] = [stop, 0, "", null];
    try {
      if (await work({ signal: stop.signal, onprogress: (part) => (share = part) })) done = words;
    } catch (error) {
      if (!stop.signal.aborted) failure = messageOf(error);
    }
    running = null;
  }

  // The clipboard must be asked during the tap, so it is handed a promise.
  async function copy(type: string, job: Job) {
    const content = app.platform.export(options, job).then((bytes) => new Blob([bytes], { type }));
    await Promise.all([content, navigator.clipboard.write([new ClipboardItem({ [type]: content })])]);
    return true;
  }
</script>

<dialog class="modal" bind:this={dialog} aria-labelledby="export-title" onclose={() => (view.showsExport = false)}>
  <div class="top">
    <h2 id="export-title" class="math">Export</h2>
    <button class="button icon" aria-label="Close" onclick={() => dialog.close()}><Icon name="close" /></button>
  </div>
  <div class="kinds">
    {#each Object.entries(GROUPS) as [title, kinds] (title)}
      <div role="group" aria-label={title}>
        <span class="label">{title}</span>
        <div class="buttons">
          {#each kinds as each (each.format)}
            <button class="button outlined" aria-pressed={each === kind} onclick={() => (kind = each)}>
              {each.name}
            </button>
          {/each}
        </div>
      </div>
    {/each}
    <p class="aside">{kind.use}</p>
  </div>
  <div class="choices">
    <label>
      <span class="label">
        {#if steps[medium] === 0}The bare sequent
        {:else if plays(kind)}Up to step {steps[medium]} of {branch.length}
        {:else}After step {steps[medium]} of {branch.length}{/if}
      </span>
      <input type="range" min="0" max={branch.length} disabled={branch.length === 0} bind:value={steps[medium]} />
    </label>
    <Options wanted={kind.options} bind:values />
  </div>
  <Preview options={{ ...options, format: kind.preview }} />
  <div class="foot">
    <Lacking ask={(job: Job) => app.platform.exportWarning(options, job)} />
    {#if failure}<div class="failure"><Note message={failure} /></div>{/if}
    <p role="status">{done}</p>
    {#if running}
      <progress aria-label="Exporting" max="100" value={share}></progress>
      <button class="button outlined" onclick={() => running?.abort()}>Cancel</button>
    {:else}
      {#if kind.needsPackage}
        <button class="button" onclick={() => attempt("Saved the package.", () => app.platform.saveLatexPackage())}>
          Save the package…
        </button>
      {/if}
      {#if kind.copyAs}
        {const type = $derived(kind.copyAs)}
        <button class="button outlined" onclick={() => attempt("Copied.", (job) => copy(type, job))}>Copy</button>
      {/if}
      <button class="button primary" onclick={() => attempt("Saved.", (job) => app.platform.saveExport(options, job))}>
        Save…
      </button>
    {/if}
  </div>
</dialog>

<style>
  dialog[open] {
    display: grid;
    grid-template: "top top" auto "kinds kinds" auto "choices preview" minmax(0, 1fr) "foot foot" auto / 300px minmax(
        0,
        1fr
      );
    gap: 10px 24px;
    width: min(72rem, 100% - 32px);
    height: min(52rem, 100% - 32px);
    padding-bottom: 16px;
    overflow-x: hidden;
  }

  .top,
  .foot {
    display: flex;
    flex-wrap: wrap;
    gap: 8px;
    align-items: center;
    justify-content: space-between;
  }

  .top {
    grid-area: top;
  }

  .foot {
    grid-area: foot;
  }

  .failure {
    width: 100%;
  }

  [role="status"] {
    flex: 1;
    color: var(--goal);
    font-weight: 600;
  }

  .choices {
    display: grid;
    grid-area: choices;
    gap: 10px 28px;
    align-content: start;
    margin: 0 -4px;
    padding: 0 4px 4px;
    overflow-y: auto;
  }

  .kinds {
    display: flex;
    flex-wrap: wrap;
    grid-area: kinds;
    gap: 6px 22px;
  }

  .kinds .aside {
    width: 100%;
  }

  input {
    display: block;
    width: 100%;
    height: var(--target);
  }

  input,
  progress {
    accent-color: var(--accent);
  }

  @media (orientation: portrait) {
    dialog[open] {
      grid-template: "top" auto "kinds" auto "choices" auto "preview" minmax(0, 1fr) "foot" auto / minmax(0, 1fr);
      height: calc(100% - 32px);
    }

    .choices {
      grid-template-columns: repeat(2, minmax(0, 1fr));
      align-items: end;
    }
  }
</style>
