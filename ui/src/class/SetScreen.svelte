<!-- @component An exercise set: the student's list, or the lecturer's three pages. -->
<script lang="ts">
  import { MediaQuery } from "svelte/reactivity";
  import Gradebook from "../gradebook/Gradebook.svelte";
  import type { SetView } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { run } from "../lib/commands";
  import { counted, plain, whereKept } from "../lib/text";
  import { useView } from "../lib/view.svelte";
  import Menu from "../parts/Menu.svelte";
  import type { MenuItem } from "../parts/menu-item";
  import Note from "../parts/Note.svelte";
  import Page from "../parts/Page.svelte";
  import ReadingWarnings from "../parts/ReadingWarnings.svelte";
  import TopBar from "../parts/TopBar.svelte";
  import LeaveRoom from "../room/LeaveRoom.svelte";
  import Builder from "./Builder.svelte";
  import Checking from "./Checking.svelte";
  import ExerciseForm from "./ExerciseForm.svelte";
  import HandOut from "./HandOut.svelte";
  import Studying from "./Studying.svelte";

  const { set }: { set: SetView } = $props();
  const app = useApp();
  const view = useView();

  const PAGES = [
    ["build", "Exercises"],
    ["handOut", "Hand out"],
    ["mark", "Mark"],
  ] as const;
  let isLeaving = $state(false);
  const isPhone = new MediaQuery("width < 700px");
  const actions: (MenuItem | false)[] = $derived([
    set.exercises.length > 0 && { label: "Save", icon: "export", run: () => run("save", app, view) },
    app.platform.seat !== undefined && { label: "Leave the room…", icon: "again", run: () => (isLeaving = true) },
    !set.forStudents && {
      label: set.teaching ? "Student’s view" : "Lecturer’s view",
      icon: set.teaching ? "book" : "pen",
      run: () => app.inSet({ type: "teach", on: !set.teaching }),
    },
  ]);
</script>

{#snippet unread()}
  {#if set.unread.length > 0}<Note message={plain(set.unread.slice(0, 5).join("\n"))} urgent={false} />{/if}
{/snippet}

{#if set.form}
  <ExerciseForm form={set.form} />
{:else}
  <TopBar
    heading={{ title: set.title || "Untitled set" }}
    back={app.platform.isOneSet ? null : "Home"}
    onback={() => app.send({ type: "close" })}
  >
    {#if isPhone.current}
      <Menu label="Menu" groups={() => [actions]} />
    {:else}
      {#each actions as action, index (index)}
        {#if action}<button class="button" onclick={action.run}>{action.label}</button>{/if}
      {/each}
    {/if}
  </TopBar>
  {#if set.teaching}
    <nav aria-label="Lecturer’s pages">
      {#each PAGES as [page, name] (page)}
        <button aria-current={view.teaching === page ? "page" : undefined} onclick={() => (view.teaching = page)}>
          {name}
        </button>
      {/each}
    </nav>
  {/if}
  <ReadingWarnings warnings={set.warnings} />
  {#if set.teaching && view.teaching === "mark"}
    {@render unread()}
    <Gradebook {set} />
  {:else}
    <Page>
      {@render unread()}
      {#if set.teaching}
        {#if view.teaching === "build"}<Builder {set} />{:else}<HandOut {set} />{/if}
        <Checking {set} />
      {:else}
        <Studying {set} />
      {/if}
    </Page>
  {/if}
  <footer class={{ failed: app.saveStatus?.problem }}>
    {[counted(set.exercises.length, "exercise"), whereKept(app.saveStatus)].filter(Boolean).join(" · ")}
  </footer>
  {#if isLeaving && app.platform.seat}<LeaveRoom seat={app.platform.seat} onclose={() => (isLeaving = false)} />{/if}
{/if}

<style>
  nav {
    display: flex;
    justify-content: center;
    border-bottom: 1px solid var(--hairline);
  }

  nav button {
    flex: 0 1 10rem;
    border-radius: 0;
    color: var(--muted);
    font-weight: 500;
    outline-offset: -2px !important;
  }

  nav [aria-current] {
    color: var(--accent);
    font-weight: 600;
    box-shadow: inset 0 -3px var(--accent);
  }

  footer {
    padding: 6px 14px;
    font-size: 0.8125rem;
    border-top: 1px solid var(--hairline);
    color: var(--muted);
    overflow-wrap: anywhere;
  }

  .failed {
    color: var(--wrong);
    font-weight: 650;
  }
</style>
