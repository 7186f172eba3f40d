//! Typesetting, speech, phrases and the text export.

use ndp_kernel::{Content, Rule, RuleSet, Status, check, say};
use ndp_logic::{Language, Reader, Sequent, Style, Term};
use ndp_render::{Look, Numbering, Span, spoken, spoken_rule, text, typeset};

use crate::samples::{de_morgan, written};
use crate::{every_kind_of_proof, every_style};

fn sequent(text: &str) -> Sequent {
    let language = Language { arithmetic: true, modal: true, hybrid: true, second_order: true };
    Reader::new(language).sequent(text).unwrap().value
}

#[test]
fn formulas_are_typeset_for_the_font() {
    for (typed, set) in [
        ("¬(p1 ∧ q'')", "¬(𝑝₁ ∧ 𝑞″)"),
        ("∀x(h(x,a) = S(0))", "∀𝑥(ℎ(𝑥,\u{2009}𝑎) = 𝑆(0))"),
        ("F(a) → φ", "𝐹\u{200A}(𝑎) → 𝜑"),
        ("s: □◇<r>sees(t)", "𝑠\u{200A}: ◻⬦⟨𝑟⟩sees(𝑡)"),
    ] {
        assert_eq!(typeset(&sequent(typed).conclusion, Style::default()), set);
    }
    assert_eq!(typeset(&sequent("p, q ⊢ r"), Style::default()), "𝑝, 𝑞 ⊢ 𝑟");
    assert_eq!(typeset(&Term::name("\u{E000}"), Style::default()), "\u{E000}");
}

#[test]
fn formulas_and_rules_are_spoken() {
    for (typed, said) in [
        ("¬(p ∧ q)", "not, open bracket, p and q, close bracket"),
        ("⊥", "contradiction"),
        ("∀x(R(x,a') → p)", "for all x, open bracket, R of x comma a prime implies p, close bracket"),
        ("s: [r]sees(t)", "s, necessarily by r, sees t"),
    ] {
        assert_eq!(spoken(&sequent(typed).conclusion), said);
    }
    assert!(Rule::ALL.iter().all(|&rule| spoken_rule(rule).chars().all(|it| it.is_ascii_alphabetic() || it == ' ')));
}

#[test]
fn phrases_name_rows_by_the_numbering_in_force() {
    let proof = written("Sym a = b\n| 7. a   Ass (=)\n|    b   Sym, =E\n3. a = b   7, =I");
    let [axiom, top, link, last] = [0, 1, 2, 3].map(|at| proof.rows[at].id);
    let phrase = say![last, " cites ", top, ". ", link, " uses ", axiom, ": ", &proof.rows[3].content, "."];
    let (own, down) = (Numbering::of(&proof, false), Numbering::of(&proof, true));
    assert_eq!(own.plain(&phrase, Style::default()), "Line 3 cites line 7. A row of box 7 uses axiom Sym: a = b.");
    assert_eq!(down.spoken(&phrase), "Line 2 cites line 1. A row of box 1 uses axiom Sym: a equals b.");
    assert_eq!([axiom, link, last].map(|row| down.name(row)), [Some("Sym".into()), None, Some("2".into())]);
    let span = |text: &str, math| Span { text: text.to_owned(), math };
    let spans = own.spans(&say![Rule::NecessaryElim, " on ", last, "."], Style::default());
    assert_eq!(spans, [span("◻E", true), span(" on line 3.", false)]);
}

#[test]
fn text_lines_up() {
    let expected = "     1. ¬p ∨ ¬q    Prem
┌──  3. p ∧ q      Ass
│ ┌  5. ¬p         Ass
│ │  9. p          3, ∧E
│ │  6. ⊥          5, 9, ¬E
│ └──────────────
│ ┌  7. ¬q         Ass
│ │     ⋮
│ │ 10. q
│ │  8. ⊥          7, 10, ¬E
│ └──────────────
│    4. ⊥          1, 5-6, 7-8, ∨E
└────────────────
     2. ¬(p ∧ q)   3-4, ¬I
";
    let got = text(&de_morgan()[5].proof, Look::default());
    assert_eq!(got, expected, "\n{got}");
}

#[test]
fn text_lists_only_the_axioms_of_q_that_are_cited() {
    let proof = written("Q3 ∀x((x + 0) = x)\nQ5 ∀x((x · 0) = 0)\nOwn ¬p\n1. (0 + 0) = 0   Q3, ∀E");
    let exported = text(&proof, Look::default());
    assert_eq!(["Q3 ∀", "Q5", "Own ¬p"].map(|part| exported.contains(part)), [true, false, true], "{exported}");
}

#[test]
fn text_reads_back_in_every_style() {
    let mut faults = Vec::new();
    for (turn, (name, proof)) in every_kind_of_proof().into_iter().enumerate() {
        let status = check(&proof, RuleSet::EVERYTHING).status;
        let rows = |proof: &ndp_kernel::Proof| -> Vec<(usize, Content)> {
            let lines = proof.rows.iter().filter(|row| row.axiom_name().is_none());
            lines.map(|row| (row.depth, row.content.clone())).collect()
        };
        // Each proof takes two styles in turn, the one with each setting the reverse of the other's.
        for (index, style) in every_style().enumerate().filter(|(index, _)| [turn % 32, 31 - turn % 32].contains(index))
        {
            // Numbering afresh would mend a proof whose only flaw is a number used twice.
            let exported = text(&proof, Look { style, top_to_bottom: index % 3 == 1 && status != Status::Flawed });
            let holds = match ndp_written::read(&exported, None) {
                // What is wrong may become unreadable, but never right.
                Ok(back) if status == Status::Flawed => check(&back, RuleSet::EVERYTHING).status == status,
                Ok(back) => check(&back, RuleSet::EVERYTHING).status == status && rows(&back) == rows(&proof),
                Err(_) => status == Status::Flawed,
            };
            if !holds {
                faults.push(format!("{name}, {style:?}: {:?}\n{exported}", ndp_written::read(&exported, None).err()));
                break;
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
