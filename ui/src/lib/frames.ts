/** Runs `action` once the changes made so far are on the screen. */
export function afterPaint(action: () => void): void {
  requestAnimationFrame(() => setTimeout(action));
}
