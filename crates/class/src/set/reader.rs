//! A typed set, line by line.

use ndp_document::{NamedSystem, Problem, decode_text};
use ndp_logic::limits::{SYMBOLS_IN_ALL, TOO_MANY_SYMBOLS};
use ndp_logic::{Role, Shape, plain_text};
use rustc_hash::FxHashSet;

use super::terms::Terms;
use super::{Exercise, MAX_EXERCISES, Set, names, one_line, table, too_many_exercises};

const MAX_BYTES: usize = 4 << 20;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Keyword {
    Title,
    Section,
    System,
    Allow,
    Forbid,
    Axiom,
    Coach,
    Solution,
    Note,
}

impl Keyword {
    /// In any letter case, singular or plural.
    pub fn named(word: &str) -> Option<Self> {
        Some(match plain_text(word).trim().to_lowercase().trim_end_matches('s') {
            "title" => Self::Title,
            "section" => Self::Section,
            "system" => Self::System,
            "allow" | "allowed" => Self::Allow,
            "forbid" | "forbidden" => Self::Forbid,
            "axiom" => Self::Axiom,
            "coach" => Self::Coach,
            "solution" => Self::Solution,
            "note" => Self::Note,
            _ => return None,
        })
    }

    /// The keyword that a line starts with, and what follows its colon.
    pub fn starting(line: &str) -> Option<(Self, &str)> {
        let (word, rest) = line.split_once([':', '：'])?;
        Some((Self::named(word)?, rest.trim()))
    }
}

pub fn read(bytes: &[u8], system: Option<&NamedSystem>) -> Result<Set, Problem> {
    if bytes.len() > MAX_BYTES {
        return Err(Problem::new("This set is larger than the limit of 4 MiB."));
    }
    let text = decode_text(bytes).map_err(|problem| match bytes {
        [b'P', b'K', 3, 4, ..] | [0xD0, 0xCF, ..] => problem.with_hint("Save a spreadsheet as “CSV UTF-8”."),
        _ => problem,
    })?;
    if text.contains("\"natural-deduction-planner") || text.contains("\n%ProofArray\n") {
        return Err(Problem::new("This file holds a saved proof or a system, not an exercise set."));
    }
    let mut reader = Reader {
        title: None,
        loose_title: None,
        terms: Terms::starting_with(system),
        exercises: Vec::new(),
        names: FxHashSet::default(),
        symbols: 0,
    };
    let header = table::header(&text);
    let warnings = header.iter().flat_map(table::Header::warnings).collect();
    match header {
        Some(header) => table::read(&text, header, &mut reader)?,
        None => {
            for (number, line) in (1..).zip(text.split('\n')) {
                reader.line(line).map_err(|problem| on_line(number, spanning(problem, line).placed_in(&text, line)))?;
            }
        }
    }
    Ok(Set { warnings, ..Set::new(&reader.title.or(reader.loose_title).unwrap_or_default(), reader.exercises)? })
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
}

impl Reader {
    /// A problem's span lies in the line.
    pub fn line(&mut self, whole: &str) -> Result<(), Problem> {
        let line = unquoted(whole.trim_matches(is_blank));
        if line.chars().all(|it| is_blank(it) || ",;".contains(it)) || is_markup(line) {
            return Ok(());
        }
        if let Some((keyword, rest)) = Keyword::starting(line) {
            return self.keyword(keyword, rest).map_err(|problem| problem.placed_in(whole, rest));
        }
        let is_marked = line.starts_with(['#', '＃']);
        match exercise(&self.terms, line).and_then(|exercise| unless_heading(exercise, line)) {
            // # also spells ⊥.
            Ok(exercise) if !is_marked || line.chars().count() > 1 => self.add(exercise),
            Err(_) if !is_marked && self.exercises.is_empty() && is_prose(line) => {
                self.loose_title.get_or_insert_with(|| line.to_owned());
                Ok(())
            }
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
            self.terms.section = text;
        } else if self.exercises.is_empty() && !text.is_empty() {
            self.title.get_or_insert(text);
        }
    }

    pub fn keyword(&mut self, keyword: Keyword, text: &str) -> Result<(), Problem> {
        match keyword {
            Keyword::Title => self.title = Some(text.to_owned()),
            Keyword::Section => self.terms.section = one_line(text),
            Keyword::System => self.terms.take_system(text)?,
            Keyword::Allow => self.terms.allow(text)?,
            Keyword::Forbid => self.terms.forbid(text)?,
            Keyword::Axiom => {
                self.terms.add_axiom(text)?;
                self.count(self.terms.system.axioms.last().map_or(0, |(_, axiom)| axiom.size()))?;
            }
            Keyword::Coach => self.terms.set_coach(text)?,
            Keyword::Note => {
                let note = &mut self.above("note")?.note;
                let separator = if note.is_empty() || text.is_empty() { "" } else { " " };
                note.extend([separator, &one_line(text)]);
            }
            Keyword::Solution => {
                let (exercise, file) = (self.above("solution")?, one_line(text.trim_matches(['"', '“', '”'])));
                if file.is_empty() {
                    return Err(Problem::new("The solution's file is not named."));
                }
                if exercise.solution.replace(file).is_some() {
                    return Err(Problem::new("The exercise above has a solution already."));
                }
            }
        }
        Ok(())
    }

    pub fn add(&mut self, exercise: Exercise) -> Result<(), Problem> {
        if self.exercises.len() == MAX_EXERCISES {
            return Err(too_many_exercises());
        }
        self.count(exercise.read.statements().map(|statement| statement.formula.size()).sum())?;
        if !exercise.name.is_empty() && !self.names.insert(exercise.name.clone()) {
            return Err(names::used_twice(&exercise.name));
        }
        self.exercises.push(exercise);
        Ok(())
    }

    fn count(&mut self, symbols: usize) -> Result<(), Problem> {
        self.symbols += symbols;
        if self.symbols > SYMBOLS_IN_ALL { Err(Problem::new(TOO_MANY_SYMBOLS)) } else { Ok(()) }
    }

    fn above(&mut self, what: &str) -> Result<&mut Exercise, Problem> {
        let none = || Problem::new(format!("A {what} belongs to the exercise above it, and there is none."));
        self.exercises.last_mut().ok_or_else(none)
    }
}

pub fn is_blank(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\u{200B}'..='\u{200F}' | '\u{2060}' | '\u{FEFF}')
}

/// What Markdown puts round text that was copied from it, or a line drawn under a heading.
pub fn is_markup(line: &str) -> bool {
    line.starts_with("```") || line.len() > 2 && line.chars().all(|it| "-=_:—─".contains(it))
}

/// `Homework` and `Or Elimination` can be read as predicates with their terms, and are never meant so.
fn unless_heading(exercise: Exercise, line: &str) -> Result<Exercise, Problem> {
    let (premises, conclusion) = (&exercise.read.premises, &exercise.read.conclusion);
    let is_lone_atom = premises.is_empty() && matches!(conclusion.formula.shape(), Shape::Atom(..));
    let mut is_spelt_out = false;
    conclusion.for_each_name(|_, role| is_spelt_out |= matches!(role, Role::Predicate(3..)));
    if (is_lone_atom || is_spelt_out && !exercise.warnings.is_empty()) && is_words(line) {
        return Err(Problem::new("This line looks like words, not a sequent.")
            .with_hint("A heading starts with ##, and a comment with #."));
    }
    Ok(exercise)
}

/// A spreadsheet puts quotes round a line that has a comma.
fn unquoted(line: &str) -> &str {
    line.strip_prefix('"').and_then(|it| it.strip_suffix('"')).filter(|it| !it.contains('"')).map_or(line, str::trim)
}

/// A sequent, perhaps after `[name]` or a number. Square brackets also group formulas, and spell □ and `[r]`.
pub fn exercise(terms: &Terms, line: &str) -> Result<Exercise, Problem> {
    let on = |name, sequent| Exercise::on(terms.clone(), name, sequent).map_err(|it| it.placed_in(line, sequent));
    let whole = on("", line);
    let bracketed = line.strip_prefix(['[', '［']).and_then(|rest| rest.split_once([']', '］']));
    let Some((name, rest)) = bracketed.filter(|(name, _)| !name.trim().is_empty()) else {
        // The reader of sequents passes over a number, and knows best where there is one.
        return match (numbered(line).map(|(number, rest)| on(number, rest)), whole) {
            (Some(Ok(named)), Ok(unnamed)) if named.read == unnamed.read => Ok(named),
            (Some(named), Err(_)) if has_stop(line) => named,
            (_, whole) => whole,
        };
    };
    if let Some(rest) = rest.strip_prefix(':').filter(|rest| rest.starts_with(' ')) {
        return on(name, rest);
    }
    let is_formula = plain_text(name).contains(|it| "¬∧∨→↔∀∃□◇&~>=|^(,".contains(it));
    match (on(name, rest), whole) {
        (Ok(named), Ok(unnamed)) => {
            // If no premise came of the brackets, they were read as a relation's □.
            let is_relation = unnamed.read.premises.len() == named.read.premises.len();
            let recurs = ["[]", "<>"].iter().any(|it| plain_text(rest).contains(&[&it[..1], name, &it[1..]].concat()));
            match (is_formula, is_relation) {
                (false, true) if !rest.starts_with(is_blank) => Ok(unnamed),
                (false, _) if !recurs => Ok(named),
                _ => Err(Problem::new(format!("[{name}] could be the exercise's name, or the start of its sequent."))
                    .at(0..name.chars().count() + 2)
                    .with_hint(format!(
                        "If it is the name, write [{name}]: with a colon. If not, put a name before it."
                    ))),
            }
        }
        (Err(_), Err(problem)) if is_formula && !rest.starts_with(is_blank) => Err(problem),
        (named, whole) => named.or_else(|problem| whole.map_err(|_| problem)),
    }
}

/// `3. SEQUENT`, `3b) SEQUENT`, `(3) SEQUENT`, `3 SEQUENT` or `Exercise 3: SEQUENT`.
fn numbered(line: &str) -> Option<(&str, &str)> {
    let after_word = line.trim_start_matches(char::is_alphabetic);
    let line = if after_word.starts_with(is_blank) { after_word.trim_start_matches(is_blank) } else { line };
    let (first, rest) = line.split_once(is_blank)?;
    let number = first.trim_end_matches(['.', ')', ':']).trim_start_matches('(');
    let is_number = number.starts_with(|it: char| it.is_ascii_digit())
        && number.chars().all(|it| it.is_ascii_alphanumeric() || it == '.');
    is_number.then_some((number, rest))
}

fn has_stop(line: &str) -> bool {
    line.split(is_blank).next().is_some_and(|first| first.ends_with(['.', ')']))
}

/// Words, with no sign of being a mistyped keyword.
fn is_prose(line: &str) -> bool {
    is_words(line) && mistyped_keyword(line).is_none()
}

/// With no sign of being a sequent.
fn is_words(line: &str) -> bool {
    let plain = plain_text(line);
    let words = || plain.split(|it: char| !it.is_alphanumeric() && it != '\'').filter(|word| !word.is_empty());
    let is_letter = |word: &str| word.len() == 1 && word != "a" && word.starts_with(char::is_lowercase);
    !plain.contains(|it| "¬∧∨→↔∀∃⊥⊢□◇~<>=|\\[^".contains(it))
        && words().any(|word| word.chars().filter(|it| it.is_alphabetic()).count() > 3)
        && !words().any(is_letter)
}

fn mistyped_keyword(line: &str) -> Option<Problem> {
    let (word, rest) = line.split_at(line.find(|it: char| !it.is_alphabetic()).unwrap_or(line.len()));
    let length = word.chars().count();
    let problem = if Keyword::named(word).is_some() {
        Problem::new(format!("“{word}” needs a colon after it."))
    } else if length > 2 && rest.trim_start().starts_with(':') {
        Problem::new(format!("There is no keyword “{word}”."))
            .with_hint("The keywords are system, allow, forbid, axiom, coach, solution and note.")
            .with_hint("A title starts with #, and an exercise's name goes in square brackets.")
    } else {
        return None;
    };
    Some(problem.at(0..length))
}
