use super::*;

#[test]
fn a_move_is_answered_before_anything_is_written_or_even_copied() {
    let mut device = Device::with_tabs(1);
    device.start(0);
    let number = device.begin(0, request(json!({ "type": "choose", "offer": "→I" })), &[]);
    assert_eq!(device.tabs[0].replies[&number].as_ref().unwrap()["screen"]["progress"]["status"], "complete");
    assert!(
        matches!(device.tabs[0].effects[..], [(_, ref only, _)] if matches!(**only, Effect::Defer { snapshot: None }))
    );
}

#[test]
fn a_stale_list_deletes_nothing_that_it_did_not_show() {
    let mut device = Device::with_tabs(2);
    device.start(1);
    device.save(1, SaveKind::Editable, Outcome::Shared("a.ndp".into()));
    let id = device.latest_id(0);
    assert_eq!((device.recent(0), device.rows(0, Call::UnsavedWork)), (vec!["proof".to_owned()], Vec::new()));
    device.prove(1);
    assert!(device.try_call(0, Call::Forget(id.clone()), &[]).unwrap_err().contains("is open"));
    device.close(1);
    for call in [Call::Forget(id.clone()), Call::NextStudent] {
        assert!(device.try_call(0, call, &[]).unwrap_err().contains("changed in another window"));
    }
    assert_eq!(device.recent(0), ["proof draft"]);
    device.call(0, Call::Forget(id));
    assert!(device.store.is_empty());
}

#[test]
fn one_set_in_two_tabs_is_one_piece_of_work() {
    let mut device = Device::with_tabs(2);
    device.open(0, "week.ndx", SET);
    device.open(1, "week (1).ndx", SET);
    device.in_set(1, json!({ "type": "open", "exercise": 1 }));
    device.call(0, Call::Refresh);
    device.answer(0, 0);
    device.call(1, Call::Refresh);
    assert_eq!(device.send(1, json!({ "type": "view" }))["exercise"]["index"], 1);
    device.prove(1);
    assert_eq!((device.recent(0), &device.tabs[1].changes), (vec!["Week 1 2/2 draft".to_owned()], &vec![None]));
}

#[test]
fn a_unit_of_the_course_is_shared_even_if_both_tabs_opened_it_untouched() {
    let mut device = Device::with_tabs(3);
    let unit = json!({ "type": "lesson", "lesson": { "type": "set", "index": 0 } });
    let begin = |device: &mut Device, tab, exercise| {
        device.in_set(tab, json!({ "type": "open", "exercise": exercise }));
        device.send(tab, json!({ "type": "choose", "offer": "cut" }));
        device.send(tab, json!({ "type": "answer", "text": "r" }));
    };
    device.send(0, unit.clone());
    device.send(1, unit.clone());
    assert!(device.store.is_empty());
    begin(&mut device, 0, 0);
    device.call(1, Call::Refresh);
    begin(&mut device, 1, 1);
    assert_eq!(device.send(2, unit)["tally"]["begun"], 2);
    assert_eq!(device.store.len(), 1);
}

#[test]
fn changes_that_cross_are_both_kept_and_the_user_is_told() {
    let mut device = Device::with_tabs(2);
    device.open(0, "week.ndx", SET);
    device.open(1, "week.ndx", SET);
    device.answer(0, 0);
    device.answer(1, 1);
    assert_eq!(device.recent(0), ["Week 1 1/2 draft", "Week 1 1/2 draft"]);
    assert!(matches!(&device.tabs[1].changes[..], [Some(message)] if message.contains("a copy from each")));
}

#[test]
fn work_that_cannot_be_stored_is_said_to_be_so_after_it_is_closed() {
    let mut device = Device::with_tabs(1);
    device.is_full = true;
    device.start(0);
    assert_eq!(device.status(0).state, SaveState::Failed);
    device.close(0);
    assert_eq!((device.recent(0), device.status(0).at_risk), (vec!["proof draft unstored".to_owned()], true));
    assert!(device.call(0, Call::Flush).as_str().unwrap().contains("storage is full"));

    device.is_full = false;
    assert_eq!((device.call(0, Call::Flush), device.status(0).at_risk), (Value::Null, false));
    device.is_full = true;
    device.resume_latest(0);
    assert_eq!((device.status(0).state, device.call(0, Call::Flush)), (SaveState::Draft, Value::Null));
}

#[test]
fn after_a_panic_the_work_goes_on_where_it_was() {
    let mut device = Device::with_tabs(1);
    device.is_full = true;
    device.start(0);
    device.open(0, "week.ndx", SET);
    device.answer(0, 1);
    for keeps_memory in [true, false] {
        let workspace = &mut device.tabs[0].workspace;
        if keeps_memory {
            workspace.recover();
        } else {
            let backup = workspace.backup().unwrap();
            *workspace = Workspace::new(99);
            workspace.restore(&backup).unwrap();
        }
        let screen = device.send(0, json!({ "type": "view" }));
        assert_eq!([&screen["exercise"]["index"], &screen["progress"]["status"]], [&json!(1), &json!("complete")]);
        assert_eq!(device.recent(0), ["Week 1 1/2 draft unstored", "proof draft unstored"]);
    }
}
