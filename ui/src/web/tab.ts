const KEY = "open work";

/** Storage throws where a browser has it switched off. The work is then in the recent list, if anywhere. */
function quietly<T>(use: (storage: Storage) => T): T | null {
  try {
    return use(sessionStorage);
  } catch {
    return null;
  }
}

let beforeReload = quietly((storage) => storage.getItem(KEY));

/** The id of the work that this tab has open, so that a reload comes back to it. */
export const tabsWork = {
  set(id: string | null): void {
    quietly((storage) => (id ? storage.setItem(KEY, id) : storage.removeItem(KEY)));
  },
  takeFromBeforeReload(): string | null {
    const id = beforeReload;
    beforeReload = null;
    return id;
  },
};
