//! Whatever gives a document: moves, files and links.

use std::ops::ControlFlow;

use ndp::report::Status;
use ndp::{Document, ExportOptions, Format, NamedSystem, Origin, decode_text};

use crate::assert_placed;

/// A system, a sequent and moves, each on a line.
pub fn moves(bytes: &[u8]) {
    let input = String::from_utf8_lossy(bytes);
    let mut lines = input.lines();
    let Ok(system) = NamedSystem::preset(lines.next().unwrap_or_default()) else { return };
    let Ok(mut document) = Document::start(lines.next().unwrap_or_default(), &system) else { return };
    let mut saved = document.to_file();
    for line in lines.take(16) {
        let outcome = document.apply(line);
        let before = std::mem::replace(&mut saved, document.to_file());
        if let Err(problem) = outcome {
            assert_placed(&problem, line);
            assert_eq!(saved, before, "{line:?} was refused, but changed the proof");
        }
    }
    assert_eq!(document.check("", None).errors, [], "{}", document.to_plain_text());
    survives(&document);
    reads_back_as_text(&document);
}

/// A written proof, or a file in either format.
pub fn file(bytes: &[u8]) {
    match Document::read(bytes) {
        Ok(document) => {
            survives(&document);
            if document.origin() == Origin::Written && document.show(None).status == Status::Complete {
                reads_back_as_text(&document);
            }
        }
        Err(problem) => assert_placed(&problem, &decode_text(bytes).unwrap_or_default()),
    }
}

/// A proof or a system in our format.
pub fn saved(bytes: &[u8]) {
    file(bytes);
    if let Ok(system) = NamedSystem::read(bytes) {
        assert_eq!(NamedSystem::read(system.to_file().as_bytes()), Ok(system));
    }
}

pub fn link(bytes: &[u8]) {
    if let Some(Ok((document, _))) = Document::from_link(&String::from_utf8_lossy(bytes)) {
        survives(&document);
    }
}

/// It can be checked, shown and exported, and after a save is the same at its first, present and last steps.
pub fn survives(document: &Document) {
    let saved = document.to_file();
    let mut reopened = Document::read(saved.as_bytes()).unwrap_or_else(|problem| panic!("{problem}\n{saved}"));
    // These are about the text that was read, and no file keeps them.
    (reopened.warnings, reopened.unmet_goal) = (document.warnings.clone(), document.unmet_goal.clone());
    assert_eq!(reopened.to_file(), saved);
    assert_eq!(reopened.check("", None), document.check("", None));
    assert_eq!(reopened.to_plain_text(), document.to_plain_text());
    for format in [Format::Txt, Format::Tex, Format::Md] {
        let mut options = ExportOptions::default();
        options.format = format;
        document.export(&options, &mut |_, _| ControlFlow::Continue(())).unwrap();
    }
    let mut document = document.clone();
    for step in [0, document.show(None).steps] {
        document.go_to_step(step).unwrap();
        reopened.go_to_step(step).unwrap();
        assert_eq!(reopened.show(None), document.show(None));
    }
}

fn reads_back_as_text(document: &Document) {
    let text = document.to_plain_text();
    let read = Document::read(text.as_bytes()).unwrap_or_else(|problem| panic!("{problem}\n{text}"));
    let verdict = |document: &Document| {
        let checked = document.check("", None);
        (checked.status, checked.length, checked.goals)
    };
    assert_eq!(verdict(&read), verdict(document), "{text}");
}
