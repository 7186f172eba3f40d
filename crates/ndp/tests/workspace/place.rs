use super::*;

impl Device {
    /// Ends the tab, and launches another with the place that its page has kept. Gives the first screen.
    fn relaunch(&mut self, tab: usize, is_reload: bool) -> Value {
        let last = Some(json!(self.tabs[tab].place).to_string());
        self.crash(tab);
        self.call(tab, Call::Launch { file: None, last, is_reload, is_tablet: false })
    }

    #[track_caller]
    fn assert_reload_changes_nothing(&mut self, tab: usize) {
        let before = self.send(tab, json!({ "type": "view" }));
        for _ in 0..2 {
            assert_eq!(self.relaunch(tab, true), before);
        }
    }
}

#[test]
fn a_reload_returns_to_each_place_in_a_set_and_stores_none_of_them() {
    let mut device = Device::with_tabs(1);
    device.open(0, "week.ndx", SET);
    device.answer(0, 1);
    let stored = |device: &Device| device.store.values().map(|it| it.bytes.to_vec()).collect::<Vec<_>>();
    let before = stored(&device);
    for request in [json!({ "type": "play" }), json!({ "type": "seek", "frame": 1 }), json!({ "type": "stopPlaying" })]
    {
        device.send(0, request);
        device.assert_reload_changes_nothing(0);
    }
    device.in_set(0, json!({ "type": "teach", "on": true }));
    for exercise in [json!(1), Value::Null] {
        device.in_set(0, json!({ "type": "compose", "exercise": exercise }));
        let screen = device.relaunch(0, true);
        assert!(screen["form"].is_object() && screen["form"]["exercise"] == exercise && screen["teaching"] == true);
    }
    assert!(stored(&device) == before);
}

#[test]
fn a_reload_returns_to_work_that_the_store_does_not_have() {
    let mut device = Device::with_tabs(1);
    for request in [
        json!({ "type": "lesson", "lesson": { "type": "firstProof" } }),
        json!({ "type": "setLevel", "level": "blanks" }),
        json!({ "type": "lesson", "lesson": { "type": "demonstration", "index": 2 } }),
        json!({ "type": "seek", "frame": 2 }),
        json!({ "type": "lesson", "lesson": { "type": "set", "index": 1 } }),
        json!({ "type": "inSet", "request": { "type": "open", "exercise": 2 } }),
        json!({ "type": "newSet" }),
        json!({ "type": "close" }),
    ] {
        device.send(0, request);
        device.assert_reload_changes_nothing(0);
    }
    assert!(device.store.is_empty());
    assert_eq!(json!(device.tabs[0].place.level), "blanks");
    device.call(0, Call::NextStudent);
    assert_eq!(device.tabs[0].place, Place::default());
}

#[test]
fn two_tabs_on_one_set_keep_their_own_places() {
    let mut device = Device::with_tabs(2);
    device.open(0, "week.ndx", SET);
    device.answer(0, 0);
    device.resume_latest(1);
    device.in_set(1, json!({ "type": "open", "exercise": 1 }));
    assert_eq!([0, 1].map(|tab| device.relaunch(tab, true)["exercise"]["index"].clone()), [0, 1]);
}

#[test]
fn a_desktop_returns_to_its_work_after_it_was_quit_but_not_after_a_crash() {
    for (was_quit, screen) in [(true, "editor"), (false, "start")] {
        let mut device = Device::with_tabs(1);
        device.start(0);
        device.marks.retain(|_| !was_quit);
        assert_eq!(device.relaunch(0, false)["type"], screen);
    }
}

#[test]
fn a_place_that_is_no_longer_there_leads_as_near_as_it_can() {
    let mut device = Device::with_tabs(1);
    device.open(0, "week.ndx", SET);
    device.tabs[0].place.position = Position { exercise: Some(9), frame: Some(9), ..Position::default() };
    assert_eq!(device.relaunch(0, true)["type"], "set");
    device.store.clear();
    assert_eq!(device.relaunch(0, true)["type"], "start");
    let last = Some(r#"{"level":"expert"}"#.to_owned());
    assert_eq!(device.call(0, Call::Launch { file: None, last, is_reload: true, is_tablet: false })["type"], "start");
}

#[test]
fn taking_a_demonstration_over_leaves_it_as_it_was() {
    let mut device = Device::with_tabs(1);
    device.start(0);
    device.prove(0);
    let file = device.save(0, SaveKind::Demonstration, Outcome::Shared("a.ndu".into()));
    let mut device = Device::with_tabs(1);
    device.open(0, "a.ndu", &file);
    let copy = device.send(0, json!({ "type": "takeOverCopy" }));
    assert_eq!(json!([copy["type"], copy["step"], copy["canRedo"]]), json!(["editor", 0, true]));
    device.prove(0);
    assert_eq!(device.recent(0), ["proof draft", "proof demonstration"]);
    assert!(device.store.values().any(|it| it.record.demonstration && *it.bytes == *file));
    assert_eq!(device.status(0).file_name, None);
}
