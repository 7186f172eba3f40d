// The web app as the host of a tutorial room serves it.
import type { Request, RoomSet, Screen } from "../../lib/api";
import type { Platform } from "../../lib/platform";
import type { Caller } from "../../room/calls";
import { Seat } from "../../room/seat.svelte";
import type { Session } from "../session";

/** A student has one set and no Home, and the tutor sees all that she does to it. */
export function forStudent(
  browser: Platform,
  session: Session,
  call: Caller,
  given: RoomSet,
  forget: () => void,
): Platform {
  // Reload does not work while the host cannot be reached.
  const warn = (event: Event) => (seat.hasUnsent || seat.contact === "lost") && event.preventDefault();
  addEventListener("beforeunload", warn);
  function leave() {
    removeEventListener("beforeunload", warn);
    forget();
    location.reload();
  }
  const seat: Seat = new Seat(call, given, browser, leave);

  async function open(): Promise<Screen> {
    const screen = await session.call<Screen>({ openRoomSet: given });
    seat.outbox.noteAll();
    return seat.see(screen);
  }
  const OVERVIEW: Request = { type: "inSet", request: { type: "overview" } };

  return {
    ...browser,
    address: undefined,
    isOneSet: true,
    seat,
    launch: (last) => browser.launch(last).then(open),
    async request(request) {
      const reply = await browser.request(request.type === "close" ? OVERVIEW : request);
      const isReal = reply.type === "screen" && request.type !== "foresee";
      return isReal ? { ...reply, screen: await seat.see(reply.screen) } : reply;
    },
    followCoach: async () => seat.see(await browser.followCoach()),

    open: () => Promise.resolve(null),
    listen: (listener) => browser.listen((event) => event.type === "arrived" || listener(event)),
  };
}

export function forTutor(browser: Platform, session: Session, call: Caller): Platform {
  return {
    ...browser,
    // A link to the room's own address would open the room, and not what the link carries.
    address: undefined,
    room: {
      find: () => Promise.resolve({ canOpen: false, isOpen: true, unclosed: null }),
      open: () => Promise.resolve(),
      // Closing marks all the work first.
      ask: (request) => call("tutor", request, { patience: request.type === "close" ? 120_000 : 5000 }),
      openGradebook: (packed) => session.call({ openGradebook: packed }),
    },
  };
}
