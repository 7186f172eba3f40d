//! The marks, as JSON and as files.

use ndp_document::Problem;
use ndp_document::report::Status;
use ndp_render::escape;
use serde::{Deserialize, Serialize, Serializer};
use ts_rs::TS;

use super::book::Gradebook;
use super::feedback;
use super::platforms::Platform;
use super::student::Student;
use super::worksheet::Filling;
use super::xlsx::{self, Value};
use crate::marking::{csv_of, inert};
use crate::points::Points;
use crate::set::Set;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub enum MarksFormat {
    Xlsx,
    Csv,
    /// The platform's own file, filled in.
    Worksheet,
    /// A zip with a report for each student.
    Feedback,
}

impl MarksFormat {
    pub fn extension(self) -> &'static str {
        match self {
            Self::Xlsx => "xlsx",
            Self::Csv | Self::Worksheet => "csv",
            Self::Feedback => "zip",
        }
    }
}

pub struct Made {
    pub bytes: Vec<u8>,
    /// What the lecturer should know before she passes it on.
    pub warnings: Vec<String>,
}

/// What `ndp marks` says. Scripts read it as JSON, so its fields are a promise.
#[derive(Serialize)]
pub struct Report<'a> {
    pub students: Vec<Row<'a>>,
    pub alike: Vec<[&'a str; 2]>,
    pub possible: Points,
}

#[derive(Serialize)]
pub struct Row<'a> {
    pub name: &'a str,
    pub id: Option<&'a str>,
    pub total: Points,
    #[serde(serialize_with = "by_name")]
    pub exercises: Vec<(&'a str, Entry<'a>)>,
    /// What is wrong with the files that she sent.
    pub notes: &'a [String],
}

#[derive(Serialize)]
pub struct Entry<'a> {
    pub status: Status,
    pub points: Points,
    pub flags: Vec<&'static str>,
    pub message: &'a str,
    #[serde(skip_serializing_if = "str::is_empty")]
    pub comment: &'a str,
}

fn by_name<S: Serializer>(entries: &[(&str, Entry<'_>)], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_map(entries.iter().map(|(name, entry)| (name, entry)))
}

impl Row<'_> {
    /// What the points do not show.
    pub fn remarks(&self) -> String {
        let having = |test: &dyn Fn(&Entry<'_>) -> bool| {
            self.exercises.iter().filter(|(_, entry)| test(entry)).map(|(name, _)| *name).collect::<Vec<_>>().join(", ")
        };
        let flags =
            [("late", "Late"), ("coach", "Coach"), ("magic", "Magic"), ("shown", "Answer shown"), ("pasted", "Pasted")];
        let flagged = flags.map(|(flag, words)| (words, having(&|entry| entry.flags.contains(&flag))));
        let lists = [("Undecided", having(&|entry| entry.status == Status::Undecided))].into_iter().chain(flagged);
        let lists = lists.filter(|(_, names)| !names.is_empty()).map(|(words, names)| format!("{words}: {names}."));
        let is_absent =
            self.notes.is_empty() && self.exercises.iter().all(|(_, entry)| entry.status == Status::Missing);
        self.notes
            .iter()
            .cloned()
            .chain(is_absent.then(|| "Nothing was handed in.".to_owned()))
            .chain(lists)
            .collect::<Vec<_>>()
            .join(" ")
    }
}

impl Gradebook {
    pub(super) fn row<'a>(&'a self, student: &'a Student, set: &'a Set) -> Row<'a> {
        let entries = set.exercises().iter().map(|exercise| {
            let mark = self.mark(student, exercise);
            let message = mark.cell.map_or("", |cell| &cell.message);
            (
                exercise.name(),
                Entry { status: mark.status, points: mark.points, flags: mark.flags(), message, comment: mark.comment },
            )
        });
        let exercises: Vec<_> = entries.collect();
        let (name, id) = (&student.sender.name, student.sender.id.as_deref());
        Row { name, id, total: exercises.iter().map(|(_, entry)| entry.points).sum(), exercises, notes: &student.notes }
    }

    pub fn report<'a>(&'a self, set: &'a Set) -> Report<'a> {
        let name = |place: usize| self.students()[place].sender.name.as_str();
        Report {
            students: self.students().iter().map(|student| self.row(student, set)).collect(),
            alike: self.alike().keys().map(|&(one, other)| [name(one), name(other)]).collect(),
            possible: set.points(),
        }
    }

    pub fn export(&self, set: &Set, format: MarksFormat) -> Result<Made, Problem> {
        let bytes = match format {
            MarksFormat::Xlsx => xlsx::workbook(&self.table(set))?,
            MarksFormat::Csv => {
                let cell = |value: Value| match value {
                    Value::Text(text) => inert(&text),
                    Value::Number(number) => number.to_string(),
                };
                csv_of(self.table(set).into_iter().map(|row| row.into_iter().map(cell).collect()), b',').into()
            }
            MarksFormat::Worksheet => return self.filled_worksheet(set),
            MarksFormat::Feedback => return feedback::zip(self, set).map(|(bytes, warnings)| Made { bytes, warnings }),
        };
        Ok(Made { bytes, warnings: Vec::new() })
    }

    fn table(&self, set: &Set) -> Vec<Vec<Value>> {
        let text = |text: &str| Value::Text(text.to_owned());
        let headings =
            ["Student", "ID", "Notes"].into_iter().chain(set.exercises().iter().map(|it| it.name())).chain(["Total"]);
        let rows = self.report(set).students.into_iter().map(|row| {
            let points = row.exercises.iter().map(|(_, entry)| entry.points).chain([row.total]);
            let about = [text(row.name), text(row.id.unwrap_or_default()), Value::Text(row.remarks())];
            about.into_iter().chain(points.map(|points| Value::Number(points.value()))).collect()
        });
        [headings.map(text).collect()].into_iter().chain(rows).collect()
    }

    fn filled_worksheet(&self, set: &Set) -> Result<Made, Problem> {
        let worksheet = self.worksheet().ok_or_else(|| Problem::refusal("Add the platform's worksheet first."))?;
        let is_canvas = worksheet.platform == Platform::Canvas;
        let assignment = is_canvas.then(|| worksheet.assignment(self.column.as_deref(), set.title())).transpose()?;
        let filling = |student: &Student| {
            let row = self.row(student, set);
            let has_work = !student.cells.is_empty() || !student.notes.is_empty();
            let comments = row.exercises.iter().filter(|(_, entry)| !entry.comment.is_empty());
            let comments =
                comments.map(|(name, entry)| format!("{name}: {}", entry.comment)).chain(student.notes.iter().cloned());
            let comments = comments.map(|comment| format!("<p>{}</p>", escape(&comment))).collect();
            (has_work || set.exercises().iter().any(|it| self.is_changed(student, it)))
                .then_some(Filling { total: row.total, comments })
        };
        let (csv, warnings) = worksheet.filled(self.students(), assignment, set.points(), filling)?;
        Ok(Made { bytes: csv.into(), warnings })
    }
}
