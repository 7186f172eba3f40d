//! Write-it-yourself: judging a step that the student writes, and a whole proof that she did on paper.
//!
//! No rule is known here but by its words. What she writes suggests answers to whatever the move might ask; the planner
//! drafts the move for each; and her lines are held against the nearest draft. If they agree, it is the step.

mod attempt;
mod compare;
pub mod in_book;
mod keys;
mod model;
pub mod paper;
mod paper_in_book;
mod roles;
pub mod view;

use attempt::Attempt;
use compare::{Difference, Fault, difference};
pub use keys::{book_keys, rule_keys};
use model::Model;
use ndp_document::Document;
use ndp_document::words::{Text, Words};
use ndp_kernel::{Phrase, Proof, Reason, Row, RowId, Scopes, phrase};
use ndp_logic::Printable;
use ndp_planner::{Action, Step};
use ndp_render::Numbering;
use ndp_systems::Property;

use self::view::{Correction, LinePart, Outline, StepForm, WrittenLine, WrittenStep};

/// No move has more than half as many. The limit keeps the search for the nearest draft short.
pub const MOST_LINES: usize = 8;

/// A goal, the rule that the student has named for it, and the resource if that rule takes one.
#[derive(Clone, Copy, Debug)]
pub struct Task {
    pub goal: RowId,
    pub action: Action,
    pub resource: Option<RowId>,
}

/// A task, with where in the proof its lines will go.
pub struct Place<'a> {
    document: &'a Document,
    task: Task,
    /// The position of the row that the step may justify.
    target: usize,
    /// The position above which new lines go.
    anchor: usize,
    /// Whether the new line is a row of the goal's box.
    is_link: bool,
    first_id: RowId,
    first_number: u32,
}

impl Task {
    pub fn new(goal: RowId, action: Action, selected: Option<RowId>) -> Self {
        Self { goal, action, resource: selected.filter(|_| action.has(Property::Resource)) }
    }

    /// `None` if the goal is not in the proof.
    pub fn placed(self, document: &Document) -> Option<Place<'_>> {
        let proof = document.history.proof();
        let scopes = Scopes::of(proof);
        let at = scopes.position(self.goal)?;
        let is_link = scopes.box_kind(at).is_some_and(|kind| self.action.rule() == Some(kind.link_rule()));
        let target = (at..proof.rows.len()).find(|&at| proof.rows[at].is_goal())?;
        Some(Place {
            document,
            task: self,
            target,
            anchor: scopes.box_kind(at).and(scopes.home(at)).filter(|_| !is_link).unwrap_or(target),
            is_link,
            first_id: document.history.unused_row_id(),
            first_number: proof.rows.iter().filter_map(|row| row.number).max().unwrap_or(0) + 1,
        })
    }
}

impl Place<'_> {
    fn proof(&self) -> &Proof {
        self.document.history.proof()
    }

    fn goal_row(&self) -> &Row {
        &self.proof().rows[self.target]
    }

    /// Each shape that the step can have, or why the rule does not fit.
    pub fn outlines(&self) -> Result<Vec<Outline>, Phrase> {
        let mut outlines = Vec::new();
        for outline in model::all(self, &[])?.iter().map(|model| model.outline(self)) {
            if !outlines.contains(&outline) {
                outlines.push(outline);
            }
        }
        Ok(outlines)
    }

    pub fn form(&self, outlines: Vec<Outline>) -> StepForm {
        let (proof, settings, row) = (self.proof(), self.document.settings, self.goal_row());
        let words = Words::of(proof, settings);
        let down_the_page = |at: usize| proof.rows[..at].iter().filter(|row| row.number.is_some()).count() as u32 + 1;
        let shown = |at, own| if settings.top_to_bottom { down_the_page(at) } else { own };
        let rule = self.task.action.name();
        let title = match self.task.resource.and_then(|id| proof.row(id)) {
            Some(row) => phrase!("{rule} on {line}, {formula}", rule, line = row.id, formula = compare::quoted(row)),
            None => rule,
        };
        let axioms = proof.rows.iter().filter_map(|row| row.axiom_name());
        StepForm {
            title: words.text(&title),
            row: row.id.0,
            goal: words.text(&compare::quoted(row)),
            goal_number: row.number.map(|own| shown(self.target, own)),
            first_number: (!self.is_link).then(|| shown(self.anchor, self.first_number)),
            renumbers: settings.top_to_bottom,
            outlines,
            assumption: "Ass".to_owned(),
            names_rule_first: false,
            keypad: keys::for_reasons(self.document.history.palette(), axioms, words.style.symbols, false),
        }
    }

    /// The step that she has written, checked by the kernel, or the first thing that is off in it.
    pub fn judge(&self, written: &WrittenStep, blanks: bool) -> Result<Step, Correction> {
        let attempt = Attempt::read(self, written, blanks);
        let outcome = match attempt.unreadable() {
            Some(fault) => Err(fault),
            None => {
                self.nearest(&attempt, false).and_then(|(model, first)| first.map_or_else(|| model.checked(self), Err))
            }
        };
        outcome.map_err(|Fault { line, part, message }| Correction {
            line,
            part,
            message: Words::of(&attempt.proof, self.document.settings).text(&message),
        })
    }

    /// The right step that is nearest to what she has written, and its outline. With `blanks`, the justifications are
    /// only what goes in the outline's blanks.
    pub fn answer(&self, written: &WrittenStep, blanks: bool) -> Result<(WrittenStep, Outline), Text> {
        let settings = self.document.settings;
        let (style, attempt) = (settings.style(), Attempt::read(self, written, blanks));
        let spelt = |message: &Phrase| Words::of(&attempt.proof, settings).text(message);
        if self.task.action == Action::Cut && attempt.lines.iter().all(|line| line.statement.is_err()) {
            return Err(spelt(&phrase!("Any formula can be a cut. Write the one that you want to prove first.")));
        }
        let (model, _) = self.nearest(&attempt, true).map_err(|fault| spelt(&fault.message))?;
        let (numbering, outline) = (Numbering::of(&model.proof(self), settings.top_to_bottom), model.outline(self));
        let mut reasons = model.reasons().zip(&outline.reasons).map(|(reason, given): (&Reason, _)| {
            let blank = model::blank_of(reason, &numbering, style.symbols);
            let parts = [blank.as_str(), if blanks { "" } else { &given.text }];
            parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(", ")
        });
        let lines = model.rows.iter().zip(&outline.scopes).zip(&mut reasons).map(|((row, &scope), reason)| {
            let formula = match &row.content {
                ndp_kernel::Content::Term(term) => term.to_text(style),
                _ => row.statement().map(|statement| statement.to_text(style)).unwrap_or_default(),
            };
            WrittenLine { scope, formula, reason }
        });
        let step = WrittenStep { lines: lines.collect(), reason: reasons.next().unwrap_or_default() };
        Ok((step, outline))
    }

    /// The draft that differs least from the attempt, and the first difference. A draft that the kernel turns down is
    /// never held up as right: it counts only where she wrote its very formulas, and not if it `must_pass`.
    fn nearest(&self, attempt: &Attempt, must_pass: bool) -> Result<(Model, Option<Fault>), Fault> {
        let whole = |message| Fault { line: attempt.lines.len(), part: LinePart::Reason, message };
        let models = model::all(self, &attempt.clues(self)).map_err(whole)?;
        let orders = models.into_iter().flat_map(|model| [Some(model.clone()), model.swapped()]).flatten();
        let mut compared: Vec<_> = orders.map(|mut model| (difference(self, attempt, &mut model), model)).collect();
        // With nothing written, the app's own move is a better guess than the shortest one.
        if !attempt.lines.is_empty() || attempt.reason != Reason::Goal {
            compared.sort_by_key(|(difference, _)| difference.distance);
        }
        let mut refusal = None;
        for (Difference { faults, .. }, model) in compared {
            let is_hers = faults.iter().all(|fault| matches!(fault.part, LinePart::Scope | LinePart::Reason));
            match model.checked(self) {
                Err(fault) if must_pass || !is_hers => _ = refusal.get_or_insert(fault.message),
                _ => return Ok((model, faults.into_iter().next())),
            }
        }
        Err(whole(refusal.unwrap_or_default()))
    }
}
