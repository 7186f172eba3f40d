//! A typed set, line by line.

use ndp_document::{NamedSystem, Problem, decode_text};
use ndp_logic::limits::{SYMBOLS_IN_ALL, TOO_MANY_SYMBOLS};
use ndp_logic::{Role, Shape, plain_text};
use rustc_hash::FxHashSet;

use super::label::Label;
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
        latest: 0,
        has_keyword: false,
        warnings: Vec::new(),
    };
    let header = table::header(&text);
    reader.warnings.extend(header.iter().flat_map(table::Header::warnings));
    match header {
        Some(header) => table::read(&text, header, &mut reader)?,
        None => {
            for (number, line) in (1..).zip(text.split('\n')) {
                reader.line(line).map_err(|problem| on_line(number, spanning(problem, line).placed_in(&text, line)))?;
            }
        }
    }
    let Reader { title, loose_title, exercises, has_keyword, warnings, .. } = reader;
    if !has_keyword && !exercises.is_empty() && exercises.iter().all(is_short_word) {
        return Err(Problem::new("This file is a list of words, not of sequents.").with_hint(super::EXAMPLE));
    }
    Ok(Set { warnings, ..Set::new(&title.or(loose_title).unwrap_or_default(), exercises)? })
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
    warnings: Vec<String>,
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
        match exercises(line, |line| unless_heading(exercise(&self.terms, line)?, line)) {
            // # also spells ⊥.
            Ok(exercises) if !is_marked || line.chars().count() > 1 => self.add(exercises),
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
            self.terms.section = text;
        } else if self.exercises.is_empty() && !text.is_empty() {
            self.title.get_or_insert(text);
        }
    }

    pub fn keyword(&mut self, keyword: Keyword, text: &str) -> Result<(), Problem> {
        self.has_keyword = true;
        match keyword {
            Keyword::Title => self.title = Some(text.to_owned()),
            Keyword::Section => self.terms.section = one_line(text),
            Keyword::System => self.terms.take_system(text)?,
            Keyword::Allow => self.terms.allow(text)?,
            Keyword::Forbid => self.terms.forbid(text)?,
            Keyword::Axiom => {
                self.warnings.extend(self.terms.system.warnings_of_axiom(text));
                self.terms.add_axiom(text)?;
                self.count(self.terms.system.axioms.last().map_or(0, |(_, axiom)| axiom.size()))?;
            }
            Keyword::Coach => self.terms.set_coach(text)?,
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
                match above.iter_mut().find(|exercise| exercise.solution.is_none()) {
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
        self.latest = self.exercises.len();
        for exercise in exercises {
            if self.exercises.len() == MAX_EXERCISES {
                return Err(too_many_exercises());
            }
            self.count(exercise.read.statements().map(|statement| statement.formula.size()).sum())?;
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

pub fn is_blank(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\u{200B}'..='\u{200F}' | '\u{2060}' | '\u{FEFF}')
}

/// What Markdown, Carnap or LaTeX puts round a list of exercises, or a line drawn under a heading.
pub fn is_markup(line: &str) -> bool {
    const LATEX: [&str; 7] = ["begin", "end", "item", "documentclass", "usepackage", "maketitle", "setcounter"];
    // `~~~p` is a formula.
    let attributes = line.strip_prefix("~~~").map(|rest| rest.trim_start_matches(['~', ' ']));
    let is_fence = attributes.is_some_and(|it| it.is_empty() || it.replace(' ', "").starts_with("{."));
    let is_latex = line.strip_prefix('\\').is_some_and(|rest| {
        let arguments = rest.trim_start_matches(char::is_alphabetic);
        let command = &rest[..rest.len() - arguments.len()];
        LATEX.contains(&command) && (arguments.is_empty() || command != "item" && is_in_brackets(arguments))
    });
    line.starts_with("```") || is_fence || is_latex || line.len() > 2 && line.chars().all(|it| "-=_:—─".contains(it))
}

/// Whether nothing stands outside the braces and square brackets, but perhaps a comment.
fn is_in_brackets(arguments: &str) -> bool {
    let mut depth = 0;
    arguments.chars().take_while(|it| *it != '%').all(|it| {
        depth += i32::from("{[".contains(it)) - i32::from("}]".contains(it));
        depth > 0 || "}] ".contains(it)
    })
}

/// `Homework` and `Or Elimination` can be read as predicates with their terms, and are never meant so.
fn unless_heading(exercise: Exercise, line: &str) -> Result<Exercise, Problem> {
    let (premises, conclusion) = (&exercise.read.premises, &exercise.read.conclusion);
    let is_lone_atom = premises.is_empty() && matches!(conclusion.formula.shape(), Shape::Atom(..));
    let mut is_spelt_out = false;
    conclusion.for_each_name(|_, role| is_spelt_out |= matches!(role, Role::Predicate(3..)));
    let is_bulleted_atom = conclusion.formula.as_negation().is_some_and(|it| matches!(it.shape(), Shape::Atom(..)));
    let is_doubtful = !exercise.warnings.is_empty() && (is_spelt_out || premises.is_empty() && is_bulleted_atom);
    if (is_lone_atom || is_doubtful) && is_words(line) {
        return Err(Problem::new("This line looks like words, not a sequent.")
            .with_hint("A heading starts with ##, and a comment with #."));
    }
    Ok(exercise)
}

/// `Tea` and `- Jam` are too short to be told from `Rab` one at a time, but no set has only such exercises.
fn is_short_word(exercise: &Exercise) -> bool {
    let formula = &exercise.read.conclusion.formula;
    let is_atom =
        matches!(formula.as_negation().unwrap_or(formula).shape(), Shape::Atom(_, terms) if !terms.is_empty());
    let word = exercise.typed.trim_start_matches(|it: char| !it.is_alphabetic() && it != '⊢' && it != '|');
    is_atom && exercise.read.premises.is_empty() && word.len() > 2 && word.chars().all(char::is_alphabetic)
}

/// The exercise that `read` finds in a text, or the two of a text with ⊣⊢.
pub fn exercises(text: &str, read: impl Fn(&str) -> Result<Exercise, Problem>) -> Result<Vec<Exercise>, Problem> {
    match (read(text), ndp_logic::one_way(text)) {
        (Err(_), Some(one_way)) => read(&one_way)?.both_ways(),
        (exercise, _) => Ok(vec![exercise?]),
    }
}

/// A spreadsheet puts quotes round a line that has a comma.
fn unquoted(line: &str) -> &str {
    line.strip_prefix('"').and_then(|it| it.strip_suffix('"')).filter(|it| !it.contains('"')).map_or(line, str::trim)
}

/// A sequent, perhaps after `[name]`, a number or a label. Square brackets also group formulas, and spell □ and `[r]`.
pub fn exercise(terms: &Terms, line: &str) -> Result<Exercise, Problem> {
    let on = |name, sequent| Exercise::on(terms.clone(), name, sequent).map_err(|it| it.placed_in(line, sequent));
    let whole = on("", line);
    let bracketed = line.strip_prefix(['[', '［']).and_then(|rest| rest.split_once([']', '］']));
    let Some((name, rest)) = bracketed.filter(|(name, _)| !name.trim().is_empty()) else {
        // The reader of sequents passes over a number, and knows best where there is one.
        return match (numbered(line).map(|(number, rest)| on(number, rest)), whole) {
            (Some(Ok(named)), Ok(unnamed)) if named.read == unnamed.read => Ok(named),
            (Some(named), Err(_)) if has_stop(line) => named,
            (_, whole) => match Label::starting(line) {
                Some(label) if Keyword::named(label.letters).is_none() && !is_words(line) => {
                    label.choose(on(label.name, label.rest), whole)
                }
                _ => whole,
            },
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
