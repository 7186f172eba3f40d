// What may have been misread in a file or a link is shown as it opens.
import { expect } from "vitest";
import { test } from ".";

const file = (name: string, text: string) => ({ name, buffer: Buffer.from(text) });

test("a proof, a set and a link show their warnings until they are dismissed", async ({ newTablet, site }) => {
  const tablet = await newTablet({ link: `${site.address}#sequent=Dog&q|-q` });
  const warnings = tablet.page.getByRole("region", { name: "Warnings" });
  await warnings.getByText("“Dog” is read as a predicate").first().waitFor();
  expect(await tablet.numbers()).toBe("1 2");
  await tablet.tap("Dismiss");
  await tablet.moves("1 ∧E");
  expect(await warnings.count()).toBe(0);

  await tablet.tap("Home");
  await tablet.open(file("answer.txt", "Show: R → T\n1. R → S  Prem\n2.    R  Hyp\n3. S  1, 2, →E\n"));
  await warnings
    .getByText(/asks for a proof of R → T[^]*indentation/)
    .first()
    .waitFor();
  expect(await tablet.faults()).toEqual([]);

  await tablet.tap("Home");
  await tablet.open(file("week.txt", "Ex1 R & S |- S\nQ1 |- R -> R\n"));
  await warnings.getByText("Q1 is read as part of the sequent").first().waitFor();
});
