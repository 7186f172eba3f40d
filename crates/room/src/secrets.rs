//! The room's code, and the keys of its tutor and its projector.

use subtle::ConstantTimeEq;

/// No vowels, so that a code spells no word, and nothing that is mistaken for a digit.
const LETTERS: &[u8] = b"BCDFGHJKMNPQRTVWXY";
const DIGITS: &[u8] = b"23456789";
const BOTH: &[u8] = b"bcdfghjkmnpqrtvwxy23456789";

fn random(alphabet: &[u8], length: usize) -> String {
    let pick = || getrandom::u64().expect("the system has random numbers") % alphabet.len() as u64;
    (0..length).map(|_| char::from(alphabet[pick() as usize])).collect()
}

/// As in KTM472.
pub fn code() -> String {
    random(LETTERS, 3) + &random(DIGITS, 3)
}

/// One that someone will type. Wrong ones are slowed, as codes are.
pub fn short_key() -> String {
    random(BOTH, 8)
}

/// One that cannot be guessed: it has 112 bits.
pub fn long_key() -> String {
    random(BOTH, 24)
}

/// A code as it is compared, without the spaces and the small letters that people type.
pub fn tidied(code: &str) -> String {
    code.chars().filter(|it| it.is_alphanumeric()).flat_map(char::to_uppercase).collect()
}

/// It takes as long whichever character differs.
pub fn is_same(one: &str, other: &str) -> bool {
    one.as_bytes().ct_eq(other.as_bytes()).into()
}
