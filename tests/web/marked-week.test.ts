// A week that is marked, with all six kinds of exercise.
import { expect } from "vitest";
import { type Tablet, test } from ".";
import { PHONE } from "./layout";
import { converted, type Files, unzipped, zipped } from "./office";

type File = Awaited<ReturnType<Tablet["download"]>>;

async function build(lecturer: Tablet): Promise<File> {
  const field = (name: string) => lecturer.page.getByRole("textbox", { name, exact: true });
  await lecturer.fromHome("Write an exercise set");
  await field("Title").fill("Week 4");
  await field("What students read first").fill("Answer every question.");
  const exercises: [kind: string, fields: Record<string, string>][] = [
    ["Prove", { Sequent: "p v q |- q v p", Points: "3" }],
    ["Decide", { Sequent: "A -> B |- B -> A", Points: "1" }],
    ["Refute", { Sequent: "AyEx Rxy |- ExAy Rxy" }],
    ["Satisfy", { Formulas: "Ex Fx, Ex ~Fx" }],
    ["Truth table", { "Formula or sequent": "~A" }],
    ["Symbolise", { Sentence: "Only dogs bark.", Key: "D(x): x is a dog; B(x): x barks", Answer: "Ax(Bx -> Dx)" }],
  ];
  for (const [kind, fields] of exercises) {
    await lecturer.tap("Add an exercise");
    await lecturer.tap(kind);
    for (const [name, text] of Object.entries(fields)) await field(name).fill(text);
    if (kind === "Prove") await lecturer.tap(lecturer.page.getByRole("switch", { name: "Magic may be used" }));
    await lecturer.tap("Add");
  }
  await lecturer.page.getByLabel("Due").fill("2099-03-19T17:00");
  await lecturer.tap("Hand out");
  await lecturer.page.getByText("Every exercise can be done").waitFor();
  await lecturer.tap("Save for students…");
  return lecturer.download();
}

const inModel = (student: Tablet, heading: string, face: string) =>
  student.tap(student.page.getByRole("group", { name: heading }).getByRole("button", { name: face }));

async function takeTheTrap(student: Tablet): Promise<void> {
  await student.tap(/^1\./);
  await student.move("∨I");
  await student.tap(student.page.locator(".question .choice").first());
}

async function answerAll(student: Tablet): Promise<void> {
  await takeTheTrap(student);
  await student.tap("Exercises");
  await student.tap(/^2\./);
  await student.tap(/^It is not valid/);
  await inModel(student, "B is", "True");
  await student.tap("Next: Exercise 3");
  await student.tap("More objects");
  await inModel(student, "R has arrows from 0 to", "0");
  await student.page
    .getByText(/must be true, but it is false\. That is because/)
    .first()
    .waitFor();
  await student.reload();
  await inModel(student, "R has arrows from 1 to", "1");
  await student.tap("Next: Exercise 4");
  await student.tap("More objects");
  await inModel(student, "F is true of", "1");
  await student.tap("Next: Exercise 5");
  for (const row of [1, 2]) await student.tap(new RegExp(`^Row ${row},`));
  await student.tap("Show me where");
  await student.tap(/^Row 1,/);
  await student.tap("Next: Exercise 6");
  await student.key(
    "∀x(D(x)→B(x))".replace(/[A-Z]/g, (letter) => String.fromCodePoint(0x1d434 + letter.charCodeAt(0) - 65)),
  );
  await student.tap("Check");
  await student.page
    .getByText(/Thing 1 is a dog\. Then the English is true/)
    .first()
    .waitFor();
  // She presses Enter before the field has put symbols for what she typed.
  await student.page.getByRole("textbox", { name: "Your formula" }).evaluate((field: HTMLTextAreaElement) => {
    field.value = "~Ex(Bx & ~Dx)";
    field.dispatchEvent(new InputEvent("input", { bubbles: true }));
    field.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter", bubbles: true }));
  });
  await student.answered();
  await student.page.getByText("Right", { exact: true }).waitFor();
  await student.tap("Exercises");
  await student.page.getByText("5 of 6 done").waitFor();
}

/** Each platform's zip of the two hand-ins, and of a typed answer by a third student. */
function layouts(ada: File, bo: File): Files[] {
  const typed = "<p>[2]<br>A: false<br>B:&nbsp;true</p>";
  const page = `<!DOCTYPE html><html><head><title>Week 4: Cy</title></head><body>${typed}</body></html>`;
  const receipt = (who: string, text: string) =>
    `Name: ${who}\n\nSubmission Field:\n${text}\n\nComments:\nNone.\n\nFiles:\n`;
  const stamp = "attempt_2027-03-19-16-05-09";
  return [
    {
      [`Ada Byron_1_assignsubmission_file/${ada.name}`]: ada.buffer,
      [`Bo_2_assignsubmission_file/${bo.name}`]: bo.buffer,
      "Cy_3_assignsubmission_onlinetext/onlinetext.html": page,
    },
    { [`byronada_11_801_${ada.name}`]: ada.buffer, [`bo_LATE_12_802_${bo.name}`]: bo.buffer, "cy_13_text.html": page },
    {
      [`Week 4_ab_${stamp}_${ada.name}`]: ada.buffer,
      [`Week 4_ab_${stamp}.txt`]: receipt("Ada Byron (ab)", "There is no text."),
      [`Week 4_bo_${stamp}_${bo.name}`]: bo.buffer,
      [`Week 4_cy_${stamp}.txt`]: receipt("Cy (cy)", typed),
    },
    {
      [`21-9 - Ada Byron - Mar 19, 2027 405 PM/${ada.name}`]: ada.buffer,
      [`22-9 - Bo - Mar 19, 2027 405 PM/${bo.name}`]: bo.buffer,
      "23-9 - Cy - Mar 19, 2027 405 PM/answers.html": page,
      "index.html": "<html></html>",
    },
  ];
}

test("a week is built, handed out, answered on a phone by two students, marked and sent back", async ({
  newTablet,
}) => {
  const lecturer = await newTablet();
  const set = await build(lecturer);
  expect(String(set.buffer)).not.toMatch(/answer:|B\(x\) →/);

  const phone = await newTablet({ viewport: PHONE });
  await phone.open(set);
  await phone.page.getByText("Due 19 March 2099, 17:00").waitFor();
  await phone.tap("Menu");
  expect(await phone.button("Lecturer’s view").count()).toBe(0);
  await phone.page.keyboard.press("Escape");
  await answerAll(phone);
  const ada = await phone.handIn("Ada Byron");
  expect([ada.name, (await phone.handIn(null)).name]).toEqual(["Ada Byron - Week 4.zip", ada.name]);
  await phone.tap("Home");
  await phone.fromHome("Next student…");
  await phone.tap("Clear");
  await phone.tap("Continue");
  await phone.page.getByText("0 of 6 done").waitFor();
  await takeTheTrap(phone);
  await phone.tap("Exercises");
  const bo = await phone.handIn("Bo");

  await lecturer.tap("Mark");
  const totals = async () => (await lecturer.page.locator("tbody .total").allInnerTexts()).join(" ");
  for (const [batch, files] of layouts(ada, bo).entries()) {
    if (batch > 0) await lecturer.tap("Add work");
    await lecturer.open(
      { name: "all.zip", buffer: zipped(files) },
      batch > 0 ? "Files or a zip…" : "Mark files or a zip…",
    );
    await expect.poll(totals).toBe(
      ["5 ", "0 ", "1 "]
        .map((total) => total.repeat(batch + 1))
        .join("")
        .trim(),
    );
  }
  await lecturer.tap("Dead end 8");
  await lecturer.tap("Bo, 1: dead end, 0 points");
  await lecturer.page.getByText("∨I, at step 1, led to a dead end.").waitFor();
  await lecturer.tap("More points");
  await lecturer.page.getByLabel("Comment").fill("=Cases <b>first</b>.");
  await lecturer.tap(lecturer.page.getByRole("switch", { name: "Also give it to the 7 others with this mistake" }));
  await lecturer.tap("All work");
  await lecturer.reload();
  await expect.poll(totals).toBe("6 6 6 6 1 1 1 1 1 1 1 1");
  await expect.poll(() => lecturer.page.getByLabel("Comment").inputValue()).toBe("=Cases <b>first</b>.");

  await lecturer.tap("Export marks");
  await lecturer.tap("Excel…");
  const rows = String(converted((await lecturer.download()).buffer, "csv"))
    .trim()
    .split("\n");
  expect(rows.map((row) => row.split(",").at(-1)).join(" ")).toBe(`Total ${await totals()}`);
  expect(rows[1]).toMatch(/^Ada Byron,ab,"Coach: 5, 6\.",1,1,1,1,1,1,6$/);
  const worksheet = "Identifier,Full name,Grade,Maximum grade,Feedback comments\nParticipant 2,Bo,,8.00,\n";
  await lecturer.open({ name: "grades.csv", buffer: Buffer.from(worksheet) }, "Choose the platform’s file…");
  await lecturer.tap("Save it filled in…");
  expect(String((await lecturer.download()).buffer)).toContain(
    "Bo,1.00,8.00,<p>1: =Cases &lt;b&gt;first&lt;/b&gt;.</p>",
  );
  await lecturer.tap("Feedback reports…");
  const report = unzipped((await lecturer.download()).buffer).get("Bo_2_assignsubmission_file_/report.html");
  expect(String(report)).toContain("Your lecturer says: =Cases &lt;b&gt;first&lt;/b&gt;.");
  await lecturer.tap(lecturer.page.getByRole("dialog").getByRole("button", { name: "Close" }));

  await lecturer.tap("Save");
  const colleague = await newTablet();
  await colleague.open(await lecturer.download());
  await colleague.tap("Lecturer’s view");
  await colleague.tap("Mark");
  await colleague.button("Bo, 1: dead end, 1 point").first().waitFor();
});

test("a set is opened from a spreadsheet that LibreOffice has saved", async ({ newTablet }) => {
  const table =
    'name,kind,sequent,points,due\na,decide,"p → q, q ⊢ p",2.5,2099-03-19 17:00\n7,,p ⊢ p,1,2099-03-19 17:00\n';
  const tablet = await newTablet();
  await tablet.open({ name: "week.xlsx", buffer: converted(table, "xlsx") });
  await tablet.page.getByText("Due 19 March 2099, 17:00").waitFor();
  expect(await tablet.button(/^a Prove it, or give a countermodel\. .*2\.5 points/).count()).toBe(1);
  expect(await tablet.button(/^7\. /).count()).toBe(1);
});
