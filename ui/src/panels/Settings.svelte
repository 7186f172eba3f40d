<script lang="ts">
  import type { Settings } from "../lib/api";
  import { useApp } from "../lib/app.svelte";
  import { useView } from "../lib/view.svelte";
  import CommandButton from "../parts/CommandButton.svelte";
  import Icon from "../parts/Icon.svelte";
  import Toggle from "../parts/Toggle.svelte";

  const { settings, isInBook }: { settings: Settings; isInBook: boolean } = $props();
  const app = useApp();
  const view = useView();

  type Choice = Exclude<keyof Settings, "englishCaptions">;

  const CHOICES: Record<Choice, [label: string, sample?: string]> = {
    aucklandSymbols: ["Auckland symbols", "∼ & ⊃ ≡  for  ¬ ∧ → ↔"],
    outerBrackets: ["Outer brackets", "(𝑝 ∧ 𝑞)  for  𝑝 ∧ 𝑞"],
    sideBySide: ["Arguments side by side", "𝐹𝑥  for  𝐹(𝑥)"],
    notEqual: ["Not-equal sign", "𝑎 ≠ 𝑏  for  ¬(𝑎 = 𝑏)"],
    numerals: ["Numerals", "2  for  𝑆(𝑆(0))"],
    topToBottom: ["Number lines from top to bottom"],
    reverseIntroductions: ["Make the second of two goals first"],
    manualParameters: ["Choose new names myself"],
  };
  const KEYS = Object.keys(CHOICES) as Choice[];

  // Ahead of the backend's answer, so that a second quick tap does not undo the first.
  let wanted = $derived(settings);

  function set(key: Choice, on: boolean) {
    wanted = { ...wanted, [key]: on };
    void app.send({ type: "setSettings", settings: wanted });
  }
</script>

<div class="settings">
  <div class="zoom" role="group" aria-label="Zoom">
    <span>Zoom</span>
    <CommandButton command="zoomOut" class="icon outlined" aria-label="Zoom out"><Icon name="minus" /></CommandButton>
    <CommandButton command="zoomReset" aria-label="{Math.round(view.zoom * 100)}%, back to the usual size">
      {Math.round(view.zoom * 100)}%
    </CommandButton>
    <CommandButton command="zoomIn" class="icon outlined" aria-label="Zoom in"><Icon name="plus" /></CommandButton>
  </div>
  {#each isInBook ? [] : KEYS as key (key)}
    {const [label, sample] = $derived(CHOICES[key])}
    <Toggle {label} {sample} on={wanted[key]} onchange={(on: boolean) => set(key, on)} />
  {:else}
    <p class="aside">The symbols and the numbering are those of the textbook.</p>
  {/each}
</div>

<style>
  .settings {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(240px, 1fr));
    gap: 12px 36px;
  }

  .zoom {
    display: flex;
    gap: 2px;
    align-items: center;
  }

  span {
    flex: 1;
  }
</style>
