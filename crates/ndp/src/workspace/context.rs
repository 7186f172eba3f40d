//! What a task has in hand: the state, and the ways to wait.

use std::future::poll_fn;
use std::sync::{Arc, Mutex, PoisonError};
use std::task::Poll;

use super::state::State;
use super::{Effect, Outcome, Output};
use crate::Problem;

/// Other tasks may change the state at every `await`. Only one runs at a time, so the lock is never waited for.
#[derive(Clone)]
pub(super) struct Context(Arc<Mutex<State>>);

/// The right to use the store, which one task has at a time. Only that task removes work from the state.
pub(super) struct Turn(Context);

impl Drop for Turn {
    fn drop(&mut self) {
        self.0.with(|state| (state.is_using_store, state.holds_status, state.has_progressed) = (false, false, true));
    }
}

impl Context {
    pub fn new(window: u32) -> Self {
        Self(Arc::new(Mutex::new(State { window, ..State::default() })))
    }

    pub fn with<T>(&self, change: impl FnOnce(&mut State) -> T) -> T {
        change(&mut self.0.lock().unwrap_or_else(PoisonError::into_inner))
    }

    pub async fn until<T>(&self, mut ready: impl FnMut(&mut State) -> Option<T>) -> T {
        let value = poll_fn(|_| self.with(&mut ready).map_or(Poll::Pending, Poll::Ready)).await;
        self.with(|state| state.has_progressed = true);
        value
    }

    pub async fn turn(&self) -> Turn {
        self.until(|state| (!std::mem::replace(&mut state.is_using_store, true)).then_some(())).await;
        Turn(self.clone())
    }

    /// Has the shell carry out an effect that takes or gives bytes.
    pub async fn exchange(&self, effect: Effect, bytes: Arc<[u8]>) -> Result<(Outcome, Vec<u8>), Problem> {
        let number = self.with(|state| {
            state.effects += 1;
            state.outputs.push(Output::Effect(state.effects, Box::new(effect), bytes));
            state.effects
        });
        match self.until(|state| state.outcomes.remove(&number)).await {
            (Outcome::Failed(why), _) => Err(Problem::new(why)),
            done => Ok(done),
        }
    }

    pub async fn perform(&self, effect: Effect) -> Result<Outcome, Problem> {
        Ok(self.exchange(effect, Arc::default()).await?.0)
    }

    pub fn deliver(&self, number: u32, outcome: Outcome, bytes: Vec<u8>) {
        self.with(|state| {
            state.outcomes.insert(number, (outcome, bytes));
            state.is_backed_up = false;
        });
    }
}
