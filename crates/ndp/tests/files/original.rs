//! Files in the original planner's format: formulas, justifications and labels.

use ndp::Origin;
use ndp::report::Status;

use crate::{assert_survives_a_save, open, saved, wrong_lines};

const NJ: &str = "conIntro conElim disIntro disElim impIntro impElim equIntro equElim negIntro negElim qaIntro qaElim \
                  qeIntro qeElim eqIntro eqElim sameLine autoParameters";
const ARITIES: &str = ", a0, b0, c0, m0, m, k1, k2, S1, s0, t0, u0, f1, g1, h2,";
pub const MODAL: &str = "boxIntro boxElim diaIntro diaElim";
const HYBRID: &str = "boxIntro boxElim diaIntro diaElim atIntro atElim nomIntro nomElim selfIntro selfElim";

/// A block, from rows written `number|formula|type|justification[|label[|axiom]]`. The label is s unless given.
pub fn block(rows: &str) -> String {
    let rows = rows.lines().map(|row| {
        let fields: Vec<&str> = row.trim().split('|').collect();
        let (label, axiom) = (fields.get(4).unwrap_or(&"(s)"), fields.get(5).unwrap_or(&""));
        [&fields[..4], &["", label, axiom]].concat().join("\u{1F}") + "\n"
    });
    format!("%ProofArray\n{}", rows.collect::<String>())
}

/// A file with no history, whose palette is NJ and these switches.
pub fn file(switches: &str, rows: &str) -> String {
    let switches = format!(" {NJ} {switches}").replace(' ', "\u{1F}");
    let head = format!("%%Settings\n|false|{ARITIES}|||\n%%Current\n-1|-1|9\u{1E}\n%Ruleset\n").replace('|', "\u{1F}");
    format!("{head}{switches}\n{}%%End", block(rows))
}

fn assert_reads(switches: &str, cases: &[(&str, &str)]) {
    for (stored, plain) in cases {
        let document = open(&file(switches, &format!("1|{stored}|0|")));
        let line = &document.show(None).lines[0];
        assert_eq!((line.formula.as_str(), &line.error), (*plain, &None), "{stored}");
        assert_survives_a_save(&document);
    }
}

fn assert_wrong_at(switches: &str, rows: &str, lines: &[&str]) {
    let document = open(&file(switches, rows));
    assert_eq!(wrong_lines(&document), lines, "{:?}", document.check("", None).errors);
    assert_eq!(document.show(None).status, if lines.is_empty() { Status::Complete } else { Status::Flawed });
    assert_survives_a_save(&document);
}

#[test]
fn the_palette_carries_over_and_labels_are_dropped() {
    let document = open(&file("doubleNegation somethingNew", "1|p|0|"));
    let shown = document.show(None);
    assert_eq!((document.origin(), shown.system.as_str(), &shown.lines[0].label), (Origin::Original, "NK", &None));
    assert_eq!(saved(&document)["settings"]["manualParameters"], false);
    let manual = open(&file("", "1|p|0|").replace("autoParameters", ""));
    assert_eq!(saved(&manual)["settings"]["manualParameters"], true);
}

#[test]
fn listed_letters_can_be_sentence_letters_and_predicates() {
    assert_reads(
        "",
        &[
            (r"\con{p}{(s)}", "p ∧ s"),
            (r"\dis{(s)}{(f})", "s ∨ f"),
            (r"\imp{(f}){(h}", "f → h"),
            (r"\con{(h}{)p}", "h ∧ p"),
            (r"\qa{x}{\imp{(Sx)}{(S(a))x}}", "∀x(S(x) → S(a,x))"),
            (r"(a)(f(b))", "a(f(b))"),
        ],
    );
}

#[test]
fn symbols_left_as_typed_are_read_as_meant() {
    assert_reads(
        "",
        &[
            (r"\neg{¬p}", "¬¬p"),
            (r"\qa{x}{∃yRxy}", "∀x∃y R(x,y)"),
            (r"p∧q", "p ∧ q"),
            (r"~p&q⊃r", "(¬p ∧ q) → r"),
            (r"\neg{∀x(Fx→G(fx))}", "¬∀x(F(x) → G(f(x)))"),
            (r"\neg{¬\con{p}{q}}", "¬¬(p ∧ q)"),
            (r"\qa{x}{\eq{∃yx}{y}}", "∀x∃y(x = y)"),
            (r"(a)≠(b)", "¬(a = b)"),
            (r"\eq{(a)+(b)⋅(S0)}{0}", "(a + (b · S(0))) = 0"),
        ],
    );
}

#[test]
fn terms_go_by_their_brackets_or_else_by_the_arity_list() {
    assert_reads(
        "",
        &[
            (r"R(h(a)(fx))m'a'", "R(h(a,f(x)),m',a')"),
            (r"R(a),(b)", "R(a,b)"),
            (r"F(h(a),)(b)", "F(h(a,b))"),
            (r"Rkmnm", "R(k(m,n),m)"),
            (r"\qe{(a)}{F(a)}", "∃a F(a)"),
        ],
    );
}

#[test]
fn modal_and_hybrid_formulas_get_their_sorts() {
    assert_reads(
        MODAL,
        &[(r"\imp{\box{◇}{(t)}}{◇(t)}", "□t → sees(t)"), (r"\con{\dia{r}{p}}{r(t)}", "<r>p ∧ sees(r,t)")],
    );
    let sorts =
        |switches, formula| saved(&open(&file(switches, &format!("1|{formula}|0|"))))["sequent"]["conclusion"].take();
    assert_eq!(sorts(HYBRID, r"\con{(a)}{\at{i}{\con{i}{p}}}")["formula"], "(#a∧@i(#i∧p))");
    assert_eq!(sorts(MODAL, r"\con{(a)}{\self{x}{x}}")["formula"], "(a∧↓x#x)");
    assert_eq!(sorts("secondOrder", r"\qa{p}{\qa{X}{\qa{x}{Xx}}}")["formula"], "∀p/0∀X/1∀x X(x)");
}

#[test]
fn what_is_no_formula_is_kept_and_flagged() {
    for garbled in
        [r"\eq{/time[(a)[(b)]]}{0}", r"\con{p}", r"\qa{x}{\at{x}{p}}", r"\self{x}{Fx}", r"\at{(f(a))}{p}", "p?"]
    {
        assert_wrong_at(HYBRID, &format!("1|{garbled}|0|"), &["1"]);
    }
    assert_wrong_at("", "2||3|Ass\n1|\\imp{p}{p}|0|2-2, →I", &["2", "1"]);
    assert_wrong_at("", "1|p|4|Prem\n2|p|0|1, by faith", &["2"]);
    assert_wrong_at("", "1|p|4|Prem\n2|p|0|7", &["2"]);
}

#[test]
fn the_kernel_judges_a_parameter_whatever_the_original_thought() {
    let rows = |premise| format!("1|{premise}|4|Prem\n3|F(a)|0|1, ∀E\n2|\\qa{{x}}{{Fx}}|0|3, ∀I!");
    assert_wrong_at("", &rows(r"\qa{y}{Fy}"), &[]);
    assert_wrong_at("", "1|F(a)|4|Prem\n2|\\qa{x}{Fx}|0|1, ∀I", &["2"]);
}

#[test]
fn boxes_stand_a_level_deeper_and_close_by_their_own_rule() {
    let rows = r"1|\qa{x}{\equ{Fx}{Gx}}|4|Prem
        3|F(a)|10|Ass (≡)
        -11|G(a)|9|1, ≡E
        2|\equ{F(a)}{G(a)}|0|3, =I";
    assert_wrong_at("", rows, &[]);
    let lines = open(&file("", rows)).show(None).lines;
    assert_eq!(lines.iter().map(|line| line.depth).collect::<Vec<_>>(), [0, 1, 1, 0]);
    assert_eq!((&lines[2].number, lines[3].rule.as_deref()), (&None, Some("↔I")));
    assert_wrong_at(HYBRID, "1|(s)|4|Prem|(a)\n3|(s)|7|Ass (=)\n-11|(a)|9|1, :E\n2|(a)|0|3, :I", &[]);
}

#[test]
fn a_box_closed_from_the_top_is_left_open() {
    let rows = "1|\\eq{(a)}{(b)}|4|Prem\n3|(f(a))|7|1, =E\n-11|(f(b))|9|\n2|\\eq{(f(a))}{(f(b))}|0|3, =I";
    assert_eq!(open(&file("", rows)).show(None).status, Status::Open);
}

#[test]
fn an_axiom_can_have_any_name() {
    for name in ["1", "2-3", "my first axiom", "Trans", "Q7", ""] {
        assert_wrong_at("Q", &format!("-11|\\qa{{x}}{{Fx}}|11|||{name}\n1|p|4|Prem\n2|F(a)|0|{name}, ∀E"), &[]);
    }
    assert_wrong_at("", "-11|p|11|||Trans\n1|p|0|Trans", &[]);
    assert_wrong_at("", "-11|p|11|||A\n-12|q|11|||A\n2|p|0|A\n3|q|0|A\n1|\\con{p}{q}|0|-11, 3, ∧I", &[]);
    assert_wrong_at("Q", "-11|\\eq{0}{(S0)}|11|||Q3\n1|\\eq{0}{(S0)}|0|Q3", &["Q3"]);
}

#[test]
fn a_line_without_a_label_takes_that_of_its_uses() {
    let rows = r"-11|\qa{x}{\con{Fx}{Gx}}|11|||All
        4|\con{F(a)}{G(a)}|0|All, ∀E|
        5|F(a)|0|4, ∧E|
        6|G(a)|0|All, ∧E|
        2|◇(t)|1|Ass
        3|F(a)|2|5|(t)
        1|\box{◇}{F(a)}|0|2-3, [◇]I";
    assert_wrong_at(MODAL, rows, &[]);
    let lines = open(&file(MODAL, rows)).show(None).lines;
    let labels: Vec<&str> = lines.iter().map(|line| line.label.as_deref().unwrap_or("")).collect();
    assert_eq!(labels, ["", "t", "t", "s", "s", "t", "s"]);
}

#[test]
fn a_cut_with_subproofs_takes_its_label_throughout() {
    let rows = r"1|\dia{r}{\dis{p}{p}}|4|Prem
        3|r(t)|1|Ass
        4|\dis{p}{p}|0|Ass|(t)
        7|p|3|Ass|(t)
        8|p|3|Ass|(t)
        6|p|0|4, 7-7, 8-8, ∨E|
        10|q|3|Ass|
        9|\imp{q}{q}|0|10-10, ⊃I|
        5|\dia{r}{p}|2|3, 6, 〈r〉I
        2|\dia{r}{p}|0|1, 3-5, 〈r〉E";
    assert_wrong_at(MODAL, rows, &[]);
}

#[test]
fn a_cut_that_nothing_uses_takes_the_label_that_its_rule_needs() {
    assert_wrong_at(HYBRID, "1|\\at{(a)}{p}|4|Prem\n3|(b)|0|:I|\n4|p|0|1, @E|\n2|\\at{(a)}{p}|0|1", &[]);
}

#[test]
fn a_line_that_needs_two_labels_is_flawed() {
    let rows = r"1|p|4|Prem
        7|p|0|1|
        3|p|0|7
        5|r(t)|1|Ass
        6|p|2|7|(t)
        4|\box{r}{p}|0|5-6, [r]I
        2|\con{p}{\box{r}{p}}|0|3, 4, ∧I";
    assert_wrong_at(MODAL, rows, &["7", "3", "6"]);
}
