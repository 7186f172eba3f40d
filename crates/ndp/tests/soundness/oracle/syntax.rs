//! Formulas with named variables, read from their saved text, so that no substitution of the product's is relied on.

use ndp_logic::{Formula, stored};

/// A name, as a number.
pub type Key = u64;

pub enum Term {
    Name(Key),
    Apply(Key, Vec<Term>),
    Number(u64),
    Successor(Box<Term>),
    Plus(Box<[Term; 2]>),
    Times(Box<[Term; 2]>),
}

pub enum Expr {
    Falsum,
    Atom(Key, Vec<Term>),
    Equal(Term, Term),
    And(Box<[Expr; 2]>),
    Or(Box<[Expr; 2]>),
    Implies(Box<[Expr; 2]>),
    Iff(Box<[Expr; 2]>),
    /// With `places`, over predicates.
    Quantified {
        all: bool,
        variable: Key,
        places: Option<u32>,
        body: Box<Expr>,
    },
    Modal {
        all: bool,
        relation: Key,
        body: Box<Expr>,
    },
    Sees {
        relation: Key,
        world: Key,
    },
    Nominal(Key),
    At(Key, Box<Expr>),
    Down(Key, Box<Expr>),
}

/// The relation of plain □ and ◇, and the world of a line with no label.
pub const NAMELESS: Key = 0;

pub fn key(name: &str) -> Key {
    name.chars().fold(1, |key: Key, letter| key.wrapping_mul(1_000_003).wrapping_add(letter.into()))
}

pub fn read(formula: &Formula) -> Expr {
    let text = stored::write_formula(formula);
    let mut rest = Rest(&text);
    let expr = rest.formula();
    assert!(rest.0.is_empty(), "{text} is not in the saved grammar");
    expr
}

/// The text that is still to be read.
struct Rest<'a>(&'a str);

impl<'a> Rest<'a> {
    fn take(&mut self, start: &str) -> bool {
        self.0.strip_prefix(start).map(|rest| self.0 = rest).is_some()
    }

    fn next(&mut self) -> char {
        let first = self.0.chars().next().expect("more text");
        self.0 = &self.0[first.len_utf8()..];
        first
    }

    fn run(&mut self, belongs: impl Fn(char) -> bool) -> &'a str {
        let run;
        (run, self.0) = self.0.split_at(self.0.find(|each| !belongs(each)).unwrap_or(self.0.len()));
        run
    }

    fn name(&mut self) -> Key {
        key(&format!("{}{}", self.next(), self.run(|each| each.is_ascii_digit() || each == '\'')))
    }

    fn number(&mut self) -> Option<u64> {
        self.run(|each| each.is_ascii_digit()).parse().ok()
    }

    fn closed<T>(&mut self, value: T) -> T {
        assert!(")]>".contains(self.next()));
        value
    }

    fn body(&mut self) -> Box<Expr> {
        self.take(" ");
        Box::new(self.formula())
    }

    /// Whether the bracket that was just opened holds an identity.
    fn is_in_identity(&self) -> bool {
        let mut depth = 0;
        let stop = self.0.chars().find(|&each| {
            depth += i32::from(each == '(') - i32::from(each == ')');
            depth < 0 || depth == 0 && each == '='
        });
        stop == Some('=')
    }

    fn formula(&mut self) -> Expr {
        if self.take("sees(") {
            let first = self.name();
            let (relation, world) = if self.take(",") { (first, self.name()) } else { (NAMELESS, first) };
            return self.closed(Expr::Sees { relation, world });
        }
        if self.0.starts_with(char::is_alphabetic) {
            return Expr::Atom(self.name(), self.arguments());
        }
        match self.next() {
            '⊥' => Expr::Falsum,
            '¬' => Expr::Implies(Box::new([self.formula(), Expr::Falsum])),
            '(' if self.is_in_identity() => {
                let (left, _, right) = (self.term(), self.next(), self.term());
                self.closed(Expr::Equal(left, right))
            }
            '(' => {
                let (left, connective, right) = (self.formula(), self.next(), self.formula());
                let join = match connective {
                    '∧' => Expr::And,
                    '∨' => Expr::Or,
                    '→' => Expr::Implies,
                    _ => Expr::Iff,
                };
                self.closed(join(Box::new([left, right])))
            }
            sign @ ('∀' | '∃') => {
                let variable = self.name();
                let places = if self.take("/") { self.number().map(|places| places as u32) } else { None };
                Expr::Quantified { all: sign == '∀', variable, places, body: self.body() }
            }
            sign @ ('□' | '◇') => Expr::Modal { all: sign == '□', relation: NAMELESS, body: self.body() },
            sign @ ('[' | '<') => {
                let relation = self.name();
                Expr::Modal { all: sign == '[', relation: self.closed(relation), body: self.body() }
            }
            '#' => Expr::Nominal(self.name()),
            '@' => Expr::At(self.name(), self.body()),
            '↓' => Expr::Down(self.name(), self.body()),
            other => panic!("no formula starts with {other}"),
        }
    }

    fn arguments(&mut self) -> Vec<Term> {
        if !self.take("(") {
            return Vec::new();
        }
        let mut arguments = vec![self.term()];
        while self.take(",") {
            arguments.push(self.term());
        }
        self.closed(arguments)
    }

    fn term(&mut self) -> Term {
        if let Some(value) = self.number() {
            Term::Number(value)
        } else if self.take("succ(") {
            let of = self.term();
            self.closed(Term::Successor(Box::new(of)))
        } else if self.take("(") {
            let (left, sign, right) = (self.term(), self.next(), self.term());
            self.closed(if sign == '+' { Term::Plus } else { Term::Times }(Box::new([left, right])))
        } else {
            let (name, arguments) = (self.name(), self.arguments());
            if arguments.is_empty() { Term::Name(name) } else { Term::Apply(name, arguments) }
        }
    }
}
