//! Files that the original planner saved. They are not part of the project: NDP_CORPUS says where they are.

use std::path::PathBuf;

use ndp::Document;
use ndp::report::{Line, Status};
use serde_json::{Value, json};

use crate::{assert_survives_a_save, of_steps, wrong_lines};

const WRONG_LINES: [(&str, &[&str]); 10] = [
    ("box-parameter", &["2"]),
    ("compound-parameter", &["2"]),
    ("cut-without-label", &["3"]),
    ("iff-box-leak", &["4"]),
    ("illegal-parameter", &["2"]),
    ("one-line-assumption", &["2"]),
    ("stale-citations", &["4", "5", "6"]),
    ("substring", &["3"]),
    ("unbalanced-match", &["2"]),
    ("variable-capture", &["2"]),
];

/// Without the spacing, brackets and symbol styles in which the two planners differ.
fn squeezed(text: &str) -> String {
    let text = text.replace("sees", "").replace([' ', '(', ')', ',', '!'], "");
    let pairs = [('~', "¬"), ('&', "∧"), ('⊃', "→"), ('≡', "↔"), ('⋅', "·"), ('\u{3008}', "<"), ('\u{3009}', ">")];
    pairs.iter().fold(text, |text, (theirs, ours)| text.replace(*theirs, ours))
}

fn assert_same_line(line: &Line, theirs: &Value, file: &str) {
    assert_eq!(json!(line.number), theirs["number"], "{file}");
    let label = line.label.as_ref().map(|label| format!("{label}:")).unwrap_or_default();
    let formula = squeezed(theirs["formula"].as_str().unwrap()).replace("Sx≠", "¬Sx=");
    let ours = squeezed(&line.formula);
    assert!(formula == ours || formula == label + &ours, "{file}: {ours} is not {formula}");

    let rule = line.rule.clone().filter(|rule| rule != "Axiom" && rule != "same");
    let ours = squeezed(&line.cites.iter().map(ToString::to_string).chain(rule).collect::<String>());
    let justification = squeezed(theirs["justification"].as_str().unwrap()).replace("[r]", "□").replace("<r>", "◇");
    let justification = justification.trim_end_matches(['=', '↔']);
    assert!(justification == ours || justification == ours.replace("↔I", "=I"), "{file}: {ours}, {justification}");
}

#[test]
fn every_file_opens_with_its_lines_its_verdict_and_its_history() {
    let Some(corpus) = std::env::var_os("NDP_CORPUS") else { return println!("Skipped: NDP_CORPUS is not set.") };
    let folder = PathBuf::from(corpus).join("original/files");
    let manifest: Vec<Value> = serde_json::from_slice(&std::fs::read(folder.join("manifest.json")).unwrap()).unwrap();
    for entry in &manifest {
        let file = entry["file"].as_str().unwrap();
        let document = Document::read(&std::fs::read(folder.join(file)).unwrap()).unwrap();
        let (shown, lines) = (document.show(None), entry["lines"].as_array().unwrap());
        assert_eq!(shown.lines.len(), lines.len(), "{file}");
        shown.lines.iter().zip(lines).for_each(|(line, theirs)| assert_same_line(line, theirs, file));

        let status = match (entry["sound"] == true, entry["finished"] == true) {
            (false, _) => Status::Flawed,
            (true, true) => Status::Complete,
            (true, false) => Status::Open,
        };
        assert_eq!(shown.status, status, "{file}");
        if let Some((_, lines)) = WRONG_LINES.iter().find(|(name, _)| file == format!("unsound-{name}.ndp")) {
            assert_eq!(wrong_lines(&document), *lines, "{file}");
        }
        if !["Custom", "SOL"].contains(&entry["preset"].as_str().unwrap()) && file != "custom-axioms.ndp" {
            assert_eq!(shown.system, entry["preset"], "{file}");
        }

        // The first click in a proof saves a snapshot that is no step.
        assert_eq!(
            json!([shown.step + 1, shown.steps - shown.step]),
            json!([entry["undo_steps"], entry["redo_steps"]]),
            "{file}"
        );
        assert!(of_steps(&document, "deed").as_array().unwrap().iter().all(|deed| deed != "other"), "{file}");
        assert!(of_steps(&document, "goal").as_array().unwrap().iter().all(Value::is_number), "{file}");
        for step in (0..shown.steps).filter(|_| status != Status::Flawed) {
            let mut earlier = document.clone();
            earlier.go_to_step(step).unwrap();
            assert_eq!(earlier.show(None).status, Status::Open, "{file}, step {step}");
        }
        assert_survives_a_save(&document);
    }
    assert!(!manifest.is_empty());
    println!("Ran on {} files of the original planner.", manifest.len());
}

#[test]
fn every_text_export_gets_the_verdict_of_its_saved_file() {
    let Some(corpus) = std::env::var_os("NDP_CORPUS") else { return println!("Skipped: NDP_CORPUS is not set.") };
    let paths = std::fs::read_dir(PathBuf::from(corpus).join("original/files")).unwrap().map(|it| it.unwrap().path());
    let texts: Vec<PathBuf> = paths.filter(|path| path.extension().is_some_and(|it| it == "txt")).collect();
    let status = |path: &PathBuf| Document::read(&std::fs::read(path).unwrap()).unwrap().show(None).status;
    for text in &texts {
        let saved = ["ndp", "ndu"].map(|it| text.with_extension(it)).into_iter().find(|path| path.exists()).unwrap();
        assert_eq!(status(text), status(&saved), "{text:?}");
    }
    assert!(!texts.is_empty());
    println!("Ran on {} text exports of the original planner.", texts.len());
}
