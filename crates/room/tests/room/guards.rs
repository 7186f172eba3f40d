//! No one gets in where they do not belong.

use ndp_room::{Host, Options};
use serde_json::{Value, json};

use crate::client::head;
use crate::{Room, SET, SWAP, TOO_EARLY, Tablet, options, proof, report};

#[test]
fn the_board_needs_the_tutors_key() {
    let room = Room::open();
    let (ada, projector) = (room.join(1, "Ada"), room.with_key_of(&room.host.addresses().projector));
    let own = room.with_key_of(&room.host.addresses().board.url).key;
    for key in ["", &ada.key, &projector.key, room.code(), &own[..own.len() - 1], &format!("{own}b")] {
        for request in ["board", "addresses", "close"] {
            let caller = Tablet { key: key.to_owned(), ..room.tablet(1) };
            caller.assert_refused("tutor", json!({ "type": request }), 401, "not the address of this room’s board");
        }
    }
    ada.assert_refused("projector", json!({ "width": 30 }), 403, "projector");
    assert_eq!(room.board()["isClosed"], false);
}

#[test]
fn nothing_is_given_to_someone_who_has_not_joined() {
    let room = Room::open();
    for call in ["enter", "report", "help", "check", "news", "leave"] {
        room.tablet(1).assert_refused(call, Value::Null, 401, "not joined");
    }
    let page = room.tablet(1).connect().get("/");
    assert!(!String::from_utf8_lossy(&page.body).to_uppercase().contains(room.code()));
    let short = Tablet { key: "1".to_owned(), ..room.tablet(1) };
    short.assert_refused("join", json!({ "code": room.code(), "name": "" }), 400, "32 hexadecimal");
}

#[test]
fn a_student_reads_and_writes_only_her_own_work() {
    let room = Room::open();
    let (ada, namesake) = (room.join(1, "Ada"), room.join(2, "ada"));
    ada.moves(0, &SWAP);
    let mut aimed_at_ada = report(0, &proof(0, &[TOO_EARLY]).to_file());
    (aimed_at_ada["student"], aimed_at_ada["work"]["student"]) = (json!(0), json!(0));
    let entered = namesake.ok("enter", json!({ "student": 0 }));
    assert_eq!((&entered["name"], &entered["work"]), (&json!("ada (2)"), &json!([])));
    namesake.ok("report", aimed_at_ada);
    assert_eq!(ada.ok("enter", Value::Null)["work"][0]["proof"], proof(0, &SWAP).to_file());
    assert_eq!(room.tiles("goals"), json!([0, 1]));
    assert!(!namesake.news().to_string().contains("Ada"));
}

#[test]
fn a_student_is_sent_no_solution_and_no_answer_even_scrambled() {
    let room = Room::open();
    let ada = room.join(1, "Ada");
    let set = ada.ok("enter", Value::Null)["set"].to_string();
    assert!(set.contains("Only dogs bark."));
    for secret in ["solution", "swap.ndp", "answer", "scrambled", "→"] {
        assert!(!set.contains(secret), "{secret} is in {set}");
    }
    // The host gives the verdict that the app would, and so none where the coach is off.
    let verdict = |exercise, text| ada.ok("check", json!({ "exercise": exercise, "text": text }));
    assert_eq!(verdict(3, "¬∃x(B(x) ∧ ¬D(x))")["state"], "right");
    assert_eq!(verdict(3, "∀x(D(x) → B(x))")["state"], "wrong");
    assert_eq!(verdict(4, "∃x(D(x) ∧ B(x))"), verdict(4, "∀x D(x)"));
    let answer = json!({ "work": { "exercise": 4, "answer": "[5]\n∃x(D(x) ∧ B(x))" } });
    assert_eq!(ada.ok("report", answer), Value::Null);
}

#[test]
fn wrong_codes_are_slowed_for_their_own_address_alone() {
    let room = Room::open();
    let (ada, guesser) = (room.join(1, "Ada"), Tablet { device: 1, ..room.tablet(2) });
    let guess = |code: &str| json!({ "code": code, "name": "" });
    let wrong = (0..100).take_while(|_| guesser.call("join", guess("AAA111")).0 == 403).count();
    assert!((10..20).contains(&wrong), "{wrong}");
    guesser.assert_refused("join", guess(room.code()), 429, "Too many wrong codes");
    Tablet { device: 1, ..room.with_key_of(&room.host.addresses().projector) }.ok("projector", json!({ "width": 30 }));
    assert!((0..20).any(|_| guesser.call("projector", json!({ "width": 30 })).0 == 429));
    ada.moves(0, &SWAP);
    room.tablet(3).ok("join", guess(&format!(" {} {}", &room.code()[..3], &room.code()[3..]).to_lowercase()));
}

#[test]
fn only_a_proxy_is_believed_about_whom_a_request_is_from() {
    let guess = |room: &Room, forwarded: String| {
        let (mut connection, body) = (room.tablet(1).connect(), r#"{"code": "AAA111", "name": ""}"#);
        connection
            .send(&format!("{}x-forwarded-for: {forwarded}\r\n\r\n{body}", head("join", "", body.len())))
            .unwrap();
        connection.receive().unwrap().status
    };
    let direct = Room::open();
    assert!((0..30).any(|number| guess(&direct, format!("192.0.2.{number}")) == 429));

    let folder = tempfile::tempdir().unwrap();
    let proxy = Some("https://logic.example/room".to_owned());
    let room = Room { host: Host::open(Options { proxy, ..options(SET, &folder) }).unwrap(), set: SET, folder };
    assert_eq!(room.host.addresses().invitation.join.url, format!("https://logic.example/room/{}", room.code()));
    assert!((0..30).any(|number| guess(&room, format!("192.0.2.{number}, 192.0.2.99")) == 429));
    assert_eq!(guess(&room, "192.0.2.98".to_owned()), 403);
}

#[test]
fn the_kernel_judges_what_arrives_by_the_lecturers_own_exercise() {
    let room = Room::open();
    let ada = room.join(1, "Ada");

    let honest = proof(1, &["2 ∨I with p"]).to_file();
    ada.ok("report", report(1, &honest.replace("∨I", "∧I")));
    assert_eq!(room.tiles("standings")[0][1], "flawed");
    ada.moves(0, &["axiom Free: q ∨ p", "2 ∨I with q"]);
    assert_ne!(room.tiles("standings")[0][0], "proved");

    ada.assert_refused("report", report(0, &honest), 422, "not an answer");
    ada.assert_refused("report", report(3, &honest), 422, "not an answer");
    ada.assert_refused("report", report(1, "1. p  Prem\n2. p ∨ q  1, ∨I"), 422, "not an answer");
    ada.assert_refused("report", report(1, &honest[..honest.len() / 2]), 422, "cut short");
    ada.assert_refused("report", report(99, &honest), 422, "no such exercise");
    ada.assert_refused("report", json!({ "work": { "exercise": usize::MAX } }), 422, "no such exercise");
    ada.assert_refused("report", json!({ "at": -1 }), 400, "cannot be read");
    ada.assert_refused("check", json!({ "exercise": 0, "text": "p" }), 422, "not a formula");
}

#[test]
fn a_name_stays_text_and_names_no_file_elsewhere() {
    let room = Room::open();
    for (device, name) in (1..).zip(["../../<b>x</b>", "=1+1", "two\nlines\u{1b}", " ", "Student 4", "bo_12_34_a"]) {
        room.join(device, name);
    }
    let names = ["../../<b>x</b>", "=1+1", "two lines", "Student 4", "Student 4 (2)", "bo_12_34_a"];
    assert_eq!(room.tiles("name"), json!(names));
    room.tutor(json!({ "type": "close" }));
    let mut files: Vec<_> = std::fs::read_dir(room.folder.path()).unwrap().map(|it| it.unwrap().file_name()).collect();
    files.sort();
    let hand_ins = ["01 b x b", "02 1 1", "03 two lines", "04 Student 4", "05 Student 4 2", "06 bo 12 34 a"];
    assert_eq!(files[1..], hand_ins.map(|stem| std::ffi::OsString::from(format!("{stem}.zip"))));
}

#[test]
fn no_file_outside_the_app_is_served() {
    let room = Room::open();
    room.join(1, "Ada").moves(0, &SWAP);
    let mut connection = room.tablet(1).connect();
    let record = room.folder.path().join(".room/room.json").display().to_string();
    let climbing = format!("/assets/../../../../../..{record}");
    let encoded = climbing.replace("/..", "%2f%2e%2e");
    for path in
        [&record, &climbing, &encoded, "/.room/room.json", "/notes.txt", "/service-worker.js", "/assets/", "/api/x"]
    {
        assert_eq!(connection.get(path).status, 404, "{path}");
    }
    let (right, wrong) = (connection.get(&format!("/{}", room.code())), connection.get("/AAA111"));
    assert_eq!((right.status, wrong.status), (200, 200));
    let backend = connection.get("/assets/backend.wasm").head;
    assert!(
        ["application/wasm", "nosniff", "x-frame-options: deny"].iter().all(|it| backend.contains(it)),
        "{backend}"
    );
}

#[test]
fn a_student_who_is_removed_or_has_left_has_no_tile_and_her_key_opens_nothing() {
    let room = Room::open();
    let ada = room.join(1, "Ada");
    room.tutor(json!({ "type": "remove", "student": 0 }));
    ada.ok("join", json!({ "code": room.code(), "name": "Ada" }));
    ada.assert_refused("enter", Value::Null, 403, "no longer in the room");
    let bo = room.join(2, "Bo");
    bo.ok("leave", Value::Null);
    bo.assert_refused("enter", Value::Null, 403, "no longer in the room");
    assert_eq!(room.tiles("name"), json!([]));
}
