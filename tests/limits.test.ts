import { writeFileSync } from "node:fs";
import { expect } from "vitest";
import { DE_MORGAN, User } from "./proving/user";
import { test } from "./support";
import { openFile } from "./support/files";
import { longProof, OVERSIZED } from "./support/limits";

const CAP = 2 ** 31;

test("under a cap of 2 GiB, a file past a limit is refused by name, and the open work stays", async ({ computer }) => {
  const user = await User.proving(computer, DE_MORGAN);
  await user.app.capMemory(CAP);
  for (const { name, content, refusal } of OVERSIZED) {
    writeFileSync(computer.path(name), content());
    await openFile(computer, user.app, name);
    expect(await user.app.waitForText(name, "[role=alert]")).toMatch(refusal);
  }
  await user.move("¬I");
  expect(await user.numbers()).toBe("1 3 4 2");
});

test("under that cap, the longest proof opens, and a picture or a move past a limit is refused", async ({
  computer,
}) => {
  writeFileSync(computer.path("long.txt"), longProof(20_000).replace(/q\n$/, "q → q\n"));
  const user = await User.at(computer);
  await user.app.capMemory(CAP);
  await openFile(computer, user.app, "long.txt");
  await user.move("→I");
  await user.app.waitForText("20,000", ".note");
  await user.fromMenu("Export…");
  await user.app.click("PNG");
  await user.app.waitForText("100 megapixels", "dialog");
});
