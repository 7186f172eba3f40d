//! The built-in course: graded exercise sets with their lessons, fresh exercises, and captioned demonstrations.

mod generator;
mod in_book;
pub mod lessons;
pub mod practice;
mod script;
#[cfg(test)]
mod tests;

use std::ops::Range;
use std::sync::{Arc, LazyLock, Mutex, PoisonError};

use ndp_systems::book::Book;

pub use script::Demonstration;

use self::lessons::LessonSource;
use crate::set::{Exercise, Set};
use crate::workbook::Workbook;

/// How many units make a first course in logic. The rest go further.
pub const FIRST_COURSE: usize = 6;

/// In how many units dead ends are pointed out, unless the student turns that off.
pub const WATCHED_UNITS: usize = 3;

/// A set of the course. Its sections are its grades: "Warm-up", "Practice" and "Challenge".
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Unit {
    /// Never changes, so that progress can be kept under it.
    pub id: &'static str,
    /// What it practises, in a sentence.
    pub summary: &'static str,
    pub set: Set,
}

macro_rules! units {
    ($($id:literal: $summary:literal,)*) => {
        &[$(($id, $summary, include_str!(concat!("sets/", $id, ".ndx")))),*]
    };
}

const UNITS: &[(&str, &str, &str)] = units! {
    "and-if": "Split a goal, and use a line",
    "or-iff": "Argue by cases, and in both directions",
    "negation": "Find a contradiction",
    "classical": "When no other move will do",
    "quantifiers": "Reason about “all” and “some”",
    "identity": "Put equals for equals",
    "arithmetic": "Prove sums, and the laws of numbers",
    "modal": "Reason about “must” and “might”",
    "hybrid": "Give names to possible worlds",
    "second-order": "Speak of all sentences and properties",
};

/// They stand after those on proof, whose places are released, and are best done after a first course of those.
const UNITS_ON_MEANING: &[(&str, &str, &str)] = units! {
    "truth-tables": "Work out when a formula is true",
    "symbolising": "Put English into symbols",
    "models": "Make every formula true",
    "countermodels": "Show that an argument fails",
    "deciding": "Find a proof, or a countermodel",
};

/// They come last, and each is in a theory.
const UNITS_ON_MATHEMATICS: &[(&str, &str, &str)] = units! {
    "sets": "Unfold definitions, and write in words",
    "orders": "Reason from three axioms",
    "groups": "Calculate in a chain of equalities",
    "less-than": "Prove that one number is less than another",
};

/// The places of the units on meaning. Those on mathematics follow.
pub const ON_MEANING: Range<usize> = UNITS.len()..UNITS.len() + UNITS_ON_MEANING.len();

/// The units on proof, in the order in which they are best done.
pub fn units() -> &'static [Unit] {
    &all_units()[..UNITS.len()]
}

/// Those on proof, those on meaning, and those on mathematics.
pub fn all_units() -> &'static [Unit] {
    static READ: LazyLock<Vec<Unit>> = LazyLock::new(|| {
        let read = |text: &str| Set::read(text.as_bytes()).expect("the course's sets are tested");
        UNITS
            .iter()
            .chain(UNITS_ON_MEANING)
            .chain(UNITS_ON_MATHEMATICS)
            .map(|&(id, summary, text)| Unit { id, summary, set: read(text) })
            .collect()
    });
    &READ
}

/// The places of all the units, in the order of the path.
pub fn path() -> impl Iterator<Item = usize> + Clone {
    (0..FIRST_COURSE).chain(ON_MEANING).chain(FIRST_COURSE..UNITS.len()).chain(ON_MEANING.end..all_units().len())
}

/// The course as it is taught from a textbook, or in the planner's own rules.
#[derive(Debug)]
pub struct Course {
    /// One for each of [`all_units`]. One that the book has no language for stays in the planner's rules.
    pub units: Vec<Unit>,
    pub textbook: Option<Arc<Book>>,
    /// Those of the tallies of its units.
    keys: Vec<String>,
    /// Each with its unit, and the place there of the exercise that it stands before.
    lessons: Vec<(usize, usize, &'static LessonSource)>,
}

impl Course {
    pub fn of(textbook: Option<&Arc<Book>>) -> Arc<Self> {
        /// It is asked for at every move, and hardly ever in more books than this.
        const MOST_KEPT: usize = 4;
        static KEPT: Mutex<Vec<Arc<Course>>> = Mutex::new(Vec::new());
        let mut kept = KEPT.lock().unwrap_or_else(PoisonError::into_inner);
        let course = match kept.iter().position(|course| course.textbook.as_ref() == textbook) {
            Some(place) => kept.remove(place),
            None => Arc::new(Self::new(textbook)),
        };
        kept.insert(0, course.clone());
        kept.truncate(MOST_KEPT);
        course
    }

    fn new(textbook: Option<&Arc<Book>>) -> Self {
        let unit = |unit: &Unit| Unit {
            set: textbook.and_then(|book| in_book::set(&unit.set, book)).unwrap_or_else(|| unit.set.clone()),
            ..*unit
        };
        let units: Vec<Unit> = all_units().iter().map(unit).collect();
        let keys = units.iter().map(|unit| Workbook::of(&unit.set).tally().key).collect();
        Self { lessons: lessons::placed_in(&units), units, textbook: textbook.cloned(), keys }
    }

    /// The place of the unit whose work has this key in its tally.
    pub fn unit_with_key(&self, key: &str) -> Option<usize> {
        self.keys.iter().position(|known| known == key)
    }

    pub fn lessons_before(&self, unit: usize, exercise: usize) -> impl Iterator<Item = &'static LessonSource> {
        self.lessons.iter().filter(move |it| (it.0, it.1) == (unit, exercise)).map(|it| it.2)
    }

    /// A lesson, with the exercise that it stands before.
    pub fn lesson(&self, id: &str) -> Option<(&'static LessonSource, &Exercise)> {
        let &(unit, exercise, lesson) = self.lessons.iter().find(|it| it.2.id == id)?;
        Some((lesson, &self.units[unit].set.exercises()[exercise]))
    }
}

/// The course that this is work on, and the place of its unit.
pub fn unit_of(book: &Workbook) -> Option<(Arc<Course>, usize)> {
    // The title is looked at first, since a long set's key is slow to make and this is asked at every move.
    all_units().iter().any(|unit| unit.set.title() == book.title).then_some(())?;
    let course = Course::of(book.exercises().first()?.terms.declared.as_ref().filter(|book| book.is_textbook()));
    course.unit_with_key(&book.tally().key).map(|unit| (course, unit))
}

/// In the order in which they are best watched. Those of one topic stand together.
#[doc(hidden)]
pub fn demonstrations() -> &'static [Demonstration] {
    static READ: LazyLock<Vec<Demonstration>> = LazyLock::new(|| script::read(include_str!("demonstrations.txt")));
    &READ
}
