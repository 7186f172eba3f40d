// The page's end of the worker that holds the session.
import backendAddress from "backend.wasm?url";
import { proxy, type Remote, wrap } from "comlink";
import type { Answer, Bytes, Calls } from "./worker/backend";
import type { Desk, Listener } from "./worker/desk";

const UNSUPPORTED = "The planner could not be started. Reload the page with a network, in an up-to-date browser.";

/** Only a server that gives the right type lets the module be compiled as it arrives. */
async function compile(): Promise<WebAssembly.Module> {
  const response = await fetch(backendAddress);
  if (response.headers.get("content-type") === "application/wasm") return WebAssembly.compileStreaming(response);
  return WebAssembly.compile(await response.arrayBuffer());
}

export class Session {
  readonly module = compile();
  readonly #desk: Promise<Remote<Desk>>;
  #lastCall: Promise<unknown> = Promise.resolve();

  constructor(listener: Listener) {
    const worker = new Worker(new URL("./worker/session.worker.ts", import.meta.url));
    const failed = new Promise<never>((_, reject) => worker.addEventListener("error", reject));
    const started = this.module.then(async (module) => {
      const desk = await new (wrap<typeof Desk>(worker))(module, proxy(listener));
      await desk.loadSystems();
      return desk;
    });
    this.#desk = Promise.race([started, failed]).catch((cause: unknown) => {
      throw new Error(UNSUPPORTED, { cause });
    });
  }

  /** Each use waits for the one before it. */
  async use<T>(work: (desk: Remote<Desk>) => T): Promise<Awaited<T>> {
    const result = this.#lastCall.then(() => this.#desk).then(work);
    this.#lastCall = result.catch(() => undefined);
    return await result;
  }

  call<Name extends keyof Calls>(name: Name, argument: Calls[Name][0], bytes?: Bytes): Promise<Answer<Name>> {
    return this.use((desk) => desk.call(name, argument, bytes)) as Promise<Answer<Name>>;
  }
}
