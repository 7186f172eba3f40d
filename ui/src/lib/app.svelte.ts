import { createContext, untrack } from "svelte";
import { Coach } from "../coach/coach.svelte";
import type {
  Catalog,
  Level,
  RecentWork,
  Reply,
  Request,
  SaveKind,
  SaveStatus,
  Screen,
  SetRequest,
  SystemEntry,
  Text,
} from "./api";
import { narration } from "./narration";
import { lastPlace } from "./place";
import type { Platform } from "./platform";
import { sharing } from "./sharing";
import { messageOf, plain } from "./text";

export type Refusal = Omit<Extract<Reply, { type: "refused" }>, "type">;

function systemsOf({ systems, theories }: Catalog): SystemEntry[] {
  const isLast = ({ own }: SystemEntry, at: number) => own && at > 0;
  return [...systems.filter((it, at) => !isLast(it, at)), ...theories, ...systems.filter(isLast)];
}

/** The backend's last answer, and the one way to ask it for another. */
export class App {
  /** Null until the first one has come. */
  screen = $state.raw<Screen | null>(null);
  systems = $state.raw<SystemEntry[]>([]);
  /** Null from when work is opened until the start screen has asked again. */
  recent = $state.raw<RecentWork[] | null>(null);
  saveStatus = $state.raw<SaveStatus | null>(null);
  /** The writing level, as the editor last showed it. */
  level = $state<Level>("app");
  /** Why the last request was refused. */
  refusal = $state.raw<Refusal | null>(null);
  /** What the last request did. */
  said = $state.raw<Text | null>(null);
  /** A failure that concerns no line, such as a file that cannot be read. */
  failure = $state.raw<Text | null>(null);
  /** For the live region. A new object each time, so that the same words are heard again. */
  announcement = $state.raw({ words: "" });
  /** Counts the documents opened, so that nothing on the screen is carried from one to the next. */
  opened = $state(0);

  /** What the screen is called to which closing the work leads. */
  home = $state<"Home" | "Board">("Home");
  /** The last request that took up a move or named a rule. */
  lastChoice: Request | null = null;

  /** How many requests have not been answered yet. */
  pending = $state(0);

  readonly coach: Coach = new Coach(this);

  constructor(readonly platform: Platform) {}

  /** Sends a request and shows what comes of it, a refusal too. */
  async send(request: Request): Promise<void> {
    const refusal = await this.attempt(request);
    if (!refusal) return;
    if (this.screen?.type === "editor") this.refusal = refusal;
    else this.failure = refusal.message;
  }

  inSet(request: SetRequest): Promise<void> {
    return this.send({ type: "inSet", request });
  }

  /** Sends a request, and leaves it to the caller to show a refusal. */
  async attempt(request: Request): Promise<Refusal | null> {
    const reply = await this.ask(request);
    return reply.type === "refused" ? reply : null;
  }

  /** Sends a request, shows a screen that comes of it, and leaves any other reply to the caller. */
  async ask(request: Request): Promise<Reply> {
    this.pending += 1;
    const reply = await this.platform.request(request).catch((error: unknown): Reply => {
      return { type: "refused", message: messageOf(error), row: null };
    });
    this.pending -= 1;
    if (reply.type === "catalog") this.systems = systemsOf(reply.catalog);
    if (reply.type !== "screen") return reply;
    if (request.type === "choose" || request.type === "nameRule") this.lastChoice = request;
    this.#show(reply.screen);
    return reply;
  }

  /** Draws the same state afresh, leaving messages where they are. */
  async redraw(request: Extract<Request, { type: "view" | "resize" }>): Promise<void> {
    // An effect that calls this must not come to depend on the count.
    untrack(() => (this.pending += 1));
    const reply = await this.guard(this.platform.request(request));
    this.pending -= 1;
    if (reply?.type === "screen") this.#replace(reply.screen);
  }

  /** Shows the document that the platform opens, unless the user cancels. */
  async enter(opening: Promise<Screen | null>): Promise<void> {
    const screen = await this.guard(opening);
    if (!screen) return;
    this.opened += 1;
    this.#show(screen);
    await this.loadSystems();
  }

  /** Shows the first screen, once all that it needs has come, so that it is drawn only once. */
  async launch(): Promise<void> {
    const screen = await this.guard(this.platform.launch(lastPlace("backend", this.platform)));
    // If the file named at launch could not be opened, the failure shows over the start screen.
    const isAtStart = (screen?.type ?? "start") === "start";
    await Promise.all([this.loadSystems(), isAtStart && this.loadRecent(), document.fonts.ready]);
    // A file may have arrived meanwhile.
    if (this.screen) return;
    if (screen) this.#show(screen);
    else this.screen = { type: "start" };
  }

  async loadRecent(): Promise<void> {
    this.recent = (await this.guard(this.platform.recent())) ?? [];
  }

  /** Shows what another window has changed. */
  async refresh(message: string | null): Promise<void> {
    if (this.screen) await (this.screen.type === "start" ? this.loadRecent() : this.redraw({ type: "view" }));
    if (message) this.failure = plain(message);
  }

  /** Shows the open document as a call to the platform leaves it. */
  async take(changing: Promise<Screen>): Promise<void> {
    const screen = await this.guard(changing);
    if (screen) this.#show(screen);
  }

  async save(kind?: SaveKind): Promise<void> {
    if (!(await this.guard(kind ? this.platform.saveAs(kind) : this.platform.save()))) return;
    this.failure = null;
    this.announce(this.saveStatus?.state === "downloaded" ? "Downloaded." : "Saved.");
    await this.redraw({ type: "view" });
  }

  /** The system of this name, or else the chosen textbook, which comes first, or else classical logic. */
  systemOr(name: string): SystemEntry | undefined {
    const named = (wanted: string) => this.systems.find((system) => system.name === wanted);
    return named(name) ?? (this.systems[0]?.textbook ? this.systems[0] : named("NK"));
  }

  async loadSystems(): Promise<void> {
    const reply = await this.guard(this.platform.request({ type: "catalog" }));
    if (reply?.type === "catalog") this.systems = systemsOf(reply.catalog);
  }

  /** Asks for a system's file. Gives the name of the system that was added. */
  async addSystem(): Promise<string | undefined> {
    const name = await this.guard(this.platform.addSystem());
    if (!name) return undefined;
    await this.loadSystems();
    this.announce(`Added the system ${name}.`);
    return name;
  }

  /** Waits for a call to the platform, and shows its failure. */
  async guard<T>(call: Promise<T>): Promise<T | undefined> {
    try {
      return await call;
    } catch (error) {
      this.failure = messageOf(error);
      return undefined;
    }
  }

  announce(words: string): void {
    this.announcement = { words };
  }

  #replace(screen: Screen): void {
    this.screen = sharing(this.screen, screen);
  }

  #show(screen: Screen): void {
    if (screen.type !== "start") this.recent = null;
    if (screen.type === "editor") this.level = screen.level;
    const words = narration(screen, this.screen);
    this.#replace(screen);
    this.refusal = this.failure = null;
    this.said = screen.type === "editor" ? screen.said : null;
    // What was last said of a proof is not to be found again on another screen.
    if (words || screen.type === "start") this.announce(words);
  }
}

export const [useApp, provideApp] = createContext<App>();
