//! Finding the answers in one student's files, and marking them against the lecturer's set.

use ndp_document::report::Status;
use ndp_document::{Origin, Problem, decode_text, packing};

use super::senders::{File, Pile};
use super::student::{Cell, LONGEST_SHOWN, Source, Student};
use super::{account, html};
use crate::answers::Answer;
use crate::answers::typed::Block;
use crate::fingerprint::fingerprint;
use crate::marking::{Marker, Work, extension};
use crate::set::{self, Set};

pub struct Grader<'a> {
    set: &'a Set,
    marker: Marker<'a>,
    /// The fingerprint of each exercise's.
    standards: Vec<String>,
}

impl<'a> Grader<'a> {
    pub fn new(set: &'a Set) -> Self {
        let standards = set.exercises().iter().map(|exercise| fingerprint(&exercise.standard())).collect();
        Self { set, marker: Marker::new(Some(set), None), standards }
    }

    pub fn grade(&self, pile: &Pile) -> Student {
        let mut student = Student::new(pile.sender.clone());
        let (sets, files): (Vec<_>, Vec<_>) =
            pile.files.iter().partition(|file| extension(&file.name) == set::EXTENSION);
        for file in files.into_iter().filter(|file| extension(&file.name) != "nds") {
            if let Err(problem) = self.read(file, &mut student) {
                student.note(format!("“{}” was not marked. {problem}", file.name));
            }
        }
        let is_fruitless = student.cells.values().all(|cell| cell.status != Status::Complete);
        if let Some(title) = sets.iter().filter(|_| is_fruitless).find_map(|copy| self.other_title(copy)) {
            student.notes = vec![format!("The hand-in is for a set with another title, “{title}”.")];
        } else if student.cells.is_empty() && student.notes.is_empty() && !pile.is_signed {
            let sent =
                if sets.is_empty() { "No answer was sent." } else { "The set itself was sent, with no answers in it." };
            student.note(sent.to_owned());
        }
        if let Some(other) = &pile.signed_like {
            student.note(format!("The hand-in has the same name in it as the one that {other} sent."));
        }
        student
    }

    /// The title of a hand-in's copy of its set, unless it is that of this set.
    fn other_title(&self, copy: &File) -> Option<String> {
        let title = Set::read(&copy.submission.content().ok()?).ok()?.title().to_owned();
        (!title.is_empty() && title != self.set.title()).then_some(title)
    }

    /// Judges again each answer whose exercise has changed. `None` if there is none.
    pub fn regrade(&self, student: &Student) -> Option<Student> {
        let mut changed: Option<Student> = None;
        for (place, exercise) in self.set.exercises().iter().enumerate() {
            if let Some(old) = student.cells.get(exercise.name()).filter(|cell| cell.standard != self.standards[place])
            {
                let cell = self.cell(place, old.source.open(exercise), old.source.clone());
                changed
                    .get_or_insert_with(|| Student::new(student.sender.clone()))
                    .cells
                    .insert(exercise.name().to_owned(), cell);
            }
        }
        changed
    }

    fn cell(&self, place: usize, work: Result<Work, Problem>, source: Source) -> Cell {
        account::cell(&self.set.exercises()[place], &self.standards[place], work, source)
    }

    fn read(&self, file: &File, student: &mut Student) -> Result<(), Problem> {
        let mut bytes = file.typed.clone().map_or_else(|| file.submission.content(), |typed| Ok(typed.into()))?;
        let has_tags = file.typed.as_ref().is_some_and(|typed| typed.contains("</") || typed.contains("<br"));
        if has_tags || html::is_page(&bytes) || extension(&file.name).starts_with("htm") {
            let page = html::read(&String::from_utf8_lossy(&bytes));
            // Canvas calls the page “Assignment: Student”.
            page.title.rsplit_once(": ").inspect(|(_, name)| student.sender.learn_name(name));
            bytes = page.text.into();
        }
        let exercises = self.set.exercises();
        let take = |student: &mut Student, place: usize, work, content: &[u8], is_file| {
            let source =
                Source { work: packing::pack_quickly(content), is_file, sent: file.sent, is_late: file.is_late };
            student.take(exercises[place].name(), self.cell(place, work, source));
        };
        let text = decode_text(&bytes)?;
        let blocks =
            if text.starts_with('{') && text.contains("\"format\"") { Vec::new() } else { self.marker.blocks(&text) };
        if blocks.iter().any(|block| block.exercise.is_ok()) {
            for Block { exercise, text } in
                blocks.into_iter().filter(|block| !Answer::read(&block.text).text.is_empty())
            {
                match exercise {
                    Ok(place) => take(student, place, exercises[place].read_answer(&text), text.as_bytes(), false),
                    Err(name) => student.note(format!("There is an answer to “{name}”, which is not in the set.")),
                }
            }
            return Ok(());
        }
        let proof = self.marker.read(&bytes);
        let by_name = self.marker.place_of_file(&file.name).or((exercises.len() == 1).then_some(0));
        let saved = proof.as_ref().ok().filter(|proof| proof.origin() != Origin::Written);
        let by_sequent = proof.as_ref().ok().and_then(|proof| self.marker.place_of(&file.name, proof));
        match (by_sequent.or_else(|| self.marker.named_in(saved?)), by_name) {
            (Some(place), _) => take(student, place, proof.map(Work::Proof), &bytes, true),
            (None, Some(place)) if extension(&file.name).starts_with("nd") => {
                take(student, place, proof.map(Work::Proof), &bytes, true)
            }
            (None, Some(place)) if saved.is_none() => {
                take(student, place, exercises[place].read_answer(&text), text.as_bytes(), false)
            }
            _ if saved.is_some() => return Err(Problem::new("It proves a sequent that is not in this set.")),
            _ if extension(&file.name).starts_with("nd") => return proof.map(drop),
            _ => {
                let example = exercises[0].name();
                student.unmarked = Some(text.chars().take(LONGEST_SHOWN).collect());
                return Err(Problem::new(format!(
                    "Nothing in it stands under the name of an exercise, such as [{example}]."
                )));
            }
        }
        Ok(())
    }
}
