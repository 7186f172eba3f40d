//! For every rule: the step is accepted with any legal choice, and a wrong formula, scope and citation are explained.

use ndp::api::{Level, LinePart, Reply, Request, Scope, WrittenLine, WrittenStep};
use ndp::{Document, Mode};
use ndp_kernel::{Rule, RuleSet};

use crate::{Student, document, step};

struct Case {
    start: &'static str,
    chosen: &'static str,
    written: WrittenStep,
    /// Whether it makes another choice than the case before it.
    is_other: bool,
}

fn cases() -> Vec<Case> {
    let groups = include_str!("steps.txt").split("\n=== ").skip(1);
    let cases = groups.flat_map(|group| {
        let (start, steps) = group.split_once("\n> ").unwrap();
        steps.split("\n> ").enumerate().map(move |(index, text)| {
            let (chosen, lines) = text.split_once('\n').unwrap();
            Case { start, chosen, written: step(lines), is_other: index > 0 }
        })
    });
    cases.collect()
}

impl Case {
    fn student(&self, level: Level) -> Student {
        let mut student = Student::at(self.start, level);
        student.begin(self.chosen);
        student
    }

    fn rule(&self) -> Option<Rule> {
        Rule::named(self.chosen.split(' ').nth(1).unwrap())
    }

    /// The step, changed, must be corrected at this place, with these words.
    #[track_caller]
    fn expect(&self, student: &mut Student, change: impl Fn(&mut WrittenStep), place: (usize, LinePart), words: &str) {
        let mut wrong = self.written.clone();
        change(&mut wrong);
        let said = student.write(&wrong).err();
        let is_explained =
            said.as_ref().is_some_and(|(line, part, message)| (*line, *part) == place && message.contains(words));
        assert!(is_explained, "{} > {}\n{wrong:?}\nwanted {place:?} “{words}”, got {said:?}", self.start, self.chosen);
    }

    /// A formula, or in an identity box a term, that has nothing to do with the step.
    fn stranger(&self) -> &'static str {
        match self.start.split(' ').next().unwrap() {
            "K" | "T" | "S4" | "S5" | "H" => "s: Z",
            _ if self.chosen.contains(".") && self.chosen.contains("=E") || self.written.reason == "3, =I" => "k(k(c))",
            _ => "Z",
        }
    }
}

#[test]
fn every_rule_is_covered() {
    let cases = cases();
    let mut used = RuleSet::NONE;
    for case in &cases {
        let mut made = document(case.start);
        made.apply(case.chosen).unwrap();
        let text = made.to_plain_text();
        used |= ndp_kernel::check(&ndp_written::read(&text, None).unwrap(), RuleSet::EVERYTHING).used;
    }
    assert_eq!(used, RuleSet::EVERYTHING);

    let named: RuleSet = cases.iter().filter_map(Case::rule).collect();
    let is_inference = |rule: &Rule| ndp_written::rule_named(rule.name()).is_some();
    assert_eq!(named, Rule::ALL.iter().copied().filter(is_inference).collect());

    // The other rules leave nothing to choose.
    let with_other: Vec<_> = cases.iter().filter(|case| case.is_other).filter_map(Case::rule).collect();
    for name in "∧E ∨I ↔E →E ∀I ∀E ∃I ∃E =E IND □I □E ◇I ◇E Trans :E".split(' ') {
        assert!(with_other.contains(&Rule::named(name).unwrap()), "{name}");
    }
}

#[test]
fn a_right_step_is_the_ordinary_move() {
    for case in cases() {
        let mut student = case.student(Level::All);
        let goal = student.editor().goal;
        assert_eq!(student.write(&case.written), Ok(()), "{} > {}", case.start, case.chosen);
        let by_app = Student::at(&format!("{} ; {}", case.start, case.chosen), Level::App);
        assert_eq!(student.lines(), by_app.lines(), "{} > {}", case.start, case.chosen);
        assert_eq!(
            student.editor().timeline.last().unwrap().mark.name,
            by_app.editor().timeline.last().unwrap().mark.name
        );
        assert_eq!(student.editor().resource, None);
        if !case.chosen.contains('.') {
            let next = if case.written.reason.is_empty() { goal } else { by_app.editor().goal };
            assert_eq!(student.editor().goal, next, "{}", case.chosen);
        }

        let mut reopened = Student::at(case.start, Level::App);
        reopened.0.open(Document::read(student.file().as_bytes()).unwrap(), Mode::Editable);
        assert_eq!(reopened.editor().progress.flaws, 0);
        reopened.send(Request::Undo).send(Request::ShowAxioms { all: true });
        assert_eq!(reopened.lines(), Student::at(case.start, Level::App).lines());
    }
}

#[test]
fn a_wrong_formula_is_explained() {
    for case in cases() {
        let (student, stranger) = (&mut case.student(Level::All), case.stranger());
        let lines = case.written.lines.len();
        for line in 0..lines {
            // Any formula can be a cut.
            if case.rule().is_some() {
                let words = format!(", not {}.", stranger.replace(' ', ""));
                case.expect(
                    student,
                    |step| step.lines[line].formula = stranger.into(),
                    (line, LinePart::Formula),
                    &words,
                );
            }
            case.expect(student, |step| step.lines[line].formula += " ∧", (line, LinePart::Formula), "");
            case.expect(student, |step| step.lines[line].formula.clear(), (line, LinePart::Formula), "no formula yet");
        }
        let extra = WrittenLine { scope: Scope::Outside, formula: stranger.into(), reason: String::new() };
        let mut longer = case.written.clone();
        longer.lines.push(extra);
        let (line, part, message) = student.write(&longer).expect_err(case.chosen);
        assert_eq!((line, part), (lines, LinePart::Formula), "{} > {}: {message}", case.start, case.chosen);
    }
}

#[test]
fn a_wrong_scope_is_explained() {
    for case in cases() {
        let student = &mut case.student(Level::All);
        for (line, right) in case.written.lines.iter().enumerate() {
            let words = if case.written.lines[0].reason.contains('(') { "box" } else { "subproof" };
            for scope in [Scope::Outside, Scope::Opens, Scope::Inside].into_iter().filter(|scope| *scope != right.scope)
            {
                case.expect(student, |step| step.lines[line].scope = scope, (line, LinePart::Scope), words);
            }
        }
        if case.written.lines.is_empty() {
            let assumed = WrittenLine { scope: Scope::Opens, formula: case.stranger().into(), reason: "Ass".into() };
            case.expect(student, |step| step.lines.push(assumed.clone()), (0, LinePart::Scope), "subproof");
        }
    }
}

#[test]
fn a_wrong_justification_is_explained() {
    for case in cases() {
        let student = &mut case.student(Level::All);
        // It is in the proof, and no step cites it.
        let goal = student.editor().sheet.rows.last().unwrap().number.replace('.', "");
        let reasons = case.written.lines.iter().map(|line| &line.reason).chain([&case.written.reason]);
        for (line, right) in reasons.enumerate() {
            let mut expect = |wrong: String, words: &str| {
                let change = |step: &mut WrittenStep| {
                    *step.lines.get_mut(line).map_or(&mut step.reason, |line| &mut line.reason) = wrong.clone();
                };
                case.expect(student, change, (line, LinePart::Reason), words);
            };
            if right.is_empty() {
                expect(format!("{goal}, ∧I"), "is still to be proved");
            } else if right.starts_with("Ass") || right == "Hyp" {
                expect(String::new(), "“Ass");
            } else if right == "1" {
                expect(goal.clone(), "cites the resource, not line 2");
                expect(String::new(), "repeats a line above");
            } else {
                expect(String::new(), "follows by");
                expect(
                    format!("{goal}, {right}"),
                    if right.contains(char::is_numeric) { "does not use line" } else { "cites no line" },
                );
                expect(format!("99, {right}"), "cites 99, which is not in the proof");
                let parts: Vec<&str> = right.split(", ").collect();
                let Some((_, cites)) = parts.split_last().filter(|_| !right.starts_with(['&', '-'])) else { continue };
                expect(
                    [cites, &["IND"]]
                        .concat()
                        .join(", ")
                        .replace("IND", if right.ends_with("IND") { "∧I" } else { "IND" }),
                    ", not by ",
                );
                for at in 0..cites.len() {
                    expect([&parts[..at], &parts[at + 1..]].concat().join(", "), "also has to cite the");
                    expect(
                        [&parts[..at], &[&*goal], &parts[at + 1..]].concat().join(", "),
                        &format!(", not line {goal}."),
                    );
                }
            }
        }
    }
}

#[test]
fn the_answer_is_right_at_both_levels() {
    for (case, level) in cases().iter().flat_map(|case| [(case, Level::All), (case, Level::Blanks)]) {
        let mut formulas_only = case.written.clone();
        formulas_only.lines.iter_mut().for_each(|line| line.reason.clear());
        let from_nothing = Some(WrittenStep::default()).filter(|_| case.rule().is_some());
        for begun in from_nothing.into_iter().chain([formulas_only]) {
            let mut student = case.student(level);
            let (before, form) = (student.file(), student.editor().writing.unwrap().form.unwrap());
            let Reply::Answer { mut step, outline } = student.0.handle(Request::ShowAnswer { step: begun }) else {
                panic!("no answer to {}", case.chosen)
            };
            assert_eq!(student.file(), before);
            assert_eq!(form.outlines.is_empty(), level == Level::All);
            if level == Level::Blanks {
                let reasons = step.lines.iter_mut().map(|line| &mut line.reason).chain([&mut step.reason]);
                for (reason, given) in reasons.zip(&outline.reasons) {
                    assert_eq!(given.blank, !reason.is_empty());
                    *reason = format!("{reason} {}", given.text);
                }
            }
            assert_eq!(student.write(&step), Ok(()), "{} > {}: {step:?}", case.start, case.chosen);
        }
    }
}

#[test]
fn the_blanks_have_a_shape_for_every_choice() {
    for case in cases() {
        let form = case.student(Level::Blanks).editor().writing.unwrap().form.unwrap();
        let scopes: Vec<Scope> = case.written.lines.iter().map(|line| line.scope).collect();
        let reasons = || case.written.lines.iter().map(|line| &line.reason).chain([&case.written.reason]);
        let fits = form.outlines.iter().any(|outline| {
            let is_empty = outline.reasons.iter().map(|given| !given.blank && given.text.is_empty());
            outline.scopes == scopes && is_empty.eq(reasons().map(String::is_empty))
        });
        assert!(fits, "{} > {}: {:?}", case.start, case.chosen, form.outlines);
    }
}
