//! An open set: moving between its exercises, and building it.

use ndp_class::errand::{Errand, Findings, Found, Task, add_proofs};
use ndp_class::marking::Signed;
use ndp_class::moment::Moment;
use ndp_class::set::{Exercise, ExerciseDraft, Kind, Set, paragraphs};
use ndp_class::workbook::{Workbook, answers};
use ndp_document::{Document, Mode, NamedSystem, Problem, system};
use ndp_kernel::System;
use ndp_planner::own_axioms;

use super::Session;
use crate::api::{SetRequest, Text};
use crate::open_set::{OpenSet, SetScreen, Stage};

impl Session {
    #[doc(hidden)]
    pub fn open_set(&mut self, book: Workbook) {
        self.begin();
        self.set = Some(OpenSet::new(book));
    }

    pub(crate) fn set(&self) -> Result<&OpenSet, Problem> {
        self.set.as_ref().ok_or_else(no_set)
    }

    pub(crate) fn set_mut(&mut self) -> Result<&mut OpenSet, Problem> {
        self.set.as_mut().ok_or_else(no_set)
    }

    /// The one that is being answered.
    pub(crate) fn exercise(&self) -> Option<&Exercise> {
        let set = self.set.as_ref()?;
        set.book.exercise(set.open()?).ok()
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
        set.has_had_exercises |= !book.exercises().is_empty();
        set.book = book;
        self.revision += 1;
        Ok(result)
    }

    pub(super) fn in_set(&mut self, request: SetRequest) -> Result<(), Problem> {
        match request {
            SetRequest::Overview => self.go(SetScreen::List, None)?,
            SetRequest::Open { exercise } => self.open_exercise(exercise, None)?,
            SetRequest::Decide { exercise, valid } => self.open_exercise(exercise, Some(valid))?,
            SetRequest::Answer { edit } => self.edit_answer(edit)?,
            SetRequest::Sign { name, time } => {
                let student = Signed::new(&name, Moment::read(&time).ok())?;
                self.change_book(|book| Ok(book.student.replace(student))).map(drop)?;
            }
            SetRequest::StartAfresh => self.open_set(Workbook::of(&self.set()?.book.set()?)),
            SetRequest::Teach { on: false } => self.set_mut()?.is_teaching = false,
            other => self.may_teach().and_then(|()| self.teach(other))?,
        }
        Ok(())
    }

    /// The requests of the lecturer's view.
    fn teach(&mut self, request: SetRequest) -> Result<(), Problem> {
        match request {
            SetRequest::Teach { on } => self.set_mut()?.is_teaching = on,
            SetRequest::SetIntroduction { text } => self.change_book(|book| {
                book.front.introduction = paragraphs(&text);
                Ok(())
            })?,
            SetRequest::SetDue { due } => self.change_book(|book| book.set_due(&due))?,
            SetRequest::ChoosePaper { paper } => self.set_mut()?.paper = paper.max(1),
            SetRequest::SetTitle { title } => self.change_book(|book| {
                book.title = title.trim().to_owned();
                Ok(())
            })?,
            SetRequest::AllowLemmas { on } => self.change_book(|book| book.allow_lemmas(on))?,
            SetRequest::Compose { exercise } => self.compose(exercise)?,
            SetRequest::Submit { name, sequent, note, coach } => {
                let (place, mut draft) = self.form()?;
                (draft.name, draft.sequent, draft.note, draft.coach) = (name, sequent, note, coach);
                self.set_mut()?.latest = Some(self.change_book(|book| book.put(place, draft))?);
            }
            SetRequest::SubmitDraft { mut draft } => {
                let (place, form) = self.form()?;
                (draft.system, draft.allow, draft.forbid, draft.axioms) =
                    (form.system, form.allow, form.forbid, form.axioms);
                self.set_mut()?.latest = Some(self.change_book(|book| book.put(place, *draft))?);
            }
            SetRequest::Remove { exercise } => self.change_book(|book| book.remove(exercise))?,
            SetRequest::Move { exercise, to } => self.change_book(|book| book.shift(exercise, to))?,
            SetRequest::Play { row } => {
                let marks = self.set_mut()?.marks.as_mut().ok_or_else(|| Problem::new("Nothing has been marked."))?;
                let document = marks.play(row)?;
                self.go(SetScreen::Marked, Some(document))?;
            }
            SetRequest::PlayWork { student, exercise } => {
                let book = &self.set()?.book;
                let (_, proof) = book.gradebook.detail(&student, book.exercise(exercise)?)?;
                self.go(
                    SetScreen::Marked,
                    Some(proof.ok_or_else(|| Problem::refusal("That answer is not a proof."))?),
                )?;
            }
            SetRequest::Grade { student, exercise, points, comment, all } => self.change_book(|book| {
                let exercise = book.exercise(exercise)?.clone();
                book.gradebook.change(&student, &exercise, points, &comment, all)
            })?,
            SetRequest::RemoveStudent { student } => self.change_book(|book| book.gradebook.remove(&student))?,
            SetRequest::ChooseAssignment { heading } => self.change_book(|book| {
                book.gradebook.choose_column(&heading);
                Ok(())
            })?,
            _ => return Err(Problem::new("That is a student's request.")),
        }
        Ok(())
    }

    /// One that is to be decided opens as `is_proving` says, or else at what she has got furthest with.
    pub(super) fn open_exercise(&mut self, index: usize, is_proving: Option<bool>) -> Result<(), Problem> {
        let book = self.workbook()?;
        let exercise = book.exercise(index)?;
        let has_answer = book.answer(index).is_some_and(|(answer, _)| !answer.text.is_empty());
        let is_proving = match exercise.kind() {
            Kind::Decide if is_proving.is_some() => is_proving,
            Kind::Decide if has_answer => Some(book.is_proved(index)),
            Kind::Decide => book.proof(index).map(|_| true),
            kind => Some(kind == Kind::Prove),
        };
        if is_proving == Some(true) {
            let settings = self.exercise().and(self.document()).map_or(self.set()?.settings, |open| open.settings);
            let mut document = book.proof(index).cloned().unwrap_or_else(|| Document { settings, ..exercise.start() });
            // If its rules do not fit, the proof can still be looked at and undone. A move will say why.
            let _ = document.take_system(exercise.system());
            self.go(SetScreen::Exercise(index), Some(document))?;
        } else {
            let stage = if book.standing(index).is_done() { Stage::Checked } else { Stage::Working };
            self.go(SetScreen::Answer(index, if is_proving.is_some() { stage } else { Stage::Choosing }), None)?;
        }
        self.set_mut()?.latest = Some(index);
        Ok(())
    }

    fn go(&mut self, screen: SetScreen, document: Option<Document>) -> Result<(), Problem> {
        let (book, left) = (self.workbook()?, self.exercise().and(self.document()));
        let settings = left.map_or(self.set()?.settings, |left| left.settings);
        let mode = if matches!(screen, SetScreen::Marked) { Mode::Demonstration } else { Mode::Editable };
        let set = self.set_mut()?;
        (set.book, set.screen, set.settings) = (book, screen, settings);
        set.earlier_answers.clear();
        self.look_at(document, mode);
        Ok(())
    }

    /// A new exercise starts on the terms of the last one.
    fn compose(&mut self, place: Option<usize>) -> Result<(), Problem> {
        let book = &self.set()?.book;
        let model = place.or(book.exercises().len().checked_sub(1));
        let system = match model {
            Some(index) => book.exercise(index)?.system().clone(),
            None => self.textbook.clone().map_or_else(|| System::Nk.into(), NamedSystem::of_book),
        };
        let mut draft = model.map(|index| book.drafts().swap_remove(index)).unwrap_or_default();
        if place.is_none() {
            (draft.name, draft.sequent, draft.note, draft.before, draft.after) = Default::default();
            (draft.solution, draft.answers, draft.variants) = Default::default();
        }
        self.go(SetScreen::Form(place, Box::new(draft)), Some(rules_of_form(&system)?))
    }

    /// Whether the form is open, and has gone into a textbook or out of one.
    pub(super) fn start_form_in(&mut self, system: &NamedSystem) -> Result<bool, Problem> {
        let is_form = self.set.as_ref().is_some_and(|set| matches!(set.screen, SetScreen::Form(..)));
        let changes = is_form && (system.declared.is_some() || self.document().is_some_and(|it| it.declared.is_some()));
        if changes {
            self.look_at(Some(rules_of_form(system)?), Mode::Editable);
        }
        Ok(changes)
    }

    /// What the form holds, with its rules put as changes to the nearest preset.
    pub(super) fn form(&self) -> Result<(Option<usize>, ExerciseDraft), Problem> {
        let (SetScreen::Form(place, draft), Some(document)) = (&self.set()?.screen, self.document()) else {
            return Err(Problem::new("The form is not open."));
        };
        let rules = document.history.palette();
        if let Some(system) = document.declared_as() {
            return Ok((*place, ExerciseDraft::clone(draft).in_system(&NamedSystem { rules, ..system })));
        }
        let present = NamedSystem::unnamed(rules, own_axioms(document.history.proof()));
        let is_its_own = |system: &NamedSystem| system.theory.is_some() && present.axioms.starts_with(&system.axioms);
        let of_exercises = self.set()?.book.exercises().iter().map(Exercise::system).filter_map(|it| it.theory.clone());
        let theories = system::all(&self.systems).chain(of_exercises.map(NamedSystem::of_theory)).filter(is_its_own);
        if let Some(theory) = theories.max_by_key(|system| system.axioms.len()) {
            let system = NamedSystem { rules, axioms: present.axioms, ..theory };
            let axioms = system.added_axioms().iter().map(|(name, axiom)| format!("{name}: {axiom}")).collect();
            let mut draft = ExerciseDraft::clone(draft).in_system(&system);
            draft.axioms = axioms;
            return Ok((*place, draft));
        }
        let changes = |preset: &System| [rules.without(preset.rules()), preset.rules().without(rules)];
        let distance = |preset: &&System| changes(preset).iter().flat_map(|rules| rules.iter()).count();
        let preset = System::ALL.iter().min_by_key(|preset| (distance(preset), preset.name() != draft.system));
        let preset = preset.unwrap_or(&System::Nk);
        let [allow, forbid] = changes(preset).map(|rules| rules.iter().map(|rule| rule.name().to_owned()).collect());
        let axioms = present.axioms.iter().map(|(name, axiom)| format!("{name}: {axiom}"));
        let mut draft = ExerciseDraft::clone(draft);
        (draft.system, draft.allow, draft.forbid, draft.axioms) =
            (preset.name().to_owned(), allow, forbid, axioms.collect());
        Ok((*place, draft))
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
            let problem = Problem::refusal(format!("This exercise is {}.", exercise.system().printed(&exercise.read)));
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
        self.open_exercise(index, Some(true)).map(|()| said)
    }

    /// Sets a task up. That is quick, and changes nothing.
    pub fn errand(&self, task: Task) -> Result<Errand, Problem> {
        if let Task::Practise { unit, .. } = task {
            return Ok(Errand::practising(task, &self.practice(unit), self.work_number()));
        }
        if matches!(task, Task::Sheet { solutions: true, .. } | Task::Check | Task::Package | Task::Grade) {
            self.may_teach()?;
        }
        let set = self.set()?;
        let is_checked = |index| set.validity(index).is_some();
        Errand::new(task, &self.workbook()?, set.marks.as_ref(), is_checked, set.paper, self.work_number())
    }

    /// Findings on a set that has been closed meanwhile are dropped. Of several files, those that fit are taken in even
    /// if there is a problem with the rest.
    pub fn take_in(&mut self, findings: Findings) -> Result<(), Problem> {
        match findings.found {
            _ if findings.work != self.work_number() => {}
            Found::Verdicts(verdicts) => self.set_mut()?.verdicts.extend(verdicts),
            Found::Marks(marked) => self.set_mut()?.marks = Some(marked),
            Found::Students(students, worksheet) => self.change_book(|book| {
                book.gradebook.add(students, worksheet.as_deref())?;
                book.gradebook.check_size()
            })?,
            Found::Fresh(set) => self.open_set(Workbook::of(&Set::read(set.as_bytes())?)),
            Found::Proofs(files) => {
                let left_out = self.change_book(|book| add_proofs(book, files))?;
                if !left_out.is_empty() {
                    return Err(Problem::refusal(left_out.join("\n")));
                }
            }
        }
        Ok(())
    }
}

/// The form keeps its rules in a proof of no consequence.
fn rules_of_form(system: &NamedSystem) -> Result<Document, Problem> {
    Document::start(if system.book().is_some() { "⊢ P" } else { "⊢ ⊥" }, system)
}

fn no_set() -> Problem {
    Problem::new("No exercise set is open.")
}
