import type { ExerciseWork } from "../lib/api";
import { type Caller, CLOSED, pause, Refusal } from "./calls";

/** In milliseconds. Working out what to send takes longer than a tap should. */
const [AFTER_A_TAP, AFTER_FAILURE] = [150, 1500];

/** Sends a student's work to the host as it changes, and keeps trying until the host has stored it. */
export class Outbox {
  /** The exercises that may have changed. Null stands for all. */
  readonly #changed = new Set<number | null>();
  /** These three are by exercise. */
  readonly #waiting = new Map<number, ExerciseWork>();
  readonly #sent = new Map<number, string>();
  readonly #refused = new Map<number, Refusal>();
  #at: number | null = null;
  #toldAt: number | null = null;
  #isSending = false;

  constructor(
    private readonly call: Caller,
    /** Gives her work on an exercise, or on all. */
    private readonly read: (exercise: number | null) => Promise<ExerciseWork[]>,
    /** Hears why some of her work has not reached the host, or that all has. */
    private readonly onproblem: (problem: Refusal | null) => void,
    stored: ExerciseWork[],
  ) {
    for (const work of stored) this.#sent.set(work.exercise, JSON.stringify(work));
  }

  /** She is at this exercise, and may have changed it. */
  noteExercise(exercise: number): void {
    this.#at = exercise;
    this.#note(exercise);
  }

  /** Anything may have changed, here or at the host, which may have been restarted. */
  noteAll(): void {
    this.#toldAt = null;
    this.#note(null);
  }

  #note(exercise: number | null): void {
    this.#changed.add(exercise);
    if (!this.#isSending) void this.#sendAll();
  }

  async #sendAll(): Promise<void> {
    this.#isSending = true;
    for (let wait = AFTER_A_TAP; this.#changed.size > 0 || wait === AFTER_FAILURE;) {
      await pause(wait);
      try {
        await this.#sendOnce();
        this.onproblem([...this.#refused.values()][0] ?? null);
        wait = AFTER_A_TAP;
      } catch (error) {
        const refusal = error instanceof Refusal ? error : new Refusal("The app could not read your work.", 0);
        if (this.#waiting.size > 0) this.onproblem(refusal);
        wait = refusal.isWorthRepeating ? AFTER_FAILURE : AFTER_A_TAP;
      }
    }
    this.#isSending = false;
  }

  async #sendOnce(): Promise<void> {
    for (const exercise of [...this.#changed]) {
      this.#changed.delete(exercise);
      for (const work of await this.read(exercise)) {
        if (JSON.stringify(work) !== this.#sent.get(work.exercise)) this.#waiting.set(work.exercise, work);
        else this.#waiting.delete(work.exercise);
      }
    }
    for (const work of this.#waiting.values()) await this.#send(work);
    if (this.#at !== this.#toldAt) await this.#report(null);
  }

  async #send(work: ExerciseWork): Promise<void> {
    // If the reply is lost, the host may have either version.
    this.#sent.set(work.exercise, "");
    try {
      await this.#report(work);
      this.#refused.delete(work.exercise);
    } catch (error) {
      // Work that is refused for what it is must not hold up her other exercises.
      if (!(error instanceof Refusal) || error.isWorthRepeating || error.status <= CLOSED) throw error;
      this.#refused.set(work.exercise, error);
    }
    this.#sent.set(work.exercise, JSON.stringify(work));
    this.#waiting.delete(work.exercise);
  }

  async #report(work: ExerciseWork | null): Promise<void> {
    const at = this.#at;
    await this.call("report", { at, work });
    this.#toldAt = at;
  }
}
