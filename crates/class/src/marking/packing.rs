//! Writing zips.

use std::io::{Cursor, Write};

use ndp_document::{Document, Problem};
use zip::ZipWriter;
use zip::result::ZipResult;
use zip::write::SimpleFileOptions;

use crate::set::{self, Exercise, Set};

/// A student's work as one zip: a `.ndp` for each exercise that she has begun, and a copy of the set.
pub fn hand_in<'a>(
    set: &Set,
    work: impl IntoIterator<Item = (&'a Exercise, &'a Document)>,
) -> Result<Vec<u8>, Problem> {
    let proofs = work.into_iter().map(|(exercise, proof)| (format!("{}.ndp", exercise.file_stem()), proof.to_file()));
    pack([(set::FILE_NAME.to_owned(), set.to_text())].into_iter().chain(proofs))
}

/// A zip of these names and contents. The same files always give the same bytes.
pub fn pack(files: impl IntoIterator<Item = (impl AsRef<str>, impl AsRef<[u8]>)>) -> Result<Vec<u8>, Problem> {
    let write = || -> ZipResult<Vec<u8>> {
        let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
        for (name, content) in files {
            zip.start_file(name.as_ref(), SimpleFileOptions::default())?;
            zip.write_all(content.as_ref())?;
        }
        Ok(zip.finish()?.into_inner())
    };
    write().map_err(|error| Problem::new(format!("The zip could not be made: {error}.")))
}
