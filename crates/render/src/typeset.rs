//! Formulas in the bundled font's own characters, so that italics and spacing need no markup.

use std::fmt::Write;

use ndp_kernel::Rule;
use ndp_logic::{Modality, Printable, Sign, Style, Symbols, Token};

use crate::fallback::LEFT_TO_RIGHT;
use crate::font;

const THIN_SPACE: char = '\u{2009}';
const HAIR_SPACE: char = '\u{200A}';

/// Spelt for the bundled font: italic letters, subscript digits and real primes.
pub fn typeset(what: &impl Printable, style: Style) -> String {
    let mut text = String::new();
    let mut typesetter = Typesetter::new(&mut text, style.symbols);
    what.print(style, &mut |token| typesetter.push(token));
    text
}

pub(crate) struct Typesetter<'a> {
    text: &'a mut String,
    symbols: Symbols,
    /// Whether the last letter leans into whatever comes next.
    leaning: bool,
}

impl<'a> Typesetter<'a> {
    pub fn new(text: &'a mut String, symbols: Symbols) -> Self {
        Self { text, symbols, leaning: false }
    }

    pub fn push(&mut self, token: Token<'_>) {
        let was_leaning = std::mem::take(&mut self.leaning);
        match token {
            Token::Name(name) if name.symbol().is_some_and(|it| !it.is_letter()) => {
                self.text.extend(was_leaning.then_some(HAIR_SPACE));
                self.text.push_str(name.as_str());
            }
            Token::Name(name) => self.name(name.as_str()),
            Token::Sign(Sign::Successor) => self.name("S"),
            Token::Numeral(value) => _ = write!(self.text, "{value}"),
            Token::Space => {
                if self.text.ends_with(THIN_SPACE) {
                    self.text.pop();
                }
                self.text.push(' ');
            }
            Token::Sign(sign) if sign.is_infix() => self.text.extend([" ", spelling(sign, self.symbols), " "]),
            Token::Sign(sign) => {
                if (was_leaning && sign != Sign::Comma) || sign == Sign::Colon {
                    self.text.push(HAIR_SPACE);
                }
                self.text.push_str(spelling(sign, self.symbols));
                if sign == Sign::Comma {
                    self.text.push(THIN_SPACE);
                }
            }
        }
    }

    /// Text that is set as it is.
    pub fn push_text(&mut self, text: &str) {
        self.leaning = false;
        self.text.push_str(text);
    }

    /// A sign that an italic letter before it must not run into.
    pub fn push_sign(&mut self, sign: char) {
        self.text.extend(std::mem::take(&mut self.leaning).then_some(HAIR_SPACE));
        self.text.push(sign);
    }

    fn name(&mut self, name: &str) {
        // A model's objects are named by numbers alone.
        let has_letter = !name.bytes().all(|byte| byte.is_ascii_digit());
        for character in name.chars() {
            let set = match character {
                '0'..='9' if has_letter => shifted(character, '0', '₀'),
                '\'' if self.text.ends_with('′') => self.replace_last('″'),
                '\'' if self.text.ends_with('″') => self.replace_last('‴'),
                '\'' => '′',
                _ => italic(character),
            };
            self.text.push(set);
            self.leaning = font::glyph(set).overhangs;
        }
    }

    fn replace_last(&mut self, with: char) -> char {
        self.text.pop();
        with
    }
}

/// A rule's name, with the symbols that [`typeset`] uses.
pub fn typeset_rule(rule: Rule, symbols: Symbols) -> &'static str {
    match rule.name_in(symbols) {
        "□I" => "◻I",
        "□E" => "◻E",
        "◇I" => "⬦I",
        "◇E" => "⬦E",
        "~I" => "∼I",
        "~E" => "∼E",
        "~~E" => "∼∼E",
        name => name,
    }
}

fn spelling(sign: Sign, symbols: Symbols) -> &'static str {
    match sign {
        // The font's □ and ◇ are geometric shapes, far taller than a capital. These two are sized as operators.
        Sign::Modality(Modality::Necessary) => "◻",
        Sign::Modality(Modality::Possible) => "⬦",
        Sign::OpenRelation(Modality::Possible) => "⟨",
        Sign::CloseRelation(Modality::Possible) => "⟩",
        Sign::Not if symbols == Symbols::Auckland => "∼",
        Sign::Lambda => "𝜆",
        _ => sign.spelling(symbols),
    }
}

fn shifted(character: char, from: char, to: char) -> char {
    char::from_u32(u32::from(character) - u32::from(from) + u32::from(to)).unwrap_or(character)
}

/// Greek capitals stay upright, as in print.
fn italic(letter: char) -> char {
    match letter {
        'h' => 'ℎ',
        'a'..='z' => shifted(letter, 'a', '𝑎'),
        'A'..='Z' => shifted(letter, 'A', '𝐴'),
        'α'..='ω' => shifted(letter, 'α', '𝛼'),
        _ => letter,
    }
}

/// Undoes typesetting, so that text can be searched and copied as people type it.
pub(crate) fn push_ordinary(set: char, text: &mut String) {
    text.push(match set {
        '″' => return text.push_str("''"),
        '‴' => return text.push_str("'''"),
        '′' => '\'',
        '◻' => '□',
        '⬦' => '◇',
        '∼' => '~',
        '−' => '-',
        '\u{2002}' | '\u{2003}' | '\u{2005}' => ' ',
        '₀'..='₉' => shifted(set, '₀', '0'),
        _ => upright(set).unwrap_or(set),
    });
}

pub(crate) fn ordinary(set: &str) -> String {
    let mut text = String::new();
    set.chars()
        .filter(|&character| !is_kern(character) && !LEFT_TO_RIGHT.contains(character))
        .for_each(|character| push_ordinary(character, &mut text));
    text
}

/// Whether it is a space that only adjusts the fit of its neighbours.
pub(crate) fn is_kern(character: char) -> bool {
    character == THIN_SPACE || character == HAIR_SPACE
}

/// The letter that a mathematical italic one stands for.
pub(crate) fn upright(set: char) -> Option<char> {
    match set {
        'ℎ' => Some('h'),
        '𝑎'..='𝑧' => Some(shifted(set, '𝑎', 'a')),
        '𝐴'..='𝑍' => Some(shifted(set, '𝐴', 'A')),
        '𝛼'..='𝜔' => Some(shifted(set, '𝛼', 'α')),
        _ => None,
    }
}
