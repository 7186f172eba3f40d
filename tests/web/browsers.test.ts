// The web app in the engines of Safari and Firefox, through WebDriver and with a mouse.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { geckodriver } from "../../scripts/toolchain.js";
import { User } from "../proving/user";
import { type App, type Computer, test, waitFor } from "../support";
import { draftsStored } from ".";
import { Host } from "./room";
import { Site } from "./site";

/** WebKitWebDriver starts its own MiniBrowser. In both browsers, a made-up name leads to the test's server. */
function webKit(computer: Computer, address: string): Promise<App> {
  const proxy = { proxyType: "manual", httpProxy: `127.0.0.1:${new URL(address).port}`, noProxy: ["localhost"] };
  // Xvfb has no graphics card, and compositing without one is slow.
  return computer.drive(["WebKitWebDriver"], { proxy }, { env: { WEBKIT_DISABLE_COMPOSITING_MODE: "1" } });
}

function firefox(computer: Computer, address: string): Promise<App> {
  const { port } = new URL(address);
  const prefs = {
    "browser.download.folderList": 2,
    "browser.download.dir": computer.home,
    "browser.download.alwaysOpenPanel": false,
    // These are what geckodriver leaves on of Firefox's own traffic.
    "app.normandy.enabled": false,
    "browser.newtab.preload": false,
    "browser.newtabpage.enabled": false,
    "browser.region.network.url": "",
    "dom.push.connection.enabled": false,
    "extensions.systemAddon.update.enabled": false,
    "media.gmp-manager.updateEnabled": false,
    "network.captive-portal-service.enabled": false,
    "network.connectivity-service.enabled": false,
    "network.trr.mode": 5,
    "services.settings.server": "data:,",
    // Whatever a later Firefox adds goes no further than the test's own server.
    "network.proxy.type": 1,
    "network.proxy.http": "127.0.0.1",
    "network.proxy.http_port": Number(port),
    "network.proxy.ssl": "127.0.0.1",
    "network.proxy.ssl_port": Number(port),
    "network.proxy.failover_direct": false,
    "network.proxy.allow_bypass": false,
  };
  // Without this, Firefox ignores services.settings.server.
  const env = { MOZ_REMOTE_SETTINGS_DEVTOOLS: "1", TMPDIR: computer.home };
  return computer.drive([geckodriver()], { "moz:firefoxOptions": { prefs } }, { env });
}

const BROWSERS = [
  { name: "WebKit", launch: webKit },
  { name: "Firefox", launch: firefox },
];

test.for(BROWSERS)(
  "in $name a proof is begun, reloaded, and then finished and exported offline",
  async ({ launch }, { computer }) => {
    const site = await Site.start();
    onTestFinished(() => site.stop());
    const app = await launch(computer, site.address);
    await app.driver.post("/url", { url: site.address });
    await app.resize(1180, 820);
    const user = new User(app);
    const reload = async () => {
      const lines = await user.lines();
      await app.run(draftsStored);
      const loaded = () => app.run(() => performance.timeOrigin);
      const before = await loaded();
      // Firefox's own /refresh goes past the service worker.
      await app.driver.post("/url", { url: site.address });
      await expect.poll(() => user.lines()).toEqual(lines);
      expect(await loaded()).toBeGreaterThan(before);
    };

    await user.start("p & q |- q & p");
    await user.move("∧I");
    await reload();
    await user.use(1, "∧E");
    await waitFor("the offline cache", () => app.run(() => navigator.serviceWorker.controller !== null));
    site.stop();
    await reload();
    await user.use(1, "∧E");
    expect([await user.numbers(), await user.status()]).toEqual(["1 3 4 2", expect.stringMatching(/complete/)]);

    await user.fromMenu("Export…");
    await waitFor("the preview", () =>
      app.run(() => document.querySelector<HTMLImageElement>("dialog img")?.naturalWidth),
    );
    await app.click("Save…");
    await app.click("Download");
    const name = await waitFor("the download", () => readdirSync(computer.home).find((each) => each.endsWith(".png")));
    await expect.poll(() => readFileSync(computer.path(name), "latin1")).toMatch(/^.PNG[^]*IEND/);
  },
);

test.for(BROWSERS)(
  "in $name a student joins a room over plain HTTP, and goes on when its host has gone",
  async ({ launch }, { computer }) => {
    const host = new Host();
    onTestFinished(() => host.remove());
    await host.start();
    const app = await launch(computer, host.join);
    await app.driver.post("/url", { url: host.join });
    await app.resize(1180, 820);
    expect(await app.run(() => isSecureContext)).toBe(false);
    await app.click("Join");
    await app.click(/^3\./);
    const user = new User(app);
    await user.use(1, "∨E");
    const stored = () => readFileSync(join(host.folder, "kept/.room/1/3.json"), "utf8");
    await waitFor("her move on the host", () => stored().includes("∨E"));

    await host.process?.stop("SIGKILL");
    await app.waitForText("No connection");
    await app.click("Hint");
    await app.click("Tell me more");
    await app.click("Exercises");
    await app.click(/^1\./);
    await user.use(1, "∧E");
    await host.start();
    await waitFor("her work to catch up", () => existsSync(join(host.folder, "kept/.room/1/1.json")));
  },
);
