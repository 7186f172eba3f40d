import { createContext } from "svelte";
import { screenAfter } from "../course/opening";
import type { Screen } from "../lib/api";
import type { App } from "../lib/app.svelte";
import { recall, remember } from "../lib/stored";
import { messageOf } from "../lib/text";
import type { View } from "../lib/view.svelte";
import { watch } from "../lib/watch.svelte";
import type { Addresses, Board, TutorReply, TutorRequest, Watch, Watched } from "./api";
import { pause } from "./calls";

/** What a tutor's page needs of a room's host, whether that is this program or is across the network. */
export interface RoomHost {
  /** `unclosed` is the title of a room that was open when the app last ended. */
  find(): Promise<{ canOpen: boolean; isOpen: boolean; unclosed: string | null }>;
  /** Opens that room again, or else a new one for the open set. It does nothing while one is open. */
  open(again: boolean): Promise<void>;
  ask(request: TutorRequest): Promise<TutorReply>;
  /** Opens what closing the room gave. */
  openGradebook(packed: string): Promise<Screen>;
}

/** In milliseconds. */
const [BETWEEN_LOOKS, AFTER_FAILURE] = [300, 1000];
const PLACE = "tutor's place";

/** What a reload comes back to. */
type Place = Pick<Tutor, "isAtBoard" | "isProjecting" | "watching">;

/** The tutor's side of a room. Her own proofs stay in her own backend, and the host is sent a copy to show. */
export class Tutor {
  canOpen = $state(false);
  isOpen = $state(false);
  unclosed = $state<string | null>(null);
  isAtBoard = $state(false);
  /** The proof on this screen goes to the projector. */
  isProjecting = $state(false);
  addresses = $state.raw<Addresses | null>(null);
  board = $state.raw<Board | null>(null);
  watching = $state.raw<Watch | null>(null);
  watched = $state.raw<Watched | null>(null);
  /** Why the board is not up to date. */
  failure = $state<string | null>(null);
  /** What the host was last given to show. */
  #shown: string | null = null;
  readonly #id = 1 + Math.floor(Math.random() * 1e9);
  #showing: Promise<void> = Promise.resolve();
  /** Counts her commands, so that a board from before one is not drawn after it. */
  #commands = 0;

  /** It must be made while a component is. */
  constructor(
    private readonly host: RoomHost,
    private readonly app: App,
    private readonly view: View,
  ) {
    watch(
      () => this.isProjecting && app.screen,
      () => this.#show(),
    );
    watch(
      () => app.screen?.type,
      () => {
        if (app.screen?.type !== "start" || app.home !== "Board") return;
        [app.home, this.isAtBoard] = ["Home", this.isOpen];
      },
    );
    $effect(() => {
      const { isAtBoard, isProjecting, watching } = this;
      if (this.isOpen) remember(PLACE, { isAtBoard, isProjecting, watching } satisfies Place, "sessionStorage");
    });
  }

  async find(): Promise<void> {
    const found = await this.app.guard(this.host.find());
    if (!found) return;
    [this.canOpen, this.isOpen, this.unclosed] = [found.canOpen, found.isOpen, found.unclosed];
    if (!found.isOpen) return;
    Object.assign(this, (recall(PLACE, "sessionStorage") as Place | undefined) ?? { isAtBoard: true });
    void this.#keepLooking();
  }

  async open(again = false): Promise<void> {
    if (!(await this.app.guard(this.host.open(again).then(() => true)))) return;
    const wasOpen = this.isOpen;
    [this.isOpen, this.isAtBoard, this.unclosed] = [true, true, null];
    if (!wasOpen) void this.#keepLooking();
  }

  /** Shows any failure, and then gives nothing. */
  async ask(request: TutorRequest): Promise<TutorReply | undefined> {
    const reply = await this.app.guard(this.host.ask(request));
    this.#commands += 1;
    if (request.type !== "close") await this.#look();
    return reply;
  }

  watch(watching: Watch | null): void {
    if (watching?.student !== this.watching?.student) this.watched = null;
    this.watching = watching;
    this.#commands += 1;
    void this.#look();
  }

  /** Opens a copy of a student's proof in the player, with no name, and puts it on the projector. */
  async project(student: number, exercise: number, step: number | null): Promise<void> {
    const copy = await this.ask({ type: "copy", student, exercise, step });
    if (copy?.type !== "copy") return;
    const opening = this.app.platform.openLink(copy.fragment);
    await this.app.enter(opening.then(() => screenAfter(this.app, [{ type: "seek", frame: copy.frame }])));
    if (this.app.failure) return;
    [this.app.home, this.view.library, this.#shown] = ["Board", null, null];
    [this.isAtBoard, this.isProjecting] = [false, true];
  }

  async setProjecting(on: boolean): Promise<void> {
    this.isProjecting = on;
    if (on) return;
    await this.#showing;
    this.#shown = null;
    await this.ask({ type: "show", shown: null, by: this.#id });
  }

  async setFollowed(on: boolean): Promise<void> {
    if (on && !this.isAtBoard) this.isProjecting = true;
    await this.ask({ type: "follow", on });
  }

  /** Leaves her at the gradebook. */
  async close(): Promise<void> {
    const closed = await this.ask({ type: "close" });
    if (closed?.type !== "closed") return;
    [this.app.home, this.view.teaching] = ["Home", "mark"];
    await this.app.enter(this.host.openGradebook(closed.gradebook));
    this.isOpen = this.isAtBoard = this.isProjecting = false;
    this.addresses = this.board = this.watching = this.watched = this.failure = this.#shown = null;
  }

  async #keepLooking(): Promise<void> {
    while (this.isOpen) {
      await this.#look();
      // A room that another screen has closed may be opened again.
      await pause(this.failure || this.board?.isClosed ? AFTER_FAILURE : BETWEEN_LOOKS);
    }
  }

  async #look(): Promise<void> {
    const [commands, hadShown] = [this.#commands, this.#shown !== null];
    try {
      // A host that has been restarted may have another address.
      const known = this.addresses && !this.failure ? null : await this.host.ask({ type: "addresses" });
      const reply = await this.host.ask({ type: "board", watch: this.isAtBoard ? this.watching : null });
      if (reply.type !== "board" || commands !== this.#commands || !this.isOpen) return;
      if (known?.type === "addresses") this.addresses = known.addresses;
      if (this.failure) this.#show();
      [this.board, this.watched, this.failure] = [reply.board, reply.watched, null];
      // Another board has stopped the showing, or has taken the projector.
      if (hadShown && reply.board.shownBy !== this.#id && reply.board.shownBy !== 0)
        [this.isProjecting, this.#shown] = [false, null];
    } catch (error) {
      if (this.isOpen && !this.board?.isClosed) this.failure = messageOf(error).spoken;
    }
  }

  /** One at a time, so that the last to arrive is the last that she made. With no proof open, the last one stays. */
  #show(): void {
    const send = async () => {
      const reply = this.isProjecting ? await this.app.platform.request({ type: "proofForRoom" }) : null;
      const shown = reply?.type === "proofForRoom" ? reply.shown : null;
      if (!shown || JSON.stringify(shown) === this.#shown) return;
      await this.host.ask({ type: "show", shown, by: this.#id });
      this.#shown = JSON.stringify(shown);
    };
    this.#showing = this.#showing.then(send).catch((error: unknown) => {
      this.failure = messageOf(error).spoken;
    });
  }
}

/** Null where no room can be hosted. */
export const [useTutor, provideTutor] = createContext<Tutor | null>();
