//! A progress bar on standard error, if that is a terminal and the job is slow.

use std::ops::ControlFlow;
use std::time::{Duration, Instant};

use indicatif::ProgressBar;
use ndp::Progress;

/// A job that is over sooner shows no bar.
const PATIENCE: Duration = Duration::from_millis(300);

/// Ctrl+C cancels the job, which has written nothing by then.
pub fn with_progress_bar<T>(job: impl FnOnce(Progress<'_>) -> T) -> T {
    let (started, mut bar) = (Instant::now(), None);
    let result = job(&mut |done, total| {
        if started.elapsed() > PATIENCE {
            let bar = bar.get_or_insert_with(ProgressBar::no_length);
            bar.set_length(total as u64);
            bar.set_position(done as u64);
        }
        ControlFlow::Continue(())
    });
    bar.iter().for_each(ProgressBar::finish_and_clear);
    result
}
