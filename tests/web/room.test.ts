// A tutorial, on pages that are not a secure context.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { request } from "node:http";
import { createServer } from "node:https";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import type { Route } from "playwright-core";
import { expect, onTestFinished } from "vitest";
import { outlastDoubleTap } from "../support/double-tap";
import { PHONE } from "./layout";
import { unzipped } from "./office";
import { joinAs, NDP, takeTheTrap, test } from "./room";
import { Tablet } from "./tablet";

const MARKUP = "<img src=x onerror=alert(1)>";

const tile = (tutor: Tablet, name: string) =>
  tutor.page.getByRole("list", { name: "Students" }).getByRole("button").filter({ hasText: name });
const sees = (tablet: Tablet, text: string | RegExp) => tablet.page.getByText(text).first().waitFor();
const tileSays = (tutor: Tablet, name: string, text: string | RegExp) =>
  tile(tutor, name).filter({ hasText: text }).waitFor();
const rows = (tablet: Tablet, within = "body") => expect.poll(() => tablet.page.locator(`${within} .row`).count());

async function proveTheFirst(student: Tablet): Promise<void> {
  await student.tap(/^1\./);
  await student.moves("1 ∧E");
  await sees(student, "Every line has been checked");
}

test("a tutor and three students: join, dead end, help, project, follow, no network, a crash, close, mark", async ({
  host,
  visit,
}) => {
  await host.start();
  const tutor = await visit(host.board);
  await sees(tutor, "The room is open");
  expect(tutor.page.url()).not.toContain("#");

  // Joining.
  const ada = await joinAs(await visit(host.join), "Ada");
  const lacks = () => ["serviceWorker", "locks", "mediaDevices", "clipboard", "share"].filter((it) => it in navigator);
  expect([await ada.page.evaluate(() => isSecureContext), await ada.page.evaluate(lacks)]).toEqual([false, []]);
  const bo = await visit(host.join.slice(0, -6), { viewport: PHONE });
  await sees(bo, "Your tutor sees your work as you do it");
  await bo.page.getByLabel("The room’s code").fill("AAA 111");
  await bo.button("Join").tap();
  await sees(bo, "That is not this room’s code");
  await bo.page.getByLabel("The room’s code").fill(host.join.slice(-6).toLowerCase());
  await joinAs(bo, MARKUP);
  const third = await joinAs(await visit(host.join), "");
  const students = [ada, bo, third];
  await tileSays(tutor, "Student 3", "Not begun");

  // Everyone is sent to an exercise, and two go into a dead end.
  await tutor.tap("Send everyone to…");
  await tutor.tap(/^Exercise 3/);
  for (const student of students)
    await student.page.getByRole("heading", { name: student === bo ? "Ex. 3" : "Exercise 3" }).waitFor();
  for (const student of [ada, bo]) await takeTheTrap(student);
  await tileSays(tutor, MARKUP, "Dead end");
  await bo.tap("Undo");
  await sees(tutor, "2 of 3 took ∨I too early in exercise 3");
  await sees(tutor, "1 still in the dead end, 1 went back");

  // Help, and watching live.
  await third.tap("Ask the tutor for help");
  await tileSays(tutor, "Student 3", "Asks for help");
  const next = tutor.page.getByRole("region", { name: "Visit next" }).getByRole("button");
  expect(await next.allInnerTexts()).toEqual([expect.stringContaining("Student 3"), expect.stringContaining("Ada")]);
  await tutor.tap(next.first());
  await third.moves("1 ∨E");
  await rows(tutor).toBe(6);
  await tutor.tap("Helped");
  await sees(third, "Your tutor sees this work");

  // The projector, playing back, following, and taking over on a copy.
  await tutor.fromMenu("Other screens…");
  const projector = await visit(`http://${await tutor.page.getByText("#projector=").innerText()}`);
  await tutor.tap(tutor.page.getByRole("dialog").getByRole("button", { name: "Close" }));
  await sees(projector, host.join.slice(-6));
  await tutor.tap("Show it, without names");
  await sees(projector, "After this step the proof cannot be finished");
  for (const screen of [tutor, projector]) expect(await screen.page.content()).not.toContain("Ada");
  await tutor.tap("All follow");
  await rows(bo, "dialog").toBe(3);
  await tutor.tap("Previous step");
  await rows(bo, "dialog").toBe(2);
  await tutor.tap("Take over");
  await tutor.moves("1 ∨E");
  await rows(projector).toBe(6);
  for (const student of students) await rows(student, "dialog").toBe(6);
  await tutor.tap("Projector");
  await sees(projector, host.join.slice(-6));
  for (const student of students) await student.page.getByRole("dialog").waitFor({ state: "detached" });
  await rows(ada).toBe(3);
  await tutor.page.goBack();

  // Of two boards, the last to project has the projector.
  const lectern = await visit(host.board);
  const isProjecting = (board: Tablet) => expect.poll(() => board.button("Projector").getAttribute("aria-pressed"));
  await lectern.tap("Show it, without names");
  await rows(projector).toBe(3);
  await tutor.tap("Show it, without names");
  await isProjecting(lectern).toBe("false");
  await isProjecting(tutor).toBe("true");
  await lectern.page.close();
  await tutor.tap("Board");
  await tutor.tap("Stop showing it");

  // With no network she goes on, has hints, takes her work away, and catches up.
  await ada.page.context().setOffline(true);
  await sees(ada, "No connection");
  await ada.tap("Exercises");
  await ada.tap(/^2\./);
  await ada.tap("Hint");
  await ada.button("Tell me more").waitFor();
  await ada.tap("Exercises");
  await proveTheFirst(ada);
  await ada.tap("Exercises");
  expect([...unzipped((await ada.handIn(null)).buffer).keys()]).toEqual(expect.arrayContaining(["1.ndp", "3.ndp"]));
  await ada.tap("Ask the tutor for help");
  await tile(tutor, "Ada").getByLabel("0 of 4 done").waitFor();
  await ada.page.context().setOffline(false);
  await tile(tutor, "Ada").getByLabel("1 of 4 done").waitFor();
  await tileSays(tutor, "Ada", "Asks for help");

  // The host is killed, and started again.
  const addresses = [host.join, host.board];
  ada.page.on("dialog", (dialog) => void dialog.accept());
  await host.process?.stop("SIGKILL");
  await sees(tutor, "The room cannot be reached");
  await bo.tap("Exercises");
  await proveTheFirst(bo);
  // Her page can be opened again meanwhile, from the browser's cache.
  await ada.page.goto("about:blank");
  await ada.page.goto(host.join);
  await sees(ada, "No connection");
  await sees(ada, "1 of 4 done");
  await host.start();
  expect([host.join, host.board]).toEqual(addresses);
  await tile(tutor, MARKUP).getByLabel("1 of 4 done").waitFor();
  await tileSays(tutor, "Ada", "Asks for help");
  await sees(tutor, "2 of 3 took ∨I too early");
  await third.page.reload();
  await sees(third, "Student 3");
  await rows(third).toBe(6);

  // The host alone has the answers to a symbolisation.
  await third.tap("Exercises");
  await third.tap(/^4\./);
  await third.page.getByRole("textbox").fill("Ax(Dx -> Bx)");
  await third.tap("Check");
  await sees(third, "Not right yet");
  await third.page.getByRole("textbox").fill("Ax(Bx -> Dx)");
  await third.tap("Check");
  await third.page.getByText("Right", { exact: true }).waitFor();
  await tile(tutor, "Student 3").getByLabel("1 of 4 done").waitFor();

  // Closing, and marking.
  await tutor.tap("Close the room…");
  await tutor.tap("Close and mark");
  await sees(tutor, "3 students · 4 points");
  await sees(ada, "The room has closed, and your tutor has your work.");
  await sees(projector, "The room has closed.");
  await expect.poll(() => host.process?.hasEnded).toBe(true);
  await tutor.tap(/^Ada, .*3.*Dead end/i);
  await sees(tutor, "∨I, at step 1, led to a dead end");
  await ada.tap("Save a file…");
  expect(String(unzipped((await ada.download()).buffer).get(".student.json"))).toContain("Ada");
  const marks = execFileSync(NDP, ["marks", "set.ndx", "kept", "--json"], { cwd: host.folder, encoding: "utf8" });
  expect(JSON.parse(marks)).toHaveProperty(["students", 2, "exercises", "4", "flags"], ["coach"]);
  expect(JSON.parse(marks)).toMatchObject({
    students: [MARKUP, "Ada", "Student 3"].map((name) => ({ name, total: 1 })),
  });
});

test("a second tab is the same student, lost storage is made good, and the next student starts afresh", async ({
  host,
  visit,
}) => {
  await host.start();
  const tutor = await visit(host.board);
  const ada = await joinAs(await visit(host.join), "Ada");
  const second = new Tablet(await ada.page.context().newPage());
  await second.page.goto(host.join);
  await proveTheFirst(second);
  await sees(ada, "1 of 4 done");
  await tile(tutor, "Ada").getByLabel("1 of 4 done").waitFor();
  await second.page.close();

  await ada.page.goto(`${host.join}/nothing.txt`);
  const devtools = await ada.page.context().newCDPSession(ada.page);
  await devtools.send("Storage.clearDataForOrigin", { origin: new URL(host.join).origin, storageTypes: "indexeddb" });
  await ada.page.goto(host.join);
  await sees(ada, "1 of 4 done");

  await ada.tap("Leave the room…");
  await ada.button("Leave").tap();
  await joinAs(ada, "Bo");
  await sees(ada, "0 of 4 done");
  await tile(tutor, "Bo").getByLabel("0 of 4 done").waitFor();
  expect(await tile(tutor, "Ada").count()).toBe(0);

  const stranger = await visit(host.board.slice(0, -1));
  await sees(stranger, "This is not the address of this room’s board");
  expect(await stranger.page.content()).not.toContain("Everyone");
  await tutor.tap("Close the room…");
  await tutor.tap("Close and mark");
  await sees(tutor, "2 students");
});

test("behind an HTTPS proxy, in a folder of its site", async ({ host, visit }) => {
  const [key, cert] = ["key.pem", "cert.pem"].map((name) => join(host.folder, name)) as [string, string];
  const making = "req -x509 -newkey rsa:2048 -nodes -subj /CN=tutorial.test".split(" ");
  execFileSync("openssl", [...making, "-keyout", key, "-out", cert], { stdio: "ignore" });
  await host.start();
  const { port } = new URL(host.join);
  await host.process?.stop("SIGTERM");
  const proxy = createServer({ key: readFileSync(key), cert: readFileSync(cert) }, (asked, answer) => {
    const [path, { method, headers }] = [asked.url?.replace(/^\/logic\/room/, ""), asked];
    const passed = request({ host: "127.0.0.1", port, path, method, headers }, (reply) =>
      reply.pipe(answer.writeHead(reply.statusCode ?? 502, reply.headers)),
    );
    asked.pipe(passed.on("error", () => answer.destroy()));
  });
  await new Promise<void>((listening) => proxy.listen(0, "127.0.0.1", listening));
  onTestFinished(() => void proxy.close());
  await host.start("--proxy", `https://tutorial.test:${(proxy.address() as AddressInfo).port}/logic/room`);

  const tutor = await visit(host.board, { ignoreHTTPSErrors: true });
  await sees(tutor, host.join);
  const ada = await joinAs(await visit(host.join, { ignoreHTTPSErrors: true }), "Ada");
  await proveTheFirst(ada);
  await tile(tutor, "Ada").getByLabel("1 of 4 done").waitFor();
  // One would go on serving this room's page to the next room.
  expect(await ada.page.evaluate(async () => (await navigator.serviceWorker.getRegistrations()).length)).toBe(0);
});

test("a slow verdict does not bring its screen back, and another room at the address is not hers", async ({
  host,
  visit,
}) => {
  await host.start();
  const ada = await joinAs(await visit(host.join), "Ada");
  await ada.tap(/^4\./);
  await ada.page.getByRole("textbox").fill("Ax(Bx -> Dx)");
  const held = new Promise<Route>((hold) => void ada.page.route("**/api/check", hold));
  await ada.button("Check").tap();
  const check = await held;
  await ada.button("Exercises").tap();
  await ada.button(/^1\./).waitFor();
  await check.continue();
  await ada.answered();
  expect(await ada.page.getByRole("textbox").count()).toBe(0);

  await host.process?.stop("SIGKILL");
  await proveTheFirst(ada);
  await host.start("--keep", "other", "--listen", `127.0.0.1:${new URL(host.join).port}`);
  await sees(ada, "Another room is open at this address");
  await host.process?.stop("SIGKILL");
  await host.start();
  await tile(await visit(host.board), "Ada")
    .getByLabel("2 of 4 done")
    .waitFor();
});

test("a double tap sends nobody anywhere, and a half-written step waits while she is sent elsewhere", async ({
  host,
  visit,
}) => {
  host.set = `writing: self\np ∧ q ⊢ q ∧ p\n${"p ⊢ p ∨ q\n".repeat(15)}`;
  await host.start();
  const [tutor, ada] = [await visit(host.board, { viewport: PHONE }), await joinAs(await visit(host.join), "Ada")];
  await ada.tap(/^1\./);
  await ada.tap(/∧I|and introduction/i);
  const formula = ada.page.getByRole("textbox").first();
  await formula.fill("q");

  await tutor.tap("Menu");
  await tutor.button("Send everyone to…").evaluate(outlastDoubleTap);
  for (let taps = 0; taps < 2; taps++) await tutor.page.touchscreen.tap(63, 79);
  await tutor.tap(/^Exercise 2 /);
  await ada.page.getByRole("heading", { name: /^Exercise 2/ }).waitFor();
  expect(JSON.parse(readFileSync(join(host.folder, "kept/.room/room.json"), "utf8"))).toHaveProperty(
    "sent_to.number",
    1,
  );
  await ada.fromMenu("Previous exercise");
  expect(await formula.inputValue()).toBe("q");
});
