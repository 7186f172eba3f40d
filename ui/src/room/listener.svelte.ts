import type { News } from "./api";
import { type Caller, pause, type Refusal } from "./calls";

/** In milliseconds. The host answers within 15 seconds, news or no news. */
const [PATIENCE, BETWEEN_CALLS, AFTER_FAILURE] = [22_000, 100, 1500];

/** Keeps asking the host for news, as a student or as the projector. */
export class Listener {
  news = $state.raw<News | null>(null);
  /** Why the last call failed. */
  failure = $state.raw<Refusal | null>(null);
  /** The room for a proof, in em. */
  #width = 30;
  #waiting = new AbortController();

  constructor(
    private readonly call: Caller,
    private readonly name: "news" | "projector",
    private readonly onnews?: (news: News, wasCutOff: boolean) => void,
  ) {
    void this.#listen();
    addEventListener("online", () => this.askAfresh());
    addEventListener("offline", () => this.askAfresh());
    document.addEventListener("visibilitychange", () => document.hidden || this.askAfresh());
  }

  /** Drops the call that is waiting, and whatever it would say. */
  askAfresh(): void {
    this.#waiting.abort();
  }

  resize(width: number): void {
    if (width === this.#width) return;
    this.#width = width;
    this.askAfresh();
  }

  async #listen(): Promise<void> {
    while (this.failure?.isWorthRepeating ?? true) {
      const after = this.#waiting.signal.aborted || this.failure ? null : (this.news?.edition ?? null);
      const { signal } = (this.#waiting = new AbortController());
      try {
        const news = await this.call(
          this.name,
          { after, width: this.#width },
          { patience: after ? PATIENCE : 5000, signal },
        );
        const wasCutOff = this.failure !== null;
        [this.news, this.failure] = [news, null];
        this.onnews?.(news, wasCutOff);
      } catch (refusal) {
        if (!signal.aborted) this.failure = refusal as Refusal;
      }
      await pause(this.failure ? AFTER_FAILURE : BETWEEN_CALLS);
    }
  }
}
