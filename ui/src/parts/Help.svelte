<script lang="ts">
  import { chordOf } from "../lib/keys";
  import { useView } from "../lib/view.svelte";
  import Icon from "./Icon.svelte";

  const view = useView();
  let dialog: HTMLDialogElement;
  $effect(() => dialog.showModal());

  const SECTIONS: Record<string, [string, string][]> = {
    Proving: [
      ["Move between lines", "↑ ↓"],
      ["Make it the goal or resource", "Enter"],
      ["Take a move or an answer", "1 to 9"],
      ["More moves", "M"],
      ["Cancel, or let go of the resource", "Esc"],
      ["Undo", chordOf("undo")],
      ["Redo", chordOf("redo")],
      ["Cut", chordOf("cut")],
      ["Magic Mode", chordOf("magic")],
      ["Hint", chordOf("hint")],
    ],
    "Files and view": [
      ["New proof", chordOf("new")],
      ["Open", chordOf("open")],
      ["Save", chordOf("save")],
      ["Save as editable", chordOf("saveAsEditable")],
      ["Save as demonstration", chordOf("saveAsDemonstration")],
      ["Export", chordOf("export")],
      ["Rules", chordOf("rules")],
      ["Settings", chordOf("settings")],
      ["Zoom in, out", `${chordOf("zoomIn")}, ${chordOf("zoomOut")}`],
      ["Normal size", chordOf("zoomReset")],
    ],
    Player: [
      ["Open the player", chordOf("play")],
      ["Play or pause", "Space"],
      ["Next step", "→, Page Down"],
      ["Previous step", "←, Page Up"],
      ["First, last step", "Home, End"],
      ["Full screen", chordOf("fullScreen")],
    ],
    Typing: [
      ["Not, and, or", "~  &  \\/"],
      ["If, if and only if", "->  <->"],
      ["Therefore", "|-"],
      ["Contradiction", "_|_"],
      ["All, some", "forall x  exists x"],
      ["Box, diamond", "[]  <>"],
    ],
  };
</script>

<dialog class="modal" bind:this={dialog} aria-labelledby="help-title" onclose={() => (view.showsHelp = false)}>
  <div class="top">
    <h2 id="help-title" class="math">How to plan a proof</h2>
    <button class="button icon" aria-label="Close help" onclick={() => dialog.close()}><Icon name="close" /></button>
  </div>
  <p>
    Tap an open line to make it your <strong class="goal">goal</strong>, and take it apart with the move beside it. Or
    tap a line above it to use as a <strong class="resource">resource</strong>. Take automatic moves first: they never
    spoil a proof. A choice may lead to a dead end, and the timeline takes you back.
  </p>
  <div class="sections">
    {#each Object.entries(SECTIONS) as [title, keys] (title)}
      <section>
        <h3 class="label">{title}</h3>
        <dl>
          {#each keys as [what, key] (what)}
            <div>
              <dt>{what}</dt>
              <dd><kbd>{key}</kbd></dd>
            </div>
          {/each}
        </dl>
      </section>
    {/each}
  </div>
  <p class="aside">
    The method, and the first planner, are from Jeremy Seligman and Declan Thompson’s paper
    <cite>Teaching natural deduction in the right order with Natural Deduction Planner</cite>.
  </p>
</dialog>

<style>
  dialog {
    width: min(46rem, 100% - 32px);
  }

  .top,
  dl div {
    display: flex;
    gap: 12px;
    align-items: center;
    justify-content: space-between;
  }

  .goal {
    color: var(--goal);
  }

  .resource {
    color: var(--resource);
  }

  .sections {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(18rem, 100%), 1fr));
    gap: 16px 40px;
    margin: 18px 0;
  }

  dl div {
    padding: 3px 0;
    border-bottom: 1px solid var(--hairline);
    font-size: 0.875rem;
  }

  kbd {
    color: var(--muted);
    font: inherit;
    font-variant-ligatures: none;
    white-space: pre;
  }
</style>
