//! A formula's text as tokens in infix order.
//!
//! The original stores prefix macros, `\con{p}{q}`, but leaves whatever it failed to read as it was typed, even inside
//! them. Turning macros into the signs that they stand for lets one parser read any mixture.

use ndp_logic::{Connective, Modality, Name, Quantifier};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Token {
    Letter(Name),
    Numeral(usize),
    /// `/plus` or `/time`, before two slots.
    Prefix(Operation),
    Infix(Operation),
    OpenSlot,
    CloseSlot,
    /// A round bracket with only terms inside.
    OpenTerm,
    CloseTerm,
    Open,
    Close,
    Falsum,
    Not,
    Connective(Connective),
    Quantifier(Quantifier),
    Equal,
    NotEqual,
    At,
    Down,
    OpenRelation(Modality),
    CloseRelation,
    /// ◇: the default relation's name, or a typed operator.
    Diamond,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operation {
    Plus,
    Times,
}

impl Token {
    pub fn starts_term(&self) -> bool {
        matches!(self, Self::Letter(_) | Self::Numeral(_) | Self::Prefix(_) | Self::OpenTerm)
    }

    pub fn is_part_of_term(&self) -> bool {
        self.starts_term() || matches!(self, Self::Infix(_) | Self::OpenSlot | Self::CloseSlot | Self::CloseTerm)
    }
}

/// The macro that a text starts with: its name, and the tokens that go before, between and after its arguments.
fn expansion(text: &str) -> Option<(&'static str, Vec<Vec<Token>>)> {
    use Token::{Close, CloseRelation, Open, OpenRelation};
    let binary = |sign| vec![vec![Open, Open], vec![Close, Token::Connective(sign), Open], vec![Close, Close]];
    let binder = |sign| vec![vec![sign], vec![Open], vec![Close]];
    let modal = |modality| vec![vec![OpenRelation(modality)], vec![CloseRelation, Open], vec![Close]];
    let macros: [(_, &dyn Fn() -> _); _] = [
        ("falsum", &|| vec![vec![Token::Falsum]]),
        ("neg", &|| vec![vec![Token::Not, Open], vec![Close]]),
        ("con", &|| binary(Connective::And)),
        ("dis", &|| binary(Connective::Or)),
        ("imp", &|| binary(Connective::Implies)),
        ("equ", &|| binary(Connective::Iff)),
        ("qa", &|| binder(Token::Quantifier(Quantifier::All))),
        ("qe", &|| binder(Token::Quantifier(Quantifier::Some))),
        ("at", &|| binder(Token::At)),
        ("self", &|| binder(Token::Down)),
        ("box", &|| modal(Modality::Necessary)),
        ("dia", &|| modal(Modality::Possible)),
        ("eq", &|| vec![vec![Open], vec![Token::Equal], vec![Close]]),
        ("neq", &|| vec![vec![Token::NotEqual]]),
        ("cdot", &|| vec![vec![Token::Infix(Operation::Times)]]),
    ];
    macros.into_iter().find(|(name, _)| text.starts_with(name)).map(|(name, pieces)| (name, pieces()))
}

const SIGNS: &[(&[&str], &[Token])] = &[
    (&["/plus"], &[Token::Prefix(Operation::Plus)]),
    (&["/time"], &[Token::Prefix(Operation::Times)]),
    (&["+"], &[Token::Infix(Operation::Plus)]),
    (&["⋅", "·", "×", "*"], &[Token::Infix(Operation::Times)]),
    (&["⊥"], &[Token::Falsum]),
    (&["∧", "&"], &[Token::Connective(Connective::And)]),
    (&["∨"], &[Token::Connective(Connective::Or)]),
    (&["→", "⊃", "->"], &[Token::Connective(Connective::Implies)]),
    (&["↔", "≡", "<->"], &[Token::Connective(Connective::Iff)]),
    (&["¬", "~"], &[Token::Not]),
    (&["∀"], &[Token::Quantifier(Quantifier::All)]),
    (&["∃"], &[Token::Quantifier(Quantifier::Some)]),
    (&["="], &[Token::Equal]),
    (&["≠"], &[Token::NotEqual]),
    (&["@"], &[Token::At]),
    (&["↓"], &[Token::Down]),
    (&["□"], &[Token::OpenRelation(Modality::Necessary), Token::CloseRelation]),
    (&["◇"], &[Token::Diamond]),
    (&["<", "\u{3008}"], &[Token::OpenRelation(Modality::Possible)]),
    (&[">", "\u{3009}"], &[Token::CloseRelation]),
];

/// `None` if the text has something that is no part of any formula.
pub fn tokens(text: &str) -> Option<Vec<Token>> {
    let mut lexer = Lexer { rest: text, ..Lexer::default() };
    while let Some(first) = lexer.rest.chars().next() {
        lexer.token(first)?;
    }
    lexer.drop_rounds_from(0);
    lexer.macros.is_empty().then(|| lexer.tokens.into_iter().flatten().collect())
}

#[derive(Default)]
struct Lexer<'a> {
    rest: &'a str,
    /// `None` where a bracket turned out to be stray.
    tokens: Vec<Option<Token>>,
    /// For each macro that is open: the rest of its expansion, and where its present argument starts.
    macros: Vec<(std::vec::IntoIter<Vec<Token>>, usize)>,
    /// Where the round brackets that are open stand.
    rounds: Vec<usize>,
    /// What closes each square bracket that is open.
    squares: Vec<Token>,
    /// Where the tokens that could all belong to a term start.
    terms_from: usize,
}

impl<'a> Lexer<'a> {
    fn token(&mut self, first: char) -> Option<()> {
        for (spellings, tokens) in SIGNS {
            if let Some(rest) = spellings.iter().find_map(|spelling| self.rest.strip_prefix(spelling)) {
                self.rest = rest;
                tokens.iter().for_each(|token| self.push(token.clone()));
                return Some(());
            }
        }
        self.rest = &self.rest[first.len_utf8()..];
        match first {
            '\\' => {
                let (name, pieces) = expansion(self.rest)?;
                self.rest = &self.rest[name.len()..];
                return self.next_argument(pieces.into_iter());
            }
            '}' => {
                let (pieces, start) = self.macros.pop()?;
                self.drop_rounds_from(start);
                return self.next_argument(pieces);
            }
            '(' => {
                self.rounds.push(self.tokens.len());
                self.push(Token::OpenTerm);
            }
            ')' => self.close_round(),
            '[' if matches!(self.tokens.last(), Some(Some(Token::Prefix(_) | Token::CloseSlot))) => {
                self.open_square(Token::OpenSlot, Token::CloseSlot);
            }
            '[' => self.open_square(Token::OpenRelation(Modality::Necessary), Token::CloseRelation),
            ']' => self.squares.pop().map(|close| self.push(close))?,
            '0'..='9' => self.push(Token::Numeral(first.to_digit(10)? as usize)),
            _ if first == ',' || first.is_whitespace() => {}
            _ if first.is_alphabetic() && first != 'λ' => {
                let primes = self.run_of(|each| "'′’".contains(each)).chars().count();
                self.push(Token::Letter(Name::from_file(&format!("{first}{}", "'".repeat(primes)))));
            }
            _ => return None,
        }
        Some(())
    }

    fn run_of(&mut self, belongs: impl Fn(char) -> bool) -> &'a str {
        let (run, rest) = self.rest.split_at(self.rest.find(|each| !belongs(each)).unwrap_or(self.rest.len()));
        self.rest = rest;
        run
    }

    fn push(&mut self, token: Token) {
        if !token.is_part_of_term() {
            self.terms_from = self.tokens.len() + 1;
        }
        self.tokens.push(Some(token));
    }

    fn next_argument(&mut self, mut pieces: std::vec::IntoIter<Vec<Token>>) -> Option<()> {
        pieces.next()?.into_iter().for_each(|token| self.push(token));
        if pieces.len() > 0 {
            self.run_of(|each| each == ')' || each == ' ');
            self.rest = self.rest.strip_prefix('{')?;
            self.macros.push((pieces, self.tokens.len()));
        }
        Some(())
    }

    fn open_square(&mut self, open: Token, close: Token) {
        self.push(open);
        self.squares.push(close);
    }

    fn close_round(&mut self) {
        let argument = self.macros.last().map_or(0, |(_, start)| *start);
        match self.rounds.pop_if(|open| *open >= argument) {
            Some(open) if open >= self.terms_from => self.push(Token::CloseTerm),
            Some(open) => {
                self.tokens[open] = Some(Token::Open);
                self.push(Token::Close);
            }
            None => {}
        }
    }

    /// A function letter used as a sentence letter takes a brace for its argument: `\neg{(f})`.
    fn drop_rounds_from(&mut self, start: usize) {
        while let Some(open) = self.rounds.pop_if(|open| *open >= start) {
            self.tokens[open] = None;
        }
    }
}

/// The name that a label or a formula consists of, if it is just one.
pub fn single_name(text: &str) -> Option<Name> {
    match &tokens(text)?[..] {
        [Token::Letter(name)] | [Token::OpenTerm, Token::Letter(name), Token::CloseTerm] => Some(name.clone()),
        _ => None,
    }
}
