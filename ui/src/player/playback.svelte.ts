import type { Player } from "../lib/api";
import { topDialog } from "../lib/dialogs.svelte";
import { clamp } from "../lib/numbers";

const SPEEDS = [1, 1.5, 2, 0.5];
/** In milliseconds at normal speed: how long a step's goal, resource and rule show before its new lines. */
const LEAD_IN = 900;
/** How long a step then stays while playing, and how much longer for each character of its caption. */
const HOLD = 1400;
const READING = 35;

/** The player's clock: which half of a step is showing, and when the next one comes. */
export class Playback {
  isPlaying = $state(false);
  speed = $state(1);
  /** The frame whose lead-in is showing. */
  #leadingInto = $state<number | null>(null);
  /** The frame last asked for, which is ahead of the one on show while answers lag. */
  #wanted: number;

  constructor(
    private readonly player: () => Player,
    private readonly seek: (frame: number) => void,
  ) {
    this.#wanted = player().frame;
    const frame = $derived(player().frame);
    const length = $derived(player().caption.spoken.length);

    $effect(() => {
      if (topDialog()) this.isPlaying = false;
      if (this.isLeadingIn) return after(LEAD_IN / this.speed, () => (this.#leadingInto = null));
      if (!this.isPlaying || frame !== this.#wanted) return;
      if (frame < player().lastFrame) return after((HOLD + READING * length) / this.speed, () => this.#advance());
      this.isPlaying = false;
      return;
    });
  }

  get isLeadingIn(): boolean {
    return this.player().before !== null && this.#leadingInto === this.player().frame;
  }

  /** Shows a frame at once, and stops playing. */
  show(frame: number): void {
    this.isPlaying = false;
    this.#leadingInto = null;
    this.#go(frame);
  }

  step(direction: 1 | -1): void {
    if (direction < 0) return this.show(this.#wanted - 1);
    this.isPlaying = false;
    this.#advance();
  }

  toggle(): void {
    this.isPlaying = !this.isPlaying;
    if (!this.isPlaying || this.isLeadingIn) return;
    if (this.#wanted === this.player().lastFrame) this.#go(0);
    else this.#advance();
  }

  changeSpeed(): void {
    this.speed = SPEEDS[(SPEEDS.indexOf(this.speed) + 1) % SPEEDS.length] ?? 1;
  }

  #advance(): void {
    this.#leadingInto = this.#wanted + 1;
    this.#go(this.#wanted + 1);
  }

  #go(frame: number): void {
    const wanted = clamp(frame, 0, this.player().lastFrame);
    if (wanted === this.#wanted) return;
    this.#wanted = wanted;
    this.seek(wanted);
  }
}

function after(milliseconds: number, action: () => void): () => void {
  const timer = setTimeout(action, milliseconds);
  return () => clearTimeout(timer);
}
