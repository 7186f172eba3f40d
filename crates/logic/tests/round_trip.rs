//! Seeded properties: what is printed or stored reads back the same, and no text upsets a reader.

use ndp_logic::{Abstraction, Connective, Formula, Instance, Lambda, Language, Modality, Name, Printable, Quantifier};
use ndp_logic::{Reader, Role, Shape, Sort, Statement, Style, Symbols, Term, stored, with_symbols};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

const SMALL: &[&str] = &["a", "a'", "v", "x", "x1", "y", "f", "g", "h", "p", "r", "i", "o", "n", "t", "s", "d", "u"];
const CAPITALS: &[&str] = &["A", "E", "S", "V", "F", "B", "N", "O", "S1", "X'"];

/// Builds formulas from a list of choices, which is what shrinks. Each free name has one role.
struct Builder {
    choices: std::vec::IntoIter<u8>,
    language: Language,
    /// The free names, then the variables in scope.
    names: Vec<(Name, Role)>,
}

impl Builder {
    fn new(choices: Vec<u8>, language: Language) -> Self {
        let mut builder = Self { choices: choices.into_iter(), language, names: Vec::new() };
        for spelling in SMALL {
            let mut roles = vec![Role::Object, Role::Object, Role::Function(1), Role::Function(2), Role::Predicate(0)];
            roles.extend([Role::World, Role::Relation].into_iter().filter(|_| language.modal));
            let role = builder.pick(&roles);
            builder.names.push((Name::new(spelling), role));
        }
        for spelling in CAPITALS {
            let role = Role::Predicate(builder.below(4));
            builder.names.push((Name::new(spelling), role));
        }
        builder
    }

    fn below(&mut self, bound: usize) -> usize {
        usize::from(self.choices.next().unwrap_or(0)) % bound
    }

    fn pick<T: Clone>(&mut self, from: &[T]) -> T {
        from[self.below(from.len())].clone()
    }

    fn name(&mut self, wanted: impl Fn(Role) -> bool, otherwise: (&str, Role)) -> (Name, Role) {
        let mut fitting: Vec<_> = self.names.iter().filter(|(_, role)| wanted(*role)).cloned().collect();
        fitting.extend(fitting.last().cloned());
        fitting.push((Name::new(otherwise.0), otherwise.1));
        self.pick(&fitting)
    }

    fn world(&mut self) -> Name {
        self.name(|role| role == Role::World, ("j", Role::World)).0
    }

    fn relation(&mut self) -> Option<Name> {
        (self.below(2) == 1).then(|| self.name(|role| role == Role::Relation, ("l", Role::Relation)).0)
    }

    fn terms(&mut self, role: Role, depth: usize) -> Vec<Term> {
        let (Role::Function(places) | Role::Predicate(places)) = role else { return Vec::new() };
        (0..places).map(|_| self.term(depth)).collect()
    }

    fn term(&mut self, depth: usize) -> Term {
        match self.below(if depth == 0 { 1 } else { 8 }) {
            3 => {
                let (name, role) = self.name(|role| matches!(role, Role::Function(_)), ("k", Role::Function(1)));
                Term::apply(name, self.terms(role, depth - 1))
            }
            4 if self.language.arithmetic => Term::numeral(self.below(3)),
            5 if self.language.arithmetic => Term::successor(self.term(depth - 1)),
            6 if self.language.arithmetic => Term::plus(self.term(depth - 1), self.term(depth - 1)),
            7 if self.language.arithmetic => Term::times(self.term(depth - 1), self.term(depth - 1)),
            _ => Term::Name(self.name(|role| role == Role::Object, ("c", Role::Object)).0),
        }
    }

    fn abstraction(&mut self, sort: Sort, depth: usize) -> Abstraction {
        let (letters, role) = match sort {
            Sort::Object => (SMALL, Role::Object),
            Sort::World => (SMALL, Role::World),
            Sort::Predicate(0) => (SMALL, Role::Predicate(0)),
            Sort::Predicate(places) => (CAPITALS, Role::Predicate(places)),
        };
        let variable = Name::new(self.pick(letters));
        self.names.push((variable.clone(), role));
        let body = self.formula(depth);
        self.names.pop();
        let abstraction = Abstraction::bind(&variable, sort, &body);
        // No printed notation shows the places of a predicate variable that is never used.
        let is_hidden = abstraction.is_vacuous() && matches!(sort, Sort::Predicate(2..));
        if is_hidden { Abstraction::bind(&Name::new("Y"), Sort::Predicate(1), &body) } else { abstraction }
    }

    fn formula(&mut self, depth: usize) -> Formula {
        let Language { modal, hybrid, second_order, .. } = self.language;
        let quantifier = self.pick(&[Quantifier::All, Quantifier::Some]);
        let below = depth.saturating_sub(1);
        Formula::from(match self.below(if depth == 0 { 6 } else { 16 }) {
            1 => Shape::Equal(self.term(2), self.term(2)),
            2 if modal => Shape::Sees(self.relation(), self.world()),
            3 if hybrid => Shape::Nominal(self.world()),
            6 => Shape::Falsum,
            7 => Shape::Not(self.formula(below)),
            8 | 9 => {
                let connective = self.pick(&[Connective::And, Connective::Or, Connective::Implies, Connective::Iff]);
                Shape::Binary(connective, self.formula(below), self.formula(below))
            }
            10 | 11 => Shape::Quantified(quantifier, self.abstraction(Sort::Object, below)),
            12 if second_order => {
                let sort = Sort::Predicate(self.below(3));
                Shape::Quantified(quantifier, self.abstraction(sort, below))
            }
            13 if modal => Shape::Modal(
                self.pick(&[Modality::Necessary, Modality::Possible]),
                self.relation(),
                self.formula(below),
            ),
            14 if hybrid => Shape::At(self.world(), self.formula(below)),
            15 if hybrid => Shape::Down(self.abstraction(Sort::World, below)),
            _ => {
                let (name, role) = self.name(|role| matches!(role, Role::Predicate(_)), ("q", Role::Predicate(0)));
                Shape::Atom(name, self.terms(role, 2))
            }
        })
    }
}

fn choices() -> impl Strategy<Value = Vec<u8>> {
    prop::collection::vec(any::<u8>(), 120)
}

fn languages() -> impl Strategy<Value = Language> {
    any::<[bool; 4]>().prop_map(|[arithmetic, modal, hybrid, second_order]| Language {
        arithmetic,
        modal: modal || hybrid,
        hybrid,
        second_order,
    })
}

fn styles() -> impl Strategy<Value = Style> {
    any::<[bool; 6]>().prop_map(|[auckland, outer_brackets, side_by_side, not_equal, numerals, bare_sums]| Style {
        symbols: if auckland { Symbols::Auckland } else { Symbols::Arrows },
        outer_brackets,
        side_by_side,
        not_equal,
        numerals,
        bare_sums,
    })
}

/// Texts made of the given pieces, which are separated by spaces.
fn jumbles(pieces: &'static str) -> impl Strategy<Value = String> {
    let pieces: Vec<&str> = pieces.split(' ').chain([" "]).collect();
    prop::collection::vec(prop::sample::select(pieces), 0..9).prop_map(|pieces| pieces.concat())
}

const PIECES: &str = "p v A E S F x f a 0 2 ' _ ( ) (x) [ ] { } < > , . : = == ≠ + · ¬ ∧ ∨ → ↔ ∀ ∃ □ @ ↓ λ ⊢ / # \n \
                      sees sees( succ( if then \\con \\eq \\sequent \\mathit{ \\ ~ — é";

proptest! {
    #![proptest_config(Config {
        cases: std::env::var("PROPTEST_CASES").map_or(2_000, |cases| cases.parse().unwrap()),
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn every_style_reads_back_once_its_names_are_learnt(choices in choices(), language in languages(), style in styles()) {
        let mut builder = Builder::new(choices, language);
        let statement = Statement { formula: builder.formula(4), label: language.modal.then(|| builder.world()) };
        let mut reader = Reader::new(language);
        reader.learn(&statement);
        let text = statement.to_text(style);
        prop_assert_eq!(reader.statement(&text).map(|reading| reading.value), Ok(statement), "{}", text);
    }

    #[test]
    fn plain_first_order_sequents_read_back_with_nothing_learnt(choices in choices()) {
        let mut builder = Builder::new(choices, Language::FIRST_ORDER);
        let premises = vec![builder.formula(3).into(), builder.formula(2).into()];
        let sequent = ndp_logic::Sequent { premises, conclusion: builder.formula(3).into() };
        let text = sequent.to_string();
        let reading = Reader::new(Language::FIRST_ORDER).sequent(&text);
        prop_assert_eq!(reading.map(|reading| reading.value), Ok(sequent), "{}", text);
    }

    #[test]
    fn what_is_stored_reads_back_with_its_spelling(choices in choices()) {
        let mut builder = Builder::new(choices, Language::EVERYTHING);
        let (formula, term, world) = (builder.formula(4), builder.term(3), builder.world());
        let text = stored::write_formula(&formula);
        prop_assert_eq!(stored::read_formula(&text), Ok(formula.clone()), "{}", text);
        prop_assert_eq!(stored::write_formula(&stored::read_formula(&text).unwrap()), text);
        prop_assert_eq!(stored::read_term(&stored::write_term(&term)), Ok(term.clone()));
        prop_assert_eq!(stored::read_name(world.as_str()), Ok(world.clone()));
        let variables = &[Name::new("x"), Name::new("a")][..builder.below(3)];
        for instance in [Instance::Term(term), Instance::World(world), Instance::Predicate(Lambda::new(variables, &formula))] {
            prop_assert_eq!(stored::read_instance(&stored::write_instance(&instance)), Ok(instance));
        }
    }

    #[test]
    fn any_text_is_read_or_refused_at_a_place(text in prop_oneof![9 => jumbles(PIECES), 1 => ".{0,12}"], language in languages()) {
        let reader = Reader::new(language);
        let errors = [
            reader.sequent(&text).err(),
            reader.term(&text).err(),
            reader.instance(&text, Sort::Predicate(2)).err(),
            stored::read_formula(&text).err(),
            stored::read_instance(&text).err(),
        ];
        for error in errors.into_iter().flatten() {
            prop_assert!(error.span.start <= error.span.end && error.span.end <= text.chars().count(), "{:?}", error);
        }
    }

    #[test]
    fn live_typing_never_changes_the_reading(signs in jumbles("- < > = | & ~ ! / \\ _ : . [ ] — p -> |- && q")) {
        let reader = Reader::new(Language::EVERYTHING);
        for text in [format!("p{signs}q"), format!("a{signs}b"), format!("{signs}p")] {
            let live = text.chars().fold(String::new(), |so_far, key| with_symbols(&format!("{so_far}{key}"), usize::MAX).0);
            let read = |text: &str| reader.sequent(text).ok().map(|reading| reading.value);
            // `&&` shows as one ∧ and `!==` as one ≠, so a key pressed once too often there is forgiven.
let is_forgiven = read(&text).is_none() && ["&&&", "\\&", "=="].iter().any(|keys| text.contains(keys));
prop_assert!(is_forgiven || read(&live) == read(&text), "{} became {}", text, live);
        }
    }
}

#[test]
fn the_stored_grammar_is_frozen() {
    let reader = Reader::new(Language::EVERYTHING);
    for (typed, saved) in [
        ("¬p ∨ ¬q", "(¬p∨¬q)"),
        ("∀x(Fx → Gfx)", "∀x(F(x)→G(f(x)))"),
        ("∃y1 R(y1,a') ↔ ⊥", "(∃y1 R(y1,a')↔⊥)"),
        ("∀x Sx + 2 ≠ x · 0", "∀x¬((succ(x)+2)=(x·0))"),
        ("∀p∃X(p ∧ Xab)", "∀p/0∃X/2(p∧X(a,b))"),
        ("□◇[r]<r>(sees(t) ∧ sees(r,t))", "□◇[r]<r>(sees(t)∧sees(r,t))"),
        ("@i ↓x @x p ∧ @i j", "(@i↓x@x p∧@i#j)"),
    ] {
        let formula = reader.formula(typed).unwrap().value;
        assert_eq!(stored::write_formula(&formula), saved);
        assert_eq!(stored::read_formula(saved), Ok(formula));
    }
    for damaged in ["", "p∧q", "(p)", "(p ∧ q)", "Fa", "∀xF(x)", "∀x x", "∀X/1 X(a,b)", "a=b", "F()", "(p∧q"]
    {
        assert!(stored::read_formula(damaged).is_err(), "{damaged}");
    }
}

#[test]
fn a_letter_in_a_file_that_looks_like_another_gets_a_name_that_does_not() {
    let shown = |saved: &str| stored::read_formula(saved).unwrap().to_string();
    assert_eq!(shown("∀x F(\u{445})"), "∀x F(x001093)");
    assert_eq!(shown("∀\u{445} R(x,\u{445})"), "∀x001093 R(x,x001093)");
    assert_eq!(shown("(ж∧(é→ω1'))"), "ж ∧ (é → ω1')");
    // Cyrillic, Greek, full-width, mathematical, Armenian, invisible, combining and right-to-left letters.
    let letters = "o\u{43E}\u{3BF}\u{FF4F}\u{1D45C}\u{585}\u{3164}\u{115F}\u{345}\u{5E1}";
    let mut seen = std::collections::HashSet::new();
    for letter in letters.chars() {
        let name = stored::read_name(&format!("{letter}2'")).unwrap();
        assert!(name.as_str().is_ascii() && seen.insert(name.clone()), "{name}");
        assert_eq!(name.replaced_letter(), Some(letter).filter(|letter| *letter != 'o'));
        assert_eq!(Reader::new(Language::FIRST_ORDER).term(name.as_str()).unwrap().value, Term::Name(name));
    }
}
