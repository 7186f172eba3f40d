//! Typeset logic and users' words as LaTeX. Whatever they hold, it is printed and never obeyed.

use super::Signs;
use crate::Span;
use crate::numbering::one_line;
use crate::typeset::{is_kern, ordinary, upright};

/// TeX breaks a formula only at an operator, so a run of this many symbols without one is given a place to break.
const LONGEST_RUN: usize = 30;

/// TeX reads a line of source into a buffer of fixed size.
const LONGEST_SOURCE_LINE: usize = 2_000;

/// From α. Omicron has no command, and is the letter o.
const GREEK: &str = "\\alpha \\beta \\gamma \\delta \\varepsilon \\zeta \\eta \\theta \\iota \\kappa \\lambda \\mu \\nu \
    \\xi o \\pi \\rho \\varsigma \\sigma \\tau \\upsilon \\varphi \\chi \\psi \\omega";
const GREEK_CAPITALS: &str = "A B \\Gamma \\Delta E Z H \\Theta I K \\Lambda M N \\Xi O \\Pi P \\Sigma \\Sigma T \
    \\Upsilon \\Phi X \\Psi \\Omega";

/// What mathematics mode needs for a character that only it can set.
fn symbol(character: char) -> Option<&'static str> {
    const LATIN: &str = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
    let letter = upright(character);
    Some(match letter.unwrap_or(character) {
        latin if letter.is_some() && latin.is_ascii() => LATIN.find(latin).map(|at| &LATIN[at..=at])?,
        greek @ 'α'..='ω' => GREEK.split(' ').nth(greek as usize - 'α' as usize)?,
        greek @ 'Α'..='Ω' => GREEK_CAPITALS.split(' ').nth(greek as usize - 'Α' as usize)?,
        '¬' => "\\lnot",
        '∼' => "{\\sim}",
        '−' => "{-}",
        '•' => "\\bullet",
        '∧' => "\\land",
        '∨' => "\\lor",
        '→' => "\\to",
        '↔' => "\\leftrightarrow",
        '⊃' => "\\supset",
        '≡' => "\\equiv",
        '∀' => "\\forall",
        '∃' => "\\exists",
        '⊥' => "\\bot",
        '⊤' => "\\top",
        '⊢' => "\\vdash",
        '⊨' => "\\models",
        '□' | '◻' => "\\Box",
        '◇' | '⬦' => "\\Diamond",
        '⟨' => "\\langle",
        '⟩' => "\\rangle",
        '≠' => "\\neq",
        '≤' => "\\leq",
        '≥' => "\\geq",
        '∈' => "\\in",
        '∉' => "\\notin",
        '⊆' => "\\subseteq",
        // \nsubseteq would need amssymb.
        '⊈' => "\\not\\subseteq",
        '∅' => "\\emptyset",
        '∩' => "\\cap",
        '∪' => "\\cup",
        '∖' => "\\setminus",
        '⋃' => "\\bigcup",
        '𝒫' => "\\mathcal{P}",
        '𝒟' => "\\mathcal{D}",
        '·' | '⋅' => "\\cdot",
        '×' => "\\times",
        '↓' => "{\\downarrow}",
        '←' => "\\leftarrow",
        '⇒' => "\\Rightarrow",
        '⇐' => "\\Leftarrow",
        '⊇' => "\\supseteq",
        '⇔' => "\\Leftrightarrow",
        _ => return None,
    })
}

fn is_script(character: char) -> bool {
    matches!(character, '₀'..='₉' | '′' | '″' | '‴')
}

/// What a superscript character stands for.
fn lowered(character: char) -> Option<char> {
    "⁰¹²³⁴⁵⁶⁷⁸⁹⁻".chars().zip("0123456789-".chars()).find(|(raised, _)| *raised == character).map(|(_, it)| it)
}

/// Whether text needs mathematics mode for it. A raised digit alone does not.
fn is_logic(character: char) -> bool {
    symbol(character).is_some() || is_script(character) || character == '⁻'
}

/// A typeset formula, for mathematics mode. [`Signs::math`] also knows a lecturer's signs.
pub(super) fn math(set: &str) -> String {
    math_with(set, &Signs::default())
}

pub(super) fn math_with(set: &str, signs: &Signs) -> String {
    let mut source = Source::default();
    let (mut rest, mut run, mut previous) = (set, 0, ' ');
    while let Some(character) = rest.chars().next() {
        let run_of = |belongs: fn(char) -> bool| rest.find(|next| !belongs(next)).unwrap_or(rest.len());
        let mut length = character.len_utf8();
        // A second script needs something of its own to hang on.
        let base = if is_script(previous) || lowered(previous).is_some() { "{}" } else { "" };
        match signs.at_start(rest, previous) {
            Some(sign) => {
                length = sign.spelling.len();
                source.push(if sign.latex.starts_with(['^', '_']) { base } else { "" });
                source.push(&sign.latex);
            }
            None => match character {
                _ if is_kern(character) => {}
                _ if lowered(character).is_some() => {
                    length = run_of(|it| lowered(it).is_some());
                    let base = if previous == ' ' { "{}" } else { "" };
                    source.push(&format!(
                        "{base}^{{{}}}",
                        rest[..length].chars().filter_map(lowered).collect::<String>()
                    ));
                }
                ' ' => {
                    // TeX spaces operators and punctuation by itself, but not `∀x Fx` or `@i p`.
                    let is_spaced = |it: char| "∧∨→↔&•⊃≡=≠+·⊢:,∈∉⊆⊈∩∪∖≤<".contains(it);
                    let (before, after) = (&set[..set.len() - rest.len()], &rest[1..]);
                    if is_spaced(previous) || after.starts_with(is_spaced) || signs.has_infix_at(before, after) {
                        run = 0;
                    } else {
                        source.push("\\,");
                    }
                    source.push(" ");
                }
                '₀'..='₉' => {
                    length = run_of(|it| matches!(it, '₀'..='₉'));
                    source.push(&format!("{base}_{{{}}}", ordinary(&rest[..length])));
                }
                '\u{2002}' => source.push("\\;\\;"),
                '′' | '″' | '‴' => source.push(&ordinary(&rest[..length])),
                _ if character.is_ascii_alphabetic() => {
                    length = run_of(|it| it.is_ascii_alphabetic());
                    source.push(&format!("\\mathrm{{{}}}", &rest[..length]));
                }
                '0'..='9' | '(' | ')' | '[' | ']' | ',' | '.' | '=' | '+' | '@' | '<' | '>' | '|' => {
                    source.push(&rest[..1])
                }
                '{' | '}' => source.push(&format!("\\{character}")),
                ':' => source.push("\\colon"),
                '&' => source.push("\\mathbin{\\&}"),
                _ => match symbol(character) {
                    Some(command) => source.push(command),
                    None => source.push(&format!("\\mbox{{\\itshape {}}}", words(&rest[..length]))),
                },
            },
        }
        (previous, rest, run) = (character, &rest[length..], run + 1);
        if run >= LONGEST_RUN && !rest.is_empty() && !rest.starts_with(|it| is_script(it) || lowered(it).is_some()) {
            source.push("\\allowbreak");
            run = 0;
        }
    }
    source.text
}

/// Any text, for text mode.
pub(super) fn words(text: &str) -> String {
    words_with(text, &Signs::default())
}

/// A sign that could be a word or a mark of punctuation stays one.
pub(super) fn words_with(text: &str, signs: &Signs) -> String {
    let mut source = Source::default();
    let text = one_line(text);
    let mut rest = text.as_str();
    let is_logic = |it: char| is_logic(it) || is_kern(it) || !it.is_ascii() && signs.has_character(it);
    while let Some(character) = rest.chars().next() {
        let mut length = character.len_utf8();
        match character {
            _ if is_logic(character) => {
                length = rest.find(|next| !is_logic(next) && lowered(next).is_none()).unwrap_or(rest.len());
                // `$$` would start a display.
                let logic = math_with(&rest[..length], signs);
                source.push(&if logic.is_empty() { "\\,".to_owned() } else { format!("${logic}$") });
            }
            '#' | '%' | '&' | '_' | '{' | '}' | '$' => source.push(&format!("\\{character}")),
            '\\' => source.push("\\textbackslash{}"),
            '^' => source.push("\\textasciicircum{}"),
            '~' => source.push("\\textasciitilde{}"),
            '<' => source.push("\\textless{}"),
            '>' => source.push("\\textgreater{}"),
            '|' => source.push("\\textbar{}"),
            '"' if source.text.is_empty() || source.text.ends_with([' ', '(']) => source.push("``"),
            '"' => source.push("''"),
            // Braces keep these from joining their neighbours in a ligature.
            '`' => source.push("{`}"),
            '-' if rest[1..].starts_with(['-', '–']) => source.push("-{}"),
            '–' => source.push("--"),
            '\u{A0}' => source.push("~"),
            _ if character.is_whitespace() => source.push(" "),
            _ if character.is_ascii() || is_always_available(character) => source.push(&rest[..length]),
            _ => source.push(&format!("\\ndchar{{{:04X}}}{{{character}}}", u32::from(character))),
        }
        rest = &rest[length..];
    }
    source.text
}

/// Whether pdfLaTeX sets it in every font encoding. The rest go through `\ndchar`, which cannot fail.
fn is_always_available(character: char) -> bool {
    matches!(character, 'À'..='ÿ' | '‘' | '’' | '“' | '”' | '—' | '…') && !"ÐÞðþ÷".contains(character)
}

/// Whether pdfLaTeX sets it with only the package, and does not print its code.
pub(crate) fn can_set(character: char) -> bool {
    /// Ranges of codes: those that LaTeX itself declares, then the package's Greek and Cyrillic.
    const KNOWN: &str = "A0-125 128-137 139-13E 141-148 14A-165 168-17E 192 1C4-1D4 1E2-1E3 1E6-1EB 1F0 1F4-1F5 218-21B \
        232-233 237 2C6-2C7 2D8-2D9 2DB-2DD E3F 1E02-1E03 1E0D 1E1E-1E21 1E25 1E30-1E31 1E37 1E43 1E45 1E47 1E5B 1E63 1E6D \
        1E8E-1E91 1E9E 1EF2-1EF3 200C 2010-2016 2018-201A 201C-201E 2020-2022 2026 2030-2031 2039-203B 203D 2044 204E \
        2052 20A1 20A4 20A6 20A9 20AB-20AC 20B1 2103 2116-2117 211E 2120 2122 2126-2127 212E 2190-2193 2329-232A \
        2422-2423 25E6 25EF 266A 27E8-27E9 3008-3009 FB00-FB06 FEFF \
        386-38A 38C 38E-390 3AA-3B0 3CA-3CE 401-40C 40E-44F 451-45C 45E-45F";
    let has_it = |range: &str| {
        let (first, last) = range.split_once('-').unwrap_or((range, range));
        let [first, last] = [first, last].map(|code| u32::from_str_radix(code, 16).ok());
        (first..=last).contains(&Some(character.into()))
    };
    let is_blank = character.is_whitespace() || character.is_control();
    character.is_ascii() || is_blank || is_logic(character) || KNOWN.split(' ').any(has_it)
}

pub(super) fn caption_with(spans: &[Span], signs: &Signs) -> String {
    // A rule's name, with its upright capital, is a word: TeX would space →E as a formula.
    let is_formula = |text: &str| !text.contains(|it: char| it.is_ascii_uppercase()) || signs.is_in(text);
    let spell = |span: &Span| match span.math && is_formula(&span.text) {
        true => format!("\\({}\\)", math_with(&one_line(&span.text), signs)),
        // The strut gives an empty line something to end, and the braces keep a bracket from being read as a length.
        false => span.text.split('\n').map(|line| words_with(line, signs)).collect::<Vec<_>>().join("\\strut\\\\{}%\n"),
    };
    spans.iter().map(spell).collect()
}

#[derive(Default)]
struct Source {
    text: String,
    line_start: usize,
    ends_in_command: bool,
}

impl Source {
    fn push(&mut self, piece: &str) {
        if piece.is_empty() {
            return;
        }
        if self.text.len() - self.line_start > LONGEST_SOURCE_LINE && piece != " " {
            self.text.push_str("%\n");
            self.line_start = self.text.len();
        } else if self.ends_in_command && piece.starts_with(|first: char| first.is_ascii_alphanumeric()) {
            self.text.push(' ');
        }
        self.text.push_str(piece);
        self.ends_in_command = piece.contains('\\') && piece.ends_with(|last: char| last.is_ascii_alphabetic());
    }
}
