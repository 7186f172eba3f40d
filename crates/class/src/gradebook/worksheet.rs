//! Moodle's grading worksheet and Canvas's gradebook file: the list of a class, to be filled in and uploaded.

use csv::ReaderBuilder;
use ndp_document::Problem;
use ndp_logic::plain_text;
use rustc_hash::{FxHashMap, FxHashSet};

use super::platforms::{Platform, Sender};
use super::student::Student;
use crate::marking::{csv_of, inert};
use crate::moment::Moment;
use crate::points::Points;

pub struct Worksheet {
    pub platform: Platform,
    separator: u8,
    header: Vec<String>,
    rows: Vec<Vec<String>>,
}

/// What goes into one student's row.
pub struct Filling {
    pub total: Points,
    /// As HTML, and perhaps empty.
    pub comments: String,
}

/// Whether a file is the list of a class, and so nobody's answer.
pub fn is_worksheet(name: &str, bytes: &[u8]) -> bool {
    name.to_lowercase().ends_with(".csv")
        && ndp_document::decode_text(bytes).is_ok_and(|text| Worksheet::read(&text).is_ok())
}

fn number_in(cell: &str) -> Option<f64> {
    cell.trim().replace(',', ".").parse().ok().filter(|number: &f64| number.is_finite())
}

fn final_digits(cell: &str) -> Option<&str> {
    let cell = cell.trim();
    Some(&cell[cell.trim_end_matches(|it: char| it.is_ascii_digit()).len()..]).filter(|digits| !digits.is_empty())
}

/// A name without what Moodle drops from a folder's name, or changes in it.
fn as_in_zip(name: &str) -> String {
    name.chars().filter(|it| !it.is_whitespace() && !r#"&<>"`|':\/_*?"#.contains(*it)).collect()
}

impl Worksheet {
    pub fn read(text: &str) -> Result<Self, Problem> {
        let read = |separator: u8| {
            let reader = ReaderBuilder::new()
                .delimiter(separator)
                .has_headers(false)
                .flexible(true)
                .from_reader(text.as_bytes());
            let has_text = |row: &csv::StringRecord| row.iter().any(|cell| !cell.trim().is_empty());
            let mut rows = reader
                .into_records()
                .flatten()
                .filter(has_text)
                .map(|row| row.iter().map(str::to_owned).collect::<Vec<_>>());
            let header = rows.next().filter(|header| header.len() >= 3)?;
            let rows: Vec<_> = rows
                .map(|mut row| {
                    row.resize(row.len().max(header.len()), String::new());
                    row
                })
                .collect();
            let mut sheet = Self { platform: Platform::Moodle, separator, header, rows };
            let is_canvas =
                sheet.column("ID").is_some() && sheet.column("Student").or(sheet.column("LastName")).is_some();
            if is_canvas {
                sheet.platform = Platform::Canvas;
            }
            // Moodle's headings and its word for “Participant” may be in any language.
            let at = sheet.column("Identifier").unwrap_or(0);
            let is_participant = |row: &Vec<String>| final_digits(&row[at]).is_some() && number_in(&row[at]).is_none();
            let is_moodle =
                !sheet.rows.is_empty() && sheet.rows.iter().all(is_participant) && sheet.moodle_grade().is_some();
            (is_canvas || is_moodle).then_some(sheet)
        };
        [b',', b';', b'\t'].into_iter().find_map(read).ok_or_else(|| {
            Problem::new("This file is neither Moodle's grading worksheet nor Canvas's gradebook file.")
                .with_hint("Moodle's has a participant's number in every row, and Canvas's has the columns Student and ID. Give the file just as the platform made it.")
        })
    }

    fn column(&self, heading: &str) -> Option<usize> {
        self.header.iter().position(|it| plain_text(it).trim().eq_ignore_ascii_case(plain_text(heading).trim()))
    }

    /// In another language it is the column before the maximum, which has the same decimal number in every row.
    fn moodle_grade(&self) -> Option<usize> {
        let is_maximum = |&at: &usize| {
            self.rows
                .iter()
                .all(|row| row[at] == self.rows[0][at] && row[at].contains(['.', ',']) && number_in(&row[at]).is_some())
        };
        self.column("Grade").or_else(|| Some((2..self.header.len()).rfind(is_maximum)? - 1))
    }

    /// Canvas's columns that can be filled in. Each has the assignment's number in brackets.
    pub fn assignments(&self) -> Vec<&str> {
        let is_assignment = |heading: &&str| {
            heading
                .trim_end()
                .strip_suffix(')')
                .and_then(|it| it.rsplit_once('('))
                .is_some_and(|(_, id)| final_digits(id) == Some(id))
        };
        self.header
            .iter()
            .map(String::as_str)
            .filter(is_assignment)
            .filter(|_| self.platform == Platform::Canvas)
            .collect()
    }

    /// The one that is asked for, by its heading, title or number; or else the only one, or the one with the set's title.
    pub fn assignment(&self, wanted: Option<&str>, title: &str) -> Result<&str, Problem> {
        let all = self.assignments();
        let is_called = |heading: &str, name: &str| {
            let (own, id) = heading.trim_end_matches([')', ' ']).rsplit_once('(').unwrap_or_default();
            [heading, own.trim(), id].iter().any(|it| it.to_lowercase() == name.trim().to_lowercase())
        };
        let fitting =
            all.iter().filter(|it| wanted.is_none() && all.len() == 1 || is_called(it, wanted.unwrap_or(title)));
        match fitting.collect::<Vec<_>>()[..] {
            [only] => Ok(only),
            _ if all.is_empty() => Err(Problem::refusal("Canvas's file has no assignment to fill in.")),
            _ => Err(Problem::refusal("Say which of Canvas's assignments to fill in.")
                .with_hint(format!("The file has {}.", all.join(", ")))),
        }
    }

    fn sender(&self, row: &[String]) -> Option<Sender> {
        if self.platform == Platform::Canvas {
            let id = number_in(&row[self.column("ID")?])?.to_string();
            let names = ["Student", "LastName", "FirstName"].into_iter().filter_map(|it| Some(&*row[self.column(it)?]));
            return Some(Sender::on(Platform::Canvas, Some(&id), &names.collect::<Vec<_>>().join(", ")));
        }
        // With blind marking there is no name.
        let identifier = self.column("Identifier");
        let name = self.column("Full name").or(identifier).unwrap_or(1);
        Some(Sender::on(Platform::Moodle, final_digits(&row[identifier.unwrap_or(0)]), &row[name]))
    }

    /// In another language, it is the column with a name that work has come under, and that is no student's.
    fn group_column(&self, students: &[Student]) -> Option<usize> {
        if self.platform != Platform::Moodle || self.column("Identifier").is_some() {
            return self.column("Group").filter(|_| self.platform == Platform::Moodle);
        }
        let mut names: FxHashSet<String> = students.iter().map(|it| as_in_zip(&it.sender.name)).collect();
        self.rows.iter().for_each(|row| _ = names.remove(&as_in_zip(&row[1])));
        names.remove("");
        (2..self.header.len()).find(|&at| self.rows.iter().any(|row| names.contains(&as_in_zip(&row[at]))))
    }

    /// For each row, the place of its student. In group work the number in Moodle's zip is the group's.
    fn places(&self, students: &[Student]) -> Vec<Option<usize>> {
        let group = self.group_column(students);
        let groups: Vec<String> =
            group.iter().flat_map(|&at| self.rows.iter().map(move |row| as_in_zip(&row[at]))).collect();
        let (mut by_group, mut by_key) = (FxHashMap::default(), FxHashMap::default());
        for (place, Student { sender, .. }) in students.iter().enumerate() {
            match as_in_zip(&sender.name) {
                name if !name.is_empty() && groups.contains(&name) => by_group.insert(name, place),
                _ => by_key.insert(&sender.key, place),
            };
        }
        let place = |(at, row): (usize, &Vec<String>)| {
            groups.get(at).and_then(|group| by_group.get(group)).or_else(|| by_key.get(&self.sender(row)?.key)).copied()
        };
        self.rows.iter().enumerate().map(place).collect()
    }

    /// Gives each student of the list a row and her full name. Says when Moodle has each hand in, by her key.
    pub fn enrol(&self, students: &mut Vec<Student>) -> FxHashMap<String, Moment> {
        let (mut times, submitted) = (FxHashMap::default(), self.column("Last modified (submission)"));
        for (row, place) in self.rows.iter().zip(self.places(students)) {
            match (self.sender(row), place) {
                (Some(sender), Some(place)) => {
                    students[place].sender.learn_name(&sender.name);
                    times.extend(
                        submitted
                            .and_then(|at| Moment::read(&row[at]).ok())
                            .map(|time| (students[place].sender.key.clone(), time)),
                    );
                }
                (Some(sender), None) if students.iter().all(|it| it.sender.key != sender.key) => {
                    students.push(Student::new(sender))
                }
                _ => {}
            }
        }
        times
    }

    /// The file to upload, and what the lecturer should know first. `filling` is `None` for a student whose row is to
    /// stay as it is.
    pub fn filled(
        &self,
        students: &[Student],
        assignment: Option<&str>,
        possible: Points,
        filling: impl Fn(&Student) -> Option<Filling>,
    ) -> Result<(String, Vec<String>), Problem> {
        if self.column("Scale").is_some() && self.platform == Platform::Moodle {
            return Err(Problem::refusal("This assignment is graded on a scale, not in points."));
        }
        let grade = assignment.map_or_else(|| self.moodle_grade(), |heading| self.column(heading)).unwrap_or_default();
        let comments = self.column("Feedback comments").filter(|_| self.platform == Platform::Moodle);
        let maximum = match self.platform {
            Platform::Canvas => self
                .rows
                .iter()
                .find(|row| row.iter().any(|cell| cell.trim() == "Points Possible"))
                .and_then(|row| number_in(&row[grade])),
            _ => self.rows[0].get(grade + 1).and_then(|cell| number_in(cell)),
        };
        let mut warnings = Vec::from_iter(maximum.filter(|maximum| *maximum != possible.value()).map(|maximum| {
            format!("The platform's maximum is {maximum}, but the set's is {possible}. The totals are not scaled.")
        }));
        let (places, mut rows, mut replaced) = (self.places(students), vec![self.header.clone()], Vec::new());
        for (row, place) in self.rows.iter().zip(&places) {
            // The platform does not read names and typed text back, but a spreadsheet would calculate them.
            let keep = |(at, cell): (usize, &String)| {
                let is_read_back = cell.trim().len() <= 1 || number_in(cell).is_some() || Some(at) == comments;
                if is_read_back || !cell.trim_start().starts_with(['=', '+', '-', '@']) {
                    cell.clone()
                } else {
                    inert(cell)
                }
            };
            let mut row: Vec<String> = row.iter().enumerate().map(keep).collect();
            let student = place.map(|place| &students[place]).filter(|_| row[grade] != "EX");
            if let Some((student, Filling { total, comments: said })) = student.and_then(|it| Some((it, filling(it)?)))
            {
                replaced.extend(
                    number_in(&row[grade]).filter(|old| *old != total.value()).map(|_| student.sender.name.as_str()),
                );
                row[grade] = format!("{:.2}", total.value());
                if let Some(at) = comments.filter(|_| !said.is_empty()) {
                    row[at] = format!("{} {said}", row[at].trim()).trim_start().to_owned();
                }
            }
            rows.push(row);
        }
        let unlisted =
            students.iter().enumerate().filter(|(place, it)| !places.contains(&Some(*place)) && filling(it).is_some());
        let unlisted: Vec<&str> = unlisted.map(|(_, student)| student.sender.name.as_str()).collect();
        warnings.extend(
            (!replaced.is_empty())
                .then(|| format!("These had another grade, which is replaced: {}.", replaced.join("; "))),
        );
        warnings.extend((!unlisted.is_empty()).then(|| {
            format!("These are not in the platform's file, so it has no grade for them: {}.", unlisted.join("; "))
        }));
        Ok((csv_of(rows, self.separator), warnings))
    }
}
