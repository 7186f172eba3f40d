//! What a shell opens, saves, keeps as a draft and lists, without knowing what is in it.

use ndp_class::workbook::{Tally, Workbook};
use ndp_document::{Document, Mode, Origin, Problem};
use ndp_kernel::{RuleSet, Status, check};

use crate::view;

/// A piece of work that is kept as one file: a proof, or an exercise set with its proofs.
#[derive(Clone, Debug)]
pub struct OpenWork(pub(crate) Content);

#[derive(Clone, Debug)]
pub(crate) enum Content {
    Proof(Box<Document>, Mode),
    Set(Workbook),
}

/// What a list of recent work shows of a document.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Summary {
    pub title: String,
    /// Typeset, for the bundled font.
    pub sequent: String,
    pub complete: bool,
    /// Only for an exercise set.
    pub tally: Option<Tally>,
}

impl OpenWork {
    /// The extensions of the files to offer for opening.
    pub const EXTENSIONS: &[&str] = &["ndp", "ndu", "ndx", "zip", "txt", "csv", "tsv"];

    pub(crate) fn proof(document: Document, mode: Mode) -> Self {
        Self(Content::Proof(Box::new(document), mode))
    }

    /// The content says what it is. The name says whether a proof is a demonstration, and what a file that is
    /// neither a proof nor a set was meant to be.
    pub fn read(name: &str, bytes: &[u8]) -> Result<Self, Problem> {
        let has = |extension| name.rsplit_once('.').is_some_and(|(_, own)| own.eq_ignore_ascii_case(extension));
        let as_set = || Workbook::read(bytes).map(|book| Self(Content::Set(book)));
        let as_proof = || Document::read(bytes).map(|document| Self::proof(document, Mode::of_file(name)));
        if bytes.starts_with(b"PK") || ["ndx", "csv", "tsv"].into_iter().any(has) {
            return as_set().or_else(|problem| as_proof().map_err(|_| problem));
        }
        match as_proof() {
            // The reader of written proofs puts up with much, so a numbered list of sequents may pass for a flawed one.
            Ok(work) if work.origin() != Origin::Written || work.summary().complete => Ok(work),
            proof => as_set().or_else(|as_set| {
                let is_meant_as_set =
                    ndp_document::decode_text(bytes).is_ok_and(|text| text.trim_start().starts_with("# "));
                proof.map_err(|as_proof| if is_meant_as_set { as_set } else { as_proof.with_line_errors_as_hints() })
            }),
        }
    }

    pub fn to_file(&self) -> Vec<u8> {
        match &self.0 {
            Content::Proof(document, _) => document.to_file().into_bytes(),
            Content::Set(book) => book.to_file().expect("a set with exercises can be zipped in memory"),
        }
    }

    /// That of the file that [`OpenWork::to_file`] gives.
    pub fn extension(&self) -> &'static str {
        match &self.0 {
            Content::Proof(_, mode) => mode.extension(),
            Content::Set(_) => "zip",
        }
    }

    pub fn summary(&self) -> Summary {
        match &self.0 {
            Content::Proof(document, _) => {
                let complete = check(document.history.proof(), RuleSet::EVERYTHING).status == Status::Complete;
                let sequent = view::heading(document).sequent.spans.into_iter().map(|span| span.text).collect();
                Summary { title: document.title.clone(), sequent, complete, tally: None }
            }
            Content::Set(book) => {
                let tally = book.tally();
                let title = if book.title.is_empty() { "Untitled set".to_owned() } else { book.title.clone() };
                let complete = tally.total > 0 && tally.proved == tally.total;
                Summary { title, sequent: String::new(), complete, tally: Some(tally) }
            }
        }
    }

    pub(crate) fn is_set(&self) -> bool {
        matches!(self.0, Content::Set(_))
    }

    /// Whether both are sets, and differ in more than their proofs.
    pub(crate) fn has_other_exercises(&self, other: &Self) -> bool {
        let (Content::Set(one), Content::Set(other)) = (&self.0, &other.0) else { return false };
        one.title != other.title || one.exercises() != other.exercises()
    }

    /// A set's exercises as they are typed, without the proofs.
    pub(crate) fn set_text(&self) -> Option<String> {
        if let Content::Set(book) = &self.0 { Some(book.set().ok()?.to_text()) } else { None }
    }

    /// The same set, or the exercise that a link to this proof carries, with none of the work.
    pub(crate) fn blank(&self) -> Option<Self> {
        Some(match &self.0 {
            Content::Proof(document, mode) => {
                Self::proof(Document::from_link(&document.exercise_fragment().ok()?)?.ok()?.0, *mode)
            }
            Content::Set(book) => Self(Content::Set(Workbook::of(&book.set().ok()?))),
        })
    }

    pub fn mode(&self) -> Mode {
        match &self.0 {
            Content::Proof(_, mode) => *mode,
            Content::Set(_) => Mode::Editable,
        }
    }

    pub fn origin(&self) -> Origin {
        match &self.0 {
            Content::Proof(document, _) => document.origin(),
            Content::Set(book) => book.origin,
        }
    }
}
