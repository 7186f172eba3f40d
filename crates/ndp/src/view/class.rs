//! A set's list, its form and its marks, and the built-in course.

use ndp_logic::Style;

use super::{catalog, heading, palette};
use crate::api::{
    AxiomEntry, Course, DemonstrationEntry, ExerciseEntry, ExerciseForm, OpenExercise, SetEntry, SetView, Standing,
    Text,
};
use crate::report::Status;
use crate::session::{Class, Place};
use crate::set::Exercise;
use crate::workbook::Workbook;
use crate::{Document, NamedSystem, Settings, course};

/// `document` is the session's, which holds the form's rules.
pub(crate) fn set(class: &Class, document: Option<&Document>, own: &[NamedSystem]) -> SetView {
    let style = Settings::default().style();
    let form = match (&class.place, document) {
        (Place::Form(exercise, draft), Some(Document { history, .. })) => Some(ExerciseForm {
            exercise: *exercise,
            name: draft.name.clone(),
            sequent: draft.sequent.clone(),
            note: draft.note.clone(),
            coach: draft.coach,
            palette: palette::palette(history, own, &Default::default(), style),
            keypad: catalog::keypad(history.palette().language(), style.symbols, true),
        }),
        _ => None,
    };
    SetView {
        title: class.book.title.clone(),
        tally: class.book.tally(),
        exercises: (0..class.book.exercises().len()).map(|index| entry(class, index, style)).collect(),
        latest: class.latest,
        unread: class.book.unread.clone(),
        teaching: class.is_teaching,
        form,
        marks: class.marks.as_ref().filter(|_| class.is_teaching).map(|marks| marks.table()),
    }
}

fn entry(class: &Class, index: usize, style: Style) -> ExerciseEntry {
    let (exercises, standing) = (class.book.exercises(), class.book.standing(index));
    let (exercise, is_proved) = (&exercises[index], standing == Standing::Proved);
    let axiom = |(name, formula): &(String, _)| AxiomEntry {
        name: name.clone(),
        formula: Text::logic(formula, style),
        cited: false,
    };
    let starts_section = index == 0 || exercises[index - 1].section() != exercise.section();
    ExerciseEntry {
        name: exercise.name().to_owned(),
        sequent: Text::logic(&exercise.read.clone().without_idle_labels(), style),
        terms: terms(exercise),
        axioms: exercise.system().axioms.iter().map(axiom).collect(),
        note: exercise.note().to_owned(),
        heading: if starts_section { exercise.section().to_owned() } else { String::new() },
        warnings: exercise.warnings().to_vec(),
        standing,
        validity: class.validity(index).filter(|_| class.is_teaching),
        solution: exercise.solution().filter(|_| !is_proved).map(str::to_owned),
    }
}

fn terms(exercise: &Exercise) -> String {
    format!("{}{}", exercise.system().name(), if exercise.allows_coach() { "" } else { " · no coach" })
}

pub(crate) fn open_exercise(class: &Class, document: &Document) -> Option<OpenExercise> {
    let Place::Exercise(index) = class.place else { return None };
    let (exercise, total) = (class.book.exercise(index).ok()?, class.book.exercises().len());
    let mut others = (index + 1..total).chain(0..index);
    let verdict = exercise.judge("", document);
    let objection = verdict.errors.into_iter().next().filter(|_| verdict.status == Status::WrongSystem).map(|error| {
        let line = error.line.map(|line| format!(" Line {line}:")).unwrap_or_default();
        format!("This proof does not count for the exercise.{line} {}", error.message)
    });
    Some(OpenExercise {
        index,
        total,
        terms: terms(exercise),
        note: exercise.note().to_owned(),
        coach: exercise.allows_coach(),
        next: others.find(|&other| class.book.standing(other) != Standing::Proved),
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
