//! The files in a zip, and in zips within it. They stay packed, in memory, until they are read.
//!
//! The limits are held against the sizes that a zip states, before any work, and reading stops at the stated size.

use std::io::{Cursor, Read};
use std::sync::Arc;

use ndp_document::Problem;
use ndp_document::decode::{MAX_BYTES, other_kind, too_large};
use zip::ZipArchive;
use zip::result::ZipError;

use crate::set::{self, Set};

const MAX_DEPTH: usize = 4;
const MAX_ENTRIES: usize = 100_000;
const MAX_PATH_CHARACTERS: usize = 300;
const MAX_UNPACKED_BYTES: u64 = 512 << 20;

/// Zips within the zip are the only files that are held unpacked.
const MAX_INNER_BYTES: u64 = 128 << 20;

/// Enough to tell what kind of file it is.
const HEAD_BYTES: u64 = 16;

type Archive = ZipArchive<Cursor<Arc<[u8]>>>;

/// One file to be marked. It is cheap to keep and to clone.
#[derive(Clone, Debug)]
pub struct Submission {
    name: String,
    source: Source,
}

#[derive(Clone, Debug)]
enum Source {
    Loose(Arc<[u8]>),
    /// With its index, and the size that the zip states.
    Packed(Archive, usize, u64),
    Refused(Problem),
}

impl Submission {
    /// A file that could not be had, to be reported with the rest.
    pub fn refused(name: &str, problem: Problem) -> Self {
        Self { name: name.to_owned(), source: Source::Refused(problem) }
    }

    /// In a zip, the zip's name, a slash, and the name within it.
    pub(crate) fn name(&self) -> &str {
        &self.name
    }

    /// The most bytes that its content can have.
    pub fn size(&self) -> u64 {
        match &self.source {
            Source::Loose(bytes) => bytes.len() as u64,
            Source::Packed(.., size) => *size,
            Source::Refused(_) => 0,
        }
    }

    pub(crate) fn content(&self) -> Result<Vec<u8>, Problem> {
        match &self.source {
            Source::Loose(bytes) => Ok(bytes.to_vec()),
            Source::Packed(archive, index, _) => unpack(&mut archive.clone(), *index, None),
            Source::Refused(problem) => Err(problem.clone()),
        }
    }
}

/// The file itself, or else all that a zip holds, in order of name. There is always at least one: a zip that is
/// damaged, empty or past a limit stands for itself, and is marked unreadable.
pub fn gather(name: &str, bytes: Vec<u8>) -> Vec<Submission> {
    if !is_zip(name, &bytes) {
        return vec![Submission { name: name.to_owned(), source: Source::Loose(bytes.into()) }];
    }
    let mut room = Room { entries: MAX_ENTRIES, unpacked: MAX_UNPACKED_BYTES, inner: MAX_INNER_BYTES };
    room.list(name, bytes, 1).unwrap_or_else(|problem| vec![Submission::refused(name, problem)])
}

/// A hand-in's own copy of its set. It is for the student to go on with, never for marking.
#[doc(hidden)]
pub fn set_in(hand_in: &[u8]) -> Result<Set, Problem> {
    let mut archive = open(hand_in.into())?;
    let is_set = |name: &str| last_part(name).eq_ignore_ascii_case(set::FILE_NAME) && !is_hidden(name);
    let index = (0..archive.len()).find(|&index| archive.name_for_index(index).is_some_and(is_set));
    let index = index.ok_or_else(|| Problem::new("This zip holds no exercise set."))?;
    Set::read(&unpack(&mut archive, index, None)?)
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
    path.split(['/', '\\']).any(|part| part == "__MACOSX" || part.starts_with('.') && part != "." && part != "..")
}

fn last_part(path: &str) -> &str {
    path.rsplit(['/', '\\']).next().unwrap_or(path)
}

fn extension(path: &str) -> String {
    last_part(path).rsplit_once('.').map(|(_, extension)| extension.to_ascii_lowercase()).unwrap_or_default()
}

/// Office documents are zips too, but hold no proofs.
fn is_zip(name: &str, head: &[u8]) -> bool {
    let is_office = ["docx", "xlsx", "pptx", "odt", "ods", "odp", "pages"].contains(&extension(name).as_str());
    (head.starts_with(b"PK\x03\x04") || head.starts_with(b"PK\x05\x06")) && !is_office
}

fn open(bytes: Arc<[u8]>) -> Result<Archive, Problem> {
    ZipArchive::new(Cursor::new(bytes)).map_err(|_| {
        Problem::new("This zip is damaged or cut short.")
            .with_hint("It may not have been copied or downloaded in full.")
    })
}

/// An entry's content, or only so many bytes of its start.
fn unpack(archive: &mut Archive, index: usize, head: Option<u64>) -> Result<Vec<u8>, Problem> {
    let damaged = || Problem::new("This file is damaged in its zip.");
    let entry = archive.by_index(index).map_err(|error| match error {
        ZipError::UnsupportedArchive(ZipError::PASSWORD_REQUIRED) => {
            Problem::new("This file is locked with a password.")
        }
        ZipError::Io(_) | ZipError::InvalidArchive(_) => damaged(),
        _ => Problem::new("This file is packed in a way that cannot be read.").with_hint("Zip it again, with Deflate."),
    })?;
    let (stated, mut bytes) = (entry.size(), Vec::new());
    if head.is_none() && stated > MAX_BYTES as u64 {
        return Err(too_large());
    }
    entry.take(head.unwrap_or(stated + 1)).read_to_end(&mut bytes).map_err(|_| damaged())?;
    if bytes.len() as u64 > stated {
        return Err(Problem::new("This file unpacks past the size that its zip states, which is its limit."));
    }
    Ok(bytes)
}

/// What is left of the limits.
struct Room {
    entries: usize,
    unpacked: u64,
    inner: u64,
}

enum Entry {
    File(u64),
    Zip,
    Refused(Problem),
}

impl Room {
    /// A zip that is refused takes no room from those beside it.
    fn list(&mut self, name: &str, bytes: Vec<u8>, depth: usize) -> Result<Vec<Submission>, Problem> {
        let mut packed_left = bytes.len() as u64;
        let mut archive = open(bytes.into())?;
        let entries_left = self.entries.checked_sub(archive.len());
        let entries_left = entries_left.ok_or_else(|| past_limit("100,000 files"))?;
        let (mut entries, mut unpacked, mut inner) = (Vec::new(), 0_u64, 0_u64);
        for index in 0..archive.len() {
            let path = path_of(&mut archive, index);
            if path.ends_with('/') || is_clutter(&path) {
                continue;
            }
            let sizes = archive.by_index_raw(index).map(|entry| (entry.size(), entry.compressed_size()));
            let (size, packed) = sizes.unwrap_or_default();
            // Entries that share their bytes could take any time to unpack.
            packed_left =
                packed_left.checked_sub(packed).ok_or_else(|| past_limit("its own length: its files overlap"))?;
            let entry = classify(&mut archive, index, &path, size);
            match entry {
                Entry::File(_) => unpacked = unpacked.saturating_add(size),
                Entry::Zip => inner = inner.saturating_add(size),
                Entry::Refused(_) => {}
            }
            entries.push((format!("{name}/{}", shortened(&path)), index, entry));
        }
        let unpacked_left = self.unpacked.checked_sub(unpacked).ok_or_else(|| past_limit("512 MiB"))?;
        let inner_left = self.inner.checked_sub(inner).ok_or_else(|| past_limit("128 MiB of zips within it"))?;
        if entries.is_empty() {
            return Err(Problem::new("This zip holds no proofs."));
        }
        *self = Self { entries: entries_left, unpacked: unpacked_left, inner: inner_left };
        entries.sort_by(|a, b| a.0.cmp(&b.0));
        let mut found = Vec::new();
        for (name, index, entry) in entries {
            let listed = match entry {
                Entry::File(size) => {
                    Ok(vec![Submission { name: name.clone(), source: Source::Packed(archive.clone(), index, size) }])
                }
                Entry::Zip if depth == MAX_DEPTH => Err(past_limit("4 zips, one within another")),
                Entry::Zip => unpack(&mut archive, index, None).and_then(|bytes| self.list(&name, bytes, depth + 1)),
                Entry::Refused(problem) => Err(problem),
            };
            found.extend(listed.unwrap_or_else(|problem| vec![Submission::refused(&name, problem)]));
        }
        Ok(found)
    }
}

/// Many programs write names in UTF-8 without saying so, and some write backslashes.
fn path_of(archive: &mut Archive, index: usize) -> String {
    let raw = archive.by_index_raw(index).ok().and_then(|entry| String::from_utf8(entry.name_raw().to_vec()).ok());
    raw.unwrap_or_else(|| archive.name_for_index(index).unwrap_or_default().to_owned()).replace('\\', "/")
}

/// A zip's name is repeated in the row of each of its files, so it must not be huge.
fn shortened(path: &str) -> String {
    match path.char_indices().nth_back(MAX_PATH_CHARACTERS) {
        Some((start, _)) => format!("…{}", &path[start..]),
        None => path.to_owned(),
    }
}

/// A scan or a photograph is known by its first bytes, and is never unpacked.
fn classify(archive: &mut Archive, index: usize, path: &str, size: u64) -> Entry {
    if size > MAX_BYTES as u64 {
        return Entry::Refused(too_large());
    }
    if ["ndp", "ndu", "txt"].contains(&extension(path).as_str()) {
        return Entry::File(size);
    }
    match unpack(archive, index, Some(HEAD_BYTES)) {
        Ok(head) if is_zip(path, &head) => Entry::Zip,
        Ok(head) => other_kind(&head).map_or(Entry::File(size), Entry::Refused),
        Err(problem) => Entry::Refused(problem),
    }
}

fn past_limit(limit: &str) -> Problem {
    Problem::new(format!("This zip unpacks past the limit of {limit}."))
}
