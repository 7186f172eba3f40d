//! The coach on problems in theories. `docs/coach.md` explains the options.

#[expect(dead_code, reason = "the tests use the rest")]
#[path = "../tests/common/mod.rs"]
mod common;
#[path = "../tests/theories/problems.rs"]
mod problems;

use std::collections::BTreeMap;
use std::process::ExitCode;
use std::time::{Duration, Instant};

use ndp_coach::{Budget, Outcome, finish};
use ndp_planner::History;

const LIMIT: Duration = Duration::from_secs(2);

#[derive(Debug, Default)]
struct Tally {
    problems: usize,
    settled: usize,
    wrong: usize,
    unfinished_by_hints: usize,
    lines: usize,
    slowest: Duration,
    slowest_hint: Duration,
}

fn timed<T>(search: impl FnOnce(&Budget<'_>) -> T) -> (T, Duration) {
    let started = Instant::now();
    (search(&Budget::new(&|| started.elapsed() > LIMIT)), started.elapsed())
}

fn print_moves(history: &History) {
    history.steps().iter().flat_map(|step| &step.moves).for_each(|text| println!("    {text}"));
}

fn main() -> ExitCode {
    let (options, ids): (Vec<String>, Vec<String>) = std::env::args().skip(1).partition(|it| it.starts_with("--"));
    let has = |option: &str| options.iter().any(|it| it == option);
    let mut tallies = BTreeMap::<String, Tally>::new();
    let all = problems::of_corpus().into_iter().chain(problems::own());
    for problem in all.filter(|it| ids.is_empty() || ids.iter().any(|id| it.id.starts_with(id))) {
        let tally = tallies.entry(problem.id.trim_end_matches(|it: char| !it.is_alphabetic()).to_owned()).or_default();
        let start = problems::start(&problem.system, &problem.sequent);
        let (outcome, time) = timed(|budget| finish(&start, budget));
        let (answer, is_wrong) = match &outcome {
            Outcome::Proved(solution) => {
                let (lines, fault) = (common::length(solution.history.proof()), common::fault(&start, solution, true));
                tally.lines += lines;
                let note = fault.as_ref().map(|fault| format!(", but {fault}")).unwrap_or_default();
                (format!("{lines} lines{note}"), !problem.is_valid || fault.is_some())
            }
            Outcome::Refuted(_) => ("refuted".to_owned(), problem.is_valid),
            Outcome::Unknown => ("UNKNOWN".to_owned(), false),
        };
        let is_settled = !matches!(outcome, Outcome::Unknown);
        (tally.problems, tally.wrong) = (tally.problems + 1, tally.wrong + usize::from(is_wrong));
        if is_settled {
            (tally.settled, tally.slowest) = (tally.settled + 1, tally.slowest.max(time));
        }
        if has("--each") || is_wrong || !is_settled {
            println!("{:18} {:5} ms  {answer:10} {}", problem.id, time.as_millis(), problem.sequent);
        }
        let Outcome::Proved(solution) = outcome else { continue };
        if has("--moves") {
            print_moves(&solution.history);
        }
        if has("--hints")
            && let Err(why) = problems::follow(start, |ask| tally.slowest_hint = tally.slowest_hint.max(timed(ask).1))
        {
            println!("{}: {why}", problem.id);
            tally.unfinished_by_hints += 1;
        }
    }
    tallies.iter().for_each(|(set, tally)| println!("{set}: {tally:.0?}"));
    ExitCode::from(u8::from(tallies.values().any(|tally| tally.wrong + tally.unfinished_by_hints > 0)))
}
