//! Tasks on an exercise set. Each runs on a copy of what it needs, so the session is free meanwhile.

use std::fs;
use std::path::Path;

use ndp::Problem;
use ndp::errand::{Pick, Task};
use ndp::marking::{Submission, is_clutter};
use ndp::workspace::{Answer, Call, FileAddress};
use ndp_fonts::with_machine_fonts;

use super::exporting::in_hundredths;
use super::{Fallible, Job, Shell};

const MAX_FILES: usize = 100_000;

impl Shell {
    pub fn task_warning(&self, task: Task) -> Fallible<Option<String>> {
        let errand = self.read(|session| session.errand(task))?;
        with_machine_fonts(|| errand.warning()).map_err(|problem| problem.to_string())
    }

    pub fn save_task(&self, task: Task, job: &Job<'_>, tell: &dyn Fn(usize)) -> Fallible<Answer> {
        let errand = self.read(|session| session.errand(task))?;
        let call = Call::SaveTask { stem: errand.stem.clone(), extension: errand.extension.clone() };
        tell(0);
        let made = match errand.needs_app() {
            true => errand.package(ndp_disk::web_app(None).map_err(|error| error.to_string())?),
            false => with_machine_fonts(|| errand.make(&mut in_hundredths(job, tell))),
        };
        match made {
            _ if job.is_cancelled() => Ok(Answer::Saved(false)),
            bytes => self.save(call, bytes.map_err(|problem| problem.to_string())?),
        }
    }

    /// False if the user cancels.
    pub fn run_task(&self, task: Task, pick: Option<Pick>, job: &Job<'_>, tell: &dyn Fn(usize)) -> Fallible<bool> {
        let (errand, mut files) = (self.read(|session| session.errand(task))?, Vec::new());
        if let Some(pick) = pick {
            let picked = self.with_dialog(|| self.host.choose_several(pick, self.start_folder(None)));
            let Some(picked) = picked.flatten() else { return Ok(false) };
            picked.into_iter().try_for_each(|file| list(file.name(), file, &mut files))?;
        }
        tell(0);
        let read = |file| self.read_file(&file).map_err(|error| Problem::new(error.to_string()));
        let findings =
            errand.run(files.into_iter().map(|(name, file)| (name, read(file))), &mut in_hundredths(job, tell));
        if job.is_cancelled() {
            return Ok(false);
        }
        self.call(Call::UseFindings(Box::new(findings.map_err(|problem| problem.to_string())?))).map(|_| true)
    }
}

/// Adds a file, or those under a folder in order of name. A folder that cannot be listed is added, to be reported.
fn list(name: String, file: FileAddress, files: &mut Vec<(String, FileAddress)>) -> Fallible<()> {
    let entries = if let FileAddress::Path(path) = &file { fs::read_dir(path).ok() } else { None };
    let Some(entries) = entries else {
        files.push((name, file));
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
    let is_work = |name: &str| !is_clutter(name) || Submission::tells_whose(name);
    let inside = paths.into_iter().map(FileAddress::Path).filter(|file| is_work(&file.name()));
    inside.into_iter().try_for_each(|file| list(format!("{name}/{}", file.name()), file, files))
}
