// The player, and the dialogs that open over it.
import { expect } from "vitest";
import { DE_MORGAN, PAPERS_MOVES, PAPERS_NUMBERS, type Tablet, test } from ".";

const position = ({ page }: Tablet) => page.locator(".position").innerText();

/** The lines of the text that Export starts with. */
async function exported(tablet: Tablet): Promise<string[]> {
  await tablet.fromMenu("Export…");
  await tablet.tap("Text");
  const text = await tablet.page.locator("[aria-label=Preview][aria-busy=false] pre").innerText();
  await tablet.tap("Close");
  return text.match(/\d+\. .*?(?= {2}|$)/gm) ?? [];
}

test("Export and Take over go by the step that is showing, even an abandoned one", async ({ newTablet }) => {
  const tablet = await newTablet();
  await tablet.tap(/^Demonstrations/);
  await tablet.tap(/^A dead end/);
  const whole = await exported(tablet);
  await tablet.page.keyboard.press("End");
  expect(await exported(tablet)).toEqual(whole);

  await tablet.page.getByRole("slider").fill("1");
  await expect.poll(() => position(tablet)).toMatch(/^Step 1 /);
  const numbers = await tablet.numbers();
  expect((await exported(tablet)).map((line) => parseInt(line)).join(" ")).toBe(numbers);
  await tablet.tap("Take over");
  await tablet.button("Undo").waitFor();
  expect(await tablet.numbers()).toBe(numbers);
  await tablet.tap("Undo");
  await tablet.reload();
  await expect.poll(() => tablet.numbers()).toBe("1 2");
});

test("playing stops behind a dialog, and a caption keeps its lines", async ({ newTablet }) => {
  const tablet = await newTablet();
  const { page } = tablet;
  await tablet.start(DE_MORGAN);
  await tablet.fromMenu("Title and caption");
  await page.getByRole("textbox", { name: /^Caption/ }).fill("One.\nTwo.");
  await tablet.tap("Close");
  await tablet.moves(...PAPERS_MOVES);
  await tablet.fromMenu("Play it back");
  const tops = await page.locator(".caption .text [aria-hidden] span").evaluate((span) => {
    return [...span.getClientRects()].map(({ top }) => top);
  });
  expect(new Set(tops).size).toBe(2);

  await page.clock.install();
  await tablet.tap("Play");
  await page.keyboard.press("F1");
  await page.getByRole("dialog").waitFor();
  const stopped = await position(tablet);
  for (const key of ["End", "ArrowRight"]) await page.keyboard.press(key);
  await page.clock.runFor(20_000);
  await tablet.tap("Close");
  expect([await position(tablet), await tablet.button("Play").count()]).toEqual([stopped, 1]);
});

test("no key acts behind a dialog, wherever the focus is", async ({ newTablet }) => {
  const tablet = await newTablet({ permissions: ["clipboard-write"] });
  const { page } = tablet;
  const pressKeys = async () => {
    for (const key of ["1", "m", "Control+z", "Control+g", "Control+k", "Control+p"]) await page.keyboard.press(key);
    await tablet.answered();
    expect([await tablet.numbers(), await page.locator(".question, .scrubber").count()]).toEqual(["1 3 4 2", 0]);
  };
  const hasFocus = () => page.evaluate(() => document.activeElement?.closest("dialog") !== null);
  await tablet.start(DE_MORGAN);
  await tablet.move("¬I");
  await tablet.line(1);
  await tablet.fromMenu("Help");
  await pressKeys();
  await page.locator(":focus").blur();
  await pressKeys();
  await tablet.tap("Close");

  await tablet.fromMenu("Export…");
  await tablet.tap("Text");
  await tablet.tap("Copy");
  await page.getByText("Copied.").waitFor();
  await pressKeys();
  await tablet.tap("Save…");
  await tablet.download();
  await page.getByText("Sent to your downloads.").waitFor();
  expect(await hasFocus()).toBe(true);
  await pressKeys();
  await page.keyboard.press("Escape");
  await expect.poll(() => page.getByRole("dialog").count()).toBe(0);
  await page.keyboard.press("1");
  await tablet.moves(...PAPERS_MOVES.slice(2));
  expect(await tablet.numbers()).toBe(PAPERS_NUMBERS);
});
