//! What each network address is allowed, before anything is known of who is there.

use std::collections::HashMap;
use std::net::{IpAddr, Ipv6Addr};
use std::sync::{Arc, Mutex};

use axum::http::StatusCode;
use tokio::sync::Semaphore;

use crate::limits::{self, Allowance};
use crate::lock;
use crate::refusal::Refusal;

#[derive(Default)]
pub struct Visitors(Mutex<HashMap<IpAddr, Arc<Visitor>>>);

pub struct Visitor {
    pub address: IpAddr,
    pub connections: Semaphore,
    pub jobs: Arc<Semaphore>,
    /// These are apart, so that students' slips cannot cut off a projector at the same address.
    pub codes: Guesses,
    pub projector_keys: Guesses,
}

pub struct Guesses(Mutex<Allowance>);

impl Visitors {
    pub fn at(&self, address: IpAddr) -> Arc<Visitor> {
        // One device may use any IPv6 address of its network.
        let address = match address.to_canonical() {
            IpAddr::V6(address) => Ipv6Addr::from_bits(address.to_bits() & u128::MAX << 64).into(),
            address => address,
        };
        let mut visitors = lock(&self.0);
        if visitors.len() >= limits::CONNECTIONS && visitors.len() == visitors.capacity() {
            let has_guessed = |it: &Visitor| [&it.codes, &it.projector_keys].iter().any(|it| !lock(&it.0).is_full());
            visitors.retain(|_, visitor| Arc::strong_count(visitor) > 1 || has_guessed(visitor));
        }
        let new = || Visitor {
            address,
            connections: Semaphore::new(limits::CONNECTIONS_FROM_AN_ADDRESS),
            jobs: Arc::new(Semaphore::new(limits::JOBS_FOR_AN_ADDRESS)),
            codes: Guesses(Mutex::new(Allowance::of_wrong_codes())),
            projector_keys: Guesses(Mutex::new(Allowance::of_wrong_codes())),
        };
        Arc::clone(visitors.entry(address).or_insert_with(|| Arc::new(new())))
    }
}

impl Guesses {
    /// After too many wrong codes even a right one is refused, or the refusal would tell them apart.
    pub fn try_one(&self, is_right: bool, if_wrong: &str) -> Result<(), Refusal> {
        let mut allowance = lock(&self.0);
        if !allowance.has_one() {
            let message = "Too many wrong codes have been tried. Wait five seconds, and try again.";
            return Err(Refusal::new(StatusCode::TOO_MANY_REQUESTS, message));
        }
        if !is_right {
            allowance.spend(1.0);
            return Err(Refusal::new(StatusCode::FORBIDDEN, if_wrong));
        }
        Ok(())
    }
}
