//! The hereditarily finite sets, each made once, and what the signs of the theory of sets mean among them.

use std::rc::Rc;

use rustc_hash::FxHashMap;

pub type Set = usize;

pub const EMPTY: Set = 0;
/// No set with more members than this has its subsets listed.
const MOST_FOR_SUBSETS: usize = 8;

pub struct Universe {
    members: Vec<Rc<[Set]>>,
    numbers: FxHashMap<Rc<[Set]>, Set>,
}

impl Universe {
    /// It starts with so many sets in Ackermann's order, in which the members of a set are the bits of its number.
    pub fn with_first(count: usize) -> Self {
        let mut universe = Self { members: Vec::new(), numbers: FxHashMap::default() };
        for code in 0..count {
            universe.set((0..usize::BITS as usize).filter(|bit| code >> bit & 1 == 1).collect());
        }
        universe
    }

    pub fn len(&self) -> usize {
        self.members.len()
    }

    pub fn set(&mut self, mut members: Vec<Set>) -> Set {
        members.sort_unstable();
        members.dedup();
        self.numbers.get(&members[..]).copied().unwrap_or_else(|| {
            let members: Rc<[Set]> = members.into();
            self.numbers.insert(members.clone(), self.members.len());
            self.members.push(members);
            self.members.len() - 1
        })
    }

    pub fn members(&self, set: Set) -> &[Set] {
        &self.members[set]
    }

    pub fn has(&self, set: Set, member: Set) -> bool {
        self.members[set].binary_search(&member).is_ok()
    }

    pub fn includes(&self, set: Set, part: Set) -> bool {
        self.members[part].iter().all(|&member| self.has(set, member))
    }

    pub fn subsets(&mut self, set: Set) -> Option<Vec<Set>> {
        let members = Some(self.members[set].clone()).filter(|members| members.len() <= MOST_FOR_SUBSETS)?;
        let chosen =
            |bits: usize| members.iter().enumerate().filter(move |(at, _)| bits >> at & 1 == 1).map(|(_, it)| *it);
        Some((0..1 << members.len()).map(|bits| self.set(chosen(bits).collect())).collect())
    }

    /// `None` for any other sign, and for too large a power set.
    pub fn apply(&mut self, sign: &str, sets: &[Set]) -> Option<Set> {
        let members = |set: Set| self.members[set].iter().copied();
        let result = match (sign, sets) {
            ("∅", []) => Vec::new(),
            ("∩", &[left, right]) => members(left).filter(|&it| self.has(right, it)).collect(),
            ("∖", &[left, right]) => members(left).filter(|&it| !self.has(right, it)).collect(),
            ("∪", &[left, right]) => members(left).chain(members(right)).collect(),
            ("{a}", [_]) | ("{a,b}", [_, _]) => sets.to_vec(),
            ("⋃", &[family]) => members(family).flat_map(members).collect(),
            ("𝒫", &[set]) => self.subsets(set)?,
            _ => return None,
        };
        Some(self.set(result))
    }

    pub fn written(&self, set: Set) -> String {
        in_braces(&|set| self.members(set), set)
    }
}

pub fn in_braces<'a>(members: &dyn Fn(Set) -> &'a [Set], set: Set) -> String {
    let inside: Vec<String> = members(set).iter().map(|&member| in_braces(members, member)).collect();
    if inside.is_empty() { "∅".to_owned() } else { format!("{{{}}}", inside.join(", ")) }
}
