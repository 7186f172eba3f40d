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

export const CATEGORIES = ["devtools.timeline", "disabled-by-default-devtools.timeline", "blink.user_timing"];

/** In ms. */
export interface Work {
  page: number;
  workers: number;
}

/** For each mark "lifted": how long the page and its workers were busy until the last paint before the mark "still". */
export function workOfTaps(trace: Buffer): Work[] {
  const { traceEvents: events } = JSON.parse(String(trace)) as { traceEvents: Event[] };
  const named = (name: string) => events.filter((event) => event.name === name).sort((one, other) => one.ts - other.ts);
  const [starts, ends, tasks, paints] = [named("lifted"), named("still"), named("RunTask"), named("Paint")];
  const tasksOf = (name: RegExp) => {
    const threads = named("thread_name").filter(
      ({ pid, args }) => pid === starts[0]?.pid && name.test(args?.name ?? ""),
    );
    return tasks.filter((task) => threads.some(({ pid, tid }) => pid === task.pid && tid === task.tid));
  };
  const [ofPage, ofWorkers] = [tasksOf(/CrRendererMain/), tasksOf(/DedicatedWorker/)];
  return starts.map(({ ts: start }, at) => {
    const end = paints.findLast(({ ts }) => ts > start && ts < (ends[at]?.ts ?? NaN))?.ts ?? NaN;
    if (Number.isNaN(end)) throw new Error(`Tap ${at + 1} painted nothing.`);
    // The whole of a task that either end falls in.
    const busy = (some: Event[]) =>
      some.filter(({ ts, dur = 0 }) => ts + dur >= start && ts <= end).reduce((sum, { dur = 0 }) => sum + dur, 0) /
      1000;
    return { page: busy(ofPage), workers: busy(ofWorkers) };
  });
}
