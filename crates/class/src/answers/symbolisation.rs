//! Whether a formula says the same as one of the lecturer's answers.

use ndp_coach::Budget;
use ndp_document::Problem;
use ndp_document::report::Status;
use ndp_kernel::{Phrase, System, phrase};
use ndp_logic::Formula;

use super::model::Search;
use super::signature::Signature;
use super::typed::without_list_number;
use super::{Assessment, situation};
use crate::set::Exercise;
use crate::set::kind::read_formula;

/// The coach's steps for all the answers together. Counting steps gives the same verdict on every machine.
const STEPS: u64 = 600_000;
/// In symbols.
const LONGEST: usize = 300;

/// Refuses what is not well formed, or not in the key's letters.
pub fn read(exercise: &Exercise, text: &str) -> Result<Formula, Problem> {
    let mut lines = text.lines().map(without_list_number).filter(|line| !line.trim().is_empty());
    let (line, None) = (lines.next().unwrap_or_default(), lines.next()) else {
        return Err(Problem::new("Give one formula, on one line."));
    };
    let formula = read_formula(line, exercise.system())?.value;
    if formula.size() > LONGEST {
        return Err(Problem::new(format!("A symbolisation can have at most {LONGEST} symbols.")));
    }
    exercise.terms.key.admits(&formula).map(|()| formula)
}

pub(super) fn assess(exercise: &Exercise, hers: Formula) -> Assessment {
    let right = Assessment { status: Status::Complete, why: phrase!("It says just what the English says.") };
    let undecided = |why| Assessment { status: Status::Undecided, why };
    if exercise.answers.iter().any(|(_, answer)| *answer == hers) {
        return right;
    } else if exercise.answers.is_empty() {
        return undecided(phrase!("It is well formed. This copy of the set has no answer to compare it with."));
    }
    let (share, mut differences) = (STEPS / 2 / exercise.answers.len() as u64, Vec::new());
    for (_, answer) in &exercise.answers {
        match compare(exercise, answer, &hers, share) {
            Ok(()) => return right,
            Err(difference) => differences.push(difference),
        }
    }
    match differences.into_iter().collect::<Option<Vec<Phrase>>>() {
        Some(mut differences) => Assessment::wrong(differences.swap_remove(0)),
        None => undecided(phrase!(
            "The coach cannot tell whether it says the same as the English. The lecturer will decide."
        )),
    }
}

/// If they are not shown to be equivalent: a situation in which they differ, where one is found.
fn compare(exercise: &Exercise, answer: &Formula, hers: &Formula, steps: u64) -> Result<(), Option<Phrase>> {
    // English is symbolised classically, whichever rules the proofs are to use.
    let (system, mut is_unknown) = (exercise.system(), false);
    let rules = system.rules | System::Nk.rules();
    for is_english_true in [true, false] {
        let [holds, fails] = if is_english_true { [answer, hers] } else { [hers, answer] }.map(|it| it.clone().into());
        let signature = Signature::for_lines(vec![(holds, true), (fails, false)], system.axioms.clone(), rules);
        match signature.search(&Budget::of_steps(steps)) {
            Search::Impossible => {}
            Search::Unknown => is_unknown = true,
            Search::Found(structure) => {
                let situation = situation::described(&signature, &structure, &exercise.terms.key);
                return Err(Some(match is_english_true {
                    true => phrase!("{situation} Then the English is true, but this formula is false.", situation),
                    false => phrase!("{situation} Then the English is false, but this formula is true.", situation),
                }));
            }
        }
    }
    if is_unknown { Err(None) } else { Ok(()) }
}
