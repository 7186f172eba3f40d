import type { Attachment } from "svelte/attachments";
import { isFocusLost } from "./focus";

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

/** In px and ms. A touch that strays further, or comes sooner after a scroll, is left for the browser to judge. */
const [TAP_SLOP, AFTER_SCROLL] = [6, 150];

/**
 * Clicks a button that fits `selector` as the finger leaves it. The browser would first act out a mouse's moving, pressing
 * and focusing, which on a slow tablet takes as long as drawing the result.
 */
export function quickTaps(selector: string): Attachment<HTMLElement> {
  return (element) => {
    const listening = new AbortController();
    const options = { passive: true, signal: listening.signal };
    let start: Touch | undefined;
    let scrolledAt = -Infinity;

    function begin({ touches, timeStamp }: TouchEvent) {
      // A field that has the focus must lose it in the usual way.
      const isPlain = isFocusLost() || document.activeElement instanceof HTMLButtonElement;
      start = isPlain && touches.length === 1 && timeStamp - scrolledAt > AFTER_SCROLL ? touches[0] : undefined;
    }

    function move({ changedTouches: [now] }: TouchEvent) {
      if (start && now && Math.hypot(now.clientX - start.clientX, now.clientY - start.clientY) > TAP_SLOP) {
        start = undefined;
      }
    }

    function end(event: TouchEvent) {
      move(event);
      const button = start && event.cancelable && event.target instanceof Element && event.target.closest(selector);
      start = undefined;
      if (!(button instanceof HTMLElement)) return;
      event.preventDefault();
      button.click();
    }

    element.addEventListener("scroll", ({ timeStamp }) => (scrolledAt = timeStamp), { ...options, capture: true });
    element.addEventListener("touchstart", begin, options);
    element.addEventListener("touchmove", move, options);
    element.addEventListener("touchend", end, { ...options, passive: false });
    return () => listening.abort();
  };
}

/** In ms, from one tap's lifting to the next one's touch. */
const DOUBLE_TAP = 300;

/**
 * Drops the second half of a double tap if it lands on a control that the first half put under the finger, or on one
 * marked `data-once`, whose meaning the first half has changed. A key or Undo can still be tapped as fast as one likes.
 */
export const ignoreDoubleTaps: Attachment<HTMLElement> = (element) => {
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  const controlOf = ({ target }: Event) =>
    target instanceof Element ? target.closest("button, a, label, summary, dialog") : null;
  let last: { control: Element | null; lifting: PointerEvent } | undefined;
  let isSecond = false;

  function touch(event: PointerEvent) {
    const control = controlOf(event);
    isSecond = false;
    if (!last || !control || event.timeStamp - last.lifting.timeStamp > DOUBLE_TAP) return;
    const { clientX, clientY } = last.lifting;
    // A browser gives a touch that just misses a control to that control.
    const isInPlace = Math.hypot(event.clientX - clientX, event.clientY - clientY) <= TAP_SLOP;
    const isUnderFinger = isInPlace || control.contains(document.elementFromPoint(clientX, clientY));
    isSecond = isUnderFinger && (control !== last.control || control.hasAttribute("data-once"));
  }

  function lift(lifting: PointerEvent) {
    if (!isSecond) last = { control: controlOf(lifting), lifting };
  }

  function click(event: Event) {
    if (!isSecond) return;
    isSecond = false;
    event.preventDefault();
    event.stopPropagation();
  }

  element.addEventListener("pointerdown", touch, options);
  element.addEventListener("pointerup", lift, options);
  element.addEventListener("keydown", () => (isSecond = false), options);
  element.addEventListener("click", click, options);
  return () => listening.abort();
};
