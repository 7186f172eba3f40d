//! The files in a zip, and in zips within it. They stay packed, in memory, until they are read.
//!
//! The limits are held against the sizes that a zip states, before any work, and reading stops at the stated size.

use std::sync::Arc;

use ndp_document::Problem;
use ndp_document::decode::{MAX_BYTES, other_kind, too_large};

use super::SIGNATURE_FILE;
use crate::set::{self, Set};
use crate::zip::{Entry, Zip};

const MAX_DEPTH: usize = 4;
const MAX_ENTRIES: usize = 100_000;
const MAX_PATH_CHARACTERS: usize = 300;
const MAX_UNPACKED_BYTES: u64 = 512 << 20;

/// Zips within the zip are the only files that are held unpacked.
const MAX_INNER_BYTES: u64 = 128 << 20;

/// Enough to tell what kind of file it is.
const HEAD_BYTES: u64 = 64;

/// One file to be marked. It is cheap to keep and to clone.
#[derive(Clone, Debug)]
pub struct Submission {
    name: String,
    source: Source,
}

#[derive(Clone, Debug)]
enum Source {
    Loose(Arc<[u8]>),
    Packed(Arc<Zip>, Entry),
    Refused(Problem),
}

impl Submission {
    /// A file that could not be had, to be reported with the rest.
    pub fn refused(name: &str, problem: Problem) -> Self {
        Self { name: name.to_owned(), source: Source::Refused(problem) }
    }

    /// Whether a file that holds no answer still bears on whose work it is, or on what she sent.
    #[doc(hidden)]
    pub fn tells_whose(path: &str) -> bool {
        let (folder, name) = path.rsplit_once('/').unwrap_or(("", path));
        !is_hidden(folder)
            && (name == SIGNATURE_FILE
                || !is_hidden(name) && [set::EXTENSION, "nds"].contains(&extension(name).as_str()))
    }

    /// In a zip, the zip's name, a slash, and the name within it.
    pub(crate) fn name(&self) -> &str {
        &self.name
    }

    /// The most bytes that its content can have.
    pub fn size(&self) -> u64 {
        match &self.source {
            Source::Loose(bytes) => bytes.len() as u64,
            Source::Packed(_, entry) => entry.size,
            Source::Refused(_) => 0,
        }
    }

    pub(crate) fn content(&self) -> Result<Vec<u8>, Problem> {
        match &self.source {
            Source::Loose(bytes) => Ok(bytes.to_vec()),
            Source::Packed(zip, entry) => zip.unpack(entry, None),
            Source::Refused(problem) => Err(problem.clone()),
        }
    }
}

/// The file itself, or else all that a zip holds, in order of name. There is always at least one: a zip that is
/// damaged, empty or past a limit stands for itself, and is marked unreadable.
pub fn gather(name: &str, bytes: Vec<u8>) -> Vec<Submission> {
    gather_with(name, bytes, false)
}

/// As [`gather`], but with what a gradebook needs besides: students' names, copies of the set, and web pages.
#[doc(hidden)]
pub fn gather_all(name: &str, bytes: Vec<u8>) -> Vec<Submission> {
    gather_with(name, bytes, true)
}

fn gather_with(name: &str, bytes: Vec<u8>, wants_all: bool) -> Vec<Submission> {
    if !is_zip(name, &bytes) {
        return vec![Submission { name: name.to_owned(), source: Source::Loose(bytes.into()) }];
    }
    let mut left = Limits { entries: MAX_ENTRIES, unpacked: MAX_UNPACKED_BYTES, inner: MAX_INNER_BYTES, wants_all };
    left.list(name, bytes, 1).unwrap_or_else(|problem| vec![Submission::refused(name, problem)])
}

/// A hand-in's own copy of its set. It is for the student to go on with, never for marking.
#[doc(hidden)]
pub fn set_in(hand_in: &[u8]) -> Result<Set, Problem> {
    Set::read(&set_file_in(&Zip::open(hand_in.into())?)?)
}

pub(crate) fn set_file_in(zip: &Zip) -> Result<Vec<u8>, Problem> {
    let is_set = |name: &str| last_part(name).eq_ignore_ascii_case(set::FILE_NAME) && !is_hidden(name);
    let entry = zip.entries().find(|entry| entry.as_ref().map_or(true, |entry| is_set(&entry.path)));
    zip.unpack(&entry.ok_or_else(|| Problem::new("This zip holds no exercise set."))??, None)
}

/// Whether a path is of something that nobody meant as a proof: what a system leaves in folders, or a set.
pub fn is_clutter(path: &str) -> bool {
    let name = last_part(path).to_ascii_lowercase();
    is_hidden(path)
        || ["thumbs.db", "desktop.ini"].contains(&name.as_str())
        || name.starts_with("~$")
        || [set::EXTENSION, "nds"].contains(&extension(&name).as_str())
}

fn is_hidden(path: &str) -> bool {
    // On a learning platform, a student with only one name has a full stop for the other.
    let has_dot =
        |part: &str| part.strip_prefix('.').is_some_and(|rest| !["", "."].contains(&rest) && !rest.starts_with(' '));
    path.split(['/', '\\']).any(|part| part == "__MACOSX" || has_dot(part))
}

pub(crate) fn last_part(path: &str) -> &str {
    path.rsplit(['/', '\\']).next().unwrap_or(path)
}

pub(crate) fn extension(path: &str) -> String {
    last_part(path).rsplit_once('.').map(|(_, extension)| extension.to_ascii_lowercase()).unwrap_or_default()
}

/// Office documents are zips too, but hold no proofs.
fn is_zip(name: &str, head: &[u8]) -> bool {
    let is_office = ["docx", "xlsx", "pptx", "odt", "ods", "odp", "pages"].contains(&extension(name).as_str());
    (head.starts_with(b"PK\x03\x04") || head.starts_with(b"PK\x05\x06")) && !is_office
}

/// What is left of the limits.
struct Limits {
    entries: usize,
    unpacked: u64,
    inner: u64,
    wants_all: bool,
}

enum Kind {
    File,
    Zip,
}

impl Limits {
    /// A zip that is refused takes no room from those beside it.
    fn list(&mut self, name: &str, bytes: Vec<u8>, depth: usize) -> Result<Vec<Submission>, Problem> {
        let mut packed_left = bytes.len() as u64;
        let zip = Arc::new(Zip::open(bytes)?);
        let all: Vec<Entry> = zip.entries().take(self.entries + 1).collect::<Result<_, _>>()?;
        let entries_left = self.entries.checked_sub(all.len()).ok_or_else(|| past_limit("100,000 files"))?;
        let is_wanted = |path: &str| !is_clutter(path) || self.wants_all && Submission::tells_whose(path);
        let (mut entries, mut unpacked, mut inner) = (Vec::new(), 0_u64, 0_u64);
        for entry in all.into_iter().filter(|entry| !entry.path.ends_with('/') && is_wanted(&entry.path)) {
            // Entries that share their bytes could take any time to unpack.
            packed_left = packed_left
                .checked_sub(entry.packed_size)
                .ok_or_else(|| past_limit("its own length: its files overlap"))?;
            let kind = classify(&zip, &entry, self.wants_all);
            match kind {
                Ok(Kind::File) => unpacked += entry.size,
                Ok(Kind::Zip) => inner += entry.size,
                Err(_) => {}
            }
            entries.push((format!("{name}/{}", shortened(&entry.path)), entry, kind));
        }
        let unpacked_left = self.unpacked.checked_sub(unpacked).ok_or_else(|| past_limit("512 MiB"))?;
        let inner_left = self.inner.checked_sub(inner).ok_or_else(|| past_limit("128 MiB of zips within it"))?;
        if entries.is_empty() {
            return Err(Problem::new("This zip holds no proofs."));
        }
        *self = Self { entries: entries_left, unpacked: unpacked_left, inner: inner_left, ..*self };
        entries.sort_by(|a, b| a.0.cmp(&b.0));
        let mut found = Vec::new();
        for (name, entry, kind) in entries {
            let listed = kind.and_then(|kind| match kind {
                Kind::File => Ok(vec![Submission { name: name.clone(), source: Source::Packed(zip.clone(), entry) }]),
                Kind::Zip if depth == MAX_DEPTH => Err(past_limit("4 zips, one within another")),
                Kind::Zip => self.list(&name, zip.unpack(&entry, None)?, depth + 1),
            });
            found.extend(listed.unwrap_or_else(|problem| vec![Submission::refused(&name, problem)]));
        }
        Ok(found)
    }
}

/// A scan or a photograph is known by its first bytes, and is never unpacked.
fn classify(zip: &Zip, entry: &Entry, wants_all: bool) -> Result<Kind, Problem> {
    if entry.size > MAX_BYTES as u64 {
        return Err(too_large());
    }
    let extension = extension(&entry.path);
    if ["ndp", "ndu", "txt"].contains(&extension.as_str())
        || wants_all && ["html", "htm", "ndx", "json"].contains(&extension.as_str())
    {
        return Ok(Kind::File);
    }
    let head = zip.unpack(entry, Some(HEAD_BYTES))?;
    if is_zip(&entry.path, &head) { Ok(Kind::Zip) } else { other_kind(&head).map_or(Ok(Kind::File), Err) }
}

/// A zip's name is repeated in the row of each of its files, so it must not be huge.
fn shortened(path: &str) -> String {
    match path.char_indices().nth_back(MAX_PATH_CHARACTERS) {
        Some((start, _)) => format!("…{}", &path[start..]),
        None => path.to_owned(),
    }
}

fn past_limit(limit: &str) -> Problem {
    Problem::new(format!("This zip unpacks past the limit of {limit}."))
}
