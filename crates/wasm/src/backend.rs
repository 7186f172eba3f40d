//! The calls that every student needs. `Calls` in `ui/src/web/worker/backend.ts` lists them, with those of `files`.

use std::cell::RefCell;

use ndp::coaching::{Ask, Job};
use ndp::errand::Task;
use ndp::workspace::{self, Outcome, Output, Workspace};
use ndp::{Document, Problem};
use serde::Deserialize;
use serde_json::json;

use crate::exchange::now;
use crate::json::{Answer, decode, encode};

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
enum Call {
    /// Makes the workspace, with this number. Takes a backup, if there is one.
    Begin(u32),
    /// With the time. Gives the outputs, and the bytes of one after another.
    Handle(Event, u64),
    /// Gives a backup, or no bytes if the last is still good.
    Backup(()),
    Font(()),
    /// Gives the file of the proof that is showing.
    Proof(()),
    /// Gives a job for `Search`, and the milliseconds that it may take.
    Ask(Ask),
    /// Gives an errand for `Make` or `Run`, and the stem and extension of any file that it makes.
    Errand(Task),
    /// Gives what to tell the user. It takes long and needs no workspace, so it runs in a worker that can be ended.
    Search(f64),
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
enum Event {
    Call(u32, workspace::Call),
    Done(u32, Outcome),
    /// Takes what `Search` gave.
    Hear(u32),
    /// Takes what `Run` gave.
    UseFindings(u32),
}

thread_local! {
    static WORKSPACE: RefCell<Workspace> = RefCell::new(Workspace::new(0));
}

pub fn answer(json: &[u8], bytes: Vec<u8>) -> Result<Answer, Problem> {
    WORKSPACE.with_borrow_mut(|workspace| run(workspace, decode(json)?, bytes))
}

fn run(workspace: &mut Workspace, call: Call, bytes: Vec<u8>) -> Result<Answer, Problem> {
    Ok(match call {
        Call::Begin(number) => {
            *workspace = Workspace::new(number);
            workspace.restore(&bytes);
            (encode(&()), Vec::new())
        }
        Call::Handle(event, time) => {
            let event = match event {
                Event::Call(number, call) => workspace::Event::Call(number, call),
                Event::Done(number, outcome) => workspace::Event::Done(number, outcome),
                Event::Hear(number) => workspace::Event::Call(number, workspace::Call::Hear(decode(&bytes)?)),
                Event::UseFindings(number) => {
                    workspace::Event::Call(number, workspace::Call::UseFindings(decode(&bytes)?))
                }
            };
            pack(workspace.handle(event, bytes, time))
        }
        Call::Backup(()) => (encode(&()), workspace.backup().unwrap_or_default()),
        Call::Font(()) => (encode(&()), ndp::FONT.into()),
        Call::Proof(()) => {
            let file = workspace.read(|session| session.document().map(Document::to_file));
            (encode(&()), file.ok_or_else(|| Problem::new("There is no proof open."))?.into())
        }
        Call::Ask(ask) => (encode(&ask.patience().as_millis()), encode(&workspace.read(|it| it.coach(&ask))?)),
        Call::Errand(task) => {
            let errand = workspace.read(|session| session.errand(task))?;
            (encode(&json!({ "stem": errand.stem, "extension": errand.extension })), encode(&errand))
        }
        Call::Search(milliseconds) => {
            let deadline = now() + milliseconds;
            let finding = decode::<Job>(&bytes)?.run(&|| now() > deadline);
            (encode(&finding.coaching), encode(&finding))
        }
    })
}

/// A reply goes as bytes of JSON, which the worker passes on unread.
fn pack(outputs: Vec<Output>) -> Answer {
    let (mut list, mut bytes) = (Vec::new(), Vec::new());
    for output in outputs {
        let (head, own) = match output {
            Output::Reply(number, Ok(answer)) => (json!({ "reply": number }), encode(&answer).into()),
            Output::Reply(number, Err(error)) => (json!({ "reply": number, "error": error }), Default::default()),
            Output::Notice(notice) => (json!({ "notice": notice }), Default::default()),
            Output::Effect(number, effect, own) => (json!({ "number": number, "effect": effect }), own),
        };
        list.push((head, own.len()));
        bytes.extend_from_slice(&own);
    }
    (encode(&list), bytes)
}
