//! A call and its answer are each JSON, with some bytes beside it.

use ndp::Problem;
use serde::Serialize;
use serde::de::DeserializeOwned;

/// JSON, and bytes.
pub type Answer = (Vec<u8>, Vec<u8>);

pub fn encode(value: &impl Serialize) -> Vec<u8> {
    serde_json::to_vec(value).expect("every answer has a form in JSON")
}

pub fn decode<T: DeserializeOwned>(json: &[u8]) -> Result<T, Problem> {
    serde_json::from_slice(json).map_err(|error| Problem::new(format!("The app could not read its own call: {error}.")))
}
