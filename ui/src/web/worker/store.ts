// The work and the systems that this browser keeps, in IndexedDB. A tab of version 0.1 may be using it too.
import { type DBSchema, type IDBPDatabase, type IDBPTransaction, openDB } from "idb";
import type { Effect, Outcome, StoredEntry, WorkRecord } from "../../lib/api";
import type { Bytes } from "./backend";
import { lock, lockedIds, unlock } from "./locks";

/** One that version 0.1 wrote has no `version`, and lacks the parts of a record that the backend has defaults for. */
interface Note extends WorkRecord {
  id: string;
  version?: string;
  fileName: string | null;
  extension: string;
  /** It outlasts a page that is ended without closing the work. */
  open: boolean;
}

interface Stores extends DBSchema {
  notes: { key: string; value: Note };
  contents: { key: string; value: Bytes };
  /** The text of a `.nds` file, by the system's name. */
  systems: { key: string; value: string };
}

const STORES = ["notes", "contents", "systems"] as const;
type Transaction = IDBPTransaction<Stores, typeof STORES, "readwrite">;

let connection: Promise<IDBPDatabase<Stores>> | undefined;
let name = "natural-deduction-planner";

/** Has this worker use a database of its own. It must come before any effect. */
export function keepStoreApart(scope: string): void {
  name += ` ${scope}`;
}

async function connect(): Promise<IDBPDatabase<Stores>> {
  const database = await openDB<Stores>(name, 1, {
    upgrade: (empty) => STORES.forEach((store) => empty.createObjectStore(store)),
    // A later version, in another tab, is waiting to change the stores.
    blocking: () => database.close(),
  });
  return database;
}

/** Safari drops the connection of a page that has been in the background, so a failure is tried once more on a new one. */
function connected<T>(work: (database: IDBPDatabase<Stores>) => Promise<T>): Promise<T> {
  return (connection ??= connect()).then(work).catch(() => (connection = connect()).then(work));
}

/** Tells of changes that other tabs have made to the store. */
export const changes = new BroadcastChannel("natural-deduction-planner");

async function change(work: (transaction: Transaction) => Promise<Outcome>): Promise<Outcome> {
  const [outcome] = await connected((database) => {
    const transaction = database.transaction(STORES, "readwrite", { durability: "strict" });
    return Promise.all([work(transaction), transaction.done]);
  });
  changes.postMessage(null);
  return outcome;
}

const versionOf = (note: Note) => note.version ?? String(note.time);

function entryOf(note: Note, locked: Set<string>): StoredEntry {
  const { id, fileName, draft, open } = note;
  const record = { ...note, file: fileName ? { place: { name: fileName }, fingerprint: 0, foreign: false } : null };
  // Version 0.1 counted a download as saved.
  if (!note.version && !draft && fileName?.endsWith(`.${note.extension}`)) record.draft = record.downloaded = true;
  return { id, version: versionOf(note), record, presence: locked.has(id) ? "open" : open ? "interrupted" : "closed" };
}

function noteOf(id: string, record: WorkRecord): Required<Note> {
  const fileName = record.file && "name" in record.file.place ? record.file.place.name : null;
  const extension = record.tally ? "zip" : record.demonstration ? "ndu" : "ndp";
  return { ...record, id, version: crypto.getRandomValues(new Uint32Array(2)).join(), fileName, extension, open: true };
}

/** Carries out an effect on the store. Rejects if the browser refuses. */
export async function performOnStore(effect: Effect, bytes: Bytes): Promise<[Outcome, Bytes?]> {
  switch (effect.type) {
    case "list": {
      const [notes, locked] = await Promise.all([connected((database) => database.getAll("notes")), lockedIds()]);
      return [{ entries: notes.map((note) => entryOf(note, locked)) }];
    }
    case "load": {
      const [note, content] = await connected((database) => {
        const both = database.transaction(["notes", "contents"]);
        return Promise.all([both.objectStore("notes").get(effect.id), both.objectStore("contents").get(effect.id)]);
      });
      return note ? [{ entry: entryOf(note, await lockedIds()) }, content] : ["missing"];
    }
    case "store":
    case "remove":
      return [
        await change(async (transaction) => {
          const [notes, contents] = [transaction.objectStore("notes"), transaction.objectStore("contents")];
          const { id, expected } = effect;
          const old = await notes.get(id);
          if (old ? versionOf(old) !== expected : effect.type === "store" && expected !== null) return "refused";
          if (effect.type === "remove") return Promise.all([notes.delete(id), contents.delete(id)]).then(() => "done");
          const note = noteOf(id, effect.record);
          await Promise.all([notes.put(note, id), contents.put(bytes, id)]);
          return { stored: note.version };
        }),
      ];
    case "lock":
      return [(await lock(effect.id)) ? "done" : "refused"];
    case "unlock": {
      await unlock(effect.id);
      const open = (await lockedIds()).has(effect.id);
      return [
        await change(async (transaction) => {
          const note = await transaction.objectStore("notes").get(effect.id);
          if (note) await transaction.objectStore("notes").put({ ...note, open }, effect.id);
          return "done";
        }),
      ];
    }
    case "listSystems":
      return [{ systems: await connected((database) => database.getAll("systems")) }];
    case "storeSystem": {
      const { name, text } = effect;
      await connected<unknown>((database) =>
        text ? database.put("systems", text, name) : database.delete("systems", name),
      );
      return ["done"];
    }
    default:
      // A browser gives no way back to a file of the user's, so the workspace asks for none.
      return ["missing"];
  }
}

/** As a store would answer that is always empty, and forgets all that it is given. */
export function withoutStore({ type }: Effect): Outcome {
  if (type === "list") return { entries: [] };
  if (type === "listSystems") return { systems: [] };
  return type === "store" ? { stored: "" } : type === "load" || type === "readFile" ? "missing" : "done";
}

export function causeOf(error: unknown): string {
  const isFull = error instanceof DOMException && error.name === "QuotaExceededError";
  return isFull ? "The browser’s storage is full." : "The browser does not let it store anything.";
}
