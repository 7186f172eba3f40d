import type { Attachment } from "svelte/attachments";
import { clamp } from "./numbers";

const STEPS: Partial<Record<string, number>> = {
  ArrowLeft: -1,
  ArrowUp: -1,
  ArrowRight: 1,
  ArrowDown: 1,
  Home: -Infinity,
  End: Infinity,
};

/** Makes a group of buttons one stop for Tab, with the arrow keys moving inside it. */
export const roving: Attachment<HTMLElement> = (group) => {
  const buttons = () => [...group.querySelectorAll<HTMLButtonElement>("button:enabled")];

  function chooseStop() {
    const all = buttons();
    const stop =
      all.find((button) => button === document.activeElement) ??
      all.find((button) => button.matches("[aria-current], [aria-pressed=true]")) ??
      all[0];
    for (const button of all) button.tabIndex = button === stop ? 0 : -1;
  }

  function move(event: KeyboardEvent) {
    const step = STEPS[event.key];
    if (step === undefined) return;
    event.preventDefault();
    const all = buttons();
    const at = all.findIndex((button) => button === event.target);
    all[clamp(at + step, 0, all.length - 1)]?.focus();
  }

  const changes = new MutationObserver(chooseStop);
  changes.observe(group, { childList: true, subtree: true, attributeFilter: ["aria-current", "aria-pressed"] });
  chooseStop();
  group.addEventListener("focusin", chooseStop);
  group.addEventListener("keydown", move);
  return () => {
    changes.disconnect();
    group.removeEventListener("focusin", chooseStop);
    group.removeEventListener("keydown", move);
  };
};

/** Takes the focus when it appears, and gives it back if it still has it when it goes. */
export const borrowFocus: Attachment<HTMLElement> = (element) => {
  const lender = document.activeElement;
  element.focus({ preventScroll: true });
  return () => {
    const hasFocus = element.contains(document.activeElement) || isFocusLost();
    if (hasFocus && lender instanceof HTMLElement) lender.focus({ preventScroll: true });
  };
};

const KEYS_IN_USE = "keys-in-use";

/** Whether the user last pressed a key, and not the screen. Only then does the focus show. */
export const areKeysInUse = (): boolean => document.body.classList.contains(KEYS_IN_USE);

export function setKeysInUse(on: boolean): void {
  document.body.classList.toggle(KEYS_IN_USE, on);
}

/** Whether whatever had the focus has left the page. */
export function isFocusLost(): boolean {
  return document.activeElement === null || document.activeElement === document.body;
}

/** Takes the focus when it appears. */
export const takeFocus: Attachment<HTMLElement> = (element) => {
  element.focus({ preventScroll: true });
};

/** Scrolls into view when it appears. */
export const comeIntoView: Attachment<HTMLElement> = (element) => {
  element.scrollIntoView({ block: "nearest" });
};

/** For the item of a list that the user comes back to. */
export const returnTo: Attachment<HTMLElement> = (element) => {
  element.focus({ preventScroll: true });
  element.scrollIntoView({ block: "center" });
};

/** Gives the focus to its first button when it appears. */
export const focusFirst: Attachment<HTMLElement> = (element) => {
  element.querySelector("button")?.focus({ preventScroll: true });
};
