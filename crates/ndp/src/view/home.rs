//! The home screen, from the work that is kept.

use ndp_class::course::practice::Practice;
use ndp_class::course::{self, Course, FIRST_COURSE, ON_MEANING};
use ndp_class::workbook::Workbook;
use ndp_document::Settings;
use ndp_document::words::Words;
use ndp_kernel::{Filling, Proof};
use ndp_render::styled::Styling;

use super::{first_proof, heading};
use crate::api::{Home, LessonEntry, Level, Occasion, Onward, PathExercise, PathUnit, Span, Stage, Standing, Text};

/// A piece of work that bears on the home screen.
pub(crate) struct Recent<'a> {
    pub id: &'a str,
    pub was_interrupted: bool,
    pub kept: Kept<'a>,
}

pub(crate) enum Kept<'a> {
    Proof {
        title: &'a str,
        sequent: &'a str,
        goals: usize,
    },
    /// With the exercise that was last worked on.
    Set(&'a Workbook, Option<usize>),
}

/// All that the home screen is made from.
#[derive(Default)]
pub(crate) struct Record<'a> {
    /// The latest work on each unit of the course, and the work to go on with, with that first.
    pub recent: Vec<Recent<'a>>,
    pub has_any_work: bool,
    /// The sequents of the fresh exercises that she has had.
    pub had: Vec<String>,
}

/// The app writes in a warm-up, she fills blanks in practice, and she writes a challenge. The first unit, where all is
/// new, goes one stage behind. In mathematics she goes on from the warm-up to choosing sentences.
fn level_for(course: &Course, unit: usize, exercise: usize) -> Level {
    let so_far = &course.units[unit].set.exercises()[..=exercise];

    let stage = so_far.windows(2).filter(|pair| pair[0].section() != pair[1].section()).count();
    match stage.saturating_sub(usize::from(unit == 0)) {
        _ if ON_MEANING.contains(&unit) => Level::App,
        0 => Level::App,
        _ if unit >= ON_MEANING.end => Level::Words,
        1 => Level::Blanks,
        _ => Level::All,
    }
}

fn is_on_proof(unit: usize) -> bool {
    unit < course::units().len()
}

/// The course never suggests that she write less.
pub(super) fn step_up(course: &Course, unit: usize, exercise: usize, from: Level) -> Option<Level> {
    Some(level_for(course, unit, exercise)).filter(|&level| level > from)
}

/// With what each unit's fresh exercises are to be like.
pub(crate) fn home(record: &Record<'_>, course: &Course, level: Level) -> (Home, Vec<Practice>) {
    let mut work = vec![None; course.units.len()];
    let mut latest_unit = None;
    for recent in &record.recent {
        if let (Some(unit), Kept::Set(book, _)) = (recent.unit(course), &recent.kept) {
            work[unit].get_or_insert((recent.id, *book));
            latest_unit.get_or_insert(unit);
        }
    }
    let (mut path, mut practices) = (Vec::new(), Vec::new());
    for (index, work) in work.iter().enumerate() {
        practices.push(Practice::after(course, index, work.map(|(_, book)| book), record.had.clone()));
        path.push(unit(course, index, *work, &practices[index]));
    }

    let next_in_course = |from: usize| {
        let mut onward = course::path().skip_while(|&unit| unit != from).chain(course::path());
        let unit = onward.find(|&unit| path[unit].tally.proved < path[unit].tally.total)?;
        let blank = Workbook::of(&course.units[unit].set);
        let onward = in_set(work[unit].map_or(&blank, |(_, book)| book), None)?;
        Some(Onward { work: path[unit].work.clone(), unit: Some(unit), ..onward })
    };
    let mut onward = match record.recent.first() {
        // The guided first proof is in the planner's own rules. In a textbook the first lesson takes its place.
        None if !record.has_any_work && course.textbook.is_none() => first_visit(),
        None => next_in_course(0),
        Some(recent) => recent.onward(course).or_else(|| {
            Some(Onward {
                finished: recent.unit(course).filter(|&unit| is_on_proof(unit)),
                ..next_in_course(latest_unit.unwrap_or(0))?
            })
        }),
    };
    if let Some(onward) = onward.as_mut().filter(|onward| onward.occasion == Occasion::Next) {
        onward.level =
            onward.unit.zip(onward.exercise).and_then(|(unit, exercise)| step_up(course, unit, exercise, level));
    }
    let current = onward.as_ref().and_then(|onward| onward.unit).or(latest_unit).unwrap_or(0);
    (
        Home {
            onward,
            units: path,
            order: course::path().collect(),
            current,
            textbook: course.textbook.as_ref().map(|book| book.name.clone()),
        },
        practices,
    )
}

fn first_visit() -> Option<Onward> {
    let heading = heading(&first_proof().ok()?);
    Some(Onward { occasion: Occasion::FirstVisit, title: heading.title, sequent: heading.sequent, ..Onward::default() })
}

impl Recent<'_> {
    fn unit(&self, course: &Course) -> Option<usize> {
        if let Kept::Set(book, _) = self.kept { course.unit_with_key(&book.tally().key) } else { None }
    }

    /// None for a set that is finished.
    fn onward(&self, course: &Course) -> Option<Onward> {
        let unit = self.unit(course);
        let mut onward = match self.kept {
            Kept::Proof { title, sequent, goals } => Onward {
                occasion: Occasion::LeftOff,
                title: title.to_owned(),
                sequent: Text { spans: vec![Span { text: sequent.into(), math: true }], spoken: sequent.into() },
                goals,
                ..Onward::default()
            },
            // A set that was handed out, or that she was writing, opens at its list.
            Kept::Set(book, None) if unit.is_none() => {
                Onward { occasion: Occasion::LeftOff, title: book.shown_title(), ..Onward::default() }
            }
            Kept::Set(book, latest) => in_set(book, latest)?,
        };
        if self.was_interrupted {
            onward.occasion = Occasion::Interrupted;
        }
        Some(Onward { work: Some(self.id.to_owned()), unit, ..onward })
    }
}

/// The exercise that was last worked on, or the next that is not proved.
fn in_set(book: &Workbook, latest: Option<usize>) -> Option<Onward> {
    let total = book.exercises().len();
    let begun = || (0..total).find(|&index| matches!(book.standing(index), Standing::Begun | Standing::Flawed));
    let from = latest.filter(|&latest| latest < total).or_else(begun).unwrap_or(0);
    let index = (from..total).chain(0..from).find(|&index| !book.standing(index).is_done())?;
    let mut onward = Onward {
        occasion: if book.standing(index) == Standing::Untried { Occasion::Next } else { Occasion::LeftOff },
        title: book.exercises()[index].title(),
        within: book.title.clone(),
        sequent: book.exercises()[index].typeset(),
        exercise: Some(index),
        ..Onward::default()
    };
    if let Some(document) = book.proof(index) {
        let mut goals = document.history.proof().rows.iter().filter(|row| row.is_goal());
        onward.goals = goals.clone().count();
        onward.goal = goals
            .find_map(|row| Some(document.words(document.history.proof()).text(&(&row.statement()?).into_phrase())));
    }
    Some(onward)
}

fn unit(course: &Course, index: usize, work: Option<(&str, &Workbook)>, practice: &Practice) -> PathUnit {
    let unit = &course.units[index];
    let blank = Workbook::of(&unit.set);
    let book = work.map_or(&blank, |(_, book)| book);
    let mut stages = Vec::<Stage>::new();
    for (place, exercise) in unit.set.exercises().iter().enumerate() {
        if stages.last().is_none_or(|stage| stage.title != exercise.section()) {
            let title = exercise.section().to_owned();
            stages.push(Stage { title, level: level_for(course, index, place), exercises: Vec::new() });
        }
        let lessons = course
            .lessons_before(index, place)
            .map(|lesson| LessonEntry { id: lesson.id.to_owned(), label: lesson.label(exercise).unwrap_or_default() });
        let (name, standing, last) = (exercise.name().to_owned(), book.standing(place), stages.len() - 1);
        stages[last].exercises.push(PathExercise { index: place, name, standing, lessons: lessons.collect() });
    }
    let own_book = unit.set.exercises()[0].system().book();
    let words = Words::styled(&Proof::default(), Styling::of(Settings::default().look(), own_book));
    PathUnit {
        title: unit.set.title().to_owned(),
        mark: unit.set.exercises()[0].name().split('.').next().unwrap_or_default().to_owned(),
        summary: unit.summary.to_owned(),
        further: index >= FIRST_COURSE && !ON_MEANING.contains(&index),
        beyond_textbook: course.textbook.is_some() && own_book.is_none(),
        tally: book.tally(),
        work: work.map(|(id, _)| id.to_owned()),
        stages,
        practice: practice.reasons().iter().filter(|_| is_on_proof(index)).map(|reason| words.text(reason)).collect(),
    }
}
