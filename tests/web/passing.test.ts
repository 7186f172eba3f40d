// Work goes in and out of the web app: links, files, sharing, and long jobs.
import { execFileSync } from "node:child_process";
import { expect } from "vitest";
import { DE_MORGAN, PAPERS_MOVES, PAPERS_NUMBERS, type Tablet, test } from ".";

/** Reads the code on the screen, as a camera would. */
async function scan(tablet: Tablet): Promise<string> {
  await tablet.page.getByRole("img", { name: "QR code" }).waitFor();
  const input = await tablet.page.screenshot();
  return execFileSync("zbarimg", ["--quiet", "--raw", "--nodbus", "png:-"], { input, encoding: "utf8" }).trim();
}

test("a QR code puts an exercise, or a demonstration, on another tablet", async ({ newTablet }) => {
  const tutor = await newTablet();
  await tutor.start(DE_MORGAN, "NJ");
  await tutor.moves(...PAPERS_MOVES);
  await tutor.fromFileMenu("Link and QR code…");
  const student = await newTablet({ link: await scan(tutor) });
  await student.move("¬I");
  expect(await student.chosen("Logic and allowed rules")).toBe("NJ");
  await student.reload();
  await expect.poll(() => student.numbers()).toBe("1 3 4 2");

  await tutor.tap("Demonstration");
  await expect.poll(() => tutor.page.getByRole("textbox", { name: "Link" }).inputValue()).toContain("#demonstration=");
  await student.page.goto(await scan(tutor));
  await student.button("Take over").waitFor();
  await student.page.keyboard.press("End");
  await expect.poll(() => student.numbers()).toBe(PAPERS_NUMBERS);
  await student.tap("Home");
  expect(await student.recent()).toHaveLength(2);
});

test("a damaged link or file gets a message that names the cause", async ({ newTablet, site }) => {
  const tablet = await newTablet({ link: `${site.address}#demonstration=abc` });
  await tablet.page.getByText("It has been cut short or changed").first().waitFor();
  await tablet.open({ name: "photo.ndp", buffer: Buffer.from("\x89PNG\r\n\x1A\n\0\0", "latin1") });
  await tablet.page
    .getByText(/“photo.ndp” could not be opened.*PNG/)
    .first()
    .waitFor();
  await tablet.start("p ⊢ p");
});

test("the deepest formula is proved on, and a deeper one refused", async ({ newTablet }) => {
  const tablet = await newTablet();
  await tablet.ownProof();
  await tablet.page.getByRole("textbox", { name: "Sequent" }).fill(`⊢ ${"(".repeat(5000)}p`);
  await tablet.page
    .getByText(/limit is 256/)
    .first()
    .waitFor();
  await tablet.start(`p ⊢ ${"¬".repeat(254)}p`);
  await tablet.move("¬I");
  await tablet.fromMenu("Finish it for me");
  await expect.poll(() => tablet.status()).toMatch(/Proof complete/);
});

test("every kind of export is made", async ({ newTablet }) => {
  const tablet = await newTablet();
  await tablet.start(DE_MORGAN);
  await tablet.moves(...PAPERS_MOVES);
  await tablet.fromMenu("Export…");
  const expected = [
    ["png", "PNG"],
    ["svg", "</svg>"],
    ["pdf", "%PDF"],
    ["txt", "Prem"],
    ["gif", "GIF89a"],
    ["html", "</html>"],
    ["tex", "\\begin{ndproof}"],
    ["tex", "\\begin{nd}"],
    ["tex", "\\end{document}"],
    ["tex", "\\end{frame}"],
    ["md", "**Theorem.**"],
    ["pdf", "%PDF"],
    ["html", "for a contradiction"],
    ["tex", "\\textbf{Theorem.}"],
    ["lean", "theorem main"],
  ];
  const kinds = tablet.page.locator("dialog .kinds").getByRole("button");
  expect(await kinds.count()).toBe(expected.length);
  for (const [index, [extension, mark]] of expected.entries()) {
    await tablet.tap(kinds.nth(index));
    await tablet.tap("Save…");
    const { name, buffer } = await tablet.download();
    expect([name, buffer.includes(mark ?? "")]).toEqual([`proof.${extension}`, true]);
  }
});

test("a search that would take long holds nothing up, and can be cancelled", async ({ newTablet }) => {
  const tablet = await newTablet();
  // It has no proof, and no finite countermodel.
  await tablet.start("∀x∃yRxy, ∀x∀y∀z((Rxy∧Ryz)→Rxz) ⊢ ∃xRxx");
  await tablet.tap("Hint");
  await tablet.line(1);
  await tablet.button(/^line 1,.*resource/).waitFor();
  await tablet.tap("Cancel");
  await tablet.tap("Home");
  await tablet.ownProof();
  await tablet.page.getByRole("textbox", { name: "Sequent" }).fill("p → q ⊢ q → p");
  await tablet.tap("Is it valid?");
  await tablet.page.getByText("It cannot be proved in NK").first().waitFor();
});
