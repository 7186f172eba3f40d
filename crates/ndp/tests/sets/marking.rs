use ndp::marking::{Marker, csv, gather};
use ndp::report::{Checked, Status};
use ndp::{NamedSystem, Problem};

use crate::{after, proof, set};

fn mark(set_text: &str, file: &str, content: &str) -> Checked {
    Marker::new(Some(&set(set_text)), None).mark(&gather(file, content.into())[0])
}

fn status(set_text: &str, content: &str) -> Status {
    mark(set_text, "a.txt", content).status
}

#[test]
fn the_order_of_premises_and_the_names_of_bound_variables_do_not_matter() {
    let set = "∀x Fx, p ⊢ Fa";
    assert_eq!(status(set, "1. p Prem\n2. ∀y Fy Prem\n3. Fa 2, ∀E"), Status::Complete);
    assert_eq!(status(set, "2. ∀y Fy Prem\n3. Fa 2, ∀E"), Status::WrongSequent);
    assert_eq!(status(set, "1. p Prem\n2. ∀y Fy Prem\n4. Fa Prem\n3. Fa 4, same"), Status::WrongSequent);
    assert_eq!(status(set, "1. p Prem\n2. ∀y Fy Prem\n3. Fb 2, ∀E"), Status::WrongSequent);
}

#[test]
fn a_label_matters_only_where_it_says_something() {
    assert_eq!(status("system: K\np ∧ q ⊢ p", "1. w: p ∧ q Prem\n2. w: p 1, ∧E"), Status::Complete);
    assert_eq!(status("system: K\ns: p ∧ q ⊢ t: p", "1. s: p ∧ q Prem\n2. s: p 1, ∧E"), Status::WrongSequent);
    let at_i = proof("⊢ i: p", "H", &["axiom A: @i p", "1 @E A"]).to_file();
    assert_eq!(status("system: H\naxiom: A: @i p\n⊢ i: p", &at_i), Status::Complete);
    assert_eq!(status("system: H\naxiom: A: @i p\n⊢ p", &at_i), Status::WrongSequent);
}

#[test]
fn a_label_that_an_axiom_names_is_reported() {
    let shown = |axiom: &str| proof("⊢ p", "H", &[axiom, "1 @E A"]).show(None);
    let about_s = shown("axiom A: @s p");
    assert_eq!((about_s.status, about_s.conclusion.as_str()), (Status::Complete, "s: p"));
    assert_eq!(proof("⊢ p", "H", &["axiom A: @t p"]).show(None).conclusion, "p");
    let with_premise = proof("q ⊢ p", "H", &["axiom A: @s r"]).check("", None);
    assert_eq!((with_premise.premises, with_premise.conclusion), (vec!["s: q".to_owned()], Some("s: p".to_owned())));
}

#[test]
fn an_axiom_about_the_world_matters_only_if_it_is_cited() {
    let uncited = proof("p ∧ q ⊢ p", "H", &["axiom A: @s r", "2 ∧E 1"]).to_file();
    assert_eq!(status("system: H\np ∧ q ⊢ p", &uncited), Status::Complete);
    let about_i = "system: H\naxiom: A: @i r\ni: p ∧ q ⊢ i: p";
    assert_eq!(status(about_i, "1. i: p ∧ q Prem\n2. i: p 1, ∧E"), Status::Complete);
    assert_eq!(status(about_i, &proof("i: p ∧ q ⊢ i: p", "H", &["2 ∧E 1"]).to_file()), Status::Complete);
    let cited = proof("⊢ p", "H", &["axiom A: @s p", "1 @E A"]).to_file();
    assert_eq!(status("system: H\naxiom: A: @s p\n⊢ p", &cited), Status::WrongSequent);
}

#[test]
fn a_right_answer_under_another_stated_goal_keeps_its_credit_with_a_warning() {
    let checked = mark("p ∧ q ⊢ p", "a.txt", "Show: q\n1. p ∧ q Prem\n2. p 1, ∧E");
    assert_eq!((checked.status, checked.warnings.len()), (Status::Complete, 1));
}

#[test]
fn an_axiom_of_q_counts_under_any_name() {
    let by = |name: &str| format!("{name} ∀x x + 0 = x\n1. 0 + 0 = 0  {name}, ∀E");
    assert_eq!(status("system: Q\n⊢ 0 + 0 = 0", &by("Add0")), Status::Complete);
    let without_q = "system: PA\nforbid: Q axioms\n";
    assert_eq!(status(&format!("{without_q}⊢ 0 + 0 = 0"), &by("Add0")), Status::WrongSystem);
    assert_eq!(status(&format!("{without_q}axiom: Add0: ∀x x + 0 = x\n⊢ 0 + 0 = 0"), &by("Q3")), Status::Complete);
}

#[test]
fn an_axiom_is_judged_by_what_it_says() {
    let set = "axiom: All: ∀x Gx\n⊢ Fa\n⊢ Ga";
    assert_eq!(status(set, "Mine ∀y G(y)\n1. G(a)  Mine, ∀E"), Status::Complete);
    assert_eq!(status(set, "All ∀x F(x)\n1. F(a)  All, ∀E"), Status::WrongSystem);
    assert_eq!(status(set, "Idle ∀x F(x)\nAll ∀x G(x)\n1. G(a)  All, ∀E"), Status::Complete);
    assert_eq!(status("system: Q\n⊢ 0 = 1", "Q3 ∀x x = 1\n1. 0 = 1  Q3, ∀E"), Status::Flawed);
    let by_q = "Q3 ∀x x + 0 = x\n1. 0 + 0 = 0  Q3, ∀E";
    assert_eq!(status("p\nsystem: Q\n⊢ 0 + 0 = 0", by_q), Status::Complete);
    assert_eq!(status("system: PA\nforbid: Q axioms\n⊢ 0 + 0 = 0", by_q), Status::WrongSystem);
}

#[test]
fn a_name_only_chooses_among_exercises_with_the_same_sequent() {
    let text = "system: NJ\n[strict] ¬¬p, p ⊢ p\nsystem: NK\n[free] ¬¬p, p ⊢ p\n[other] q ⊢ q";
    let moves = ["allow ¬¬E", "3 ¬¬E"];
    let claiming = |name: &str| {
        let file = after(set(text).exercises()[0].start(), &moves).to_file();
        file.replace(r#""exercise": "strict""#, &format!(r#""exercise": "{name}""#))
    };
    let verdict =
        |file, name| Some(mark(text, file, &claiming(name))).map(|it| (it.status, it.exercise.unwrap())).unwrap();
    assert_eq!(verdict("a.ndp", "strict"), (Status::WrongSystem, "strict".into()));
    assert_eq!(verdict("a.ndp", "other"), (Status::Complete, "free".into()));
    assert_eq!(verdict("ann/strict.ndp", ""), (Status::WrongSystem, "strict".into()));
}

#[test]
fn with_a_system_too_a_rule_must_be_allowed_by_both() {
    let (set, nj) = (set("system: NK\n¬¬p ⊢ p"), NamedSystem::preset("NJ").unwrap());
    let proof = proof("¬¬p ⊢ p", "NK", &["2 ¬¬E"]);
    assert_eq!(set.exercises()[0].judge("", &proof).status, Status::Complete);
    assert_eq!(Marker::new(Some(&set), Some(&nj)).judge("", &proof).status, Status::WrongSystem);
}

#[test]
fn help_from_the_coach_is_pointed_out_where_it_is_off() {
    let file =
        proof("p ∧ q ⊢ p", "NK", &["2 ∧E 1"]).to_file().replace(r#""deed": "∧E""#, r#""coached": true, "deed": "∧E""#);
    let [on, off] = ["on", "off"].map(|coach| mark(&format!("coach: {coach}\np ∧ q ⊢ p"), "a.ndp", &file));
    assert_eq!((on.coach, on.warnings.len(), off.status, off.warnings.len()), (1, 0, Status::Complete, 1));
}

#[test]
fn the_table_opens_in_a_spreadsheet_and_has_no_formulas() {
    let rows = [
        mark("[-1] p, q ⊢ p", "=cmd(),\"x\".txt", "1. p Prem\n2. q Prem\n3. p 2, same"),
        Checked::unreadable("\t@a;+b\n", &Problem::new("No.")),
    ];
    let table = csv(&rows);
    let lines: Vec<&str> = table.split("\r\n").collect();
    assert_eq!(lines[0], "\u{FEFF}file,exercise,status,line,error,length,abandoned,coach,weakest,sequent,warnings");
    assert!(lines[1].starts_with("\"'=cmd(),\"\"x\"\".txt\",'-1,flawed,3,"), "{table}");
    assert!(lines[1].ends_with(",3,0,0,NJ,\"p, q ⊢ p\","), "{table}");
    assert_eq!(lines[2..], ["' @a;'+b ,,unreadable,,No.,,,,,,", ""]);
}
