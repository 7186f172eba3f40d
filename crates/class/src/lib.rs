//! What a class needs: exercise sets, hand-ins, marking, the built-in course, and the check of steps that a
//! student writes herself.
//!
//! This crate is internal. Only what `ndp` re-exports of it is promised to stay.

pub mod course;
pub mod errand;
pub mod handout;
pub mod keypad;
pub mod marking;
pub mod set;
pub mod vetting;
pub mod workbook;
pub mod writing;
