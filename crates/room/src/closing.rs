//! Leaving the room's work as hand-ins.

use std::sync::PoisonError;

use ndp::Problem;
use ndp_class::gradebook::{Grader, piles};
use ndp_class::marking::{Signed, gather_all};
use ndp_class::workbook::Workbook;
use ndp_document::packing;

use crate::refusal::Refusal;
use crate::room::Room;

impl Room {
    /// Gives the gradebook, packed. If the hand-ins cannot be written, the room stays open.
    pub fn close(&self) -> Result<String, Refusal> {
        let mut takes_work = self.takes_work.write().unwrap_or_else(PoisonError::into_inner);
        let hand_ins = self.write_hand_ins()?;
        self.change_record(None, |record| {
            (record.is_closed, record.is_followed) = (true, false);
            Ok(())
        })?;
        *takes_work = false;
        drop(takes_work);
        _ = self.folder.write_shown(None);
        self.announce();
        let gradebook = self.gradebook(hand_ins);
        self.is_over.send_replace(true);
        Ok(gradebook?)
    }

    /// Gives each one's name and content. A student who did nothing has one too, so that she has a row in the marks.
    pub fn write_hand_ins(&self) -> Result<Vec<(String, Vec<u8>)>, Problem> {
        // A hand-in may go back to its student, so it has the students' copy of the set.
        let (blank, mut written) = (Workbook::of(&self.students_set), Vec::new());
        for (number, student) in self.record().students.iter().enumerate() {
            let tried = self.tried_by(number);
            if student.is_removed && tried.is_empty() {
                continue;
            }
            let mut book = self.workbook(&blank, number, &tried)?;
            book.student = Some(Signed::new(&student.name, None)?);
            let (name, zip) = (hand_in_name(number, &student.name), book.hand_in()?);
            ndp_disk::write(&self.folder.path.join(&name), &zip).map_err(|error| Problem::new(error.to_string()))?;
            written.push((name, zip));
        }
        Ok(written)
    }

    fn gradebook(&self, hand_ins: Vec<(String, Vec<u8>)>) -> Result<String, Problem> {
        let mut book = self.blank.clone();
        book.front.is_for_students = false;
        let set = book.set()?;
        let files = hand_ins.into_iter().flat_map(|(name, zip)| gather_all(&name, zip));
        let grader = Grader::new(&set);
        book.gradebook.add(piles(&set, files.collect()).iter().map(|pile| grader.grade(pile)).collect(), None)?;
        Ok(packing::pack_quickly(&book.to_file()?))
    }
}

/// It has only letters, digits and spaces, so that marking cannot take it for a name that a learning platform gave.
fn hand_in_name(student: usize, name: &str) -> String {
    let words = name.split(|it: char| !it.is_alphanumeric()).filter(|word| !word.is_empty());
    let number = format!("{:02}", student + 1);
    [number.as_str()].into_iter().chain(words).collect::<Vec<_>>().join(" ") + ".zip"
}
