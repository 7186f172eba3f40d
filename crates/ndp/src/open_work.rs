//! What a shell opens, saves, keeps as a draft and lists, without knowing what is in it.

use ndp_class::set::Set;
use ndp_class::workbook::{Tally, Workbook};
use ndp_document::{Document, Mode, Origin, Problem, link};
use ndp_kernel::Status;

use crate::view;

/// A piece of work that is kept as one file: a proof, or an exercise set with its proofs.
#[derive(Clone, Debug)]
pub struct OpenWork(pub(crate) Content);

#[derive(Clone, Debug)]
#[allow(clippy::large_enum_variant, reason = "only a few exist at a time")]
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
    /// Whether it is complete, by rules that are switched on.
    #[doc(hidden)]
    pub proved: bool,
    /// How many a proof has left.
    #[doc(hidden)]
    pub goals: usize,
    /// Only for an exercise set.
    pub tally: Option<Tally>,
}

impl OpenWork {
    /// The extensions of the files to offer for opening.
    pub const EXTENSIONS: &[&str] = &["ndp", "ndu", "ndx", "zip", "txt", "csv", "tsv", "xlsx"];

    pub(crate) fn proof(document: Document, mode: Mode) -> Self {
        Self(Content::Proof(Box::new(document), mode))
    }

    /// The content says what it is. The name says whether a proof is a demonstration, and what a file that is
    /// neither a proof nor a set was meant to be.
    pub fn read(name: &str, bytes: &[u8]) -> Result<Self, Problem> {
        let has = |extension| name.rsplit_once('.').is_some_and(|(_, own)| own.eq_ignore_ascii_case(extension));
        let as_set = || Workbook::read(bytes).map(|book| Self(Content::Set(book)));
        let as_proof = || Document::read(bytes).map(|document| Self::proof(document, Mode::of_file(name)));
        if bytes.starts_with(b"PK") || ["ndx", "csv", "tsv", "xlsx"].into_iter().any(has) {
            return as_set().or_else(|problem| as_proof().map_err(|_| problem));
        }
        match as_proof() {
            // The reader of written proofs puts up with much, so a numbered list of sequents may pass for a flawed one.
            Ok(work) if work.origin() != Origin::Written || work.summary().complete => Ok(work),
            proof => as_set().or_else(|as_set| {
                let is_meant_as_set =
                    ndp_document::decode_text(bytes).is_ok_and(|text| text.trim_start().starts_with("# "));
                // A set that is refused has been read.
                if as_set.is_refusal {
                    return Err(as_set);
                }
                proof.map_err(|as_proof| if is_meant_as_set { as_set } else { as_proof.with_line_errors_as_hints() })
            }),
        }
    }

    pub fn to_file(&self) -> Vec<u8> {
        match &self.0 {
            Content::Proof(document, _) => document.to_file().into_bytes(),
            Content::Set(book) => book.to_file().expect("a set can be zipped in memory"),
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
                let verdict = document.judge(document.history.proof());
                let (complete, goals) = (verdict.status == Status::Complete, verdict.goals);
                let sequent = view::heading(document).sequent.spans.into_iter().map(|span| span.text).collect();
                let proved = complete && view::objection(&verdict, document.history.palette()).is_none();
                Summary { title: document.title.clone(), sequent, complete, proved, goals, tally: None }
            }
            Content::Set(book) => {
                let tally = book.tally();
                let complete = tally.total > 0 && tally.proved == tally.total;
                Summary {
                    title: book.shown_title(),
                    sequent: String::new(),
                    complete,
                    proved: complete,
                    goals: 0,
                    tally: Some(tally),
                }
            }
        }
    }

    /// What a link's fragment carries, or `None` if it is about something else.
    pub(crate) fn from_link(fragment: &str) -> Option<Result<Self, Problem>> {
        if let Some(file) = link::file_in(fragment, "set") {
            let set = file.and_then(|file| Set::read(&file)).map_err(link::not_opened);
            return Some(set.map(|set| Self(Content::Set(Workbook::of(&set)))));
        }
        Some(Document::from_link(fragment)?.map(|(document, mode)| Self::proof(document, mode)))
    }

    pub(crate) fn is_set(&self) -> bool {
        matches!(self.0, Content::Set(_))
    }

    /// Whether both are sets, and differ in more than their proofs.
    pub(crate) fn has_other_exercises(&self, other: &Self) -> bool {
        let (Content::Set(one), Content::Set(other)) = (&self.0, &other.0) else { return false };
        one.title != other.title || one.front != other.front || one.exercises() != other.exercises()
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
