<!-- @component Where the work is kept, and the ways to open, save and pass it on. -->
<script lang="ts">
  import { tick } from "svelte";
  import { useApp } from "../lib/app.svelte";
  import { run } from "../lib/commands";
  import type { Command } from "../lib/platform";
  import { whereKept } from "../lib/text";
  import { useView } from "../lib/view.svelte";
  import Dialog from "../parts/Dialog.svelte";
  import Icon, { type IconName } from "../parts/Icon.svelte";

  const app = useApp();
  const view = useView();

  const ITEMS: [Command, IconName, string, string][] = [
    ["save", "check", "Save", "Keep it in a file of your own."],
    ["saveAsEditable", "pen", "Save as editable…", "Make a copy that can be worked on."],
    ["saveAsDemonstration", "play", "Save as demonstration…", "Make a copy that plays step by step."],
    ["link", "link", "Link and QR code…", "Pass it on with no file."],
    ["open", "folder", "Open…", "Open a proof or a set of exercises."],
  ];

  const items = ITEMS.filter(([command]) => !app.platform.isOneSet || !["link", "open"].includes(command));

  const kept = $derived(whereKept(app.saveStatus));

  async function choose(command: Command) {
    view.dialog = null;
    await tick();
    run(command, app, view);
  }
</script>

<Dialog title="Open or save" width={26} onclose={() => (view.dialog = null)}>
  <div class="stack">
    {#if kept}<p class="aside">{kept}</p>{/if}
    {#each items as [command, icon, label, detail] (command)}
      <button class="button outlined" onclick={() => choose(command)}>
        <Icon name={icon} /><span><span>{label}</span> <span class="aside">{detail}</span></span>
      </button>
    {/each}
  </div>
</Dialog>

<style>
  p {
    overflow-wrap: anywhere;
  }

  .button {
    gap: 12px;
    justify-content: start;
    padding: 8px 14px;
    text-align: left;
    white-space: normal;
  }

  span {
    display: grid;
  }

  .aside {
    font-weight: 400;
  }
</style>
