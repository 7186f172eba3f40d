// The player, and the dialogs that pass work on, at every size.
import { test } from ".";
import { atEverySize } from "./layout";

test("the player fits every size", async ({ newTablet }) => {
  const tablet = await newTablet();
  await tablet.tap(/^Demonstrations/);
  await tablet.tap(/^When to use/);
  await tablet.page.keyboard.press("End");
  await atEverySize(tablet, "player", { proof: 0.55 });
  await tablet.fromMenu("Link and QR code…");
  await tablet.page.getByRole("img", { name: "QR code" }).waitFor();
  await atEverySize(tablet, "link");
});

test("Export and the save sheet fit every size", async ({ newTablet, site }) => {
  const tablet = await newTablet({ link: `${site.address}#sequent=p->q,q->r,r->s,s->t|-p->t` });
  await tablet.fromMenu("Export…");
  await tablet.tap("GIF");
  await atEverySize(tablet, "export");
  await tablet.tap("Beamer");
  await tablet.tap("Save…");
  await tablet.button("Download").waitFor();
  await atEverySize(tablet, "save");
  await tablet.download();
  await atEverySize(tablet, "exported");
});

test("Help and a failure fit every size", async ({ newTablet, site }) => {
  const tablet = await newTablet({ link: `${site.address}#demonstration=abc` });
  await tablet.page.getByRole("region", { name: "Problem" }).waitFor();
  await atEverySize(tablet, "failure");
  await tablet.page.keyboard.press("F1");
  await tablet.tap("Dismiss");
  await tablet.tap(tablet.page.getByText("With a keyboard"));
  await tablet.page.getByText("Start from the goal").scrollIntoViewIfNeeded();
  await atEverySize(tablet, "help");
});
