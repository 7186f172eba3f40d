//! From a chain by derived equations to a short one by the given equations alone.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;

use super::completion::{Chain, Completion, Origin};
use super::flat::{self, Bindings, Flat, Symbol, replaced};
use crate::{Budget, OutOfBudget};

const MOST_LINKS: usize = 3_000;
/// How many terms beside a chain are looked at for a short cut, for each of its links and in all.
const NEARBY: [usize; 2] = [40, 1_200];

impl Completion {
    /// Puts each derived equation's own chain in its place. `None` if that gives too many links.
    pub fn spelt_out(&self, chain: &Chain, budget: &Budget<'_>) -> Result<Option<Chain>, OutOfBudget> {
        let filler: Symbol = chain.terms[0][chain.terms[0].len() - 1];
        let mut result = Chain::new(chain.terms[0].clone());
        let mut pending: Vec<(usize, Flat)> = chain.links().map(|(_, by, to)| (by, to.clone())).collect();
        pending.reverse();
        while let Some((by, to)) = pending.pop() {
            budget.spend(2)?;
            let (equation, from) = (&self.equations[by], result.end().clone());
            // Going back to an earlier term undoes all the links since.
            if let Some(earlier) = result.terms.iter().position(|term| *term == to) {
                result.terms.truncate(earlier + 1);
                result.by.truncate(earlier);
            } else if let Origin::Derived(inner) = &equation.origin {
                let Some((at, found, is_forwards)) = flat::rewriting(&equation.sides, &from, &to) else {
                    return Ok(None);
                };
                let placed = |term: &Flat| replaced(&from, at, &found.filled(term, filler));
                let mut links: Vec<_> =
                    inner.links().map(|(from, by, to)| (by, placed(if is_forwards { to } else { from }))).collect();
                if is_forwards {
                    links.reverse();
                }
                pending.extend(links);
            } else if result.by.len() < MOST_LINKS {
                result.push(by, to);
            } else {
                return Ok(None);
            }
        }
        Ok(Some(result))
    }

    pub fn shortened(&self, mut chain: Chain, budget: &Budget<'_>) -> Result<Chain, OutOfBudget> {
        while chain.by.len() > 1 {
            let shorter = self.surroundings(&chain, budget)?.path(chain.by.len());
            if shorter.by.len() == chain.by.len() {
                break;
            }
            chain = shorter;
        }
        Ok(chain)
    }

    /// The chain, and the terms that rewriting reaches from it without growing.
    fn surroundings(&self, chain: &Chain, budget: &Budget<'_>) -> Result<Graph, OutOfBudget> {
        let mut graph = Graph::default();
        graph.node(chain.terms[0].clone());
        chain.links().enumerate().for_each(|(from, (_, by, to))| graph.join(from, by, to.clone()));
        let given = self.equations.iter().enumerate().filter(|(_, it)| matches!(it.origin, Origin::Given(_)));
        let ways: Vec<_> =
            given.flat_map(|(by, it)| [0, 1].map(|side| (by, &it.sides[side], &it.sides[1 - side]))).collect();
        let (mut next, most) = (0, chain.terms.len() + (NEARBY[0] * chain.by.len()).min(NEARBY[1]));
        while next < graph.terms.len().min(most) {
            let term = graph.terms[next].clone();
            budget.spend(2 + (term.len() * ways.len()) as u64 / 32)?;
            for &(by, from, to) in ways.iter().filter(|(_, from, to)| to.len() <= from.len()) {
                for at in 0..term.len() {
                    let mut found = Bindings::default();
                    if found.matches(from, &term[at..]) && found.settle(to) {
                        graph.join(next, by, replaced(&term, at, &found.filled(to, 0)));
                    }
                }
            }
            next += 1;
        }
        Ok(graph)
    }
}

#[derive(Default)]
struct Graph {
    terms: Vec<Flat>,
    numbers: FxHashMap<Flat, usize>,
    /// For each term, its neighbours and the equations that lead there.
    edges: Vec<Vec<(usize, usize)>>,
}

impl Graph {
    fn node(&mut self, term: Flat) -> usize {
        *self.numbers.entry(term).or_insert_with_key(|term| {
            self.terms.push(term.clone());
            self.edges.push(Vec::new());
            self.terms.len() - 1
        })
    }

    fn join(&mut self, from: usize, by: usize, to: Flat) {
        let to = self.node(to);
        self.edges[from].push((to, by));
        self.edges[to].push((from, by));
    }

    /// A shortest chain from the first term to this one.
    fn path(&self, end: usize) -> Chain {
        let (mut onward, mut pending) = (vec![None; self.terms.len()], VecDeque::from([end]));
        while let Some(here) = pending.pop_front() {
            for &(there, by) in &self.edges[here] {
                if there != end && onward[there].is_none() {
                    onward[there] = Some((here, by));
                    pending.push_back(there);
                }
            }
        }
        let mut chain = Chain::new(self.terms[0].clone());
        for (to, by) in std::iter::successors(onward[0], |&(here, _)| onward[here]) {
            chain.push(by, self.terms[to].clone());
        }
        chain
    }
}
