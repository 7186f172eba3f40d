//! The rows that a move means to add, before the kernel has seen them.

use std::sync::Arc;

use ndp_kernel::{Cite, Content, Inference, Phrase, Reason, Row, RowId, Rule, RuleSet, phrase};
use ndp_logic::{Abstraction, Formula, Instance, Name, Sort, Statement};
use ndp_systems::{Property, table};

use crate::index::outer_depth;
use crate::site::Site;
use crate::{Action, Change, Edit, Kind, LawUse, Move, Question, Stop, Typed};

pub(crate) type Planned<T = ()> = Result<T, Stop>;

pub(crate) struct Draft<'a> {
    pub site: &'a Site<'a>,
    pub asked_for: &'a Move,
    /// To go above the site's anchor, top to bottom.
    pub rows: Vec<Row>,
    /// A row to go into the gap of the goal's box.
    pub link: Option<Row>,
    /// For the goal; in a box, for the row under the gap.
    pub justification: Option<Inference>,
    /// The resource to select afterwards, where the move changes it.
    pub next_resource: Option<Option<RowId>>,
    /// What the palette must have.
    pub needs: RuleSet,
    /// Whether the move took a term, a world or a formula that nothing dictated.
    pub chose: bool,
    /// The name that has to be arbitrary.
    pub parameter: Option<Name>,
    /// What to try if the kernel turns the draft down.
    pub hint: Option<Phrase>,
    pub law_use: Option<LawUse>,
    answer: Option<&'a str>,
}

/// The line that an elimination works on. An axiom is taken at one world, and a shortcut at one instance.
#[derive(Clone)]
pub(crate) struct Resource {
    pub id: RowId,
    pub statement: Statement,
    pub instances: Vec<Instance>,
}

impl Resource {
    pub fn formula(&self) -> &Formula {
        &self.statement.formula
    }

    /// An inference that cites this line first.
    pub fn by(&self, rule: Rule, more: impl IntoIterator<Item = Cite>) -> Inference {
        let cites = std::iter::once(Cite::Line(self.id)).chain(more).collect();
        Inference { instances: self.instances.clone(), ..Inference::new(rule, cites) }
    }
}

pub(crate) fn from_lines<const N: usize>(rule: Rule, lines: [RowId; N]) -> Inference {
    Inference::new(rule, lines.map(Cite::Line).into())
}

impl<'a> Draft<'a> {
    pub fn new(site: &'a Site<'a>, asked_for: &'a Move) -> Self {
        Self {
            site,
            asked_for,
            rows: Vec::new(),
            link: None,
            justification: None,
            next_resource: None,
            needs: asked_for.action.rule().into_iter().collect(),
            chose: false,
            parameter: None,
            hint: None,
            law_use: None,
            answer: asked_for.answer.as_deref().map(str::trim),
        }
    }

    pub fn goal(&self) -> &'a Statement {
        &self.site.goal
    }

    /// The parts of the goal, which must be of the `form` that the rule is for.
    pub fn goal_parts<T>(&self, form: &str, parts: impl FnOnce(&'a Formula) -> Option<T>) -> Planned<T> {
        let goal = self.site.goal_row().id;
        let refusal = || phrase!("{rule} proves {form}, and {goal} is not one.", rule = self.name(), form, goal).into();
        parts(&self.goal().formula).ok_or_else(refusal)
    }

    /// The parts of the resource, which must be of the `form` that the rule is for.
    pub fn parts_of<'r, T>(
        &self,
        resource: &'r Resource,
        form: &str,
        parts: impl FnOnce(&'r Formula) -> Option<T>,
    ) -> Planned<T> {
        parts(resource.formula()).ok_or_else(|| {
            phrase!("{rule} uses {form}, and {line} is not one.", rule = self.name(), form, line = resource.id).into()
        })
    }

    /// The name of the move's rule.
    pub fn name(&self) -> Phrase {
        self.asked_for.action.name()
    }

    pub fn resource(&self) -> Planned<Resource> {
        let refusal = || phrase!("{rule} needs a resource: a line above the goal.", rule = self.name());
        self.line(self.asked_for.resource.ok_or_else(refusal)?)
    }

    /// A justified line in scope.
    pub fn line(&self, id: RowId) -> Planned<Resource> {
        let (row, formula) = self.site.resource(id)?;
        let label = match row.axiom_name() {
            Some(_) => self.asked_for.label.clone().or_else(|| self.goal().label.clone()),
            None => row.label.clone(),
        };
        Ok(Resource { id, statement: Statement { label, formula: formula.clone() }, instances: Vec::new() })
    }

    /// The move's answer, the first time that it is asked for.
    pub fn take_answer(&mut self) -> Option<&'a str> {
        self.answer.take()
    }

    pub fn peek_answer(&self) -> Option<&'a str> {
        self.answer
    }

    /// The answer as a statement; without a label of its own, at the world of `like`.
    pub fn take_statement(&mut self, like: &Statement) -> Planned<Option<Statement>> {
        let Some(text) = self.take_answer() else { return Ok(None) };
        let read = self.site.reader().statement(text)?.value;
        Ok(Some(if read.label.is_some() { read } else { like.with(&read.formula) }))
    }

    pub fn take_instance(&mut self, sort: Sort) -> Planned<Option<Instance>> {
        let Some(text) = self.take_answer() else { return Ok(None) };
        Ok(Some(self.site.reader().instance(text, sort)?.value))
    }

    /// The answer as a single name.
    pub fn take_name(&mut self, sort: Sort) -> Planned<Option<Name>> {
        let Some(instance) = self.take_instance(sort)? else { return Ok(None) };
        let refusal = || phrase!("{instance} is not a single name, so it is not arbitrary.", instance = &instance);
        Ok(Some(instance.as_parameter().ok_or_else(refusal)?.clone()))
    }

    /// The parameter that the user gave, or the first unused name. The kernel decides whether it is fresh.
    pub fn parameter(&mut self, sort: Sort) -> Planned<Name> {
        self.parameter_or(sort, self.site.unused_name(sort))
    }

    /// The same for a quantifier's variable. In a theory that is its own parameter where it can be, as in “Let x ∈ A”.
    pub fn parameter_for(&mut self, body: &Abstraction) -> Planned<Name> {
        match self.site.reader().signs().is_empty() || body.sort() != Sort::Object {
            true => self.parameter(body.sort()),
            false => self.parameter_or(Sort::Object, self.site.name_like(body.variable())),
        }
    }

    fn parameter_or(&mut self, sort: Sort, unused: Name) -> Planned<Name> {
        self.hint = Some(phrase!("Try {name}.", name = &unused));
        let name = match self.take_name(sort)? {
            Some(name) => name,
            None if self.site.options.asks_parameters && self.asked_for.action != Action::Rule(Rule::Induction) => {
                let question =
                    Question::new(phrase!("Which name shall be the arbitrary one?"), phrase!("Pick a new name"));
                return Err(question.offering([unused]).or_typed(Typed::Instance(sort)).automatic().into());
            }
            None => unused,
        };
        Ok(self.parameter.insert(name).clone())
    }

    pub fn quantifies_over(&mut self, sort: Sort) {
        if sort != Sort::Object {
            self.needs |= Rule::SecondOrder;
        }
    }

    /// A row that stands `deeper` levels inside the lines round it. It is not added.
    pub fn new_row(&self, deeper: usize, label: &Option<Name>, content: Content, reason: Reason) -> Row {
        let anchor = &self.site.proof.rows[self.site.anchor];
        let numbered = self.rows.iter().filter(|row| row.number.is_some()).count() as u32;
        Row {
            id: RowId(self.site.first_id.0 + self.rows.len() as u32),
            number: Some(self.site.first_number + numbered),
            depth: outer_depth(anchor) + deeper,
            label: label.clone(),
            content,
            reason,
        }
    }

    pub fn add(&mut self, deeper: usize, statement: &Statement, reason: Reason) -> RowId {
        let row = self.new_row(deeper, &statement.label, Content::Formula(statement.formula.clone()), reason);
        let id = row.id;
        self.rows.push(row);
        id
    }

    pub fn new_goal(&mut self, statement: &Statement) -> RowId {
        self.add(0, statement, Reason::Goal)
    }

    /// A line in scope that says this, or else a new goal.
    pub fn obtain(&mut self, statement: &Statement) -> RowId {
        self.site.find(statement).unwrap_or_else(|| self.new_goal(statement))
    }

    /// As `obtain`, for the two premises of an introduction, in the order that the options ask for.
    pub fn obtain_both(&mut self, first: &Statement, second: &Statement) -> [RowId; 2] {
        if self.site.options.reverse {
            let second = self.obtain(second);
            [self.obtain(first), second]
        } else {
            [self.obtain(first), self.obtain(second)]
        }
    }

    /// A subproof from an assumption to a new goal. The assumption becomes the resource if `select` says so.
    pub fn subproof(&mut self, assumption: &Statement, goal: &Statement, select: bool) -> Cite {
        let first = self.add(1, assumption, Reason::Assumption);
        if select {
            self.next_resource = Some(Some(first));
        }
        Cite::Subproof(first, self.add(1, goal, Reason::Goal))
    }

    /// As `subproof`, but one row serves as both ends where they would be the same.
    pub fn shortest_subproof(&mut self, assumption: &Statement, goal: &Statement) -> Cite {
        if assumption != goal {
            return self.subproof(assumption, goal, false);
        }
        let only = self.add(1, assumption, Reason::Assumption);
        Cite::Subproof(only, only)
    }

    pub fn justify(&mut self, inference: Inference) {
        self.justification = Some(inference);
    }

    pub fn closes(&self, result: &Statement) -> bool {
        self.site.gap.is_none() && result == self.goal()
    }

    /// Justifies the goal if `result` is the goal. Otherwise adds it as a forward line, which becomes the resource
    /// unless it rests on a new goal.
    pub fn conclude(&mut self, result: &Statement, inference: Inference) {
        if self.closes(result) {
            return self.justify(inference);
        }
        let line = self.add(0, result, Reason::Inference(inference));
        if !self.makes_goal() {
            self.next_resource = Some(Some(line));
        }
    }

    pub fn new_rows(&self) -> impl Iterator<Item = &Row> {
        self.rows.iter().chain(&self.link)
    }

    pub fn inferences(&self) -> impl Iterator<Item = &Inference> {
        self.new_rows().filter_map(Row::inference).chain(&self.justification)
    }

    pub fn makes_goal(&self) -> bool {
        self.new_rows().any(Row::is_goal)
    }

    /// Whether the goal is done with: justified, with nothing left to prove for it.
    pub fn finishes_goal(&self) -> bool {
        self.justification.is_some() && !self.makes_goal()
    }

    pub fn kind(&self) -> Kind {
        let is_safe = self.asked_for.action.has(Property::Automatic) || self.law_use.is_some();
        let risks_a_dead_end = self.chose || self.link.is_some() || self.makes_goal() && !is_safe;
        if risks_a_dead_end && !self.finishes_goal() { Kind::Choice } else { Kind::Automatic }
    }

    /// Adds to `needs` what the drafted inferences rely on.
    pub fn note_needs(&mut self) {
        let mut needs = self.needs;
        let axiom = self.asked_for.resource.and_then(|id| self.site.row(id)?.axiom_name());
        needs |= RuleSet::from_iter(axiom.is_some_and(crate::palette::is_q_axiom).then_some(Rule::QAxioms));
        for inference in self.inferences() {
            needs |= inference.rule;
            for cite in &inference.cites {
                if let Cite::Line(id) = cite
                    && self.site.row(*id).and_then(Row::axiom_name).is_some_and(crate::palette::is_q_axiom)
                {
                    needs |= Rule::QAxioms;
                }
            }
        }
        self.needs = needs;
    }

    /// The row that the move justifies, as it will be.
    pub fn justified(&self) -> Option<Row> {
        let reason = Reason::Inference(self.justification.clone()?);
        Some(Row { reason, ..Row::clone(&self.site.proof.rows[self.site.target()]) })
    }

    pub fn edit(&self) -> Edit {
        let (site, target) = (self.site, self.site.target());
        let justified = self.justified().into_iter().map(|row| Change::Replace { at: target, row: Arc::new(row) });
        let insert = |at, row: &Row| Change::Insert { at, row: Arc::new(row.clone()) };
        let link = self.link.iter().map(|row| insert(target, row));
        let rows = self.rows.iter().enumerate().map(|(offset, row)| insert(site.anchor + offset, row));
        justified.chain(link).chain(rows).collect()
    }
}

impl Action {
    pub fn rule(self) -> Option<Rule> {
        match self {
            Self::Rule(rule) => Some(rule),
            Self::RewriteForwards => Some(Rule::EqualElim),
            Self::Cut => None,
        }
    }

    /// Whether it is a rule with this property.
    #[doc(hidden)]
    pub fn has(self, property: Property) -> bool {
        self.rule().is_some_and(|rule| table().has(rule, property))
    }

    pub fn name(self) -> Phrase {
        self.rule().map_or_else(|| phrase!("Cut"), |rule| phrase!("{rule}", rule))
    }
}
