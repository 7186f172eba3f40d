import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { User } from "./proving/user";
import { typeFromPaper, Writer } from "./proving/writer";
import { TARGET, test, waitFor, type Computer } from "./support";
import { openFile } from "./support/files";

async function inspect({ app }: User): Promise<void> {
  expect(await app.accessibilityFaults()).toEqual([]);
}

async function save(computer: Computer, { app }: User, button: string, name: string): Promise<Buffer> {
  await app.click(button);
  await computer.desktop.chooseFile(
    button === "Save" ? "Save the Set with Its Proofs" : "Save a File",
    computer.path(name),
  );
  return waitFor(name, () => readFileSync(computer.path(name)));
}

const exercise = (user: User, number: number) => user.tap(new RegExp(`^(Edit )?${number}\\.`), "li button");

async function addExercise(user: User, sequent: string): Promise<void> {
  await user.app.type("Sequent", sequent);
  await user.app.click("Add");
  await user.app.find("Add an exercise");
}

async function setTheWeek(computer: Computer): Promise<void> {
  const lecturer = await User.at(computer);
  const { app } = lecturer;
  await lecturer.forTeachers("Write an exercise set");
  await app.type("Title", "Week 3");
  await lecturer.tap("Add an exercise");
  await lecturer.tap("NJ");
  await lecturer.key("p", "∧", "q", "⊢", "q");
  await app.waitForText(/p ?∧ ?q ?⊢ ?q/, ".reading");
  await inspect(lecturer);
  await addExercise(lecturer, " & p");
  for (const sequent of ["|- p -> p", "q & r |- p", "p |- ~~p", "p |- p \\/ q"]) {
    await lecturer.tap("Add an exercise");
    if (sequent === "p |- ~~p") await lecturer.tap("The coach may help");
    await addExercise(lecturer, sequent);
  }

  await app.waitForText("Not valid", "li:nth-child(3)");
  await inspect(lecturer);
  await lecturer.tap("Hand out");
  await app.waitForText("no right answer: 3.");
  await lecturer.tap("Exercises");
  await exercise(lecturer, 3);
  await app.press("Backspace");
  await app.type("Sequent", "r");
  await app.click("Done");

  await lecturer.tap("Solve it (2)");
  await lecturer.move("→I");
  await lecturer.fromMenu("Title and caption");
  await app.type(/^Caption for/, "My own words.");
  await lecturer.tap("Close");
  await lecturer.isProved();
  await lecturer.tap("Exercises");
  await app.find("Your solution (2)");

  await lecturer.tap("Hand out");
  await app.waitForText("Every exercise can be done");
  const set = await save(computer, lecturer, "Save for students…", "week3.ndx");
  expect(set.toString()).toMatch(
    /^# Week 3\n\nsystem: NJ\n\[1\] p∧q⊢q ∧ p\n[^]*coach: off\n\[4\] p ⊢ ¬¬p\n\[5\] p ⊢ p ∨ q\n# for: students\n$/,
  );
  const words = (pdf: Buffer) => execFileSync("pdftotext", ["-", "-"], { input: pdf, encoding: "utf8" });
  const sheet = words(await save(computer, lecturer, "Exercise sheet as PDF…", "sheet.pdf"));
  expect([sheet.includes("Do not use the coach"), sheet.includes("Prem")]).toEqual([true, false]);
  expect(words(await save(computer, lecturer, "Solutions as PDF…", "solutions.pdf")).match(/Prem/g)).toHaveLength(4);
  const latex = String(await save(computer, lecturer, "Solutions as LaTeX…", "solutions.tex"));
  expect(latex).toMatch(/documentclass[^]*Week 3/);
  const zip = await save(computer, lecturer, "Solutions as Files…", "solutions.zip");
  expect(zip.toString("latin1")).toMatch(/exercises\.ndx[^]*5\.ndp[^]*5\.ndu/);
  expect(String(execFileSync("unzip", ["-p", computer.path("solutions.zip"), "2.ndu"]))).toContain("My own words.");
  await inspect(lecturer);
  await save(computer, lecturer, "Save", "own.zip");
  await lecturer.tap("Home");
  await app.storageWritten();
  await app.kill();
}

async function doTheWeek(computer: Computer): Promise<void> {
  let student = await User.at(computer);
  await openFile(computer, student.app, "week3.ndx");
  await student.app.waitForText("0 of 5 proved");
  await exercise(student, 1);
  await student.move("∧I");
  await student.use(1, "∧E");
  await student.fromMenu("Logic and allowed rules");
  await student.app.waitForText("This exercise is in NJ, so its rules cannot be changed.");
  await inspect(student);
  await student.tap("Close");
  await student.move("∧E");
  await student.tap(/^Next:/);
  await (await Writer.at(student, "Blanks")).blanks("→I", "p", "2-2");
  await student.tap(/^Next:/);
  const writer = await Writer.at(student, "I write");
  await student.line(1);
  await writer.write("∧E", [], "1, &E");
  await Writer.at(student, "App writes");
  await student.tap(/^Next:/);
  expect(await student.app.query("Hint")).toBeNull();
  await student.move("¬I");
  await student.fromMenu("Next exercise");
  await typeFromPaper(student, "p; Prem", "q \\/ p; 1, vI");
  await student.app.click("Use as my answer");
  await student.app.waitForText("This exercise is p ⊢ p ∨ q.");
  await inspect(student);
  await student.tap("Clear");
  await student.tap("Back");
  await typeFromPaper(student, "p; Prem", "p \\/ q; 1, vI");
  await student.app.click("Use as my answer");
  await student.isProved();

  // Listing recent work waits for the draft.
  await student.tap("Exercises");
  await student.tap("Home");
  await student.tap("Recent work");
  await student.tap(/^Week 3/, ".work");
  await student.app.find("Hand in…");
  await student.app.kill();
  student = await User.at(computer);
  await student.tap("Recent work");
  await student.tap(/^Week 3/, ".work");
  await student.app.waitForText("4 of 5 proved", "h2");
  await student.app.waitForText("Begun", "li:nth-child(4)");
  await student.tap("Hand in…");
  await student.app.type("Your full name", "Ada");
  await save(computer, student, "Put my name on it", "class/mine.zip");
  await student.app.waitForText("That one file has all your work.");
  await inspect(student);
  await student.app.kill();
}

/** Files that only look like answers. */
function cheat(computer: Computer): void {
  const ndp = (...args: string[]) => execFileSync(join(TARGET, "debug", "ndp"), args, { cwd: computer.path("class") });
  const prove = (file: string, sequent: string, ...moves: string[]) => {
    ndp("new", sequent, "-o", file);
    ndp("apply", file, ...moves);
  };
  prove("easier.ndp", "p ∧ q ⊢ q", "2 ∧E 1");
  prove("forbidden.ndp", "⊢ p → p", "1 ¬¬E", "2 magic");
  prove("axiom.ndp", "p ⊢ ¬¬p", "axiom Easy: ¬¬p", "2 same Easy");
  prove("edited.ndp", "p ∧ q ⊢ q ∧ p", "2 ∧I", "3 ∧E 1", "4 ∧E 1");
  const edited = computer.path("class", "edited.ndp");
  writeFileSync(edited, readFileSync(edited, "utf8").replaceAll('"∧E"', '"→E"'));
  writeFileSync(computer.path("class", "essay.txt"), "I had no time this week, sorry.\n");
  execFileSync("zip", ["-r", "../all.zip", "."], { cwd: computer.path("class") });
}

async function markTheWeek(computer: Computer): Promise<void> {
  const lecturer = await User.at(computer, { args: ["own.zip"], dark: true });
  const { app } = lecturer;
  await lecturer.tap("Lecturer’s view");
  await lecturer.tap("Mark");
  await app.click("Mark files or a zip…");
  await computer.desktop.chooseFile("Choose Files", computer.path("all.zip"));
  await app.waitForText("“essay.txt” was not marked.", "table");
  await app.find("Ada, 4: unfinished, 0 points");
  await inspect(lecturer);
  await lecturer.tap("axiom, 4: wrong, 0 points");
  await app.waitForText("Line 2: This line relies on axiom Easy");
  await lecturer.tap("forbidden, 2: wrong, 0 points");
  await lecturer.tap("More points");
  await inspect(lecturer);
  await lecturer.tap("Play 2 steps");
  await lecturer.press("End");
  await app.waitForText("¬¬E", "main");
  await lecturer.tap("Marks");
  await lecturer.tap("Export marks");
  const csv = (await save(computer, lecturer, "CSV…", "marks.csv")).toString().trim().split("\r\n");
  const totals = csv.slice(1).map((row) => `${row.split(",")[0]} ${row.split(",").at(-1)}`);
  expect(totals).toEqual(["Ada 4", "axiom 0", "easier 0", "edited 0", "essay 0", "forbidden 0.5"]);
}

test("a week of a course: the set is built, handed out, done, handed in and marked", async ({ computer }) => {
  mkdirSync(computer.path("class"));
  await setTheWeek(computer);
  await doTheWeek(computer);
  cheat(computer);
  await markTheWeek(computer);
});

test("a newcomer finishes the first proof by tapping what is ringed, after a wrong turn too", async ({ computer }) => {
  const user = await User.at(computer);
  await inspect(user);
  await user.tap("Begin");
  await user.tap("More");
  await user.move("Cut");
  await user.app.waitForText("Tap Cancel.");
  await user.tap("Cancel");
  for (let taps = 0; taps < 5; taps += 1) {
    if (taps === 2) await inspect(user);
    await user.tap(/./, "[data-guided]");
  }
  await user.isProved();
  await inspect(user);
  await user.tap("On to the course");
  await user.app.waitForText("Exercise 1.1", "main");
});

test("the course keeps its progress, and a demonstration leaves no draft", async ({ computer }) => {
  const user = await User.at(computer);
  const { app } = user;
  await user.tap("Demonstrations");
  await app.find(/^Proving “if”/);
  await inspect(user);
  await user.tap(/^Proving “if”/);
  await user.press("End");
  await user.tap("Demonstrations");
  await user.focusIsOn(/^Proving “if”/);
  await user.tap("Home");
  await app.find("Begin");

  await user.tap("List and hand in");
  await inspect(user);
  await user.tap(/^1\.2 /, "li button");
  await user.tap("Skip");
  await user.fromMenu("Finish it for me");
  await user.isProved();
  await user.tap("Home");
  await app.find("Exercise 1.2, proved");
  await inspect(user);
  await user.tap("List and hand in");
  await app.waitForText("Proved", "li:nth-child(2)");
});

test("a set that is opened a second time shows the work done on it", async ({ computer }) => {
  writeFileSync(computer.path("week.csv"), "name,sequent\nIdentity,p -> p\nSwap,p & q |- q & p\n");
  const user = await User.at(computer, { args: ["week.csv"] });
  await user.tap(/^Identity/);
  await user.move("→I");
  await openFile(computer, user.app, "week.csv");
  await user.app.waitForText("1 of 2 proved", "h2");

  writeFileSync(computer.path("later.csv"), "name,sequent\nFirst,p -> p\nSecond,p & q |- q & p\n");
  await openFile(computer, user.app, "later.csv");
  await user.app.click("Go on with that work");
  await user.app.waitForText("1 of 2 proved", "h2");
});
