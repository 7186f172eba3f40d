use std::path::{Path, PathBuf};

use ndp::set::{Exercise, Handout, HandoutFormat, HandoutOptions};
use ndp::{Document, Problem};
use ndp_fonts::with_machine_fonts;
use serde_json::json;

use crate::failure::Failure;
use crate::output::{Output, count, harmless};
use crate::progress::with_progress_bar;
use crate::{Exit, Outcome, files};

#[derive(clap::Args)]
pub struct Sheet {
    /// An exercise set: typed text, or a table from a spreadsheet
    set: PathBuf,
    /// A .pdf or a .tex file, or a folder for files to hand out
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
    /// Replace proofs and a set that the folder has already
    #[arg(long)]
    force: bool,
}

impl Sheet {
    pub fn run(self, output: Output) -> Outcome {
        let mut options = HandoutOptions::default();
        options.format = format_of(&self.output)?;
        options.solutions = self.solutions;
        options.letter = self.letter;
        options.allow_invalid = self.allow_invalid;
        let set = files::set(&self.set, None)?;
        let own = |exercise: &Exercise| exercise.solution().map(|file| self.read_beside_the_set(file));
        let mut handout = with_machine_fonts(|| with_progress_bar(|progress| set.handout(options, &own, progress)))?;
        let written = if options.format == HandoutFormat::Folder {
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
            let solved = vetted.iter().filter(|exercise| exercise.length.is_some()).count();
            let (file, exercises) = (self.output.display(), count(vetted.len(), "exercise"));
            let wrote = match self.solutions {
                true => format!("Wrote {file}, with {exercises} and {}.", count(solved, "solution")),
                false => format!("Wrote {file}, with {exercises}."),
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
        std::fs::create_dir_all(&self.output).map_err(|error| {
            Problem::new(format!("The folder {} could not be made: {error}.", self.output.display()))
        })?;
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

fn format_of(path: &Path) -> Result<HandoutFormat, Problem> {
    let is_folder = path.is_dir() || path.to_string_lossy().ends_with(std::path::is_separator);
    match files::extension(path).as_str() {
        _ if is_folder => Ok(HandoutFormat::Folder),
        "pdf" => Ok(HandoutFormat::Pdf),
        "tex" => Ok(HandoutFormat::Tex),
        // As in "week-2.1".
        other if !other.starts_with(char::is_alphabetic) => Ok(HandoutFormat::Folder),
        other => Err(Problem::new(format!("A sheet cannot be written as a .{other} file."))
            .with_hint("End the name in .pdf or .tex, or in / for a folder.")),
    }
}
