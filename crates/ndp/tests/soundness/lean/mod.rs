//! The export to Lean. `text` needs no Lean, and `cases` makes what `npm run check:lean` gives to the real one.

mod cases;
mod text;

use ndp::{Document, ExportOptions, Format, NamedSystem, Problem};
use ndp_coach::Budget;

fn exported(document: &Document) -> Result<String, Problem> {
    let mut options = ExportOptions::default();
    options.format = Format::Lean;
    Ok(String::from_utf8(document.export(&options, &mut |_, _| std::ops::ControlFlow::Continue(()))?).unwrap())
}

fn after(system: &NamedSystem, sequent: &str, moves: &[&str]) -> Document {
    let mut document = Document::start(sequent, system).unwrap();
    for text in moves {
        document.apply(text).unwrap_or_else(|problem| panic!("{text}: {problem}\n{}", document.to_plain_text()));
    }
    document
}

/// After these moves, the coach closes any goal that is left.
fn proved(system: &str, sequent: &str, moves: &[&str]) -> Document {
    let begun = after(&NamedSystem::preset(system).unwrap(), sequent, moves);
    if !begun.history.proof().rows.iter().any(|row| row.is_goal()) {
        return begun;
    }
    begun.finished(&Budget::of_steps(1_000_000)).unwrap_or_else(|_| panic!("{}", begun.to_plain_text())).0
}

pub fn in_theories() -> Vec<Document> {
    vec![
        proved("sets", "A ⊆ B, a ∈ A ⊢ a ∈ B", &["3 unfold 1"]),
        proved("sets", "⊢ A ∩ B ⊆ A", &["1 unfold", "2 ∀I", "3 →I", "5 unfold 4"]),
        proved("sets", "a ∈ A ⊢ a ∈ A ∪ ⋃B", &["2 unfold"]),
        proved("sets", "⊢ a ∈ {a, ∅}", &["1 unfold"]),
        proved("orders", "a < b ⊢ a ≤ b", &["2 unfold 1"]),
        proved("groups", "⊢ a⁻¹ · a = e · e", &["1 =I"]),
        proved("arithmetic", "⊢ a ≤ a", &["1 unfold"]),
    ]
}

/// Its title and its names are all that Lean could mistake for something else.
fn with_awkward_names() -> Document {
    let file = r#"{"format": "natural-deduction-planner system", "version": 2, "name": "Awkward", "extends": "NK+",
        "signs": [
            {"sign": "fun", "kind": "function", "form": "call"},
            {"sign": "Prop", "kind": "relation", "form": "call"},
            {"sign": "rfl", "kind": "constant"},
            {"sign": "⊕", "kind": "function", "form": "infix", "speech": "-/ end"}
        ],
        "axioms": [
            {"name": "main", "formula": "∀x Prop(fun(x) ⊕ rfl)"},
            {"name": "line1", "formula": "∀D(Prop(D) → Prop(fun(D)))"}
        ]}"#;
    let system = NamedSystem::read(file.as_bytes()).unwrap();
    let begun = after(&system, "D = W ⊢ Prop(fun(fun(D) ⊕ rfl))", &[]);
    let mut document = begun.finished(&Budget::of_steps(1_000_000)).unwrap().0;
    document.title = "A title -/\naxiom cheat : False\r/- \u{202E}".to_owned();
    document
}

fn with_lemma() -> Document {
    let mut document = after(&NamedSystem::preset("NK").unwrap(), "¬r ∧ s ⊢ s ∧ ¬r", &[]);
    document.offer_lemmas(&proved("NK", "p ∧ q ⊢ q ∧ p", &[]).as_lemmas("Swap").unwrap());
    document.apply("2 Swap 1").unwrap();
    document
}

fn wrong_in_a_textbook() -> Document {
    let text = "1 | A ∧ B  PR\n2 | C  ∧E 1\n3 | A  ∧E 1\n4 | A ∧ C  ∧I 3, 2";
    Document::read_for(text.as_bytes(), Some(&NamedSystem::preset("calgary").unwrap())).unwrap()
}

/// Each line rests on the one before.
fn long(pairs: usize) -> Document {
    let pair = |n: usize| format!("{}. p ∧ p  {1}, {1}, ∧I\n{2}. p  {0}, ∧E\n", 2 * n, 2 * n - 1, 2 * n + 1);
    let text = (1..=pairs).map(pair).fold("1. p  Prem\n".to_owned(), |text, pair| text + &pair);
    Document::read(text.as_bytes()).unwrap()
}

/// Each subproof is inside the one before.
fn deep(depth: usize) -> Document {
    let sequent = format!("⊢ {}p{}", "p → (".repeat(depth), ")".repeat(depth));
    proved("NJ", &sequent, &[])
}
