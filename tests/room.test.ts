// A tutorial room, hosted by the real window.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { expect, onTestFinished } from "vitest";
import { User } from "./proving/user";
import { type App, test } from "./support";
import { DIALOGS } from "./support/files";
import { joinAs, SET, takeTheTrap, visitors } from "./web/room";

/** The ports at which the app's own process listens. */
function listening({ driver: { process } }: App): number[] {
  const pid = readFileSync(`/proc/${process.pid}/task/${process.pid}/children`, "utf8").trim();
  const own = readdirSync(`/proc/${pid}/fd`).flatMap((file) => /^ino:\s*(\d+)/m.exec(info(pid, file))?.[1] ?? []);
  const sockets = readFileSync(`/proc/${pid}/net/tcp`, "utf8")
    .split("\n")
    .map((line) => line.trim().split(/\s+/));
  // WebDriver itself has the app listen on loopback.
  const isRoom = (fields: string[]) =>
    fields[3] === "0A" && fields[1]?.startsWith("00000000") && own.includes(fields[9] ?? "");
  return sockets.filter(isRoom).map((fields) => parseInt(fields[1]?.split(":")[1] ?? "", 16));
}

function info(pid: string, file: string): string {
  try {
    return readFileSync(`/proc/${pid}/fdinfo/${file}`, "utf8");
  } catch {
    // It has been closed meanwhile.
    return "";
  }
}

test("the window opens a room, has it back after a crash, and closes it into the gradebook", async ({ computer }) => {
  const complaints: string[] = [];
  const [visit, browser] = await visitors(complaints);
  onTestFinished(() => browser.close());
  writeFileSync(computer.path("week 2.ndx"), SET);
  const user = await User.at(computer);
  expect(listening(user.app)).toEqual([]);
  await user.forTeachers("Open a room");
  await user.app.click("Open the set’s file…");
  await computer.desktop.chooseFile(DIALOGS.open, computer.path("week 2.ndx"));
  const address = await user.app.waitForText(/:\d+\/[A-Z]{3}\d{3}$/, ".address");
  expect(listening(user.app)).toEqual([Number(new URL(`http://${address}`).port)]);

  const ada = await joinAs(await visit(`http://${address}`), "Ada");
  await ada.tap(/^3\./);
  await takeTheTrap(ada);
  await user.app.waitForText("1 of 1 took ∨I too early in exercise 3");
  expect(await user.app.accessibilityFaults()).toEqual([]);
  await user.app.click("Show it, without names");
  await user.app.click("All follow");
  await ada.page.getByText("After this step the proof cannot be finished").first().waitFor();
  await user.app.click("Projector");
  await ada.button("My work").waitFor({ state: "detached" });

  await user.app.kill();
  await ada.tap("Exercises");
  await ada.tap(/^1\./);
  await ada.moves("1 ∧E");
  const app = await computer.launch();
  await app.waitForText("The room for “Tutorial 2: Or” was not closed.");
  expect(listening(app)).toEqual([]);
  await app.click("Open it again");
  await app.waitForText(address, ".address");
  await app.waitForText(/Ada Exercise 1 Done/, "li");

  await app.click("Close the room…");
  await app.click("Close and mark");
  await app.waitForText("1 student · 4 points");
  await ada.page.getByText("The room has closed, and your tutor has your work.").waitFor();
  expect(listening(app)).toEqual([]);
  expect(readdirSync(computer.data("rooms", "room"))).toEqual([".room", "01 Ada.zip"]);
  expect(complaints).toEqual([]);
});
