//! Cutting a text into tokens, and pairing its brackets.

use std::ops::Range;

use rustc_hash::FxHashSet;

use super::clean::{Cleaned, clean};
use super::error::{Parsed, ReadError, edited};
use super::fonts;
use super::spellings::{COMMANDS, EXACT_WORDS, GREEK, Kind, LAYOUT, SPACING, WORDS, WRAPPERS, sign, starts_with};
use crate::limits::{FORMULA_DEPTH, FORMULA_SYMBOLS, TEXT_CHARACTERS};
use crate::{Connective, Name, Quantifier, Role};

/// What stands between a token and the one before it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Gap {
    None,
    Space,
    Line,
}

pub(super) struct Token {
    pub kind: Kind,
    pub span: Range<usize>,
    pub gap: Gap,
    /// For an opening bracket: the position of its closing one.
    pub partner: usize,
    /// For an opening bracket: whether what it holds could be a list of terms.
    pub holds_terms: bool,
    /// For a word of logic that is capitalised, as a predicate would be: its first letter.
    pub capital: Option<char>,
}

impl Token {
    fn new(kind: Kind, span: Range<usize>, gap: Gap) -> Self {
        Self { kind, span, gap, partner: 0, holds_terms: false, capital: None }
    }
}

/// The tokens of `text`, the last of them `End`. Their brackets are not yet paired.
pub(super) fn tokens(text: &str, role: &dyn Fn(&Name) -> Option<Role>) -> Parsed<Vec<Token>> {
    if text.chars().nth(TEXT_CHARACTERS).is_some() {
        return Err(ReadError::too_long(TEXT_CHARACTERS..TEXT_CHARACTERS + 1));
    }
    let mut typed: Vec<char> = text.chars().collect();
    fonts::restore(&mut typed);
    let Cleaned { mut characters, origins } = clean(typed.into_iter());
    blank_out_quotes(&mut characters);
    let is_latex = has_command(&characters);
    let mut lexer = Lexer {
        text,
        characters,
        origins,
        role,
        is_latex,
        at: 0,
        gap: Gap::Space,
        quantified: FxHashSet::default(),
        formula_start: 0,
        tokens: Vec::new(),
    };
    lexer.settle_tildes()?;
    lexer.blank_out_wrappers();
    while lexer.at < lexer.characters.len() {
        lexer.step()?;
        // No symbol takes more than a few tokens, so a formula that is far too long is refused before it is parsed.
        if lexer.tokens.len().saturating_sub(lexer.formula_start) > 10 * FORMULA_SYMBOLS {
            return Err(ReadError::too_long(lexer.span(lexer.at - 1, lexer.at)));
        }
    }
    let mut tokens = lexer.tokens;
    while tokens.last().is_some_and(|last| last.kind == Kind::Dot) {
        tokens.pop();
    }
    let end = tokens.last().map_or(0, |last| last.span.end);
    tokens.push(Token::new(Kind::End, end..end, Gap::Space));
    Ok(tokens)
}

/// Whether a LaTeX command occurs. `\x.` and the `\p` of `q/\p` are not commands.
pub(super) fn has_command(characters: &[char]) -> bool {
    (0..characters.len()).any(|at| command_at(characters, at).is_some_and(|command| command.len() > 1))
}

fn command_at(characters: &[char], at: usize) -> Option<String> {
    let is_command = characters[at] == '\\' && (at == 0 || characters[at - 1] != '/');
    is_command.then(|| characters[at + 1..].iter().take_while(|each| each.is_ascii_alphabetic()).collect())
}

/// Whether LaTeX would take a tilde after this character for a space.
pub(super) fn may_precede_tie(character: char) -> bool {
    character.is_alphanumeric() || ")},.'".contains(character)
}

/// Neither a prime nor a star starts a text, so those that do are quotation marks or Markdown's emphasis, and so are
/// their fellows at the end.
fn blank_out_quotes(characters: &mut [char]) {
    let first = characters.iter().position(|each| !each.is_whitespace());
    let last = characters.iter().rposition(|each| !each.is_whitespace() && *each != '.');
    let (Some(mut first), Some(mut last)) = (first, last) else { return };
    while first < last && matches!((characters[first], characters[last]), ('\'' | '`', '\'' | '`') | ('*', '*')) {
        (characters[first], characters[last]) = (' ', ' ');
        (first, last) = (first + 1, last - 1);
    }
}

/// Stands for markup that was taken out, and unlike a space sets nothing apart.
const NOTHING: char = '\u{2060}';

struct Lexer<'a> {
    text: &'a str,
    characters: Vec<char>,
    origins: Vec<usize>,
    role: &'a dyn Fn(&Name) -> Option<Role>,
    is_latex: bool,
    at: usize,
    gap: Gap,
    /// The letters that have followed a quantifier.
    quantified: FxHashSet<char>,
    /// The latest token at which a formula may have started.
    formula_start: usize,
    tokens: Vec<Token>,
}

impl Lexer<'_> {
    fn rest(&self) -> &[char] {
        &self.characters[self.at..]
    }

    fn span(&self, from: usize, to: usize) -> Range<usize> {
        self.origins[from]..self.origins[to - 1] + 1
    }

    fn push(&mut self, kind: Kind, length: usize) {
        if matches!(kind, Kind::Comma | Kind::Turnstile | Kind::Slash) || self.gap == Gap::Line {
            self.formula_start = self.tokens.len();
        }
        let span = self.span(self.at, self.at + length);
        let capital = match self.rest()[..length] {
            [first @ 'A'..='Z', 'a'..='z', ..] => Some(first),
            _ => None,
        };
        self.tokens.push(Token { capital, ..Token::new(kind, span, self.gap) });
        self.at += length;
        self.gap = Gap::None;
    }

    fn skip(&mut self, length: usize, gap: Gap) {
        self.at += length;
        self.gap = self.gap.max(gap);
    }

    /// In LaTeX a tilde is a space. It is taken for one if the text spells negation in another way, or has a tilde
    /// where no negation can stand.
    fn settle_tildes(&mut self) -> Parsed<()> {
        let all = &self.characters;
        let is_tie = |at: &usize| self.is_latex && all[*at] == '~' && may_precede_tie(all[at - 1]);
        let ties: Vec<usize> = (1..all.len()).filter(is_tie).collect();
        let Some(&first) = ties.first() else { return Ok(()) };
        let negates = |at| command_at(all, at).is_some_and(|command| ["neg", "lnot", "sim"].contains(&&*command));
        let joins = |(kind, names): &(Kind, &[&str]), command: &str| {
            matches!(kind, Kind::Connective(_) | Kind::Turnstile) && names.contains(&command)
        };
        let is_before_connective = |&at: &usize| {
            let command = (at + 1 < all.len()).then(|| command_at(all, at + 1)).flatten();
            command.is_some_and(|command| COMMANDS.iter().any(|entry| joins(entry, &command)))
        };
        if !(0..all.len()).any(negates) && !ties.iter().any(is_before_connective) {
            let all_as = |sign| edited(self.text, ties.iter().map(|&at| (self.span(at, at + 1), sign)).collect());
            return Err(ReadError::at(self.span(first, first + 1), "This ~ could be LaTeX's space, or “not”.")
                .offering([all_as(" "), all_as("¬")]));
        }
        ties.into_iter().for_each(|at| self.characters[at] = ' ');
        Ok(())
    }

    /// Takes out commands such as `\mathit{…}` with their braces, and keeps what they hold.
    fn blank_out_wrappers(&mut self) {
        let mut braces = Vec::new();
        for at in 0..self.characters.len() {
            if let Some(end) = self.wrapper_end(at) {
                let has_brace = self.characters.get(end) == Some(&'{');
                self.characters[at..end + usize::from(has_brace)].fill(NOTHING);
                braces.extend(has_brace.then_some(true));
            } else if self.characters[at] == '{' {
                braces.push(false);
            } else if self.characters[at] == '}' && braces.pop() == Some(true) {
                self.characters[at] = NOTHING;
            }
        }
    }

    /// If such a command starts here, where its argument does.
    fn wrapper_end(&self, at: usize) -> Option<usize> {
        let command = command_at(&self.characters, at)?;
        let end = at + 1 + command.len();
        let end = end + usize::from(starts_with(&self.characters[end..], " {"));
        // A bar marks a numeral, but over a letter it may mean “not”.
        let is_numeral = matches!(self.characters[end..], ['{', '0'..='9', ..]);
        (WRAPPERS.contains(&&*command) || is_numeral && ["overline", "bar"].contains(&&*command)).then_some(end)
    }

    fn step(&mut self) -> Parsed<()> {
        match *self.rest() {
            ['\n', ..] => self.skip(1, Gap::Line),
            [NOTHING, ..] => self.skip(1, Gap::None),
            [first, ..] if first.is_whitespace() || first == '$' || first == '"' => self.skip(1, Gap::Space),
            ['%', ..] if self.gap != Gap::None && !self.tokens.is_empty() => self.skip(self.line().len(), Gap::Space),
            ['-' | '—' | '_' | '=', ..] if self.is_bar() => self.push(Kind::Turnstile, self.line().len()),
            // A string in a program has each backslash twice.
            ['\\', '\\', ..] if self.is_known_command(self.at + 1) => self.skip(1, Gap::None),
            ['\\', '\\', ..] => self.skip(2, Gap::Line),
            ['\\', '<', ..] => return self.isabelle_symbol(),
            ['\\', ',' | ';' | ':' | '!' | '>' | ' ' | '(' | ')' | '[' | ']', ..] => self.skip(2, Gap::Space),
            ['{', '}', ..] if self.is_latex && !self.after(&Kind::PrefixSequent) => self.skip(2, Gap::None),
            ['}', ..] if self.ends_with_braced_sign() => {
                let (brace, end) = (self.tokens.len() - 2, self.origins[self.at] + 1);
                self.tokens[brace].span.end = end;
                self.tokens[brace].kind = self.tokens.remove(brace + 1).kind;
                self.skip(1, Gap::None);
            }
            ['\\', next, ..] if next.is_ascii_alphabetic() => return self.command(),
            // A PDF that TeX made gives the stroke of ≠ as a 6.
            ['6', '=', ' ', ..] if self.gap == Gap::Space && self.follows_term() => self.push(Kind::NotEqual, 2),
            ['!', ..] if self.has_tptp_variables() => self.push(Kind::Quantifier(Quantifier::All), 1),
            ['?', ..] if self.has_tptp_variables() => self.push(Kind::Quantifier(Quantifier::Some), 1),
            [first, ..] if first.is_ascii_digit() => self.numeral(),
            [first, ..] if first.is_ascii_alphabetic() || GREEK.iter().any(|(_, letter)| *letter == first) => {
                match self.word() {
                    Some((kind, length)) => return self.accept(&kind, length),
                    None => self.letter(first, 1),
                }
            }
            _ => return self.sign(),
        }
        Ok(())
    }

    fn after(&self, kind: &Kind) -> bool {
        self.tokens.last().is_some_and(|last| last.kind == *kind)
    }

    /// What is left of the line.
    fn line(&self) -> &[char] {
        self.rest().split(|each| *each == '\n').next().unwrap_or_default()
    }

    /// Whether this is a line drawn between the premises and the conclusion.
    fn is_bar(&self) -> bool {
        let is_long = || self.line().iter().filter(|each| **each != ' ').count() > 1;
        self.gap == Gap::Line && self.line().iter().all(|each| "-—_= ".contains(*each)) && is_long()
    }

    fn follows_term(&self) -> bool {
        let [.., before, last] = &self.tokens[..] else {
            return self.tokens.first().is_some_and(|only| ends_term(&only.kind));
        };
        ends_term(&last.kind) && !matches!(before.kind, Kind::Quantifier(_))
    }

    /// Whether `[X,Y]:` comes after this character.
    fn has_tptp_variables(&self) -> bool {
        const NEARBY: usize = 60;
        let mut rest = self.rest()[1..].iter().take(NEARBY).filter(|each| **each != ' ');
        rest.next() == Some(&'[')
            && rest.find(|each| !each.is_ascii_alphanumeric() && **each != ',') == Some(&']')
            && rest.next() == Some(&':')
    }

    fn is_known_command(&self, at: usize) -> bool {
        command_at(&self.characters, at).is_some_and(|command| command.len() > 1 && command_kind(&command).is_some())
    }

    /// `\<and>` and its like, which have LaTeX's names.
    fn isabelle_symbol(&mut self) -> Parsed<()> {
        let name: String = self.rest()[2..].iter().take_while(|each| each.is_ascii_alphabetic()).collect();
        let kind = command_kind(if name == "noteq" { "neq" } else { &name });
        match kind.filter(|_| self.rest().get(2 + name.len()) == Some(&'>')) {
            Some(kind) => self.accept(kind, name.len() + 3),
            None => Err(self.unknown_character()),
        }
    }

    /// LaTeX has `{\sim}` and `{=}` to tighten the spacing.
    fn ends_with_braced_sign(&self) -> bool {
        let [.., brace, sign] = &self.tokens[..] else { return false };
        brace.kind == Kind::Open('{')
            && matches!(
                sign.kind,
                Kind::Not | Kind::Connective(_) | Kind::Quantifier(_) | Kind::Modality(_) | Kind::Equal
            )
    }

    fn sign(&mut self) -> Parsed<()> {
        let Some((kind, spelling)) = sign(self.rest()) else { return Err(self.unknown_character()) };
        self.accept(kind, spelling.trim_end().chars().count())
    }

    fn accept(&mut self, kind: &Kind, length: usize) -> Parsed<()> {
        if let Kind::Unsupported(hint) = kind {
            let typed: String = self.rest()[..length].iter().collect();
            let message = format!("{typed} is not a sign of any system here.");
            return Err(ReadError::at(self.span(self.at, self.at + length), message).hint(*hint));
        }
        if *kind == Kind::Turnstile
            && let Some(last) = self.tokens.last()
        {
            // A ∴ may follow a bar, and in LaTeX an & lines the turnstiles up.
            let follows_bar = last.kind == Kind::Turnstile && last.gap == Gap::Line && self.gap == Gap::Line;
            if follows_bar || self.is_latex && last.kind == Kind::Connective(Connective::And) && last.span.len() == 1 {
                self.tokens.pop();
            }
        }
        self.push(kind.clone(), length);
        Ok(())
    }

    fn unknown_character(&self) -> Box<ReadError> {
        let span = self.span(self.at, self.at + 1);
        match self.rest()[0] {
            '—' => ReadError::at(span.clone(), "This long dash could be one “not”, or two that a keyboard joined.")
                .offering(["¬", "¬¬"].map(|signs| edited(self.text, vec![(span.clone(), signs)]))),
            '\'' => ReadError::at(span, "A prime belongs straight after a letter, as in a'.")
                .hint("In Q and PA, the successor of x is S(x)."),
            'Â' | 'â' => ReadError::at(span, "A symbol was garbled here: the text was opened in the wrong encoding.")
                .hint("Open it as UTF-8, or type the symbol again."),
            '\u{FFFD}' => ReadError::at(span, "A character was lost here when the text was copied or saved.")
                .hint("Type the symbol again."),
            other if other.is_control() || ('\u{E000}'..='\u{F8FF}').contains(&other) => {
                ReadError::at(span, format!("There is an unprintable character here (U+{:04X}).", u32::from(other)))
                    .hint("Delete it, and type the symbol again.")
            }
            other => ReadError::at(span, format!("{other} is not a symbol that a formula can have."))
                .hint("The connectives are ¬ ∧ ∨ → ↔, which can be typed as ~ & v -> <->."),
        }
    }

    fn command(&mut self) -> Parsed<()> {
        let command: String = self.rest()[1..].iter().take_while(|each| each.is_ascii_alphabetic()).collect();
        let length = 1 + command.len();
        if let Some(kind) = command_kind(&command) {
            return match self.rest()[length..] {
                ['=', ..] if command == "not" => self.accept(&Kind::NotEqual, length + 1),
                [' ', '=', ..] if command == "not" => self.accept(&Kind::NotEqual, length + 2),
                _ => self.accept(kind, length),
            };
        }
        if let Some((_, letter)) = GREEK.iter().find(|(name, _)| *name == command) {
            self.letter(*letter, length);
        } else if SPACING.contains(&&*command) {
            self.skip(length, Gap::None);
        } else if let Some(close) = self.argument_end(length).filter(|_| LAYOUT.contains(&&*command)) {
            self.skip(close + 1, Gap::Space);
        } else if command == "nexists" {
            self.push(Kind::Not, 2);
            self.push(Kind::Quantifier(Quantifier::Some), length - 2);
        } else if command.len() == 1 {
            self.push(Kind::Lambda, 1);
        } else {
            let shown: String = command.chars().take(30).collect();
            return Err(ReadError::at(
                self.span(self.at, self.at + length),
                format!("\\{shown} is not a known command."),
            )
            .hint("Leave a space between a command and a letter, as in \\neg p."));
        }
        Ok(())
    }

    /// Where the short argument in braces that starts at `offset` is closed.
    fn argument_end(&self, offset: usize) -> Option<usize> {
        const LONGEST: usize = 60;
        let rest = self.rest()[offset..].strip_prefix(&['{'])?;
        Some(offset + 1 + rest.iter().take(LONGEST).position(|each| *each == '}')?)
    }

    fn numeral(&mut self) {
        let digits = self.rest().iter().map_while(|each| each.to_digit(10));
        let (value, length) = digits.fold((0usize, 0), |(value, length), digit| {
            (value.saturating_mul(10).saturating_add(digit as usize), length + 1)
        });
        self.push(Kind::Numeral(value), length);
    }

    /// The word or phrase that starts here, if it is one of logic's.
    fn word(&self) -> Option<(Kind, usize)> {
        let rest = self.rest();
        let ends_at = |end: usize| rest.get(end).is_none_or(|next| !next.is_alphabetic() && *next != '\'');
        let follows_name = self.tokens.last().is_some_and(|last| matches!(last.kind, Kind::Letter(_)));
        if ends_at(1) || follows_name && self.gap == Gap::None && self.characters[self.at - 1] != NOTHING {
            return None;
        }
        if let Some((kind, word)) = EXACT_WORDS.iter().find(|(_, word)| starts_with(rest, word))
            && (word.starts_with(char::is_lowercase) || matches!(rest[word.len()..], ['a'..='u' | 'w'..='z', ..]))
        {
            return Some((kind.clone(), word.len() - 1));
        }
        if starts_with(rest, "succ") && ends_at(4) {
            return Some((Kind::Letter(Name::new("S")), 4));
        }
        let fitting = |word: &&str| phrase_length(rest, word).filter(|&length| ends_at(length));
        let found = |(kind, words): &(Kind, &[&str])| Some((kind.clone(), words.iter().find_map(fitting)?));
        let (kind, length) = WORDS.iter().find_map(found)?;
        // `Box` is B(o,x) once B is known as a predicate.
        let is_capitalised = rest[0].is_uppercase() && rest[1].is_lowercase();
        let role = (self.role)(&Name::new(&rest[0].to_string()));
        let has_more = rest[..length].iter().any(|each| "fgh".contains(*each))
            || rest.get(length).is_some_and(char::is_ascii_digit);
        let fits_places =
            matches!(role, Some(Role::Predicate(places)) if places + 1 == length || places > 0 && has_more);
        let is_atom = is_capitalised && (fits_places || self.quantified.contains(&rest[0]));
        let is_odd_case = rest[0].is_lowercase() && rest[1].is_uppercase();
        // The hyphen of “not-p” is no second negation.
        let hyphen = kind == Kind::Not && matches!(rest[length..], ['-', next, ..] if next != '>');
        (!is_atom && !is_odd_case).then_some((kind, length + usize::from(hyphen)))
    }

    /// A name: a letter that takes `length` characters, then its subscript and its primes in either order.
    fn letter(&mut self, letter: char, mut length: usize) {
        let (mut digits, mut primes) = (String::new(), String::new());
        let run = |from: &[char]| from.iter().take_while(|each| each.is_ascii_digit()).collect::<String>();
        loop {
            let rest = &self.rest()[length..];
            if let Some(prime) = ["'", "^\\prime", "^{\\prime}", "^{'}"].iter().find(|each| starts_with(rest, each)) {
                primes.push('\'');
                length += prime.len();
                continue;
            }
            let (before, after) = match rest {
                [NOTHING, '_', '{', ..] => (3, 1),
                [NOTHING, '_', ..] => (2, 0),
                [NOTHING, '\'', ..] => {
                    length += 1;
                    continue;
                }
                ['_', '{', ..] => (2, 1),
                ['_', ..] => (1, 0),
                _ => (0, 0),
            };
            let found = run(&rest[before..]);
            let is_closed = after == 0 || rest.get(before + found.len()) == Some(&'}');
            if found.is_empty() || !digits.is_empty() || !is_closed {
                break;
            }
            length += before + found.len() + after;
            digits = found;
        }
        if self.tokens.last().is_some_and(|last| matches!(last.kind, Kind::Quantifier(_))) {
            self.quantified.insert(letter);
        }
        self.push(Kind::Letter(Name::new(&format!("{letter}{digits}{primes}"))), length);
    }
}

fn command_kind(command: &str) -> Option<&'static Kind> {
    COMMANDS.iter().find(|(_, names)| names.contains(&command)).map(|(kind, _)| kind)
}

fn ends_term(kind: &Kind) -> bool {
    match kind {
        Kind::Letter(name) => name.as_str() != "v" && name.as_str().starts_with(char::is_lowercase),
        other => matches!(other, Kind::Numeral(_) | Kind::Close(_)),
    }
}

/// How many characters spell the phrase, in any letter case and with any spacing between its words.
fn phrase_length(characters: &[char], phrase: &str) -> Option<usize> {
    phrase.chars().try_fold(0, |at, wanted| {
        let length = match wanted {
            ' ' => characters[at..].iter().take_while(|each| each.is_whitespace()).count(),
            _ => usize::from(characters.get(at)?.to_ascii_lowercase() == wanted),
        };
        (length > 0).then_some(at + length)
    })
}

pub(super) fn pair_brackets(tokens: &mut [Token]) -> Parsed<()> {
    let mut open: Vec<usize> = Vec::new();
    for at in 0..tokens.len() {
        let span = tokens[at].span.clone();
        let could_be_in_term = match &tokens[at].kind {
            Kind::Open(_) => {
                // An atom's own brackets add a level to the deepest formula.
                if open.len() > FORMULA_DEPTH {
                    return Err(ReadError::too_deep(span));
                }
                tokens[at].holds_terms = true;
                open.push(at);
                continue;
            }
            Kind::Close(shape) => {
                let Some(start) = open.pop() else {
                    return Err(ReadError::at(span, "This bracket closes one that was never opened."));
                };
                if tokens[start].kind != Kind::Open(*shape) {
                    return Err(ReadError::at(
                        span,
                        "This bracket is not of the same shape as the one that it closes.",
                    ));
                }
                tokens[start].partner = at;
                tokens[start].holds_terms
            }
            Kind::Letter(name) => {
                let is_applied = matches!(tokens[at + 1].kind, Kind::Letter(_) | Kind::Open(_));
                !(is_applied && name.as_str().starts_with(|first: char| first.is_uppercase() && first != 'S'))
            }
            other => matches!(other, Kind::Numeral(_) | Kind::Plus | Kind::Times | Kind::Comma),
        };
        if let Some(&inner) = open.last() {
            tokens[inner].holds_terms &= could_be_in_term;
        }
    }
    match open.pop() {
        Some(start) => Err(ReadError::at(tokens[start].span.clone(), "This bracket is never closed.")),
        None => Ok(()),
    }
}
