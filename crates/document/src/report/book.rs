//! The report on a proof in a textbook's system.

use ndp_books::Checked;
use ndp_systems::book::{Book, Structure};

use super::lines::{Citation, Line, LineName};
use crate::said;

pub(super) fn lines(checked: &Checked, book: &Book) -> Vec<Line> {
    let all = &checked.page.lines;
    let line = |(at, line): (usize, &ndp_books::Line)| Line {
        number: Some(LineName::Number(line.number)),
        depth: line.depth,
        label: None,
        formula: line.formula().map_or_else(|| if line.is_strict { "□" } else { "" }.to_owned(), |it| it.to_string()),
        rule: line.rule(book).map(str::to_owned),
        cites: line.citations().iter().map(Citation::of_page).collect(),
        error: checked.flaws.get(&at).map(said),
        boxed: line.name.as_ref().map(ToString::to_string),
        rests_on: (book.layout.structure == Structure::Dependencies)
            .then(|| line.rests_on.iter().map(|&at| all[at].number).collect()),
    };
    all.iter().enumerate().map(line).collect()
}
