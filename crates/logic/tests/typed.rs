//! What people type and paste, and how it is read.

use ndp_logic::{Language, Reader, Sort, with_symbols};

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

fn unescaped(text: &str) -> String {
    let mut pieces = text.split("\\u{");
    let first = pieces.next().unwrap().to_owned();
    pieces.fold(first, |so_far, piece| {
        let (code, rest) = piece.split_once('}').unwrap();
        format!("{so_far}{}{rest}", char::from_u32(u32::from_str_radix(code, 16).unwrap()).unwrap())
    })
}

/// What the text is read as, in the notation of `kinds.txt`, and whether that is what was `expected`.
fn outcome(reader: &Reader, text: &str, expected: &str) -> (String, bool) {
    let (found, detail) = match reader.sequent(text) {
        Ok(reading) => (reading.value.to_string(), reading.warnings.first().map(|warning| warning.message.clone())),
        Err(error) if error.readings.is_empty() => (String::new(), Some(error.message)),
        Err(error) => {
            let read = |text: &String| reader.sequent(text).map_or_else(|e| e.message, |r| r.value.to_string());
            (error.readings.iter().map(|text| format!("?? {}", read(text))).collect::<Vec<_>>().join(" "), None)
        }
    };
    let wanted = expected.strip_prefix("? ").map(|message| ("", message)).or_else(|| expected.split_once(" ! "));
    let holds = match (wanted, &detail) {
        (Some((reading, words)), Some(detail)) => reading == found && detail.contains(words),
        (None, None) => found == expected,
        _ => false,
    };
    (format!("{found} {detail:?}"), holds)
}

#[test]
fn each_kind_is_read_alike_pasted_and_typed_a_key_at_a_time() {
    let mut faults = Vec::new();
    let cases = concat!(include_str!("cases/kinds.txt"), include_str!("cases/pasted.txt"));
    for line in cases.lines().filter(|line| !line.is_empty() && !line.starts_with("//")) {
        let (case, expected) = line.split_once(" ⟿ ").unwrap();
        let (system, typed) = case.split_once(' ').unwrap();
        for text in [unescaped(typed), typed_live(&unescaped(typed))] {
            let (found, holds) = outcome(&reader(system), &text, expected);
            faults.extend((!holds).then(|| format!("{text} gave {found}, not {expected}")));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn a_span_counts_the_characters_as_typed() {
    let span = |text: &str| reader("NK").sequent(text).unwrap_err().span;
    assert_eq!(span("𝑝\u{200B} iﬀ (𝑞 ⊢ 𝑝"), 6..7);
    assert_eq!(span("p \\land \\vdash p"), 2..7);
    assert_eq!(span("Rab ⊢ ∃x Rx"), 9..10);
    assert_eq!(reader("NK").sequent("∀x Fx → Gx").unwrap().warnings[0].span, 9..10);
}

#[test]
fn live_typing_converts_what_is_finished_and_moves_the_caret() {
    assert_eq!(typed_live("~p&&q->r<->[]<>_|_|-a!=b"), "¬p∧q→r↔□◇⊥⊢a≠b");
    assert_eq!(typed_live("p&"), "p∧");
    assert_eq!(typed_live("p<-"), "p<-");
    assert_eq!(with_symbols("p->q /\\ r", 3), ("p→q ∧ r".to_owned(), 2));
    assert_eq!(with_symbols("p<-q & r", 3), ("p<-q ∧ r".to_owned(), 3));
    assert_eq!(with_symbols("p->q", 99), ("p→q".to_owned(), 3));
}

#[test]
fn names_keep_the_roles_that_were_learnt() {
    let mut reader = reader("H");
    reader.learn(&reader.statement("a: R(k(b,c),f) ∧ i1").unwrap().value);
    assert_eq!(reader.formula("Rkfbc ∧ a").unwrap().value.to_string(), "R(k(f,b),c) ∧ a");
    assert!(reader.formula("a").unwrap().value.as_nominal().is_some());
    assert_eq!(
        reader.formula("R(b)").unwrap_err().message,
        "R is a predicate with 1 place here, but a predicate with 2 places elsewhere."
    );
    assert!(reader.term("a").is_err());
    reader.learn_term(&reader.term("m(d)").unwrap().value);
    assert_eq!(reader.term("mmd").unwrap().value.to_string(), "m(m(d))");
}

#[test]
fn an_instance_is_read_by_its_sort() {
    let reader = Reader::new(Language::EVERYTHING);
    let read = |text, sort| reader.instance(text, sort).ok().map(|reading| reading.value.to_string());
    assert_eq!(read("fa + 1", Sort::Object).unwrap(), "(f(a) + S(0))");
    assert_eq!(read("t", Sort::World).unwrap(), "t");
    assert_eq!(read("p & q", Sort::Predicate(0)).unwrap(), "p ∧ q");
    assert_eq!(read("F", Sort::Predicate(1)).unwrap(), "λx. F(x)");
    for text in ["λx. x=a v Fx", "\\x. x=a v Fx", "\\x -> x=a v Fx", "\\lambda x.x=a v Fx", "lambda x: x=a v Fx"] {
        assert_eq!(read(text, Sort::Predicate(1)).unwrap(), "λx. x = a ∨ F(x)");
    }
    for text in ["λx,y. Ryx", "λxy.Ryx", "λx.λy.Ryx"] {
        assert_eq!(read(text, Sort::Predicate(2)).unwrap(), "λx,y. R(y,x)");
    }
    for (text, places) in [("λx. Fx", 2), ("λx,y. Rxy", 1), ("λx,x. Rxx", 2), ("x = a", 1), ("λx. Fx", 0)] {
        assert_eq!(read(text, Sort::Predicate(places)), None, "{text}");
    }
    assert_eq!(read("f(a)", Sort::World), None);
    assert_eq!(read("p ∧ q", Sort::Object), None);
    assert_eq!([read("X", Sort::Object), read("(X)", Sort::Object)], [None, None]);
}
