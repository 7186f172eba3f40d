//! One proof reads the same however it is typed or saved, and what cannot be read is refused at its place.

use ndp_kernel::{Cite, MAX_DEPTH, MAX_ROWS, Reason, RuleSet, Status, System, check};
use ndp_written::{columns, read};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

const CLEAN: &str = "\
1. p ∧ q      Prem
2. q → r      Prem
| 3. s        Ass
| 4. q        1, ∧E
| 5. r        2, 4, →E
6. s → r      3-5, →I
";

fn status(text: &str) -> Status {
    check(&read(text, None).unwrap_or_else(|error| panic!("{text}: {error}")), RuleSet::EVERYTHING).status
}

#[test]
fn each_form_reads_as_the_clean_one() {
    let forms = [
        format!("\u{FEFF}{}", CLEAN.replace('\n', "\r\n\r\n")),
        CLEAN.replace('\n', "\r"),
        CLEAN.replace("  ", "\t").replace('-', "–").replace(' ', "\u{A0}"),
        CLEAN.replace("Prem", "PREMISE").replace("Ass", "assumption").replace("∧E", "∧e").replace('|', "│"),
        format!("Exercise 3\nJane Doe, group B\np ∧ q, q → r ⊢ s → r\nProve: s → r\n=====\n\n{CLEAN}QED"),
        format!("# Week 2\n2024 exam paper\n{CLEAN}"),
        "1 p & q Pr\n2 q -> r Hyp\n| 3 s Hyp\n|---\n| 4 q &E 1\n| 5 r ->E 4,2\n6 s -> r ->I 3 - 5".into(),
        "1) p/\\q :PR\n2) q->r :PR\n3) | s :AS\n4) | q :/\\E 1\n5) | r :->E 2 4\n6) s->r :->I 3-5".into(),
        "(1) p^q [given]\n(2) q⊃r (prem.)\n|(3) s Ass for ⊃I\n|(4) q ∧E1\n|(5) r E→ (2;4)\n(6) s⊃r ⊃-intro 3..5".into(),
        "1. p ∧ q Prem\n2. q → r Prem\n| 3. s Ass\n| 4. q ∧ Elim 1\n| 5. r   → E from 2 and 4\n6. s → r 3–5 → I".into(),
        "  1. (p&q)   Prem\n  2. (q⊃r)   Prem\n┌─3. s   Ass\n│ ⋮\n│ 4. q   1, &E\n│ 5. r   2, 4, ⊃E\n└───\n  6. (s⊃r)   3-5, ⊃I".into(),
        "１． p ∧ q  Prem\n２． q → r  Prem\n｜３． s  Ass\n｜４． q  １，∧Ｅ\n｜５． r  ２，４，→Ｅ\n６． s → r  ３－５，→Ｉ".into(),
    ];
    assert_eq!(status(CLEAN), Status::Complete);
    for form in forms {
        for language in [None, Some(System::Nj.rules().language()), Some(RuleSet::EVERYTHING.language())] {
            assert_eq!(read(&form, language), read(CLEAN, language), "{form}");
        }
    }
}

#[test]
fn each_textbook_cites_in_its_own_way() {
    for (clean, ways) in [
        ("Prem", "P ¶ A ¶ Pr. ¶ premise 1 ¶ – Premise ¶ Prem  / ∴ s → r"),
        ("Ass", "A ¶ H ¶ A / →I ¶ A/⊃I ¶ ACP ¶ Ass (CP) ¶ A (for →I) ¶ Assumption for conditional proof ¶ assumed"),
        ("1, ∧E", "∧E: 1 ¶ ∧ Elim: 1 ¶ ∧E2 1 ¶ ∧e₂ 1 ¶ ∧E_2, 1 ¶ ∧ER 1 ¶ &E(R) 1 ¶ ∧E_R 1 ¶ 1 &O ¶ 1, Simp. ¶ ∧E [1]"),
        ("1, ∧E", "[1] ∧E ¶ conj elim 1 ¶ ∧E on 1 ¶ $\\land$E 1 ¶ ∧E #1 ¶ Elim ∧ 1 ¶ 1. ∧E ¶ ∧E 1 // easy ¶ ∧E 1 ✓"),
        ("2, 4, →E", "MP 2, 4 ¶ 2,4 MPP ¶ 2, 4, M.P. ¶ modus ponens 2 4 ¶ →E 2 & 4 ¶ →E 2+4 ¶ ->E:2,4 ¶ 2,4 →O"),
        ("3-5, →I", "3-5, CP ¶ → Intro: 3-5 ¶ →I [3-5] ¶ →I (3)-(5) ¶ conditional proof 3 to 5"),
    ] {
        for way in ways.split(" ¶ ") {
            assert_eq!(read(&CLEAN.replace(clean, way), None), read(CLEAN, None), "{way}");
        }
    }
    for text in [
        "1. ¬¬p Pr\n2. p  1 DN\n3. p v q  2 Add\n4. p & p  2,2 Conj\n5. q v p  ∨i2 2\n6. p  copy 2",
        "1. p Pr\n2. ¬p Pr\n3. ⊥  ⊥ Intro: 1,2\n4. q  3 ex falso",
        "1. ∀xFx Pr\n2. Fa  1 UE\n3. Fb  ∀E 1 [b/x]\n4. Fc  ∀x e 1\n5. ∃xFx  2 EG\n6. ∀yFy  2 UG",
        "A ∀x Fx\n1. Fa   A, ∀E\n2. ∀x Fx   A",
    ] {
        assert_eq!(status(text), Status::Complete, "{text}");
    }
}

#[test]
fn marks_round_the_columns_are_passed_over() {
    let lines = || CLEAN.lines().map(|line| line.rsplit_once("  ").unwrap());
    let parted = [" | ", "; ", ", ", " - ", " — "]
        .map(|mark| lines().map(|(formula, reason)| format!("{}{mark}{reason}\n", formula.trim_end())).collect());
    let with_main_line = CLEAN.lines().map(|line| format!("| {line}\n")).collect();
    for form in [with_main_line, CLEAN.replace("6. ", "6. ∴ ") + "Q.E.D\n□"].into_iter().chain::<[String; 5]>(parted)
    {
        assert_eq!(read(&form, None), read(CLEAN, None), "{form}");
    }
    assert_eq!(status("| | 1. p   Ass\n| 2. p → p   1-1, →I"), Status::Complete);
    assert_eq!(status("| 1. p   Prem\n| 2. q   Ass\n| 3. q   2"), Status::Flawed);
}

#[test]
fn one_space_is_enough_before_a_justification() {
    for text in [
        "1. A ∧ E Prem\n2. A ∧ E 1\n3. E 2, ∧E\n4. E v A 3, vI",
        "1. R a b Prem\n2. Ex R x b 1, EI",
        "Q3 ∀x x + 0 = x\n1. 1 + 0 = 1 Q3, ∀E\n2. 1 + 0 = 1 1\n3. 1 = 1 =I",
        "1. s: s :I\n2. t: @s s 1, @I",
    ] {
        assert_eq!(status(text), Status::Complete, "{text}");
    }
    for goal in [
        "1. ∀x P x",
        "1. Fa v Mp",
        "1. Fa v A",
        "1. A ∧ E",
        "1. a = b + 1",
        "1. p  →  q",
        "1. P ∨ R",
        "1. p   ?",
        "3. Rabc\n2. a = a   =I",
    ] {
        assert_eq!(status(goal), Status::Open, "{goal}");
    }
}

#[test]
fn a_row_of_an_identity_box_is_no_formula() {
    let proof = |premise: &str, label: &str, rows: &str| {
        format!(
            "1. {label}a = b   Prem\n2. {label}{premise}   Prem\n| 4. f(a)   Ass (=)\n{rows}\n3. {label}f(a) = f(b)   4, =I"
        )
    };
    for (premise, label) in [("c + 0 = a", ""), ("□p", "s: "), ("@i p", "s: "), ("p", "")] {
        for (rows, wanted) in [
            ("| f(b)   1, =E", Status::Complete),
            ("| f(b) 1, =E", Status::Complete),
            ("| 5. f(b)   1, =E", Status::Complete),
            ("| f(b)   1, =E\n| f(a)   1, =E\n| f(b)   1, =E", Status::Complete),
            ("| f(b)", Status::Open),
        ] {
            assert_eq!(status(&proof(premise, label, rows)), wanted, "{premise}: {rows}");
        }
    }
}

#[test]
fn a_text_is_cut_into_columns() {
    let text =
        "Week 3\nQ3 ∀x(x + 0 = x)\n1) p & q Pr\n| 2. (p   1, &E\n┌ 3. 1 + 0  Ass (=)\n│ 1  Q3, =E\n└──\n4. A ∧ E";
    let cut = columns(text).unwrap();
    let cells: Vec<_> = cut.iter().map(|line| (line.depth, &*line.number, &*line.formula, &*line.reason)).collect();
    assert_eq!(
        cells[1..],
        [
            (0, "Q3", "∀x(x + 0 = x)", ""),
            (0, "1", "p & q", "Pr"),
            (1, "2", "(p", "1, &E"),
            (1, "3", "1 + 0", "Ass (=)"),
            (1, "", "1", "Q3, =E"),
            (0, "4", "A ∧ E", ""),
        ]
    );
}

#[test]
fn an_axiom_is_told_from_a_title() {
    let names = |text: &str| -> Vec<String> {
        assert_eq!(status(text), Status::Complete, "{text}");
        read(text, None).unwrap().rows.iter().filter_map(|row| row.axiom_name().map(str::to_owned)).collect()
    };
    assert_eq!(names("Homework A\nMine p\n1. p   Mine"), ["Mine"]);
    assert_eq!(names("Trans: ∀x Rxx   Axiom\nSpare ∃x Fx\n1. Raa   trans, ∀E"), ["Trans", "Spare"]);
    assert_eq!(names("No loops ∀x¬Rxx\n1. ¬Raa   No loops, ∀E"), ["No loops"]);
    assert_eq!(names("Law 2 ∀x Fx\n1. Fa   Law 2, ∀E"), ["Law 2"]);
    assert_eq!(names("Q1 (resit)\nProof of a = a\n1. a = a   =I"), [""; 0]);
}

#[test]
fn a_wrong_justification_is_kept_for_the_kernel() {
    let reason = |text: &str| read(&format!("1. P   Prem\n2. {text}"), None).unwrap().rows[1].reason.clone();
    for (text, kept) in [("P   magic", "magic"), ("P   mt 1", "mt 1"), ("P 1, 1, DS", "1, 1, DS"), ("P   ∧? 1", "∧? 1")]
    {
        assert_eq!(reason(text), Reason::Unknown(kept.into()));
    }
    let Reason::Inference(inference) = reason("P   9, Lost, 1-8, ∨E") else { panic!() };
    assert_eq!(inference.cites, ["9", "Lost", "1-8"].map(|text| Cite::Missing(text.into())));
    assert_eq!(status("1. ∀x Rxx   Prem\n2. Ra   1, ∀E"), Status::Flawed);
}

#[test]
fn a_line_that_cannot_be_read_is_named() {
    for (text, line, place, words) in [
        ("Title\r\n\r\n1. p   Prem\r\n2. (p ∨ q   1, ∨I", 4, "(", "never closed"),
        ("1. p ∧ q ∨ r   Prem", 1, "∨", "Brackets"),
        ("1. p ∧ q ∨ r 1, ∧I", 1, "∨", "Brackets"),
        ("1. p q   Prem", 1, "q", "missing"),
        ("1. s: □(1 = 1 ∧)   Prem", 1, "∧", "missing"),
        ("p → q   Prem\n1. q", 1, "p → q   Prem", "no number"),
        ("p Prem\n1. q", 1, "p Prem", "no number"),
        ("1. p   Prem\nq\n2. p   1", 2, "q", "no number"),
        ("1. p   Prem\np ∨ q   1, ∨I", 2, "p ∨ q   1, ∨I", "no number"),
        ("1. p   Prem\nFa   1\n2. p   1", 2, "Fa   1", "no number"),
        ("1. p   Prem\n# 2. q\nso we are done", 3, "so we are done", "no number"),
        ("Sym ∀x(Rxx\n1. p   Prem", 1, "(", "never closed"),
        ("1. Rab   Prem\n2. Ra   Prem", 2, "R", "1 place"),
        ("99999999999. p", 1, "99999999999.", "too large"),
        ("Dear tutor", 1, "Dear tutor", "no proof"),
        ("", 1, "", "no proof"),
    ] {
        let error = read(text, None).expect_err(text);
        let marked: String = text.chars().skip(error.span.start).take(error.span.len()).collect();
        assert_eq!((error.line, &*marked), (line, place), "{text}: {error}");
        assert!(error.message.contains(words), "{text}: {error}");
    }
}

#[test]
fn the_limits_hold() {
    let long = |rows: usize| (1..=rows).map(|number| format!("{number}. p   Prem\n")).collect::<String>();
    assert_eq!(status(&long(MAX_ROWS)), Status::Complete);
    assert!(read(&long(MAX_ROWS + 1), None).unwrap_err().message.contains("20,000"));
    assert!(read(&format!("1. R(a{})   Prem", ",a".repeat(20_000)), None).unwrap_err().message.contains("20,000"));
    let deep =
        |depth: usize| (1..=depth).map(|level| format!("{}{level}. p   Ass\n", "|".repeat(level))).collect::<String>();
    assert_eq!(status(&format!("{}0. q", deep(MAX_DEPTH))), Status::Open);
    assert!(read(&deep(MAX_DEPTH + 1), None).unwrap_err().message.contains("256"));
    assert!(read("1. 99999999999 = 0   Prem", None).unwrap_err().message.contains("256"));
}

const PIECES: &[&str] = &[
    "\n1. ",
    "\n| 2. ",
    "\n| ",
    "\n",
    "\nQ1 ",
    " ",
    "   ",
    "p",
    "a",
    "s: ",
    "s",
    "∀x ",
    "Fx",
    "a = b",
    "sees(t)",
    "1",
    "2-2",
    ", ",
    "Ass",
    "Ass (=)",
    "Ass (↔)",
    "Prem",
    "∀E",
    "=E",
    "=I",
    ":E",
    "∃E",
    "(",
    ":",
    "é",
    "\u{200B}",
    "²",
    "１",
    "\r",
];

proptest! {
    #![proptest_config(Config { cases: 3_000, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn any_text_is_read_or_refused_at_a_place(pieces in prop::collection::vec(prop::sample::select(PIECES), 0..14)) {
        let text = pieces.concat();
        match read(&text, None) {
            Ok(proof) => prop_assert!(!proof.rows.is_empty()),
            Err(error) => prop_assert!(error.span.start <= error.span.end && error.span.end <= text.chars().count()),
        }
    }
}
