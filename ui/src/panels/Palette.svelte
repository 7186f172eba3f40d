<!-- @component The logic, and a switch for each rule. -->
<script lang="ts">
  import type { Editor } from "../lib/api";
  import { useView } from "../lib/view.svelte";
  import Toggle from "../parts/Toggle.svelte";
  import Axioms from "./Axioms.svelte";
  import Fold from "./Fold.svelte";
  import OwnSystems from "./OwnSystems.svelte";
  import { pinned } from "./pinned.svelte";
  import Presets from "./Presets.svelte";
  import RuleGroup from "./RuleGroup.svelte";
  import { switchesOn } from "./switches";

  interface Props {
    editor: Pick<Editor, "palette" | "keypad" | "exercise" | "textbook">;
    /** False in a set's form, which has no proof to pin it beside. */
    canPin?: boolean;
  }
  const { editor, canPin = true }: Props = $props();
  const view = useView();
  const { palette, keypad, exercise, textbook } = $derived(editor);
  const [main, ...further] = $derived(palette.groups);
  const isFixed = $derived(exercise !== null);

  function pin(on: boolean) {
    pinned.on = on;
    if (on) view.panel = "rules";
  }
</script>

<div class="palette">
  <div class="stack logic">
    {#if exercise}
      <p>This exercise is in <strong>{exercise.terms}</strong>, so its rules cannot be changed.</p>
    {:else}
      <Presets current={palette.system} {textbook} />
    {/if}
  </div>
  {#if main}<RuleGroup group={main} {isFixed} />{/if}
  <div>
    {#each further as group (group.title)}
      {const on = $derived(switchesOn(group))}
      {#if on > 0 || !isFixed}<Fold title={group.title} summary={on > 0 ? `${on} on` : "off"}>
          <RuleGroup {group} {isFixed} />
        </Fold>{/if}
    {/each}
    {#if !isFixed && !textbook}
      <Fold title="Your axioms" summary={String(palette.axioms.length || "")}>
        <Axioms axioms={palette.axioms} {keypad} />
      </Fold>
      <Fold title="Your systems" summary=""><OwnSystems /></Fold>
    {/if}
    {#if canPin}<div class="pin">
        <Toggle label="Pin the switches beside the proof" on={pinned.on} onchange={pin} />
      </div>{/if}
  </div>
</div>

<style>
  .palette {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 14px 36px;
    align-items: start;
  }

  .logic {
    grid-column: 1 / -1;
  }

  strong {
    font-weight: 650;
  }

  .pin {
    padding-top: 4px;
    border-top: 1px solid var(--hairline);
    font-weight: 500;
  }

  @media (width >= 760px) {
    .palette {
      grid-template-columns: minmax(0, 4fr) minmax(0, 5fr);
    }
  }
</style>
