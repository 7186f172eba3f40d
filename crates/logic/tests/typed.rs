//! What people type and paste, and how it is read.

use ndp_logic::{Language, Reader, with_symbols};

fn reader(system: &str) -> Reader {
    Reader::new(Language {
        arithmetic: ["Q", "PA"].contains(&system),
        modal: ["K", "H"].contains(&system),
        hybrid: system == "H",
        second_order: system == "SO",
    })
}

fn typed_live(text: &str) -> String {
    text.chars().fold(String::new(), |so_far, key| {
        let (converted, caret) = with_symbols(&format!("{so_far}{key}"), so_far.chars().count() + 1);
        assert_eq!(caret, converted.chars().count());
        converted
    })
}

#[test]
fn the_listed_cases_hold() {
    for line in include_str!("cases/typed.jsonl").lines() {
        let case: serde_json::Value = serde_json::from_str(line).unwrap();
        let typed = case["typed"].as_str().unwrap();
        for text in [typed.to_owned(), typed_live(typed)] {
            let reading = reader(case["system"].as_str().unwrap()).sequent(&text);
            let printed = reading.as_ref().ok().map(|reading| reading.value.to_string());
            assert_eq!(printed.as_deref(), case["reading"].as_str(), "{text}: {reading:?}");
            match reading {
                Ok(reading) => assert_eq!(!reading.warnings.is_empty(), case["warning"] == true, "{text}"),
                Err(error) => assert!(!error.span.is_empty() && error.span.end <= text.chars().count(), "{text}"),
            }
        }
    }
}
