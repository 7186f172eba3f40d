use serde_json::json;

use crate::{Desk, ORIGINAL, WRITTEN};

#[test]
fn text_reads_back_as_the_same_lines() {
    let desk = Desk::with_proof();
    for step in ["0", "2", "6"] {
        desk.json(0, &["export", "a.ndp", "-o", "a.TXT", "--step", step]);
        assert_eq!(
            desk.json(0, &["show", "a.TXT"])["lines"],
            desk.json(0, &["show", "a.ndp", "--step", step])["lines"]
        );
    }
}

#[test]
fn a_demonstration_has_the_same_content_and_a_step_keeps_the_history() {
    let desk = Desk::with_proof();
    desk.json(0, &["export", "a.ndp", "-o", "a.ndu"]);
    assert_eq!(desk.read("a.ndu"), desk.read("a.ndp"));
    desk.json(0, &["export", "a.ndu", "-o", "copy", "--format", "ndp", "--step", "2"]);
    let shown = desk.json(0, &["apply", "copy", "redo"]);
    assert_eq!(json!([shown["step"], shown["steps"]]), json!([3, 6]));
}

#[test]
fn an_unknown_format_is_refused_with_the_known_ones() {
    let desk = Desk::with_proof();
    desk.assert_fails(2, &["export", "a.ndp", "-o", "a.doc"], "txt");
    desk.assert_fails(2, &["export", "a.ndp", "-o", "a.txt", "--format", "doc"], "txt");
}

#[test]
fn a_proof_in_another_format_is_replaced_only_by_force() {
    let desk = Desk::with_proof();
    let ours = desk.read("a.ndp");
    for (name, content, format) in [
        ("old.ndp", ORIGINAL, "ndp"),
        ("typed.txt", WRITTEN, "ndp"),
        ("b.ndp", &ours, "txt"),
        ("c.ndp", "{\"fo", "ndp"),
    ] {
        desk.write(name, content);
        desk.assert_fails(2, &["export", "a.ndp", "-o", name, "--format", format], "--force");
        assert_eq!(desk.read(name), content);
        desk.json(0, &["export", "a.ndp", "-o", name, "--format", format, "--force"]);
        assert_ne!(desk.read(name), content);
        // Writing the same again replaces nothing.
        desk.json(0, &["export", "a.ndp", "-o", name, "--format", format]);
    }
}

#[test]
fn the_extension_or_the_option_picks_the_format() {
    let desk = Desk::with_proof();
    for (name, format, content) in [
        ("a.svg", None, "<svg"),
        ("a.PNG", None, "PNG"),
        ("a.pdf", None, "%PDF"),
        ("a.gif", None, "GIF89a"),
        ("a.htm", None, "<script"),
        ("a.tex", None, "\\begin{ndproof}"),
        ("b.tex", Some("standalone"), "\\documentclass"),
        ("c.tex", Some("beamer"), "\\begin{frame}"),
    ] {
        let format = format.map(|format| vec!["--format", format]).unwrap_or_default();
        desk.json(0, &[&["export", "a.ndp", "-o", name], &format[..]].concat());
        assert!(String::from_utf8_lossy(&desk.bytes(name)).contains(content), "{name}");
    }
    desk.json(0, &["latex-package", "-o", "tex/latex"]);
    assert!(desk.read("tex/latex/ndplanner.sty").contains("\\ProvidesPackage{ndplanner}"));
}

#[test]
fn a_demonstration_has_its_captions_stops_at_the_step_and_can_show_the_way_back() {
    let desk = Desk::new();
    desk.json(0, &["new", "p ⊢ q ∨ p", "-o", "a.ndp"]);
    let moves =
        ["2 ∨I with q", "caption Hopeless", "undo", "2 cut with p", "caption Needless", "3 same 1", "caption Last"];
    desk.json(0, &[&["apply", "a.ndp"], &moves[..]].concat());
    let says = |options: &[&str]| {
        desk.json(0, &[&["export", "a.ndp", "-o", "a.html"], options].concat());
        ["Hopeless", "Go back", "Needless", "Last"].map(|words| desk.read("a.html").contains(words))
    };
    assert_eq!(says(&[]), [false, false, true, true]);
    assert_eq!(says(&["--abandoned", "--step", "1"]), [true, true, true, false]);
}

#[test]
fn a_caption_keeps_its_line_breaks() {
    let shown = |caption: &str| {
        let desk = Desk::with_proof();
        desk.json(0, &["apply", "a.ndp", &format!("caption {caption}")]);
        desk.json(0, &["export", "a.ndp", "-o", "a.gif"]);
        desk.json(0, &["export", "a.ndp", "-o", "a.tex", "--format", "beamer"]);
        let gif = std::fs::read(desk.path("a.gif")).unwrap();
        (u16::from_le_bytes([gif[8], gif[9]]), desk.read("a.tex"))
    };
    let [(three, _), (four, source)] = ["one\ntwo\nthree", "one\n\n[two]\nthree"].map(shown);
    assert!(four > three, "an empty line takes no room");
    assert!(source.contains("one\\strut\\\\{}%\n\\strut\\\\{}%\n[two]"), "{source}");
}

#[test]
fn a_failed_export_leaves_the_file_as_it_was() {
    let desk = Desk::with_proof();
    desk.write("a.png", "kept");
    desk.assert_fails(2, &["export", "a.ndp", "-o", "a.png", "--width", "50000"], "100 megapixels");
    desk.assert_fails(2, &["export", "a.ndp", "-o", "a.png", "--step", "7"], "no step 7");
    assert_eq!(desk.read("a.png"), "kept");
}

#[test]
fn text_reads_back_whatever_an_axiom_is_called() {
    for name in ["<b>&$_ x", "p ∧ q", "Law of 3 → 4", "“a” b”", "#1; % \\it", "Größe", "Trans"] {
        let desk = Desk::new();
        desk.json(0, &["new", "⊢ p ∧ (p ∧ q)", "-o", "a.ndp", "--axiom", &format!("{name}: p ∧ q")]);
        let shown = desk.json(0, &["apply", "a.ndp", "1 ∧I", &format!("2 ∧E {name}")]);
        desk.json(0, &["export", "a.ndp", "-o", "a.txt"]);
        assert_eq!(desk.json(0, &["show", "a.txt"])["lines"], shown["lines"], "{name}");
    }
}

#[test]
fn only_the_start_of_a_vast_caption_is_drawn() {
    let desk = Desk::with_proof();
    desk.json(0, &["apply", "a.ndp", &format!("caption {}", "z".repeat(6_000))]);
    desk.json(0, &["export", "a.ndp", "-o", "a.html"]);
    assert!(desk.read("a.html").contains(&format!("\"{}…", "z".repeat(5_000))));
    assert!(desk.read("a.ndp").contains(&"z".repeat(6_000)));
}
