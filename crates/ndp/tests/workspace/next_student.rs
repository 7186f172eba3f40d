use super::*;

/// Gives what the user is warned of, and what is left.
fn clear(device: &mut Device) -> [Vec<String>; 2] {
    device.close(0);
    let unsaved = device.rows(0, Call::UnsavedWork);
    device.call(0, Call::NextStudent);
    device.crash(0);
    [unsaved, device.recent(0)]
}

#[test]
fn her_demonstration_goes_even_if_she_opens_it_again_and_the_tutors_stays() {
    let mut tutor = Device::with_tabs(1);
    tutor.start(0);
    tutor.send(0, json!({ "type": "setTitle", "title": "Lesson" }));
    let lesson = tutor.save(0, SaveKind::Demonstration, Outcome::Shared("lesson.ndu".into()));

    let mut device = Device::with_tabs(1);
    device.open(0, "lesson.ndu", lesson);
    device.save(0, SaveKind::Editable, Outcome::Shared("copy.ndp".into()));
    device.open(0, "week.ndx", SET);
    device.answer(0, 0);
    let answer = device.save(0, SaveKind::Demonstration, Outcome::Shared("answer.ndu".into()));
    device.open(0, "answer.ndu", answer);
    let [unsaved, left] = clear(&mut device);
    assert_eq!(unsaved, ["Week 1 1/2 draft"]);
    assert_eq!(left, ["Week 1 0/2 draft", "Lesson demonstration"]);
    assert_eq!(clear(&mut device), [Vec::new(), left]);
}

#[test]
fn her_writing_level_goes() {
    let mut device = Device::with_tabs(1);
    device.start(0);
    assert_eq!(device.send(0, json!({ "type": "setLevel", "level": "blanks" }))["level"], "blanks");
    device.close(0);
    device.call(0, Call::UnsavedWork);
    device.call(0, Call::NextStudent);
    assert_eq!(device.call(0, Call::OpenLink(LINK.into()))["level"], "app");
}

#[test]
fn a_set_that_she_altered_is_put_back_as_it_was_handed_out() {
    let mut device = Device::with_tabs(1);
    device.open(0, "week.ndx", SET);
    device.in_set(0, json!({ "type": "remove", "exercise": 0 }));
    device.crash(0);
    device.resume_latest(0);
    device.in_set(0, json!({ "type": "setTitle", "title": "Mine" }));
    device.send(0, json!({ "type": "lesson", "lesson": { "type": "set", "index": 0 } }));
    device.in_set(0, json!({ "type": "remove", "exercise": 0 }));
    let [unsaved, left] = clear(&mut device);
    assert_eq!((unsaved.len(), &*unsaved[1]), (2, "Mine 0/1 draft"));
    assert_eq!(left, ["Week 1 0/2 draft"]);
}

#[test]
fn of_two_versions_of_a_set_the_one_handed_out_last_stays() {
    for answered in [[true, true], [false, true], [true, false], [false, false]] {
        let mut device = Device::with_tabs(1);
        let versions = [SET.to_owned(), SET.replace("⊢ q", "coach: off\n⊢ q")];
        for (version, is_answered) in versions.iter().zip(answered) {
            device.open(0, "week.ndx", version);
            if is_answered {
                device.answer(0, 0);
            }
        }
        if answered[0] {
            device.open(0, "week.ndx", SET);
            device.answer(0, 1);
        }
        assert_eq!(clear(&mut device)[1].len(), 1);
        assert_eq!(device.resume_latest(0)["tally"]["begun"], 0);
        assert_eq!(device.in_set(0, json!({ "type": "open", "exercise": 1 }))["exercise"]["coach"], false);
    }
}

#[test]
fn a_set_that_was_written_here_stays_without_its_proofs() {
    let mut device = Device::with_tabs(1);
    device.send(0, json!({ "type": "newSet" }));
    for sequent in ["⊢ p → p", "⊢ q → q"] {
        device.in_set(0, json!({ "type": "compose", "exercise": null }));
        device.in_set(0, json!({ "type": "submit", "name": "", "sequent": sequent, "note": "", "coach": true }));
    }
    device.answer(0, 0);
    assert_eq!(clear(&mut device), [["Untitled set 1/2 draft"], ["Untitled set 0/2 draft"]]);
}

#[test]
fn with_storage_full_the_set_is_still_there_for_the_next_student() {
    let mut device = Device::with_tabs(1);
    device.open(0, "week.ndx", SET);
    device.answer(0, 0);
    device.close(0);
    device.is_full = true;
    device.call(0, Call::UnsavedWork);
    device.call(0, Call::NextStudent);
    assert_eq!(device.recent(0), ["Week 1 0/2 draft unstored"]);
}
