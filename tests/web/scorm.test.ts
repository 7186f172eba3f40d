// A SCORM package in a frame, under scorm-again as the learning platform.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Locator, Page } from "playwright-core";
import { expect } from "vitest";
import { type Tablet, test } from ".";
import { ROOT } from "../support";
import { outlastDoubleTap } from "../support/double-tap";
import { unzipped } from "./office";
import type { Site } from "./site";

const SET =
  "# Practice\ncoach: off\npoints: 3\n⊢ p → (q → q)\npoints: 1\nkey: R: it rains\nsymbolise: It does not rain.\nanswer: ¬R\n";

const PLATFORM = `<!doctype html><title>Platform</title><link rel="icon" href="data:,"><script src="scorm12.js"></script>
<script>
  window.API = new Scorm12API({ logLevel: 5 });
  API.loadFromJSON(JSON.parse(new URLSearchParams(location.search).get("cmi")));
</script>
<iframe title="Exercises" src="content/index.html" width="900" height="700"></iframe>`;

interface Cmi {
  suspend_data: string;
  core: { score: { raw: string }; lesson_status: string; exit: string };
}

/** Has the app make the package, and puts that on the site as Moodle would. */
async function upload(lecturer: Tablet, site: Site): Promise<void> {
  await lecturer.open({ name: "week.ndx", buffer: Buffer.from(SET) });
  await lecturer.tap("Lecturer’s view");
  await lecturer.tap("Hand out");
  await lecturer.tap("SCORM package…");
  const files = unzipped((await lecturer.download()).buffer);
  const listed = [...String(files.get("imsmanifest.xml")).matchAll(/<file href="(.*?)"/g)].map(([, name]) => name);
  expect([...listed, "imsmanifest.xml"].sort()).toEqual([...files.keys()].sort());
  for (const [name, content] of files) site.files.set(`content/${name}`, content);
  site.files.set("platform.html", Buffer.from(PLATFORM));
  site.files.set("scorm12.js", readFileSync(join(ROOT, "node_modules/scorm-again/dist/scorm12.js")));
  delete site.types[".wasm"];
}

function inFrame(page: Page, site: Site) {
  const frame = page.frameLocator("iframe");
  const kept = () =>
    page.evaluate(() => JSON.parse(JSON.stringify((window as unknown as { API: { cmi: Cmi } }).API.cmi)) as Cmi);
  return {
    frame,
    kept,
    score: async () => (await kept()).core.score.raw,
    visit: (cmi: object) => page.goto(`${site.address}platform.html?cmi=${encodeURIComponent(JSON.stringify(cmi))}`),
    tap: async (name: string | RegExp | Locator) => {
      const button = (
        typeof name === "string" || name instanceof RegExp ? frame.getByRole("button", { name }) : name
      ).first();
      await button.evaluate(outlastDoubleTap);
      await button.click();
    },
  };
}

test("the score arrives, her work resumes, and the next student sees none of it", async ({ newTablet, site }) => {
  await upload(await newTablet(), site);
  const { page } = await newTablet({ link: "about:blank", isMobile: false });
  const { frame, kept, score, visit, tap } = inFrame(page, site);

  await visit({ core: { student_id: "ada" } });
  await tap(/^2\./);
  await frame.getByRole("textbox", { name: "Your formula" }).fill("~~~R");
  await tap("Check");
  await frame.getByText("You will hear whether it is right when it is marked.").first().waitFor();
  await expect.poll(score).toBe("25");
  const afterFormula = (await kept()).suspend_data;
  await tap("Next: Exercise 1");
  await tap(frame.locator(".offer", { hasText: "→I" }));
  await expect.poll(async () => (await kept()).suspend_data).not.toBe(afterFormula);
  const hers = await kept();
  expect(hers.core).toMatchObject({ lesson_status: "incomplete", exit: "suspend" });

  await visit({ core: { student_id: "bo" } });
  await frame.getByText("0 of 2 done").waitFor();
  expect(await frame.getByRole("button", { name: /Home|Lecturer’s view/ }).count()).toBe(0);

  await visit({ core: { student_id: "ada", score: hers.core.score }, suspend_data: hers.suspend_data });
  await frame.getByText("1 of 2 done").waitFor();
  await tap(/^1\./);
  await tap(frame.locator(".offer", { hasText: "→I" }));
  await expect.poll(score).toBe("100");
  expect((await kept()).core.lesson_status).toBe("completed");

  const left = await page.evaluate(async () => [
    localStorage.length + sessionStorage.length,
    await indexedDB.databases(),
    await caches.keys(),
    await navigator.serviceWorker.getRegistrations(),
  ]);
  expect(left).toEqual([0, [], [], []]);
});

test("work that will not fit is offered as a file, from which she goes on", async ({ newTablet, site }) => {
  await upload(await newTablet(), site);
  const { page } = await newTablet({ link: "about:blank", isMobile: false });
  const { frame, kept, visit, tap } = inFrame(page, site);
  page.on("dialog", (dialog) => void dialog.accept());
  const long = Array.from({ length: 2_500 }, (_, at) => (at * at * 7919) % 9973).join(" ");

  await visit({ core: { student_id: "ada" } });
  await tap(/^2\./);
  await frame.getByRole("textbox", { name: "Your formula" }).fill(long);
  await frame.getByText("no room for your work on 2.").waitFor();
  expect((await kept()).suspend_data.length).toBeLessThanOrEqual(4096);
  await tap("Save a file…");
  const [download] = await Promise.all([page.waitForEvent("download"), tap("Download")]);

  await visit({ core: { student_id: "ada" } });
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), tap("Go on from a file…")]);
  await chooser.setFiles(await download.path());
  await tap(/^2\..*Begun/);
  await expect.poll(() => frame.getByRole("textbox", { name: "Your formula" }).inputValue()).toBe(long);
});
