//! What a class needs: exercise sets, hand-ins, marking, and the built-in course.
//!
//! This crate is internal. Only what `ndp` re-exports of it is promised to stay.

pub mod course;
pub mod errand;
pub mod handout;
pub mod marking;
pub mod set;
pub mod vetting;
pub mod workbook;
