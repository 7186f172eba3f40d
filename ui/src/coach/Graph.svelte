<!-- @component Numbered nodes with arrows between them: worlds, or objects. -->
<script lang="ts">
  import { arrow, frame, merged, RADIUS, type Edge, type Point } from "./graph";

  interface Props {
    nodes: (Point & { names: string; facts: string })[];
    /** Arrows then cross the middle, so the letters stand outside. */
    isRing?: boolean;
    edges: Edge[];
    /** The picture in words. */
    description: string;
  }
  const { nodes, isRing = false, edges, description }: Props = $props();
  const id = $props.id();
  const box = $derived(frame(nodes));
  const arrows = $derived(
    merged(edges).flatMap(({ from, to, label }) => {
      const [start, end] = [nodes[from], nodes[to]];
      return start && end ? [{ ...arrow(start, end), words: label }] : [];
    }),
  );
</script>

<svg
  class="math"
  role="img"
  aria-label={description}
  viewBox="{box.x} {box.y} {box.width} {box.height}"
  width={box.width}
>
  <marker {id} viewBox="0 0 10 10" refX="9" refY="5" markerWidth="6.5" markerHeight="6.5" orient="auto">
    <path d="M0 0L10 5L0 10z" />
  </marker>
  {#each arrows as { path, label, words }, index (index)}
    <path class="arrow" d={path} marker-end="url(#{id})" />
    <text class="letters" x={label.x} y={label.y}>{words}</text>
  {/each}
  {#each nodes as { x, y, names, facts }, index (index)}
    <circle cx={x} cy={y} r={RADIUS} />
    <text {x} {y}>{index}</text>
    {#if isRing}
      <text class="letters" {x} y={y + (y > 1 ? 1 : -1) * (RADIUS + 13)}>
        {names}{names && facts ? ": " : ""}<tspan class="facts">{facts}</tspan>
      </text>
    {:else}
      <text class="letters" x={x + RADIUS} y={y - RADIUS - 7}>{names}</text>
      <text class="letters facts beside" x={x + RADIUS + 5} {y}>{facts}</text>
    {/if}
  {/each}
</svg>

<style>
  svg {
    justify-self: center;
    max-width: 100%;
    margin: -14px 0;
    overflow: visible;
    fill: var(--ink);
    font-size: 19px;
  }

  circle {
    fill: var(--accent-wash);
    stroke: var(--accent);
    stroke-width: 1.5;
  }

  .arrow {
    fill: none;
    stroke: var(--ink);
    stroke-width: 1.3;
  }

  text {
    text-anchor: middle;
    dominant-baseline: central;
  }

  .letters {
    paint-order: stroke;
    stroke: var(--card);
    stroke-width: 4;
  }

  .facts {
    fill: var(--accent);
  }

  .beside {
    text-anchor: start;
  }
</style>
