//! A workbook's file: a hand-in, with any proofs that were set aside in a folder of their own.

use std::sync::Arc;

use ndp_document::{Document, Origin, Problem};

use super::Workbook;
use crate::marking::{self, Marker};
use crate::set::{self, Exercise, Set};

const SET_ASIDE: &str = "set aside";

impl Workbook {
    /// A hand-in, or a set as it is typed.
    pub fn read(bytes: &[u8]) -> Result<Self, Problem> {
        if !bytes.starts_with(b"PK") {
            let set = Set::read(bytes)?;
            return Ok(Self { origin: Origin::Written, warnings: set.all_warnings(), ..Self::of(&set) });
        }
        let set = marking::set_in(bytes).map_err(|problem| {
            // A spreadsheet is a zip too.
            problem.with_hint("Save a spreadsheet as “CSV UTF-8”. To mark students’ work, open the set first.")
        })?;
        let (mut book, marker) = (Self::of(&set), Marker::new(Some(&set), None));
        // A zip with nothing but the set stands for itself, under the name that it is given here.
        for file in marking::gather("", bytes.to_vec()).iter().filter(|file| !file.name().is_empty()) {
            match marker.open(file) {
                Ok(proof) if file.name().contains(&format!("/{SET_ASIDE}/")) => book.set_aside.push(Arc::new(proof)),
                Ok(proof) => {
                    let unfit = book.add(&marker, file.name(), proof).err();
                    book.set_aside.extend(unfit);
                }
                Err(problem) => {
                    book.unread.push(format!("“{}” could not be read. {problem}", file.name().trim_start_matches('/')));
                    // Saving over this zip would lose that file.
                    book.origin = Origin::Written;
                }
            }
        }
        Ok(book)
    }

    /// Makes it the proof of the exercise that it answers, or else gives it back.
    pub fn add(&mut self, marker: &Marker<'_>, file: &str, document: Document) -> Result<(), Arc<Document>> {
        let Some(index) = marker.place_of(file, &document) else { return Err(Arc::new(document)) };
        self.replace(index, document);
        Ok(())
    }

    pub fn proofs(&self) -> impl Iterator<Item = (&Exercise, &Document)> {
        self.exercises.iter().enumerate().filter_map(|(index, exercise)| Some((exercise, self.proof(index)?)))
    }

    pub fn to_file(&self) -> Result<Vec<u8>, Problem> {
        let proofs = self.proofs().map(|(exercise, proof)| (exercise.file_stem().to_owned(), proof));
        let aside = (1..).zip(&self.set_aside).map(|(number, proof)| (format!("{SET_ASIDE}/{number}"), &**proof));
        let files = proofs.chain(aside).map(|(stem, proof)| (format!("{stem}.ndp"), proof.to_file()));
        marking::pack([(set::FILE_NAME.to_owned(), self.set()?.to_text())].into_iter().chain(files))
    }
}
