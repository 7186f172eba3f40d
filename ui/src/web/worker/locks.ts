// Each tab holds a shared lock on the work that it has open. Version 0.1 cannot share work, and takes an exclusive one.

const PREFIX = "natural-deduction-planner work ";
/** The page before a reload may take a moment to let go. */
const PATIENCE = 500;

/** A page that is not served over HTTPS has no locks. */
const locks = navigator.locks as LockManager | undefined;
const held = new Map<string, () => Promise<unknown>>();

/** False if another tab will not share it. */
export function lock(id: string): Promise<boolean> {
  if (!locks || held.has(id)) return Promise.resolve(true);
  return new Promise((resolve, reject) => {
    const signal = AbortSignal.timeout(PATIENCE);
    const released: Promise<unknown> = locks.request(PREFIX + id, { mode: "shared", signal }, () => {
      return new Promise<void>((release) => {
        held.set(id, () => (release(), released));
        resolve(true);
      });
    });
    released.catch((cause: unknown) => (signal.aborted ? resolve(false) : reject(new Error("No lock.", { cause }))));
  });
}

export async function unlock(id: string): Promise<void> {
  await held.get(id)?.();
  held.delete(id);
}

export async function lockedIds(): Promise<Set<string>> {
  const { held = [] } = (await locks?.query().catch(() => undefined)) ?? {};
  return new Set(held.flatMap(({ name }) => (name?.startsWith(PREFIX) ? [name.slice(PREFIX.length)] : [])));
}
