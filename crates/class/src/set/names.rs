//! The names of exercises, and of their files.

use ndp_document::Problem;
use rustc_hash::FxHashSet;

use super::Exercise;

/// Windows keeps these for devices, whatever the extension.
const DEVICES: [&str; 6] = ["con", "prn", "aux", "nul", "com", "lpt"];

/// In characters. It leaves room within the 255 bytes that file systems allow.
const LONGEST_STEM: usize = 50;

/// Numbers the unnamed exercises from 1, passing over numbers that are names already, and names every one's files.
pub fn complete(exercises: &mut [Exercise]) -> Result<(), Problem> {
    let mut names = FxHashSet::default();
    if let Some(again) = exercises.iter().find(|it| !it.name.is_empty() && !names.insert(it.name.clone())) {
        return Err(used_twice(&again.name));
    }
    let mut numbers = (1_usize..).map(|number| number.to_string()).filter(|number| !names.contains(number));
    let mut stems = FxHashSet::default();
    for (place, exercise) in (1_usize..).zip(exercises) {
        if exercise.name.is_empty() {
            exercise.name = numbers.next().unwrap_or_default();
        }
        exercise.file_stem = safe_stem(&exercise.name);
        while !stems.insert(exercise.file_stem.to_lowercase()) {
            exercise.file_stem += &format!("-{place}");
        }
    }
    Ok(())
}

pub fn used_twice(name: &str) -> Problem {
    Problem::new(format!("Two exercises are called “{name}”.")).with_hint("Give each a name of its own.")
}

fn safe_stem(name: &str) -> String {
    let words = name.split(|it: char| !it.is_alphanumeric() && it != '.' && it != '_').filter(|word| !word.is_empty());
    let stem: String = words.collect::<Vec<_>>().join("-").chars().take(LONGEST_STEM).collect();
    let stem = stem.trim_matches(['.', '-', '_']);
    let first = stem.split('.').next().unwrap_or_default().trim_end_matches(|it: char| it.is_numeric());
    match stem {
        "" => "exercise".to_owned(),
        _ if DEVICES.iter().any(|device| device.eq_ignore_ascii_case(first)) => format!("exercise-{stem}"),
        _ => stem.to_owned(),
    }
}
