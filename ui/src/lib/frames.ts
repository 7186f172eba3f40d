/** Runs `action` once the changes made so far are on the screen. */
export function afterPaint(action: () => void): void {
  requestAnimationFrame(() => setTimeout(action));
}

/** In ms. A hidden page is never painted. */
const LONGEST_FRAME = 100;

/** Settles once the changes made so far are on the screen, or soon in any case. */
export function painted(): Promise<void> {
  return new Promise((resolve) => {
    afterPaint(resolve);
    setTimeout(resolve, LONGEST_FRAME);
  });
}
