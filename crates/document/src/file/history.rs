//! The list of steps, read one at a time, so that a limit stops the reading as soon as it is passed.

use std::fmt;

use ndp_kernel::MAX_ROWS;
use ndp_logic::limits::{SYMBOLS_IN_ALL, TOO_MANY_SYMBOLS};
use ndp_planner::Step;

use serde::de::{Deserialize, Deserializer, IgnoredAny, SeqAccess, Visitor};
use serde_json::Value;

use super::row::Notation;
use super::step::{has_unknowns, load_step};
use crate::Problem;
use crate::decode::too_many_lines;
use crate::look_alikes::AxiomNames;
use crate::saved::{SavedStep, UnknownSteps};
use crate::storyboard::length_after;

/// The most JSON values that are kept, only to be written back.
const MAX_UNKNOWN: usize = 2_000_000;

/// A problem is held back, so that it is not taken for one of JSON.
pub struct ReadSteps(pub Result<Steps, Problem>);

#[derive(Default)]
pub struct Steps {
    pub all: Vec<Step>,
    pub unknown: UnknownSteps,
    /// Of the proof after each step.
    lengths: Vec<usize>,
    symbols: usize,
    axiom_names: AxiomNames,
    unknown_values: usize,
    pub notation: Notation,
}

impl Steps {
    pub fn in_notation(notation: Notation) -> Self {
        Self { notation, ..Self::default() }
    }

    pub fn add(&mut self, mut saved: SavedStep) -> Result<(), Problem> {
        for name in saved.edit.iter_mut().filter_map(|change| change.axiom.as_mut()) {
            *name = self.axiom_names.distinct(name);
        }
        let step = load_step(&saved, &self.all, SYMBOLS_IN_ALL - self.symbols, &self.notation)?;

        let length = length_after(&step, &self.lengths);
        if step.new_rows().count().max(length) > MAX_ROWS {
            return Err(too_many_lines());
        }
        self.symbols += step.symbols();
        if self.symbols > SYMBOLS_IN_ALL {
            return Err(Problem::new(TOO_MANY_SYMBOLS));
        }
        if has_unknowns(&saved) {
            self.unknown_values += unknown_values(&saved);
            if self.unknown_values > MAX_UNKNOWN {
                return Err(Problem::new(
                    "This file is past the limit of 2 million JSON values that this planner does not know.",
                ));
            }
            saved.edit.shrink_to_fit();
            self.unknown.insert(self.all.len(), (step.clone(), saved));
        }
        self.lengths.push(length);
        self.all.push(step);
        Ok(())
    }
}

/// The whole step is kept, so it and each of its changes count as a few.
fn unknown_values(saved: &SavedStep) -> usize {
    let objects = saved.edit.iter().map(|change| &change.unknown).chain([&saved.unknown]);
    let palette = saved.palette.as_ref().map_or(0, Vec::len);
    palette + objects.map(|fields| 4 + fields.values().map(values).sum::<usize>()).sum::<usize>()
}

fn values(value: &Value) -> usize {
    1 + match value {
        Value::Array(items) => items.iter().map(values).sum(),
        Value::Object(fields) => fields.values().map(values).sum(),
        _ => 0,
    }
}

impl<'de> Deserialize<'de> for ReadSteps {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_seq(Steps::default())
    }
}

impl<'de> Visitor<'de> for Steps {
    type Value = ReadSteps;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a list of steps")
    }

    fn visit_seq<A: SeqAccess<'de>>(mut self, mut list: A) -> Result<ReadSteps, A::Error> {
        while let Some(saved) = list.next_element()? {
            if let Err(problem) = self.add(saved) {
                while list.next_element::<IgnoredAny>()?.is_some() {}
                return Ok(ReadSteps(Err(problem)));
            }
        }
        Ok(ReadSteps(Ok(self)))
    }
}
