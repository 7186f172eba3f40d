//! The coach on the problem sets in the folder that NDP_CORPUS names. `docs/coach.md` explains the options.

#[path = "../tests/common/mod.rs"]
mod common;

use std::process::ExitCode;
use std::time::{Duration, Instant};

use common::{fault, follow_hints, length, start};
use ndp_coach::{Budget, Outcome, finish};
use ndp_kernel::System;
use ndp_planner::History;

const FILES: [&str; 7] = ["propositional", "modal", "first-order", "pelletier", "iltp", "arithmetic", "second-order"];

struct Options {
    /// A set runs if its name contains one of these, or if there are none.
    sets: Vec<String>,
    only: Option<String>,
    limit: Duration,
    each: bool,
    hints: bool,
}

struct Problem {
    set: String,
    id: String,
    sequent: String,
    system: System,
    valid: Option<bool>,
    published: Option<usize>,
}

#[derive(Default)]
struct Tally {
    /// Answered, and in all.
    proved: [usize; 2],
    refuted: [usize; 2],
    wrong: usize,
    circles: usize,
    /// Ours, and the published solutions'.
    compared: [usize; 2],
    lines: usize,
    time: Duration,
    slowest: Duration,
}

fn options() -> Options {
    let mut options =
        Options { sets: Vec::new(), only: None, limit: Duration::from_secs(2), each: false, hints: false };
    let mut arguments = std::env::args().skip(1);
    while let Some(argument) = arguments.next() {
        match argument.as_str() {
            "--ms" => {
                let limit = arguments.next().and_then(|text| text.parse().ok()).expect("--ms takes a number");
                options.limit = Duration::from_millis(limit);
            }
            "--only" => options.only = arguments.next(),
            "--each" => options.each = true,
            "--hints" => options.hints = true,
            "--bench" => {}
            _ => options.sets.push(argument.to_lowercase()),
        }
    }
    options
}

fn problems(corpus: &str, file: &str) -> Vec<Problem> {
    let path = format!("{corpus}/problems/{file}.tsv");
    let text = std::fs::read_to_string(&path).unwrap_or_else(|error| panic!("{path}: {error}"));
    let mut found = Vec::new();
    for line in text.lines().skip(1) {
        let [id, sequent, third, fourth, lines, ..] = line.split('\t').collect::<Vec<_>>()[..] else {
            panic!("{path}: too few columns in {line}")
        };
        let runs = match System::named(third) {
            Some(system) => vec![(system, fourth)],
            None => vec![(System::Nj, third), (System::Nk, fourth)],
        };
        found.extend(runs.into_iter().map(|(system, status)| Problem {
            set: format!("{file} {}", system.name()),
            id: id.to_owned(),
            sequent: sequent.to_owned(),
            system,
            valid: (status != "?").then_some(status == "valid"),
            // The published solutions may use indirect proof.
            published: lines.parse().ok().filter(|_| system != System::Nj),
        }));
    }
    found.sort_by(|one, other| one.set.cmp(&other.set));
    found
}

fn finish_within(history: &History, limit: Duration) -> Outcome {
    let started = Instant::now();
    finish(history, &Budget::new(&|| started.elapsed() > limit))
}

/// Arithmetic has no finite models, so there a sentence is refuted by a proof of its negation.
fn negation_is_proved(problem: &Problem, limit: Duration) -> bool {
    let is_arithmetic = matches!(problem.system, System::Q | System::Pa);
    problem.sequent.strip_prefix("⊢ ").filter(|_| is_arithmetic).is_some_and(|sentence| {
        matches!(finish_within(&start(&format!("⊢ ¬({sentence})"), problem.system.rules()), limit), Outcome::Proved(_))
    })
}

fn run(problem: &Problem, options: &Options, tally: &mut Tally) {
    let started = Instant::now();
    let history = start(&problem.sequent, problem.system.rules());
    let outcome = finish_within(&history, options.limit);
    let time = started.elapsed();
    let (answer, mut note) = match &outcome {
        Outcome::Proved(solution) => (Some(true), format!("{} lines", length(solution.history.proof()))),
        Outcome::Refuted(_) => (Some(false), "refuted".to_owned()),
        Outcome::Unknown if problem.valid != Some(true) && negation_is_proved(problem, options.limit) => {
            (Some(false), "negation proved".to_owned())
        }
        Outcome::Unknown => (None, "unknown".to_owned()),
    };
    let mut is_wrong = answer.zip(problem.valid).is_some_and(|(ours, known)| ours != known);
    let mut goes_round = false;
    if let Outcome::Proved(solution) = &outcome {
        let lines = length(solution.history.proof());
        tally.lines += lines;
        if let Some(published) = problem.published {
            tally.compared = [tally.compared[0] + lines, tally.compared[1] + published];
            note += &format!(" (published {published})");
        }
        if let Some(fault) = fault(&history, solution, lines < 500) {
            (is_wrong, note) = (true, fault);
        }
        if options.hints && lines < 200 {
            let followed = follow_hints(history, 4 * lines, 8_000_000);
            goes_round = followed.is_none();
            note += &followed.map_or(", HINTS DO NOT FINISH".to_owned(), |lines| format!(", {lines} by hints"));
        }
        if options.only.is_some() {
            solution.steps().for_each(|(step, _)| println!("    {}", solution.history.steps()[step].moves.join(", ")));
        }
    }
    if let Some(valid) = problem.valid {
        let [answered, all] = if valid { &mut tally.proved } else { &mut tally.refuted };
        *answered += usize::from(answer.is_some() && !is_wrong);
        *all += 1;
    }
    tally.wrong += usize::from(is_wrong);
    tally.circles += usize::from(goes_round);
    (tally.time, tally.slowest) = (tally.time + time, tally.slowest.max(time));
    if options.each || is_wrong || goes_round {
        let flag = if is_wrong { "WRONG: " } else { "" };
        println!("{:<18} {:<26} {:>9.2} ms  {flag}{note}", problem.set, problem.id, 1e3 * time.as_secs_f64());
    }
}

fn share([answered, all]: [usize; 2]) -> String {
    (100 * answered).checked_div(all).map_or(String::new(), |percent| format!("{answered}/{all} {percent:>3}%"))
}

fn main() -> ExitCode {
    let Ok(corpus) = std::env::var("NDP_CORPUS") else {
        println!("Skipped: NDP_CORPUS is not set.");
        return ExitCode::SUCCESS;
    };
    let options = options();
    let mut tallies: Vec<(String, Tally)> = Vec::new();
    for problem in FILES.iter().flat_map(|file| problems(&corpus, file)) {
        let is_wanted =
            options.sets.is_empty() || options.sets.iter().any(|set| problem.set.to_lowercase().contains(set));
        if is_wanted && options.only.as_ref().is_none_or(|id| *id == problem.id) {
            if tallies.last().is_none_or(|(set, _)| *set != problem.set) {
                tallies.push((problem.set.clone(), Tally::default()));
            }
            tallies.last_mut().into_iter().for_each(|(_, tally)| run(&problem, &options, tally));
        }
    }
    println!(
        "{:<18} {:>13} {:>13} {:>6} {:>7} {:>10} {:>11}",
        "set", "proved", "refuted", "wrong", "lines", "total ms", "slowest ms"
    );
    for (set, Tally { proved, refuted, wrong, lines, time, slowest, .. }) in &tallies {
        let [time, slowest] = [time, slowest].map(|time| 1e3 * time.as_secs_f64());
        println!(
            "{set:<18} {:>13} {:>13} {wrong:>6} {lines:>7} {time:>10.1} {slowest:>11.1}",
            share(*proved),
            share(*refuted)
        );
    }
    let sum = |of: fn(&Tally) -> usize| tallies.iter().map(|(_, tally)| of(tally)).sum::<usize>();
    let (ours, published) = (sum(|tally| tally.compared[0]), sum(|tally| tally.compared[1]));
    if published > 0 {
        println!("length: {ours} lines against {published} published, {:.3} times", ours as f64 / published as f64);
    }
    if options.hints {
        println!("hints fail to finish: {}", sum(|tally| tally.circles));
    }
    ExitCode::from(u8::from(sum(|tally| tally.wrong + tally.circles) > 0))
}
