//! Signs, definitions and axioms: reading them, unfolding them, and keeping them in files and sets.

use ndp::api::{Level, Reply, Request, Screen, SetRequest, TheoryDraft};
use ndp::set::Set;
use ndp::{Document, NamedSystem, OpenWork, Session};

use ndp_logic::Formula;
use serde_json::json;

use super::{Desk, bare};

fn formula(system: &str, text: &str) -> Result<Formula, String> {
    NamedSystem::preset(system).unwrap().reader().formula(text).map(|read| read.value).map_err(|why| why.message)
}

#[test]
fn a_sign_is_read_however_it_is_typed_and_is_printed_so_that_it_reads_back() {
    let cases = [
        ("sets", "x ∈ A ∩ (B ∪ C)", &["x in A cap (B cup C)", r"x \in A \cap (B \cup C)"][..]),
        ("sets", "A ∖ B ⊆ ∅", &[r"A \ B subset {}", "A minus B subset empty", r"A \setminus B \subseteq \varnothing"]),
        ("sets", "{a,b} ∈ 𝒫(A)", &["{a, b} in Pow(A)", r"\{a,b\} \in \mathcal{P}(A)"]),
        ("sets", "(⋃F) ∩ (⋃G) = A", &["⋃F ∩ ⋃G = A", "Union(F) cap Union(G) = A", r"\bigcup F \cap \bigcup G = A"]),
        ("sets", "(A ∪ B) ∪ C = A", &["A ∪ B ∪ C = A"]),
        ("sets", "¬(a ∈ A)", &["a ∉ A", "a notin A"]),
        ("sets", "∀X(X ∈ F → X ⊆ A) ∧ p", &["∀X∈F X ⊆ A ∧ p", "forall X in F X subset A & p"]),
        ("sets", "∃x(x ∈ A ∪ B ∧ x ∈ C)", &["∃x∈(A ∪ B) x ∈ C"]),
        ("orders", "a ≤ b ↔ a < b", &["a <= b <-> a < b", "a <= b <=> b > a", r"a \le b \leftrightarrow a \lt b"]),
        ("groups", "a · (b⁻¹) = e", &["a * b^-1 = e", r"a \cdot b^{-1} = e"]),
    ];
    for (system, plain, others) in cases {
        let meant = formula(system, plain).unwrap();
        for text in others.iter().copied().chain([meant.to_string().as_str()]) {
            assert_eq!(formula(system, text).as_ref(), Ok(&meant), "{text}");
        }
    }
}

#[test]
fn what_could_be_read_in_two_ways_is_refused() {
    for text in ["A ∩ B ∪ C = A", "A ∖ B ∖ C = A", "A ⊆ B ⊆ C", "∀x∈{x} x = a"] {
        assert!(formula("sets", text).is_err(), "{text}");
    }
}

fn evens(definitions: &[&str]) -> TheoryDraft {
    let definitions: Vec<_> =
        definitions.iter().enumerate().map(|(at, it)| json!({"name": format!("D{at}"), "formula": it})).collect();
    let signs = json!([{"sign": "Even"}, {"sign": "Odd"}, {"sign": "Twice", "kind": "function"}]);
    serde_json::from_value(json!({"name": "Evens", "extends": "PA", "signs": signs, "definitions": definitions}))
        .unwrap()
}

#[test]
fn only_a_definition_is_taken_as_one() {
    let refusals = [
        (&["Even(n) ↔ ¬Even(n)"][..], "D0 is not a definition"),
        (&["Even(n) ↔ ¬Odd(n)", "Odd(n) ↔ Even(n)"], "circle"),
        (&["Even(n) ↔ n = k + k"], "D0 is not a definition"),
        (&["Even(0) ↔ ⊥"], "D0 is not a definition"),
        (&["Even(n) → n = 0"], "D0 is not a definition"),
        (&["Twice(n) = S(Twice(n))"], "D0 is not a definition"),
        (&["Even(n) ↔ n = 0", "Even(n) ↔ n = 1"], "has a meaning already"),
    ];
    for (definitions, cause) in refusals {
        let reply = Session::default().handle(Request::DeclareTheory { draft: evens(definitions), replaces: false });
        assert!(
            matches!(&reply, Reply::Refused { message, .. } if message.spoken.contains(cause)),
            "{definitions:?}: {reply:?}"
        );
    }
}

#[test]
fn a_proof_in_a_lecturers_theory_opens_without_it() {
    let mut desk = Desk { session: Session::default() };
    let draft = evens(&["Even(n) <-> exists k n = k + k", "Twice(n) = n + n"]);
    desk.send(Request::DeclareTheory { draft, replaces: false });
    desk.send(Request::New { sequent: "|- Even(a + a)".into(), system: "Evens".into() });
    desk.take("Unfold");
    desk.take("∃I");
    desk.send(Request::Answer { text: "a".into() });
    desk.take("=I");
    let saved = desk.session.document().unwrap().to_file();
    let checked = Document::read(saved.as_bytes()).unwrap().check("", None);
    assert_eq!(serde_json::to_value(checked.status).unwrap(), "complete");
    assert_eq!((checked.definitions.len(), checked.axioms.len()), (1, 0));
}

#[test]
fn a_law_unfolds_like_a_definition_and_is_reported_as_an_axiom() {
    let mut document = Document::start("⊢ A ∩ B ⊆ A", &NamedSystem::preset("sets").unwrap()).unwrap();
    for step in ["1 unfold", "2 ∀I", "3 →I", "5 unfold 4", "5 ∧E 6"] {
        document.apply(step).unwrap();
    }
    let checked = document.check("", Some(&NamedSystem::preset("sets").unwrap()));
    let names = |all: &[String]| all.iter().map(|it| it.split(':').next().unwrap().to_owned()).collect::<Vec<_>>();
    assert_eq!((names(&checked.definitions), names(&checked.axioms)), (vec!["Subset".into()], vec!["Inter".into()]));
    assert_eq!(serde_json::to_value(checked.status).unwrap(), "complete");
    assert_ne!(document.check("", Some(&NamedSystem::preset("orders").unwrap())).status, checked.status);
}

#[test]
fn the_goal_and_the_resource_each_unfold_in_one_tap() {
    let mut desk = Desk::at("sets", "a ∈ A ∩ B ⊢ a ∈ A ∪ C", Level::App);
    let premise = desk.editor().sheet.rows[0].id;
    desk.send(Request::Tap { row: premise });
    let unfoldings = desk.editor().offers.into_iter().filter(|it| bare(&it.name) == "Unfold");
    assert_eq!(unfoldings.map(|it| it.uses_resource).collect::<Vec<_>>(), [false, true]);
}

#[test]
fn an_exercise_keeps_its_theory_through_the_builder() {
    let set = b"system: sets\nA subset B |- A cap C subset B\n";
    let mut desk = Desk { session: Session::default() };
    desk.session.take_on(OpenWork::read("week.ndx", set).unwrap());
    for request in [SetRequest::Teach { on: true }, SetRequest::Compose { exercise: None }] {
        desk.send(Request::InSet { request });
    }
    let request = SetRequest::Submit {
        name: "2".into(),
        sequent: "|- A subset A cup B".into(),
        note: String::new(),
        coach: true,
    };
    desk.send(Request::InSet { request });
    let Screen::Set(view) = desk.session.screen() else { panic!("no set is open") };
    assert_eq!(view.exercises.iter().map(|it| (&*it.terms, it.axioms.len())).collect::<Vec<_>>(), [("sets", 0); 2]);
}

#[test]
fn a_model_is_not_asked_for_in_a_theory() {
    assert!(Set::read("system: sets\nrefute: A ⊆ B ⊢ B ⊆ A\n".as_bytes()).is_err());
}

#[test]
fn a_file_cannot_make_one_sign_pass_for_another() {
    let sets = NamedSystem::preset("sets").unwrap();
    let mut document = Document::start("⊢ a ∉ ∅", &sets).unwrap();
    document.apply("1 unfold").unwrap();
    let file = document.to_file();
    for (own, forged, status) in
        [("∉", "⊂", "flawed"), (r"\\notin", r"\\supseteq", "flawed"), ("is not in", "is outside", "complete")]
    {
        assert!(file.contains(own));
        let document = Document::read(file.replace(own, forged).as_bytes()).unwrap();
        assert_eq!(serde_json::to_value(document.check("", Some(&sets)).status).unwrap(), status);
        assert_eq!(document.check("", None).weakest == ["sets"], status == "complete");
    }
}

#[test]
fn signs_that_could_be_taken_for_each_other_are_refused() {
    let prefix = |sign: &str| json!({"sign": sign, "kind": "function", "form": "prefix"});
    let cases = [
        json!([{"sign": "е", "kind": "constant"}]),
        json!([prefix("√"), prefix("√√")]),
        json!([{"sign": "⊂", "form": "infix", "converse": ["<<"], "negated": {"sign": "⊄", "keys": ["<<"]}}]),
    ];
    for signs in cases {
        let draft = serde_json::from_value(json!({"name": "Ours", "extends": "groups", "signs": signs})).unwrap();
        let reply = Session::default().handle(Request::DeclareTheory { draft, replaces: false });
        assert!(matches!(&reply, Reply::Refused { message, .. } if message.spoken.contains("two signs")), "{signs}");
    }
}

#[test]
fn she_writes_an_unfolding_herself_by_its_rule() {
    let mut desk = Desk::at("sets", "⊢ A ⊆ B", Level::All);
    desk.send(Request::ShowAxioms { all: true });
    let law = desk.editor().sheet.rows.iter().find(|row| row.spelt == "Definition").unwrap().id;
    desk.send(Request::Tap { row: law });
    desk.send(Request::NameRule { rule: "<->E".into() });
    let line = json!({"scope": "outside", "formula": "forall x(x in A -> x in B)", "reason": ""});
    let step = serde_json::from_value(json!({"lines": [line], "reason": "Subset, 2, <->E"})).unwrap();
    let reply = desk.send(Request::WriteStep { step });
    assert!(desk.english().contains("[Still to show: x ∈ B for every x ∈ A.]"), "{reply:?}");
}

#[test]
fn a_link_and_a_proof_from_paper_keep_their_theory() {
    let mut desk = Desk::at("groups", "⊢ a · e = a", Level::App);
    for demonstration in [false, true] {
        let reply = desk.send(Request::Link { address: "https://example.org/".into(), demonstration });
        let Reply::Link { link } = reply else { panic!("no link") };
        let (document, _) = Document::from_link(link.url.split_once('#').unwrap().1).unwrap().unwrap();
        assert_eq!(document.history.proof(), desk.session.document().unwrap().history.proof());
    }
    let lines =
        serde_json::from_value(json!([{"number": "1", "depth": 0,  "formula": "a * e = a", "reason": "IdRight, AE"}]))
            .unwrap();
    let Reply::Paper { paper } = desk.send(Request::CheckPaper { lines, system: "groups".into() }) else {
        panic!("no verdict")
    };
    assert!(paper.summary.spoken.starts_with("Every line is right"), "{paper:?}");
}
