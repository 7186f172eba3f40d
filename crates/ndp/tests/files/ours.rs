//! Our own format, and written proofs.

use ndp::report::Status;
use ndp::{Document, Origin};
use serde_json::{Value, json};

use crate::{DE_MORGAN, assert_survives_a_save, made, of_steps, open, saved, wrong_lines};

#[test]
fn a_file_starts_with_its_format_and_has_a_row_on_a_line() {
    let text = made("NJ", "p ⊢ q → p", &["2 →I"]).to_file();
    assert!(text.starts_with("{\n  \"format\": \"natural-deduction-planner proof\",\n  \"version\": 1,\n"));
    assert!(text.contains(
        "\n      {\"insert\": 1, \"id\": 3, \"number\": 3, \"depth\": 1, \"formula\": \"q\", \"is\": \"assumption\"},\n"
    ));
}

#[test]
fn what_can_be_redone_and_what_was_abandoned_are_saved() {
    let document = made("NK", "p ⊢ q → p", &["2 ¬¬E", "undo", "2 →I", "4 same 1", "caption \"a\"\\\n<b>", "undo"]);
    let mut reopened = open(&document.to_file());
    let shown = reopened.show(None);
    assert_eq!((shown.step, shown.steps, shown.abandoned, shown.status), (1, 2, 1, Status::Open));
    reopened.apply("redo").unwrap();
    assert_eq!(reopened.show(None).caption.unwrap(), "\"a\"\\\n<b>");
    assert_survives_a_save(&document);
}

#[test]
fn every_field_comes_back() {
    let mut file: Value = serde_json::from_str(DE_MORGAN).unwrap();
    (file["exercise"], file["playsAbandoned"], file["steps"][2]["coached"]) = (json!("3b"), json!(true), json!(true));
    assert_eq!(open(&file.to_string()).check("", None).coach, 1);
    for setting in file["settings"].as_object().unwrap().keys() {
        let mut file = file.clone();
        file["settings"][setting] = json!(true);
        assert_eq!(saved(&open(&file.to_string())), file);
    }
}

#[test]
fn unknown_fields_survive_at_every_level() {
    let mut file: Value = serde_json::from_str(DE_MORGAN).unwrap();
    let places =
        ["", "/settings", "/sequent", "/sequent/premises/0", "/sequent/conclusion", "/steps/0", "/steps/2/edit/1"];
    for place in places {
        file.pointer_mut(place).unwrap()["later"] = json!({"place": place, "list": [{"a": null}, 1.5]});
    }
    let mut document = open(&file.to_string());
    assert_eq!(saved(&document), file);
    document.go_to_step(1).unwrap();
    ["caption New words", "4 cut with q"].iter().for_each(|text| document.apply(text).unwrap());
    let after = saved(&document);
    assert_eq!(after["steps"][2]["caption"], "New words");
    places.iter().for_each(|place| assert_eq!(after.pointer(place).unwrap()["later"]["place"], *place));
}

#[test]
fn a_rule_of_a_later_release_is_a_flaw_here_and_is_saved_as_it_was() {
    let text = DE_MORGAN.replace("\"∨E\"", "\"DS\"");
    let document = open(&text);
    assert_eq!(wrong_lines(&document), ["4"]);
    assert_eq!(saved(&document), serde_json::from_str::<Value>(&text).unwrap());
}

#[test]
fn size_grows_linearly() {
    let size = |count: usize| {
        let cuts = vec!["2 cut with q"; count];
        made("NJ", "p ⊢ p", &cuts).to_file().len()
    };
    assert!(size(200) < 11 * size(20));
}

#[test]
fn a_file_reads_the_same_however_its_text_was_saved() {
    let original = crate::original::file("", "1|\\con{p}{q}|4|Prem\n2|p|0|1, ∧E");
    for clean in [DE_MORGAN, &original, "1. p ∧ q   Prem\n2. p   1, ∧E\n"] {
        let utf16 = |text: &str, unit: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(unit).collect::<Vec<u8>>();
        let marked = format!("\u{FEFF}{}", clean.replace('\n', "\r\n"));
        let variants = [
            marked.clone().into_bytes(),
            clean.replace('\n', "\r").into_bytes(),
            format!("\n{}", clean.replace('\n', "\n\n")).into_bytes(),
            utf16(&marked, u16::to_le_bytes),
            utf16(&marked, u16::to_be_bytes),
            utf16(clean, u16::to_le_bytes),
            utf16(clean, u16::to_be_bytes),
            marked.chars().flat_map(|each| u32::from(each).to_le_bytes()).collect(),
        ];
        for bytes in variants {
            assert_eq!(Document::read(&bytes).unwrap().to_file(), open(clean).to_file());
        }
    }
    assert_eq!(ndp::decode_text(b"\xACp 3\x964").unwrap(), "¬p 3–4");
    assert_eq!(ndp::decode_text(b"\x80\x81\x9D\x9F\xFF").unwrap(), "€\u{81}\u{9D}Ÿÿ");
    for text in ["GIFT\n", "<p>q ⊢ <p>q", "% from %PDF-1.7", "MZ", "BM"] {
        assert_eq!(ndp::decode_text(text.as_bytes()).unwrap(), text);
    }
}

#[test]
fn a_written_proof_is_one_step_from_its_sequent() {
    let mut document = open("1. □p   Prem\n| 3. q   Ass\n| 4. □p   1\n2. q → □p   3-4, →I");
    let shown = document.show(None);
    assert_eq!((document.origin(), shown.status, shown.steps), (Origin::Written, Status::Complete, 1));
    assert_eq!((shown.system.as_str(), of_steps(&document, "deed")), ("K", json!(["other"])));
    document.go_to_step(0).unwrap();
    assert_eq!(document.show(None).lines.len(), 2);
}

#[test]
fn flawed_written_proofs_survive_a_save() {
    for text in [
        "1. p   Prem\n2. q   7, 8-9, ∃E",
        "1. p   Prem\n| 2. q   Ass",
        "2. q   1\n1. p   Prem\n3. p   1",
        "2. q   1\n1. p   Prem",
        "1. p   Prem\n1. p   1",
    ] {
        let document = open(text);
        assert_eq!(document.show(None).status, Status::Flawed, "{text}");
        assert_survives_a_save(&document);
    }
}
