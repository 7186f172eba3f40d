//! The limits on size, rate and numbers, and that one client holds up no other.

use std::io::Read;

use ndp_room::Host;
use serde_json::{Value, json};

use crate::client::head;
use crate::{Room, SWAP, Tablet, options, proof, refusal, report};

#[test]
fn what_is_too_large_is_refused_and_her_earlier_work_stays() {
    let room = Room::open();
    let ada = room.join(1, "Ada");
    ada.moves(0, &SWAP[..1]);
    let padded = |exercise, bytes| report(exercise, &(proof(exercise, &[]).to_file() + &" ".repeat(bytes)));
    ada.assert_refused("report", padded(0, 1 << 20), 413, "1024 KiB");
    ada.assert_refused("check", json!({ "exercise": 3, "text": "p".repeat(32 << 10) }), 413, "32 KiB");
    room.tablet(2).assert_refused("join", json!({ "code": room.code(), "name": "é".repeat(41) }), 422, "at most 40");
    assert_eq!(room.tiles("goals"), json!([2]));

    let mut connection = ada.connect();
    _ = connection.send(&format!("GET / HTTP/1.1\r\nlong: {}\r\n\r\n", "a".repeat(64 << 10)));
    assert!(connection.receive().map_or(true, |response| response.status == 431));
}

#[test]
fn a_students_work_has_a_limit_in_all() {
    let room = Room::open();
    let (ada, padding) = (room.join(1, "Ada"), " ".repeat(1_000_000));
    let work = |exercise| match exercise {
        0..3 => report(exercise, &(proof(exercise, &[]).to_file() + &padding)),
        _ => json!({ "work": { "exercise": exercise, "answer": format!("[]\nD(a){padding}") } }),
    };
    let send = |exercise| std::iter::repeat_with(|| ada.call("report", work(exercise)).0).find(|status| *status != 429);
    assert_eq!([0, 1, 2, 3, 4].map(send), [200, 200, 200, 200, 413].map(Some));
}

#[test]
fn a_tablet_that_floods_is_refused_and_the_others_are_not() {
    let room = Room::open();
    let (flooder, ada) = (room.join(1, ""), Tablet { device: 1, ..room.join(2, "Ada") });
    let mut connection = flooder.connect();
    let taken =
        (0..5000).take_while(|_| connection.post("report", &flooder.key, &json!({ "at": 0 })).unwrap().0 == 200);
    assert!((30..5000).contains(&taken.count()));
    ada.moves(0, &SWAP);
    assert_eq!(room.tiles("goals"), json!([null, 0]));
}

#[test]
fn one_address_cannot_fill_the_room_and_the_room_has_a_size() {
    let room = Room::open();
    let join = json!({ "code": room.code(), "name": "" });
    let student = |number: u16, device| Tablet { device, ..room.tablet(number) };
    (0..100).for_each(|number| drop(student(number, 0).ok("join", join.clone())));
    student(100, 0).assert_refused("join", join.clone(), 403, "from this address");
    (100..500).for_each(|number| drop(student(number, number / 100).ok("join", join.clone())));
    student(500, 9).assert_refused("join", join.clone(), 403, "full");
    student(7, 0).ok("join", join);

    let (folder, set) = (tempfile::tempdir().unwrap(), "p ⊢ p\n".repeat(201));
    assert!(refusal(Host::open(options(&set, &folder))).contains("at most 200 exercises"));
}

#[test]
fn one_address_cannot_take_all_the_connections() {
    let room = Room::open();
    let hoarder = room.tablet(1);
    let held: Vec<_> = (0..600).map(|_| hoarder.connect()).collect();
    let mut one_more = hoarder.connect();
    assert!(one_more.send("GET / HTTP/1.1\r\n\r\n").and_then(|()| one_more.receive()).is_err());
    room.join(2, "Ada").moves(0, &SWAP);
    drop(held);
}

#[test]
fn one_student_cannot_keep_many_calls_waiting() {
    let room = Room::open();
    let ada = room.join(1, "Ada");
    let body = json!({ "after": ada.news()["edition"], "width": 30 }).to_string();
    let mut waiting: Vec<_> = (0..9).map(|_| ada.connect()).collect();
    waiting.iter_mut().for_each(|it| it.send(&format!("{}\r\n{body}", head("news", &ada.key, body.len()))).unwrap());
    let statuses = waiting.iter_mut().map(|connection| connection.receive().unwrap().status);
    assert_eq!(statuses.filter(|status| *status == 429).count(), 1);
}

#[test]
fn slow_clients_hold_nobody_up_and_are_cut_off() {
    let room = Room::open();
    let (slow, ada) = (room.join(1, ""), Tablet { device: 1, ..room.join(2, "Ada") });
    let mut stalled: Vec<_> = (0..50).map(|_| slow.connect()).collect();
    for (number, connection) in stalled.iter_mut().enumerate() {
        let start =
            [head("report", &slow.key, 1000) + "\r\n{", head("join", "", 1000) + "\r\n{", head("report", "", 0)];
        connection.send(&start[number.min(2)]).unwrap();
    }
    ada.moves(0, &SWAP);
    assert_eq!(room.tiles("goals"), json!([null, 0]));
    slow.assert_refused("report", Value::Null, 429, "too much at once");

    assert!(stalled.drain(..2).all(|mut connection| connection.receive().unwrap().status == 408));
    assert!(stalled.iter_mut().all(|connection| connection.0.read_to_end(&mut Vec::new()).is_ok()));
    slow.moves(0, &SWAP);
}

#[test]
fn a_student_who_has_used_up_her_share_of_the_hosts_time_is_refused_what_she_has_queued() {
    let room = Room::open();
    let greedy = room.join(1, "");
    let ties = (0..40).map(|at| format!("∃y{at}(D(y{at}) ↔ ∀z(B(z) ↔ ¬D(y{at})))")).collect::<Vec<_>>().join(" ↔ (");
    let body = json!({ "exercise": 3, "text": ties + &")".repeat(39) }).to_string();
    // All are within her allowance of requests when they arrive.
    let mut queued: Vec<_> = (0..55).map(|_| greedy.connect()).collect();
    queued.iter_mut().for_each(|it| it.send(&format!("{}\r\n{body}", head("check", &greedy.key, body.len()))).unwrap());
    Tablet { device: 1, ..room.join(2, "Ada") }.moves(0, &SWAP);
    let statuses: Vec<_> = queued.iter_mut().map(|connection| connection.receive().unwrap().status).collect();
    assert!(statuses.contains(&200) && statuses.contains(&429), "{statuses:?}");
}
