/** Installs the app for use with no network, and notices a new version. */
export class Updates {
  /** A new version, downloaded and waiting. */
  waiting = $state.raw<ServiceWorker | null>(null);

  /** `flush` says whether all work is stored, so that the page can be loaded again. */
  constructor(private readonly flush: () => Promise<boolean>) {}

  async watch(): Promise<void> {
    // A page that is not served over HTTPS has no service worker, and works only while it has a network.
    if (!("serviceWorker" in navigator)) return;
    const workers = navigator.serviceWorker;
    let isInstalled = workers.controller !== null;
    // This version's files have gone, whichever tab asked for the new one.
    workers.addEventListener("controllerchange", () => {
      if (isInstalled) void this.#reload();
      isInstalled = true;
    });
    const registration = await workers.register("./service-worker.js", { updateViaCache: "none" });
    const look = () => (this.waiting = registration.active && registration.waiting);
    const follow = () => registration.installing?.addEventListener("statechange", look);
    registration.addEventListener("updatefound", follow);
    follow();
    look();
    // A tablet's app may stay open for weeks.
    const check = () => void registration.update().catch(() => undefined);
    document.addEventListener("visibilitychange", () => document.hidden || check());
    addEventListener("online", check);
  }

  take(): void {
    this.waiting?.postMessage("take over");
    this.waiting = null;
  }

  async #reload(): Promise<void> {
    if (await this.flush()) location.reload();
  }
}
