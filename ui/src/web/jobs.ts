import { proxy, type Remote, wrap } from "comlink";
import type { Job } from "../lib/platform";
import { backendModule, filesModule } from "./modules";
import type { Answer, Bytes, Calls } from "./worker/backend";
import type { Run } from "./worker/job.worker";

interface Runner {
  worker: Worker;
  run: Remote<Run>;
}

/** Starting a worker takes longer than most jobs, so one is kept. */
let spare: Runner | null = null;

function takeRunner(): Runner {
  const kept = spare;
  spare = null;
  if (kept) return kept;
  const worker = new Worker(new URL("./worker/job.worker.ts", import.meta.url));
  return { worker, run: wrap<Run>(worker) };
}

/** Fetches now all that a job needs, for a page that has no service worker and may lose its network. */
export async function prepareJobs(): Promise<void> {
  spare ??= takeRunner();
  await filesModule();
}

/** Makes a long call in a worker of its own. Rejects as soon as the job is cancelled. */
export async function runJob<Name extends keyof Calls>(
  call: [Name, Calls[Name][0], Bytes],
  { signal, onprogress }: Job,
): Promise<Answer<Name>> {
  const module = await (call[0] === "search" ? backendModule : filesModule());
  signal.throwIfAborted();
  const runner = takeRunner();
  const over = new AbortController();
  const ended = new Promise<never>((_, reject) => {
    const end = (message: string) => () => reject(new Error(message));
    signal.addEventListener("abort", end("It was cancelled."), { signal: over.signal });
    runner.worker.addEventListener("error", end("Part of the app could not be loaded."), { signal: over.signal });
  });
  try {
    const tell = proxy((share: number) => over.signal.aborted || onprogress?.(share));
    const answer = await Promise.race([ended, runner.run(module, call, tell)]);
    spare?.worker.terminate();
    spare = runner;
    return answer as Answer<Name>;
  } catch (error) {
    runner.worker.terminate();
    throw error;
  } finally {
    over.abort();
  }
}
