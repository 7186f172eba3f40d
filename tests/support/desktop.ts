import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { Background } from "./process";
import { PATIENCE, waitFor } from "./wait";

/** An X server of the test's own, with real keys for what WebDriver cannot see: dialogs, menus and title bars. */
export class Desktop {
  private constructor(
    private readonly server: Background,
    readonly display: string,
  ) {}

  static async start(): Promise<Desktop> {
    const options = ["-displayfd", "1", "-screen", "0", "2000x1400x24", "-dpi", "96", "-nolisten", "tcp", "-noreset"];
    // A key that a loaded machine is slow to release must not repeat.
    const server = new Background(["Xvfb", ...options, "-r"], process.env);
    await waitFor("Xvfb", () => server.hasEnded || server.stdout.endsWith("\n"));
    if (server.hasEnded) throw new Error(`Xvfb did not start.\n${server.stderr}`);
    const desktop = new Desktop(server, `:${server.stdout.trim()}`);
    // With no window manager, what is under the pointer gets the keys that a closing dialog leaves behind.
    await desktop.#run("xdotool", "mousemove", "1999", "1399");
    return desktop;
  }

  stop(): Promise<void> {
    return this.server.stop("SIGTERM");
  }

  async #run(program: string, ...args: string[]): Promise<string> {
    const env = { ...process.env, DISPLAY: this.display, LC_ALL: "C.UTF-8" };
    return (await promisify(execFile)(program, args, { env, timeout: PATIENCE })).stdout.trim();
  }

  /** The titles of the windows that are showing, by their ids. */
  async #windows(): Promise<Map<string, string>> {
    const found = await this.#run("xdotool", "search", "--onlyvisible", "--name", ".").catch(() => "");
    const titled = async (id: string) => [id, await this.#run("xdotool", "getwindowname", id).catch(() => "")] as const;
    return new Map(await Promise.all(found.split("\n").filter(Boolean).map(titled)));
  }

  async titles(): Promise<string[]> {
    return [...(await this.#windows()).values()];
  }

  /** Waits for a window whose title has this in it, and gives its id. */
  window(title: string): Promise<string> {
    const find = async () => [...(await this.#windows())].find(([, name]) => name.includes(title))?.[0];
    return waitFor(`a window called “${title}”`, find);
  }

  /** Real key presses, in xdotool's spelling: `ctrl+s`, `Return`. */
  async keys(title: string, ...keys: string[]): Promise<void> {
    await this.#run("xdotool", "windowfocus", "--sync", await this.window(title), "key", ...keys);
  }

  /** Chooses an item of the menu bar, by the underlined letters of its menu and of itself. */
  async chooseFromMenu(title: string, menu: string, item: string): Promise<void> {
    const showing = (await this.#windows()).size;
    await this.keys(title, `alt+${menu}`);
    await waitFor("the menu to open", async () => (await this.#windows()).size > showing);
    await this.#run("xdotool", "key", item);
  }

  /** Answers the file dialog that has this title. */
  async chooseFile(title: string, path: string): Promise<void> {
    const dialog = await this.window(title);
    await this.keys(title, "ctrl+l", "ctrl+a");
    await this.#run("xdotool", "type", "--delay", "4", path);
    // GTK ignores Enter until it has looked at what was typed, and gives no sign of when that is.
    await waitFor(`“${title}” to take ${path}`, async () => {
      if (!(await this.#windows()).has(dialog)) return true;
      // Focusing fails if the dialog has just gone, so the key never lands on something else.
      // Delete drops whatever GTK has added to complete the name.
      await this.#run("xdotool", "windowfocus", dialog, "key", "Delete", "Return");
      return false;
    });
  }

  /** Presses a question's button, counted from 0 in the order in which Tab reaches them. */
  answer(title: string, button: number): Promise<void> {
    return this.#finish(title, ...Array<string>(button).fill("Tab"), "space");
  }

  cancel(title: string): Promise<void> {
    return this.#finish(title, "Escape");
  }

  async #finish(title: string, ...keys: string[]): Promise<void> {
    const dialog = await this.window(title);
    await this.keys(title, ...keys);
    await waitFor(`“${title}” to close`, async () => !(await this.#windows()).has(dialog));
  }

  /** The whole screen as a PNG file, with menus and dialogs. */
  async screenshot(path: string): Promise<void> {
    await this.#run("import", "-window", "root", "-trim", path);
  }
}
