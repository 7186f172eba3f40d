//! Files that are damaged, foreign, or past a limit.

use ndp::Document;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde_json::{Value, json};

use crate::original::file;
use crate::{DE_MORGAN, assert_survives_a_save, open, refusal, wrong_lines};

fn changed(place: &str, value: Value) -> String {
    let mut file: Value = serde_json::from_str(DE_MORGAN).unwrap();
    *file.pointer_mut(place).unwrap() = value;
    serde_json::to_string_pretty(&file).unwrap()
}

fn assert_refused(bytes: impl AsRef<[u8]>, cause: &str) {
    let message = refusal(bytes);
    assert!(message.contains(cause), "{message}");
}

#[test]
fn a_foreign_file_is_named_for_what_it_is() {
    assert_refused(b"", "is empty");
    assert_refused("\u{FEFF} \r\n", "is empty");
    assert_refused(b"\x89PNG\r\n\x1A\n\0\0", "a PNG picture");
    assert_refused(b"%PDF-1.7\n", "a PDF");
    assert_refused(b"PK\x03\x04\x14\0", "a zip archive");
    assert_refused(b"<!DOCTYPE html>", "a web page");
    assert_refused([0; 4096], "is not text");
    assert_refused(b"\x01\xC3\x28\xFF\x02", "is not text");
    for text in [r#"{"name": "a package", "version": "1.0"}"#, "[1, 2]", "null", r#"{"format": 3}"#] {
        assert_refused(text, "does not hold a proof");
    }
}

#[test]
fn a_later_version_is_refused_whatever_its_fields() {
    assert_refused(changed("/version", json!(3)).replace("\"steps\"", "\"tree\""), "later version");
    assert_refused(changed("/version", json!("1")), "its version is missing");
}

#[test]
fn a_file_cut_short_anywhere_says_so() {
    let original = file("", "1|\\con{p}{q}|4|Prem\n2|p|0|1, ∧E");
    for whole in [DE_MORGAN.trim_end(), &original] {
        (2..whole.len()).for_each(|length| assert_refused(&whole.as_bytes()[..length], "cut short"));
    }
}

#[test]
fn damage_is_named_with_its_place() {
    assert_refused(DE_MORGAN.replace("\"tip\":", "<<<<<<< \"tip\":"), "damaged at line 10");
    for (place, value, cause) in [
        ("/current", json!(99), "step 99 is missing"),
        ("/current", json!(1), "step 1 is not on the current branch"),
        ("/steps", json!([]), "is missing"),
        ("/steps/2/parent", json!(2), "step 2 does not follow an earlier step"),
        ("/steps/2/step", json!(5), "step 5 stands where step 2 should be"),
        ("/steps/2/edit/0/replace", json!(40), "step 2 changes a row that is not there"),
        ("/steps/2/edit/0/formula", json!("q"), "step 2 changes the sequent"),
        ("/steps/2/edit/1/is", json!("premise"), "step 2 changes the sequent"),
        ("/steps/2/edit/1/is", json!(null), "in change 2 of step 2"),
        ("/steps/2/edit/1/formula", json!("(p∧"), "in change 2 of step 2. “(p∧” cannot be read"),
        ("/steps/2/edit/1/depth", json!(-1), "damaged at line"),
        ("/steps/2/edit/1/depth", json!(257), "nested 256 deep"),
        ("/steps/2/edit/1/formula", json!("¬".repeat(300) + "p"), "limit is 256"),
        ("/sequent/conclusion/formula", json!("q"), "differ in the conclusion"),
        ("/sequent/premises/0/formula", json!("q"), "differ in premise 1"),
        ("/sequent/premises", json!([]), "differ in their premises"),
    ] {
        assert_refused(changed(place, value), cause);
    }
}

/// `⊢ i` is invalid, but `⊢ i: i` has a proof.
#[test]
fn a_step_cannot_label_the_sequent_so_that_it_says_less() {
    let mut document = Document::start("p, F(a) ⊢ q", &ndp::NamedSystem::preset("NK").unwrap()).unwrap();
    document.apply("allow □I").unwrap();
    let file: Value = serde_json::from_str(&document.to_file()).unwrap();
    let labelled = |labels: [Option<&str>; 3]| {
        let mut file = file.clone();
        for (change, label) in file["steps"][1]["edit"].as_array_mut().unwrap().iter_mut().zip(labels) {
            change["label"] = json!(label);
        }
        file.to_string()
    };
    open(&labelled([Some("t"); 3]));
    for labels in
        [[Some("a"); 3], [Some("s"), Some("t"), Some("s")], [None, Some("s"), Some("s")], [Some("s"), None, None]]
    {
        assert_refused(labelled(labels), "step 1 changes the sequent");
    }
}

#[test]
fn a_tampered_step_opens_as_flawed() {
    assert_eq!(wrong_lines(&open(&changed("/steps/2/edit/1/formula", json!("(q∧p)")))), ["2"]);
}

#[test]
fn damage_to_an_original_file_is_named_with_its_line() {
    let whole = file("", "1|p|4|Prem\n2|p|0|1");
    assert_refused(whole.replace("\u{1F}4\u{1F}", "\u{1F}6\u{1F}"), "line 8: the row is of no known type");
    assert_refused(whole.replace("\u{1F}4\u{1F}", "\u{1F}"), "line 8: a row should have seven fields");
    assert_refused(whole.replace("%%Current", "%%Undo"), "no “%%Current”");
    assert_refused(format!("{whole}\n{whole}"), "goes on after");
}

#[test]
fn limits_are_named() {
    assert_refused(vec![b' '; (64 << 20) + 1], "64 MiB");
    assert_refused(format!("{{\"format\": {}{}}}", "[".repeat(127), "]".repeat(127)), "nested 128 deep");
    let row = json!({"insert": 0, "id": 1, "depth": 0, "formula": "p", "is": "goal"});
    assert_refused(changed("/steps/1/edit", json!(vec![row; 20_001])), "20,000 lines");
    assert_refused(file("", &"1|p|4|Prem\n".repeat(20_001)), "20,000 lines");
    assert_refused(file("", &"1|p|1|Ass\n".repeat(257)), "nested 256 deep");
    let nested =
        |open: &str, middle: &str, close: &str, depth| [&open.repeat(depth), middle, &close.repeat(depth)].concat();
    for (before, middle, after) in
        [("\\neg{", "p", "}"), ("\\imp{p}{", "p", "}"), ("\\con{", "p", "}{p}"), ("p∧", "p", "")]
    {
        let with = |depth| file("", &format!("1|{}|0|", nested(before, middle, after, depth)));
        assert!(wrong_lines(&open(&with(256))).is_empty());
        [257, 20_000].into_iter().for_each(|depth| assert_refused(with(depth), "past the limit"));
    }
    for (before, after) in [("(S", ")"), ("(/plus[0][", "])")] {
        let with = |depth| file("", &format!("1|F{}|0|", nested(before, "0", after, depth)));
        assert!(wrong_lines(&open(&with(256))).is_empty());
        [257, 20_000].into_iter().for_each(|depth| assert_refused(with(depth), "past the limit"));
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 400, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    /// Swapping a file's own pieces about keeps most of it well formed, which reaches further than random bytes do.
    #[test]
    fn a_mangled_file_is_refused_or_survives_a_save(
        ours: bool,
        swaps in prop::collection::vec(any::<(prop::sample::Index, prop::sample::Index)>(), 1..4),
    ) {
        let text = if ours { include_str!("../fixtures/v1/pa.ndp").to_owned() } else { crate::original_history::modal() };
        let mut pieces: Vec<&str> = text.split_inclusive([',', ':', '{', '}', '(', '\n', '\u{1F}']).collect();
        for (to, from) in swaps {
            let (to, from) = (to.index(pieces.len()), from.index(pieces.len()));
            let alike = pieces[from..].iter().find(|piece| piece.chars().last() == pieces[to].chars().last());
            pieces[to] = alike.unwrap_or(&"");
        }
        match Document::read(pieces.concat().as_bytes()) {
            Ok(document) => assert_survives_a_save(&document),
            Err(problem) => prop_assert!(problem.message.starts_with("This "), "{problem}"),
        }
    }
}
