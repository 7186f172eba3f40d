//! What a worker can ask. `Calls` in `ui/src/web/worker/backend.ts` has the same list.

use std::ops::ControlFlow;

use ndp::coaching::{Ask, Job};
use ndp::errand::{Errand, Task};
use ndp::workspace::{self, Outcome, Output, Workspace};
use ndp::{Document, ExportOptions, Problem};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::json;

use crate::exchange::{now, progress};
use crate::fonts::with_device_fonts;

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

    // The rest take long and need no workspace, so they run in a worker that can be ended.
    /// Gives what to tell the user.
    Search(f64),
    /// Takes what `Proof` gave, and gives the export with its extension.
    Export(ExportOptions),
    /// Takes what `Proof` gave, and names any characters that the export could not show.
    ExportWarning(ExportOptions),
    Make(()),
    /// Takes an errand, and names any characters that its file could not show.
    TaskWarning(()),
    /// Takes the files' contents, one after another, and then the errand.
    Run(Vec<PickedFile>),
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

#[derive(Deserialize)]
struct PickedFile {
    name: String,
    length: usize,
    /// Why it could not be read.
    problem: Option<String>,
}

pub struct Backend(Workspace);

impl Default for Backend {
    fn default() -> Self {
        Self(Workspace::new(0))
    }
}

/// JSON, and bytes.
type Answer = (Vec<u8>, Vec<u8>);

fn encode(value: &impl Serialize) -> Vec<u8> {
    serde_json::to_vec(value).expect("every answer has a form in JSON")
}

fn decode<T: DeserializeOwned>(json: &[u8]) -> Result<T, Problem> {
    serde_json::from_slice(json).map_err(|error| Problem::new(format!("The app could not read its own call: {error}.")))
}

impl Backend {
    pub fn answer(&mut self, json: &[u8], bytes: Vec<u8>) -> [Vec<u8>; 2] {
        match decode(json).and_then(|call| self.run(call, bytes)) {
            Ok((value, bytes)) => [[br#"{"value":"#, &*value, b"}"].concat(), bytes],
            Err(problem) => [encode(&json!({ "error": problem.to_string() })), Vec::new()],
        }
    }

    fn run(&mut self, call: Call, bytes: Vec<u8>) -> Result<Answer, Problem> {
        let workspace = &mut self.0;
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
            Call::Make(()) => (encode(&()), with_device_fonts(|| decode::<Errand>(&bytes)?.make(&mut tell_progress))?),
            Call::TaskWarning(()) => (encode(&with_device_fonts(|| decode::<Errand>(&bytes)?.warning())?), Vec::new()),
            Call::ExportWarning(options) => {
                (encode(&with_device_fonts(|| Document::read(&bytes)?.export_warning(&options))?), Vec::new())
            }
            Call::Run(files) => {
                let (mut contents, errand) = bytes.split_at(files.iter().map(|file| file.length).sum());
                let files = files.into_iter().map(|PickedFile { name, length, problem }| {
                    let content = contents.split_off(..length).unwrap_or_default();
                    (name, problem.map_or_else(|| Ok(content.to_vec()), |problem| Err(Problem::new(problem))))
                });
                (encode(&()), encode(&decode::<Errand>(errand)?.run(files, &mut tell_progress)?))
            }
            Call::Search(milliseconds) => {
                let deadline = now() + milliseconds;
                let finding = decode::<Job>(&bytes)?.run(&|| now() > deadline);
                (encode(&finding.coaching), encode(&finding))
            }
            Call::Export(options) => (
                encode(&options.format.extension()),
                with_device_fonts(|| Document::read(&bytes)?.export(&options, &mut tell_progress))?,
            ),
        })
    }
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

fn tell_progress(done: usize, total: usize) -> ControlFlow<()> {
    progress(100 * done / total.max(1));
    ControlFlow::Continue(())
}
