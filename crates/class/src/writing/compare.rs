//! How what the student wrote differs from one draft of the move.

use std::cell::LazyCell;

use ndp_kernel::{BoxKind, Cite, Content, Filling, Inference, Phrase, Reason, Row, RowId, Rule, Scopes, phrase};
use ndp_systems::Freedom;

use super::attempt::{Attempt, Line};
use super::model::{Model, assumption_word};
use super::view::{LinePart, Scope};
use super::{Place, roles};

pub(super) struct Fault {
    /// Counts her lines from 0. The goal comes after them.
    pub line: usize,
    pub part: LinePart,
    pub message: Phrase,
}

pub(super) fn quoted(row: &Row) -> Phrase {
    row.statement().map_or_else(|| row.content.into_phrase(), |statement| statement.into_phrase())
}

pub(super) struct Difference {
    /// From top to bottom.
    pub faults: Vec<Fault>,
    /// How unlikely it is that she meant this draft. Her formulas say most about that.
    pub distance: usize,
}

/// Where she cites another line that says the same, the model is changed to cite hers.
pub(super) fn difference(place: &Place<'_>, attempt: &Attempt, model: &mut Model) -> Difference {
    let (scopes, pairs) = (model.scopes(), paired(attempt, model));
    let partner = |at: usize| pairs.iter().find(|pair| pair.1 == Some(at)).and_then(|pair| pair.0);
    let rows = model.rows.clone();
    // A row that she has left out is cited by an id that no line has.
    let hers = |id: RowId| match rows.iter().position(|row| row.id == id) {
        Some(at) => partner(at).map_or(RowId(u32::MAX), |line| attempt.lines[line].id),
        None => id,
    };
    let context = Context { place, attempt, rows: &rows, hers: &hers };
    let mut found = Difference { faults: Vec::new(), distance: 0 };
    let mut note = |line, part, distance, message: Option<Phrase>| {
        found.distance += if message.is_some() { distance } else { 0 };
        found.faults.extend(message.map(|message| Fault { line, part, message }));
    };
    let mut line = 0;
    for pair in &pairs {
        match *pair {
            (Some(own), Some(at)) => {
                let own = &attempt.lines[own];
                note(line, LinePart::Scope, 1, (own.scope != scopes[at]).then(|| context.scope(&rows[at], scopes[at])));
                // In a box she means a row of it, unless she writes the very line that =E would add above the box.
                let is_far_fetched = place.is_link && rows[at].number.is_some();
                note(line, LinePart::Formula, if is_far_fetched { 8 } else { 4 }, context.formula(own, &rows[at]));
                note(
                    line,
                    LinePart::Reason,
                    1,
                    context.reason(&own.reason, &mut model.rows[at].reason, phrase!("This line")),
                );
            }
            (Some(own), None) => match context.repetition(&attempt.lines[own]) {
                None => {
                    let (part, message) = context.surplus(&attempt.lines[own]);
                    note(line, part, 5, Some(message));
                }
                repetition => note(line, LinePart::Formula, 1, repetition),
            },
            (None, at) => note(line, LinePart::Above, 5, at.map(|at| context.missing(&rows[at]))),
        }
        line += usize::from(pair.0.is_some());
    }
    note(line, LinePart::Reason, 1, context.reason(&attempt.reason, &mut model.reason, phrase!("The goal")));
    found
}

/// Her lines against the model's rows, in order. Where one side is longer, its least fitting ones stand alone.
fn paired(attempt: &Attempt, model: &Model) -> Vec<(Option<usize>, Option<usize>)> {
    let (hers, theirs, scopes) = (attempt.lines.len(), model.rows.len(), model.scopes());
    let pairing = |kept: u32| {
        let mut shorter = 0..;
        let partners =
            (0..hers.max(theirs)).map(|at| (Some(at), (kept >> at & 1 == 1).then(|| shorter.next()).flatten()));
        partners.map(|(long, short)| if hers > theirs { (long, short) } else { (short, long) }).collect::<Vec<_>>()
    };
    let misfit = |pair: &(Option<usize>, Option<usize>)| {
        let (Some(own), Some(at)) = *pair else { return 0 };
        2 * usize::from(!says(&attempt.lines[own], &model.rows[at]))
            + usize::from(attempt.lines[own].scope != scopes[at])
    };
    let choices = (0..1 << hers.max(theirs)).filter(|kept: &u32| kept.count_ones() as usize == hers.min(theirs));
    choices.map(pairing).min_by_key(|pairs| pairs.iter().map(misfit).sum::<usize>()).unwrap_or_default()
}

fn says(line: &Line, row: &Row) -> bool {
    match &row.content {
        Content::Term(term) => line.term.as_ref() == Some(term),
        _ => line.statement.as_ref().ok() == row.statement().as_ref(),
    }
}

struct Context<'a> {
    place: &'a Place<'a>,
    attempt: &'a Attempt,
    /// The model's.
    rows: &'a [Row],
    /// The id that a row of the model has among her lines.
    hers: &'a dyn Fn(RowId) -> RowId,
}

impl Context<'_> {
    fn rule(&self) -> Phrase {
        self.place.task.action.name()
    }

    fn role(&self, row: &Row) -> roles::Role {
        roles::of(self.place.task.action.rule(), row)
    }

    fn missing(&self, row: &Row) -> Phrase {
        phrase!("A line is missing here: {rule} {role}.", rule = self.rule(), role = self.role(row).words)
    }

    /// A line that is not new: it is the goal, or is in the goal's scope already.
    fn repetition(&self, line: &Line) -> Option<Phrase> {
        let (proof, goal) = (self.place.proof(), self.place.goal_row());
        if line.scope != Scope::Outside {
            return None;
        } else if says(line, goal) {
            let goal = quoted(goal);
            return Some(phrase!(
                "{goal} is the goal itself: write the justification beside the goal, with no new line.",
                goal
            ));
        }
        let scopes = LazyCell::new(|| Scopes::of(proof));
        let mut same = (0..self.place.anchor).filter(|&at| says(line, &proof.rows[at]));
        let row = &proof.rows[same.find(|&at| scopes.line_is_usable(at, self.place.target))?];
        Some(phrase!("{line} says {it} already: cite it, and do not write it again.", line = row.id, it = quoted(row)))
    }

    fn surplus(&self, line: &Line) -> (LinePart, Phrase) {
        let rule = self.rule();
        let message = match self.rows {
            rows if line.scope != Scope::Outside && !rows.iter().any(Row::opens_scope) => {
                return (LinePart::Scope, phrase!("{rule} assumes nothing here, so it opens no subproof.", rule));
            }
            [only] if only.opens_scope() && line.scope == Scope::Inside => {
                phrase!("The assumption is all that has to be shown, so the subproof has just that one line.")
            }
            [] => phrase!("{rule} needs no new line here, so this one is too many.", rule),
            [_] => phrase!("{rule} needs one new line here, so this one is too many.", rule),
            [_, _] => phrase!("{rule} needs two new lines here, so this one is too many.", rule),
            [_, _, _] => phrase!("{rule} needs three new lines here, so this one is too many.", rule),
            _ => phrase!("{rule} needs four new lines here, so this one is too many.", rule),
        };
        (LinePart::Formula, message)
    }

    fn scope(&self, row: &Row, wanted: Scope) -> Phrase {
        let rule = self.rule();
        match (wanted, &row.reason) {
            (Scope::Opens, Reason::BoxTop(_)) => phrase!("{rule} opens a box with this line.", rule),
            (Scope::Opens, _) => phrase!("{rule} assumes this line, so it opens a subproof of its own.", rule),
            (Scope::Inside, Reason::SecondAssumption) => phrase!(
                "{rule} makes both its assumptions in one subproof, so this line goes on with the one above.",
                rule
            ),
            (Scope::Inside, _) if row.number.is_none() => {
                phrase!("This row ends the chain, so it stands inside the box.")
            }
            (Scope::Inside, _) => {
                phrase!("This line is to be proved from the assumption, so it stands inside that subproof.")
            }
            (Scope::Outside, _) => {
                phrase!("{rule} assumes nothing for this line, so it stands in no new subproof.", rule)
            }
        }
    }

    fn formula(&self, line: &Line, row: &Row) -> Option<Phrase> {
        let written = match (&line.statement, &line.term) {
            _ if says(line, row) => return None,
            (_, Some(term)) if row.formula().is_none() => term.into_phrase(),
            (Err(unreadable), _) => return Some(unreadable.clone()),
            (Ok(own), _) if own.label.is_none() && row.label.is_some() && row.formula().is_some() => {
                return Some(phrase!("Start the line with the world at which it holds, and a colon."));
            }
            (Ok(own), _) => own.into_phrase(),
        };
        let (rule, roles::Role { words: role, freedom }, wanted) = (self.rule(), self.role(row), quoted(row));
        Some(match freedom {
            Freedom::Fixed => phrase!("{rule} {role}, {wanted}, not {written}.", rule, role, wanted, written),
            Freedom::Each => phrase!("{rule} {role}: here {wanted}, not {written}.", rule, role, wanted, written),
            Freedom::Choice => phrase!("{rule} {role}, such as {wanted}, not {written}.", rule, role, wanted, written),
        })
    }

    fn reason(&self, written: &Reason, wanted: &mut Reason, subject: Phrase) -> Option<Phrase> {
        let is_iff = |kind: &BoxKind| *kind == BoxKind::Iff;
        let word = assumption_word(wanted, self.place.document.settings.style().symbols);
        Some(match (written, wanted) {
            (Reason::Goal, Reason::Goal) | (Reason::Assumption, Reason::Assumption | Reason::SecondAssumption) => {
                return None;
            }
            (Reason::BoxTop(own), Reason::BoxTop(kind)) if is_iff(own) == is_iff(kind) => return None,
            (Reason::Inference(own), Reason::Inference(wanted)) => return self.inference(own, wanted, subject),
            (_, Reason::Goal) => {
                phrase!("{subject} is still to be proved after this step, so leave its reason empty.", subject)
            }
            (Reason::Unknown(text), Reason::Inference(_)) => phrase!(
                "“{text}” is not a justification. Write the numbers of the lines that are used, and then the rule.",
                text
            ),
            (_, Reason::Inference(wanted)) if wanted.rule == Rule::Same => {
                phrase!("{subject} repeats a line above, so its justification is that line's number.", subject)
            }
            (_, Reason::Inference(wanted)) => {
                phrase!("{subject} follows by {rule}, and has to say so.", subject, rule = wanted.rule)
            }
            (_, Reason::BoxTop(_)) => phrase!("The first row of a box is justified by “{word}”.", word),
            _ => phrase!("This line is assumed, so its justification is “Ass”."),
        })
    }

    /// Citations may come in any order.
    fn inference(&self, own: &Inference, wanted: &mut Inference, subject: Phrase) -> Option<Phrase> {
        let rule = wanted.rule;
        match own.rule {
            _ if own.rule == rule => {}
            Rule::Same => return Some(phrase!("The justification names no rule. Put {rule} after the numbers.", rule)),
            other => return Some(phrase!("{subject} follows by {rule}, not by {other}.", subject, rule, other)),
        }
        let (mut surplus, mut lacking) = (own.cites.clone(), Vec::new());
        for cite in &mut wanted.cites {
            let meant = cite.renamed(self.hers);
            let same = surplus.iter().position(|own| *own == meant);
            match same.or_else(|| surplus.iter().position(|own| self.says_the_same(own, cite))) {
                Some(at) if same.is_none() => *cite = surplus.remove(at),
                Some(at) => drop(surplus.remove(at)),
                None => lacking.push(cite.clone()),
            }
        }
        let absent = surplus.iter().find_map(|cite| if let Cite::Missing(text) = cite { Some(text) } else { None });
        if let Some(text) = absent {
            return Some(phrase!("The justification cites {text}, which is not in the proof.", text));
        }
        let instead = surplus.first().map(|cite| self.mention(cite));
        Some(match (lacking.first(), instead) {
            (None, None) => return None,
            (None, Some(_)) if wanted.cites.is_empty() => phrase!("{rule} cites no line.", rule),
            (None, Some(other)) if own.cites.iter().filter(|cite| **cite == surplus[0]).count() > 1 => {
                phrase!("{rule} cites {other} just once.", rule, other)
            }
            (None, Some(other)) => phrase!("{rule} does not use {other} here.", rule, other),
            (Some(cite), None) => phrase!("{rule} also has to cite {wanted}.", rule, wanted = self.description(cite)),
            (Some(cite), Some(other)) => {
                phrase!("{rule} cites {wanted}, not {other}.", rule, wanted = self.description(cite), other)
            }
        })
    }

    /// The planner reuses the topmost line that serves. Any other will do, if the kernel finds it in scope.
    fn says_the_same(&self, own: &Cite, wanted: &Cite) -> bool {
        let (Cite::Line(own), Cite::Line(wanted)) = (own, wanted) else { return false };
        let proof = self.place.proof();
        let (Some(own), Some(wanted)) = (proof.row(*own), proof.row(*wanted)) else { return false };
        let is_anywhere = own.axiom_name().is_some() || wanted.axiom_name().is_some();
        Some(wanted.id) != self.place.task.resource
            && own.content == wanted.content
            && (is_anywhere || own.label == wanted.label)
    }

    /// What she cited, by its numbers.
    fn mention(&self, cite: &Cite) -> Phrase {
        match cite {
            Cite::Line(id) => (*id).into_phrase(),
            Cite::Subproof(first, last) => phrase!("the stretch from {first} to {last}", first = *first, last = *last),
            Cite::Missing(text) => text.into_phrase(),
        }
    }

    /// What is to be cited, without its numbers.
    fn description(&self, cite: &Cite) -> Phrase {
        let row = |id: RowId| self.rows.iter().find(|row| row.id == id).or_else(|| self.attempt.proof.row(id));
        let content = |id| row(id).map(quoted).unwrap_or_default();
        match *cite {
            Cite::Line(id) if Some(id) == self.place.task.resource => phrase!("the resource"),
            Cite::Line(id) if row(id).is_some_and(|row| matches!(row.reason, Reason::BoxTop(_))) => {
                phrase!("the box, by the number of its first row")
            }
            Cite::Line(id) => phrase!("the line that says {formula}", formula = content(id)),
            Cite::Subproof(first, _) => phrase!(
                "the whole subproof that assumes {formula}, by its first and last numbers with a dash between them",
                formula = content(first)
            ),
            Cite::Missing(_) => Phrase::default(),
        }
    }
}
