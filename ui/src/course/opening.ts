import type { Level, Request, Screen } from "../lib/api";
import type { App } from "../lib/app.svelte";

/** Where work is to be opened: at an exercise, or else at its start. Without `work`, a unit is opened afresh. */
export interface Destination {
  work: string | null;
  unit?: number | null;
  exercise?: number | null;
  level?: Level | null;
}

/** Sends the requests in turn, and gives only the last screen, so that those on the way are never drawn. */
export async function screenAfter(app: App, requests: Request[]): Promise<Screen | null> {
  let screen = null;
  for (const request of requests) {
    const reply = await app.platform.request(request);
    if (reply.type === "refused") throw new Error(reply.message.spoken);
    if (reply.type === "screen") screen = reply.screen;
  }
  return screen;
}

export async function goTo(app: App, { work, unit, exercise, level }: Destination): Promise<void> {
  const requests: Request[] = [];
  if (level) requests.push({ type: "setLevel", level });
  if (typeof exercise === "number") requests.push({ type: "inSet", request: { type: "open", exercise } });
  const opening = work
    ? app.platform.resume(work)
    : screenAfter(app, [{ type: "lesson", lesson: { type: "set", index: unit ?? 0 } }]);
  app.pending += 1;
  await app.enter(opening.then(async (first) => (await screenAfter(app, requests)) ?? first));
  app.pending -= 1;
}

export const openFirstProof = (app: App): Promise<void> => app.send({ type: "lesson", lesson: { type: "firstProof" } });
