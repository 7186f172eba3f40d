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
        if !text.contains('“') {
            return (text.into(), Self(Vec::new()));
        }
        let (mut plain, mut names) = (text.to_owned(), Vec::new());
        let letters = STAND_INS.filter(|letter| !text.contains(*letter));
        for (quoted, letter) in text.lines().filter_map(|line| quoted_start(line.trim_start())).zip(letters) {
            let stand_in = letter.to_string().repeat(quoted.chars().count());
            plain = plain.replace(quoted, &stand_in);
            names.push((stand_in, quoted['“'.len_utf8()..quoted.len() - '”'.len_utf8()].replace("””", "”")));
        }
        (plain.into(), Self(names))
    }

    pub fn restore(&self, proof: &mut Proof) {
        for row in &mut proof.rows {
            if let Some((_, name)) = self.0.iter().find(|(stand_in, _)| row.axiom_name() == Some(stand_in)) {
                Arc::make_mut(row).reason = Reason::Axiom(name.clone());
            }
        }
    }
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
