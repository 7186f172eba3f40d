// The web app inside a SCORM package. It has one set, no Home, and the learning platform in place of a store.
import type { Screen } from "../../lib/api";
import type { Platform } from "../../lib/platform";
import type { Session } from "../session";
import type { Attempt } from "./attempt.svelte";

/** In milliseconds. Working out what to keep takes longer than a tap should. */
const PAUSE = 200;

export function inPackage(browser: Platform, session: Session, setAddress: string, attempt: Attempt): Platform {
  let timer: ReturnType<typeof setTimeout> | undefined;

  async function report() {
    const reply = await browser.request({ type: "packageProgress" });
    if (reply.type === "packageProgress") attempt.report(reply.progress);
  }

  async function reporting<T>(change: Promise<T>): Promise<T> {
    try {
      return await change;
    } finally {
      clearTimeout(timer);
      timer = setTimeout(() => void report().catch(reportError), PAUSE);
    }
  }

  async function launch(): Promise<Screen> {
    const response = await fetch(setAddress);
    if (!response.ok) throw new Error("The exercises could not be loaded. Open this activity again, in a browser.");
    await browser.launch();
    return session.call({ openPackage: attempt.begin() }, new Uint8Array(await response.arrayBuffer()));
  }

  return {
    ...browser,
    isOneSet: true,
    launch,
    request(request) {
      const changes = !["view", "resize", "catalog", "preview"].includes(request.type);
      const reply = browser.request(
        request.type === "close" ? { type: "inSet", request: { type: "overview" } } : request,
      );
      return changes ? reporting(reply) : reply;
    },
    followCoach: () => reporting(browser.followCoach()),
    runTask: (...call) => reporting(browser.runTask(...call)),
    open: () => Promise.resolve(null),
    // The frame shares its history with the platform's own pages.
    setLevels: undefined,
    listen: (listener) =>
      browser.listen((event) => ["keeping", "back", "arrived"].includes(event.type) || listener(event)),
  };
}
