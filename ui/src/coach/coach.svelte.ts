import type { Ask, Coaching, Editor, Text } from "../lib/api";
import type { App } from "../lib/app.svelte";
import { recall, remember } from "../lib/stored";
import { messageOf } from "../lib/text";

const WATCHES = "pointsOutDeadEnds";

/** What the coach has said about what is on the screen. One question is open at a time. */
export class Coach {
  answer = $state.raw<Coaching | null>(null);
  failure = $state.raw<Text | null>(null);
  /** Which of a hint's three steps is showing. */
  level = $state(1);
  /** Whether a dead end's countermodel is showing. */
  explains = $state(false);

  /** Whether she wants dead ends pointed out after every step. Until she says, each exercise decides. */
  #watches = $state(recall(WATCHES));
  #question = $state.raw<Ask | null>(null);
  #search = $state.raw<AbortController | null>(null);
  #isUnasked = $state(false);

  constructor(private readonly app: App) {}

  /** Whether the user is waiting for it. */
  get isThinking(): boolean {
    return this.#search !== null && !this.#isUnasked;
  }

  /** Whether a hint is showing, or on its way. */
  get isHinting(): boolean {
    return this.#question?.type === "hint" && this.isSpeaking;
  }

  /** Whether it has anything to say but a dead end, which has a place of its own. */
  get isSpeaking(): boolean {
    return this.isThinking || this.failure !== null || (this.answer !== null && this.answer.type !== "deadEnd");
  }

  pointsOutDeadEndsIn({ exercise }: Editor): boolean {
    if (exercise?.coach === false) return false;
    return typeof this.#watches === "boolean" ? this.#watches : (exercise?.pointsOutDeadEnds ?? false);
  }

  /** Null forgets her choice. */
  watch(on: boolean | null): void {
    this.#watches = on;
    remember(WATCHES, on ?? undefined);
  }

  /** Unasked, it speaks only of a dead end. */
  async ask(question: Ask, isUnasked = false): Promise<void> {
    this.forget();
    if (!isUnasked) this.app.refusal = null;
    const search = new AbortController();
    [this.#search, this.#question, this.#isUnasked] = [search, question, isUnasked];
    try {
      const answer = await this.app.platform.coach(question, { signal: search.signal });
      if (search.signal.aborted || (isUnasked && answer.type !== "deadEnd")) return;
      this.answer = answer;
      this.app.announce(
        (answer.type === "hint" ? (answer.steps[this.level - 1] ?? answer.steps[0]) : answer.text).spoken,
      );
    } catch (error) {
      if (!search.signal.aborted && !isUnasked) this.failure = messageOf(error);
    } finally {
      if (this.#search === search) this.#search = null;
    }
  }

  /** Has what is showing said afresh, since it holds the old symbols and a hint holds a copy of the old document. */
  async askAgain(): Promise<void> {
    const [question, level] = [this.#question, this.level];
    if (!question || question.type === "finish" || !(this.answer ?? this.#search)) return;
    const asking = this.ask(question, this.#isUnasked);
    this.level = level;
    await asking;
  }

  /** A first hint on a goal, or the next step of the one that is showing. */
  async hint(goal: number | null): Promise<void> {
    this.app.refusal = null;
    // A dead end that is marked is the hint.
    if (this.answer?.type === "deadEnd") return void (this.explains = true);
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
    this.explains = false;
    [this.#search, this.#question, this.answer, this.failure, this.level] = [null, null, null, null, 1];
  }
}
