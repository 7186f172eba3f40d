//! Proofs, sets and systems of textbooks.

use serde_json::{Value, json};

use crate::{Desk, column};

const TOLLENS: &str = "1 | A → B   PR\n2 | ¬B   PR\n  |----\n3 | ¬A   MT 1, 2\n";
const HURLEY: &str = "1. (∃x)(Fx • Gx)   / (∃x)Fx\n2. Fa • Ga   1, EI\n3. Fa   2, Simp\n4. (∃x)Fx   3, EG\n";

fn desk(files: &[(&str, &str)]) -> Desk {
    let desk = Desk::new();
    files.iter().for_each(|(name, text)| desk.write(name, text));
    desk
}

fn system(fields: Value) -> String {
    let mut file = json!({"format": "natural-deduction-planner system", "version": 2, "name": "Ours"});
    file.as_object_mut().unwrap().extend(fields.as_object().unwrap().clone());
    file.to_string()
}

fn dilemma(extends: &str) -> String {
    system(json!({"extends": extends, "derived": [{"name": "CD", "sequent": "p ∨ q, p → r, q → s ⊢ r ∨ s"}]}))
}

#[test]
fn every_listed_system_can_be_asked_for() {
    let desk = Desk::new();
    let ids = column(&desk.json(0, &["systems"]), "id");
    assert_eq!(ids.as_array().unwrap().len(), 28);
    for id in ids.as_array().unwrap() {
        assert_eq!(
            desk.json(0, &["parse", "A ∧ B ⊢ B", "--system", id.as_str().unwrap()])["premises"],
            json!(["A ∧ B"])
        );
    }
    assert_eq!(desk.json(0, &["parse", "(x)Lgx / Lga", "--system", "hurley"])["conclusion"], "L(g,a)");
    desk.assert_fails(2, &["parse", "A ∨ B → C ⊢ C", "--system", "calgary"], "Add brackets");
}

#[test]
fn a_proof_is_reported_in_plain_notation_with_the_books_rules() {
    let desk = desk(&[("a.txt", HURLEY), ("b.txt", TOLLENS)]);
    let shown = desk.json(0, &["show", "a.txt", "--system", "hurley"]);
    assert_eq!((&shown["premises"], &shown["status"]), (&json!(["∃x(F(x) ∧ G(x))"]), &json!("complete")));
    assert_eq!(column(&shown["lines"], "rule"), json!(["Prem", "EI", "Simp", "EG"]));
    assert_eq!(desk.json(0, &["check", "a.txt", "--system", "hurley"])[0]["length"], 4);
    let refused = desk.json(1, &["check", "b.txt", "--system", "calgary-basic"]);
    assert_eq!((&refused[0]["status"], column(&refused[0]["errors"], "line")), (&json!("flawed"), json!([3])));
    desk.json(0, &["export", "a.txt", "--system", "hurley", "-o", "again.txt"]);
    assert!(desk.read("again.txt").contains("2. Fa • Ga"));
    desk.json(0, &["check", "again.txt", "--system", "hurley"]);
}

#[test]
fn the_primitive_proof_has_the_same_sequent_and_checks_in_nk() {
    let desk = desk(&[("a.txt", HURLEY), ("b.txt", TOLLENS)]);
    let shown = desk.json(0, &["show", "a.txt", "--system", "hurley", "--primitive"]);
    assert_eq!([&shown["conclusion"], &shown["system"], &shown["status"]], ["∃x F(x)", "NK", "complete"]);
    let text = desk.run(&["show", "a.txt", "--system", "hurley", "--primitive"]).out;
    desk.write("primitive.txt", text.split("\n\n").nth(1).unwrap());
    assert_eq!(desk.json(0, &["check", "primitive.txt", "--system", "NK"])[0]["premises"], shown["premises"]);
    desk.assert_fails(1, &["show", "b.txt", "--system", "calgary-basic", "--primitive"], "Line 3 is wrong");
}

#[test]
fn without_a_system_the_message_names_the_book() {
    let desk = desk(&[("a.txt", HURLEY), ("b.txt", TOLLENS), ("c.txt", "1. p → q   Prem\n2. p   MT 1\n")]);
    let message =
        |code, file| desk.json(code, &["check", file])[0]["errors"][0]["message"].as_str().unwrap().to_owned();
    assert!(message(2, "a.txt").contains("--system hurley"));
    assert!(message(1, "b.txt").contains("--system calgary"));
    assert!(!message(1, "c.txt").contains("--system"));
}

#[test]
fn a_declared_rule_is_proved_and_then_checked_like_any_other() {
    let proof =
        |last: &str| format!("1. ¬A → B   PR\n2. ¬A ∨ ∀x F(x)   PR\n3. ∀x F(x) → C   PR\n4. {last}   CD 1, 2, 3\n");
    for extends in ["calgary-basic", "NJ"] {
        let desk =
            desk(&[("ours.nds", &dilemma(extends)), ("right.txt", &proof("B ∨ C")), ("wrong.txt", &proof("C ∨ B"))]);
        assert_eq!(desk.json(0, &["show", "right.txt", "--system", "ours.nds"])["lines"][3]["rule"], "CD");
        desk.json(0, &["check", "right.txt", "--system", "ours.nds"]);
        desk.json(1, &["check", "right.txt", "--system", extends]);
        assert_eq!(
            column(&desk.json(1, &["check", "wrong.txt", "--system", "ours.nds"])[0]["errors"], "line"),
            json!([4])
        );
        let primitive = desk.json(0, &["show", "right.txt", "--system", "ours.nds", "--primitive"]);
        assert!(primitive["status"] == "complete" && primitive["lines"].to_string().contains("∨E"));
    }
}

#[test]
fn a_declared_rule_cannot_reach_into_a_closed_subproof_or_capture_a_variable() {
    let rules =
        json!([{"name": "Weak", "sequent": "p, q ⊢ q"}, {"name": "Out", "sequent": "∀x(p → F(x)) ⊢ p → ∀x F(x)"}]);
    for extends in ["calgary", "NK"] {
        let desk = desk(&[("ours.nds", &system(json!({"extends": extends, "derived": rules})))]);
        for (code, text) in [
            (1, "1. B   PR\n| 2. A   AS\n3. B   Weak 2, 1\n"),
            (0, "1. ∀y(∃x G(x) → R(y,y))   PR\n2. ∃x G(x) → ∀z R(z,z)   Out 1\n"),
            (1, "1. ∀x(G(x) → R(x,x))   PR\n2. G(a) → ∀x R(x,x)   Out 1\n"),
        ] {
            desk.write("a.txt", text);
            desk.json(code, &["check", "a.txt", "--system", "ours.nds"]);
        }
    }
}

#[test]
fn a_system_that_is_wrong_is_refused_with_its_cause() {
    let rule =
        |extends: &str, sequent: &str| json!({"extends": extends, "derived": [{"name": "Mine", "sequent": sequent}]});
    for (fields, cause) in [
        (rule("calgary", "p → q, q ⊢ p"), "Mine does not follow. It has a countermodel"),
        (rule("hurley", "Fa ⊢ (x)Fx"), "Mine"),
        (rule("calgary-k", "□p ⊢ p"), "does not follow"),
        (rule("NJ", "¬¬p ⊢ p"), "does not follow"),
        (rule("calgary", "p → ⊢ p"), "Mine cannot be read"),
        (rule("copi", "p ⊢ p"), "no textbook called “copi”"),
        (json!({"extends": "calgary", "derive": []}), "unknown field `derive`"),
        (
            json!({"extends": "calgary", "basic": [{"name": "Any", "forms": ["A / B"], "by": "same"}]}),
            "only derived rules",
        ),
        (json!({"extends": "calgary", "names": {"X": "IP"}}), "Two rules would be called IP"),
        (json!({"extends": "lpl", "layout": "lemmon"}), "dependency columns"),
        (json!({"derived": []}), "which it builds on"),
    ] {
        desk(&[("ours.nds", &system(fields))]).assert_fails(2, &["parse", "p ⊢ p", "--system", "ours.nds"], cause);
    }
}

#[test]
fn rules_names_notation_and_layout_are_chosen_apart() {
    let fields = json!({"extends": "calgary", "notation": "hurley", "layout": "lemmon", "forbid": ["DS"], "names": {"¬E": "⊥I", "IP": "¬E"}});
    let text = "1 (1) ~~(x)Fx   A\n2 (2) ~(x)Fx   A\n1,2 (3) ⊥   1,2 ⊥I\n1 (4) (x)Fx   2,3 ~E\n";
    let desk = desk(&[("ours.nds", &system(fields)), ("a.txt", text)]);
    let shown = desk.json(0, &["show", "a.txt", "--system", "ours.nds"]);
    assert_eq!((&shown["status"], &shown["lines"][2]["rests_on"]), (&json!("complete"), &json!([1, 2])));
}

#[test]
fn answers_are_marked_against_a_set_in_several_books() {
    let set = "system: calgary\n[mt] A → B, ¬B ⊢ ¬A\nforbid: derived\n[basic] C → B, ¬B ⊢ ¬C\n\
               system: lemmon\n4. P & Q, R ⊢ P\nsystem: hurley\n[ei] (∃x)(Fx • Gx) / (∃x)Fx\n\
               system: lpl\nallow: Taut Con\n[con] ¬¬Cube(a) ⊢ Cube(a)\nsystem: NK\n[own] p ∧ q ⊢ q\n";
    let desk = desk(&[
        ("set.ndx", set),
        ("in/1.txt", TOLLENS),
        ("in/2.txt", &TOLLENS.replace("A ", "C ")),
        ("in/3.txt", "{1} (1) P & Q   A\n{1} (2) P   1 &E\n"),
        ("in/4.txt", HURLEY),
        ("in/5.txt", "1. ¬¬Cube(a)\n2. Cube(a)   Taut Con: 1\n"),
        ("in/6.txt", "1. p ∧ q   Prem\n2. q   1, ∧E\n"),
        ("in/7.txt", &TOLLENS.replace("MT", "DS")),
    ]);
    desk.json(0, &["new", "A → B, ¬B ⊢ ¬A", "-o", "in/8.ndp"]);
    let marks = desk.json(1, &["check", "in", "--against", "set.ndx"]);
    assert_eq!(column(&marks, "exercise"), json!(["mt", "basic", "4", "ei", "con", "own", "mt", "mt"]));
    let statuses =
        ["complete", "wrong-system", "complete", "complete", "complete", "complete", "flawed", "wrong-system"];
    assert_eq!(column(&marks, "status"), json!(statuses));
    desk.json(0, &["sheet", "set.ndx", "-o", "sheet.tex"]);
    assert!(desk.read("sheet.tex").contains("without derived rules"));
    desk.json(0, &["sheet", "set.ndx", "-o", "out/"]);
    assert_eq!(desk.json(1, &["check", "out", "--against", "set.ndx"])[0]["status"], "open");
}

#[test]
fn a_set_is_taken_from_carnaps_markdown_and_from_a_latex_list() {
    let carnap = "---\ntitle: Week 2\njs: extra.js\n---\n\nShow that each of these is valid. Use *only* the basic rules!\n\n\
                  ~~~{.ProofChecker .ZachTFL2019 options=\"fonts\"}\n2.1 P -> Q, P :|-: Q\n| 1.P -> Q :PR\n2.2 :|-: P -> P\n~~~\n\n\
                  Now translate (a) and (b):\n\n~~~{.Translate .Prop}\n2.3 P /\\ Q : It rains and it pours.\n~~~\n";
    let latex = "system: logic-book\n\\begin{enumerate}\n\\item $A \\supset B, A \\vdash B$\n\\item $\\vdash A \\equiv A$\n\\end{enumerate}\n";
    let desk = desk(&[("carnap.md", carnap), ("list.tex", latex)]);
    let sheet = desk.json(0, &["sheet", "carnap.md", "-o", "a.tex"]);
    assert_eq!(column(&sheet["exercises"], "exercise"), json!(["2.1", "2.2"]));
    assert!(sheet["warnings"].to_string().contains("passed over") && desk.read("a.tex").contains("Week 2"));
    assert_eq!(
        column(&desk.json(0, &["sheet", "list.tex", "-o", "b.tex"])["exercises"], "exercise"),
        json!(["1", "2"])
    );
}

#[test]
fn a_proof_is_planned_in_a_book_with_hints_and_undo_and_every_export() {
    let desk = Desk::new();
    desk.json(0, &["new", "A → B, ¬B ⊢ C → ¬A", "--system", "calgary", "-o", "a.ndp"]);
    assert_eq!(desk.json(0, &["apply", "a.ndp", "3 →I"])["status"], "open");
    assert!(desk.json(0, &["hint", "a.ndp", "--level", "3"]).to_string().contains("4 MT"));
    desk.json(0, &["export", "a.ndp", "-o", "open.txt"]);
    assert_eq!(desk.json(1, &["check", "open.txt", "--system", "calgary"])[0]["status"], "open");
    assert_eq!(desk.json(0, &["apply", "a.ndp", "4 MT 1", "undo", "redo"])["status"], "complete");
    assert_eq!(desk.json(0, &["show", "a.ndp", "--step", "0"])["lines"].as_array().unwrap().len(), 3);
    assert_eq!(desk.json(1, &["check", "a.ndp", "--system", "NK"])[0]["status"], "wrong-system");
    for name in ["a.svg", "a.png", "a.pdf", "a.gif", "a.html", "a.tex"] {
        desk.json(0, &["export", "a.ndp", "-o", name]);
    }
}

#[test]
fn each_layout_compiles_in_latex_and_its_source_for_fitch_checks_again() {
    for system in ["calgary", "lpl", "huth-ryan", "lemmon", "hurley"] {
        let desk = Desk::new();
        desk.json(0, &["prove", "∃x(F(x) ∨ G(x)), ∀x ¬G(x) ⊢ ¬∀x ¬F(x)", "--system", system, "-o", "a.ndp"]);
        desk.json(0, &["export", "a.ndp", "--format", "standalone", "-o", "a.tex"]);
        let log = crate::week::tool(&desk, "pdflatex", &["-interaction=nonstopmode", "-halt-on-error", "a.tex"]);
        assert!(!log.contains("Overfull"), "{system}: {log}");
        if !["lemmon", "hurley"].contains(&system) {
            desk.json(0, &["export", "a.ndp", "--format", "fitch", "-o", "fitch.tex"]);
            assert_eq!(desk.json(0, &["check", "fitch.tex", "--system", system])[0]["status"], "complete");
        }
    }
}

#[test]
fn a_saved_proof_is_used_as_a_lemma() {
    let desk = Desk::new();
    desk.json(0, &["prove", "p ∧ q ⊢ q ∧ p", "-o", "swap.ndp"]);
    desk.json(0, &["new", "¬r ∧ s ⊢ s ∧ ¬r", "-o", "a.ndp"]);
    desk.assert_fails(2, &["apply", "a.ndp", "2 Swap 1"], "Swap");
    desk.json(0, &["apply", "a.ndp", "--lemma", "Swap=swap.ndp", "2 Swap 1"]);
    assert_eq!(desk.json(0, &["check", "a.ndp"])[0]["status"], "complete");
    let primitive = desk.json(0, &["show", "a.ndp", "--primitive"]).to_string();
    assert!(primitive.contains("∧E") && !primitive.contains("Swap"), "{primitive}");
}

#[test]
fn the_coachs_proof_is_saved_with_its_system_and_exported_in_the_books_layout() {
    let desk = desk(&[("ours.nds", &dilemma("calgary-basic"))]);
    for (system, sequent, rule) in [
        ("hurley", "(x)(Fx ⊃ Gx), (∃x)Fx / (∃x)Gx", "EI"),
        ("calgary-s4", "◇◇A ⊢ ◇A", "R4"),
        ("lemmon", "P → Q ⊢ -Q → -P", "CP"),
        ("lpl", "∀x (Cube(x) ∧ Small(father(x))) ⊢ ∀y Cube(y)", "∀ Intro"),
        ("ours.nds", "A ∨ B, A → C, B → D ⊢ C ∨ D", "CD"),
    ] {
        let proved = desk.json(0, &["prove", sequent, "--system", system, "-o", "a.ndp", "--force", "--timeout", "60"]);
        assert!(column(&proved["proof"]["lines"], "rule").as_array().unwrap().contains(&json!(rule)), "{proved}");
        assert_eq!(desk.json(0, &["show", "a.ndp"]), proved["proof"]);
        assert_eq!(desk.json(0, &["show", "a.ndp", "--primitive"])["status"], "complete");
        desk.json(0, &["export", "a.ndp", "-o", "a.txt", "--force"]);
        assert_eq!(
            desk.json(0, &["check", "a.txt", "--system", system])[0]["conclusion"],
            proved["proof"]["conclusion"]
        );
    }
    let refuted = desk.json(1, &["prove", "∃x Cube(x) ⊢ Cube(max)", "--system", "lpl", "--timeout", "60"]);
    assert!(refuted["verdict"] == "refuted" && refuted["model"].to_string().contains("Cube("), "{refuted}");
}

fn saved(desk: &Desk, name: &str) -> serde_json::Value {
    serde_json::from_str(&desk.read(name)).unwrap()
}

#[test]
fn a_lemma_cannot_hide_an_axiom() {
    let desk = desk(&[("set.ndx", "lemmas: on\n⊢ p ∧ ¬p\n")]);
    for (name, moves) in [("bad.ndp", &["1 same Bad"][..]), ("use.ndp", &["--lemma", "L=bad.ndp", "1 L"])] {
        desk.json(0, &["new", "⊢ p ∧ ¬p", "--axiom", "Bad: p ∧ ¬p", "-o", name]);
        desk.json(0, &[&["apply", name], moves].concat());
        assert_eq!(desk.json(0, &["check", name])[0]["weakest"], json!(["NJ + Bad"]));
        assert_eq!(desk.json(1, &["check", name, "--system", "NK"])[0]["errors"][0]["line"], 1);
        assert_eq!(desk.json(1, &["check", name, "--against", "set.ndx"])[0]["status"], "wrong-system");
    }
}

#[test]
fn no_line_can_cite_a_row_that_a_lemma_unfolds_into() {
    let desk = Desk::new();
    desk.json(0, &["prove", "p ∧ q ⊢ q ∧ p", "-o", "swap.ndp"]);
    desk.json(0, &["new", "p ∧ q ⊢ q", "-o", "a.ndp"]);
    desk.json(0, &["apply", "a.ndp", "--lemma", "Swap=swap.ndp", "2 Swap 1", "2 ∧E 3"]);
    for id in 4..12 {
        let mut file = saved(&desk, "a.ndp");
        let last = &mut file["steps"][2]["edit"][0];
        (last["rule"], last["cites"]) = (json!("same"), json!([id]));
        desk.write("b.ndp", file.to_string());
        assert_ne!(desk.run(&["check", "b.ndp"]).code, 0, "{id}");
    }
}

#[test]
fn an_answer_is_judged_in_the_reading_that_matched_its_exercise() {
    let lines = ["1 | A & B & C   PR", "2 | A & (B & C)   R 1"];
    let set = "system: calgary\nA ⊢ A\nsystem: magnus\n(A & B) & C ⊢ A & (B & C)\n";
    let desk = desk(&[("set.ndx", set), ("a.txt", &lines.join("\n"))]);
    desk.json(0, &["export", "a.txt", "--system", "calgary", "-o", "a.ndp"]);
    for name in ["a.txt", "a.ndp"] {
        assert_ne!(desk.json(1, &["check", name, "--against", "set.ndx"])[0]["status"], "complete");
    }
}

#[test]
fn a_line_of_a_book_cannot_be_put_at_a_world() {
    let desk = Desk::new();
    desk.json(0, &["prove", "P ⊢ P ∨ Q", "--system", "lemmon", "-o", "a.ndp"]);
    let mut file = saved(&desk, "a.ndp");
    for row in ["/steps/0/edit/1", "/steps/1/edit/0", "/sequent/conclusion"] {
        file.pointer_mut(row).unwrap()["label"] = json!("t");
    }
    desk.write("a.ndp", file.to_string());
    assert_eq!(desk.json(1, &["check", "a.ndp"])[0]["status"], "flawed");
}

#[test]
fn a_switch_does_not_bring_back_a_rule_that_is_forbidden() {
    for moves in [["allow either side", "forbid Simp"], ["forbid Simp", "allow either side"]] {
        let desk = Desk::new();
        desk.json(0, &["new", "A • B / B", "--system", "hurley", "-o", "a.ndp"]);
        desk.json(0, &["apply", "a.ndp", moves[0], moves[1]]);
        desk.assert_fails(1, &["apply", "a.ndp", "2 Simp 1"], "Simp");
    }
}

#[test]
fn a_lemma_cannot_take_a_name_that_means_something() {
    for (system, name) in [("NK", "∧I"), ("NK", "Prem"), ("NK", "cut"), ("calgary", "PR"), ("calgary", "&I")] {
        let desk = Desk::new();
        desk.json(0, &["prove", "A ∧ B ⊢ B ∧ A", "--system", system, "-o", "a.ndp"]);
        let refused = desk.run(&["apply", "a.ndp", "--lemma", &format!("{name}=a.ndp"), "undo"]);
        assert!(refused.code != 0 && refused.err.contains("another name"), "{name}: {}", refused.err);
    }
}

#[test]
fn a_saved_text_keeps_the_fields_that_this_release_does_not_know() {
    let desk = desk(&[("a.txt", TOLLENS)]);
    desk.json(0, &["export", "a.txt", "--system", "calgary", "-o", "a.ndp"]);
    let mut file = saved(&desk, "a.ndp");
    (file["future"], file["playsAbandoned"]) = (json!(1), json!(true));
    desk.write("a.ndp", file.to_string());
    desk.json(0, &["apply", "a.ndp", "forbid DS"]);
    let file = saved(&desk, "a.ndp");
    assert_eq!((&file["future"], &file["playsAbandoned"]), (&json!(1), &json!(true)));
}

#[test]
fn a_forward_move_takes_its_whole_line_and_keeps_to_the_palette() {
    let desk = Desk::new();
    desk.json(0, &["new", "p ⊢ r", "-o", "a.ndp"]);
    assert_eq!(desk.json(0, &["apply", "a.ndp", "2 forward ∨I 1 with q ∨ p"])["lines"][1]["formula"], "q ∨ p");
    desk.assert_fails(1, &["apply", "a.ndp", "forbid ∧I", "2 forward ∧I 1 with p"], "∧I is not allowed");
}
