//! A proof comes back the same from its recorded moves, its history, its file and its text.

use fastrand::Rng;
use ndp::api::{Reply, Request};
use ndp::{Document, Mode, NamedSystem, Session, Settings};
use ndp_kernel::{RuleSet, check};
use ndp_logic::{Language, Style, Symbols};
use ndp_planner::own_axioms;
use ndp_render::Look;

use crate::student::Run;
use crate::{ATTEMPTS, WANDERINGS, assert_none, rng, shown};

fn sample() -> impl Iterator<Item = &'static Run> {
    WANDERINGS.iter().chain(ATTEMPTS.iter().filter(|run| run.is_finished()))
}

fn after(document: Document, request: Request) -> Result<Document, String> {
    let mut session = Session::default();
    session.open(document, Mode::Editable);
    match session.handle(request) {
        Reply::Screen { .. } => Ok(session.document().unwrap().clone()),
        other => Err(format!("{other:?}")),
    }
}

/// Makes the moves that a step recorded.
fn replay(run: &Run, step: usize, mut document: Document) -> Result<Document, String> {
    let made = &run.history.steps()[step];
    // No move takes an axiom away.
    let kept = own_axioms(&run.proofs[step]);
    for (name, _) in own_axioms(&run.proofs[made.parent.unwrap()]).into_iter().filter(|axiom| !kept.contains(axiom)) {
        document = after(document, Request::RemoveAxiom { name })?;
    }
    made.moves.iter().try_for_each(|text| document.apply(text).map_err(|problem| format!("“{text}”: {problem}")))?;
    same(&document.to_plain_text(), &shown(&run.proofs[step]), "the replay").map(|()| document)
}

fn same(found: &str, wanted: &str, what: &str) -> Result<(), String> {
    if found == wanted { Ok(()) } else { Err(format!("{what} gives\n{found}and not\n{wanted}")) }
}

fn reopened(document: &Document) -> Result<Document, String> {
    let file = document.to_file();
    let reopened = Document::read(file.as_bytes()).map_err(|problem| format!("reopening: {problem}"))?;
    same(&reopened.to_file(), &file, "saving again")?;
    same(&format!("{:?}", reopened.show(None)), &format!("{:?}", document.show(None)), "reopening")?;
    Ok(reopened)
}

/// Makes each step of a run again, on every branch, with a save in between and at the end.
fn relive(run: &Run, rng: &mut Rng) -> Result<(), String> {
    let system = NamedSystem::from(run.exercise.system);
    let mut document = Document::start(&run.exercise.sequent, &system).map_err(|problem| problem.to_string())?;
    if run.options.reverse {
        let mut settings = Settings::default();
        settings.reverse_introductions = true;
        document = after(document, Request::SetSettings { settings })?;
    }
    // For each step of the run, the document's own: Magic Mode's moves are a step each there.
    let (mut own_steps, saves_at) = (vec![0], rng.usize(..run.proofs.len()));
    for (step, made) in run.history.steps().iter().enumerate().skip(1) {
        let parent = made.parent.unwrap();
        if parent + 1 != step {
            document = after(document, Request::Jump { step: own_steps[parent] })?;
            same(&document.to_plain_text(), &shown(&run.proofs[parent]), "a jump")?;
        }
        if step == saves_at {
            document = reopened(&document)?;
        }
        document = replay(run, step, document).map_err(|why| format!("{why}\nin {}", run.account(step)))?;
        let report = document.show(None);
        own_steps.push(report.steps + report.abandoned);
    }
    let mut document = reopened(&document)?;
    let mut ahead = Vec::new();
    loop {
        ahead.push(document.to_plain_text());
        if document.apply("undo").is_err() {
            break;
        }
    }
    same(&ahead.pop().unwrap(), &shown(&run.proofs[0]), "undoing everything")?;
    document = reopened(&document)?;
    while let Some(wanted) = ahead.pop() {
        document.apply("redo").map_err(|problem| problem.to_string())?;
        same(&document.to_plain_text(), &wanted, "redo")?;
    }
    Ok(())
}

#[test]
fn replay_undo_redo_jump_and_reopening_give_back_the_same_proof() {
    let mut rng = rng(3);
    assert_none(sample().step_by(3).filter_map(|run| relive(run, &mut rng).err()));
}

#[test]
fn the_text_export_reads_back_to_the_same_verdict() {
    let mut rng = rng(4);
    assert_none(sample().filter_map(|run| {
        let symbols = if rng.bool() { Symbols::Auckland } else { Symbols::Arrows };
        let [outer_brackets, side_by_side, not_equal, numerals, top_to_bottom] = [(); 5].map(|()| rng.bool());
        let style = Style { symbols, outer_brackets, side_by_side, not_equal, numerals, bare_sums: !outer_brackets };
        let look = Look { style, top_to_bottom };
        let (proof, text) = (run.history.proof(), ndp_render::text(run.history.proof(), look));
        // Only the language can say that the i of □i is a nominal, or what the p of ∀p q ranges over.
        let languages = proof.rows.iter().filter_map(|row| Some(row.formula()?.language()));
        let language = Some(languages.fold(Language::FIRST_ORDER, Language::with));
        let language = language.filter(|language| language.hybrid || language.second_order);
        let read = match ndp_written::read(&text, language) {
            Ok(read) => read,
            Err(error) => return Some(format!("{error}:\n{text}")),
        };
        let [before, after] = [proof, &read].map(|proof| {
            let verdict = check(proof, RuleSet::EVERYTHING);
            (verdict.status, verdict.goals, verdict.used, proof.sequent())
        });
        (before != after).then(|| format!("{before:?} came back as {after:?}:\n{text}"))
    }));
}
