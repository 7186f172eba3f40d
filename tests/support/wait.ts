/** How long anything may take. Generous, for a loaded machine: a passing test never waits it out. */
export const PATIENCE = Number(process.env.NDP_PATIENCE ?? 30_000);

type Falsy = false | null | undefined | "" | 0;

/** Tries `probe` until it gives something truthy, and gives that. A probe that throws is tried again. */
export async function waitFor<T>(what: string, probe: () => T | Falsy | Promise<T | Falsy>): Promise<T> {
  const deadline = Date.now() + PATIENCE;
  for (let pause = 10; ; pause = Math.min(pause * 1.5, 250)) {
    let cause: unknown;
    try {
      const value = await probe();
      if (value) return value;
    } catch (error) {
      cause = error;
    }
    if (Date.now() > deadline) throw new Error(`Gave up waiting for ${what}`, { cause });
    await new Promise((resolve) => setTimeout(resolve, pause));
  }
}
