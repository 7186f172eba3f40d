//! What the pages and the host say to each other.
//!
//! `ui/src/room/api.ts` is generated from these types: run `UPDATE_API=1 cargo test -p ndp-room --test typescript`.

use ndp::api::{ExerciseWork, Player, QrCode, ShownProof, Standing, TableView, Text};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

#[derive(Debug, Deserialize, TS)]
pub struct Join {
    pub code: String,
    /// It may be empty.
    pub name: String,
}

#[derive(Debug, Deserialize, TS)]
pub struct Report {
    /// The exercise that she has open.
    pub at: Option<usize>,
    pub work: Option<ExerciseWork>,
}

/// A symbolisation, which only the host has the answers to judge.
#[derive(Debug, Deserialize, TS)]
pub struct Check {
    pub exercise: usize,
    pub text: String,
}

#[derive(Debug, Deserialize, TS)]
pub struct Listen {
    /// The reply waits a while for an edition other than this.
    pub after: Option<String>,
    /// The room for a proof, in em.
    pub width: f32,
}

/// What a student's screen, or the projector, should know.
#[derive(Debug, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct News {
    pub edition: String,
    pub is_closed: bool,
    pub asks_for_help: bool,
    pub sent_to: Option<SentTo>,
    pub shown: Option<Player>,
    /// Only for the projector.
    pub invitation: Option<Invitation>,
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize, TS)]
pub struct SentTo {
    /// Counts the times that the tutor has sent everyone somewhere, so that a tablet goes only once.
    pub number: u32,
    pub exercise: usize,
}

/// How students join.
#[derive(Clone, Debug, Serialize, TS)]
pub struct Invitation {
    pub title: String,
    pub code: String,
    pub join: Address,
}

#[derive(Clone, Debug, Serialize, TS)]
pub struct Address {
    pub url: String,
    pub qr: Option<QrCode>,
}

#[derive(Debug, Deserialize, TS)]
#[serde(tag = "type", rename_all = "camelCase")]
pub enum TutorRequest {
    /// Answered with `addresses`.
    Addresses,
    /// Answered with `board`.
    Board {
        watch: Option<Watch>,
    },
    /// Answered with `copy`: her proof with nothing of her own words, at a step or else as it stands.
    Copy {
        student: usize,
        exercise: usize,
        step: Option<usize>,
    },
    /// She no longer waits for help.
    Visited {
        student: usize,
    },
    /// She is shut out, and her tile goes. Her work is still handed in.
    Remove {
        student: usize,
    },
    SendTo {
        exercise: usize,
    },
    /// With nothing to show, nobody follows any longer.
    Show {
        shown: Option<ShownProof>,
        /// A number that this board has chosen for itself, other than 0.
        #[serde(default)]
        by: u32,
    },
    Follow {
        on: bool,
    },
    /// Answered with `closed`, even if it was closed already.
    Close,
}

#[derive(Debug, Deserialize, TS)]
pub struct Watch {
    pub student: usize,
    /// Null for whichever she is at.
    pub exercise: Option<usize>,
    /// In em.
    pub width: f32,
}

#[derive(Debug, Serialize, TS)]
#[serde(tag = "type", rename_all = "camelCase", rename_all_fields = "camelCase")]
pub enum TutorReply {
    Done,
    Addresses {
        addresses: Box<Addresses>,
    },
    Board {
        board: Box<Board>,
        watched: Option<Box<Watched>>,
    },
    Copy {
        /// Of a link to it as a demonstration.
        fragment: String,
        frame: usize,
    },
    Closed {
        /// The set with the marked hand-ins, packed.
        gradebook: String,
    },
}

#[derive(Clone, Debug, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct Addresses {
    pub invitation: Invitation,
    /// For joining by the host's other networks.
    pub others: Vec<String>,
    /// Only the host itself can reach the room.
    pub is_local: bool,
    pub board: Address,
    pub projector: String,
    /// Where the hand-ins go, on the host.
    pub folder: String,
}

#[derive(Debug, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct Board {
    pub exercises: Vec<BoardExercise>,
    /// In the order of joining.
    pub tiles: Vec<Tile>,
    /// Students, by their numbers.
    pub visit_next: Vec<usize>,
    pub mistake: Option<CommonMistake>,
    /// The board whose proof is on the projector. It is 0 if that is not known.
    pub shown_by: Option<u32>,
    pub is_followed: bool,
    pub is_closed: bool,
    /// Why the host could not store something.
    pub problem: Option<String>,
}

#[derive(Debug, Serialize, TS)]
pub struct BoardExercise {
    pub name: String,
    pub question: Text,
}

#[derive(Debug, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct Tile {
    pub student: usize,
    pub name: String,
    /// The one that she has open, or had last.
    pub exercise: Option<usize>,
    pub standings: Vec<Standing>,
    /// Those left in that exercise's proof.
    pub goals: Option<usize>,
    pub state: TileState,
    /// For how long she has been in that state, if it is trouble.
    pub minutes: u32,
    /// Her tablet has not been heard from lately.
    pub is_away: bool,
}

/// Each outranks those after it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub enum TileState {
    Help,
    Finished,
    DeadEnd,
    Stuck,
    Working,
}

#[derive(Debug, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct CommonMistake {
    /// "7 of 24 took ∨I too early in exercise 3".
    pub headline: String,
    /// How many are still in the dead end, and how many went back.
    pub still: usize,
    pub went_back: usize,
    /// One who made it, and where.
    pub student: usize,
    pub exercise: usize,
    pub step: usize,
}

#[derive(Debug, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub struct Watched {
    pub student: usize,
    pub exercise: usize,
    pub proof: Option<Player>,
    /// One that is not a proof, unless it is a table.
    pub answer: Option<String>,
    pub table: Option<TableView>,
    /// The coach's account of it.
    pub account: String,
    /// The id of a goal that cannot be proved.
    pub dead_end: Option<u32>,
    /// Her latest step that led to a dead end.
    pub wrong_step: Option<usize>,
}
