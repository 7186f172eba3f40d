//! The limits that `docs/room.md` states.

use std::time::{Duration, Instant};

pub const EXERCISES: usize = 200;
pub const STUDENTS: usize = 500;
/// A whole class may share an address, but one device cannot fill the room.
pub const STUDENTS_AT_AN_ADDRESS: usize = 100;
pub const NAME_CHARACTERS: usize = 40;

pub const SMALL_REQUEST_BYTES: usize = 32 << 10;
pub const WORK_REQUEST_BYTES: usize = 1 << 20;
pub const STUDENT_BYTES: usize = 4 << 20;

pub const CONNECTIONS: usize = 4_000;
pub const CONNECTIONS_FROM_AN_ADDRESS: usize = 600;
/// How many requests from one address are worked on together. The others wait, and hold up no other address.
pub const JOBS_FOR_AN_ADDRESS: usize = 4;
/// How many requests for news one student may have waiting. Those of a lost connection last until their time is up.
pub const LISTENERS: usize = 8;

/// For a request's head, for its body, and for an idle connection.
pub const PATIENCE: Duration = Duration::from_secs(20);
/// After this a connection ends with its present reply, and after twice this it is cut.
pub const CONNECTION_LIFE: Duration = Duration::from_secs(300);
/// How long a request for news waits for some.
pub const LISTENING: Duration = Duration::from_secs(15);

/// Something that may be spent at a steady rate, with some in hand.
#[derive(Clone, Debug)]
pub struct Allowance {
    most: f64,
    per_second: f64,
    left: f64,
    at: Instant,
}

impl Allowance {
    pub fn of_requests() -> Self {
        Self::new(60.0, 20.0)
    }

    pub fn of_wrong_codes() -> Self {
        Self::new(10.0, 0.2)
    }

    fn new(most: f64, per_second: f64) -> Self {
        Self { most, per_second, left: most, at: Instant::now() }
    }

    fn left(&self) -> f64 {
        (self.left + self.at.elapsed().as_secs_f64() * self.per_second).min(self.most)
    }

    pub fn has_one(&self) -> bool {
        self.left() >= 1.0
    }

    pub fn is_in_debt(&self) -> bool {
        self.left() < 0.0
    }

    pub fn is_full(&self) -> bool {
        self.left() >= self.most
    }

    pub fn spend(&mut self, amount: f64) {
        (self.left, self.at) = (self.left() - amount, Instant::now());
    }

    /// Every 10 ms of the host's time count as a request, so one student has at most a fifth of a core.
    pub fn spend_time(&mut self, time: Duration) {
        self.spend(time.as_secs_f64() * 100.0);
    }
}
