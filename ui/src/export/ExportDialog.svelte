<script lang="ts">
  import { onDestroy, untrack } from "svelte";
  import type { Editor, ExportOptions, Player, Text } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import type { Job } from "../lib/platform";
  import { delivered, messageOf } from "../lib/text";
  import { useView } from "../lib/view.svelte";
  import { watch } from "../lib/watch.svelte";
  import Dialog from "../parts/Dialog.svelte";
  import Note from "../parts/Note.svelte";
  import { GROUPS, PICTURE, plays } from "./formats";
  import Lacking from "./Lacking.svelte";
  import Options from "./Options.svelte";
  import Preview from "./Preview.svelte";

  const { screen }: { screen: Editor | Player } = $props();
  const app = useApp();
  const view = useView();

  const { branch: current, playsAbandoned } = untrack(() => screen);
  const branch = current.abandoned ?? current;
  const isAbandoned = current.abandoned !== null;
  /** The player opens at the bare sequent, which is not what anyone means to export. */
  const isUnplayed = untrack(() => "frame" in screen && screen.frame === 0);
  let kind = $state.raw(PICTURE);
  let values = $state.raw<Partial<ExportOptions>>({ scale: 2, speed: 1, hold: 4, abandoned: playsAbandoned });
  /** A picture starts at the step that is showing, and a demonstration at its end. */
  const steps = $state({ picture: isUnplayed ? branch.length : branch.made, demonstration: branch.length });
  const medium = $derived(plays(kind) ? "demonstration" : "picture");
  // Seen from an abandoned branch, the proof itself would be played as a way that was given up.
  const wanted = $derived(kind.options.filter((key) => key !== "abandoned" || !isAbandoned));
  const options = $derived({
    ...(current.abandoned && { branch: current.abandoned.step, abandoned: false }),
    ...Object.fromEntries(wanted.map((key) => [key, values[key]])),
    ...(kind.layout && { layout: kind.layout }),
    format: kind.format,
    step: steps[medium],
  });

  let running = $state.raw<AbortController | null>(null);
  const isRunning = $derived(running !== null);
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

  /** `work` gives what to say of it, or null if it was cancelled. */
  async function attempt(work: (job: Job) => Promise<string | null>) {
    if (running) return;
    const stop = new AbortController();
    [running, share, done, failure] = [stop, 0, "", null];
    try {
      done = (await work({ signal: stop.signal, onprogress: (part) => (share = part) })) ?? "";
    } catch (error) {
      if (!stop.signal.aborted) failure = messageOf(error);
    }
    running = null;
  }

  // The clipboard must be asked during the tap, so it is handed a promise.
  async function copy(type: string, job: Job) {
    const content = app.platform.export(options, job).then((bytes) => new Blob([bytes], { type }));
    await Promise.all([content, navigator.clipboard.write([new ClipboardItem({ [type]: content })])]);
    return "Copied.";
  }

  async function save(job: Job) {
    const delivery = await app.platform.saveExport(options, job);
    return delivery && delivered(delivery);
  }

  async function savePackage() {
    const delivery = await app.platform.saveLatexPackage();
    return delivery && delivered(delivery, "Saved the package.");
  }
</script>

<Dialog title="Export" width={68} onclose={() => (view.dialog = null)}>
  <div class="export">
    <div class="kinds stack">
      {#each Object.entries(GROUPS) as [title, kinds] (title)}
        <div role="group" aria-label={title}>
          <span class="label">{title}</span>
          <div class="segments">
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
    <div class="preview"><Preview options={{ ...options, format: kind.preview }} /></div>
    <div class="choices stack">
      <label>
        <span class="label">
          {#if steps[medium] === 0}The bare sequent
          {:else if plays(kind)}Up to step {steps[medium]} of {branch.length}
          {:else}After step {steps[medium]} of {branch.length}{/if}
        </span>
        <input type="range" min="0" max={branch.length} disabled={branch.length === 0} bind:value={steps[medium]} />
      </label>
      {#if isAbandoned}<p class="aside">These are the steps of the abandoned branch that is showing.</p>{/if}
      <Options {wanted} bind:values />
      {#if kind.needsPackage}
        <button class="button outlined" aria-disabled={isRunning} onclick={() => attempt(savePackage)}>
          Save the package…
        </button>
      {/if}
    </div>
  </div>
  {#snippet footer()}
    <div class="foot">
      <Lacking ask={(job: Job) => app.platform.exportWarning(options, job)} />
      {#if failure}<div class="failure"><Note message={failure} /></div>{/if}
      <div class="state">
        <p role="status">{done}</p>
        {#if isRunning}
          <progress aria-label="Exporting" max="100" value={share}></progress>
          <button class="button" onclick={() => running?.abort()}>Cancel</button>
        {/if}
      </div>
      {#if kind.copyAs && "clipboard" in navigator}
        {const type = $derived(kind.copyAs)}
        <button class="button outlined" aria-disabled={isRunning} onclick={() => attempt((job) => copy(type, job))}>
          Copy
        </button>
      {/if}
      <button class="button primary" aria-disabled={isRunning} onclick={() => attempt(save)}>Save…</button>
    </div>
  {/snippet}
</Dialog>

<style>
  /* Its height is fixed, so that choosing a format moves no button under the finger. */
  .export {
    display: grid;
    grid-template: "kinds preview" auto "choices preview" 1fr / 20rem minmax(0, 1fr);
    gap: 10px 24px;
    height: 41rem;
  }

  .kinds {
    grid-area: kinds;
    gap: 6px;
  }

  .kinds .aside {
    min-height: 2lh;
  }

  .choices {
    grid-area: choices;
    gap: 6px;
  }

  .preview {
    position: sticky;
    top: 0;
    display: grid;
    grid-area: preview;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    height: min(41rem, 100dvh - 11rem);
  }

  .foot,
  .state {
    display: flex;
    gap: 8px;
    align-items: center;
  }

  .foot {
    flex-wrap: wrap;
    max-height: 45dvh;
    margin: -4px;
    padding: 4px;
    overflow-y: auto;
  }

  .state {
    flex: 1;
    min-width: 0;
    gap: 0;
    color: var(--goal);
    font-weight: 600;
  }

  .state .button {
    color: var(--ink);
  }

  .failure {
    width: 100%;
  }

  input {
    display: block;
    width: 100%;
    height: var(--target);
    accent-color: var(--accent);
  }

  progress {
    flex: 1;
    width: 0;
    accent-color: var(--accent);
  }

  @media (width < 700px) {
    .export {
      grid-template: "kinds" auto "preview" auto "choices" 1fr / minmax(0, 1fr);
      height: auto;
      min-height: calc(100dvh - 10rem);
    }

    .preview {
      position: static;
      height: 32dvh;
    }
  }
</style>
