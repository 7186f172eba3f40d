use ndp_books::plan::{Reach, reach};
use ndp_document::storyboard::without_axioms;
use ndp_document::words::Words;
use ndp_document::{Document, Judgement};
use ndp_kernel::{Proof, Reason, RowId, Rule, Scopes, phrase};
use ndp_logic::Formula;
use ndp_render::styled::layout;
use ndp_render::{Fit, Layout};
use ndp_systems::book::Structure;
use ndp_systems::theory::definitions_among;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::api::{Sheet, SheetBracket, SheetGap, SheetRow};

/// What a sheet shows beyond the rows themselves.
pub(super) struct Marks<'a> {
    pub document: &'a Document,
    /// Lines out of its scope fade.
    pub goal: Option<RowId>,
    pub new: &'a FxHashSet<RowId>,
    pub verdict: &'a Judgement,
    pub words: &'a Words,
}

/// A proof as it stands, to be looked at. `width` is in em.
pub(crate) fn still(document: &Document, width: f32) -> Sheet {
    let proof = document.history.proof();
    let (verdict, words, shown) = (document.judge(proof), document.words(proof), without_axioms(proof, &proof.cited()));
    let laid = layout(&shown, document.styling(), if width.is_finite() { Fit::Within(width) } else { Fit::Natural });
    sheet(&shown, laid, &Marks { document, goal: None, new: &FxHashSet::default(), verdict: &verdict, words: &words })
}

/// `laid` is the layout of `proof`.
pub(super) fn sheet(proof: &Proof, laid: Layout, marks: &Marks<'_>) -> Sheet {
    let scopes = Scopes::of(proof);
    let goal = marks.goal.and_then(|id| scopes.position(id));
    let is_out_of_scope =
        |at| goal.zip(scopes.home(at)).is_some_and(|(goal, first)| !(first..=scopes.end(first)).contains(&goal));
    let flaws: FxHashMap<_, _> = marks.verdict.flaws.iter().map(|(row, why)| (*row, why)).collect();
    let book = marks.document.textbook();
    let definitions = definitions(marks.document.history.proof());
    let reach = book.zip(goal).map(|(book, goal)| reach(&proof.rows, goal, book));
    let is_usable = |at: usize| match &reach {
        Some(reach) => matches!(reach[at], Reach::Usable | Reach::Across),
        None => goal.is_some_and(|goal| scopes.line_is_usable(at, goal)),
    };
    let said = match book.filter(|book| book.layout.structure == Structure::Dependencies) {
        Some(_) => laid.rows.iter().map(|row| spoken_dependencies(&row.number)).collect(),
        None => spoken_scopes(proof, &scopes, marks.words),
    };
    let rows =
        laid.rows.into_iter().zip(&proof.rows).zip(said).enumerate().map(|(at, ((laid, row), scope))| SheetRow {
            id: row.id.0,
            y: laid.y,
            height: laid.height,
            number: laid.number,
            formula: laid.formula,
            spelt: match &row.reason {
                _ if book.is_some() => String::new(),
                Reason::Premise => "Premise".to_owned(),
                Reason::Axiom(_) if definitions.contains(&row.id) => "Definition".to_owned(),
                Reason::Axiom(_) if row.formula().is_some_and(Formula::has_symbols) => "Axiom".to_owned(),
                Reason::Assumption | Reason::SecondAssumption => "Assumption".to_owned(),
                Reason::Inference(it) if it.rule == Rule::Same => format!("Same as {line}", line = laid.reason),
                _ => String::new(),
            },
            reason: laid.reason,
            spoken: laid.spoken,
            scope,
            usable: !row.is_goal() && row.formula().is_some() && is_usable(at),
            open: row.is_goal(),
            faded: !row.is_goal() && is_out_of_scope(at),
            new: marks.new.contains(&row.id),
            derived: marks.document.derived_rule(row).is_some(),
            flaw: flaws.get(&row.id).map(|message| marks.words.text(message)),
        });
    let brackets = laid.brackets.iter().map(|bracket| SheetBracket {
        row: bracket.row.0,
        x: bracket.x,
        top: bracket.top,
        bottom: bracket.bottom,
        top_right: bracket.top_right,
        bottom_right: bracket.bottom_right,
    });
    Sheet {
        width: laid.width,
        height: laid.height,
        row_left: laid.row_left,
        number_right: laid.number_right,
        formula_left: laid.formula_left,
        reason_left: laid.reason_left,
        line_height: laid.line_height,
        reason_scale: laid.reason_scale,
        rows: rows.collect(),
        gaps: laid.gaps.iter().map(|gap| SheetGap { row: gap.row.0, y: gap.y, height: gap.height }).collect(),
        brackets: brackets.collect(),
        in_book: book.is_some(),
    }
}

fn definitions(proof: &Proof) -> FxHashSet<RowId> {
    let given = proof.rows.iter().take_while(|row| row.axiom_name().is_some());
    let (ids, axioms): (Vec<RowId>, Vec<&Formula>) =
        given.filter_map(|row| Some((row.id, row.formula().filter(|it| it.has_symbols())?))).unzip();
    ids.into_iter().zip(definitions_among(axioms)).filter_map(|(id, is_one)| is_one.then_some(id)).collect()
}

/// They stand in the cell of its number, before that.
fn spoken_dependencies(cell: &str) -> String {
    match cell.split_whitespace().collect::<Vec<_>>()[..] {
        [numbers, _] => format!("rests on {}", numbers.replace(',', ", ")),
        _ => "rests on nothing".to_owned(),
    }
}

/// For each row, what the brackets show: the subproof or box that opens there, and those that close, innermost first.
fn spoken_scopes(proof: &Proof, scopes: &Scopes, words: &Words) -> Vec<String> {
    let mut said = vec![Vec::new(); proof.rows.len()];
    for (at, row) in proof.rows.iter().enumerate().rev().filter(|(_, row)| row.opens_scope()) {
        let (opens, closes) = if row.reason == Reason::Assumption {
            (phrase!("opens a subproof"), phrase!("closes the subproof from {line}", line = row.id))
        } else {
            (phrase!("opens a box"), phrase!("closes the box"))
        };
        said[at].push(words.text(&opens).spoken);
        said[scopes.end(at)].push(words.text(&closes).spoken);
    }
    said.into_iter().map(|parts| parts.join(", ")).collect()
}
