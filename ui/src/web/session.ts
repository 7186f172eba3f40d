// The page's end of the worker that holds the workspace.
import { proxy, type Remote, wrap } from "comlink";
import type { Notice } from "../lib/api";
import { isInPackage } from "../lib/package";
import type { Delivery } from "../lib/platform";
import { offerFile } from "./files.svelte";
import { backendModule } from "./modules";
import { visit } from "./room/visit";
import type { Answer, Calls } from "./worker/backend";
import type { Shell } from "./worker/shell";

const UNSUPPORTED = isInPackage
  ? "The planner could not be started here. Open this activity in an up-to-date browser."
  : "The planner could not be started. Reload the page with a network, in an up-to-date browser.";

export class Session {
  readonly #shell: Promise<Remote<Shell>>;
  #lastCall: Promise<unknown> = Promise.resolve();
  /** Of the file that the user last took. */
  #delivery: Delivery = "downloaded";

  constructor(tell: (notice: Notice) => void) {
    const worker = new Worker(new URL("./worker/session.worker.ts", import.meta.url));
    const failed = new Promise<never>((_, reject) => worker.addEventListener("error", reject));
    const offer: typeof offerFile = async (...file) => {
      const outcome = await offerFile(...file);
      if (typeof outcome === "object") this.#delivery = "shared" in outcome ? "shared" : "downloaded";
      return outcome;
    };
    const started = backendModule.then(
      (module) => new (wrap<typeof Shell>(worker))(module, proxy(tell), proxy(offer), !isInPackage, visit?.scope),
    );
    this.#shell = Promise.race([started, failed]).catch((cause: unknown) => {
      throw new Error(UNSUPPORTED, { cause });
    });
  }

  /** Each use waits for the one before it. */
  async use<T>(work: (shell: Remote<Shell>) => T): Promise<Awaited<T>> {
    const result = this.#lastCall.then(() => this.#shell).then(work);
    this.#lastCall = result.catch(() => undefined);
    return await result;
  }

  /** Calls the workspace. */
  async call<T>(...call: Parameters<Shell["call"]>): Promise<T> {
    return JSON.parse(await this.use((shell) => shell.call(...call))) as T;
  }

  /** For a call that offers a file: it sees every earlier call, and holds up no later one. False if the user cancels. */
  async save(...call: Parameters<Shell["call"]>): Promise<boolean> {
    const { answer } = await this.use((shell) => ({ answer: shell.call(...call) }));
    return JSON.parse(await answer) as boolean;
  }

  /** As `save`, but says how the user took the file. */
  async deliver(...call: Parameters<Shell["call"]>): Promise<Delivery | null> {
    return (await this.save(...call)) ? this.#delivery : null;
  }

  ask<Name extends keyof Calls>(name: Name, argument: Calls[Name][0]): Promise<Answer<Name>> {
    return this.use((shell) => shell.ask(name, argument)) as Promise<Answer<Name>>;
  }
}
