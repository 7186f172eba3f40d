// The dialogs that are open. Each is a level for Back, and the last one keeps the keys.
import { enterLevel } from "./back.svelte";

const open: HTMLDialogElement[] = [];
let top = $state.raw<HTMLDialogElement>();

export const topDialog = (): HTMLDialogElement | undefined => top;

/** Gives what removes it. */
export function addDialog(dialog: HTMLDialogElement): () => void {
  // The event comes with the frame after the dialog has closed, and its owner removes it only then.
  const closed = new Promise((resolve) => dialog.addEventListener("close", resolve));
  const removeLevel = enterLevel(() => (dialog.close(), closed), { covers: true, isLeft: () => !dialog.open });
  open.push(dialog);
  top = dialog;
  return () => {
    removeLevel();
    if (open.includes(dialog)) open.splice(open.indexOf(dialog), 1);
    top = open.at(-1);
  };
}

/** The browser is asked, since a key may come between a dialog's closing and its removal. */
export const isDialogOpen = (): boolean => document.querySelector("dialog[open]") !== null;

export function closeDialogs(): void {
  for (const dialog of document.querySelectorAll("dialog")) dialog.close();
}
