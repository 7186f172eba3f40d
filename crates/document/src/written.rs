//! A proof written as text, as a document.

use std::sync::Arc;

use ndp_books::with_declared_steps;
use ndp_kernel::{Content, Proof, Reason, Row, Rule, RuleSet, Status, System, check};
use ndp_logic::Language;
use ndp_planner::History;
use ndp_systems::theory::{Theory, theories};
use ndp_written::{Review, Unreadable, WrittenError};

use crate::declared::Declared;
use crate::in_book::accepting_books;
use crate::look_alikes::AxiomNames;
use crate::report::Judged;
use crate::{Document, NamedSystem, Origin, Problem};

pub fn read(text: &str, system: Option<&NamedSystem>) -> Result<Document, Problem> {
    let declared = Declared::new(system.and_then(|system| system.declared.clone()), []);
    if let Some(declared) = declared.clone().filter(|declared| declared.book.is_textbook()) {
        return Document::of_text(text, declared, Origin::Written);
    }
    let books = || system.is_none().then(|| accepting_books(text).or_else(|| reading_theories(text))).flatten();
    let Review { mut proof, warnings, unmet_goal } =
        ndp_written::review(text, system.map_or(None.into(), NamedSystem::setting))
            .map_err(|it| Problem { line_errors: line_errors(&it, system), ..problem(&it.error) })
            .map_err(|problem| books().into_iter().fold(problem, Problem::with_hint))?;
    let mut names = AxiomNames::default();
    for row in proof.rows.iter_mut().filter(|row| row.axiom_name().is_some()) {
        let name = names.distinct(row.axiom_name().unwrap_or_default());
        Arc::make_mut(row).reason = Reason::Axiom(name);
    }
    let proof = declared.iter().fold(proof, |proof, declared| with_declared_steps(&proof, &declared.book));
    let palette = system.map_or_else(|| fitting_palette(&proof), |system| system.rules);
    let accepting_books = (check(&proof, RuleSet::EVERYTHING).status != Status::Complete).then(books).flatten();
    Ok(Document {
        origin: Origin::Written,
        warnings,
        unmet_goal,
        accepting_books,
        declared,
        ..Document::whole(&proof, palette)
    })
}

/// If the text has the signs of a built-in theory: a sentence that names it.
fn reading_theories(text: &str) -> Option<String> {
    const MOST_BYTES: usize = 32 << 10;
    let reads = |theory: &&Arc<Theory>| {
        let read = ndp_written::read_in(text, NamedSystem::of_theory(Arc::clone(theory)).setting());
        let is_own = |row: &Arc<Row>| row.axiom_name().is_none() && row.formula().is_some_and(|it| it.has_symbols());
        read.is_ok_and(|(proof, _)| proof.rows.iter().any(is_own))
    };
    let is_unreadable = text.len() <= MOST_BYTES && ndp_written::read(text, None).is_err();
    let theory = theories().iter().take_while(|_| is_unreadable).find(reads)?;
    Some(format!("This proof has the signs of a theory: {} (--system {}).", theory.name, theory.id))
}

fn problem(error: &WrittenError) -> Problem {
    Problem { hints: error.hints.clone(), ..Problem::new(error.to_string()).at(error.span.clone()) }
}

/// What is wrong with each line, or nothing if the first error says it all.
fn line_errors(unreadable: &Unreadable, system: Option<&NamedSystem>) -> Vec<(Option<u32>, String)> {
    let Unreadable { proof, later_errors, unjudged, .. } = unreadable;
    let declared = Declared::new(system.and_then(|system| system.declared.clone()), []);
    let proof = &declared.iter().fold(proof.clone(), |proof, declared| with_declared_steps(&proof, &declared.book));
    let judge = Document { declared, ..Document::of(History::start(&Proof::default(), RuleSet::NONE)) };
    let (mut flaws, mut errors, mut number, mut is_news) =
        (Judged::of(&judge, proof, system).errors, Vec::new(), None, false);
    for row in &proof.rows {
        // The rows of a box go by the number of its top.
        number = row.number.or(number.filter(|_| row.axiom_name().is_none()));
        let later = later_errors.iter().find(|(id, _)| *id == Some(row.id));
        let explained =
            later.map(|(_, error)| Problem { message: error.message.clone(), ..problem(error) }.to_string());
        if let Some(message) = explained.or_else(|| flaws.remove(&row.id)).filter(|_| !unjudged.contains(&row.id)) {
            is_news |= later.is_some() || !matches!(row.content, Content::Unreadable(_));
            errors.push((number, message));
        }
    }
    errors.retain(|_| is_news);
    let rowless = later_errors.iter().filter(|(row, _)| row.is_none());
    errors.extend(rowless.map(|(_, error)| (None, problem(error).to_string())));
    errors
}

/// The first preset from NK on that has the proof's rules and operators, or else NK and whatever it uses.
fn fitting_palette(proof: &Proof) -> RuleSet {
    let needed = System::Nk.rules() | check(proof, RuleSet::EVERYTHING).used.without(Rule::OwnAxioms);
    let formulas = proof.rows.iter().filter_map(|row| row.formula());
    let labelled = Language { modal: proof.rows.iter().any(|row| row.label.is_some()), ..Language::FIRST_ORDER };
    let language = formulas.fold(labelled, |language, formula| language.with(formula.language()));
    let fits = |rules: &RuleSet| rules.includes(needed) && rules.language().with(language) == rules.language();
    System::ALL.iter().map(|system| system.rules()).find(fits).unwrap_or(needed)
}
