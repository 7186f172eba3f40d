//! Long work, which the page can cancel by the number that it gave it.

use std::collections::HashSet;
use std::sync::Mutex;

use super::lock;

/// A cancellation may arrive before its job has started, so it is kept until the job ends.
#[derive(Default)]
pub struct Jobs {
    cancelled: Mutex<HashSet<u32>>,
}

pub struct Job<'a> {
    jobs: &'a Jobs,
    id: u32,
}

impl Jobs {
    pub fn start(&self, id: u32) -> Job<'_> {
        Job { jobs: self, id }
    }

    pub fn cancel(&self, id: u32) {
        lock(&self.cancelled).insert(id);
    }
}

impl Job<'_> {
    pub fn is_cancelled(&self) -> bool {
        lock(&self.jobs.cancelled).contains(&self.id)
    }
}

impl Drop for Job<'_> {
    fn drop(&mut self) {
        lock(&self.jobs.cancelled).remove(&self.id);
    }
}
