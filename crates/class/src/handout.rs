//! What a lecturer hands out: the sheet, its solutions, or a folder of files. Every exercise is vetted first.

use ndp_document::coaching::Stop;
use ndp_document::report::Status;
use ndp_document::{Document, Problem, Progress, Settings};
use ndp_kernel::{Rule, RuleSet};
use ndp_render::fallback::Lacking;
use ndp_render::{Block, Paper, Worksheet};

use crate::marking::Marker;
use crate::set::{Exercise, FILE_NAME, Set};
use crate::vetting::{Soundness, Vetted};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum HandoutFormat {
    #[default]
    Pdf,
    /// A whole LaTeX document.
    Tex,
    /// The set, a `.ndp` to start each exercise from, and with solutions a `.ndu` of each.
    Folder,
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
        let (marker, mut warnings) = (Marker::new(Some(self), None), self.warnings.clone());
        let solve = |exercise: &Exercise, stop: Stop<'_>| {
            warnings.extend(exercise.warnings.iter().map(|warning| exercise.about(warning)));
            let solved = match own(exercise).map(|file| exercise.own_solution(file.and_then(|it| marker.read(&it)))) {
                Some(Ok(solved)) => return Ok(solved),
                Some(Err(problem)) if options.solutions => return Err(problem),
                Some(Err(problem)) => {
                    warnings.push(problem.to_string());
                    exercise.solve(stop)
                }
                None => exercise.solve(stop),
            };
            if solved.1.is_none() {
                warnings.push(exercise.about(&solved.0.text));
            }
            Ok(solved)
        };
        let (vetted, proofs): (Vec<_>, Vec<_>) = self.for_each(progress, solve)?.into_iter().unzip();
        if !options.allow_invalid {
            self.refuse_unprovable(&vetted)?;
        }
        let paper = if options.letter { Paper::Letter } else { Paper::A4 };
        let solved = options.solutions.then_some((vetted.as_slice(), proofs.as_slice()));
        let named = |extension| format!("{}.{extension}", if options.solutions { "solutions" } else { "exercises" });
        warnings.extend(self.sheet_warning(options.format, proofs.iter().flatten().filter(|_| options.solutions)));
        let total = self.exercises.len();
        let files = match options.format {
            HandoutFormat::Pdf => {
                let pdf =
                    ndp_render::worksheet_pdf(&self.worksheet(solved), paper, &mut |_, _| progress(total, total))?;
                vec![(named("pdf"), pdf)]
            }
            HandoutFormat::Tex => {
                vec![(named("tex"), ndp_render::worksheet_latex(&self.worksheet(solved), paper).into())]
            }
            HandoutFormat::Folder => self.folder(if options.solutions { &proofs } else { &[] }),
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
            HandoutFormat::Folder => return None,
        };
        lacking.add_sheet(&self.worksheet(None));
        solutions.for_each(|proof| lacking.add_rows(&proof.still().proof.rows));
        lacking.warning()
    }

    fn refuse_unprovable(&self, vetted: &[Vetted]) -> Result<(), Problem> {
        let is_unprovable = |it: &Vetted| matches!(it.verdict, Soundness::Invalid | Soundness::BeyondRules);
        let unprovable: Vec<_> = self.exercises.iter().zip(vetted).filter(|(_, it)| is_unprovable(it)).collect();
        let names: Vec<String> = unprovable.iter().map(|(exercise, _)| format!("“{}”", exercise.name)).collect();
        let message = match names.as_slice() {
            [] => return Ok(()),
            [name] => format!("Exercise {name} cannot be proved."),
            _ => format!("Exercises {} cannot be proved.", names.join(", ")),
        };
        let causes = unprovable.iter().map(|(exercise, vetted)| exercise.about(&vetted.text));
        Err(causes.fold(Problem::refusal(message), Problem::with_hint))
    }

    fn folder(&self, proofs: &[Option<Document>]) -> Vec<(String, Vec<u8>)> {
        let exercises = self.exercises.iter().map(|exercise| Exercise { solution: None, ..exercise.clone() });
        let for_students = Self { title: self.title.clone(), exercises: exercises.collect(), warnings: Vec::new() };
        let file = |exercise: &Exercise, extension, proof: &Document| {
            (format!("{}.{extension}", exercise.file_stem), proof.to_file().into())
        };
        let starts = self.exercises.iter().map(|exercise| file(exercise, "ndp", &exercise.start()));
        let solutions =
            self.exercises.iter().zip(proofs).filter_map(|(it, proof)| Some(file(it, "ndu", proof.as_ref()?)));
        [(FILE_NAME.to_owned(), for_students.to_text().into())].into_iter().chain(starts).chain(solutions).collect()
    }

    fn worksheet(&self, solved: Option<(&[Vetted], &[Option<Document>])>) -> Worksheet {
        let (title, subtitle) = match (self.title.as_str(), solved) {
            ("", None) => ("Exercises", ""),
            ("", Some(_)) => ("Solutions", ""),
            (title, None) => (title, ""),
            (title, Some(_)) => (title, "Solutions"),
        };
        let mut sheet = Worksheet::new(title, subtitle, as_printed(Settings::default()).style());
        for (index, exercise) in self.exercises.iter().enumerate() {
            let (terms, before) = (&exercise.terms, index.checked_sub(1).map(|index| &self.exercises[index].terms));
            if terms.section != before.map_or("", |before| &before.section) && !terms.section.is_empty() {
                sheet.blocks.push(Block::Heading(terms.section.clone()));
            }
            if before.is_none_or(|before| before.system != terms.system || before.coach != terms.coach) {
                let is_coach_back = terms.coach && before.is_some_and(|before| !before.coach);
                sheet
                    .blocks
                    .push(Block::Instruction(instruction(exercise, is_coach_back), terms.system.axioms.clone()));
            }
            let proof = solved.and_then(|(_, proofs)| proofs[index].as_ref());
            let why_none = solved.filter(|_| proof.is_none()).map_or("", |(vetted, _)| &vetted[index].text);
            sheet.blocks.push(Block::Exercise {
                name: exercise.name.clone(),
                sequent: exercise.read.clone(),
                note: format!("{} {why_none}", exercise.note).trim().to_owned(),
                solution: proof.map(|proof| (proof.still(), as_printed(proof.settings).look())),
            });
        }
        sheet
    }
}

impl Exercise {
    fn own_solution(&self, proof: Result<Document, Problem>) -> Result<(Vetted, Option<Document>), Problem> {
        let exercise = match self.solution() {
            Some(file) => format!("“{}”, {file},", self.name),
            None => format!("“{}”", self.name),
        };
        let proof = proof.map_err(|problem| {
            Problem::new(format!("The solution of exercise {exercise} cannot be read.")).with_hint(problem.to_string())
        })?;
        let checked = self.judge("", &proof);
        let fault = match checked.status {
            Status::Complete => {
                let (exercise, text) = (self.name.clone(), "Its own solution proves it.".to_owned());
                let vetted = Vetted { exercise, verdict: Soundness::Provable, text, length: Some(checked.length) };
                let title = Some(proof.title.clone()).filter(|title| !title.is_empty()).unwrap_or_else(|| self.title());
                return Ok((vetted, Some(Document { title, ..self.claim(proof) })));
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

/// Print has 2 and ≠, where plain notation has S(S(0)) and ¬.
fn as_printed(mut settings: Settings) -> Settings {
    (settings.numerals, settings.not_equal) = (true, true);
    settings
}

fn instruction(exercise: &Exercise, is_coach_back: bool) -> String {
    let (terms, system) = (&exercise.terms, exercise.terms.preset.name());
    let with = listed(terms.allowed(), |others, last| format!("{others} and {last}"));
    let without = listed(terms.forbidden(), |others, last| format!("{others} or {last}"));
    let task = match (with, without) {
        (None, None) => format!("Prove in {system}."),
        (Some(with), None) => format!("Prove in {system}, with {with}."),
        (None, Some(without)) => format!("Prove in {system}, without {without}."),
        (Some(with), Some(without)) => format!("Prove in {system}, with {with}, without {without}."),
    };
    let coach =
        if terms.coach { is_coach_back.then_some("You may use the coach.") } else { Some("Do not use the coach.") };
    let axioms = match terms.system.axioms.len() {
        0 => None,
        1 => Some("You may cite this axiom:"),
        _ => Some("You may cite these axioms:"),
    };
    [Some(task.as_str()), coach, axioms].into_iter().flatten().collect::<Vec<_>>().join(" ")
}

fn listed(rules: RuleSet, join_last: fn(&str, &str) -> String) -> Option<String> {
    let names: Vec<&str> = rules.iter().map(Rule::name).collect();
    let (last, others) = names.split_last()?;
    Some(if others.is_empty() { (*last).to_owned() } else { join_last(&others.join(", "), last) })
}
