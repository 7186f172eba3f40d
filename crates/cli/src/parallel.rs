//! Work shared among the processor's cores.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread;

use ndp::Progress;

use crate::STACK_BYTES;

/// Each thread may hold a file of 64 MiB and all that is read from it.
const MAX_THREADS: usize = 8;

/// The results, in the order of the items. This thread works too, and is the one that reports progress.
pub fn map<T: Sync, R: Send>(items: &[T], work: impl Fn(&T) -> R + Sync, progress: Progress<'_>) -> Vec<R> {
    let next = AtomicUsize::new(0);
    let take_one = || {
        let index = next.fetch_add(1, Ordering::Relaxed);
        items.get(index).map(|item| (index, work(item)))
    };
    let threads = thread::available_parallelism().map_or(1, usize::from).min(MAX_THREADS).min(items.len());
    let mut results: Vec<(usize, R)> = thread::scope(|scope| {
        let drain = || std::iter::from_fn(&take_one).collect::<Vec<_>>();
        let spawn = |_| thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, drain).ok();
        let others: Vec<_> = (1..threads).filter_map(spawn).collect();
        let mut own: Vec<_> =
            std::iter::from_fn(&take_one).inspect(|(done, _)| _ = progress(*done, items.len())).collect();
        own.extend(
            others.into_iter().flat_map(|other| other.join().unwrap_or_else(|it| std::panic::resume_unwind(it))),
        );
        own
    });
    results.sort_unstable_by_key(|(index, _)| *index);
    results.into_iter().map(|(_, result)| result).collect()
}
