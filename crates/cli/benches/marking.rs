//! Marks 2,000 submissions with the real command: once as single proofs, once as hand-ins of ten. Then marks
//! sets whose exercises are much alike, at two sizes.

mod common;

use std::ops::ControlFlow;
use std::path::Path;

use ndp::marking::pack;
use ndp::set::{HandoutFormat, HandoutOptions, Set};

const SUBMISSIONS: usize = 2_000;

fn main() {
    let exercises = ndp::course::units().iter().flat_map(|unit| unit.set.exercises()).cloned();
    let set = Set::new("The whole course", exercises.collect()).unwrap();
    let mut options = HandoutOptions::default();
    (options.format, options.solutions) = (HandoutFormat::Folder, true);
    let files = set.handout(options, &|_| None, &mut |_, _| ControlFlow::Continue(())).unwrap().files;
    let mut proofs = files.iter().filter(|(name, _)| name.ends_with(".ndu")).cloned().cycle();

    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("set.ndx"), set.to_text()).unwrap();
    let single =
        (0..SUBMISSIONS).zip(proofs.clone()).map(|(student, (name, proof))| (format!("{student}/{name}"), proof));
    measure("2,000 proofs in a zip", folder.path(), pack(single).unwrap(), SUBMISSIONS);
    let hand_ins = (0..SUBMISSIONS).map(|student| (format!("{student}.zip"), pack(proofs.by_ref().take(10)).unwrap()));
    measure("2,000 hand-ins of 10 proofs in a zip", folder.path(), pack(hand_ins).unwrap(), 10 * SUBMISSIONS);

    growth("share a conclusion", |n| format!("p{n} ∧ q ⊢ q"), |n| format!("1. p{n} ∧ q Prem\n2. q 1, ∧E"));
    growth("share a sequent", |_| "p ∧ q ⊢ q".to_owned(), |_| "1. p ∧ q Prem\n2. q 1, ∧E".to_owned());
}

/// Marks one answer to each exercise of a set, for 500 exercises and for 5,000.
fn growth(what: &str, exercise: fn(usize) -> String, answer: fn(usize) -> String) {
    let folder = tempfile::tempdir().unwrap();
    let [few, many] = [500, 5_000].map(|size| {
        std::fs::write(folder.path().join("set.ndx"), (0..size).map(|n| exercise(n) + "\n").collect::<String>())
            .unwrap();
        let answers = pack((0..size).map(|n| (format!("answer-{n}.txt"), answer(n)))).unwrap();
        measure(&format!("{size} exercises that {what}"), folder.path(), answers, size)
    });
    println!("Ten times the exercises take {:.1} times as long.", many / few);
}

fn measure(what: &str, folder: &Path, zip: Vec<u8>, proofs: usize) -> f64 {
    std::fs::write(folder.join("all.zip"), zip).unwrap();
    let arguments = ["check", "all.zip", "--against", "set.ndx", "--csv"];
    common::measure(what, folder, &arguments, |table| assert_eq!(table.matches(",complete,").count(), proofs))
}
