//! What a worker can ask. `Calls` in `ui/src/web/worker/backend.ts` has the same list.

use std::ops::ControlFlow;

use ndp::api::Request;
use ndp::coaching::{Ask, Finding, Job};
use ndp::errand::{Errand, Task};
use ndp::{Document, ExportOptions, LATEX_PACKAGE, Mode, NamedSystem, OpenWork, Problem, Session};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::json;

use crate::exchange::{now, progress};

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
enum Call {
    /// Gives the reply as bytes, which the worker passes on unread.
    Request(Request),
    /// Takes a file's name and bytes.
    Open(String),
    /// Takes a link's fragment, and says whether it carried anything.
    OpenLink(String),
    /// Gives the work's file: as a demonstration, as editable, or else as it is.
    File(Option<bool>),
    MakeEditable(()),
    /// Gives each of the user's systems as its name and the text of its file.
    Systems(()),
    AddSystem(()),
    LatexPackage(()),
    Font(()),
    /// Gives the file of the proof that is showing.
    Proof(()),
    /// Gives a job for `Search`, and the milliseconds that it may take.
    Ask(Ask),
    /// Takes what `Search` gave.
    Hear(()),
    FollowCoach(()),
    /// Gives an errand for `Make` or `Run`, and the stem and extension of any file that it makes.
    Errand(Task),
    /// Takes what `Run` gave.
    TakeIn(()),

    // The rest take long and need no session, so they run in a worker that can be ended.
    Search(f64),
    /// Takes what `Proof` gave, and gives the export with its extension.
    Export(ExportOptions),
    Make(()),
    /// Takes the files' contents, one after another, and then the errand.
    Run(Vec<PickedFile>),
}

#[derive(Deserialize)]
struct PickedFile {
    name: String,
    length: usize,
    /// Why it could not be read.
    problem: Option<String>,
}

#[derive(Default)]
pub struct Backend {
    session: Session,
    /// What the coach last found.
    finding: Option<Finding>,
}

/// JSON, and bytes.
type Answer = (Vec<u8>, Vec<u8>);

fn encode(value: &impl Serialize) -> Vec<u8> {
    serde_json::to_vec(value).expect("every answer has a form in JSON")
}

fn decode<T: DeserializeOwned>(json: &[u8]) -> Result<T, Problem> {
    serde_json::from_slice(json).map_err(|error| Problem::new(format!("The app could not read its own call: {error}.")))
}

fn just(value: &impl Serialize) -> Answer {
    (encode(value), Vec::new())
}

impl Backend {
    /// Every answer also says which work is open and at what revision, so that the caller knows when to keep it.
    pub fn answer(&mut self, json: &[u8], bytes: &[u8]) -> [Vec<u8>; 2] {
        let (key, (value, bytes)) = match decode(json).and_then(|call| self.run(call, bytes)) {
            Ok(answer) => ("value", answer),
            Err(problem) => ("error", just(&problem.to_string())),
        };
        let (work, revision) =
            (json!(self.session.work_number().filter(|_| self.session.is_worth_keeping())), self.session.revision());
        let head = format!(r#"{{"work":{work},"revision":{revision},"{key}":"#);
        [[head.as_bytes(), &value, b"}"].concat(), bytes]
    }

    fn run(&mut self, call: Call, bytes: &[u8]) -> Result<Answer, Problem> {
        let session = &mut self.session;
        let nothing_open = || Problem::new("There is no proof open.");
        Ok(match call {
            Call::Request(request) => (encode(&()), encode(&session.handle(request))),
            Call::Open(name) => {
                session.take_on(OpenWork::read(&name, bytes)?);
                just(&session.screen())
            }
            Call::OpenLink(fragment) => {
                let carried = Document::from_link(&fragment).transpose()?;
                just(&carried.map(|(document, mode)| {
                    session.open(document, mode);
                    session.screen()
                }))
            }
            Call::File(demonstration) => file(&match demonstration {
                Some(true) => session.work_as(Mode::Demonstration)?,
                Some(false) => session.work_as(Mode::Editable)?,
                None => session.copy_of_work().ok_or_else(nothing_open)?,
            }),
            Call::MakeEditable(()) => just(&session.set_mode(Mode::Editable)),
            Call::Systems(()) => {
                just(&session.systems().iter().map(|system| (system.name(), system.to_file())).collect::<Vec<_>>())
            }
            Call::AddSystem(()) => {
                let system = NamedSystem::read(bytes)?;
                let name = just(&system.name());
                session.add_system(system)?;
                name
            }
            Call::LatexPackage(()) => (encode(&()), LATEX_PACKAGE.into()),
            Call::Font(()) => (encode(&()), ndp::FONT.into()),
            Call::Proof(()) => (encode(&()), session.document().ok_or_else(nothing_open)?.to_file().into()),
            Call::Ask(ask) => (encode(&ask.patience().as_millis()), encode(&session.coach(&ask)?)),
            Call::Hear(()) => {
                let finding = self.finding.insert(decode(bytes)?);
                session.hear(finding);
                just(&finding.coaching)
            }
            Call::FollowCoach(()) => {
                session.take_up(
                    self.finding.take().ok_or_else(|| Problem::new("The coach has found no move to make."))?,
                )?;
                just(&session.screen())
            }
            Call::Errand(task) => {
                let errand = session.errand(task)?;
                (encode(&(&errand.stem, &errand.extension)), encode(&errand))
            }
            Call::TakeIn(()) => just(&session.take_in(decode(bytes)?).err().map(|problem| problem.to_string())),
            Call::Make(()) => (encode(&()), decode::<Errand>(bytes)?.make(&mut tell_progress)?),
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
                (encode(&()), encode(&decode::<Job>(bytes)?.run(&|| now() > deadline)))
            }
            Call::Export(options) => {
                (encode(&options.format.extension()), Document::read(bytes)?.export(&options, &mut tell_progress)?)
            }
        })
    }
}

fn file(work: &OpenWork) -> Answer {
    let summary = work.summary();
    let facts = json!({
        "title": summary.title,
        "sequent": summary.sequent,
        "complete": summary.complete,
        "tally": summary.tally,
        "demonstration": work.mode() == Mode::Demonstration,
        "extension": work.extension(),
    });
    (encode(&facts), work.to_file())
}

fn tell_progress(done: usize, total: usize) -> ControlFlow<()> {
    progress(100 * done / total.max(1));
    ControlFlow::Continue(())
}
