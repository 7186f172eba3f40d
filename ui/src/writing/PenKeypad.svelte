<!-- @component The keys for whichever cell is being written in. -->
<script lang="ts">
  import type { Keypad as Keys } from "../lib/api";
  import Keypad from "../typing/Keypad.svelte";
  import type { Pen } from "./pen.svelte";

  const { pen, formulas, reasons }: { pen: Pen; formulas: Keys; reasons: Keys } = $props();
</script>

<!-- Both take up room, so that nothing moves under a finger when one gives way to the other. -->
<div class="keypads">
  {#each [formulas, reasons] as keypad, index (index)}
    <div inert={(pen.kind === "formula") !== (index === 0)}>
      <Keypad
        {keypad}
        oninsert={(characters: string) => pen.insert(characters)}
        onerase={() => pen.erase()}
        onmove={(direction: 1 | -1) => pen.moveCaret(direction)}
        ontouch={() => pen.focus()}
        onnext={() => pen.next()}
      />
    </div>
  {/each}
</div>

<style>
  .keypads {
    --key-height: 44px;
    --key-columns: auto-fit;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-items: end;
  }

  .keypads > div {
    grid-area: 1 / 1;
  }

  [inert] {
    visibility: hidden;
  }
</style>
