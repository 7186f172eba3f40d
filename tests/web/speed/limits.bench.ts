import { test } from "..";
import { longProof, onDisk, OVERSIZED } from "../../support/limits";
import { ms, percentile, slow, SLOWED } from "./probe";

test("refusing a file that is past a limit", async ({ newTablet }) => {
  const tablet = await newTablet();
  const times = [];
  for (const file of OVERSIZED) {
    const [name, path] = [file.name, await onDisk(file)];
    const [chooser] = await Promise.all([tablet.page.waitForEvent("filechooser"), tablet.tap("Open a file")]);
    const start = performance.now();
    await chooser.setFiles(path);
    await tablet.page.waitForFunction((text) => document.querySelector(".failure")?.textContent.includes(text), name);
    times.push(`${name}: ${ms(performance.now() - start)}`);
  }
  console.log(times.join("\n"));
});

/** Runs in the page. Scrolls half a row at each frame, and gives the time from each frame to the next. */
async function scrollUp(frames: number): Promise<number[]> {
  const nextFrame = () => new Promise<number>((resolve) => requestAnimationFrame(resolve));
  const [proof, gaps] = [document.querySelector("[aria-label=Proof]"), [] as number[]];
  for (let last = await nextFrame(); gaps.length < frames;) {
    proof?.scrollBy(0, -26);
    const now = await nextFrame();
    gaps.push(now - last);
    last = now;
  }
  return gaps;
}

test.for([500, 5000])("scrolling through %i lines", async (lines, { newTablet }) => {
  const tablet = await newTablet({ reducedMotion: "no-preference" });
  await tablet.open({ name: "long.txt", buffer: Buffer.from(longProof(lines)) });
  await tablet.button(/current goal/).waitFor();
  await tablet.page.waitForTimeout(1000);
  for (const rate of [1, SLOWED]) {
    await slow(tablet.page, rate);
    const gaps = await tablet.page.evaluate(scrollUp, 300);
    const perSecond = (1000 * gaps.length) / gaps.reduce((sum, gap) => sum + gap);
    console.log(
      `${lines} lines, slowed ${rate} times: ${perSecond.toFixed(0)} frames a second, 95% within ${ms(percentile(0.95, gaps))}`,
    );
  }
});
