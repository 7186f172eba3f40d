import type { Attachment } from "svelte/attachments";

/** Reports a pinch on a screen or a trackpad, as the factor by which it has grown since the last report. */
export function pinch(onpinch: (factor: number) => void): Attachment<HTMLElement> {
  return (element) => {
    const listening = new AbortController();
    const options = { passive: false, signal: listening.signal };
    let spread = 0;
    let scale = 1;

    function touch(event: TouchEvent) {
      const [one, other] = event.touches;
      const last = spread;
      spread = one && other ? Math.hypot(one.clientX - other.clientX, one.clientY - other.clientY) : 0;
      if (event.type !== "touchmove" || !spread || !last) return;
      if (event.cancelable) event.preventDefault();
      onpinch(spread / last);
    }

    // Most engines report a trackpad's pinch as the wheel with Ctrl; Safari has events of its own.
    function wheel(event: WheelEvent) {
      if (!event.ctrlKey) return;
      event.preventDefault();
      onpinch(Math.exp(-Math.sign(event.deltaY) * Math.min(Math.abs(event.deltaY), 12) * 0.01));
    }

    function gesture(event: Event) {
      event.preventDefault();
      if (!("scale" in event) || typeof event.scale !== "number") return;
      if (event.type === "gesturechange" && !spread) onpinch(event.scale / scale);
      scale = event.scale;
    }

    for (const type of ["touchstart", "touchmove", "touchend", "touchcancel"] as const) {
      // Only a move is ever cancelled, so a tap need not wait for this.
      element.addEventListener(type, touch, { ...options, passive: type !== "touchmove" });
    }
    for (const type of ["gesturestart", "gesturechange"]) element.addEventListener(type, gesture, options);
    element.addEventListener("wheel", wheel, options);
    return () => listening.abort();
  };
}

const SWIPE_LENGTH = 60;

/** Reports a sideways swipe: 1 for one to the left, as in turning to the next page, and -1 for one to the right. */
export function swipe(onswipe: (direction: 1 | -1) => void): Attachment<HTMLElement> {
  return (element) => {
    const listening = new AbortController();
    const options = { signal: listening.signal };
    let start: PointerEvent | null = null;

    function end(event: PointerEvent) {
      if (start?.pointerId !== event.pointerId) return;
      const across = event.clientX - start.clientX;
      const down = event.clientY - start.clientY;
      start = null;
      if (Math.abs(across) > Math.max(SWIPE_LENGTH, 2 * Math.abs(down))) onswipe(across < 0 ? 1 : -1);
    }

    element.addEventListener("pointerdown", (event) => (start = event.isPrimary ? event : null), options);
    element.addEventListener("pointerup", end, options);
    return () => listening.abort();
  };
}
