//! Work on a set that takes long, or that reads or makes files of its own.
//!
//! A shell asks the session for an [`Errand`], runs it on another thread or, serialised, in another worker, and then
//! saves the file that it made or has the session take its [`Findings`] in.

use ndp_document::coaching::{Drawing, prove};
use ndp_document::report::Checked;
use ndp_document::{Problem, Progress, decode_text, packing};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::course::practice::Practice;
use crate::gradebook::{self, Grader, MarksFormat, Student};
use crate::handout::{HandoutFormat, HandoutOptions};
use crate::marking::{self, Marked, Marker, Submission};
use crate::scorm;
use crate::set::{self, Exercise, Kind, Set};
use crate::vetting::{Soundness, Vetted};
use crate::workbook::Workbook;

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
    /// Makes fresh exercises on a unit of the course, and opens them. It needs no open set.
    #[doc(hidden)]
    Practise {
        unit: usize,
        seed: u32,
    },
    /// Adds the files that are picked to the gradebook. A platform's worksheet may be among them.
    #[doc(hidden)]
    Grade,
    /// Marks again the answers to exercises that have changed.
    #[doc(hidden)]
    Regrade,
    #[doc(hidden)]
    ExportMarks {
        format: MarksFormat,
    },
    /// Makes a SCORM package. The shell gives it the web app's files.
    #[doc(hidden)]
    Package,
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum SheetKind {
    Pdf,
    Tex,
    /// A zip of proofs.
    Files,
    #[doc(hidden)]
    Html,
}

impl SheetKind {
    fn format(self) -> HandoutFormat {
        match self {
            Self::Pdf => HandoutFormat::Pdf,
            Self::Tex => HandoutFormat::Tex,
            Self::Files => HandoutFormat::Folder,
            Self::Html => HandoutFormat::Html,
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
    #[serde(with = "packing::as_text")]
    content: Vec<u8>,
    /// Which variant is handed out, counted from 1.
    paper: usize,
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
    /// The text of a set.
    Fresh(String),
    /// Each file's name, and its proof or other answer as a file of ours.
    Proofs(Vec<(String, Result<String, String>)>),
    /// With the text of the platform's worksheet, if that came too.
    Students(Vec<Student>, Option<String>),
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(tag = "type", rename_all = "camelCase")]
#[non_exhaustive]
#[allow(clippy::large_enum_variant, reason = "it is released, so its fields cannot be boxed")]
pub enum Validity {
    Valid,
    Invalid { why: String, model: Option<Drawing> },
    Unknown { why: String },
}

/// Says what is wrong with the first few files that were left out.
pub fn add_proofs(book: &mut Workbook, files: Vec<(String, Result<String, String>)>) -> Result<Vec<String>, Problem> {
    let set = book.set()?;
    let (marker, mut left_out) = (Marker::new(Some(&set), None), Vec::new());
    for (name, proof) in files {
        let added = proof.and_then(|proof| {
            if let Some((index, answer)) = marker.lone_answer(proof.as_bytes()) {
                book.keep_answer(index, answer);
                return Ok(());
            }
            let proof = marker.read(proof.as_bytes()).map_err(|problem| problem.to_string())?;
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
        paper: usize,
        work: Option<u64>,
    ) -> Result<Self, Problem> {
        let (set, marks) = (book.set()?, || marks.ok_or_else(|| Problem::new("Nothing has been marked.")));
        let title = if set.title().is_empty() { "exercises" } else { set.title() };
        let paper = paper.clamp(1, set.papers());
        let of_paper = if set.papers() > 1 { format!("{title} variant {paper}") } else { title.to_owned() };
        let (stem, extension, content) = match task {
            Task::HandIn => match &book.student {
                // A long name for a file loses its end, so hers comes first.
                Some(student) => (format!("{} - {title}", student.name), "zip", book.hand_in()?),
                None => (format!("{title} answers"), "zip", book.hand_in()?),
            },
            Task::HandOut => (of_paper.clone(), set::EXTENSION, set.paper(paper)?.for_students(false).to_text().into()),
            Task::Package => (format!("{of_paper} SCORM"), "zip", set.to_text().into()),
            Task::Sheet { kind, solutions, .. } => {
                let extension = match kind {
                    SheetKind::Pdf => "pdf",
                    SheetKind::Tex => "tex",
                    SheetKind::Files => "zip",
                    SheetKind::Html => "html",
                };
                (
                    if solutions { format!("{of_paper} solutions") } else { format!("{of_paper} sheet") },
                    extension,
                    book.hand_in()?,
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
            Task::ExportMarks { format } => {
                let what = match format {
                    MarksFormat::Xlsx | MarksFormat::Csv => "marks",
                    MarksFormat::Worksheet => "grades to upload",
                    MarksFormat::Feedback => "feedback",
                };
                (format!("{title} {what}"), format.extension(), book.to_file()?)
            }
            Task::Regrade => (title.to_owned(), "", book.to_file()?),
            Task::Mark | Task::AddProofs | Task::Grade => (title.to_owned(), "", set.to_text().into()),
            Task::Practise { .. } => return Err(Problem::new("That task is not about a set.")),
        };
        Ok(Self { stem, extension: extension.to_owned(), task, content, paper, work })
    }

    /// For [`Task::Practise`].
    #[doc(hidden)]
    pub fn practising(task: Task, practice: &Practice, work: Option<u64>) -> Self {
        let content = serde_json::to_vec(practice).expect("it holds only text and numbers");
        Self { stem: String::new(), extension: String::new(), task, content, paper: 1, work }
    }

    /// What the lecturer should know of the file before it is made, such as characters that a sheet could not show.
    #[doc(hidden)]
    pub fn warning(&self) -> Result<Option<String>, Problem> {
        match self.task {
            Task::Sheet { kind, solutions, .. } => {
                let book = Workbook::read(&self.content)?;
                let solved = (0..book.exercises().len()).filter(|&index| solutions && book.is_proved(index));
                Ok(book
                    .set()?
                    .paper(self.paper)?
                    .sheet_warning(kind.format(), solved.filter_map(|index| book.proof(index))))
            }
            Task::ExportMarks { format } => {
                Ok(Some(self.marks(format)?.warnings.join("\n")).filter(|said| !said.is_empty()))
            }
            _ => Ok(None),
        }
    }

    fn marks(&self, format: MarksFormat) -> Result<gradebook::Made, Problem> {
        let book = Workbook::read(&self.content)?;
        book.gradebook.export(&book.set()?, format)
    }

    /// Whether it is made by [`Errand::package`].
    #[doc(hidden)]
    pub fn needs_app(&self) -> bool {
        matches!(self.task, Task::Package)
    }

    /// `app` is each file of the built web app, by its path in that folder.
    #[doc(hidden)]
    pub fn package(&self, app: Vec<(String, Vec<u8>)>) -> Result<Vec<u8>, Problem> {
        scorm::package(&Set::read(&self.content)?.paper(self.paper)?, app)
    }

    /// For a task that makes a file: its content.
    pub fn make(self, progress: Progress<'_>) -> Result<Vec<u8>, Problem> {
        match self.task {
            Task::Sheet { kind, solutions, letter } => {
                // The page has pointed any invalid exercise out already.
                let options = HandoutOptions {
                    format: kind.format(),
                    solutions,
                    letter,
                    allow_invalid: true,
                    variant: Some(self.paper),
                };
                sheet(&Workbook::read(&self.content)?, options, progress)
            }
            Task::HandIn | Task::HandOut | Task::MarksAsCsv | Task::MarksAsJson => Ok(self.content),
            Task::ExportMarks { format } => Ok(self.marks(format)?.bytes),
            Task::Package => Err(Problem::new("That task needs the web app's files.")),
            Task::Check | Task::Mark | Task::AddProofs | Task::Practise { .. } | Task::Grade | Task::Regrade => {
                Err(Problem::new("That task makes no file."))
            }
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
            Task::Practise { seed, .. } => {
                let practice: Practice =
                    serde_json::from_slice(&self.content).map_err(|error| Problem::new(error.to_string()))?;
                Found::Fresh(practice.generate(seed, progress)?.to_text())
            }
            Task::AddProofs => {
                let set = Set::read(&self.content)?;
                let marker = Marker::new(Some(&set), None);
                Found::Proofs(for_each(files, progress, |file| {
                    let work = file.content().and_then(|bytes| match marker.lone_answer(&bytes) {
                        Some((index, answer)) => Ok(answer.to_file(&set.exercises()[index])),
                        None => Ok(marker.read(&bytes)?.to_file()),
                    });
                    (file.name().to_owned(), work.map_err(|problem| problem.to_string()))
                })?)
            }
            Task::Grade => grade(&Set::read(&self.content)?, files, progress)?,
            Task::Regrade => {
                let book = Workbook::read(&self.content)?;
                let set = book.set()?;
                let grader = Grader::new(&set);
                let changed = with_progress(book.gradebook.students(), progress, |student| grader.regrade(student))?;
                Found::Students(changed.into_iter().flatten().collect(), None)
            }
            _ => return Err(Problem::new("That task makes a file.")),
        };
        Ok(Findings { found, work: self.work })
    }
}

/// Only a right answer is the lecturer's solution.
fn sheet(book: &Workbook, options: HandoutOptions, progress: Progress<'_>) -> Result<Vec<u8>, Problem> {
    let own = |exercise: &Exercise| {
        let index = book.exercises().iter().position(|each| each.name() == exercise.name())?;
        let proof = book.proof(index).filter(|_| book.is_proved(index)).map(|proof| proof.to_file());
        let file = proof.or_else(|| Some(book.answer(index).filter(|_| book.is_right(index))?.0.to_file(exercise)));
        // She has solved only the first variant.
        file.filter(|_| book.exercises()[index].posed() == exercise.posed()).map(|file| Ok(file.into()))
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
        let model = || {
            prove(&exercise.typed, exercise.system(), stop).ok().filter(|_| exercise.kind() == Kind::Prove)?.shown().1
        };
        let validity = match verdict {
            Soundness::Provable | Soundness::Answerable => Validity::Valid,
            Soundness::Invalid => Validity::Invalid { why, model: model() },
            Soundness::BeyondRules => Validity::Invalid { why, model: None },
            Soundness::Unknown => Validity::Unknown { why },
        };
        Ok((exercise.standard(), validity))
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

fn grade(set: &Set, files: impl Iterator<Item = Picked>, progress: Progress<'_>) -> Result<Found, Problem> {
    let (mut found, mut worksheet) = (Vec::new(), None);
    for (name, content) in files.filter(|(name, _)| !marking::is_clutter(name) || Submission::tells_whose(name)) {
        match content {
            Ok(bytes) if gradebook::is_worksheet(&name, &bytes) => worksheet = Some(decode_text(&bytes)?.into_owned()),
            Ok(bytes) => found.extend(marking::gather_all(&name, bytes)),
            Err(problem) => found.push(Submission::refused(&name, problem)),
        }
    }
    if found.is_empty() && worksheet.is_none() {
        return Err(Problem::refusal("There are no files there to mark."));
    }
    let grader = Grader::new(set);
    Ok(Found::Students(with_progress(&gradebook::piles(set, found), progress, |pile| grader.grade(pile))?, worksheet))
}

fn with_progress<T, R>(items: &[T], progress: Progress<'_>, work: impl Fn(&T) -> R) -> Result<Vec<R>, Problem> {
    let each =
        items.iter().enumerate().map(|(done, item)| progress(done, items.len()).is_continue().then(|| work(item)));
    each.collect::<Option<_>>().ok_or_else(|| Problem::refusal("It was cancelled."))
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
