//! The text so far, and what its reader knows.

use ndp_kernel::{Part, Phrase, RowId, Rule, phrase};
use ndp_logic::{Connective, Name, Role as NameRole, Sort, Statement, Term};

use super::clauses::{Clause, Clauses, capitalised, run_of};
use super::kinds::Kinds;
use super::{Paragraph, ParagraphKind, Role, Sentence};
use crate::{Block, By, Derivation, NodeId, Told};

/// What a line is to the argument that it stands in.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Aim {
    Theorem,
    /// What a case is to show.
    Case,
    /// What any other argument is to show.
    Argument,
    /// It is only on the way.
    None,
}

pub(super) struct Writer<'a> {
    pub whole: &'a Derivation,
    pub kinds: Kinds,
    pub clauses: Clauses,
    paragraphs: Vec<Paragraph>,
    /// The depth of the paragraph that the next sentence goes in, and whether that has to be a new one.
    pub depth: usize,
    needs_paragraph: bool,
    /// For each node, whether it has been said in an argument that is still open.
    is_said: Vec<bool>,
    said: Vec<NodeId>,
    /// The names that have been introduced there.
    pub names: Vec<Name>,
    /// What the latest sentence has given, with conjunctions taken apart too.
    pub last: Vec<Statement>,
    /// Whether the latest sentence can go on with "so".
    pub goes_on: bool,
    /// What the latest sentence has said is to be shown.
    pub announced: Option<Statement>,
    /// The parameters of inductions that are told by the name of their variable.
    pub renamed: Vec<(Term, Term)>,
    pub hypotheses: Vec<NodeId>,
    /// The numbers of the cases round the present one, and how many labelled parts are round it.
    pub cases: Vec<usize>,
    pub parts: usize,
}

/// What to go back to when an argument ends.
pub(super) struct Mark(usize, usize);

impl<'a> Writer<'a> {
    pub fn new(whole: &'a Derivation) -> Self {
        let is_about_numbers = whole
            .nodes
            .iter()
            .any(|node| node.row.is_axiom_of_q() || node.step().is_some_and(|it| it.rule == Rule::Induction));
        Self {
            whole,
            kinds: Kinds::new(whole),
            clauses: Clauses { is_about_numbers },
            paragraphs: Vec::new(),
            depth: 0,
            needs_paragraph: true,
            is_said: whole.nodes.iter().map(|node| matches!(node.by, By::Premise)).collect(),
            said: Vec::new(),
            names: Vec::new(),
            last: Vec::new(),
            goes_on: false,
            announced: None,
            renamed: Vec::new(),
            hypotheses: Vec::new(),
            cases: Vec::new(),
            parts: 0,
        }
    }

    pub fn finished(self) -> Vec<Paragraph> {
        self.paragraphs
    }

    /// Tells a block, and sees that its result is the last thing said.
    pub fn block(&mut self, block: &Block, result: NodeId, aim: Aim) {
        let before = self.length();
        for told in &block.steps {
            let own = if self.outermost(told.node) == result || told.node == result { aim } else { Aim::None };
            self.tell(told, own);
        }
        if self.length() == before && self.is_last(result) && matches!(aim, Aim::Case | Aim::Argument) {
            let says = self.says(result);
            let is_all =
                self.last.iter().all(|it| *it == says || run_of(&says.formula, Connective::And).contains(&&it.formula));
            let it = self.clause(result).phrase;
            self.add(
                Role::Step,
                if is_all { phrase!("this is what we had to show") } else { phrase!("in particular, {it}", it) },
                &[result],
            );
            self.gives(says);
        } else if !self.is_last(result) || self.paragraphs.is_empty() {
            self.recall(result, aim);
        } else if !self.is_said(result) {
            self.tie(result);
        }
    }

    pub fn lead_up_to(&mut self, steps: &[Told]) {
        steps.iter().for_each(|told| self.tell(told, Aim::None));
    }

    fn tell(&mut self, told: &Told, aim: Aim) {
        match &self.whole[told.node].by {
            _ if self.is_said(told.node) && told.blocks.iter().all(|block| block.steps.is_empty()) => {}
            By::Open | By::Wrong => self.gap(told.node),
            By::Chain(chain) => self.chain(told.node, chain, aim),
            By::Step(step) if step.parts.iter().any(|part| part.is_scoped) => self.argument(told, step, aim),
            By::Step(step) => self.step(told.node, step, aim),
            _ => {}
        }
    }

    pub fn says(&self, id: NodeId) -> Statement {
        let own = self.whole[id].says.clone().unwrap_or_else(|| ndp_logic::Formula::falsum().into());
        self.renamed.iter().fold(own, |it, (from, to)| it.with(&it.formula.replace(from, || Some(to.clone()))))
    }

    pub fn term(&self, term: &Term) -> Term {
        self.renamed.iter().fold(term.clone(), |it, (from, to)| it.replace(from, || Some(to.clone())))
    }

    pub fn clause(&self, id: NodeId) -> Clause {
        self.clauses.of(&self.says(id))
    }

    pub fn is_said(&self, id: NodeId) -> bool {
        self.is_said[id]
    }

    pub fn note_said(&mut self, id: NodeId) {
        if !std::mem::replace(&mut self.is_said[id], true) {
            self.said.push(id);
        }
    }

    pub fn is_last(&self, id: NodeId) -> bool {
        self.last.contains(&self.says(id))
    }

    /// Notes that the latest sentence gives this too.
    pub fn gives(&mut self, statement: Statement) {
        let parts: Vec<_> =
            run_of(&statement.formula, Connective::And).into_iter().map(|part| statement.with(part)).collect();
        self.last.extend(parts.into_iter().chain([statement]));
    }

    pub fn mark(&self) -> Mark {
        Mark(self.said.len(), self.names.len())
    }

    pub fn leave(&mut self, Mark(said, names): Mark) {
        self.said.drain(said..).for_each(|id| self.is_said[id] = false);
        self.names.truncate(names);
    }

    /// It grows with each sentence, and when one goes on.
    fn length(&self) -> (usize, usize, usize) {
        let sentences = self.paragraphs.last().map_or(&[][..], |last| &last.sentences);
        (self.paragraphs.len(), sentences.len(), sentences.last().map_or(0, |last| last.phrase.0.len()))
    }

    pub fn rows_of(&self, ids: &[NodeId]) -> Vec<RowId> {
        let own = |&id: &NodeId| [self.whole[id].row.id].into_iter().chain(self.whole[id].repeats.iter().copied());
        ids.iter().flat_map(own).collect()
    }

    /// Ties a line that needs no words of its own to the latest sentence, with the silent ones that it rests on.
    pub fn tie(&mut self, id: NodeId) {
        let rows = self.rows_of(&self.grounds_of([id]).told);
        self.latest().into_iter().for_each(|sentence| sentence.rows.extend(&rows));
    }

    fn latest(&mut self) -> Option<&mut Sentence> {
        self.paragraphs.last_mut()?.sentences.last_mut()
    }

    /// The next sentence starts a paragraph.
    pub fn end_paragraph(&mut self) {
        (self.needs_paragraph, self.goes_on) = (true, false);
    }

    pub fn start_paragraph(&mut self, kind: ParagraphKind) {
        self.paragraphs.push(Paragraph { kind, depth: self.depth, sentences: Vec::new() });
        (self.needs_paragraph, self.goes_on) = (false, false);
    }

    pub fn push(&mut self, sentence: Sentence) {
        if self.needs_paragraph {
            self.start_paragraph(ParagraphKind::Text);
        }
        if let Some(paragraph) = self.paragraphs.last_mut() {
            paragraph.sentences.push(sentence);
        }
        (self.last, self.goes_on, self.announced) = (Vec::new(), false, None);
    }

    /// Adds a sentence, which is given with a small letter and no full stop. It is about the first of these nodes.
    pub fn add(&mut self, role: Role, phrase: Phrase, ids: &[NodeId]) {
        self.introduce_names(ids.first());
        let phrase = phrase!("{it}.", it = capitalised(phrase));
        self.push(Sentence { role, phrase, link: None, aim: None, rows: self.rows_of(ids) });
    }

    /// Goes on with the latest sentence if it can, and otherwise starts one with `word`.
    pub fn add_so(&mut self, word: &str, role: Role, result: Phrase, ids: &[NodeId]) {
        let (rows, goes_on) = (self.rows_of(ids), self.goes_on && self.strangers(ids.first()).is_empty());
        match self.latest().filter(|_| goes_on) {
            Some(sentence) => {
                if let Some(Part::Words(end)) = sentence.phrase.0.last_mut() {
                    end.pop();
                }
                sentence.phrase = phrase!("{before}, so {result}.", before = sentence.phrase.clone(), result);
                sentence.rows.extend(rows);
                (self.last, self.goes_on) = (Vec::new(), false);
            }
            None => {
                self.add(role, phrase!("{word} {result}", word, result), ids);
                self.goes_on = role == Role::Step;
            }
        }
    }

    /// The objects and worlds that a line speaks of, and that nothing has introduced.
    fn strangers(&self, id: Option<&NodeId>) -> Vec<(Name, Sort)> {
        let mut found = Vec::new();
        id.filter(|&&id| !matches!(self.whole[id].by, By::Axiom)).into_iter().for_each(|&id| {
            self.says(id).for_each_name(|name, role| {
                let sort = if role == NameRole::World { Sort::World } else { Sort::Object };
                let is_new = name.symbol().is_none()
                    && !self.names.contains(name)
                    && found.iter().all(|(known, _)| known != name);
                found.extend(
                    (is_new && matches!(role, NameRole::Object | NameRole::World)).then(|| (name.clone(), sort)),
                );
            });
        });
        found
    }

    /// ∀E may take a name that stands for anything at all, and the reader has to be told so first.
    pub fn introduce_names(&mut self, id: Option<&NodeId>) {
        for (name, sort) in self.strangers(id) {
            let phrase =
                phrase!("Let {name} be any {kind}.", name = &name, kind = self.clauses.range(sort).unwrap_or("object"));
            self.push(Sentence { role: Role::Opening, phrase, link: None, aim: None, rows: Vec::new() });
            self.names.push(name);
        }
    }
}
