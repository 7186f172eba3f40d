use super::*;

const RECENT_FILES: usize = 30;

#[test]
fn starting_opening_closing_and_quitting_lose_nothing_and_ask_nothing() {
    let app = App::new();
    app.start("filed");
    app.save_as("a.ndp");
    app.start("left for a new one");
    app.start("left for a file");
    app.open("a.ndp");
    app.start("closed");
    app.close();
    app.start("open at the end");
    assert!(app.shell.may_quit());
    let expected =
        ["open at the end draft", "closed draft", "filed a.ndp", "left for a file draft", "left for a new one draft"];
    assert_eq!(app.restart().recent(), expected);
}

#[test]
fn the_latest_of_many_changes_is_the_draft() {
    let app = App::new();
    app.start("0");
    (1..=200).for_each(|count| app.retitle(&count.to_string()));
    let app = app.restart();
    app.resume("200");
    assert_eq!(app.title(), "200");
    app.retitle("201");
    assert_eq!(app.recent(), ["201 draft"]);
}

#[test]
fn a_refused_start_leaves_the_work_as_it_is() {
    let app = App::new();
    app.start("mine");
    let request = json!({ "type": "new", "sequent": "p ∧ ⊢", "system": "NK" });
    assert_eq!(
        json!(app.shell.call(Call::Request(serde_json::from_value(request).unwrap())).unwrap())["type"],
        "refused"
    );
    app.retitle("still mine");
    assert_eq!(app.recent(), ["still mine draft"]);
}

#[test]
fn a_draft_goes_when_it_is_saved_even_with_a_write_on_its_way() {
    let app = App::new();
    app.start("work");
    app.save_as("a.ndp");
    for _ in 0..20 {
        app.retitle("changed");
        app.retitle("work");
        assert_eq!(save(&app.shell), Ok(true));
        assert_eq!((app.state(), app.recent()), (SaveState::Saved, vec!["work a.ndp".to_owned()]));
    }
}

#[test]
fn looking_at_a_file_makes_no_draft() {
    let app = App::new();
    app.start("work");
    app.save_as("a.ndp");
    let goal = app.open("a.ndp")["goal"].clone();
    app.send(json!({ "type": "tap", "row": goal }));
    app.send(json!({ "type": "resize", "width": 30 }));
    app.send(json!({ "type": "play" }));
    app.send(json!({ "type": "stopPlaying" }));
    assert_eq!((app.state(), app.recent()), (SaveState::Saved, vec!["work a.ndp".to_owned()]));
}

#[test]
fn opening_a_file_keeps_its_newer_draft() {
    let app = App::new();
    app.start("old");
    app.save_as("a.ndp");
    app.retitle("new");
    assert_eq!((app.status().file_name.as_deref(), app.state()), (Some("a.ndp"), SaveState::Draft));
    let app = app.restart();
    app.open("a.ndp");
    assert_eq!(app.title(), "old");
    app.retitle("other");
    assert_eq!(save(&app.shell), Ok(true));
    assert_eq!(app.recent(), ["other a.ndp", "new a.ndp draft"]);

    app.resume("new");
    assert_eq!(app.with([Act::Decide("has been changed", Outcome::Done)], save), Ok(true));
    assert_eq!(app.recent(), ["new a.ndp"]);
}

#[test]
fn two_copies_of_the_app_share_a_draft_and_never_write_over_each_other() {
    let one = App::new();
    one.start("shared");
    assert_eq!(one.state(), SaveState::Draft);
    let two = one.another();
    assert!(two.shell.call(Call::Forget(two.id_of("shared"))).unwrap_err().contains("is open"));
    two.resume("shared");
    two.retitle("second");
    assert_eq!(two.recent(), ["second draft"]);
    one.shell.call(Call::Refresh).unwrap();
    assert_eq!(one.title(), "second");

    two.retitle("third");
    two.close();
    assert!(two.shell.call(Call::Forget(two.id_of("third"))).unwrap_err().contains("is open"));
    one.retitle("first");
    assert_eq!(one.recent(), ["first draft", "third draft"]);
}

#[test]
fn work_that_the_released_app_has_open_goes_on_as_a_copy() {
    let app = App::new();
    app.start("theirs");
    app.close();
    let mark = fs::File::create(app.path(&format!("data/work/{}.open", app.id_of("theirs")))).unwrap();
    mark.lock().unwrap();
    app.resume("theirs");
    app.retitle("mine");
    assert_eq!(app.recent(), ["mine draft", "theirs draft"]);
}

#[test]
fn a_draft_is_found_without_its_record() {
    let app = App::new();
    app.start("work");
    let record = app.path(&format!("data/work/{}.json", app.id_of("work")));
    let app = app.restart();
    fs::write(&record, "{ \"tit").unwrap();
    assert_eq!(app.recent(), ["work draft"]);
    fs::remove_file(&record).unwrap();
    app.resume("work");
    assert_eq!(app.title(), "work");
}

#[test]
fn forgetting_removes_a_draft_and_leaves_a_file() {
    let app = App::new();
    app.start("filed");
    app.save_as("a.ndp");
    app.start("drafted");
    app.close();
    for title in ["filed", "drafted"] {
        app.shell.call(Call::Forget(app.id_of(title))).unwrap();
    }
    assert_eq!(fs::read_dir(app.path("data/work")).unwrap().count(), 0);
    assert_eq!(app.title_in("a.ndp"), "filed");
}

#[test]
fn old_files_leave_the_list_and_drafts_never_do() {
    let app = App::new();
    for count in 0..RECENT_FILES + 2 {
        app.start("draft");
        app.start("file");
        app.save_as(&format!("{count}.ndp"));
    }
    let (drafts, files): (Vec<_>, Vec<_>) = app.recent().into_iter().partition(|line| line.ends_with("draft"));
    assert_eq!((drafts.len(), files.len()), (RECENT_FILES + 2, RECENT_FILES));
    assert_eq!(files.last().unwrap(), "file 2.ndp");
}

#[test]
fn a_draft_that_cannot_be_written_is_reported_and_held_until_it_can() {
    let app = App::new();
    fs::write(app.path("data"), "in the way").unwrap();
    app.start("work");
    let status = app.status();
    assert_eq!(status.state, SaveState::Failed);
    assert!(status.problem.unwrap().contains("is not a folder"));

    app.close();
    assert!(!app.with([Act::Decide("will be lost", Outcome::Refused)], Shell::may_quit));
    app.resume("work");
    assert_eq!((app.title().as_str(), app.state()), ("work", SaveState::Failed));

    fs::remove_file(app.path("data")).unwrap();
    assert_eq!(app.state(), SaveState::Draft);
    assert_eq!(app.restart().recent(), ["work draft"]);
}

#[test]
fn saving_rescues_work_that_has_no_draft() {
    let app = App::new();
    fs::write(app.path("data"), "in the way").unwrap();
    app.start("work");
    app.save_as("a.ndp");
    assert_eq!(app.state(), SaveState::Saved);
    assert!(app.shell.may_quit());
}
