//! Axioms' names in “quotes”, which may hold anything. A closing quote inside one is doubled.
//!
//! While the proof is read, each stands as a word of the same length, so that places in the text stay right.

use std::borrow::Cow;
use std::sync::Arc;

use ndp_kernel::{Proof, Reason};

/// Letters that no formula, rule or keyword has.
const STAND_INS: std::ops::Range<char> = '\u{4E00}'..'\u{4F00}';

/// The stand-ins, and the names that they stand for.
pub struct Quoted(Vec<(String, String)>);

impl Quoted {
    /// The text with a stand-in wherever it has a quoted name with which some line starts.
    pub fn take_from(text: &str) -> (Cow<'_, str>, Self) {
        let (mut plain, mut names) = (Cow::from(text), Vec::new());
        let letters = STAND_INS.filter(|letter| !text.contains(*letter));
        for (quoted, letter) in lines_opening_with_quote(text).filter_map(quoted_start).zip(letters) {
            let stand_in = letter.to_string().repeat(quoted.chars().count());
            plain = plain.replace(quoted, &stand_in).into();
            names.push((stand_in, quoted['“'.len_utf8()..quoted.len() - '”'.len_utf8()].replace("””", "”")));
        }
        (plain, Self(names))
    }

    pub fn restore(&self, proof: &mut Proof) {
        for row in &mut proof.rows {
            if let Some((_, name)) = self.0.iter().find(|(stand_in, _)| row.axiom_name() == Some(stand_in)) {
                Arc::make_mut(row).reason = Reason::Axiom(name.clone());
            }
        }
    }
}

/// Each from its quote on. It goes from quote to quote, since a file may hold tens of millions of lines.
fn lines_opening_with_quote(text: &str) -> impl Iterator<Item = &str> {
    text.match_indices('“').filter_map(|(at, _)| {
        let before = text[..at].trim_end_matches(|each: char| each != '\n' && each.is_whitespace());
        if before.is_empty() || before.ends_with('\n') { text[at..].lines().next() } else { None }
    })
}

/// The quoted name with which a line starts, quotes included, if something follows it.
fn quoted_start(line: &str) -> Option<&str> {
    let mut rest = line.strip_prefix('“')?;
    loop {
        rest = rest.split_once('”')?.1;
        match rest.strip_prefix('”') {
            Some(after_doubled) => rest = after_doubled,
            None => return (!rest.trim().is_empty()).then(|| &line[..line.len() - rest.len()]),
        }
    }
}
