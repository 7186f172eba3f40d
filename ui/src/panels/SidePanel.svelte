<!-- @component The palette, the settings, the captions or the coach: beside the proof, or under it in portrait. -->
<script lang="ts">
  import CoachPanel from "../coach/CoachPanel.svelte";
  import type { Editor } from "../lib/api";
  import { borrowFocus } from "../lib/focus";
  import { useView, type Panel } from "../lib/view.svelte";
  import Icon from "../parts/Icon.svelte";
  import Captions from "./Captions.svelte";
  import Palette from "./Palette.svelte";
  import Settings from "./Settings.svelte";

  const { panel, editor }: { panel: Panel; editor: Editor } = $props();
  const view = useView();
  const { palette, keypad, settings } = $derived(editor);
  const isFixed = $derived(editor.exercise !== null);

  const TITLES = { rules: "Rules", settings: "Settings", captions: "Title and caption", coach: "Coach" };

  function onkeydown(event: KeyboardEvent) {
    if (event.key !== "Escape" || event.defaultPrevented || event.isComposing) return;
    event.preventDefault();
    view.panel = null;
  }
</script>

{#key panel}
  <!-- Escape is heard here for the controls inside. -->
  <!-- svelte-ignore a11y_no_noninteractive_element_interactions -->
  <aside aria-label={TITLES[panel]} tabindex="-1" {onkeydown} {@attach view.takeRequestForPanel() && borrowFocus}>
    {#if panel !== "rules"}
      <div class="top">
        <h2>{TITLES[panel]}</h2>
        <button class="button icon" aria-label="Close" onclick={() => (view.panel = null)}>
          <Icon name="close" />
        </button>
      </div>
    {/if}
    {#if panel === "rules"}
      <Palette {palette} {keypad} {isFixed} />
    {:else if panel === "settings"}
      <Settings {settings} />
    {:else if panel === "coach"}
      <CoachPanel {editor} />
    {:else}
      <Captions {editor} />
    {/if}
  </aside>
{/key}

<style>
  aside {
    position: relative;
    flex: none;
    width: 18.25rem;
    padding: 14px 18px 20px;
    overflow-y: auto;
    contain: content;
    border-left: 1px solid var(--hairline);
    background: var(--panel);
  }

  .top {
    display: flex;
    align-items: center;
    justify-content: space-between;
    margin: -8px -10px 4px 0;
  }

  h2 {
    font-weight: 650;
  }

  @media (orientation: portrait) {
    aside {
      width: auto;
      max-height: 42%;
      padding-inline: 22px;
      border-top: 1px solid var(--hairline);
      border-left: 0;
    }
  }
</style>
