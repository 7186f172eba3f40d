//! English as plain text, as Markdown and as a web page.

use ndp_kernel::{Part, Phrase};

use super::{Emphasis, Placed, Prose};
use crate::numbering::one_line;
use crate::{escape, html_page};

fn heading(prose: &Prose<'_>) -> Phrase {
    Phrase(vec![prose.english.headings()[0].into()])
}

pub fn text(prose: &Prose<'_>, title: &str) -> String {
    let spell = |phrase: &Phrase, _| one_line(&prose.plain(phrase));
    lines(prose, Some(one_line(title)).filter(|_| !title.trim().is_empty()), &spell)
}

pub fn markdown(prose: &Prose<'_>, title: &str) -> String {
    let spell = |phrase: &Phrase, emphasis| {
        let mark = ["", "*", "**"][emphasis as usize];
        format!("{mark}{}{mark}", as_markdown(&prose.plain(phrase)))
    };
    lines(prose, (!title.trim().is_empty()).then(|| format!("# {}", as_markdown(title.trim()))), &spell)
}

/// Only what could be taken for markup is escaped, so that the source reads well too.
fn as_markdown(text: &str) -> String {
    let (text, mut escaped) = (one_line(text), String::new());
    for (at, character) in text.char_indices() {
        let next = text[at + character.len_utf8()..].chars().next().unwrap_or(' ');
        let is_markup = match character {
            '\\' | '*' | '_' | '`' | '#' | '$' | '~' | '|' => true,
            '<' | '&' => !next.is_whitespace(),
            ']' => "([:".contains(next),
            _ => false,
        };
        escaped.extend(is_markup.then_some('\\').into_iter().chain([character]));
    }
    escaped
}

/// A case is an item of a list, and a calculation is set in and lined up.
fn lines(prose: &Prose<'_>, title: Option<String>, spell: &dyn Fn(&Phrase, Emphasis) -> String) -> String {
    let theorem =
        format!("{} {}", spell(&heading(prose), Emphasis::Bold), spell(&prose.english.theorem.phrase, Emphasis::None));
    let (mut blocks, mut items): (Vec<String>, Vec<usize>) = (title.into_iter().chain([theorem]).collect(), Vec::new());
    for placed in prose.paragraphs() {
        // Markdown can set in only what belongs to an item.
        items.retain(|&depth| depth + usize::from(placed.is_case()) <= placed.paragraph.depth);
        let indent = "  ".repeat(items.len());
        items.extend(placed.is_case().then_some(placed.paragraph.depth));
        blocks.push(match placed.is_calculation() {
            true => calculation(&placed, prose, &format!("{indent}    ")),
            false => format!("{indent}{}{}", if placed.is_case() { "- " } else { "" }, placed.joined(spell)),
        });
    }
    blocks.join("\n\n") + "\n"
}

fn calculation(placed: &Placed<'_>, prose: &Prose<'_>, indent: &str) -> String {
    let links = placed.links(|phrase, _| one_line(&prose.plain(phrase)));
    let [left_width, right_width] =
        [0, 1].map(|cell| links.iter().map(|link| link[cell].chars().count()).max().unwrap_or(0).min(100));
    let lines = links
        .iter()
        .map(|[left, right, reason]| format!("{indent}{left:left_width$} {right:right_width$}    {reason}"));
    lines.collect::<Vec<_>>().join("\n")
}

/// It has no script, and loads nothing. Each formula is there in words too, for a screen reader.
pub fn html(prose: &Prose<'_>, title: &str) -> String {
    let part = |part: &Part| {
        let phrase = Phrase(vec![part.clone()]);
        let (shown, spoken) =
            (prose.spans(&phrase).into_iter().map(|span| span.text).collect::<String>(), prose.spoken(&phrase));
        match part {
            Part::Words(words) => escape(words),
            _ => format!(
                "<span class=\"logic\" aria-hidden=\"true\">{}</span><span class=\"unseen\">{}</span>",
                escape(&shown),
                escape(&spoken)
            ),
        }
    };
    let spell = |phrase: &Phrase, emphasis| {
        let text: String = phrase.0.iter().map(part).collect();
        match emphasis {
            Emphasis::None => text,
            Emphasis::Italic => format!("<em>{text}</em>"),
            Emphasis::Bold => format!("<strong>{text}</strong>"),
        }
    };
    let title = if title.trim().is_empty() { "A proof" } else { title };
    let mut body = format!(
        "<h1>{}</h1>\n<p>{} {}</p>\n",
        escape(title),
        spell(&heading(prose), Emphasis::Bold),
        spell(&prose.english.theorem.phrase, Emphasis::None)
    );
    for placed in prose.paragraphs() {
        let indent =
            format!("margin-left: {}em", 1.5 * (placed.paragraph.depth + usize::from(placed.is_calculation())) as f32);
        let row = |cells: &[String; 3]| {
            format!("<tr>{}</tr>\n", cells.iter().map(|cell| format!("<td>{cell}</td>")).collect::<String>())
        };
        body += &match placed.is_calculation() {
            true => format!(
                "<table class=\"calculation\" role=\"presentation\" style=\"{indent}\">\n{}</table>\n",
                placed.links(spell).iter().map(row).collect::<String>()
            ),
            false => format!("<p style=\"{indent}\">{}</p>\n", placed.joined(spell)),
        };
    }
    html_page(title, &body)
}
