// The backend's memory is capped at 2 GiB when it is linked.
import { expect } from "vitest";
import { DE_MORGAN, test } from ".";
import { longProof, onDisk, OVERSIZED } from "../support/limits";

test("a file past a limit is refused by name, and the app goes on", async ({ newTablet }) => {
  const tablet = await newTablet();
  for (const file of OVERSIZED) {
    const { name, refusal } = file;
    await tablet.open(await onDisk(file));
    expect(await tablet.page.getByRole("alert").filter({ hasText: name }).innerText()).toMatch(refusal);
  }
  await tablet.start(DE_MORGAN);
  await tablet.move("¬I");
  expect(await tablet.numbers()).toBe("1 3 4 2");
});

test("the longest proof opens, and a picture or a move past a limit is refused", async ({ newTablet }) => {
  const tablet = await newTablet();
  await tablet.open({ name: "long.txt", buffer: Buffer.from(longProof(20_000).replace(/q\n$/, "q → q\n")) });
  await tablet.move("→I");
  expect(await tablet.page.locator(".note").innerText()).toContain("20,000");
  await tablet.fromMenu("Export…");
  await tablet.tap("PNG");
  await expect.poll(() => tablet.page.locator("dialog").innerText()).toContain("100 megapixels");
});
