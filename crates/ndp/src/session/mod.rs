//! The state behind an interface: the open document, what is selected in it, and what the player shows.

mod answers;
mod course;
mod gradebook;
mod open_work;
mod room;
mod sets;
mod terms;
mod textbooks;
mod typing;
mod writing;

use std::sync::Arc;

use ndp_class::course::practice::{Practice, taught_by, unit_studied_in};
use ndp_class::scorm;
use ndp_class::workbook::Workbook;
use ndp_document::aids::Aid;
use ndp_document::{Document, Mode, NamedSystem, Problem, packing};
use ndp_kernel::RuleSet;

use ndp_systems::book::Book;

use crate::api::{Lesson, Level, Link, Reply, Request, Screen, Text};
use crate::editor::{EditorState, MAGIC, Refused};
use crate::open_set::{OpenSet, SetScreen};
use crate::playback::Playback;
use crate::view;
pub use open_work::Position;

#[derive(Debug, Default)]
pub struct Session {
    /// The proof on the screen.
    work: Option<Work>,
    /// The set that it belongs to, or that is on the screen instead.
    set: Option<OpenSet>,
    systems: Vec<NamedSystem>,
    /// The one that the course is taught from.
    textbook: Option<Arc<Book>>,
    lemmas: Vec<Document>,
    level: Level,
    /// The room for the sheet, in em, once the interface has said.
    width: Option<f32>,
    revision: u64,
    /// Counts the pieces of work opened.
    begun: u64,
    /// Counts the times that another proof of the set has come to the screen.
    looks: u64,
    /// Counts the revisions that only noted some help, and left the proof as it was.
    notes: u64,
    /// The revision at which the work was a lesson as the app has it.
    ready_made: Option<u64>,
    /// The lesson that the work began as.
    lesson: Option<Lesson>,
    /// For each unit of the course, as the home screen last offered it.
    practices: Vec<Practice>,
}

#[derive(Clone, Debug)]
struct Work {
    state: EditorState,
    mode: Mode,
    /// Always there for a demonstration.
    playback: Option<Playback>,
}

impl Session {
    pub fn handle(&mut self, request: Request) -> Reply {
        self.answer(request).unwrap_or_else(|Refused { message, row }| Reply::Refused { message, row })
    }

    pub fn screen(&self) -> Screen {
        self.screen_saying(None)
    }

    /// Puts a document in place of the open one. A demonstration opens in the player, at the bare sequent.
    pub fn open(&mut self, document: Document, mode: Mode) {
        self.begin();
        self.show(document, mode);
    }

    fn begin(&mut self) {
        (self.work, self.set, self.lesson) = (None, None, None);
        self.begun += 1;
        self.revision += 1;
    }

    /// As [`Session::open`], but it is still the same piece of work.
    pub(crate) fn show(&mut self, document: Document, mode: Mode) {
        self.look_at(Some(document), mode);
        self.revision += 1;
    }

    /// Changes what is on the screen, and nothing that a save would write.
    fn look_at(&mut self, document: Option<Document>, mode: Mode) {
        self.work = document.map(|document| Work { state: EditorState::new(document), mode, playback: None });
        self.put_in_mode(mode);
        self.offer_lemmas();
        self.looks += 1;
    }

    /// Grows whenever the proof on the screen changes, or gives way to another.
    pub(crate) fn moment(&self) -> u64 {
        self.revision + self.looks - self.notes
    }

    pub fn document(&self) -> Option<&Document> {
        self.work.as_ref().map(|work| &work.state.document)
    }

    #[doc(hidden)]
    pub fn mode(&self) -> Option<Mode> {
        self.work.as_ref().map(|work| work.mode)
    }

    /// A set has no modes.
    pub fn set_mode(&mut self, mode: Mode) {
        if self.set.is_none() {
            self.ready_made = None;
            self.put_in_mode(mode);
        }
    }

    fn put_in_mode(&mut self, mode: Mode) {
        if let Some(work) = &mut self.work {
            work.mode = mode;
            if mode == Mode::Demonstration && work.playback.is_none() {
                work.playback = Some(Playback::new(&work.state.document, self.width));
            }
        }
    }

    /// Grows whenever what a save would write may have changed.
    pub fn revision(&self) -> u64 {
        self.revision
    }

    /// The user's own systems.
    pub fn systems(&self) -> &[NamedSystem] {
        &self.systems
    }

    /// Refused if the name is taken by a system with other rules or axioms.
    pub fn add_system(&mut self, new: NamedSystem) -> Result<(), Problem> {
        if new.name.is_empty() {
            return Err(Problem::refusal("A system needs a name."));
        }
        let own = self.systems.iter().find(|known| known.name.to_lowercase() == new.name.to_lowercase());
        // A system of hers may have been named before a textbook had that id.
        let built_in =
            NamedSystem::preset(&new.name).ok().filter(|known| known.declared.is_none() || new.declared.is_some());
        let namesake = own.cloned().or(built_in);
        match namesake {
            None => self.systems.push(new),
            Some(known) if known == new => {}
            Some(known) => {
                let problem = Problem::refusal(format!("Another system is called {} already.", known.name));
                return Err(problem.with_hint("Pick another name, or forget that one first."));
            }
        }
        Ok(())
    }

    /// The open proof, with the coach's moves.
    pub(crate) fn show_coached(&mut self, document: Document) {
        self.show(document, Mode::Editable);
        if let Some(work) = &mut self.work {
            work.state.select_after_step();
        }
    }

    pub(crate) fn is_goal(&self, row: ndp_kernel::RowId) -> bool {
        self.work.as_ref().is_some_and(|work| work.state.is_goal(row))
    }

    pub(crate) fn note_help(&mut self) {
        if let Some(work) = &mut self.work {
            work.state.is_helped = true;
        }
        // The coach may have told her that there is no proof, and she then makes no move.
        if self.exercise().is_some_and(|exercise| exercise.kind().takes_model()) {
            self.note_aid_with_answer(Aid::Coach);
        }
    }

    pub(crate) fn system(&self, name: &str) -> Result<NamedSystem, Problem> {
        self.systems.iter().find(|own| own.name == name).cloned().map_or_else(|| NamedSystem::preset(name), Ok)
    }

    fn screen_saying(&self, said: Option<Text>) -> Screen {
        let Some(set) = &self.set else { return self.screen_of_proof(said) };
        if matches!(set.screen, SetScreen::List | SetScreen::Form(..)) {
            return Screen::Set(Box::new(view::set(set, self.document(), &self.systems)));
        }
        if let SetScreen::Answer(index, stage) = set.screen {
            return Screen::Answer(Box::new(view::answer(set, index, stage)));
        }
        let mut screen = self.screen_of_proof(said);
        match &mut screen {
            Screen::Editor(editor) => {
                editor.exercise = set.open().map(|index| view::open_exercise(set, index, self.document(), self.level));
                editor.offers.retain(|offer| offer.key != MAGIC || self.allows_magic());
            }
            Screen::Player(player) => player.marked = matches!(set.screen, SetScreen::Marked),
            _ => {}
        }
        screen
    }

    fn screen_of_proof(&self, said: Option<Text>) -> Screen {
        match &self.work {
            None => Screen::Start,
            Some(Work { state, mode, playback: Some(playback) }) => {
                Screen::Player(Box::new(view::player(&state.document, playback, *mode, &self.systems)))
            }
            Some(Work { state, .. }) => {
                let unit = self.set.as_ref().and_then(|set| unit_studied_in(&set.book));
                let taught = unit.map_or(RuleSet::EVERYTHING, taught_by);
                let editor = view::editor(state, said, &self.systems, self.width, taught);
                Screen::Editor(Box::new(state.for_level(editor, self.level_in_force(), taught)))
            }
        }
    }

    fn answer(&mut self, request: Request) -> Result<Reply, Refused> {
        self.hold_to_exercise(&request)?;
        match request {
            Request::View => {}
            Request::Foresee { request } => {
                let (work, set, systems) = (self.work.clone(), self.set.clone(), self.systems.clone());
                let (textbook, lemmas) = (self.textbook.clone(), self.lemmas.clone());
                return Self { work, set, systems, textbook, lemmas, lesson: None, practices: Vec::new(), ..*self }
                    .answer(*request);
            }
            Request::Catalog => return Ok(self.catalog()),
            Request::Preview { field, text, caret } => {
                return Ok(Reply::Preview { preview: self.preview(&field, &text, caret)? });
            }
            Request::New { sequent, system } => {
                self.open(Document::start(&sequent, &self.system(&system)?)?, Mode::Editable)
            }
            Request::Link { address, demonstration } => {
                let link = match self.set_for_link(demonstration)? {
                    Some(set) => Link::new(&address, &format!("set={}", packing::pack(set.to_text().as_bytes())))?,
                    None => self.work()?.state.document.link(&address, demonstration)?,
                };
                return Ok(Reply::Link { link });
            }
            Request::English => {
                return Ok(Reply::English { english: Box::new(view::english(&self.work()?.state.document)?) });
            }
            Request::Tree { width } => {
                return Ok(Reply::Tree { tree: Box::new(view::tree(&self.work()?.state.document, width)?) });
            }
            Request::NotePaste => self.note_aid(Aid::Pasted),
            Request::NoteCoach => self.note_aid(Aid::Coach),
            Request::Gradebook => return Ok(self.grid()?),
            Request::OpenCell { student, exercise, width } => return Ok(self.open_cell(&student, exercise, width)?),
            Request::PackageProgress => {
                return Ok(Reply::PackageProgress { progress: scorm::progress(&self.workbook()?) });
            }
            Request::WorkForRoom { exercise } => return Ok(self.work_for_room(exercise)?),
            Request::ProofForRoom => return Ok(self.proof_for_room()),
            Request::Course => return Ok(Reply::Course { course: view::course() }),
            Request::Home => return Ok(self.home(&view::Record::default())),
            Request::RuleLesson { id } => return Ok(self.rule_lesson(&id)?),
            Request::Lesson { lesson } => {
                self.open_lesson(&lesson)?;
                self.lesson = Some(lesson);
            }
            Request::NewSet => self.open_set(Workbook::empty()),
            Request::InSet { request } => self.in_set(request)?,
            Request::Close => (self.work, self.set, self.lesson) = (None, None, None),
            Request::Resize { width } => {
                self.width = Some(width).filter(|width| width.is_finite());
                if let Some(Work { state, playback: Some(playback), .. }) = &mut self.work {
                    playback.fit(&state.document, self.width);
                }
            }
            Request::ForgetSystem { name } => {
                if self.textbook_name().as_ref() == Some(&name) {
                    self.textbook = None;
                }
                self.systems.retain(|own| own.name != name);
                if self.work.is_none() {
                    return self.answer(Request::Catalog);
                }
            }
            Request::NameSystem { name } => {
                let document = &self.work()?.state.document;
                if document.declared_system().is_some() {
                    let problem = Problem::refusal("A system that builds on a textbook is made on Home.");
                    return Err(problem
                        .with_hint("Open the list of textbooks there, and tap Make my own system.")
                        .into());
                }
                let system = NamedSystem::of_proof(name.trim(), &document.history)?;
                self.add_system(system)?;
            }
            Request::Play => {
                let width = self.width;
                let work = self.work()?;
                work.playback = Some(Playback::new(&work.state.document, width));
            }
            Request::Seek { frame } => {
                let Work { state, playback, .. } = self.work()?;
                playback.as_mut().ok_or_else(no_player)?.seek(&state.document, frame);
            }
            Request::StopPlaying => self.editable()?.playback = None,
            Request::TakeOver => {
                if let Some(playback) = self.editable()?.playback.take() {
                    return self.answer(Request::Jump { step: playback.scene().step });
                }
            }
            Request::TakeOverCopy => {
                // Other work would take the place of the set.
                if self.set.is_some() {
                    return Err(Problem::refusal("A proof in an exercise set cannot be copied here.").into());
                }
                let Work { state, playback, .. } = self.work()?;
                let step = playback.as_ref().ok_or_else(no_player)?.scene().step;
                let copy = Document { warnings: Vec::new(), ..state.document.clone() };
                self.open(copy, Mode::Editable);
                return self.answer(Request::Jump { step });
            }
            other => return self.on_textbooks(other),
        }
        Ok(Reply::Screen { screen: self.screen() })
    }

    fn edit(&mut self, request: Request) -> Result<Option<Text>, Refused> {
        let system = if let Request::SetSystem { name } = &request {
            Some((self.system(name)?, self.systems.clone()))
        } else {
            None
        };
        if let Some((system, _)) = &system
            && self.start_form_in(system)?
        {
            return Ok(None);
        }
        let work = self.editable()?;
        if work.playback.is_some() {
            return Err(Problem::refusal("Take over first, to change the proof.").into());
        }
        let before = work.state.changes;
        let said = match system {
            Some((system, saved)) => work.state.change_rules(|document| document.choose_system(&system, &saved))?,
            None => work.state.handle(request)?,
        };
        self.revision += u64::from(work.state.changes != before);
        Ok(said)
    }

    fn work(&mut self) -> Result<&mut Work, Problem> {
        self.work.as_mut().ok_or_else(|| Problem::new("No proof is open."))
    }

    fn editable(&mut self) -> Result<&mut Work, Problem> {
        Some(self.work()?).filter(|work| work.mode == Mode::Editable).ok_or_else(|| {
            Problem::refusal("A demonstration cannot be changed.").with_hint("Take over, to go on with a copy.")
        })
    }
}

fn no_player() -> Problem {
    Problem::new("The player is not open.")
}
