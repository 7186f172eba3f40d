import { test } from "..";
import { gzippedSize } from "../site";
import { installProbe, ms, percentile, type Probe, slow, SLOWED } from "./probe";

declare const probe: Probe;

const LAUNCHES = 7;

test("ready from the cache", async ({ newTablet, site }) => {
  const tablet = await newTablet({ before: installProbe });
  await tablet.installed();
  site.stop();
  const launch = async (rate: number) => {
    const page = await tablet.page.context().newPage();
    await slow(page, rate);
    await page.goto(site.address);
    const times = await page.evaluate(async () => ({ ready: await probe.ready, inWorker: probe.inWorker }));
    await page.close();
    return times;
  };
  const medians = async (rate: number) => {
    const launches = [];
    while (launches.length < LAUNCHES) launches.push(await launch(rate));
    return {
      ready: percentile(
        0.5,
        launches.map(({ ready }) => ready),
      ),
      inWorker: percentile(
        0.5,
        launches.map(({ inWorker }) => inWorker),
      ),
    };
  };
  const [plain, slowed] = [await medians(1), await medians(SLOWED)];
  console.log(`Ready, as the median of ${LAUNCHES} launches with no network:
  unslowed: ${ms(plain.ready)}
  slowed ${SLOWED} times: ${ms(slowed.ready)}; ${ms(slowed.ready + (SLOWED - 1) * plain.inWorker)} were the backend's worker slowed too
The first load, gzipped: ${gzippedSize()} bytes`);
});
