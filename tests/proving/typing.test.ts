import { expect } from "vitest";
import { test } from "../support";
import { User } from "./user";

test("an unreadable sequent is underlined and explained, and can be mended on the keypad", async ({ computer }) => {
  const user = await User.at(computer);
  await user.ownProof();
  const { app } = user;
  await app.type("Sequent", "p & -> q |- q");
  await expect.poll(() => user.typed()).toBe("p ∧ → q ⊢ q");
  await expect.poll(() => app.texts(".mistake")).toEqual(["∧"]);
  await app.click("Start");
  await app.waitForText(/∧/, "[role=alert]");
  expect(await user.typed()).toBe("p ∧ → q ⊢ q");

  await user.key(...Array<string>(8).fill("Caret left"), "Delete", "abc", "ABC", "capital A", "∧", "Delete");
  await user.key("Caret left", "∨");
  await expect.poll(() => user.typed()).toBe("p ∨A → q ⊢ q");
  await app.click("Start");
  await expect.poll(() => user.lines()).toEqual(["1. (p∨A)→q | Premise", "2. q |"]);
});

test("text that can be read in two ways offers both", async ({ computer }) => {
  const user = await User.at(computer);
  await user.ownProof();
  await user.app.type("Sequent", "p & q \\/ r |- p");
  await user.app.click(/^p ∧ \(q ∨ r\)/, "[aria-label='Ways to read it'] button");
  await user.app.click("Start");
  await expect.poll(() => user.lines()).toContain("1. p∧(q∨r) | Premise");
});

test("keys that come faster than their previews are all kept, in order", async ({ computer }) => {
  const user = await User.at(computer);
  await user.ownProof();
  await user.app.run(
    async (keys: string[]) => {
      const field = document.querySelector("textarea");
      for (const [index, key] of keys.entries()) {
        field?.setRangeText(key, field.selectionStart, field.selectionEnd, "end");
        field?.dispatchEvent(new InputEvent("input", { bubbles: true }));
        // Some answers get in between the keys, and some come late.
        if (index % 3 === 0) await new Promise((resolve) => setTimeout(resolve, index % 7));
      }
    },
    Array.from("𝑝->𝑞,~𝑞,".repeat(8) + "𝑟<->𝑝|-~𝑝"),
  );
  await expect.poll(() => user.typed()).toBe("𝑝→𝑞,¬𝑞,".repeat(8) + "𝑟↔𝑝⊢¬𝑝");
});

test("text is left alone while an input method composes it", async ({ computer }) => {
  const user = await User.at(computer);
  await user.ownProof();
  const whileComposing = await user.app.run(async () => {
    const field = document.querySelector("textarea");
    field?.dispatchEvent(new CompositionEvent("compositionstart", { bubbles: true }));
    field?.setRangeText("p&q", 0, 0, "end");
    field?.dispatchEvent(new InputEvent("input", { bubbles: true, isComposing: true }));
    await new Promise((resolve) => setTimeout(resolve, 500));
    const text = field?.value;
    field?.dispatchEvent(new CompositionEvent("compositionend", { bubbles: true }));
    return text;
  });
  expect(whileComposing).toBe("p&q");
  await expect.poll(() => user.typed()).toBe("p∧q");
});

test("a draft is offered again, and is forgotten only after a confirmation", async ({ computer }) => {
  const user = await User.proving(computer, "|- p -> q -> p");
  const { app } = user;
  await user.move("→I");
  await user.tap("Home");
  await app.click("Recent work");
  await app.click(/^Forget /);
  await app.click("Keep it");
  await app.click("Close");
  await app.click("Continue");
  await expect.poll(() => user.numbers()).toBe("2 3 1");

  await user.tap("Home");
  await app.click("Recent work");
  await app.click(/^Forget /);
  await app.click("Forget it");
  await app.waitForText("There is nothing here.");
});
