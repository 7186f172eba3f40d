//! A written proof's file reads the same however it is cited and saved.

use ndp::{Document, NamedSystem};

use crate::document;

const PROOF: &str = "1. p ∧ q   Prem\n| 2. r   Ass\n| 3. q   1, ∧E\n4. r → q   2-3, →I\n";

#[test]
fn every_way_to_cite_in_every_way_to_save() {
    let wanted = Document::read(PROOF.as_bytes()).unwrap().to_plain_text();
    assert!(wanted.contains("2-3, →I"));
    let changes = [
        ("1, ∧E", "∧E 1"),
        ("2-3, →I", "→I 2-3"),
        ("2-3", "2–3"),
        ("Prem", "Pr"),
        ("Ass", "Hyp"),
        ("∧E", "&E"),
        ("→I", "->I"),
        ("\n", "\n\n \t\n"),
        ("1. p", "Homework 2, question 1\n1. p"),
        ("\n", "\r\n"),
    ];
    let singly = changes.map(|(from, to)| PROOF.replace(from, to));
    let together = changes.iter().fold(PROOF.to_owned(), |text, (from, to)| text.replace(from, to));
    for text in singly.into_iter().chain([together]) {
        assert_ne!(text, PROOF);
        for text in [format!("\u{FEFF}{text}"), text] {
            let utf16 = |order: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(order).collect::<Vec<u8>>();
            for bytes in [text.clone().into_bytes(), utf16(u16::to_le_bytes), utf16(u16::to_be_bytes)] {
                assert_eq!(Document::read(&bytes).map(|read| read.to_plain_text()).as_ref(), Ok(&wanted), "{bytes:?}");
            }
        }
    }
}

#[test]
fn an_exported_box_reads_back_in_arithmetic_and_modal_logic() {
    for (system, premise) in [("Q", "c + 0 = a"), ("K", "□p"), ("H", "@i p")] {
        let made =
            document(&format!("{system} ; a = b, {premise} ⊢ f(a) = f(b) ; allow = boxes ; 3 =I ; 4.bottom =E 1"));
        let text = made.to_plain_text();
        for system in [None, Some(&NamedSystem::preset(system).unwrap())] {
            assert_eq!(Document::read_for(text.as_bytes(), system).unwrap().to_plain_text(), text);
        }
    }
}
