//! A set's list, its form and its marks, and the built-in course.

use ndp_class::course::{self};
use ndp_class::set::Exercise;
use ndp_class::workbook::Workbook;
use ndp_document::report::Status;
use ndp_document::{Document, NamedSystem, Settings};
use ndp_logic::Style;

use super::home::step_up;
use super::{heading, palette};
use crate::api::{
    AxiomEntry, Course, DemonstrationEntry, ExerciseEntry, ExerciseForm, Level, OpenExercise, SetEntry, SetView, Text,
};
use crate::open_set::{OpenSet, SetScreen};
use ndp_class::keypad::keypad_for;

/// `document` is the session's, which holds the form's rules.
pub(crate) fn set(set: &OpenSet, document: Option<&Document>, own: &[NamedSystem]) -> SetView {
    let style = Settings::default().style();
    let form = match (&set.screen, document) {
        (SetScreen::Form(exercise, draft), Some(document)) => Some(ExerciseForm {
            exercise: *exercise,
            name: draft.name.clone(),
            sequent: draft.sequent.clone(),
            note: draft.note.clone(),
            coach: draft.coach,
            draft: *draft.clone(),
            palette: palette::palette(document, own, &Default::default(), style),
            keypad: keypad_for(document, true),
        }),
        _ => None,
    };
    let papers = set.book.exercises().iter().map(Exercise::variant_count).max().unwrap_or(1);
    SetView {
        title: set.book.title.clone(),
        tally: set.book.tally(),
        exercises: (0..set.book.exercises().len()).map(|index| entry(set, index, style)).collect(),
        latest: set.latest,
        unread: set.book.unread.clone(),
        warnings: set.book.warnings.clone(),
        teaching: set.is_teaching,
        in_course: course::practice::unit_studied_in(&set.book).is_some(),
        lemmas: set.book.exercises().iter().any(Exercise::allows_lemmas),
        for_students: set.book.front.is_for_students,
        introduction: set.book.front.introduction.clone(),
        papers,
        paper: set.paper.min(papers),
        student: set.book.student.as_ref().map(|student| student.name.clone()),
        edition: set.book.gradebook.edition(),
        form,
        marks: set.marks.as_ref().filter(|_| set.is_teaching).map(|marks| marks.table()),
    }
}

fn entry(set: &OpenSet, index: usize, style: Style) -> ExerciseEntry {
    let (exercises, standing) = (set.book.exercises(), set.book.standing(index));
    let (exercise, is_proved) = (&exercises[index], set.book.is_right(index));
    let axiom = |(name, formula): &(String, _)| AxiomEntry {
        name: name.clone(),
        formula: Text::logic(formula, style),
        cited: false,
    };
    let axioms = exercise.system().added_axioms();
    let starts_section = index == 0 || exercises[index - 1].section() != exercise.section();
    ExerciseEntry {
        name: exercise.name().to_owned(),
        sequent: exercise.typeset(),
        terms: terms(exercise),
        axioms: axioms.iter().map(axiom).collect(),
        note: exercise.note().to_owned(),
        heading: if starts_section { exercise.section().to_owned() } else { String::new() },
        warnings: exercise.warnings().to_vec(),
        standing,
        validity: set.validity(index).filter(|_| set.is_teaching),
        solution: exercise.solution().filter(|_| !is_proved).map(str::to_owned),
        kind: exercise.kind(),
        task: exercise.task(),
        points: exercise.terms().points,
        due: exercise.terms().due.map(|due| (due.to_string(), due.in_words())),
        variants: exercise.variant_count(),
        before: exercise.paragraphs()[0].to_vec(),
        after: exercise.paragraphs()[1].to_vec(),
    }
}

fn terms(exercise: &Exercise) -> String {
    let (terms, title, is_proof) = (exercise.terms(), exercise.system().title(), exercise.kind().takes_proof());
    let all = [
        (is_proof, title.as_str()),
        (!terms.coach, "no coach"),
        (is_proof && !terms.magic && terms.writing == Level::App, "no Magic"),
        (is_proof && terms.writing == Level::Blanks, "in Blanks at least"),
        (is_proof && terms.writing == Level::All, "you write the lines"),
        (is_proof && terms.writing == Level::Words, "in words"),
        (is_proof && terms.lemmas, "with lemmas"),
    ];
    all.into_iter().filter(|(holds, _)| *holds).map(|(_, term)| term).collect::<Vec<_>>().join(" · ")
}

/// `document` is her proof of it, if that is what she has open.
pub(crate) fn open_exercise(set: &OpenSet, index: usize, document: Option<&Document>, level: Level) -> OpenExercise {
    let (exercise, total) = (&set.book.exercises()[index], set.book.exercises().len());
    let next = (index + 1..total).chain(0..index).find(|&other| !set.book.standing(other).is_done());
    let (unit, studied) = (course::unit_of(&set.book), course::practice::unit_studied_in(&set.book));
    let is_untried = !set.is_teaching && document.is_some_and(|document| document.history.steps().len() == 1);
    let lessons = unit.iter().filter(|_| is_untried).flat_map(|(course, unit)| course.lessons_before(*unit, index));
    let verdict = document.map(|document| exercise.judge("", document)).filter(|it| it.status == Status::WrongSystem);
    let objection = verdict.and_then(|verdict| verdict.errors.into_iter().next()).map(|error| {
        let cause = error.message;
        match error.line {
            Some(line) => format!("This proof does not count for the exercise. Line {line}: {cause}"),
            None => format!("This proof does not count for the exercise. {cause}"),
        }
    });
    OpenExercise {
        index,
        total,
        key: format!("{}{}", exercise.name(), exercise.posed()),
        terms: terms(exercise),
        note: exercise.note().to_owned(),
        coach: exercise.allows_coach(),
        next,
        next_name: next.map(|next| set.book.exercises()[next].name().to_owned()),
        name: exercise.name().to_owned(),
        in_course: studied.is_some(),
        points_out_dead_ends: exercise.allows_coach() && studied.is_some_and(|unit| unit < course::WATCHED_UNITS),
        suggested_level: unit.as_ref().zip(next).and_then(|((course, unit), next)| step_up(course, *unit, next, level)),
        lessons: lessons.map(|lesson| lesson.id.to_owned()).collect(),
        paragraphs: exercise.paragraphs()[0].to_vec(),
        kind: exercise.kind(),
        least_level: if set.is_teaching { Level::App } else { exercise.terms().writing },
        objection,
    }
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
