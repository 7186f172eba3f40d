import { mkdir, mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import config from "../../src-tauri/tauri.conf.json";
import { App } from "./app";
import { Desktop } from "./desktop";
import { waitFor } from "./wait";
import { Driver } from "./webdriver";

export const ROOT = resolve(import.meta.dirname, "../..");
export const TARGET = resolve(ROOT, process.env.CARGO_TARGET_DIR ?? "target");

/** NDP_APP names another build of the app. NDP_PAGE is described in src-tauri/src/page.rs. */
const BINARY = resolve(process.env.NDP_APP ?? join(TARGET, "debug", config.mainBinaryName));
const PAGE = process.env.NDP_PAGE && resolve(process.env.NDP_PAGE);

const WITHOUT_OVERRIDE = ["setpriv", "--inh-caps=-dac_override", "--bounding-set=-dac_override"];

export interface Launch {
  args?: string[];
  dark?: boolean;
  /** For a test of permissions, which root would otherwise pass over. */
  obeysPermissions?: boolean;
  /** Further environment variables. */
  env?: Record<string, string | undefined>;
}

/** A user's computer, new for each test: an empty home folder and a screen. */
export class Computer {
  readonly #apps: App[] = [];

  private constructor(
    /** Also the folder that the app starts in. */
    readonly home: string,
    readonly desktop: Desktop,
  ) {}

  static async start(): Promise<Computer> {
    const desktop = await Desktop.start();
    return new Computer(await mkdtemp(join(tmpdir(), "ndp-")), desktop);
  }

  /** A path in the home folder. */
  path(...names: string[]): string {
    return join(this.home, ...names);
  }

  /** A path in the app's own data folder. */
  data(...names: string[]): string {
    return this.path(".local/share", config.identifier, ...names);
  }

  /** What the user's programs run with. */
  environment({ dark = false, env }: Launch = {}): NodeJS.ProcessEnv {
    return {
      PATH: process.env.PATH,
      HOME: this.home,
      XDG_DATA_HOME: this.path(".local/share"),
      DISPLAY: this.desktop.display,
      LANG: "C.UTF-8",
      GTK_THEME: dark ? "Adwaita:dark" : "Adwaita",
      GSETTINGS_BACKEND: "memory",
      NO_AT_BRIDGE: "1",
      // No session bus: the app is not to find the real desktop's, or to start one.
      DBUS_SESSION_BUS_ADDRESS: "disabled:",
      NDP_PAGE: PAGE,
      ...env,
    };
  }

  /** Starts the app, and waits for its first screen. It may be started again, or twice at once. */
  async launch(launch: Launch = {}): Promise<App> {
    const through = launch.obeysPermissions && process.getuid?.() === 0 ? WITHOUT_OVERRIDE : [];
    const capabilities = { "webkitgtk:browserOptions": { binary: BINARY, args: launch.args ?? [] } };
    const env = { ...launch.env, TAURI_WEBVIEW_AUTOMATION: "true" };
    const app = await this.drive([...through, "WebKitWebDriver"], capabilities, { ...launch, env });
    await waitFor("the first screen", () => app.run(() => document.querySelector("button") !== null));
    return app;
  }

  /** Has a WebDriver server start the app or a browser. */
  async drive(server: string[], capabilities: object, launch?: Launch): Promise<App> {
    const app = new App(await Driver.launch(server, capabilities, this.environment(launch), this.home));
    this.#apps.push(app);
    return app;
  }

  /** Keeps a picture of the screen, and prints what the app has complained of. */
  async report(name: string): Promise<void> {
    const folder = join(TARGET, "failed-tests");
    await mkdir(folder, { recursive: true });
    const picture = join(folder, `${name.replace(/\W+/g, "-").slice(0, 100)}.png`);
    await this.desktop.screenshot(picture);
    console.error([`The screen is in ${picture}`, ...this.#apps.map((app) => app.driver.process.stderr)].join("\n"));
  }

  async stop(): Promise<void> {
    await Promise.all(this.#apps.map((app) => app.kill()));
    await this.desktop.stop();
    await rm(this.home, { recursive: true, force: true, maxRetries: 5 });
  }
}
