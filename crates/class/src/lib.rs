//! What a class needs: exercise sets, hand-ins, marking, the gradebook, the built-in course, and the check of steps
//! that a student writes herself.
//!
//! This crate is internal. Only what `ndp` re-exports of it is promised to stay.

pub mod answers;
pub mod course;
pub mod errand;
mod fingerprint;
pub mod gradebook;
pub mod handout;
pub mod keypad;
pub mod level;
pub mod marking;
pub mod moment;
pub mod points;
pub mod scorm;
pub mod set;
mod sheet;
pub mod vetting;
pub mod web_app;
pub mod workbook;
pub mod writing;
mod zip;
