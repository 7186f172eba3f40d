//! Importing the files of the original Natural Deduction Planner, version 1.5.
//!
//! Such a file is a list of snapshots, and the original checks none of them. `blocks` cuts it up, `tokens` and
//! `formula` read its formulas by the `vocabulary` of the whole file, `rows` and `labels` make a proof of a snapshot,
//! and `history` finds the steps in between. Nothing here decides what is right: the kernel checks the result.

mod blocks;
mod deed;
mod formula;
mod history;
mod justification;
mod labels;
mod palette;
mod rows;
mod tokens;
mod vocabulary;

use crate::{Document, Origin, Problem};

pub(crate) fn read(text: &str) -> Result<Document, Problem> {
    let file = blocks::split(text)?;
    let mut document = Document::of(history::rebuild(&file)?);
    document.settings.manual_parameters = !file.switches.contains(&"autoParameters");
    document.origin = Origin::Original;
    Ok(document)
}
