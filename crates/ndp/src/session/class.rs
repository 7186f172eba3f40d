//! An open set: moving between its exercises, building it, and what an exercise forbids.

use ndp_kernel::System;
use ndp_planner::own_axioms;
use rustc_hash::FxHashMap;

use super::Session;
use crate::api::{Lesson, Level, Request, SetRequest, Standing, Validity};
use crate::errand::Marked;
use crate::set::{Exercise, ExerciseDraft};
use crate::workbook::{Workbook, answers, posed};
use crate::{Document, Mode, NamedSystem, Problem, Settings, course, view};

#[derive(Clone, Debug)]
pub(crate) struct Class {
    /// While an exercise is open, the editor's proof is newer than the one here.
    pub book: Workbook,
    pub place: Place,
    pub is_teaching: bool,
    /// The exercise that was open last.
    pub latest: Option<usize>,
    /// The coach's, by [`posed`].
    pub verdicts: FxHashMap<String, Validity>,
    pub marks: Option<Marked>,
    /// Those of the proof that was open last, for the next that is begun.
    settings: Settings,
}

/// What the session's proof is, if it has one.
#[derive(Clone, Debug)]
pub(crate) enum Place {
    List,
    Exercise(usize),
    /// A proof of nothing, whose rules and axioms are those that the form shows.
    Form(Option<usize>, Box<ExerciseDraft>),
    /// A student's, from the marks.
    Marked,
}

impl Class {
    /// None until the coach has looked into it. A proof of her own settles it.
    pub fn validity(&self, index: usize) -> Option<Validity> {
        match self.book.standing(index) {
            Standing::Proved => Some(Validity::Valid),
            _ => self.verdicts.get(&posed(&self.book.exercises()[index])).cloned(),
        }
    }
}

impl Session {
    pub(super) fn open_set(&mut self, book: Workbook) {
        let (verdicts, settings, is_teaching) =
            (FxHashMap::default(), Settings::default(), book.exercises().is_empty());
        self.begin();
        self.class =
            Some(Class { book, place: Place::List, is_teaching, latest: None, verdicts, marks: None, settings });
    }

    pub(super) fn open_lesson(&mut self, lesson: &Lesson) -> Result<(), Problem> {
        let missing = || Problem::new("The course has no such lesson.");
        match *lesson {
            Lesson::FirstProof => {
                self.level = Level::App;
                self.open(view::first_proof()?, Mode::Editable);
            }
            Lesson::Demonstration { index } => {
                self.open(course::demonstrations().get(index).ok_or_else(missing)?.document(), Mode::Demonstration)
            }
            Lesson::Set { index } => self.open_set(Workbook::of(&course::units().get(index).ok_or_else(missing)?.set)),
        }
        self.ready_made = Some(self.revision);
        Ok(())
    }

    pub(crate) fn class(&self) -> Result<&Class, Problem> {
        self.class.as_ref().ok_or_else(no_set)
    }

    pub(crate) fn class_mut(&mut self) -> Result<&mut Class, Problem> {
        self.class.as_mut().ok_or_else(no_set)
    }

    /// The one that the editor has open.
    pub(crate) fn exercise(&self) -> Option<&Exercise> {
        let class = self.class.as_ref()?;
        if let Place::Exercise(index) = class.place { class.book.exercise(index).ok() } else { None }
    }

    /// With the editor's proof as it is now.
    pub(crate) fn workbook(&self) -> Result<Workbook, Problem> {
        let class = self.class()?;
        let mut book = class.book.clone();
        if let (Place::Exercise(index), Some(document)) = (&class.place, self.document()) {
            book.keep(*index, document.clone());
        }
        Ok(book)
    }

    /// Changes the set or its proofs, from the list.
    pub(crate) fn change_book<T>(
        &mut self,
        change: impl FnOnce(&mut Workbook) -> Result<T, Problem>,
    ) -> Result<T, Problem> {
        let mut book = self.workbook()?;
        let result = change(&mut book)?;
        self.go(Place::List, None)?;
        let class = self.class_mut()?;
        // Marks are those of the exercises as they were.
        class.marks.take_if(|_| class.book.exercises() != book.exercises());
        class.book = book;
        self.revision += 1;
        Ok(result)
    }

    pub(super) fn in_set(&mut self, request: SetRequest) -> Result<(), Problem> {
        match request {
            SetRequest::Overview => self.go(Place::List, None)?,
            SetRequest::Open { exercise: index } => {
                let book = self.workbook()?;
                let settings =
                    self.exercise().and(self.document()).map_or(self.class()?.settings, |open| open.settings);
                let exercise = book.exercise(index)?;
                let mut document =
                    book.proof(index).cloned().unwrap_or_else(|| Document { settings, ..exercise.start() });
                // If its rules do not fit, the proof can still be looked at and undone. A move will say why.
                let _ = document.take_system(exercise.system());
                self.go(Place::Exercise(index), Some(document))?;
                self.class_mut()?.latest = Some(index);
            }
            SetRequest::StartAfresh => self.open_set(Workbook::of(&self.class()?.book.set()?)),
            SetRequest::Teach { on } => self.class_mut()?.is_teaching = on,
            SetRequest::SetTitle { title } => self.change_book(|book| {
                book.title = title.trim().to_owned();
                Ok(())
            })?,
            SetRequest::Compose { exercise } => self.compose(exercise)?,
            SetRequest::Submit { name, sequent, note, coach } => {
                let (place, draft) = self.form()?;
                let draft = ExerciseDraft { name, sequent, note, coach, ..draft };
                self.class_mut()?.latest = Some(self.change_book(|book| book.put(place, draft))?);
            }
            SetRequest::Remove { exercise } => self.change_book(|book| book.remove(exercise))?,
            SetRequest::Move { exercise, to } => self.change_book(|book| book.shift(exercise, to))?,
            SetRequest::Play { row } => {
                let marks = self.class_mut()?.marks.as_mut().ok_or_else(|| Problem::new("Nothing has been marked."))?;
                let document = marks.play(row)?;
                self.go(Place::Marked, Some(document))?;
            }
        }
        Ok(())
    }

    fn go(&mut self, place: Place, document: Option<Document>) -> Result<(), Problem> {
        let (book, left) = (self.workbook()?, self.exercise().and(self.document()));
        let settings = left.map_or(self.class()?.settings, |left| left.settings);
        let mode = if matches!(place, Place::Marked) { Mode::Demonstration } else { Mode::Editable };
        let class = self.class_mut()?;
        (class.book, class.place, class.settings) = (book, place, settings);
        self.look_at(document, mode);
        Ok(())
    }

    /// A new exercise starts on the terms of the last one.
    fn compose(&mut self, place: Option<usize>) -> Result<(), Problem> {
        let book = &self.class()?.book;
        let model = place.or(book.exercises().len().checked_sub(1));
        let system = match model {
            Some(index) => book.exercise(index)?.system().clone(),
            None => System::Nk.into(),
        };
        let mut draft = model.map(|index| book.drafts().swap_remove(index)).unwrap_or_default();
        if place.is_none() {
            draft = ExerciseDraft {
                system: draft.system,
                coach: draft.coach,
                section: draft.section,
                ..Default::default()
            };
        }
        self.go(Place::Form(place, Box::new(draft)), Some(Document::start("⊢ ⊥", &system)?))
    }

    /// What the form holds, with its rules put as changes to the nearest preset.
    pub(super) fn form(&self) -> Result<(Option<usize>, ExerciseDraft), Problem> {
        let (Place::Form(place, draft), Some(document)) = (&self.class()?.place, self.document()) else {
            return Err(Problem::new("The form is not open."));
        };
        let rules = document.history.palette();
        let changes = |preset: &System| [rules.without(preset.rules()), preset.rules().without(rules)];
        let distance = |preset: &&System| changes(preset).iter().flat_map(|rules| rules.iter()).count();
        let preset = System::ALL.iter().min_by_key(|preset| (distance(preset), preset.name() != draft.system));
        let preset = preset.unwrap_or(&System::Nk);
        let [allow, forbid] = changes(preset).map(|rules| rules.iter().map(|rule| rule.name().to_owned()).collect());
        let axioms = own_axioms(document.history.proof()).into_iter().map(|(name, axiom)| format!("{name}: {axiom}"));
        let system = preset.name().to_owned();
        Ok((*place, ExerciseDraft { system, allow, forbid, axioms: axioms.collect(), ..(**draft).clone() }))
    }

    /// Refuses a change to an exercise's rules or axioms, and puts them back if an undo has passed them.
    pub(super) fn hold_to_exercise(&mut self, request: &Request) -> Result<(), Problem> {
        let Some(system) = self.exercise().map(|exercise| exercise.system().clone()) else { return Ok(()) };
        match (request, &mut self.work) {
            (
                Request::SetRules { .. }
                | Request::SetSystem { .. }
                | Request::AddAxiom { .. }
                | Request::RemoveAxiom { .. },
                _,
            ) => {
                let problem = Problem::refusal(format!("This exercise is to be proved in {}.", system.name()));
                Err(problem.with_hint("Its rules and axioms cannot be changed."))
            }
            (Request::Choose { .. } | Request::NameRule { .. }, Some(work)) if work.playback.is_none() => {
                work.desk.document.take_system(&system)
            }
            _ => Ok(()),
        }
    }

    /// The open exercise's system, or else the one that is named.
    pub(super) fn system_for_paper(&self, name: &str) -> Result<NamedSystem, Problem> {
        self.exercise().map_or_else(|| self.system(name), |exercise| Ok(exercise.system().clone()))
    }

    /// As the open exercise's proof, or else as new work.
    pub(super) fn open_paper(&mut self, document: Document) -> Result<(), Problem> {
        let (Some(exercise), Some(Class { place: Place::Exercise(index), .. })) = (self.exercise(), &self.class) else {
            self.open(document, Mode::Editable);
            return Ok(());
        };
        if !answers(&document, exercise) {
            let problem = Problem::refusal(format!("This exercise is {}.", exercise.sequent()));
            return Err(problem.with_hint("Start with its premises, and end with its conclusion."));
        }
        let index = *index;
        self.change_book(|book| {
            book.replace(index, document);
            Ok(())
        })?;
        self.in_set(SetRequest::Open { exercise: index })
    }

    pub(crate) fn may_be_coached(&self) -> Result<(), Problem> {
        match self.exercise() {
            Some(exercise) if !exercise.allows_coach() => {
                Err(Problem::refusal("The coach may not help with this exercise."))
            }
            _ => Ok(()),
        }
    }
}

fn no_set() -> Problem {
    Problem::new("No exercise set is open.")
}
