//! What a shell opens, saves, keeps as a draft and lists, without knowing what is in it.

use crate::{Document, Mode, Origin, Problem, Summary};

/// A piece of work that is kept as one file.
#[derive(Clone, Debug)]
pub struct OpenWork(pub(crate) Content);

#[derive(Clone, Debug)]
pub(crate) enum Content {
    Proof(Box<Document>, Mode),
}

impl OpenWork {
    /// The extensions of the files to offer for opening.
    pub const EXTENSIONS: &[&str] = &["ndp", "ndu", "txt"];

    pub(crate) fn proof(document: Document, mode: Mode) -> Self {
        Self(Content::Proof(Box::new(document), mode))
    }

    /// The content says what it is. The name says only whether a proof is a demonstration.
    pub fn read(name: &str, bytes: &[u8]) -> Result<Self, Problem> {
        Ok(Self::proof(Document::read(bytes)?, Mode::of_file(name)))
    }

    pub fn to_file(&self) -> Vec<u8> {
        match &self.0 {
            Content::Proof(document, _) => document.to_file().into_bytes(),
        }
    }

    /// That of the file that [`OpenWork::to_file`] gives.
    pub fn extension(&self) -> &'static str {
        self.mode().extension()
    }

    pub fn summary(&self) -> Summary {
        match &self.0 {
            Content::Proof(document, _) => document.summary(),
        }
    }

    pub fn mode(&self) -> Mode {
        match &self.0 {
            Content::Proof(_, mode) => *mode,
        }
    }

    pub fn origin(&self) -> Origin {
        match &self.0 {
            Content::Proof(document, _) => document.origin(),
        }
    }
}
