<!-- @component A partial order: a line leads up from each object to those directly above it. -->
<script lang="ts">
  import { frame, inRows, RADIUS } from "./graph";

  interface Props {
    names: string[][];
    heights: number[];
    /** The lower object comes first. */
    covers: [number, number][];
  }
  const { names, heights, covers }: Props = $props();

  const points = $derived(inRows(heights.map((height) => -height)));
  const box = $derived(frame(points));
  const description = $derived(
    covers.length > 0
      ? covers.map(([lower, upper]) => `${lower} is directly below ${upper}.`).join(" ")
      : "No object is below another.",
  );
</script>

<svg
  class="math"
  role="img"
  aria-label={description}
  viewBox="{box.x} {box.y} {box.width} {box.height}"
  width={box.width}
>
  {#each covers as [lower, upper], index (index)}
    <line x1={points[lower]?.x} y1={points[lower]?.y} x2={points[upper]?.x} y2={points[upper]?.y} />
  {/each}
  {#each points as { x, y }, object (object)}
    <circle class="ground" cx={x} cy={y} r={RADIUS} />
    <circle cx={x} cy={y} r={RADIUS} />
    <text {x} {y}>{object}</text>
    <text class="names" x={x + RADIUS + 5} {y}>{names[object]?.join(", ")}</text>
  {/each}
</svg>

<style>
  svg {
    justify-self: center;
    max-width: 100%;
    margin: -24px 0;
    overflow: visible;
    fill: var(--ink);
    font-size: 19px;
  }

  line {
    stroke: var(--ink);
    stroke-width: 1.3;
  }

  circle {
    fill: var(--accent-wash);
    stroke: var(--accent);
    stroke-width: 1.5;
  }

  /* The lines end under the circles, whose wash may let them through. */
  .ground {
    fill: var(--card);
  }

  text {
    text-anchor: middle;
    dominant-baseline: central;
  }

  .names {
    paint-order: stroke;
    stroke: var(--card);
    stroke-width: 4;
    text-anchor: start;
  }
</style>
