import type { Player, RoomSet, Screen } from "../lib/api";
import type { Platform } from "../lib/platform";
import { recall, remember } from "../lib/stored";
import type { News } from "./api";
import { type Caller, pause, type Refusal, SHUT_OUT, UNKNOWN_KEY } from "./calls";
import { Listener } from "./listener.svelte";
import { Outbox } from "./outbox";

/** The number of the last time that she was sent to an exercise. */
const SENT = "sent to";
/** For a page that is opened from the cache, when there is no host to say so. */
const CLOSED = "closed";

export type Contact = "good" | "lost" | "closed" | "removed" | "replaced";

/** One student's place in a room: her work goes to the host, and the tutor's directions come back. */
export class Seat {
  readonly name: string;
  readonly listener: Listener;
  readonly outbox: Outbox;
  /** Whether the host lacks some of her work, and why if that is known. */
  hasUnsent = $state(false);
  problem = $state.raw<Refusal | null>(null);
  /** The exercise that the tutor has sent her to, until she is there. */
  destination = $state<number | null>(null);
  /** What she has last said about help, until the host's news has it. */
  #wish = $state<boolean | null>(null);
  #isTellingWish = false;
  #obeyed = recall(SENT);
  readonly #wasClosed = recall(CLOSED) === true;
  #latest: Screen | null = null;

  constructor(
    private readonly call: Caller,
    { name, work }: RoomSet,
    private readonly backend: Platform,
    /** Makes way for the next student. */
    private readonly forget: () => void,
  ) {
    this.name = name;
    this.outbox = new Outbox(
      call,
      backend,
      work,
      (hasUnsent, problem) => ([this.hasUnsent, this.problem] = [hasUnsent, problem]),
    );
    this.listener = new Listener(call, "news", (news, wasCutOff) => this.#hear(news, wasCutOff));
  }

  get contact(): Contact {
    const { news, failure } = this.listener;
    if (failure?.status === SHUT_OUT) return "removed";
    if (news ? news.isClosed : this.#wasClosed) return "closed";
    if (failure?.status === UNKNOWN_KEY) return "replaced";
    return failure || this.problem?.status === 0 ? "lost" : "good";
  }

  get isInRoom(): boolean {
    return this.contact === "good" || this.contact === "lost";
  }

  get asksForHelp(): boolean {
    return this.#wish ?? this.listener.news?.asksForHelp ?? false;
  }

  /** With no contact she gets her own work back. */
  get shown(): Player | null {
    return this.contact === "good" ? (this.listener.news?.shown ?? null) : null;
  }

  async askForHelp(on: boolean): Promise<void> {
    this.#wish = on;
    if (this.#isTellingWish) return;
    this.#isTellingWish = true;
    for (let told: boolean | null = null; told !== this.#wish;) {
      const wish: boolean = this.#wish;
      try {
        await this.call("help", wish);
      } catch (refusal) {
        await pause(1500);
        if ((refusal as Refusal).isWorthRepeating) continue;
      }
      told = wish;
    }
    this.#isTellingWish = false;
    this.listener.askAfresh();
  }

  /** Notes a screen that her backend has made, and gives it as it is to be shown. */
  async see(screen: Screen): Promise<Screen> {
    this.#latest = screen;
    const exercise = screen.type === "editor" || screen.type === "answer" ? screen.exercise : null;
    if (exercise) this.outbox.noteExercise(exercise.index);
    if (screen.type !== "answer" || screen.work.type !== "formula") return screen;
    if (screen.verdict.state !== "kept" || !screen.exercise.coach || this.contact !== "good") return screen;
    // Only the host has the answers.
    const check = { exercise: screen.exercise.index, text: screen.work.text };
    const verdict = await this.call("check", check, { patience: 3000 }).catch(() => screen.verdict);
    // She may have gone on meanwhile, and an old screen would have her type into another exercise.
    if (this.#latest !== screen) return this.#latest;
    if (verdict.state === "wrong") {
      void this.backend.request({ type: "noteCoach" });
      this.outbox.noteExercise(check.exercise);
    }
    return (this.#latest = { ...screen, verdict });
  }

  async leave(): Promise<void> {
    // She may leave even if the host cannot be told.
    await this.call("leave", null, { patience: 2000 }).catch(() => null);
    this.forget();
  }

  /** She has gone where she was sent. */
  arrive(): void {
    this.destination = null;
    remember(SENT, this.#obeyed);
  }

  #hear({ sentTo, isClosed }: News, wasCutOff: boolean): void {
    remember(CLOSED, isClosed);
    if (wasCutOff) this.outbox.noteAll();
    if (!this.#isTellingWish) this.#wish = null;
    if (sentTo && sentTo.number !== this.#obeyed) [this.destination, this.#obeyed] = [sentTo.exercise, sentTo.number];
  }
}
