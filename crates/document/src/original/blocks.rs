//! Cutting a file into snapshots, rows and fields.

use ndp_kernel::MAX_ROWS;

use crate::Problem;
use crate::decode::cut_short_at;
use crate::decode::too_many_lines;

const FIELD: char = '\u{1F}';
const LIST: char = '\u{1E}';

#[derive(Default)]
pub struct File<'a> {
    pub arities: &'a str,
    /// The palette's switches that are on.
    pub switches: Vec<&'a str>,
    /// In order of time.
    pub snapshots: Vec<Snapshot<'a>>,
    /// Which of them was on screen.
    pub current: usize,
}

/// The rows of a proof, without its gaps. There is at least one.
pub type Snapshot<'a> = Vec<RawRow<'a>>;

pub struct RawRow<'a> {
    /// Its line in the file.
    pub line: usize,
    /// Negative for a row that shows none.
    pub number: i32,
    pub formula: &'a str,
    pub kind: RowKind,
    pub justification: &'a str,
    pub label: &'a str,
    pub axiom: &'a str,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RowKind {
    Ordinary,
    Assumption,
    EndOfSubproof,
    OneLineSubproof,
    Premise,
    /// The top of a box of terms or of nominals.
    BoxTop,
    IffBoxTop,
    InBox,
    EndOfBox,
    Axiom,
}

/// A `%%` heading and the lines under it, each with its line number.
struct Block<'a> {
    line: usize,
    heading: &'a str,
    body: Vec<(usize, &'a str)>,
}

pub fn split(text: &str) -> Result<File<'_>, Problem> {
    let (mut file, mut current, mut redo) = (File::default(), None, Vec::new());
    for block in blocks(text)? {
        match block.heading.to_ascii_lowercase().as_str() {
            "settings" => file.arities = block.body.first().and_then(|(_, it)| it.split(FIELD).nth(2)).unwrap_or(""),
            "current" if current.is_none() => {
                let (_, ruleset) = block.after("%Ruleset")?.first().copied().unwrap_or_default();
                file.switches = ruleset.split(LIST).next().unwrap_or("").split(FIELD).map(str::trim).collect();
                current = Some(block.snapshot()?);
            }
            "undo" => file.snapshots.push(block.snapshot()?),
            "redo" => redo.push(block.snapshot()?),
            _ => {
                return Err(Problem::new(format!(
                    "This file is damaged at line {line}: this heading does not belong here.",
                    line = block.line
                )));
            }
        }
    }
    file.snapshots.reverse();
    file.current = file.snapshots.len();
    file.snapshots.push(current.ok_or_else(|| Problem::new("This file is damaged: it has no “%%Current” proof."))?);
    file.snapshots.append(&mut redo);
    Ok(file)
}

fn blocks(text: &str) -> Result<Vec<Block<'_>>, Problem> {
    let mut blocks: Vec<Block<'_>> = Vec::new();
    let mut lines = (1..).zip(text.lines()).filter(|(_, content)| !content.trim().is_empty());
    while let Some((line, content)) = lines.next() {
        match (content.trim().strip_prefix("%%"), blocks.last_mut()) {
            (Some(heading), _) if heading.eq_ignore_ascii_case("end") => {
                return lines.next().map_or(Ok(blocks), |(line, _)| {
                    Err(Problem::new(format!("This file is damaged at line {line}: it goes on after “%%End”.")))
                });
            }
            (Some(heading), _) => blocks.push(Block { line, heading, body: Vec::new() }),
            (None, Some(block)) => block.body.push((line, content)),
            (None, None) => {
                return Err(Problem::new(format!(
                    "This file is damaged at line {line}: it should start with “%%Settings”."
                )));
            }
        }
    }
    Err(cut_short_at(text.lines().count()))
}

impl<'a> Block<'a> {
    fn after(&self, marker: &str) -> Result<&[(usize, &'a str)], Problem> {
        let at = self.body.iter().position(|(_, content)| content.trim().eq_ignore_ascii_case(marker));
        let missing = || format!("This file is damaged at line {line}: “{marker}” should follow.", line = self.line);
        Ok(&self.body[at.ok_or_else(|| Problem::new(missing()))? + 1..])
    }

    fn snapshot(&self) -> Result<Snapshot<'a>, Problem> {
        let rows = self.after("%ProofArray")?.iter().filter_map(|&(line, content)| row(line, content).transpose());
        let rows: Snapshot<'a> = rows.take(MAX_ROWS + 1).collect::<Result<_, _>>()?;
        match rows.len() {
            0 => Err(Problem::new(format!(
                "This file is damaged at line {line}: this proof has no lines.",
                line = self.line
            ))),
            1..=MAX_ROWS => Ok(rows),
            _ => Err(too_many_lines()),
        }
    }
}

/// `None` for a gap.
fn row(line: usize, content: &str) -> Result<Option<RawRow<'_>>, Problem> {
    let fields: Vec<&str> = content.splitn(8, FIELD).map(str::trim).collect();
    let [number, formula, kind, justification, _latex, label, axiom] = fields[..] else {
        return Err(Problem::new(format!("This file is damaged at line {line}: a row should have seven fields.")));
    };
    let kind = match kind {
        "0" => RowKind::Ordinary,
        "1" => RowKind::Assumption,
        "2" => RowKind::EndOfSubproof,
        "3" => RowKind::OneLineSubproof,
        "4" => RowKind::Premise,
        "5" => return Ok(None),
        "7" => RowKind::BoxTop,
        "8" => RowKind::InBox,
        "9" => RowKind::EndOfBox,
        "10" => RowKind::IffBoxTop,
        "11" => RowKind::Axiom,
        _ => return Err(Problem::new(format!("This file is damaged at line {line}: the row is of no known type."))),
    };
    let number = number.parse().map_err(|_| {
        Problem::new(format!("This file is damaged at line {line}: the row should start with its number."))
    })?;
    Ok(Some(RawRow { line, number, formula, kind, justification, label, axiom }))
}
