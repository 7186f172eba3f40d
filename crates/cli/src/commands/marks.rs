use std::collections::HashSet;
use std::path::{Path, PathBuf};

use ndp::Problem;
use ndp::gradebook::{self, Gradebook, Grader, MarksFormat, Pile, Report};
use ndp::marking::{self, Submission};
use ndp::set::Set;
use serde::Serialize;

use crate::failure::Failure;
use crate::output::{Output, harmless};
use crate::progress::with_progress_bar;
use crate::{Exit, Outcome, files, parallel};

/// A pile with a larger file may take so much memory that two such should not be open at once.
const LARGE: u64 = 1 << 20;
/// The files of all the students are in memory together.
const MOST_BYTES: usize = 1 << 30;

#[derive(clap::Args)]
pub struct Marks {
    /// Your own copy of the exercise set
    set: PathBuf,
    /// A learning platform's zip, hand-ins, and folders to search for them
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// A .xlsx or a .csv file, with a row for each student
    #[arg(short, long = "output", value_name = "OUT")]
    output: Option<PathBuf>,
    /// Moodle's grading worksheet or Canvas's gradebook file. The .csv that -o names is then this file, filled in
    #[arg(long, value_name = "FILE")]
    worksheet: Option<PathBuf>,
    /// The title or the number of the Canvas assignment to fill in, unless that is the set's title
    #[arg(long, value_name = "NAME", requires = "worksheet")]
    column: Option<String>,
    /// A zip with a report for each student, laid out as the platform takes feedback back
    #[arg(long, value_name = "OUT.zip")]
    feedback: Option<PathBuf>,
}

#[derive(Serialize)]
struct Answer<'a> {
    #[serde(flatten)]
    report: Report<'a>,
    warnings: &'a [String],
}

impl Marks {
    pub fn run(self, output: Output) -> Outcome {
        let mut wanted = Vec::from_iter(
            self.output.as_deref().map(|path| Ok::<_, Problem>((path, self.format_of(path)?))).transpose()?,
        );
        wanted.extend(self.feedback.as_deref().map(|path| (path, MarksFormat::Feedback)));
        let inputs = || self.paths.iter().chain([&self.set]).chain(&self.worksheet);
        if let Some((path, _)) = wanted.iter().find(|(path, _)| inputs().any(|input| real(input) == real(path))) {
            return Err(Problem::new(format!(
                "{} is one of the files to be read, so it cannot be written.",
                path.display()
            ))
            .into());
        }
        let (set, mut book) = files::set_with_gradebook(&self.set)?;
        let worksheet = self.worksheet.as_deref().map(|path| {
            files::read_with(path, |bytes| {
                let text = ndp::decode_text(bytes)?.into_owned();
                Gradebook::default().add(Vec::new(), Some(&text)).map(|()| text)
            })
        });
        let worksheet = worksheet.transpose()?;
        let own = wanted.iter().map(|(path, _)| *path).chain([self.set.as_path()]).chain(self.worksheet.as_deref());
        let mut search = Search { passed: own.map(real).collect(), found: Vec::new(), bytes: 0 };
        self.paths.iter().try_for_each(|path| search.start(path))?;
        let (piles, grader) = (gradebook::piles(&set, search.found), Grader::new(&set));
        let is_large = |pile: &Pile| pile.largest() > LARGE;
        let students =
            with_progress_bar(|progress| parallel::map(&piles, is_large, |pile| grader.grade(pile), progress));
        drop(piles);
        book.add(book.students().iter().filter_map(|student| grader.regrade(student)).collect(), None)?;
        book.add(students, worksheet.as_deref())?;
        self.column.iter().for_each(|column| book.choose_column(column));

        let export = |&(path, format): &(&'_ Path, MarksFormat)| {
            Ok((path.to_owned(), book.export(&set, format).map_err(|it| asking_for_column(it, format))?))
        };
        let made: Vec<_> = wanted.iter().map(export).collect::<Result<_, Problem>>()?;
        made.iter().try_for_each(|(path, made)| ndp_disk::write(path, &made.bytes))?;
        let mut warnings = set.all_warnings();
        warnings.extend(set.is_for_students().then(|| {
            "This is the students' copy of the set, which may lack answers and variants. Mark from your own.".to_owned()
        }));
        warnings.extend(made.iter().flat_map(|(_, made)| made.warnings.clone()));
        let answer = Answer { report: book.report(&set), warnings: &warnings };
        output.answer(&answer, || {
            let lines = if made.is_empty() { table(&answer.report, &set) } else { Vec::new() };
            let wrote = made.iter().map(|(path, _)| format!("Wrote {}.", path.display()));
            let warnings = warnings.iter().map(|warning| format!("Warning: {warning}"));
            let lines = lines.into_iter().chain(summary(&answer.report)).chain(warnings).chain(wrote);
            lines.map(|line| harmless(&line) + "\n").collect()
        })?;
        Ok(Exit::Done)
    }

    fn format_of(&self, path: &Path) -> Result<MarksFormat, Problem> {
        match files::extension(path).as_str() {
            "csv" if self.worksheet.is_some() => Ok(MarksFormat::Worksheet),
            "csv" => Ok(MarksFormat::Csv),
            "xlsx" => Ok(MarksFormat::Xlsx),
            _ => Err(Problem::new(format!("Marks cannot be written as {}.", path.display()))
                .with_hint("End the name in .xlsx or .csv.")),
        }
    }
}

/// A file that is not what was asked for is a wrong call, and not a no.
fn asking_for_column(problem: Problem, format: MarksFormat) -> Problem {
    let has_choice = format == MarksFormat::Worksheet && !problem.hints.is_empty();
    let whole = Problem::new(problem.to_string());
    if has_choice { whole.with_hint("Name one with --column.") } else { whole }
}

fn real(path: &Path) -> PathBuf {
    path.canonicalize().unwrap_or_else(|_| path.to_owned())
}

struct Search {
    /// The lecturer's own files, and all that has been seen, since links may lead to a folder twice.
    passed: HashSet<PathBuf>,
    found: Vec<Submission>,
    bytes: usize,
}

impl Search {
    fn start(&mut self, path: &Path) -> Result<(), Failure> {
        // A path that the lecturer has mistyped is no student.
        if !path.is_dir() {
            ndp_disk::read(path)?;
        }
        let (earlier, is_new) = (self.found.len(), !self.passed.contains(&real(path)));
        self.add(path, &real(path).file_name().unwrap_or_default().to_string_lossy())?;
        match &self.found[earlier..] {
            [] if is_new => Err(Problem::new(format!("{} has no files to mark.", path.display())).into()),
            _ => Ok(()),
        }
    }

    /// `name` is its path from the file or the folder that was given.
    fn add(&mut self, path: &Path, name: &str) -> Result<(), Failure> {
        if !self.passed.insert(real(path)) {
            return Ok(());
        } else if path.is_dir() {
            let unlisted = |error| Problem::new(format!("The folder {} could not be read: {error}.", path.display()));
            let entries = std::fs::read_dir(path).and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect());
            let mut paths: Vec<PathBuf> = entries.map_err(unlisted)?;
            paths.sort();
            // Opening a pipe would wait for ever.
            for path in paths.iter().filter(|path| path.is_dir() || path.is_file() || !path.exists()) {
                let own = path.file_name().unwrap_or_default().to_string_lossy();
                let is_marks = ["csv", "tsv", "xlsx"].contains(&files::extension(path).as_str()) && !name.contains('/');
                if Submission::tells_whose(&own) || !marking::is_clutter(&own) && !is_marks {
                    self.add(path, &format!("{name}/{own}"))?;
                }
            }
            return Ok(());
        }
        match ndp_disk::read(path) {
            Ok(bytes) => {
                self.bytes += bytes.len();
                self.found.extend(marking::gather_all(name, bytes));
            }
            Err(error) => self.found.push(Submission::refused(name, Problem::new(error.to_string()))),
        }
        if self.bytes > MOST_BYTES {
            Err(Problem::new("The files to mark are past the limit of 1 GiB in all.").into())
        } else {
            Ok(())
        }
    }
}

fn table(report: &Report<'_>, set: &Set) -> Vec<String> {
    let names = set.exercises().iter().map(|exercise| exercise.name().to_owned());
    let header: Vec<String> =
        ["Student".to_owned()].into_iter().chain(names).chain(["Total".to_owned(), String::new()]).collect();
    let rows = report.students.iter().map(|row| {
        let points = row
            .exercises
            .iter()
            .map(|(_, entry)| if entry.message.is_empty() { "-".to_owned() } else { entry.points.to_string() });
        [row.name.to_owned()].into_iter().chain(points).chain([row.total.to_string(), row.remarks()]).collect()
    });
    let rows: Vec<Vec<String>> = [header].into_iter().chain(rows).collect();
    let widths: Vec<usize> =
        (0..rows[0].len()).map(|at| rows.iter().map(|row| row[at].chars().count()).max().unwrap_or(0)).collect();
    let line = |row: &Vec<String>| {
        let cells = row.iter().zip(&widths).enumerate();
        let cells = cells.map(|(at, (cell, &width))| {
            if at == 0 || at + 1 == row.len() { format!("{cell:width$}") } else { format!("{cell:>width$}") }
        });
        cells.collect::<Vec<_>>().join("  ").trim_end().to_owned()
    };
    rows.iter().map(line).chain([String::new()]).collect()
}

fn summary(report: &Report<'_>) -> Vec<String> {
    let (count, possible) = (report.students.len(), report.possible);
    let average = report.students.iter().map(|row| row.total.value()).sum::<f64>() / count.max(1) as f64;
    let students = if count == 1 { "1 student".to_owned() } else { format!("{count} students") };
    let alike = report.alike.iter().map(|[one, other]| format!("{one} and {other} took the same detours."));
    [format!("{students}, with an average of {average:.1} of {possible}.")].into_iter().chain(alike).collect()
}
