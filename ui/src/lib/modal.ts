import type { Attachment } from "svelte/attachments";
import { addDialog } from "./dialogs.svelte";
import { isFocusLost } from "./focus";

/** Shows a dialog as a modal one. A tap outside closes it, as does Back, and the focus then goes back to where it was. */
export const modal: Attachment<HTMLDialogElement> = (dialog) => {
  const opener = document.activeElement;
  // The backdrop counts as the dialog itself. A drag that only ends there, as in selecting text, closes nothing.
  let beganOutside = false;
  dialog.addEventListener("pointerdown", ({ target, clientX: x, clientY: y }) => {
    const { left, right, top, bottom } = dialog.getBoundingClientRect();
    beganOutside = target === dialog && (x < left || x > right || y < top || y > bottom);
  });
  dialog.addEventListener("click", ({ target }) => beganOutside && target === dialog && dialog.close());
  dialog.showModal();
  const remove = addDialog(dialog);
  // The control that has the focus may go, or be disabled.
  const changes = new MutationObserver(() => {
    if (!dialog.open || !(isFocusLost() || document.activeElement?.matches(":disabled"))) return;
    dialog.tabIndex = -1;
    dialog.focus({ preventScroll: true });
  });
  changes.observe(dialog, { childList: true, subtree: true, attributeFilter: ["disabled"] });
  // The browser gives the focus back when a dialog is closed, but not when it is removed.
  return () => {
    changes.disconnect();
    remove();
    if (opener instanceof HTMLElement && document.activeElement === document.body)
      opener.focus({ preventScroll: true });
  };
};
