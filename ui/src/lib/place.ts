// Where the user is, for after a reload or a restart. The backend's part is its `Place`, and the page's is in `View`.
import type { Platform } from "./platform";
import { type Fields, recall, remember } from "./stored";

const KEYS = { backend: "place", page: "view" };
type Part = keyof typeof KEYS;

/** What a new tab takes over from the last one. It starts at Home. */
const CHOICES = ["level", "panel", "textbook", "student"];

/** The device stores late, so after a crash this may be a dialog that was closed, which would cover Continue. */
const ONLY_FOR_A_RELOAD = "homeDialog";

const fieldsOf = (stored: unknown): Fields | null => (typeof stored === "object" ? stored : null);

export function lastPlace(part: Part, { isOwnWindow }: Platform): Fields {
  const latest = fieldsOf(recall(KEYS[part])) ?? {};
  const inherited = Object.entries(latest).filter(([name]) =>
    isOwnWindow ? name !== ONLY_FOR_A_RELOAD : CHOICES.includes(name),
  );
  return fieldsOf(recall(KEYS[part], "sessionStorage")) ?? Object.fromEntries(inherited);
}

export function keepPlace(part: Part, place: object): void {
  remember(KEYS[part], place, "sessionStorage");
  remember(KEYS[part], place);
}

/** The textbook is the class's, so it stays for the next student. */
export function forgetPlace(): void {
  keepPlace("backend", { textbook: fieldsOf(recall(KEYS.backend, "sessionStorage"))?.textbook });
}
