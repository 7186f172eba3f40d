//! What a shell and the workspace say to each other.

use std::sync::Arc;

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{FileAddress, Place, RecentWork, SaveStatus, Snapshot, StoredEntry, WorkRecord};
use crate::api::{Reply, Request, RoomSet, Screen};
use crate::coaching::Finding;
use crate::errand::Findings;

pub enum Event {
    /// The shell numbers its calls, and each gets one reply.
    Call(u32, Call),
    /// How the effect with this number went.
    Done(u32, Outcome),
}

pub enum Output {
    /// An error is a message fit to show.
    Reply(u32, Result<Answer, String>),
    Notice(Notice),
    /// The shell carries it out with these bytes, and makes no reply wait for that.
    Effect(u32, Box<Effect>, Arc<[u8]>),
}

/// What the user, or the system, wants of the workspace.
#[derive(Deserialize, TS)]
#[serde(rename_all = "camelCase", rename_all_fields = "camelCase")]
pub enum Call {
    /// The first call, which reads the user's systems.
    Start,
    Request(Request),
    /// Gives the first screen. `file` is one that the system has handed over, and `last` is the JSON of the
    /// place where the user was before a reload or a restart. One that cannot be read is passed over.
    Launch {
        file: Option<FileAddress>,
        last: Option<String>,
        is_reload: bool,
        is_tablet: bool,
    },
    /// With the file's bytes.
    Open(FileAddress),
    /// Gives nothing if the link's fragment is about something else.
    OpenLink(String),
    /// With the bytes of a SCORM package's set, and what the learning platform has kept of her work on it.
    OpenPackage(String),
    /// For a student in a room.
    OpenRoomSet(RoomSet),
    /// With the packed workbook that a room gives when it closes.
    OpenGradebook(String),
    Resume(String),
    /// With a kind it always asks where.
    Save(Option<SaveKind>),
    /// With the extension and the bytes of an export of the open work.
    SaveExport(String),
    /// With the bytes that a task has made.
    SaveTask {
        stem: String,
        extension: String,
    },
    SaveLatexPackage,
    ShareSystem(String),
    /// With the file's bytes. Gives the system's name.
    AddSystem(FileAddress),
    Recent,
    /// Refused if a draft is no longer as `recent` last gave it.
    Forget(String),
    /// Gives the drafts that `nextStudent` would delete.
    UnsavedWork,
    /// Refused if it would delete a draft that `unsavedWork` did not give.
    NextStudent,
    /// Another window may have changed the store.
    Refresh,
    /// Answered once every draft has been tried, with a warning if leaving now would lose work.
    Flush,
    /// The user is told what the coach has found.
    #[serde(skip)]
    Hear(Box<Finding>),
    FollowCoach,
    #[serde(skip)]
    UseFindings(Box<Findings>),
}

#[derive(Clone, Copy, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub enum SaveKind {
    Editable,
    Demonstration,
}

#[derive(Debug, Serialize)]
#[serde(untagged)]
pub enum Answer {
    Nothing,
    Reply(Box<Reply>),
    Screen(Screen),
    List(Vec<RecentWork>),
    /// False if the user cancels.
    Saved(bool),
    Text(String),
}

/// What the page is told without asking.
#[derive(Clone, Debug, Serialize, TS)]
#[serde(tag = "type", rename_all = "camelCase")]
pub enum Notice {
    /// Where the open work is kept has changed.
    #[serde(rename = "keeping")]
    Status {
        #[serde(rename = "keeping")]
        status: SaveStatus,
    },
    /// The user has gone elsewhere. The page keeps this for the next `launch`.
    Place { place: Place },
    /// Another window has changed the open work, or the recent list that is showing.
    Changed { message: Option<String> },
}

/// Any of these may end in `failed`. The store is shared with other windows, and each effect on it is one step.
#[derive(Serialize, TS)]
#[serde(tag = "type", rename_all = "camelCase")]
#[allow(clippy::large_enum_variant, reason = "only a few exist at a time")]
pub enum Effect {
    /// Lets the replies so far reach the page. A shell that has threads then prepares the snapshot on one.
    Defer {
        #[serde(skip)]
        snapshot: Option<Arc<Snapshot>>,
    },
    /// Gives `entries`.
    List,
    /// Gives `entry` with its bytes, or `missing`. An older entry for a saved file may have no bytes.
    Load {
        id: String,
    },
    /// Gives `stored`, or `refused` unless the entry has the expected version. Null expects no entry.
    Store {
        id: String,
        record: WorkRecord,
        expected: Option<String>,
    },
    /// Gives `refused` if the entry has another version.
    Remove {
        id: String,
        expected: String,
    },
    /// Marks the work as open until `unlock`. Gives `refused` if a window has it that cannot share it.
    Lock {
        id: String,
    },
    Unlock {
        id: String,
    },
    /// Gives `systems`.
    ListSystems,
    /// Without a text, the system is removed.
    StoreSystem {
        name: String,
        text: Option<String>,
    },
    /// Gives the bytes, or `missing`.
    ReadFile {
        address: FileAddress,
    },
    WriteFile {
        address: FileAddress,
    },
    /// The save dialog, for these bytes. Gives `chosen`, `shared` or `downloaded`, or `refused` if the user cancels.
    ChooseFile {
        kind: FileKind,
        stem: String,
        extension: String,
        near: Option<FileAddress>,
    },
    /// Gives `done` to replace the file, `elsewhere` for another name, or `refused`.
    AskToReplace {
        why: String,
    },
}

#[derive(Clone, Copy, Serialize, TS)]
#[serde(rename_all = "camelCase")]
pub enum FileKind {
    Editable,
    Demonstration,
    Set,
    Export,
    Task,
    LatexPackage,
    System,
}

#[derive(Debug, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
pub enum Outcome {
    Done,
    Missing,
    Refused,
    Elsewhere,
    /// Why, as a sentence.
    Failed(String),
    Entries(Vec<StoredEntry>),
    Entry(Box<StoredEntry>),
    /// The new version.
    Stored(String),
    /// The text of each one's file.
    Systems(Vec<String>),
    /// Nothing has been written there yet.
    Chosen(FileAddress),
    /// Another app has taken the bytes, under this name.
    Shared(String),
    /// The browser has been given the bytes, and does not say whether it saved them.
    Downloaded(String),
}
