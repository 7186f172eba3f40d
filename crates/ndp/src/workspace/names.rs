//! The names of files, and what tells one content from another.

use std::hash::{DefaultHasher, Hasher};

use super::FileAddress;

/// In characters. It leaves room within the 255 bytes that file systems allow.
const LONGEST_STEM: usize = 50;

impl FileAddress {
    pub fn name(&self) -> String {
        match self {
            Self::Path(path) => path.file_name().unwrap_or(path.as_os_str()).to_string_lossy().into_owned(),
            Self::Uri { name, .. } | Self::Name(name) => name.clone(),
        }
    }

    pub(super) fn is_lent(&self) -> bool {
        matches!(self, Self::Uri { .. })
    }

    /// Another of the app's extensions is replaced. Anything else after a dot is part of the name, as in "sheet 2.1".
    pub(super) fn with_extension(&self, wanted: &str) -> Self {
        let Self::Path(path) = self else { return self.clone() };
        let has = |extension: &str| path.extension().is_some_and(|own| own.eq_ignore_ascii_case(extension));
        Self::Path(if has(wanted) {
            path.clone()
        } else if ["ndp", "ndu", "nds", "ndx", ""].into_iter().any(has) {
            path.with_extension(wanted)
        } else {
            path.with_added_extension(wanted)
        })
    }
}

/// `text` as a file name that every platform allows, or `otherwise` if it has nothing to offer.
pub fn file_stem(text: &str, otherwise: &str) -> String {
    let allowed = |letter: char| if letter.is_control() || r#"/\:*?"<>|"#.contains(letter) { ' ' } else { letter };
    let stem: String = text.chars().map(allowed).take(LONGEST_STEM).collect();
    Some(stem.trim_matches([' ', '.'])).filter(|stem| !stem.is_empty()).unwrap_or(otherwise).to_owned()
}

/// Tells whether a file has changed. Should a later Rust hash otherwise, the cost is one needless question.
pub fn fingerprint(bytes: &[u8]) -> u64 {
    let mut hasher = DefaultHasher::new();
    hasher.write(bytes);
    hasher.finish()
}

pub(super) fn source(bytes: &[u8]) -> String {
    format!("{:x}", fingerprint(bytes))
}

#[test]
fn a_name_gets_the_extension_of_its_kind() {
    for (typed, expected) in [
        ("a", "a.ndu"),
        ("a.", "a.ndu"),
        ("a.ndu", "a.ndu"),
        ("A.NDU", "A.NDU"),
        ("a.ndp", "a.ndu"),
        ("sheet 2.1", "sheet 2.1.ndu"),
    ] {
        assert_eq!(FileAddress::Path(typed.into()).with_extension("ndu").name(), expected);
    }
}
