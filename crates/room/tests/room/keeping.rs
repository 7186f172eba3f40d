//! Restarting and closing lose nothing.

use std::fs;

use ndp::gradebook::Workbook;
use ndp::set::Set;
use ndp_document::packing;
use ndp_room::{Host, Options, new_folder, unclosed_rooms};
use serde_json::{Value, json};

use crate::client::Connection;
use crate::{Room, SET, SWAP, TOO_EARLY, options, proof, refusal, report};

#[test]
fn a_restart_keeps_the_addresses_who_is_who_and_all_that_the_board_shows() {
    let room = Room::open();
    let (ada, bo) = (room.join(1, "Ada"), room.join(2, "Bo"));
    ada.moves(0, &[TOO_EARLY, "undo", SWAP[0]]);
    bo.moves(0, &[TOO_EARLY]);
    ada.ok("help", json!(true));
    room.tutor(json!({ "type": "show", "shown": { "proof": proof(0, &SWAP).to_file(), "frame": 1 } }));
    room.tutor(json!({ "type": "follow", "on": true }));
    let seen = |room: &Room| {
        [
            room.tutor(json!({ "type": "addresses" })),
            room.board(),
            ada.ok("enter", Value::Null),
            bo.news()["shown"].take(),
        ]
    };
    let before = seen(&room);
    assert_eq!(seen(&room.restart()), before);
}

#[test]
fn a_tab_that_has_fallen_behind_takes_no_work_away() {
    let room = Room::open();
    let ada = room.join(1, "Ada");
    ada.moves(0, &SWAP);
    ada.moves(0, &SWAP[..1]);
    assert_eq!(room.restart().tiles("goals"), json!([0]));
}

#[test]
fn work_that_cannot_be_stored_is_not_taken_and_the_board_says_why() {
    let room = Room::open();
    let (ada, in_the_way) = (room.join(1, "Ada"), room.folder.path().join(".room/1"));
    fs::write(&in_the_way, "").unwrap();
    ada.assert_refused("report", report(0, &proof(0, &SWAP).to_file()), 507, "could not store");
    assert!(room.board()["problem"].is_string());
    fs::remove_file(in_the_way).unwrap();
    ada.moves(0, &SWAP);
    assert!(room.board()["problem"].is_null());

    // Nor does the room close without its hand-ins.
    fs::create_dir(room.folder.path().join("01 Ada.zip")).unwrap();
    let tutor = room.with_key_of(&room.host.addresses().board.url);
    tutor.assert_refused("tutor", json!({ "type": "close" }), 422, "it is a folder");
    ada.moves(1, &["2 ∨I with p"]);
}

#[test]
fn closing_marks_everyone_tells_the_tablets_and_stops_listening() {
    let room = Room::open();
    let (ada, namesake, _idle) = (room.join(1, "Ada"), room.join(2, "Ada"), room.join(3, ""));
    ada.moves(0, &SWAP);
    ada.ok("report", json!({ "work": { "exercise": 4, "answer": "[5]\n∃x(B(x) ∧ D(x))" } }));
    namesake.moves(0, &[TOO_EARLY]);
    let (edition, mut connection) = (ada.news()["edition"].take(), ada.connect());
    let closed = std::thread::scope(|threads| {
        let news = threads.spawn(|| connection.post("news", &ada.key, &json!({ "after": edition, "width": 30 })));
        let closed = room.tutor(json!({ "type": "close" }));
        assert_eq!(news.join().unwrap().unwrap().1["isClosed"], true);
        closed
    });
    let book = Workbook::read(&packing::unpack(closed["gradebook"].as_str().unwrap(), 1 << 20).unwrap()).unwrap();
    let rows = book.gradebook.grid(&book.set().unwrap()).rows;
    assert!(rows.iter().all(|row| row.notes.is_empty()));
    let totals: Vec<_> = rows.iter().map(|row| (row.name.as_str(), row.total.value())).collect();
    assert_eq!(totals, [("Ada", 2.0), ("Ada (2)", 0.0), ("Student 3", 0.0)]);

    let has_stopped = |_| {
        std::thread::sleep(std::time::Duration::from_millis(50));
        Connection::new(ada.port, 1).is_err()
    };
    assert!((0..1000).any(has_stopped));
    assert_eq!(room.restart().tiles("goals"), json!([null, 1, null]));
}

#[test]
fn a_folder_serves_one_host_and_one_set() {
    let Room { host, folder, .. } = Room::open();
    assert!(refusal(Host::open(options(SET, &folder))).contains("open already"));
    let (other, listen) = (tempfile::tempdir().unwrap(), Some(([127, 0, 0, 1], host.port()).into()));
    assert!(
        refusal(Host::open(Options { listen, ..options(SET, &other) })).contains("another program is using that port")
    );
    drop(host);
    assert!(refusal(Host::open(options("p ⊢ p", &folder))).contains("another set"));
    fs::write(folder.path().join(".room/room.json"), "{").unwrap();
    assert!(refusal(Host::open(options(SET, &folder))).contains("damaged"));
}

#[test]
fn a_room_that_was_not_closed_is_found_though_a_later_one_was() {
    let desk = tempfile::tempdir().unwrap();
    let stem = desk.path().join("week");
    let open = || Host::open(Options { folder: new_folder(&stem), ..options(SET, &desk) }).unwrap();
    drop(open());
    open().tutor(ndp_room::api::TutorRequest::Close).unwrap();
    assert_eq!(unclosed_rooms(&stem), [(stem.clone(), Set::read(SET.as_bytes()).unwrap())]);
    assert_eq!(new_folder(&stem), desk.path().join("week-3"));
}

#[test]
fn of_two_histories_that_have_parted_a_finished_one_is_kept_and_otherwise_the_last_sent() {
    let room = Room::open();
    let (ada, longer) = (room.join(1, "Ada"), [TOO_EARLY, "undo", "2 ∨I with p", "undo", SWAP[0]]);
    for (moves, goals) in
        [(&longer[..], 2), (&["2 ∨I with p"], 1), (&SWAP, 0), (&longer, 0), (&[&SWAP[..], &["undo"]].concat(), 1)]
    {
        ada.moves(0, moves);
        assert_eq!(room.tiles("goals"), json!([goals]), "{moves:?}");
    }
}
