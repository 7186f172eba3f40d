// Exercise sets in the web app.
import { execFileSync } from "node:child_process";
import { expect } from "vitest";
import { test } from ".";

const SET = { name: "week.ndx", buffer: Buffer.from("# Week 1\n⊢ p → p\np ⊢ q\n") };

test("a set is done, outlasts a reload, is handed in and is marked", async ({ newTablet }) => {
  const student = await newTablet();
  await student.open(SET);
  await student.tap(/^1\./);
  await student.move("→I");
  await student.page.getByText("Kept as a draft").waitFor();
  await student.tap("Exercises");
  await student.reload();
  await student.page.getByText("1 of 2 proved").waitFor();
  expect(await student.faults()).toEqual([]);
  const handIn = await student.handIn();
  expect(handIn.name).toBe("Ada - Week 1.zip");

  const lecturer = await newTablet();
  await lecturer.open(SET);
  await lecturer.tap("Lecturer’s view");
  await lecturer.page.getByText("Not valid").waitFor();
  expect(await lecturer.faults()).toEqual([]);
  await lecturer.tap("Hand out");
  await lecturer.tap("Exercise sheet as PDF…");
  expect(String((await lecturer.download()).buffer)).toMatch(/^%PDF/);
  await lecturer.tap("Mark");
  await lecturer.open(handIn, "Mark files or a zip…");
  await lecturer.tap("Export marks");
  await lecturer.tap("CSV…");
  expect(String((await lecturer.download()).buffer)).toContain("Ada,,,1,0,1");
});

test("a sheet is drawn with the device's fonts, and what they lack is named first", async ({ newTablet }) => {
  const lecturer = await newTablet();
  // No font has this private-use character.
  await lecturer.open({ name: "a.ndx", buffer: Buffer.from("# 逻辑 שלום 😀\n⊢ p → p\nnote: \u{10ABCD}\n") });
  await lecturer.tap("Lecturer’s view");
  await lecturer.tap("Hand out");
  await lecturer.page.getByText("shown as boxes: U+10ABCD \u{10ABCD}.").first().waitFor();
  await lecturer.page
    .getByText(/^pdfLaTeX cannot set .*U\+903B/)
    .first()
    .waitFor();
  expect(await lecturer.faults()).toEqual([]);
  await lecturer.tap("Exercise sheet as PDF…");
  const text = execFileSync("pdftotext", ["-", "-"], { input: (await lecturer.download()).buffer, encoding: "utf8" });
  for (const word of ["逻辑", "שלום", "😀"]) expect(text).toContain(word);
});

test("a lesson is listed as recent work only once it is changed", async ({ newTablet }) => {
  const tablet = await newTablet();
  await tablet.tap("Begin");
  await tablet.tap("Home");
  await tablet.tap("Begin");
  await tablet.move("→I");
  await tablet.tap("Home");
  expect(await tablet.recent()).toHaveLength(1);
});

test("a shared tablet is cleared of a student's work, once she has saved it, and keeps the tutor's", async ({
  newTablet,
}) => {
  const tablet = await newTablet();
  await tablet.start("⊢ p → p");
  await tablet.move("→I");
  await tablet.fromFileMenu("Save as demonstration…");
  const lesson = await tablet.download();
  await tablet.tap("Home");
  await tablet.fromHome("Next student…");
  await tablet.tap("Clear");
  await tablet.button("Begin").waitFor();
  await tablet.open(lesson);
  await tablet.tap("Home");

  await tablet.open(SET);
  await tablet.tap(/^1\./);
  await tablet.move("→I");
  await tablet.fromFileMenu("Save as demonstration…");
  await tablet.download();
  await tablet.writeAt("Blanks");
  await tablet.tap("Exercises");
  await tablet.tap("Home");

  await tablet.fromHome("Next student…");
  await tablet.button("Clear").waitFor();
  expect([await tablet.button(/^Save /).count(), await tablet.faults()]).toEqual([2, []]);
  await tablet.tap("Save Week 1");
  expect(String((await tablet.download()).buffer)).toContain("1.ndp");
  await tablet.page.getByText("Downloaded as “week.zip”. Check that you have that file.").waitFor();
  await tablet.tap("Clear");
  await tablet.button("Clear").waitFor({ state: "detached" });
  await tablet.start("p ⊢ p ∧ p");
  expect(await tablet.chosen("Who writes the lines")).toBe("App writes");
  await tablet.tap("Home");
  await tablet.reload();
  expect(await tablet.recent()).toEqual([
    expect.stringMatching(/^Unfinished/),
    expect.stringMatching(/^0 of 2 proved/),
    expect.stringMatching(/^Demonstration · proof.ndu/),
  ]);
});

test("a question about removing an exercise does not pass to one that is moved into its row", async ({ newTablet }) => {
  const tablet = await newTablet();
  await tablet.open({ name: "week.ndx", buffer: Buffer.from("# Week\n[a] p ⊢ p\n[b] q ⊢ q\n") });
  await tablet.tap("Lecturer’s view");
  await tablet.tap("Remove a");
  await tablet.button("Forget it").waitFor();
  await tablet.tap("Move b up");
  await expect.poll(() => tablet.button("Forget it").count()).toBe(0);
});
