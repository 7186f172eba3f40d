//! Models, tables and formulas, as students type them.

use super::*;

#[track_caller]
fn assert_judged(exercise: &str, cases: &[(&str, &str, &str)]) {
    let set = set(exercise);
    for (answer, status, said) in cases {
        let (found, message) = judged(&set, answer);
        assert!(found == *status && message.contains(said), "{answer}\n{found}: {message}");
    }
}

#[test]
fn a_valuation_is_read_however_it_is_spelt_and_nothing_is_guessed() {
    assert_judged(
        "system: calgary\ndecide: A → B, ¬A ⊢ ¬B",
        &[
            ("A: false\nB: true", "complete", ""),
            ("B = T, A = F", "complete", ""),
            ("3. A:\u{A0}0\n4. B: 1.", "complete", ""),
            ("Invalid.\n- C: true\n- A: false\n- B: true\nThanks,\nBo", "complete", ""),
            ("A: false\nB: true\nSorry, I meant\nB: false", "wrong", "not a line of a model"),
            ("A: false\nB: false", "wrong", "¬B must be false, but it is true"),
            ("A: false", "wrong", "Say whether B is true"),
            ("A: false\nB: true\nB: false", "wrong", "given twice"),
            ("A: false\nB: maybe", "wrong", "not “maybe”"),
            ("1. A → B  PR\n2. ¬A  PR\n3. ¬B  →E 1, 2", "flawed", ""),
        ],
    );
    assert_judged(
        "system: calgary\ndecide: A ∧ B ⊢ A",
        &[("A ∧ B :PR\nA :∧E 1", "complete", ""), ("A: true\nB: true", "wrong", "must be false")],
    );
}

#[test]
fn a_structure_gives_every_symbol_a_meaning_in_its_domain() {
    assert_judged(
        "refute: ∀y∃x R(x,y) ⊢ ∃x∀y R(x,y)",
        &[
            ("domain: 0, 1\nR: (0,0), (1,1)", "complete", ""),
            ("Domain: {Ann, Bo}\nR(x,y): {<Ann,Bo>, ⟨Bo, Ann⟩}", "complete", ""),
            ("D = {0,1}\nR = {(0,0), (1,1)}", "complete", ""),
            ("domain: 0, 1\nR: (0,0)", "wrong", "∀y∃x R(x,y) must be true, but it is false. That is because"),
            ("domain: 0, 1\nR: (0,0), (2,1)", "wrong", "“2”, which is not in the domain"),
            ("domain: 0, 1\nR: 0, 1", "wrong", "has 2 members"),
            ("domain:\nR:", "wrong", "cannot be empty"),
            ("R: (0,0), (1,1)", "wrong", "Say what objects"),
        ],
    );
    assert_judged(
        "satisfy: ¬F(a), ∀x ¬f(x) = x",
        &[
            ("domain: 0, 1\na: 0\nF:\nf: (0,1), (1,0)", "complete", ""),
            ("domain: 0, 1\na: 0\nFx:\nf: (0,1), (1,0)", "complete", ""),
            ("domain: 0, 1\na: 0\nF:\nF(0): true\nf: (0,1), (1,0)", "wrong", "what “F(0)” stands for"),
            ("domain: 0, 1\na: 0\nf: (0,1), (1,0)", "wrong", "Say what F is true of"),
            ("domain: 0, 1\na: 0, 1\nF:\nf: (0,1), (1,0)", "wrong", "which one thing a names"),
            ("domain: 0, 1\na: 0\nF:\nf: (0,1)", "wrong", "exactly one value"),
            ("domain: 0, 1\na: 0\nF:\nf: (0,1), (0,0)", "wrong", "exactly one value"),
        ],
    );
    assert_judged(
        "axiom: All: ∀x F(x)\nrefute: ⊢ F(a) ∧ p",
        &[("domain: 0\na: 0\nF:\np: false", "wrong", "∀x F(x) must be true")],
    );
}

#[test]
fn worlds_must_suit_the_logic() {
    assert_judged(
        "system: T\nrefute: □p ⊢ □□p",
        &[
            ("worlds: 0, 1, 2\nsees: (0,0), (1,1), (2,2), (0,1), (1,2)\np: true at 0, 1", "complete", ""),
            ("worlds: 0, 1, 2\nsees: (0,1), (1,2)\np: 1", "wrong", "every world sees itself"),
        ],
    );
    assert_judged(
        "system: NJ\nrefute: ⊢ p ∨ ¬p",
        &[
            ("worlds: 0, 1\nlater: (0,1)\np: 1", "complete", ""),
            ("worlds: 0, 1\nlater: (0,1)\np: 0", "wrong", "must hold at the later world 1"),
        ],
    );
    assert_judged(
        "system: K\nrefute: □p ⊢ p",
        &[
            ("worlds: 0, 1\nR: (0,1)\np: 1", "complete", ""),
            ("worlds: 0, 1\nR: (0,0), (0,1)\np: 1", "wrong", "□p must be true"),
            ("worlds: 0, 1\nS: (0,0), (0,1)\np: 1", "wrong", "what “S” stands for"),
        ],
    );
    assert_judged("refute: ⊢ p ∨ ¬p", &[("worlds: 0, 1\nlater: (0,1)\np: 1", "wrong", "only one world")]);
}

#[test]
fn a_truth_table_is_read_with_its_rows_in_any_order() {
    assert_judged(
        "table: ¬(A → B)",
        &[
            ("A B | ¬(A → B)\nT T | F\nT F | T\nF T | F\nF F | F", "complete", ""),
            ("0 0 0\n0 1 0\n1 0 1\n1 1 0", "complete", ""),
            (
                "| B | A | A->B | ~(A->B) |\n|---|---|---|---|\n|T|T|T|F|\n|F|T|F|T|\n|T|F|T|F|\n|F|F|T|F|",
                "complete",
                "",
            ),
            ("A B  ~(A -> B)\nT T  F TTT\nT F  T TFF\nF T  F FTT\nF F  F FTF", "complete", ""),
            ("T T F\nT F T\nF T T\nF F F", "wrong", "Where A is false and B is true, ¬(A → B) is false"),
            ("T T F\nT F T", "open", "2 cells"),
            ("T T F\nT T T", "wrong", "An earlier row"),
            ("F\nT\nF\nF", "wrong", "Give the value of each letter"),
        ],
    );
}

#[test]
fn a_tables_columns_are_as_its_header_says() {
    let rows = "\nT T T T\nT F F T\nF T T T\nF F T F";
    assert_judged(
        "table: A ∨ B, A → B",
        &[
            (&format!("A B A→B A∨B{rows}\nSo they are consistent."), "complete", ""),
            (&format!("A B A∨B A→B{rows}"), "wrong", "Where A is true and B is false"),
            (&format!("A B (1) (2){rows}"), "wrong", "cannot be read"),
        ],
    );
    assert_judged("table: A → B, A ⊢ B", &[("A | B | A → B\nT T T\nT F F\nF T T\nF F T", "complete", "")]);
}

#[test]
fn a_symbolisation_is_right_if_it_is_equivalent_to_an_answer() {
    for system in ["NJ", "calgary"] {
        let key = "key: domain: animals; D(x): x is a dog; B(x): x barks; a: Fido";
        assert_judged(
            &format!("system: {system}\n{key}\nsymbolise: Only dogs bark.\nanswer: ∀x(B(x) → D(x))"),
            &[
                ("¬∃x(B(x) ∧ ¬D(x))", "complete", ""),
                ("∀x(D(x) → B(x))", "wrong", "Thing 1 is a dog. Then the English is true, but this formula is false."),
                ("Only dogs bark.\n∀x(B(x) → D(x))\nThanks, Bo", "complete", ""),
                ("B(a) → D(a)", "wrong", "Fido"),
                ("∀x(B(x) → C(x))", "wrong", "C is not in the key"),
                ("∀x(B(x) →", "wrong", ""),
                ("∀x(D(x) → B(x))\n∀x(B(x) → D(x))", "wrong", "one formula"),
            ],
        );
    }
    assert_judged(
        "symbolise: All love one.\nanswer: ∀x∃y Lxy\nanswer: ∃y∀x Lxy",
        &[("¬∀y∃x ¬Lxy", "complete", ""), ("∃x∀y Lxy", "wrong", "")],
    );
}

#[test]
fn where_only_an_infinite_situation_tells_them_apart_the_lecturer_decides() {
    let endless = "∀x∃y Rxy ∧ ∀x ¬Rxx ∧ ∀x∀y∀z((Rxy ∧ Ryz) → Rxz)";
    assert_judged("symbolise: Something is not itself.\nanswer: ∃x ¬x = x", &[(endless, "undecided", "cannot tell")]);
}

#[test]
fn any_variant_is_taken_unless_the_answer_says_which_it_had() {
    assert_judged(
        "satisfy: A\nor: ¬A",
        &[("A: false", "complete", ""), ("# asked: A\nA: false", "wrong", "must be true")],
    );
    assert_judged("p ⊢ p ∨ q\nor: q ⊢ p ∨ q", &[("1. q Prem\n2. p ∨ q 1, ∨I", "complete", "")]);
}
