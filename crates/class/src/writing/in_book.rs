//! A step that the student writes by a textbook's rule. Her lines are held against the nearest of the rule's
//! drafts, and if they agree, that draft is judged as any move is.

use std::sync::Arc;

use ndp_books::plan::{Action, Draft, Move, make_written, shapes};
use ndp_books::{Citation, Justification, Line, content_of, justification_of};
use ndp_document::Document;
use ndp_document::words::{Text, with_hint};
use ndp_kernel::{Cite, Filling, Phrase, Reason, Row, RowId, phrase};
use ndp_planner::Made;
use ndp_systems::book::{Book, Structure, rows};

use super::keys::for_book_reasons;
use super::view::{Correction, GivenReason, LinePart, Outline, Scope, StepForm, WrittenLine, WrittenStep};

/// A goal, with the rule that she has named for it and the resource that she has chosen.
pub struct Task<'a> {
    pub document: &'a Document,
    pub book: &'a Arc<Book>,
    pub chosen: &'a Move,
}

/// Which of her lines is off, in what part, and why.
type Fault = (usize, LinePart, Phrase);

/// A draft, with the place in the proof above which its rows go.
struct Model<'a> {
    task: &'a Task<'a>,
    draft: Draft,
    anchor: usize,
}

impl Task<'_> {
    fn rows(&self) -> &[Arc<Row>] {
        &self.document.history.proof().rows
    }

    fn models(&self, written: &[Line]) -> Result<Vec<Model<'_>>, Phrase> {
        let (drafts, anchor) = shapes(&self.document.history, self.book, self.chosen, written).map_err(with_hint)?;
        Ok(drafts.into_iter().map(|draft| Model { task: self, draft, anchor }).collect())
    }

    /// Each shape that the step can have, or why the rule does not fit.
    pub fn outlines(&self) -> Result<Vec<Outline>, Phrase> {
        let mut outlines = Vec::new();
        for outline in self.models(&[])?.iter().map(Model::outline) {
            outlines.extend((!outlines.contains(&outline)).then_some(outline));
        }
        Ok(outlines)
    }

    pub fn form(&self, outlines: Vec<Outline>) -> StepForm {
        let (words, goal) = (self.document.words(self.document.history.proof()), &self.rows()[self.chosen.goal]);
        let rule = if let Action::Rule(name) = &self.chosen.action { name } else { "Cut" };
        let shown = ndp_render::styled::typeset_name(rule);
        let title = match self.chosen.resource.map(|at| &self.rows()[at]) {
            Some(row) => phrase!("{shown} on {line}, {formula}", shown, line = row.id, formula = &row.content),
            None => shown.into_phrase(),
        };
        let anchor = self.models(&[]).ok().and_then(|models| Some(models.first()?.anchor)).unwrap_or(self.chosen.goal);
        let opening = self.book.rules.iter().find(|it| it.name == rule).and_then(|it| it.opened_by.clone());
        StepForm {
            title: words.text(&title),
            row: goal.id.0,
            goal: words.text(&(&goal.content).into_phrase()),
            goal_number: Some(self.chosen.goal as u32 + 1),
            first_number: Some(anchor as u32 + 1),
            renumbers: true,
            outlines,
            assumption: opening.unwrap_or_else(|| self.book.layout.assumption.clone()),
            names_rule_first: self.book.layout.names_rule_first(),
            keypad: for_book_reasons(self.book, false),
        }
    }

    /// The draft that differs least from what she has written, and the first difference.
    fn nearest(&self, step: &WrittenStep) -> Result<(Model<'_>, Option<Fault>), Fault> {
        let read: Vec<_> = step.lines.iter().map(|line| self.read(&line.formula)).collect();
        let lines: Vec<Line> = read.iter().map(|line| line.clone().unwrap_or_default()).collect();
        let whole = |why| (step.lines.len(), LinePart::Reason, why);
        let compared = self.models(&lines).map_err(whole)?.into_iter().map(|model| (model.faults(step, &read), model));
        // With nothing written, the app's own move is a better guess than the shortest one.
        let is_blank = step.lines.is_empty() && step.reason.trim().is_empty();
        let weight =
            |faults: &[Fault]| faults.iter().map(|it| 1 + usize::from(it.1 != LinePart::Reason)).sum::<usize>();
        let nearest = compared.min_by_key(|(faults, _)| if is_blank { 0 } else { weight(faults) });
        nearest.map(|(faults, model)| (model, faults.into_iter().next())).ok_or_else(|| whole(Phrase::default()))
    }

    fn read(&self, formula: &str) -> Result<Line, Phrase> {
        if formula.trim().is_empty() {
            Err(phrase!("This line has no formula yet."))
        } else {
            content_of(formula, self.book)
        }
    }

    /// The document with her step made, or the first thing that is off in it.
    pub fn judge(&self, step: &WrittenStep) -> Result<(Document, Made), Correction> {
        let made = self.nearest(step).and_then(|(model, fault)| {
            fault.map_or(Ok(()), Err)?;
            let mut document = self.document.clone();
            let made = make_written(&mut document.history, self.book, self.chosen, &model.draft);
            made.map(|made| (document, made)).map_err(|why| (step.lines.len(), LinePart::Reason, with_hint(why)))
        });
        made.map_err(|(line, part, why)| Correction { line, part, message: self.said(&why) })
    }

    /// The right step that is nearest to what she has written, and its outline. With `blanks`, the justifications are
    /// only what goes in the outline's blanks.
    pub fn answer(&self, step: &WrittenStep, blanks: bool) -> Result<(WrittenStep, Outline), Text> {
        if self.chosen.action == Action::Cut && step.lines.iter().all(|line| self.read(&line.formula).is_err()) {
            return Err(self.said(&phrase!("Any formula can be a cut. Write the one that you want to prove first.")));
        }
        // Her own guess may be one that the book refuses, such as a name that is not new.
        let is_right = |model: &Model<'_>| {
            make_written(&mut self.document.history.clone(), self.book, self.chosen, &model.draft).is_ok()
        };
        let nearest = self.nearest(step).map_err(|(.., why)| self.said(&why))?.0;
        let model = Some(nearest).filter(is_right).or_else(|| self.models(&[]).ok()?.into_iter().find(is_right));
        let model = model.ok_or_else(|| self.said(&phrase!("No step by this rule is allowed here.")))?;
        let outline = model.outline();
        let mut reasons =
            model.reasons().zip(&outline.reasons).map(|(reason, given)| match (model.citations(reason), blanks) {
                (cited, true) => cited,
                (cited, false) => self.book.layout.justification(&given.text, &cited),
            });
        let lines = model.draft.rows.iter().zip(&outline.scopes).zip(&mut reasons);
        let lines =
            lines.map(|((row, &scope), reason)| WrittenLine { scope, formula: self.printed(row), reason }).collect();
        let step = WrittenStep { lines, reason: reasons.next().unwrap_or_default() };
        Ok((step, outline))
    }

    fn printed(&self, row: &Row) -> String {
        let boxed =
            row.label.iter().map(|name| format!("[{name}]")).chain(rows::is_strict(row).then(|| "□".to_owned()));
        boxed.chain(rows::expression(row).map(|it| self.book.notation.print(&it))).collect::<Vec<_>>().join(" ")
    }

    fn said(&self, phrase: &Phrase) -> Text {
        self.document.words(self.document.history.proof()).text(phrase)
    }
}

impl Model<'_> {
    /// Those of the new lines, and then the goal's.
    fn reasons(&self) -> impl Iterator<Item = &Reason> {
        self.draft.rows.iter().map(|row| &row.reason).chain([self.draft.reason.as_ref().unwrap_or(&Reason::Goal)])
    }

    fn scope(&self, row: &Row) -> Scope {
        match row.reason {
            Reason::Assumption => Scope::Opens,
            _ if row.depth > self.task.rows()[self.task.chosen.goal].depth => Scope::Inside,
            _ => Scope::Outside,
        }
    }

    fn outline(&self) -> Outline {
        let (book, rule) = (self.task.book, self.reasons().last().and_then(rule_of));
        let given = |(at, reason): (usize, &Reason)| match reason {
            Reason::Inference(it) => {
                GivenReason { blank: !it.cites.is_empty(), text: rule_of(reason).unwrap_or_default().to_owned() }
            }
            Reason::Assumption if self.draft.rows[at].formula().is_some() || rows::is_strict(&self.draft.rows[at]) => {
                GivenReason { blank: false, text: book.assumption_label(rule) }
            }
            _ => GivenReason { blank: false, text: String::new() },
        };
        Outline {
            scopes: self.draft.rows.iter().map(|row| self.scope(row)).collect(),
            reasons: self.reasons().enumerate().map(given).collect(),
        }
    }

    /// The rows as they will stand, down to the goal.
    fn page(&self) -> impl Iterator<Item = &Row> {
        let (above, below) = self.task.rows()[..=self.task.chosen.goal].split_at(self.anchor);
        above.iter().map(AsRef::as_ref).chain(&self.draft.rows).chain(below.iter().map(AsRef::as_ref))
    }

    fn number(&self, id: RowId) -> u32 {
        self.page().position(|row| row.id == id).map_or(0, |at| at as u32 + 1)
    }

    fn citations(&self, reason: &Reason) -> String {
        let Reason::Inference(inference) = reason else { return String::new() };
        self.task.book.citations(&inference.cites, |id| self.number(id).to_string())
    }

    /// From the top down.
    fn faults(&self, step: &WrittenStep, read: &[Result<Line, Phrase>]) -> Vec<Fault> {
        let (due, mut faults) = (&self.draft.rows, Vec::new());
        for (at, ((written, read), row)) in step.lines.iter().zip(read).zip(due).enumerate() {
            match read {
                Err(why) => faults.push((at, LinePart::Formula, why.clone())),
                Ok(line)
                    if (&line.name, line.is_strict, &line.expression)
                        != (&row.label, rows::is_strict(row), &rows::expression(row)) =>
                {
                    faults.push((at, LinePart::Formula, self.formula_fault(row, line)));
                }
                Ok(_) => {}
            }
            faults.extend(
                (written.scope != self.scope(row)).then(|| (at, LinePart::Scope, scope_fault(self.scope(row)))),
            );
            faults.extend(self.reason_fault(&written.reason, &row.reason).map(|why| (at, LinePart::Reason, why)));
        }
        let count = step.lines.len();
        faults.extend(
            (due.len()..count).map(|at| (at, LinePart::Formula, phrase!("This step does not need this line."))),
        );
        faults
            .extend((count..due.len()).map(|_| (count, LinePart::Above, phrase!("This step needs another new line."))));
        let goal = self.reason_fault(&step.reason, self.draft.reason.as_ref().unwrap_or(&Reason::Goal));
        faults.extend(goal.map(|why| (count, LinePart::Reason, why)));
        faults
    }

    fn formula_fault(&self, due: &Row, written: &Line) -> Phrase {
        let rule = if let Action::Rule(name) = &self.task.chosen.action { name } else { "Cut" };
        let form = self.task.book.printed_forms(rule);
        match &due.reason {
            _ if rows::is_strict(due) => phrase!("A strict subproof starts with □ alone."),
            _ if due.label.is_some() && written.name.is_none() => {
                phrase!("This subproof starts with a new name in square brackets, such as [a].")
            }
            Reason::Assumption => phrase!("That is not what {rule} assumes here. It has the form {form}.", rule, form),
            Reason::Goal => {
                phrase!("That is not what {rule} needs you to prove here. It has the form {form}.", rule, form)
            }
            _ => phrase!("That is not what {rule} gives here. It has the form {form}.", rule, form),
        }
    }

    fn reason_fault(&self, written: &str, due: &Reason) -> Option<Phrase> {
        Some(match (justification_of(written, self.task.book), due, rule_of(due)) {
            (Justification::Missing | Justification::Goal, Reason::Goal, _) => return None,
            (Justification::Missing | Justification::Assumption(_), Reason::Assumption, _) => return None,
            (_, Reason::Goal, _) => phrase!("This line is still to be proved, so it has no reason yet."),
            (_, Reason::Assumption, _) => phrase!("This line is an assumption, and cites nothing."),
            (Justification::Rule(name, cited), Reason::Inference(due), Some(rule)) if name == rule => {
                if self.cites_alike(&cited, &due.cites) {
                    return None;
                }
                phrase!(
                    "Those are not the lines that {rule} uses here. Mind that the new lines change the numbers.",
                    rule
                )
            }
            (_, _, rule) => phrase!(
                "This line is justified by {rule}, with the numbers of the lines that it uses.",
                rule = rule.unwrap_or_default()
            ),
        })
    }

    /// In any order. She may cite another line that says the same, if it is in scope too.
    fn cites_alike(&self, written: &[Citation], due: &[Cite]) -> bool {
        let (book, page) = (self.task.book, self.page().collect::<Vec<_>>());
        let reach = ndp_books::plan::reach(self.task.rows(), self.task.chosen.goal, book);
        let is_twin = |one: u32, other: u32| {
            let [one, other] = [one, other].map(|number| (number as usize).wrapping_sub(1));
            one == other
                || one.max(other) < self.anchor
                    && reach[one] == reach[other]
                    && rows::expression(page[one]) == rows::expression(page[other])
        };
        let mut wanted: Vec<Citation> = Vec::new();
        for cite in due {
            match *cite {
                Cite::Line(line) => wanted.push(Citation::Line(self.number(line))),
                Cite::Subproof(first, last) if book.layout.structure == Structure::Dependencies => {
                    wanted.extend([first, last].map(|id| Citation::Line(self.number(id))));
                }
                Cite::Subproof(first, last) => wanted.push(Citation::Range(self.number(first), self.number(last))),
                Cite::Missing(_) => return false,
            }
        }
        written.len() == wanted.len()
            && written.iter().all(|own| {
                let is_it = |it: &Citation| {
                    matches!((it, own), (Citation::Line(a), Citation::Line(b)) if is_twin(*a, *b)) || it == own
                };
                wanted.iter().position(is_it).map(|place| wanted.swap_remove(place)).is_some()
            })
    }
}

fn rule_of(reason: &Reason) -> Option<&str> {
    if let Reason::Inference(inference) = reason { inference.declared_rule() } else { None }
}

fn scope_fault(due: Scope) -> Phrase {
    match due {
        Scope::Opens => phrase!("This line opens a subproof."),
        Scope::Inside => phrase!("This line stands inside the subproof."),
        Scope::Outside => phrase!("This line stands in no new subproof."),
    }
}
