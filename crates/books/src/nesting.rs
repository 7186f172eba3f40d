//! Where each subproof of a page starts and ends, and which lines stand where they may not.

use ndp_kernel::{MAX_DEPTH, phrase};

use crate::page::{Justification, Page};

#[derive(Default)]
pub struct Nesting {
    /// The first lines of the subproofs round the latest line.
    pub open: Vec<usize>,
    pub are_premises_over: bool,
}

impl Nesting {
    /// Takes the next line, which has its justification already.
    pub fn place(&mut self, page: &mut Page, at: usize, depth: usize, is_underlined: bool) {
        let line = &mut page.lines[at];
        let is_premise = line.justification == Justification::Premise;
        let starts = line.is_assumption() || line.name.is_some() || line.is_strict;
        if is_premise && (depth > 0 || self.are_premises_over || starts) {
            line.blame(phrase!("Premises come first, outside every subproof."));
        } else if is_premise {
            page.premises.push(at);
        } else if starts && depth == 0 {
            line.blame(phrase!("This line opens a subproof. Indent each line of that subproof, or put | before it."));
        } else if depth > self.open.len() + usize::from(starts) {
            line.blame(match starts {
                true => {
                    phrase!("An assumption opens one new subproof: it stands just one level inside the line before it.")
                }
                false => phrase!("This line stands inside a subproof that no assumption has opened."),
            });
        } else if depth > MAX_DEPTH {
            line.blame(phrase!("Subproofs are nested too deeply: the limit is {limit} levels.", limit = MAX_DEPTH));
        } else if line.expression.is_none() && !line.is_assumption() {
            line.blame(phrase!("A justification needs a formula beside it."));
        }
        self.are_premises_over |= !is_premise || is_underlined;
        // A line that is too deep opens a subproof all the same, so that the lines beside it are not blamed too.
        let opens = depth > 0 && (starts || depth > self.open.len());
        self.open.truncate((depth - usize::from(opens)).min(MAX_DEPTH));
        let outside = self.open.last().copied();
        let strict_outside = outside.map_or(0, |first| page.lines[first].strict_depth);
        self.open.extend(opens.then_some(at));
        let line = &mut page.lines[at];
        (line.outside, line.depth, line.strict_depth) =
            (outside, self.open.len(), strict_outside + usize::from(line.is_strict));
        self.open.iter().for_each(|&first| page.lines[first].end = Some(at));
    }

    pub fn finish(self, page: &mut Page) {
        if let Some((last, &first)) = page.lines.len().checked_sub(1).zip(self.open.first()) {
            let number = page.lines[first].number;
            page.lines[last].blame(phrase!(
                "A proof cannot end inside a subproof: the one that starts at line {number} has not been discharged.",
                number
            ));
        }
    }
}
