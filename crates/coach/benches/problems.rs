//! The coach on the problem sets in the folder that NDP_CORPUS names. `docs/coach.md` explains the options.

#[expect(dead_code, reason = "the tests use the rest")]
#[path = "../tests/common/mod.rs"]
mod common;

use std::cell::Cell;
use std::process::ExitCode;
use std::time::{Duration, Instant};

use common::{fault, length, start};
use ndp_coach::hints::{Hint, next_hint};
use ndp_coach::models::seems_false;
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
    slowest_hint: Duration,
    /// The longest that a search went without asking whether to stop.
    silence: Duration,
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

/// Runs a search under a limit of time, and gives how long it took.
fn timed<T>(limit: Duration, tally: &mut Tally, search: impl FnOnce(&Budget<'_>) -> T) -> (T, Duration) {
    let (started, asked, silence) = (Instant::now(), Cell::new(Duration::ZERO), Cell::new(tally.silence));
    let stop = || {
        let now = started.elapsed();
        silence.set(silence.get().max(now - asked.replace(now)));
        now > limit
    };
    let found = search(&Budget::new(&stop));
    stop();
    tally.silence = silence.get();
    (found, asked.get())
}

/// Arithmetic has no finite models, so there a sentence that seems false is refuted by a proof of its negation.
fn negation(problem: &Problem, history: &History) -> Option<History> {
    let sentence = problem.sequent.strip_prefix("⊢ ").filter(|_| matches!(problem.system, System::Q | System::Pa))?;
    let is_doubted = seems_false(&history.proof().sequent()?.conclusion.formula);
    is_doubted.then(|| start(&format!("⊢ ¬({sentence})"), problem.system.rules()))
}

/// Makes the hinted move until no goal is left. Gives the finished proof's length, and the slowest hint's time.
fn follow_hints(mut history: History, moves: usize, limit: Duration, tally: &mut Tally) -> Option<(usize, Duration)> {
    let mut slowest = Duration::ZERO;
    for _ in 0..=moves {
        match timed(limit, tally, |budget| next_hint(&history, budget)) {
            (None, _) => return Some((length(history.proof()), slowest)),
            (Some(Hint::Provable(way)), time) => (history, slowest) = (way.after, slowest.max(time)),
            _ => break,
        }
    }
    None
}

fn run(problem: &Problem, options: &Options, tally: &mut Tally) {
    let ((history, is_negated, outcome), time) = timed(options.limit, tally, |budget| {
        let history = start(&problem.sequent, problem.system.rules());
        let (history, is_negated) = negation(problem, &history).map_or((history, false), |other| (other, true));
        let outcome = finish(&history, budget);
        (history, is_negated, outcome)
    });
    let (answer, mut note) = match &outcome {
        Outcome::Proved(_) if is_negated => (Some(false), "negation proved".to_owned()),
        Outcome::Proved(solution) => (Some(true), format!("{} lines", length(solution.history.proof()))),
        Outcome::Refuted(_) => (Some(false), "refuted".to_owned()),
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
            if let Some((lines, slowest)) = follow_hints(history, 4 * lines, options.limit, tally) {
                tally.slowest_hint = tally.slowest_hint.max(slowest);
                note += &format!(", {lines} by hints, slowest {:.1} ms", ms(slowest));
            } else {
                (goes_round, note) = (true, note + ", HINTS DO NOT FINISH");
            }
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
        println!("{:<18} {:<26} {:>9.2} ms  {flag}{note}", problem.set, problem.id, ms(time));
    }
}

fn ms(time: Duration) -> f64 {
    1e3 * time.as_secs_f64()
}

/// As Linux reports it.
fn peak_memory() -> Option<String> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let kib: u64 = status.split_once("VmHWM:")?.1.split_whitespace().next()?.parse().ok()?;
    Some(format!("{} MiB", kib.div_ceil(1024)))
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
        "{:<18} {:>13} {:>13} {:>6} {:>7} {:>10} {:>11} {:>16}",
        "set", "proved", "refuted", "wrong", "lines", "total ms", "slowest ms", "slowest hint ms"
    );
    for (set, Tally { proved, refuted, wrong, lines, time, slowest, slowest_hint, .. }) in &tallies {
        let [time, slowest] = [*time, *slowest].map(ms);
        let hint = if options.hints { format!("{:.1}", ms(*slowest_hint)) } else { String::new() };
        println!(
            "{set:<18} {:>13} {:>13} {wrong:>6} {lines:>7} {time:>10.1} {slowest:>11.1} {hint:>16}",
            share(*proved),
            share(*refuted)
        );
    }
    let sum = |of: fn(&Tally) -> usize| tallies.iter().map(|(_, tally)| of(tally)).sum::<usize>();
    let (ours, published) = (sum(|tally| tally.compared[0]), sum(|tally| tally.compared[1]));
    if published > 0 {
        println!("length: {ours} lines against {published} published, {:.3} times", ours as f64 / published as f64);
    }
    let silence = tallies.iter().map(|(_, tally)| tally.silence).max().unwrap_or_default();
    println!("longest time without asking whether to stop: {:.1} ms", ms(silence));
    println!("peak memory: {}", peak_memory().as_deref().unwrap_or("not known"));
    if options.hints {
        println!("hints fail to finish: {}", sum(|tally| tally.circles));
    }
    ExitCode::from(u8::from(sum(|tally| tally.wrong + tally.circles) > 0))
}
