import { beside } from "../typing/places";

export type CellKind = "number" | "formula" | "reason";

/** The cell that the keypad writes in: the one that last had the focus. */
export class Pen {
  kind = $state<CellKind>("formula");
  #cell: HTMLInputElement | null = null;

  /** `onlast` hears of a step on from the last cell. */
  constructor(readonly onlast: () => void) {}

  hold(cell: HTMLInputElement, kind: CellKind): void {
    this.#cell = cell;
    this.kind = kind;
  }

  get cell(): HTMLInputElement | null {
    return this.#cell?.isConnected ? this.#cell : null;
  }

  focus(): void {
    this.cell?.focus({ preventScroll: true });
  }

  /** In a justification, a rule or a name is set off from what stands before it. */
  insert(characters: string): void {
    if (this.kind === "reason" && characters.length > 1 && !characters.startsWith(",")) this.cite(characters);
    else this.#write(characters);
  }

  cite(name: string): void {
    const before = this.cell?.value.slice(0, this.#selection()[0]) ?? "";
    this.#write(/(^|[\s,–-])$/.test(before) ? name : `, ${name}`);
  }

  erase(): void {
    const [from, to] = this.#selection();
    this.#write("", from === to ? beside(this.cell?.value ?? "", from, -1) : from);
  }

  moveCaret(direction: 1 | -1): void {
    const [from, to] = this.#selection();
    const at = from === to ? beside(this.cell?.value ?? "", from, direction) : direction < 0 ? from : to;
    this.cell?.setSelectionRange(at, at);
  }

  /** On to the next cell of the same `data-cells`, passing over numbers, which are filled in already. */
  next(): void {
    const cells = [...(this.cell?.closest("[data-cells]")?.querySelectorAll("input") ?? [])];
    const later = cells.slice(cells.findIndex((cell) => cell === this.cell) + 1);
    const next = later.find((cell) => !cell.classList.contains("number"));
    if (next) enter(next);
    else this.onlast();
  }

  #selection(): [number, number] {
    return [this.cell?.selectionStart ?? 0, this.cell?.selectionEnd ?? 0];
  }

  #write(characters: string, from = this.#selection()[0]): void {
    this.cell?.setRangeText(characters, from, this.#selection()[1], "end");
    this.cell?.dispatchEvent(new Event("input", { bubbles: true }));
  }
}

/** Gives a control the focus, and a cell its caret at the end. */
export function enter(control: HTMLElement | null | undefined): void {
  control?.focus({ preventScroll: true });
  if (control instanceof HTMLInputElement) control.setSelectionRange(control.value.length, control.value.length);
  control?.scrollIntoView({ block: "nearest" });
}
