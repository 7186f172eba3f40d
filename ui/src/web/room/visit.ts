// Who this page is for, if the host of a tutorial room has served it.
import { keepApart, recall, remember } from "../../lib/stored";

export interface Visit {
  role: "student" | "board" | "projector";
  /** It is shown to the host with every call. */
  key: string;
  /** A student's work is stored under this name, so the next student on a shared tablet never finds it. */
  scope?: string;
  /** Has the next load of the page be someone else's. */
  forget: () => void;
}

/** The address of the board or of the projector. */
export const KEYED = /^#(board|projector)=(\w*)/;

function asTutor(room: string): Visit | null {
  const [, role, key] = KEYED.exec(location.hash) ?? [];
  // The key leaves the address bar, which may be on the projector, and stays with this tab alone.
  if (role && remember(room, [role, key], "sessionStorage")) history.replaceState(history.state, "", ".");
  const isAtCode = !location.pathname.endsWith("/");
  const kept = role ? [role, key] : isAtCode ? null : recall(room, "sessionStorage");
  if (!Array.isArray(kept)) return null;
  const forget = () => remember(room, undefined, "sessionStorage");
  return { role: kept[0] === "board" ? "board" : "projector", key: String(kept[1]), forget };
}

function asStudent(room: string): Visit {
  const kept = recall(room);
  const digits = Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => byte.toString(16).padStart(2, "0"));
  const key = typeof kept === "string" ? kept : digits.join("");
  remember(room, key);
  const scope = `${room} ${key.slice(0, 12)}`;
  keepApart(scope);
  return { role: "student", key, scope, forget: () => localStorage.removeItem(room) };
}

const id = document.querySelector<HTMLMetaElement>("meta[name=ndp-room]")?.content;
export const visit = id === undefined ? null : (asTutor(`room ${id}`) ?? asStudent(`room ${id}`));
