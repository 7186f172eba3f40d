import { test } from ".";
import { atEverySize, PHONE } from "./layout";

const EDITING = { proof: 0.55 };

test("the editor fits every size, from the first move to the last", async ({ newTablet }) => {
  const student = await newTablet({ viewport: PHONE });
  await student.start("p ∨ q, p → r, q → s ⊢ r ∨ s");
  await student.moves("1 ∨E", "2 →E", "∨I");
  await atEverySize(student, "goal", EDITING);
  await student.line(5);
  await atEverySize(student, "refusal", EDITING);
  await student.tap("Hint");
  await student.tap("Tell me more");
  await atEverySize(student, "hint", EDITING);
  await student.tap("Close the hint");
  await student.line(3);
  await atEverySize(student, "resource", EDITING);
  await student.tap("More");
  await atEverySize(student, "more", EDITING);
  await student.move("Cut");
  await atEverySize(student, "cut", { proof: 0.35 });
  await student.tap("Cancel");
  await student.move("∨I");
  await atEverySize(student, "question", EDITING);
  await student.tap(student.page.locator(".question .choice").first());
  await student.fromMenu("Am I in a dead end?");
  await student.button("Why?").waitFor();
  await atEverySize(student, "dead-end", EDITING);
  await student.tap("Why?");
  await atEverySize(student, "countermodel");
  await student.tap("Close");
  await student.tap(/^Go back/);
  await student.moves("3 →E", "∨I");
  await atEverySize(student, "proved", EDITING);
  await student.tap(/^All steps/);
  await atEverySize(student, "all-steps");
  await student.tap("Close");
  await student.tap("Menu");
  await atEverySize(student, "menu");
  await student.tap("Open or save…");
  await atEverySize(student, "files");
});

test("long formulas, deep subproofs and rewriting fit every size", async ({ newTablet }) => {
  const student = await newTablet({ viewport: PHONE });
  await student.start("a = b, F(a) ∨ G(a), s, t, u ⊢ (p → (q → r)) → ((p → q) → (p → (H(a, a) ∧ (r ↔ r))))");
  await student.moves("→I", "→I", "→I", "2 ∨E", "∧I");
  await atEverySize(student, "deep", EDITING);
  await student.moves("1 =E");
  await atEverySize(student, "rewriting", EDITING);
});
