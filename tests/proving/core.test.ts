import { expect } from "vitest";
import { test, type App } from "../support";
import { DE_MORGAN, proveDeMorgan, User } from "./user";

test("the paper's proof is tapped in, proved, saved as a demonstration and played back", async ({ computer }) => {
  const user = await User.at(computer);
  const { app } = user;
  await user.ownProof();
  await user.key(...Array.from("¬p∨¬q⊢¬(p∧q)"));
  await expect.poll(() => app.texts(".typeset [aria-hidden]")).toEqual(["¬p ∨ ¬q ⊢ ¬(p ∧ q)"]);
  await app.click("Start");

  await proveDeMorgan(user);
  expect(user.taps).toBeLessThanOrEqual(11);
  expect(await user.numbers()).toBe("1 3 5 9 6 7 10 8 4 2");
  await app.waitForText(/^Proved .*It holds in NJ/, ".verdict");
  await app.waitForText("complete", "[role=status]");

  await user.fromFileMenu("Save as demonstration…");
  await computer.desktop.chooseFile("Save", computer.path("de-morgan.ndu"));
  await app.waitForText("Saved", "[role=status]");
  await app.press("Ctrl+w");
  await app.click("Open a file");
  await computer.desktop.chooseFile("Open", computer.path("de-morgan.ndu"));

  await app.waitForText("Step 0 of 6", ".position");
  expect(await user.numbers()).toBe("1 2");
  expect(await app.query("Undo")).toBeNull();
  const size = () => app.run(() => document.querySelector<HTMLElement>(".rows")?.style.fontSize);
  const firstSize = await size();
  const steps = [
    ["¬I", "1 3 4 2"],
    ["∨E", "1 3 5 6 7 8 4 2"],
    ["¬E", "1 3 5 9 6 7 8 4 2"],
    ["∧E", "1 3 5 9 6 7 8 4 2"],
    ["¬E", "1 3 5 9 6 7 10 8 4 2"],
    ["∧E", "1 3 5 9 6 7 10 8 4 2"],
  ] as const;
  for (const [index, [rule, numbers]] of steps.entries()) {
    await app.click("Next step");
    await app.waitForText(`Step ${index + 1} of 6`, ".position");
    await app.waitForText(rule, ".rule");
    await expect.poll(() => user.numbers()).toBe(numbers);
    expect(await size()).toBe(firstSize);
  }
  await app.waitForText("Proved", ".caption");
});

test("excluded middle is stuck in NJ, and is proved after going back and switching ¬¬E on", async ({ computer }) => {
  const user = await User.proving(computer, "|- p \\/ ~p", "NJ");
  await user.move("∨I");
  await user.answer("p");
  await user.app.waitForText("No line above", ".tray");
  expect(await user.status()).toMatch(/Uses NJ.*1 goal left/);

  await user.tap("Start", "[aria-label=Timeline] button");
  await user.tap(/Switched off/, ".offer");
  expect(await user.status()).toContain("Uses NJ");
  await user.move("¬¬E");
  await user.move("¬I");
  await user.move("¬E");
  await user.move("∨I");
  await user.answer("¬p");
  await user.move("¬I");
  await user.use(3, "¬E");
  await user.move("∨I");
  expect(await user.status()).toMatch(/Uses NK.*Proof complete/);

  await user.tap("All steps, 1 abandoned");
  await user.tap(/^step 1, or introduction/, ".abandoned .step");
  expect(await user.lines()).toEqual(["2. p |", "1. p∨¬p | 2, ∨I"]);
});

test("a wrong move is refused beside its line, and changes nothing", async ({ computer }) => {
  const user = await User.proving(computer, DE_MORGAN);
  await user.move("¬I");
  await user.use(1, "∨E");
  await user.line(8);
  const before = await user.lines();

  await user.line(5);
  await user.app.waitForText(/subproof/, "[role=alert]");
  expect(await user.lines()).toEqual(before);
  await user.use(7, "¬E");
  expect(await user.app.texts("[role=alert]")).toEqual([]);
});

test("a parameter that is not arbitrary is refused, and the question stays open", async ({ computer }) => {
  const user = await User.proving(computer, "F(a) |- forall x F(x)");
  await user.fromMenu("Settings");
  await user.tap("Choose new names myself");
  await user.tap("Close");
  await user.move("∀I");
  await user.tap(/^Type a term/);
  await user.key("a");
  await user.tap("Use it");
  await user.app.waitForText(/line 1/, ".question [role=alert]");
  expect(await user.typed()).toBe("a");
  await user.key("Delete", "b");
  await user.tap("Use it");
  expect(await user.lines()).toContain("3. F(b) |");
});

async function swipe(app: App, from: number, to: number): Promise<void> {
  const at = (x: number) => ({ type: "pointerMove", x, y: 300 });
  const actions = [at(from), { type: "pointerDown", button: 0 }, at(to), { type: "pointerUp", button: 0 }];
  await app.driver.post("/actions", { actions: [{ type: "pointer", id: "swipe", actions }] });
}

test("Take over goes on from the step that the player shows", async ({ computer }) => {
  const user = await User.proving(computer, DE_MORGAN);
  await proveDeMorgan(user);
  await user.tap("Play it back");
  await user.app.press("End");
  await user.app.waitForText("Step 6 of 6", ".position");
  await user.app.press("Home", "PageDown", "ArrowRight", "ArrowRight", "PageUp");
  await user.app.waitForText("Step 2 of 6", ".position");
  await swipe(user.app, 700, 400);
  await user.app.waitForText("Step 3 of 6", ".position");
  await swipe(user.app, 400, 700);
  await user.app.waitForText("Step 2 of 6", ".position");

  await user.app.click("Take over");
  await user.app.waitForText("2 goals left", ".status");
  await user.line(8);
  await user.use(7, "¬E");
  expect(await user.numbers()).toBe("1 3 5 6 7 9 8 4 2");
  await user.app.find("All steps, 4 abandoned");
});

test("the player plays to the end by itself, with the title and captions as they were typed", async ({ computer }) => {
  const user = await User.proving(computer, "|- p -> q -> p");
  const { app } = user;
  await user.move("→I");
  await user.fromMenu("Title and caption");
  await app.type("Title", "<b>Weakening</b> & more");
  await app.type("Caption for step 1", "Assume <i>it</i>.");
  await user.tap("Close");
  await user.move("→I");
  await user.use(2, "Same");
  await user.fromMenu("Play it back");

  await app.waitForText("<b>Weakening</b> & more", "h1");
  await app.press("ArrowRight");
  await app.waitForText("Assume <i>it</i>.", ".caption");
  await app.click("Speed 1×");
  await app.press("Space");
  await app.waitForText("Proved", ".caption");
  await app.find("Speed 1.5×");
  await app.find("Play");
});

test("a proof is made with the keyboard alone", async ({ computer }) => {
  const user = await User.at(computer);
  const { app } = user;
  await app.find("Begin");
  await user.press("Ctrl+n");
  await app.press(...Array.from("p&q|-q&p"), "Enter");
  await user.focusIsOn(/^line 2,.*current goal/);
  await user.press("1");
  await user.focusIsOn(/^line 3,.*current goal/);
  await user.press("ArrowUp", "Enter", "1");
  await user.focusIsOn(/^line 4,.*current goal/);

  await user.press("Ctrl+k");
  await user.focusIsOn(/^Type a formula/);
  await user.press("Escape");
  await user.focusIsOn(/^line 4,.*current goal/);
  await user.press("1");
  expect(await user.lines()).toEqual(["1. p∧q | Premise", "3. q | 1, ∧E", "4. p | 1, ∧E", "2. q∧p | 3, 4, ∧I"]);

  await user.press("Ctrl+z");
  expect(await user.status()).toContain("1 goal left");
  await user.press("Ctrl+Shift+z");
  expect(await user.status()).toContain("Proof complete");
});
