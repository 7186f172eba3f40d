//! The lists of cases in `tests/cases`.

use serde_json::{Value, json};

use crate::{Desk, column};

#[test]
fn moves_end_as_listed() {
    for line in include_str!("../cases/moves.jsonl").lines() {
        let (case, desk): (Value, _) = (serde_json::from_str(line).unwrap(), Desk::new());
        let text = |field: &str| case[field].as_str().unwrap();
        desk.json(0, &["new", text("sequent"), "-o", "a.ndp", "--system", text("system")]);
        let moves = case["moves"].as_array().unwrap().iter().map(|each| each.as_str().unwrap());
        let words: Vec<&str> = ["apply", "a.ndp"].into_iter().chain(moves).collect();
        if text("end") == "refused" {
            let count = words.len() - 2;
            desk.assert_fails(1, &words, &format!("move {count} of {count}"));
            continue;
        }
        desk.json(0, &words);
        let shown = desk.json(0, &["show", "a.ndp"]);
        assert_eq!(shown["status"], case["end"], "{line}");
        if let Some(order) = case.get("order") {
            assert_eq!(column(&shown["lines"], "number"), *order, "{line}");
        }
    }
}

#[test]
fn written_proofs_get_the_listed_verdicts() {
    let desk = Desk::new();
    for case in include_str!("../cases/written.txt").split("=== ").skip(1) {
        let (heading, proof) = case.split_once('\n').unwrap();
        let [name, system, verdict] = heading.split(';').map(str::trim).collect::<Vec<_>>()[..] else {
            panic!("{heading}")
        };
        let (status, line) = verdict.split_once(" at ").map_or((verdict, None), |(status, line)| (status, Some(line)));
        desk.write("a.txt", proof);
        let checked = desk.json(i32::from(status != "complete"), &["check", "a.txt", "--system", system])[0].take();
        assert_eq!(checked["status"], status, "{name}");
        if let Some(line) = line {
            let line = line.parse::<u32>().map_or(json!(line), |number| json!(number));
            assert!(column(&checked["errors"], "line").as_array().unwrap().contains(&line), "{name}: {checked}");
        }
    }
}
