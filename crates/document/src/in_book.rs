//! A proof that was written as text in a textbook's system.

use std::sync::Arc;

use ndp_books::Unreadable;
use ndp_kernel::Status;
use ndp_systems::book::{Book, books};

use crate::problem::{Problem, said};

/// A longer text is not tried in every book, to see whether one accepts it.
const MOST_BYTES_TO_TRY: usize = 32 << 10;

#[derive(Debug)]
pub struct Written {
    pub text: String,
    pub checked: Arc<ndp_books::Checked>,
}

impl Written {
    pub(crate) fn read(text: &str, book: &Arc<Book>) -> Result<Self, Problem> {
        let checked = ndp_books::check(text, book).map_err(|error| {
            let Unreadable { message, span, lines } = *error;
            let line_errors = lines.iter().map(|(number, flaw)| (Some(*number), said(flaw))).collect();
            Problem { line_errors, ..Problem::new(said(&message)).at(span) }
        })?;
        Ok(Self { text: text.to_owned(), checked: Arc::new(checked) })
    }
}

/// If some books accept a text as a complete proof: a sentence that names them.
pub(crate) fn accepting_books(text: &str) -> Option<String> {
    let accepts = |book: &&Arc<Book>| {
        let checked = ndp_books::check(text, book).ok().filter(|checked| checked.status == Status::Complete);
        // A list of bare formulas is a list of premises there, and no proof.
        checked.is_some_and(|it| it.page.unmet_goal.is_none() && it.page.premises.len() < it.page.lines.len())
    };
    let mut accepting: Vec<&Arc<Book>> =
        books().take_while(|_| text.len() <= MOST_BYTES_TO_TRY).filter(accepts).collect();
    // The modal systems would add nothing to the weakest.
    let weakest = accepting.first()?.kernel;
    accepting.retain(|book| book.kernel == weakest);
    let names: Vec<String> = accepting.iter().map(|book| format!("{} (--system {})", book.name, book.id)).collect();
    Some(format!("This proof is right in a textbook's system: {}.", names.join(", ")))
}
