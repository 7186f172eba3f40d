// `npm run check:package` runs these, with the .deb installed, in a network and on a session bus of their own.
import { execFileSync } from "node:child_process";
import { copyFileSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { DE_MORGAN, User } from "../proving/user";
import { ROOT, test, waitFor, type App, type Computer } from "../support";
import { WINDOW } from "../support/files";
import { Background } from "../support/process";
import { joinAs, SET, takeTheTrap, visitors } from "../web/room";

const NAME = "natural-deduction-planner";
const SESSION = { env: { DBUS_SESSION_BUS_ADDRESS: process.env.DBUS_SESSION_BUS_ADDRESS, PATH: "/usr/sbin:/usr/bin" } };
const MOVES = ["2 ¬I", "4 ∨E 1", "6 ¬E 5", "9 ∧E 3", "8 ¬E 7", "10 ∧E 3"];

function shell(computer: Computer, program: string, ...args: string[]): string {
  const env = computer.environment(SESSION);
  return execFileSync(program, args, { cwd: computer.home, env, encoding: "utf8", timeout: 60_000 });
}

/** Makes `proof.ndp` and `week 1.ndu` with the installed command. */
function makeFiles(computer: Computer): void {
  shell(computer, "ndp", "new", DE_MORGAN, "-o", "proof.ndp");
  shell(computer, "ndp", "apply", "proof.ndp", ...MOVES);
  shell(computer, "ndp", "export", "proof.ndp", "-o", "week 1.ndu");
}

function installer(extension: string): string {
  const folder = join(ROOT, "dist/installers");
  return join(folder, readdirSync(folder).find((name) => name.endsWith(extension)) ?? `no ${extension}`);
}

function processOf({ driver: { process } }: App): string {
  return `/proc/${readFileSync(`/proc/${process.pid}/task/${process.pid}/children`, "utf8").trim()}`;
}

test("each package is at most 15 MB, and both hold the same files", ({ computer }) => {
  for (const kind of [".deb", ".rpm"]) expect(statSync(installer(kind)).size).toBeLessThanOrEqual(15e6);
  const files = (list: string) => list.split("\n").filter((path) => path && statSync(path).isFile());
  const inDeb = files(shell(computer, "dpkg", "--listfiles", NAME)).sort();
  expect(files(shell(computer, "rpm", "--query", "--list", "--package", installer(".rpm"))).sort()).toEqual(inDeb);
  expect(inDeb).toContain(`/usr/share/icons/hicolor/128x128/apps/${NAME}.png`);
  expect(shell(computer, "desktop-file-validate", ...inDeb.filter((path) => path.endsWith(".desktop")))).toBe("");
});

test("with no route and no checkout, the app opens a demonstration and exports a GIF", async ({ computer }) => {
  makeFiles(computer);
  const app = await computer.launch({ ...SESSION, args: ["week 1.ndu"] });
  const running = processOf(app);
  expect(shell(computer, "readlink", `${running}/exe`)).toBe(`/usr/bin/${NAME}\n`);
  expect(readdirSync(join(running, "root", ROOT))).toEqual([]);
  expect(readFileSync(`${running}/net/dev`, "utf8").match(/\w+(?=:)/g)).toContain("lo");
  expect(readFileSync(`${running}/net/route`, "utf8").trim().split("\n").slice(1)).toEqual([]);

  await app.waitForText("Step 0 of 6");
  await app.press("Ctrl+e");
  await app.click("GIF");
  await app.click("Save…");
  await computer.desktop.chooseFile("Export", computer.path("out.gif"));
  await app.waitForText("Saved.", "dialog");
  const frames = shell(computer, "identify", "-format", "%m\n", "out.gif").trim().split("\n");
  expect(new Set(frames)).toEqual(new Set(["GIF"]));
  expect(frames.length).toBeGreaterThan(MOVES.length);
});

test("a double click opens a file in the running app, and loses no work", async ({ computer }) => {
  makeFiles(computer);
  copyFileSync(computer.path("proof.ndp"), computer.path("LOUD.NDP"));
  writeFileSync(computer.path("broken.ndp"), "{");
  const user = await User.at(computer, SESSION);
  await user.start("p & q |- q");
  await user.press("Ctrl+e");

  // A file manager opens a file as `gio open` does.
  shell(computer, "gio", "open", "week 1.ndu");
  await user.app.waitForText("Step 0 of 6");
  expect(await user.app.texts("dialog")).toEqual([]);
  shell(computer, "gio", "open", "LOUD.NDP");
  await user.app.waitForText("Saved in LOUD.NDP");
  shell(computer, NAME, "broken.ndp");
  await user.app.waitForText("“broken.ndp” could not be opened");
  expect((await computer.desktop.titles()).filter((title) => title.includes(WINDOW))).toHaveLength(1);

  await user.press("Ctrl+w");
  await user.tap("Recent work");
  await user.app.waitForText(/p ?∧ ?q ?⊢ ?q/);
});

test("the app and the command each host a room, with no other file", async ({ computer }) => {
  const complaints: string[] = [];
  const [visit, browser] = await visitors(complaints);
  onTestFinished(() => browser.close());
  const user = await User.at(computer, SESSION);
  await user.forTeachers("Open a room");
  await user.app.click("Or, if and only if");
  const address = await user.app.waitForText(/:\d+\/[A-Z]{3}\d{3}$/, ".address");
  const ada = await joinAs(await visit(`http://${address}`), "Ada");
  await ada.tap(/^2\.3/);
  await ada.page.keyboard.press("Escape");
  await takeTheTrap(ada);
  await user.app.waitForText("1 of 1 took ∨I too early in exercise 2.3");

  writeFileSync(computer.path("set.ndx"), SET);
  const host = new Background(["ndp", "room", "set.ndx"], computer.environment(SESSION), computer.home);
  onTestFinished(() => host.stop("SIGINT"));
  await joinAs(await visit(await waitFor("its address", () => /http\S+/.exec(host.stdout)?.[0])), "Bo");
  expect(complaints).toEqual([]);
});

test("TeX finds ndplanner.sty by itself", ({ computer }) => {
  makeFiles(computer);
  shell(computer, "ndp", "export", "proof.ndp", "-o", "proof.tex");
  const document = String.raw`\documentclass{article}\usepackage{ndplanner}\begin{document}\input{proof}\end{document}`;
  writeFileSync(computer.path("notes.tex"), document);
  shell(computer, "pdflatex", "-interaction=nonstopmode", "notes.tex");
  expect(shell(computer, "pdftotext", "notes.pdf", "-")).toContain("10.");
});
