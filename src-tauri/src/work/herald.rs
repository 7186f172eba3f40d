//! Says where the open work is kept, whenever that changes.

use std::sync::Mutex;

use serde::Serialize;

use super::lock;
use super::shelf::Id;

/// `Keeping` in `ui/src/lib/platform.ts`.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Keeping {
    pub(super) file_name: Option<String>,
    pub(super) state: Kept,
    pub(super) problem: Option<String>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) enum Kept {
    /// Also while nothing is open.
    #[default]
    Saved,
    Draft,
    Failed,
}

impl Keeping {
    #[cfg(any(desktop, test))]
    pub fn window_title(&self, app: &str) -> String {
        match (&self.file_name, self.state) {
            (None, Kept::Saved) => app.to_owned(),
            (None, _) => format!("New proof — {app}"),
            (Some(name), Kept::Saved) => format!("{name} — {app}"),
            (Some(name), _) => format!("{name} (edited) — {app}"),
        }
    }
}

pub(super) struct Herald {
    /// The open work, and what was last said of it.
    said: Mutex<(Option<Id>, Keeping)>,
    tell: Box<dyn Fn(&Keeping) + Send + Sync>,
}

impl Herald {
    pub fn new(tell: impl Fn(&Keeping) + Send + Sync + 'static) -> Self {
        Self { said: Mutex::default(), tell: Box::new(tell) }
    }

    pub fn repeat(&self) {
        (self.tell)(&lock(&self.said).1);
    }

    /// Work has been opened, closed, saved, or changed for the first time since.
    pub fn show(&self, work: Option<&Id>, file_name: Option<String>, state: Kept) {
        let mut said = lock(&self.said);
        *said = (work.cloned(), Keeping { file_name, state, problem: None });
        (self.tell)(&said.1);
    }

    /// A draft has been written, or could not be.
    pub fn drafted(&self, work: &Id, problem: Option<String>) {
        let (open, keeping) = &mut *lock(&self.said);
        if open.as_ref() == Some(work) && keeping.problem != problem {
            keeping.state = if problem.is_some() { Kept::Failed } else { Kept::Draft };
            keeping.problem = problem;
            (self.tell)(keeping);
        }
    }
}
