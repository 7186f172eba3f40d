// Calls to the host of a room, from a page that it has served. They are described in crates/room/src/routes.rs.
import type { AnswerVerdict, RoomSet } from "../lib/api";
import type { Check, Join, Listen, News, Report, TutorReply, TutorRequest } from "./api";

interface Calls {
  join: [Join, null];
  enter: [null, RoomSet];
  report: [Report, null];
  help: [boolean, null];
  leave: [null, null];
  check: [Check, AnswerVerdict];
  news: [Listen, News];
  projector: [Listen, News];
  tutor: [TutorRequest, TutorReply];
}

export const [UNKNOWN_KEY, SHUT_OUT, CLOSED] = [401, 403, 410];

export class Refusal extends Error {
  constructor(
    message: string,
    /** It is 0 if the host was not reached. */
    readonly status: number,
  ) {
    super(message);
  }

  /** A host that does not know the key has another room open, and hers may come back. */
  get isWorthRepeating(): boolean {
    return [0, UNKNOWN_KEY, 408, 429].includes(this.status) || this.status >= 500;
  }
}

interface Options {
  /** In milliseconds. A network that drops packets gives no error by itself. */
  patience?: number;
  signal?: AbortSignal;
}

/** Rejects only with a `Refusal`. */
export type Caller = <Name extends keyof Calls>(
  name: Name,
  body: Calls[Name][0],
  options?: Options,
) => Promise<Calls[Name][1]>;

export function callerWith(key: string): Caller {
  return async <Name extends keyof Calls>(
    name: Name,
    body: Calls[Name][0],
    { patience = 20_000, signal }: Options = {},
  ) => {
    const stop = new AbortController();
    const abort = () => stop.abort();
    const timer = setTimeout(abort, patience);
    signal?.addEventListener("abort", abort);
    const headers = { authorization: `Bearer ${key}`, "content-type": "application/json" };
    const request = { method: "POST", headers, body: JSON.stringify(body), signal: stop.signal };
    // What is not JSON is a proxy's page, or a network's, and no word of the host's.
    const answer = await fetch(`./api/${name}`, request)
      .then(async (response) => ({ status: response.status, value: (await response.json()) as unknown }))
      .catch(() => null);
    clearTimeout(timer);
    if (answer?.status === 200) return answer.value as Calls[Name][1];
    const error = (answer?.value as { error?: unknown } | null | undefined)?.error;
    throw answer && typeof error === "string"
      ? new Refusal(error, answer.status)
      : new Refusal("The room cannot be reached.", 0);
  };
}

export const pause = (milliseconds: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, milliseconds));
