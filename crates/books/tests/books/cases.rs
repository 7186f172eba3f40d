//! Proofs with their verdicts. Each stands under `=== name ; system ; verdict ; sequent ; words`, where the last two may
//! be left out. The system may go on with `+ switch`, and the words are those that the first error must have.

use std::path::Path;

use ndp_books::{Checked, check};
use ndp_kernel::{Part, Phrase, Status};
use ndp_systems::book::{Book, book};

pub struct Case {
    pub name: String,
    pub book: Book,
    pub verdict: String,
    sequent: String,
    words: String,
    pub text: String,
}

fn parse(file: &str) -> Vec<Case> {
    let case = |block: &str| {
        let (head, text) = block.split_once('\n').unwrap();
        let fields: Vec<&str> = head.split(" ;").map(str::trim).collect();
        let field = |place: usize| fields.get(place).map(|it| (*it).to_owned()).unwrap_or_default();
        let mut system = fields[1].split(" + ");
        let mut book = Book::clone(book(system.next().unwrap()).unwrap());
        system.for_each(|switch| book.switch(switch, true).unwrap());
        Case { name: field(0), book, verdict: field(2), sequent: field(3), words: field(4), text: text.to_owned() }
    };
    format!("\n{file}").split("\n=== ").skip(1).map(case).collect()
}

pub fn own() -> Vec<Case> {
    [include_str!("../proofs/rules.txt"), include_str!("../proofs/typed.txt")].into_iter().flat_map(parse).collect()
}

/// Their last field is a remark. There are none without `NDP_CORPUS`.
pub fn shared(name: &str) -> Vec<Case> {
    let Some(corpus) = std::env::var_os("NDP_CORPUS") else {
        println!("skipped {name}: NDP_CORPUS is not set");
        return Vec::new();
    };
    let cases = parse(&std::fs::read_to_string(Path::new(&corpus).join("cases").join(name)).unwrap());
    assert!(!cases.is_empty());
    cases.into_iter().map(|case| Case { words: String::new(), ..case }).collect()
}

pub fn words(phrase: &Phrase) -> String {
    let part = |part: &Part| match part {
        Part::Words(words) => words.clone(),
        Part::Instance(instance) => instance.to_string(),
        other => format!("{other:?}"),
    };
    phrase.0.iter().map(part).collect()
}

/// With the message of the first error.
fn verdict(checked: &Checked) -> (String, String) {
    match (checked.status, checked.flaws.first_key_value()) {
        (_, Some((&at, flaw))) => (format!("flawed at {}", checked.page.lines[at].number), words(flaw)),
        _ if checked.page.unmet_goal.is_some() => ("wrong-sequent".to_owned(), String::new()),
        (status, None) => (format!("{status:?}").to_lowercase(), String::new()),
    }
}

fn fault(case: &Case) -> Option<String> {
    let checked = check(&case.text, &case.book);
    let (found, message) = checked.as_ref().map_or_else(|it| ("unreadable".to_owned(), words(&it.message)), verdict);
    if found != case.verdict || !message.contains(&case.words) {
        return Some(format!("{found}: {message}"));
    }
    let checked = checked.ok()?;
    let sequent = checked.rows.stated_sequent().map(|it| it.to_string()).unwrap_or_default();
    if !case.sequent.is_empty() && sequent != case.sequent {
        return Some(format!("its sequent is {sequent}"));
    }
    if checked.status != Status::Flawed
        && ndp_kernel::check(&checked.primitive, case.book.kernel).status != checked.status
    {
        return Some("the kernel differs".to_owned());
    }
    let text = checked.page.to_text(&case.book);
    let again = || check(&text, &case.book).ok().map(|it| (it.status, it.primitive.sequent()));
    let is_kept = checked.status == Status::Flawed || again() == Some((checked.status, checked.primitive.sequent()));
    (!is_kept).then(|| format!("it does not read back:\n{text}"))
}

fn assert_right(cases: &[Case]) {
    let faults: Vec<String> =
        cases.iter().filter_map(|case| Some(format!("{}: {}", case.name, fault(case)?))).collect();
    assert!(faults.is_empty(), "{} of {} are wrong:\n{}", faults.len(), cases.len(), faults.join("\n"));
    println!("{} are right", cases.len());
}

#[test]
fn our_own_proofs_get_their_verdicts() {
    assert_right(&own());
}

#[test]
fn the_proofs_in_eight_books_get_their_verdicts() {
    assert_right(&shared("textbooks.txt"));
}

#[test]
fn calgarys_own_solutions_get_their_verdicts() {
    assert_right(&shared("calgary.txt"));
}

#[test]
fn a_line_that_cannot_be_read_does_not_hide_the_other_errors() {
    let error = check("1. A ∧ B PR\n2. A ∧   ∧E 1\n3. C ∧E 1\n4. A R 2\n", book("calgary").unwrap()).unwrap_err();
    assert_eq!(error.lines.iter().map(|(number, _)| *number).collect::<Vec<_>>(), [2, 3]);
}
