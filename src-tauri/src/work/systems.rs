//! The user's own systems: kept as `.nds` files in the `systems` folder, and passed on as such files.

use std::fs;
use std::io::{self, ErrorKind};
use std::path::PathBuf;

use ndp::{NamedSystem, Session};

use super::place::{file_stem, fingerprint};
use super::{Chooser, Desk, Outcome};

pub(super) struct SystemFolder {
    folder: PathBuf,
    /// The files that this run has read or written. No other is touched.
    stored: Vec<(PathBuf, NamedSystem)>,
}

impl SystemFolder {
    /// Gives the session every system in the folder. A file that cannot be read is left alone.
    pub fn load(folder: PathBuf, session: &mut Session) -> Self {
        let mut paths: Vec<PathBuf> =
            fs::read_dir(&folder).into_iter().flatten().flatten().map(|file| file.path()).collect();
        paths.retain(|path| path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("nds")));
        paths.sort();
        let mut stored: Vec<(PathBuf, NamedSystem)> = Vec::new();
        for path in paths {
            let Some(system) = ndp_disk::read(&path).ok().and_then(|bytes| NamedSystem::read(&bytes).ok()) else {
                continue;
            };
            if session.add_system(system.clone()).is_ok() {
                stored.push((path, system));
            }
        }
        Self { folder, stored }
    }

    /// Makes the folder hold these systems.
    pub fn store(&mut self, systems: &[NamedSystem]) -> Outcome<()> {
        self.write_then_remove(systems)
            .map_err(|error| format!("The change to your systems will last only until you quit. {error}"))
    }

    fn write_then_remove(&mut self, systems: &[NamedSystem]) -> io::Result<()> {
        for system in systems {
            if !self.stored.iter().any(|(_, stored)| stored == system) {
                let text = system.to_file();
                // The number keeps apart names that a file system would take for one.
                let name = format!("{} {:016x}.nds", file_stem(system.name()), fingerprint(text.as_bytes()));
                let path = self.folder.join(name);
                let _ = fs::create_dir_all(&self.folder);
                ndp_disk::write(&path, text.as_bytes())?;
                self.stored.retain(|(other, _)| *other != path);
                self.stored.push((path, system.clone()));
            }
        }
        while let Some(index) = self.stored.iter().position(|(_, stored)| !systems.contains(stored)) {
            match fs::remove_file(&self.stored[index].0) {
                Err(error) if error.kind() != ErrorKind::NotFound => return Err(error),
                _ => self.stored.remove(index),
            };
        }
        Ok(())
    }
}

impl Desk {
    /// False if the user cancels.
    pub fn share_system(&self, name: &str) -> Outcome<bool> {
        let Some(_dialog) = self.dialog() else { return Ok(false) };
        let text = self.state().session.systems().iter().find(|system| system.name() == name).map(NamedSystem::to_file);
        let text = text.ok_or_else(|| format!("You have no system called “{name}”."))?;
        let stem = Some(file_stem(name)).filter(|stem| !stem.is_empty()).unwrap_or_else(|| "system".to_owned());
        match self.choose_target(&self.system_chooser("Share a System"), &stem, None) {
            Some(place) => place.write(&*self.host, text.as_bytes()).map(|()| true),
            None => Ok(false),
        }
    }

    /// Gives the system's name, or none if the user cancels.
    pub fn add_system(&self) -> Outcome<Option<String>> {
        let Some(_dialog) = self.dialog() else { return Ok(None) };
        let Some(place) = self.host.choose_to_open(&self.system_chooser("Add a System")) else { return Ok(None) };
        let system = place.load(&*self.host, NamedSystem::read)?;
        let name = system.name().to_owned();
        let state = &mut *self.state();
        state.session.add_system(system).map_err(|problem| problem.to_string())?;
        state.systems.store(state.session.systems())?;
        Ok(Some(name))
    }

    fn system_chooser(&self, title: &'static str) -> Chooser<'static> {
        Chooser { title, kind: "Systems", extensions: &["nds"], folder: self.latest_folder() }
    }
}
