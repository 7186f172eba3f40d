// What `npm run bench:web` measures with. docs/performance.md explains its figures.
import type { Page } from "playwright-core";

export const SLOWED = 4;

export interface Probe {
  /** Milliseconds for which some call to the backend's worker has been waiting for its answer. */
  inWorker: number;
  /** When the frame that shows the answer to the next tap is drawn, from the finger's lifting. */
  nextTap: () => Promise<number>;
  /** When the first screen was drawn, from the start of navigation. */
  ready: Promise<number>;
}

/** Runs in the page, before the app. */
export function installProbe(): void {
  const drawnOnce = (watched: MutationObserverInit, holds: () => unknown) =>
    new Promise<number>((resolve) => {
      const observer = new MutationObserver(() => {
        if (!holds()) return;
        observer.disconnect();
        // A task that is posted from an animation frame runs after that frame's style, layout and paint.
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => resolve(performance.now());
        requestAnimationFrame(() => port2.postMessage(null));
      });
      observer.observe(document, { subtree: true, ...watched });
    });
  const probe: Probe = {
    inWorker: 0,
    ready: drawnOnce({ childList: true }, () => document.querySelector("[aria-label=Keypad], .row")),
    async nextTap() {
      const [before, app] = [probe.inWorker, document.querySelector<HTMLElement>("[data-pending]")];
      let lifted = NaN;
      addEventListener("pointerup", ({ timeStamp }) => (lifted = timeStamp), { once: true });
      const isAnswered = () => probe.inWorker > before && app?.dataset.pending === "0";
      return (await drawnOnce({ attributeFilter: ["data-pending"] }, isAnswered)) - lifted;
    },
  };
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

/** Slows the page's thread, and gives a way to read how long it has been busy. */
export async function slow(page: Page, rate: number) {
  const session = await page.context().newCDPSession(page);
  await session.send("Emulation.setCPUThrottlingRate", { rate });
  await session.send("Performance.enable");
  return async () => {
    const { metrics } = await session.send("Performance.getMetrics");
    return 1000 * (metrics.find(({ name }) => name === "TaskDuration")?.value ?? NaN);
  };
}
