<!-- @component A QR code that fills the box round it. -->
<script lang="ts">
  import type { QrCode } from "../lib/api";

  const { code }: { code: QrCode } = $props();
  /** The light modules that a reader needs round a code. */
  const QUIET = 4;
  const side = $derived(code.size + 2 * QUIET);
</script>

<svg role="img" aria-label="QR code" viewBox="{-QUIET} {-QUIET} {side} {side}" shape-rendering="crispEdges">
  <rect x={-QUIET} y={-QUIET} width={side} height={side} fill="#fff" />
  <path d={code.path} fill="#000" />
</svg>

<style>
  svg {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
  }
</style>
