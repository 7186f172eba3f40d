<!-- @component Home's header, with the teachers' tools one menu away. -->
<script lang="ts">
  import { MediaQuery } from "svelte/reactivity";
  import { useApp } from "../lib/app.svelte";
  import { useView } from "../lib/view.svelte";
  import Icon from "../parts/Icon.svelte";
  import Menu from "../parts/Menu.svelte";
  import type { MenuItem } from "../parts/menu-item";
  import { useTutor } from "../room/tutor.svelte";

  const app = useApp();
  const view = useView();
  const tutor = useTutor();
  const isPhone = new MediaQuery("width < 700px");

  function writeSet() {
    view.teaching = "build";
    return app.send({ type: "newSet" });
  }

  const forTeachers: (MenuItem | false)[] = $derived([
    tutor !== null &&
      tutor.canOpen &&
      !tutor.isOpen && {
        label: "Open a room",
        detail: "See who is stuck, and why",
        icon: "people",
        run: () => (view.homeDialog = "room"),
      },
    { label: "Write an exercise set", detail: "Choose the sequents and the rules", icon: "pen", run: writeSet },
    {
      label: "Mark work",
      detail: "Check a folder or a zip of hand-ins",
      icon: "paper",
      run: () => (view.homeDialog = "mark"),
    },
    {
      label: "Show a demonstration",
      detail: "Play a proof to the class, step by step",
      icon: "play",
      run: () => (view.library = "demonstrations"),
    },
    {
      label: "Next student…",
      detail: "Clear a shared tablet",
      icon: "again",
      run: () => (view.homeDialog = "nextStudent"),
    },
  ]);
  const help: MenuItem = { label: "Help", icon: "help", run: () => (view.dialog = "help") };
</script>

<header>
  <span class="logo math" aria-hidden="true">⊢</span>
  <h1 class="math">Natural Deduction Planner</h1>
  {#if isPhone.current}
    <Menu label="Menu" groups={() => [[help], forTeachers]} />
  {:else}
    <Menu label="For teachers" groups={() => [forTeachers]}>For teachers<Icon name="down" /></Menu>
    <button class="button icon" aria-label={help.label} onclick={help.run}><Icon name="help" /></button>
  {/if}
</header>

<style>
  header {
    display: flex;
    gap: 4px;
    align-items: center;
    padding: 4px max(4px, 50% - 35rem) 4px max(clamp(14px, 3.4vw, 40px), 50% - 34.5rem);
    border-bottom: 1px solid var(--hairline);
  }

  .logo {
    display: grid;
    flex: none;
    place-items: center;
    width: 30px;
    height: 30px;
    margin-right: 6px;
    border-radius: 7px;
    background: var(--ink);
    color: var(--paper);
    font-size: 1.25rem;
    line-height: 1;
  }

  h1 {
    flex: 1;
    font-size: clamp(1.125rem, 5vw, 1.375rem);
    line-height: 1.1;
  }
</style>
