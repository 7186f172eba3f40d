//! The rules that a proof has besides the planner's own: a textbook's or a lecturer's, and lemmas.

use std::sync::Arc;

use ndp_books::{Justification, check_rows, check_with_declared, justification_of, lemma_form};
use ndp_kernel::{Phrase, Proof, Row, RuleSet, Status, System, phrase};
use ndp_systems::book::{Book, BookRule, rows};
use rustc_hash::{FxHashMap, FxHashSet};

pub const MOST_LEMMAS: usize = 200;

/// In the kernel's rules, for all the lemmas of one proof. Each can double the one before it.
const MOST_ROWS: usize = 200_000;

/// A finished proof under a name.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Lemma {
    pub name: String,
    pub proof: Proof,
}

#[derive(Debug)]
pub struct Declared {
    /// `None` if there are only lemmas.
    pub system: Option<Arc<Book>>,
    /// Each may use those before it. One that does not check is kept, and is no rule.
    pub lemmas: Vec<Arc<Lemma>>,
    /// The system, with a rule for each lemma that checks.
    pub book: Arc<Book>,
    /// How many primitive rows the lemmas have been reckoned at, whether or not they checked.
    size: usize,
}

impl Declared {
    /// `None` if there is nothing to declare.
    pub fn new(system: Option<Arc<Book>>, lemmas: impl IntoIterator<Item = Arc<Lemma>>) -> Option<Arc<Self>> {
        let declared = Self::of(system, lemmas);
        (declared.system.is_some() || !declared.lemmas.is_empty()).then(|| Arc::new(declared))
    }

    /// Of two lemmas with one name, the first is taken.
    pub fn of(system: Option<Arc<Book>>, lemmas: impl IntoIterator<Item = Arc<Lemma>>) -> Self {
        let book = system.clone().unwrap_or_else(|| Arc::new(Book::of_kernel("", System::Nk.rules())));
        let mut declared = Self { system, lemmas: Vec::new(), book, size: 0 };
        for lemma in lemmas {
            if declared.lemmas.len() < MOST_LEMMAS && declared.lemmas.iter().all(|known| known.name != lemma.name) {
                let (book, size) = (declared.book_with(&lemma), declared.size_with(&lemma));
                (declared.book, declared.size) = (book.unwrap_or(declared.book), size);
                declared.lemmas.push(lemma);
            }
        }
        declared
    }

    /// It is reckoned before any work is done, with the whole of a lemma's proof for each use of it.
    fn size_with(&self, lemma: &Lemma) -> usize {
        let length =
            |rule: &BookRule| rule.forms.iter().filter_map(|form| form.proof.as_deref()).map(|it| it.rows.len()).sum();
        let lengths: FxHashMap<&str, usize> = self.book.rules.iter().map(|rule| (&*rule.name, length(rule))).collect();
        let uses = lemma.proof.rows.iter().filter_map(|row| lengths.get(rows::rule(row)?));
        uses.fold(self.size.saturating_add(lemma.proof.rows.len()), |sum, length| sum.saturating_add(*length))
    }

    /// Whether a proof's text or a move would mean something else by this name.
    fn has_word(&self, name: &str) -> bool {
        let word: String = name.split_whitespace().collect::<String>().to_lowercase();
        ["cut", "magic", "same", "forward", "axiom"].contains(&&*word)
            || !matches!(justification_of(name, &self.book), Justification::Unknown(_) | Justification::Missing)
            || !self.book.is_textbook() && ndp_written::rule_named(&word).is_some()
    }

    /// Its rules and one more, if that lemma's proof is complete by them.
    pub fn book_with(&self, lemma: &Lemma) -> Result<Arc<Book>, Phrase> {
        if self.has_word(&lemma.name) {
            return Err(phrase!(
                "“{name}” already means something here, so a lemma needs another name.",
                name = &lemma.name
            ));
        } else if self.size_with(lemma) > MOST_ROWS {
            return Err(phrase!("In primitive steps, the lemmas would pass their limit of 200,000 lines."));
        }
        let (status, primitive) = if self.book.is_textbook() {
            let checked = check_rows(&lemma.proof, &self.book);
            (checked.status, checked.primitive.clone())
        } else {
            // Each use is checked again, under the rules of the proof that has it.
            let (primitive, verdict) = check_with_declared(&lemma.proof, &self.book, RuleSet::EVERYTHING);
            (verdict.status, primitive)
        };
        if status != Status::Complete {
            return Err(phrase!("Its proof is not a finished one by the rules that are allowed here."));
        }
        let mut book = Book::clone(&self.book);
        book.add_lemma(&lemma.name, lemma_form(&lemma.proof, primitive)?).map(|()| Arc::new(book))
    }

    /// The lemmas that these rows use, and those that they use in turn.
    pub fn used_by<'a>(&'a self, all: impl Iterator<Item = &'a Arc<Row>>) -> Vec<Arc<Lemma>> {
        let mut names: FxHashSet<&str> = all.filter_map(|row| rows::rule(row)).collect();
        let mut used = Vec::new();
        for lemma in self.lemmas.iter().rev() {
            if names.contains(&*lemma.name) {
                names.extend(lemma.proof.rows.iter().filter_map(|row| rows::rule(row)));
                used.insert(0, lemma.clone());
            }
        }
        used
    }
}
