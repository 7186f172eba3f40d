//! The steps that a rule can make here, as the planner drafts them.

use std::sync::Arc;

use ndp_document::words::with_hint;
use ndp_kernel::{BoxKind, Cite, Inference, Phrase, Proof, Reason, Row, RowId, Rule, RuleSet, check, phrase};
use ndp_logic::{Name, Pattern, Role, Shape, Sort, Statement, Symbols, Term};
use ndp_planner::{Action, Change, Move, Step, Stop, names_in, unchecked_step, unused_name, usable_as_resource};
use ndp_render::Numbering;

use super::Place;
use super::compare::Fault;
use super::view::{GivenReason, LinePart, Outline, Scope};

/// One way to make the move. The kernel has not seen it.
#[derive(Clone)]
pub(super) struct Model {
    /// The new lines, whose ids run on from the first unused one.
    pub rows: Vec<Row>,
    /// The goal's.
    pub reason: Reason,
    step: Step,
}

/// Something that the student wrote or cited, from which the move's answer may be read off.
pub(super) enum Clue {
    Statement(Statement),
    Term(Term),
    Line(RowId, Statement),
}

/// How many of a formula's terms, of its names, or of the lines above the goal are tried.
const MOST_TRIED: usize = 8;

/// The drafts for the answers that the clues suggest, then the move as the app would make it, then its other shapes.
/// If there is none, why the rule does not fit.
pub(super) fn all(place: &Place<'_>, clues: &[Clue]) -> Result<Vec<Model>, Phrase> {
    let task = place.task;
    let plain = Move::new(task.goal, task.action, task.resource);
    let mut search = Search { place, tried: Vec::new(), models: Vec::new() };
    let answers: Vec<String> = clues.iter().flat_map(|clue| answers_from(place, clue)).collect();
    let answered = |chosen: &Move| answers.iter().map(|answer| chosen.clone().with(answer)).collect::<Vec<_>>();

    // An axiom is used at any world that she mentions.
    let uses_axiom = task.resource.and_then(|id| place.proof().row(id)).is_some_and(|row| row.axiom_name().is_some());
    let worlds = clues.iter().filter_map(Clue::statement).filter_map(|statement| statement.label.clone());
    let labelled = worlds.filter(|_| uses_axiom).map(|world| Move { label: Some(world), ..plain.clone() });
    let bases: Vec<Move> = [plain.clone()].into_iter().chain(labelled).collect();
    bases.iter().flat_map(answered).for_each(|chosen| _ = search.draft(chosen));
    let refusal = search.draft(plain.clone());
    bases.into_iter().for_each(|chosen| _ = search.draft(chosen));
    other_answers(place).into_iter().for_each(|answer| _ = search.draft(plain.clone().with(answer)));

    if task.action == Action::Rule(Rule::EqualElim) {
        let history = &place.document.history;
        let cited = clues.iter().filter_map(|clue| if let Clue::Line(id, _) = clue { Some(*id) } else { None });
        let above = place.proof().rows[..place.anchor].iter().rev().take(8 * MOST_TRIED).map(|row| row.id);
        let above = above.filter(|&id| usable_as_resource(history, task.goal, id).is_ok()).take(MOST_TRIED);
        let (itself, others): (Vec<_>, Vec<_>) = cited.chain(above).partition(|&line| Some(line) == task.resource);
        // Rewriting the identity by itself is legal, and the last step to suggest.
        for line in others.into_iter().chain(itself) {
            let forwards = Move { action: Action::RewriteForwards, on: Some(line), ..plain.clone() };
            for statement in clues.iter().filter_map(Clue::statement) {
                search.draft(forwards.clone().with(statement.to_string()));
            }
            search.draft(forwards);
        }
    }
    match refusal {
        _ if !search.models.is_empty() => Ok(search.models),
        Some(refusal) => Err(refusal),
        None => Err(phrase!("{rule} gives nothing here.", rule = task.action.name())),
    }
}

struct Search<'a> {
    place: &'a Place<'a>,
    tried: Vec<Move>,
    models: Vec<Model>,
}

impl Search<'_> {
    /// Drafts a move, or where it asks a question, the move with each likely answer. Gives its refusal.
    fn draft(&mut self, chosen: Move) -> Option<Phrase> {
        if self.tried.contains(&chosen) {
            return None;
        }
        self.tried.push(chosen.clone());
        let Place { document, first_id, first_number, .. } = *self.place;
        match unchecked_step(document.history.proof(), document.history.palette(), first_id, first_number, &chosen) {
            Ok(step) => self.models.push(Model::of(step)),
            Err(Stop::Refused(refusal)) => return Some(with_hint(refusal)),
            Err(Stop::Ask(question)) => {
                let rewritten = question.rewritings.iter().map(|way| way.result(|_| true).to_string());
                for answer in question.choices.iter().map(|(_, answer)| answer.clone()).chain(rewritten) {
                    self.draft(chosen.clone().with(answer));
                }
            }
            Err(Stop::Unreadable(_)) => {}
        }
        None
    }
}

impl Clue {
    fn statement(&self) -> Option<&Statement> {
        match self {
            Self::Statement(statement) | Self::Line(_, statement) => Some(statement),
            Self::Term(_) => None,
        }
    }
}

/// The formula that the rule works on.
fn main_statement(place: &Place<'_>) -> Option<Statement> {
    place.proof().row(place.task.resource.unwrap_or(place.task.goal))?.statement()
}

/// The clue itself, the instance that it is of the main formula, and in case it is wrong, its terms and names.
fn answers_from(place: &Place<'_>, clue: &Clue) -> Vec<String> {
    let statement = match clue {
        Clue::Term(term) => return vec![term.to_string()],
        Clue::Line(id, _) if Some(*id) == place.task.resource => return Vec::new(),
        Clue::Statement(statement) | Clue::Line(_, statement) => statement,
    };
    let mut answers = vec![statement.to_string()];
    let mut wanted = Role::World;
    if let Some(main) = main_statement(place)
        && let Shape::Quantified(_, body) = main.formula.shape()
    {
        answers.extend(body.find_instance(&statement.formula).map(|instance| instance.to_string()));
        match body.sort() {
            Sort::Predicate(places) => wanted = Role::Predicate(places),
            _ => answers.extend(statement.formula.subterms().iter().take(MOST_TRIED).map(Term::to_string)),
        }
    }
    let mut names: Vec<Name> = Vec::new();
    statement.for_each_name(|name, role| names.extend((role == wanted && !names.contains(name)).then(|| name.clone())));
    // In `s: sees(t)` the world that matters is the last.
    answers.extend(names.iter().rev().take(MOST_TRIED).map(Name::to_string));
    answers
}

/// Answers that a move may take without asking for them, and that can give it another shape.
fn other_answers(place: &Place<'_>) -> Vec<String> {
    let Some(main) = main_statement(place) else {
        return if place.task.action == Action::Cut { vec!["⊥".to_owned()] } else { Vec::new() };
    };
    let unused = |sort| {
        let taken = names_in(place.proof());
        unused_name(sort, |name| taken.contains(name))
    };
    match main.formula.shape() {
        _ if place.task.action == Action::Cut => vec!["⊥".to_owned()],
        Shape::Binary(_, left, right) => vec![left.to_string(), right.to_string(), "box".to_owned()],
        Shape::Quantified(_, body) => {
            // A shortcut takes a whole instance.
            let (name, pattern) = (unused(body.sort()), Pattern::of_universal(&main.formula, usize::MAX));
            vec![name.to_string(), pattern.fill(&vec![Term::Name(name); pattern.holes()]).to_string()]
        }
        Shape::Modal(..) | Shape::Sees(..) => vec![unused(Sort::World).to_string()],
        _ => Vec::new(),
    }
}

impl Model {
    fn of(step: Step) -> Self {
        let (mut rows, mut reason) = (Vec::new(), Reason::Goal);
        for change in &step.edit {
            match change {
                Change::Insert { row, .. } => rows.push(Row::clone(row)),
                Change::Replace { row, .. } => reason = row.reason.clone(),
                Change::Remove { .. } => {}
            }
        }
        Self { rows, reason, step }
    }

    /// Those of the new lines, then the goal's.
    pub fn reasons(&self) -> impl Iterator<Item = &Reason> {
        self.rows.iter().map(|row| &row.reason).chain([&self.reason])
    }

    pub fn scopes(&self) -> Vec<Scope> {
        let mut open = None;
        let scope = |row: &Row| {
            if row.opens_scope() {
                open = Some(row.depth);
                return Scope::Opens;
            }
            if open == Some(row.depth) { Scope::Inside } else { Scope::Outside }
        };
        self.rows.iter().map(scope).collect()
    }

    /// The same step with its two halves, such as the cases of ∨E, the other way round. None if one rests on the other.
    pub fn swapped(mut self) -> Option<Self> {
        let second = self.scopes().iter().skip(1).position(|scope| *scope != Scope::Inside)? + 1;
        let is_new = |cite: &Cite| self.rows.iter().any(|row| *cite == Cite::Line(row.id));
        if self.rows.iter().filter_map(Row::inference).any(|inference| inference.cites.iter().any(is_new)) {
            return None;
        }
        let names: Vec<_> = self.rows.iter().map(|row| (row.id, row.number)).collect();
        self.rows.rotate_left(second);
        if let Reason::Inference(inference) = &mut self.reason {
            let moved = |id| self.rows.iter().position(|row| row.id == id).map_or(id, |at| names[at].0);
            inference.cites.iter_mut().for_each(|cite| *cite = cite.renamed(moved));
        }
        self.rows.iter_mut().zip(names).for_each(|(row, name)| (row.id, row.number) = name);
        Some(self)
    }

    fn step(&self) -> Step {
        let (mut step, mut rows) = (self.step.clone(), self.rows.iter());
        for change in &mut step.edit {
            match change {
                Change::Insert { row, .. } => rows.next().into_iter().for_each(|new| *row = Arc::new(new.clone())),
                Change::Replace { row, .. } => Arc::make_mut(row).reason = self.reason.clone(),
                Change::Remove { .. } => {}
            }
        }
        step
    }

    /// The proof after the step.
    pub fn proof(&self, place: &Place<'_>) -> Proof {
        let mut proof = place.proof().clone();
        for change in self.step().edit {
            match change {
                Change::Insert { at, row } => proof.rows.insert(at, row),
                Change::Replace { at, row } => proof.rows[at] = row,
                Change::Remove { at } => drop(proof.rows.remove(at)),
            }
        }
        proof
    }

    /// The step, if the kernel passes each row that it writes.
    pub fn checked(&self, place: &Place<'_>) -> Result<Step, Fault> {
        let ids: Vec<RowId> = self.rows.iter().map(|row| row.id).chain([place.goal_row().id]).collect();
        let mut flaws = check(&self.proof(place), RuleSet::EVERYTHING).flaws.into_iter();
        let Some((line, message)) =
            flaws.find_map(|flaw| Some((ids.iter().position(|id| *id == flaw.row)?, flaw.message)))
        else {
            return Ok(self.step());
        };
        // A name that is not arbitrary is to be mended where it is brought in.
        let has_parameter = |inference: &Inference| {
            inference.parameter.is_some() || matches!(inference.rule, Rule::NecessaryIntro | Rule::PossibleElim)
        };
        Err(match &self.reason {
            Reason::Inference(inference) if has_parameter(inference) => {
                let line = self.rows.iter().position(Row::opens_scope).unwrap_or(0);
                Fault { line, part: LinePart::Formula, message }
            }
            _ => Fault { line, part: LinePart::Reason, message },
        })
    }

    pub fn outline(&self, place: &Place<'_>) -> Outline {
        let symbols = place.document.settings.style().symbols;
        let given = |reason: &Reason| {
            let (blank, text) = match reason {
                Reason::Inference(inference) if inference.rule == Rule::Same || inference.cites.is_empty() => {
                    (true, "")
                }
                Reason::Inference(inference) => (true, inference.rule.name_in(symbols)),
                Reason::Goal => (false, ""),
                assumption => (false, assumption_word(assumption, symbols)),
            };
            GivenReason { blank, text: text.to_owned() }
        };
        Outline { scopes: self.scopes(), reasons: self.reasons().map(given).collect() }
    }
}

pub(super) fn assumption_word(reason: &Reason, symbols: Symbols) -> &'static str {
    match reason {
        Reason::BoxTop(BoxKind::Iff) if symbols == Symbols::Auckland => "Ass (≡)",
        Reason::BoxTop(BoxKind::Iff) => "Ass (↔)",
        Reason::BoxTop(_) => "Ass (=)",
        _ => "Ass",
    }
}

/// What goes in a justification's blank: its citations, or the rule where it has none.
pub(super) fn blank_of(reason: &Reason, numbering: &Numbering, symbols: Symbols) -> String {
    let Reason::Inference(Inference { rule, cites, .. }) = reason else { return String::new() };
    let name = |id: &RowId| numbering.name(*id).unwrap_or_default();
    let written = cites.iter().map(|cite| match cite {
        Cite::Line(id) => name(id),
        Cite::Subproof(first, last) => format!("{}–{}", name(first), name(last)),
        Cite::Missing(text) => text.clone(),
    });
    if cites.is_empty() { rule.name_in(symbols).to_owned() } else { written.collect::<Vec<_>>().join(", ") }
}
