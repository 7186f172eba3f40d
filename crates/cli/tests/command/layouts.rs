//! `export --layout`, and the signs of theories in exports.

use std::process::Command;

use crate::Desk;

const OWN_SIGNS: &str = r#"{"format": "natural-deduction-planner system", "version": 2, "name": "Ours", "extends": "arithmetic",
"signs": [{"sign": "Even", "kind": "relation", "form": "call"},
  {"sign": "∣", "kind": "relation", "form": "infix", "latex": "\\mid", "negated": {"sign": "∤", "latex": "\\nmid"}},
  {"sign": "†", "kind": "function", "form": "postfix", "latex": "^{\\dagger}"}],
"definitions": [{"name": "DefEven", "formula": "Even(n) ↔ ∃k n = k + k"}]}"#;

fn exported(desk: &Desk, file: &str, format: &str, layout: &[&str]) -> String {
    let answer = desk.json(0, &[&["export", file, "-o", "out", "--force", "--format", format], layout].concat());
    assert!(answer.get("warnings").is_none(), "{answer}");
    String::from_utf8_lossy(&desk.bytes("out")).into_owned()
}

fn assert_compiles(desk: &Desk, source: &str) {
    desk.write("it.tex", source);
    let mut pdflatex = Command::new("pdflatex");
    let ran =
        pdflatex.args(["-interaction=nonstopmode", "-halt-on-error", "it.tex"]).current_dir(desk.path("")).output();
    let ran = ran.expect("`npm test` installs pdflatex");
    assert!(ran.status.success(), "{}", String::from_utf8_lossy(&ran.stdout));
}

#[test]
fn each_layout_changes_each_format_and_a_systems_own_changes_nothing() {
    let desk = Desk::new();
    for (system, sequent, own) in [("NK", "p ⊢ q → p ∧ q", "planner"), ("lemmon", "P ⊢ Q → P & Q", "lemmon")]
    {
        desk.json(0, &["prove", sequent, "--system", system, "-o", "a.ndp", "--force"]);
        for format in ["txt", "svg", "png", "pdf", "tex", "gif", "html", "beamer"] {
            let mut seen = vec![exported(&desk, "a.ndp", format, &[])];
            for layout in ["planner", "fitch", "boxes", "lemmon", "tree"] {
                let file = exported(&desk, "a.ndp", format, &["--layout", layout]);
                let like = seen.iter().position(|earlier| *earlier == file);
                assert_eq!(like, (layout == own).then_some(0), "{system}, {format}, {layout}");
                seen.push(file);
            }
        }
    }
}

#[test]
fn a_textbooks_tree_has_its_notation_and_its_captions_no_numbers() {
    let desk = Desk::new();
    desk.json(0, &["prove", "P & Q ⊢ Q & P", "--system", "lemmon", "-o", "a.ndp"]);
    let text = exported(&desk, "a.ndp", "txt", &["--layout", "tree"]);
    assert!(text.ends_with("Q & P\n") && text.contains("─ &I"), "{text}");
    desk.json(0, &["prove", "p ∨ q ⊢ q ∨ p", "-o", "b.ndp"]);
    let mentions_lines = |layout| exported(&desk, "b.ndp", "beamer", layout).contains("Line ");
    assert!(mentions_lines(&[]) && !mentions_lines(&["--layout", "tree"]));
}

#[test]
fn what_cannot_be_laid_out_is_refused() {
    let desk = Desk::with_proof();
    desk.assert_fails(2, &["export", "a.ndp", "-o", "b.ndu", "--layout", "tree"], "cannot have this layout");
    desk.assert_fails(2, &["export", "a.ndp", "-o", "b", "--format", "fitch", "--layout", "tree"], "only Fitch's");
    desk.json(0, &["prove", "□(A ∧ B) ⊢ □A", "--system", "calgary-k", "-o", "k.ndp"]);
    desk.assert_fails(2, &["export", "k.ndp", "-o", "b.svg", "--layout", "lemmon"], "strict subproof");
    desk.write(
        "l.txt",
        "1 (1) P A\n2 (2) Q A\n1,2 (3) P & Q 1,2 &I\n2 (4) P → P & Q 1,3 CP\n(5) Q → (P → P & Q) 2,4 CP\n",
    );
    desk.assert_fails(2, &["export", "l.txt", "--system", "lemmon", "-o", "b.svg", "--layout", "fitch"], "not nested");
}

#[test]
fn the_signs_of_theories_are_set_by_latex() {
    let desk = Desk::new();
    desk.write("own.nds", OWN_SIGNS);
    let cases = [
        ("sets", "A ∉ 𝒫(⋃B)", r"A \notin \mathcal{P}(\bigcup B)"),
        ("sets", "{a} ⊈ C ∖ ∅", r"\{a\} \not\subseteq C \setminus \emptyset"),
        ("sets", "A ∩ B ⊆ A ∪ B", r"A \cap B \subseteq A \cup B"),
        ("groups", "a'⁻¹ · b = e", r"a'^{-1} \cdot b = e"),
        ("orders", "a < b ∧ a ≤ b", r"a < b \land a \leq b"),
        ("own.nds", "a1† ∤ b ∧ Even(a)", r"a_{1}{}^{\dagger} \mathrel{\nmid} b \land \mathrm{Even}(a)"),
    ];
    let mut sheet = String::new();
    for (system, formula, expected) in cases {
        // The coach has to prove each exercise of a sheet, so they are easy.
        let sequent = format!("{formula} ⊢ {formula}");
        desk.json(0, &["new", &sequent, "--system", system, "-o", "a.ndp", "--force"]);
        let source = exported(&desk, "a.ndp", "tex", &[]);
        assert!(source.contains(expected), "{source}");
        sheet += &format!("system: {}\n{sequent}\n", system.replace("own.nds", &OWN_SIGNS.replace('\n', " ")));
    }
    assert_compiles(&desk, &exported(&desk, "a.ndp", "standalone", &["--layout", "tree"]));
    desk.write("set.txt", sheet);
    let answer = desk.json(0, &["sheet", "set.txt", "-o", "sheet.tex"]);
    assert!(!answer.to_string().contains("pdfLaTeX"), "{answer}");
    let source = desk.read("sheet.tex");
    assert!(cases.iter().all(|(.., expected)| source.contains(expected)), "{source}");
    assert_compiles(&desk, &source);
}

#[test]
fn a_box_reads_as_a_calculation_only_in_a_theory_and_never_in_text() {
    let desk = Desk::new();
    for (system, is_calculation) in [("groups", true), ("NK+", false)] {
        desk.json(0, &["new", "a = b ⊢ f(a) = f(b)", "--system", system, "-o", "a.ndp", "--force"]);
        desk.json(0, &["apply", "a.ndp", "2 =I"]);
        assert_eq!(exported(&desk, "a.ndp", "tex", &[]).contains("{{}= f(b)}"), is_calculation);
        assert_eq!(exported(&desk, "a.ndp", "txt", &[]).matches("= f(b)").count(), 1);
    }
}

#[test]
fn pdflatex_sets_every_sign_of_the_english() {
    let desk = Desk::new();
    desk.write("ours.nds", OWN_SIGNS);
    let cases: [(&str, &str, &[&str]); 5] = [
        ("sets", "⊢ 𝒫(A) ∩ ⋃B = {a,b} ∖ ∅", &["1 →E Ext", "2 ∀I", "3 ↔I"]),
        ("groups", "⊢ a⁻¹ · a = e · e", &["1 =I"]),
        ("NK+", "p ∨ q ⊢ p ↔ q", &["2 ∨E 1", "4 ↔I", "6 ↔I with box"]),
        ("S4", "□p ⊢ □◇p", &["2 □I"]),
        ("ours.nds", "a† ∤ b ⊢ Even(a)", &["2 unfold", "title 100% & $5"]),
    ];
    for (system, sequent, moves) in cases {
        desk.json(0, &["new", sequent, "--system", system, "-o", "a.ndp", "--force"]);
        desk.json(0, &[&["apply", "a.ndp"], moves].concat());
        let source = exported(&desk, "a.ndp", "standalone", &["--layout", "prose"]);
        let (_, body) = source.rsplit_once("\\begin{document}").unwrap();
        // The package prints a character that it lacks as its code.
        assert!(body.is_ascii() && !body.contains("\\ndp"), "{body}");
        assert_compiles(&desk, &source);
    }
}
