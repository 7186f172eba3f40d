// Two tabs of one browser, over one store.
import { expect } from "vitest";
import { DE_MORGAN, PAPERS_MOVES, Tablet, test } from ".";

const SET = { name: "week.ndx", buffer: Buffer.from("# Week 1\n⊢ p → p\n⊢ q → q\n⊢ r → r\n") };

async function beside(tablet: Tablet): Promise<Tablet> {
  const page = await tablet.page.context().newPage();
  await page.goto(tablet.page.url());
  return new Tablet(page);
}

const rows = (tablet: Tablet) => tablet.recent();

test("a list in one tab never deletes moves from another unasked", async ({ newTablet }) => {
  const worker = await newTablet();
  await worker.open({ name: "given.txt", buffer: Buffer.from("1. p ∧ q   Premise\n2. q ∧ p\n") });
  await worker.page.getByText("Saved in given.txt").waitFor();
  const lister = await beside(worker);
  await expect.poll(() => rows(lister)).toEqual([expect.not.stringContaining("unsaved")]);
  await lister.fromHome("Next student…");
  await lister.button("Clear").waitFor();
  expect(await lister.button(/^Save /).count()).toBe(0);

  await worker.move("∧I");
  await worker.tap("Home");
  await expect.poll(() => rows(worker)).toEqual([expect.stringContaining("unsaved changes")]);
  await lister.tap("Clear");
  await lister.page.getByText("has just been changed in another window").first().waitFor();
  await lister.button(/^Save /).waitFor();
  await lister.tap("Cancel");
  await lister.tap("Recent work");
  await lister.tap(/^Forget/);
  await lister.tap("Keep it");
  await lister.tap("Close");
  await lister.tap("Continue");
  await expect.poll(() => lister.numbers()).toBe("1 3 4 2");
});

test("a set that is open in two tabs is one piece of work", async ({ newTablet }) => {
  const first = await newTablet();
  const second = await beside(first);
  for (const tab of [first, second]) {
    await tab.open(SET);
    await tab.page.getByText("Saved in week.ndx").waitFor();
    await tab.stored();
  }
  for (const [index, tab] of [first, second, first].entries()) {
    await tab.page.getByText(`${index} of 3 proved`).waitFor();
    await tab.tap(new RegExp(`^${index + 1}\\.`));
    await tab.move("→I");
    await tab.tap("Exercises");
  }
  await second.page.getByText("3 of 3 proved").waitFor();
  await second.tap("Home");
  await expect.poll(() => rows(second)).toEqual([expect.stringMatching(/^3 of 3 proved/)]);
});

test("a unit of the course that two tabs open untouched is one piece of work", async ({ newTablet }) => {
  const first = await newTablet();
  const second = await beside(first);
  for (const tab of [first, second]) {
    await tab.tap("List and hand in");
  }
  for (const [index, tab] of [first, second].entries()) {
    await tab.page.getByRole("heading", { name: new RegExp(`^${index} of \\d+ proved`) }).waitFor();
    await tab.tap(new RegExp(`^1\\.${index + 1} `));
    await tab.tap("Skip");
    await tab.fromMenu("Finish it for me");
    await tab.page.getByRole("heading", { name: "Proved" }).waitFor();
  }
  await second.tap("Home");
  await second.page.getByText("2 done so far").waitFor();
  await expect.poll(() => rows(second)).toHaveLength(1);
});

test("each tab shows the other's moves, and work in a tab that was ended is offered again", async ({ newTablet }) => {
  const first = await newTablet();
  await first.start(DE_MORGAN);
  await first.moves(...PAPERS_MOVES.slice(0, 2));
  const second = await beside(first);
  await second.tap("Continue");
  await second.tap("Undo");
  await expect.poll(() => first.numbers()).toBe("1 3 4 2");
  await second.tap("Home");
  await first.tap("Redo");
  await first.moves("5 ¬E");
  const latest = await first.numbers();
  await first.stored();
  await first.page.close();

  const third = await beside(second);
  await third.page.getByText("The app closed while you were working").waitFor();
  expect(await rows(third)).toHaveLength(1);
  await third.tap("Continue");
  await expect.poll(() => third.numbers()).toBe(latest);
});

test("work that a tab of version 0.1 has open goes on as a copy", async ({ newTablet }) => {
  const tablet = await newTablet();
  await tablet.start(DE_MORGAN);
  await tablet.page.getByText("Kept as a draft").waitFor();
  const id = await tablet.page.evaluate(
    () => (JSON.parse(sessionStorage.getItem("place") ?? "") as { work: string }).work,
  );
  await tablet.tap("Home");
  await tablet.page.evaluate((name) => {
    return new Promise<void>((held) => void navigator.locks.request(name, () => new Promise(() => held())));
  }, `natural-deduction-planner work ${id}`);
  await tablet.tap("Continue");
  await tablet.page.getByText("a copy from each window").first().waitFor();
  await tablet.tap("Home");
  await expect.poll(() => rows(tablet)).toHaveLength(2);
});
