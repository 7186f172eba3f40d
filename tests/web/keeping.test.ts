// The web app loses no work: with no network, across an update, or with storage that fails.
import { expect } from "vitest";
import { DE_MORGAN, PAPERS_MOVES, PAPERS_NUMBERS, type Tablet, test } from ".";
import { FILES_MODULE, gzippedSize } from "./site";

const MIDWAY = "1 3 5 6 7 8 4 2";

async function midway(tablet: Tablet): Promise<Tablet> {
  await tablet.start(DE_MORGAN);
  await tablet.moves(...PAPERS_MOVES.slice(0, 2));
  await tablet.installed();
  return tablet;
}

test("the first load is at most 3 MB, gzipped, and is enough for a proof with a hint", async ({ newTablet }) => {
  expect(gzippedSize()).toBeLessThanOrEqual(3_000_000);
  const tablet = await midway(await newTablet());
  await tablet.tap("Hint");
  await tablet.button("Tell me more").waitFor();
  const fetched = await tablet.page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
  expect(fetched.filter((name) => FILES_MODULE.test(name))).toEqual([]);
});

test("a browser finds it installable", async ({ newTablet }) => {
  const { page } = await newTablet();
  const session = await page.context().newCDPSession(page);
  expect((await session.send("Page.getAppManifest")).errors).toEqual([]);
  const { installabilityErrors } = await session.send("Page.getInstallabilityErrors");
  // A test's browser is always a private one.
  expect(installabilityErrors.map(({ errorId }) => errorId).filter((id) => id !== "in-incognito")).toEqual([]);
});

test("with no network, a reload finds the app and the work, and the coach and exports run", async ({
  newTablet,
  site,
}) => {
  // Nor does it need the server to know what WebAssembly is.
  site.types[".wasm"] = undefined;
  const tablet = await midway(await newTablet());
  site.stop();
  await tablet.page.context().setOffline(true);
  await tablet.reload();
  await expect.poll(() => tablet.numbers()).toBe(MIDWAY);
  await tablet.fromMenu("Finish it for me");
  await expect.poll(() => tablet.status()).toMatch(/Proof complete/);
  await tablet.fromMenu("Export…");
  await tablet.tap("GIF");
  await tablet.tap("Save…");
  expect((await tablet.download()).buffer.subarray(0, 6).toString()).toBe("GIF89a");
});

test("an update is offered, and taken without losing work", async ({ newTablet, site }) => {
  const tablet = await midway(await newTablet());
  site.edit("index.html", "</title>", " 2</title>");
  site.edit("service-worker.js", /"version":"/, "$&2");
  await tablet.reload();
  await tablet.button("Update").waitFor();
  await tablet.moves(...PAPERS_MOVES.slice(2, 4));
  expect([await tablet.page.title(), await tablet.faults()]).toEqual(["Natural Deduction Planner", []]);

  await Promise.all([tablet.page.waitForEvent("load"), tablet.button("Update").tap()]);
  expect(await tablet.page.title()).toBe("Natural Deduction Planner 2");
  await tablet.moves(...PAPERS_MOVES.slice(4));
  expect(await tablet.numbers()).toBe(PAPERS_NUMBERS);
  expect(await tablet.page.evaluate(() => caches.keys())).toHaveLength(1);
});

test("when storage is full the user is told, and can still take the work away", async ({ newTablet, site }) => {
  const tablet = await newTablet({ link: "about:blank" });
  const session = await tablet.page.context().newCDPSession(tablet.page);
  const origin = new URL(site.address).origin;
  await session.send("Storage.overrideQuotaForOrigin", { origin, quotaSize: 1 });
  await tablet.page.goto(site.address);
  await tablet.start(DE_MORGAN);
  await tablet.move("¬I");
  await tablet.page.getByRole("alert").getByText("Not saved: The app could not keep a draft").waitFor();
  await tablet.tap("Home");
  await tablet.page.getByText("Some work could not be stored.").first().waitFor();
  await tablet.tap("Recent work");
  await tablet.page.getByText(/storage is full. Open this work and save it now/).waitFor();
  expect(await tablet.faults()).toEqual([]);
  await tablet.tap("Close");
  const [question] = await Promise.all([
    tablet.page.waitForEvent("dialog"),
    tablet.page.evaluate(() => void setTimeout(() => location.reload())),
  ]);
  expect(question.type()).toBe("beforeunload");
  await question.dismiss();
  await tablet.tap("Continue");
  await tablet.fromFileMenu("Save");
  expect(String((await tablet.download()).buffer)).toContain("2 ¬I");

  await session.send("Storage.overrideQuotaForOrigin", { origin });
  await tablet.moves("1 ∨E");
  await expect.poll(() => tablet.status()).toMatch(/kept as a draft/);
  await tablet.reload();
  await expect.poll(() => tablet.numbers()).toBe(MIDWAY);
});

test("a download is no proof of saving, so forgetting still asks", async ({ newTablet }) => {
  const tablet = await midway(await newTablet());
  await tablet.fromFileMenu("Save");
  await tablet.download();
  await expect.poll(() => tablet.status()).toContain("Downloaded as proof.ndp");
  await tablet.tap("Home");
  await tablet.tap("Recent work");
  await tablet.tap(/^Forget/);
  await tablet.page.getByText("cannot tell whether “proof.ndp” reached your files").waitFor();
  await tablet.tap("Forget it");
  await expect.poll(() => tablet.button(/^Forget/).count()).toBe(0);
});

test("an exercise's link, opened again, shows her work on it", async ({ newTablet, site }) => {
  const link = `${site.address}#sequent=${encodeURIComponent(DE_MORGAN)}&system=NJ`;
  const tablet = await newTablet({ link });
  await tablet.moves(...PAPERS_MOVES.slice(0, 2));
  await tablet.stored();
  await tablet.page.goto("about:blank");
  await tablet.page.goto(link);
  await expect.poll(() => tablet.numbers()).toBe(MIDWAY);
});

test("a user's own system is kept, and passed on as a file", async ({ newTablet }) => {
  const tutor = await newTablet();
  await tutor.start("p ⊢ p", "NJ");
  await tutor.fromMenu("Logic and allowed rules");
  await tutor.tap(tutor.page.getByRole("switch").first());
  await tutor.tap(/^Your systems/);
  await tutor.page.getByRole("textbox", { name: /^Keep these/ }).fill("Week 1");
  await tutor.tap("Keep");
  await tutor.reload();
  await tutor.fromMenu("Logic and allowed rules");
  await tutor.tap(/^Your systems/);
  await tutor.tap(/^Share/);
  const student = await newTablet();
  await student.ownProof();
  await student.tap(/^Logic /);
  await student.open(await tutor.download(), "Add a system from a file");
  await student.button("Logic Week 1").waitFor();
});

test("after a fault in the backend, the work goes on from its last step", async ({ newTablet }) => {
  const tablet = await midway(await newTablet());
  // No input is known to make the backend trap, so one call into it is made to.
  const worker = tablet.page.workers().find((each) => each.url().includes("session.worker"));
  await worker?.evaluate(() => {
    const encode = Object.getOwnPropertyDescriptor(TextEncoder.prototype, "encode") ?? {};
    TextEncoder.prototype.encode = () => {
      Object.defineProperty(TextEncoder.prototype, "encode", encode);
      throw new WebAssembly.RuntimeError("unreachable");
    };
  });
  await tablet.line(5);
  await tablet.page.getByText("because of a fault in the app").first().waitFor();
  await tablet.moves(...PAPERS_MOVES.slice(2));
  expect(await tablet.numbers()).toBe(PAPERS_NUMBERS);
  await tablet.tap("Home");
  expect(await tablet.recent()).toHaveLength(1);
});
