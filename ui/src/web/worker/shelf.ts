import { type DBSchema, type IDBPDatabase, openDB } from "idb";
import type { RecentWork } from "../../lib/platform";
import type { Bytes, Facts } from "./backend";

/** What the recent list knows of a piece of work. `open` outlasts a page that is ended without closing it. */
export type Note = Facts & Pick<RecentWork, "id" | "fileName" | "draft" | "time"> & { open: boolean };

export interface Item {
  note: Note;
  /** An ordinary file. A browser gives no lasting access to the user's own, so even saved work has one here. */
  content: Bytes;
}

interface Stores extends DBSchema {
  notes: { key: string; value: Note };
  contents: { key: string; value: Bytes };
  /** The text of a `.nds` file, by the system's name. */
  systems: { key: string; value: string };
}

/** The work and the systems that this browser keeps. Work that cannot be stored stays in memory, and is tried again. */
export class Shelf {
  #database: Promise<IDBPDatabase<Stores>> | null = null;
  readonly #unstored = new Map<string, Item>();
  #storing = Promise.resolve();

  /** `onstored` hears of each attempt, with the reason if it failed. */
  constructor(private readonly onstored: (id: string, problem: string | null) => void) {}

  /** Safari drops the connection of a page that has been in the background, so a failure is tried once more on a new one. */
  async #use<T>(work: (database: IDBPDatabase<Stores>) => Promise<T>): Promise<T> {
    try {
      return await work(await (this.#database ??= connect()));
    } catch {
      return work(await (this.#database = connect()));
    }
  }

  put(item: Item): void {
    this.#unstored.set(item.note.id, item);
    void this.flush();
  }

  /** Says whether everything is stored now. */
  async flush(): Promise<boolean> {
    await (this.#storing = this.#storing.then(() => this.#storeAll()));
    return this.#unstored.size === 0;
  }

  async #storeAll(): Promise<void> {
    for (const [id, item] of [...this.#unstored]) {
      try {
        await this.#use(async (database) => {
          const both = database.transaction(["notes", "contents"], "readwrite", { durability: "strict" });
          const [notes, contents] = [both.objectStore("notes"), both.objectStore("contents")];
          await Promise.all([both.done, notes.put(item.note, id), contents.put(item.content, id)]);
        });
        if (this.#unstored.get(id) === item) this.#unstored.delete(id);
        this.onstored(id, null);
      } catch (error) {
        this.onstored(id, `The app could not keep a draft. ${causeOf(error)}`);
      }
    }
  }

  /** The latest first. */
  async notes(): Promise<Note[]> {
    await this.flush();
    const stored = await this.#use((database) => database.getAll("notes")).catch(() => []);
    const inMemory = [...this.#unstored.values()].map(({ note }) => note);
    return [...inMemory, ...stored.filter(({ id }) => !this.#unstored.has(id))].sort((a, b) => b.time - a.time);
  }

  async get(id: string): Promise<Item | undefined> {
    const stored = async (database: IDBPDatabase<Stores>) => {
      const both = database.transaction(["notes", "contents"]);
      const [note, content] = await Promise.all([
        both.objectStore("notes").get(id),
        both.objectStore("contents").get(id),
      ]);
      return note && content && { note, content };
    };
    return this.#unstored.get(id) ?? this.#use(stored);
  }

  async remove(id: string): Promise<void> {
    const wasInMemory = this.#unstored.delete(id);
    await this.flush();
    try {
      await this.#use(async (database) => {
        const both = database.transaction(["notes", "contents"], "readwrite");
        await Promise.all([both.done, both.objectStore("notes").delete(id), both.objectStore("contents").delete(id)]);
      });
    } catch (error) {
      if (!wasInMemory) throw new Error(`It could not be removed. ${causeOf(error)}`, { cause: error });
    }
  }

  systems(): Promise<string[]> {
    return this.#use((database) => database.getAll("systems")).catch(() => []);
  }

  /** Without a text, the system is removed. */
  async storeSystem(name: string, text: string | undefined): Promise<void> {
    try {
      await this.#use<unknown>((database) =>
        text ? database.put("systems", text, name) : database.delete("systems", name),
      );
    } catch (error) {
      throw new Error(`The change to your systems will last only until you leave. ${causeOf(error)}`, { cause: error });
    }
  }
}

async function connect(): Promise<IDBPDatabase<Stores>> {
  const database = await openDB<Stores>("natural-deduction-planner", 1, {
    upgrade(empty) {
      for (const store of ["notes", "contents", "systems"] as const) empty.createObjectStore(store);
    },
    // A later version, in another tab, is waiting to change the stores.
    blocking: () => database.close(),
  });
  return database;
}

function causeOf(error: unknown): string {
  const isFull = error instanceof DOMException && error.name === "QuotaExceededError";
  return isFull ? "The browser’s storage is full." : "The browser does not let it store anything.";
}
