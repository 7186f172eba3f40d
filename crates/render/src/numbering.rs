//! What each row is called, and so how a phrase that mentions rows reads.

use std::cell::Cell;
use std::fmt;

use ndp_kernel::{Part, Phrase, Proof, Reason, Row, RowId, Rule};
use ndp_logic::{Name, Printable, Shape, Style, Symbols, Token};
use ndp_systems::book::{Expression, Structure};
use ndp_systems::theory::is_in_theory;
use rustc_hash::FxHashMap;

use crate::book::{Margins, spoken_name, typeset_in, typeset_name};
use crate::{Styling, dependencies, font, spoken, spoken_rule, typeset, typeset_rule};

/// The names of a proof's rows. Numbering from top to bottom is only a view: the rows keep their own numbers.
#[derive(Clone, Debug, Default)]
pub struct Numbering {
    rows: FxHashMap<RowId, Entry>,
    pub(crate) margins: Option<Margins>,
    pub(crate) structure: Structure,
    /// The numbers that each row rests on, if the structure lists them.
    dependencies: FxHashMap<RowId, String>,
    /// ◇E's second assumption by its first, if the structure lists both.
    pub(crate) seconds: FxHashMap<RowId, RowId>,
    /// Whether an identity box reads as a calculation.
    pub(crate) is_in_theory: bool,
}

#[derive(Clone, Debug)]
struct Entry {
    called: Called,
    /// That of `[r]A` or `⟨r⟩A`, after which its rules are named unless it is very long.
    relation: Option<Name>,
}

#[derive(Clone, Debug)]
enum Called {
    Line(u32),
    /// Its name, and the same as the columns of a sheet show it.
    Axiom(String, String),
    /// An unnumbered row of the box that starts at this line.
    InBox(u32),
    Nothing,
}

/// A run of words, or of logic.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Span {
    pub text: String,
    /// Typeset for the bundled font: italics and spacing are in the characters.
    pub math: bool,
}

impl Numbering {
    pub fn of(proof: &Proof, top_to_bottom: bool) -> Self {
        let mut count = 0;
        Self::of_rows(proof.rows.iter().map(|row| &**row), |own| {
            count += 1;
            if top_to_bottom { count } else { own }
        })
    }

    #[doc(hidden)]
    pub fn styled(proof: &Proof, look: Styling<'_>) -> Self {
        let rows: Vec<&Row> = proof.rows.iter().map(AsRef::as_ref).collect();
        let look = look.in_theory(look.is_in_theory || is_in_theory(&proof.rows));
        Self::of(proof, look.top_to_bottom).with_margins(&rows, look, true)
    }

    /// Unless the rows are one proof in its order, what stands beside them is only as wide as it could be.
    pub(crate) fn with_margins(self, rows: &[&Row], look: Styling<'_>, is_one_proof: bool) -> Self {
        let structure = look.structure();
        let dependencies = match structure {
            Structure::Dependencies if is_one_proof => dependencies::listed(rows, look.book.is_some(), &self),
            Structure::Dependencies => dependencies::widest(rows, look.book.is_some()),
            _ => FxHashMap::default(),
        };
        let margins = look.book.map(|book| Margins::of(rows, book, structure, is_one_proof));
        let is_listed =
            |pair: &&[&Row]| structure == Structure::Dependencies && pair[1].reason == Reason::SecondAssumption;
        let seconds = rows.windows(2).filter(is_listed).map(|pair| (pair[0].id, pair[1].id)).collect();
        Self { margins, structure, dependencies, seconds, is_in_theory: look.is_in_theory, ..self }
    }

    pub(crate) fn of_rows<'a>(rows: impl Iterator<Item = &'a Row>, mut shown: impl FnMut(u32) -> u32) -> Self {
        let mut open_box = None;
        let entries = rows.map(|row| {
            let called = match (row.axiom_name(), row.number) {
                (Some(name), _) => Called::Axiom(one_line(name), one_line(name)),
                (None, Some(own)) => {
                    let number = shown(own);
                    open_box = matches!(row.reason, Reason::BoxTop(_)).then_some(number);
                    Called::Line(number)
                }
                (None, None) => open_box.map_or(Called::Nothing, Called::InBox),
            };
            let relation = match row.formula().map(|formula| formula.shape()) {
                Some(Shape::Modal(_, relation, _)) => relation.clone().filter(|name| name.weight() == 0),
                _ => None,
            };
            (row.id, Entry { called, relation })
        });
        Self { rows: entries.collect(), ..Self::default() }
    }

    /// Shortens axioms' names to this many em, but for where a sentence mentions them.
    pub(crate) fn with_names_within(mut self, room: f32) -> Self {
        for entry in self.rows.values_mut() {
            if let Called::Axiom(name, shown) = &mut entry.called
                && font::width(name) > room
            {
                // An ending such as "2" or "+" is often all that tells two names apart.
                let end: String =
                    ['…'].into_iter().chain(name.chars().last().filter(|it| !it.is_alphabetic())).collect();
                while font::width(shown) + font::width(&end) > room && shown.pop().is_some() {}
                shown.push_str(&end);
            }
        }
        self
    }

    /// "3" or "Q3". The rows of a box below its top have no name.
    pub fn name(&self, row: RowId) -> Option<String> {
        let mut name = String::new();
        self.write_name(row, &mut name).then_some(name)
    }

    /// Returns whether the row has a name.
    pub(crate) fn write_name(&self, row: RowId, text: &mut String) -> bool {
        match self.called(row) {
            Called::Line(number) => push_number(*number as usize, text),
            Called::Axiom(_, name) => text.push_str(name),
            Called::InBox(_) | Called::Nothing => return false,
        }
        true
    }

    /// What stands in the number column: "3.", Lemmon's "1,2 (3)", an axiom's name, or nothing.
    pub(crate) fn heading(&self, row: &Row) -> String {
        let mut text = String::new();
        let is_line = self.write_name(row.id, &mut text) && row.axiom_name().is_none();
        match self.structure {
            Structure::Planner | Structure::List if is_line => text + ".",
            Structure::Dependencies if is_line => {
                format!("{}\u{2003}({text})", self.dependencies.get(&row.id).map_or("", String::as_str))
            }
            _ => text,
        }
    }

    pub(crate) fn relation(&self, row: RowId) -> Option<&Name> {
        self.rows.get(&row)?.relation.as_ref()
    }

    fn called(&self, row: RowId) -> &Called {
        self.rows.get(&row).map_or(&Called::Nothing, |entry| &entry.called)
    }

    /// "line 3", "axiom Q3" or "a row of box 5".
    pub(crate) fn mention(&self, row: RowId) -> impl fmt::Display {
        fmt::from_fn(move |f| match self.called(row) {
            Called::Line(number) => write!(f, "line {number}"),
            Called::Axiom(name, _) => write!(f, "axiom {name}"),
            Called::InBox(top) => write!(f, "a row of box {top}"),
            Called::Nothing => write!(f, "an unnumbered line"),
        })
    }

    /// For the screen and for pictures.
    pub fn spans(&self, phrase: &Phrase, style: Style) -> Vec<Span> {
        let mut spans: Vec<Span> = Vec::new();
        self.spell(phrase, Medium::Font(style), |text, math| match spans.last_mut() {
            Some(last) if last.math == math => last.text.push_str(text),
            _ => spans.push(Span { text: text.to_owned(), math }),
        });
        spans
    }

    /// In ordinary characters, for terminals and JSON.
    pub fn plain(&self, phrase: &Phrase, style: Style) -> String {
        let mut whole = String::new();
        self.spell(phrase, Medium::Plain(style), |text, _| whole.push_str(text));
        whole
    }

    /// For a screen reader.
    pub fn spoken(&self, phrase: &Phrase) -> String {
        let mut whole = String::new();
        self.spell(phrase, Medium::Speech, |text, _| whole.push_str(text));
        whole
    }

    /// A formula in the book's notation, or the book's name for one of the planner's rules.
    fn in_book(&self, part: &Part, medium: Medium) -> Option<String> {
        const LONGEST: usize = 300;
        let book = &self.margins.as_ref()?.book;
        match (part, medium) {
            (Part::Statement(line), _) if line.formula.size() > LONGEST => Some("…".to_owned()),
            (Part::Statement(line), Medium::Font(_)) => typeset_in(&line.formula, book),
            (Part::Statement(line), Medium::Plain(_)) => {
                Some(book.notation.print(&Expression::as_spelt(&line.formula)?))
            }
            (Part::Statement(line), Medium::Speech) => Some(spoken(&line.formula)),
            (Part::Rule(rule), Medium::Font(_)) => Some(typeset_name(&book.rule_for(*rule)?.name)),
            (Part::Rule(rule), Medium::Plain(_)) => Some(book.rule_for(*rule)?.name.clone()),
            (Part::Rule(rule), Medium::Speech) => Some(spoken_name(&book.rule_for(*rule)?.name)),
            _ => None,
        }
    }

    /// Hands over each part's text, and whether it is logic.
    fn spell(&self, phrase: &Phrase, medium: Medium, mut write: impl FnMut(&str, bool)) {
        let mut starts_sentence = true;
        for part in &phrase.0 {
            if let Some(text) = self.in_book(part, medium) {
                write(&text, true);
                starts_sentence = false;
                continue;
            }
            match part {
                Part::Words(words) if words.is_empty() => continue,
                Part::Words(words) => {
                    write(words, false);
                    if let Some(last) = words.trim_end().chars().next_back() {
                        starts_sentence = ".?!".contains(last);
                    }
                    continue;
                }
                Part::Line(row) => {
                    let mut mention = self.mention(*row).to_string();
                    if starts_sentence {
                        mention[..1].make_ascii_uppercase();
                    }
                    write(&mention, false);
                }
                Part::Statement(statement) => write(&medium.quoted(statement), true),
                Part::Instance(instance) => write(&medium.quoted(instance), true),
                Part::Rule(rule) => write(medium.rule(*rule), !rule.name().starts_with(char::is_alphabetic)),
            }
            starts_sentence = false;
        }
    }
}

#[derive(Clone, Copy)]
pub(crate) enum Medium {
    Font(Style),
    Plain(Style),
    Speech,
}

impl Medium {
    pub fn logic(self, what: &impl Printable) -> String {
        match self {
            Self::Font(style) => typeset(what, style),
            Self::Plain(style) => what.to_text(style),
            Self::Speech => spoken(what),
        }
    }

    /// Only the start of a very long formula, since every line of a proof may have a message that quotes it.
    fn quoted(self, what: &impl Printable) -> String {
        let start = Start { of: what, is_whole: Cell::new(true) };
        let text = self.logic(&start);
        if start.is_whole.get() { text } else { text + "…" }
    }

    pub fn symbols(self) -> Symbols {
        match self {
            Self::Font(style) | Self::Plain(style) => style.symbols,
            Self::Speech => Symbols::default(),
        }
    }

    pub fn rule(self, rule: Rule) -> &'static str {
        match self {
            Self::Font(style) => typeset_rule(rule, style.symbols),
            Self::Plain(style) => rule.name_in(style.symbols),
            Self::Speech => spoken_rule(rule),
        }
    }
}

struct Start<'a, T> {
    of: &'a T,
    is_whole: Cell<bool>,
}

impl<T: Printable> Printable for Start<'_, T> {
    fn print(&self, style: Style, write: &mut dyn FnMut(Token<'_>)) {
        const TOKENS: usize = 600;
        self.is_whole.set(self.of.print_start(style, TOKENS, write));
    }
}

/// `to_string` without an allocation or the formatting machinery.
fn push_number(number: usize, text: &mut String) {
    if number >= 10 {
        push_number(number / 10, text);
    }
    text.push(char::from(b'0' + (number % 10) as u8));
}

/// Users' text, with line breaks and other controls as spaces.
pub(crate) fn one_line(text: &str) -> String {
    let is_control = |character: char| character.is_control() || "\u{2028}\u{2029}\u{FFFE}\u{FFFF}".contains(character);
    text.replace(is_control, " ")
}
