use std::sync::mpsc::channel;

use super::*;

#[test]
fn a_name_gets_the_extension_of_its_kind() {
    for (typed, expected) in [
        ("a", "a.ndu"),
        ("a.", "a.ndu"),
        ("a.ndu", "a.ndu"),
        ("A.NDU", "A.NDU"),
        ("a.ndp", "a.ndu"),
        ("sheet 2.1", "sheet 2.1.ndu"),
    ] {
        assert_eq!(Place::Path(typed.into()).with_extension("ndu").name(), expected);
    }
}

#[test]
fn an_added_extension_never_replaces_a_file_unasked() {
    let app = App::new();
    app.start("first");
    app.save_as("a.ndp");
    app.start("second");
    let asked = |verdict| Act::Decide("already a file called “a.ndp”", verdict);
    assert_eq!(app.with([app.choose("a"), asked(Verdict::Cancel)], Desk::save), Ok(false));
    assert_eq!(app.with([app.choose("a"), asked(Verdict::Elsewhere), app.choose("b")], Desk::save), Ok(true));
    assert_eq!([app.title_in("a.ndp"), app.title_in("b.ndp")], ["first", "second"]);
    assert_eq!(app.with([app.choose("a"), asked(Verdict::Replace)], |desk| desk.save_as(Mode::Editable)), Ok(true));
    assert_eq!(app.title_in("a.ndp"), "second");
    assert_eq!(app.recent(), ["second a.ndp", "second b.ndp"]);
}

#[test]
fn a_demonstration_is_a_copy_and_can_be_made_editable_again() {
    let app = App::new();
    app.start("work");
    app.save_as("a.ndu");
    assert_eq!((app.keeping().file_name, app.kept()), (None, Kept::Draft));
    app.retitle("later");
    assert_eq!(app.recent(), ["later draft", "work a.ndu"]);

    let player = json!(app.resume("work"));
    assert_eq!([&player["type"], &player["frame"], &player["editable"]], [&json!("player"), &json!(0), &json!(false)]);
    app.save_as("b.ndp");
    assert_eq!(app.desk.state().session.mode(), Some(Mode::Editable));
    assert_eq!((app.keeping().file_name.as_deref(), app.kept()), (Some("b.ndp"), Kept::Saved));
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
    assert_eq!(other.desk.save(), Ok(true));

    let asked = |verdict| Act::Decide("changed by another program", verdict);
    assert_eq!(app.with([asked(Verdict::Cancel)], Desk::save), Ok(false));
    assert_eq!(app.with([asked(Verdict::Elsewhere), app.choose("b.ndp")], Desk::save), Ok(true));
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
    let asked = |verdict| Act::Decide("written as text", verdict);
    assert_eq!(app.with([asked(Verdict::Cancel)], Desk::save), Ok(false));
    assert_eq!(app.with([app.choose("a.ndp"), asked(Verdict::Cancel)], |desk| desk.save_as(Mode::Editable)), Ok(false));
    assert_eq!(fs::read_to_string(app.path("a.ndp")).unwrap(), written);
    assert_eq!(app.with([asked(Verdict::Replace)], Desk::save), Ok(true));
    assert_eq!(app.desk.save(), Ok(true));
    assert_eq!(app.title_in("a.ndp"), "work");
}

#[test]
fn what_cannot_be_opened_or_saved_leaves_the_work_open() {
    let app = App::new();
    app.start("work");
    fs::write(app.path("bad.ndp"), "{").unwrap();
    assert!(app.with([app.choose("bad.ndp")], Desk::open).unwrap_err().contains("“bad.ndp” could not be opened"));
    assert!(app.with([app.choose("none.ndp")], Desk::open).unwrap_err().contains("no such file"));
    assert!(app.with([Act::Dismiss], Desk::open).unwrap().is_none());
    assert!(app.with([app.choose("gone/a.ndp")], Desk::save).unwrap_err().contains("folder does not exist"));
    assert_eq!(app.with([Act::Dismiss], Desk::save), Ok(false));
    assert_eq!((app.title().as_str(), app.kept()), ("work", Kept::Draft));
    assert_eq!(app.recent(), ["work draft"]);
}

#[test]
fn the_file_named_at_launch_is_opened_once() {
    let app = App::new();
    app.start("work");
    app.save_as("a.ndp");
    let app = app.another();
    assert_eq!(json!(app.desk.launch(Some(Place::Path(app.path("a.ndp")))).unwrap())["type"], "editor");
    app.retitle("changed");
    app.desk.launch(None).unwrap();
    assert_eq!(app.title(), "changed");
}

/// Runs `meanwhile` while the dialog of a save is showing, then chooses `a.ndp`.
fn save_around(app: &App, meanwhile: impl FnOnce()) -> Result<bool, String> {
    std::thread::scope(|scope| {
        let ((showing, shown), (choose, choice)) = (channel(), channel());
        let saving = scope.spawn(|| app.with([Act::Linger(showing, choice)], Desk::save));
        shown.recv().unwrap();
        meanwhile();
        choose.send(Place::Path(app.path("a.ndp"))).unwrap();
        saving.join().unwrap()
    })
}

#[test]
fn a_dialog_holds_up_nothing_and_the_latest_work_is_saved() {
    let app = App::new();
    app.start("before");
    let saved = save_around(&app, || {
        app.retitle("during");
        assert_eq!(app.desk.save(), Ok(false));
    });
    assert_eq!((saved, app.title_in("a.ndp").as_str()), (Ok(true), "during"));
}

#[test]
fn other_work_is_never_saved_in_place_of_what_was_asked() {
    let app = App::new();
    app.start("asked");
    assert!(save_around(&app, || app.start("other")).unwrap_err().contains("closed before"));
    assert!(!app.path("a.ndp").exists());
    assert_eq!(app.recent(), ["other draft", "asked draft"]);
}
