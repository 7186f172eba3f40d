use crate::{assert_refused, outline, set};

pub const TABLE: &str = "name,sequent,system,forbid,axioms,coach,marks
mp,\"p -> q, p |- q\",NJ,\"∨E, ¬E\",,FALSE,2
,'-p |- -p,,,\"A: p
B: q\",,1
";

#[test]
fn each_row_has_its_own_terms() {
    assert_eq!(outline(TABLE), ["mp | p → q, p ⊢ q | NJ without ∨E, ¬E", "1 | ¬p ⊢ ¬p | NK with A, B"]);
    assert_eq!(set(TABLE).exercises().iter().map(|it| it.allows_coach()).collect::<Vec<_>>(), [false, true]);
    assert_eq!(set(TABLE).warnings(), ["The column “marks” is not one that a set has, so it is passed over."]);
}

#[test]
fn separators_titles_blank_rows_and_letter_case_make_no_difference() {
    let tables = [
        "Week 3,,\n,,\nName,Sequent,System\n,,\na,\"p, q ⊢ p\",nj\n\n",
        "sep=;\r\nWeek 3;;\r\n SYSTEM ; NAME ; SEQUENT \r\nNJ;a;p, q ⊢ p\r\n",
        "# Week 3\n\tname\tsequent\tsystem\n\ta\tp, q ⊢ p\tNJ\t\t\n\tname\tsequent\tsystem",
        "Week 3\nsystem: NJ\nsequent\n[a] p, q ⊢ p",
        "Week 3\nsequent\nsystem: NJ\n\"[a] p, q ⊢ p\"",
        "```csv\nWeek 3\nExercise;Sequent;Logic\na;p, q ⊢ p;NJ\n```",
        "# Week 3\n| name | sequent | system |\n|---|:---:|---|\n| a | p, q ⊢ p | NJ |",
        "Week 3\nname|sequent|system\na|p, q ⊢ p|NJ",
        "Week 3\nname, sequent, system\na,\"p, q ⊢ p\", NJ",
    ];
    for table in tables {
        assert_eq!(set(table), set("# Week 3\nsystem: NJ\n[a] p, q ⊢ p"), "{table}");
    }
}

#[test]
fn a_mistake_is_named_with_its_line() {
    assert_refused("name,sequent\n\n\na,p, q ⊢ p", 4, "more cells");
    assert_refused("sequent,marks\np, q ⊢ p", 2, "runs on");
    assert_refused("name;sequent\na;p\nb;", 3, "no sequent");
    assert_refused("p ⊢ p\nname;sequent\na;p", 1, "above the table's header");
    assert_refused("sequent,sequent\np,q", 1, "Two columns");
    assert_refused(&format!("{TABLE}x,p,NX"), 5, "no system");
}

#[test]
fn an_exercise_that_mentions_a_sequent_is_no_header() {
    assert_eq!(outline("[one, sequent, two] p ⊢ p"), ["one, sequent, two | p ⊢ p | NK"]);
}
