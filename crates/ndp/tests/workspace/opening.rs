use ndp::Document;

use super::*;

fn hand_over(device: &mut Device, file: &str) -> Value {
    device.crash(0);
    device.call(0, Call::Launch { file: Some(uri(file)), last: None, is_reload: false, is_tablet: true })
}

#[test]
fn a_link_opened_again_shows_her_work_on_it() {
    let mut device = Device::with_tabs(1);
    device.call(0, Call::OpenLink(LINK.into()));
    device.call(0, Call::OpenLink(LINK.into()));
    device.prove(0);
    device.send(0, json!({ "type": "setTitle", "title": "Mine" }));
    device.save(0, SaveKind::Editable, Outcome::Downloaded("a.ndp".into()));
    device.crash(0);
    for link in [LINK, "system=nj&sequent=⊢ p → p"] {
        assert_eq!(device.call(0, Call::OpenLink(link.into()))["progress"]["status"], "complete");
    }
    assert_eq!(device.call(0, Call::OpenLink(LINK.replace("NJ", "NK")))["progress"]["status"], "open");
    assert_eq!(device.call(0, Call::OpenLink("#top".into())), Value::Null);
    assert_eq!(device.recent(0), ["proof draft", "Mine draft downloaded"]);
}

#[test]
fn a_link_finds_work_whose_record_does_not_say_where_it_came_from() {
    let mut device = Device::with_tabs(1);
    device.call(0, Call::OpenLink(LINK.into()));
    device.prove(0);
    device.crash(0);
    device.store.values_mut().for_each(|stored| (stored.record.sources, stored.record.own) = (Vec::new(), false));
    assert_eq!(device.call(0, Call::OpenLink(LINK.into()))["progress"]["status"], "complete");
}

#[test]
fn a_file_that_a_tablet_hands_over_again_opens_as_her_work() {
    let mut device = Device::with_tabs(1);
    device.files.insert(uri("week.ndx"), SET.as_bytes().into());
    hand_over(&mut device, "week.ndx");
    device.answer(0, 0);
    assert_eq!(hand_over(&mut device, "week.ndx")["tally"]["proved"], 1);
    // Even once it is saved elsewhere, has been altered, or can no longer be read.
    device.in_set(0, json!({ "type": "setTitle", "title": "Mine" }));
    let lent = device.files.remove(&uri("week.ndx")).unwrap();
    assert_eq!(hand_over(&mut device, "week.ndx")["tally"]["proved"], 1);
    device.save(0, SaveKind::Editable, Outcome::Chosen(uri("mine.zip")));
    device.files = [(uri("week.ndx"), lent)].into();
    assert_eq!(hand_over(&mut device, "week.ndx")["tally"]["proved"], 1);
    assert_eq!(device.recent(0), ["Mine 1/2"]);

    device.start(0);
    device.save(0, SaveKind::Editable, Outcome::Chosen(uri("a.ndp")));
    device.prove(0);
    assert_eq!(hand_over(&mut device, "a.ndp")["progress"]["status"], "complete");
}

#[test]
fn a_set_opens_blank_if_the_work_here_is_not_hers_or_is_on_another_version() {
    let mut author = Device::with_tabs(1);
    author.open(0, "week.ndx", SET);
    author.answer(0, 0);
    let hand_in = author.save(0, SaveKind::Editable, Outcome::Downloaded("ada.zip".into()));
    assert_eq!(author.open(0, "week.ndx", SET.replace("⊢ q", "coach: off\n⊢ q"))["tally"]["proved"], 0);
    assert_eq!(author.open(0, "week.ndx", SET)["tally"]["proved"], 1);

    let mut marker = Device::with_tabs(1);
    assert_eq!(marker.open(0, "ada.zip", hand_in)["tally"]["proved"], 1);
    assert_eq!(marker.open(0, "week.ndx", SET)["tally"]["proved"], 0);
}

#[test]
fn a_download_is_saved_only_once_its_file_has_been_seen() {
    let mut device = Device::with_tabs(1);
    device.start(0);
    let file = device.save(0, SaveKind::Editable, Outcome::Downloaded("a.ndp".into()));
    assert_eq!(device.status(0).state, SaveState::Downloaded);
    device.close(0);
    assert_eq!(device.rows(0, Call::UnsavedWork), ["proof draft downloaded"]);
    device.open(0, "a (1).ndp", file);
    assert_eq!((device.status(0).state, device.recent(0)), (SaveState::Saved, vec!["proof".to_owned()]));
}

#[test]
fn a_tablets_dialog_gets_the_bytes_and_no_question_follows_it() {
    let mut device = Device::with_tabs(1);
    device.start(0);
    device.send(0, json!({ "type": "setTitle", "title": format!(" a/b: {}", "∀".repeat(60)) }));
    device.save(0, SaveKind::Editable, Outcome::Chosen(uri("a.ndp")));
    assert_eq!(device.offered.0, format!("a b  {}.ndp", "∀".repeat(45)));
    device.prove(0);
    let offered = device.save(0, SaveKind::Editable, Outcome::Chosen(uri("a.ndp")));
    assert!(ndp::OpenWork::read("", &offered).unwrap().summary().complete);
    assert_eq!(*device.files[&uri("a.ndp")], *offered);
}

#[test]
fn saved_work_whose_file_has_gone_opens_as_a_draft() {
    let mut device = Device::with_tabs(1);
    device.start(0);
    device.save(0, SaveKind::Editable, Outcome::Chosen(FileAddress::Path("stick/a.ndp".into())));
    device.close(0);
    device.files.clear();
    device.resume_latest(0);
    assert_eq!(device.recent(0), ["proof draft"]);
}

#[test]
fn work_is_said_to_be_saved_only_once_its_draft_has_gone() {
    let mut device = Device::with_tabs(1);
    device.start(0);
    device.answers = vec![Outcome::Chosen(uri("a.ndp"))];
    device.begin(0, Call::Save(None), &[]);
    while device.status(0).state != SaveState::Saved {
        device.step(0, 0);
    }
    assert!(device.store.values().all(|stored| !stored.record.draft));
}

#[test]
fn a_link_carries_an_exercise_with_its_terms_or_a_whole_set() {
    let mut lecturer = Device::with_tabs(1);
    lecturer.open(0, "week.ndx", "# Week\nq ⊢ q ∧ q\ncoach: off\n⊢ p → p\nnote: Look at the goal.\n");
    let mut link = |exercise: Option<usize>| {
        lecturer
            .in_set(0, exercise.map_or(json!({ "type": "overview" }), |it| json!({ "type": "open", "exercise": it })));
        let reply = lecturer
            .call(0, request(json!({ "type": "link", "address": "https://logic.example", "demonstration": false })));
        reply["link"]["url"].as_str().unwrap().split_once('#').unwrap().1.to_owned()
    };
    let (whole, usual, with_terms) = (link(None), link(Some(0)), link(Some(1)));
    assert!(Document::from_link(&usual).is_some_and(|read| read.is_ok()));

    let mut student = Device::with_tabs(1);
    let exercise = student.call(0, Call::OpenLink(with_terms.clone()))["exercise"].take();
    assert_eq!((&exercise["coach"], &exercise["note"]), (&json!(false), &json!("Look at the goal.")));
    student.prove(0);
    student.crash(0);
    assert_eq!(student.call(0, Call::OpenLink(with_terms))["progress"]["status"], "complete");
    let set = student.call(0, Call::OpenLink(whole));
    assert_eq!((&set["tally"]["total"], &set["forStudents"]), (&json!(2), &json!(true)));
}

#[test]
fn a_set_that_is_emptied_is_listed_and_reopened_as_empty() {
    let mut device = Device::with_tabs(1);
    device.open(0, "week.ndx", "# Week\np ⊢ p\n");
    device.in_set(0, json!({ "type": "remove", "exercise": 0 }));
    device.crash(0);
    assert_eq!(device.call(0, Call::Recent)[0]["tally"]["total"], 0);
    let set = device.resume_latest(0);
    assert_eq!((&set["title"], &set["exercises"]), (&json!("Week"), &json!([])));
}
