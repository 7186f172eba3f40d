//! A JSON value of two bytes can take a hundred in memory, so values are counted before any is made.

use ndp_kernel::MAX_ROWS;

use crate::Problem;
use crate::decode::too_many_lines;

/// In one step, or outside the steps. Steps are read one at a time.
const MAX_VALUES: usize = 1_000_000;

/// Enough for a step to remove every row, and then to insert and replace as many.
const MAX_CHANGES: usize = 3 * MAX_ROWS;

/// How many objects and lists are open just inside a step, and just inside one of its changes.
const IN_STEP: usize = 3;
const IN_CHANGE: usize = 5;

pub fn check(text: &str) -> Result<(), Problem> {
    if text.len() < 2 * MAX_CHANGES { Ok(()) } else { greatest_depth(text).map(drop) }
}

/// Whether it is nested as deep as serde_json refuses to go.
pub fn is_too_deep(text: &str) -> bool {
    greatest_depth(text).is_ok_and(|depth| depth >= 128)
}

/// Refuses a text with too many values. It passes over what is not JSON, which the reader then explains.
fn greatest_depth(text: &str) -> Result<usize, Problem> {
    let (bytes, mut at, mut depth, mut is_in_steps) = (text.as_bytes(), 0, 0_usize, false);
    let (mut outside, mut in_step, mut changes, mut greatest) = (0, 0, 0, 0);
    while let Some(&byte) = bytes.get(at) {
        at += 1;
        match byte {
            b'"' => {
                let start = at;
                at = past_string(bytes, at);
                if depth == 1 {
                    is_in_steps = bytes[start..].starts_with(b"steps\"");
                }
                continue;
            }
            b'{' | b'[' => (depth, greatest) = (depth + 1, greatest.max(depth + 1)),
            b'}' | b']' => {
                depth = depth.saturating_sub(1);
                continue;
            }
            b',' => {}
            _ => continue,
        }
        match depth {
            _ if !is_in_steps => outside += 1,
            ..IN_STEP => (in_step, changes) = (0, 0),
            _ => (in_step, changes) = (in_step + 1, changes + usize::from(byte == b'{' && depth == IN_CHANGE)),
        }
        if changes > MAX_CHANGES {
            return Err(too_many_lines());
        }
        if outside.max(in_step) > MAX_VALUES {
            return Err(Problem::new("This file is past the limit of a million JSON values in one part."));
        }
    }
    Ok(greatest)
}

fn past_string(bytes: &[u8], mut at: usize) -> usize {
    while let Some(found) = bytes.get(at..).and_then(|rest| memchr::memchr2(b'"', b'\\', rest)) {
        at += found + 1;
        if bytes[at - 1] == b'"' {
            return at;
        }
        at += 1;
    }
    bytes.len()
}
