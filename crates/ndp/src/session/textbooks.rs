//! The chosen textbook, a lecturer's own systems, and the lemmas that are kept.

use std::sync::Arc;

use ndp_document::declared::{Declared, Lemma, MOST_LEMMAS};
use ndp_document::{Document, Mode, NamedSystem, Problem, said};
use ndp_kernel::RowId;
use serde::Serialize;

use super::Session;
use crate::api::{LemmaEntry, Reply, Request};
use crate::editor::Refused;
use crate::open_set::SetScreen;
use crate::view;

impl Session {
    /// Answers a request, or hands it on.
    pub(super) fn on_textbooks(&mut self, request: Request) -> Result<Reply, Refused> {
        match request {
            Request::Textbooks => {
                return Ok(Reply::Textbooks {
                    textbooks: view::textbooks(&self.systems),
                    chosen: self.textbook_name(),
                });
            }
            Request::SetTextbook { name } => self.set_textbook(name.as_deref())?,
            Request::DeclareSystem { draft, replaces } => self.declare_system(&draft.name, &draft, replaces)?,
            Request::DeclareTheory { draft, replaces } => self.declare_system(&draft.name, &draft, replaces)?,
            Request::Lemmas => return Ok(self.lemma_list()),
            Request::KeepLemma { name } => {
                let document = self.document().ok_or_else(|| Problem::new("No proof is open."))?;
                let proof = Document { title: name.trim().to_owned(), exercise: None, ..document.clone() };
                self.keep_lemma(proof)?;
                return Ok(self.lemma_list());
            }
            Request::ForgetLemma { name } => {
                self.lemmas.retain(|proof| proof.title != name);
                self.offer_lemmas();
                return Ok(self.lemma_list());
            }
            Request::Unfold { row, width } => {
                let unfolded = view::unfolded(&self.work()?.state.document, RowId(row), width)?;
                return Ok(Reply::Unfolded { unfolded: Box::new(unfolded) });
            }
            other => return self.write(other),
        }
        Ok(self.catalog())
    }

    pub(super) fn catalog(&self) -> Reply {
        Reply::Catalog { catalog: view::catalog(&self.systems, self.textbook.as_ref()) }
    }

    pub(crate) fn textbook_name(&self) -> Option<String> {
        self.textbook.clone().map(|book| NamedSystem::of_book(book).name)
    }

    pub(crate) fn set_textbook(&mut self, name: Option<&str>) -> Result<(), Problem> {
        let book =
            |name| self.system(name)?.book().cloned().ok_or_else(|| Problem::new(format!("{name} is not a textbook.")));
        self.textbook = name.map(book).transpose()?;
        Ok(())
    }

    fn declare_system(&mut self, name: &str, draft: &impl Serialize, replaces: bool) -> Result<(), Problem> {
        if name.trim().is_empty() {
            return Err(Problem::refusal("A system needs a name."));
        }
        let system = NamedSystem::declared_by(draft)?;
        let (name, before, is_textbook) = (system.name.clone(), self.systems.clone(), system.book().is_some());
        self.systems.retain(|own| !replaces || own.name != name);
        self.add_system(system).inspect_err(|_| self.systems = before)?;
        if is_textbook { self.set_textbook(Some(&name)) } else { Ok(()) }
    }

    /// The proofs that are kept as lemmas. Each has its name as its title.
    pub(crate) fn lemmas(&self) -> &[Document] {
        &self.lemmas
    }

    pub(crate) fn keep_lemma(&mut self, proof: Document) -> Result<(), Problem> {
        let mut own = proof.as_lemmas(&proof.title)?;
        if self.lemmas.iter().any(|kept| kept.title.to_lowercase() == proof.title.to_lowercase()) {
            let problem = Problem::refusal(format!("Another lemma is called {} already.", proof.title));
            return Err(problem.with_hint("Pick another name, or forget that one first."));
        } else if self.lemmas.len() >= MOST_LEMMAS {
            return Err(Problem::refusal(format!("At most {MOST_LEMMAS} lemmas can be kept.")));
        }
        let lemma = own.pop().expect("the proof itself is last");
        Declared::of(proof.declared_system().cloned(), own)
            .book_with(&lemma)
            .map_err(|why| Problem::refusal(said(&why)))?;
        self.lemmas.push(proof);
        Ok(())
    }

    fn lemma_list(&self) -> Reply {
        let entry = |proof: &Document| LemmaEntry { name: proof.title.clone(), sequent: view::heading(proof).sequent };
        Reply::Lemmas { lemmas: self.lemmas.iter().map(entry).collect() }
    }

    /// An exercise may use only those that its set allows, and any other proof all that are kept.
    pub(super) fn offer_lemmas(&mut self) {
        let lemmas: Vec<Arc<Lemma>> = match self.set.as_ref().map(|set| (&set.screen, &set.book)) {
            Some((SetScreen::Exercise(index), book)) => book.lemmas_for(*index),
            Some(_) => return,
            None => self.lemmas.iter().filter_map(|proof| proof.as_lemmas(&proof.title).ok()).flatten().collect(),
        };
        if let Some(work) = self.work.as_mut().filter(|work| work.mode == Mode::Editable) {
            work.state.document.offer_lemmas(&lemmas);
        }
    }
}
