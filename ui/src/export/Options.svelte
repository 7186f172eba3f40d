<script lang="ts">
  import type { ExportOptions, ProofLayout } from "../lib/api";
  import Toggle from "../parts/Toggle.svelte";
  import type { Option } from "./formats";

  let { wanted, values = $bindable() }: { wanted: Option[]; values: Partial<ExportOptions> } = $props();

  const AMOUNTS = [
    { key: "scale", label: "Size", amounts: [1, 2, 3, 4], unit: "×" },
    { key: "speed", label: "Speed", amounts: [0.5, 1, 1.5, 2], unit: "×" },
    { key: "hold", label: "Hold the last frame", amounts: [2, 4, 8, 30], unit: " s" },
  ] as const;
  const LAYOUTS: [ProofLayout, string][] = [
    ["tree", "Gentzen’s tree"],
    ["planner", "The planner’s brackets"],
    ["fitch", "Fitch’s bars"],
    ["boxes", "Boxes"],
    ["lemmon", "Lemmon’s columns"],
  ];
  const SWITCHES = [
    { key: "transparent", label: "No background" },
    { key: "letter", label: "US Letter, not A4" },
    { key: "wide", label: "16:9, for slides" },
    { key: "abandoned", label: "Abandoned branches too" },
  ] as const;
</script>

{#if wanted.includes("layout")}
  <label>
    <span class="label">Layout</span>
    <select
      class="entry"
      value={values.layout ?? ""}
      onchange={({ currentTarget }) =>
        (values = { ...values, layout: LAYOUTS.find(([it]) => it === currentTarget.value)?.[0] })}
    >
      <option value="">As on the screen</option>
      {#each LAYOUTS as [layout, name] (layout)}<option value={layout}>{name}</option>{/each}
    </select>
  </label>
{/if}
{#each AMOUNTS.filter(({ key }) => wanted.includes(key)) as { key, label, amounts, unit } (key)}
  <div role="group" aria-label={label}>
    <span class="label">{label}</span>
    <div class="segments">
      {#each amounts as amount (amount)}
        <button
          class="button outlined"
          aria-pressed={values[key] === amount}
          onclick={() => (values = { ...values, [key]: amount })}
        >
          {amount}{unit}
        </button>
      {/each}
    </div>
  </div>
{/each}
{#each SWITCHES.filter(({ key }) => wanted.includes(key)) as { key, label } (key)}
  <Toggle {label} on={values[key] ?? false} onchange={(on: boolean) => (values = { ...values, [key]: on })} />
{/each}
