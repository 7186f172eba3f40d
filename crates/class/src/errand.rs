//! Work on a set that takes long, or that reads or makes files of its own.
//!
//! A shell asks the session for an [`Errand`], runs it on another thread or, serialised, in another worker, and then
//! saves the file that it made or has the session take its [`Findings`] in.

use ndp_document::coaching::{Drawing, prove};
use ndp_document::report::Checked;
use ndp_document::{Document, Problem, Progress};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::handout::{HandoutFormat, HandoutOptions};
use crate::marking::{self, Marked, Marker, Submission};
use crate::set::{self, Exercise, ExerciseDraft, Set};
use crate::vetting::{Soundness, Vetted};
use crate::workbook::{Standing, Workbook, posed};

#[derive(Clone, Copy, Debug, Serialize, Deserialize, TS)]
#[serde(tag = "type", rename_all = "camelCase")]
#[non_exhaustive]
pub enum Task {
    /// Makes the student's zip.
    HandIn,
    /// Makes the set's own file, without solutions.
    HandOut,
    Sheet {
        kind: SheetKind,
        solutions: bool,
        /// US Letter pages, not A4.
        letter: bool,
    },
    MarksAsCsv,
    MarksAsJson,
    /// Finds whether the next few exercises are valid.
    Check,
    /// Marks the files that are picked.
    Mark,
    /// Takes the files that are picked as proofs of the exercises that they fit.
    AddProofs,
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum SheetKind {
    Pdf,
    Tex,
    /// A zip of proofs.
    Files,
}

impl SheetKind {
    fn format(self) -> HandoutFormat {
        match self {
            Self::Pdf => HandoutFormat::Pdf,
            Self::Tex => HandoutFormat::Tex,
            Self::Files => HandoutFormat::Folder,
        }
    }
}

/// What the user is asked to choose for a task.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub enum Pick {
    Files,
    Folder,
}

/// A file that was picked: its name, from the folder that was picked if any, and its content or why there is none.
pub type Picked = (String, Result<Vec<u8>, Problem>);

/// A task, with a copy of all that it needs.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Errand {
    /// For the file that it makes, if it makes one. The stem is the user's own text, and may not suit a file system.
    pub stem: String,
    pub extension: String,
    task: Task,
    /// The file that it makes, if that was quick; or else the workbook, or the set, that it works from.
    content: Vec<u8>,
    work: Option<u64>,
}

/// What an errand found.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Findings {
    #[doc(hidden)]
    pub found: Found,
    /// The number of the work that it is about.
    #[doc(hidden)]
    pub work: Option<u64>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Found {
    Verdicts(Vec<(String, Validity)>),
    Marks(Marked),
    /// Each file's name, and its proof as a file of ours.
    Proofs(Vec<(String, Result<String, String>)>),
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(tag = "type", rename_all = "camelCase")]
#[non_exhaustive]
pub enum Validity {
    Valid,
    Invalid { why: String, model: Option<Drawing> },
    Unknown { why: String },
}

fn without_solutions(set: &Set) -> Result<Set, Problem> {
    let bare =
        set.exercises().iter().map(|exercise| Exercise::new(&ExerciseDraft { solution: None, ..exercise.draft() }));
    Set::new(set.title(), bare.collect::<Result<_, _>>()?)
}

/// Says what is wrong with the first few files that were left out.
pub fn add_proofs(book: &mut Workbook, files: Vec<(String, Result<String, String>)>) -> Result<Vec<String>, Problem> {
    let set = book.set()?;
    let (marker, mut left_out) = (Marker::new(Some(&set), None), Vec::new());
    for (name, proof) in files {
        let added = proof.and_then(|proof| {
            let proof = Document::read(proof.as_bytes()).map_err(|problem| problem.to_string())?;
            book.add(&marker, &name, proof).map_err(|_| "No exercise has its sequent.".to_owned())
        });
        left_out.extend(added.err().map(|why| format!("“{name}” was left out. {why}")));
    }
    left_out.truncate(5);
    Ok(left_out)
}

impl Errand {
    /// `is_checked` says whether the validity of the exercise at an index is known already.
    #[doc(hidden)]
    pub fn new(
        task: Task,
        book: &Workbook,
        marks: Option<&Marked>,
        is_checked: impl Fn(usize) -> bool,
        work: Option<u64>,
    ) -> Result<Self, Problem> {
        let (set, marks) = (book.set()?, || marks.ok_or_else(|| Problem::new("Nothing has been marked.")));
        let title = if set.title().is_empty() { "exercises" } else { set.title() };
        let (stem, extension, content) = match task {
            Task::HandIn => (format!("{title} answers"), "zip", marking::hand_in(&set, book.proofs())?),
            Task::HandOut => (title.to_owned(), set::EXTENSION, without_solutions(&set)?.to_text().into()),
            Task::Sheet { kind, solutions, .. } => {
                let extension = match kind {
                    SheetKind::Pdf => "pdf",
                    SheetKind::Tex => "tex",
                    SheetKind::Files => "zip",
                };
                (
                    if solutions { format!("{title} solutions") } else { format!("{title} sheet") },
                    extension,
                    book.to_file()?,
                )
            }
            Task::MarksAsCsv => (format!("{title} marks"), "csv", marks()?.csv.clone().into()),
            Task::MarksAsJson => (format!("{title} marks"), "json", marks()?.json.clone().into()),
            Task::Check => {
                let waiting = (0..set.exercises().len()).filter(|&index| !is_checked(index));
                // Few, so that verdicts show soon; but a long set is not to be drawn again for each.
                let next = waiting.take(3.max(set.exercises().len() / 10)).map(|index| set.exercises()[index].clone());
                let next: Vec<Exercise> = next.collect();
                (title.to_owned(), "", if next.is_empty() { Vec::new() } else { Set::new("", next)?.to_text().into() })
            }
            Task::Mark | Task::AddProofs => (title.to_owned(), "", set.to_text().into()),
        };
        Ok(Self { stem, extension: extension.to_owned(), task, content, work })
    }

    /// For a sheet: names the characters that it could not show, if there are any.
    #[doc(hidden)]
    pub fn warning(&self) -> Result<Option<String>, Problem> {
        let Task::Sheet { kind, solutions, .. } = self.task else { return Ok(None) };
        let book = Workbook::read(&self.content)?;
        let solved = (0..book.exercises().len()).filter(|&index| solutions && book.standing(index) == Standing::Proved);
        Ok(book.set()?.sheet_warning(kind.format(), solved.filter_map(|index| book.proof(index))))
    }

    /// For a task that makes a file: its content.
    pub fn make(self, progress: Progress<'_>) -> Result<Vec<u8>, Problem> {
        match self.task {
            Task::Sheet { kind, solutions, letter } => {
                // The page has pointed any invalid exercise out already.
                let options = HandoutOptions { format: kind.format(), solutions, letter, allow_invalid: true };
                sheet(&Workbook::read(&self.content)?, options, progress)
            }
            Task::HandIn | Task::HandOut | Task::MarksAsCsv | Task::MarksAsJson => Ok(self.content),
            Task::Check | Task::Mark | Task::AddProofs => Err(Problem::new("That task makes no file.")),
        }
    }

    /// For any other task. The files are read one at a time.
    pub fn run(
        self,
        files: impl ExactSizeIterator<Item = Picked>,
        progress: Progress<'_>,
    ) -> Result<Findings, Problem> {
        let found = match self.task {
            Task::Check if self.content.is_empty() => Found::Verdicts(Vec::new()),
            Task::Check => Found::Verdicts(verdicts(&Set::read(&self.content)?, progress)?),
            Task::Mark => Found::Marks(mark(&Set::read(&self.content)?, files, progress)?),
            Task::AddProofs => {
                let set = Set::read(&self.content)?;
                let marker = Marker::new(Some(&set), None);
                Found::Proofs(for_each(files, progress, |file| {
                    let proof = marker.open(file).map(|proof| proof.to_file()).map_err(|problem| problem.to_string());
                    (file.name().to_owned(), proof)
                })?)
            }
            _ => return Err(Problem::new("That task makes a file.")),
        };
        Ok(Findings { found, work: self.work })
    }
}

/// Only a finished proof is the lecturer's solution.
fn sheet(book: &Workbook, options: HandoutOptions, progress: Progress<'_>) -> Result<Vec<u8>, Problem> {
    let own = |exercise: &Exercise| {
        let index = book.exercises().iter().position(|each| each.name() == exercise.name())?;
        book.proof(index).filter(|_| book.standing(index) == Standing::Proved).map(|proof| Ok(proof.to_file().into()))
    };
    let files = book.set()?.handout(options, &own, progress)?.files;
    match options.format {
        HandoutFormat::Folder => marking::pack(files),
        _ => Ok(files.into_iter().flat_map(|(_, content)| content).collect()),
    }
}

fn verdicts(set: &Set, progress: Progress<'_>) -> Result<Vec<(String, Validity)>, Problem> {
    set.for_each(progress, |exercise, stop| {
        let Vetted { verdict, text: why, .. } = exercise.vet(stop);
        // The search goes as it did a moment ago, so it ends as soon.
        let model = || prove(&exercise.draft().sequent, exercise.system(), stop).ok()?.shown().1;
        let validity = match verdict {
            Soundness::Provable => Validity::Valid,
            Soundness::Invalid => Validity::Invalid { why, model: model() },
            Soundness::BeyondRules => Validity::Invalid { why, model: None },
            Soundness::Unknown => Validity::Unknown { why },
        };
        Ok((posed(exercise), validity))
    })
}

fn mark(set: &Set, files: impl ExactSizeIterator<Item = Picked>, progress: Progress<'_>) -> Result<Marked, Problem> {
    let marker = Marker::new(Some(set), None);
    let marked = for_each(files, progress, |file| match marker.open(file) {
        Ok(proof) => (marker.judge(file.name(), &proof), proof.to_file()),
        Err(problem) => (Checked::unreadable(file.name(), &problem), String::new()),
    })?;
    Marked::of(marked)
}

/// Goes through the files, and through those in any that is a zip.
fn for_each<T>(
    files: impl ExactSizeIterator<Item = Picked>,
    progress: Progress<'_>,
    mut work: impl FnMut(&Submission) -> T,
) -> Result<Vec<T>, Problem> {
    const PARTS: usize = 100;
    let (total, mut results) = (files.len() * PARTS, Vec::new());
    for (done, (name, content)) in files.enumerate().filter(|(_, (name, _))| !marking::is_clutter(name)) {
        let inside = match content {
            Ok(bytes) => marking::gather(&name, bytes),
            Err(problem) => vec![Submission::refused(&name, problem)],
        };
        for (place, file) in inside.iter().enumerate() {
            if progress(done * PARTS + place * PARTS / inside.len(), total).is_break() {
                return Err(Problem::refusal("It was cancelled."));
            }
            results.push(work(file));
        }
    }
    Ok(results)
}
