//! A copy of the work, from which its file is made away from the path to a move's reply.

use std::sync::{Arc, OnceLock};

use super::record::WorkRecord;
use crate::{OpenWork, Problem, Summary};

/// A piece of work at one moment. What is costly to know of it is worked out when it is first needed.
pub struct Snapshot {
    pub(super) work: OpenWork,
    bytes: OnceLock<Arc<[u8]>>,
    summary: OnceLock<Summary>,
    set_text: OnceLock<Option<String>>,
}

impl Snapshot {
    pub(super) fn new(work: OpenWork) -> Arc<Self> {
        Arc::new(Self { work, bytes: OnceLock::new(), summary: OnceLock::new(), set_text: OnceLock::new() })
    }

    /// Of bytes from the store.
    pub(super) fn read(record: &WorkRecord, bytes: Vec<u8>) -> Result<Arc<Self>, Problem> {
        let work = OpenWork::read(if record.demonstration { ".ndu" } else { "" }, &bytes)?;
        Ok(Arc::new(Self {
            work,
            bytes: Arc::<[u8]>::from(bytes).into(),
            summary: OnceLock::new(),
            set_text: OnceLock::new(),
        }))
    }

    /// Does the costly part now, so that the workspace need not.
    pub fn prepare(&self) {
        self.bytes();
        self.summary();
    }

    pub(super) fn bytes(&self) -> Arc<[u8]> {
        Arc::clone(self.bytes.get_or_init(|| self.work.to_file().into()))
    }

    pub(super) fn summary(&self) -> &Summary {
        self.summary.get_or_init(|| self.work.summary())
    }

    pub(super) fn set_text(&self) -> Option<&String> {
        self.set_text.get_or_init(|| self.work.set_text()).as_ref()
    }
}
