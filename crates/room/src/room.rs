//! The state of an open room.
//!
//! Its lock is held only to read or change memory. Judging and writing are done outside it, so they hold nobody up.

use std::collections::BTreeMap;
use std::io;
use std::net::IpAddr;
use std::sync::{Arc, Mutex, RwLock};
use std::time::{Instant, SystemTime};

use axum::http::StatusCode;
use ndp::Problem;
use ndp::set::Set;
use ndp_class::workbook::Workbook;
use tokio::sync::{Semaphore, watch};

use crate::api::Addresses;
use crate::assessment::Assessment;
use crate::folder::{Folder, Record};
use crate::limits::{self, Allowance};
use crate::refusal::Refusal;
use crate::showing::Showing;
use crate::{lock, secrets};

pub struct Room {
    /// The lecturer's set, with no work on it.
    pub blank: Workbook,
    /// What students are sent.
    pub students_set: Set,
    pub addresses: Addresses,
    pub folder: Folder,
    pub state: Mutex<State>,
    /// Changes whenever there is news. It is random, so that one from before a restart is never current.
    pub edition: watch::Sender<String>,
    /// Work is stored under a read lock, so that closing can wait for it.
    pub takes_work: RwLock<bool>,
    /// Tells the listener to stop.
    pub is_over: watch::Sender<bool>,
    writing_record: Mutex<()>,
}

pub struct State {
    /// As the folder has it.
    pub record: Arc<Record>,
    /// One for each student of the record.
    pub students: Vec<Student>,
    pub showing: Option<Arc<Showing>>,
    /// Why the last write failed.
    pub problem: Option<String>,
}

pub struct Student {
    /// From which she joined, if that was since the host started.
    pub address: Option<IpAddr>,
    pub at: Option<usize>,
    /// By exercise, each with the size of its file.
    pub work: BTreeMap<usize, (Assessment, usize)>,
    pub moved: SystemTime,
    pub heard: Instant,
    pub allowance: Allowance,
    /// One report of hers is read at a time, and one request of hers is worked on.
    pub reporting: Arc<Semaphore>,
    pub working: Arc<Semaphore>,
    pub listening: Arc<Semaphore>,
}

impl State {
    /// Whether the students' screens show the tutor's.
    pub fn are_all_following(&self) -> bool {
        self.record.is_followed && self.showing.is_some()
    }
}

impl Student {
    pub fn new(joined: SystemTime, address: Option<IpAddr>) -> Self {
        Self {
            address,
            at: None,
            work: BTreeMap::new(),
            moved: joined,
            heard: Instant::now(),
            allowance: Allowance::of_requests(),
            reporting: Arc::new(Semaphore::new(1)),
            working: Arc::new(Semaphore::new(1)),
            listening: Arc::new(Semaphore::new(limits::LISTENERS)),
        }
    }

    pub fn is_at_finished_exercise(&self) -> bool {
        self.at.and_then(|at| self.work.get(&at)).is_some_and(|(assessment, _)| assessment.standing.is_done())
    }
}

impl Room {
    /// Judges all the work that the folder has.
    pub fn new(set: &Set, record: Record, folder: Folder, addresses: Addresses) -> Self {
        let students = record.students.iter().map(|student| Student::new(student.joined, None)).collect();
        let showing = folder.shown().and_then(|shown| Showing::read(&shown, 0).ok()).map(Arc::new);
        let room = Self {
            blank: Workbook::of(set),
            students_set: set.for_a_room(),
            addresses,
            folder,
            state: Mutex::new(State { record: Arc::new(record), students, showing, problem: None }),
            edition: watch::Sender::new(secrets::short_key()),
            takes_work: RwLock::new(true),
            is_over: watch::Sender::new(false),
            writing_record: Mutex::default(),
        };
        for student in 0..room.record().students.len() {
            (0..set.exercises().len()).for_each(|exercise| room.restore(student, exercise));
        }
        room
    }

    /// Her tablet sends again what cannot be read here.
    fn restore(&self, student: usize, exercise: usize) {
        let Ok(Some(work)) = self.folder.work(student, exercise) else { return };
        let (mut book, time) = (self.blank.clone(), self.folder.work_time(student, exercise));
        if let (Ok(_), Some(time)) = (book.take_work(&work), time) {
            let assessment = Assessment::of(&book, exercise, None, time);
            let student = &mut lock(&self.state).students[student];
            student.work.insert(exercise, (assessment, work.size()));
            if time > student.moved || student.at.is_none() {
                (student.at, student.moved) = (Some(exercise), time);
            }
        }
    }

    pub fn record(&self) -> Arc<Record> {
        Arc::clone(&lock(&self.state).record)
    }

    /// The change counts only once it is stored. A student who is added comes from `address`.
    pub fn change_record<T>(
        &self,
        address: Option<IpAddr>,
        change: impl FnOnce(&mut Record) -> Result<T, Refusal>,
    ) -> Result<T, Refusal> {
        let _turn = lock(&self.writing_record);
        let mut record = Record::clone(&self.record());
        let result = change(&mut record)?;
        self.stored(self.folder.write_record(&record))?;
        let mut state = lock(&self.state);
        let added = record.students[state.students.len()..].iter();
        state.students.extend(added.map(|student| Student::new(student.joined, address)));
        // Nobody could move while she was following.
        if state.record.is_followed && !record.is_followed {
            state.students.iter_mut().for_each(|student| student.moved = SystemTime::now());
        }
        state.record = Arc::new(record);
        Ok(result)
    }

    /// The board is told the cause of a failure. It names a path on the host, so the refusal does not.
    pub fn stored(&self, written: io::Result<()>) -> Result<(), Refusal> {
        lock(&self.state).problem = written.as_ref().err().map(io::Error::to_string);
        written.map_err(|_| Refusal::new(StatusCode::INSUFFICIENT_STORAGE, "The tutor’s computer could not store it."))
    }

    pub fn announce(&self) {
        self.edition.send_replace(secrets::short_key());
    }

    /// A `blank` workbook with her stored work on these exercises, judged afresh.
    pub fn workbook(&self, blank: &Workbook, student: usize, exercises: &[usize]) -> Result<Workbook, Problem> {
        let mut book = blank.clone();
        for &exercise in exercises {
            self.folder.work(student, exercise)?.map(|work| book.take_work(&work)).transpose()?;
        }
        Ok(book)
    }

    /// The exercises on which she has stored work that can be read.
    pub fn tried_by(&self, student: usize) -> Vec<usize> {
        lock(&self.state)
            .students
            .get(student)
            .map(|student| student.work.keys().copied().collect())
            .unwrap_or_default()
    }
}
