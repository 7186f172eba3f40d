//! The formulas and the rules of a tree, as they are shown and as they are spoken.

use ndp_derivation::{Derivation, Node};
use ndp_kernel::{BoxKind, Content, Reason, Row};
use ndp_logic::{Connective, Sign, Style, Term};
use ndp_systems::book::Expression;

use crate::book::{spoken_name, typeset_in, typeset_name};
use crate::numbering::{Medium, one_line};
use crate::{Numbering, Styling, spoken_rule};

/// A formula stands wherever it is used, so a vast one is cut short. In characters.
const LONGEST_FORMULA: usize = 1_000;
const LONGEST_NAME: usize = 40;

#[derive(Clone, Default)]
pub(crate) struct Worded {
    pub shown: String,
    pub spoken: String,
}

pub(super) struct Wording<'a> {
    look: Styling<'a>,
    medium: Medium,
    numbering: Numbering,
}

impl<'a> Wording<'a> {
    pub fn new(derivation: &Derivation, look: Styling<'a>, medium: Medium) -> Self {
        Self { look, medium, numbering: Numbering::of_rows(derivation.nodes.iter().map(|node| &*node.row), |own| own) }
    }

    fn both(&self, word: impl Fn(Medium) -> String) -> Worded {
        let [shown, spoken] = [self.medium, Medium::Speech].map(|medium| cut_short(word(medium), LONGEST_FORMULA));
        Worded { shown, spoken }
    }

    /// An axiom has only its name.
    pub fn line(&self, node: &Node) -> Worded {
        if let Some(name) = node.row.axiom_name() {
            let shown = cut_short(one_line(name), LONGEST_NAME);
            return Worded { spoken: format!("axiom {shown}"), shown };
        }
        self.both(|medium| {
            let Some(line) = &node.says else { return content(&node.row, medium) };
            let in_book = self.look.book.and_then(|book| match medium {
                Medium::Font(_) => typeset_in(&line.formula, book),
                Medium::Plain(_) => Some(book.notation.print(&Expression::as_spelt(&line.formula)?)),
                Medium::Speech => None,
            });
            match (in_book, &line.label) {
                (Some(formula), Some(world)) => format!("{}: {formula}", medium.logic(&Term::Name(world.clone()))),
                (Some(formula), None) => formula,
                (None, _) => medium.logic(line),
            }
        })
    }

    /// What a box has shown by one of its rows: that its top is the same as that row.
    pub fn so_far(&self, kind: BoxKind, top: &Row, row: &Row) -> Worded {
        self.both(|medium| {
            let bracketed = |style| Style { outer_brackets: kind == BoxKind::Iff, ..style };
            let side = match medium {
                Medium::Font(style) => Medium::Font(bracketed(style)),
                Medium::Plain(style) => Medium::Plain(bracketed(style)),
                Medium::Speech => medium,
            };
            let between = match (kind, medium) {
                (BoxKind::Iff, Medium::Speech) => ", if and only if, ".to_owned(),
                (BoxKind::Iff, _) => format!(" {} ", Sign::Connective(Connective::Iff).spelling(medium.symbols())),
                (BoxKind::Identity, Medium::Speech) => " equals ".to_owned(),
                (BoxKind::Identity, _) => " = ".to_owned(),
                (BoxKind::Nominal, _) => ": ".to_owned(),
            };
            let world = top.label.iter().filter(|_| kind != BoxKind::Nominal);
            let world: String = world.map(|world| medium.logic(&Term::Name(world.clone())) + ": ").collect();
            [world, content(top, side), between, content(row, side)].concat()
        })
    }

    /// Empty if the row names none.
    pub fn rule(&self, row: &Row) -> Worded {
        let (shown, spoken) = match &row.reason {
            Reason::Inference(inference) => {
                let mut shown = String::new();
                self.numbering.write_rule(row.id, inference, self.medium, &mut shown);
                if self.look.book.is_some() && matches!(self.medium, Medium::Font(_)) {
                    shown = typeset_name(&shown);
                }
                (shown, inference.declared_rule().map_or_else(|| spoken_rule(inference.rule).to_owned(), spoken_name))
            }
            Reason::Unknown(text) => (one_line(text), one_line(text)),
            _ => Default::default(),
        };
        Worded { shown: cut_short(shown, LONGEST_NAME), spoken }
    }
}

fn content(row: &Row, medium: Medium) -> String {
    match &row.content {
        Content::Formula(formula) => medium.logic(formula),
        Content::Term(term) => medium.logic(term),
        Content::Unreadable(text) => one_line(text),
    }
}

fn cut_short(mut text: String, most: usize) -> String {
    if text.len() > most
        && let Some((end, _)) = text.char_indices().nth(most)
    {
        text.replace_range(end.., "…");
    }
    text
}

const RAISED: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

/// The labels of discharge, as a superscript.
pub(crate) fn raised(numbers: &[usize]) -> String {
    let digits = |number: &usize| number.to_string().bytes().map(|it| RAISED[usize::from(it - b'0')]).collect();
    numbers.iter().map(digits).collect::<Vec<String>>().join(" ")
}

/// 𝒟₁.
pub(crate) fn part_name(number: usize) -> String {
    let lowered = |digit: u8| char::from_u32(u32::from('₀') + u32::from(digit - b'0'));
    ['𝒟'].into_iter().chain(number.to_string().bytes().filter_map(lowered)).collect()
}
