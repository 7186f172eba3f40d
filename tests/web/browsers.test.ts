// The web app in the engines of Safari and Firefox, through WebDriver and with a mouse.
import { readdirSync, readFileSync } from "node:fs";
import { expect, onTestFinished } from "vitest";
import { geckodriver } from "../../scripts/toolchain.js";
import { User } from "../proving/user";
import { type App, type Computer, test, waitFor } from "../support";
import { draftsStored } from ".";
import { Site } from "./site";

/** WebKitWebDriver starts its own MiniBrowser. */
function webKit(computer: Computer): Promise<App> {
  // Xvfb has no graphics card, and compositing without one is slow.
  return computer.drive(["WebKitWebDriver"], {}, { env: { WEBKIT_DISABLE_COMPOSITING_MODE: "1" } });
}

function firefox(computer: Computer, site: Site): Promise<App> {
  const { port } = new URL(site.address);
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

test.for([
  { name: "WebKit", launch: webKit },
  { name: "Firefox", launch: firefox },
])("in $name a proof is begun, reloaded, and then finished and exported offline", async ({ launch }, { computer }) => {
  const site = await Site.start();
  onTestFinished(() => site.stop());
  const app = await launch(computer, site);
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
});
