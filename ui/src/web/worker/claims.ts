// A tab holds a lock on the work that it has open, so that no two tabs write the same draft.

const PREFIX = "natural-deduction-planner work ";
/** The page before a reload may take a moment to let go. */
const PATIENCE = 500;

/** A page that is not served over HTTPS has no locks. */
const locks = navigator.locks as LockManager | undefined;

/** Gives what lets the work go again, or null if another tab has it. */
export function claim(id: string): Promise<(() => void) | null> {
  return new Promise((resolve) => {
    const hold = () => new Promise<void>((release) => resolve(release));
    if (!locks) resolve(null);
    else locks.request(PREFIX + id, { signal: AbortSignal.timeout(PATIENCE) }, hold).catch(() => resolve(null));
  });
}

export async function claimedIds(): Promise<Set<string>> {
  const { held = [] } = (await locks?.query().catch(() => undefined)) ?? {};
  return new Set(held.flatMap(({ name }) => (name?.startsWith(PREFIX) ? [name.slice(PREFIX.length)] : [])));
}
