//! What a lecturer hands out: the sheet, its solutions, or a folder of files. Every exercise is vetted first.

use ndp_document::coaching::Stop;
use ndp_document::report::Status;
use ndp_document::{Document, Problem, Progress};
use ndp_render::Paper;
use ndp_render::fallback::Lacking;

use crate::marking::{Marker, Work};
use crate::set::{Exercise, FILE_NAME, Kind, Set};
use crate::sheet::worksheet;
use crate::vetting::{Solution, Soundness, Vetted};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum HandoutFormat {
    #[default]
    Pdf,
    /// A whole LaTeX document.
    Tex,
    /// The set, a `.ndp` to start each exercise from, and with solutions a `.ndu` of each.
    Folder,

    // Later variants go last, so that the released ones keep their places.
    /// One accessible web page.
    #[doc(hidden)]
    Html,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct HandoutOptions {
    pub format: HandoutFormat,
    pub solutions: bool,
    /// US Letter pages, not A4.
    pub letter: bool,
    /// An exercise that cannot be proved is meant, as in "prove or refute".
    pub allow_invalid: bool,
    /// Which paper to make of a set with variants, counted from 1. With none, it is the first.
    #[doc(hidden)]
    pub variant: Option<usize>,
}

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Handout {
    /// Names and contents. Only a folder has more than one.
    pub files: Vec<(String, Vec<u8>)>,
    /// The verdict on each exercise.
    pub vetted: Vec<Vetted>,
    /// What the lecturer should know before she hands it out.
    pub warnings: Vec<String>,
}

/// Gives the content of the file with the lecturer's own proof of an exercise, or `None` if she has none.
pub type OwnSolutions<'a> = &'a dyn Fn(&Exercise) -> Option<Result<Vec<u8>, Problem>>;

impl Set {
    /// A solution is the lecturer's own proof, rechecked against the exercise, or else the coach's. It refuses an
    /// exercise that cannot be proved, with a hint for each; and, if solutions are wanted, a proof that is not right.
    pub fn handout(
        &self,
        options: HandoutOptions,
        own: OwnSolutions<'_>,
        progress: Progress<'_>,
    ) -> Result<Handout, Problem> {
        let mut handout = self.paper(options.variant.unwrap_or(1))?.handout_of_paper(options, own, progress)?;
        if options.variant.is_none() && self.papers() > 1 {
            handout.warnings.push(format!("This is the first of the set's {} variants.", self.papers()));
        }
        Ok(handout)
    }

    fn handout_of_paper(
        &self,
        options: HandoutOptions,
        own: OwnSolutions<'_>,
        progress: Progress<'_>,
    ) -> Result<Handout, Problem> {
        let (marker, mut warnings) = (Marker::new(Some(self), None), self.warnings.clone());
        let read = |exercise: &Exercise, bytes: Vec<u8>| match marker.lone_answer(&bytes) {
            Some((_, answer)) => Ok(Work::Answer(answer)),
            None if exercise.kind == Kind::Prove => marker.read(&bytes).map(Work::Proof),
            None => exercise.read_answer(&ndp_document::decode_text(&bytes)?),
        };
        let solve = |exercise: &Exercise, stop: Stop<'_>| {
            warnings.extend(exercise.warnings.iter().map(|warning| exercise.about(warning)));
            let solved = match own(exercise).map(|file| exercise.own_solution(file.and_then(|it| read(exercise, it)))) {
                Some(Ok(solved)) => return Ok(solved),
                Some(Err(problem)) if options.solutions => return Err(problem),
                Some(Err(problem)) => {
                    warnings.push(problem.to_string());
                    exercise.solve(stop)
                }
                None => exercise.solve(stop),
            };
            if !matches!(solved.0.verdict, Soundness::Provable | Soundness::Answerable) {
                warnings.push(exercise.about(&solved.0.text));
            }
            Ok(solved)
        };
        let (vetted, solutions): (Vec<_>, Vec<_>) = self.for_each(progress, solve)?.into_iter().unzip();
        if !options.allow_invalid {
            self.refuse_unprovable(&vetted)?;
        }
        let paper = if options.letter { Paper::Letter } else { Paper::A4 };
        let solved = options.solutions.then_some((vetted.as_slice(), solutions.as_slice()));
        let named = |extension| format!("{}.{extension}", if options.solutions { "solutions" } else { "exercises" });
        let proofs = solutions.iter().flatten().filter_map(Solution::proof);
        warnings.extend(self.sheet_warning(options.format, proofs.filter(|_| options.solutions)));
        let total = self.exercises.len();
        let files = match options.format {
            HandoutFormat::Pdf => {
                let pdf =
                    ndp_render::worksheet_pdf(&worksheet(self, solved), paper, &mut |_, _| progress(total, total))?;
                vec![(named("pdf"), pdf)]
            }
            HandoutFormat::Tex => {
                vec![(named("tex"), ndp_render::worksheet_latex(&worksheet(self, solved), paper).into())]
            }
            HandoutFormat::Html => vec![(named("html"), ndp_render::worksheet_html(&worksheet(self, solved)).into())],
            HandoutFormat::Folder => self.folder(if options.solutions { &solutions } else { &[] }),
        };
        Ok(Handout { files, vetted, warnings })
    }

    /// Names the characters that a sheet with these solutions could not show, if there are any.
    pub(crate) fn sheet_warning<'a>(
        &self,
        format: HandoutFormat,
        solutions: impl Iterator<Item = &'a Document>,
    ) -> Option<String> {
        let mut lacking = match format {
            HandoutFormat::Pdf => Lacking::in_pictures(),
            HandoutFormat::Tex => Lacking::in_latex(),
            HandoutFormat::Folder | HandoutFormat::Html => return None,
        };
        lacking.add_sheet(&worksheet(self, None));
        solutions.for_each(|proof| lacking.add_rows(&proof.still().proof.rows));
        lacking.warning()
    }

    fn refuse_unprovable(&self, vetted: &[Vetted]) -> Result<(), Problem> {
        let is_unprovable = |it: &Vetted| matches!(it.verdict, Soundness::Invalid | Soundness::BeyondRules);
        let unprovable: Vec<_> = self.exercises.iter().zip(vetted).filter(|(_, it)| is_unprovable(it)).collect();
        let names: Vec<String> = unprovable.iter().map(|(exercise, _)| format!("“{}”", exercise.name)).collect();
        let message = match (names.as_slice(), unprovable.iter().all(|(exercise, _)| exercise.kind == Kind::Prove)) {
            ([], _) => return Ok(()),
            ([name], true) => format!("Exercise {name} cannot be proved."),
            ([name], false) => format!("Exercise {name} has no right answer."),
            (_, true) => format!("Exercises {} cannot be proved.", names.join(", ")),
            (_, false) => format!("Exercises {} have no right answer.", names.join(", ")),
        };
        let causes = unprovable.iter().map(|(exercise, vetted)| exercise.about(&vetted.text));
        Err(causes.fold(Problem::refusal(message), Problem::with_hint))
    }

    fn folder(&self, solutions: &[Option<Solution>]) -> Vec<(String, Vec<u8>)> {
        let file = |exercise: &Exercise, extension, content: String| {
            (format!("{}.{extension}", exercise.file_stem), content.into())
        };
        let to_prove = self.exercises.iter().filter(|exercise| exercise.kind.takes_proof());
        let starts = to_prove.map(|exercise| file(exercise, "ndp", exercise.start().to_file()));
        let solutions =
            self.exercises.iter().zip(solutions).filter_map(|(exercise, solution)| match solution.as_ref()? {
                Solution::Proof(proof) => Some(file(exercise, "ndu", proof.to_file())),
                Solution::Answer(_) if exercise.kind == Kind::Prove => None,
                Solution::Answer(answer) => Some(file(exercise, "txt", answer.to_file(exercise))),
            });
        [(FILE_NAME.to_owned(), self.for_students(false).to_text().into())]
            .into_iter()
            .chain(starts)
            .chain(solutions)
            .collect()
    }
}

impl Exercise {
    fn own_solution(&self, work: Result<Work, Problem>) -> Result<(Vetted, Option<Solution>), Problem> {
        let exercise = match self.solution() {
            Some(file) => format!("“{}”, {file},", self.name),
            None => format!("“{}”", self.name),
        };
        let work = work.map_err(|problem| {
            Problem::new(format!("The solution of exercise {exercise} cannot be read.")).with_hint(problem.to_string())
        })?;
        let proof = match work {
            Work::Proof(proof) => proof,
            Work::Answer(answer) => {
                let assessment = self.assess(&answer);
                if assessment.status != Status::Complete {
                    let problem = Problem::refusal(format!("The solution of exercise {exercise} is not right."));
                    return Err(problem.with_hint(self.words().plain(&assessment.why)));
                }
                let (exercise, text) = (self.name.clone(), "Its own solution answers it.".to_owned());
                return Ok((
                    Vetted { exercise, verdict: Soundness::Answerable, text, length: None },
                    Some(Solution::Answer(answer)),
                ));
            }
        };
        let checked = self.judge("", &proof);
        let fault = match checked.status {
            Status::Complete => {
                let (exercise, text) = (self.name.clone(), "Its own solution proves it.".to_owned());
                let vetted = Vetted { exercise, verdict: Soundness::Provable, text, length: Some(checked.length) };
                let title = Some(proof.title.clone()).filter(|title| !title.is_empty()).unwrap_or_else(|| self.title());
                return Ok((vetted, Some(Solution::Proof(Document { title, ..self.claim(proof) }))));
            }
            Status::Open => format!("The solution of exercise {exercise} is not finished."),
            Status::WrongSequent => format!("The solution of exercise {exercise} proves another sequent."),
            Status::WrongSystem => {
                format!("The solution of exercise {exercise} uses a rule or an axiom that the exercise does not allow.")
            }
            _ => format!("The solution of exercise {exercise} has a wrong line."),
        };
        let errors = checked.errors.into_iter().take(1).map(|error| match error.line {
            Some(line) => format!("Line {line}: {}", error.message),
            None => error.message,
        });
        Err(errors.fold(Problem::refusal(fault), Problem::with_hint))
    }
}
