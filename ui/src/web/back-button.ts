// The browser's Back stays in the app only while the history has an entry to spend. Chromium skips all of a page's
// entries if one is added after Back and before the next tap, so those for every level are added on the way in.

/** A screen can stand for levels that are not on the page: a list, a set and an exercise lie above the player. */
const HIDDEN_LEVELS = 3;
/** In milliseconds. Home often shows for a moment between a dialog and the screen that it opens. */
const SETTLING = 400;

/** How many of the app's entries lie behind the present one. */
const depthOfEntry = (): number => (typeof history.state === "number" ? history.state : 0);

export class BackButton {
  #depth = depthOfEntry();
  #levels = 0;
  #mayAdd = true;
  /** What to do when the return to the first entry, which the user did not ask for, has been made. */
  #onReturn: (() => void) | null = null;
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** `onback` goes up one level, or calls `leave` if there is none. */
  constructor(private readonly onback: (leave?: () => void) => void) {
    const ongesture = () => {
      this.#mayAdd = true;
      this.#fit();
    };
    for (const type of ["click", "keydown"]) addEventListener(type, ongesture, { capture: true });
    addEventListener("popstate", () => this.#moved());
    // Going back would cancel a reload that has begun.
    addEventListener("beforeunload", () => clearTimeout(this.#timer));
    addEventListener("pageshow", () => (this.#depth = depthOfEntry()));
  }

  setLevels(levels: number): void {
    this.#levels = levels;
    this.#fit();
  }

  #moved(): void {
    // A link that is followed in this tab adds an entry of its own.
    if (location.hash && history.state === null) history.replaceState(this.#depth + 1, "");
    const [steps, onReturn] = [this.#depth - depthOfEntry(), this.#onReturn];
    [this.#depth, this.#onReturn] = [depthOfEntry(), null];
    if (onReturn) {
      onReturn();
      return;
    }
    if (steps > 0) this.#mayAdd = false;
    // Quick presses may come as one event. So does a choice from the history's list, which is not meant to leave.
    const leave = steps === 1 ? () => this.#returnToFirst(() => history.back()) : undefined;
    for (let step = 0; step < steps; step++) this.onback(leave);
    if (this.#depth > 0) this.#fit();
  }

  /** Adds entries below Home. At Home it gives them up, so that Back leaves as it would from any page. */
  #fit(): void {
    clearTimeout(this.#timer);
    if (this.#onReturn) return;
    if (this.#levels > 0 && this.#mayAdd) {
      while (this.#depth < this.#levels + HIDDEN_LEVELS) history.pushState((this.#depth += 1), "");
    } else if (this.#levels === 0 && this.#depth > 0) {
      this.#timer = setTimeout(() => this.#returnToFirst(() => this.#fit()), SETTLING);
    }
  }

  #returnToFirst(then: () => void): void {
    clearTimeout(this.#timer);
    if (this.#depth === 0) then();
    else {
      if (!this.#onReturn) history.go(-this.#depth);
      this.#onReturn = then;
    }
  }
}
