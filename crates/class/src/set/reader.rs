//! A typed set, line by line.

use std::sync::Arc;

use ndp_document::{NamedSystem, Problem, decode_text, packing};
use ndp_logic::limits::{SYMBOLS_IN_ALL, TOO_MANY_SYMBOLS};
use rustc_hash::FxHashSet;

use super::carnap::{Assignment, Place};
use super::keyword::{FOR_STUDENTS, Keyword};
use super::kind::{Kind, has_turnstile};
use super::line::{
    exercise, exercises, is_blank, is_markup, is_prose, is_short_word, mistyped_keyword, unless_heading, unquoted,
    with_kind,
};
use super::terms::Terms;
use super::{Exercise, Front, MAX_BYTES, MAX_EXERCISES, Set, names, one_line, table, too_many_exercises};
use crate::points::Points;

pub fn read(bytes: &[u8], system: Option<&NamedSystem>) -> Result<Set, Problem> {
    if bytes.len() > MAX_BYTES {
        return Err(Problem::new("This set is larger than the limit of 4 MiB."));
    }
    let text = decode_text(bytes).map_err(|problem| match bytes {
        [b'P', b'K', 3, 4, ..] | [0xD0, 0xCF, ..] => {
            problem.with_hint("Save a spreadsheet as .xlsx, or as “CSV UTF-8”.")
        }
        _ => problem,
    })?;
    // A lecturer's system stands in a set after its keyword.
    let is_saved = |line: &str| line.contains("\"natural-deduction-planner") && Keyword::starting(line).is_none();
    if text.lines().any(is_saved) || text.contains("\n%ProofArray\n") {
        return Err(Problem::new("This file holds a saved proof or a system, not an exercise set."));
    }
    let mut reader = Reader {
        title: None,
        loose_title: None,
        terms: Terms::starting_with(system),
        exercises: Vec::new(),
        names: FxHashSet::default(),
        symbols: 0,
        latest: 0,
        has_keyword: false,
        front: Front::default(),
        paragraphs: Vec::new(),
        is_key_open: false,
        warnings: Vec::new(),
    };
    let header = table::header(&text);
    reader.warnings.extend(header.iter().flat_map(table::Header::warnings));
    match header {
        Some(header) => table::read(&text, header, &mut reader)?,
        None => {
            let mut assignment = Assignment::of(&text);
            for (number, line) in (1..).zip(text.split('\n')) {
                let read = match assignment.as_mut().map_or(Place::Exercise, |it| it.place(line)) {
                    Place::Prose if !is_for_the_set(line) => Ok(()),
                    Place::Prose => match Keyword::starting(line) {
                        Some((keyword, rest)) => reader.keyword_or_warning(keyword, rest),
                        None => reader.line(line),
                    },
                    Place::Exercise => reader.line(line),
                    Place::Skipped => Ok(()),
                };
                read.map_err(|problem| on_line(number, spanning(problem, line).placed_in(&text, line)))?;
            }
            if assignment.is_some_and(|it| it.passed_over > 0) {
                reader
                    .warnings
                    .push("Only Carnap's ProofChecker blocks are read. The other blocks are passed over.".to_owned());
            }
        }
    }
    reader.finish()?;
    let Reader { title, loose_title, exercises, has_keyword, front, warnings, .. } = reader;
    if !has_keyword && !exercises.is_empty() && exercises.iter().all(is_short_word) {
        return Err(Problem::new("This file is a list of words, not of sequents.").with_hint(super::EXAMPLE));
    }
    Ok(Set { front, warnings, ..Set::perhaps_empty(&title.or(loose_title).unwrap_or_default(), exercises)? })
}

/// Among Carnap's prose: a heading, a keyword, or a line that is a sequent and nothing else.
fn is_for_the_set(line: &str) -> bool {
    let is_sequent =
        || has_turnstile(line) && exercises(line, |it| exercise(&Terms::starting_with(None), Kind::Prove, it)).is_ok();
    line.trim_start().starts_with('#') || Keyword::starting(line).is_some() || is_sequent()
}

pub fn on_line(number: usize, mut problem: Problem) -> Problem {
    problem.message = format!("Line {number}: {}", problem.message);
    problem
}

/// A problem with no place of its own is placed at the whole line.
pub fn spanning(problem: Problem, line: &str) -> Problem {
    if problem.span.is_some() { problem } else { problem.at(0..line.chars().count()) }
}

pub struct Reader {
    title: Option<String>,
    /// A title that is not marked as one.
    pub loose_title: Option<String>,
    /// What holds for the next exercise.
    pub terms: Terms,
    exercises: Vec<Exercise>,
    names: FxHashSet<String>,
    symbols: usize,
    /// Where the exercises of the latest line start.
    latest: usize,
    has_keyword: bool,
    front: Front,
    /// Those since the last exercise or heading.
    paragraphs: Vec<String>,
    /// Whether a further line of the key adds to it. After an exercise, one starts a new key.
    pub is_key_open: bool,
    pub warnings: Vec<String>,
}

impl Reader {
    /// A problem's span lies in the line.
    pub fn line(&mut self, whole: &str) -> Result<(), Problem> {
        let line = unquoted(whole.trim_matches(is_blank));
        if line.chars().all(|it| is_blank(it) || ",;".contains(it)) || is_markup(line) {
            return Ok(());
        } else if line == FOR_STUDENTS {
            self.front.is_for_students = true;
            return Ok(());
        }
        if let Some((keyword, rest)) = Keyword::starting(line) {
            return self.keyword(keyword, rest).map_err(|problem| problem.placed_in(whole, rest));
        }
        let is_marked = line.starts_with(['#', '＃']);
        match exercises(line, |line| unless_heading(exercise(&self.terms, Kind::Prove, line)?, line)) {
            // # also spells ⊥.
            Ok(exercises) if !is_marked || line.chars().count() > 1 => self.add(exercises),
            Err(problem) if with_kind(line).is_some() => Err(problem.placed_in(whole, line)),
            Err(_) if !is_marked && self.exercises.is_empty() && is_prose(line) => {
                self.loose_title.get_or_insert_with(|| line.to_owned());
                Ok(())
            }
            // LaTeX's comment.
            Err(_) if line.starts_with('%') => Ok(()),
            Err(problem) if !is_marked => Err(mistyped_keyword(line).unwrap_or(problem).placed_in(whole, line)),
            _ => {
                self.heading(line);
                Ok(())
            }
        }
    }

    /// `## Section`, or the first `# Title`. Any other is a comment.
    pub fn heading(&mut self, line: &str) {
        let text = one_line(line.trim_start_matches(['#', '＃']));
        if line.starts_with("##") {
            self.start_section(text);
        } else if self.exercises.is_empty() && !text.is_empty() {
            self.title.get_or_insert(text);
        }
    }

    fn start_section(&mut self, heading: String) {
        self.end_paragraphs();
        self.terms.section = heading;
    }

    /// Paragraphs that no exercise follows belong to what stands above them.
    fn end_paragraphs(&mut self) {
        self.exercises
            .last_mut()
            .map_or(&mut self.front.introduction, |last| &mut last.after)
            .append(&mut self.paragraphs);
    }

    fn finish(&mut self) -> Result<(), Problem> {
        self.end_paragraphs();
        // A date that stands below all the exercises is for all of them.
        if self.exercises.iter().all(|exercise| exercise.terms.due.is_none()) {
            for exercise in &mut self.exercises {
                exercise.terms.due = self.terms.due;
                exercise.others.iter_mut().for_each(|other| other.terms.due = self.terms.due);
            }
        }
        let lacks_answer = |it: &Exercise| it.kind == Kind::Symbolise && it.answers.is_empty();
        match self.exercises.iter().flat_map(Exercise::questions).find(|it| lacks_answer(it)) {
            Some(exercise) if !self.front.is_for_students => {
                Err(Problem::new(format!("“{}” is to be symbolised, and has no answer.", exercise.typed))
                    .with_hint("Put an “answer:” line below it."))
            }
            _ => Ok(()),
        }
    }

    /// For where an everyday word may not be meant as a keyword. What then cannot be read is only a warning.
    pub fn keyword_or_warning(&mut self, keyword: Keyword, text: &str) -> Result<(), Problem> {
        match self.keyword(keyword, text) {
            Err(problem) if keyword.is_everyday() => {
                self.warnings.push(format!("“{}” is passed over. {problem}", one_line(text)));
                Ok(())
            }
            read => read,
        }
    }

    pub fn keyword(&mut self, keyword: Keyword, text: &str) -> Result<(), Problem> {
        self.has_keyword = true;
        match keyword {
            Keyword::Title => self.title = Some(text.to_owned()),
            Keyword::Section => self.start_section(one_line(text)),
            Keyword::System => self.terms.take_system(text)?,
            Keyword::Allow => self.terms.switch(text, true)?,
            Keyword::Forbid => self.terms.switch(text, false)?,
            Keyword::Axiom => {
                self.warnings.extend(self.terms.system.warnings_of_axiom(text));
                self.terms.add_axiom(text)?;
                self.count(self.terms.system.axioms.last().map_or(0, |(_, axiom)| axiom.size()))?;
            }
            Keyword::Coach => self.terms.set_coach(text)?,
            Keyword::Lemmas => self.terms.set_lemmas(text)?,
            Keyword::Points => self.terms.points = Points::read(text)?,
            Keyword::Due => self.terms.set_due(text)?,
            Keyword::Magic => self.terms.set_magic(text)?,
            Keyword::Writing => self.terms.set_writing(text)?,
            Keyword::Text => self.paragraphs.extend(super::paragraphs(text)),
            Keyword::Key => {
                let mut key =
                    if self.is_key_open { Arc::unwrap_or_clone(self.terms.key.clone()) } else { Default::default() };
                key.add(text)?;
                (self.terms.key, self.is_key_open) = (Arc::new(key), true);
            }
            Keyword::Answer => {
                let above = self.above("An answer belongs to the exercise above it, and there is none.")?;
                let question = last_question(&mut above[0]);
                question.add_answer(text)?;
                let symbols = question.answers.last().map_or(0, |(_, answer)| answer.size());
                self.count(symbols)?;
            }
            Keyword::Scrambled => {
                let answer = packing::unpack(text, MAX_BYTES).and_then(|bytes| String::from_utf8(bytes).ok());
                let answer = answer.ok_or_else(|| Problem::new("This scrambled answer has been changed."))?;
                self.keyword(Keyword::Answer, &answer).map_err(Problem::without_span)?;
            }
            Keyword::Or => {
                let above = self.above("A variant belongs to the exercise above it, and there is none.")?;
                let (terms, kind) = (above[0].terms.clone(), above[0].kind);
                let variants = exercises(text, |text| exercise(&terms, kind, text))?;
                if variants.len() != above.len() {
                    return Err(Problem::new("A variant has ⊣⊢ just if the exercise above it has."));
                }
                let symbols = variants.iter().map(symbols_in).sum();
                above.iter_mut().zip(variants).try_for_each(|(exercise, variant)| exercise.add_variant(variant))?;
                self.count(symbols)?;
            }
            Keyword::Note => {
                for Exercise { note, .. } in
                    self.above("A note belongs to the exercise above it, and there is none.")?
                {
                    let separator = if note.is_empty() || text.is_empty() { "" } else { " " };
                    note.extend([separator, &one_line(text)]);
                }
            }
            Keyword::Solution => {
                let above = self.above("A solution belongs to the exercise above it, and there is none.")?;
                let file = one_line(text.trim_matches(['"', '“', '”']));
                match above.iter_mut().map(last_question).find(|exercise| exercise.solution.is_none()) {
                    _ if file.is_empty() => return Err(Problem::new("The solution's file is not named.")),
                    Some(exercise) => exercise.solution = Some(file),
                    None => return Err(Problem::new("The exercise above has a solution already.")),
                }
            }
        }
        Ok(())
    }

    /// Adds the exercises of one line.
    pub fn add(&mut self, exercises: Vec<Exercise>) -> Result<(), Problem> {
        if self.exercises.is_empty() && self.terms.section.is_empty() {
            self.end_paragraphs();
        }
        (self.latest, self.is_key_open) = (self.exercises.len(), false);
        for mut exercise in exercises {
            exercise.before.append(&mut self.paragraphs);
            if self.exercises.len() == MAX_EXERCISES {
                return Err(too_many_exercises());
            }
            self.count(symbols_in(&exercise))?;
            if !exercise.name.is_empty() && !self.names.insert(exercise.name.clone()) {
                return Err(names::used_twice(&exercise.name));
            }
            self.exercises.push(exercise);
        }
        Ok(())
    }

    fn count(&mut self, symbols: usize) -> Result<(), Problem> {
        self.symbols += symbols;
        if self.symbols > SYMBOLS_IN_ALL { Err(Problem::new(TOO_MANY_SYMBOLS)) } else { Ok(()) }
    }

    fn above(&mut self, if_none: &str) -> Result<&mut [Exercise], Problem> {
        Some(&mut self.exercises[self.latest..]).filter(|above| !above.is_empty()).ok_or_else(|| Problem::new(if_none))
    }
}

fn symbols_in(exercise: &Exercise) -> usize {
    exercise.read.statements().map(|statement| statement.formula.size()).sum()
}

/// Its last variant, or else itself.
fn last_question(exercise: &mut Exercise) -> &mut Exercise {
    match exercise.others.len().checked_sub(1) {
        Some(last) => &mut exercise.others[last],
        None => exercise,
    }
}
