import { spawn, type ChildProcessByStdio } from "node:child_process";
import type { Readable } from "node:stream";

/** A program that runs beside a test. With all that it starts, it forms a process group of its own. */
export class Background {
  /** All that it has printed. */
  stdout = "";
  stderr = "";
  readonly #child: ChildProcessByStdio<null, Readable, Readable>;
  readonly #ended: Promise<unknown>;

  constructor(command: string[], env: NodeJS.ProcessEnv, cwd?: string) {
    // Should the test runner itself be killed, setpriv has the program go with it.
    const args = ["--pdeathsig", "TERM", ...command];
    this.#child = spawn("setpriv", args, { env, cwd, detached: true, stdio: ["ignore", "pipe", "pipe"] });
    this.#child.stdout.on("data", (data: Buffer) => (this.stdout += data.toString()));
    this.#child.stderr.on("data", (data: Buffer) => (this.stderr += data.toString()));
    this.#ended = new Promise((resolve) => this.#child.on("exit", resolve).on("error", resolve));
  }

  get pid(): number {
    if (this.#child.pid === undefined) throw new Error("setpriv (from util-linux) could not be started");
    return this.#child.pid;
  }

  get hasEnded(): boolean {
    return this.#child.exitCode !== null || this.#child.signalCode !== null;
  }

  async stop(signal: NodeJS.Signals): Promise<void> {
    if (!this.hasEnded) process.kill(-this.pid, signal);
    await this.#ended;
  }
}
