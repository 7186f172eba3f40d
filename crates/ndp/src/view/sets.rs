//! A set's list, its form and its marks, and the built-in course.

use ndp_class::course;
use ndp_class::set::Exercise;
use ndp_class::workbook::{Workbook, posed};
use ndp_document::report::Status;
use ndp_document::{Document, NamedSystem, Settings};
use ndp_logic::Style;

use super::{heading, palette};
use crate::api::{
    AxiomEntry, Course, DemonstrationEntry, ExerciseEntry, ExerciseForm, OpenExercise, SetEntry, SetView, Standing,
    Text,
};
use crate::open_set::{OpenSet, SetScreen};
use ndp_class::keypad::keypad;

/// `document` is the session's, which holds the form's rules.
pub(crate) fn set(set: &OpenSet, document: Option<&Document>, own: &[NamedSystem]) -> SetView {
    let style = Settings::default().style();
    let form = match (&set.screen, document) {
        (SetScreen::Form(exercise, draft), Some(Document { history, .. })) => Some(ExerciseForm {
            exercise: *exercise,
            name: draft.name.clone(),
            sequent: draft.sequent.clone(),
            note: draft.note.clone(),
            coach: draft.coach,
            palette: palette::palette(history, own, &Default::default(), style),
            keypad: keypad(history.palette().language(), style.symbols, true),
        }),
        _ => None,
    };
    SetView {
        title: set.book.title.clone(),
        tally: set.book.tally(),
        exercises: (0..set.book.exercises().len()).map(|index| entry(set, index, style)).collect(),
        latest: set.latest,
        unread: set.book.unread.clone(),
        warnings: set.book.warnings.clone(),
        teaching: set.is_teaching,
        form,
        marks: set.marks.as_ref().filter(|_| set.is_teaching).map(|marks| marks.table()),
    }
}

fn entry(set: &OpenSet, index: usize, style: Style) -> ExerciseEntry {
    let (exercises, standing) = (set.book.exercises(), set.book.standing(index));
    let (exercise, is_proved) = (&exercises[index], standing == Standing::Proved);
    let axiom = |(name, formula): &(String, _)| AxiomEntry {
        name: name.clone(),
        formula: Text::logic(formula, style),
        cited: false,
    };
    let axioms = &exercise.system().axioms;
    let starts_section = index == 0 || exercises[index - 1].section() != exercise.section();
    ExerciseEntry {
        name: exercise.name().to_owned(),
        sequent: Text::logic(
            &exercise.read.clone().without_labels_idle_under(axioms.iter().map(|(_, axiom)| axiom)),
            style,
        ),
        terms: terms(exercise),
        axioms: axioms.iter().map(axiom).collect(),
        note: exercise.note().to_owned(),
        heading: if starts_section { exercise.section().to_owned() } else { String::new() },
        warnings: exercise.warnings().to_vec(),
        standing,
        validity: set.validity(index).filter(|_| set.is_teaching),
        solution: exercise.solution().filter(|_| !is_proved).map(str::to_owned),
    }
}

fn terms(exercise: &Exercise) -> String {
    let system = exercise.system().name();
    if exercise.allows_coach() { system.to_owned() } else { format!("{system} · no coach") }
}

pub(crate) fn open_exercise(set: &OpenSet, document: &Document) -> Option<OpenExercise> {
    let SetScreen::Exercise(index) = set.screen else { return None };
    let (exercise, total) = (set.book.exercise(index).ok()?, set.book.exercises().len());
    let mut others = (index + 1..total).chain(0..index);
    let verdict = exercise.judge("", document);
    let objection = verdict.errors.into_iter().next().filter(|_| verdict.status == Status::WrongSystem).map(|error| {
        let cause = error.message;
        match error.line {
            Some(line) => format!("This proof does not count for the exercise. Line {line}: {cause}"),
            None => format!("This proof does not count for the exercise. {cause}"),
        }
    });
    Some(OpenExercise {
        index,
        total,
        key: format!("{}{}", exercise.name(), posed(exercise)),
        terms: terms(exercise),
        note: exercise.note().to_owned(),
        coach: exercise.allows_coach(),
        next: others.find(|&other| set.book.standing(other) != Standing::Proved),
        objection,
    })
}

pub(crate) fn course() -> Course {
    let demonstrations = course::demonstrations().iter().map(|each| {
        let start = NamedSystem::preset(each.system).and_then(|system| Document::start(each.sequent, &system));
        let sequent = start.map(|start| heading(&start).sequent).unwrap_or_default();
        DemonstrationEntry {
            topic: each.topic.to_owned(),
            title: each.title.to_owned(),
            rules: each.rules.join(", "),
            sequent,
        }
    });
    let sets = course::units().iter().map(|unit| SetEntry {
        title: unit.set.title().to_owned(),
        summary: unit.summary.to_owned(),
        tally: Workbook::of(&unit.set).tally(),
    });
    Course { demonstrations: demonstrations.collect(), sets: sets.collect() }
}
