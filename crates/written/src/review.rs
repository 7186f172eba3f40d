//! A written proof with all that its author should be told of how it was read.

use ndp_kernel::{Content, Proof, RowId};
use ndp_logic::plain_text;
use rustc_hash::FxHashSet;

use crate::entries::{self, Entries, Entry, OnError};
use crate::justification::Justification;
use crate::lines::{self, EXAMPLE, Line, Lines};
use crate::quoted::Quoted;
use crate::{Setting, WrittenError, assembled, goal, head, in_smallest_language, refuse_clash, warnings, wider};

#[derive(Debug)]
pub struct Review {
    pub proof: Proof,
    pub warnings: Vec<String>,
    /// If the text states a goal and the proof is of something else: a sentence that says so.
    pub unmet_goal: Option<String>,
}

/// A text that [`crate::read`] refuses, or that is no proof at all.
#[derive(Debug)]
pub struct Unreadable {
    /// The first.
    pub error: WrittenError,
    /// The lines, with a stand-in for each that cannot be read. Empty if the text is too far from a proof.
    pub proof: Proof,
    /// The errors after the first, each with its row if it has one.
    pub later_errors: Vec<(Option<RowId>, WrittenError)>,
    /// The rows that cannot be judged, since they cite a stand-in.
    pub unjudged: FxHashSet<RowId>,
}

impl From<WrittenError> for Box<Unreadable> {
    fn from(error: WrittenError) -> Self {
        Self::new(Unreadable {
            error,
            proof: Proof::default(),
            later_errors: Vec::new(),
            unjudged: FxHashSet::default(),
        })
    }
}

/// As [`crate::read`], with warnings, and without stopping at a line that cannot be read.
pub fn review(text: &str, setting: Setting<'_>) -> Result<Review, Box<Unreadable>> {
    let (text, quoted) = Quoted::take_from(text);
    let Lines { lines, comments } = lines::of(&text)?;
    let mut read = in_smallest_language(&lines, setting).map_err(|error| the_rest(error, &lines, setting, &quoted))?;
    if let Some(word) = in_list_of_words(&read.entries) {
        return Err(word
            .whole
            .error("There is no proof here: the lines are words, not formulas.")
            .hint(EXAMPLE)
            .into());
    }
    let proof = assembled(&mut read, &quoted);
    refuse_clash(&proof, &read)?;
    let goal::Comparison { unmet, mut warnings } = goal::compare(&proof, &read, &comments);
    warnings.extend(warnings::of(&proof, &read));
    Ok(Review { proof, warnings, unmet_goal: unmet })
}

/// `1. Milk` and `2. Bread` can be read as goals. Gives a line that shows that they are not meant so.
fn in_list_of_words<'e, 'a>(entries: &'e [Entry<'a>]) -> Option<&'e Entry<'a>> {
    let is_bare = |entry: &Entry<'_>| {
        let is_stand_in = matches!(entry.statement.content, Content::Unreadable(_));
        (is_stand_in || matches!(entry.justification, Justification::Goal | Justification::Unknown(_)))
            && !plain_text(entry.statement.piece.text).contains(|each| head::is_logical(each) || each == '(')
    };
    let is_word = |entry: &&Entry<'_>| {
        let mut runs = entry.whole.text.split(|each: char| !each.is_alphabetic());
        let is_doubted =
            !entry.statement.warnings.is_empty() || matches!(entry.statement.content, Content::Unreadable(_));
        runs.any(|run| run.len() > 2 && run.contains(['a', 'e', 'i', 'o', 'u', 'g'])) && is_doubted
    };
    entries.iter().all(is_bare).then(|| entries.iter().find(is_word)).flatten()
}

/// Reads on past an error, in the language that leaves the fewest lines unread.
fn the_rest(error: WrittenError, lines: &[Line<'_>], mut setting: Setting<'_>, quoted: &Quoted) -> Box<Unreadable> {
    if error.is_final || error.is_past_limit {
        return error.into();
    }
    let attempt = |setting| entries::read(lines, setting, OnError::GoOn).ok();
    let unread = |read: &Option<Entries<'_>>| read.as_ref().map_or(usize::MAX, |read| read.unreadable.len());
    let mut best = attempt(setting);
    while unread(&best) > 1
        && let Some(better) = wider(setting).map(|it| (it, attempt(it))).find(|it| unread(&it.1) < unread(&best))
    {
        (setting, best) = better;
    }
    let Some(mut read) = best.filter(|read| in_list_of_words(&read.entries).is_none()) else { return error.into() };
    let proof = assembled(&mut read, quoted);
    let stand_ins = proof.rows.iter().filter(|row| matches!(row.content, Content::Unreadable(_)));
    let stand_ins: FxHashSet<RowId> = stand_ins.map(|row| row.id).collect();
    let unjudged = proof.rows.iter().filter(|row| row.cited().any(|id| stand_ins.contains(&id)));
    let unjudged = unjudged.map(|row| row.id).filter(|id| !stand_ins.contains(id)).collect();
    let row_on = |line: usize| read.entries.iter().position(|it| it.whole.line() == line).map(|at| proof.rows[at].id);
    let later = read.unreadable.iter().filter(|it| it.line != error.line).map(|it| (row_on(it.line), it.clone()));
    // A row that has only an unknown rule is left for the kernel to explain.
    let later_errors = later.filter(|(row, _)| row.is_none_or(|id| stand_ins.contains(&id))).collect();
    Box::new(Unreadable { error, proof, later_errors, unjudged })
}
