import { readFile } from "node:fs/promises";
import { expect } from "vitest";
import { test } from "../support";
import { User } from "./user";

test("∀x(0+x=x) is proved in PA by taps, with tapped occurrences and a box", async ({ computer }) => {
  const user = await User.at(computer);
  await user.ownProof("PA");
  await user.key(...Array.from("⊢∀x(0+x=x)"));
  await user.app.click("Start");
  await user.move("IND");
  expect(await user.numbers()).toBe("2 3 4 1");

  await user.tap("Show 7 unused axioms");
  await user.use("Q3", "=E");
  await user.tap(/^Occurrence 1 /);
  await user.tap("Rewrite");
  expect(await user.lines()).toContain("5. 0=0 |");
  await user.move("=I");

  await user.move("=I");
  await user.use(3, "=E");
  await user.use("Q4", "=E");
  await user.tap("Fold away 5 unused axioms");
  expect(await user.status()).toMatch(/Uses PA.*Proof complete/);
  expect(await user.numbers()).toMatch(/^Q3 Q4 5 2 3 6 +4 1$/);
  expect((await user.lines()).join("\n")).toMatch(/Ass \(=\)\n.*Q4, =E\nS\(a\) \| 3, =E\n4\. .*6, =I/);
});

test("◇(i∧p), ◇(i∧q) ⊢ ◇(p∧q) is proved in H by taps", async ({ computer }) => {
  const user = await User.at(computer);
  await user.ownProof("H");
  await user.key(...Array.from("⬦(i∧p),⬦(i∧q)⊢⬦(p∧q)"));
  await user.app.click("Start");
  await user.use(1, "⬦E");
  await user.use(2, "⬦E");
  for (const conjunction of [5, 8]) {
    await user.use(conjunction, "∧E");
    await user.tap(/^both/i, ".choice");
  }
  await user.move("⬦I");
  await user.answer("t");
  await user.move("∧I");
  await user.use(10, ":E");
  await user.use(12, ":E");
  expect(await user.status()).toMatch(/Uses H.*Proof complete/);
});

test("an identity rewrites a tapped line forwards", async ({ computer }) => {
  const user = await User.proving(computer, "a = b, R(a, a) |- p");
  await user.line(1);
  await user.tap("More");
  await user.tap(/^=E/, ".further .offer");
  await user.line(2);
  await user.tap(/^Occurrence 2 /);
  await user.tap("Rewrite");
  expect(await user.lines()).toContain("4. R(a,b) | 1, 2, =E");
});

test("Magic Mode says what it did, and is one step to undo", async ({ computer }) => {
  const user = await User.proving(computer, "|- p & q -> q & p");
  await user.tap("More");
  await user.move("Magic");
  expect(await user.status()).toContain("Proof complete");
  await user.app.waitForText("Magic", ".news");
  await user.tap("Undo");
  expect(await user.numbers()).toBe("1");
});

test("an axiom is added, used, and kept in a system that can be shared", async ({ computer }) => {
  const user = await User.proving(computer, "|- F(a)");
  const { app } = user;
  await user.inRules(/^Your axioms/);
  for (const formula of ["∀xF(x)", "p"]) {
    await user.tap("Add an axiom");
    await user.key(...Array.from(formula));
    await app.click("Add");
    await app.find("Add an axiom");
  }
  await user.tap("Remove A2");
  await user.tap("Close");
  await user.use("A1", "∀E");
  expect(await user.lines()).toEqual(["A1 ∀xF(x) |", "1. F(a) | A1, ∀E"]);
  await user.inRules(/^Your axioms/);
  await app.waitForText("in use", ".axiom");
  expect(await app.query("Remove A1")).toBeNull();

  await user.tap(/^Your systems/);
  await app.type(/under a name/, "Week 3");
  await app.click("Keep");
  await app.click("Share Week 3");
  await computer.desktop.chooseFile("System", computer.path("week3.nds"));
  await expect.poll(() => readFile(computer.path("week3.nds"), "utf8").catch(String)).toContain("Week 3");

  await user.tap("Forget Week 3");
  await user.tap("Forget it");
  await expect.poll(() => app.query("Share Week 3")).toBeNull();
  await user.tap("Close");
  await app.click("Home");
  await user.ownProof();
  await app.click(/^Logic /);
  await app.click("Add a system from a file");
  await computer.desktop.chooseFile("System", computer.path("week3.nds"));
  await app.find("Logic Week 3");
  await user.start("|- F(b)", "Week 3");
  await app.find("Show 1 unused axiom");
});

test("settings change the notation and the numbering, and zoom changes the size", async ({ computer }) => {
  const user = await User.proving(computer, "|- F(a) & ~q -> F(a)");
  await user.move("→I");
  await user.fromMenu("Settings");
  for (const setting of ["Auckland symbols", "Arguments side by side", "Number lines from top to bottom"]) {
    await user.tap(setting);
  }
  await expect.poll(() => user.lines()).toEqual(["1. Fa&∼q | Assumption", "2. Fa |", "3. (Fa&∼q)⊃Fa | 1–2, ⊃I"]);

  const height = () => user.app.run(() => document.querySelector(".row")?.clientHeight ?? 0);
  const usual = await height();
  await user.tap("Zoom in");
  expect(await height()).toBeGreaterThan(usual);
  await user.tap("Close");
  await user.app.press("Ctrl+0");
  await expect.poll(height).toBe(usual);

  // A trackpad's pinch, as the page hears it.
  await user.app.run(() => {
    const pinch = new WheelEvent("wheel", { deltaY: -12, ctrlKey: true, bubbles: true });
    document.querySelector(".row")?.dispatchEvent(pinch);
  });
  await expect.poll(height).toBeGreaterThan(usual);
});
