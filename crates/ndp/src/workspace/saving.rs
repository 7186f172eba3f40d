//! Saving to the user's files, without ever replacing something that the user would miss.
//!
//! The bytes are made before any dialog opens, since a tablet's dialog makes or empties the file as it closes.

use std::sync::Arc;

use super::context::Context;
use super::snapshot::Snapshot;
use super::state::Work;
use super::{Effect, FileAddress, FileKind, Outcome, SaveKind, UserFile, file_stem, fingerprint};
use crate::{Mode, OpenWork, Origin, Problem};

/// A file that is ready to be written.
struct NewFile<'a> {
    kind: FileKind,
    stem: String,
    extension: &'a str,
    bytes: Arc<[u8]>,
    /// The open work's file, beside which the dialog starts.
    near: Option<UserFile>,
}

/// Where a file went, and whether only as a download.
type Destination = (FileAddress, bool);

impl Context {
    /// False if the user cancels.
    pub(super) async fn save(&self, kind: Option<SaveKind>) -> Result<bool, Problem> {
        let (key, work, content) = self.with(|state| {
            state.catch_up();
            let key = state.open.ok_or_else(|| Problem::new("There is no proof open to save."))?;
            let work = state.work(key).clone();
            let as_asked = state.session.work_as(match kind {
                Some(SaveKind::Editable) => Mode::Editable,
                Some(SaveKind::Demonstration) => Mode::Demonstration,
                None => work.content.work.mode(),
            })?;
            let is_same = as_asked.mode() == work.content.work.mode();
            let content = if is_same { Arc::clone(&work.content) } else { Snapshot::new(as_asked) };
            Ok::<_, Problem>((key, work, content))
        })?;
        // A tablet's file is emptied before it is written, so until then the store has all that there is.
        self.flush(&self.turn().await).await;
        self.perform(Effect::Defer { snapshot: Some(Arc::clone(&content)) }).await?;
        let file = NewFile {
            kind: match content.work.mode() {
                Mode::Editable if content.work.is_set() => FileKind::Set,
                Mode::Editable => FileKind::Editable,
                Mode::Demonstration => FileKind::Demonstration,
            },
            stem: work.stem(),
            extension: content.work.extension(),
            bytes: content.bytes(),
            near: work.entry.record.file.clone(),
        };
        // A set that was typed is the lecturer's file, and cannot hold proofs.
        let is_typed_set = content.work.is_set() && file.near.as_ref().is_some_and(|own| own.foreign);
        let written = match work.entry.record.reachable_file().filter(|_| kind.is_none() && !is_typed_set) {
            Some(address) => self.write_in_place(key, address, &file).await,
            None => self.choose_and_write(&file).await,
        };
        let written = written.map_err(|why| Problem::new(format!("{why} Your proof is still open.")))?;
        let Some((address, downloaded)) = written else { return Ok(false) };
        let turn = self.turn().await;
        self.with(|state| {
            state.catch_up();
            // The work is said to be saved only once its draft has gone, which a crash would otherwise bring back.
            state.holds_status = true;
            let mut saved = key;
            // In another mode it is another piece of work. Editable work goes on as it was; a demonstration gives way.
            if !Arc::ptr_eq(&content, &work.content) {
                let copy = state.new_work(Arc::clone(&content));
                saved = state.add(copy);
                state.touch(saved).own = true;
                if content.work.mode() == Mode::Editable && state.open == Some(key) {
                    state.session.set_mode(Mode::Editable);
                    state.open = Some(saved);
                }
            }
            // It may have been closed, or have moved on, while the dialog was showing.
            let Some(is_whole) = state.works.get(&saved).map(|now| Arc::ptr_eq(&now.content, &content)) else { return };
            let record = state.touch(saved);
            record.set_file(address, &file.bytes, false);
            (record.draft, record.downloaded) = (downloaded || !is_whole, downloaded && is_whole);
        });
        self.flush(&turn).await;
        Ok(true)
    }

    pub(super) async fn save_export(&self, extension: &str, bytes: Vec<u8>) -> Result<bool, Problem> {
        let stem = self.open_work().map_or_else(|| "proof".to_owned(), |work| work.stem());
        self.save_other(FileKind::Export, stem, extension, bytes).await
    }

    /// Saves a file that is not the open work itself. False if the user cancels.
    pub(super) async fn save_other(
        &self,
        kind: FileKind,
        stem: String,
        extension: &str,
        bytes: Vec<u8>,
    ) -> Result<bool, Problem> {
        let near = self.open_work().and_then(|work| work.entry.record.file);
        let file = NewFile { kind, stem, extension, bytes: bytes.into(), near };
        Ok(self.choose_and_write(&file).await?.is_some())
    }

    fn open_work(&self) -> Option<Work> {
        self.with(|state| {
            state.catch_up();
            state.open.map(|key| state.work(key).clone())
        })
    }

    async fn write_in_place(
        &self,
        key: u64,
        address: &FileAddress,
        file: &NewFile<'_>,
    ) -> Result<Option<Destination>, Problem> {
        // A tablet's dialog is the only way to be lent a file again, or to be lent it for writing.
        if address.is_lent() && self.read_file(address).await.is_err() {
            return self.choose_and_write(file).await;
        }
        match self.ask_before_replacing(address, file, false).await? {
            Outcome::Done => match self.write(address, file).await {
                Err(_) if address.is_lent() => self.with(|state| {
                    if state.works.contains_key(&key) {
                        // The file may have been emptied.
                        state.touch(key).draft = true;
                    }
                }),
                written => return written,
            },
            Outcome::Elsewhere => {}
            _ => return Ok(None),
        }
        self.choose_and_write(file).await
    }

    async fn choose_and_write(&self, file: &NewFile<'_>) -> Result<Option<Destination>, Problem> {
        loop {
            let (stem, extension) = (file.stem.clone(), file.extension.to_owned());
            let near = file.near.as_ref().map(|own| own.address.clone());
            let choose = Effect::ChooseFile { kind: file.kind, stem, extension, near };
            let typed = match self.exchange(choose, Arc::clone(&file.bytes)).await?.0 {
                // The dialog has emptied it already, so a question could only leave it empty.
                Outcome::Chosen(address) if address.is_lent() => return self.write(&address, file).await,
                Outcome::Chosen(address) => address,
                Outcome::Shared(name) => return Ok(Some((FileAddress::Name(name), false))),
                Outcome::Downloaded(name) => return Ok(Some((FileAddress::Name(name), true))),
                _ => return Ok(None),
            };
            let address = typed.with_extension(file.extension);
            match self.ask_before_replacing(&address, file, address != typed).await? {
                Outcome::Done => return self.write(&address, file).await,
                Outcome::Elsewhere => {}
                _ => return Ok(None),
            }
        }
    }

    async fn write(&self, address: &FileAddress, file: &NewFile<'_>) -> Result<Option<Destination>, Problem> {
        self.exchange(Effect::WriteFile { address: address.clone() }, Arc::clone(&file.bytes)).await?;
        Ok(Some((address.clone(), false)))
    }

    /// Asks if something would be lost. The dialog has asked about the name as it was typed, not as it was `renamed`.
    async fn ask_before_replacing(
        &self,
        address: &FileAddress,
        file: &NewFile<'_>,
        renamed: bool,
    ) -> Result<Outcome, Problem> {
        let there = match self.exchange(Effect::ReadFile { address: address.clone() }, Arc::default()).await {
            Ok((Outcome::Missing, _)) => return Ok(Outcome::Done),
            read => read.ok().map(|(_, bytes)| bytes),
        };
        let (name, own) = (address.name(), file.near.as_ref().filter(|own| own.address == *address));
        let why = objection(&name, there.as_deref(), own)
            .or_else(|| renamed.then(|| format!("There is already a file called “{name}”.")));
        match why {
            Some(why) => self.perform(Effect::AskToReplace { why }).await,
            None => Ok(Outcome::Done),
        }
    }
}

/// What would be lost by replacing a file with these bytes, if they can be read. `own` is given for the work's own file.
fn objection(name: &str, bytes: Option<&[u8]>, own: Option<&UserFile>) -> Option<String> {
    match own {
        Some(own) if bytes.map(fingerprint) != Some(own.fingerprint) => {
            let why =
                format!("“{name}” has been changed by another program or window. Replacing it loses those changes.");
            return Some(why);
        }
        Some(own) if !own.foreign => return None,
        _ => {}
    }
    let there = OpenWork::read(name, bytes?).ok()?;
    match there.origin() {
        Origin::Ours => None,
        Origin::Written if there.is_set() => own
            .map(|_| format!("“{name}” holds more than the set and its proofs. If it is replaced, the rest is lost.")),
        Origin::Written => Some(format!("“{name}” is a proof written as text. If it is replaced, that text is lost.")),
        Origin::Original => Some(format!(
            "“{name}” is in the original planner’s format. If it is replaced, that program can no longer open it."
        )),
    }
}

impl Work {
    /// The name to offer for a file made from it, without an extension.
    fn stem(&self) -> String {
        match self.entry.record.file_name() {
            Some(name) => name.rsplit_once('.').map_or(&*name, |(stem, _)| stem).to_owned(),
            None => file_stem(&self.content.summary().title, "proof"),
        }
    }
}
