import { waitFor, type App, type Computer, type Launch, type Name } from "../support";

const escaped = (text: string) => text.normalize("NFKC").replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");

/** Someone at the app, who waits to see what each tap does. Taps are counted. */
export class User {
  taps = 0;

  constructor(readonly app: App) {}

  static async at(computer: Computer, launch?: Launch): Promise<User> {
    const app = await computer.launch(launch);
    await app.resize(1180, 820);
    return new User(app);
  }

  /** Launches the app and starts a proof. */
  static async proving(computer: Computer, sequent: string, system = "NK"): Promise<User> {
    const user = await User.at(computer);
    await user.start(sequent, system);
    return user;
  }

  /** Opens Prove your own, unless it is open, and chooses the logic. */
  async ownProof(system?: string): Promise<void> {
    await this.app.find("Prove your own");
    if (!(await this.app.query("Sequent"))) await this.app.click("Prove your own");
    await this.app.find(/^Logic /);
    if (!system || (await this.app.query(`Logic ${system}`))) return;
    await this.app.click(/^Logic /);
    await this.app.click(new RegExp(`^${escaped(system)} `), ".system");
  }

  /** Chooses from Home's menu for teachers. */
  async forTeachers(item: string): Promise<void> {
    await this.tap("For teachers");
    await this.tap(item, "[role=menuitem] span");
  }

  async start(sequent: string, system = "NK"): Promise<void> {
    await this.ownProof(system);
    await this.app.type("Sequent", sequent);
    await this.app.click("Start");
    await this.app.find(/current goal/);
  }

  /** Taps the keypad's keys, by their faces. */
  async key(...faces: string[]): Promise<void> {
    for (const face of faces) await this.app.click(face, "[aria-label=Keypad] button");
  }

  tap(name: Name, selector?: string): Promise<void> {
    this.taps += 1;
    return this.#changing(String(name), () => this.app.click(name, selector));
  }

  /** Taps a line by its number, or an axiom by its name. */
  line(number: number | string): Promise<void> {
    return this.tap(new RegExp(`^(line |axiom )?${number},`), ".row");
  }

  /** Taps the first move that is offered under this name. */
  move(name: string): Promise<void> {
    return this.tap(new RegExp(`^${escaped(name)}`), ".offer");
  }

  async use(line: number | string, move: string): Promise<void> {
    await this.line(line);
    await this.move(move);
  }

  answer(choice: string): Promise<void> {
    return this.tap(new RegExp(`^${escaped(choice)}`), ".question .choice");
  }

  async fromMenu(item: Name): Promise<void> {
    await this.app.click("Menu");
    await this.tap(item, "[role=menuitem] span");
  }

  async fromFileMenu(item: string): Promise<void> {
    await this.fromMenu("Open or save…");
    await this.app.click(item, "dialog button span");
  }

  /** Unfolds a part of “Logic and allowed rules”. */
  async inRules(part: RegExp): Promise<void> {
    await this.fromMenu("Logic and allowed rules");
    await this.tap(part);
  }

  /** Waits for the tray to say so. */
  async isProved(): Promise<void> {
    await this.app.waitForText(/^Proved$/, ".verdict h2");
  }

  async press(...chords: string[]): Promise<void> {
    for (const chord of chords) await this.#changing(chord, () => this.app.press(chord));
  }

  /** The line numbers down the page. */
  async numbers(): Promise<string> {
    return (await this.app.texts(".row .number")).join(" ").replaceAll(".", "");
  }

  /** Each line as "3. p∧q | Assumption". */
  async lines(): Promise<string[]> {
    const [numbers = [], formulas = [], reasons = []] = await Promise.all(
      [".number", ".formula", ".reason"].map((cell) => this.app.texts(`.row ${cell}`)),
    );
    return numbers.map((number, at) => `${number} ${formulas[at]?.replaceAll(" ", "")} | ${reasons[at]}`.trim());
  }

  async status(): Promise<string> {
    return (await this.app.texts(".status")).join();
  }

  /** Waits until this control has the page's focus. `:focus` would also need the window to have the desktop's. */
  async focusIsOn(name: Name): Promise<void> {
    await waitFor(`the focus on ${String(name)}`, async () =>
      this.app.run((control: Element) => control === document.activeElement, await this.app.find(name)),
    );
  }

  typed(): Promise<string | undefined> {
    return this.app.run(() => document.querySelector("textarea")?.value);
  }

  async #changing(what: string, action: () => Promise<void>): Promise<void> {
    const page = () => this.app.run(() => document.body.innerHTML.replace(/ style="[^"]*"/g, ""));
    const before = await page();
    await action();
    await waitFor(`${what} to change the page`, async () => (await page()) !== before);
    await waitFor("the answer", () => this.app.run(() => document.querySelector("[data-pending='0']") !== null));
    await this.app.painted();
  }
}

export const DE_MORGAN = "~p \\/ ~q |- ~(p & q)";

/** The paper's proof of `DE_MORGAN`. */
export async function proveDeMorgan(user: User): Promise<void> {
  await user.move("¬I");
  await user.use(1, "∨E");
  await user.use(5, "¬E");
  await user.use(3, "∧E");
  await user.use(7, "¬E");
  await user.use(3, "∧E");
}
