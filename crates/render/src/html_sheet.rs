//! An exercise sheet as one web page, for any screen and for a screen reader. It has no script, and loads nothing.

use crate::typeset::ordinary;
use crate::worksheet::{Block, Logic, Piece, Worksheet, spoken_lines};
use crate::{Styling, spoken, typeset};

const STYLE: &str = include_str!("../assets/page.css");

/// Text as it can stand in HTML or XML, in an element or an attribute. A control character becomes a space.
pub fn escape(text: &str) -> String {
    text.replace(char::is_control, " ")
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
}

/// `body` is HTML.
pub fn html_page(title: &str, body: &str) -> String {
    format!(
        "<!doctype html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
         <title>{}</title>\n<style>\n{STYLE}</style>\n</head>\n<body>\n<main>\n{body}</main>\n</body>\n</html>\n",
        escape(title)
    )
}

pub fn worksheet_html(sheet: &Worksheet) -> String {
    let (mut body, mut level) = (format!("<h1>{}</h1>\n", escape(&sheet.full_title())), 2);
    for block in &sheet.blocks {
        match block {
            Block::Heading(text) => {
                body += &format!("<h2>{}</h2>\n", escape(text));
                level = 3;
            }
            Block::Paragraph(text) => body += &format!("<p>{}</p>\n", escape(text)),
            Block::Instruction(text, axioms) => {
                body += &format!("<p>{}</p>\n", escape(text));
                body += &definitions(
                    axioms
                        .iter()
                        .map(|(name, axiom)| (escape(name), logic(&typeset(axiom, sheet.style), &spoken(axiom)))),
                );
            }
            Block::Key(entries) => {
                let symbol = |symbol: &Option<Logic>| {
                    symbol.as_ref().map_or("Domain".to_owned(), |it| logic(&it.set, &it.spoken))
                };
                body += "<p>Use this key.</p>\n";
                body += &definitions(entries.iter().map(|(it, meaning)| (symbol(it), escape(meaning))));
            }
            Block::Exercise { name, sequent, note, solution } => {
                body += &format!("<div class=\"exercise\">\n<h{level}>{}</h{level}>\n<div>\n", escape(name));
                for piece in sheet.pieces_of(name, note) {
                    body += &match &piece {
                        Piece::Words(text) => format!("<p>{}</p>\n", escape(text)),
                        Piece::Note(text) => format!("<p class=\"note\">{}</p>\n", escape(text)),
                        Piece::Table { header, rows } => table(name, header, rows),
                        Piece::Sequent | Piece::Formulas(_) => {
                            let (parts, spoken) = sheet.logic_of(&piece, name, sequent);
                            format!("<p>{}</p>\n", logic(&parts.join(" "), &spoken))
                        }
                    };
                }
                if let Some((frame, look)) = solution {
                    let look = Styling::of(*look, sheet.books.get(name));
                    let lines: Vec<String> = crate::text::text(&frame.proof, look).lines().map(escape).collect();
                    let items: String =
                        spoken_lines(frame, look).iter().map(|line| format!("<li>{}</li>\n", escape(line))).collect();
                    body += &scrolling(
                        &format!("Proof of {name}"),
                        &format!(
                            "<pre aria-hidden=\"true\">{}</pre>\n<ul class=\"unseen\">\n{items}</ul>\n",
                            lines.join("\n")
                        ),
                    );
                }
                body += "</div>\n</div>\n";
            }
        }
    }
    html_page(&sheet.full_title(), &body)
}

/// Screen readers pass over most signs of logic, so each formula is there in words too.
fn logic(set: &str, spoken: &str) -> String {
    format!(
        "<span class=\"logic\" aria-hidden=\"true\">{}</span><span class=\"unseen\">{}</span>",
        escape(&ordinary(set)),
        escape(spoken)
    )
}

fn definitions(entries: impl Iterator<Item = (String, String)>) -> String {
    let entries: String = entries.map(|(term, meaning)| format!("<dt>{term}</dt><dd>{meaning}</dd>\n")).collect();
    if entries.is_empty() { entries } else { format!("<dl>\n{entries}</dl>\n") }
}

fn table(name: &str, header: &[Logic], rows: &[Vec<&str>]) -> String {
    let header: String =
        header.iter().map(|it| format!("<th scope=\"col\">{}</th>", logic(&it.set, &it.spoken))).collect();
    let row = |row: &Vec<&str>| {
        format!("<tr>{}</tr>\n", row.iter().map(|cell| format!("<td>{cell}</td>")).collect::<String>())
    };
    scrolling(
        &format!("Truth table of {name}"),
        &format!("<table>\n<tr>{header}</tr>\n{}</table>\n", rows.iter().map(row).collect::<String>()),
    )
}

/// Keys can scroll it, where it is wider than the screen.
fn scrolling(label: &str, content: &str) -> String {
    format!("<div class=\"wide\" role=\"group\" aria-label=\"{}\" tabindex=\"0\">\n{content}</div>\n", escape(label))
}
