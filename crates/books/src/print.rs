//! A page as text, in its book's notation and layout. It reads back as the same page.

use ndp_systems::book::{Book, Structure};

use crate::page::{Citation, Justification, Line, Page};

/// A longer cell does not push the others' justifications to the right.
const WIDEST: usize = 60;

impl Line {
    /// The book's name for its justification, or the usual one where the book writes none. `None` for a goal.
    pub fn rule<'a>(&'a self, book: &'a Book) -> Option<&'a str> {
        let label = self.label(book);
        match self.justification {
            Justification::Goal => None,
            Justification::Premise if label.is_empty() => Some("Prem"),
            Justification::Assumption(_) if label.is_empty() => Some("Ass"),
            _ => Some(label),
        }
    }

    pub fn citations(&self) -> &[Citation] {
        if let Justification::Rule(_, citations) = &self.justification { citations } else { &[] }
    }

    fn printed_justification(&self, book: &Book) -> String {
        let cite = |citation: &Citation| match citation {
            Citation::Line(number) => number.to_string(),
            Citation::Range(first, last) => format!("{first}–{last}"),
        };
        let between = if book.layout.structure == Structure::Dependencies { "," } else { ", " };
        match &self.justification {
            Justification::Assumption(purpose) if !self.label(book).is_empty() => {
                book.assumption_label(purpose.as_deref())
            }
            _ => book
                .layout
                .justification(self.label(book), &self.citations().iter().map(cite).collect::<Vec<_>>().join(between)),
        }
    }

    pub(crate) fn label<'a>(&'a self, book: &'a Book) -> &'a str {
        match &self.justification {
            Justification::Missing => "",
            Justification::Goal => "?",
            Justification::Premise => &book.layout.premise,
            Justification::Assumption(_) if self.expression.is_none() && !self.is_strict => "",
            Justification::Assumption(purpose) => {
                let rule = book.rules.iter().find(|rule| Some(&rule.name) == purpose.as_ref());
                rule.and_then(|rule| rule.opened_by.as_ref()).unwrap_or(&book.layout.assumption)
            }
            Justification::Rule(text, _) | Justification::Unknown(text) => text,
        }
    }
}

impl Page {
    pub fn to_text(&self, book: &Book) -> String {
        let structure = book.layout.structure;
        let digits = self.lines.iter().map(|line| line.number.to_string().len()).max().unwrap_or(0);
        let columns: Vec<String> = self.lines.iter().map(|line| self.dependencies(line)).collect();
        let column = columns.iter().map(String::len).filter(|width| *width <= WIDEST).max().unwrap_or(0);
        let left = |(line, rests_on): (&Line, &String)| {
            let (number, bars, content) = (line.number, "| ".repeat(line.depth), content(line, book));
            match structure {
                Structure::Dependencies => format!("{rests_on:column$}  ({number})  {content}"),
                Structure::List => format!("{number:digits$}. {bars}{content}"),
                Structure::Boxes => format!("{number:digits$}  {bars}{content}"),
                Structure::Bars | Structure::Planner => format!("{number:digits$} | {bars}{content}"),
            }
        };
        let lefts: Vec<String> = self.lines.iter().zip(&columns).map(left).collect();
        let width = lefts.iter().map(|left| left.chars().count()).filter(|width| *width <= WIDEST).max().unwrap_or(0);
        let mut text = String::new();
        for (at, (line, left)) in self.lines.iter().zip(lefts).enumerate() {
            let mut right = line.printed_justification(book);
            let ends_premises = self.premises.last() == Some(&at);
            if let Some(goal) = self.goal.as_ref().filter(|_| ends_premises || self.premises.is_empty() && at == 0) {
                right = format!("{right} / {}", book.notation.print(goal));
            }
            text.extend([format!("{left:width$}   {}", right.trim_start()).trim_end(), "\n"]);
            if structure == Structure::Bars && (ends_premises || line.end.is_some()) {
                text += &format!("{:digits$} {}|----\n", "", "| ".repeat(line.depth));
            }
        }
        text
    }

    /// A line's number with any dependencies, its formula, and its justification.
    pub(crate) fn cells(&self, line: &Line, book: &Book) -> [String; 3] {
        let number = match book.layout.structure {
            Structure::Dependencies => format!("{} ({})", self.dependencies(line), line.number).trim_start().to_owned(),
            _ => line.number.to_string(),
        };
        [number, content(line, book), line.printed_justification(book)]
    }

    fn dependencies(&self, line: &Line) -> String {
        line.rests_on.iter().map(|&at| self.lines[at].number.to_string()).collect::<Vec<_>>().join(",")
    }
}

fn content(line: &Line, book: &Book) -> String {
    let name = line.name.iter().map(|name| match book.layout.structure {
        Structure::Boxes if name.as_str().starts_with(['x', 'y', 'z']) => name.to_string(),
        _ => format!("[{name}]"),
    });
    let parts = name.chain(line.is_strict.then(|| "□".to_owned()));
    // Alone on a line, x would be read as a box's new variable.
    let is_like_name = |text: &str| {
        book.layout.structure == Structure::Boxes
            && text.starts_with(['x', 'y', 'z'])
            && text.chars().all(char::is_alphanumeric)
    };
    let formula = line.expression.iter().map(|it| book.notation.print(it));
    parts
        .chain(formula.map(|text| if is_like_name(&text) { format!("({text})") } else { text }))
        .collect::<Vec<_>>()
        .join(" ")
}
