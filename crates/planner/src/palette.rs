//! Starting a proof, and changing its rules and axioms. Each change is a step, and leaves the lines made so far right.

use std::sync::Arc;

use ndp_kernel::{Content, MAX_ROWS, Proof, Reason, Row, RowId, Rule, RuleSet, check, phrase, q_axiom, q_axioms};
use ndp_logic::limits::SYMBOLS_IN_ALL;
use ndp_logic::{Formula, Sequent, Sort};
use rustc_hash::FxHashSet;

use crate::{Deed, History, LONGEST_AXIOM_NAME, Refusal, Step, difference, limits, names_in, unused_name};

type Axioms = [(String, Formula)];

/// The premises, numbered from 1, and the conclusion as the only goal.
pub fn start(sequent: &Sequent, palette: RuleSet, axioms: &Axioms) -> Result<History, Refusal> {
    let rows = sequent.statements().zip(1..).map(|(statement, number)| {
        let reason = if number as usize <= sequent.premises.len() { Reason::Premise } else { Reason::Goal };
        let (label, content) = (statement.label.clone(), Content::Formula(statement.formula.clone()));
        Arc::new(Row { id: RowId(number), number: Some(number), depth: 0, label, content, reason })
    });
    let bare = Proof { rows: rows.collect() };
    let first_id = RowId(bare.rows.len() as u32 + 1);
    let history = History::start(&refitted(&bare, RuleSet::NONE, palette, axioms, first_id)?, palette);
    if history.symbols() > SYMBOLS_IN_ALL { Err(limits::too_many_symbols()) } else { Ok(history) }
}

/// The user's own axioms: all but Q's.
pub fn own_axioms(proof: &Proof) -> Vec<(String, Formula)> {
    let axioms = proof.rows.iter().filter_map(|row| Some((row.axiom_name()?, row.formula()?)));
    axioms.filter(|(name, _)| !is_q_axiom(name)).map(|(name, formula)| (name.to_owned(), formula.clone())).collect()
}

pub(crate) fn is_q_axiom(name: &str) -> bool {
    q_axiom(name).is_some()
}

/// Switches rules on and off. No step is made if that changes nothing.
pub fn set_palette(history: &mut History, palette: RuleSet) -> Result<(), Refusal> {
    set_system(history, palette, &own_axioms(history.proof()))
}

pub fn add_axiom(history: &mut History, name: &str, formula: Formula) -> Result<(), Refusal> {
    if history.proof().rows.iter().any(|row| row.axiom_name() == Some(name)) {
        return Err(Refusal::new(phrase!("There is an axiom called {name} already.", name)));
    }
    let mut axioms = own_axioms(history.proof());
    axioms.push((name.to_owned(), formula));
    set_system(history, history.palette(), &axioms)
}

pub fn remove_axiom(history: &mut History, name: &str) -> Result<(), Refusal> {
    let (proof, mut axioms) = (history.proof(), own_axioms(history.proof()));
    let row = proof.rows.iter().find(|row| row.axiom_name() == Some(name) && !is_q_axiom(name));
    let row = row.ok_or_else(|| Refusal::new(phrase!("None of your axioms is called {name}.", name)))?;
    if let Some(line) = proof.rows.iter().find(|line| line.cited().any(|id| id == row.id)).map(|line| line.id) {
        return Err(Refusal::new(phrase!("{line} cites {axiom}, so it has to stay.", line, axiom = row.id)));
    }
    axioms.retain(|(own, _)| own != name);
    set_system(history, history.palette(), &axioms)
}

/// Takes over a system's rules and axioms. Axioms that lines cite stay.
pub fn set_system(history: &mut History, palette: RuleSet, axioms: &Axioms) -> Result<(), Refusal> {
    let (before, old_palette) = (history.proof(), history.palette());
    let edit = difference(before, &refitted(before, old_palette, palette, axioms, history.unused_row_id())?);
    if edit.is_empty() && palette == old_palette {
        return Ok(());
    }
    let switches = [("allow", palette.without(old_palette)), ("forbid", old_palette.without(palette))];
    let switches =
        switches.into_iter().flat_map(|(verb, rules)| rules.iter().map(move |rule| format!("{verb} {}", rule.name())));
    let old_axioms: FxHashSet<_> = own_axioms(before).into_iter().collect();
    let added = axioms
        .iter()
        .filter(|axiom| !old_axioms.contains(axiom))
        .map(|(name, formula)| format!("axiom {name}: {formula}"));
    let moves = switches.chain(added).collect();
    history.push_within_limits(Step { moves, ..Step::new(Deed::Palette, edit, palette) })
}

/// The proof with the axioms and labels that a palette calls for.
fn refitted(proof: &Proof, old: RuleSet, palette: RuleSet, axioms: &Axioms, first_id: RowId) -> Result<Proof, Refusal> {
    let has_q = palette.contains(Rule::QAxioms);
    let (mut heads, lines): (Vec<_>, Vec<_>) = proof.rows.iter().cloned().partition(|row| row.axiom_name().is_some());
    let wanted: FxHashSet<_> = axioms.iter().map(|(name, formula)| (name.as_str(), formula)).collect();
    let cited = proof.cited();
    let stays = |row: &Row| {
        let is_wanted = row.axiom_name().zip(row.formula()).is_some_and(|axiom| wanted.contains(&axiom));
        is_wanted || has_q && row.axiom_name().is_some_and(is_q_axiom) || cited.contains(&row.id)
    };
    heads.retain(|row| stays(row));
    let staying = proof.rows.iter().filter(|row| stays(row));
    let mut present: FxHashSet<_> = staying.filter_map(|row| row.axiom_name().zip(row.formula())).collect();
    let q = q_axioms().iter().filter(|_| has_q && !old.contains(Rule::QAxioms)).map(|(name, formula)| (*name, formula));
    let mut ids = (first_id.0..).map(RowId);
    for (name, formula) in q.chain(axioms.iter().map(|(name, formula)| (name.as_str(), formula))) {
        if present.insert((name, formula)) {
            check_name(name, formula)?;
            let (content, reason) = (Content::Formula(formula.clone()), Reason::Axiom(name.to_owned()));
            heads.extend(
                ids.next().map(|id| Arc::new(Row { id, number: None, depth: 0, label: None, content, reason })),
            );
        }
    }
    heads.sort_by_key(|row| {
        row.axiom_name().filter(|name| is_q_axiom(name)).map_or((1, String::new()), |q| (0, q.to_owned()))
    });
    let mut after = Proof { rows: [heads, lines].concat() };
    if palette.language().modal {
        label_every_line(&mut after);
    } else if old.language().modal {
        drop_idle_labels(&mut after);
    }
    if after.rows.len() > MAX_ROWS {
        return Err(Refusal::new(phrase!("This would pass a limit: a proof can have at most 20,000 lines.")));
    }
    keeps_lines_right(proof, &after, first_id)?;
    Ok(after)
}

fn check_name(name: &str, formula: &Formula) -> Result<(), Refusal> {
    let is_real = q_axioms().iter().any(|(known, real)| *known == name && real == formula);
    let problem = if is_q_axiom(name) && !is_real {
        format!("{name} is the name of one of Q's axioms.")
    } else if name.is_empty() {
        "An axiom needs a name.".to_owned()
    } else if name.chars().count() > LONGEST_AXIOM_NAME {
        format!("An axiom's name has a limit of {LONGEST_AXIOM_NAME} characters.")
    } else if name.starts_with(|first: char| first.is_ascii_digit()) {
        "An axiom's name cannot start with a digit: it would look like a line's number.".to_owned()
    } else if name.contains([',', ':']) || name.contains(char::is_control) {
        "An axiom's name cannot hold a comma or a colon.".to_owned()
    } else {
        return Ok(());
    };
    Err(Refusal::new(phrase!("{problem}", problem)).hint(phrase!("Give it a short name of its own, such as Sym.")))
}

/// Lines with no label are all about one world, which now gets a name.
fn label_every_line(proof: &mut Proof) {
    let names = names_in(proof);
    let world = unused_name(Sort::World, |name| names.contains(name));
    for row in proof.rows.iter_mut().filter(|row| row.label.is_none() && row.axiom_name().is_none()) {
        Arc::make_mut(row).label = Some(world.clone());
    }
}

/// With no modal rule or formula, a label that every line has says nothing.
fn drop_idle_labels(proof: &mut Proof) {
    let Some(world) = proof.rows.last().and_then(|row| row.label.clone()) else { return };
    let is_idle = |row: &Arc<Row>| {
        (row.axiom_name().is_some() || row.label.as_ref() == Some(&world))
            && row.formula().is_none_or(|formula| !formula.language().modal && !formula.mentions(&world))
    };
    if proof.rows.iter().all(is_idle) {
        proof.rows.iter_mut().filter(|row| row.label.is_some()).for_each(|row| Arc::make_mut(row).label = None);
    }
}

/// A new axiom must not mention a name that some line has relied on being arbitrary.
fn keeps_lines_right(before: &Proof, after: &Proof, first_new: RowId) -> Result<(), Refusal> {
    let known: FxHashSet<_> = check(before, RuleSet::EVERYTHING).flaws.iter().map(|flaw| flaw.row).collect();
    let Some(flaw) = check(after, RuleSet::EVERYTHING).flaws.into_iter().find(|flaw| !known.contains(&flaw.row)) else {
        return Ok(());
    };
    // The new rows are in no proof yet, so the message has to spell their names out.
    let parts = flaw.message.0.into_iter().map(|part| match part {
        ndp_kernel::Part::Line(id) if id >= first_new => "the new axiom".into(),
        other => other,
    });
    let cause = ndp_kernel::Phrase(parts.collect());
    Err(Refusal::new(if flaw.row >= first_new {
        cause
    } else {
        phrase!("That would make {line} wrong: {cause}", line = flaw.row, cause)
    }))
}
