//! What a text says that it sets out to prove.

use std::ops::Range;

use ndp_kernel::phrase;
use ndp_systems::book::{Book, Expression, Structure};

use super::error::Unreadable;
use crate::page::Page;

/// A line without the conclusion that Hurley and Copi set beside the last premise, and that conclusion.
pub fn stated_beside<'a>(text: &'a str, book: &Book) -> (&'a str, Option<&'a str>) {
    let mut marks =
        text.match_indices(['/', '⊢']).map(|(at, _)| at).filter(|_| book.layout.structure == Structure::List);
    match marks.find(|&at| !text[at..].starts_with("/\\") && !text[..at].ends_with(['\\', '='])) {
        Some(at) => (text[..at].trim_end(), Some(&text[at..])),
        None => (text, None),
    }
}

pub fn goal(text: &str, span: Range<usize>, book: &Book) -> Result<Expression, Box<Unreadable>> {
    let read =
        book.formula(text.trim_start_matches(['/', '⊢', ' '])).and_then(|it| it.fault.map_or(Ok(it.expression), Err));
    read.map_err(|why| Unreadable::at(span, phrase!("The conclusion after the slash cannot be read. {why}", why)))
}

/// What follows `Show:` or a word like it.
pub fn announced(title: &str) -> Option<&str> {
    let (word, rest) = title.trim_start().split_once([' ', ':'])?;
    let is_goal_word = ["show", "prove", "goal", "conclusion", "derive"].iter().any(|it| it.eq_ignore_ascii_case(word));
    is_goal_word.then(|| rest.trim_start().trim_start_matches("that ").trim_start_matches(':'))
}

/// Notes the first title that asks for another proof than the page's.
pub fn compare(page: &mut Page, titles: &[String], book: &Book) {
    for title in titles {
        let has_premises = book.notation.plain(title).contains('⊢');
        let after_label = title.split_once(": ").map(|(_, rest)| rest).filter(|_| has_premises);
        let texts: Vec<&str> =
            announced(title).into_iter().chain(has_premises.then_some(&**title)).chain(after_label).collect();
        let title = title.trim().chars().take(200).collect::<String>();
        match texts.iter().find_map(|text| book.sequent(text).ok()) {
            Some((premises, conclusion)) => {
                let mut used = page.premises.iter().filter_map(|&at| page.lines[at].expression.as_ref());
                if page.conclusion() != Some(&conclusion) || has_premises && !used.all(|it| premises.contains(it)) {
                    page.unmet_goal.get_or_insert(phrase!(
                        "The text says “{title}”, but the lines below it prove something else.",
                        title
                    ));
                }
            }
            None if texts.is_empty() => {}
            None => page.warnings.push(phrase!(
                "“{title}” seems to say what is to be proved, but cannot be read. The proof was not compared with it.",
                title
            )),
        }
    }
    if let Some(goal) = page.goal.as_ref().filter(|_| page.stops_short()) {
        page.warnings
            .push(phrase!("The proof has not reached its conclusion, {goal}.", goal = book.notation.quote(goal)));
    }
}
