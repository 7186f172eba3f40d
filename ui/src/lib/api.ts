// Generated from crates/ndp/src/api. Do not edit.

/**
 * A link that carries an exercise or a demonstration.
 */
export type Link = { url: string,
/**
 * Null if the link is too long for one.
 */
code: QrCode | null, };

export type QrCode = {
/**
 * How many modules it has along a side, without the quiet zone.
 */
size: number,
/**
 * The dark modules, as the data of an SVG path.
 */
path: string, };

/**
 * Unless it says otherwise, a request is answered with the screen, or refused.
 */
export type Request = { "type": "view" } | { "type": "catalog" } | { "type": "preview", field: Field, text: string, caret: number, } | { "type": "new", sequent: string, system: string, } | { "type": "link", address: string, demonstration: boolean, } | { "type": "course" } | { "type": "lesson", lesson: Lesson, } | { "type": "newSet" } | { "type": "inSet", request: SetRequest, } | { "type": "close" } | { "type": "resize", width: number, } | { "type": "foresee", request: Request, } | { "type": "tap", row: number, } | { "type": "choose", offer: string, } | { "type": "answer", text: string, } | { "type": "rewrite", rewriting: number, occurrences: Array<number>, } | { "type": "cancel" } | { "type": "undo" } | { "type": "redo" } | { "type": "jump", step: number, } | { "type": "setLevel", level: Level, } | { "type": "nameRule", rule: string, } | { "type": "showRules" } | { "type": "writeStep", step: WrittenStep, } | { "type": "showAnswer", step: WrittenStep, } | { "type": "checkPaper", lines: Array<PaperLine>, system: string, } | { "type": "openPaper", lines: Array<PaperLine>, system: string, } | { "type": "cutPaper", text: string, } | { "type": "setRules", rules: Array<string>, on: boolean, } | { "type": "setSystem", name: string, } | { "type": "addAxiom", name: string, formula: string, } | { "type": "removeAxiom", name: string, } | { "type": "showAxioms", all: boolean, } | { "type": "nameSystem", name: string, } | { "type": "forgetSystem", name: string, } | { "type": "setSettings", settings: Settings, } | { "type": "setTitle", title: string, } | { "type": "setCaption", step: number, caption: string, } | { "type": "setPlaysAbandoned", on: boolean, } | { "type": "play" } | { "type": "seek", frame: number, } | { "type": "takeOver" } | { "type": "stopPlaying" } | { "type": "home" } | { "type": "ruleLesson", id: string, } | { "type": "ruleCards", all: boolean, } | { "type": "textbooks" } | { "type": "setTextbook", name: string | null, } | { "type": "declareSystem", draft: SystemDraft,
/**
 * Whether it takes the place of hers of the same name.
 */
replaces: boolean, } | { "type": "lemmas" } | { "type": "keepLemma", name: string, } | { "type": "forgetLemma", name: string, } | { "type": "unfold", row: number, width: number, } | { "type": "takeOverCopy" } | { "type": "notePaste" } | { "type": "gradebook" } | { "type": "openCell", student: string, exercise: number, width: number, } | { "type": "packageProgress" } | { "type": "english" } | { "type": "tree", width: number, } | { "type": "declareTheory", draft: TheoryDraft,
/**
 * Whether it takes the place of hers of the same name.
 */
replaces: boolean, } | { "type": "workForRoom", exercise: number | null, } | { "type": "proofForRoom" } | { "type": "noteCoach" };

/**
 * What a text is typed for.
 */
export type Field = { "type": "sequent", system: string, } | { "type": "answer" } | { "type": "axiom" } | { "type": "line" } | { "type": "exercise" } | { "type": "formulas" };

export type Reply = { "type": "screen", screen: Screen, } | { "type": "catalog", catalog: Catalog, } | { "type": "course", course: Course, } | { "type": "preview", preview: Preview, } | { "type": "link", link: Link, } | { "type": "correction", correction: Correction, } | { "type": "answer", step: WrittenStep, outline: Outline, } | { "type": "paper", paper: PaperCheck, } | { "type": "lines", lines: Array<PaperLine>, } | { "type": "refused",
/**
 * Why, and what to try.
 */
message: Text,
/**
 * The row that it concerns.
 */
row: number | null, } | { "type": "home", home: Home, } | { "type": "ruleLesson", lesson: RuleLesson, } | { "type": "ruleCards", cards: Array<RuleCard>, } | { "type": "textbooks", textbooks: Array<TextbookEntry>, chosen: string | null, } | { "type": "lemmas", lemmas: Array<LemmaEntry>, } | { "type": "unfolded", unfolded: Unfolded, } | { "type": "gradebook", grid: Grid, } | { "type": "cell", cell: OpenCell, } | { "type": "packageProgress", progress: PackageProgress, } | { "type": "english", english: English, } | { "type": "tree", tree: Tree, } | { "type": "workForRoom", work: Array<ExerciseWork>, } | { "type": "proofForRoom", shown: ShownProof | null, };

/**
 * Why something could not be done. Nothing has changed.
 */
export type Problem = { message: string,
/**
 * The place in the text that was given, as `[from, to]` in characters.
 */
span?: [number, number],
/**
 * What to try.
 */
hints: Array<string>, };

/**
 * A document's settings. All are off unless chosen, and none changes what a line says. Files have them under
 * these names.
 */
export type Settings = {
/**
 * ~ & ⊃ ≡ for ¬ ∧ → ↔.
 */
aucklandSymbols: boolean,
/**
 * `(p ∧ q)` for `p ∧ q`.
 */
outerBrackets: boolean,
/**
 * `Fx` for `F(x)`.
 */
sideBySide: boolean,
/**
 * `a ≠ b` for `¬(a = b)`.
 */
notEqual: boolean,
/**
 * `2` for `S(S(0))`.
 */
numerals: boolean,
/**
 * Shows lines numbered down the page, not in the order in which they were made.
 */
topToBottom: boolean,
/**
 * ∧I and ◇I make their second goal first.
 */
reverseIntroductions: boolean,
/**
 * ∀I, ∃E, □I and ◇E ask for their parameter.
 */
manualParameters: boolean,
/**
 * A step with no caption of its own has the sentences that it adds to the English.
 */
englishCaptions?: boolean, };

export type Screen = { "type": "start" } | { "type": "editor" } & Editor | { "type": "player" } & Player | { "type": "set" } & SetView | { "type": "answer" } & AnswerScreen;

/**
 * What the start screen offers.
 */
export type Catalog = {
/**
 * The presets, then the user's own.
 */
systems: Array<SystemEntry>,
/**
 * The built-in theories.
 */
theories: Array<SystemEntry>, };

export type SystemEntry = { name: string,
/**
 * "Intuitionistic logic".
 */
description: string,
/**
 * One of the user's systems.
 */
own: boolean,
/**
 * It has a textbook's notation and layout. The one that is chosen on Home comes first.
 */
textbook: boolean,
/**
 * It has signs of its own.
 */
theory: boolean,
/**
 * For one of the user's theories, unless its file says more than the form can show.
 */
draft: TheoryDraft | null, keypad: Keypad,
/**
 * A sequent to try.
 */
example: Choice | null, };

/**
 * Keys in groups. The interface adds its own for the caret and for deleting.
 */
export type Keypad = { symbols: Array<Key>,
/**
 * The letters most wanted. Any other letter or digit can be inserted as it is.
 */
letters: Array<Key>, };

export type Key = {
/**
 * In the bundled font.
 */
face: string, insert: string, spoken: string, };

/**
 * How typed text is read.
 */
export type Preview = {
/**
 * The text with `->` and the like turned into symbols. Places count its code points.
 */
text: string, caret: number,
/**
 * The reading, typeset; none while there is a mistake or nothing is typed.
 */
reading: Text | null, mistake: Mark | null, warnings: Array<Mark>,
/**
 * Where the text can be read in several ways: each, with the whole text that says it.
 */
readings: Array<Choice>, };

export type Mark = { from: number, to: number,
/**
 * What is wrong there, and what to try.
 */
message: string, };

export type Editor = { heading: Heading,
/**
 * What may surprise its author in how the file or the link was read.
 */
warnings: Array<string>, exercise: OpenExercise | null, guide: Guide | null, sheet: Sheet, goal: number | null, resource: number | null,
/**
 * The moves for this goal and resource.
 */
offers: Array<Offer>,
/**
 * The planner's own forward moves, which belong under More.
 */
forwardOffers: Array<Offer>,
/**
 * The title of the textbook that it is in.
 */
textbook: string | null,
/**
 * While the goal is the open link of a chain of equalities.
 */
calculation: Calculation | null,
/**
 * What to do next, while no offer says it.
 */
prompt: Text | null, question: Question | null, level: Level,
/**
 * In place of the offers, while the student writes the steps and a goal is left.
 */
writing: Writing | null,
/**
 * What this request did, to show briefly and to announce.
 */
said: Text | null, progress: Progress,
/**
 * Why a finished proof is not one in the rules that are switched on.
 */
objection: Text | null, timeline: Array<TimelineEntry>,
/**
 * The current step's id, and its caption.
 */
step: number, caption: Caption, branch: Branch, playsAbandoned: boolean, canUndo: boolean, canRedo: boolean, palette: Palette,
/**
 * How many axioms no line cites, and whether they are showing.
 */
unusedAxioms: number, showsAllAxioms: boolean, settings: Settings, keypad: Keypad, };

export type Heading = {
/**
 * Empty if it has none.
 */
title: string, sequent: Text, };

/**
 * The steps of the current branch, as an export counts them.
 */
export type Branch = {
/**
 * How many lead up to what is showing.
 */
made: number, length: number,
/**
 * The abandoned branch that is showing instead, if any.
 */
abandoned: AbandonedBranch | null, };

export type Caption = { text: Text,
/**
 * What the author wrote; empty if `text` is the default.
 */
own: string, };

export type Progress = { status: ProofStatus, goals: number, flaws: number,
/**
 * The weakest systems that have all that is used so far.
 */
weakest: Array<string>, };

export type ProofStatus = "open" | "complete" | "flawed";

export type Offer = {
/**
 * For `choose`.
 */
key: string,
/**
 * "∨E", "Cut", "Magic".
 */
name: Text, kind: MoveKind,
/**
 * What it will do: "Aim for q".
 */
phrase: Text,
/**
 * The keys of the rules that it needs and that are switched off. `setRules` switches them on.
 */
off: Array<string>,
/**
 * Belongs under "More".
 */
secondary: boolean,
/**
 * It works from the resource, and not from the goal alone.
 */
usesResource: boolean, };

export type MoveKind = "automatic" | "choice";

/**
 * What a move needs to know.
 */
export type Question = { prompt: Text,
/**
 * The likely answers.
 */
choices: Array<Choice>,
/**
 * If another answer can be typed, what it is: "a term", "a formula".
 */
typed: string | null,
/**
 * If occurrences are to be tapped, the ways to rewrite.
 */
rewritings: Array<Rewriting>,
/**
 * It is answered by tapping a line of the proof.
 */
wantsLine: boolean,
/**
 * If the choices change different parts of a line: that line, so that the part can be tapped.
 */
parts: Array<PartPiece>, };

export type Choice = { label: Text, answer: string, };

/**
 * A line, cut up at the occurrences that one direction of an identity can rewrite.
 */
export type Rewriting = {
/**
 * "Put b for a".
 */
label: Text,
/**
 * What a tapped occurrence turns into, typeset.
 */
replacement: string, pieces: Array<Piece>, };

export type Piece = {
/**
 * In the bundled font.
 */
text: string,
/**
 * Its index, if it is an occurrence.
 */
occurrence: number | null, };

/**
 * A step of the current branch.
 */
export type TimelineEntry = { mark: TimelineStep,
/**
 * The abandoned branches that leave after it, each with its steps and those of its own branches, parents first.
 */
abandoned: Array<Array<TimelineStep>>, };

export type TimelineStep = {
/**
 * For `jump`.
 */
step: number,
/**
 * The step before it. The start has none.
 */
parent: number | null,
/**
 * How many steps lead up to it; 0 for the start.
 */
count: number,
/**
 * "Start", "∨E", "¬¬E on".
 */
name: string, spoken: string, };

export type Palette = {
/**
 * The preset or user's system that has exactly these rules and axioms.
 */
system: string | null, groups: Array<PaletteGroup>,
/**
 * The user's own axioms.
 */
axioms: Array<AxiomEntry>, };

export type PaletteGroup = {
/**
 * "Connectives and quantifiers", "Modal".
 */
title: string,
/**
 * A row for each operator.
 */
rows: Array<PaletteRow>,
/**
 * Switches that are neither introductions nor eliminations.
 */
others: Array<Switch>, };

export type PaletteRow = { introduction: Switch | null, elimination: Switch | null, };

export type Switch = {
/**
 * For `setRules`.
 */
rule: string, name: string, spoken: string, on: boolean, };

export type AxiomEntry = { name: string, formula: Text, cited: boolean, };

export type Player = { heading: Heading,
/**
 * What may surprise its author in how the file or the link was read.
 */
warnings: Array<string>,
/**
 * Whether there is an editor to go back to. A demonstration has none.
 */
editable: boolean,
/**
 * Whether it is a student's proof, with the marks to go back to.
 */
marked: boolean,
/**
 * From 0, the bare sequent, to `lastFrame`.
 */
frame: number, lastFrame: number, branch: Branch, playsAbandoned: boolean,
/**
 * The proof before this step, to show first with the goal, the resource and the rule.
 */
before: Sheet | null, sheet: Sheet, goal: number | null, resource: number | null,
/**
 * "∨E", "Cut", "Back".
 */
rule: Text | null, kind: MoveKind | null, caption: Text, progress: Progress,
/**
 * The most room that any frame takes, in em, so that the size of type can stay fixed.
 */
fullWidth: number, fullHeight: number, };

/**
 * Words with logic in them.
 */
export type Text = { spans: Array<Span>,
/**
 * The same for a screen reader, with symbols as words.
 */
spoken: string, };

export type Span = { text: string,
/**
 * Set in the bundled font. Italics and spacing are already in the characters.
 */
math: boolean, };

/**
 * A proof, laid out for the bundled font. Lengths are in em, from the top left.
 */
export type Sheet = { width: number, height: number,
/**
 * Where a row's highlight starts, just right of the brackets.
 */
rowLeft: number,
/**
 * Numbers end here.
 */
numberRight: number, formulaLeft: number, reasonLeft: number,
/**
 * From one line of a broken formula to the next. A row's lines are centred in its height.
 */
lineHeight: number,
/**
 * The size of justifications, as a share of the size of formulas.
 */
reasonScale: number, rows: Array<SheetRow>, gaps: Array<SheetGap>, brackets: Array<SheetBracket>,
/**
 * It is in a textbook's layout, whose lines stand between the numbers and the formulas.
 */
inBook: boolean, };

export type SheetRow = {
/**
 * Stays with the row for good.
 */
id: number, y: number, height: number,
/**
 * "3.", an axiom's name, or nothing.
 */
number: string,
/**
 * With its label; more than one line only where it is too long.
 */
formula: Array<string>, reason: string,
/**
 * A justification that is only an abbreviation, spelt out for a beginner: "Premise". Otherwise empty.
 */
spelt: string,
/**
 * "line 6, depth 2, goal, contradiction".
 */
spoken: string,
/**
 * For a screen reader: which subproofs or boxes open and close here. Empty if none does.
 */
scope: string,
/**
 * The goal may use it as a resource.
 */
usable: boolean,
/**
 * Not justified yet.
 */
open: boolean,
/**
 * Out of the goal's scope.
 */
faded: boolean,
/**
 * Made by the step being shown.
 */
new: boolean,
/**
 * It is by a derived rule or a lemma, so it can be unfolded.
 */
derived: boolean,
/**
 * What the kernel finds wrong with it.
 */
flaw: Text | null, };

/**
 * The room above an open line, marked ⋮ in the formula column.
 */
export type SheetGap = {
/**
 * The row under it.
 */
row: number, y: number, height: number, };

/**
 * The line round a subproof or a box: from (`topRight`, `top`) left to `x`, down to `bottom`, right to `bottomRight`.
 */
export type SheetBracket = {
/**
 * Its first row.
 */
row: number, x: number, top: number, bottom: number, topRight: number, bottomRight: number, };

/**
 * What an export is written as. In JSON and on the command line, its name is the variant's in small letters.
 */
export type Format = "txt" | "svg" | "png" | "pdf" | "gif" | "tex" | "standalone" | "beamer" | "html" | "ndp" | "ndu" | "fitch" | "md" | "lean";

/**
 * How to export. A format takes no notice of what does not concern it.
 */
export type ExportOptions = { format: Format,
/**
 * After this many steps of the current branch. Without it, a picture shows the current step, and a demonstration
 * plays to the end.
 */
step?: number,
/**
 * The id of a step, whose branch then counts as the current one.
 */
branch?: number,
/**
 * Of a PNG or a GIF, in pixels. It overrides `scale`.
 */
width?: number,
/**
 * Of a PNG or a GIF. At 1, type is 24 pixels high.
 */
scale?: number,
/**
 * An SVG or a PNG has no background.
 */
transparent?: boolean,
/**
 * A GIF's canvas is 16:9, for slides.
 */
wide?: boolean,
/**
 * Of a GIF: 2 is twice as fast as 1.
 */
speed?: number,
/**
 * How many seconds a GIF stays on its last frame.
 */
hold?: number,
/**
 * Whether abandoned branches are played. Without it, the document decides.
 */
abandoned?: boolean,
/**
 * A PDF's pages are US Letter, not A4.
 */
letter?: boolean, layout?: ProofLayout, };

/**
 * How a proof is set out, if not as its system has it.
 */
export type ProofLayout = "planner" | "fitch" | "boxes" | "lemmon" | "tree" | "prose";

/**
 * A question for the coach.
 */
export type Ask = { "type": "hint", goal: number | null, } | { "type": "deadEnds" } | { "type": "finish" } | { "type": "validity", sequent: string, system: string, };

/**
 * What the coach says. Rows go by their ids.
 */
export type Coaching = { "type": "hint", goal: number, resource: number | null, steps: [Text, Text, Text], } | { "type": "deadEnd", goal: number,
/**
 * All that there is to say. The model has a headline and a reason that are shorter.
 */
text: Text, model: Drawing,
/**
 * The step to jump to. Null if none would help, or none was found.
 */
undoTo: number | null,
/**
 * The rule to switch on, by the name that `setRules` takes.
 */
needs: string | null, } | { "type": "clear", text: Text, } | { "type": "proved", text: Text, } | { "type": "refuted", text: Text, model: Drawing | null, } | { "type": "unknown", text: Text, needs: string | null, } | { "type": "goBack", goal: number, text: Text,
/**
 * The step to jump to.
 */
undoTo: number, };

/**
 * Worlds and objects go by their places in these lists. The goal fails at world 0.
 */
export type Drawing = { kind: ModelKind, worlds: Array<DrawnWorld>,
/**
 * In an intuitionistic model, only those to the next worlds.
 */
arrows: Array<Arrow>,
/**
 * Each object's names. Empty if no formula speaks of objects.
 */
objects: Array<Array<string>>,
/**
 * Each function on the whole domain.
 */
functions: Array<TermValue>,
/**
 * In a theory, the picture that suits it.
 */
structure?: Structure, why: Text,
/**
 * At a dead end, what to show in little room: "r does not follow here", and why in a line or two.
 */
headline: Text | null, reason: Text | null, };

export type ModelKind = "classical" | "intuitionistic" | "modal";

export type DrawnWorld = {
/**
 * Its labels and nominals.
 */
names: Array<string>,
/**
 * The row to draw it in, counted from world 0's.
 */
level: number, domain: Array<number>,
/**
 * The sentence letters, whether they hold or not, and then all that the predicates hold of.
 */
facts: Array<DrawnFact>, };

/**
 * With one object it is a mark on that object; with two, an arrow between them.
 */
export type DrawnFact = { predicate: string, objects: Array<number>, holds: boolean, text: Text, };

export type Arrow = { from: number, to: number,
/**
 * Null for that of plain □ and ◇, and for "later".
 */
relation: string | null, };

export type TermValue = {
/**
 * Such as `f(0)`.
 */
term: string, value: number, };

/**
 * Objects go by their places in the drawing's list.
 */
export type Structure = { "type": "sets", members: Array<Array<number>>, written: Array<string>, } | { "type": "order", sign: string, heights: Array<number>, covers: Array<[number, number]>, } | { "type": "table", sign: string, rows: Array<Array<number>>, };

/**
 * What there is to know about a rule.
 */
export type RuleCard = {
/**
 * Its key, as in `setRules`.
 */
rule: string, name: Text,
/**
 * "Using an “if”".
 */
title: string, kind: RuleKind, schemata: Array<Schema>, sentence: Text,
/**
 * When its move is a choice. With none, it is automatic.
 */
choice: Text | null, fit: CardFit | null, };

export type RuleKind = "introduction" | "elimination" | "other" | "switch" | "declared";

export type Schema = { premises: Array<SchemaPremise>, conclusion: Text,
/**
 * The whole of it, as a sentence.
 */
spoken: string, };

/**
 * A subproof that ends with `line`, or with no assumptions just that line.
 */
export type SchemaPremise = { assumptions: Array<Text>, line: Text, };

/**
 * How a rule fits what is selected.
 */
export type CardFit = { usesResource: boolean,
/**
 * "Here A is q, and B is s."
 */
letters: Text | null, };

/**
 * How much of each step the student writes.
 */
export type Level = "app" | "blanks" | "all" | "words";

/**
 * What takes the place of the offers while the student writes.
 */
export type Writing = {
/**
 * Every rule that is switched on, whether it fits or not. `insert` is for `nameRule`.
 */
rules: Array<Key>,
/**
 * Which of them fit, once she has asked.
 */
fitting: Text | null,
/**
 * Once she has named a rule.
 */
form: StepForm | null, };

/**
 * Where a step is written: new lines, and under them the goal.
 */
export type StepForm = {
/**
 * "→E on line 1, p → q": the resource may be out of sight.
 */
title: Text,
/**
 * The goal's row; in a box, the row under the gap.
 */
row: number, goal: Text, goalNumber: number | null,
/**
 * That of the first new line. A row of a box has none.
 */
firstNumber: number | null,
/**
 * Whether each new line adds one to the goal's number.
 */
renumbers: boolean,
/**
 * With blanks to fill: each shape that the step can have, the likeliest first.
 */
outlines: Array<Outline>,
/**
 * What is written beside an assumption. It is empty in a book that writes nothing there.
 */
assumption: string,
/**
 * Whether the name of a rule stands before the blank for its citations.
 */
namesRuleFirst: boolean,
/**
 * For justifications.
 */
keypad: Keypad, };

export type Outline = { scopes: Array<Scope>,
/**
 * One for each new line, then the goal's.
 */
reasons: Array<GivenReason>, };

/**
 * A justification is what is put in the blank, if there is one, and then `text`.
 */
export type GivenReason = { blank: boolean, text: string, };

/**
 * Where a new line stands, seen from the goal.
 */
export type Scope = "outside" | "opens" | "inside";

export type WrittenStep = { lines: Array<WrittenLine>,
/**
 * The goal's justification. Empty if it stays open.
 */
reason: string, };

export type WrittenLine = { scope: Scope, formula: string,
/**
 * Empty for a new goal.
 */
reason: string, };

/**
 * The first thing that is off in a written step.
 */
export type Correction = {
/**
 * Counts the new lines from 0. The goal comes after them.
 */
line: number, part: LinePart, message: Text, };

export type LinePart = "scope" | "formula" | "reason" | "above";

/**
 * A line of a proof that was done on paper.
 */
export type PaperLine = {
/**
 * How many subproofs are round it.
 */
depth: number,
/**
 * Its number, an axiom's name, or nothing for a row of a box.
 */
number: string, formula: string, reason: string, };

export type PaperCheck = {
/**
 * One for each line that was sent.
 */
lines: Array<LineCheck>, status: ProofStatus,
/**
 * "This proves p ⊢ p ∨ q in NK."
 */
summary: Text, formulaKeypad: Keypad, reasonKeypad: Keypad, };

export type LineCheck = { state: LineState, message: Text | null, };

export type LineState = "empty" | "right" | "open" | "wrong";

/**
 * Exercises go by their places in the set, from 0.
 */
export type SetRequest = { "type": "overview" } | { "type": "open", exercise: number, } | { "type": "startAfresh" } | { "type": "teach", on: boolean, } | { "type": "setTitle", title: string, } | { "type": "compose", exercise: number | null, } | { "type": "submit", name: string, sequent: string, note: string, coach: boolean, } | { "type": "remove", exercise: number, } | { "type": "move", exercise: number, to: number, } | { "type": "play", row: number, } | { "type": "allowLemmas", on: boolean, } | { "type": "submitDraft", draft: ExerciseDraft, } | { "type": "setIntroduction", text: string, } | { "type": "setDue", due: string, } | { "type": "choosePaper", paper: number, } | { "type": "sign", name: string, time: string, } | { "type": "decide", exercise: number, valid: boolean, } | { "type": "answer", edit: AnswerEdit, } | { "type": "grade", student: string, exercise: number, points: Points, comment: string, all: boolean, } | { "type": "removeStudent", student: string, } | { "type": "chooseAssignment", heading: string, } | { "type": "playWork", student: string, exercise: number, };

/**
 * Something of the built-in course to open.
 */
export type Lesson = { "type": "firstProof" } | { "type": "demonstration", index: number, } | { "type": "set", index: number, };

export type Course = { demonstrations: Array<DemonstrationEntry>, sets: Array<SetEntry>, };

export type DemonstrationEntry = { topic: string, title: string,
/**
 * Those that it teaches: "∨I, ∨E".
 */
rules: string, sequent: Text, };

export type SetEntry = { title: string,
/**
 * What it practises.
 */
summary: string, tally: Tally, };

/**
 * How far the work on a set has come.
 */
export type Tally = {
/**
 * The same for all work on the same set.
 */
key: string,
/**
 * Those that are proved included.
 */
begun: number, proved: number, total: number,
/**
 * Some exercise is not one to prove, and `proved` counts all that are done.
 */
mixed: boolean, };

export type SetView = { title: string, tally: Tally, exercises: Array<ExerciseEntry>,
/**
 * The exercise that was open last.
 */
latest: number | null,
/**
 * Files of its zip that could not be read, and why.
 */
unread: Array<string>,
/**
 * What may surprise the lecturer in how the file was read.
 */
warnings: Array<string>, teaching: boolean,
/**
 * Whether it is a unit of the course, or fresh exercises for one.
 */
inCourse: boolean,
/**
 * Whether some exercise may use those before it as lemmas.
 */
lemmas: boolean,
/**
 * It has been handed out, and has no lecturer's view.
 */
forStudents: boolean, introduction: Array<string>,
/**
 * How many variants it has, and the one that is handed out.
 */
papers: number, paper: number,
/**
 * The name under which it was handed in.
 */
student: string | null,
/**
 * Changes whenever the gradebook does.
 */
edition: number, form: ExerciseForm | null, marks: Marks | null, };

export type ExerciseEntry = { name: string, sequent: Text,
/**
 * "NK without ∨E · no coach".
 */
terms: string, axioms: Array<AxiomEntry>, note: string,
/**
 * That of the section that starts with it, or nothing.
 */
heading: string,
/**
 * What may surprise the lecturer in how the sequent was read.
 */
warnings: Array<string>, standing: Standing,
/**
 * Only for the lecturer, and only once it has been looked into.
 */
validity: Validity | null,
/**
 * The file that the set names as its solution, while the exercise has no finished proof.
 */
solution: string | null, kind: ExerciseKind,
/**
 * What the student is to do.
 */
task: string, points: Points,
/**
 * As a set spells it, and in words.
 */
due: [string, string] | null, variants: number,
/**
 * The paragraphs above it and below it.
 */
before: Array<string>, after: Array<string>, };

export type Standing = "untried" | "begun" | "proved" | "flawed" | "answered";

export type Validity = { "type": "valid" } | { "type": "invalid", why: string, model: Drawing | null, } | { "type": "unknown", why: string, };

export type ExerciseForm = {
/**
 * None for a new one.
 */
exercise: number | null,
/**
 * Empty if it goes by its number.
 */
name: string, sequent: string, note: string, coach: boolean, palette: Palette, keypad: Keypad,
/**
 * All that the form holds, but for its rules and axioms.
 */
draft: ExerciseDraft, };

/**
 * The exercise that the editor has open. Its rules and axioms cannot be changed.
 */
export type OpenExercise = {
/**
 * The same whenever this exercise is open, whatever the settings.
 */
key: string, index: number, total: number, terms: string, note: string, coach: boolean,
/**
 * The next one that is not proved yet.
 */
next: number | null, nextName: string | null, name: string,
/**
 * It is one of the built-in course.
 */
inCourse: boolean,
/**
 * Whether dead ends are pointed out, unless the student has said otherwise.
 */
pointsOutDeadEnds: boolean,
/**
 * The level that the course suggests for the next exercise, if that is a step up.
 */
suggestedLevel: Level | null,
/**
 * The ids of the lessons that stand before it, while it is untried.
 */
lessons: Array<string>,
/**
 * The paragraphs above it in the set.
 */
paragraphs: Array<string>, kind: ExerciseKind,
/**
 * The least that she must write herself.
 */
leastLevel: Level,
/**
 * Why the proof as it stands would not count, though every line follows.
 */
objection: string | null, };

export type Marks = { rows: Array<MarkRow>,
/**
 * The row that was played last.
 */
latest: number | null, };

export type MarkRow = { file: string, exercise: string | null,
/**
 * As `ndp check` spells it.
 */
status: string,
/**
 * The first wrong line, and what is wrong with it or with the file.
 */
line: string | null, message: string, length: number, abandoned: number, coach: number, playable: boolean, };

/**
 * What the guided first proof says now.
 */
export type Guide = {
/**
 * What the screen shows.
 */
lesson: Text,
/**
 * What to do about it.
 */
action: Text,
/**
 * The row or the offer to tap.
 */
row: number | null, offer: string | null,
/**
 * A step has led off the path, and is best undone.
 */
isLost: boolean, };

export type Task = { "type": "handIn" } | { "type": "handOut" } | { "type": "sheet", kind: SheetKind, solutions: boolean,
/**
 * US Letter pages, not A4.
 */
letter: boolean, } | { "type": "marksAsCsv" } | { "type": "marksAsJson" } | { "type": "check" } | { "type": "mark" } | { "type": "addProofs" } | { "type": "practise", unit: number, seed: number, } | { "type": "grade" } | { "type": "regrade" } | { "type": "exportMarks", format: MarksFormat, } | { "type": "package" };

export type SheetKind = "pdf" | "tex" | "files" | "html";

/**
 * What the user is asked to choose for a task.
 */
export type Pick = "files" | "folder";

export type Home = {
/**
 * None once every exercise of the course is proved, and nothing else is unfinished.
 */
onward: Onward | null, units: Array<PathUnit>,
/**
 * Their places, in the order of the path.
 */
order: Array<number>,
/**
 * The unit to unfold.
 */
current: number,
/**
 * The title of the textbook that the course is taught from.
 */
textbook: string | null, };

/**
 * What Continue opens.
 */
export type Onward = { occasion: Occasion,
/**
 * Empty for a proof that has none.
 */
title: string,
/**
 * That of the set, for an exercise.
 */
within: string, sequent: Text,
/**
 * How many are left in a proof that has been begun, or else 0.
 */
goals: number,
/**
 * The first of them.
 */
goal: Text | null,
/**
 * The id of the work, if there is any yet.
 */
work: string | null, unit: number | null, exercise: number | null,
/**
 * The level that the course suggests for an exercise that she has not begun, if that is a step up.
 */
level: Level | null,
/**
 * The unit whose last exercise she has just proved.
 */
finished: number | null, };

export type Occasion = "firstVisit" | "leftOff" | "interrupted" | "next";

export type PathUnit = { title: string,
/**
 * The number or the letter that the names of its exercises start with.
 */
mark: string, summary: string,
/**
 * It goes beyond a first course.
 */
further: boolean,
/**
 * The textbook has no language for it, so it is in the planner's own rules.
 */
beyondTextbook: boolean, tally: Tally,
/**
 * The id of her work on it.
 */
work: string | null, stages: Array<Stage>,
/**
 * Why its fresh exercises would be on the rules that they are. Empty if it has no fresh exercises.
 */
practice: Array<Text>, };

/**
 * "Warm-up", "Practice" or "Challenge".
 */
export type Stage = { title: string,
/**
 * The one that the course suggests.
 */
level: Level, exercises: Array<PathExercise>, };

export type PathExercise = {
/**
 * Its place in the unit.
 */
index: number, name: string, standing: Standing,
/**
 * Those that stand before it.
 */
lessons: Array<LessonEntry>, };

export type LessonEntry = { id: string, label: Text, };

/**
 * A rule's schema beside an everyday argument, and one question.
 */
export type RuleLesson = { title: Text, idea: Text, schema: Array<SchemaRow>,
/**
 * When and how to use the rule.
 */
advice: Text, question: Text, answers: Array<LessonAnswer>,
/**
 * The name of the exercise that it stands before.
 */
exercise: string, };

export type SchemaRow = { scope: Scope,
/**
 * None for the lines that are left out.
 */
formula: Text | null, everyday: Text, };

export type LessonAnswer = { answer: Text, right: boolean, reply: Text, };

/**
 * What the user, or the system, wants of the workspace.
 */
export type Call = "start" | { "request": Request } | { "launch": { file: FileAddress | null, last: string | null, isReload: boolean, isTablet: boolean, } } | { "open": FileAddress } | { "openLink": string } | { "openPackage": string } | { "openRoomSet": RoomSet } | { "openGradebook": string } | { "resume": string } | { "save": SaveKind | null } | { "saveExport": string } | { "saveTask": { stem: string, extension: string, } } | "saveLatexPackage" | { "shareSystem": string } | { "addSystem": FileAddress } | "recent" | { "forget": string } | "unsavedWork" | "nextStudent" | "refresh" | "flush" | "followCoach";

export type SaveKind = "editable" | "demonstration";

/**
 * What the page is told without asking.
 */
export type Notice = { "type": "keeping", keeping: SaveStatus, } | { "type": "place", place: Place, } | { "type": "changed", message: string | null, };

/**
 * Any of these may end in `failed`. The store is shared with other windows, and each effect on it is one step.
 */
export type Effect = { "type": "defer", } | { "type": "list" } | { "type": "load", id: string, } | { "type": "store", id: string, record: WorkRecord, expected: string | null, } | { "type": "remove", id: string, expected: string, } | { "type": "lock", id: string, } | { "type": "unlock", id: string, } | { "type": "listSystems" } | { "type": "storeSystem", name: string, text: string | null, } | { "type": "readFile", address: FileAddress, } | { "type": "writeFile", address: FileAddress, } | { "type": "chooseFile", kind: FileKind, stem: string, extension: string, near: FileAddress | null, } | { "type": "askToReplace", why: string, };

export type FileKind = "editable" | "demonstration" | "set" | "export" | "task" | "latexPackage" | "system";

export type Outcome = "done" | "missing" | "refused" | "elsewhere" | { "failed": string } | { "entries": Array<StoredEntry> } | { "entry": StoredEntry } | { "stored": string } | { "systems": Array<string> } | { "chosen": FileAddress } | { "shared": string } | { "downloaded": string };

/**
 * Where a file of the user's is.
 */
export type FileAddress = { "path": string } | { "uri": { uri: string, name: string, } } | { "name": string };

/**
 * A file of the user's, as it was when it was last read or written.
 */
export type UserFile = { place: FileAddress, fingerprint: number,
/**
 * Whether saving would change the file's format.
 */
foreign: boolean, };

/**
 * What the store knows of a piece of work, beside its bytes. Older records lack some of it.
 */
export type WorkRecord = { title: string, sequent: string, complete: boolean,
/**
 * How many a proof has left.
 */
goals: number, tally: Tally | null,
/**
 * The exercise of a set that was last worked on.
 */
exercise: number | null,
/**
 * The sequents of a set that was made for the student, as fresh exercises.
 */
generated: Array<string>, demonstration: boolean, file: UserFile | null,
/**
 * When it was last worked on.
 */
time: number,
/**
 * The store may have the only copy of some of it.
 */
draft: boolean,
/**
 * All of this draft was downloaded.
 */
downloaded: boolean,
/**
 * It was made or changed on this device.
 */
own: boolean,
/**
 * It is a set that was written on this device, not handed out.
 */
built: boolean,
/**
 * The text of the set as it was handed out, if it has been altered since.
 */
unaltered: string | null,
/**
 * When the set was built, or came without answers. Zero if it came with some.
 */
issued: number,
/**
 * The fingerprints of the file or link that it began as, and of its latest file.
 */
sources: Array<string>, };

export type StoredEntry = { id: string,
/**
 * Differs after every write.
 */
version: string, record: WorkRecord, presence: Presence, };

export type Presence = "closed" | "open" | "interrupted";

export type RecentWork = { id: string,
/**
 * Empty if it has none.
 */
title: string,
/**
 * Typeset, for the bundled font.
 */
sequent: string, fileName: string | null, demonstration: boolean, complete: boolean,
/**
 * Only for an exercise set.
 */
tally: Tally | null,
/**
 * It has work that is not known to be in a file of the user's.
 */
draft: boolean,
/**
 * All of this draft was downloaded, which may not have saved it.
 */
downloaded: boolean,
/**
 * This draft was open when the app last ended without being closed.
 */
interrupted: boolean,
/**
 * Why it could not be stored. It then lasts only as long as this window.
 */
problem: string | null,
/**
 * When it was last worked on, in milliseconds since 1970.
 */
time: number, };

/**
 * Where the open work is kept.
 */
export type SaveStatus = {
/**
 * What `resume` opens it by.
 */
id: string | null, fileName: string | null, state: SaveState, problem: string | null,
/**
 * Leaving would lose some work, open or closed, that could not be stored.
 */
atRisk: boolean, };

export type SaveState = "saved" | "draft" | "downloaded" | "failed";

export type Place = {
/**
 * The id of the open work.
 */
work: string | null,
/**
 * The lesson that it began as. The store does not have a lesson until it is changed.
 */
lesson: Lesson | null, position: Position, level: Level,
/**
 * The name of the chosen textbook.
 */
textbook: string | null, };

/**
 * Where the user is in the open work.
 */
export type Position = { isTeaching: boolean,
/**
 * The exercise that is open, in the editor or in the form.
 */
exercise: number | null, isInForm: boolean,
/**
 * For an exercise that is to be decided: whether she is at her proof, or at her countermodel.
 */
isProving: boolean | null,
/**
 * The frame that the player shows.
 */
frame: number | null, };

export type AbandonedBranch = {
/**
 * The step that is showing.
 */
step: number, made: number, length: number, };

export type TextbookEntry = {
/**
 * For `setTextbook`: a book's id, or the name of one of the user's systems.
 */
name: string, title: string,
/**
 * The id of the book that it is a variant of, or its own. It is empty for one of the user's.
 */
family: string,
/**
 * A step or two, as it writes them.
 */
sample: Text, rules: Array<BookRuleEntry>, own: boolean,
/**
 * For one of the user's, unless its file says more than the form can show.
 */
draft: SystemDraft | null, };

export type BookRuleEntry = { name: string,
/**
 * "A → B, A ⟹ B".
 */
forms: string, derived: boolean, on: boolean, };

/**
 * A lecturer's system as its form holds it. These are the fields of its `.nds` file.
 */
export type SystemDraft = { name: string, extends: string, notation: string | null, layout: string | null, allow: Array<string>, forbid: Array<string>, names: { [key in string]: string }, derived: Array<DerivedDraft>, };

export type DerivedDraft = { name: string, sequent: string, };

export type LemmaEntry = { name: string, sequent: Text, };

/**
 * Why a derived step holds.
 */
export type Unfolded = { caption: Text, sheet: Sheet, };

/**
 * A piece of the line that a replacement changes.
 */
export type PartPiece = {
/**
 * In the bundled font.
 */
text: string,
/**
 * The places among the question's choices of those that change the part whose main sign this is.
 */
choices: Array<number>,
/**
 * That part, for a screen reader.
 */
spoken: string, };

export type ExerciseKind = "prove" | "decide" | "refute" | "satisfy" | "table" | "symbolise";

/**
 * An exercise as a form holds it: all text, and not yet read.
 */
export type ExerciseDraft = {
/**
 * Empty, to be numbered.
 */
name: string, sequent: string,
/**
 * A preset's name, a textbook's id, or the text of a lecturer's `.nds` file.
 */
system: string,
/**
 * The rules that are allowed beyond the preset's.
 */
allow: Array<string>,
/**
 * The preset's rules that are not allowed.
 */
forbid: Array<string>,
/**
 * Each as `Name: FORMULA`.
 */
axioms: Array<string>, coach: boolean,
/**
 * Whether the exercises before it may be used as lemmas.
 */
lemmas: boolean,
/**
 * The file with the lecturer's own proof.
 */
solution: string | null,
/**
 * What the student is told with it, or nothing.
 */
note: string,
/**
 * The heading that it stands under, or nothing.
 */
section: string,
/**
 * With a kind that has no sequent, `sequent` holds the formulas or the English.
 */
kind: ExerciseKind, points: string,
/**
 * Empty if there is no date.
 */
due: string, magic: boolean, writing: Level, key: string,
/**
 * The right symbolisations.
 */
answers: Array<string>,
/**
 * The questions that take its place in other papers.
 */
variants: Array<VariantDraft>,
/**
 * The paragraphs above it and below it, one on each line.
 */
before: string, after: string, };

export type VariantDraft = { kind: ExerciseKind, sequent: string, answers: Array<string>, solution: string | null, };

export type Points = number;

export type AnswerEdit = { "type": "model", edit: ModelEdit | null, } | { "type": "cell", row: number, column: number, } | { "type": "type", text: string, } | { "type": "check" } | { "type": "undo" };

/**
 * One tap on a model.
 */
export type ModelEdit = { "type": "resize", worlds: number, objects: number, } | { "type": "set", symbol: number, tuple: Array<number>, on: boolean, };

export type AnswerScreen = { exercise: OpenExercise, title: string,
/**
 * What she is to do.
 */
task: string, question: Text, work: AnswerWork, verdict: AnswerVerdict, canUndo: boolean, };

export type AnswerWork = { "type": "choice" } | { "type": "model" } & ModelView | { "type": "table" } & TableView | { "type": "formula" } & FormulaView;

export type AnswerVerdict = { state: AnswerState, text: Text,
/**
 * The coach could point out her first mistake.
 */
canExplain: boolean, };

export type AnswerState = "working" | "wrong" | "kept" | "right";

export type ModelView = { worlds: number, objects: number, mostWorlds: number, mostObjects: number, rows: Array<ModelRow>, lines: Array<ModelLine>,
/**
 * None where there is nothing to draw.
 */
drawing: Drawing | null,
/**
 * Whether she has made it her answer.
 */
isGiven: boolean, };

/**
 * "F is true of", and a button for each object.
 */
export type ModelRow = { heading: Text, cells: Array<ModelCell>, };

export type ModelCell = { face: string, on: boolean, edit: ModelEdit, };

export type ModelLine = { formula: Text, wanted: boolean,
/**
 * None while the model does not suit the logic.
 */
value: boolean | null, };

export type TableView = { letters: Array<Text>, columns: Array<TableColumn>,
/**
 * The values of the letters, and then hers.
 */
rows: Array<[Array<boolean>, Array<boolean | null>]>,
/**
 * The row and the column that the coach has pointed out.
 */
mistake: [number, number] | null, };

export type TableColumn = { formula: Text,
/**
 * The others are parts, which only help her to work it out.
 */
counts: boolean, };

export type FormulaView = {
/**
 * Each symbol with its meaning. The domain has no symbol.
 */
key: Array<[Text | null, string]>, text: string, keypad: Keypad, };

export type PackageProgress = {
/**
 * From 0 to 100.
 */
score: number, isComplete: boolean, suspendData: string,
/**
 * The names of the exercises whose work did not fit.
 */
leftOut: Array<string>, };

export type Grid = { columns: Array<GridColumn>, rows: Array<GridRow>, possible: Points, average: number,
/**
 * An exercise has changed since some answer to it was marked.
 */
isStale: boolean, worksheet: WorksheetView | null, };

export type GridColumn = { name: string, points: Points, average: number, };

export type GridRow = { key: string, name: string, id: string | null, isLate: boolean,
/**
 * What is wrong with the files that she sent.
 */
notes: Array<string>, cells: Array<GridCell>, total: Points, };

export type GridCell = { state: CellState, points: Points,
/**
 * It is like another student's, or has had help that asks for a look.
 */
isFlagged: boolean,
/**
 * The lecturer has given it points or a comment.
 */
isChanged: boolean, };

export type CellState = "right" | "unfinished" | "deadEnd" | "wrong" | "undecided" | "missing";

export type WorksheetView = { isCanvas: boolean,
/**
 * Canvas's assignments, and the one to fill in if that is known.
 */
assignments: Array<string>, assignment: string | null, };

/**
 * One cell, opened.
 */
export type CellDetail = { state: CellState,
/**
 * An answer that is not a proof, or that cannot be read.
 */
text: string | null,
/**
 * The coach's account, and the id of the row that it is about.
 */
message: string, row: number | null,
/**
 * Each flag, as a sentence.
 */
flags: Array<string>, points: Points, comment: string,
/**
 * How many others made the same mistake, and whether the points and the comment are theirs too.
 */
others: number, isShared: boolean, };

/**
 * One cell of the gradebook, opened.
 */
export type OpenCell = { question: Text, detail: CellDetail,
/**
 * Her proof, and how many steps it took, abandoned ones included.
 */
sheet: Sheet | null, steps: number, table: TableView | null, };

export type MarksFormat = "xlsx" | "csv" | "worksheet" | "feedback";

export type English = {
/**
 * What stands before the theorem, and what before the proof.
 */
headings: [string, string], theorem: Sentence, paragraphs: Array<Paragraph>, isComplete: boolean, };

export type Paragraph = {
/**
 * How far it is indented.
 */
depth: number, isCase: boolean, sentences: Array<Sentence>, };

export type Sentence = {
/**
 * For a line of a calculation, only its reason.
 */
text: Text,
/**
 * The left and the right side of a line of a calculation.
 */
sides: [Text, Text] | null, kind: SentenceKind,
/**
 * The lines that it tells. For a gap, its goal is the first.
 */
rows: Array<number>, };

export type SentenceKind = "plain" | "label" | "gap" | "wrong";

/**
 * Lengths are in em of the bundled font, from the top left.
 */
export type Tree = { width: number, height: number, texts: Array<TreeText>,
/**
 * The left end, the right end and the height of each line.
 */
bars: Array<[number, number, number]>,
/**
 * A sentence for each inference, from the leaves down.
 */
spoken: Array<string>, };

export type TreeText = { x: number, baseline: number, size: number, text: string, kind: SentenceKind, row: number | null, };

/**
 * The open link of a chain of equalities.
 */
export type Calculation = {
/**
 * The term above the gap, and the term below it.
 */
ends: [Array<PartPiece>, Array<PartPiece>], choices: Array<Replacement>, };

export type Replacement = {
/**
 * For `choose`.
 */
key: string, from: Text, to: Text,
/**
 * The axiom's name, or what the line says.
 */
law: Text,
/**
 * Whether the two ends then meet.
 */
closes: boolean, };

/**
 * A field that is not known is refused, since passing over it would silently make another system.
 */
export type TheoryDraft = { name: string,
/**
 * A preset's name, or a built-in theory's id.
 */
extends: string, signs: Array<DeclaredSign>, definitions: Array<DeclaredLaw>, axioms: Array<DeclaredLaw>, };

export type DeclaredLaw = { name: string, formula: string, };

export type DeclaredSign = { sign: string, kind: SignKind, form: SignForm,
/**
 * How many terms follow it in brackets, or stand in its braces. It is 1 unless it is given.
 */
places?: number,
/**
 * From 1 to 9. It is 5 unless it is given.
 */
level?: number, runs: boolean, bounds: boolean, keys: Array<string>, converse: Array<string>, latex: string, speech: string, negated?: Negation, };

export type Negation = { sign: string, keys: Array<string>, latex: string, speech: string, };

export type SignForm = "call" | "infix" | "prefix" | "postfix" | "braces";

export type SignKind = "relation" | "function" | "constant";

/**
 * All her work on one exercise, as the texts of its files.
 */
export type ExerciseWork = { exercise: number, proof: string | null, answer: string | null, };

/**
 * What a student is given when she enters a room.
 */
export type RoomSet = {
/**
 * Her own, which no other student there has.
 */
name: string,
/**
 * The text of the students' copy.
 */
set: string,
/**
 * Her own, as far as the host has it.
 */
work: Array<ExerciseWork>, };

/**
 * The proof on the tutor's screen.
 */
export type ShownProof = {
/**
 * The text of its file.
 */
proof: string,
/**
 * Null in the editor.
 */
frame: number | null,
/**
 * In the editor, the ids of the rows that she has selected.
 */
goal: number | null, resource: number | null, };
