//! Keeps the pages' types the same as the host's.

use ndp_room::api::*;
use ts_rs::{Config, TS};

macro_rules! declarations {
    ($($type:ty),* $(,)?) => {
        [$(format!("{}export {}\n", <$type>::docs().unwrap_or_default(), <$type>::decl(&Config::default()))),*].join("\n")
    };
}

const HEAD: &str = r#"// Generated from crates/room/src/api.rs. Do not edit.

import type { ExerciseWork, Player, QrCode,  ShownProof, Standing, TableView, Text } from "../lib/api";
"#;

#[test]
fn generated_types_are_current() {
    #[rustfmt::skip]
    let types = declarations![
        Join,  Report, Check, Listen, News, SentTo, Invitation, Address,
        TutorRequest, Watch, TutorReply, Addresses, Board, BoardExercise, Tile, TileState, CommonMistake, Watched,
    ];
    let expected = format!("{HEAD}\n{}\n", types.lines().map(str::trim_end).collect::<Vec<_>>().join("\n"));
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/../../ui/src/room/api.ts");
    if std::env::var_os("UPDATE_API").is_some() {
        std::fs::write(path, &expected).unwrap();
    }
    let found = std::fs::read_to_string(path).unwrap().replace("\r\n", "\n");
    assert!(found == expected, "run UPDATE_API=1 cargo test -p ndp-room --test typescript");
}
