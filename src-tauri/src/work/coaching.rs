//! The coach's searches. They run on a copy of the work, so the session is free meanwhile.

use std::time::Instant;

use ndp::api::Screen;
use ndp::coaching::{Ask, Coaching};

use super::{Desk, Job, Outcome};

impl Desk {
    pub fn coach(&self, ask: &Ask, job: &Job<'_>) -> Outcome<Coaching> {
        let search = self.state().session.coach(ask).map_err(|problem| problem.to_string())?;
        let deadline = Instant::now() + ask.patience();
        let finding = search.run(&|| job.is_cancelled() || Instant::now() > deadline);
        if job.is_cancelled() {
            return Err("The search was cancelled.".to_owned());
        }
        let (state, coaching) = (&mut *self.state(), finding.coaching.clone());
        state.session.hear(&finding);
        state.finding = Some(finding);
        Ok(coaching)
    }

    /// Makes the moves that the coach last found, or opens its proof of a sequent as new work.
    pub fn follow_coach(&self) -> Outcome<Screen> {
        let state = &mut *self.state();
        let finding = state.finding.take().ok_or("The coach has found no move to make.")?;
        let before = state.session.work_number();
        state.session.take_up(finding).map_err(|problem| problem.to_string())?;
        if state.session.work_number() != before {
            self.take_up(state, None, None, true);
        } else {
            self.draft(state);
        }
        Ok(state.session.screen())
    }
}
