// WebDriver works out where an element is, and clicks that place a moment later. If the page has moved meanwhile, the click
// lands on something else. These two run in the page, before and after a click, and use nothing from outside themselves.

interface Aim {
  /** Ends the watch, and says whether the click went astray. */
  release: () => boolean;
}
declare const window: Window & { aim?: Aim };

/** Until it is released, the mouse can reach only `target`. */
export function aimAt(target: Element): void {
  window.aim?.release();
  // WebKit's driver does not scroll to a control that is within the window but cut off by its own frame.
  target.scrollIntoView({ block: "nearest" });
  const watching = new AbortController();
  let [strayed, landed] = [false, false];
  function watch(event: Event) {
    if (landed) return;
    if (!strayed && event.composedPath().includes(target.closest("label") ?? target)) {
      landed = event.type === "click";
      return;
    }
    strayed = true;
    event.preventDefault();
    event.stopImmediatePropagation();
  }
  for (const type of ["pointerdown", "mousedown", "click"]) {
    window.addEventListener(type, watch, { capture: true, signal: watching.signal });
  }
  window.aim = {
    release() {
      watching.abort();
      return strayed;
    },
  };
}

export function wentAstray(): boolean {
  return window.aim?.release() ?? false;
}
