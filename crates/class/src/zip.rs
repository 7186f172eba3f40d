//! Reading and writing zips, in memory.

use std::io::{Read, Write};

use flate2::bufread::DeflateDecoder;
use flate2::write::DeflateEncoder;
use ndp_document::Problem;
use ndp_document::decode::{MAX_BYTES, too_large};
use rawzip::extra_fields::ExtraFieldId;
use rawzip::path::{EntryPath, ZipFilePath};
use rawzip::time::UtcDateTime;
use rawzip::{
    CompressionMethod, ZipArchiveEntryWayfinder, ZipArchiveWriter, ZipFileHeaderRecord, ZipLocator, ZipSliceArchive,
};
use rustc_hash::FxHashSet;
use yore::code_pages::CP437;

#[derive(Debug)]
pub struct Zip(ZipSliceArchive<Vec<u8>>);

/// A file or a folder in a zip. Several may have one path.
#[derive(Clone, Debug)]
pub struct Entry {
    pub path: String,
    /// Unpacked and packed, as the zip states them.
    pub size: u64,
    pub packed_size: u64,
    location: ZipArchiveEntryWayfinder,
    method: CompressionMethod,
    is_locked: bool,
}

impl Zip {
    pub fn open(mut bytes: Vec<u8>) -> Result<Self, Problem> {
        const MOST_FALSE_ENDS: usize = 100;
        for _ in 0..MOST_FALSE_ENDS {
            let error;
            (bytes, error) = match ZipLocator::new().locate_in_slice(bytes) {
                Ok(archive) => return Ok(Self(archive)),
                Err(failure) => failure,
            };
            // The comment may hold the mark that starts the end record. With that spoilt, the search goes further back.
            let Some(mark) = error.eocd_offset().and_then(|at| bytes.get_mut(at as usize)) else { break };
            *mark = 0;
        }
        Err(damaged_zip())
    }

    pub fn entries(&self) -> impl Iterator<Item = Result<Entry, Problem>> {
        self.0.entries().map(|record| {
            let record = record.map_err(|_| damaged_zip())?;
            Ok(Entry {
                path: path_of(&record).replace('\\', "/"),
                size: record.uncompressed_size_hint(),
                packed_size: record.compressed_size_hint(),
                location: record.wayfinder(),
                method: record.compression_method(),
                is_locked: record.flags().is_encrypted(),
            })
        })
    }

    /// The content of the first file of this name, in whichever folder.
    pub fn file(&self, name: &str) -> Result<Option<Vec<u8>>, Problem> {
        let is_it = |entry: &Entry| entry.path.rsplit('/').next() == Some(name) && !entry.path.contains("__MACOSX");
        let entry = self.entries().find(|entry| entry.as_ref().map_or(true, is_it)).transpose()?;
        entry.map(|entry| self.unpack(&entry, None)).transpose()
    }

    /// An entry's content, or only the first `head` bytes of it. Reading stops at the size that the zip states.
    pub fn unpack(&self, entry: &Entry, head: Option<u64>) -> Result<Vec<u8>, Problem> {
        let damaged = || Problem::new("This file is damaged in its zip.");
        let packed = self.0.get_entry(entry.location).map_err(|_| damaged())?;
        let unpacked: Box<dyn Read> = match entry.method {
            _ if entry.is_locked => return Err(Problem::new("This file is locked with a password.")),
            _ if head.is_none() && entry.size > MAX_BYTES as u64 => return Err(too_large()),
            CompressionMethod::STORE => Box::new(packed.data()),
            CompressionMethod::DEFLATE => Box::new(DeflateDecoder::new(packed.data())),
            _ => {
                let problem = Problem::new("This file is packed in a way that cannot be read.");
                return Err(problem.with_hint("Zip it again, with Deflate."));
            }
        };
        let mut bytes = Vec::new();
        unpacked.take(head.unwrap_or_else(|| entry.size + 1)).read_to_end(&mut bytes).map_err(|_| damaged())?;
        if bytes.len() as u64 > entry.size {
            return Err(Problem::new("This file unpacks past the size that its zip states, which is its limit."));
        }
        if head.is_none() && rawzip::crc32(&bytes) != packed.claim_verifier().crc {
            return Err(damaged());
        }
        Ok(bytes)
    }
}

fn damaged_zip() -> Problem {
    Problem::new("This zip is damaged or cut short.").with_hint("It may not have been copied or downloaded in full.")
}

/// Many programs write names in UTF-8 without saying so. The format's own default is code page 437.
fn path_of(record: &ZipFileHeaderRecord<'_>) -> String {
    /// A version and a checksum stand before the name.
    const PREFIX: usize = 5;
    let (mut fields, path) = (record.extra_fields(), record.file_path());
    let unicode = fields.find(|(id, _)| *id == ExtraFieldId::INFO_ZIP_UNICODE_PATH);
    let bytes = unicode.and_then(|(_, field)| field.get(PREFIX..)).unwrap_or(path.as_ref());
    String::from_utf8(bytes.to_vec()).unwrap_or_else(|_| CP437.decode(bytes).into_owned())
}

/// A zip of these names and contents. The same files always give the same bytes.
pub fn pack(files: impl IntoIterator<Item = (impl AsRef<str>, impl AsRef<[u8]>)>) -> Result<Vec<u8>, Problem> {
    /// 1 January 1980, the earliest date that a zip can hold.
    const DATE: i64 = 315_532_800;
    let write = || -> Result<Vec<u8>, rawzip::Error> {
        let (mut zip, mut names) = (ZipArchiveWriter::new(Vec::new()), FxHashSet::default());
        for (name, content) in files {
            let name = name.as_ref();
            if !names.insert(name.to_owned()) {
                return Err(std::io::Error::other(format!("two files are called “{name}”")).into());
            }
            // The library would tidy a name, but only for a tidy one does it say that the name is UTF-8.
            let is_tidy = ZipFilePath::from_str(name).as_str() == name && !name.ends_with('/');
            let path = if is_tidy { EntryPath::conformant(name) } else { EntryPath::verbatim(name.as_bytes()) };
            let is_packed = [".zip", ".gz", ".png", ".woff2"].iter().any(|extension| name.ends_with(extension));
            let level = if is_packed { flate2::Compression::none() } else { flate2::Compression::default() };
            let file = zip.new_file(path).compression_method(CompressionMethod::DEFLATE);
            let (mut entry, config) =
                file.last_modified(UtcDateTime::from_unix(DATE)).unix_permissions(0o644).start()?;
            let mut writer = config.wrap(DeflateEncoder::new(&mut entry, level));
            writer.write_all(content.as_ref())?;
            let (encoder, descriptor) = writer.finish()?;
            encoder.finish()?;
            entry.finish(descriptor)?;
        }
        zip.finish()
    };
    write().map_err(|error| Problem::new(format!("The zip could not be made: {error}.")))
}
