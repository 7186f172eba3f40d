//! Exercise sets, typed or as tables.

use ndp::decode_text;
use ndp::set::{Exercise, Set};

pub fn set(bytes: &[u8]) {
    let set = match Set::read(bytes) {
        Ok(set) => set,
        Err(problem) => return crate::assert_placed(&problem, &decode_text(bytes).unwrap_or_default()),
    };
    let text = set.to_text();
    assert_eq!(Set::read(text.as_bytes()).as_ref(), Ok(&set), "{text}");
    let drafted = set.exercises().iter().map(|exercise| Exercise::new(&exercise.draft()).unwrap());
    assert_eq!(Set::new(set.title(), drafted.collect()).as_ref(), Ok(&set), "{text}");
    crate::documents::survives(&set.exercises().last().unwrap().start());
}
