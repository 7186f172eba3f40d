//! The students so far, with the lecturer's own points and comments.

use std::collections::BTreeMap;
use std::io::{Read, Write};
use std::sync::{Arc, OnceLock};

use flate2::read::GzDecoder;
use flate2::write::GzEncoder;
use ndp_document::Problem;
use ndp_document::aids::Aids;
use ndp_document::report::Status;
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::alike::{self, Alike};
use super::platforms::Platform;
use super::student::{Cell, Student};
use super::worksheet::Worksheet;
use crate::fingerprint::fingerprint;
use crate::moment::Moment;
use crate::points::Points;
use crate::set::Exercise;
use crate::zip::Zip;

/// Where a workbook keeps it. Version 0.1 cannot read these files, and so asks before it saves over them.
pub const FOLDER: &str = "gradebook";
const STUDENTS_FILE: &str = "students.json.gz";
const CHANGES_FILE: &str = "changes.json";
const VERSION: u32 = 1;

/// Of packed work. It keeps the workbook's file within the limit of any file.
const MOST_WORK_BYTES: usize = 56 << 20;
const MOST_JSON_BYTES: u64 = 256 << 20;
/// In characters.
const LONGEST_COMMENT: usize = 5_000;

/// Cheap to copy.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Gradebook {
    version: u32,
    /// Grows at every change.
    edition: u32,
    /// By exercise, and then by the student's key or by the mistake.
    for_students: Arc<Changes>,
    for_mistakes: Arc<Changes>,
    /// The platform's own list of the class, and for Canvas the heading of the column to fill in.
    worksheet: Option<Arc<str>>,
    pub(super) column: Option<String>,
    #[serde(skip)]
    roll: Arc<Roll>,
}

type Changes = BTreeMap<String, BTreeMap<String, Change>>;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct Change {
    pub points: Points,
    pub comment: String,
    /// The fingerprint of the answer that it was made for.
    work: String,
    /// The key of the student whose answer that is.
    student: String,
}

/// What is slow to make of the students is made once, since a comment does not change it.
#[derive(Debug, Default)]
struct Roll {
    /// In order of name.
    students: Vec<Student>,
    /// When Moodle says that each handed in, by her key.
    times: FxHashMap<String, Moment>,
    file: OnceLock<Vec<u8>>,
    alike: OnceLock<Alike>,
}

/// What one student has for one exercise.
pub(super) struct Mark<'a> {
    pub cell: Option<&'a Cell>,
    pub status: Status,
    pub points: Points,
    pub comment: &'a str,
    pub is_late: bool,
    /// The change is one for all who made this mistake.
    pub is_shared: bool,
    /// A change that was made for an answer which she has replaced since.
    pub superseded: Option<&'a Change>,
}

impl Mark<'_> {
    pub fn flags(&self) -> Vec<&'static str> {
        let aids = self.cell.map(|cell| &cell.aids).into_iter().flat_map(Aids::iter);
        aids.map(|aid| aid.name()).chain(self.is_late.then_some("late")).collect()
    }
}

fn work_of(cell: Option<&Cell>) -> String {
    cell.map(|cell| fingerprint(&cell.source.work)).unwrap_or_default()
}

impl Gradebook {
    pub fn students(&self) -> &[Student] {
        &self.roll.students
    }

    pub fn is_empty(&self) -> bool {
        self.students().is_empty()
    }

    pub fn edition(&self) -> u32 {
        self.edition
    }

    pub(super) fn alike(&self) -> &Alike {
        self.roll.alike.get_or_init(|| alike::pairs(self.students()))
    }

    pub(super) fn worksheet(&self) -> Option<Worksheet> {
        Worksheet::read(self.worksheet.as_deref()?).ok()
    }

    /// Adds a batch, and perhaps the platform's worksheet, which gives a row to each who has handed in nothing.
    pub fn add(&mut self, batch: Vec<Student>, worksheet: Option<&str>) -> Result<(), Problem> {
        if let Some(text) = worksheet {
            Worksheet::read(text)?;
            self.worksheet = Some(text.into());
        }
        let mut students: BTreeMap<String, Student> =
            self.students().iter().map(|it| (it.sender.key.clone(), it.clone())).collect();
        let (loose, posted): (Vec<_>, Vec<_>) = batch.into_iter().partition(|it| it.sender.platform == Platform::None);
        // The one student on a platform who has each name.
        let mut by_name = FxHashMap::<String, Option<String>>::default();
        for Student { sender, .. } in students.values().chain(&posted).filter(|it| it.sender.platform != Platform::None)
        {
            let key = by_name.entry(sender.name.to_lowercase()).or_insert_with(|| Some(sender.key.clone()));
            key.take_if(|key| *key != sender.key);
        }
        for mut student in posted.into_iter().chain(loose) {
            let is_new = student.sender.platform == Platform::None && !students.contains_key(&student.sender.key);
            if let Some(Some(key)) = by_name.get(&student.sender.name.to_lowercase()).filter(|_| is_new) {
                student.sender.key = key.clone();
                student.note("Work with her name that did not come from the platform has been added.".to_owned());
            }
            match students.get_mut(&student.sender.key) {
                Some(known) => known.update(student),
                None => _ = students.insert(student.sender.key.clone(), student),
            }
        }
        self.set_students(students.into_values().collect());
        Ok(())
    }

    /// Refuses one that would be too large to open again.
    pub fn check_size(&self) -> Result<(), Problem> {
        let bytes: usize =
            self.students().iter().flat_map(|it| it.cells.values()).map(|cell| cell.source.work.len()).sum();
        if bytes > MOST_WORK_BYTES {
            return Err(Problem::refusal("The gradebook would be past its limit of 56 MiB of packed work.")
                .with_hint("Mark part of the class at a time, or use “ndp marks”."));
        }
        Ok(())
    }

    fn set_students(&mut self, mut students: Vec<Student>) {
        let times = self.worksheet().map(|worksheet| worksheet.enrol(&mut students)).unwrap_or_default();
        students.sort_by_cached_key(|it| (in_order_of_number(&it.sender.name.to_lowercase()), it.sender.key.clone()));
        (self.roll, self.edition) = (Arc::new(Roll { students, times, ..Roll::default() }), self.edition + 1);
    }

    pub fn remove(&mut self, key: &str) -> Result<(), Problem> {
        let place = self.place_of(key)?;
        let mut students = self.students().to_vec();
        students.remove(place);
        Arc::make_mut(&mut self.for_students).values_mut().for_each(|changes| _ = changes.remove(key));
        self.set_students(students);
        Ok(())
    }

    pub(super) fn place_of(&self, key: &str) -> Result<usize, Problem> {
        self.students()
            .iter()
            .position(|it| it.sender.key == key)
            .ok_or_else(|| Problem::refusal("That student is not in the gradebook."))
    }

    /// The marks of an exercise go with it when it gets another name.
    pub fn rename(&mut self, old: &str, new: &str) {
        fn rekey<T>(by_name: &mut BTreeMap<String, T>, old: &str, new: &str) {
            by_name.remove(new);
            let value = by_name.remove(old);
            by_name.extend(value.map(|value| (new.to_owned(), value)));
        }
        if old != new && !self.is_empty() {
            let mut students = self.students().to_vec();
            students.iter_mut().for_each(|student| rekey(&mut student.cells, old, new));
            [&mut self.for_students, &mut self.for_mistakes]
                .into_iter()
                .for_each(|it| rekey(Arc::make_mut(it), old, new));
            self.set_students(students);
        }
    }

    pub fn choose_column(&mut self, heading: &str) {
        (self.column, self.edition) = (Some(heading.to_owned()), self.edition + 1);
    }

    /// With `is_for_all`, it holds for all who made this mistake, now or in a later batch, but have no change of their own.
    /// Without it, a change that was given to all from this student's answer is taken back from the others.
    pub fn change(
        &mut self,
        key: &str,
        exercise: &Exercise,
        points: Points,
        comment: &str,
        is_for_all: bool,
    ) -> Result<(), Problem> {
        let cell = self.students()[self.place_of(key)?].cells.get(exercise.name());
        if points > exercise.terms.points {
            return Err(Problem::refusal(format!("The most that this exercise earns is {}.", exercise.terms.points)));
        } else if comment.chars().count() > LONGEST_COMMENT {
            return Err(Problem::refusal("A comment can have at most 5,000 characters."));
        }
        let change =
            Change { points, comment: comment.trim().to_owned(), work: work_of(cell), student: key.to_owned() };
        let mistake = cell.and_then(|cell| cell.mistake.clone());
        let [own, shared] = [&mut self.for_students, &mut self.for_mistakes]
            .map(|changes| Arc::make_mut(changes).entry(exercise.name().to_owned()).or_default());
        match mistake {
            Some(mistake) if is_for_all => {
                own.remove(key);
                shared.insert(mistake, change);
            }
            _ => {
                shared.retain(|other, change| Some(other) != mistake.as_ref() || change.student != key);
                own.insert(key.to_owned(), change);
            }
        }
        self.edition += 1;
        Ok(())
    }

    pub(super) fn mark<'a>(&'a self, student: &'a Student, exercise: &Exercise) -> Mark<'a> {
        let (cell, terms) = (student.cells.get(exercise.name()), &exercise.terms);
        let find = |changes: &'a Changes, key: &str| changes.get(exercise.name())?.get(key);
        let (own, superseded) = match find(&self.for_students, &student.sender.key) {
            Some(change) if change.work != work_of(cell) => (None, Some(change)),
            change => (change, None),
        };
        let change = own.or_else(|| find(&self.for_mistakes, cell?.mistake.as_ref()?));
        let status = cell.map_or(Status::Missing, |cell| cell.status);
        let earned = if status == Status::Complete { terms.points } else { Points::NONE };
        let is_late = |cell: &Cell| {
            let sent = self.roll.times.get(&student.sender.key).copied().or(cell.source.sent);
            cell.source.is_late.unwrap_or(sent.zip(terms.due).is_some_and(|(sent, due)| sent > due))
        };
        Mark {
            cell,
            status,
            points: change.map_or(earned, |change| change.points.min(terms.points)),
            comment: change.map_or("", |change| &change.comment),
            is_late: cell.is_some_and(is_late),
            is_shared: own.is_none() && change.is_some(),
            superseded,
        }
    }

    /// Whether the lecturer has given points or a comment for the answer as it stands.
    pub(super) fn is_changed(&self, student: &Student, exercise: &Exercise) -> bool {
        let (mark, own) = (self.mark(student, exercise), self.for_students.get(exercise.name()));
        mark.is_shared || mark.superseded.is_none() && own.is_some_and(|own| own.contains_key(&student.sender.key))
    }

    /// Its files in a workbook's zip.
    pub fn to_files(&self) -> Vec<(String, Vec<u8>)> {
        if self.is_empty() {
            return Vec::new();
        }
        let students = self.roll.file.get_or_init(|| {
            let mut packer = GzEncoder::new(Vec::new(), flate2::Compression::new(2));
            let json = serde_json::to_vec(self.students()).expect("it holds only text and numbers");
            packer.write_all(&json).and_then(|()| packer.finish()).expect("it can be packed in memory")
        });
        let changes =
            serde_json::to_vec(&Self { version: VERSION, ..self.clone() }).expect("it holds only text and numbers");
        vec![(format!("{FOLDER}/{STUDENTS_FILE}"), students.clone()), (format!("{FOLDER}/{CHANGES_FILE}"), changes)]
    }

    pub(crate) fn read(zip: &Zip) -> Result<Self, Problem> {
        let Some((packed, changes)) = zip.file(STUDENTS_FILE)?.zip(zip.file(CHANGES_FILE)?) else {
            return Ok(Self::default());
        };
        let damaged = |error: &dyn std::fmt::Display| Problem::new(format!("It is damaged: {error}."));
        let mut book: Self = serde_json::from_slice(&changes).map_err(|error| damaged(&error))?;
        if book.version > VERSION {
            return Err(Problem::new("It was saved by a later version of the planner."));
        }
        let mut json = Vec::new();
        GzDecoder::new(&packed[..]).take(MOST_JSON_BYTES).read_to_end(&mut json).map_err(|error| damaged(&error))?;
        let edition = book.edition;
        book.set_students(serde_json::from_slice(&json).map_err(|error| damaged(&error))?);
        book.edition = edition;
        _ = book.roll.file.set(packed);
        Ok(book)
    }
}

/// So that Student 2 stands before Student 10.
fn in_order_of_number(name: &str) -> String {
    let characters: Vec<char> = name.chars().collect();
    let runs = characters.chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit()).map(String::from_iter);
    runs.map(|run| if run.starts_with(|it: char| it.is_ascii_digit()) { format!("{run:0>12}") } else { run }).collect()
}
