/** Where a small directed graph's nodes and arrows go. Lengths are in the units of its SVG. */

export const RADIUS = 17;
const GAP = 88;
/** Room round the outermost nodes, for loops and notes. */
const MARGIN = 56;

export interface Point {
  x: number;
  y: number;
}

export interface Edge {
  from: number;
  to: number;
  label: string;
}

/** Each level is a centred row, the first on top. */
export function inRows(levels: number[]): Point[] {
  return levels.map((level, node) => {
    const row = levels.flatMap((other, at) => (other === level ? [at] : []));
    return { x: (row.indexOf(node) - (row.length - 1) / 2) * GAP * 1.25, y: level * GAP };
  });
}

export function inRing(count: number): Point[] {
  const radius = count < 2 ? 0 : (GAP * 1.25) / (2 * Math.sin(Math.PI / count));
  return Array.from({ length: count }, (_, node) => {
    const angle = Math.PI * (1 + (2 * node) / count);
    return { x: radius * Math.cos(angle), y: radius * Math.sin(angle) };
  });
}

export function frame(points: Point[]): { x: number; y: number; width: number; height: number } {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  const [x, y] = [Math.min(...xs) - MARGIN, Math.min(...ys) - MARGIN];
  return { x, y, width: Math.max(...xs) + MARGIN - x, height: Math.max(...ys) + MARGIN - y };
}

/** One edge for each ordered pair, with all of its labels. */
export function merged(edges: Edge[]): Edge[] {
  const pairs = new Map<string, Edge>();
  for (const edge of edges) {
    const known = pairs.get(`${edge.from} ${edge.to}`);
    pairs.set(`${edge.from} ${edge.to}`, { ...edge, label: [known?.label, edge.label].filter(Boolean).join(", ") });
  }
  return [...pairs.values()];
}

/** Arrows bend to one side, so the two between a pair stay apart, and a long one passes the nodes on its way. */
export function arrow(from: Point, to: Point): { path: string; label: Point } {
  const at = ({ x, y }: Point) => `${x.toFixed(1)} ${y.toFixed(1)}`;
  const beside = (point: Point, x: number, y: number) => ({ x: point.x + x, y: point.y + y });
  if (from === to) {
    const [start, end] = [beside(from, -RADIUS + 1, 7), beside(from, -RADIUS - 1, -7)];
    const path = `M${at(start)} C${at(beside(from, -54, 24))} ${at(beside(from, -54, -24))} ${at(end)}`;
    return { path, label: beside(from, -38, -21) };
  }
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const length = Math.hypot(dx, dy);
  const bend = length > GAP * 1.9 ? 0.35 : 0.14;
  const aside = (amount: number) => beside(from, dx / 2 - dy * amount, dy / 2 + dx * amount);
  const control = aside(bend);
  const rim = (centre: Point, distance: number) => {
    const share = distance / Math.hypot(control.x - centre.x, control.y - centre.y);
    return beside(centre, (control.x - centre.x) * share, (control.y - centre.y) * share);
  };
  return {
    path: `M${at(rim(from, RADIUS))} Q${at(control)} ${at(rim(to, RADIUS + 2))}`,
    label: aside(bend / 2 + 12 / length),
  };
}
