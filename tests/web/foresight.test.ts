import { describe, expect } from "vitest";
import { DE_MORGAN, LANDSCAPE, PORTRAIT, type Tablet, test } from ".";

declare const answers: { isHeld: boolean; release: () => void };

/** Runs in the page, before the app. While `isHeld`, the backend is asked for nothing but foresight. */
function holdAnswers(): void {
  const post = Reflect.get(MessagePort.prototype, "postMessage") as () => void;
  const held: (() => void)[] = [];
  const answers = {
    isHeld: false,
    release() {
      answers.isHeld = false;
      for (const send of held.splice(0)) send();
    },
  };
  MessagePort.prototype.postMessage = function (this: MessagePort, ...args: unknown[]) {
    const send = () => void Reflect.apply(post, this, args);
    if (answers.isHeld && !JSON.stringify(args).includes("foresee")) held.push(send);
    else send();
  };
  Object.assign(window, { answers });
}

/** Runs in the page. Each line and move in the frame that a finger can reach, with its height on the screen. */
function inSight(): string[] {
  return [...document.querySelectorAll(".row, .offer")].flatMap((each) => {
    const { left, top, width, height } = each.getBoundingClientRect();
    const isReached = each.contains(document.elementFromPoint(left + Math.min(40, width / 2), top + height / 2));
    return isReached ? [`${Math.round(top)}: ${each.querySelector("[aria-label]")?.ariaLabel}`] : [];
  });
}

/** Puts a finger on a line or a move, and waits until the page has been made ready. Gives what ends the touch. */
async function press({ page }: Tablet, target: number | string) {
  const button =
    typeof target === "number"
      ? page.getByRole("button", { name: new RegExp(`^line ${target},`) })
      : page.locator(".offer", { hasText: target }).first();
  await button.scrollIntoViewIfNeeded();
  const { x = NaN, y = NaN, height = NaN } = (await button.boundingBox()) ?? {};
  const [before, input] = [await page.evaluate(inSight), await page.context().newCDPSession(page)];
  await input.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [{ x: x + 30, y: y + height / 2 }] });
  await page.locator(".annex > .spare").waitFor({ state: "attached" });
  expect(await page.evaluate(inSight), "nothing shows while the finger is down").toEqual(before);
  return (type: "touchEnd" | "touchCancel") => input.send("Input.dispatchTouchEvent", { type, touchPoints: [] });
}

/** Taps each in turn. What shows with no answer yet must be new, and be what shows with the answer. */
async function expectForeseen(tablet: Tablet, ...targets: (number | string)[]) {
  const { page } = tablet;
  for (const target of targets) {
    const end = await press(tablet, target);
    const before = await page.evaluate(inSight);
    await page.evaluate(() => (answers.isHeld = true));
    await end("touchEnd");
    await expect.poll(() => page.evaluate(inSight)).not.toEqual(before);
    const early = await page.evaluate(inSight);
    await page.evaluate(() => answers.release());
    await tablet.answered();
    expect(await page.evaluate(inSight), String(target)).toEqual(early);
    expect(await page.locator(".spare, .waits").count()).toBe(0);
  }
}

describe.for([LANDSCAPE, PORTRAIT])("at $width×$height", (viewport) => {
  test("a tap shows before the backend answers, just as the answer has it", async ({ newTablet }) => {
    const tablet = await newTablet({ viewport, before: holdAnswers });
    await tablet.start(DE_MORGAN);
    await expectForeseen(tablet, "¬I", 1, "∨E", 8, 6, 5, "¬E", 3, "∧E");
    expect(await tablet.numbers()).toBe("1 3 5 9 6 7 8 4 2");
  });

  test("so does a tap that jumps a long way to the goal", async ({ newTablet }) => {
    const tablet = await newTablet({ viewport, before: holdAnswers });
    await tablet.start(`q → r, ${Array.from({ length: 80 }, (_, at) => `p${at}`).join(", ")} ⊢ r`);
    await tablet.page.locator("[aria-label=Proof]").evaluate((frame) => frame.scrollTo(0, 0));
    await expectForeseen(tablet, 1, "→E");
    expect(await tablet.numbers()).toMatch(/ 81 83 82$/);
  });
});

test("a touch that comes to nothing leaves nothing", async ({ newTablet }) => {
  const tablet = await newTablet();
  await tablet.start(DE_MORGAN);
  await (
    await press(tablet, "¬I")
  )("touchCancel");
  await expect.poll(() => tablet.page.locator(".spare, .waits").count()).toBe(0);
  await tablet.reload();
  await tablet.button(/current goal/).waitFor();
  expect(await tablet.numbers()).toBe("1 2");
});

test("what was foreseen is not shown once the proof has changed under the finger", async ({ newTablet }) => {
  const tablet = await newTablet({ before: holdAnswers });
  await tablet.start("p ∧ q ⊢ r → (s → p)");
  await tablet.move("→I");
  const end = await press(tablet, 1);
  await tablet.page.keyboard.press("Control+z");
  await expect.poll(() => tablet.numbers()).toBe("1 2");
  await tablet.page.evaluate(() => (answers.isHeld = true));
  await end("touchEnd");
  await tablet.page.locator("[data-pending='1']").waitFor();
  expect([await tablet.numbers(), await tablet.page.locator("li.resource").count()]).toEqual(["1 2", 0]);
  await tablet.page.evaluate(() => answers.release());
  await tablet.button(/^line 1,.*current resource/).waitFor();
});

test("a finger that is on a move keeps it while an earlier tap is answered", async ({ newTablet }) => {
  const tablet = await newTablet({ before: holdAnswers });
  const { page } = tablet;
  await tablet.start("p ∨ q, r ⊢ s → t");
  await page.evaluate(() => (answers.isHeld = true));
  // With no touch, it is not foreseen.
  await tablet.button(/^line 2,/).dispatchEvent("click");
  const { x = NaN, y = NaN } = (await page.locator(".offer", { hasText: "→I" }).boundingBox()) ?? {};
  const input = await page.context().newCDPSession(page);
  await input.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [{ x: x + 20, y: y + 20 }] });
  await page.evaluate(() => answers.release());
  await tablet.button(/^line 2,.*current resource/).waitFor();
  await input.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await expect.poll(() => tablet.numbers()).toBe("1 2 4 5 3");
});

test("a mouse that is dragged off a move leaves nothing", async ({ newTablet }) => {
  const user = await newTablet();
  const { page } = user;
  await user.start(DE_MORGAN);
  await page.locator(".offer").first().hover();
  await page.mouse.down();
  await page.locator(".annex > .spare").waitFor({ state: "attached" });
  await page.mouse.move(300, 600);
  await page.mouse.up();
  await expect.poll(() => page.locator(".spare, .waits").count()).toBe(0);
  expect(await user.numbers()).toBe("1 2");
});

test("a refusal is brought into view each time", async ({ newTablet }) => {
  const tablet = await newTablet({ viewport: { width: 1180, height: 600 } });
  const frame = tablet.page.locator("[aria-label=Proof]");
  await tablet.start("p ∨ q, a, b, c, d, e, f, g ⊢ r");
  await tablet.moves("1 ∨E");
  await tablet.line(12);
  const revealed = await frame.evaluate((each) => each.scrollTop);
  await frame.evaluate(async (each) => {
    each.scrollBy(0, -100);
    await new Promise((resolve) => (each.onscroll = resolve));
  });
  await tablet.button(/^line 12,/).dispatchEvent("click");
  await expect.poll(() => frame.evaluate((each) => each.scrollTop)).toBe(revealed);
});

test("the guide's ring is on what it names, from the first step and after a stray tap", async ({ newTablet }) => {
  const tablet = await newTablet();
  const ringed = () => tablet.page.locator("[data-guided] .name").allTextContents();
  await tablet.tap(/first proof/);
  await expect.poll(ringed).toEqual(["→I"]);
  for (const target of ["→I", 2]) {
    await (
      await press(tablet, target)
    )("touchEnd");
    await tablet.answered();
  }
  expect(await ringed()).toEqual(["∧I"]);
});
