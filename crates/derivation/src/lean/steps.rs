//! The steps that have no subproof. Each is one term.

use ndp_kernel::Rule;
use ndp_logic::{Connective, Formula, Instance, Name, Role, Statement};

use super::formulas::{Level, Text};
use super::motive::{self, hole};
use super::tactics::Writer;
use crate::primitive::instance_of;
use crate::{By, NodeId, Step};

/// `law`, or `law.symm`.
pub fn directed(law: Text, is_reversed: bool) -> Text {
    if is_reversed { field(law, "symm") } else { law }
}

fn field(of: Text, name: &str) -> Text {
    Text(format!("{}.{name}", of.within(Level::Word)), Level::Word)
}

fn call<const N: usize>(head: Text, arguments: [Text; N]) -> Text {
    Text::applied(head.within(Level::Applied), arguments.map(|it| it.within(Level::Word)))
}

fn word(text: &str) -> Text {
    Text(text.to_owned(), Level::Word)
}

impl Writer<'_> {
    /// The proof of a line. An axiom holds at every world, and is taken at `world`.
    pub fn cite(&mut self, id: NodeId, world: &Option<Name>) -> Text {
        let node = &self.whole[id];
        if self.is_known(id) {
            let is_everywhere = matches!(node.by, By::Axiom) && !node.row.is_axiom_of_q();
            let world = is_everywhere.then(|| self.printer.world(world)).flatten();
            return Text::applied(self.hypotheses[id].clone(), world);
        }
        // Only a wrong proof cites what nothing has introduced, such as a premise that is out of place.
        let label = if matches!(node.by, By::Axiom) { world } else { &node.row.label };
        let stated =
            node.says.clone().map(|says| self.printer.statement(&Statement { label: label.clone(), ..says }).0);
        word(&stated.map_or_else(|| "sorry".to_owned(), |stated| format!("(sorry : {stated})")))
    }

    /// The proof of a line with instances for its leading ∀s, and what it then says.
    pub fn instantiated(&mut self, id: NodeId, world: &Option<Name>, with: &[Instance]) -> Option<(Text, Formula)> {
        let formula = with.iter().try_fold(self.whole[id].says.as_ref()?.formula.clone(), instance_of)?;
        let general = self.cite(id, world);
        let proof = with.iter().fold(general, |proof, instance| call(proof, [self.printer.instance(instance)]));
        Some((proof, formula))
    }

    /// The proof of `after` by :E, from the line `major` and the proof `source` of `before`.
    pub fn renamed(&mut self, major: NodeId, source: Text, before: &Statement, after: &Statement) -> Option<Text> {
        let law = self.whole[major].says.as_ref()?;
        let motive = motive::of_worlds(before, after, (law.label.as_ref()?, law.formula.as_nominal()?));
        let law = directed(self.cite(major, &law.label), motive.is_reversed);
        Some(self.substituted(Role::World, &motive.common, law, source))
    }

    fn substituted(&mut self, role: Role, common: &Statement, law: Text, source: Text) -> Text {
        let motive = self.printer.motive(&hole(), role, common);
        call(word("Eq.subst"), [word(&format!("(motive := {motive})")), law, source])
    }

    /// `None` if the step has a subproof.
    pub fn term(&mut self, step: &Step, says: &Statement) -> Option<Text> {
        let (whole, here) = (self.whole, &says.label);
        let line = |at: usize| Some(step.parts.get(at)?.result);
        let said = |at: usize| whole[line(at)?].says.as_ref();
        let is_axiom = |id: NodeId| matches!(whole[id].by, By::Axiom);
        Some(match step.rule {
            Rule::Same | Rule::AtElim | Rule::DownIntro | Rule::DownElim => self.cite(line(0)?, here),
            Rule::AtIntro => self.cite(line(0)?, &Some(says.formula.as_at()?.0.clone())),
            Rule::AndIntro => word(&format!("⟨{}, {}⟩", self.cite(line(0)?, here).0, self.cite(line(1)?, here).0)),
            Rule::AndElim => {
                let (major, formula) = self.instantiated(line(0)?, here, &step.instances)?;
                field(major, if *formula.as_binary(Connective::And)?.0 == says.formula { "left" } else { "right" })
            }
            Rule::OrIntro => {
                let is_left = *says.formula.as_binary(Connective::Or)?.0 == said(0)?.formula;
                call(word(if is_left { "Or.inl" } else { "Or.inr" }), [self.cite(line(0)?, here)])
            }
            Rule::ImpliesElim | Rule::NotElim => {
                call(self.instantiated(line(0)?, here, &step.instances)?.0, [self.cite(line(1)?, here)])
            }
            Rule::IffElim => {
                let (major, formula) = self.instantiated(line(0)?, here, &step.instances)?;
                let is_forwards = *formula.as_binary(Connective::Iff)?.0 == said(1)?.formula;
                call(field(major, if is_forwards { "mp" } else { "mpr" }), [self.cite(line(1)?, here)])
            }
            Rule::FalsumElim => call(word("False.elim"), [self.cite(line(0)?, here)]),
            Rule::DoubleNotElim => call(word("Classical.byContradiction"), [self.cite(line(0)?, here)]),
            Rule::AllElim => self.instantiated(line(0)?, here, &step.instances)?.0,
            Rule::SomeIntro => {
                let witness = self.printer.instance(step.instances.first()?).0;
                word(&format!("⟨{witness}, {}⟩", self.cite(line(0)?, here).0))
            }
            Rule::EqualIntro | Rule::NominalIntro => word("rfl"),
            Rule::EqualElim => {
                let (law, formula) = self.instantiated(line(0)?, here, &step.instances)?;
                let motive = motive::of_formulas(&said(1)?.formula, &says.formula, formula.as_identity()?);
                let (law, source) = (directed(law, motive.is_reversed), self.cite(line(1)?, here));
                self.substituted(Role::Object, &says.with(&motive.common), law, source)
            }
            Rule::NominalElim => {
                let before = if is_axiom(line(1)?) { says.with(&said(1)?.formula) } else { said(1)?.clone() };
                let source = self.cite(line(1)?, here);
                self.renamed(line(0)?, source, &before, says)?
            }
            Rule::NecessaryElim => {
                let from = &said(usize::from(is_axiom(line(0)?)))?.label;
                call(self.cite(line(0)?, from), [word(&self.printer.world(here)?), self.cite(line(1)?, from)])
            }
            Rule::PossibleIntro => {
                let there = Some(said(0)?.formula.as_sees()?.1.clone());
                let (access, body) = (self.cite(line(0)?, here).0, self.cite(line(1)?, &there).0);
                word(&format!("⟨{}, {access}, {body}⟩", self.printer.world(&there)?))
            }
            Rule::Reflexive | Rule::Symmetric | Rule::Transitive => self.by_frame(step, says)?,
            _ => return None,
        })
    }

    fn by_frame(&mut self, step: &Step, says: &Statement) -> Option<Text> {
        let (relation, seen) = says.formula.as_sees()?;
        let (here, there) = (says.label.clone(), Some(seen.clone()));
        let path = match step.rule {
            Rule::Reflexive => vec![here],
            Rule::Symmetric => vec![there, here],
            _ => {
                let first = self.whole[step.parts.first()?.result].says.as_ref()?;
                vec![here, Some(first.formula.as_sees()?.1.clone()), there]
            }
        };
        let mut arguments: Vec<String> = path.iter().filter_map(|world| self.printer.world(world)).collect();
        let lines = step.parts.iter().zip(&path);
        arguments.extend(lines.map(|(part, from)| self.cite(part.result, from).within(Level::Word)));
        Some(Text::applied(self.frames.get(&(step.rule, relation.clone()))?.clone(), arguments))
    }
}
