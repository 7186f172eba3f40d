//! Opening a file, a link or recent work. What has been worked on here before opens as that work.

use std::sync::Arc;

use ndp_class::scorm;
use ndp_class::set::Set;
use ndp_class::workbook::Workbook;

use super::context::{Context, Turn};
use super::names::source;
use super::snapshot::Snapshot;
use super::state::{State, Work};
use super::{Effect, FileAddress, Outcome, Position, StoredEntry, fingerprint};
use crate::open_work::Content;
use crate::{Mode, OpenWork, Origin, Problem};

/// How something comes to be opened.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Via {
    /// A file that the user asks to see.
    File,
    /// A file that a tablet hands over. Android does so again each time that it restarts the app.
    Tablet,
    Link,
}

/// An entry that has to do with what is being opened.
enum Earlier {
    /// It has work on it.
    Further(Work),
    /// It is just the same.
    Same(Work),
}

pub(super) fn not_opened(address: &FileAddress, problem: &Problem) -> Problem {
    Problem::new(format!("“{}” could not be opened. {problem}", address.name()))
}

impl Context {
    pub(super) async fn open_handed_over(&self, address: FileAddress) -> Result<(), Problem> {
        let problem = match self.read_file(&address).await {
            Ok(bytes) => return self.open_file(address.clone(), &bytes, address.is_lent()).await,
            Err(problem) => problem,
        };
        let entries = self.entries(&self.turn().await).await;
        let known = entries.iter().find(|entry| address.is_lent() && entry.record.reachable_file() == Some(&address));
        self.resume(&known.ok_or(problem)?.id).await
    }

    pub(super) async fn read_file(&self, address: &FileAddress) -> Result<Vec<u8>, Problem> {
        match self.exchange(Effect::ReadFile { address: address.clone() }, Arc::default()).await? {
            (Outcome::Done, bytes) => Ok(bytes),
            _ => Err(Problem::new(format!("{} could not be read: there is no such file.", address.name()))),
        }
    }

    pub(super) async fn open_file(&self, address: FileAddress, bytes: &[u8], is_tablets: bool) -> Result<(), Problem> {
        let content = Snapshot::new(OpenWork::read(&address.name(), bytes).map_err(|why| not_opened(&address, &why))?);
        let (turn, via) = (self.turn().await, if is_tablets { Via::Tablet } else { Via::File });
        let earlier = self.earlier(&content, Some(&address), &source(bytes), via, &turn).await;
        self.with(|state| {
            let mut work = match earlier {
                Some(Earlier::Further(work)) => return state.open_work(work),
                Some(Earlier::Same(work)) => work.with_equal(Arc::clone(&content)),
                None => state.new_work(Arc::clone(&content)),
            };
            work.entry.record.set_file(address, bytes, content.work.origin() != Origin::Ours);
            if content.summary().tally.as_ref().is_some_and(|tally| tally.begun == 0) {
                (work.entry.record.built, work.entry.record.issued) = (false, state.now);
            }
            state.open_work(work);
        });
        Ok(())
    }

    /// False if the fragment is about something else.
    pub(super) async fn open_link(&self, fragment: &str) -> Result<bool, Problem> {
        let Some(content) = OpenWork::from_link(fragment).transpose()?.map(Snapshot::new) else { return Ok(false) };
        let (mode, is_one_exercise) =
            (content.work.mode(), content.summary().tally.as_ref().is_some_and(|it| it.total == 1));
        let (turn, source) = (self.turn().await, source(&content.bytes()));
        let earlier = self.earlier(&content, None, &source, Via::Link, &turn).await;
        self.with(|state| {
            let work = match earlier {
                Some(Earlier::Further(work)) => work,
                Some(Earlier::Same(work)) => work.with_equal(content),
                None => {
                    let mut work = state.new_work(content);
                    (work.entry.record.draft, work.entry.record.sources) = (mode == Mode::Editable, vec![source]);
                    work.entry.record.issued = if work.content.work.is_set() { state.now } else { 0 };
                    work
                }
            };
            state.open_work(work);
            if is_one_exercise {
                state.session.go_to(Position { exercise: Some(0), ..Position::default() });
            }
        });
        Ok(true)
    }

    /// Opens the set of a SCORM package, with the work that the platform has kept.
    pub(super) fn open_package(&self, set: &[u8], suspend_data: &str) -> Result<(), Problem> {
        let mut book = Workbook::of(&Set::read(set)?);
        book.warnings = match scorm::resume(&mut book, suspend_data) {
            Ok(changed) if changed.is_empty() => Vec::new(),
            Ok(changed) => vec![format!(
                "These exercises have changed, so your earlier work on them is gone: {}.",
                changed.join(", ")
            )],
            Err(problem) => vec![problem.to_string()],
        };
        self.with(|state| {
            let work = state.new_work(Snapshot::new(OpenWork(Content::Set(book))));
            state.open_work(work);
        });
        Ok(())
    }

    /// If an untouched set of the course is open, shows the work that has been done on it instead. Says whether it did.
    pub(super) async fn join_work_on_unit(&self, turn: &Turn) -> bool {
        let untouched = || {
            self.with(|state| {
                state.catch_up();
                let work = state.open.map(|key| &state.works[&key])?;
                let is_untouched = work.entry.version.is_none() && !work.entry.needs_storing;
                (is_untouched && work.content.work.is_set()).then(|| Arc::clone(&work.content))
            })
        };
        let Some(unit) = untouched() else { return false };
        let Some(Earlier::Further(work)) = self.earlier(&unit, None, "", Via::File, turn).await else { return false };
        let is_still_open = untouched().is_some_and(|now| Arc::ptr_eq(&now, &unit));
        if is_still_open {
            self.with(|state| {
                let key = state.add_unless_changed(work);
                state.show_in_place(key);
                state.touch(key);
            });
        }
        is_still_open
    }

    async fn earlier(
        &self,
        new: &Snapshot,
        address: Option<&FileAddress>,
        source: &str,
        via: Via,
        turn: &Turn,
    ) -> Option<Earlier> {
        let (summary, is_set) = (new.summary(), new.work.is_set());
        let mut same = None;
        for entry in self.entries(turn).await {
            let record = &entry.record;
            let began_as_it = match via {
                Via::File => {
                    is_set && record.unaltered.is_none() && record.sources.last().is_some_and(|it| it == source)
                }
                Via::Tablet | Via::Link => record.sources.iter().any(|it| it == source),
            };
            let looks_alike = match (&record.tally, &summary.tally) {
                (Some(old), Some(new)) => old.key == new.key,
                _ => (&record.title, &record.sequent) == (&summary.title, &summary.sequent),
            };
            if record.demonstration != (new.work.mode() == Mode::Demonstration) || !(began_as_it || looks_alike) {
                continue;
            }
            // Neither a hand-in that was only looked at, nor the lecturer's own copy, is the student's work on a set.
            let may_answer_it = (is_set || via == Via::Link) && (record.own || record.draft) && !record.built;
            let is_other_file =
                !is_set && address.is_some() && record.reachable_file().is_some_and(|it| Some(it) != address);
            let Ok(work) = self.read_entry(entry).await else { continue };
            let old = &work.content.work;
            if *old.to_file() == *new.bytes() {
                same = same.or((!is_other_file).then_some(Earlier::Same(work)));
            } else if began_as_it || may_answer_it && old.blank().is_some_and(|it| *it.to_file() == *new.bytes()) {
                return Some(Earlier::Further(work));
            }
        }
        same
    }

    pub(super) async fn resume(&self, id: &str) -> Result<(), Problem> {
        let turn = self.turn().await;
        let entry = self.entries(&turn).await.into_iter().find(|entry| entry.id == id);
        let work = self.read_entry(entry.ok_or_else(removed)?).await?;
        self.with(|state| state.open_work(work));
        Ok(())
    }

    /// A draft is read from the store. Other work is read from its file, or failing that from the store's copy.
    pub(super) async fn read_entry(&self, entry: StoredEntry) -> Result<Work, Problem> {
        let held = self.with(|state| state.key_of(&entry.id).map(|key| state.work(key).clone()));
        if let Some(work) = held.filter(Work::is_changed) {
            return Ok(work);
        }
        let mut failure = None;
        if let Some(address) = entry.record.reachable_file().filter(|_| !entry.record.draft).cloned() {
            let read = |bytes: Vec<u8>| match OpenWork::read(&address.name(), &bytes) {
                Ok(work) => Ok((work, bytes)),
                Err(why) => Err(not_opened(&address, &why)),
            };
            match self.read_file(&address).await.and_then(read) {
                Ok((work, bytes)) => return Ok(Work::of_file(entry, work, address, &bytes)),
                Err(problem) => failure = Some((problem, address)),
            }
        }
        let Some((mut entry, bytes)) =
            self.load(&entry.id).await?.filter(|(_, bytes)| failure.is_none() || !bytes.is_empty())
        else {
            return Err(failure.map_or_else(removed, |(problem, _)| problem));
        };
        // Access to a tablet's file always ends. On a desktop the file has gone, and this may be all that there is.
        entry.record.draft |= failure.is_some_and(|(_, address)| !address.is_lent());
        let content = Snapshot::read(&entry.record, bytes);
        Ok(Work::of(entry, content.map_err(|why| Problem::new(format!("That work could not be opened. {why}")))?))
    }
}

fn removed() -> Problem {
    Problem::new("That work has been removed in another window.")
}

impl Work {
    fn of_file(mut entry: StoredEntry, work: OpenWork, address: FileAddress, bytes: &[u8]) -> Self {
        if entry.record.file.as_ref().is_some_and(|file| file.fingerprint != fingerprint(bytes)) {
            (entry.record.unaltered, entry.record.sources) = (None, Vec::new());
            entry.record.set_file(address, bytes, work.origin() != Origin::Ours);
        }
        Self::of(entry, Snapshot::new(work))
    }

    /// What has just been read may bring warnings that the stored content lacks.
    fn with_equal(self, content: Arc<Snapshot>) -> Self {
        Self { stored: (!self.is_changed()).then(|| Arc::clone(&content)), content, ..self }
    }
}

impl State {
    pub(super) fn open_work(&mut self, work: Work) {
        let key = self.add_unless_changed(work);
        self.show(key);
        self.touch(key);
    }

    /// The work may be open already, and have been changed while the store was being read.
    fn add_unless_changed(&mut self, work: Work) -> u64 {
        self.catch_up();
        let is_newer = |held: &Work| held.is_changed() && held.content.bytes() != work.content.bytes();
        self.key_of(&work.entry.id).filter(|key| is_newer(&self.works[key])).unwrap_or_else(|| self.add(work))
    }
}
