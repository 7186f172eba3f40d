//! How long a search may go on.

use std::cell::Cell;
use std::rc::Rc;

use crate::stack::{MOST_DEPTH, deeper};

/// The search was cut short: its share of steps, memory or stack is used up, or the caller said to stop.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct OutOfBudget;

/// Counts a search's steps, and now and then asks the caller whether to stop. A step is about a microsecond's work or
/// less. Shares are counted in steps, not in time, so that one question always gets one answer.
pub struct Budget<'a> {
    /// Shared with the budget that this is a share of.
    meter: Rc<Meter<'a>>,
    /// The count of steps at which this share ends.
    end: u64,
}

struct Meter<'a> {
    stop: &'a dyn Fn() -> bool,
    steps: Cell<u64>,
    next_question: Cell<u64>,
    stopped: Cell<bool>,
    depth: Cell<u32>,
}

const STEPS_BETWEEN_QUESTIONS: u64 = 32;

impl<'a> Budget<'a> {
    /// A budget that lasts until `stop` says so. The caller has the clock and the cancel flag.
    pub fn new(stop: &'a dyn Fn() -> bool) -> Self {
        let (steps, next_question, stopped, depth) = Default::default();
        Self { meter: Rc::new(Meter { stop, steps, next_question, stopped, depth }), end: u64::MAX }
    }

    /// A budget of so many steps, however long they take.
    #[doc(hidden)] // Public only for the tests.
    pub fn of_steps(steps: u64) -> Self {
        Self { end: steps, ..Self::new(&|| false) }
    }

    /// A share of at most so many steps from now. What it spends, this budget spends too.
    pub fn slice(&self, steps: u64) -> Budget<'_> {
        Budget { meter: self.meter.clone(), end: self.end.min(self.steps().saturating_add(steps)) }
    }

    /// Whether it has run out. If a search gave no answer and this is false, more time would not have helped.
    #[doc(hidden)]
    pub fn is_spent(&self) -> bool {
        self.steps() > self.end || self.meter.stopped.get()
    }

    /// Counts work that is done outside the coach. Returns whether any budget is left.
    #[doc(hidden)]
    pub fn allows(&self, steps: u64) -> bool {
        self.spend(steps).is_ok()
    }

    /// Takes one step.
    #[inline]
    pub(crate) fn tick(&self) -> Result<(), OutOfBudget> {
        self.spend(1)
    }

    /// Takes several steps at once, for a larger piece of work.
    #[inline]
    pub(crate) fn spend(&self, steps: u64) -> Result<(), OutOfBudget> {
        let meter = &*self.meter;
        let count = meter.steps.get().saturating_add(steps);
        meter.steps.set(count);
        if count >= meter.next_question.get() {
            meter.next_question.set(count.saturating_add(STEPS_BETWEEN_QUESTIONS));
            meter.stopped.set(meter.stopped.get() || (meter.stop)());
        }
        if count > self.end || meter.stopped.get() { Err(OutOfBudget) } else { Ok(()) }
    }

    /// Runs one level of a recursion that nothing else bounds, unless too many are under way.
    pub(crate) fn nested<T>(&self, level: impl FnOnce() -> T) -> Result<T, OutOfBudget> {
        let depth = &self.meter.depth;
        if depth.get() >= MOST_DEPTH {
            return Err(OutOfBudget);
        }
        depth.set(depth.get() + 1);
        let result = deeper(level);
        depth.set(depth.get() - 1);
        Ok(result)
    }

    /// The steps taken so far, by the whole budget that this is a share of.
    pub(crate) fn steps(&self) -> u64 {
        self.meter.steps.get()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn ticks(budget: &Budget<'_>) -> usize {
        std::iter::from_fn(|| budget.tick().ok()).count()
    }

    #[test]
    fn a_slice_spends_from_the_whole_and_never_outlasts_it() {
        let whole = Budget::of_steps(100);
        assert_eq!(ticks(&whole.slice(30)), 30);
        assert_eq!(ticks(&whole.slice(1000)), 69);
    }

    #[test]
    fn slices_share_one_limit_on_depth() {
        fn levels(budget: &Budget<'_>) -> u32 {
            budget.nested(|| 1 + levels(&budget.slice(10))).unwrap_or(0)
        }
        let budget = Budget::of_steps(10);
        assert_eq!([levels(&budget), levels(&budget)], [MOST_DEPTH; 2]);
    }

    #[test]
    fn a_stop_is_final() {
        let stop = Cell::new(true);
        let asked = || stop.replace(false);
        let budget = Budget::new(&asked);
        assert!((0..1000).all(|_| budget.slice(5).tick().is_err()));
    }
}
