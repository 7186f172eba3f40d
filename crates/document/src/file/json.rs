//! What our JSON files share: a format name and a version, and a layout that makes a diff readable.

use std::io::{self, Write};

use serde::de::{DeserializeOwned, IgnoredAny};
use serde::{Deserialize, Serialize};
use serde_json::{Value, error::Category};

use super::value_limits;
use crate::Problem;
use crate::decode::cut_short_at;

/// What is written unless a file needs more.
pub const VERSION: u64 = 1;
/// That of a file with a textbook's system, a lecturer's rules, a theory's signs or a lemma in it.
pub const BOOK_VERSION: u64 = 2;

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Format {
    pub name: &'static str,
    holds: &'static str,
}

pub const PROOF: Format = Format { name: "natural-deduction-planner proof", holds: "a proof" };
pub const SYSTEM: Format = Format { name: "natural-deduction-planner system", holds: "a system of rules" };

#[derive(Deserialize)]
struct Header {
    format: Option<Value>,
    version: Option<Value>,
}

/// Whether the text is JSON, or was before it was damaged.
pub fn is_json(text: &str) -> bool {
    let text = text.trim_start();
    let start: String = text.chars().take(200).collect();
    text.starts_with('{') || start.contains(PROOF.name) || serde_json::from_str::<IgnoredAny>(text).is_ok()
}

pub fn too_late(version: u64) -> Problem {
    Problem::new(format!(
        "This file was saved by a later version of the planner: its format is version {version}, \
         in a form that this planner does not read."
    ))
    .with_hint("Update the planner to open it.")
}

/// Reads a text whose [`version`] is known.
pub fn fields<T: DeserializeOwned>(text: &str) -> Result<T, Problem> {
    serde_json::from_str(text).map_err(|error| explained(&error, text))
}

pub fn version(text: &str, wanted: Format) -> Result<u64, Problem> {
    let foreign = || Problem::new(format!("This file does not hold {} saved by this planner.", wanted.holds));
    if !text.trim_start().starts_with('{') && !text.contains(wanted.name) {
        return Err(foreign());
    }
    value_limits::check(text)?;
    let header: Header = serde_json::from_str(text).map_err(|error| explained(&error, text))?;
    let name = header.format.as_ref().and_then(Value::as_str);
    let found = [PROOF, SYSTEM].into_iter().find(|format| name == Some(format.name)).ok_or_else(foreign)?;
    if found != wanted {
        return Err(Problem::new(format!("This file holds {}, not {}.", found.holds, wanted.holds)));
    }
    let version = header.version.as_ref().and_then(Value::as_u64).filter(|version| *version >= VERSION);
    version.ok_or_else(|| {
        Problem::new("This file is damaged: its version is missing, or is not a whole number from 1 up.")
    })
}

fn explained(error: &serde_json::Error, text: &str) -> Problem {
    let line = error.line();
    let message = match error.classify() {
        Category::Eof => return cut_short_at(line),
        Category::Data => format!("This file is damaged at line {line}: a field is wrong."),
        _ if value_limits::is_too_deep(text) => {
            format!("This file is past the limit of JSON nested 128 deep, at line {line}.")
        }
        _ => format!("This file is damaged at line {line}: it is not well-formed JSON."),
    };
    Problem::new(message).with_hint(format!("The JSON reader says: {}", excerpt(&error.to_string())))
}

/// Enough of a text from a file to recognise it in a message.
pub fn excerpt(text: &str) -> String {
    match text.char_indices().nth(100) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}

pub fn write(saved: &impl Serialize) -> String {
    let mut serializer = serde_json::Serializer::with_formatter(Vec::new(), Layout::default());
    saved.serialize(&mut serializer).expect("saved types have only text for keys");
    String::from_utf8(serializer.into_inner()).expect("JSON is UTF-8") + "\n"
}

/// Starts a line for each field of the file, and for each object in a list. All else runs on.
#[derive(Default)]
struct Layout {
    open: Vec<Open>,
}

#[derive(PartialEq)]
enum Open {
    Object,
    List,
    BrokenList,
}

impl Layout {
    fn new_line<W: ?Sized + Write>(&self, out: &mut W) -> io::Result<()> {
        let lists = self.open.iter().filter(|open| **open == Open::BrokenList).count();
        write!(out, "\n{}", "  ".repeat(lists + 1))
    }
}

impl serde_json::ser::Formatter for Layout {
    fn begin_object<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        if let Some(list @ (Open::List | Open::BrokenList)) = self.open.last_mut() {
            *list = Open::BrokenList;
            self.new_line(out)?;
        }
        self.open.push(Open::Object);
        out.write_all(b"{")
    }

    fn end_object<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.open.pop();
        out.write_all(if self.open.is_empty() { b"\n}" } else { b"}" })
    }

    fn begin_object_key<W: ?Sized + Write>(&mut self, out: &mut W, first: bool) -> io::Result<()> {
        out.write_all(match (self.open.len(), first) {
            (1, true) => b"\n  ",
            (1, false) => b",\n  ",
            (_, true) => b"",
            (_, false) => b", ",
        })
    }

    fn begin_object_value<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        out.write_all(b": ")
    }

    fn begin_array<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.open.push(Open::List);
        out.write_all(b"[")
    }

    fn end_array<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        if self.open.pop() == Some(Open::BrokenList) {
            self.new_line(out)?;
        }
        out.write_all(b"]")
    }
}
