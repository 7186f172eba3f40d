//! Reading and writing the kinds of exercise, their terms and their variants.

use ndp::set::{HandoutFormat, HandoutOptions, Soundness};

use super::*;

const WEEK: &str = "# Problem set 4
system: calgary
due: 2027-03-19 17:00
magic: off
writing: self
text: Answer every question.

points: 2
[A1] A ∧ B ⊢ B ∧ A
or: C ∧ D ⊢ D ∧ C
[A2] decide: A → B, ¬A ⊢ ¬B
[A3] refute: ∀y∃x R(x,y) ⊢ ∃x∀y R(x,y)
[A4] satisfy: ∃x F(x), ∃x ¬F(x)
[A5] table: (A → B) ∨ ¬B
text: That was part A.

## Part B
text: Now some English.
points: 0.5
key: D(x): x is a dog; B(x): x barks
[A6] symbolise: Only dogs bark.
answer: ∀x(B(x) → D(x))
or: No dog barks.
answer: ¬∃x(D(x) ∧ B(x))
coach: off
[A7] symbolise: Some dog barks.
answer: ∃x(D(x) ∧ B(x))
";

fn made(set: &Set, format: HandoutFormat, solutions: bool, variant: usize) -> String {
    let mut options = HandoutOptions::default();
    (options.format, options.solutions, options.variant, options.allow_invalid) =
        (format, solutions, Some(variant), true);
    String::from_utf8(set.handout(options, &|_| None, &mut carry_on).unwrap().files.swap_remove(0).1).unwrap()
}

#[test]
fn a_set_of_every_kind_is_written_as_it_is_read() {
    let week = set(WEEK);
    assert_eq!((set(&week.to_text()), week.points().value()), (week.clone(), 11.0));
    let rebuilt = week.exercises().iter().map(|exercise| Exercise::new(&exercise.draft()).unwrap()).collect();
    assert_eq!(Set::new("", rebuilt).unwrap().exercises(), week.exercises());
    let [first, .., table, english, _] = week.exercises() else { panic!() };
    assert_eq!((first.draft().due.as_str(), first.draft().magic), ("2027-03-19 17:00", false));
    assert_eq!((table.draft().after, english.draft().before), ("That was part A.".into(), "Now some English.".into()));
}

#[test]
fn a_kind_stands_after_any_name() {
    let text = "decide: p ⊢ q\n2. Refute: p ⊢ q\n[x]: Truth table: p, q\nQ4: satisfy: p\n5) symbolize: It rains, or not.\nanswer: R v ~R\n";
    let read: Vec<_> =
        set(text).exercises().iter().map(|it| format!("{} {}", it.name(), it.kind().keyword())).collect();
    assert_eq!(read, ["1 decide", "2 refute", "x table", "Q4 satisfy", "5 symbolise"]);
}

#[test]
fn the_new_keywords_do_not_spoil_a_title_or_a_label() {
    for title in ["Key concepts", "Writing proofs", "Text exercises", "Points to remember"] {
        assert_eq!(set(&format!("{title}\np ⊢ p\n")).title(), title);
    }
    assert_eq!(outline("Answer 1: p ⊢ p\n"), ["Answer 1 | p ⊢ p | NK"]);
}

#[test]
fn what_cannot_be_set_is_refused_with_its_line() {
    for (text, line, cause) in [
        ("points: many\np ⊢ p", 1, "Points are a number"),
        ("points: 1,000\np ⊢ p", 1, "Points are a number"),
        ("due: 03/04/2027\np ⊢ p", 1, "only one way"),
        ("writing: neatly\np ⊢ p", 1, "“app”, “blanks”, “self” or “words”"),
        ("table: ∀x F(x)", 1, "no quantifier"),
        ("table: A ∧ B ∧ C ∧ D ∧ G ∧ H ∧ J", 1, "at most 6 letters"),
        ("satisfy: p ⊢ q", 1, "no ⊢"),
        ("system: PA\nrefute: ⊢ 0 = 1", 2, "no finite model"),
        ("p ⊢ p\nanswer: p", 2, "Only an exercise that says"),
        ("or: p ⊢ p", 1, "there is none"),
        ("key: D(x): x is a dog\nsymbolise: A cat.\nanswer: ∃x C(x)", 3, "C is not in the key"),
        ("key: D(x): x is a dog\nsymbolise: Dogs.\nanswer: D(x)", 3, "it needs a quantifier"),
        ("key: A: it rains; A: it snows\np ⊢ p", 1, "two meanings"),
    ] {
        assert_refused(text, line, cause);
    }
    assert!(Set::read(b"symbolise: It rains.").unwrap_err().message.contains("has no answer"));
}

#[test]
fn a_key_is_read_as_textbooks_write_it() {
    for key in
        ["L(x,y): x loves y, truly; a: Ada", "Lxy: x loves y, truly, a: Ada.", "L(x, y): x loves y, truly\nkey: a: Ada"]
    {
        let text = format!("key: B: an earlier key\np ⊢ p\nkey: {key}\nsymbolise: Ada loves.\nanswer: Ex Lax");
        assert_eq!(set(&text).exercises()[1].draft().key, "L(x,y): x loves y, truly; a: Ada");
    }
}

#[test]
fn a_table_takes_them_as_columns_and_warns_of_a_cell_that_is_something_else() {
    let table = "name,kind,sequent,points,key,answer,or,due,magic\n\
                 a,decide,p ⊢ q,2,,,q ⊢ p,2027-03-19,no\n\
                 b,,symbolise: It rains.,,R: it rains,R,,,\n\
                 c,hard,p ⊢ p,lots,,valid,,soon,\n";
    let typed = "points: 2\ndue: 2027-03-19\nmagic: off\n[a] decide: p ⊢ q\nor: q ⊢ p\npoints: 1\ndue: none\nmagic: on\n\
                 key: R: it rains\n[b] symbolise: It rains.\nanswer: R\nkey:\n[c] p ⊢ p\n";
    assert_eq!(set(table), set(typed));
    let warnings = set(table).warnings().join("\n");
    assert!(["“hard”", "“lots”", "“valid”", "“soon”"].iter().all(|cell| warnings.contains(cell)), "{warnings}");
}

#[test]
fn a_file_for_students_has_one_variant_and_no_answer_to_read() {
    let text = made(&set(WEEK), HandoutFormat::Folder, false, 2);
    assert!(
        text.contains("C ∧ D")
            && text.contains("No dog barks")
            && !text.contains("A ∧ B")
            && !text.contains("Only dogs")
    );
    assert!(!text.contains("answer:") && !text.contains("B(x))"), "{text}");
    let answers: Vec<usize> = set(&text).exercises()[5..].iter().map(|it| it.draft().answers.len()).collect();
    assert_eq!((answers, set(&text).to_text()), (vec![1, 0], text));
}

#[test]
fn the_solutions_print_each_model_and_the_sheet_gives_nothing_away() {
    let week = set(&format!("{WEEK}[B] A ∨ B ⊢ A\n"));
    for format in [HandoutFormat::Html, HandoutFormat::Tex] {
        let [sheet, solutions] = [false, true].map(|solutions| made(&week, format, solutions, 1));
        for said in ["A: false", "domain: 0, 1", "not valid", "B: true"] {
            assert!(solutions.contains(said) && !sheet.contains(said), "{said}");
        }
        assert!(
            ["Due 19 March 2027, 17:00", "each earns 2 points", "That was part A", "x barks"]
                .iter()
                .all(|it| sheet.contains(it))
        );
    }
}

#[test]
fn an_exercise_with_no_right_answer_is_found_in_any_variant() {
    for (text, verdict, said) in [
        ("decide: p ⊢ p", Soundness::Provable, "can be proved"),
        ("system: NJ\ndecide: ⊢ p ∨ ¬p", Soundness::Answerable, "countermodel"),
        ("refute: p ⊢ p ∨ q", Soundness::Invalid, "It is valid"),
        ("satisfy: p\nor: p, ¬p", Soundness::Invalid, "Variant 2: It is inconsistent"),
    ] {
        let vetted = set(text).exercises()[0].vet(&|| false);
        assert!(vetted.verdict == verdict && vetted.text.contains(said), "{text}: {vetted:?}");
    }
}
