<!-- @component A row of tools, and the keys for whichever cell is being written in. -->
<script lang="ts">
  import type { Snippet } from "svelte";
  import type { Keypad as Keys } from "../lib/api";
  import Keypad from "../typing/Keypad.svelte";
  import type { Pen } from "./pen.svelte";

  interface Props {
    pen: Pen;
    formulas: Keys | undefined;
    reasons: Keys | undefined;
    children: Snippet;
  }
  const { pen, formulas, reasons, children }: Props = $props();
</script>

<section class="dock" aria-label="Writing">
  <div class="tools">{@render children()}</div>
  {#if formulas && reasons}
    <Keypad
      keypad={pen.kind === "formula" ? formulas : reasons}
      others={[formulas, reasons]}
      oninsert={(characters: string) => pen.insert(characters)}
      onerase={() => pen.erase()}
      onmove={(direction: 1 | -1) => pen.moveCaret(direction)}
      ontouch={() => pen.focus()}
      onnext={() => pen.next()}
    />
  {/if}
</section>

<style>
  .dock {
    display: grid;
    flex: none;
    grid-template-columns: minmax(0, 1fr);
    gap: 8px;
    align-content: safe end;
    padding: 8px;
    overflow-y: auto;
    border-top: 1px solid var(--hairline);
    background: var(--panel);
  }

  .tools {
    display: flex;
    gap: 4px;
    width: 100%;
    max-width: 72rem;
    margin-inline: auto;
  }

  @media (height < 500px) and (width >= 600px) {
    .dock {
      border-top: 0;
    }
  }
</style>
