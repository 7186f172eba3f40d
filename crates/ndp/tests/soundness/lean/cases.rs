//! Exports for `npm run check:lean`, each with its rows as a file stores them. The script states each theorem from those.

use std::collections::HashSet;

use fastrand::Rng;
use ndp::Document;
use ndp_books::NoProof;
use ndp_class::course::Course;
use ndp_class::set::Kind;
use ndp_coach::Budget;
use ndp_kernel::{Content, Proof, Row, RuleSet, Status, System, check};
use ndp_logic::{Statement, stored};
use ndp_planner::History;
use ndp_systems::book::book;
use serde_json::{Value, json};

use super::{deep, exported, in_theories, long, with_awkward_names, with_lemma, wrong_in_a_textbook};
use crate::mutation::{Forger, MUTATIONS, names_for};
use crate::sequents::{self, pick};
use crate::student::Run;
use crate::{ATTEMPTS, WANDERINGS, cases, rng};

const TEXTBOOKS: [&str; 5] = ["calgary", "huth-ryan", "lemmon", "hurley", "lpl"];

fn case(group: &str, document: &Document) -> Value {
    let (own, text) = (document.history.proof(), document.to_plain_text());
    let judgement = document.judge(own);
    let primitive = document.textbook().and_then(|_| document.primitive(None).ok());
    let proof = primitive.as_ref().map(|it| it.history.proof()).or(judgement.unfolded.as_ref()).unwrap_or(own);
    let cited = proof.cited();
    let row = |row: &Row| {
        let instances =
            row.inference().iter().flat_map(|it| &it.instances).map(stored::write_instance).collect::<Vec<_>>();
        json!({
            "label": row.label.as_ref().map(ToString::to_string),
            "formula": row.formula().map(stored::write_formula),
            "term": if let Content::Term(term) = &row.content { Some(stored::write_term(term)) } else { None },
            "instances": instances,
            "rule": row.inference().map(|it| it.rule.name()),
            "isAxiom": row.axiom_name().is_some(),
            "isOfQ": row.is_axiom_of_q(),
            "isCited": cited.contains(&row.id),
        })
    };
    let line = |it: &Statement| json!({"label": it.label.as_ref().map(ToString::to_string), "formula": stored::write_formula(&it.formula)});
    let sequent = own.sequent().unwrap();
    json!({
        "group": group,
        "text": text,
        "lean": exported(document).unwrap_or_else(|problem| panic!("{problem}\n{text}")),
        "isComplete": judgement.status == Status::Complete,
        "preset": System::with_rules(document.history.palette()).map(System::name),
        "used": check(proof, RuleSet::EVERYTHING).used.iter().map(|rule| rule.name()).collect::<Vec<_>>(),
        "premises": sequent.premises.iter().map(line).collect::<Vec<_>>(),
        "conclusion": line(&sequent.conclusion),
        "rows": proof.rows.iter().map(|it| row(it)).collect::<Vec<_>>(),
    })
}

/// Each exercise that has a proof, and that is in the textbook if there is one.
fn course(textbook: Option<&str>) -> Vec<Document> {
    let course = Course::of(textbook.map(|id| book(id).unwrap()));
    let exercises = course.units.iter().flat_map(|unit| unit.set.exercises());
    let wanted = exercises.filter(|it| it.kind().takes_proof() && it.system().book().is_some() == textbook.is_some());
    let solved = wanted.filter_map(|exercise| match exercise.start().finished(&Budget::of_steps(200_000_000)) {
        Ok((document, _)) => Some(document),
        Err(NoProof::Refuted) if exercise.kind() == Kind::Decide => None,
        Err(_) => panic!("the coach has no proof of {}", exercise.sequent()),
    });
    solved.collect()
}

/// Finished proofs, no two alike: those of the other tests, then random moves that the coach brings to an end.
fn random(count: usize) -> Vec<Document> {
    let (mut rng, listed, mut seen) = (rng(20), sequents::listed(), HashSet::new());
    let valid: Vec<_> = listed.into_iter().filter(|it| it.valid == Some(true)).collect();
    let more = std::iter::repeat_with(|| {
        let exercise = if rng.u8(..4) == 0 { pick(&mut rng, &valid) } else { sequents::random(&mut rng) };
        let mut run = Run::new(&exercise, rng.fork());
        run.wander(rng.usize(..5));
        run.strive(rng.usize(1..5));
        let document = Document::of(run.history.clone());
        if run.is_finished() { Some(document) } else { Some(document.finished(&Budget::of_steps(20_000)).ok()?.0) }
    });
    let first = ATTEMPTS.iter().filter(|run| run.is_finished()).map(|run| Document::of(run.history.clone()));
    first.chain(more.flatten()).filter(|document| seen.insert(document.to_plain_text())).take(count).collect()
}

/// A proof that has been tampered with. It may be wrong, or right in a way that no move gives.
fn mutant(document: &Document, rng: &mut Rng) -> Option<(Document, bool)> {
    let (original, (_, mutate)) = (document.history.proof(), pick(rng, MUTATIONS));
    let names = names_for(original);
    let mut forger = Forger::new(original, &names, rng);
    mutate(&mut forger)?;
    let proof: Proof = Some(forger.proof).filter(|it| it != original && it.sequent().is_some())?;
    let is_right = check(&proof, RuleSet::EVERYTHING).status == Status::Complete;
    Some((Document::of(History::start(&proof, document.history.palette())), is_right))
}

fn half_done(document: &Document) -> Document {
    let mut document = document.clone();
    document.go_to_step((document.history.branch().len() - 1) / 2).unwrap();
    document
}

#[test]
#[ignore = "`npm run check:lean` runs it"]
fn write() {
    let (mut rng, random) = (rng(21), random(cases(1_000)));
    let in_books: Vec<Document> = TEXTBOOKS.into_iter().flat_map(|id| course(Some(id))).collect();
    let mut mutants = |wanted: bool| {
        let all = std::iter::repeat_with(|| mutant(&random[rng.usize(..random.len())], &mut rng)).flatten();
        all.filter(|(_, is_right)| *is_right == wanted).map(|(document, _)| document).take(cases(150)).collect()
    };
    let (right, mut wrong): (Vec<_>, Vec<_>) = (mutants(true), mutants(false));
    wrong.push(wrong_in_a_textbook());
    let open = WANDERINGS.iter().filter(|run| !run.is_finished()).map(|run| Document::of(run.history.clone()));
    let open = open.take(cases(200)).chain(in_books.iter().step_by(8).chain(&in_theories()).map(half_done)).collect();
    let groups: [(&str, Vec<Document>); 8] = [
        ("course", course(None)),
        ("textbooks", in_books),
        ("theories", in_theories()),
        ("special", vec![with_awkward_names(), with_lemma(), long(500), deep(100)]),
        ("random", random),
        ("altered", right),
        ("open", open),
        ("wrong", wrong),
    ];
    let all: Vec<Value> = groups.iter().flat_map(|(group, all)| all.iter().map(|it| case(group, it))).collect();
    let rules: Vec<_> = RuleSet::EVERYTHING.iter().map(|rule| rule.name()).collect();
    let presets: Vec<_> = System::ALL.iter().map(|system| system.name()).collect();
    let file = std::env::var("NDP_LEAN_CASES").expect("NDP_LEAN_CASES names the file to write");
    std::fs::write(file, json!({"rules": rules, "presets": presets, "cases": all}).to_string()).unwrap();
}
