use std::collections::HashSet;
use std::fmt::Write;
use std::fs;
use std::path::{Path, PathBuf};

use ndp::report::{Checked, LineName, Status};
use ndp::{NamedSystem, Problem};

use crate::output::{Output, count, harmless};
use crate::{Exit, Outcome, files, proof_text};

/// What is taken from a folder. A zip is reported, so that no hand-in is passed over in silence.
const EXTENSIONS: [&str; 4] = ["ndp", "ndu", "txt", "zip"];

#[derive(clap::Args)]
pub struct Check {
    /// Saved or written proofs, and folders to search for them
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    #[arg(long, value_name = "S", help = format!("Allow only this system: {}", files::SYSTEM_HELP))]
    system: Option<String>,
}

/// A file to check, or a folder and what is wrong with it.
type Found = Result<PathBuf, (PathBuf, Problem)>;

impl Check {
    pub fn run(self, output: Output) -> Outcome {
        let system = self.system.as_deref().map(files::system).transpose()?;
        let found = self.paths.iter().flat_map(|path| find(path));
        let verdicts: Vec<Checked> = found.map(|found| verdict(found, system.as_ref())).collect();
        output.answer(&verdicts, || describe(&verdicts))?;
        let exit = |verdict: &Checked| match verdict.status {
            Status::Complete => Exit::Done,
            Status::Unreadable => Exit::Unreadable,
            _ => Exit::No,
        };
        Ok(verdicts.iter().map(exit).max().unwrap_or(Exit::Unreadable))
    }
}

fn verdict(found: Found, system: Option<&NamedSystem>) -> Checked {
    let opened = found.and_then(|path| match files::open(&path, system) {
        Ok(document) => Ok(document.check(&path.to_string_lossy(), system)),
        Err(failure) => Err((path, *failure.problem)),
    });
    opened.unwrap_or_else(|(path, problem)| Checked::unreadable(&path.to_string_lossy(), &problem))
}

fn find(path: &Path) -> Vec<Found> {
    if !path.is_dir() {
        return vec![Ok(path.to_owned())];
    }
    let mut found = Vec::new();
    search(path, &mut HashSet::new(), &mut found);
    if found.is_empty() {
        found.push(Err((path.to_owned(), Problem::new("This folder has no .ndp, .ndu or .txt files."))));
    }
    found
}

/// In order of name, passing over hidden files. Links may lead to a folder twice.
fn search(folder: &Path, visited: &mut HashSet<PathBuf>, found: &mut Vec<Found>) {
    if !visited.insert(folder.canonicalize().unwrap_or_else(|_| folder.to_owned())) {
        return;
    }
    let entries = fs::read_dir(folder).and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect());
    let mut paths: Vec<PathBuf> = entries.unwrap_or_else(|error| {
        found.push(Err((folder.to_owned(), Problem::new(format!("This folder could not be read: {error}.")))));
        Vec::new()
    });
    paths.retain(|path| !path.file_name().unwrap_or_default().as_encoded_bytes().starts_with(b"."));
    paths.sort();
    for path in paths {
        // Opening a pipe would wait for ever. A broken link is kept, to be reported.
        let is_special = path.exists() && !path.is_file();
        if path.is_dir() {
            search(&path, visited, found);
        } else if !is_special && EXTENSIONS.contains(&files::extension(&path).as_str()) {
            found.push(Ok(path));
        }
    }
}

fn word(status: Status) -> String {
    serde_json::json!(status).as_str().unwrap_or_default().to_owned()
}

fn describe(verdicts: &[Checked]) -> String {
    let mut lines = Vec::new();
    for verdict in verdicts {
        let mut line = format!("{}: {}", verdict.file, word(verdict.status));
        match verdict.status {
            Status::Complete => _ = write!(line, ", in {}", verdict.weakest.join(" or ")),
            Status::Open => _ = write!(line, ", {} left", count(verdict.goals, "goal")),
            _ => {}
        }
        lines.push(line);
        lines.extend(verdict.conclusion.iter().map(|it| format!("  {}", proof_text::sequent(&verdict.premises, it))));
        lines.extend(verdict.axioms.iter().map(|axiom| format!("  axiom {axiom}")));
        lines.extend(verdict.errors.iter().map(|error| match &error.line {
            Some(LineName::Number(number)) => format!("  line {number}: {}", error.message),
            Some(LineName::Name(name)) => format!("  axiom {name}: {}", error.message),
            None => format!("  {}", error.message),
        }));
    }
    if verdicts.len() > 1 {
        let tally =
            [Status::Complete, Status::Open, Status::Flawed, Status::Unreadable].into_iter().filter_map(|status| {
                let files = verdicts.iter().filter(|verdict| verdict.status == status).count();
                (files > 0).then(|| format!("{files} {}", word(status)))
            });
        lines.extend([String::new(), format!("{} files: {}.", verdicts.len(), tally.collect::<Vec<_>>().join(", "))]);
    }
    lines.iter().map(|line| harmless(line) + "\n").collect()
}
