//! What version 2 of a proof's file adds: a textbook's or a lecturer's system, a theory's signs, and lemmas with their proofs.

use std::sync::Arc;

use ndp_kernel::{Content, MAX_ROWS, Proof};
use ndp_logic::Name;
use ndp_logic::limits::{SYMBOLS_IN_ALL, TOO_MANY_SYMBOLS};
use ndp_planner::Change;
use ndp_systems::book::Book;
use ndp_systems::theory::{DeclaredSign, declared_signs};
use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::row::{Notation, load_change, save_change};
use crate::declared::{Declared, Lemma, MOST_LEMMAS};
use crate::decode::too_many_lines;
use crate::saved::SavedChange;
use crate::{Document, NamedSystem, Problem, said};

#[derive(Default, Serialize, Deserialize)]
#[serde(default, expecting = "a proof")]
pub struct SavedDeclared {
    /// A textbook's id, or all that a `.nds` file holds.
    #[serde(skip_serializing_if = "Value::is_null")]
    system: Value,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    forbid: Vec<String>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    allow: Vec<String>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    lemmas: Vec<SavedLemma>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    signs: Vec<DeclaredSign>,
    /// The text that it was read from. If this is there, the proof is read from it again.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub written: Vec<String>,
}

/// Room for those of several theories, which a proof has had in turn.
const MOST_SIGNS: usize = 1_000;

pub const FIELDS: [&str; 6] = ["system", "forbid", "allow", "lemmas", "signs", "written"];

#[derive(Serialize, Deserialize)]
#[serde(expecting = "a lemma")]
struct SavedLemma {
    name: String,
    /// Each is inserted below the one before it.
    rows: Vec<SavedChange>,
}

impl SavedDeclared {
    /// `None` if version 1 holds the document.
    pub fn of(document: &Document) -> Option<Self> {
        let (system, book) = (document.declared_system(), document.textbook().map(Arc::as_ref));
        let lemma = |lemma: Arc<Lemma>| {
            let rows = lemma.proof.rows.iter().enumerate().map(|(at, row)| Change::Insert { at, row: row.clone() });
            SavedLemma { name: lemma.name.clone(), rows: rows.map(|change| save_change(&change, book)).collect() }
        };
        let used = document.used_lemmas();
        let (signs, lemmas): (_, Vec<SavedLemma>) = (signs_of(document, &used), used.into_iter().map(lemma).collect());
        let steps = document.history.steps();
        let is_as_written = steps.len() <= 2 && steps.iter().all(|step| step.caption.is_none());
        let written =
            document.written.as_ref().filter(|it| is_as_written && it.checked.rows == *document.history.proof());
        let [allow, forbid] = system.map(|book| book.changes()).unwrap_or_default();
        let own = |book: &Arc<Book>| book.source.as_ref().and_then(|source| serde_json::from_str(source).ok());
        let has_steps = || {
            steps
                .iter()
                .flat_map(|step| &step.edit)
                .filter_map(Change::row)
                .any(|row| ndp_systems::book::rows::rule(row).is_some())
        };
        (system.is_some() || !lemmas.is_empty() || !signs.is_empty() || has_steps()).then(|| Self {
            system: system.map_or(Value::Null, |book| own(book).unwrap_or_else(|| book.id.clone().into())),
            allow,
            forbid,
            lemmas,
            signs,
            written: written.map(|it| it.text.lines().map(str::to_owned).collect()).unwrap_or_default(),
        })
    }

    pub fn load(&self) -> Result<(Option<Arc<Declared>>, Notation), Problem> {
        let mut system = match &self.system {
            Value::Null => None,
            Value::String(id) => NamedSystem::preset(id)?.declared,
            whole => NamedSystem::read(whole.to_string().as_bytes())?.declared,
        };
        for (name, is_on) in self.forbid.iter().map(|it| (it, false)).chain(self.allow.iter().map(|it| (it, true))) {
            let book =
                system.as_mut().ok_or_else(|| Problem::new("This file is damaged: it switches rules of no system."))?;
            Arc::make_mut(book).switch(name, is_on).map_err(|why| Problem::new(said(&why)))?;
        }
        if self.lemmas.len() > MOST_LEMMAS {
            return Err(Problem::new(format!("This proof has more than the limit of {MOST_LEMMAS} lemmas.")));
        }
        let signs = self
            .signs
            .iter()
            .map(|sign| declared_signs(&[], std::slice::from_ref(sign)))
            .collect::<Result<Vec<_>, _>>();
        let signs = signs
            .map_err(|why| Problem::new(format!("This file is damaged in one of its signs. {}", said(&why))))?
            .concat();
        if signs.len() > MOST_SIGNS {
            return Err(Problem::new(format!("This proof has more than the limit of {MOST_SIGNS} signs.")));
        }
        let (notation, mut room) =
            (Notation { book: system.clone().filter(|book| book.is_textbook()), signs }, SYMBOLS_IN_ALL);
        let lemmas = self.lemmas.iter().map(|lemma| lemma.load(&notation, &mut room)).collect::<Result<Vec<_>, _>>()?;
        Ok((Declared::new(system, lemmas), notation))
    }
}

/// Those that any row has, on any branch.
fn signs_of(document: &Document, lemmas: &[Arc<Lemma>]) -> Vec<DeclaredSign> {
    let mut signs: Vec<Name> = Vec::new();
    let mut note =
        |name: &Name, _| signs.extend((name.symbol().is_some() && !signs.contains(name)).then(|| name.clone()));
    let own = document.history.steps().iter().flat_map(|step| &step.edit).filter_map(Change::row);
    for row in own.chain(lemmas.iter().flat_map(|lemma| &lemma.proof.rows)) {
        match &row.content {
            Content::Formula(formula) => formula.for_each_name(&mut note),
            Content::Term(term) => term.for_each_name(&mut note),
            Content::Unreadable(_) => {}
        }
    }
    signs.iter().filter_map(Name::symbol).map(DeclaredSign::of).collect()
}

impl SavedLemma {
    fn load(&self, notation: &Notation, room: &mut usize) -> Result<Arc<Lemma>, Problem> {
        let damaged = |cause: &str| Problem::new(format!("This file is damaged in one of its lemmas. {cause}"));
        if self.rows.len() > MAX_ROWS {
            return Err(too_many_lines());
        }
        let mut proof = Proof::default();
        for saved in &self.rows {
            let change = load_change(saved, notation).map_err(|cause| damaged(&cause))?;
            *room = room.checked_sub(change.symbols()).ok_or_else(|| Problem::new(TOO_MANY_SYMBOLS))?;
            let row = change.row().filter(|row| row.id.0 <= u32::MAX / 2);
            proof.rows.push(row.cloned().ok_or_else(|| damaged("It has something other than a row."))?);
        }
        let lemma = Lemma { name: self.name.clone(), proof };
        if lemma.proof.rows.is_empty() { Err(damaged("It has no lines.")) } else { Ok(Arc::new(lemma)) }
    }
}
