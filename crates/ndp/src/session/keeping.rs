//! The session as a shell sees it: one piece of work at a time, to be kept.

use super::Session;
use crate::open_work::Content;
use crate::{Mode, OpenWork, Problem};

impl Session {
    /// Puts other work in place of what is open.
    pub fn take_on(&mut self, work: OpenWork) {
        match work.0 {
            Content::Proof(document, mode) => self.open(*document, mode),
        }
    }

    /// All that a save or a draft holds.
    pub fn copy_of_work(&self) -> Option<OpenWork> {
        self.work_as(self.mode()?).ok()
    }

    /// What saving in this mode writes.
    pub fn work_as(&self, mode: Mode) -> Result<OpenWork, Problem> {
        let document = self.document().ok_or_else(|| Problem::new("There is no proof open to save."))?;
        Ok(OpenWork::proof(document.clone(), mode))
    }

    /// Differs from one piece of work to the next, so a shell can tell that a request has begun another. None while
    /// nothing is open.
    pub fn work_number(&self) -> Option<u64> {
        self.work.as_ref().map(|_| self.begun)
    }
}
