//! What one line of a typed set is: an exercise, with its name and kind, or something else.

use ndp_document::Problem;
use ndp_logic::{Role, Shape, plain_text};

use super::Exercise;
use super::keyword::Keyword;
use super::kind::Kind;
use super::label::Label;
use super::terms::Terms;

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
pub fn unless_heading(exercise: Exercise, line: &str) -> Result<Exercise, Problem> {
    let (premises, conclusion) = (&exercise.read.premises, &exercise.read.conclusion);
    let is_lone_atom = premises.is_empty() && matches!(conclusion.formula.shape(), Shape::Atom(..));
    let mut is_spelt_out = false;
    conclusion.for_each_name(|_, role| is_spelt_out |= matches!(role, Role::Predicate(3..)));
    let is_bulleted_atom = conclusion.formula.as_negation().is_some_and(|it| matches!(it.shape(), Shape::Atom(..)));
    let is_doubtful = !exercise.warnings.is_empty() && (is_spelt_out || premises.is_empty() && is_bulleted_atom);
    if exercise.kind == Kind::Prove && (is_lone_atom || is_doubtful) && is_words(line) {
        return Err(Problem::new("This line looks like words, not a sequent.")
            .with_hint("A heading starts with ##, and a comment with #."));
    }
    Ok(exercise)
}

/// `Tea` and `- Jam` are too short to be told from `Rab` one at a time, but no set has only such exercises.
pub fn is_short_word(exercise: &Exercise) -> bool {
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
pub fn unquoted(line: &str) -> &str {
    line.strip_prefix('"').and_then(|it| it.strip_suffix('"')).filter(|it| !it.contains('"')).map_or(line, str::trim)
}

/// An exercise of the kind that the line says, or else of the `usual` kind.
pub fn exercise(terms: &Terms, usual: Kind, line: &str) -> Result<Exercise, Problem> {
    let (name, kind, text) = match with_kind(line) {
        Some(parts) => parts,
        None if usual == Kind::Prove => return to_prove(terms, line),
        None => ("", usual, line),
    };
    Exercise::of_kind(kind, terms.clone(), name, text).map_err(|problem| problem.placed_in(line, text))
}

/// The name, the kind and the rest of `[A2] decide: …`, `2. decide: …` or `decide: …`.
pub fn with_kind(line: &str) -> Option<(&str, Kind, &str)> {
    let bracketed = line.strip_prefix(['[', '［']).and_then(|rest| rest.split_once([']', '］']));
    let labelled = || numbered(line).or_else(|| Label::starting(line).map(|label| (label.name, label.rest)));
    [Some(("", line)), bracketed, labelled()].into_iter().flatten().find_map(|(name, rest)| {
        let (word, text) = rest.trim_start_matches(':').split_once([':', '：'])?;
        Some((name, Kind::named(word)?, text.trim_matches(is_blank)))
    })
}

/// A sequent, perhaps after `[name]`, a number or a label. Square brackets also group formulas, and spell □ and `[r]`.
fn to_prove(terms: &Terms, line: &str) -> Result<Exercise, Problem> {
    let on = |name, sequent| Exercise::on(terms.clone(), name, sequent).map_err(|it| it.placed_in(line, sequent));
    let whole = on("", line);
    let bracketed = line.strip_prefix(['[', '［']).and_then(|rest| rest.split_once([']', '］']));
    let Some((name, rest)) = bracketed.filter(|(name, _)| !name.trim().is_empty()) else {
        // The reader of sequents passes over a number, and knows best where there is one.
        return match (numbered(line).map(|(number, rest)| on(number, rest)), whole) {
            (Some(Ok(named)), Ok(unnamed)) if named.read == unnamed.read => Ok(named),
            (Some(named), Err(_)) if has_stop(line) || terms.system.book().is_some() => named,
            (_, whole) => match Label::starting(line) {
                Some(label) if !Keyword::is_reserved(label.letters) && !is_words(line) => {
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
pub fn is_prose(line: &str) -> bool {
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

pub fn mistyped_keyword(line: &str) -> Option<Problem> {
    let (word, rest) = line.split_at(line.find(|it: char| !it.is_alphabetic()).unwrap_or(line.len()));
    let length = word.chars().count();
    let problem = if Keyword::is_reserved(word) {
        Problem::new(format!("“{word}” needs a colon after it."))
    } else if length > 2 && rest.trim_start().starts_with(':') {
        Problem::new(format!("There is no keyword “{word}”."))
            .with_hint("The keywords for terms are system, allow, forbid, axiom, coach, lemmas, magic, writing, points and due.")
            .with_hint("The others are decide, refute, satisfy, table, symbolise, key, answer, or, text, note and solution.")
            .with_hint("A title starts with #, and an exercise's name goes in square brackets.")
    } else {
        return None;
    };
    Some(problem.at(0..length))
}
