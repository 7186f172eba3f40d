import type { Editor, Screen } from "./api";
import { objectionTo } from "./text";

/** What a screen reader is told when one screen gives way to another. */
export function narration(screen: Screen, before: Screen | null): string {
  if (screen.type !== "editor" && screen.type !== "player") return "";
  const parts =
    screen.type === "player"
      ? [
          `Step ${screen.frame} of ${screen.lastFrame}.`,
          screen.caption.spoken,
          screen.progress.status === "complete" && "The proof is complete.",
        ]
      : ofEditor(screen, before?.type === "editor" ? before : null);
  return parts.filter(Boolean).join(" ");
}

function ofEditor(editor: Editor, before: Editor | null): (string | false | undefined)[] {
  const { said, sheet, goal, resource, question, prompt, offers } = editor;
  if (editor.progress.status === "complete") {
    return said ? [said.spoken, objectionTo(editor)?.spoken ?? "The proof is complete."] : [];
  }
  if (question) return [question.prompt.spoken];
  if (editor.level === "words" && said)
    return [said.spoken, editor.calculation ? "Tap a part to rewrite." : "Choose the next sentence."];
  const row = (id: number | null) => sheet.rows.find((each) => each.id === id)?.spoken ?? "";
  const [isNewGoal, isNewResource] = [goal !== before?.goal, resource !== before?.resource];
  const moves = offers.filter((offer) => !offer.secondary && offer.off.length === 0).map(({ name }) => name.spoken);
  return [
    said?.spoken,
    isNewGoal && goal !== null && `Now prove ${row(goal)}.`,
    isNewResource && resource !== null && `Using ${row(resource)}.`,
    (isNewGoal || isNewResource) && editor.level !== "words" && moves.length > 0 && `Moves: ${moves.join(", ")}.`,
    prompt?.spoken,
  ];
}
