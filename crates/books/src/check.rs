//! The two judgements on a proof: the book's, and then the kernel's.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::sync::Arc;

use ndp_kernel::{Phrase, Proof, Row, Status, phrase};
use ndp_systems::book::Book;
use rustc_hash::FxHashMap;

use crate::page::{Justification, Line, Page};
use crate::read::{self, Unreadable};
use crate::step::Step;
use crate::{judge, unfold};

#[derive(Clone, Debug)]
pub struct Checked {
    pub page: Page,
    /// The same lines, as a history holds them.
    pub rows: Proof,
    pub status: Status,
    /// By the places of their lines.
    pub flaws: BTreeMap<usize, Phrase>,
    /// The same sequent in the kernel's rules. It is empty if the page is flawed, or is open and was not unfolded.
    pub primitive: Proof,
}

pub fn check(text: &str, book: &Book) -> Result<Checked, Box<Unreadable>> {
    let (page, unreadable) = read::page(text, book)?;
    let (steps, flaws) = judge::steps(&page, book);
    if let Some(mut unreadable) = unreadable {
        unreadable.lines = flaws.into_iter().map(|(at, flaw)| (page.lines[at].number, flaw)).collect();
        return Err(unreadable);
    }
    let mut checked = Checked::by_the_book(page.to_rows(&steps, book), page, flaws);
    checked.ask_kernel(&steps, book).map_err(Unreadable::whole)?;
    Ok(checked)
}

/// The verdict on the rows of a history. While a goal is left it is only the book's, since nothing is called proved.
pub fn check_rows(proof: &Proof, book: &Arc<Book>) -> Arc<Checked> {
    // A move, its view and its draft all ask about the same rows, and the next move keeps most of them.
    type Latest = (Arc<Book>, Arc<Checked>, Vec<Line>);
    thread_local! {
        static LATEST: RefCell<Option<Latest>> = const { RefCell::new(None) };
    }
    let (latest, lines) = match LATEST.take().filter(|(own, ..)| Arc::ptr_eq(own, book)) {
        Some((_, checked, lines)) => (Some(checked), lines),
        None => (None, Vec::new()),
    };
    let before = latest.as_ref().map_or(&[][..], |checked| &checked.rows.rows);
    let (checked, lines) = match &latest {
        Some(checked) if before.iter().map(Arc::as_ptr).eq(proof.rows.iter().map(Arc::as_ptr)) => {
            (checked.clone(), lines)
        }
        _ => {
            let mut known: FxHashMap<*const Row, Line> = before.iter().map(Arc::as_ptr).zip(lines).collect();
            let line = |row: &Arc<Row>| known.remove(&Arc::as_ptr(row)).unwrap_or_else(|| Line::of_row(row, book));
            let lines: Vec<Line> = proof.rows.iter().map(line).collect();
            (Arc::new(judged(proof, lines.clone(), book, !proof.rows.iter().any(|row| row.is_goal()))), lines)
        }
    };
    LATEST.set(Some((book.clone(), checked.clone(), lines)));
    checked
}

/// As [`check_rows`], and unfolded even if a goal is left.
pub fn unfolded_rows(proof: &Proof, book: &Book) -> Checked {
    judged(proof, proof.rows.iter().map(|row| Line::of_row(row, book)).collect(), book, true)
}

fn judged(proof: &Proof, lines: Vec<Line>, book: &Book, asks_kernel: bool) -> Checked {
    let page = Page::of_rows(proof, lines, book);
    let (steps, flaws) = judge::steps(&page, book);
    let mut checked = Checked::by_the_book(proof.clone(), page, flaws);
    if asks_kernel && let Err(why) = checked.ask_kernel(&steps, book) {
        (checked.status, checked.flaws) = (Status::Flawed, [(proof.rows.len() - 1, why)].into());
    }
    checked
}

fn not_unfolded() -> Phrase {
    phrase!("This step has the form of its rule, but the planner cannot derive it from the primitive rules.")
}

impl Checked {
    fn by_the_book(rows: Proof, page: Page, flaws: BTreeMap<usize, Phrase>) -> Self {
        let status = if flaws.is_empty() { Status::Open } else { Status::Flawed };
        Self { page, rows, status, flaws, primitive: Proof::default() }
    }

    /// Only this can make it complete.
    fn ask_kernel(&mut self, steps: &[Option<Step>], book: &Book) -> Result<(), Phrase> {
        if !self.flaws.is_empty() {
            return Ok(());
        }
        let (primitive, origins) = unfold::page(&self.page, steps, book)?;
        let verdict = ndp_kernel::check(&primitive, book.kernel);
        for flaw in verdict.flaws {
            self.flaws.entry(origins[flaw.row.0 as usize]).or_insert_with(not_unfolded);
        }
        if !self.is_proved_by(&primitive) {
            self.flaws.insert(self.page.lines.len() - 1, not_unfolded());
        }
        (self.status, self.primitive) =
            if self.flaws.is_empty() { (verdict.status, primitive) } else { (Status::Flawed, Proof::default()) };
        Ok(())
    }

    /// The kernel vouches for the sequent of its own rows, and it is that of these rows which is reported.
    fn is_proved_by(&self, primitive: &Proof) -> bool {
        let Some((proved, claimed)) = primitive.sequent().zip(self.rows.sequent()) else { return false };
        let premises: rustc_hash::FxHashSet<_> = claimed.premises.iter().map(|it| &it.formula).collect();
        claimed.statements().all(|it| it.label.is_none())
            && proved.conclusion.formula == claimed.conclusion.formula
            && proved.premises.iter().all(|it| it.label == proved.conclusion.label && premises.contains(&it.formula))
    }

    /// The lines that have `?`, and a stated conclusion that has not been reached.
    pub fn goals(&self) -> usize {
        let marked = self.page.lines.iter().filter(|line| line.justification == Justification::Goal);
        marked.count() + usize::from(self.page.stops_short())
    }
}
