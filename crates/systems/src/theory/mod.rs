//! Theories: signs and words, with the definitions and axioms that give them their meaning.
//!
//! A proof in a theory is an ordinary one. Its definitions and axioms are axiom rows, and its names carry their own
//! notation, so the kernel knows nothing of any of this.

mod declaration;
mod definitions;
mod law;
mod sign;

use std::sync::{Arc, OnceLock};

pub use declaration::{Declaration, DeclaredLaw};
pub use definitions::definitions_among;
pub use law::Law;
use ndp_kernel::{Phrase, Row, RuleSet, System, phrase};
use ndp_logic::{Formula, Name, Reader};
pub use sign::{DeclaredSign, Negation, SignForm, SignKind, declared_signs};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Theory {
    /// What `--system` calls it. For a lecturer's own, its name.
    pub id: String,
    pub name: String,
    pub rules: RuleSet,
    pub signs: Vec<Name>,
    /// Each definition stands before all that mention its sign.
    pub axioms: Vec<(String, Formula)>,
    /// What English calls some of them: "transitivity".
    reasons: Vec<(Formula, String)>,
    /// What its theorems are about: "a group".
    pub setting: String,
    /// A sequent to try.
    pub example: String,
    /// The letters most wanted on a keypad.
    pub letters: String,
    /// The text of its file, if it is a lecturer's own.
    pub source: Option<String>,
}

macro_rules! files {
    ($($id:literal),*) => { [$(($id, include_str!(concat!("../../theories/", $id, ".nds")))),*] };
}

const FILES: [(&str, &str); 4] = files!["sets", "orders", "groups", "arithmetic"];

pub fn theories() -> &'static [Arc<Theory>] {
    static THEORIES: OnceLock<Vec<Arc<Theory>>> = OnceLock::new();
    let build = |(id, text): (&str, &str)| {
        let declaration: Declaration = serde_json::from_str(text).expect("a built-in theory can be read");
        let base = preset(&declaration.extends).expect("a built-in theory extends a preset");
        Arc::new(Theory { id: id.to_owned(), ..declaration.build(base).expect("a built-in theory can be built") })
    };
    THEORIES.get_or_init(|| FILES.map(build).into())
}

/// The built-in theory with this id, in either letter case.
pub fn theory(id: &str) -> Option<&'static Arc<Theory>> {
    FILES.iter().position(|(own, _)| own.eq_ignore_ascii_case(id.trim())).map(|place| &theories()[place])
}

fn preset(name: &str) -> Option<Theory> {
    let is_first_order = |rules: &RuleSet| !rules.language().modal && !rules.language().second_order;
    Some(Theory { rules: System::named(name).map(System::rules).filter(is_first_order)?, ..Theory::default() })
}

/// A lecturer's theory, whose file has the text `source`.
pub fn own_theory(declaration: &Declaration, source: &str) -> Result<Theory, Phrase> {
    let base = preset(&declaration.extends).or_else(|| theory(&declaration.extends).map(|it| Theory::clone(it)));
    let base = base.ok_or_else(|| {
        let ids = FILES.map(|(id, _)| id).join(", ");
        phrase!("A system with signs or definitions has to extend one of NJ, NK, NK+, Q, PA, {ids}.", ids)
    })?;
    let built = declaration.build(base)?;
    Ok(Theory { id: built.name.clone(), source: Some(source.to_owned()), ..built })
}

impl Theory {
    pub fn reader(&self) -> Reader {
        Reader::new(self.rules.language()).with_signs(&self.signs)
    }
}

/// What English calls an axiom of a built-in theory.
pub fn reason_for(axiom: &Formula) -> Option<&'static str> {
    let mut reasons = theories().iter().flat_map(|theory| &theory.reasons);
    reasons.find(|(own, _)| own == axiom).map(|(_, reason)| reason.as_str())
}

/// The built-in theory that has just these axioms.
pub fn theory_of<'a>(axioms: impl Iterator<Item = &'a Formula> + Clone) -> Option<&'static Theory> {
    theories().iter().map(Arc::as_ref).find(|theory| theory.axioms.iter().map(|(_, own)| own).eq(axioms.clone()))
}

/// Whether a row is an axiom that comes with its system, so that only a proof which cites it need show it.
pub fn is_standing_axiom(row: &Row) -> bool {
    row.axiom_name().is_some() && (row.is_axiom_of_q() || row.formula().is_some_and(Formula::has_symbols))
}

/// Whether these rows are of a proof in a theory.
pub fn is_in_theory<'a>(rows: impl IntoIterator<Item = &'a Arc<Row>>) -> bool {
    let mut given = rows.into_iter().take_while(|row| row.axiom_name().is_some());
    given.any(|row| row.formula().is_some_and(Formula::has_symbols))
}
