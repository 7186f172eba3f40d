//! Terms as strings of symbols, each function before its arguments: matching, unifying and ordering them.

use std::cmp::Ordering;

/// A variable is its own small number. A function's number holds its places, and is its rank in the ordering.
pub type Symbol = u32;
pub type Flat = Vec<Symbol>;

/// The most that one equation may have. Two equations are set apart by adding this to one's variables.
pub const MOST_VARIABLES: u32 = 8;
const SLOTS: usize = 2 * MOST_VARIABLES as usize;

const FUNCTION: u32 = 1 << 31;
const WEIGHTLESS: u32 = 1 << 30;
const PLACES_SHIFT: u32 = 19;
const PLAIN: u32 = 1 << 18;

/// One function of one place may weigh nothing, which lets an inverse be pushed inside a product. A declared constant
/// ranks below the other names, so that they are rewritten to it.
pub fn function(index: usize, places: usize, is_weightless: bool, is_declared: bool) -> Symbol {
    let flags = FUNCTION | if is_weightless { WEIGHTLESS } else { 0 } | if is_declared { 0 } else { PLAIN };
    flags | (places as u32) << PLACES_SHIFT | index as u32
}

pub fn index(function: Symbol) -> usize {
    (function % PLAIN) as usize
}

pub fn is_variable(symbol: Symbol) -> bool {
    symbol < FUNCTION
}

/// Whether it is a name that no theory declares.
pub fn is_name(symbol: Symbol) -> bool {
    symbol & PLAIN != 0 && places(symbol) == 0
}

pub fn places(symbol: Symbol) -> usize {
    ((symbol % WEIGHTLESS) >> PLACES_SHIFT) as usize
}

/// The term that starts at this position.
pub fn part(term: &[Symbol], at: usize) -> &[Symbol] {
    let (mut end, mut open) = (at, 1);
    while open > 0 {
        (end, open) = (end + 1, open + places(term[end]) - 1);
    }
    &term[at..end]
}

pub fn arguments(term: &[Symbol]) -> impl Iterator<Item = &[Symbol]> {
    let mut at = 1;
    std::iter::from_fn(move || (at < term.len()).then(|| part(term, at)).inspect(|argument| at += argument.len()))
}

pub fn replaced(term: &[Symbol], at: usize, with: &[Symbol]) -> Flat {
    [&term[..at], with, &term[at + part(term, at).len()..]].concat()
}

#[derive(Clone, Copy, Default)]
pub struct Bindings<'a>([Option<&'a [Symbol]>; SLOTS]);

impl<'a> Bindings<'a> {
    /// Extends them so that `pattern` becomes the term that `target` starts with.
    pub fn matches(&mut self, pattern: &[Symbol], target: &'a [Symbol]) -> bool {
        let mut at = 0;
        pattern.iter().all(|&symbol| {
            if !is_variable(symbol) {
                at += 1;
                return target[at - 1] == symbol;
            }
            let found = part(target, at);
            at += found.len();
            *self.0[symbol as usize].get_or_insert(found) == found
        })
    }

    pub fn get(&self, variable: Symbol) -> Option<&'a [Symbol]> {
        *self.0.get(variable as usize)?
    }

    /// After a match. A variable that it left open becomes `filler`.
    pub fn filled(&self, pattern: &[Symbol], filler: Symbol) -> Flat {
        let mut result = Vec::with_capacity(2 * pattern.len());
        for &symbol in pattern {
            match self.get(symbol) {
                Some(term) => result.extend(term),
                None => result.push(if is_variable(symbol) { filler } else { symbol }),
            }
        }
        result
    }

    pub fn settle(&self, pattern: &[Symbol]) -> bool {
        pattern.iter().all(|&symbol| !is_variable(symbol) || self.get(symbol).is_some())
    }

    pub fn unifies(&mut self, left: &'a [Symbol], right: &'a [Symbol]) -> bool {
        match (self.get(left[0]), self.get(right[0])) {
            (Some(left), _) => self.unifies(left, right),
            (_, Some(right)) => self.unifies(left, right),
            _ if left == right => true,
            _ if is_variable(left[0]) => {
                let is_free = !self.occurs(left[0], right);
                self.0[left[0] as usize] = is_free.then_some(right);
                is_free
            }
            _ if is_variable(right[0]) => self.unifies(right, left),
            _ => left[0] == right[0] && arguments(left).zip(arguments(right)).all(|(a, b)| self.unifies(a, b)),
        }
    }

    fn occurs(&self, variable: Symbol, term: &[Symbol]) -> bool {
        term.iter().any(|&symbol| symbol == variable || self.get(symbol).is_some_and(|it| self.occurs(variable, it)))
    }

    /// After unifying, when a variable's term may have variables with terms of their own.
    pub fn resolved(&self, term: &[Symbol]) -> Flat {
        let mut result = Vec::with_capacity(2 * term.len());
        for &symbol in term {
            match self.get(symbol) {
                Some(inner) => result.extend(self.resolved(inner)),
                None => result.push(symbol),
            }
        }
        result
    }
}

/// Where and how one use of an equation, in either direction, turns `from` into `to`; and whether from left to right.
pub fn rewriting<'a>(sides: &[Flat; 2], from: &'a [Symbol], to: &'a [Symbol]) -> Option<(usize, Bindings<'a>, bool)> {
    let shared = from.iter().zip(to).take_while(|(a, b)| a == b).count();
    (0..=shared.min(from.len() - 1)).rev().find_map(|at| {
        (from[at + part(from, at).len()..] == to[at + part(to, at).len()..]).then_some(())?;
        [0, 1].into_iter().find_map(|side| {
            let mut found = Bindings::default();
            let fits = found.matches(&sides[side], &from[at..]) && found.matches(&sides[1 - side], &to[at..]);
            fits.then_some((at, found, side == 0))
        })
    })
}

/// The Knuth-Bendix ordering: whether each instance of `left` is greater than the same instance of `right`.
pub fn is_greater(left: &[Symbol], right: &[Symbol]) -> bool {
    let (mut surplus, mut weight) = ([0; SLOTS], 0);
    for (term, sign) in [(left, 1), (right, -1)] {
        for &symbol in term {
            weight += if symbol & WEIGHTLESS == 0 { sign } else { 0 };
            surplus.get_mut(symbol as usize).into_iter().for_each(|count| *count += sign);
        }
    }
    match weight.cmp(&0) {
        _ if surplus.iter().any(|&count| count < 0) => false,
        Ordering::Equal if left[0] == right[0] => {
            arguments(left).zip(arguments(right)).find(|(a, b)| a != b).is_some_and(|(a, b)| is_greater(a, b))
        }
        Ordering::Equal => !is_variable(left[0]) && left[0] > right[0],
        other => other == Ordering::Greater,
    }
}
