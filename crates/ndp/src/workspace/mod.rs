//! Drafts, recent work, saving, forgetting, Next student and file names, decided once for every shell.
//!
//! An [`Event`] goes in and [`Output`]s come out. Nothing here touches a disk, a clock or a thread: the shell carries
//! out each [`Effect`] and says how it went, in another event. A call that needs several effects is written as an
//! `async fn`, which [`Workspace::handle`] takes as far as it can go.

mod autosave;
mod context;
mod home;
mod names;
mod next_student;
mod opening;
mod place;
mod protocol;
mod recent;
mod record;
mod recovery;
mod room;
mod saving;
mod snapshot;
mod state;
mod systems;

use std::mem::take;
use std::pin::Pin;
use std::task::{self, Poll, Waker};

pub use names::{file_stem, fingerprint};
pub use place::Place;
pub use protocol::*;
pub use record::*;
pub use recovery::FAULT;
pub use snapshot::Snapshot;

use crate::api::{Lesson, Reply, Request};
pub use crate::session::Position;
use crate::{LATEX_PACKAGE, Problem, Session};
use context::Context;

/// A call that waits for effects, or the autosave, which has no number and never ends.
type Task = (Option<u32>, Pin<Box<dyn Future<Output = Result<Answer, Problem>> + Send>>);

/// The session of one window or tab, and the work in it.
pub struct Workspace {
    context: Context,
    tasks: Vec<Task>,
    /// What the page was last told.
    status: SaveStatus,
    place: Place,
}

impl Workspace {
    /// `window` tells it apart from others that use the same store.
    pub fn new(window: u32) -> Self {
        Self::around(Context::new(window))
    }

    fn around(context: Context) -> Self {
        let tasks: Vec<Task> = vec![(None, Box::pin(context.clone().autosave()))];
        Self { tasks, context, status: SaveStatus::default(), place: Place::default() }
    }

    /// `bytes` go with the events that say so. `now` is in milliseconds since 1970.
    pub fn handle(&mut self, event: Event, bytes: Vec<u8>, now: u64) -> Vec<Output> {
        self.context.with(|state| state.now = state.now.max(now));
        match event {
            Event::Call(number, call) => {
                self.tasks.push((Some(number), Box::pin(self.context.clone().answer(call, bytes))));
            }
            Event::Done(number, outcome) => self.context.deliver(number, outcome, bytes),
        }
        let mut replies = Vec::new();
        loop {
            self.tasks.retain_mut(|(number, task)| {
                let Poll::Ready(result) = task.as_mut().poll(&mut task::Context::from_waker(Waker::noop())) else {
                    return true;
                };
                replies.extend(number.map(|number| Output::Reply(number, result.map_err(|why| why.to_string()))));
                self.context.with(|state| state.has_progressed = true);
                false
            });
            if !self.context.with(|state| take(&mut state.has_progressed)) {
                break;
            }
        }
        let (status, others) =
            self.context.with(|state| ((!state.holds_status).then(|| state.status()), take(&mut state.outputs)));
        let notice = status.filter(|status| *status != self.status).map(|status| {
            self.status = status.clone();
            Output::Notice(Notice::Status { status })
        });
        let place = Some(self.context.with(|state| state.place())).filter(|place| *place != self.place).map(|place| {
            self.place = place.clone();
            Output::Notice(Notice::Place { place })
        });
        notice.into_iter().chain(place).chain(replies).chain(others).collect()
    }

    pub fn status(&self) -> &SaveStatus {
        &self.status
    }

    /// For setting up long work, such as an export, which the shell runs elsewhere.
    pub fn read<T>(&self, read: impl FnOnce(&Session) -> T) -> T {
        self.context.with(|state| read(&state.session))
    }
}

impl Context {
    async fn answer(self, call: Call, bytes: Vec<u8>) -> Result<Answer, Problem> {
        match call {
            Call::Request(Request::Home) => return Ok(Answer::Reply(Box::new(self.home().await))),
            Call::Request(request) => return self.request(request).await,
            Call::Start => self.load_systems().await,
            Call::Launch { file, last, is_reload, is_tablet } => {
                self.launch(file, last, is_reload, is_tablet).await?;
                return Ok(self.screen());
            }
            Call::Open(address) => return self.open_file(address, &bytes, false).await.map(|()| self.screen()),
            Call::OpenLink(fragment) => {
                if self.open_link(&fragment).await? {
                    return Ok(self.screen());
                }
            }
            Call::OpenPackage(kept) => return self.open_package(&bytes, &kept).map(|()| self.screen()),
            Call::OpenRoomSet(given) => return self.open_room_set(given).await.map(|()| self.screen()),
            Call::OpenGradebook(packed) => return self.open_gradebook(&packed).map(|()| self.screen()),
            Call::Resume(id) => return self.resume(&id).await.map(|()| self.screen()),
            Call::Save(kind) => return self.save(kind).await.map(Answer::Saved),
            Call::SaveExport(extension) => return self.save_export(&extension, bytes).await.map(Answer::Saved),
            Call::SaveTask { stem, extension } => {
                let stem = file_stem(&stem, "exercises");
                return self.save_other(FileKind::Task, stem, &extension, bytes).await.map(Answer::Saved);
            }
            Call::SaveLatexPackage => {
                let (stem, bytes) = ("ndplanner".to_owned(), LATEX_PACKAGE.into());
                return self.save_other(FileKind::LatexPackage, stem, "sty", bytes).await.map(Answer::Saved);
            }
            Call::ShareSystem(name) => return self.share_system(&name).await.map(Answer::Saved),
            Call::AddSystem(address) => return self.add_system(&address, &bytes).await.map(Answer::Text),
            Call::Recent => return Ok(Answer::List(self.recent().await)),
            Call::Forget(id) => self.forget(&id).await?,
            Call::UnsavedWork => return Ok(Answer::List(self.unsaved_work().await)),
            Call::NextStudent => self.next_student().await?,
            Call::Refresh => self.refresh().await,
            Call::Flush => return Ok(self.loss_on_leaving().await.map_or(Answer::Nothing, Answer::Text)),
            Call::Hear(finding) => self.with(|state| {
                state.session_mut().hear(&finding);
                state.finding = Some(*finding);
            }),
            Call::FollowCoach => {
                let finding = self.with(|state| state.finding.take());
                let finding = finding.ok_or_else(|| Problem::new("The coach has found no move to make."))?;
                return self.with(|state| state.session_mut().take_up(finding)).map(|()| self.screen());
            }
            Call::UseFindings(findings) => self.use_findings(*findings)?,
        }
        Ok(Answer::Nothing)
    }

    /// A move waits for no effect.
    async fn request(&self, request: Request) -> Result<Answer, Problem> {
        let system = match &request {
            Request::NameSystem { name } | Request::ForgetSystem { name } => Some(name.trim().to_owned()),
            Request::DeclareSystem { draft, .. } => Some(draft.name.trim().to_owned()),
            Request::DeclareTheory { draft, .. } => Some(draft.name.trim().to_owned()),
            _ => None,
        };
        let lemma = match &request {
            Request::KeepLemma { name } | Request::ForgetLemma { name } => Some(name.trim().to_owned()),
            _ => None,
        };
        let opens_unit = matches!(request, Request::Lesson { lesson: Lesson::Set { .. } });
        let mut reply = self.with(|state| state.session_mut().handle(request));
        // After a refusal, the store may have another window's under that name.
        let is_done = !matches!(reply, Reply::Refused { .. });
        if let Some(name) = system.filter(|_| is_done) {
            self.store_system(&name).await?;
        }
        if let Some(name) = lemma.filter(|_| is_done) {
            self.store_lemma(&name).await?;
        }
        if opens_unit && self.join_work_on_unit(&self.turn().await).await {
            reply = self.with(|state| state.session.handle(Request::View));
        }
        Ok(Answer::Reply(Box::new(reply)))
    }

    fn screen(&self) -> Answer {
        Answer::Screen(self.with(|state| state.session.screen()))
    }
}
