//! Exports of the open work. They are made from a copy of it, so the session is free meanwhile.

use std::ops::ControlFlow;

use ndp::workspace::{Answer, Call};
use ndp::{Document, ExportOptions};
use ndp_fonts::with_machine_fonts;

use super::{Fallible, Job, Shell};

impl Shell {
    /// `tell` hears the share that is done, in hundredths, each time that it grows.
    pub fn export(&self, options: &ExportOptions, job: &Job<'_>, tell: &dyn Fn(usize)) -> Fallible<Vec<u8>> {
        let document = self.copy_of_proof()?;
        with_machine_fonts(|| document.export(options, &mut in_hundredths(job, tell)))
            .map_err(|problem| problem.to_string())
    }

    pub fn export_warning(&self, options: &ExportOptions) -> Fallible<Option<String>> {
        let document = self.copy_of_proof()?;
        with_machine_fonts(|| document.export_warning(options)).map_err(|problem| problem.to_string())
    }

    pub fn save_export(&self, options: &ExportOptions, job: &Job<'_>, tell: &dyn Fn(usize)) -> Fallible<Answer> {
        match self.export(options, job, tell) {
            _ if job.is_cancelled() => Ok(Answer::Saved(false)),
            bytes => self.save(Call::SaveExport(options.format.extension().to_owned()), bytes?),
        }
    }

    fn copy_of_proof(&self) -> Fallible<Document> {
        self.read(|session| session.document().cloned().ok_or("There is no proof open to export."))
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
