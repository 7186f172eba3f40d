<script lang="ts">
  import type { Keypad, Palette } from "../lib/api";
  import Axioms from "./Axioms.svelte";
  import Fold from "./Fold.svelte";
  import OwnSystems from "./OwnSystems.svelte";
  import Presets from "./Presets.svelte";
  import RuleGroup from "./RuleGroup.svelte";

  const { palette, keypad, isFixed = false }: { palette: Palette; keypad: Keypad; isFixed?: boolean } = $props();
  const [main, ...further] = $derived(palette.groups);
</script>

<div class="palette">
  <div class="stack">
    {#if isFixed}<p class="label">This exercise fixes the rules.</p>{:else}<Presets current={palette.system} />{/if}
    {#if main}<RuleGroup group={main} {isFixed} />{/if}
  </div>
  <div>
    {#each further as group (group.title)}
      {const switches = $derived([
        ...group.rows.flatMap((row) => [row.introduction, row.elimination]),
        ...group.others,
      ])}
      {const on = $derived(switches.filter((each) => each?.on).length)}
      {#if on > 0 || !isFixed}<Fold title={group.title} summary={on > 0 ? `${on} on` : "off"}>
          <RuleGroup {group} {isFixed} />
        </Fold>{/if}
    {/each}
    {#if !isFixed}
      <Fold title="Your axioms" summary={String(palette.axioms.length || "")}>
        <Axioms axioms={palette.axioms} {keypad} />
      </Fold>
      <Fold title="Your systems" summary=""><OwnSystems /></Fold>
    {/if}
  </div>
</div>

<style>
  .palette {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(240px, 1fr));
    gap: 14px 36px;
  }
</style>
