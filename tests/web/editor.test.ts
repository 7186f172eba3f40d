import { expect } from "vitest";
import { type Tablet, test } from ".";
import { layoutFaults, PHONE } from "./layout";

const tray = (tablet: Tablet) => tablet.page.locator(".tray");
const hint = (tablet: Tablet) => tablet.page.getByRole("region", { name: "Coach" });
const text = async (shown: { innerText(): Promise<string> }) => (await shown.innerText()).normalize("NFKC");

/** Two touches at one place, the second once the first has been answered, but dated 120 ms after it. */
async function doubleTap(tablet: Tablet, selector: string) {
  await tablet.page.waitForTimeout(350);
  const {
    x = NaN,
    y = NaN,
    width = NaN,
    height = NaN,
  } = (await tablet.page.locator(selector).first().boundingBox()) ?? {};
  const input = await tablet.page.context().newCDPSession(tablet.page);
  const start = Date.now() / 1000;
  for (const timestamp of [start, start + 0.12]) {
    const touchPoints = [{ x: x + width / 2, y: y + height / 2 }];
    await input.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints, timestamp });
    await input.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [], timestamp: timestamp + 0.02 });
    await tablet.settled();
  }
}

test("the tray and the rows stay where they are, whatever is selected or asked", async ({ newTablet }) => {
  const student = await newTablet({ viewport: PHONE });
  await student.start("p ∧ q, r ⊢ (p ∨ s) ∧ r", "NJ");
  await student.move("∧I");
  const places = () =>
    student.page
      .locator(".tray, .row")
      .evaluateAll((all) => all.map((each) => JSON.stringify(each.getBoundingClientRect())));
  const before = await places();
  expect((await tray(student).boundingBox())?.height).toBe(144);
  for (const act of [
    () => student.line(1),
    () => student.line(1),
    () => student.move("∨I"),
    () => student.line(2),
    () => student.tap("More"),
  ]) {
    await act();
    expect(await places()).toEqual(before);
  }
});

test("a usable line is offered in the tray, and a second tap lets the resource go", async ({ newTablet }) => {
  const student = await newTablet({ viewport: PHONE });
  await student.start("p, q, r, s, t, p → u ⊢ u", "NJ");
  await student.tap(/more lines that you can use/);
  await student.tap(/^Use line 1,/);
  await student.button(/^line 1,.*current resource/).waitFor();
  await student.line(1);
  await student.tap(/^Use line 6,/);
  await student.move("→E");
  expect(await text(tray(student))).toMatch(/^Proved/);
});

test("a double tap makes one move, and does not let go of what it chose", async ({ newTablet }) => {
  const student = await newTablet({ viewport: PHONE });
  await student.start("s ⊢ p → (q → (r → s))", "NJ");
  await doubleTap(student, ".offer");
  expect(await student.numbers()).toBe("1 3 4 2");
  await doubleTap(student, ".row");
  expect(await student.page.locator("li.resource").count()).toBe(1);
  await student.move("→I");
  await doubleTap(student, "[aria-label=Undo]");
  expect(await student.numbers()).toBe("1 2");
});

test("a hint keeps the focus, goes when another goal is chosen, and follows the settings", async ({ newTablet }) => {
  const student = await newTablet();
  await student.start("p ∧ q ⊢ q ∧ (r → p)", "NJ");
  await student.move("∧I");
  await student.tap("Hint");
  await student.tap("Tell me more");
  await student.tap("Tell me more");
  expect(await student.page.locator(":focus").innerText()).toBe("Make this move");
  await student.line(4);
  expect(await hint(student).count()).toBe(0);

  await student.tap("Hint");
  await student.tap("Tell me more");
  await student.tap("Tell me more");
  await student.fromMenu("Settings");
  await student.tap(student.page.getByRole("switch").first());
  await student.tap("Close");
  await expect.poll(() => text(hint(student))).toContain("⊃");
  await student.tap("Make this move");
  await expect.poll(() => student.numbers()).toBe("1 3 5 6 4 2");
});

test("a half-typed cut outlasts a tap on a line, Cancel and a reload", async ({ newTablet }) => {
  const student = await newTablet();
  const cut = async () => {
    await student.tap("More");
    await student.move("Cut");
  };
  const typed = () => student.page.getByRole("textbox").inputValue();
  await student.start("p ⊢ q", "NJ");
  await cut();
  await student.key("p∧");
  await student.line(1);
  expect(await typed()).toMatch(/p ?∧/);
  await student.reload();
  await expect.poll(typed).toMatch(/p ?∧/);
  await student.tap("Cancel");
  await cut();
  await expect.poll(typed).toMatch(/p ?∧/);
});

test("a proof by a rule that is not allowed is not called proved", async ({ newTablet }) => {
  const student = await newTablet();
  await student.start("¬¬p ⊢ p");
  await student.move("¬¬E");
  expect(await text(tray(student))).toMatch(/^Proved/);
  await student.fromMenu("Logic and allowed rules");
  await student.tap(student.page.getByRole("switch", { name: /double negation/i }));
  await student.tap("Close");
  expect(await text(tray(student))).toMatch(/^Not proved[^]*¬¬E, which is switched off/);
  expect(await student.status()).toContain("Does not count");
  await student.tap("Home");
  expect(await student.recent()).toEqual([expect.stringMatching(/^Unfinished/)]);
});

test("each abandoned branch is a path of its own, and can be gone back to", async ({ newTablet }) => {
  const student = await newTablet();
  const side = async (at: number) => {
    await student.move("∨I");
    await student.tap(student.page.locator(".question .choice").nth(at));
  };
  await student.start("⊢ (p ∨ q) ∨ r", "NJ");
  await side(0);
  await side(0);
  await student.tap("Undo");
  await side(1);
  for (const name of ["Undo", "Undo"]) await student.tap(name);
  await side(1);
  await student.tap("All steps, 3 abandoned");
  const paths = await student.page
    .locator(".abandoned")
    .evaluateAll((all) => all.map((path) => [path.ariaLabel, path.children.length]));
  expect(paths).toEqual([
    ["Abandoned, from the start", 2],
    [expect.stringMatching(/^Abandoned, after step 1/), 1],
  ]);
  await student.tap(student.page.locator(".abandoned .step").last());
  await student.button(/goal, q, current goal/).waitFor();
});

test("“Point out dead ends” outlasts a reload", async ({ newTablet }) => {
  const student = await newTablet();
  await student.start("q ∧ r ⊢ p ∨ q", "NJ");
  await student.fromMenu("Point out dead ends");
  await student.reload();
  await student.move("∨I");
  await student.tap(student.page.locator(".question .choice").first());
  await student.tap(/^Go back/);
  expect(await student.numbers()).toBe("1 2");
});

test("the check of layout finds each kind of fault", async ({ newTablet }) => {
  const { page } = await newTablet({ viewport: PHONE });
  await page.evaluate(() => {
    document.body.innerHTML = `<button style="min-height: 0">low</button><p style="font-size: 9px">fine print</p>
      <p style="white-space: nowrap">${"wide ".repeat(40)}</p><p>under</p><p style="margin-top: -1.4em">over</p>
      <div style="height: 8px; overflow: hidden">clipped</div>`;
  });
  const kinds = (await page.evaluate(layoutFaults)).map((fault) => fault.split(":")[0]);
  expect(new Set(kinds)).toEqual(
    new Set(["under 44 px", "under 13 px", "cut off sideways", "cut off", "overlap", "scrolls sideways"]),
  );
});
