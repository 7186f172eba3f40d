//! The lines of standard input, one at a time and within the limit of a file.

use std::io::{BufRead, Read};

use ndp::Problem;

use crate::failure::Failure;

const MAX_BYTES: u64 = 64 << 20;

/// The next line, or the next few, and `None` at the end.
pub fn next_text(input: &mut impl BufRead) -> Result<Option<String>, Failure> {
    let (mut input, mut bytes) = (input.take(MAX_BYTES + 1), Vec::new());
    input.read_until(b'\n', &mut bytes)?;
    // Text in UTF-16 or UTF-32 cannot be cut at a byte.
    if bytes.iter().take(4).any(|byte| matches!(byte, 0 | 0xFE | 0xFF)) && bytes.contains(&0) {
        input.read_to_end(&mut bytes)?;
    }
    // It may never end, so there is no going on to the next.
    if input.limit() == 0 {
        return Err(Problem::new("A line of the input is longer than the limit of 64 MiB.").into());
    }
    let decoded = || ndp::decode_text(&bytes).unwrap_or_else(|_| String::from_utf8_lossy(&bytes)).into_owned();
    Ok((!bytes.is_empty()).then(decoded))
}
