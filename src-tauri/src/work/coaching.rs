//! The coach's searches. They run on a copy of the work, so the session is free meanwhile.

use std::time::Instant;

use ndp::coaching::{Ask, Coaching};
use ndp::workspace::Call;

use super::{Fallible, Job, Shell};

impl Shell {
    pub fn coach(&self, ask: &Ask, job: &Job<'_>) -> Fallible<Coaching> {
        let search = self.read(|session| session.coach(ask))?;
        let deadline = Instant::now() + ask.patience();
        let finding = search.run(&|| job.is_cancelled() || Instant::now() > deadline);
        if job.is_cancelled() {
            return Err("The search was cancelled.".to_owned());
        }
        let coaching = finding.coaching.clone();
        self.call(Call::Hear(Box::new(finding))).map(|_| coaching)
    }
}
