import type { Ask, Call, Coaching, Effect, ExportOptions, Notice, Outcome, Task } from "../../lib/api";
import { Lettering } from "./lettering";

export type Bytes = Uint8Array<ArrayBuffer>;

export type WorkspaceEvent =
  { call: [number, Call] } | { done: [number, Outcome] } | { hear: number } | { useFindings: number };
type Output = { reply: number; error?: string } | { notice: Notice } | { number: number; effect: Effect };

export interface PickedFile {
  name: string;
  length: number;
  /** Why it could not be read. */
  problem: string | null;
}

/** What each call takes and gives. They are described in backend.rs and files.rs, in crates/wasm/src. */
export interface Calls {
  begin: [number, null];
  handle: [[WorkspaceEvent, time: number], [Output, length: number][]];
  backup: [null, null];
  font: [null, null];
  proof: [null, null];
  ask: [Ask, number];
  errand: [Task, { stem: string; extension: string }];
  make: [null, null];
  run: [PickedFile[], null];
  package: [PickedFile[], null];
  spreadsheet: [null, null];
  search: [number, Coaching];
  export: [ExportOptions, string];
  exportWarning: [ExportOptions, string | null];
  taskWarning: [null, string | null];
}

export interface Answer<Name extends keyof Calls> {
  value: Calls[Name][1];
  bytes: Bytes;
}

interface Exports {
  memory: WebAssembly.Memory;
  main(): void;
  resize(buffer: number, length: number): void;
  address(buffer: number): number;
  length(buffer: number): number;
  call(): void;
}

/** The backend has stopped midway, and cannot be called again. */
export class Fault extends Error {
  constructor(cause: unknown) {
    super("That could not be done, because of a fault in the app. Earlier steps are kept.", { cause });
  }
}

const [JSON_BUFFER, BYTES_BUFFER] = [0, 1];

/** One instance of the Rust backend. */
export class Backend {
  onprogress?: (share: number) => void;

  readonly #exports: Exports;

  constructor(module: WebAssembly.Module) {
    const lettering = new Lettering();
    const host = {
      now: () => performance.now(),
      progress: (share: number) => this.onprogress?.(share),
      measure_text: (address: number, length: number, pixelsPerEm: number) =>
        lettering.measure(new TextDecoder().decode(this.#view(address, length)), pixelsPerEm),
      paint_text: (x: number, y: number, address: number, width: number, height: number) =>
        this.#view(address, 4 * width * height).set(lettering.paint(x, y, width, height)),
      panicked: (address: number, length: number) =>
        console.error(new TextDecoder().decode(this.#view(address, length))),
    };
    this.#exports = new WebAssembly.Instance(module, { host }).exports as unknown as Exports;
    this.#exports.main();
  }

  /** Throws an Error fit to show. */
  call<Name extends keyof Calls>(name: Name, argument: Calls[Name][0], bytes = new Uint8Array()): Answer<Name> {
    try {
      this.#write(JSON_BUFFER, new TextEncoder().encode(JSON.stringify({ [name]: argument }, wellFormed)));
      this.#write(BYTES_BUFFER, bytes);
      this.#exports.call();
    } catch (cause) {
      throw new Fault(cause);
    }
    type Reply = { value: Calls[Name][1] } | { error: string };
    const reply = JSON.parse(new TextDecoder().decode(this.#buffer(JSON_BUFFER))) as Reply;
    if ("error" in reply) throw new Error(reply.error);
    return { value: reply.value, bytes: this.#buffer(BYTES_BUFFER).slice() };
  }

  #write(buffer: number, bytes: Uint8Array): void {
    this.#exports.resize(buffer, bytes.length);
    this.#buffer(buffer).set(bytes);
  }

  #buffer(buffer: number): Bytes {
    return this.#view(this.#exports.address(buffer), this.#exports.length(buffer));
  }

  /** An address past 2 GiB comes as a negative number. */
  #view(address: number, length: number): Bytes {
    return new Uint8Array(this.#exports.memory.buffer, address >>> 0, length);
  }
}

/** Deleting half of an emoji leaves a lone surrogate, which Rust's strings cannot hold. */
function wellFormed(_key: string, value: unknown): unknown {
  return typeof value === "string" ? value.replace(/\p{Surrogate}/gu, "\uFFFD") : value;
}
