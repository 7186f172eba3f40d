//! Small random models, which share no code with the kernel or the coach.

use std::hash::{BuildHasher, Hash};

use ndp_kernel::{Rule, RuleSet};
use ndp_logic::{Connective, Modality, Name, Quantifier, Term};
use ndp_systems::book::{Expression, Operator};
use rustc_hash::FxBuildHasher;

const WORLDS: usize = 3;

/// Whatever is not laid down here is drawn from the seed.
pub struct Model {
    seed: u64,
    objects: u64,
    sees: [[bool; WORLDS]; WORLDS],
}

impl Model {
    pub fn new(seed: u64, rules: RuleSet) -> Self {
        let mut random = fastrand::Rng::with_seed(seed);
        let mut sees = [[false; WORLDS]; WORLDS].map(|row| row.map(|_| random.u8(..3) == 0));
        for round in 0..2 * WORLDS.pow(3) {
            let [a, b, c] = [1, WORLDS, WORLDS * WORLDS].map(|unit| round / unit % WORLDS);
            sees[a][a] |= rules.contains(Rule::Reflexive);
            sees[a][b] |= rules.contains(Rule::Symmetric) && sees[b][a];
            sees[a][c] |= rules.contains(Rule::Transitive) && sees[a][b] && sees[b][c];
        }
        Self { seed, objects: random.u64(1..=3), sees }
    }

    fn draw(&self, about: impl Hash, among: u64) -> u64 {
        fastrand::Rng::with_seed(FxBuildHasher.hash_one((self.seed, about))).u64(..among)
    }

    fn object(&self, term: &Term, bound: &[(Name, u64)]) -> u64 {
        let arguments: Vec<u64> = term.arguments().iter().map(|it| self.object(it, bound)).collect();
        match term {
            Term::Name(name) => {
                bound.iter().rfind(|(own, _)| own == name).map_or(self.draw(name, self.objects), |it| it.1)
            }
            Term::Apply(function, _) => self.draw((function, arguments), self.objects),
        }
    }

    pub fn holds(&self, expression: &Expression, world: usize, bound: &[(Name, u64)]) -> bool {
        let objects: Vec<u64> = expression.terms.iter().map(|term| self.object(term, bound)).collect();
        let part = |place: usize| self.holds(&expression.parts[place], world, bound);
        let some_or_all =
            |is_all: bool, values: Vec<bool>| if is_all { !values.contains(&false) } else { values.contains(&true) };
        match &expression.operator {
            Operator::Falsum => false,
            Operator::Predicate(name) => self.draw((name, objects, world), 2) == 1,
            Operator::Equal => objects[0] == objects[1],
            Operator::Not => !part(0),
            Operator::Connective(Connective::Implies) => !part(0) || part(1),
            Operator::Connective(Connective::Iff) => part(0) == part(1),
            Operator::Connective(sign) => {
                some_or_all(*sign == Connective::And, (0..expression.parts.len()).map(part).collect())
            }
            Operator::Modality(sign) => {
                let seen = (0..WORLDS).filter(|&other| self.sees[world][other]);
                some_or_all(
                    *sign == Modality::Necessary,
                    seen.map(|other| self.holds(&expression.parts[0], other, bound)).collect(),
                )
            }
            Operator::Quantifier(sign, variable) => {
                let of =
                    |object| self.holds(&expression.parts[0], world, &[bound, &[(variable.clone(), object)]].concat());
                some_or_all(*sign == Quantifier::All, (0..self.objects).map(of).collect())
            }
        }
    }
}
