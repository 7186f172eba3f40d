<script lang="ts">
  import type { Keypad, Palette } from "../lib/api";
  import Axioms from "./Axioms.svelte";
  import Fold from "./Fold.svelte";
  import OwnSystems from "./OwnSystems.svelte";
  import Presets from "./Presets.svelte";
  import RuleGroup from "./RuleGroup.svelte";

  const { palette, keypad }: { palette: Palette; keypad: Keypad } = $props();
  const [main, ...further] = $derived(palette.groups);
</script>

<div class="palette">
  <div class="stack">
    <Presets current={palette.system} />
    {#if main}<RuleGroup group={main} />{/if}
  </div>
  <div>
    {#each further as group (group.title)}
      {const switches = $derived([
        ...group.rows.flatMap((row) => [row.introduction, row.elimination]),
        ...group.others,
      ])}
      {const on = $derived(switches.filter((each) => each?.on).length)}
      <Fold title={group.title} summary={on > 0 ? `${on} on` : "off"}><RuleGroup {group} /></Fold>
    {/each}
    <Fold title="Your axioms" summary={String(palette.axioms.length || "")}>
      <Axioms axioms={palette.axioms} {keypad} />
    </Fold>
    <Fold title="Your systems" summary=""><OwnSystems /></Fold>
  </div>
</div>

<style>
  .palette {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(240px, 1fr));
    gap: 14px 36px;
  }
</style>
