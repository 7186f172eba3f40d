// Which of Share and Download a browser is offered. Chromium on Linux has no share sheet, so these tests stand in for it.
import { expect } from "vitest";
import { DE_MORGAN, type Tablet, test } from ".";

/** Its `canShare` says yes to every file. The sheet puts the file in the page's title, and refuses one named "no". */
function shareSheet(): void {
  const share = async ({ files: [file] = [] }: ShareData) => {
    if (file?.name.startsWith("no.")) throw new DOMException("", "NotAllowedError");
    document.title = `${file?.name} ${await file?.text()}`;
  };
  Object.assign(navigator, { canShare: () => true, share });
}

/** Makes the page see what Safari would show it, in a tab or from the Home Screen. */
function asSafari({ page }: Tablet, standalone: boolean): Promise<void> {
  return page.evaluate((standalone) => {
    Reflect.deleteProperty(Navigator.prototype, "userAgentData");
    Object.assign(navigator, { standalone });
  }, standalone);
}

const sheet = ({ page }: Tablet) => page.getByRole("dialog", { name: "Save a file" });

async function offers(tablet: Tablet): Promise<string[]> {
  await sheet(tablet).waitFor();
  return sheet(tablet).locator(".buttons").getByRole("button").allInnerTexts();
}

test("Chrome is offered Share only for the kinds of file that it will share", async ({ newTablet }) => {
  const tablet = await newTablet({ before: shareSheet });
  await tablet.start(DE_MORGAN);
  await tablet.fromFileMenu("Save");
  expect(await offers(tablet)).toEqual(["Cancel", "Download"]);
  await tablet.download();

  await tablet.fromMenu("Export…");
  const kinds = tablet.page.locator("dialog .kinds").getByRole("button");
  await tablet.tap(kinds.last());
  await tablet.tap("Save…");
  expect(await offers(tablet)).toEqual(["Cancel", "Download"]);
  expect((await tablet.download()).name).toMatch(/\.lean$/);
  await tablet.page.getByText("Sent to your downloads.").waitFor();
  await tablet.tap("PDF");
  await tablet.tap("Save…");
  expect(await offers(tablet)).toEqual(["Cancel", "Share…", "Download"]);
  await tablet.tap("Share…");
  await tablet.page.getByText("Shared.").waitFor();
});

test("Safari is offered both, and shares the file under the name that was typed", async ({ newTablet }) => {
  const tablet = await newTablet({ before: shareSheet });
  await asSafari(tablet, false);
  await tablet.start(DE_MORGAN);
  await tablet.fromFileMenu("Save");
  expect(await offers(tablet)).toEqual(["Cancel", "Share…", "Download"]);
  await tablet.page.getByRole("textbox", { name: "Name" }).fill("week 1/2.NDP");
  await tablet.tap("Share…");
  await expect.poll(() => tablet.status()).toContain("week 1 2.ndp");
  expect(await tablet.page.title()).toMatch(/^week 1 2\.ndp .*natural-deduction-planner proof/);
});

test("on an iPad's Home Screen a file is only ever shared, and one that is refused is not saved", async ({
  newTablet,
}) => {
  const tablet = await newTablet({ before: shareSheet });
  await asSafari(tablet, true);
  await tablet.start(DE_MORGAN);
  await tablet.fromFileMenu("Save");
  expect([await offers(tablet), await tablet.faults()]).toEqual([["Cancel", "Share…"], []]);
  const name = tablet.page.getByRole("textbox", { name: "Name" });
  await name.fill("no");
  await tablet.tap("Share…");
  expect(await sheet(tablet).getByRole("alert").innerText()).toContain("so it is not saved");
  expect(await tablet.status()).not.toContain("no.ndp");

  await name.fill("mine");
  await name.press("Enter");
  await expect.poll(() => tablet.page.title()).toMatch(/^mine\.ndp /);
});
