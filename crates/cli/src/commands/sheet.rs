use std::path::{Path, PathBuf};

use ndp::set::{Exercise, Handout, HandoutFormat, HandoutOptions, Soundness};
use ndp::{Document, Problem};
use ndp_fonts::with_machine_fonts;
use serde_json::json;

use crate::failure::Failure;
use crate::output::{Output, harmless};
use crate::progress::with_progress_bar;
use crate::{Exit, Outcome, files};

#[derive(clap::Args)]
pub struct Sheet {
    /// An exercise set: typed text, or a table from a spreadsheet
    set: PathBuf,
    /// A .pdf, a .tex or a .html file, or a folder for files to hand out
    #[arg(short, long = "output", value_name = "OUT")]
    output: PathBuf,
    /// Give each exercise's solution: your own where the set names one, else the coach's
    #[arg(long)]
    solutions: bool,
    /// Use US Letter pages, not A4
    #[arg(long)]
    letter: bool,
    /// Go on even if an exercise cannot be proved, as on a "prove or refute" sheet
    #[arg(long)]
    allow_invalid: bool,
    /// Make this paper of a set that has variants, counted from 1
    #[arg(long, value_name = "N")]
    variant: Option<usize>,
    /// Write a SCORM 1.2 package that carries the app, as a .zip
    #[arg(long, conflicts_with = "solutions")]
    scorm: bool,
    /// The built web app, if not the copy that was installed with this command
    #[arg(long, value_name = "FOLDER", requires = "scorm")]
    app: Option<PathBuf>,
    /// Replace proofs and a set that the folder has already
    #[arg(long)]
    force: bool,
}

impl Sheet {
    pub fn run(self, output: Output) -> Outcome {
        let mut options = HandoutOptions::default();
        options.format = format_of(&self.output, self.scorm)?;
        options.variant = self.variant;
        options.solutions = self.solutions;
        options.letter = self.letter;
        options.allow_invalid = self.allow_invalid;
        let set = files::set(&self.set, None)?;
        let app = self.scorm.then(|| files::web_app(self.app.as_deref())).transpose()?;
        let own = |exercise: &Exercise| exercise.solution().map(|file| self.read_beside_the_set(file));
        let mut handout = with_machine_fonts(|| with_progress_bar(|progress| set.handout(options, &own, progress)))?;
        let written = if let Some(app) = app {
            ndp_disk::write(&self.output, &ndp::set::package(&set.paper(self.variant.unwrap_or(1))?, app)?)?;
            handout.warnings.push("A package's score can be forged, so use it for practice.".to_owned());
            vec![self.output.clone()]
        } else if options.format == HandoutFormat::Folder {
            handout.warnings.extend(self.stale_solutions(set.exercises()));
            self.write_folder(&handout)?
        } else {
            ndp_disk::write(&self.output, &handout.files[0].1)?;
            vec![self.output.clone()]
        };
        let Handout { vetted, warnings, .. } = handout;
        let paths: Vec<_> = written.iter().map(|path| path.to_string_lossy()).collect();
        output.answer(&json!({ "files": paths, "exercises": vetted, "warnings": warnings }), || {
            let warnings = warnings.iter().map(|warning| format!("Warning: {warning}"));
            let solved =
                vetted.iter().filter(|it| matches!(it.verdict, Soundness::Provable | Soundness::Answerable)).count();
            let file = self.output.display();
            let wrote = match (vetted.len(), self.solutions.then_some(solved)) {
                (1, None) => format!("Wrote {file}, with 1 exercise."),
                (1, Some(1)) => format!("Wrote {file}, with 1 exercise and 1 solution."),
                (1, Some(_)) => format!("Wrote {file}, with 1 exercise and no solution."),
                (count, None) => format!("Wrote {file}, with {count} exercises."),
                (count, Some(1)) => format!("Wrote {file}, with {count} exercises and 1 solution."),
                (count, Some(_)) => format!("Wrote {file}, with {count} exercises and {solved} solutions."),
            };
            warnings.chain([wrote]).map(|line| harmless(&line) + "\n").collect()
        })?;
        Ok(Exit::Done)
    }

    /// A set typed on Windows has backslashes in its paths.
    fn read_beside_the_set(&self, file: &str) -> Result<Vec<u8>, Problem> {
        let path = self.set.parent().unwrap_or(Path::new("")).join(file.replace('\\', "/"));
        ndp_disk::read(&path).map_err(|error| Problem::new(error.to_string()))
    }

    fn stale_solutions(&self, exercises: &[Exercise]) -> Option<String> {
        let is_there = |exercise: &Exercise| self.output.join(format!("{}.ndu", exercise.file_stem())).exists();
        (!self.solutions && exercises.iter().any(is_there))
            .then(|| format!("{} still has solutions in it, as .ndu files.", self.output.display()))
    }

    /// Writes nothing unless all may be written. The lecturer's own set is never replaced by the students' copy.
    fn write_folder(&self, handout: &Handout) -> Result<Vec<PathBuf>, Failure> {
        let is_the_set =
            |path: &Path| path.canonicalize().is_ok_and(|path| self.set.canonicalize().is_ok_and(|it| it == path));
        let files = handout.files.iter().map(|(name, content)| (self.output.join(name), content));
        let files: Vec<_> = files.filter(|(path, _)| !is_the_set(path)).collect();
        if let Some((path, _)) = files.iter().find(|(path, content)| !self.force && holds_other_work(path, content)) {
            return Err(files::needs_force(format!("{} is there already, with other content.", path.display())));
        }
        let new_folders: Vec<&Path> = self.output.ancestors().take_while(|folder| !folder.exists()).collect();
        files::create_folder(&self.output)?;
        let new_files: Vec<_> = files.iter().filter(|(path, _)| path.symlink_metadata().is_err()).collect();
        if let Err(error) = files.iter().try_for_each(|(path, content)| ndp_disk::write(path, content)) {
            // Half a handout could be taken for the whole.
            new_files.iter().for_each(|(path, _)| _ = std::fs::remove_file(path));
            new_folders.iter().for_each(|folder| _ = std::fs::remove_dir(folder));
            return Err(error.into());
        }
        Ok(files.into_iter().map(|(path, _)| path).collect())
    }
}

/// A bare sequent is nobody's work.
fn holds_other_work(path: &Path, content: &[u8]) -> bool {
    let is_bare = |old: &[u8]| Document::read(old).is_ok_and(|proof| proof.show(None).steps == 0);
    files::is_taken(path) && !ndp_disk::read(path).is_ok_and(|old| old == content || is_bare(&old))
}

/// A package is vetted as a folder is.
fn format_of(path: &Path, is_package: bool) -> Result<HandoutFormat, Problem> {
    let is_folder = path.is_dir() || path.to_string_lossy().ends_with(std::path::is_separator);
    match files::extension(path).as_str() {
        "zip" if is_package => Ok(HandoutFormat::Folder),
        _ if is_package => Err(Problem::new("A SCORM package is a .zip file.")),
        _ if is_folder => Ok(HandoutFormat::Folder),
        "html" | "htm" => Ok(HandoutFormat::Html),
        "zip" => {
            Err(Problem::new("A sheet is written as a .zip only for a learning platform.").with_hint("Add --scorm."))
        }
        "pdf" => Ok(HandoutFormat::Pdf),
        "tex" => Ok(HandoutFormat::Tex),
        // As in "week-2.1".
        other if !other.starts_with(char::is_alphabetic) => Ok(HandoutFormat::Folder),
        other => Err(Problem::new(format!("A sheet cannot be written as a .{other} file."))
            .with_hint("End the name in .pdf, .tex or .html, or in / for a folder.")),
    }
}
