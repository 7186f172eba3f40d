//! The words that start a line of a set, or head a column.

use ndp_logic::plain_text;

/// The last line of a set that has been handed out. To version 0.1 it is a comment.
pub const FOR_STUDENTS: &str = "# for: students";

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Keyword {
    Title,
    Section,
    System,
    Allow,
    Forbid,
    Axiom,
    Coach,
    Lemmas,
    Solution,
    Note,

    // The rest are everyday words.
    Points,
    Due,
    Magic,
    Writing,
    Text,
    Key,
    Answer,
    /// An answer that cannot be read at a glance.
    Scrambled,
    Or,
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
            "lemma" => Self::Lemmas,
            "solution" => Self::Solution,
            "note" => Self::Note,
            "point" => Self::Points,
            "due" => Self::Due,
            "magic" => Self::Magic,
            "writing" => Self::Writing,
            "text" => Self::Text,
            "key" => Self::Key,
            "answer" => Self::Answer,
            "scrambled" => Self::Scrambled,
            "or" => Self::Or,
            _ => return None,
        })
    }

    /// A title, a label or a table's column may have such a word with no thought of the keyword.
    pub fn is_everyday(self) -> bool {
        self > Self::Note
    }

    /// Whether a word could only be meant as a keyword.
    pub fn is_reserved(word: &str) -> bool {
        Self::named(word).is_some_and(|keyword| !keyword.is_everyday())
    }

    /// The keyword that a line starts with, and what follows its colon.
    pub fn starting(line: &str) -> Option<(Self, &str)> {
        let (word, rest) = line.split_once([':', '：'])?;
        Some((Self::named(word)?, rest.trim()))
    }
}
