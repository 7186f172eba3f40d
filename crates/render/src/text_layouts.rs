//! A proof as text, in a layout that is not its system's own. It is for people to read.

use ndp_kernel::RowId;
use ndp_systems::book::Structure;
use rustc_hash::FxHashSet;

use crate::layout::Cells;
use crate::numbering::Medium;
use crate::scope_lines::underlined;
use crate::text::{WIDEST_COLUMN, content};
use crate::tree::{Ruler, Tree};
use crate::typeset::ordinary;
use crate::{Frame, Numbering, Styling};

/// In characters.
const TREE_ROOM: f32 = 100.0;
/// Deeper subproofs get no marks of their own.
const DEEPEST: usize = 40;

/// Its wrong lines are marked.
pub fn laid_out_text(frame: &Frame, look: Styling<'_>) -> String {
    if look.is_tree { tree(frame, look) } else { lines(frame, look) }
}

fn tree(frame: &Frame, look: Styling<'_>) -> String {
    let Some(derivation) = frame.derivation(look) else { return String::new() };
    let layout = Tree::of(&derivation, look, Ruler::TEXT, TREE_ROOM).placed();
    let mut grid = vec![Vec::new(); layout.height as usize];
    let bars = layout.bars.iter().map(|bar| (bar.left, bar.y, "─".repeat((bar.right - bar.left) as usize)));
    for (x, y, text) in bars.chain(layout.texts.into_iter().map(|it| (it.x, it.baseline, it.text))) {
        let (line, from) = (&mut grid[y as usize], x as usize);
        line.resize(line.len().max(from + text.chars().count()), ' ');
        line[from..].iter_mut().zip(text.chars()).for_each(|(cell, character)| *cell = character);
    }
    grid.into_iter().map(|line| String::from_iter(line).trim_end().to_owned() + "\n").collect()
}

fn length(text: &str) -> usize {
    text.chars().count()
}

/// Each row's number, formula and justification.
fn cells(frame: &Frame, look: Styling<'_>) -> Vec<[String; 3]> {
    let numbering = Numbering::styled(&frame.proof, look);
    let flawed: FxHashSet<RowId> = frame.flawed_rows.iter().copied().collect();
    let cells = frame.proof.rows.iter().map(|row| {
        let [number, formula, reason] = if look.book.is_some() {
            let Cells { number, formula, reason, .. } = Cells::of(row, &numbering, look.style, None);
            [number, formula, reason].map(|cell| ordinary(&cell))
        } else {
            let reason = numbering.justification(row, Medium::Plain(look.style));
            [ordinary(&numbering.heading(row)), content(row, look.style), reason]
        };
        let note = if flawed.contains(&row.id) {
            " (wrong)"
        } else if row.is_goal() {
            "?"
        } else {
            ""
        };
        [number, formula, reason + note]
    });
    cells.collect()
}

fn lines(frame: &Frame, look: Styling<'_>) -> String {
    let (structure, ends, cells) = (look.structure(), look.scope_ends(&frame.proof), cells(frame, look));
    let is_underlined = underlined(&frame.proof, &ends, structure);
    let (is_boxed, outer) = (structure == Structure::Boxes, usize::from(structure == Structure::Bars));
    let deepest = frame.proof.rows.iter().map(|row| row.depth.min(DEEPEST)).max().unwrap_or(0);
    let deepest = outer + if structure == Structure::Dependencies { 0 } else { deepest };
    let widest =
        |column: usize| cells.iter().map(|it| length(&it[column])).filter(|&it| it <= WIDEST_COLUMN).max().unwrap_or(0);
    let [numbers, formulas, reasons] = [0, 1, 2].map(widest);
    // From the first mark to the end of the justifications.
    let width = 2 * deepest + formulas + 3 + reasons;
    let mut text = String::new();
    // `inside` runs up to the right sides of the boxes.
    let mut write = |number: &str, depth: usize, inside: &str, fill: char, end: &str| {
        let depth = depth.min(deepest);
        let mut middle = "│ ".repeat(depth) + inside;
        if is_boxed {
            let room = (width + 2 * (deepest - depth)).saturating_sub(length(&middle) + length(end));
            middle.extend(std::iter::repeat_n(fill, room));
            middle.extend([end, &" │".repeat(depth)]);
        }
        let line = match structure {
            // The planner's brackets stand left of the numbers.
            Structure::Planner => middle,
            _ => format!("{number:>numbers$} {middle}"),
        };
        text.extend([line.trim_end(), "\n"]);
    };
    let mut open: Vec<usize> = Vec::new();
    for (at, [number, formula, reason]) in cells.iter().enumerate() {
        if let Some(end) = ends[at] {
            match structure {
                Structure::Boxes => write("", open.len(), "┌", '─', "┐"),
                Structure::Planner => write("", open.len(), "┌──", ' ', ""),
                _ if at > 0 && frame.proof.rows[at - 1].depth >= frame.proof.rows[at].depth => {
                    write("", outer + open.len(), "", ' ', "");
                }
                _ => {}
            }
            open.push(end);
        }
        let depth = (outer + open.len()).min(deepest);
        let (spare, room) = (2 * (deepest - depth), formulas + 2 * (deepest - depth));
        let inside = match structure {
            Structure::Planner => format!("{:spare$}{number:>numbers$} {formula:formulas$}   {reason}", ""),
            _ => format!("{formula:room$}   {reason}"),
        };
        write(number, depth, &inside, ' ', "");
        if is_underlined[at] {
            write("", depth - 1, "├───", ' ', "");
        }
        while open.pop_if(|end| *end == at).is_some() {
            match structure {
                Structure::Boxes => write("", open.len(), "└", '─', "┘"),
                Structure::Planner => write("", open.len(), "└──", ' ', ""),
                _ => {}
            }
        }
    }
    text
}
