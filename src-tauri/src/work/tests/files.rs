use std::sync::mpsc::channel;

use super::*;

#[test]
fn an_added_extension_never_replaces_a_file_unasked() {
    let app = App::new();
    app.start("first");
    app.save_as("a.ndp");
    app.start("second");
    let asked = |answer| Act::Decide("already a file called “a.ndp”", answer);
    assert_eq!(app.with([app.choose("a"), asked(Outcome::Refused)], save), Ok(false));
    assert_eq!(app.with([app.choose("a"), asked(Outcome::Elsewhere), app.choose("b")], save), Ok(true));
    assert_eq!([app.title_in("a.ndp"), app.title_in("b.ndp")], ["first", "second"]);
    assert_eq!(app.with([app.choose("a"), asked(Outcome::Done)], save_as_editable), Ok(true));
    assert_eq!(app.title_in("a.ndp"), "second");
    assert_eq!(app.recent(), ["second a.ndp"]);
}

#[test]
fn a_demonstration_is_a_copy_and_can_be_made_editable_again() {
    let app = App::new();
    app.start("work");
    app.save_as("a.ndu");
    assert_eq!((app.status().file_name, app.state()), (None, SaveState::Draft));
    app.retitle("later");
    assert_eq!(app.recent(), ["later draft", "work a.ndu"]);

    let player = json!(app.resume("work"));
    assert_eq!([&player["type"], &player["frame"], &player["editable"]], [&json!("player"), &json!(0), &json!(false)]);
    app.save_as("b.ndp");
    assert_eq!(app.session(Session::mode), Some(Mode::Editable));
    assert_eq!((app.status().file_name.as_deref(), app.state()), (Some("b.ndp"), SaveState::Saved));
    assert_eq!(app.recent(), ["work b.ndp", "work a.ndu", "later draft"]);
}

#[test]
fn a_file_changed_by_another_program_is_not_replaced_unasked() {
    let app = App::new();
    app.start("mine");
    app.save_as("a.ndp");
    let other = app.another();
    other.open("a.ndp");
    assert_eq!(app.recent(), ["mine a.ndp"]);
    other.retitle("theirs");
    assert_eq!(save(&other.shell), Ok(true));

    let asked = |answer| Act::Decide("changed by another program", answer);
    assert_eq!(app.with([asked(Outcome::Refused)], save), Ok(false));
    assert_eq!(app.with([asked(Outcome::Elsewhere), app.choose("b.ndp")], save), Ok(true));
    assert_eq!([app.title_in("a.ndp"), app.title_in("b.ndp")], ["theirs", "mine"]);
}

#[test]
fn a_written_proof_is_not_replaced_unasked() {
    let written = "1. p ∧ q   Premise\n2. q   1, ∧E\n";
    let app = App::new();
    fs::write(app.path("a.ndp"), written).unwrap();
    app.open("a.ndp");
    app.retitle("work");
    let app = app.restart();
    app.resume("work");
    let asked = |answer| Act::Decide("written as text", answer);
    assert_eq!(app.with([asked(Outcome::Refused)], save), Ok(false));
    assert_eq!(app.with([app.choose("a.ndp"), asked(Outcome::Refused)], save_as_editable), Ok(false));
    assert_eq!(fs::read_to_string(app.path("a.ndp")).unwrap(), written);
    assert_eq!(app.with([asked(Outcome::Done)], save), Ok(true));
    assert_eq!(save(&app.shell), Ok(true));
    assert_eq!(app.title_in("a.ndp"), "work");
}

#[test]
fn what_cannot_be_opened_or_saved_leaves_the_work_open() {
    let app = App::new();
    app.start("work");
    fs::write(app.path("bad.ndp"), "{").unwrap();
    assert!(app.with([app.choose("bad.ndp")], Shell::open).unwrap_err().contains("“bad.ndp” could not be opened"));
    assert!(app.with([app.choose("none.ndp")], Shell::open).unwrap_err().contains("no such file"));
    assert!(matches!(app.with([Act::Dismiss], Shell::open), Ok(Answer::Nothing)));
    assert!(app.with([app.choose("gone/a.ndp")], save).unwrap_err().contains("folder does not exist"));
    assert_eq!(app.with([Act::Dismiss], save), Ok(false));
    assert_eq!((app.title().as_str(), app.state()), ("work", SaveState::Draft));
    assert_eq!(app.recent(), ["work draft"]);
}

#[test]
fn the_file_named_at_launch_is_opened_once() {
    let app = App::new();
    app.start("work");
    app.save_as("a.ndp");
    let app = app.another();
    assert_eq!(app.launch(Some(FileAddress::Path(app.path("a.ndp"))))["type"], "editor");
    app.retitle("changed");
    app.launch(None);
    assert_eq!(app.title(), "changed");
}

/// Runs `meanwhile` while the dialog of a save is showing, then chooses `a.ndp`.
fn save_around(app: &App, meanwhile: impl FnOnce()) -> Result<bool, String> {
    std::thread::scope(|scope| {
        let ((showing, shown), (choose, choice)) = (channel(), channel());
        let saving = scope.spawn(|| app.with([Act::Linger(showing, choice)], save));
        shown.recv().unwrap();
        meanwhile();
        choose.send(FileAddress::Path(app.path("a.ndp"))).unwrap();
        saving.join().unwrap()
    })
}

#[test]
fn a_dialog_holds_up_nothing_and_later_changes_stay_in_the_draft() {
    let app = App::new();
    app.start("before");
    let saved = save_around(&app, || {
        app.retitle("during");
        assert_eq!(save(&app.shell), Ok(false));
    });
    assert_eq!((saved, app.title_in("a.ndp").as_str()), (Ok(true), "before"));
    assert_eq!(app.recent(), ["during a.ndp draft"]);
}

#[test]
fn other_work_is_never_saved_in_place_of_what_was_asked() {
    let app = App::new();
    app.start("asked");
    assert_eq!(save_around(&app, || app.start("other")), Ok(true));
    assert_eq!((app.title_in("a.ndp"), app.title(), app.status().file_name), ("asked".into(), "other".into(), None));
}
