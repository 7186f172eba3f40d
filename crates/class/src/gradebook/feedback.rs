//! A report for each student, in a zip that is laid out as her platform takes feedback back.

use ndp_document::Problem;
use ndp_document::report::Status;
use ndp_render::{escape, html_page};
use rustc_hash::FxHashSet;

use super::book::Gradebook;
use super::platforms::{Platform, Sender};
use super::student::Student;
use crate::marking::{Work, extension};
use crate::points::Points;
use crate::set::{Exercise, Set};
use crate::zip::pack;

/// For reports that the platform will not take.
const BY_HAND: &str = "to send by hand";

/// One piece of a report.
enum Part {
    Heading(String),
    Paragraph(String),
    /// Her own work, line for line.
    Work(String),
}

/// With what the lecturer should know before she uploads it.
pub(super) fn zip(book: &Gradebook, set: &Set) -> Result<(Vec<u8>, Vec<String>), Problem> {
    let (mut names, mut by_hand, mut misnamed) = (FxHashSet::default(), Vec::new(), Vec::new());
    let title = if set.title().is_empty() { "Feedback".to_owned() } else { format!("{}: feedback", set.title()) };
    let files = book.students().iter().enumerate().map(|(place, student)| {
        let (parts, Sender { name, id, platform, entry, .. }) = (report(book, set, student), &student.sender);
        let page = || as_page(&title, &parts).into_bytes();
        let own =
            name.chars().map(|it| if it.is_control() || r#"/\:*?"<>|_"#.contains(it) { ' ' } else { it }).take(60);
        let own = Some(own.collect::<String>().trim_matches([' ', '.', '~']).to_owned())
            .filter(|it| !it.is_empty())
            .unwrap_or_else(|| "Student".to_owned());
        let (path, content) = match (platform, id, entry) {
            (Platform::Moodle, Some(id), _) => (format!("{own}_{id}_assignsubmission_file_/report.html"), page()),
            (Platform::Brightspace, _, Some(folder)) => (format!("{folder}/report.html"), page()),
            // Canvas gives it back under the name of the file that she sent, so it has to be of that kind.
            (Platform::Canvas, _, Some(file)) => match extension(file).as_str() {
                "zip" => (file.clone(), pack([("report.html", page())]).unwrap_or_default()),
                "txt" => (file.clone(), as_text(&title, &parts).into()),
                "html" | "htm" => (file.clone(), page()),
                _ => {
                    misnamed.push(name.as_str());
                    (format!("{file}.html"), page())
                }
            },
            (Platform::None | Platform::Blackboard, ..) => (format!("{own}.html"), page()),
            _ => {
                by_hand.push(name.as_str());
                (format!("{BY_HAND}/{own}.html"), page())
            }
        };
        let is_new = names.insert(path.to_lowercase());
        (if is_new { path } else { format!("{} ({}).html", path.trim_end_matches(".html"), place + 1) }, content)
    });
    let bytes = pack(files)?;
    let by_hand = (!by_hand.is_empty()).then(|| {
        format!(
            "The platform takes no file for these, so their reports are in the folder “{BY_HAND}”: {}.",
            by_hand.join("; ")
        )
    });
    let misnamed = (!misnamed.is_empty()).then(|| {
        format!(
            "Canvas names a report after the file that was sent, so these must rename theirs to end in .html: {}.",
            misnamed.join("; ")
        )
    });
    Ok((bytes, by_hand.into_iter().chain(misnamed).collect()))
}

fn report(book: &Gradebook, set: &Set, student: &Student) -> Vec<Part> {
    let total: Points = set.exercises().iter().map(|exercise| book.mark(student, exercise).points).sum();
    let mut parts = vec![Part::Paragraph(format!("{}: {total} of {}.", student.sender.name, set.points()))];
    parts.extend(student.notes.iter().cloned().map(Part::Paragraph));
    for exercise in set.exercises() {
        let mark = book.mark(student, exercise);
        parts.push(Part::Heading(format!("{}: {} of {}", exercise.title(), mark.points, exercise.terms.points)));
        let work = mark.cell.map(|cell| (cell, cell.source.open(exercise)));
        let asked = work
            .as_ref()
            .and_then(|(_, work)| if let Ok(Work::Answer(answer)) = work { answer.asked.clone() } else { None });
        parts.extend(question(exercise, asked).map(Part::Paragraph));
        parts.extend(work.map(|(cell, work)| match work {
            Ok(Work::Proof(proof)) => Part::Work(proof.to_plain_text()),
            Ok(Work::Answer(answer)) => Part::Work(answer.text),
            Err(_) => Part::Work(cell.source.text().chars().take(5_000).collect()),
        }));
        let verdict = match mark.status {
            Status::Complete => "Right.",
            Status::Open => "Not finished.",
            Status::Undecided => "Well formed.",
            Status::Missing => "No answer was handed in.",
            _ => "Not right.",
        };
        let message = mark.cell.filter(|_| mark.status != Status::Undecided).map_or("", |cell| &cell.message);
        parts.push(Part::Paragraph(format!("{verdict} {message}").trim_end().to_owned()));
        parts.extend(mark.is_late.then(|| Part::Paragraph("It was handed in late.".to_owned())));
        parts.extend(
            (!mark.comment.is_empty()).then(|| Part::Paragraph(format!("Your lecturer says: {}", mark.comment))),
        );
    }
    parts
}

/// With variants, it is known which she had only if her answer says so.
fn question(exercise: &Exercise, asked: Option<String>) -> Option<String> {
    let hers = exercise.questions().find(|it| exercise.variant_count() == 1 || Some(it.sequent()) == asked)?;
    Some(format!("{} {}", hers.kind().task(), hers.typed))
}

fn as_page(title: &str, parts: &[Part]) -> String {
    let lines = |text: &str| text.lines().map(escape).collect::<Vec<_>>();
    let body = parts.iter().map(|part| match part {
        Part::Heading(text) => format!("<h2>{}</h2>\n", escape(text)),
        Part::Paragraph(text) => format!("<p>{}</p>\n", lines(text).join("<br>")),
        Part::Work(text) => format!("<pre>{}</pre>\n", lines(text).join("\n")),
    });
    html_page(title, &format!("<h1>{}</h1>\n{}", escape(title), body.collect::<String>()))
}

fn as_text(title: &str, parts: &[Part]) -> String {
    let each = parts.iter().map(|part| match part {
        Part::Heading(text) | Part::Paragraph(text) | Part::Work(text) => text.trim_end(),
    });
    format!("\u{FEFF}{title}\n\n{}\n", each.collect::<Vec<_>>().join("\n\n"))
}
