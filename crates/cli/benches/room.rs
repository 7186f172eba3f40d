//! `ndp room`, with 300 tablets that each make a move a second. It needs Linux, and `npm run build:web`.

#[path = "../../room/tests/room/client.rs"]
#[allow(dead_code, reason = "the tests use the rest")]
mod client;
#[allow(dead_code, reason = "the other benchmarks use the rest")]
mod common;

use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};
use std::sync::atomic::{AtomicBool, Ordering};
use std::thread::{scope, sleep};
use std::time::{Duration, Instant};

use client::Connection;
use ndp::api::{Reply, Request, Screen};
use ndp::set::{Exercise, Set};
use ndp::{Document, Mode, Session};
use serde_json::{Value, json};

const TABLETS: u16 = 300;
const SECONDS: usize = 60;
/// Those of the pages: a tablet's wait after a tap, a listener's between calls, and the board's between looks.
const AFTER_A_TAP: Duration = Duration::from_millis(150);
const BETWEEN_CALLS: Duration = Duration::from_millis(100);
const BETWEEN_LOOKS: Duration = Duration::from_millis(300);
const UNITS: [&str; 3] = ["Or, if and only if", "Classical", "Quantifiers"];

/// A proof after one move.
struct Move {
    exercise: usize,
    file: String,
    goals: usize,
}

fn main() {
    let folder = tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR")).unwrap();
    let units =
        ndp::course::units().iter().filter(|unit| UNITS.iter().any(|start| unit.set.title().starts_with(start)));
    let set = Set::new("Benchmark", units.flat_map(|unit| unit.set.exercises().to_vec()).collect()).unwrap();
    std::fs::write(folder.path().join("set.ndx"), set.to_text()).unwrap();
    let moves: Vec<Move> = set.exercises().iter().enumerate().flat_map(|(at, it)| moves_on(at, it)).collect();

    let mut command = Command::new(env!("CARGO_BIN_EXE_ndp"));
    command.args(["room", "set.ndx", "--listen", "127.0.0.1:0", "--json"]).current_dir(folder.path());
    let mut host = command.stdout(Stdio::piped()).spawn().unwrap();
    let mut lines = BufReader::new(host.stdout.take().unwrap()).lines();
    let first: Value = serde_json::from_str(&lines.next().unwrap().unwrap()).unwrap();
    let (root, code) = first["join"].as_str().unwrap_or_else(|| panic!("{first}")).rsplit_once('/').unwrap();
    let port: u16 = root.rsplit_once(':').unwrap().1.parse().unwrap();
    let tutor_key = first["board"].as_str().unwrap().split_once('=').unwrap().1;
    let call = |connection: &mut Connection, name: &str, key: &str, body: Value| {
        let (status, reply) = connection.post(name, key, &body).unwrap();
        assert_eq!(status, 200, "{reply}");
        reply
    };

    let assets = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../../dist/web/assets")).unwrap();
    let assets: Vec<_> = assets.map(|it| format!("/assets/{}", it.unwrap().file_name().display())).collect();
    for device in 0..TABLETS {
        let mut connection = Connection::new(port, device).unwrap();
        assets.iter().for_each(|path| assert_eq!(connection.get(path).status, 200));
        call(&mut connection, "join", &format!("{device:032x}"), json!({ "code": code, "name": "" }));
    }

    let (is_over, started, used_before) = (AtomicBool::new(false), Instant::now(), common::used(host.id()).unwrap().0);
    let (made, boards) = scope(|threads| {
        let (moves, is_over, call) = (&moves, &is_over, &call);
        let tablet = |device: u16| {
            let key = format!("{device:032x}");
            let listener_key = key.clone();
            threads.spawn(move || {
                let (mut connection, mut after) = (Connection::new(port, device).unwrap(), Value::Null);
                while !is_over.load(Ordering::Relaxed) {
                    let listen = json!({ "after": after, "width": 14 + device % 30 });
                    after = call(&mut connection, "news", &listener_key, listen)["edition"].take();
                    sleep(BETWEEN_CALLS);
                }
            });
            threads.spawn(move || {
                let (mut connection, mut random) =
                    (Connection::new(port, device).unwrap(), fastrand::Rng::with_seed(device.into()));
                let (offset, first) =
                    (Duration::from_millis(random.u64(..1000)), random.usize(..moves.len() - SECONDS));
                let make = |(second, next): (usize, &Move)| {
                    let tapped = started + offset + Duration::from_secs(second as u64);
                    sleep((tapped + AFTER_A_TAP).saturating_duration_since(Instant::now()));
                    let work = json!({ "exercise": next.exercise, "proof": next.file });
                    call(&mut connection, "report", &key, json!({ "at": next.exercise, "work": work }));
                    (tapped, Instant::now(), json!([next.exercise, next.goals]))
                };
                moves[first..first + SECONDS].iter().enumerate().map(make).collect::<Vec<_>>()
            })
        };
        let tablets: Vec<_> = (0..TABLETS).map(tablet).collect();

        // The tutor watches a student, and for the second half has everyone follow a step a second.
        let (mut connection, mut boards, mut shown) = (Connection::new(port, 0).unwrap(), Vec::new(), SECONDS / 2);
        let mut ask = |request| call(&mut connection, "tutor", tutor_key, request);
        ask(json!({ "type": "follow", "on": true }));
        loop {
            let (is_last, asked) = (tablets.iter().all(|tablet| tablet.is_finished()), Instant::now());
            let board = ask(json!({ "type": "board", "watch": { "student": 0, "width": 20 } }));
            let tiles = board["board"]["tiles"].as_array().unwrap().iter();
            let tiles: Vec<_> = tiles.map(|tile| json!([tile["exercise"], tile["goals"]])).collect();
            boards.push((asked, Instant::now(), tiles));
            if is_last {
                println!("{}", board["board"]["mistake"]["headline"]);
                break;
            } else if started.elapsed().as_secs() as usize > shown {
                shown += 1;
                ask(json!({ "type": "show", "shown": { "proof": moves[moves.len() / 2 + shown].file } }));
            }
            sleep(BETWEEN_LOOKS);
        }
        is_over.store(true, Ordering::Relaxed);
        ask(json!({ "type": "show" }));
        let used = common::used(host.id()).unwrap();
        println!("The host used {:.2} of a core.", (used.0 - used_before) / started.elapsed().as_secs_f64());
        (tablets.into_iter().map(|tablet| tablet.join().unwrap()).collect::<Vec<_>>(), (boards, used.0))
    });

    let ((boards, used), mut lags) = (boards, Vec::new());
    for (student, made) in made.iter().enumerate() {
        for (at, (tapped, stored, _)) in made.iter().enumerate() {
            let (_, seen, tiles) = boards.iter().find(|(asked, ..)| asked >= stored).unwrap();
            assert!(made[at..].iter().any(|(.., tile)| *tile == tiles[student]), "the board does not show the move");
            lags.push(seen.duration_since(*tapped).as_secs_f64());
        }
    }
    lags.sort_by(f64::total_cmp);
    let (count, worst) = (lags.len(), lags[lags.len() - 1]);
    println!("{count} moves on {} exercises. From a tap to the board:", set.exercises().len());
    println!("median {:.2} s, 99th percentile {:.2} s, worst {worst:.2} s.", lags[count / 2], lags[count * 99 / 100]);

    let closing = Instant::now();
    call(&mut Connection::new(port, 0).unwrap(), "tutor", tutor_key, json!({ "type": "close" }));
    let (_, peak) = common::used(host.id()).unwrap();
    println!(
        "Closing and marking took {:.1} s. The host's peak, with that, was {peak:.0} MiB.",
        closing.elapsed().as_secs_f64()
    );
    assert!(host.wait().unwrap().success());
    assert!(worst <= 1.0 && used - used_before < SECONDS as f64 && peak < 200.0, "a target is missed");
}

/// The coach's proof, a move at a time. Before about one move in three, she tries another at random and takes it back.
fn moves_on(index: usize, exercise: &Exercise) -> Vec<Move> {
    let solved =
        ndp::coaching::prove(&exercise.sequent(), exercise.system(), &|| false).unwrap().into_document().unwrap();
    let (mut proof, mut moves, mut random) = (exercise.start(), Vec::new(), fastrand::Rng::with_seed(index as u64));
    let mut note = |proof: &Document| {
        let goals = proof.history.proof().rows.iter().filter(|row| row.is_goal()).count();
        moves.push(Move { exercise: index, file: proof.to_file(), goals });
    };
    for text in solved.history.steps().iter().flat_map(|step| &step.moves) {
        if let Some(tried) = (random.u8(..3) == 0).then(|| random_move(&proof, &mut random)).flatten() {
            proof = tried;
            note(&proof);
            proof.apply("undo").unwrap();
            note(&proof);
        }
        proof.apply(text).unwrap();
        note(&proof);
    }
    moves
}

fn random_move(proof: &Document, random: &mut fastrand::Rng) -> Option<Document> {
    let mut session = Session::default();
    session.open(proof.clone(), Mode::Editable);
    let Screen::Editor(editor) = session.screen() else { return None };
    let offers: Vec<_> = editor.offers.iter().filter(|offer| !["cut", "magic"].contains(&offer.key.as_str())).collect();
    let reply = session.handle(Request::Choose { offer: random.choice(offers)?.key.clone() });
    if let Reply::Screen { screen: Screen::Editor(editor) } = reply
        && let Some(question) = &editor.question
    {
        session.handle(Request::Answer { text: random.choice(&question.choices)?.answer.clone() });
    }
    session.document().filter(|tried| tried.history.steps().len() == proof.history.steps().len() + 1).cloned()
}
