import { describe, expect } from "vitest";
import { DE_MORGAN, LANDSCAPE, PAPERS_MOVES, PAPERS_NUMBERS, PORTRAIT, test } from ".";

describe.for([LANDSCAPE, PORTRAIT])("at $width×$height", (viewport) => {
  test("the paper's example is proved by taps, saved, and swiped through", async ({ newTablet }) => {
    const student = await newTablet({ viewport, reducedMotion: "no-preference" });
    await student.ownProof();
    await student.key(DE_MORGAN);
    await student.tap("Start");
    await student.moves(...PAPERS_MOVES);
    expect([await student.numbers(), await student.status()]).toEqual([
      PAPERS_NUMBERS,
      expect.stringMatching(/complete/),
    ]);
    await student.fromFileMenu("Save as demonstration…");
    const file = await student.download();
    expect(file.name).toBe("proof.ndu");

    const tutor = await newTablet({ viewport, reducedMotion: "no-preference" });
    await tutor.open(file);
    await expect.poll(() => tutor.numbers()).toBe("1 2");
    for (const numbers of ["1 3 4 2", "1 3 5 6 7 8 4 2"]) {
      await tutor.drag(400, [600, 300]);
      await expect.poll(() => tutor.numbers()).toBe(numbers);
    }
    await tutor.drag(400, [300, 600]);
    await expect.poll(() => tutor.numbers()).toBe("1 3 4 2");
  });

  test("two fingers zoom the proof, not the page", async ({ newTablet }) => {
    const tablet = await newTablet({ viewport });
    await tablet.start(DE_MORGAN);
    const rowHeight = async () => (await tablet.button(/^line 1,/).boundingBox())?.height ?? NaN;
    const before = await rowHeight();
    await tablet.drag(450, [350, 290], [450, 510]);
    await expect.poll(rowHeight).toBeGreaterThan(1.4 * before);
    expect(await tablet.page.evaluate(() => visualViewport?.scale)).toBe(1);
  });
});

test("a proof is finished by keys alone", async ({ newTablet }) => {
  const user = await newTablet({ hasTouch: false, isMobile: false });
  const press = async (...keys: string[]) => {
    for (const key of keys) {
      await user.page.keyboard.press(key);
      await user.answered();
    }
  };
  await user.button("Prove your own").press("Enter");
  await user.button("Start").waitFor();
  await user.page.keyboard.type("p & q |- q & p");
  await press("Enter");
  await user.button(/current goal/).waitFor();
  await press("1", "Home", "Enter", "1", "1");
  expect(await user.status()).toMatch(/Proof complete/);
});

test("a step is written by finger", async ({ newTablet }) => {
  const tablet = await newTablet({ viewport: PORTRAIT });
  await tablet.start("p ⊢ q → p");
  await tablet.writeAt("Blanks");
  await tablet.tap(tablet.page.getByLabel("Name the rule").getByText("→I", { exact: true }));
  for (const faces of ["p", "p"]) {
    await tablet.key(faces);
    await tablet.tap("Next");
  }
  await tablet.key("3–4");
  await tablet.tap("Check");
  await tablet.page.getByText("assumes the left side").first().waitFor();
  expect(await tablet.faults()).toEqual([]);
});

test("a half-written step, and the zoom, outlast the app", async ({ newTablet }) => {
  const tablet = await newTablet({ viewport: PORTRAIT });
  const begin = async () => {
    await tablet.writeAt("Blanks");
    await tablet.tap(tablet.page.getByLabel("Name the rule").getByText("→I", { exact: true }));
  };
  const written = () => tablet.page.locator(".annex :is(input, textarea)").first().inputValue();
  await tablet.start("p ⊢ q → p");
  await tablet.page.keyboard.press("Control+=");
  await begin();
  await tablet.key("q");
  await expect.poll(written).toBe("q");
  await tablet.reload();
  await expect.poll(written).toBe("q");
  await tablet.tap("Cancel");
  await begin();
  expect(await written()).toBe("q");
  expect((await tablet.button(/^line 1,/).boundingBox())?.height).toBe(60);
});

test("a finger that drags the proof chooses no line, and one that taps a move makes it once", async ({ newTablet }) => {
  const tablet = await newTablet();
  await tablet.start("p ∧ q ⊢ r → (s → p)");
  const { x = NaN, y = NaN } = (await tablet.button(/^line 1,/).boundingBox()) ?? {};
  await tablet.drag(y + 20, [x + 200, x + 100]);
  await tablet.move("→I");
  expect(await tablet.page.locator("li.resource").count()).toBe(0);
  expect(await tablet.numbers()).toBe("1 3 4 2");
  await expect.poll(() => tablet.page.locator(":focus").getAttribute("data-row")).toBe("4");
});
