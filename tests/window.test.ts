import { expect } from "vitest";
import { DE_MORGAN, User } from "./proving/user";
import { test } from "./support";
import { DIALOGS, WINDOW } from "./support/files";

// The keys in these two are real ones, so they meet the menu bar as well as the page.
test("a shortcut acts once, and so does its menu item", async ({ computer }) => {
  const user = await User.proving(computer, DE_MORGAN);
  await user.move("¬I");
  await user.use(1, "∨E");
  const afterTwoMoves = await user.numbers();
  await computer.desktop.keys(WINDOW, "ctrl+z", "ctrl+o");
  // Keys are dealt with in order, so by now a second Undo would have shown.
  await computer.desktop.cancel(DIALOGS.open);
  expect(await user.numbers()).toBe("1 3 4 2");

  await computer.desktop.chooseFromMenu(WINDOW, "e", "r");
  await expect.poll(() => user.numbers()).toBe(afterTwoMoves);
});

test("a text field keeps its own editing keys", async ({ computer }) => {
  const user = await User.proving(computer, DE_MORGAN);
  await user.move("¬I");
  await user.inRules(/^Your systems/);
  await user.app.click(/under a name/, "input");
  const typed = () => user.app.run(() => (document.activeElement as HTMLInputElement).value);
  await computer.desktop.keys(WINDOW, "a", "b", "ctrl+a", "ctrl+x", "ctrl+v", "ctrl+v");
  await expect.poll(typed).toBe("abab");
  await computer.desktop.keys(WINDOW, "ctrl+z");
  await expect.poll(typed).toBe("ab");
  expect(await user.numbers()).toBe("1 3 4 2");
});

test("the page can reach no file and no network by itself", async ({ computer }) => {
  const app = await computer.launch();
  const answers = await app.run(async (path: string) => {
    const { __TAURI_INTERNALS__: tauri } = window as unknown as {
      __TAURI_INTERNALS__: { invoke(command: string, args: object): Promise<unknown> };
    };
    const blocked = new Promise((resolve) => {
      document.addEventListener("securitypolicyviolation", (event) => resolve(event.effectiveDirective));
    });
    await fetch("data:,text").catch(() => null);
    return [await tauri.invoke("plugin:fs|exists", { path }).catch(String), await blocked];
  }, computer.home);
  expect(answers).toEqual([expect.stringContaining("not allowed"), "connect-src"]);
});
