//! The forgiving reader: formulas as people type and paste them.
//!
//! `fonts` and `clean` make characters plain, `lex` cuts them into tokens by the tables in `spellings`, and `frame`
//! takes off what stands round a sequent. `Parser` descends through `sequent`, `connectives`, `prefixes`, `atoms` and
//! `terms`, keeping each name to one role with `names`. `doubts` then warns of what may have been meant otherwise.
//!
//! A reader that knows a theory's signs leaves all this to `mathematics`.

mod atoms;
mod clean;
mod connectives;
mod doubts;
mod error;
mod fonts;
mod frame;
mod lex;
mod live;
mod mathematics;
mod names;
mod parser;
mod prefixes;
mod sequent;
mod signs;
mod spellings;
mod terms;

use rustc_hash::FxHashMap;

pub use clean::{look_of, plain_text};
pub(crate) use error::Parsed;
pub use error::{ReadError, Reading, Warning};
pub use frame::one_way;
pub use live::with_symbols;
pub(crate) use names::sort_by_letter;
use parser::Parser;
pub use signs::{is_reserved, leading_sign};

use crate::{Formula, Instance, Language, Name, Role, Sequent, Sort, Statement, Term};

/// Reads the formulas of a language, keeping the names already in use to their roles.
#[derive(Clone, Debug)]
pub struct Reader {
    language: Language,
    roles: FxHashMap<Name, Role>,
    /// The names that a theory declares.
    signs: Vec<Name>,
}

impl Reader {
    pub fn new(language: Language) -> Self {
        Self {
            language: Language { modal: language.modal || language.hybrid, ..language },
            roles: FxHashMap::default(),
            signs: Vec::new(),
        }
    }

    /// From now on the statement's names keep their roles and numbers of places. A name keeps the first that it had.
    pub fn learn(&mut self, statement: &Statement) {
        statement.for_each_name(|name, role| self.learn_name(name, role));
    }

    /// As [`Reader::learn`], for a term.
    pub fn learn_term(&mut self, term: &Term) {
        term.for_each_name(|name, role| self.learn_name(name, role));
    }

    /// As [`Reader::learn`], for one name.
    pub fn learn_name(&mut self, name: &Name, role: Role) {
        self.roles.entry(name.clone()).or_insert(role);
        if name.symbol().is_some() && !self.signs.contains(name) {
            self.signs.push(name.clone());
        }
    }

    /// The same reader, for a theory with these signs.
    #[doc(hidden)]
    pub fn with_signs(mut self, signs: &[Name]) -> Self {
        signs
            .iter()
            .filter_map(|sign| Some((sign, sign.symbol()?.role())))
            .for_each(|(sign, role)| self.learn_name(sign, role));
        self
    }

    #[doc(hidden)]
    pub fn signs(&self) -> &[Name] {
        &self.signs
    }

    /// Takes back what was learnt of a name.
    #[doc(hidden)]
    pub fn forget_name(&mut self, name: &Name) {
        self.roles.remove(name);
        self.signs.retain(|sign| sign != name);
    }

    /// `A, B ⊢ C`, or a conclusion alone. A statement has a label only if one was typed.
    pub fn sequent(&self, text: &str) -> Result<Reading<Sequent>, ReadError> {
        if !self.signs.is_empty() {
            return mathematics::read(self, text, |parser| parser.sequent());
        }
        let mut tokens = self.tokens(text)?;
        frame::remove(&mut tokens, self.language);
        self.parse(text, tokens, |parser| parser.sequent())
    }

    /// `s: A`, or `A`.
    pub fn statement(&self, text: &str) -> Result<Reading<Statement>, ReadError> {
        if !self.signs.is_empty() {
            return mathematics::read(self, text, |parser| parser.whole_formula().map(Statement::from));
        }
        self.read(text, |parser| parser.statement())
    }

    pub fn formula(&self, text: &str) -> Result<Reading<Formula>, ReadError> {
        if !self.signs.is_empty() {
            return mathematics::read(self, text, |parser| parser.whole_formula());
        }
        self.read(text, |parser| parser.whole_formula())
    }

    pub fn term(&self, text: &str) -> Result<Reading<Term>, ReadError> {
        if !self.signs.is_empty() {
            return mathematics::read(self, text, |parser| parser.whole_term());
        }
        self.read(text, |parser| Ok(parser.term()?.term))
    }

    /// A term, a world, a formula, or for a predicate with places either its letter or a λ such as `λx. x = a`.
    pub fn instance(&self, text: &str, sort: Sort) -> Result<Reading<Instance>, ReadError> {
        if !self.signs.is_empty() && sort == Sort::Object {
            return mathematics::read(self, text, |parser| parser.whole_term().map(Instance::Term));
        }
        self.read(text, |parser| parser.instance(sort))
    }

    fn read<T>(&self, text: &str, part: impl Fn(&mut Parser<'_>) -> Parsed<T>) -> Result<Reading<T>, ReadError> {
        self.parse(text, self.tokens(text)?, part)
    }

    fn tokens(&self, text: &str) -> Result<Vec<lex::Token>, ReadError> {
        lex::tokens(text, &|name| self.roles.get(name).copied()).map_err(|error| *error)
    }

    fn parse<T>(
        &self,
        text: &str,
        mut tokens: Vec<lex::Token>,
        part: impl Fn(&mut Parser<'_>) -> Parsed<T>,
    ) -> Result<Reading<T>, ReadError> {
        lex::pair_brackets(&mut tokens).map_err(|error| *error)?;
        let mut parser = Parser::new(self, text, &tokens);
        let mut value = part(&mut parser);
        // In `a ⊢ @a p` the first a is a nominal, which only shows further on.
        if value.is_ok() && parser.has_guessed {
            parser.start_again();
            value = part(&mut parser);
        }
        value.and_then(|value| parser.finish(value)).map_err(|error| *error)
    }
}
