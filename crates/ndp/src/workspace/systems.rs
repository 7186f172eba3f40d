//! The user's own systems and lemmas: stored as they are named or forgotten. A system is passed on as a `.nds` file.

use super::context::Context;
use super::opening::not_opened;
use super::{Effect, FileAddress, FileKind, Outcome, file_stem};
use crate::api::Request;
use crate::{Document, NamedSystem, Problem};

impl Context {
    /// One that cannot be read stays in the store: a later version may have written it.
    pub(super) async fn load_systems(&self) {
        let Ok(Outcome::Systems(texts)) = self.perform(Effect::ListSystems).await else { return };
        for system in texts.iter().filter_map(|text| NamedSystem::read(text.as_bytes()).ok()) {
            let _ = self.with(|state| state.session.add_system(system));
        }
        for proof in texts.iter().filter_map(|text| Document::read(text.as_bytes()).ok()) {
            let _ = self.with(|state| state.session.keep_lemma(proof));
        }
    }

    /// A lemma is stored among the systems, as its proof.
    pub(super) async fn store_lemma(&self, name: &str) -> Result<(), Problem> {
        let text = self.with(|state| state.session.lemmas().iter().find(|it| it.title == name).map(Document::to_file));
        let stored = self.perform(Effect::StoreSystem { name: format!("⊢ {name}"), text }).await;
        let explain = |why| Problem::new(format!("The change to your lemmas will last only until you quit. {why}"));
        stored.map(drop).map_err(explain)
    }

    /// Those that other windows have kept go too.
    pub(super) async fn forget_lemmas(&self) -> Result<(), Problem> {
        self.load_systems().await;
        for name in self.with(|state| state.session.lemmas().iter().map(|it| it.title.clone()).collect::<Vec<_>>()) {
            self.with(|state| state.session.handle(Request::ForgetLemma { name: name.clone() }));
            self.store_lemma(&name).await?;
        }
        Ok(())
    }

    fn system_file(&self, name: &str) -> Option<String> {
        self.with(|state| state.session.systems().iter().find(|own| own.name() == name).map(NamedSystem::to_file))
    }

    /// Makes the store agree with the session about the system of this name.
    pub(super) async fn store_system(&self, name: &str) -> Result<(), Problem> {
        let stored = self.perform(Effect::StoreSystem { name: name.to_owned(), text: self.system_file(name) }).await;
        let explain = |why| Problem::new(format!("The change to your systems will last only until you quit. {why}"));
        stored.map(drop).map_err(explain)
    }

    pub(super) async fn share_system(&self, name: &str) -> Result<bool, Problem> {
        let text =
            self.system_file(name).ok_or_else(|| Problem::new(format!("You have no system called “{name}”.")))?;
        self.save_other(FileKind::System, file_stem(name, "system"), "nds", text.into()).await
    }

    pub(super) async fn add_system(&self, address: &FileAddress, bytes: &[u8]) -> Result<String, Problem> {
        let system = NamedSystem::read(bytes).map_err(|why| not_opened(address, &why))?;
        let name = system.name().to_owned();
        self.with(|state| state.session.add_system(system))?;
        self.store_system(&name).await.map(|()| name)
    }
}
