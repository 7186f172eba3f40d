import type { ExerciseWork } from "../lib/api";
import type { Platform } from "../lib/platform";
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
    private readonly backend: Platform,
    stored: ExerciseWork[],
    /** Hears whether the host lacks some of her work, and why if that is known. */
    private readonly onchange: (hasUnsent: boolean, problem: Refusal | null) => void,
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
    let failure: Refusal | null = null;
    while (this.#changed.size > 0 || failure?.isWorthRepeating) {
      await pause(failure ? AFTER_FAILURE : AFTER_A_TAP);
      try {
        await this.#readChanges();
        this.#tell(failure);
        for (const work of this.#waiting.values()) await this.#send(work);
        if (this.#at !== this.#toldAt) await this.#report(null);
        failure = null;
      } catch (error) {
        failure = error instanceof Refusal ? error : new Refusal("The app could not read your work.", 0);
      }
      this.#tell(failure);
    }
    this.#isSending = false;
  }

  #tell(failure: Refusal | null): void {
    const problem = (this.#waiting.size > 0 ? failure : null) ?? [...this.#refused.values()][0] ?? null;
    this.onchange(this.#waiting.size + this.#refused.size > 0, problem);
  }

  async #readChanges(): Promise<void> {
    for (const exercise of [...this.#changed]) {
      this.#changed.delete(exercise);
      const reply = await this.backend.request({ type: "workForRoom", exercise });
      for (const work of reply.type === "workForRoom" ? reply.work : []) {
        const sent = this.#sent.get(work.exercise) ?? JSON.stringify({ ...work, proof: null, answer: null });
        if (JSON.stringify(work) === sent) this.#waiting.delete(work.exercise);
        else this.#waiting.set(work.exercise, work);
      }
    }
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
