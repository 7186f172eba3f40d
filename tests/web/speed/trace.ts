// The work that a tap takes, from Chromium's trace.

interface Event {
  name: string;
  pid: number;
  tid: number;
  /** In microseconds. */
  ts: number;
  dur?: number;
  args?: { name?: string };
}

export const CATEGORIES = ["disabled-by-default-devtools.timeline", "blink.user_timing"];

/** For each time that the page made the mark `from`: how many ms it and its workers were busy until the mark `to`. */
export function workBetween(trace: Buffer, from: string, to: string): number[] {
  const { traceEvents: events } = JSON.parse(String(trace)) as { traceEvents: Event[] };
  const named = (name: string) => events.filter((event) => event.name === name).sort((one, other) => one.ts - other.ts);
  const [starts, ends] = [named(from), named(to)];
  const threads = named("thread_name").filter(
    ({ pid, args }) => pid === starts[0]?.pid && /CrRendererMain|DedicatedWorker/.test(args?.name ?? ""),
  );
  const tasks = named("RunTask").filter((task) => threads.some(({ pid, tid }) => pid === task.pid && tid === task.tid));
  return starts.map(({ ts: start }, at) => {
    const end = ends[at]?.ts ?? NaN;
    // The whole of a task that either mark falls in.
    const within = tasks.filter(({ ts, dur = 0 }) => ts + dur >= start && ts <= end);
    return within.reduce((sum, { dur = 0 }) => sum + dur, 0) / 1000;
  });
}
