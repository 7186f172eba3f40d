//! A truth table, as far as a student has filled it in.

use ndp_document::Problem;
use ndp_document::report::Status;
use ndp_kernel::{Phrase, phrase};
use ndp_logic::{Connective, Formula, Shape, plain_text};

use super::Assessment;
use super::typed::{truth_value, without_list_number};
use crate::set::Exercise;
use crate::set::kind::{letters, read_formula};

const BLANK: &str = "?";

pub struct TruthTable {
    pub letters: Vec<Formula>,
    pub columns: Vec<Column>,
    /// For each row, a value for each column. The first row has every letter true.
    pub cells: Vec<Vec<Option<bool>>>,
    /// The exercise's own formulas, in order.
    formulas: Vec<Formula>,
    is_sequent: bool,
}

pub struct Column {
    pub formula: Formula,
    /// It is one of the exercise's own formulas. The others are their parts, and only help her to work it out.
    pub counts: bool,
}

impl TruthTable {
    pub fn blank(exercise: &Exercise) -> Self {
        let letters = letters(&exercise.read).unwrap_or_default();
        let formulas: Vec<Formula> = exercise.read.statements().map(|line| line.formula.clone()).collect();
        let mut columns = Vec::<Column>::new();
        for formula in &formulas {
            for part in parts(formula, false).into_iter().filter(|part| *part == formula || !operands(part).is_empty())
            {
                if columns.iter().all(|column| column.formula != *part) {
                    columns.push(Column { formula: part.clone(), counts: formulas.contains(part) });
                }
            }
        }
        let cells = vec![vec![None; columns.len()]; 1 << letters.len()];
        Self { letters, columns, cells, formulas, is_sequent: !exercise.is_list }
    }

    /// Leaves only the columns that count, all blank.
    pub fn drop_parts(&mut self) {
        self.columns.retain(|column| column.counts);
        self.cells = vec![vec![None; self.columns.len()]; self.cells.len()];
    }

    pub fn solved(mut self) -> Self {
        let row = |row| self.columns.iter().map(|column| Some(self.value(row, &column.formula))).collect();
        self.cells = (0..self.cells.len()).map(row).collect();
        self
    }

    pub fn value(&self, row: usize, formula: &Formula) -> bool {
        match formula.shape() {
            Shape::Not(inner) => !self.value(row, inner),
            Shape::Binary(connective, left, right) => match (connective, self.value(row, left), self.value(row, right))
            {
                (Connective::And, left, right) => left && right,
                (Connective::Or, left, right) => left || right,
                (Connective::Implies, left, right) => !left || right,
                (Connective::Iff, left, right) => left == right,
            },
            _ => self.letters.iter().rev().position(|letter| letter == formula).is_some_and(|bit| row >> bit & 1 == 0),
        }
    }

    /// The first row with a wrong value that counts, and in it the first wrong column. That may be a part which misled her.
    pub fn first_mistake(&self) -> Option<(usize, usize)> {
        self.cells.iter().enumerate().find_map(|(row, cells)| {
            let is_wrong = |&at: &usize| cells[at] == Some(!self.value(row, &self.columns[at].formula));
            let mut wrong = (0..cells.len()).filter(is_wrong);
            wrong.clone().any(|at| self.columns[at].counts).then(|| wrong.next().map(|at| (row, at)))?
        })
    }

    /// How many cells that count are empty.
    pub fn gaps(&self) -> usize {
        let cells = self.cells.iter().flat_map(|row| row.iter().zip(&self.columns));
        cells.filter(|(cell, column)| column.counts && cell.is_none()).count()
    }

    pub fn assess(&self) -> Assessment {
        match (self.first_mistake(), self.gaps()) {
            (Some((row, column)), _) => Assessment::wrong(self.correction(row, &self.columns[column].formula)),
            (None, 0) => Assessment { status: Status::Complete, why: self.lesson() },
            (None, 1) => Assessment { status: Status::Open, why: phrase!("One cell is still empty.") },
            (None, gaps) => Assessment { status: Status::Open, why: phrase!("{gaps} cells are still empty.", gaps) },
        }
    }

    fn claim(&self, row: usize, formula: &Formula) -> Phrase {
        if self.value(row, formula) {
            phrase!("{formula} is true", formula)
        } else {
            phrase!("{formula} is false", formula)
        }
    }

    fn claims(&self, row: usize, formulas: Vec<&Formula>) -> Option<Phrase> {
        formulas
            .into_iter()
            .map(|it| self.claim(row, it))
            .reduce(|others, last| phrase!("{others} and {last}", others, last))
    }

    fn correction(&self, row: usize, formula: &Formula) -> Phrase {
        let claim = self.claim(row, formula);
        let claim = match self.claims(row, self.letters.iter().collect()).filter(|_| !self.letters.contains(formula)) {
            Some(case) => phrase!("Where {case}, {claim}.", case, claim),
            None => phrase!("In row {number}, {claim}.", number = row + 1, claim),
        };
        let parts = Some(operands(formula)).filter(|parts| parts.iter().any(|part| !self.letters.contains(part)));
        let reasons = parts.and_then(|parts| self.claims(row, parts));
        reasons.into_iter().fold(claim, |claim, reasons| phrase!("{claim} That is because {reasons}.", claim, reasons))
    }

    /// What the finished table shows.
    fn lesson(&self) -> Phrase {
        let holds = |row: usize, formulas: &[Formula]| formulas.iter().all(|formula| self.value(row, formula));
        let mut rows = 0..self.cells.len();
        let (premises, conclusion) = self.formulas.split_at(self.formulas.len() - 1);
        if self.is_sequent && !premises.is_empty() {
            return match rows.find(|&row| holds(row, premises) && !holds(row, conclusion)) {
                Some(row) => phrase!(
                    "In row {number} the premises are true and the conclusion is false, so the argument is not valid.",
                    number = row + 1
                ),
                None => phrase!("No row has the premises true and the conclusion false, so the argument is valid."),
            };
        }
        match (premises, rows.filter(|&row| holds(row, &self.formulas)).count()) {
            ([], 0) => phrase!("It is false in every row, so it is a contradiction."),
            ([], count) if count == self.cells.len() => phrase!("It is true in every row, so it is a tautology."),
            ([], _) => phrase!("It is true in some rows, and false in others."),
            (_, 0) => phrase!("No row makes them all true, so they are inconsistent."),
            _ => phrase!("Some row makes them all true, so they are consistent."),
        }
    }

    pub fn write(&self) -> String {
        let formulas = self.letters.iter().chain(self.columns.iter().map(|column| &column.formula));
        let header = formulas.map(Formula::to_string).collect::<Vec<_>>().join(" | ");
        [header].into_iter().chain(self.rows(BLANK).iter().map(|row| row.join(" | "))).collect::<Vec<_>>().join("\n")
    }

    /// The values of the letters and then of the columns, as T and F.
    pub fn rows(&self, blank: &'static str) -> Vec<Vec<&'static str>> {
        let spelt = |value: Option<bool>| value.map_or(blank, |value| if value { "T" } else { "F" });
        let row = |(row, cells): (usize, &Vec<Option<bool>>)| {
            self.letters
                .iter()
                .map(|letter| Some(self.value(row, letter)))
                .chain(cells.iter().copied())
                .map(spelt)
                .collect()
        };
        self.cells.iter().enumerate().map(row).collect()
    }

    /// Each row starts with the values of the letters, so the rows may stand in any order.
    pub fn read(exercise: &Exercise, text: &str) -> Result<Self, Problem> {
        let (mut table, text) = (Self::blank(exercise), plain_text(text));
        let is_rule = |line: &&str| line.chars().all(|it| "-=+|:_─ \t".contains(it));
        let mut lines = text.lines().map(without_list_number).filter(|line| !is_rule(line)).peekable();
        // The letters may be called T and F, and the one formula may be a letter.
        let own_header = table.write().lines().next().map(str::to_owned);
        let header = lines.next_if(|line| values_in(line).is_none() || Some(*line) == own_header.as_deref());
        let (order, headed) = table.read_header(header, exercise)?;
        let mut is_given = vec![false; table.cells.len()];
        for line in lines {
            let unclear = |why: &str| Problem::new(format!("The row “{}” cannot be read. {why}", line.trim()));
            let values = values_in(line).ok_or_else(|| unclear("Write T or F in each cell."))?;
            let (given, values) = values.split_at_checked(order.len()).unwrap_or((&[None], &[]));
            let bit =
                |(value, place): (&Option<bool>, &usize)| Some(usize::from(!(*value)?) << (order.len() - 1 - place));
            let row: Option<usize> = given.iter().zip(&order).map(bit).sum();
            let (row, layout) = row.zip(table.layout(headed.as_deref(), values.len())).ok_or_else(|| {
                unclear(
                    "Give the value of each letter, and then of each formula. A header can say what the columns are.",
                )
            })?;
            if std::mem::replace(&mut is_given[row], true) {
                return Err(unclear("An earlier row has the same values for the letters."));
            }
            // A letter that is also a premise need not be given twice.
            let once = order.iter().map(|&place| &table.letters[place]).zip(given).filter(|it| !layout.contains(it.0));
            for (formula, &value) in layout.iter().zip(values).chain(once) {
                if let Some(at) = table.columns.iter().position(|column| column.formula == *formula) {
                    // A formula may stand in several columns, and a wrong value in any of them stays.
                    let wrong = Some(!table.value(row, formula));
                    table.cells[row][at] =
                        if table.cells[row][at] == wrong { wrong } else { value.or(table.cells[row][at]) };
                }
            }
        }
        Ok(table)
    }

    /// The place among the letters of each of the first columns, and the formulas of the rest if they can be read.
    fn read_header(
        &self,
        header: Option<&str>,
        exercise: &Exercise,
    ) -> Result<(Vec<usize>, Option<Vec<Formula>>), Problem> {
        let Some(mut rest) = header else {
            return Ok(((0..self.letters.len()).collect(), Some(self.formulas.clone())));
        };
        let known = || self.letters.iter().chain(self.columns.iter().map(|column| &column.formula));
        let formula = |text: &str| {
            let printed = known().find(|formula| formula.to_string() == text.trim()).cloned();
            printed.or_else(|| Some(read_formula(text, exercise.system()).ok()?.value))
        };
        let mut order = Vec::new();
        while order.len() < self.letters.len() {
            rest = rest.trim_start_matches(['|', ',', ' ', '\t']);
            let mut ends = [rest.find('|'), rest.find([' ', '\t', '|']), rest.find(',')]
                .into_iter()
                .map(|end| end.unwrap_or(rest.len()));
            let found = ends.find_map(|end| {
                Some((end, formula(&rest[..end]).and_then(|it| self.letters.iter().position(|letter| *letter == it))?))
            });
            let (end, place) = found.filter(|(_, place)| !order.contains(place)).ok_or_else(|| {
                let letters: Vec<String> = self.letters.iter().map(Formula::to_string).collect();
                Problem::new(format!(
                    "The first line is neither a row of T and F, nor a header that starts with {}.",
                    letters.join(", ")
                ))
            })?;
            order.push(place);
            rest = &rest[end..];
        }
        let cells = rest.split(['|', '\t']).flat_map(|cell| cell.split("  ")).filter(|cell| !cell.trim().is_empty());
        let each =
            |cell: &str| formula(cell).map(|one| vec![one]).or_else(|| cell.split_whitespace().map(formula).collect());
        Ok((order, cells.map(each).collect::<Option<Vec<_>>>().map(|all| all.concat())))
    }

    /// What the values after the letters are of: each column of the header, or each connective, or each symbol.
    fn layout(&self, headed: Option<&[Formula]>, width: usize) -> Option<Vec<Formula>> {
        let formulas = headed.unwrap_or(&self.formulas);
        let symbols: Vec<Formula> = formulas.iter().flat_map(|formula| parts(formula, true)).cloned().collect();
        let connectives =
            symbols.iter().filter(|it| !operands(it).is_empty() || formulas.contains(it)).cloned().collect();
        // Under a header that cannot be read, only the one value of a lone formula is beyond doubt.
        let count = if headed.is_some() { 3 } else { usize::from(formulas.len() == 1) };
        let layouts = [formulas.to_vec(), connectives, symbols].into_iter().take(count);
        layouts.into_iter().find(|layout| layout.len() == width)
    }
}

fn values_in(line: &str) -> Option<Vec<Option<bool>>> {
    let words = line.split(|it: char| it.is_whitespace() || "|,;:".contains(it)).filter(|word| !word.is_empty());
    let cell = |word: &str| if word == BLANK { Some(None) } else { truth_value(word).map(Some) };
    // As in TFT.
    let cells =
        |word: &str| cell(word).map(|one| vec![one]).or_else(|| word.chars().map(|it| cell(&it.to_string())).collect());
    Some(words.map(cells).collect::<Option<Vec<_>>>()?.concat())
}

fn operands(formula: &Formula) -> Vec<&Formula> {
    match formula.shape() {
        Shape::Not(inner) => vec![inner],
        Shape::Binary(_, left, right) => vec![left, right],
        _ => Vec::new(),
    }
}

/// Each part after its own parts, or else in the order in which their signs are written.
fn parts(formula: &Formula, as_written: bool) -> Vec<&Formula> {
    let mut lists: Vec<Vec<&Formula>> = operands(formula).into_iter().map(|it| parts(it, as_written)).collect();
    lists.insert(if as_written { lists.len() / 2 } else { lists.len() }, vec![formula]);
    lists.concat()
}
