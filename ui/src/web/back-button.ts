/** Marks the entry of the browser's history that stands between the back button and leaving the app. */
const GUARD = "guard";

function guard(): void {
  if (history.state !== GUARD) history.pushState(GUARD, "");
}

/** `onback` calls `leave` at once if there is nothing in the app to go back from. */
export function watchBackButton(onback: (leave: () => void) => void): void {
  // Browsers pass over an entry that was added before the user did anything.
  addEventListener("click", guard, { capture: true });
  addEventListener("popstate", () => {
    if (location.hash || history.state === GUARD) return;
    const next = { step: guard };
    onback(() => (next.step = () => history.back()));
    next.step();
  });
}
