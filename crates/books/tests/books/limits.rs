//! Input at and past the limits.

use ndp_books::check;
use ndp_kernel::Status;
use ndp_systems::book::{book, books};

use crate::cases::{own, words};

#[test]
fn a_text_past_a_limit_is_refused_and_the_limit_is_named() {
    for (id, text, limit) in [
        ("calgary", "1. A PR\n".repeat(20_001), "20,000 lines"),
        ("calgary", "\n".repeat(5 << 20), "4 MiB"),
        ("calgary", format!("1. {}A PR", "¬".repeat(5_000)), "256 levels"),
        ("calgary", format!("1. {}A PR", "(".repeat(5_000)), "256 levels"),
        ("calgary", format!("1. {}A PR", "A ∧ ".repeat(5_000)), "256 levels"),
        ("calgary", format!("1. {}A AS", "|".repeat(300)), "256 levels"),
        ("calgary", format!("\\begin{{nd}}{}", "\\ai{".repeat(200_000)), "braces"),
        ("lpl", format!("1. F({}a)", "a,".repeat(30_000)), "20,000 symbols"),
        (
            "huth-ryan",
            format!("\\begin{{logicproof}}{{1}}{}p & premise", "\\begin{subproof}".repeat(300)),
            "256 levels",
        ),
    ] {
        let message = words(&check(&text, book(id).unwrap()).unwrap_err().message);
        assert!(message.contains(limit), "{limit}: {message}");
    }
}

#[test]
fn a_long_proof_and_a_long_run_are_checked() {
    let steps: String = (2..=2_000).map(|n| format!("{n}. {}   {}, Com\n", ["B • A", "A • B"][n % 2], n - 1)).collect();
    assert_eq!(check(&format!("1. A • B\n{steps}"), book("hurley").unwrap()).unwrap().status, Status::Complete);
    let run: Vec<String> = (1..=30).map(|n| format!("P{n}")).collect();
    let text = format!("1. {}\n2. P7   ∧ Elim: 1\n3. {}   ∨ Intro: 2", run.join(" ∧ "), run.join(" ∨ "));
    assert_eq!(check(&text, book("lpl").unwrap()).unwrap().status, Status::Complete);
}

#[test]
fn a_damaged_text_is_judged_or_refused_in_every_book() {
    let (cases, pieces) = (
        own(),
        [
            "\\", "{", "}", "[", "(", "|", "_", "-", ":", "/", "\n", " ", "é", "□", "x0", "9", "?", "v", "&", "\\open",
            "\\ref{",
        ],
    );
    let mut statuses = Vec::new();
    for seed in 0..3_000 {
        let mut random = fastrand::Rng::with_seed(seed);
        let case = random.choice(&cases).unwrap();
        let mut text: Vec<char> = case.text.chars().collect();
        for _ in 0..random.usize(1..4) {
            let start = random.usize(..=text.len());
            let end = text.len().min(start + random.usize(..4));
            text.splice(start..end, random.choice(pieces).unwrap().chars());
        }
        let book = if random.u8(..4) == 0 { random.choice(Vec::from_iter(books())).unwrap() } else { &case.book };
        statuses.push(check(&String::from_iter(text), book).map(|checked| checked.status).ok());
    }
    assert!([None, Some(Status::Flawed), Some(Status::Complete)].iter().all(|status| statuses.contains(status)));
}
