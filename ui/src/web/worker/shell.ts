import type { Call, Effect, Notice, Outcome, Request } from "../../lib/api";
import { type Answer, Backend, type Bytes, type Calls, Fault, type WorkspaceEvent } from "./backend";
import { causeOf, changes, keepStoreApart, performOnStore, withoutStore } from "./store";

/** Offers the user a file, which only the page can do. */
export type OfferFile = (stem: string, extension: string, bytes: Bytes) => Promise<Outcome>;

/** Passes calls to the workspace, and carries out its effects. */
export class Shell {
  #backend: Backend;
  /** An instance that has panicked cannot be asked for the work in it. */
  #backup = new Uint8Array();
  #started: Promise<unknown>;
  #calls = 0;
  readonly #callers = new Map<number, { resolve: (json: string) => void; reject: (error: Error) => void }>();
  #untoldFault: Fault | null = null;

  constructor(
    private readonly module: WebAssembly.Module,
    private readonly tell: (notice: Notice) => void,
    private readonly offerFile: OfferFile,
    private readonly hasStore: boolean,
    scope: string | undefined,
  ) {
    if (scope) keepStoreApart(scope);
    [this.#backend, this.#started] = this.#begin();
    if (hasStore) changes.onmessage = () => void this.call("refresh").catch(() => undefined);
  }

  /** Gives the answer as JSON, which the page reads sooner than a cloned object. */
  async call(call: Call | "hear" | "useFindings", bytes?: Bytes): Promise<string> {
    if (call !== "start") await this.#started;
    const number = (this.#calls += 1);
    return new Promise((resolve, reject) => {
      this.#backUp();
      this.#callers.set(number, { resolve, reject });
      if (call === "hear") this.#send({ hear: number }, bytes);
      else this.#send(call === "useFindings" ? { useFindings: number } : { call: [number, call] }, bytes);
    });
  }

  request(request: Request): Promise<string> {
    // A fault loses the selection, so one that the user has not seen refuses her next request.
    const fault = this.#untoldFault;
    this.#untoldFault = null;
    return fault ? Promise.reject(fault) : this.call({ request });
  }

  /** Calls the backend. After a fault, a new one goes on from the last backup. */
  ask<Name extends keyof Calls>(name: Name, argument: Calls[Name][0], bytes?: Bytes): Answer<Name> {
    try {
      return this.#backend.call(name, argument, bytes);
    } catch (error) {
      if (error instanceof Fault) {
        for (const { reject } of this.#callers.values()) reject(error);
        this.#callers.clear();
        [this.#backend, this.#started] = this.#begin();
      }
      throw error;
    }
  }

  #begin(): [Backend, Promise<unknown>] {
    const backend = new Backend(this.module);
    backend.call("begin", crypto.getRandomValues(new Uint32Array(1))[0] ?? 0, this.#backup);
    return [backend, Promise.resolve().then(() => this.call("start"))];
  }

  #backUp(): void {
    const { bytes } = this.ask("backup", null);
    if (bytes.length > 0) this.#backup = bytes;
  }

  #send(event: WorkspaceEvent, given?: Bytes): void {
    const { value: outputs, bytes: all } = this.ask("handle", [event, Date.now()], given);
    let start = 0;
    for (const [output, length] of outputs) {
      const bytes = all.subarray(start, (start += length));
      if ("notice" in output) this.tell(output.notice);
      else if ("effect" in output) void this.#carryOut(output.number, output.effect, bytes.slice());
      else {
        const caller = this.#callers.get(output.reply);
        this.#callers.delete(output.reply);
        if (output.error) caller?.reject(new Error(output.error));
        else caller?.resolve(new TextDecoder().decode(bytes));
      }
    }
  }

  async #carryOut(number: number, effect: Effect, given: Bytes): Promise<void> {
    const backend = this.#backend;
    const [outcome, bytes] = await this.#perform(effect, given).catch((error: unknown): [Outcome, Bytes?] => [
      { failed: causeOf(error) },
    ]);
    if (backend !== this.#backend) return;
    try {
      this.#send({ done: [number, outcome] }, bytes);
      this.#backUp();
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      this.#untoldFault = error;
    }
  }

  async #perform(effect: Effect, bytes: Bytes): Promise<[Outcome, Bytes?]> {
    if (effect.type === "chooseFile") return [await this.offerFile(effect.stem, effect.extension, bytes)];
    if (effect.type !== "defer") return this.hasStore ? performOnStore(effect, bytes) : [withoutStore(effect)];
    await new Promise((resolve) => setTimeout(resolve));
    return ["done"];
  }
}
