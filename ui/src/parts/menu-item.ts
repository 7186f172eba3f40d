import type { IconName } from "./Icon.svelte";

export interface MenuItem {
  label: string;
  icon: IconName;
  /** A few words at its right, such as the present choice. */
  value?: string;
  /** A line under its label. */
  detail?: string;
  run: () => unknown;
}
