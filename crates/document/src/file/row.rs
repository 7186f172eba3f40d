//! Rows and changes, to and from their saved form. An error is a sentence that gives the cause.

use std::sync::Arc;

use ndp_kernel::{BoxKind, Cite, Content, Inference, MAX_DEPTH, Reason, Row, RowId, Rule};
use ndp_logic::limits::FORMULA_DEPTH;
use ndp_logic::stored::Signs;
use ndp_logic::{Name, ReadError, stored};
use ndp_planner::Change;
use ndp_systems::book::{Book, Expression, Read};

use super::json::excerpt;
use crate::said;
use crate::saved::{SavedChange, SavedCite, SavedRole, SavedStatement};

/// What a file's formulas are read with: a textbook's notation, or else the signs that it declares.
#[derive(Clone, Default)]
pub struct Notation {
    pub book: Option<Arc<Book>>,
    pub signs: Vec<Name>,
}

pub fn save_change(change: &Change, book: Option<&Book>) -> SavedChange {
    match change {
        Change::Insert { at, row } => SavedChange { insert: Some(*at), ..save_row(row, book) },
        Change::Replace { at, row } => SavedChange { replace: Some(*at), ..save_row(row, book) },
        Change::Remove { at } => SavedChange { remove: Some(*at), ..SavedChange::default() },
    }
}

pub fn load_change(saved: &SavedChange, notation: &Notation) -> Result<Change, String> {
    match (saved.insert, saved.replace, saved.remove) {
        (Some(at), None, None) => Ok(Change::Insert { at, row: load_row(saved, notation)? }),
        (None, Some(at), None) => Ok(Change::Replace { at, row: load_row(saved, notation)? }),
        (None, None, Some(at)) => Ok(Change::Remove { at }),
        _ => Err("It needs exactly one of “insert”, “replace” and “remove”.".to_owned()),
    }
}

pub fn save_statement(row: &Row, book: Option<&Book>) -> SavedStatement {
    let mut saved = SavedStatement { label: row.label.as_ref().map(Name::to_string), ..SavedStatement::default() };
    match &row.content {
        Content::Formula(formula) => {
            let in_book = book.and_then(|book| Some(book.notation.print(&Expression::as_spelt(formula)?)));
            saved.formula = Some(in_book.unwrap_or_else(|| stored::write_formula(formula)));
        }
        Content::Term(term) => saved.term = Some(stored::write_term(term)),
        Content::Unreadable(text) => saved.unreadable = Some(text.clone()),
    }
    saved
}

/// Whether the row says what the saved statement says.
pub fn states(row: &Row, saved: &SavedStatement, notation: &Notation) -> Result<bool, String> {
    let content = load_content(&saved.formula, &saved.term, &saved.unreadable, notation)?;
    Ok(load_name(&saved.label)? == row.label && content == row.content)
}

fn save_row(row: &Row, book: Option<&Book>) -> SavedChange {
    let SavedStatement { label, formula, term, unreadable, .. } = save_statement(row, book);
    let (id, number, depth) = (Some(row.id.0), row.number, Some(row.depth));
    let mut saved = SavedChange { id, number, depth, label, formula, term, unreadable, ..SavedChange::default() };
    match &row.reason {
        Reason::Axiom(name) => saved.axiom = Some(name.clone()),
        Reason::Premise => saved.is = Some(SavedRole::Premise),
        Reason::Assumption => saved.is = Some(SavedRole::Assumption),
        Reason::SecondAssumption => saved.is = Some(SavedRole::SecondAssumption),
        Reason::BoxTop(BoxKind::Identity) => saved.is = Some(SavedRole::IdentityBox),
        Reason::BoxTop(BoxKind::Iff) => saved.is = Some(SavedRole::IffBox),
        Reason::BoxTop(BoxKind::Nominal) => saved.is = Some(SavedRole::NominalBox),
        Reason::Goal => saved.is = Some(SavedRole::Goal),
        Reason::Unknown(text) => saved.unknown_reason = Some(text.clone()),
        Reason::Inference(inference) if inference.declared_rule().is_some() => {
            saved.by = inference.declared_rule().map(str::to_owned);
            saved.cites = inference.cites.iter().map(save_cite).collect();
        }
        Reason::Inference(inference) => {
            saved.rule = Some(inference.rule.name().to_owned());
            saved.cites = inference.cites.iter().map(save_cite).collect();
            saved.instances = inference.instances.iter().map(stored::write_instance).collect();
            saved.parameter = inference.parameter.as_ref().map(Name::to_string);
        }
    }
    saved
}

fn load_row(saved: &SavedChange, notation: &Notation) -> Result<Arc<Row>, String> {
    let (id, depth) = (saved.id.ok_or("Its row has no “id”.")?, saved.depth.ok_or("Its row has no “depth”.")?);
    if depth > MAX_DEPTH {
        return Err(format!("Its row is past the limit of subproofs nested {MAX_DEPTH} deep."));
    }
    let content = load_content(&saved.formula, &saved.term, &saved.unreadable, notation)?;
    let (label, reason) = (load_name(&saved.label)?, load_reason(saved, Signs(&notation.signs))?);
    Ok(Arc::new(Row { id: RowId(id), number: saved.number, depth, label, content, reason }))
}

fn load_content(
    formula: &Option<String>,
    term: &Option<String>,
    text: &Option<String>,
    notation: &Notation,
) -> Result<Content, String> {
    let signs = Signs(&notation.signs);
    match (formula, term, text) {
        (Some(formula), None, None) => match notation.book.as_ref().map(|book| book.notation.read(formula)) {
            None => load(formula, |text| signs.formula(text)).map(Content::Formula),
            Some(Ok(Read { expression, fault: None })) => Ok(Content::Formula(expression.formula())),
            Some(Err(why) | Ok(Read { fault: Some(why), .. })) => {
                Err(format!("“{}” cannot be read. {}", excerpt(formula), said(&why)))
            }
        },
        (None, Some(term), None) => load(term, |text| signs.term(text)).map(Content::Term),
        (None, None, Some(text)) => Ok(Content::Unreadable(text.clone())),
        _ => Err("It needs exactly one of “formula”, “term” and “unreadable”.".to_owned()),
    }
}

fn load_reason(saved: &SavedChange, signs: Signs<'_>) -> Result<Reason, String> {
    Ok(match (saved.is, &saved.axiom, &saved.rule, &saved.unknown_reason) {
        (Some(role), None, None, None) => match role {
            SavedRole::Premise => Reason::Premise,
            SavedRole::Assumption => Reason::Assumption,
            SavedRole::SecondAssumption => Reason::SecondAssumption,
            SavedRole::IdentityBox => Reason::BoxTop(BoxKind::Identity),
            SavedRole::IffBox => Reason::BoxTop(BoxKind::Iff),
            SavedRole::NominalBox => Reason::BoxTop(BoxKind::Nominal),
            SavedRole::Goal => Reason::Goal,
        },
        (None, Some(name), None, None) => Reason::Axiom(name.clone()),
        (None, None, Some(name), None) => match Rule::named(name) {
            Some(_) if saved.instances.len() > FORMULA_DEPTH => {
                return Err(format!("Its row is past the limit of {FORMULA_DEPTH} instances."));
            }
            Some(rule) => Reason::Inference(Inference {
                rule,
                cites: saved.cites.iter().map(load_cite).collect(),
                instances: saved
                    .instances
                    .iter()
                    .map(|it| load(it, |text| signs.instance(text)))
                    .collect::<Result<_, _>>()?,
                parameter: load_name(&saved.parameter)?,
            }),
            // A rule of a later release, which this one cannot vouch for.
            None => Reason::Unknown(name.clone()),
        },
        (None, None, None, Some(text)) => Reason::Unknown(text.clone()),
        (None, None, None, None) if saved.by.is_some() => {
            let cites = saved.cites.iter().map(load_cite).collect();
            Reason::Inference(Inference::declared(saved.by.as_deref().unwrap_or_default(), cites))
        }
        _ => return Err("Its row needs exactly one of “is”, “axiom”, “rule” and “unknownReason”.".to_owned()),
    })
}

fn save_cite(cite: &Cite) -> SavedCite {
    match cite {
        Cite::Line(id) => SavedCite::Line(id.0),
        Cite::Subproof(first, last) => SavedCite::Subproof(first.0, last.0),
        Cite::Missing(text) => SavedCite::Missing(text.clone()),
    }
}

fn load_cite(saved: &SavedCite) -> Cite {
    match saved {
        SavedCite::Line(id) => Cite::Line(RowId(*id)),
        SavedCite::Subproof(first, last) => Cite::Subproof(RowId(*first), RowId(*last)),
        SavedCite::Missing(text) => Cite::Missing(text.clone()),
    }
}

fn load_name(text: &Option<String>) -> Result<Option<Name>, String> {
    text.as_deref().map(|text| load(text, stored::read_name)).transpose()
}

pub fn load<T>(text: &str, read: impl Fn(&str) -> Result<T, ReadError>) -> Result<T, String> {
    read(text).map_err(|error| format!("“{}” cannot be read. {error}", excerpt(text)))
}
