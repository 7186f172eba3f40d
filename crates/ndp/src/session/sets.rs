//! An open set: moving between its exercises, building it, and what an exercise forbids.

use ndp_class::course;
use ndp_class::errand::{Errand, Findings, Found, Task, add_proofs};
use ndp_class::set::{Exercise, ExerciseDraft};
use ndp_class::workbook::{Workbook, answers};
use ndp_document::{Document, Mode, NamedSystem, Problem, Settings};
use ndp_kernel::System;
use ndp_planner::own_axioms;
use rustc_hash::FxHashMap;

use super::Session;
use crate::api::{Lesson, Level, Request, SetRequest, Text};
use crate::open_set::{OpenSet, SetScreen};
use crate::view;

impl Session {
    pub(super) fn open_set(&mut self, book: Workbook) {
        let (verdicts, settings, is_teaching) =
            (FxHashMap::default(), Settings::default(), book.exercises().is_empty());
        self.begin();
        self.set =
            Some(OpenSet { book, screen: SetScreen::List, is_teaching, latest: None, verdicts, marks: None, settings });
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

    pub(crate) fn set(&self) -> Result<&OpenSet, Problem> {
        self.set.as_ref().ok_or_else(no_set)
    }

    pub(crate) fn set_mut(&mut self) -> Result<&mut OpenSet, Problem> {
        self.set.as_mut().ok_or_else(no_set)
    }

    /// The one that the editor has open.
    pub(crate) fn exercise(&self) -> Option<&Exercise> {
        let set = self.set.as_ref()?;
        if let SetScreen::Exercise(index) = set.screen { set.book.exercise(index).ok() } else { None }
    }

    /// With the editor's proof as it is now.
    pub(crate) fn workbook(&self) -> Result<Workbook, Problem> {
        let set = self.set()?;
        let mut book = set.book.clone();
        if let (SetScreen::Exercise(index), Some(document)) = (&set.screen, self.document()) {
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
        self.go(SetScreen::List, None)?;
        let set = self.set_mut()?;
        // Marks are those of the exercises as they were.
        set.marks.take_if(|_| set.book.exercises() != book.exercises());
        set.book = book;
        self.revision += 1;
        Ok(result)
    }

    pub(super) fn in_set(&mut self, request: SetRequest) -> Result<(), Problem> {
        match request {
            SetRequest::Overview => self.go(SetScreen::List, None)?,
            SetRequest::Open { exercise: index } => {
                let book = self.workbook()?;
                let settings = self.exercise().and(self.document()).map_or(self.set()?.settings, |open| open.settings);
                let exercise = book.exercise(index)?;
                let mut document =
                    book.proof(index).cloned().unwrap_or_else(|| Document { settings, ..exercise.start() });
                // If its rules do not fit, the proof can still be looked at and undone. A move will say why.
                let _ = document.take_system(exercise.system());
                self.go(SetScreen::Exercise(index), Some(document))?;
                self.set_mut()?.latest = Some(index);
            }
            SetRequest::StartAfresh => self.open_set(Workbook::of(&self.set()?.book.set()?)),
            SetRequest::Teach { on } => self.set_mut()?.is_teaching = on,
            SetRequest::SetTitle { title } => self.change_book(|book| {
                book.title = title.trim().to_owned();
                Ok(())
            })?,
            SetRequest::Compose { exercise } => self.compose(exercise)?,
            SetRequest::Submit { name, sequent, note, coach } => {
                let (place, mut draft) = self.form()?;
                (draft.name, draft.sequent, draft.note, draft.coach) = (name, sequent, note, coach);
                self.set_mut()?.latest = Some(self.change_book(|book| book.put(place, draft))?);
            }
            SetRequest::Remove { exercise } => self.change_book(|book| book.remove(exercise))?,
            SetRequest::Move { exercise, to } => self.change_book(|book| book.shift(exercise, to))?,
            SetRequest::Play { row } => {
                let marks = self.set_mut()?.marks.as_mut().ok_or_else(|| Problem::new("Nothing has been marked."))?;
                let document = marks.play(row)?;
                self.go(SetScreen::Marked, Some(document))?;
            }
        }
        Ok(())
    }

    fn go(&mut self, screen: SetScreen, document: Option<Document>) -> Result<(), Problem> {
        let (book, left) = (self.workbook()?, self.exercise().and(self.document()));
        let settings = left.map_or(self.set()?.settings, |left| left.settings);
        let mode = if matches!(screen, SetScreen::Marked) { Mode::Demonstration } else { Mode::Editable };
        let set = self.set_mut()?;
        (set.book, set.screen, set.settings) = (book, screen, settings);
        self.look_at(document, mode);
        Ok(())
    }

    /// A new exercise starts on the terms of the last one.
    fn compose(&mut self, place: Option<usize>) -> Result<(), Problem> {
        let book = &self.set()?.book;
        let model = place.or(book.exercises().len().checked_sub(1));
        let system = match model {
            Some(index) => book.exercise(index)?.system().clone(),
            None => System::Nk.into(),
        };
        let mut draft = model.map(|index| book.drafts().swap_remove(index)).unwrap_or_default();
        if place.is_none() {
            let last = std::mem::take(&mut draft);
            (draft.system, draft.coach, draft.section) = (last.system, last.coach, last.section);
        }
        self.go(SetScreen::Form(place, Box::new(draft)), Some(Document::start("⊢ ⊥", &system)?))
    }

    /// What the form holds, with its rules put as changes to the nearest preset.
    pub(super) fn form(&self) -> Result<(Option<usize>, ExerciseDraft), Problem> {
        let (SetScreen::Form(place, draft), Some(document)) = (&self.set()?.screen, self.document()) else {
            return Err(Problem::new("The form is not open."));
        };
        let rules = document.history.palette();
        let changes = |preset: &System| [rules.without(preset.rules()), preset.rules().without(rules)];
        let distance = |preset: &&System| changes(preset).iter().flat_map(|rules| rules.iter()).count();
        let preset = System::ALL.iter().min_by_key(|preset| (distance(preset), preset.name() != draft.system));
        let preset = preset.unwrap_or(&System::Nk);
        let [allow, forbid] = changes(preset).map(|rules| rules.iter().map(|rule| rule.name().to_owned()).collect());
        let axioms = own_axioms(document.history.proof()).into_iter().map(|(name, axiom)| format!("{name}: {axiom}"));
        let mut draft = ExerciseDraft::clone(draft);
        (draft.system, draft.allow, draft.forbid, draft.axioms) =
            (preset.name().to_owned(), allow, forbid, axioms.collect());
        Ok((*place, draft))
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
                work.state.document.take_system(&system)
            }
            _ => Ok(()),
        }
    }

    /// The open exercise's system, or else the one that is named.
    pub(super) fn system_for_paper(&self, name: &str) -> Result<NamedSystem, Problem> {
        self.exercise().map_or_else(|| self.system(name), |exercise| Ok(exercise.system().clone()))
    }

    /// As the open exercise's proof, or else as new work. It says so if an earlier answer has given way.
    pub(super) fn open_paper(&mut self, mut document: Document) -> Result<Option<Text>, Problem> {
        let (Some(exercise), Some(OpenSet { screen: SetScreen::Exercise(index), .. })) = (self.exercise(), &self.set)
        else {
            self.open(document, Mode::Editable);
            return Ok(None);
        };
        if !answers(&document, exercise) {
            let problem = Problem::refusal(format!("This exercise is {}.", exercise.sequent()));
            return Err(problem.with_hint("Start with its premises, and end with its conclusion."));
        }
        let index = *index;
        let said = self.change_book(|book| {
            let Some(earlier) = book.proof(index) else {
                book.replace(index, document);
                return Ok(None);
            };
            // That gives unlabelled lines their label. If it is refused, the lines are tried as they are.
            let _ = document.take_system(book.exercise(index)?.system());
            let rewritten = earlier.rewritten_as(document.history.proof()).ok_or_else(|| {
                let problem = Problem::refusal("These lines cannot take the place of the answer that you have begun.");
                problem.with_hint("Write each premise once, and give the premises and the conclusion the labels that they have there.")
            })?;
            book.keep(index, rewritten);
            Ok(Some(Text::words("The lines from paper are now your answer. Undo brings back your earlier one.".to_owned())))
        })?;
        self.in_set(SetRequest::Open { exercise: index }).map(|()| said)
    }

    /// Sets a task up. That is quick, and changes nothing.
    pub fn errand(&self, task: Task) -> Result<Errand, Problem> {
        let set = self.set()?;
        let is_checked = |index| set.validity(index).is_some();
        Errand::new(task, &self.workbook()?, set.marks.as_ref(), is_checked, self.work_number())
    }

    /// Findings on a set that has been closed meanwhile are dropped. Of several files, those that fit are taken in even
    /// if there is a problem with the rest.
    pub fn take_in(&mut self, findings: Findings) -> Result<(), Problem> {
        match findings.found {
            _ if findings.work != self.work_number() => {}
            Found::Verdicts(verdicts) => self.set_mut()?.verdicts.extend(verdicts),
            Found::Marks(marked) => self.set_mut()?.marks = Some(marked),
            Found::Proofs(files) => {
                let left_out = self.change_book(|book| add_proofs(book, files))?;
                if !left_out.is_empty() {
                    return Err(Problem::refusal(left_out.join("\n")));
                }
            }
        }
        Ok(())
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
