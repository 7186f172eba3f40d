/** Runs in the page. Waits until a tap on this control would not be the second half of a double tap. */
export async function outlastDoubleTap(control: Element): Promise<void> {
  const page = window as { lastLifting?: PointerEvent | null };
  if (page.lastLifting === undefined) addEventListener("pointerup", (event) => (page.lastLifting = event), true);
  const last = (page.lastLifting ??= null);
  if (!last) return;
  control.scrollIntoView({ block: "nearest" });
  if (!control.contains(document.elementFromPoint(last.clientX, last.clientY))) return;
  await new Promise((resolve) => setTimeout(resolve, last.timeStamp + 310 - performance.now()));
}
