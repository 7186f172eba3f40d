use std::collections::HashMap;
use std::path::PathBuf;

use ndp::Problem;
use ndp::marking::{self, Marker};
use ndp::report::{Checked, LineName, Status};
use ndp::set::{Exercise, Set};

use crate::finding::{self, Found};
use crate::output::{Output, harmless};
use crate::progress::with_progress_bar;
use crate::{Exit, Outcome, files, parallel, proof_text};

const TALLIED: [Status; 8] = [
    Status::Complete,
    Status::Open,
    Status::Flawed,
    Status::Wrong,
    Status::Undecided,
    Status::WrongSystem,
    Status::WrongSequent,
    Status::Unreadable,
];

#[derive(clap::Args)]
pub struct Check {
    /// Saved or written proofs, and folders and zips to search for them
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    #[arg(long, value_name = "S", help = format!("Allow only this system: {}", files::SYSTEM_HELP))]
    system: Option<String>,
    /// Mark each proof as an answer to an exercise of this set
    #[arg(long, value_name = "SET")]
    against: Option<PathBuf>,
    /// Write a table for a spreadsheet
    #[arg(long)]
    csv: bool,
}

impl Check {
    pub fn run(self, output: Output) -> Outcome {
        if self.csv && output.json {
            return Err(Problem::new("Give --csv or --json, not both.").into());
        }
        let system = self.system.as_deref().map(files::system).transpose()?;
        let set = self.against.as_deref().map(|path| files::set(path, system.as_ref())).transpose()?;
        for warning in set.iter().flat_map(|set| set.all_warnings()).filter(|_| !output.json) {
            output.warn(&format!("Warning: {}\n", harmless(&warning)));
        }
        let marker = Marker::new(set.as_ref(), system.as_ref());
        let found = finding::find(&self.paths, self.against.as_deref());
        let mark = |found: &Found| found.submissions().iter().map(|it| marker.mark(it)).collect::<Vec<_>>();
        let verdicts = with_progress_bar(|progress| parallel::map(&found, Found::is_large, mark, progress));
        let mut verdicts: Vec<Checked> = verdicts.into_iter().flatten().collect();
        if let Some(set) = set.as_ref().filter(|_| output.json) {
            add_warnings_of_exercises(&mut verdicts, set);
        }
        output.answer(&verdicts, || if self.csv { marking::csv(&verdicts) } else { describe(&verdicts) })?;
        let exit = |verdict: &Checked| match verdict.status {
            Status::Complete => Exit::Done,
            Status::Unreadable => Exit::Unreadable,
            _ => Exit::No,
        };
        Ok(verdicts.iter().map(exit).max().unwrap_or(Exit::Unreadable))
    }
}

/// JSON has no place for the set's own warnings, so each answer gets those of its exercise.
fn add_warnings_of_exercises(verdicts: &mut [Checked], set: &Set) {
    let exercises: HashMap<&str, &Exercise> = set.exercises().iter().map(|it| (it.name(), it)).collect();
    for verdict in verdicts {
        if let Some(exercise) = verdict.exercise.as_deref().and_then(|name| exercises.get(name)) {
            verdict.warnings.extend(exercise.warnings().iter().map(|warning| exercise.about(warning)));
        }
    }
}

fn describe(verdicts: &[Checked]) -> String {
    let mut lines = Vec::new();
    for verdict in verdicts {
        let file = &verdict.file;
        let line = match verdict.status {
            status if verdict.conclusion.is_none() => format!("{file}: {}", status.name()),
            Status::Complete => format!("{file}: complete, in {}", verdict.weakest.join(" or ")),
            Status::Open if verdict.goals == 1 => format!("{file}: open, 1 goal left"),
            Status::Open => format!("{file}: open, {goals} goals left", goals = verdict.goals),
            status => format!("{file}: {}", status.name()),
        };
        lines.push(verdict.exercise.iter().fold(line, |line, exercise| format!("{line} [{exercise}]")));
        lines.extend(verdict.conclusion.iter().map(|it| format!("  {}", proof_text::sequent(&verdict.premises, it))));
        lines.extend(verdict.definitions.iter().map(|definition| format!("  definition {definition}")));
        lines.extend(verdict.axioms.iter().map(|axiom| format!("  axiom {axiom}")));
        lines.extend(verdict.errors.iter().map(|error| match &error.line {
            Some(LineName::Number(number)) => format!("  line {number}: {}", error.message),
            Some(LineName::Name(name)) => format!("  axiom {name}: {}", error.message),
            None => format!("  {}", error.message),
        }));
        lines.extend(verdict.warnings.iter().map(|warning| format!("  warning: {warning}")));
    }
    if verdicts.len() > 1 {
        let tally = TALLIED.into_iter().filter_map(|status| {
            let files = verdicts.iter().filter(|verdict| verdict.status == status).count();
            (files > 0).then(|| format!("{files} {}", status.name()))
        });
        lines.extend([String::new(), format!("{} files: {}.", verdicts.len(), tally.collect::<Vec<_>>().join(", "))]);
    }
    lines.iter().map(|line| harmless(line) + "\n").collect()
}
