//! The coach's moves are text in the planner's notation, where a name is one letter and has one role. So a word, or a
//! letter in a second role, goes by a stand-in while the coach works.

use std::sync::Arc;

use ndp_coach::models::Model;
use ndp_kernel::{Content, Part, Phrase, Proof, Reason, phrase};
use ndp_logic::{Formula, Instance, Name, Role};
use rustc_hash::{FxHashMap, FxHashSet};

#[derive(Default)]
pub struct Spelling {
    pub taken: FxHashSet<Name>,
    stand_ins: FxHashMap<(Name, Role), Name>,
    originals: FxHashMap<Name, Name>,
}

impl Spelling {
    pub fn of<'a>(formulas: impl Iterator<Item = &'a Formula>) -> Self {
        let mut spelling = Self::default();
        formulas.for_each(|formula| formula.for_each_name(|name, _| _ = spelling.taken.insert(name.clone())));
        spelling
    }

    pub fn for_coach(&mut self, formula: &Formula) -> Formula {
        formula.respelled(&mut |name, role| {
            let stand_in = self.stand_ins.entry((name.clone(), role)).or_insert_with(|| {
                let is_letter = name.as_str().chars().filter(|it| it.is_alphabetic()).count() == 1;
                let letters = match role {
                    Role::Predicate(_) => "PQR",
                    Role::Function(_) => "fg",
                    _ => "abcde",
                };
                let stand_in = match is_letter && !self.originals.contains_key(name) {
                    true => name.clone(),
                    false => Name::first_unused(letters, |it| self.taken.contains(it)),
                };
                self.taken.insert(stand_in.clone());
                self.originals.insert(stand_in.clone(), name.clone());
                stand_in
            });
            stand_in.clone()
        })
    }

    fn original(&self) -> impl FnMut(&Name, Role) -> Name {
        |name, _| self.originals.get(name).unwrap_or(name).clone()
    }

    /// The coach's proof with the names that it stands for.
    pub fn undone(&self, proof: &Proof) -> Proof {
        let mut proof = proof.clone();
        for row in proof.rows.iter_mut().map(Arc::make_mut) {
            if let Content::Formula(formula) = &mut row.content {
                *formula = formula.respelled(&mut self.original());
            }
            if let Reason::Inference(inference) = &mut row.reason {
                inference.instances.iter_mut().for_each(|instance| self.undo(instance));
            }
        }
        proof
    }

    /// What is true in the coach's countermodel, and why the conclusion fails there.
    pub fn explained(&self, model: Model) -> Phrase {
        let mut facts = Vec::new();
        for (place, world) in model.worlds.iter().enumerate() {
            for mut fact in world.facts.iter().cloned() {
                fact.predicate = self.originals.get(&fact.predicate).unwrap_or(&fact.predicate).clone();
                facts.push(if model.worlds.len() > 1 { format!("{fact} at world {place}") } else { fact.to_string() });
            }
        }
        let (why, count) = (self.respelt(model.why), model.objects);
        let objects = match model.has_objects {
            true => phrase!("Its objects are numbered from 0, and it has {count} in all. ", count),
            false => Phrase::default(),
        };
        match facts.join(", ") {
            facts if facts.is_empty() => phrase!("{objects}No letter is true in it. {why}", objects, why),
            facts => phrase!("{objects}Just this is true in it: {facts}. {why}", objects, facts, why),
        }
    }

    fn respelt(&self, mut phrase: Phrase) -> Phrase {
        for part in &mut phrase.0 {
            match part {
                Part::Statement(statement) => statement.formula = statement.formula.respelled(&mut self.original()),
                Part::Instance(instance) => self.undo(instance),
                _ => {}
            }
        }
        phrase
    }

    fn undo(&self, instance: &mut Instance) {
        if let Instance::Term(term) = instance {
            *term = term.respelled(&mut self.original());
        }
    }
}
