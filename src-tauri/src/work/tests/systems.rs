use super::*;

impl App {
    fn name_system(&self, name: &str, axiom: &str) {
        self.start("work");
        self.send(json!({ "type": "addAxiom", "name": "Ax", "formula": axiom }));
        self.send(json!({ "type": "nameSystem", "name": name }));
    }

    fn systems(&self) -> Vec<ndp::NamedSystem> {
        let mut systems = self.session(|session| session.systems().to_vec());
        systems.sort_by_key(|system| system.name().to_owned());
        systems
    }
}

#[test]
fn systems_last_until_they_are_forgotten() {
    let app = App::new();
    app.name_system("../a:b", "r");
    app.name_system("../a?b", "s");
    let named = app.systems();
    assert_eq!(named.len(), 2);
    fs::write(app.path("data/systems/damaged.nds"), "{").unwrap();
    let app = app.restart();
    assert_eq!(app.systems(), named);
    app.send(json!({ "type": "forgetSystem", "name": "../a:b" }));
    let app = app.restart();
    assert_eq!(app.systems(), named[1..]);
    assert!(app.path("data/systems/damaged.nds").exists());
}

#[test]
fn a_shared_system_never_replaces_ones_own() {
    let (tutor, student) = (App::new(), App::new());
    tutor.name_system("Class", "r");
    student.name_system("Class", "s");
    assert_eq!(
        tutor.with([tutor.choose("class")], |it| is_saved(it.save(Call::ShareSystem("Class".into()), Vec::new()))),
        Ok(true)
    );
    let add = || student.with([tutor.choose("class.nds")], Shell::add_system).map(|name| json!(name));
    assert!(add().unwrap_err().contains("Class already"));
    student.send(json!({ "type": "forgetSystem", "name": "Class" }));
    assert_eq!(add(), Ok(json!("Class")));
    assert_eq!(student.restart().systems(), tutor.systems());
}

#[test]
fn a_system_that_cannot_be_kept_is_reported() {
    let app = App::new();
    fs::write(app.path("data"), "in the way").unwrap();
    app.start("work");
    let request = serde_json::from_value(json!({ "type": "nameSystem", "name": "Mine" })).unwrap();
    assert!(app.shell.call(Call::Request(request)).unwrap_err().contains("only until you quit"));
}
