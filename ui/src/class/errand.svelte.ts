import type { Pick, Task } from "../lib/api";
import type { App } from "../lib/app.svelte";
import type { Job } from "../lib/platform";
import { delivered, messageOf } from "../lib/text";

/** Runs a page's tasks, one at a time, and holds what there is to show of them. */
export class Errand {
  /** In hundredths. Null until the work itself has begun. */
  share = $state<number | null>(null);
  /** What the last one did. */
  done = $state("");
  #running = $state.raw<AbortController | null>(null);

  constructor(private readonly app: App) {}

  get isRunning(): boolean {
    return this.#running !== null;
  }

  save(task: Task, done: string): Promise<void> {
    return this.#run(async (job) => {
      const delivery = await this.app.platform.saveTask(task, job);
      if (delivery) this.done = delivered(delivery, done);
    });
  }

  takeIn(task: Task, pick: Pick | null): Promise<void> {
    return this.#run(async (job) => {
      // Some files may have been taken in, though others were refused.
      await this.app.platform
        .runTask(task, pick, job)
        .finally(() => job.signal.aborted || this.app.redraw({ type: "view" }));
    });
  }

  cancel(): void {
    this.#running?.abort();
  }

  async #run(work: (job: Job) => Promise<void>): Promise<void> {
    this.cancel();
    const stop = new AbortController();
    [this.#running, this.share, this.done] = [stop, null, ""];
    try {
      await work({ signal: stop.signal, onprogress: (share) => (this.share = share) });
    } catch (error) {
      if (!stop.signal.aborted) this.app.failure = messageOf(error);
    }
    if (this.#running === stop) this.#running = null;
  }
}
