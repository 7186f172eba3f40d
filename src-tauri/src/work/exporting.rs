//! Exports of the open work. They are made from a copy of it, so the session is free meanwhile.

use std::ops::ControlFlow;

use ndp::ExportOptions;
use ndp::workspace::{Answer, Call};

use super::{Fallible, Job, Shell};

impl Shell {
    /// `tell` hears the share that is done, in hundredths, each time that it grows.
    pub fn export(&self, options: &ExportOptions, job: &Job<'_>, tell: &dyn Fn(usize)) -> Fallible<Vec<u8>> {
        let document = self.read(|session| session.document().cloned().ok_or("There is no proof open to export."))?;
        document.export(options, &mut in_hundredths(job, tell)).map_err(|problem| problem.to_string())
    }

    pub fn save_export(&self, options: &ExportOptions, job: &Job<'_>, tell: &dyn Fn(usize)) -> Fallible<Answer> {
        match self.export(options, job, tell) {
            _ if job.is_cancelled() => Ok(Answer::Saved(false)),
            bytes => self.save(Call::SaveExport(options.format.extension().to_owned()), bytes?),
        }
    }
}

pub(super) fn in_hundredths(job: &Job<'_>, tell: &dyn Fn(usize)) -> impl FnMut(usize, usize) -> ControlFlow<()> {
    let mut told = 0;
    move |done: usize, total: usize| {
        let share = 100 * done / total.max(1);
        if share > told {
            told = share;
            tell(share);
        }
        if job.is_cancelled() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    }
}
