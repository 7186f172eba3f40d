//! The session, and the piece of work that is open in it.

use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, TryLockError};

use ndp::api::{Reply, Request, Screen};
use ndp::coaching::Finding;
use ndp::{OpenWork, Session};

use super::herald::{Herald, Kept};
use super::keeper::{Draft, Keeper};
use super::shelf::{Claim, Id, Link, Record, Shelf, now};
use super::systems::SystemFolder;
use super::{Chooser, Host, Keeping, Outcome, Place, lock};

/// Every method may be called from any thread. None holds the session while a dialog is showing.
pub struct Desk {
    pub(super) host: Box<dyn Host>,
    pub(super) shelf: Shelf,
    pub(super) keeper: Arc<Keeper>,
    herald: Arc<Herald>,
    state: Mutex<State>,
    /// Held while a dialog is showing.
    dialogs: Mutex<()>,
}

pub(super) struct State {
    pub session: Session,
    pub work: Option<Work>,
    pub systems: SystemFolder,
    /// What the coach last found.
    pub finding: Option<Finding>,
}

pub(super) struct Work {
    pub id: Id,
    pub file: Option<Link>,
    /// Whether its file, if any, lacks some of it.
    pub unsaved: bool,
    /// The session's revision when the work was last saved or handed to the keeper.
    pub revision: u64,
    _claim: Option<Claim>,
}

impl Desk {
    /// `data` is the app's own folder. `tell` hears where the open work is kept, and must not call back.
    pub fn new(data: &Path, host: impl Host + 'static, tell: impl Fn(&Keeping) + Send + Sync + 'static) -> Self {
        let (shelf, herald) = (Shelf(data.join("work")), Arc::new(Herald::new(tell)));
        let mut session = Session::default();
        let systems = SystemFolder::load(data.join("systems"), &mut session);
        Self {
            host: Box::new(host),
            keeper: Keeper::new(shelf.clone(), Arc::clone(&herald)),
            shelf,
            herald,
            state: Mutex::new(State { session, work: None, systems, finding: None }),
            dialogs: Mutex::default(),
        }
    }

    /// Says again where the open work is kept, for a page that has just begun to listen.
    pub fn announce(&self) {
        self.herald.repeat();
    }

    /// The screen for a file that the system has named, or else for whatever is open.
    pub fn launch(&self, named: Option<Place>) -> Outcome<Screen> {
        self.drop_unlisted_copies();
        named.map_or_else(|| Ok(self.state().session.screen()), |place| self.open_file(place))
    }

    pub fn request(&self, request: Request) -> Outcome<Reply> {
        let state = &mut *self.state();
        let before = state.session.work_number();
        let changes_systems = matches!(request, Request::NameSystem { .. } | Request::ForgetSystem { .. });
        let reply = state.session.handle(request);
        if state.session.work_number().is_none() {
            self.put_away(state);
        } else if state.session.work_number() != before {
            self.take_up(state, None, None, state.session.is_worth_keeping());
        } else {
            self.draft_if_changed(state);
        }
        if changes_systems {
            state.systems.store(state.session.systems())?;
        }
        Ok(reply)
    }

    pub fn open(&self) -> Outcome<Option<Screen>> {
        let Some(_dialog) = self.dialog() else { return Ok(None) };
        let (title, kind, extensions) = ("Open a Proof", "Proofs and exercise sets", OpenWork::EXTENSIONS);
        let chosen = self.host.choose_to_open(&Chooser { title, kind, extensions, folder: self.latest_folder() });
        chosen.map(|place| self.open_file(place)).transpose()
    }

    pub fn open_link(&self, fragment: &str) -> Outcome<Option<Screen>> {
        let carried = ndp::Document::from_link(fragment).transpose().map_err(|problem| problem.to_string())?;
        Ok(carried.map(|(document, mode)| {
            let state = &mut *self.state();
            state.session.open(document, mode);
            self.take_up(state, None, None, true);
            state.session.screen()
        }))
    }

    /// Always a new piece of work, so that an earlier draft of the same file stays as it is.
    pub(super) fn open_file(&self, place: Place) -> Outcome<Screen> {
        self.read_file(&place).map(|read| self.open_read(read))
    }

    pub(super) fn open_read(&self, (work, record): (OpenWork, Record)) -> Screen {
        let state = &mut *self.state();
        state.session.take_on(work);
        let id = self.take_up(state, None, record.file.clone(), false);
        self.shelf.keep_file(&id, &record);
        state.session.screen()
    }

    pub(super) fn read_file(&self, place: &Place) -> Outcome<(OpenWork, Record)> {
        place.load(&*self.host, |bytes| {
            let work = OpenWork::read(&place.name(), bytes)?;
            let record = Record::of(&work, Some(Link::new(place.clone(), bytes, work.origin())));
            self.keep_copy(place, bytes);
            Ok((work, record))
        })
    }

    /// Makes what the session now has open the current work: `id`, unless that is open in another copy of the app.
    pub(super) fn take_up(&self, state: &mut State, id: Option<Id>, file: Option<Link>, unsaved: bool) -> Id {
        self.keeper.flush();
        state.work = None;
        let (id, claim) = match id.and_then(|id| Some((self.shelf.claim(&id)?, id))) {
            Some((claim, id)) => (id, Some(claim)),
            None => {
                let id = Id::fresh();
                (id.clone(), self.shelf.claim(&id))
            }
        };
        let revision = state.session.revision();
        let work = state.work.insert(Work { id: id.clone(), file, unsaved, revision, _claim: claim });
        self.show(work);
        if unsaved {
            self.draft(state);
        }
        id
    }

    pub(super) fn draft_if_changed(&self, state: &mut State) {
        if state.work.as_ref().is_some_and(|work| work.revision != state.session.revision()) {
            self.draft(state);
        }
    }

    pub(super) fn draft(&self, state: &mut State) {
        let (Some(work), Some(content)) = (&mut state.work, state.session.copy_of_work()) else { return };
        work.revision = state.session.revision();
        if !work.unsaved {
            work.unsaved = true;
            self.show(work);
        }
        let draft = Draft { content, file: work.file.clone(), time: now() };
        self.keeper.keep(work.id.clone(), draft);
    }

    fn put_away(&self, state: &mut State) {
        if state.work.is_some() {
            self.keeper.flush();
            state.work = None;
            self.herald.show(None, None, Kept::Saved);
        }
    }

    pub(super) fn show(&self, work: &Work) {
        let kept = if work.unsaved { Kept::Draft } else { Kept::Saved };
        self.herald.show(Some(&work.id), work.file.as_ref().map(|link| link.place.name()), kept);
    }

    /// Asks only if work would be lost: when it is in no file, and no draft of it could be written.
    pub fn may_quit(&self) -> bool {
        let Some(unkept) = self.keeper.flush().into_values().next() else { return true };
        let why = format!("{} Cancel, and save your proof somewhere else, or it will be lost.", unkept.problem);
        self.dialog().is_some_and(|_dialog| self.host.ask_to_quit(&why))
    }

    /// The last call before the app ends.
    pub fn shut(&self) {
        let mut state = self.state();
        self.keeper.flush();
        state.work = None;
    }

    pub(super) fn state(&self) -> MutexGuard<'_, State> {
        lock(&self.state)
    }

    /// None while another dialog is showing: asking twice gives one dialog.
    pub(super) fn dialog(&self) -> Option<MutexGuard<'_, ()>> {
        match self.dialogs.try_lock() {
            Ok(guard) => Some(guard),
            Err(TryLockError::Poisoned(poisoned)) => Some(poisoned.into_inner()),
            Err(TryLockError::WouldBlock) => None,
        }
    }

    /// Where a dialog starts: beside the latest file, or else at home.
    pub(super) fn latest_folder(&self) -> Option<PathBuf> {
        let folders = self.shelf.entries().into_iter().filter_map(|entry| entry.record.file?.place.folder());
        folders.chain(std::env::home_dir().filter(|_| cfg!(target_os = "linux"))).find(|folder| folder.is_dir())
    }
}
