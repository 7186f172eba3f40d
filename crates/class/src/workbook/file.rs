//! A workbook's file: a hand-in, with folders for any proofs that were set aside and for the gradebook.

use std::sync::Arc;

use ndp_document::{Document, Origin, Problem};

use super::Workbook;
use crate::gradebook::{self, Gradebook, SET_ASIDE};
use crate::marking::{self, Marker, SIGNATURE_FILE, Signed};
use crate::set::spreadsheet::is_spreadsheet;
use crate::set::{self, Exercise, Set};
use crate::zip::Zip;

impl Workbook {
    /// A hand-in, or a set as it is typed.
    pub fn read(bytes: &[u8]) -> Result<Self, Problem> {
        if !bytes.starts_with(b"PK") || is_spreadsheet(bytes) {
            let set = Set::read(bytes)?;
            return Ok(Self { origin: Origin::Written, warnings: set.all_warnings(), ..Self::of(&set) });
        }
        let zip = Zip::open(bytes.to_vec())?;
        let set = marking::set_file_in(&zip).map_err(|problem| {
            // A spreadsheet is a zip too.
            problem.with_hint(
                "Save a spreadsheet as .xlsx, or as “CSV UTF-8”. To mark students’ work, open the set first.",
            )
        })?;
        let set = Set::read_perhaps_empty(&set, None)?;
        let (mut book, marker) = (Self::of(&set), Marker::new(Some(&set), None));
        book.student = zip.file(SIGNATURE_FILE).ok().flatten().and_then(|file| Signed::read(&file));
        match Gradebook::read(&zip) {
            Ok(gradebook) => book.gradebook = gradebook,
            Err(problem) => book.note_unread(gradebook::FOLDER, &problem),
        }
        // A zip with nothing but the set stands for itself, under the name that it is given here.
        let is_work = |name: &str| !name.is_empty() && !name.contains(&format!("/{}/", gradebook::FOLDER));
        for file in marking::gather("", bytes.to_vec()).iter().filter(|file| is_work(file.name())) {
            let is_set_aside = file.name().contains(&format!("/{SET_ASIDE}/"));
            let read = file.content().and_then(|bytes| {
                match marker.lone_answer(&bytes) {
                    Some((index, answer)) => book.keep_answer(index, answer),
                    None if is_set_aside => book.set_aside.push(Arc::new(marker.read(&bytes)?)),
                    None => {
                        let unfit = book.add(&marker, file.name(), marker.read(&bytes)?).err();
                        book.set_aside.extend(unfit);
                    }
                }
                Ok(())
            });
            read.unwrap_or_else(|problem| book.note_unread(file.name().trim_start_matches('/'), &problem));
        }
        Ok(book)
    }

    fn note_unread(&mut self, name: &str, problem: &Problem) {
        self.unread.push(format!("“{name}” could not be read. {problem}"));
        // Saving over this zip would lose that file.
        self.origin = Origin::Written;
    }

    /// Makes it the proof of the exercise that it answers, or else gives it back.
    pub fn add(&mut self, marker: &Marker<'_>, file: &str, document: Document) -> Result<(), Arc<Document>> {
        let is_in_its_system =
            |&index: &usize| self.exercises[index].system().book().is_some() == document.textbook().is_some();
        let Some(index) = marker.place_of(file, &document).filter(is_in_its_system) else {
            return Err(Arc::new(document));
        };
        self.replace(index, document);
        Ok(())
    }

    pub fn proofs(&self) -> impl Iterator<Item = (&Exercise, &Document)> {
        self.exercises.iter().enumerate().filter_map(|(index, exercise)| Some((exercise, self.proof(index)?)))
    }

    /// Her answers as they stand, with her name and a copy of the set.
    pub fn hand_in(&self) -> Result<Vec<u8>, Problem> {
        marking::pack(self.files()?)
    }

    pub fn to_file(&self) -> Result<Vec<u8>, Problem> {
        let aside = (1..)
            .zip(&self.set_aside)
            .map(|(number, proof)| (format!("{SET_ASIDE}/{number}.ndp"), proof.to_file().into()));
        marking::pack(self.files()?.into_iter().chain(aside).chain(self.gradebook.to_files()))
    }

    fn files(&self) -> Result<Vec<(String, Vec<u8>)>, Problem> {
        let mut files = vec![(set::FILE_NAME.to_owned(), self.set_perhaps_empty()?.to_text())];
        files.extend(self.student.iter().map(|student| (SIGNATURE_FILE.to_owned(), student.to_file())));
        files.extend(self.proofs().map(|(exercise, proof)| (format!("{}.ndp", exercise.file_stem()), proof.to_file())));
        for (index, exercise) in self.exercises.iter().enumerate() {
            files.extend(
                self.answer(index)
                    .map(|(answer, _)| (format!("{}.txt", exercise.file_stem()), answer.to_file(exercise))),
            );
        }
        Ok(files.into_iter().map(|(name, text)| (name, text.into())).collect())
    }
}
