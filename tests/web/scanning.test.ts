// The app takes an exercise from a QR code or a pasted link. Chromium's fake camera shows it a picture of a real code.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { prepareZXingModule, writeBarcode } from "zxing-wasm/writer";
import { ROOT } from "../support";
import { DE_MORGAN, PAPERS_MOVES, PAPERS_NUMBERS, type Tablet, test } from ".";
import { QR_READER } from "./site";

const FAKE_CAMERA = "--use-fake-device-for-media-stream";
const PHONE = { width: 360, height: 740 };

/** The options for a tablet whose camera sees the code that this one shows. */
async function facing(tutor: Tablet) {
  const folder = mkdtempSync(join(tmpdir(), "ndp-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, "camera.mjpeg");
  await tutor.page.getByRole("img", { name: "QR code" }).waitFor();
  await tutor.page.screenshot({ path, type: "jpeg" });
  return { flags: [FAKE_CAMERA, `--use-file-for-fake-video-capture=${path}`], permissions: ["camera"] };
}

async function scan(tablet: Tablet): Promise<void> {
  await tablet.tap("Scan a code");
  await tablet.tap("Scan a QR code");
}

/** From now on, the page notes each stream that it is given. The function counts those that are still on. */
async function watchCamera({ page }: Tablet): Promise<() => Promise<number>> {
  const streams = await page.evaluateHandle(() => {
    const [given, ask] = [[] as MediaStream[], navigator.mediaDevices.getUserMedia.bind(navigator.mediaDevices)];
    navigator.mediaDevices.getUserMedia = (wanted) => ask(wanted).then((stream) => (given.push(stream), stream));
    return given;
  });
  return () => streams.evaluate((given) => given.filter((stream) => stream.active).length);
}

const complaint = (tablet: Tablet) => tablet.page.getByRole("dialog").getByRole("alert").innerText();

test("with no network, a scanned code opens its demonstration, and the camera goes off", async ({
  newTablet,
  site,
}) => {
  const tutor = await newTablet();
  await tutor.start(DE_MORGAN, "NJ");
  await tutor.moves(...PAPERS_MOVES);
  await tutor.fromFileMenu("Link and QR code…");
  await tutor.tap("Demonstration");
  await expect.poll(() => tutor.page.getByRole("textbox", { name: "Link" }).inputValue()).toContain("#demonstration=");

  const student = await newTablet(await facing(tutor));
  await student.installed();
  const fetched = await student.page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
  expect(fetched.filter((name) => QR_READER.test(name))).toEqual([]);
  site.stop();
  await student.page.context().setOffline(true);
  const camerasOn = await watchCamera(student);
  await scan(student);
  await student.button("Take over").waitFor();
  await student.page.keyboard.press("End");
  await expect.poll(() => student.numbers()).toBe(PAPERS_NUMBERS);
  expect(await camerasOn()).toBe(0);
});

test("a code that is not the planner's is named as such, and Back turns the camera off", async ({ newTablet }) => {
  const wasm = readFileSync(join(ROOT, "node_modules/zxing-wasm/dist/writer/zxing_writer.wasm"));
  prepareZXingModule({ overrides: { wasmBinary: new Uint8Array(wasm).buffer } });
  const { svg } = await writeBarcode("https://canteen.example/menu#lunch", { format: "QRCode", scale: 12 });
  const poster = await newTablet({ link: "about:blank" });
  await poster.page.setContent(`<div role="img" aria-label="QR code">${svg}</div>`);

  const student = await newTablet({ ...(await facing(poster)), viewport: PHONE });
  const camerasOn = await watchCamera(student);
  await scan(student);
  expect(await complaint(student)).toContain("That code is not one of the planner’s");
  expect([await camerasOn(), await student.faults()]).toEqual([1, []]);
  await student.page.goBack();
  await expect.poll(camerasOn).toBe(0);
});

test.for([
  { cause: "No camera was found", flags: [`${FAKE_CAMERA}=device-count=0`], permissions: ["camera"] },
  { cause: "not allowed to use the camera", flags: [FAKE_CAMERA, "--deny-permission-prompts"], permissions: [] },
])("the user is told: $cause", async ({ cause, ...options }, { newTablet }) => {
  const tablet = await newTablet(options);
  await scan(tablet);
  expect(await complaint(tablet)).toContain(cause);
  expect(await tablet.button("Scan a QR code").count()).toBe(1);
});

test("a pasted link opens its exercise, whoever serves it, and a bad one names the cause", async ({ newTablet }) => {
  const tablet = await newTablet();
  await tablet.tap("Scan a code");
  const paste = async (link: string) => {
    await tablet.page.getByRole("textbox", { name: "Or paste a link" }).fill(link);
    await tablet.tap("Open");
  };
  await paste("https://logic.example/planner/");
  expect(await complaint(tablet)).toContain("That link holds no exercise");
  await paste("https://logic.example/planner/#demonstration=abc");
  await expect.poll(() => complaint(tablet)).toContain("cut short or changed");
  await paste(" https://logic.example/planner/#sequent=|- p -> p&system=NJ ");
  await tablet.move("→I");
  expect(await tablet.status()).toContain("Proof complete");
});
