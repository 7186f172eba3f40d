//! Work shared among the processor's cores.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread;

use ndp::Progress;

use crate::STACK_BYTES;

/// Each takes 80 MiB of address space, for its stack and its allocator, before it does any work.
const MAX_THREADS: usize = 8;

/// The results, in the order of the items. This thread works too, and is the one that reports progress. It does the large
/// items last and alone.
pub fn map<T: Sync, R: Send>(
    items: &[T],
    is_large: impl Fn(&T) -> bool,
    work: impl Fn(&T) -> R + Sync,
    progress: Progress<'_>,
) -> Vec<R> {
    let (large, small): (Vec<usize>, Vec<usize>) = (0..items.len()).partition(|&index| is_large(&items[index]));
    let next = AtomicUsize::new(0);
    let take_one = || small.get(next.fetch_add(1, Ordering::Relaxed)).map(|&index| (index, work(&items[index])));
    let threads = thread::available_parallelism().map_or(1, usize::from).min(MAX_THREADS).min(small.len());
    let mut results: Vec<(usize, R)> = thread::scope(|scope| {
        let drain = || std::iter::from_fn(&take_one).collect::<Vec<_>>();
        let spawn = |_| thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, drain).ok();
        let others: Vec<_> = (1..threads).filter_map(spawn).collect();
        let begun = || next.load(Ordering::Relaxed).min(small.len());
        let mut own: Vec<_> = std::iter::from_fn(&take_one).inspect(|_| _ = progress(begun(), items.len())).collect();
        own.extend(
            others.into_iter().flat_map(|other| other.join().unwrap_or_else(|it| std::panic::resume_unwind(it))),
        );
        own
    });
    for index in large {
        _ = progress(results.len(), items.len());
        results.push((index, work(&items[index])));
    }
    results.sort_unstable_by_key(|(index, _)| *index);
    results.into_iter().map(|(_, result)| result).collect()
}
