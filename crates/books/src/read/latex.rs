//! The source of a proof for `logicproof`, or for Selinger's or Klüwer's `fitch.sty`, as numbered lines with bars.

use ndp_kernel::{MAX_DEPTH, MAX_ROWS, Phrase, phrase};
use ndp_systems::book::Book;
use rustc_hash::FxHashMap;

/// The macros that stand for a rule, in Selinger's package and in forall x, each with the names that books give it.
#[rustfmt::skip]
const RULES: [(&str, &str); 31] = [
    ("ai", "∧I"), ("ae", "∧E"), ("oi", "∨I"), ("oe", "∨E"), ("ii", "→I"), ("ie", "→E"), ("ci", "→I"), ("ce", "→E"),
    ("bi", "↔I"), ("be", "↔E"), ("ni", "¬I"), ("ne", "¬E"), ("nne", "¬¬E DNE"), ("ri", "⊥I ¬E"), ("re", "⊥E X"),
    ("Ai", "∀I"), ("Ae", "∀E"), ("Ei", "∃I"), ("Ee", "∃E"), ("r", "R Reit copy"), ("ip", "IP"), ("tnd", "TND LEM"),
    ("lem", "LEM"), ("dne", "DNE"), ("mt", "MT"), ("ds", "DS"), ("dem", "DeM"), ("cq", "CQ"), ("boxi", "□I"),
    ("boxe", "□E"), ("diadf", "Def◇"),
];

/// These only set their argument in another font.
const FONTS: [&str; 11] =
    ["mathrm", "mathit", "mathbf", "mathsf", "text", "textrm", "textit", "textbf", "textsc", "mbox", "ensuremath"];

#[derive(Default)]
struct Line {
    depth: usize,
    /// What citations call it.
    label: Option<String>,
    /// The number that the source asks for.
    number: Option<u32>,
    formula: String,
    /// A label in it stands between two NULs, which no text has.
    justification: String,
}

/// `None` if the text is no such source.
pub fn to_text(text: &str, book: &Book) -> Result<Option<String>, Phrase> {
    if !text.contains("\\begin") && !text.contains("\\hypo") {
        return Ok(None);
    }
    let uncommented = |line: &'_ str| {
        line.match_indices('%').find(|(at, _)| !line[..*at].ends_with('\\')).map_or(line.len(), |(at, _)| at)
    };
    let text: String = text.lines().flat_map(|line| [&line[..uncommented(line)], " "]).collect();
    let close = |open: usize, it| if it == '}' { open.checked_sub(1) } else { Some(open + usize::from(it == '{')) };
    if text.chars().try_fold(0, close) != Some(0) {
        return Err(phrase!("The braces of this LaTeX do not match."));
    }
    let environments = ["logicproof", "nd", "fitchproof", "proof", "fitch"];
    let bodies = environments.iter().flat_map(|name| {
        let (begin, end) = (format!("\\begin{{{name}}}"), format!("\\end{{{name}}}"));
        let bodies = text.split(&begin).skip(1).map(|rest| (*name, rest.split(&end).next().unwrap_or(rest)));
        bodies.collect::<Vec<_>>()
    });
    let bodies: Vec<_> = bodies.filter(|(name, body)| *name != "proof" || !body.contains("\\begin")).collect();
    let lines = match bodies[..] {
        [] if text.contains("\\hypo") => commands(&text, book)?,
        [] => {
            return Err(phrase!(
                "This LaTeX has no proof that can be read. The environments are nd, fitchproof, fitch and logicproof."
            ));
        }
        [("logicproof", body)] => table(argument(body, '{').map_or(body, |(_, rest)| rest)),
        [("fitch", body)] => table(body),
        [(_, body)] => commands(body, book)?,
        _ => return Err(phrase!("This LaTeX has more than one proof. Put each in a file of its own.")),
    };
    if lines.len() > MAX_ROWS || lines.iter().any(|line| line.depth > MAX_DEPTH) {
        return Err(phrase!(
            "This proof is past the limit of 20,000 lines, or of {limit} levels of subproof.",
            limit = MAX_DEPTH
        ));
    }
    Ok(Some(written(&lines)))
}

fn written(lines: &[Line]) -> String {
    let next = |last: &mut u32, line: &Line| {
        *last = line.number.unwrap_or(last.saturating_add(1));
        Some(*last)
    };
    let numbers: Vec<u32> = lines.iter().scan(0, next).collect();
    // A label may be used again, and then means the latest such line.
    let mut labels: FxHashMap<&str, u32> = FxHashMap::default();
    let mut text = String::new();
    for (line, number) in lines.iter().zip(numbers) {
        labels.extend(line.label.as_deref().map(|label| (label, number)));
        let part = |(place, part): (usize, &str)| match labels.get(part.trim()) {
            Some(number) if place % 2 == 1 => number.to_string(),
            _ => part.to_owned(),
        };
        let justification: String = line.justification.split('\0').enumerate().map(part).collect();
        text +=
            &format!("{number} | {}{}   {}\n", "| ".repeat(line.depth), plain(&line.formula), plain(&justification));
    }
    text
}

/// What stands in the brackets with which a text starts, and what follows them.
fn argument(text: &str, open: char) -> Option<(&str, &str)> {
    let (inside, close, mut depth) = (text.trim_start().strip_prefix(open)?, if open == '{' { '}' } else { ']' }, 1);
    // Nothing shows that a square bracket is ever closed, and what stands in one is short.
    let (end, _) = inside.char_indices().take(if open == '{' { usize::MAX } else { 50 }).find(|&(_, it)| {
        depth += i32::from(it == open) - i32::from(it == close);
        depth == 0
    })?;
    Some((&inside[..end], &inside[end + 1..]))
}

/// What stands before the next command, its name, and what follows it.
fn command(text: &str) -> Option<(&str, &str, &str)> {
    let (before, after) = text.split_once('\\')?;
    let length = after.find(|it: char| !it.is_ascii_alphabetic()).unwrap_or(after.len());
    let (name, rest) = after.split_at(length.max(after.chars().next().map_or(0, char::len_utf8)));
    Some((before, name, rest))
}

/// Without fonts and dollars, and with forall x's `\atom{F}{a}` as `F(a)`.
fn plain(source: &str) -> String {
    let (mut text, mut rest) = (String::new(), source);
    // What takes the place of the end of each brace that is open.
    let mut braces: Vec<&str> = Vec::new();
    while let Some(first) = rest.chars().next() {
        let (_, name, after) =
            (first == '\\').then(|| command(rest)).flatten().unwrap_or(("", "", &rest[first.len_utf8()..]));
        let opened = after.trim_start().strip_prefix('{');
        rest = after;
        match (first, name, opened) {
            ('\\', "atom", Some(inside)) => {
                let (predicate, terms) = inside.split_once('}').unwrap_or((inside, ""));
                text.extend([predicate, "("]);
                rest = terms.trim_start().strip_prefix('{').unwrap_or(terms);
                braces.push(")");
            }
            ('\\', "fbox" | "boxed" | "framebox", Some(inside)) => {
                text.push('[');
                rest = inside;
                braces.push("] ");
            }
            ('\\', _, Some(_)) if FONTS.contains(&name) => {}
            ('\\', "," | ";" | ":" | "!" | " " | "quad" | "qquad", _) => text.push(' '),
            ('\\', ..) => text.extend(["\\", name, if name.starts_with(char::is_alphabetic) { " " } else { "" }]),
            ('{', ..) => braces.push(""),
            ('}', ..) => text += braces.pop().unwrap_or_default(),
            ('$', ..) => {}
            _ => text.push(first),
        }
    }
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// What the book calls the rule for which a macro stands.
fn rule(name: &str, labels: &str, book: &Book) -> Option<&'static str> {
    // Selinger's `\be` is ⊥E, with one citation. That of forall x is ↔E, with two.
    let name = if name == "be" && !labels.contains(',') { "re" } else { name };
    let mut names = RULES.iter().find(|(own, _)| *own == name)?.1.split(' ');
    names.clone().find(|name| book.rule_named(name).is_some()).or(names.next())
}

/// `\hypo{label}{formula}` and `\have{label}{formula} \rule{labels}`, between `\open` and `\close`.
fn commands(mut body: &str, book: &Book) -> Result<Vec<Line>, Phrase> {
    let (mut lines, mut depth, mut guard) = (Vec::<Line>::new(), 0_usize, None);
    while let Some((_, name, mut rest)) = command(body) {
        let mut take = |open| argument(rest, open).map(|(inside, after)| (inside, rest = after).0);
        let optional = take('[');
        let cited = |labels: Option<&str>| {
            let marked = labels.unwrap_or_default().replace("--", "-").replace(',', "\0, \0").replace('-', "\0-\0");
            format!("\0{marked}\0")
        };
        let justification = match name {
            "open" | "guard" => {
                depth += usize::from(name == "open");
                guard = if name == "guard" { take('{') } else { optional };
                None
            }
            "close" => {
                depth = depth.saturating_sub(1);
                None
            }
            "hypo" | "have" => {
                let (label, _, formula) = (take('{'), take('['), take('{'));
                let formula =
                    formula.ok_or_else(|| phrase!("A \\{name} needs a label and a formula, each in braces.", name))?;
                lines.push(Line {
                    depth,
                    label: label.map(|label| label.trim().to_owned()),
                    number: optional.and_then(|number| number.trim().parse().ok()),
                    formula: guard.take().map_or(formula.to_owned(), |name| format!("[{name}] {formula}")),
                    justification: if name == "hypo" { "Hyp" } else { "?" }.to_owned(),
                });
                None
            }
            "by" => take('{').map(|rule| format!("{rule} {}", cited(take('{')))),
            _ if RULES.iter().any(|(own, _)| *own == name) => {
                let labels = take('{');
                rule(name, labels.unwrap_or_default(), book).map(|rule| format!("{rule} {}", cited(labels)))
            }
            _ => None,
        };
        // Beside an assumption, `\by` is only a note.
        if let Some((line, justification)) =
            lines.last_mut().filter(|line| line.justification == "?").zip(justification)
        {
            line.justification = justification;
        }
        body = rest;
    }
    Ok(lines)
}

/// Rows of `formula & justification \\`, in `subproof` environments or after a `\fa` for each bar.
fn table(body: &str) -> Vec<Line> {
    let body = body.replace("\\begin{subproof}", "\\\\\\open\\\\").replace("\\end{subproof}", "\\\\\\close\\\\");
    let (mut lines, mut depth) = (Vec::new(), 0_usize);
    for row in body.split("\\\\").map(str::trim).filter(|row| !row.is_empty()) {
        if row == "\\open" || row == "\\close" {
            depth = if row == "\\open" { depth + 1 } else { depth.saturating_sub(1) };
            continue;
        }
        let (mut line, mut text, mut rest, mut bars, mut is_given) =
            (Line::default(), String::new(), row, 0_usize, false);
        while let Some((before, name, after)) = command(rest) {
            text += before;
            rest = after;
            match (name, matches!(name, "label" | "ref").then(|| argument(after, '{')).flatten()) {
                ("label", Some((label, after))) => (line.label, rest) = (Some(label.trim().to_owned()), after),
                (_, Some((label, after))) => {
                    text.extend(["\0", label, "\0"]);
                    rest = after;
                }
                ("fa" | "fb" | "fh" | "fj", _) => (bars, is_given) = (bars + 1, name == "fh" || name == "fj"),
                ("&", _) => text.push('∧'),
                _ => text.extend(["\\", name]),
            }
        }
        text += rest;
        let (formula, justification) = text.split_once('&').unwrap_or((&text, ""));
        let justification = if is_given && justification.trim().is_empty() { "Hyp" } else { justification };
        (line.depth, line.formula, line.justification) =
            (depth + bars.saturating_sub(1), formula.to_owned(), justification.to_owned());
        lines.push(line);
    }
    lines
}
