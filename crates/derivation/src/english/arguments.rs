//! Arguments that rest on a supposition or an arbitrary name: direct ones, contradictions, cases and inductions.

use ndp_kernel::{Phrase, Rule, phrase};
use ndp_logic::{Connective, Name, Quantifier, Sort, Term};

use super::kinds::{Kind, is_standard};
use super::steps::Grounds;
use super::suppositions::Supposition;
use super::writer::{Aim, Writer};
use super::{ParagraphKind, Role, Sentence};
use crate::{Block, NodeId, Part, Step, Told};

impl Writer<'_> {
    /// What a line is told as: the last of the lines that only restate it by a law, or drop two negations from it.
    pub(super) fn outermost(&self, id: NodeId) -> NodeId {
        self.restatements(id).last().unwrap_or(id)
    }

    fn restatements(&self, id: NodeId) -> impl Iterator<Item = NodeId> {
        let rule = self.whole[id].step().map(|step| step.rule);
        let next = move |&own: &NodeId| {
            self.kinds.only_user(own).filter(|&user| match rule {
                Some(Rule::NotIntro) => {
                    own == id && self.whole[user].step().is_some_and(|it| it.rule == Rule::DoubleNotElim)
                }
                Some(Rule::AllIntro | Rule::ImpliesIntro) => {
                    matches!(self.kinds.of[user], Kind::Folding(of) | Kind::Criterion(of) if of == own)
                }
                _ => false,
            })
        };
        std::iter::successors(Some(id), next)
    }

    pub(super) fn argument(&mut self, told: &Told, step: &Step, aim: Aim) {
        self.introduce_names(Some(&told.node));
        let (id, mark) = (told.node, self.mark());
        let scoped: Vec<(&Part, &Block)> =
            step.parts.iter().zip(&told.blocks).filter(|(part, _)| part.is_scoped).collect();
        let lines: Vec<NodeId> = step.parts.iter().filter(|part| !part.is_scoped).map(|part| part.result).collect();
        let formula = self.says(id).formula;
        let assumed = scoped[0].0.assumed.first().map(|&line| self.says(line).formula);
        let is_refuted =
            assumed.is_some_and(|it| formula.as_negation() == Some(&it) || it.as_negation() == Some(&formula));
        match (step.rule, &scoped[..]) {
            (Rule::OrElim, _) => self.by_cases(id, &lines, &scoped),
            (Rule::SomeElim | Rule::PossibleElim, [(Part { parameter: Some(name), assumed, result, .. }, block)])
                if !assumed.is_empty() =>
            {
                self.choose(self.grounds_of(lines), name, assumed[assumed.len() - 1], id);
                self.block(block, *result, aim);
            }
            (Rule::Induction, [base, next]) => self.induction(id, *base, *next, aim),
            (Rule::IffIntro, [forwards, backwards]) => self.both_ways(id, [*forwards, *backwards], None, aim),
            _ if is_refuted && lines.is_empty() => self.by_contradiction(id, &scoped),
            _ => self.directly(told, &lines, aim),
        }
        self.leave(mark);
        for id in self.restatements(id).collect::<Vec<_>>() {
            self.note_said(id);
        }
        let outermost = self.outermost(id);
        // After cases, the reader has to be reminded of what they have shown.
        if step.rule != Rule::OrElim || aim != Aim::None {
            self.last.clear();
            self.gives(self.says(outermost));
        }
    }

    /// The lines that the sentences round an argument tell.
    fn frame(&self, id: NodeId) -> Vec<NodeId> {
        let mut all: Vec<NodeId> = self.restatements(id).collect();
        all.reverse();
        let by_law = |id: &&NodeId| matches!(self.kinds.of[**id], Kind::Folding(_) | Kind::Criterion(_));
        let laws: Vec<NodeId> = all.iter().filter(by_law).flat_map(|&id| self.instances_of_law(id)).collect();
        [all, laws].concat()
    }

    fn announce(&mut self, id: NodeId) {
        let goal = self.says(self.outermost(id));
        if self.announced.as_ref() != Some(&goal) {
            self.add(Role::Aim, phrase!("we show that {it}", it = self.clauses.of(&goal).phrase), &self.frame(id));
            self.announced = Some(goal);
        }
    }

    fn close(&mut self, id: NodeId, inner: &[NodeId]) {
        let outermost = self.outermost(id);
        let mut grounds = Grounds::default();
        for id in self.restatements(id) {
            let law = self
                .instances_of_law(id)
                .last()
                .filter(|_| matches!(self.kinds.of[id], Kind::Folding(_) | Kind::Criterion(_)));
            law.into_iter()
                .for_each(|law| self.cite_law(&mut grounds, law, matches!(self.kinds.of[id], Kind::Criterion(_))));
        }
        let by = (!grounds.reasons.is_empty()).then(|| super::clauses::joined(grounds.reasons, " and "));
        let it = self.clause(outermost).phrase;
        let phrase = by.map_or_else(
            || phrase!("hence {it}", it = it.clone()),
            |by| phrase!("hence {it} by {by}", it = it.clone(), by),
        );
        self.add(Role::Closing, phrase, &[&self.frame(id), inner].concat());
    }

    /// The step that a block comes to, if nothing has to be said before it, or what has to can be said before the block.
    fn only_step<'t>(&self, part: &Part, block: &'t Block, before: &[Supposition]) -> Option<(&'t [Told], &'t Told)> {
        let (last, leading) = block.steps.split_last().filter(|(last, _)| last.node == part.result)?;
        let stands_outside = |told: &Told| {
            let is_apart = |name: &Name| !self.says(told.node).formula.mentions(name);
            part.assumed.is_empty()
                && told.blocks.iter().all(|block| block.steps.is_empty())
                && part.parameter.iter().all(is_apart)
                && before.iter().all(|it| matches!(it, Supposition::Name(name, _) if is_apart(name)))
        };
        leading.iter().all(|told| self.kinds.is_mute(told.node) || stands_outside(told)).then_some((leading, last))
    }

    /// One introduction after another is told as one.
    fn directly(&mut self, told: &Told, lines: &[NodeId], aim: Aim) {
        let (id, whole, renamed) = (told.node, self.whole, self.renamed.len());
        let (mut innermost, mut all, mut inner) = (told, Vec::new(), Vec::new());
        while let ([part], [block]) = (whole[innermost.node].parts(), &innermost.blocks[..]) {
            let Some((leading, next)) = self.only_step(part, block, &all) else { break };
            match whole[next.node].step() {
                Some(Step { rule: Rule::AllIntro | Rule::ImpliesIntro, parts, .. })
                    if matches!(parts[..], [Part { is_scoped: true, .. }]) =>
                {
                    self.lead_up_to(leading);
                    self.keep_apart(innermost.node, part, &all);
                    all.extend(self.suppositions(innermost.node, part));
                    inner.push(next.node);
                    innermost = next;
                }
                Some(Step { rule: Rule::IffIntro, .. }) if innermost.node == id && self.is_by_members(id) => {
                    let ([forwards, backwards], [one, other]) = (whole[next.node].parts(), &next.blocks[..]) else {
                        break;
                    };
                    self.lead_up_to(leading);
                    return self.both_ways(id, [(forwards, one), (backwards, other)], part.parameter.as_ref(), aim);
                }
                _ => break,
            }
        }
        if aim != Aim::Theorem {
            let own = self.renamed.split_off(renamed);
            self.announce(id);
            self.renamed.extend(own);
        }
        for (part, block) in
            whole[innermost.node].parts().iter().zip(&innermost.blocks).filter(|(part, _)| part.is_scoped)
        {
            let mark = self.mark();
            self.keep_apart(innermost.node, part, &all);
            all.extend(self.suppositions(innermost.node, part));
            self.suppose(&std::mem::take(&mut all), &[&self.frame(id), &inner[..]].concat());
            self.block(block, part.result, Aim::Argument);
            self.leave(mark);
        }
        self.renamed.truncate(renamed);
        match lines {
            [] => self.close(id, &inner),
            _ => self.conclude(id, self.grounds_of(lines.iter().copied()), aim),
        }
    }

    /// Whether it says that two sets have the same members, only so that they may be called equal.
    fn is_by_members(&self, id: NodeId) -> bool {
        let says = self.says(id).formula;
        let Some(body) = says.as_quantified(Quantifier::All) else { return false };
        let (member, is_criterion) =
            (Name::new("#"), self.kinds.only_user(id).is_some_and(|user| self.kinds.of[user] == Kind::Criterion(id)));
        let is_membership = |side: &ndp_logic::Formula| {
            super::clauses::is_bound_of(side, &member)
                && side.as_infix().is_some_and(|(_, sign, _)| sign.as_str() == "∈")
        };
        is_criterion
            && self.instances_of_law(self.outermost(id)).last().is_some_and(|law| is_standard(self.whole, law))
            && body
                .open(&member)
                .as_binary(Connective::Iff)
                .is_some_and(|(left, right)| is_membership(left) && is_membership(right))
    }

    /// Starts a part of an argument, such as a direction, with its label.
    fn label(&mut self, kind: ParagraphKind, role: Role, phrase: Phrase, ids: &[NodeId]) {
        self.start_paragraph(kind);
        self.push(Sentence { role, phrase, link: None, aim: None, rows: self.rows_of(ids) });
    }

    /// Labelled parts stand further in only where they are inside another.
    fn in_parts(&mut self, tell: impl FnOnce(&mut Self)) {
        let depth = self.depth;
        (self.depth, self.parts) = (depth + usize::from(self.parts > 0), self.parts + 1);
        tell(self);
        (self.depth, self.parts) = (depth, self.parts - 1);
        self.end_paragraph();
    }

    /// With a `member`, the two sides say that it is in one set and in another.
    fn both_ways(&mut self, id: NodeId, mut ways: [(&Part, &Block); 2], member: Option<&Name>, aim: Aim) {
        let (frame, goal) = (self.frame(id), self.clause(self.outermost(id)).phrase);
        let iff = if member.is_some() { self.whole[id].parts()[0].result } else { id };
        let left = self.says(iff).formula.as_binary(Connective::Iff).map(|(left, _)| left.clone());
        ways.sort_by_key(|(part, _)| part.assumed.first().map(|&line| self.says(line).formula) != left);
        let is_known = aim == Aim::Theorem || self.announced == Some(self.says(self.outermost(id)));
        let opening = match (member, is_known) {
            (Some(_), true) => phrase!("we show that each side is a subset of the other"),
            (Some(_), false) => phrase!("we show that {goal}, because each side is a subset of the other", goal),
            (None, true) => phrase!("we show that each side implies the other"),
            (None, false) => phrase!("we show that {goal}, taking each direction in turn", goal),
        };
        self.add(Role::Aim, opening, &[&frame[..], &[iff]].concat());
        self.in_parts(|writer| {
            for ((part, block), label) in
                ways.into_iter().zip(if member.is_some() { ["(⊆)", "(⊇)"] } else { ["(⇒)", "(⇐)"] })
            {
                let mark = writer.mark();
                writer.label(ParagraphKind::Text, Role::Direction, phrase!("{label}", label), &part.assumed);
                let member = member.map(|name| Supposition::Name(name.clone(), Sort::Object));
                writer.suppose(&member.into_iter().chain(writer.suppositions(iff, part)).collect::<Vec<_>>(), &[]);
                writer.block(block, part.result, Aim::Argument);
                writer.leave(mark);
            }
        });
        match member {
            Some(_) if aim == Aim::Theorem => self.add(Role::Closing, phrase!("hence the two sets are equal"), &frame),
            Some(_) => self.add(Role::Closing, phrase!("hence {it}", it = self.clause(frame[0]).phrase), &frame),
            None => self.close(id, &[]),
        }
    }

    /// A book with no ⊥ has two parts under one assumption: a line, and its negation.
    fn by_contradiction(&mut self, id: NodeId, parts: &[(&Part, &Block)]) {
        let (frame, assumed) = (self.frame(id), &parts[0].0.assumed);
        self.announce(id);
        self.add(
            Role::Opening,
            phrase!("suppose, for a contradiction, that {it}", it = self.clause(assumed[0]).phrase),
            assumed,
        );
        self.assume(assumed);
        match parts {
            [(one, first), (other, second)] => {
                self.lead_up_to(&first.steps);
                self.lead_up_to(&second.steps);
                self.contradiction([one.result, other.result], &[]);
            }
            _ => {
                self.block(parts[0].1, parts[0].0.result, Aim::Argument);
                if !self.says(parts[0].0.result).formula.is_falsum() {
                    self.add(Role::Step, phrase!("this is a contradiction"), &[]);
                    self.goes_on = true;
                }
            }
        }
        self.add_so("hence", Role::Closing, self.clause(frame[0]).phrase, &frame);
    }

    fn by_cases(&mut self, id: NodeId, majors: &[NodeId], cases: &[(&Part, &Block)]) {
        for &major in majors {
            if self.is_last(major) { self.tie(major) } else { self.recall(major, Aim::None) }
        }
        let (goal, it) = (self.says(id), self.clause(id));
        let aim = match majors {
            _ if goal.formula.is_falsum() => phrase!("we show that each case leads to a contradiction"),
            [] => phrase!("one of the following cases holds, and we show in each that {it}", it = it.phrase),
            _ if it.shape < super::clauses::Form::Long => phrase!("we show that {it} in each case", it = it.phrase),
            _ => phrase!("we show in each case that {it}", it = it.phrase),
        };
        self.add(Role::Aim, aim, &[id]);
        (self.depth, self.parts) = (self.depth + 1, self.parts + 1);
        for (number, (part, block)) in (1..).zip(cases) {
            let mark = self.mark();
            self.cases.push(number);
            let number = self.cases.iter().map(usize::to_string).collect::<Vec<_>>().join(".");
            let it = super::clauses::joined(part.assumed.iter().map(|&line| self.clause(line).phrase), " and ");
            self.label(ParagraphKind::Case, Role::Label, phrase!("Case {number}: {it}.", number, it), &part.assumed);
            self.assume(&part.assumed);
            self.block(block, part.result, Aim::Case);
            self.cases.pop();
            self.leave(mark);
        }
        (self.depth, self.parts) = (self.depth - 1, self.parts - 1);
        self.last.clear();
        self.end_paragraph();
    }

    fn induction(&mut self, id: NodeId, base: (&Part, &Block), next: (&Part, &Block), aim: Aim) {
        let (goal, Some(parameter)) = (self.says(id).formula, &next.0.parameter) else { return };
        let variable = goal.as_quantified(Quantifier::All).map_or(parameter, |body| body.variable());
        let is_free = |name: &Name| {
            self.names.contains(name)
                || self.whole.nodes.iter().filter_map(|node| node.says.as_ref()).any(|it| it.formula.mentions(name))
        };
        // While she is at work on it, it has to have the name that the lines give it.
        let name = if is_free(variable) || !self.whole.is_complete { parameter } else { variable };
        let opening = if variable != parameter && is_free(variable) {
            phrase!("we use induction")
        } else {
            phrase!("we use induction on {variable}", variable)
        };
        if aim != Aim::Theorem {
            self.announce(id);
        }
        self.add(Role::Aim, opening, &[id]);
        self.in_parts(|writer| {
            let mark = writer.mark();
            writer.label(ParagraphKind::Text, Role::Label, phrase!("Base case."), &[base.0.result]);
            writer.block(base.1, base.0.result, Aim::Argument);
            writer.leave(mark);
            writer.renamed.push((Term::Name(parameter.clone()), Term::Name(name.clone())));
            writer.hypotheses.extend(&next.0.assumed);
            writer.label(ParagraphKind::Text, Role::Label, phrase!("Inductive step."), &next.0.assumed);
            writer.suppose(&writer.suppositions(id, next.0), &[]);
            let aim = writer.says(next.0.result);
            writer.add(Role::Aim, phrase!("we show that {it}", it = writer.clauses.of(&aim).phrase), &[next.0.result]);
            writer.announced = Some(aim);
            writer.block(next.1, next.0.result, Aim::Argument);
            writer.renamed.pop();
        });
        self.close(id, &[]);
    }
}
