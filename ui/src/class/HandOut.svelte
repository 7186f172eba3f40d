<!-- @component What the lecturer gives out: the set, the sheet and the solutions. -->
<script lang="ts">
  import Lacking from "../export/Lacking.svelte";
  import type { SetView, SheetKind } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import type { Job } from "../lib/platform";
  import { plain } from "../lib/text";
  import { useView } from "../lib/view.svelte";
  import Note from "../parts/Note.svelte";
  import Stepper from "../parts/Stepper.svelte";
  import Toggle from "../parts/Toggle.svelte";
  import { useTutor } from "../room/tutor.svelte";
  import Badge from "./Badge.svelte";
  import { Errand } from "./errand.svelte";
  import Running from "./Running.svelte";

  const { set }: { set: SetView } = $props();
  const app = useApp();
  const view = useView();
  const tutor = useTutor();
  const errand = new Errand(app);

  const named = (type: string | undefined) =>
    set.exercises.filter((each) => each.validity?.type === type).map((each) => each.name);
  const [invalid, unknown, waiting] = $derived([named("invalid"), named("unknown"), named(undefined)]);
  const missing = $derived(set.exercises.flatMap((each) => each.solution ?? []));
  const isEmpty = $derived(set.exercises.length === 0);

  let letter = $state(false);

  const KINDS: [SheetKind, string][] = [
    ["pdf", "PDF"],
    ["html", "Web page"],
    ["tex", "LaTeX"],
    ["files", "Files"],
  ];
  const SHEETS = [
    [false, "Exercise sheet", "To print, or as a zip with a proof to finish for each exercise."],
    [true, "Solutions", "Your own solutions, or else the coach’s. To print, or as a zip of demonstrations."],
  ] as const;
</script>

{#if invalid.length > 0}<Note
    message={plain(`Nobody can do these, since they have no right answer: ${invalid.join(", ")}.`)}
  />{/if}
{#if unknown.length > 0}
  <Note message={plain(`The coach found no answer to ${unknown.join(", ")}. Solve it yourself, to be sure.`)} />
{/if}
{#if missing.length > 0}
  <Note
    message={plain(`The coach’s proofs stand in for ${missing.join(", ")}, until you add those files under Exercises.`)}
  />
{/if}
{#each ["pdf", "tex"] as const as kind (kind)}
  <Lacking ask={(job: Job) => app.platform.taskWarning({ type: "sheet", kind, solutions: true, letter: false }, job)} />
{/each}
{#if isEmpty}
  <p>The set has no exercises yet.</p>
{:else if waiting.length > 0}
  <p><Badge tone="partial" words="Checking that the exercises can be done: {waiting.length} to go" /></p>
{:else if invalid.length + unknown.length === 0}
  <p><Badge tone="good" words="Every exercise can be done under its own rules." /></p>
{/if}
{#if set.papers > 1}
  <div class="papers">
    <Stepper
      label="Variant"
      value={set.paper}
      least={1}
      most={set.papers}
      names={["Previous variant", "Next variant"]}
      onchange={(paper: number) => app.inSet({ type: "choosePaper", paper })}
    >
      of {set.papers}
    </Stepper>
  </div>
{/if}
<div>
  <section>
    <div>
      <h2 class="math">The set</h2>
      <p class="aside">The one file that students open. It has no solutions and no lecturer’s view.</p>
    </div>
    <button
      class="button primary"
      disabled={isEmpty}
      onclick={() => errand.save({ type: "handOut" }, "Saved the set for your students.")}
    >
      Save for students…
    </button>
    <button class="button outlined" disabled={isEmpty} onclick={() => (view.dialog = "link")}>Link and QR code…</button>
  </section>
  {#if tutor?.canOpen}
    <section>
      <div>
        <h2 class="math">In a tutorial</h2>
        <p class="aside">Tablets on this computer’s network join a room, and you see who is stuck.</p>
      </div>
      <button class="button outlined" disabled={isEmpty} onclick={() => tutor.open()}>
        {tutor.isOpen ? "Go to the open room" : "Open a room"}
      </button>
    </section>
  {/if}
  {#each SHEETS as [solutions, title, use] (title)}
    <section>
      <div>
        <h2 class="math">{title}</h2>
        <p class="aside">{use}</p>
      </div>
      {#each KINDS as [kind, name] (kind)}
        <button
          class="button outlined"
          aria-label="{title} as {name}…"
          disabled={isEmpty}
          onclick={() =>
            errand.save(
              { type: "sheet", kind, solutions, letter },
              solutions ? "Saved the solutions." : "Saved the exercise sheet.",
            )}
        >
          {name}…
        </button>
      {/each}
    </section>
  {/each}
  <section>
    <div>
      <h2 class="math">Inside your learning platform</h2>
      <p class="aside">
        A SCORM 1.2 package with the app in it, which reports a score. Such a score can be forged, so use it for
        practice.
      </p>
    </div>
    <button
      class="button outlined"
      disabled={isEmpty}
      onclick={() => errand.save({ type: "package" }, "Saved the package.")}
    >
      SCORM package…
    </button>
  </section>
</div>
<div class="paper">
  <Toggle label="US Letter pages, not A4" on={letter} onchange={(on: boolean) => (letter = on)} />
</div>
<Running {errand} label="Making the file" />

<style>
  section {
    display: flex;
    flex-wrap: wrap;
    gap: 6px;
    align-items: center;
    padding: 18px 0;
    border-top: 1px solid var(--hairline);
  }

  section div {
    flex: 1 1 16rem;
    padding-right: 12px;
  }

  .papers {
    max-width: 18rem;
  }

  .paper {
    width: fit-content;
    margin: -18px 0 0 auto;
  }

  h2 {
    font-size: 1.5rem;
  }
</style>
