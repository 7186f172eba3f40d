import type { Editor, Request } from "./api";
import type { App } from "./app.svelte";
import { sharing } from "./sharing";

/** Most touches begin a scroll, which should not wait while a longer proof than this is read. */
const MOST_ROWS = 400;

/**
 * What a tap will do, asked for while the finger is still down, so that the proof can be made ready for it. The
 * backend's real answer always follows and takes its place: nothing rests on it but what is drawn for a moment.
 */
export class Foresight {
  /** The editor as it will be if the finger lifts. */
  coming = $state.raw<Editor | null>(null);
  /** Whether the finger has lifted, and the proof shows `coming` until the real answer. */
  isTurned = $state(false);

  /** The request that was last looked into, while no other has been made. */
  #awaited: { request: string } | null = null;

  constructor(private readonly app: App) {}

  async look(request: Request): Promise<void> {
    this.drop();
    if (!this.#plainEditor()) return;
    const awaited = (this.#awaited = { request: JSON.stringify(request) });
    // Any refusal or failure is shown when the request is really made.
    const reply = await this.app.platform.request({ type: "foresee", request }).catch(() => null);
    const now = this.#plainEditor();
    const next = reply?.type === "screen" && reply.screen.type === "editor" ? reply.screen : null;
    if (this.#awaited !== awaited || !now || !next || !isPlain(next)) return;
    if (next.step !== now.step || next.goal !== now.goal || next.resource !== now.resource)
      this.coming = sharing(now, next);
  }

  /** Any request but the one that was foreseen may change what that one does. */
  noteSent(request: Request): void {
    if (this.coming && this.#awaited?.request === JSON.stringify(request)) this.isTurned = true;
    this.drop();
  }

  /** Answers come in order, so a foresight that is still on its way is newer than this one, and stays. */
  noteAnswered(): void {
    [this.coming, this.isTurned] = [null, false];
  }

  drop(): void {
    this.#awaited = null;
    if (!this.isTurned) this.coming = null;
  }

  #plainEditor(): Editor | null {
    const { screen, refusal, coach } = this.app;
    return screen?.type === "editor" && isPlain(screen) && !refusal && coach.answer?.type !== "deadEnd" ? screen : null;
  }
}

/** Whether the goal's moves are all that stands among the lines. */
function isPlain({ goal, question, writing, progress, sheet }: Editor): boolean {
  return goal !== null && !question && !writing?.form && progress.flaws === 0 && sheet.rows.length <= MOST_ROWS;
}
