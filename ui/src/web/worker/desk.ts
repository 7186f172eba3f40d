import type { Request, Screen } from "../../lib/api";
import type { Keeping, RecentWork } from "../../lib/platform";
import { type Answer, Backend, type Bytes, type Calls, Fault } from "./backend";
import { claim, claimedIds } from "./claims";
import { type Item, Shelf } from "./shelf";

interface Work {
  id: string;
  fileName: string | null;
  /** Whether its file, if any, lacks some of it. */
  draft: boolean;
  problem: string | null;
  /** The backend's number for it, and its revision when a change was last noticed. */
  number: number | null;
  revision: number;
  /** What was last put on the shelf, and whether the work has changed since. */
  shelved?: Item;
  isStale: boolean;
  claim: Promise<(() => void) | null>;
}

/** Hears where the open work is kept, and its id. */
export type Listener = (keeping: Keeping, id: string | null) => void;

/** The session, and the piece of work that is open in it. Each call must wait for the one before it. */
export class Desk {
  #backend: Backend;
  #work: Work | null = null;
  #systems: string[] = [];
  #announced = "";
  #foreseen = "";
  #untoldFault: Fault | null = null;
  readonly #shelf = new Shelf((id, problem) => {
    if (this.#work?.id !== id || this.#work.problem === problem) return;
    this.#work.problem = problem;
    this.#announce();
  });

  constructor(
    private readonly module: WebAssembly.Module,
    private readonly tell: Listener,
  ) {
    this.#backend = new Backend(module);
  }

  async loadSystems(): Promise<void> {
    this.#systems = await this.#shelf.systems();
    this.#giveSystems();
  }

  /** Calls the backend, and keeps as a draft whatever that changes. */
  call<Name extends keyof Calls>(name: Name, argument: Calls[Name][0], bytes?: Bytes): Answer<Name> {
    const answer = this.#call(name, argument, bytes);
    const { work: number, revision } = this.#backend;
    if (number === null) this.#putAway();
    else if (number !== this.#work?.number) this.#takeUp(null, true);
    else if (revision !== this.#work.revision) this.#change({ draft: true, revision });
    return answer;
  }

  /** Gives a `Reply` as JSON, which the page reads sooner than a cloned object, or null if it is as last foreseen. */
  async request(request: Request): Promise<string | null> {
    const reply = new TextDecoder().decode(this.#answer(request));
    if (request.type === "nameSystem" || request.type === "forgetSystem") await this.#storeSystem(request.name.trim());
    if (reply === this.#foreseen) return null;
    if (request.type === "foresee") this.#foreseen = reply;
    return reply;
  }

  async addSystem(bytes: Bytes): Promise<string> {
    const name = this.#call("addSystem", null, bytes).value;
    await this.#storeSystem(name);
    return name;
  }

  /** Always a new piece of work, so that an earlier draft of the same file stays as it is. */
  async open(fileName: string, bytes: Bytes): Promise<Screen> {
    const screen = this.#call("open", fileName, bytes).value;
    this.#takeUp(fileName, false);
    await this.#dropCopies();
    return screen;
  }

  async openLink(fragment: string): Promise<Screen | null> {
    const screen = this.#call("openLink", fragment).value;
    if (!screen) return null;
    this.#takeUp(null, screen.type === "editor");
    await this.#dropCopies();
    return screen;
  }

  /** Notes that the user has taken a file of the open work. Editable work saved as a demonstration goes on as it was. */
  async saved(fileName: string, file: Answer<"file">): Promise<void> {
    this.#shelve();
    const wasDemonstration = (this.#work?.shelved?.note ?? this.#call("file", null).value).demonstration;
    if (file.value.demonstration && !wasDemonstration) {
      const note = { ...file.value, id: freshId(), fileName, draft: false, open: false, time: Date.now() };
      this.#shelf.put({ note, content: file.bytes });
    } else {
      if (wasDemonstration && !file.value.demonstration) {
        this.#call("makeEditable", null);
        this.#takeUp(fileName, false);
      }
      this.#change({ fileName, draft: false });
    }
    await this.flush();
  }

  async recent(): Promise<RecentWork[]> {
    this.#shelve();
    const [notes, claimed] = await Promise.all([this.#shelf.notes(), claimedIds()]);
    return notes.map((note) => ({ ...note, interrupted: note.open && note.draft && !claimed.has(note.id) }));
  }

  /** Work that another tab has open goes on here as a copy. */
  async resume(id: string): Promise<Screen> {
    await this.flush();
    const item = await this.#shelf.get(id);
    if (!item) throw new Error("That work has been removed in another window.");
    const screen = this.#call("open", `work.${item.note.extension}`, item.content).value;
    this.#putAway();
    const release = await claim(id);
    this.#takeUp(item.note.fileName, item.note.draft, release || !("locks" in navigator) ? { id, release } : undefined);
    return screen;
  }

  async forget(id: string): Promise<void> {
    if (this.#work?.id === id || (await claimedIds()).has(id)) {
      throw new Error("That proof is open, in this window or another. Close it first.");
    }
    await this.#shelf.remove(id);
  }

  /** Says whether all work is stored now. */
  flush(): Promise<boolean> {
    this.#shelve();
    return this.#shelf.flush();
  }

  /** A fault loses the selection, so one that is met in foresight refuses the next request, which the user sees. */
  #answer(request: Request): Bytes {
    try {
      if (this.#untoldFault) throw this.#untoldFault;
      return this.call("request", request).bytes;
    } catch (error) {
      this.#untoldFault = request.type === "foresee" && error instanceof Fault ? error : null;
      throw error;
    }
  }

  #call<Name extends keyof Calls>(name: Name, argument: Calls[Name][0], bytes?: Bytes): Answer<Name> {
    // The call may put other work in this one's place.
    this.#shelve();
    try {
      return this.#backend.call(name, argument, bytes);
    } catch (error) {
      if (error instanceof Fault) this.#recover();
      throw error;
    }
  }

  /** Starts the backend afresh, on the work as it was before the fault. */
  #recover(): void {
    this.#backend = new Backend(this.module);
    this.#giveSystems();
    const item = this.#work?.shelved;
    if (!this.#work || !item) return;
    this.#backend.call("open", `work.${item.note.extension}`, item.content);
    Object.assign(this.#work, { number: this.#backend.work, revision: this.#backend.revision });
  }

  #takeUp(fileName: string | null, draft: boolean, resumed?: { id: string; release: (() => void) | null }): void {
    this.#putAway();
    const id = resumed?.id ?? freshId();
    const { work: number, revision } = this.#backend;
    const claimed = resumed ? Promise.resolve(resumed.release) : claim(id);
    this.#work = { id, fileName, draft, problem: null, number, revision, isStale: true, claim: claimed };
    this.#change({});
  }

  #putAway(): void {
    if (!this.#work) return;
    const { shelved, claim } = this.#work;
    if (shelved) this.#shelf.put({ ...shelved, note: { ...shelved.note, open: false } });
    void claim.then((release) => release?.());
    this.#work = null;
    this.#announce();
  }

  /** The draft is written once the answer has gone, so that no move waits for it. */
  #change(changes: Partial<Work>): void {
    if (!this.#work) return;
    Object.assign(this.#work, changes, { isStale: true });
    this.#announce();
    setTimeout(() => this.#shelve());
  }

  #shelve(): void {
    const work = this.#work;
    if (!work?.isStale) return;
    work.isStale = false;
    const { value: facts, bytes: content } = this.#call("file", null);
    const { id, fileName, draft } = work;
    work.shelved = { note: { ...facts, id, fileName, draft, open: true, time: Date.now() }, content };
    this.#shelf.put(work.shelved);
  }

  #announce(): void {
    const { id = null, fileName = null, draft = false, problem = null } = this.#work ?? {};
    const keeping: Keeping = { fileName, state: !draft ? "saved" : problem ? "failed" : "draft", problem };
    // Most moves change none of this, and the page is busy drawing them.
    const news = JSON.stringify([keeping, id]);
    if (news !== this.#announced) this.tell(keeping, id);
    this.#announced = news;
  }

  /** Opening the same file or link again leaves one entry in the recent list. */
  async #dropCopies(): Promise<void> {
    this.#shelve();
    const own = this.#work?.shelved;
    if (!own) return;
    const [notes, claimed] = await Promise.all([this.#shelf.notes(), claimedIds()]);
    const keys = ["sequent", "title", "fileName", "extension"] as const;
    for (const note of notes.filter((each) => keys.every((key) => each[key] === own.note[key]))) {
      if (note.id === own.note.id || claimed.has(note.id)) continue;
      const { content } = (await this.#shelf.get(note.id)) ?? {};
      const isSame = content?.length === own.content.length && content.every((byte, at) => byte === own.content[at]);
      if (isSame) await this.#shelf.remove(note.id);
    }
  }

  #giveSystems(): void {
    for (const text of this.#systems) {
      try {
        this.#backend.call("addSystem", null, new TextEncoder().encode(text));
      } catch (error) {
        // It stays in store: a later version may have written it.
        console.warn(error);
      }
    }
  }

  #storeSystem(name: string): Promise<void> {
    const systems = new Map(this.#call("systems", null).value);
    this.#systems = [...systems.values()];
    return this.#shelf.storeSystem(name, systems.get(name));
  }
}

function freshId(): string {
  return `${Date.now()}-${crypto.getRandomValues(new Uint32Array(1)).join()}`;
}
