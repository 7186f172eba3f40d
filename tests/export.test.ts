import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { DE_MORGAN, proveDeMorgan, User } from "./proving/user";
import { test, waitFor, type App, type Computer } from "./support";
import { ndp } from "./support/files";

/** The width and height of the picture in the preview, once it is the one for the present options. */
function previewSize(app: App): Promise<[number, number]> {
  return waitFor("the preview", () =>
    app.run(() => {
      const image = document.querySelector<HTMLImageElement>('[aria-label=Preview][aria-busy="false"] img');
      return (
        image?.complete && image.naturalWidth > 0 && ([image.naturalWidth, image.naturalHeight] as [number, number])
      );
    }),
  );
}

async function save(computer: Computer, app: App, name: string): Promise<void> {
  await app.click("Save…");
  await computer.desktop.chooseFile("Export", computer.path(name));
}

function clipboard(computer: Computer, type: string): Buffer {
  const env = { ...process.env, DISPLAY: computer.desktop.display };
  return execFileSync("xclip", ["-o", "-selection", "clipboard", "-t", type], { env, timeout: 10_000 });
}

test("every format is previewed and saved", async ({ computer }) => {
  const user = await User.proving(computer, DE_MORGAN);
  await proveDeMorgan(user);
  const { app } = user;
  await app.press("Ctrl+e");
  await previewSize(app);
  expect(await app.accessibilityFaults()).toEqual([]);
  for (const [kind, name, content] of [
    ["PNG", "a.png", /^.PNG/],
    ["SVG", "a.svg", /<svg/],
    ["PDF", "a.pdf", /^%PDF/],
    ["Text", "a.txt", /10\. q +3, /],
    ["GIF", "a.gif", /^GIF89a/],
    ["Web page", "a.html", /^<!doctype html>/i],
    ["Fragment", "a.tex", /begin\{ndproof\}/],
    ["Document", "b.tex", /documentclass/],
    ["Beamer", "c.tex", /begin\{frame\}/],
  ] as const) {
    await app.click(kind);
    if (/txt|tex/.test(name)) await app.waitForText(content, "pre");
    else await previewSize(app);
    await save(computer, app, name.replace(/\..*/, ""));
    await app.waitForText("Saved.", "dialog");
    expect(readFileSync(computer.path(name), "latin1")).toMatch(content);
  }
  await app.click("Save the package…");
  await computer.desktop.chooseFile("Save the LaTeX Package", computer.path("ndplanner"));
  await app.waitForText("Saved the package.", "dialog");
  expect(readFileSync(computer.path("ndplanner.sty"), "utf8")).toContain("ProvidesPackage");
}, 300_000);

test("any step is copied, as a picture or as text", async ({ computer }) => {
  const user = await User.proving(computer, DE_MORGAN);
  await proveDeMorgan(user);
  const { app } = user;
  await app.press("Ctrl+e");
  const [, whole] = await previewSize(app);
  await app.run(() => document.querySelector<HTMLElement>("dialog input[type=range]")?.focus());
  await app.press("Home");
  await app.waitForText("The bare sequent", "dialog");
  expect((await previewSize(app))[1]).toBeLessThan(whole / 2);
  await app.click("Copy");
  await app.waitForText("Copied.", "dialog");
  expect(clipboard(computer, "image/png").toString("latin1", 1, 4)).toBe("PNG");

  await app.click("Text");
  await app.click("Copy");
  await app.waitForText("Copied.", "dialog");
  expect(clipboard(computer, "UTF8_STRING").toString().trim().split("\n")).toEqual([
    expect.stringMatching(/^1\. ¬p ∨ ¬q +Prem$/),
    "   ⋮",
    "2. ¬(p ∧ q)",
  ]);
});

test("a long export shows its progress, and can be cancelled before any dialog opens", async ({ computer }) => {
  ndp(computer, "new", "⊢ p", "-o", "long.ndp");
  ndp(computer, "apply", "long.ndp", ...Array.from({ length: 300 }, (_, index) => `1 cut with p${index}`));
  const app = await computer.launch({ args: ["long.ndp"] });
  await app.press("Ctrl+e");
  await app.click("GIF");
  await app.click("16:9, for slides");
  await app.click("Save…");
  await waitFor("progress", () =>
    app.run(() => (document.querySelector<HTMLProgressElement>("[aria-label=Exporting]")?.value ?? 0) > 0),
  );
  await app.click("Cancel");
  await app.find("Save…");

  await app.click("Text");
  await app.click("Close");
  await app.click("Undo");
  await app.waitForText("300 goals left");
});
