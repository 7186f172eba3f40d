<!-- @component An exercise set: the student's list, or the lecturer's three pages. -->
<script lang="ts">
  import type { SetView } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { roving } from "../lib/focus";
  import { counted, plain, whereKept } from "../lib/text";
  import { useView } from "../lib/view.svelte";
  import CommandButton from "../parts/CommandButton.svelte";
  import Note from "../parts/Note.svelte";
  import Page from "../parts/Page.svelte";
  import ReadingWarnings from "../parts/ReadingWarnings.svelte";
  import TopBar from "../parts/TopBar.svelte";
  import Builder from "./Builder.svelte";
  import Checking from "./Checking.svelte";
  import ExerciseForm from "./ExerciseForm.svelte";
  import HandOut from "./HandOut.svelte";
  import Marking from "./Marking.svelte";
  import Studying from "./Studying.svelte";

  const { set }: { set: SetView } = $props();
  const app = useApp();
  const view = useView();

  const PAGES = [
    ["build", "Exercises"],
    ["handOut", "Hand out"],
    ["mark", "Mark"],
  ] as const;
</script>

{#if set.form}
  <ExerciseForm form={set.form} />
{:else}
  <TopBar
    heading={{ title: set.title, sequent: plain("Untitled set") }}
    back="Proofs"
    onback={() => app.send({ type: "close" })}
  >
    {#if set.teaching}
      <div class="buttons" role="toolbar" aria-label="Lecturer’s pages" {@attach roving}>
        {#each PAGES as [page, name] (page)}
          <button class="button" aria-pressed={view.teaching === page} onclick={() => (view.teaching = page)}>
            {name}
          </button>
        {/each}
      </div>
    {/if}
    <CommandButton command="save" disabled={set.exercises.length === 0}>Save</CommandButton>
    <button class="button" onclick={() => app.inSet({ type: "teach", on: !set.teaching })}>
      {set.teaching ? "Student’s view" : "Lecturer’s view"}
    </button>
  </TopBar>
  <ReadingWarnings warnings={set.warnings} />
  <Page wide={set.teaching && view.teaching === "mark"}>
    {#if set.unread.length > 0}<Note message={plain(set.unread.slice(0, 5).join("\n"))} urgent={false} />{/if}
    {#if !set.teaching}
      <Studying {set} />
    {:else if view.teaching === "mark"}
      <Marking marks={set.marks} />
    {:else}
      {#if view.teaching === "build"}<Builder {set} />{:else}<HandOut {set} />{/if}
      <Checking {set} />
    {/if}
  </Page>
  <footer class={{ failed: app.saveStatus?.problem }}>
    {[counted(set.exercises.length, "exercise"), whereKept(app.saveStatus)].filter(Boolean).join(" · ")}
  </footer>
{/if}

<style>
  .buttons {
    margin-right: 16px;
  }

  footer {
    padding: 8px 22px;
    border-top: 1px solid var(--hairline);
    color: var(--muted);
    overflow-wrap: anywhere;
  }

  .failed {
    color: var(--warning);
    font-weight: 650;
  }
</style>
