//! Saving to the user's files, without ever replacing something that the user would miss.

use std::io::ErrorKind;
use std::path::PathBuf;

use ndp::{Mode, OpenWork, Origin};

use super::desk::State;
use super::place::{file_stem, fingerprint};
use super::shelf::{Id, Link, Record};
use super::{Chooser, Desk, Outcome, Place, Verdict};

/// The open work, as it was when saving began.
pub(super) struct Subject {
    id: Id,
    mode: Mode,
    file: Option<Link>,
    title: String,
    is_set: bool,
}

impl Subject {
    /// The name to offer for a file made from it, without an extension.
    pub fn stem(&self) -> String {
        let stem = match self.file.as_ref().map(|link| link.place.name()) {
            Some(name) => name.rsplit_once('.').map_or(&*name, |(stem, _)| stem).to_owned(),
            None => file_stem(&self.title),
        };
        if stem.is_empty() { "proof".to_owned() } else { stem }
    }
}

impl Desk {
    /// False if the user cancels.
    pub fn save(&self) -> Outcome<bool> {
        let Some(_dialog) = self.dialog() else { return Ok(false) };
        let subject = self.subject()?;
        // A set that was typed is the lecturer's file, and cannot hold proofs.
        let Some(link) = subject.file.as_ref().filter(|link| !(subject.is_set && link.foreign)) else {
            return self.ask_where(&subject, subject.mode);
        };
        // A tablet's dialog is the only way to be lent a file again, or to be lent it for writing.
        if link.place.is_lent() && link.place.read(&*self.host).is_err() {
            return self.ask_where(&subject, subject.mode);
        }
        let objection = self.objection(&link.place, Some(link));
        match objection.map_or(Verdict::Replace, |why| self.host.ask_to_replace(&why)) {
            Verdict::Replace => match self.write(&subject.id, link.place.clone(), subject.mode) {
                Err(_) if link.place.is_lent() => self.ask_where(&subject, subject.mode),
                written => written.map(|()| true),
            },
            Verdict::Elsewhere => self.ask_where(&subject, subject.mode),
            Verdict::Cancel => Ok(false),
        }
    }

    /// Editable work that is saved as a demonstration goes on as it was. Any other goes on as the new file.
    pub fn save_as(&self, mode: Mode) -> Outcome<bool> {
        let Some(_dialog) = self.dialog() else { return Ok(false) };
        self.ask_where(&self.subject()?, mode)
    }

    pub(super) fn subject(&self) -> Outcome<Subject> {
        let state = self.state();
        match (&state.work, state.session.copy_of_work()) {
            (Some(work), Some(content)) => Ok(Subject {
                id: work.id.clone(),
                mode: content.mode(),
                file: work.file.clone(),
                title: content.summary().title,
                is_set: content.summary().tally.is_some(),
            }),
            _ => Err("There is no proof open to save.".to_owned()),
        }
    }

    pub(super) fn folder_for(&self, subject: &Subject) -> Option<PathBuf> {
        let own = subject.file.as_ref().and_then(|link| link.place.folder());
        own.filter(|folder| folder.is_dir()).or_else(|| self.latest_folder())
    }

    fn ask_where(&self, subject: &Subject, mode: Mode) -> Outcome<bool> {
        let (title, kind, extensions): (_, _, &[_]) = match mode {
            Mode::Editable if subject.is_set => ("Save the Set with Its Proofs", "Sets with proofs", &["zip"]),
            Mode::Editable => ("Save as Editable", "Editable proofs", &["ndp"]),
            Mode::Demonstration => ("Save as Demonstration", "Demonstrations", &["ndu"]),
        };
        let chooser = Chooser { title, kind, extensions, folder: self.folder_for(subject) };
        match self.choose_target(&chooser, &subject.stem(), subject.file.as_ref()) {
            Some(place) => self.write(&subject.id, place, mode).map(|()| true),
            None => Ok(false),
        }
    }

    /// Asks for a place, with the chooser's extension, that the user is content to have written over.
    pub(super) fn choose_target(&self, chooser: &Chooser, stem: &str, own: Option<&Link>) -> Option<Place> {
        let extension = chooser.extensions[0];
        loop {
            let typed = self.host.choose_to_save(chooser, &format!("{stem}.{extension}"), &[]).ok()??;
            let place = typed.with_extension(extension);
            // The dialog has asked about the name as it was typed, and knows nothing of this one.
            let unasked = place != typed && matches!(&place, Place::Path(path) if path.exists());
            let objection = self
                .objection(&place, own.filter(|link| link.place == place))
                .or_else(|| unasked.then(|| format!("There is already a file called “{}”.", place.name())));
            match objection.map_or(Verdict::Replace, |why| self.host.ask_to_replace(&why)) {
                Verdict::Replace => return Some(place),
                Verdict::Elsewhere => {}
                Verdict::Cancel => return None,
            }
        }
    }

    /// What would be lost by writing to `place`, which is the work's own file if `known` is given.
    fn objection(&self, place: &Place, known: Option<&Link>) -> Option<String> {
        let name = place.name();
        let changed =
            format!("“{name}” has been changed by another program or window. Replacing it loses those changes.");
        let bytes = match place.read(&*self.host) {
            Ok(bytes) => bytes,
            // Something is there, and is no longer what was read.
            Err(error) if matches!(error.kind(), ErrorKind::PermissionDenied | ErrorKind::FileTooLarge) => {
                return known.map(|_| changed);
            }
            Err(_) => return None,
        };
        match known {
            Some(link) if link.fingerprint != fingerprint(&bytes) => return Some(changed),
            Some(link) if !link.foreign => return None,
            _ => {}
        }
        let there = OpenWork::read(&name, &bytes).ok()?;
        match there.origin() {
            Origin::Written if there.summary().tally.is_some() => known.map(|_| {
                format!("“{name}” holds more than the set and its proofs. If it is replaced, the rest is lost.")
            }),
            Origin::Ours => None,
            Origin::Original => Some(format!(
                "“{name}” is in the original planner’s format. If it is replaced, that program can no longer open it."
            )),
            Origin::Written => {
                Some(format!("“{name}” is a proof written as text. If it is replaced, that text is lost."))
            }
        }
    }

    /// Writes the work as it is now: it may have moved on while a dialog was showing.
    fn write(&self, id: &Id, place: Place, mode: Mode) -> Outcome<()> {
        let State { session, work, .. } = &mut *self.state();
        let (Some(work), Some(open)) = (work.as_mut().filter(|work| work.id == *id), session.copy_of_work()) else {
            return Err("That proof was closed before it could be saved. It is in the recent list.".to_owned());
        };
        let saved = session.work_as(mode).map_err(|problem| problem.to_string())?;
        let bytes = saved.to_file();
        if place.is_lent() {
            // The file is emptied before it is written, so until then the draft is all that there is.
            self.keeper.flush();
        }
        place.write(&*self.host, &bytes).map_err(|message| format!("{message} Your proof is still open."))?;
        self.keep_copy(&place, &bytes);
        let link = Link::new(place, &bytes, Origin::Ours);
        let record = || Record::of(&saved, Some(link.clone()));
        if (open.mode(), mode) == (Mode::Editable, Mode::Demonstration) {
            self.shelf.keep_file(&Id::fresh(), &record());
            return Ok(());
        }
        if let Some(left) = work.file.take().filter(|left| left.place != link.place) {
            self.list_as_it_is(left.place);
        }
        self.keeper.let_go(id);
        self.shelf.keep_file(id, &record());
        session.set_mode(mode);
        (work.file, work.unsaved, work.revision) = (Some(link), false, session.revision());
        self.show(work);
        Ok(())
    }

    /// Keeps a file on the recent list when its work moves on to another.
    fn list_as_it_is(&self, place: Place) {
        if let Ok((_, record)) = self.read_file(&place) {
            self.shelf.keep_file(&Id::fresh(), &record);
        }
    }
}
