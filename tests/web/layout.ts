/** Checks a screen at every size that the interface is designed for. */
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import type { Tablet } from "./tablet";

export const PHONE = { width: 360, height: 740 };
export const SIZES = [
  PHONE,
  { width: 390, height: 844 },
  { width: 844, height: 390 },
  { width: 820, height: 1180 },
  { width: 1180, height: 820 },
  { width: 1920, height: 1080 },
];

/**
 * Runs in the page. What is under 44 px or 13 px, is cut off, overlaps or scrolls sideways. A strip that is meant to be
 * swiped says so with `data-swipes`, and what is meant to lie over the rest, such as a sheet, with `data-covers`.
 */
export function layoutFaults(): string[] {
  const root = [...document.querySelectorAll("dialog:modal")].at(-1) ?? document.body;
  const faults = new Set<string>();
  const name = (element: Element) =>
    `<${element.localName} ${element.classList[0] ?? ""}> ${(element.ariaLabel ?? element.textContent).trim().slice(0, 50)}`;
  const isSeen = (element: Element) =>
    element.checkVisibility({ visibilityProperty: true, opacityProperty: true }) &&
    !element.closest(".unseen, [inert]");

  /** The part of a box that shows. Only scrolling, an ellipsis or `data-swipes` may hide any of it. */
  function showing(element: Element, box: DOMRect, from: Element | null) {
    let { left, right, top, bottom } = box;
    for (let frame = from; frame; frame = frame === root ? null : frame.parentElement) {
      const { overflowX, overflowY, textOverflow, webkitLineClamp, contain } = getComputedStyle(frame);
      const clips = frame === root || /paint|content|strict/.test(contain);
      const edge = frame === document.body ? new DOMRect(0, 0, innerWidth, innerHeight) : frame.getBoundingClientRect();
      if (clips || overflowX !== "visible") {
        const isMeant = textOverflow === "ellipsis" || frame.matches("[data-swipes], input, textarea");
        if (!isMeant && (left < edge.left - 1 || right > edge.right + 1))
          faults.add(`cut off sideways: ${name(element)}`);
        [left, right] = [Math.max(left, edge.left), Math.min(right, edge.right)];
      }
      if (clips || overflowY !== "visible") {
        // What stands under the proof must show whole, though it would scroll at a size that is not listed.
        const scrolls = /auto|scroll/.test(overflowY) && !frame.matches(".tray, .dock");
        const isMeant = scrolls || webkitLineClamp !== "none";
        if (!isMeant && (top < edge.top - 1 || bottom > edge.bottom + 1)) faults.add(`cut off: ${name(element)}`);
        [top, bottom] = [Math.max(top, edge.top), Math.min(bottom, edge.bottom)];
      }
      if (right <= left || bottom <= top) return [];
    }
    return [{ element, left, right, top, bottom }];
  }

  const controls = [...root.querySelectorAll("button, a[href], input, textarea, select, summary")]
    .filter(isSeen)
    .map((control) => control.closest("label") ?? control);
  const boxes = controls.flatMap((control) => {
    const box = control.getBoundingClientRect();
    if (Math.min(box.width, box.height) < 43.9) faults.add(`under 44 px: ${name(control)}`);
    return showing(control, box, control.parentElement);
  });

  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    const element = node.parentElement;
    if (!element || !node.textContent?.trim() || !isSeen(element) || element.closest("svg, textarea")) continue;
    const { fontSize, color } = getComputedStyle(element);
    if (color === "rgba(0, 0, 0, 0)") continue;
    const size = parseFloat(fontSize);
    if (size < 12.9) faults.add(`under 13 px: ${name(element)}`);
    const range = document.createRange();
    range.selectNode(node);
    const control = controls.find((each) => each.contains(element))?.getBoundingClientRect();
    for (const { x, y, width, height } of range.getClientRects()) {
      // A font's box is much taller than its ink.
      for (const box of showing(element, new DOMRect(x, y + height / 2 - size / 3, width, size / 1.5), element)) {
        const spills =
          control &&
          Math.max(
            control.left - box.left,
            box.right - control.right,
            control.top - box.top,
            box.bottom - control.bottom,
          ) > 1;
        if (spills) faults.add(`spills out of its control: ${name(element)}`);
        boxes.push(box);
      }
    }
  }

  for (const [at, one] of boxes.entries()) {
    for (const other of boxes.slice(at + 1)) {
      const across = Math.min(one.right, other.right) - Math.max(one.left, other.left);
      const down = Math.min(one.bottom, other.bottom) - Math.max(one.top, other.top);
      if (across < 2 || down < 2 || one.element.contains(other.element) || other.element.contains(one.element))
        continue;
      if (one.element.closest("[data-covers]") !== other.element.closest("[data-covers]")) continue;
      faults.add(`overlap: ${name(one.element)} and ${name(other.element)}`);
    }
  }

  for (const frame of [root, ...root.querySelectorAll("*")]) {
    const scrolls = frame === root || /auto|scroll/.test(getComputedStyle(frame).overflowX);
    if (scrolls && frame.scrollWidth > frame.clientWidth + 1 && !frame.matches("[data-swipes], input, textarea")) {
      faults.add(`scrolls sideways: ${name(frame)}`);
    }
  }
  return [...faults];
}

/**
 * Fails if the screen that is showing has a fault of layout at any size, or one that axe finds in the light or the dark.
 * `proof` is the least share of the height that the proof must have. If NDP_PICTURES names a folder, pictures go there.
 */
export async function atEverySize(tablet: Tablet, screen: string, { proof = 0 } = {}): Promise<void> {
  const { page } = tablet;
  const [before, pictures] = [page.viewportSize(), process.env.NDP_PICTURES];
  const faults: string[] = [];
  if (pictures) mkdirSync(pictures, { recursive: true });
  for (const [at, size] of SIZES.entries()) {
    await page.setViewportSize(size);
    await tablet.settled();
    const found = await page.evaluate(layoutFaults);
    if (proof > 0) {
      const share =
        ((await page.getByRole("region", { name: "Proof", exact: true }).boundingBox())?.height ?? 0) / size.height;
      if (share < proof) found.push(`the proof has ${Math.round(100 * share)}% of the height`);
    }
    for (const colorScheme of ["dark", "light"] as const) {
      // axe is slow, so it sees one narrow layout in the light and one wide one in the dark.
      const isAudited = at === (colorScheme === "light" ? 0 : 4);
      if (!isAudited && !pictures) continue;
      await page.emulateMedia({ colorScheme });
      if (isAudited) found.push(...(await tablet.violations()));
      if (pictures) await page.screenshot({ path: join(pictures, `${screen}-${size.width}-${colorScheme}.png`) });
      await page.emulateMedia({ colorScheme: "light" });
    }
    faults.push(...found.map((fault) => `${screen} at ${size.width}×${size.height}: ${fault}`));
  }
  if (before) await page.setViewportSize(before);
  await tablet.settled();
  expect.soft(faults).toEqual([]);
}
