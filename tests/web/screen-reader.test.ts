import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { virtual } from "@guidepup/virtual-screen-reader";
import { expect } from "vitest";
import { type Tablet, test } from ".";
import { PHONE } from "./layout";
import type { Site } from "./site";

declare const reader: typeof virtual;

/** Someone who has only the virtual screen reader: she moves through the page, hears it, and acts on what she hears. */
async function listenerAt(tablet: Tablet, site: Site) {
  const { page } = tablet;
  site.files.set(
    "reader.js",
    readFileSync(createRequire(import.meta.url).resolve("@guidepup/virtual-screen-reader/browser.js")),
  );
  await page.locator("main").waitFor();
  await page.evaluate(
    `import("./reader.js").then(({ virtual }) => (window.reader = virtual).start({ container: document.body }))`,
  );
  const readOn = (wanted: RegExp) =>
    page.evaluate(async (source) => {
      const heard: string[] = [];
      while (heard.length < 300) {
        await reader.next();
        heard.push(await reader.lastSpokenPhrase());
        if (new RegExp(source).test(heard.at(-1) ?? "")) return heard;
      }
      throw new Error(`/${source}/ was never heard: ${[...new Set(heard)].join(" | ")}`);
    }, wanted.source);
  const all = async () => (await page.evaluate(() => reader.spokenPhraseLog())).join("\n");
  return {
    readOn,
    async choose(wanted: RegExp, thenHears?: RegExp) {
      await readOn(wanted);
      await page.waitForTimeout(310);
      await page.evaluate(() => reader.clearSpokenPhraseLog().then(() => reader.act()));
      await tablet.settled();
      if (thenHears) await expect.poll(all).toMatch(thenHears);
    },
  };
}

test("an exercise is done by ear, with its subproofs, a hint and a dead end", async ({ newTablet, site }) => {
  const tablet = await newTablet({ viewport: PHONE });
  const listener = await listenerAt(tablet, site);
  await tablet.open({ name: "week.ndx", buffer: Buffer.from("# Week 1\nsystem: NJ\n[1] p ∨ q ⊢ q ∨ p\n") });
  await tablet.page.getByText("0 of 1 proved").waitFor();
  await listener.choose(/^button.*p or q.*q or p/, /Now prove line 2, goal, q or p/);

  await listener.choose(/^button, or introduction.*A choice/, /Which side will you prove/);
  await listener.choose(/^button, q$/, /Now prove line 3, goal, q/);
  await listener.choose(/^button, Hint/, /cannot be proved/);
  await listener.choose(/^button, Go back/, /Now prove line 2/);

  await listener.choose(/^button, Use line 1/, /Using line 1, premise, p or q. Moves: .*or elimination/);
  await listener.choose(/^button, or elimination.*Automatic/, /Now prove line 4/);
  await listener.readOn(/^region, Proof/);
  const proof = (await listener.readOn(/^end of region, Proof/)).filter((said) => said.startsWith("button, line"));
  expect(proof).toEqual([
    expect.stringMatching(/line 1, premise, p or q, can be used/),
    expect.stringMatching(/line 3, depth 1, assumption, p, opens a subproof, can be used/),
    expect.stringMatching(/line 4, depth 1, goal, q or p, closes the subproof from line 3, current goal/),
    expect.stringMatching(/line 5, depth 1, assumption, q, opens a subproof, out of scope/),
    expect.stringMatching(/line 6, depth 1, goal, q or p, closes the subproof from line 5/),
    expect.stringMatching(/line 2, q or p, by or elimination/),
  ]);

  await listener.choose(/^button, or introduction/, /Now prove line 6/);
  await listener.choose(/^button, or introduction/, /The proof is complete/);
  await listener.readOn(/^heading, Proved/);
});
