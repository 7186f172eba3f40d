import type { PaletteGroup } from "../lib/api";

export function switchesOn({ rows, others }: PaletteGroup): number {
  return [...rows.flatMap((row) => [row.introduction, row.elimination]), ...others].filter((each) => each?.on).length;
}
