//! Exports of the open work. They are made from a copy of it, so the session is free meanwhile.

use std::ops::ControlFlow;

use ndp::{Document, ExportOptions, LATEX_PACKAGE};

use super::{Chooser, Desk, Job, Outcome};

impl Desk {
    /// `tell` hears the share that is done, in hundredths, each time that it grows.
    pub fn export(&self, options: &ExportOptions, job: &Job<'_>, tell: &dyn Fn(usize)) -> Outcome<Vec<u8>> {
        export(&self.copy_of_work()?, options, job, tell)
    }

    /// False if the user cancels. The file is touched only once the whole export has been made.
    pub fn save_export(&self, options: &ExportOptions, job: &Job<'_>, tell: &dyn Fn(usize)) -> Outcome<bool> {
        let Some(dialog) = self.dialog() else { return Ok(false) };
        let (document, subject) = (self.copy_of_work()?, self.subject()?);
        let extensions = &[options.format.extension()];
        let chooser = Chooser { title: "Export", kind: "Exports", extensions, folder: self.folder_for(&subject) };
        let Some(place) = self.choose_target(&chooser, &subject.stem(), None) else { return Ok(false) };
        drop(dialog);
        match export(&document, options, job, tell) {
            _ if job.is_cancelled() => Ok(false),
            bytes => place.write(&*self.host, &bytes?).map(|()| true),
        }
    }

    /// False if the user cancels.
    pub fn save_latex_package(&self) -> Outcome<bool> {
        let Some(_dialog) = self.dialog() else { return Ok(false) };
        let (title, kind) = ("Save the LaTeX Package", "LaTeX packages");
        let chooser = Chooser { title, kind, extensions: &["sty"], folder: self.latest_folder() };
        let Some(place) = self.choose_target(&chooser, "ndplanner", None) else { return Ok(false) };
        place.write(&*self.host, LATEX_PACKAGE.as_bytes()).map(|()| true)
    }

    fn copy_of_work(&self) -> Outcome<Document> {
        self.state().session.document().cloned().ok_or_else(|| "There is no proof open to export.".to_owned())
    }
}

fn export(document: &Document, options: &ExportOptions, job: &Job<'_>, tell: &dyn Fn(usize)) -> Outcome<Vec<u8>> {
    document.export(options, &mut in_hundredths(job, tell)).map_err(|problem| problem.to_string())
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
