//! The state behind an interface: the open document, what is selected in it, and what the player shows.

mod open_work;
mod sets;
mod typing;
mod writing;

use ndp_class::workbook::Workbook;
use ndp_document::{Document, Mode, NamedSystem, Problem, system};
use ndp_planner::own_axioms;

use crate::api::{Level, Reply, Request, Screen, Text};
use crate::editor::{EditorState, Refused};
use crate::open_set::{OpenSet, SetScreen};
use crate::playback::Playback;
use crate::view;
pub(crate) use open_work::Position;

#[derive(Debug, Default)]
pub struct Session {
    /// The proof on the screen.
    work: Option<Work>,
    /// The set that it belongs to, or that is on the screen instead.
    set: Option<OpenSet>,
    systems: Vec<NamedSystem>,
    level: Level,
    /// The room for the sheet, in em, once the interface has said.
    width: Option<f32>,
    revision: u64,
    /// Counts the pieces of work opened.
    begun: u64,
    /// Counts the times that another proof of the set has come to the screen.
    looks: u64,
    /// The revision at which the work was a lesson as the app has it.
    ready_made: Option<u64>,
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
        (self.work, self.set) = (None, None);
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
        self.looks += 1;
    }

    /// Grows whenever the proof on the screen changes, or gives way to another.
    pub(crate) fn moment(&self) -> u64 {
        self.revision + self.looks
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
        let namesake = system::all(&self.systems).find(|known| known.name.to_lowercase() == new.name.to_lowercase());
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

    pub(crate) fn note_help(&mut self) {
        if let Some(work) = &mut self.work {
            work.state.is_helped = true;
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
        let mut screen = self.screen_of_proof(said);
        match &mut screen {
            Screen::Editor(editor) => editor.exercise = self.document().and_then(|open| view::open_exercise(set, open)),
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
            Some(Work { state, .. }) => Screen::Editor(Box::new(
                state.for_level(view::editor(state, said, &self.systems, self.width), self.level),
            )),
        }
    }

    fn answer(&mut self, request: Request) -> Result<Reply, Refused> {
        self.hold_to_exercise(&request)?;
        match request {
            Request::View => {}
            Request::Foresee { request } => {
                let (work, set, systems) = (self.work.clone(), self.set.clone(), self.systems.clone());
                return Self { work, set, systems, ..*self }.answer(*request);
            }
            Request::Catalog => return Ok(Reply::Catalog { catalog: view::catalog(&self.systems) }),
            Request::Preview { field, text, caret } => {
                return Ok(Reply::Preview { preview: self.preview(&field, &text, caret)? });
            }
            Request::New { sequent, system } => {
                self.open(Document::start(&sequent, &self.system(&system)?)?, Mode::Editable)
            }
            Request::Link { address, demonstration } => {
                return Ok(Reply::Link { link: self.work()?.state.document.link(&address, demonstration)? });
            }
            Request::Course => return Ok(Reply::Course { course: view::course() }),
            Request::Lesson { lesson } => self.open_lesson(&lesson)?,
            Request::NewSet => self.open_set(Workbook::empty()),
            Request::InSet { request } => self.in_set(request)?,
            Request::Close => (self.work, self.set) = (None, None),
            Request::Resize { width } => {
                self.width = Some(width).filter(|width| width.is_finite());
                if let Some(Work { state, playback: Some(playback), .. }) = &mut self.work {
                    playback.fit(&state.document, self.width);
                }
            }
            Request::ForgetSystem { name } => {
                self.systems.retain(|own| own.name != name);
                if self.work.is_none() {
                    return self.answer(Request::Catalog);
                }
            }
            Request::NameSystem { name } => {
                let history = &self.work()?.state.document.history;
                let (rules, axioms) = (history.palette(), own_axioms(history.proof()));
                self.add_system(NamedSystem { name: name.trim().to_owned(), rules, axioms })?;
            }
            Request::Play => {
                let width = self.width;
                let work = self.work()?;
                work.playback = Some(Playback::new(&work.state.document, width));
            }
            Request::Seek { frame } => {
                let Work { state, playback, .. } = self.work()?;
                playback.as_mut().ok_or_else(|| Problem::new("The player is not open."))?.seek(&state.document, frame);
            }
            Request::StopPlaying => self.editable()?.playback = None,
            Request::TakeOver => {
                if let Some(playback) = self.editable()?.playback.take() {
                    return self.answer(Request::Jump { step: playback.scene().step });
                }
            }
            other => return self.write(other),
        }
        Ok(Reply::Screen { screen: self.screen() })
    }

    fn edit(&mut self, request: Request) -> Result<Option<Text>, Refused> {
        let system = if let Request::SetSystem { name } = &request {
            Some((self.system(name)?, self.systems.clone()))
        } else {
            None
        };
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
            Problem::refusal("A demonstration cannot be changed.").with_hint("Save it as an editable proof first.")
        })
    }
}
