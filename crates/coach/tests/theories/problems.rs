//! The problems in theories, which the tests and the benchmark share.

use ndp_coach::Budget;
use ndp_coach::hints::{Hint, next_hint};
use ndp_planner::History;
use ndp_systems::theory::{Theory, own_theory, theory};

const LECTURERS: [&str; 3] =
    [include_str!("parity.nds"), include_str!("differences.nds"), include_str!("lattices.nds")];

pub struct Problem {
    pub id: String,
    pub system: String,
    pub sequent: String,
    pub is_valid: bool,
}

fn read(table: &str) -> Vec<Problem> {
    let problem = |line: &str| {
        let [id, system, sequent, status, ..] = line.split('\t').collect::<Vec<_>>()[..] else { panic!("{line}") };
        Problem { id: id.into(), system: system.into(), sequent: sequent.into(), is_valid: status == "valid" }
    };
    table.lines().skip(1).map(problem).collect()
}

pub fn own() -> Vec<Problem> {
    read(include_str!("problems.tsv"))
}

/// None if NDP_CORPUS is not set.
pub fn of_corpus() -> Vec<Problem> {
    let Ok(folder) = std::env::var("NDP_CORPUS") else {
        eprintln!("The corpus is skipped: NDP_CORPUS is not set.");
        return Vec::new();
    };
    read(&std::fs::read_to_string(format!("{folder}/mathematics/problems.tsv")).unwrap())
}

pub fn declared(source: &str) -> Theory {
    own_theory(&serde_json::from_str(source).unwrap(), source).unwrap()
}

pub fn start_in(theory: &Theory, sequent: &str) -> History {
    let read = theory.reader().sequent(sequent).unwrap_or_else(|error| panic!("{sequent}: {error:?}"));
    ndp_planner::start(&read.value, theory.rules, &theory.axioms).unwrap()
}

pub fn start(system: &str, sequent: &str) -> History {
    match theory(system) {
        Some(theory) => start_in(theory, sequent),
        None => start_in(&LECTURERS.map(declared).into_iter().find(|it| it.name == system).unwrap(), sequent),
    }
}

/// Makes the move of each hint that `ask` gets, until no goal is left.
pub fn follow(mut history: History, mut ask: impl FnMut(&dyn Fn(&Budget<'_>))) -> Result<History, String> {
    const MOST_HINTS: usize = 600;
    for _ in 0..MOST_HINTS {
        let hint = std::cell::Cell::new(None);
        ask(&|budget| hint.set(next_hint(&history, budget)));
        match hint.take() {
            None => return Ok(history),
            Some(Hint::Provable(way)) if way.detour.is_none() => {
                ndp_planner::make(&mut history, &way.chosen, Default::default()).map_err(|stop| format!("{stop:?}"))?;
            }
            Some(other) => return Err(format!("after {} steps: {:?}", history.steps().len(), other.text(3))),
        }
    }
    Err("the hints go round in a circle".to_owned())
}
