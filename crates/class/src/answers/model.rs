//! Judging a student's model, and finding one for the solutions. The coach's evaluator gives the truth values.

use std::collections::BTreeSet;

use ndp_coach::models::{Model, Semantics, World};
use ndp_coach::{Budget, Outcome, finish};
use ndp_document::report::Status;
use ndp_document::{Document, NamedSystem};
use ndp_kernel::{Phrase, System, phrase};
use ndp_logic::{Formula, Function, Sequent, Statement};

use super::Assessment;
use super::signature::{Signature, Structure, Symbol, all_tuples};

/// Counting steps gives the same verdict on every machine.
const STEPS_TO_JUDGE: u64 = 1_000_000;

pub struct Appraisal {
    pub assessment: Assessment,
    /// The value of each line and then of each axiom, as far as that is known.
    pub values: Vec<Option<bool>>,
    pub model: Model,
}

/// What a search for a model finds.
pub enum Search {
    Found(Structure),
    /// The kernel has checked a proof that there is none.
    Impossible,
    Unknown,
}

impl Signature {
    pub fn appraise(&self, structure: &Structure) -> Appraisal {
        let model = self.model(structure);
        let relations =
            self.symbols.iter().filter_map(|it| if let Symbol::Sees(by) = it { Some(by.clone()) } else { None });
        if let Some(why) = model.misfit(self.rules, &relations.collect::<Vec<_>>()) {
            let values = vec![None; self.lines.len() + self.axioms.len()];
            return Appraisal { assessment: Assessment::wrong(why), values, model };
        }
        let (budget, mut failure) = (Budget::of_steps(STEPS_TO_JUDGE), None);
        let mut judge = |formula: &Formula, world: Option<usize>, wanted: bool| {
            let values = model.values(formula, &budget)?;
            // An axiom is judged at a world where it fails, if there is one.
            let world = world.or_else(|| values.iter().position(|holds| !holds)).unwrap_or(0);
            if values[world] != wanted && failure.is_none() {
                let because = model.because(formula, world).filter(|_| !structure.is_renamed);
                let claim =
                    self.complaint(formula, wanted, (structure.worlds > 1 && !structure.is_renamed).then_some(world));
                failure = Some(
                    because.into_iter().fold(claim, |claim, because| phrase!("{claim} {because}", claim, because)),
                );
            }
            Some(values[world])
        };
        let mut values: Vec<_> = self
            .lines
            .iter()
            .map(|(line, wanted)| judge(&line.formula, Some(model.world_of(line)?), *wanted))
            .collect();
        values.extend(self.axioms.iter().map(|(_, axiom)| judge(axiom, None, true)));
        let assessment = match failure {
            Some(why) => Assessment::wrong(why),
            None if values.contains(&None) => Assessment {
                status: Status::Undecided,
                why: phrase!("This model is too large to be checked. Try a smaller one."),
            },
            None => Assessment { status: Status::Complete, why: self.success() },
        };
        Appraisal { assessment, values, model }
    }

    fn complaint(&self, formula: &Formula, wanted: bool, world: Option<usize>) -> Phrase {
        match (wanted, world, self.semantics) {
            (true, Some(world), Semantics::Intuitionistic) => {
                phrase!("{formula} must hold at world {world}, and it does not.", formula, world)
            }
            (false, Some(world), Semantics::Intuitionistic) => {
                phrase!("{formula} must not hold at world {world}, but it does.", formula, world)
            }
            (true, Some(world), _) => {
                phrase!("{formula} must be true at world {world}, but it is false.", formula, world)
            }
            (false, Some(world), _) => {
                phrase!("{formula} must be false at world {world}, but it is true.", formula, world)
            }
            (true, None, _) => phrase!("{formula} must be true, but it is false.", formula),
            (false, None, _) => phrase!("{formula} must be false, but it is true.", formula),
        }
    }

    fn success(&self) -> Phrase {
        match (&self.lines[..], self.semantics) {
            ([.., (_, true)], _) => phrase!("Every formula is true in this model."),
            (_, Semantics::Intuitionistic) => {
                phrase!("All that is given holds in this model, and the conclusion does not.")
            }
            ([_], _) => phrase!("The conclusion is false in this model."),
            _ => phrase!("In this model the premises are true, and the conclusion is false."),
        }
    }

    fn model(&self, structure: &Structure) -> Model {
        let mut model = Model::blank(self.semantics, structure.objects, self.has_objects);
        model.worlds = vec![World::default(); structure.worlds];
        if !self.symbols.contains(&Symbol::Domain) {
            model.worlds.iter_mut().for_each(|world| world.domain = (0..structure.objects).collect());
        }
        for (symbol, tuples) in self.symbols.iter().zip(&structure.tuples) {
            match symbol {
                Symbol::Sees(by) => {
                    let arrows = if self.semantics == Semantics::Intuitionistic {
                        &with_chains(tuples, structure.worlds)
                    } else {
                        tuples
                    };
                    arrows.iter().for_each(|arrow| _ = model.worlds[arrow[0]].sees.insert((by.clone(), arrow[1])));
                }
                Symbol::World(name) => model.nominals.extend(tuples.iter().map(|world| (name.clone(), world[0]))),
                Symbol::Domain => tuples.iter().for_each(|tuple| model.worlds[tuple[0]].domain.push(tuple[1])),
                Symbol::Function(places, name) => {
                    model.add_table(name.clone(), *places, tuples.iter().map(|tuple| tuple[*places]).collect());
                }
                Symbol::Predicate(places, name) => {
                    model.predicates.push((name.clone(), *places));
                    tuples.iter().for_each(|tuple| model.add_fact(tuple[0], name.clone(), tuple[1..].to_vec()));
                }
            }
        }
        model
    }

    /// Looks for a model in which each line has its value.
    pub fn search(&self, budget: &Budget<'_>) -> Search {
        let mut premises: Vec<Statement> = self.lines.iter().map(|(line, _)| line.clone()).collect();
        let conclusion = premises.pop_if(|_| self.lines.last().is_some_and(|(_, wanted)| !wanted));
        let sequent = Sequent { premises, conclusion: conclusion.unwrap_or_else(|| Formula::falsum().into()) };
        // A rule that the exercise forbids changes none of its models.
        let basis = if self.semantics == Semantics::Intuitionistic { System::Nj } else { System::Nk };
        let system = NamedSystem { rules: self.rules | basis.rules(), axioms: self.axioms.clone(), ..basis.into() };
        let Ok(start) = Document::bare(&sequent, &system) else { return Search::Unknown };
        match finish(&start.history, budget) {
            // A model of the sets is infinite, so no student could build it.
            Outcome::Refuted(model) if model.sets.is_some() => Search::Unknown,
            Outcome::Refuted(model) => Search::Found(self.structure(&model)),
            Outcome::Proved(solution) => {
                match (Document { history: solution.history, ..start }).show(Some(&system)).status {
                    Status::Complete => Search::Impossible,
                    _ => Search::Unknown,
                }
            }
            Outcome::Unknown => Search::Unknown,
        }
    }

    fn structure(&self, model: &Model) -> Structure {
        let mut structure =
            Structure { worlds: model.worlds.len(), objects: model.objects, tuples: Vec::new(), is_renamed: false };
        for symbol in &self.symbols {
            let worlds = model.worlds.iter().enumerate();
            let tuples = match symbol {
                Symbol::Sees(by) => model
                    .arrows()
                    .into_iter()
                    .filter(|arrow| arrow.1 == *by)
                    .map(|(from, _, to)| vec![from, to])
                    .collect(),
                Symbol::World(name) => {
                    [vec![model.nominals.iter().find(|it| it.0 == *name).map_or(0, |it| it.1)]].into()
                }
                Symbol::Domain => {
                    worlds.flat_map(|(at, world)| world.domain.iter().map(move |&it| vec![at, it])).collect()
                }
                Symbol::Function(places, name) => {
                    let table = model
                        .tables
                        .iter()
                        .find(|it| it.places == *places && it.function == Function::Named(name.clone()));
                    let rows = all_tuples(&vec![model.objects; *places]).into_iter().enumerate();
                    rows.map(|(row, arguments)| [arguments, vec![table.map_or(0, |it| it.values[row])]].concat())
                        .collect()
                }
                Symbol::Predicate(places, name) => {
                    let facts = worlds.flat_map(|(at, world)| world.facts.iter().map(move |fact| (at, fact)));
                    let own = facts.filter(|(_, fact)| fact.predicate == *name && fact.objects.len() == *places);
                    own.map(|(at, fact)| [&[at], fact.objects.as_slice()].concat()).collect()
                }
            };
            structure.tuples.push(tuples);
        }
        structure
    }
}

/// What comes after a later world is later too, so she need not say that.
fn with_chains(arrows: &BTreeSet<Vec<usize>>, worlds: usize) -> BTreeSet<Vec<usize>> {
    let mut reach = vec![0_u64; worlds];
    arrows.iter().for_each(|arrow| reach[arrow[0]] |= 1 << arrow[1]);
    for middle in 0..worlds {
        let onward = reach[middle];
        reach.iter_mut().filter(|from| **from >> middle & 1 == 1).for_each(|from| *from |= onward);
    }
    // In a circle, each world comes after itself.
    let is_arrow = |arrow: &Vec<usize>| reach[arrow[0]] >> arrow[1] & 1 == 1;
    all_tuples(&[worlds, worlds]).into_iter().filter(is_arrow).collect()
}
