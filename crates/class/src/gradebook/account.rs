//! The verdict on one answer, with the coach's account of what went wrong.

use ndp_coach::Budget;
use ndp_coach::hints::Retreat;
use ndp_document::report::{Checked, Status};
use ndp_document::storyboard::Scene;
use ndp_document::{Document, Problem};
use ndp_kernel::{Row, phrase};

use super::alike;
use super::student::{Cell, Source};
use crate::answers::symbolisation;
use crate::fingerprint::fingerprint;
use crate::marking::Work;
use crate::set::{Exercise, Kind};

/// The coach's steps to find a dead end in one proof, and the move that led to it.
const STEPS: u64 = 200_000;

/// `standard` is the fingerprint of the exercise's.
pub(super) fn cell(exercise: &Exercise, standard: &str, work: Result<Work, Problem>, source: Source) -> Cell {
    let (message, is_dead_end, row, mistake, aids, detours) = Default::default();
    let mut cell = Cell {
        status: Status::Unreadable,
        message,
        is_dead_end,
        row,
        mistake,
        aids,
        detours,
        standard: standard.to_owned(),
        source,
    };
    let mistake = match work {
        Ok(Work::Proof(proof)) => {
            (cell.aids, cell.detours) = (proof.aids(), alike::detours(&proof));
            judge_proof(&mut cell, exercise.judge("", &proof), &proof)
        }
        Ok(Work::Answer(answer)) => {
            let assessment = exercise.assess(&answer);
            (cell.status, cell.message, cell.aids) =
                (assessment.status, exercise.words().plain(&assessment.why), answer.aids);
            // Different formulas can fail in the same situation.
            let formula = (exercise.kind() == Kind::Symbolise)
                .then(|| symbolisation::read(exercise, &answer.text).ok())
                .flatten();
            formula.map_or_else(|| cell.message.clone(), |formula| formula.to_string())
        }
        Err(problem) => {
            cell.message = problem.to_string();
            cell.source.work.clone()
        }
    };
    cell.mistake = (cell.status != Status::Complete).then(|| fingerprint(&format!("{} {mistake}", cell.status.name())));
    cell
}

/// Gives what tells its mistake from others.
fn judge_proof(cell: &mut Cell, checked: Checked, proof: &Document) -> String {
    let (history, rows) = (&proof.history, &proof.history.proof().rows);
    let said = |row: &Row| row.statement().map(|line| line.to_string()).unwrap_or_default();
    let open_goals = || rows.iter().filter(|row| row.is_goal()).map(|row| said(row)).collect::<Vec<_>>().join(", ");
    cell.status = checked.status;
    let (message, mistake) = match (checked.status, checked.errors.first()) {
        (Status::Open, _) => match proof.dead_end(&Budget::of_steps(STEPS)) {
            Some(dead_end) => {
                (cell.is_dead_end, cell.row) = (true, Some(dead_end.goal.0));
                let why = phrase!("{headline}. {reason}", headline = dead_end.headline, reason = dead_end.reason);
                let Retreat::To { made, .. } = dead_end.retreat else {
                    let is_invalid = dead_end.retreat == Retreat::Nowhere;
                    let cause = if is_invalid {
                        phrase!("The sequent has no proof. {why}", why)
                    } else {
                        phrase!("This is a dead end. {why}", why)
                    };
                    cell.message = proof.plain(&cause);
                    return if is_invalid { String::new() } else { open_goals() };
                };
                let step = history.branch().get(made + 1).copied().unwrap_or(history.current());
                let cause = match (Scene { step, goes_back: false }).name(history) {
                    Some(name) => {
                        phrase!("{name}, at step {number}, led to a dead end. {why}", name, number = made + 1, why)
                    }
                    None => phrase!("Step {number} led to a dead end. {why}", number = made + 1, why),
                };
                let lines: Vec<String> = history.steps()[step].new_rows().map(|row| said(row)).collect();
                (proof.plain(&cause), format!("{:?} {}", history.steps()[step].deed, lines.join(", ")))
            }
            None if checked.goals == 1 => ("No line is wrong, but 1 goal is left.".to_owned(), open_goals()),
            None => (format!("No line is wrong, but {} goals are left.", checked.goals), open_goals()),
        },
        (_, Some(error)) => {
            let flawed =
                proof.judge(history.proof()).flaws.first().and_then(|(id, _)| rows.iter().find(|row| row.id == *id));
            cell.row = flawed.map(|row| row.id.0);
            let message = error
                .line
                .as_ref()
                .map_or_else(|| error.message.clone(), |line| format!("Line {line}: {}", error.message));
            // The same mistake may stand at another line, and cite others.
            (
                message,
                flawed.map(|row| said(row)).unwrap_or_default()
                    + &error.message.replace(|it: char| it.is_ascii_digit(), ""),
            )
        }
        _ => ("Every line follows.".to_owned(), String::new()),
    };
    cell.message = [message].into_iter().chain(checked.warnings).collect::<Vec<_>>().join(" ");
    mistake
}
