//! Students by exercises: what each handed in, what it earns, and what the lecturer has changed.
//!
//! [`piles`] sorts files by who sent them, a [`Grader`] marks one pile at a time, on any thread, and a [`Gradebook`]
//! keeps the students that come of that.

mod account;
mod alike;
mod book;
mod feedback;
mod grader;
mod html;
mod platforms;
mod report;
mod senders;
mod student;
pub mod view;
mod worksheet;
mod xlsx;

pub use book::{FOLDER, Gradebook};
pub use grader::Grader;
pub use report::{Made, MarksFormat, Report};
pub use senders::{Pile, SET_ASIDE, piles};
pub use student::Student;
pub use worksheet::is_worksheet;
