//! The text that a student saw when she typed her answer in a learning platform's editor.

use html5gum::{DefaultEmitter, StartTag, Token, Tokenizer};

const BLOCKS: [&str; 14] =
    ["p", "div", "li", "ol", "ul", "pre", "tr", "blockquote", "h1", "h2", "h3", "h4", "h5", "h6"];

#[derive(Default)]
pub struct Page {
    pub title: String,
    pub text: String,
}

#[derive(Default)]
struct Writer {
    page: Page,
    line: String,
    /// The indent of the paragraph, and the number that a list shows before it.
    indent: usize,
    number: Option<usize>,
    /// The next number of each list that is open, if it has numbers.
    lists: Vec<Option<usize>>,
    /// An element whose text is not part of the page.
    hidden_by: Option<String>,
    keeps_spaces: bool,
    /// Where in the line the table's cell that is open starts. Its first paragraph does not break the row.
    cell: Option<usize>,
}

pub fn is_page(bytes: &[u8]) -> bool {
    let start = String::from_utf8_lossy(&bytes[..bytes.len().min(64)])
        .trim_start_matches('\u{FEFF}')
        .trim_start()
        .to_lowercase();
    ["<!doctype html", "<html"].iter().any(|mark| start.starts_with(mark))
}

pub fn read(html: &str) -> Page {
    let (mut writer, mut emitter) = (Writer::default(), DefaultEmitter::default());
    emitter.naively_switch_states(true);
    for Ok(token) in Tokenizer::new_with_emitter(html.trim_start_matches('\u{FEFF}'), emitter) {
        match token {
            Token::StartTag(tag) => writer.start(&tag),
            Token::EndTag(tag) => writer.end(&String::from_utf8_lossy(&tag.name)),
            Token::String(text) => writer.write(&String::from_utf8_lossy(&text)),
            _ => {}
        }
    }
    writer.end_line();
    writer.page
}

impl Writer {
    fn start(&mut self, tag: &StartTag<()>) {
        let name = String::from_utf8_lossy(&tag.name);
        let attribute =
            |wanted: &str| Some(String::from_utf8_lossy(tag.attributes.get(wanted.as_bytes())?).into_owned());
        let starts_cell = self.cell.and_then(|at| self.line.get(at..)).is_some_and(|text| text.trim().is_empty());
        if BLOCKS.contains(&&*name) && !starts_cell {
            self.end_line();
            self.indent = attribute("style").and_then(|style| indent_in(&style)).unwrap_or(0);
        }
        match &*name {
            "title" | "script" | "style" => self.hidden_by = Some(name.into_owned()),
            "br" => self.end_line(),
            "pre" => self.keeps_spaces = true,
            "ol" => self.lists.push(Some(attribute("start").and_then(|start| start.parse().ok()).unwrap_or(1))),
            "ul" => self.lists.push(None),
            "li" => self.number = self.lists.last_mut().and_then(|next| next.replace((*next)?.saturating_add(1))),
            "td" | "th" => {
                self.line.extend((!self.line.trim().is_empty()).then_some('\t'));
                self.cell = Some(self.line.len());
            }
            _ => {}
        }
    }

    fn end(&mut self, name: &str) {
        self.hidden_by.take_if(|hider| hider == name);
        // Canvas repeats the title as a heading.
        if name == "h1" && self.line.trim() == self.page.title.trim() {
            self.line.clear();
        }
        self.cell.take_if(|_| ["td", "th", "tr"].contains(&name));
        if BLOCKS.contains(&name) && self.cell.is_none() {
            self.end_line();
        }
        match name {
            "pre" => self.keeps_spaces = false,
            "ol" | "ul" => (_, self.number) = (self.lists.pop(), None),
            _ => {}
        }
    }

    fn write(&mut self, text: &str) {
        match self.hidden_by.as_deref() {
            Some("title") => self.page.title.push_str(text),
            Some(_) => {}
            None => text.chars().for_each(|character| match character {
                '\n' if self.keeps_spaces => self.end_line(),
                // An editor keeps a run of spaces by making every other one unbreakable.
                ' ' | '\n' | '\t' | '\r'
                    if !self.keeps_spaces && (self.line.is_empty() || self.line.ends_with(' ')) => {}
                '\n' | '\t' | '\r' if !self.keeps_spaces => self.line.push(' '),
                other => self.line.push(other),
            }),
        }
    }

    /// Typing “1. ” starts a list, which swallows that number. Later items may have their own typed numbers.
    fn end_line(&mut self) {
        let line = std::mem::take(&mut self.line).replace('\u{A0}', " ");
        self.cell = self.cell.and(Some(0));
        if line.trim().is_empty() {
            return;
        }
        let content = line.trim_start_matches([' ', '|', '│']);
        let after_digits = content.trim_start_matches(|it: char| it.is_ascii_digit());
        let has_number = after_digits.len() < content.len() && after_digits.starts_with(['.', ')']);
        let number = self.number.take().filter(|_| !has_number).map(|number| format!("{number}. ")).unwrap_or_default();
        let marks = &line[..line.len() - content.len()];
        self.page.text.extend([&" ".repeat(self.indent), marks, &number, content.trim_end(), "\n"]);
    }
}

/// The indent button gives a paragraph 40 pixels at a time. They count as four spaces.
fn indent_in(style: &str) -> Option<usize> {
    let (_, length) = style.split_once("padding-left:").or_else(|| style.split_once("margin-left:"))?;
    Some(length.split_once("px")?.0.trim().parse::<usize>().ok()?.min(2_000) / 10)
}
