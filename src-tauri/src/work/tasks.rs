//! Tasks on an exercise set. Each runs on a copy of what it needs, so the session is free meanwhile.

use std::fs;
use std::path::Path;

use ndp::Problem;
use ndp::errand::{Errand, Pick, Task};

use super::exporting::in_hundredths;
use super::place::file_stem;
use super::{Chooser, Desk, Job, Outcome, Place};

const MAX_FILES: usize = 100_000;

impl Desk {
    /// False if the user cancels. The file is touched only once all of it has been made.
    pub fn save_task(&self, task: Task, job: &Job<'_>, tell: &dyn Fn(usize)) -> Outcome<bool> {
        let Some(dialog) = self.dialog() else { return Ok(false) };
        let (errand, folder) = (self.errand(task)?, self.folder_for(&self.subject()?));
        let chooser =
            Chooser { title: "Save a File", kind: "Files of this kind", extensions: &[&errand.extension], folder };
        let Some(place) = self.choose_target(&chooser, &file_stem(&errand.stem), None) else { return Ok(false) };
        drop(dialog);
        tell(0);
        match errand.make(&mut in_hundredths(job, tell)) {
            _ if job.is_cancelled() => Ok(false),
            bytes => place.write(&*self.host, &bytes.map_err(|problem| problem.to_string())?).map(|()| true),
        }
    }

    /// False if the user cancels.
    pub fn run_task(&self, task: Task, pick: Option<Pick>, job: &Job<'_>, tell: &dyn Fn(usize)) -> Outcome<bool> {
        let (errand, mut files) = (self.errand(task)?, Vec::new());
        if let Some(pick) = pick {
            let Some(_dialog) = self.dialog() else { return Ok(false) };
            let Some(places) = self.host.choose_several(pick, self.latest_folder()) else { return Ok(false) };
            places.into_iter().try_for_each(|place| list(place.name(), place, &mut files))?;
        }
        tell(0);
        let read = |place: Place| place.read(&*self.host).map_err(|error| Problem::new(error.to_string()));
        let findings =
            errand.run(files.into_iter().map(|(name, place)| (name, read(place))), &mut in_hundredths(job, tell));
        if job.is_cancelled() {
            return Ok(false);
        }
        let state = &mut *self.state();
        let taken = findings.and_then(|findings| state.session.take_in(findings));
        self.draft_if_changed(state);
        taken.map(|()| true).map_err(|problem| problem.to_string())
    }

    fn errand(&self, task: Task) -> Outcome<Errand> {
        self.state().session.errand(task).map_err(|problem| problem.to_string())
    }
}

/// Adds a file, or those under a folder in order of name. A folder that cannot be listed is added, to be reported.
fn list(name: String, place: Place, files: &mut Vec<(String, Place)>) -> Outcome<()> {
    let entries = if let Place::Path(path) = &place { fs::read_dir(path).ok() } else { None };
    let Some(entries) = entries else {
        files.push((name, place));
        return if files.len() > MAX_FILES {
            Err("That is more than the limit of 100,000 files.".to_owned())
        } else {
            Ok(())
        };
    };
    // A link to a folder could lead round in a circle, and a pipe would never end.
    let is_wanted = |path: &Path| path.is_file() || path.is_dir() && !path.is_symlink();
    let mut paths: Vec<_> = entries.flatten().map(|entry| entry.path()).filter(|path| is_wanted(path)).collect();
    paths.sort();
    let inside = paths.into_iter().map(Place::Path).filter(|place| !ndp::marking::is_clutter(&place.name()));
    inside.into_iter().try_for_each(|place| list(format!("{name}/{}", place.name()), place, files))
}
