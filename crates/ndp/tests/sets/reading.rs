use ndp::set::{Exercise, ExerciseDraft, Set};

use crate::{assert_refused, outline, set};

const WEEK: &str = "# Week 3
[mp] p -> q, p |- q
note: Work backwards.
solution: mp.ndp
# p |- commented out

## Harder
system: NJ
allow: ~~E
forbid: vE, ¬E
axiom: Sym: ∀x∀y(Rxy → Ryx)
coach: off
Rab |- Rba
system: K
[]p |- []p
";

#[test]
fn terms_hold_for_the_exercises_below_and_a_new_system_clears_rules_and_axioms() {
    let expected =
        ["mp | p → q, p ⊢ q | NK", "1 | R(a,b) ⊢ R(b,a) | NJ with ¬¬E, Sym and without ∨E, ¬E", "2 | □p ⊢ □p | K"];
    assert_eq!(outline(WEEK), expected);
    let week = set(WEEK);
    let [first, second, third] = week.exercises() else { panic!() };
    assert_eq!((week.title(), first.solution(), first.note()), ("Week 3", Some("mp.ndp"), "Work backwards."));
    assert_eq!([first, second, third].map(Exercise::allows_coach), [true, false, false]);
    assert_eq!([first, second, third].map(Exercise::section), ["", "Harder", "Harder"]);
    assert_eq!(second.axioms(), ["Sym: ∀x∀y(R(x,y) → R(y,x))"]);
}

#[test]
fn a_started_exercise_keeps_to_its_rules() {
    let mut proof = set("forbid: ∧E\n[hard] p ∧ q ⊢ p").exercises()[0].start();
    assert!(proof.apply("2 ∧E 1").unwrap_err().is_refusal);
    assert!(proof.to_file().contains(r#""exercise": "hard""#));
}

#[test]
fn a_set_reads_the_same_however_it_was_saved_or_typed() {
    let utf16 = |bytes: fn(u16) -> [u8; 2]| format!("\u{FEFF}{WEEK}").encode_utf16().flat_map(bytes).collect();
    let texts = [
        format!("\u{FEFF}{WEEK}"),
        WEEK.replace('\n', "\r\n"),
        WEEK.replace('\n', " \t\n\n\u{A0}"),
        WEEK.replace("system: NJ", "SYSTEM : nj.").replace("coach: off", "Coach：No").replace("axiom", "Axioms"),
        WEEK.replace("vE, ¬E", "∨ E; ~E,").replace("# Week 3", "Week 3"),
        WEEK.replace("vE, ¬E", "vE and ~E").replace("# Week 3", "Title: Week 3"),
        WEEK.replace("[mp] p -> q, p |- q", "\"[mp] p -> q, p |- q\""),
    ];
    for bytes in texts.map(String::into_bytes).into_iter().chain([utf16(u16::to_le_bytes), utf16(u16::to_be_bytes)]) {
        assert_eq!(Set::read(&bytes), Ok(set(WEEK)), "{}", String::from_utf8_lossy(&bytes));
    }
}

#[test]
fn square_brackets_are_a_name_only_where_they_are_not_part_of_the_sequent() {
    let cases = [
        ("[a] □p ⊢ p", "a | □p ⊢ p"),
        ("[r]p ⊢ p", "1 | [r]p ⊢ p"),
        ("[k] [r]p ⊢ p", "k | [r]p ⊢ p"),
        ("[r]: [r]p ⊢ p", "r | [r]p ⊢ p"),
        ("[p & q] -> p", "1 | ⊢ (p ∧ q) → p"),
        ("[a] ⊢ p → p", "a | ⊢ p → p"),
        ("[De Morgan (1), left]p ⊢ p", "De Morgan (1), left | p ⊢ p"),
        ("3b) p ⊢ p", "3b | p ⊢ p"),
        ("7\tp ⊢ p", "7 | p ⊢ p"),
        ("Exercise 2.1: p ⊢ p", "2.1 | p ⊢ p"),
        ("• p ⊢ p", "1 | p ⊢ p"),
        ("# |- p", "1 | ⊥ ⊢ p"),
    ];
    for (line, expected) in cases {
        assert_eq!(outline(&format!("system: K\n{line}")), [format!("{expected} | K")]);
    }
    assert_refused("system: K\n[r] p ⊢ <r>p", 2, "could be the exercise's name");
    assert_refused("[p, q] ⊢ p", 1, "could be the exercise's name");
}

#[test]
fn words_that_could_be_read_as_predicates_are_no_exercise() {
    for title in ["Homework", "Conjunction and Disjunction", "Not Elimination", "Week 3", "2024 Exam"] {
        let read = set(&format!("system: Q\n{title}\n=====\np ⊢ p"));
        assert_eq!((read.title(), read.exercises().len()), (title, 1));
    }
    assert_eq!(set("# Or Elimination\np ⊢ p").title(), "Or Elimination");
    assert_refused("p ⊢ p\nNegation\nq ⊢ q", 2, "looks like words");
    assert_eq!(outline("P therefore Q\nFx implies Gx"), ["1 | P ⊢ Q | NK", "2 | ⊢ F(x) → G(x) | NK"]);
}

#[test]
fn numbers_pass_over_names_and_files_get_safe_names_of_their_own() {
    let set = set("p\n[2] p\np\n[../a b] p\n[A/B] p\n[con] p\n[∧] p");
    let names: Vec<_> = set.exercises().iter().map(|it| (it.name(), it.file_stem())).collect();
    assert_eq!(names[..3], [("1", "1"), ("2", "2"), ("3", "3")]);
    assert_eq!(names[3..], [("../a b", "a-b"), ("A/B", "A-B-5"), ("con", "exercise-con"), ("∧", "exercise")]);
}

#[test]
fn a_mistake_is_named_with_its_line() {
    assert_refused("sytem: NJ\np", 1, "no keyword “sytem”");
    assert_refused("system NJ\np", 1, "needs a colon");
    assert_refused("# T\n\nsystem: NX", 3, "no system called “NX”");
    assert_refused("p\nforbid: ∨E, MT", 2, "no rule called “MT”");
    assert_refused("axiom: ∀x Fx", 1, "Name: FORMULA");
    assert_refused("axiom: Q1: p", 1, "Q's axioms");
    assert_refused("axiom: A: p\naxiom: A: q", 2, "already");
    assert_refused("coach: maybe", 1, "“on” or “off”");
    assert_refused("solution: a.ndp\np", 1, "there is none");
    assert_refused("p\nsolution: a.ndp\nsolution: b.ndp", 3, "already");
    assert_refused("[a] p\n[a] q", 2, "Two exercises");
    assert_refused("p\n[b] p ⊢", 2, "conclusion is missing");
    assert_refused("p implies therefore q\np", 1, "");
    assert_refused("p\nSome more words", 2, "");
    assert!(Set::read(b"# Only a title").unwrap_err().message.contains("no exercises"));
    assert!(Set::read(b"PK\x03\x04").unwrap_err().to_string().contains("CSV UTF-8"));
    assert_refused(&"p\n".repeat(5_001), 5_001, "limit of 5,000");
}

#[test]
fn a_set_is_written_as_one_would_type_it() {
    let text = "# Week 3\n\nsystem: NK\n[mp] p -> q, p |- q\nnote: Work backwards.\nsolution: mp.ndp\n\n## Harder\nsystem: NJ\n";
    assert!(set(WEEK).to_text().starts_with(text), "{}", set(WEEK).to_text());
}

#[test]
fn a_set_built_from_drafts_survives_being_written() {
    let mut draft = ExerciseDraft::default();
    (draft.name, draft.sequent, draft.system) = ("r".into(), "[r]p\nq ⊢ q".into(), "k".into());
    (draft.note, draft.section) = ("two\nlines".into(), "-> p".into());
    let built = Set::new("|- p", vec![Exercise::new(&draft).unwrap()]).unwrap();
    assert_eq!(built.exercises()[0].sequent(), "[r]p, q ⊢ q");
    assert_eq!(set(&built.to_text()), built);
}

/// Whatever a mangled set is, it is refused with a place in the text, or else read and written back unchanged.
#[test]
fn mangled_sets_are_refused_or_read_and_survive_being_written() {
    const PIECES: &str = "[|]|#|##|:|: |\n|\"|,|;|\t| |'|r|1.|⊢|-|<r>|□|é|\u{200B}|\u{2028}|sequent|system: H|system: Q|axiom: A: |\
                          allow: |forbid: □I,□E|note:|title:|section:|solution: |name,sequent\n|s: ";
    let (pieces, mut random) = (PIECES.split('|').collect::<Vec<_>>(), fastrand::Rng::with_seed(7));
    let mut read = 0;
    for round in 0..3_000 {
        let mut text = [WEEK, crate::tables::TABLE][round % 2].to_owned();
        for _ in 0..random.usize(1..4) {
            let from = text.floor_char_boundary(random.usize(..=text.len()));
            let to = text.floor_char_boundary(from + random.usize(..4));
            text.replace_range(from..to, pieces[random.usize(..pieces.len())]);
        }
        match Set::read(text.as_bytes()) {
            Ok(mangled) => {
                read += 1;
                assert_eq!(set(&mangled.to_text()), mangled, "{text}");
            }
            Err(problem) => assert!(problem.span.is_none_or(|(from, to)| from <= to && to <= text.chars().count())),
        }
    }
    assert!(read > 300, "{read}");
}

#[test]
fn a_product_is_not_taken_for_a_label_and_a_bullet() {
    let text = "system: Q\nAx 0 * x = 0\nEx 2 · x = 0\nSS0 * 0 = 0";
    let expected = ["1 | ⊢ ∀x((0 · x) = 0) | Q", "2 | ⊢ ∃x((S(S(0)) · x) = 0) | Q", "3 | ⊢ (S(S(0)) · 0) = 0 | Q"];
    assert_eq!(outline(text), expected);
    assert_eq!(set(text).all_warnings(), [""; 0]);
}

#[test]
fn a_label_is_a_name_unless_the_sequent_shows_that_it_is_a_formula() {
    let labels = [
        ("Ex1", "Ex1"),
        ("Ex 1:", "Ex 1"),
        ("A.1", "A.1"),
        ("Q1.", "Q1"),
        ("Q1", "Q1"),
        ("Q1:", "Q1"),
        ("(Q1)", "Q1"),
        ("q1.", "q1"),
        ("Ex2.3b", "Ex2.3b"),
        ("Ax1", "Ax1"),
        ("HW-2", "HW-2"),
        ("Ex3(a)", "Ex3(a)"),
        ("Ü4", "Ü4"),
    ];
    for (system, (label, name)) in ["NK", "K", "Q"].into_iter().flat_map(|it| labels.map(|label| (it, label))) {
        let text = format!("system: {system}\n{label} R /\\ S :|-: S");
        assert_eq!(
            (outline(&text), set(&text).all_warnings()),
            (vec![format!("{name} | R ∧ S ⊢ S | {system}")], vec![])
        );
    }
    for (line, expected, warnings) in [
        ("Ex1 F(x1) ⊢ ∃y Fy", "1 | ∃x1 F(x1) ⊢ ∃y F(y)", 0),
        ("Ex1. F(x1)", "1 | ⊢ ∃x1 F(x1)", 0),
        ("Ex1 ∀x1 F(x1) ⊢ Fa", "Ex1 | ∀x1 F(x1) ⊢ F(a)", 0),
        ("Ex1 :|-: R -> R", "Ex1 | ⊢ R → R", 0),
        ("Q1. :|-: R -> R", "Q1 | ⊢ R → R", 0),
        ("Q1 :|-: R -> R", "1 | Q1 ⊢ R → R", 1),
        ("Q1 |- Q -> Q", "1 | Q1 ⊢ Q → Q", 1),
        ("[a] Q1 :|-: R -> R", "a | Q1 ⊢ R → R", 0),
        ("P1 ⊢ P1 ∨ Q", "1 | P1 ⊢ P1 ∨ Q", 0),
        ("P1 v Q ⊢ Q", "1 | P1 ∨ Q ⊢ Q", 0),
        ("Fa1 ⊢ ∃x Fx", "1 | F(a1) ⊢ ∃x F(x)", 0),
        ("w1: □p ⊢ p", "1 | w1: □p ⊢ p", 0),
    ] {
        let text = format!("system: K\n{line}");
        assert_eq!((outline(&text), set(&text).all_warnings().len()), (vec![format!("{expected} | K")], warnings));
    }
    assert_refused("P1 P2 ⊢ P2", 1, "comma is missing");
    assert_refused("Q1. p ∧ ⊢ p", 1, "missing after ∧");
    assert_refused("Q1 - p ⊢ p", 1, "missing");
}

#[test]
fn interderivability_makes_two_exercises() {
    for sign in ["⊣⊢", "-||-", "\\dashv \\vdash"] {
        assert_eq!(outline(&format!("R ∧ S {sign} S ∧ R")), ["1 | R ∧ S ⊢ S ∧ R | NK", "2 | S ∧ R ⊢ R ∧ S | NK"]);
    }
    assert_eq!(outline("name,sequent\ndn,p ⊣⊢ ¬¬p"), ["dna | p ⊢ ¬¬p | NK", "dnb | ¬¬p ⊢ p | NK"]);
    let pair = set("q ⊢ q\n3. p ⊣⊢ ¬¬p\nnote: Both.\nsolution: a.ndp\nsolution: b.ndp");
    let parts: Vec<_> = pair.exercises().iter().map(|it| (it.name(), it.note(), it.solution())).collect();
    assert_eq!(parts, [("1", "", None), ("3a", "Both.", Some("a.ndp")), ("3b", "Both.", Some("b.ndp"))]);
    assert_eq!(set(&pair.to_text()), pair);
    assert_refused("p, q ⊣⊢ p ∧ q", 1, "one formula on each side");
}

#[test]
fn what_carnap_and_latex_put_round_a_list_is_passed_over() {
    for text in [
        "~~~{.ProofChecker .ZachTFL2019 submission=\"none\"}\n1. ~~~R :|-: ~R\n~~~",
        "\\begin{enumerate}[label=(\\alph*)] % easy\n  \\item $\\neg\\neg\\neg R \\vdash \\neg R$\n% \\item $R$\n\\end{enumerate}",
        "\\begin{itemize}\n\\item\n~~~R |- ~R\n\\end{itemize}",
    ] {
        assert_eq!(outline(text), ["1 | ¬¬¬R ⊢ ¬R | NK"]);
    }
}

#[test]
fn a_shopping_list_is_neither_a_set_nor_a_proof() {
    for list in ["1. Milk\n2. Eggs\n3. Bread", "Bread\nMilk", "- Milk\n- Eggs", "Milk\nTea\nJam", "1. Bread", "* Tea"] {
        assert!(ndp::OpenWork::read("list.txt", list.as_bytes()).is_err(), "{list}");
    }
}

#[test]
fn the_app_is_given_the_warnings_of_what_it_opens() {
    let warnings = |text: &str| {
        let mut session = ndp::Session::default();
        session.take_on(ndp::OpenWork::read("a.txt", text.as_bytes()).unwrap());
        serde_json::to_value(session.screen()).unwrap()["warnings"].take()
    };
    assert!(warnings("axiom: A: Dog(a)\np ⊢ p").to_string().contains("Axiom A: “Dog”"));
    assert!(warnings("Q1 ⊢ p → p").to_string().contains("[1] Q1 ⊢ p → p: Q1 is read as part"));
    assert!(warnings("Show: q\n1. p  Prem\n2. p  1").to_string().contains("a proof of q"));
    assert_eq!(warnings(WEEK), serde_json::json!([]));
}
