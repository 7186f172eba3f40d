//! A hint in each textbook's system, from the request to its words, at every step of every valid textbook problem.
//!
//! `NDP_CORPUS=FOLDER cargo bench -p ndp --bench hints`

use std::path::Path;
use std::time::{Duration, Instant};

use ndp::api::{ProofStatus, Screen};
use ndp::coaching::{Ask, Coaching};
use ndp::{Document, Mode, NamedSystem, Session};
use ndp_systems::book::books;

const MOST_HINTS: usize = 300;

/// Follows the hints, and gives the time that each took. `None` if they do not finish the proof.
fn follow(start: Document) -> Option<Vec<Duration>> {
    let (mut session, mut times) = (Session::default(), Vec::new());
    session.open(start, Mode::Editable);
    while times.len() < MOST_HINTS {
        if matches!(session.screen(), Screen::Editor(editor) if editor.progress.status == ProofStatus::Complete) {
            return Some(times);
        }
        let began = Instant::now();
        let finding = session.coach(&Ask::Hint { goal: None }).ok()?.run(&|| began.elapsed().as_secs() >= 10);
        times.push(began.elapsed());
        matches!(finding.coaching, Coaching::Hint { .. }).then_some(())?;
        session.take_up(finding).ok()?;
    }
    None
}

fn main() {
    let Some(corpus) = std::env::var_os("NDP_CORPUS") else { return println!("skipped: NDP_CORPUS is not set") };
    let read = |name| std::fs::read_to_string(Path::new(&corpus).join("problems").join(name)).unwrap();
    let text = read("propositional.tsv") + &read("first-order.tsv") + &read("modal.tsv");
    let problems: Vec<Vec<&str>> = text.lines().map(|line| line.split('\t').collect()).collect();
    for book in books() {
        let (system, mut times, mut unfinished) = (NamedSystem::of_book(book.clone()), Vec::new(), Vec::new());
        let is_for_it =
            |it: &&Vec<&str>| it[3] == "valid" && it[2] != "H" && (it[2] == "K") == book.kernel.language().modal;
        for problem in problems.iter().filter(is_for_it) {
            match Document::start(problem[1], &system).map(follow) {
                Ok(Some(own)) => times.extend(own.into_iter().map(|time| (time, problem[0]))),
                Ok(None) => unfinished.push(problem[0]),
                Err(_) => {}
            }
        }
        times.sort();
        let ([median, most], slow) = (
            [times[times.len() / 2], times[times.len() - 1]],
            times.iter().filter(|it| it.0.as_millis() >= 50).count(),
        );
        println!(
            "{}: {} hints, median {:.1?}, slowest {:.1?} ({}), {slow} over 50 ms; not finished: {unfinished:?}",
            book.id,
            times.len(),
            median.0,
            most.0,
            most.1
        );
    }
}
