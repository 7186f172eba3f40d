//! A schedule as tactics: a `have` for each line, except that the last of an argument proves its goal directly.

use ndp_kernel::{RowId, Rule};
use ndp_logic::{Name, Quantifier, Relation, Role, Statement};
use rustc_hash::{FxHashMap, FxHashSet};

use super::formulas::{Level, Printer, role_of};
use super::setting::Setting;
use super::{LONGEST, Refusal};
use crate::{Block, By, Derivation, Node, NodeId, Part, Step, Told};

type Written = Result<(), Refusal>;

pub struct Writer<'a> {
    pub whole: &'a Derivation,
    pub printer: Printer,
    /// What each node is called.
    pub hypotheses: Vec<String>,
    /// What each frame condition is called.
    pub frames: FxHashMap<(Rule, Relation), String>,
    pub text: String,
    /// For each node, how many of the open arguments have it as a hypothesis.
    known: Vec<usize>,
    is_written: Vec<bool>,
    /// Whether the next line starts a goal of its own, with a dot.
    is_new_goal: bool,
}

impl<'a> Writer<'a> {
    pub fn new(whole: &'a Derivation, setting: &Setting, flawed: &[RowId]) -> Self {
        let mut printer = Printer::new(setting);
        let numbers: FxHashMap<RowId, u32> =
            whole.nodes.iter().filter_map(|node| Some((node.row.id, node.row.number?))).collect();
        let mut unnumbered = 0;
        let mut name = |(id, node): (NodeId, &Node)| {
            // What a lemma unfolds into has no numbers, but the student's line repeats its result.
            let number = [node.row.id].iter().chain(&node.repeats).find_map(|row| numbers.get(row).copied());
            match (node.row.axiom_name(), number) {
                _ if whole.node_of(node.row.id).is_some_and(|own| own != id) => String::new(),
                (Some(name), _) if node.row.is_axiom_of_q() => name.to_owned(),
                (Some(name), _) => printer.names.fresh(name),
                (None, Some(number)) => printer.names.fresh(&format!("line{number}")),
                (None, None) => {
                    unnumbered += usize::from(!matches!(node.by, By::InBox));
                    printer.names.fresh(&format!("step{unnumbered}"))
                }
            }
        };
        let hypotheses = whole.nodes.iter().enumerate().map(&mut name).collect();
        let condition = |(rule, relation): &(Rule, Relation)| {
            let wanted = match rule {
                Rule::Reflexive => "reflexive",
                Rule::Symmetric => "symmetric",
                _ => "transitive",
            };
            ((*rule, relation.clone()), printer.names.fresh(wanted))
        };
        let frames = setting.frames.iter().map(condition).collect();
        let flawed: FxHashSet<&RowId> = flawed.iter().collect();
        let is_given = |node: &Node| matches!(node.by, By::Axiom | By::Premise) && !flawed.contains(&node.row.id);
        let known = whole.nodes.iter().map(|node| is_given(node).into()).collect();
        let is_written = vec![false; whole.nodes.len()];
        Self { whole, printer, hypotheses, frames, text: String::new(), known, is_written, is_new_goal: false }
    }

    pub fn is_known(&self, id: NodeId) -> bool {
        self.known[id] > 0
    }

    fn line(&mut self, depth: usize, text: &str) -> Written {
        let dot = if std::mem::take(&mut self.is_new_goal) { "· " } else { "  " };
        self.text.extend([&"  ".repeat(depth - 1), dot, text, "\n"]);
        if self.text.len() > LONGEST { Err(Refusal::TooLarge) } else { Ok(()) }
    }

    /// Proves the goal, which is what `result` says. If that is an axiom, it is wanted at `world`.
    pub fn block(&mut self, block: &Block, result: NodeId, world: &Option<Name>, depth: usize) -> Written {
        let ends_with_result = block.steps.last().is_some_and(|last| last.node == result);
        for (at, told) in block.steps.iter().enumerate() {
            self.told(told, ends_with_result && at + 1 == block.steps.len(), depth)?;
            self.known[told.node] += 1;
            self.is_written[told.node] = true;
        }
        if !ends_with_result {
            let proof = if self.is_known(result) { self.cite(result, world).0 } else { "sorry".to_owned() };
            self.line(depth, &format!("exact {proof}"))?;
        }
        block.steps.iter().for_each(|told| self.known[told.node] -= 1);
        Ok(())
    }

    /// Puts first the open and wrong lines that no argument has needed, so that Lean too finds the proof unfinished.
    pub fn add_idle_gaps(&mut self) -> Written {
        let (whole, rest) = (self.whole, std::mem::take(&mut self.text));
        for (id, node) in whole.nodes.iter().enumerate() {
            let is_gap = matches!(node.by, By::Open | By::Wrong) || node.links().iter().any(|link| link.law.is_none());
            if let Some(says) = node.says.as_ref().filter(|_| is_gap && !self.is_written[id]) {
                let stated = self.printer.statement(says).0;
                self.line(1, &format!("have {} : {stated} := sorry  -- nothing needs it", self.hypotheses[id]))?;
            }
        }
        self.text += &rest;
        Ok(())
    }

    fn told(&mut self, told: &Told, is_goal: bool, depth: usize) -> Written {
        let (node, name) = (&self.whole.nodes[told.node], self.hypotheses[told.node].clone());
        let Some(says) = &node.says else { return self.line(depth, &format!("-- {name} is not a formula")) };
        let reason = match (&node.by, node.row.inference()) {
            (By::Open, _) => "open",
            (By::Step(_) | By::Chain(_), Some(inference)) => inference.rule.name(),
            _ => "wrong",
        };
        let remark = if is_goal { format!("-- {name}: {reason}") } else { format!("-- {reason}") };
        let have = |own: &mut Self| format!("have {name} : {} :=", own.printer.statement(says).0);
        let argument = node.step().filter(|step| step.parts.iter().any(|part| part.is_scoped));
        let chain = if let By::Chain(chain) = &node.by { self.chain(chain, says) } else { None };
        if argument.is_some() || chain.is_some() {
            let opening = if is_goal { remark } else { format!("{} by  {remark}", have(self)) };
            self.line(depth, &opening)?;
            let depth = depth + usize::from(!is_goal);
            chain.iter().flatten().try_for_each(|line| self.line(depth, line))?;
            return argument.map_or(Ok(()), |step| self.argument(step, &told.blocks, says, depth));
        }
        let line = match node.step().and_then(|step| self.term(step, says)) {
            Some(proof) if is_goal => format!("exact {}", proof.0),
            Some(proof) => format!("{} {}", have(self), proof.0),
            None if is_goal => format!("exact (sorry : {})", self.printer.statement(says).0),
            None => format!("{} sorry", have(self)),
        };
        self.line(depth, &format!("{line}  {remark}"))
    }

    /// A step that has subproofs, or a parameter.
    fn argument(&mut self, step: &Step, blocks: &[Block], says: &Statement, depth: usize) -> Written {
        let (whole, parts) = (self.whole, &step.parts[..]);
        let role = match step.rule {
            Rule::AllIntro => says.formula.as_quantified(Quantifier::All).map(|it| role_of(it.sort())),
            Rule::SomeElim => {
                let major = whole[parts[0].result].says.as_ref();
                major.and_then(|it| it.formula.as_quantified(Quantifier::Some)).map(|it| role_of(it.sort()))
            }
            Rule::Induction => Some(Role::Object),
            _ => Some(Role::World),
        };
        let role = role.unwrap_or(Role::Object);
        let new: Vec<Vec<String>> = parts.iter().map(|part| self.introduced(part, role)).collect();
        let inside = |own: &mut Self, at: usize, opening: &str, depth: usize, inner: usize| {
            own.line(depth, opening)?;
            own.part(&parts[at], role, &blocks[at], &says.label, inner)
        };
        match (step.rule, &new[..]) {
            (Rule::IffIntro, _) => {
                self.line(depth, "constructor")?;
                new.iter().enumerate().try_for_each(|(at, names)| {
                    self.is_new_goal = true;
                    inside(self, at, &format!("intro {}", names.join(" ")), depth + 1, depth + 1)
                })
            }
            (Rule::OrElim, [_, left, right]) => {
                let major = self.taken_apart(parts);
                self.line(depth, &format!("cases {major} with"))?;
                inside(self, 1, &format!("| inl {} =>", left.join(" ")), depth, depth + 1)?;
                inside(self, 2, &format!("| inr {} =>", right.join(" ")), depth, depth + 1)
            }
            (Rule::SomeElim | Rule::PossibleElim, [_, names]) => {
                let opening = format!("obtain ⟨{}⟩ := {}", names.join(", "), self.taken_apart(parts));
                inside(self, 1, &opening, depth, depth)
            }
            (Rule::Induction, [_, names]) => {
                self.line(depth, &format!("intro {}", names[0]))?;
                self.line(depth, &format!("induction {} with", names[0]))?;
                inside(self, 0, "| zero =>", depth, depth + 1)?;
                inside(self, 1, &format!("| succ {} =>", names.join(" ")), depth, depth + 1)
            }
            _ => inside(self, 0, &format!("intro {}", new[0].join(" ")), depth, depth),
        }
    }

    /// The identifiers of a part's parameter and assumptions.
    fn introduced(&mut self, part: &Part, role: Role) -> Vec<String> {
        let parameter = part.parameter.clone().map(|name| self.printer.names.spelling(&(name, role)));
        parameter.into_iter().chain(part.assumed.iter().map(|&id| self.hypotheses[id].clone())).collect()
    }

    fn part(&mut self, part: &Part, role: Role, block: &Block, world: &Option<Name>, depth: usize) -> Written {
        let parameter = part.parameter.clone().map(|name| (name, role));
        parameter.iter().for_each(|key| self.printer.names.enter(key));
        part.assumed.iter().for_each(|&id| self.known[id] += 1);
        self.block(block, part.result, world, depth)?;
        part.assumed.iter().for_each(|&id| self.known[id] -= 1);
        parameter.iter().for_each(|key| self.printer.names.leave(key));
        Ok(())
    }

    /// The major premise of an elimination. Lean forgets a hypothesis that it takes apart, but not one under `id`.
    fn taken_apart(&mut self, parts: &[Part]) -> String {
        let (whole, major) = (self.whole, parts[0].result);
        let world = parts[1].assumed.first().and_then(|&id| whole[id].row.label.clone());
        let proof = self.cite(major, &world);
        let is_needed = whole[major].uses > 1 || !whole.is_complete;
        if is_needed && proof.1 == Level::Word { format!("id {}", proof.0) } else { proof.0 }
    }
}
