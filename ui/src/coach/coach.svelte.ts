import type { Ask, Coaching, Text } from "../lib/api";
import type { App } from "../lib/app.svelte";
import { messageOf } from "../lib/text";

/** What the coach has said about what is on the screen. One question is open at a time. */
export class Coach {
  answer = $state.raw<Coaching | null>(null);
  failure = $state.raw<Text | null>(null);
  /** How many of a hint's three steps are showing. */
  level = $state(1);
  /** Whether it looks for dead ends after every step, unasked. */
  watches = $state(false);

  #search = $state.raw<AbortController | null>(null);
  #isUnasked = $state(false);

  constructor(private readonly app: App) {}

  /** Whether the user is waiting for it. */
  get isThinking(): boolean {
    return this.#search !== null && !this.#isUnasked;
  }

  /** Unasked, it speaks only of a dead end. */
  async ask(question: Ask, isUnasked = false): Promise<void> {
    this.forget();
    const search = new AbortController();
    [this.#search, this.#isUnasked] = [search, isUnasked];
    try {
      const answer = await this.app.platform.coach(question, { signal: search.signal });
      if (search.signal.aborted || (isUnasked && answer.type !== "deadEnd")) return;
      this.answer = answer;
      this.app.announce((answer.type === "hint" ? answer.steps[0] : answer.text).spoken);
    } catch (error) {
      if (!search.signal.aborted && !isUnasked) this.failure = messageOf(error);
    } finally {
      if (this.#search === search) this.#search = null;
    }
  }

  /** A first hint on a goal, or the next step of the one that is showing. */
  async hint(goal: number | null): Promise<void> {
    if (this.answer?.type !== "hint") return this.ask({ type: "hint", goal });
    this.level = Math.min(this.level + 1, this.answer.steps.length);
    this.app.announce(this.answer.steps[this.level - 1]?.spoken ?? "");
  }

  async finish(): Promise<void> {
    await this.ask({ type: "finish" });
    if (this.answer?.type === "proved") await this.follow();
  }

  follow(): Promise<void> {
    return this.app.take(this.app.platform.followCoach());
  }

  /** Cancels any search, too. */
  forget(): void {
    this.#search?.abort();
    [this.#search, this.answer, this.failure, this.level] = [null, null, null, 1];
  }
}
