//! A proof as a textbook sets it out: its signs, the names of its rules, and the cells of its rows.

use std::cell::RefCell;
use std::rc::Rc;
use std::sync::{Arc, Weak};

use ndp_kernel::{Cite, Reason, Row, RowId};
use ndp_logic::{Formula, Name, Shape, Token};
use ndp_systems::book::{Book, Expression, Operator, Piece, Structure, rows};
use rustc_hash::FxHashMap;

use crate::layout::Cells;
use crate::numbering::one_line;
use crate::typeset::Typesetter;
use crate::{Numbering, font, spoken};

/// Stands before a formula once for each subproof round it.
pub(crate) const INDENT: &str = "\u{2002}\u{2005}";

/// The font's own shape for a sign that a book prints.
fn shape(sign: char) -> char {
    match sign {
        '□' => '◻',
        '◇' => '⬦',
        '~' => '∼',
        '-' => '−',
        'v' => '∨',
        other => other,
    }
}

fn set(piece: Piece<'_>, typesetter: &mut Typesetter<'_>) {
    match piece {
        // A word stays upright, so that it is not taken for a row of letters.
        Piece::Name(name) if name.as_str().chars().nth(1).is_some_and(char::is_alphabetic) => {
            typesetter.push_text(name.as_str())
        }
        Piece::Name(name) => typesetter.push(Token::Name(name)),
        Piece::Infix(sign) => typesetter.push_text(&format!(" {} ", shape(sign))),
        Piece::Mark(',') => typesetter.push_text(",\u{2009}"),
        Piece::Prefix(sign) | Piece::Mark(sign) => typesetter.push_sign(shape(sign)),
    }
}

/// A formula in a book's notation, for the bundled font. `None` if no book has such a formula.
pub fn typeset_in(formula: &Formula, book: &Book) -> Option<String> {
    let (expression, mut text) = (Expression::as_spelt(formula)?, String::with_capacity(96));
    let mut typesetter = Typesetter::new(&mut text, Default::default());
    book.notation.write(&expression, &mut |piece, _| set(piece, &mut typesetter));
    Some(text)
}

/// A formula as a book shows it, and as it is spoken.
struct Worded {
    /// It keeps the address in use, by which this is found again.
    _formula: Formula,
    shown: Option<String>,
    spoken: String,
}

/// A move changes few lines, and a player shows each line in many frames, so a formula is worded only once.
fn worded(formula: &Formula, book: &Arc<Book>) -> Rc<Worded> {
    const MOST_KEPT: usize = 2_000;
    type Kept = (Weak<Book>, FxHashMap<(*const Shape, bool), Rc<Worded>>);
    thread_local! {
        static KEPT: RefCell<Kept> = RefCell::default();
    }
    KEPT.with_borrow_mut(|(own, kept)| {
        if own.as_ptr() != Arc::as_ptr(book) || kept.len() > MOST_KEPT {
            (*own, *kept) = (Arc::downgrade(book), FxHashMap::default());
        }
        let word = || Worded { _formula: formula.clone(), shown: typeset_in(formula, book), spoken: spoken(formula) };
        kept.entry((formula.shape(), formula.is_run())).or_insert_with(|| Rc::new(word())).clone()
    })
}

/// A line cut into pieces. Each that is the main sign or the letter of a part has the path down to that part.
pub fn parts_of(line: &Expression, book: &Book) -> Vec<(String, Option<Vec<usize>>)> {
    let mut pieces: Vec<(String, Option<Vec<usize>>)> = Vec::new();
    book.notation.write(line, &mut |piece, path| {
        let mut text = String::new();
        set(piece, &mut Typesetter::new(&mut text, Default::default()));
        let is_joined = matches!(line.part_at(path).operator, Operator::Connective(_));
        let own = Some(path.to_vec()).filter(|_| !is_joined || matches!(piece, Piece::Infix(_)));
        match pieces.last_mut() {
            Some((earlier, its)) if *its == own && !is_joined => earlier.push_str(&text),
            _ => pieces.push((text, own)),
        }
    });
    pieces
}

/// The name of a book's rule, with the signs that its formulas have.
pub fn typeset_name(name: &str) -> String {
    let is_sign = |at: usize, it: char| !it.is_alphabetic() || at == 0 && matches!(name, "vI" | "vE");
    let set = |(at, it): (usize, char)| if is_sign(at, it) && (it != '-' || at == 0) { shape(it) } else { it };
    one_line(name).char_indices().map(set).collect()
}

/// "or elimination" for ∨E, and "M T" for MT.
pub fn spoken_name(name: &str) -> String {
    const SIGNS: [(&str, &str); 12] = [
        ("∧&•", "and"),
        ("∨", "or"),
        ("→⊃", "implies"),
        ("↔≡", "if and only if"),
        ("¬∼−", "not"),
        ("⊥", "contradiction"),
        ("∀", "for all"),
        ("∃", "for some"),
        ("=", "equals"),
        ("◻", "necessarily"),
        ("⬦", "possibly"),
        (".", ""),
    ];
    let (mut spaced, mut has_sign) = (String::with_capacity(32), false);
    for character in typeset_name(name).chars() {
        let is_sign = |(signs, _): &&(&str, &str)| !character.is_alphanumeric() && signs.contains(character);
        match SIGNS.iter().find(is_sign) {
            Some((_, word)) => {
                spaced.extend([" ", word, " "]);
                has_sign = true;
            }
            None => spaced.push(character),
        }
    }
    let mut said = String::with_capacity(spaced.len() + 16);
    for word in spaced.split_whitespace() {
        match word.trim_end_matches(['₁', '₂']) {
            "I" | "i" | "Intro" if has_sign => said += "introduction ",
            "E" | "e" | "Elim" if has_sign => said += "elimination ",
            _ if word.chars().all(char::is_uppercase) => said.extend(word.chars().flat_map(|letter| [letter, ' '])),
            _ => said.extend([word, " "]),
        }
    }
    said.pop();
    said
}

/// What a book shows beside a row, and takes from other rows.
#[derive(Clone, Debug)]
pub(crate) struct Margins {
    pub book: Arc<Book>,
    structure: Structure,
    /// The rule that each assumption is made for.
    purposes: FxHashMap<RowId, String>,
    /// The row after which Hurley states the conclusion, and that conclusion.
    conclusion: Option<(RowId, String)>,
}

impl Margins {
    pub fn of(all: &[&Row], book: &Arc<Book>, structure: Structure, is_one_proof: bool) -> Self {
        let purposes =
            rows::purposes(all.iter().copied()).into_iter().map(|(id, rule)| (id, rule.to_owned())).collect();
        let last = if is_one_proof { all.last() } else { all.iter().find(|row| row.reason != Reason::Premise) };
        let conclusion = last.filter(|_| structure == Structure::List).and_then(|row| typeset_in(row.formula()?, book));
        Self {
            book: book.clone(),
            purposes,
            structure,
            conclusion: all.iter().rfind(|row| row.reason == Reason::Premise).map(|row| row.id).zip(conclusion),
        }
    }

    /// With no indentation. Also says its formula into `spoken`.
    pub fn cells(&self, row: &Row, numbering: &Numbering, spoken: Option<&mut String>) -> Cells {
        let worded = row.formula().map(|formula| worded(formula, &self.book));
        if let Some(spoken) = spoken {
            let boxed = row.label.iter().map(|name| format!("new name {name}"));
            let strict = rows::is_strict(row).then(|| "strict subproof".to_owned());
            let parts = boxed.chain(strict).chain(worded.as_ref().map(|it| it.spoken.clone()));
            spoken.extend(parts.reduce(|all, part| all + ", " + &part));
        }
        let number = numbering.heading(row);
        let boxed = row.label.iter().map(|name| self.boxed(name));
        let said = worded.and_then(|it| it.shown.clone());
        let formula = boxed.chain(said).chain(rows::is_strict(row).then(|| shape('□').to_string()));
        let formula = formula.reduce(|all, part| all + "\u{2002}" + &part).unwrap_or_default();
        Cells { number, formula_width: font::width(&formula), formula, reason: self.reason(row, numbering) }
    }

    fn boxed(&self, name: &Name) -> String {
        let mut text = String::new();
        set(Piece::Name(name), &mut Typesetter::new(&mut text, Default::default()));
        if self.structure == Structure::Boxes { text } else { format!("[{text}]") }
    }

    /// As the book prints them, unless only one of it and the layout has subproofs to cite by their ranges.
    fn citations(&self, cites: &[Cite], numbering: &Numbering) -> String {
        let is_flat = |structure| structure == Structure::Dependencies;
        if is_flat(self.structure) == is_flat(self.book.layout.structure) {
            return self.book.citations(cites, |id| numbering.name(id).unwrap_or_else(|| "?".to_owned()));
        }
        let mut text = String::new();
        numbering.write_citations(cites, '–', &mut text);
        text
    }

    fn reason(&self, row: &Row, numbering: &Numbering) -> String {
        let layout = &self.book.layout;
        match (&row.reason, rows::rule(row)) {
            (Reason::Premise, _) => match &self.conclusion {
                Some((last, conclusion)) if *last == row.id => format!("/ {conclusion}"),
                _ => layout.premise.clone(),
            },
            (Reason::Assumption, _) if row.formula().is_some() || rows::is_strict(row) => {
                typeset_name(&self.book.assumption_label(self.purposes.get(&row.id).map(String::as_str)))
            }
            (Reason::Inference(inference), Some(rule)) => {
                let cites = self.citations(&inference.cites, numbering);
                layout.justification(&typeset_name(rule), &one_line(&cites))
            }
            (Reason::Unknown(text), _) => one_line(text),
            _ => String::new(),
        }
    }
}
