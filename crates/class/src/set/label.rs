//! Labels that start with letters, such as `Ex1`, `Ex 1:`, `A.1` and `Q1.`. Many could also start a formula.

use ndp_document::Problem;
use ndp_logic::Name;
use rustc_hash::FxHashSet;

use super::Exercise;

pub struct Label<'a> {
    /// Without its stop.
    pub name: &'a str,
    pub letters: &'a str,
    /// What follows it.
    pub rest: &'a str,
    stop: Option<char>,
}

impl<'a> Label<'a> {
    /// Letters, a number, perhaps a stop, and a space.
    pub fn starting(line: &'a str) -> Option<Self> {
        const LONGEST: usize = 12;
        let line = line.strip_prefix('(').unwrap_or(line);
        let (letters, after) = line.split_at(line.find(|it: char| !it.is_alphabetic())?);
        let number = after.strip_prefix(['.', '-']).unwrap_or(after).trim_start();
        let end = line.len() - number.len() + number.find(char::is_whitespace)?;
        let (written, rest) = (&line[..end], line[end..].trim_start());
        let name = written.strip_suffix(['.', ':']).unwrap_or(written);
        let name = if name.contains('(') { name } else { name.strip_suffix(')').unwrap_or(name) };
        let stop = written[name.len()..].chars().next();
        // `F1(a)` is a formula, and `Q1(a).` a label.
        let marks = if stop.is_some() || letters.len() > 1 { ".-()" } else { ".-" };
        let is_number = number.starts_with(|it: char| it.is_ascii_digit())
            && name[line.len() - number.len()..].chars().all(|it| it.is_ascii_alphanumeric() || marks.contains(it));
        // The dash of `Q1 - p` may be a negation, or may only set the label off.
        let has_dash = rest.starts_with(['-', '–', '—']) && rest.chars().nth(1).is_some_and(char::is_whitespace);
        // In `Ax 0 * x = 0` the sign is no bullet.
        let goes_on = stop.is_none() && rest.starts_with(['*', '·', '×', '•', '⋅', '∙']);
        let is_label = is_number && !has_dash && !goes_on && (1..=LONGEST).contains(&letters.chars().count());
        is_label.then_some(Self { name, letters, rest, stop })
    }

    /// Chooses between the exercise that has this name, and the one whose sequent is the whole line.
    pub fn choose(
        &self,
        named: Result<Exercise, Problem>,
        whole: Result<Exercise, Problem>,
    ) -> Result<Exercise, Problem> {
        let named = match named {
            Ok(named) => named,
            Err(problem) if self.stop.is_some() && whole.is_err() => return Err(problem),
            Err(_) => return whole,
        };
        let mut names = FxHashSet::default();
        named.read.statements().for_each(|it| it.for_each_name(|name, _| _ = names.insert(name.to_string())));
        if names.iter().any(|name| self.is_like(name)) {
            return whole;
        }
        let Ok(mut whole) = whole else { return Ok(named) };
        let is_small = self.letters.starts_with(char::is_lowercase);
        let uses_initial = names.iter().any(|name| self.letters.starts_with(name.as_str()));
        let is_premise = whole.read.premises.len() > named.read.premises.len();
        let is_idle_quantifier =
            matches!(self.letters.as_bytes(), [b'A' | b'E', b'a'..=b'z']) && !(is_premise && uses_initial);
        let is_one_name = whole.read.statements().any(|it| it.formula.mentions(&Name::new(self.name)));
        // `s1: p` is said of the world s1.
        let has_stop = self.stop.is_some_and(|stop| stop != ':' || !is_small);
        if whole.read == named.read {
            return Ok(whole);
        } else if has_stop || is_idle_quantifier {
            return Ok(named);
        } else if (!uses_initial || is_one_name) && !is_small {
            let name = self.name;
            whole.warnings.push(format!(
                "{name} is read as part of the sequent. If it is the exercise's name, write it as [{name}]."
            ));
        }
        Ok(whole)
    }

    /// Whether a name in the sequent shows that the label is a formula too: x1 after `Ex1`, or P2 after `P1`.
    fn is_like(&self, name: &str) -> bool {
        let has_number = name.contains(|it: char| it.is_ascii_digit());
        let is_joined = self.name[self.letters.len()..].starts_with(|it: char| it.is_ascii_digit());
        has_number && is_joined && (self.name.contains(name) || name.starts_with(self.letters))
    }
}
