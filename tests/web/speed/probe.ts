// What `npm run bench:web` measures with. docs/performance.md explains its figures.
import type { Page } from "playwright-core";

export const SLOWED = 4;

export interface Probe {
  /** Milliseconds for which some call to the backend's worker has been waiting for its answer. */
  inWorker: number;
  /** When the first screen was drawn, from the start of navigation. */
  ready: Promise<number>;
}

/** Runs in the page, before the app. */
export function installProbe(): void {
  const ready = new Promise<number>((resolve) => {
    const observer = new MutationObserver(() => {
      if (!document.querySelector("#onward, .row")) return;
      observer.disconnect();
      // A task that is posted from an animation frame runs after that frame's style, layout and paint.
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve(performance.now());
      requestAnimationFrame(() => port2.postMessage(null));
    });
    observer.observe(document, { subtree: true, childList: true });
  });
  const probe: Probe = { inWorker: 0, ready };
  // The session's worker is called through a port, one call at a time.
  const { prototype } = MessagePort;
  const [post, listen] = ["postMessage", "addEventListener"].map((name) => Reflect.get(prototype, name) as () => void);
  const sent = new WeakMap<MessagePort, number>();
  prototype.postMessage = function (this: MessagePort, ...args: [{ path?: unknown } | null]) {
    if (args[0]?.path) sent.set(this, performance.now());
    if (post) Reflect.apply(post, this, args);
  };
  function noteAnswer(this: MessagePort) {
    probe.inWorker += performance.now() - (sent.get(this) ?? performance.now());
    sent.delete(this);
  }
  // Ahead of the app's own listener, which draws the answer.
  prototype.addEventListener = function (this: MessagePort, ...args: unknown[]) {
    for (const each of [["message", noteAnswer], args]) if (listen) Reflect.apply(listen, this, each);
  };
  Object.assign(window, { probe });
}

export function percentile(share: number, values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1] ?? NaN;
}

export const ms = (value: number) => `${value.toFixed(1)} ms`;

/** Slows the page's thread. */
export async function slow(page: Page, rate: number): Promise<void> {
  const session = await page.context().newCDPSession(page);
  await session.send("Emulation.setCPUThrottlingRate", { rate });
}
