//! The screen on which a model, a truth table or a formula is given.

use ndp_class::answers::signature::{Signature, Structure, Symbol, all_tuples};
use ndp_class::answers::symbolisation;
use ndp_class::answers::truth_table::TruthTable;
use ndp_class::keypad::keypad_with;
use ndp_class::set::{Exercise, Kind};
use ndp_coach::models::Semantics;
use ndp_document::coaching::Drawing;
use ndp_document::report::Status;
use ndp_document::words::Words;
use ndp_kernel::{Filling, Phrase, phrase};
use ndp_logic::Formula;

use super::sets::open_exercise;
use crate::api::{
    AnswerScreen, AnswerState, AnswerVerdict, AnswerWork, FormulaView, Level, ModelCell, ModelEdit, ModelLine,
    ModelRow, ModelView, TableColumn, TableView,
};
use crate::open_set::{OpenSet, Stage};

/// The work, and what she is told of it.
type Shown = (AnswerWork, AnswerState, Phrase);

pub(crate) fn answer(set: &OpenSet, index: usize, stage: Stage) -> AnswerScreen {
    let (exercise, given) = (&set.book.exercises()[index], set.book.answer(index));
    let (text, words) = (given.map_or("", |(answer, _)| &answer.text), exercise.words());
    let is_told = exercise.allows_coach() || set.is_teaching;
    let (work, state, said) = match exercise.kind() {
        _ if stage == Stage::Choosing => {
            (AnswerWork::Choice, AnswerState::Working, phrase!("You can change your mind at any time."))
        }
        Kind::Table => table(exercise, text, &words, is_told && stage == Stage::Checked),
        Kind::Symbolise => {
            let verdict = given.map(|(_, verdict)| (verdict.status, verdict.why.clone())).filter(|_| is_told);
            formula(exercise, text, stage, verdict)
        }
        _ => model(exercise, text, &words),
    };
    let can_explain =
        exercise.kind() == Kind::Table && state == AnswerState::Wrong && is_told && stage != Stage::Checked;
    AnswerScreen {
        exercise: open_exercise(set, index, None, Level::All),
        title: exercise.title(),
        task: exercise.task(),
        question: exercise.typeset(),
        work,
        verdict: AnswerVerdict { state, text: words.text(&said), can_explain },
        can_undo: !set.earlier_answers.is_empty(),
    }
}

fn formula(exercise: &Exercise, text: &str, stage: Stage, verdict: Option<(Status, Phrase)>) -> Shown {
    let (state, said) = match (symbolisation::read(exercise, text), verdict) {
        _ if stage != Stage::Checked || text.trim().is_empty() => {
            (AnswerState::Working, phrase!("Type your formula, and tap Check."))
        }
        (Err(problem), _) => (AnswerState::Wrong, problem.to_string().into_phrase()),
        (_, Some((Status::Complete, why))) => (AnswerState::Right, why),
        (_, Some((Status::Wrong, why))) => (AnswerState::Wrong, why),
        (_, Some((_, why))) => (AnswerState::Kept, why),
        (_, None) => (
            AnswerState::Kept,
            phrase!("Your formula is well formed. You will hear whether it is right when it is marked."),
        ),
    };
    (
        AnswerWork::Formula(FormulaView { key: exercise.key(), text: text.to_owned(), keypad: keypad_with(exercise) }),
        state,
        said,
    )
}

/// She is told nothing until it is full, or she could try each cell in turn.
fn table(exercise: &Exercise, text: &str, words: &Words, is_explained: bool) -> Shown {
    let table = TruthTable::read(exercise, text).unwrap_or_else(|_| TruthTable::blank(exercise));
    let (verdict, mistake) = (table.assess(), table.first_mistake().filter(|_| is_explained && table.gaps() == 0));
    let (state, said) = match (table.gaps(), verdict.status) {
        (0, Status::Complete) => (AnswerState::Right, verdict.why),
        (0, _) if mistake.is_some() => (AnswerState::Wrong, verdict.why),
        (0, _) => (AnswerState::Wrong, phrase!("At least one value is wrong.")),
        (1, _) => (AnswerState::Working, phrase!("One cell is left to fill.")),
        (gaps, _) => (
            AnswerState::Working,
            phrase!("Tap a cell once for true, and twice for false. {gaps} are left to fill.", gaps),
        ),
    };
    (AnswerWork::Table(table_view(&table, mistake, words)), state, said)
}

pub(crate) fn table_view(table: &TruthTable, mistake: Option<(usize, usize)>, words: &Words) -> TableView {
    let typeset = |formula: &Formula| words.text(&formula.into_phrase());
    let row = |(row, cells): (usize, &Vec<Option<bool>>)| {
        (table.letters.iter().map(|it| table.value(row, it)).collect(), cells.clone())
    };
    TableView {
        letters: table.letters.iter().map(typeset).collect(),
        columns: table
            .columns
            .iter()
            .map(|column| TableColumn { formula: typeset(&column.formula), counts: column.counts })
            .collect(),
        rows: table.cells.iter().enumerate().map(row).collect(),
        mistake,
    }
}

fn model(exercise: &Exercise, text: &str, words: &Words) -> Shown {
    let signature = Signature::of(exercise);
    let structure = signature.shown(text);
    let (appraisal, (most_worlds, most_objects)) = (signature.appraise(&structure), signature.room());
    let is_given = signature.read(text).is_ok_and(|own| own.tuples == structure.tuples);
    let (state, said) = match appraisal.assessment.status {
        Status::Complete if is_given => (AnswerState::Right, appraisal.assessment.why),
        Status::Complete => (AnswerState::Working, phrase!("Change the model by tapping, or give it as it is.")),
        _ => (AnswerState::Working, appraisal.assessment.why),
    };
    let axioms = signature.axioms.iter().map(|(_, axiom)| (axiom.into_phrase(), true));
    let lines =
        signature.lines.iter().map(|(line, wanted)| (line.into_phrase(), *wanted)).chain(axioms).zip(appraisal.values);
    let has_picture = signature.has_objects || signature.semantics == Semantics::Modal || structure.worlds > 1;
    let mut drawn = appraisal.model;
    if structure.worlds == 1 && drawn.semantics == Semantics::Intuitionistic {
        drawn.semantics = Semantics::Classical;
    }
    // The picture puts later worlds in rows, which it cannot do if they form a circle.
    let has_circle = drawn.semantics == Semantics::Intuitionistic
        && drawn.worlds.iter().enumerate().any(|(at, world)| world.sees.contains(&(None, at)));
    let view = ModelView {
        worlds: structure.worlds,
        objects: structure.objects,
        most_worlds,
        most_objects,
        rows: (0..signature.symbols.len()).flat_map(|symbol| rows(&signature, symbol, &structure, words)).collect(),
        lines: lines
            .map(|((formula, wanted), value)| ModelLine { formula: words.text(&formula), wanted, value })
            .collect(),
        drawing: (has_picture && !has_circle).then(|| Drawing::of(&drawn, words)),
        is_given,
    };
    (AnswerWork::Model(Box::new(view)), state, said)
}

/// A row for each way to start one of the symbol's tuples, with a button for each way to end it.
fn rows(signature: &Signature, symbol: usize, structure: &Structure, words: &Words) -> Vec<ModelRow> {
    let (kind, tuples) = (&signature.symbols[symbol], &structure.tuples[symbol]);
    let (bounds, is_growing) = (kind.bounds(structure), signature.semantics == Semantics::Intuitionistic);
    let has_worlds = structure.worlds > 1 || signature.semantics == Semantics::Modal;
    let cell = |face: String, tuple: Vec<usize>, on, is_added| ModelCell {
        face,
        on,
        edit: ModelEdit::Set { symbol, tuple, on: is_added },
    };
    match kind {
        Symbol::Sees(_) | Symbol::Domain if !has_worlds => return Vec::new(),
        Symbol::Predicate(0, name) if !has_worlds => {
            let cells = [("True", true), ("False", false)]
                .map(|(face, value)| cell(face.to_owned(), vec![0], tuples.is_empty() != value, value));
            return vec![ModelRow {
                heading: words.text(&phrase!("{letter} is", letter = &Symbol::letter(name))),
                cells: cells.into(),
            }];
        }
        _ => {}
    }
    let row = |start: Vec<usize>| {
        let ends = (0..bounds[bounds.len() - 1])
            .filter(|end| !(is_growing && matches!(kind, Symbol::Sees(_)) && start[0] == *end));
        let cells = ends.map(|end| {
            let tuple = [start.as_slice(), &[end]].concat();
            let on = tuples.contains(&tuple);
            cell(end.to_string(), tuple, on, !on)
        });
        ModelRow { heading: words.text(&heading(kind, &start, has_worlds, is_growing)), cells: cells.collect() }
    };
    all_tuples(&bounds[..bounds.len() - 1]).into_iter().map(row).collect()
}

fn heading(symbol: &Symbol, start: &[usize], has_worlds: bool, is_growing: bool) -> Phrase {
    let listed = |objects: &[usize]| objects.iter().map(usize::to_string).collect::<Vec<_>>().join(",");
    match (symbol, start) {
        (Symbol::Sees(None), &[world]) if is_growing => phrase!("After world {world} comes", world),
        (Symbol::Sees(None), &[world]) => phrase!("World {world} sees", world),
        (Symbol::Sees(Some(by)), &[world]) => phrase!("By {by}, world {world} sees", by, world),
        (Symbol::Domain, &[world]) => phrase!("World {world} has the objects", world),
        (Symbol::World(name), _) => phrase!("{name} names world", name),
        (Symbol::Function(0, name), _) => phrase!("{name} names", name),
        (Symbol::Function(_, name), arguments) => {
            phrase!("{name}({arguments}) is", name, arguments = listed(arguments))
        }
        (Symbol::Predicate(_, name), []) => phrase!("{name} is true at world", name),
        (Symbol::Predicate(_, name), &[world, ref objects @ ..]) => {
            let said = match objects {
                [] => phrase!("{name} is true of", name),
                &[from] => phrase!("{name} has arrows from {from} to", name, from),
                _ => phrase!("{name} is true of {objects} and then", name, objects = listed(objects)),
            };
            if has_worlds { phrase!("At world {world}, {said}", world, said) } else { said }
        }
        (Symbol::Sees(_) | Symbol::Domain, _) => Phrase::default(),
    }
}
