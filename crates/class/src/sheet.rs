//! What the printed sheet says, in any format.

use ndp_document::Settings;
use ndp_document::words::Text;
use ndp_kernel::Filling;
use ndp_logic::Formula;
use ndp_render::{Block, Logic, Piece, Worksheet};

use crate::answers::truth_table::TruthTable;
use crate::level::Level;
use crate::points::Points;
use crate::set::{Exercise, Kind, Set, Terms};
use crate::vetting::{Solution, Soundness, Vetted};

/// In symbols. A wider table has no columns for the parts of its formulas.
const WIDEST_TABLE: usize = 45;

pub fn worksheet(set: &Set, solved: Option<(&[Vetted], &[Option<Solution>])>) -> Worksheet {
    let (title, subtitle) = match (set.title(), solved) {
        ("", None) => ("Exercises", ""),
        ("", Some(_)) => ("Solutions", ""),
        (title, None) => (title, ""),
        (title, Some(_)) => (title, "Solutions"),
    };
    let mut sheet = Worksheet::new(title, subtitle, as_printed(Settings::default()).style());
    let paragraphs = |texts: &[String]| texts.iter().cloned().map(Block::Paragraph).collect::<Vec<_>>();
    sheet.blocks.extend(paragraphs(&set.front.introduction));
    let mut told = Told::default();
    for (index, exercise) in set.exercises().iter().enumerate() {
        let (terms, before) = (&exercise.terms, index.checked_sub(1).map(|index| &set.exercises[index].terms));
        if terms.section != before.map_or("", |before| &before.section) && !terms.section.is_empty() {
            sheet.blocks.push(Block::Heading(terms.section.clone()));
        }
        sheet.blocks.extend(paragraphs(&exercise.before));
        sheet.blocks.extend(told.instruction(
            exercise,
            before,
            set.points() != set.exercises.iter().map(|_| Points::ONE).sum(),
        ));
        sheet.blocks.extend(told.key(exercise));
        let (vetted, solution) =
            solved.map_or((None, None), |(vetted, solutions)| (Some(&vetted[index]), solutions[index].as_ref()));
        // Where it has to be decided, the verdict is half of the solution.
        let is_told = |it: &&Vetted| {
            it.verdict != Soundness::Provable && (it.verdict != Soundness::Answerable || exercise.kind == Kind::Decide)
        };
        let note = format!("{} {}", exercise.note, vetted.filter(is_told).map_or("", |it| &it.text)).trim().to_owned();
        sheet.books.extend(exercise.system().book().map(|book| (exercise.name.clone(), book.clone())));
        sheet.pieces.insert(exercise.name.clone(), pieces(exercise, &note, solution));
        sheet.blocks.push(Block::Exercise {
            name: exercise.name.clone(),
            sequent: exercise.read.clone(),
            note,
            solution: solution
                .and_then(Solution::proof)
                .map(|proof| (proof.still(), as_printed(proof.settings).look())),
        });
        sheet.blocks.extend(paragraphs(&exercise.after));
    }
    sheet
}

fn logic(text: Text) -> Logic {
    Logic { set: text.spans.into_iter().map(|span| span.text).collect(), spoken: text.spoken }
}

fn pieces(exercise: &Exercise, note: &str, solution: Option<&Solution>) -> Vec<Piece> {
    let (kind, words) = (exercise.kind, exercise.words());
    let formula = |formula: &Formula| logic(words.text(&formula.into_phrase()));
    let mut pieces = Vec::from_iter((kind != Kind::Prove).then(|| Piece::Words(exercise.task())));
    pieces.push(match kind {
        Kind::Symbolise => Piece::Words(format!("“{}”", exercise.typed)),
        _ if exercise.is_list => {
            Piece::Formulas(exercise.read.statements().map(|line| logic(words.text(&line.into_phrase()))).collect())
        }
        _ => Piece::Sequent,
    });
    pieces.extend((!note.is_empty()).then(|| Piece::Note(note.to_owned())));
    match (kind, solution) {
        (Kind::Table, _) => {
            let mut table = TruthTable::blank(exercise);
            if table.columns.iter().map(|column| column.formula.size()).sum::<usize>() > WIDEST_TABLE {
                table.drop_parts();
            }
            let table = if solution.is_some() { table.solved() } else { table };
            let header =
                table.letters.iter().chain(table.columns.iter().map(|column| &column.formula)).map(formula).collect();
            pieces.push(Piece::Table { header, rows: table.rows("") });
        }
        (Kind::Symbolise, Some(_)) => {
            pieces.extend(exercise.answers.iter().map(|(_, answer)| Piece::Formulas(vec![formula(answer)])))
        }
        (_, Some(Solution::Answer(model))) => {
            pieces.extend(model.text.lines().map(|line| Piece::Words(line.to_owned())))
        }
        _ => {}
    }
    pieces
}

/// The rules, the axioms and the key that the sheet has stated last.
#[derive(Default)]
struct Told<'a> {
    rules: String,
    axioms: &'a [(String, Formula)],
    key: String,
}

impl<'a> Told<'a> {
    /// Says whatever has changed, and bears on this exercise.
    fn instruction(&mut self, exercise: &'a Exercise, before: Option<&Terms>, has_points: bool) -> Option<Block> {
        let (terms, usual) = (&exercise.terms, Terms::starting_with(None));
        let (old, mut sentences) = (before.unwrap_or(&usual), Vec::<String>::new());
        let mut say = |has_changed: bool, sentence: &str| sentences.extend(has_changed.then(|| sentence.to_owned()));
        let axioms = terms.system.added_axioms();
        let has_new_axioms = exercise.kind != Kind::Table && std::mem::replace(&mut self.axioms, axioms) != axioms;
        let has_new_rules = exercise.kind.takes_proof()
            && (std::mem::replace(&mut self.rules, rules(terms)) != self.rules || has_new_axioms);
        say(has_new_rules, &self.rules);
        say(
            terms.coach != old.coach || has_new_rules && !terms.coach,
            if terms.coach { "You may use the coach." } else { "Do not use the coach." },
        );
        say(terms.magic != old.magic, if terms.magic { "You may use Magic." } else { "Do not use Magic." });
        say(
            terms.writing != old.writing,
            match terms.writing {
                Level::App => "The app may write the lines of your proofs.",
                Level::Blanks => "Write your proofs in Blanks, or write every line yourself.",
                Level::All => "Write every line of your proofs yourself.",
                Level::Words => "Make your proofs by choosing their sentences.",
            },
        );
        let worth = if terms.points == Points::ONE {
            "From here on, each earns 1 point.".to_owned()
        } else {
            format!("From here on, each earns {} points.", terms.points)
        };
        say(terms.points != old.points || has_points && before.is_none(), &worth);
        say(
            terms.due != old.due,
            &terms.due.map_or_else(|| "These have no due date.".to_owned(), |due| format!("Due {}.", due.in_words())),
        );
        let lists_axioms = (has_new_rules || has_new_axioms) && !axioms.is_empty();
        say(
            lists_axioms,
            match (exercise.kind.takes_proof(), axioms.len()) {
                (false, _) => "Take it as given that:",
                (true, 1) => "You may cite this axiom:",
                (true, _) => "You may cite these axioms:",
            },
        );
        (!sentences.is_empty())
            .then(|| Block::Instruction(sentences.join(" "), if lists_axioms { axioms.to_vec() } else { Vec::new() }))
    }

    fn key(&mut self, exercise: &Exercise) -> Option<Block> {
        let is_new = exercise.kind == Kind::Symbolise
            && std::mem::replace(&mut self.key, exercise.terms.key.to_string()) != self.key;
        let entries = is_new.then(|| exercise.key()).filter(|entries| !entries.is_empty())?;
        Some(Block::Key(entries.into_iter().map(|(symbol, meaning)| (symbol.map(logic), meaning)).collect()))
    }
}

/// Print has 2 and ≠, where plain notation has S(S(0)) and ¬.
fn as_printed(mut settings: Settings) -> Settings {
    (settings.numerals, settings.not_equal) = (true, true);
    settings
}

fn rules(terms: &Terms) -> String {
    let system = terms.declared.as_ref().map_or(terms.base(), |book| &book.name);
    let spelt = |names: Vec<String>| {
        names.into_iter().map(|it| if it == "derived" { "derived rules".to_owned() } else { it }).collect()
    };
    let with = listed(spelt(terms.allowed()), |others, last| format!("{others} and {last}"));
    let without = listed(spelt(terms.forbidden()), |others, last| format!("{others} or {last}"));
    let task = match (with, without) {
        (None, None) => format!("Prove in {system}."),
        (Some(with), None) => format!("Prove in {system}, with {with}."),
        (None, Some(without)) => format!("Prove in {system}, without {without}."),
        (Some(with), Some(without)) => format!("Prove in {system}, with {with}, without {without}."),
    };
    let lemmas = terms.lemmas.then_some("You may use earlier exercises as lemmas.");
    [Some(task.as_str()), lemmas].into_iter().flatten().collect::<Vec<_>>().join(" ")
}

fn listed(names: Vec<String>, join_last: fn(&str, &str) -> String) -> Option<String> {
    let (last, others) = names.split_last()?;
    Some(if others.is_empty() { last.clone() } else { join_last(&others.join(", "), last) })
}
