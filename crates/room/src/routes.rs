//! The room over HTTP. Every call is a POST of JSON, with the caller's key as a bearer token.
//!
//! A key is checked before the body is read. There are no cookies, so another site's page can ask for nothing.

use std::net::SocketAddr;
use std::sync::Arc;
use std::time::Instant;

use axum::body::{Body, to_bytes};
use axum::extract::{FromRequestParts, State};
use axum::http::header::{AUTHORIZATION, REFERRER_POLICY, X_CONTENT_TYPE_OPTIONS, X_FRAME_OPTIONS};
use axum::http::request::Parts;
use axum::http::{HeaderMap, StatusCode, Uri};
use axum::response::{IntoResponse, Response};
use axum::routing::{get, post};
use axum::{Json, Router, middleware};
use ndp::api::{AnswerVerdict, RoomSet};
use serde::de::DeserializeOwned;
use tokio::sync::OwnedSemaphorePermit;
use tokio::task::spawn_blocking;
use tokio::time::timeout;

use crate::api::{Join, Listen, News, TutorReply};
use crate::app_files::AppFiles;
use crate::limits::{self, SMALL_REQUEST_BYTES, WORK_REQUEST_BYTES};
use crate::refusal::Refusal;
use crate::room::Room;
use crate::visitors::{Visitor, Visitors};
use crate::{lock, secrets};

pub struct Server {
    pub room: Arc<Room>,
    pub files: AppFiles,
    pub visitors: Visitors,
    /// Every connection is a proxy's, which says whom each request is from.
    pub is_behind_proxy: bool,
}

type Reply<T> = Result<Json<T>, Refusal>;

pub fn router(server: Arc<Server>) -> Router {
    let file = async |State(server): State<Arc<Server>>, uri: Uri, headers: HeaderMap| {
        server.files.serve(uri.path(), &headers)
    };
    let guard = async |response: Response| {
        let headers =
            [(X_CONTENT_TYPE_OPTIONS, "nosniff"), (X_FRAME_OPTIONS, "DENY"), (REFERRER_POLICY, "no-referrer")];
        (headers, response).into_response()
    };
    Router::new()
        .route("/api/join", post(join))
        .route("/api/enter", post(enter))
        .route("/api/report", post(report))
        .route("/api/help", post(help))
        .route("/api/check", post(check))
        .route("/api/leave", post(leave))
        .route("/api/news", post(news))
        .route("/api/projector", post(projector))
        .route("/api/tutor", post(tutor))
        .fallback(get(file))
        .layer(middleware::map_response(guard))
        .with_state(server)
}

/// Someone of whom only the address is known so far.
struct Caller {
    room: Arc<Room>,
    visitor: Arc<Visitor>,
    key: String,
}

impl FromRequestParts<Arc<Server>> for Caller {
    type Rejection = Refusal;

    async fn from_request_parts(parts: &mut Parts, server: &Arc<Server>) -> Result<Self, Refusal> {
        let last = |name: &str| parts.headers.get_all(name).iter().next_back()?.to_str().ok();
        // The proxy adds the last address. The client may have written any before that.
        let forwarded = || last("x-forwarded-for")?.rsplit(',').next()?.trim().parse().ok();
        let peer = parts.extensions.get::<SocketAddr>().expect("the listener says whom each request is from").ip();
        let visitor = server.visitors.at(server.is_behind_proxy.then(forwarded).flatten().unwrap_or(peer));
        let key = last(AUTHORIZATION.as_str()).and_then(|value| value.strip_prefix("Bearer ")).unwrap_or_default();
        Ok(Self { room: Arc::clone(&server.room), visitor, key: key.to_owned() })
    }
}

impl Caller {
    /// Does slow work on a thread, in turn with other work for the same address. A student's allowance pays for the
    /// time, even if she does not wait for the reply.
    async fn work<T: Send + 'static>(
        &self,
        student: Option<usize>,
        work: impl FnOnce(&Room) -> Result<T, Refusal> + Send + 'static,
    ) -> Reply<T> {
        let own_turn = match student {
            Some(student) => Some(self.turn_of(student).await?),
            None => None,
        };
        let (turn, room) = (Arc::clone(&self.visitor.jobs).acquire_owned().await, Arc::clone(&self.room));
        on_thread(move || {
            let (_turns, started) = ((turn, own_turn), Instant::now());
            let result = work(&room);
            student.inspect(|&student| lock(&room.state).students[student].allowance.spend_time(started.elapsed()));
            result
        })
        .await
    }

    /// Her earlier requests may have used up her allowance while this one waited for them.
    async fn turn_of(&self, student: usize) -> Result<OwnedSemaphorePermit, Refusal> {
        let working = Arc::clone(&lock(&self.room.state).students[student].working);
        let turn = working.acquire_owned().await.ok();
        turn.filter(|_| !lock(&self.room.state).students[student].allowance.is_in_debt()).ok_or_else(Refusal::too_fast)
    }

    /// Waits a while for an edition that the caller has not had. With no student, it is for the projector.
    async fn news(&self, student: Option<usize>, Listen { after, width }: Listen) -> Reply<News> {
        // A closed room has no more news, and its host waits for the last replies before it ends.
        let (mut editions, is_closed) = (self.room.edition.subscribe(), self.room.record().is_closed);
        _ = timeout(limits::LISTENING, editions.wait_for(|edition| is_closed || Some(edition) != after.as_ref())).await;
        let edition = editions.borrow().clone();
        let (record, showing) = {
            let state = lock(&self.room.state);
            (Arc::clone(&state.record), state.showing.clone())
        };
        let hers = student.map(|student| &record.students[student]);
        let is_shown = !record.is_closed && hers.is_none_or(|hers| record.is_followed && !hers.is_removed);
        let shown = match showing.filter(|_| is_shown) {
            Some(showing) => self.work(student, move |_| Ok(showing.picture(width))).await?.0,
            None => None,
        };
        Ok(Json(News {
            edition,
            is_closed: record.is_closed,
            asks_for_help: hers.is_some_and(|hers| hers.asked_for_help.is_some()),
            sent_to: record.sent_to,
            shown,
            invitation: student.is_none().then(|| self.room.addresses.invitation.clone()),
        }))
    }
}

async fn on_thread<T: Send + 'static>(work: impl FnOnce() -> Result<T, Refusal> + Send + 'static) -> Reply<T> {
    let fault = |_| Refusal::new(StatusCode::INTERNAL_SERVER_ERROR, "There is a fault in the room's host.");
    spawn_blocking(work).await.map_err(fault)?.map(Json)
}

async fn read<T: DeserializeOwned>(body: Body, limit: usize) -> Result<T, Refusal> {
    let too_slow = |_| Refusal::new(StatusCode::REQUEST_TIMEOUT, "The request took too long to arrive.");
    let too_large = |_| {
        Refusal::new(
            StatusCode::PAYLOAD_TOO_LARGE,
            format!("That is larger than the room's limit of {} KiB.", limit >> 10),
        )
    };
    let bytes = timeout(limits::PATIENCE, to_bytes(body, limit)).await.map_err(too_slow)?.map_err(too_large)?;
    serde_json::from_slice(&bytes)
        .map_err(|error| Refusal::new(StatusCode::BAD_REQUEST, format!("The request cannot be read: {error}.")))
}

async fn join(caller: Caller, body: Body) -> Reply<()> {
    let Join { code, name } = read(body, SMALL_REQUEST_BYTES).await?;
    let is_right = secrets::is_same(&secrets::tidied(&code), &caller.room.record().code);
    caller.visitor.codes.try_one(is_right, "That is not this room’s code. Check it with your tutor.")?;
    let (key, address) = (caller.key.clone(), caller.visitor.address);
    caller.work(None, move |room| room.join(&key, &name, address)).await
}

async fn enter(caller: Caller) -> Reply<RoomSet> {
    let student = caller.room.student_with(&caller.key)?;
    caller.work(Some(student), move |room| Ok(room.enter(student))).await
}

async fn report(caller: Caller, body: Body) -> Reply<()> {
    let student = caller.room.student_with(&caller.key)?;
    let reporting = Arc::clone(&lock(&caller.room.state).students[student].reporting);
    let turn = reporting.try_acquire_owned().map_err(|_| Refusal::too_fast())?;
    let report = read(body, WORK_REQUEST_BYTES).await?;
    let work = move |room: &Room| {
        let _turn = turn;
        room.report(student, report)
    };
    caller.work(Some(student), work).await
}

async fn help(caller: Caller, body: Body) -> Reply<()> {
    let student = caller.room.student_with(&caller.key)?;
    let on = read(body, SMALL_REQUEST_BYTES).await?;
    caller.work(Some(student), move |room| room.ask_for_help(student, on)).await
}

async fn check(caller: Caller, body: Body) -> Reply<AnswerVerdict> {
    let student = caller.room.student_with(&caller.key)?;
    let check = read(body, SMALL_REQUEST_BYTES).await?;
    caller.work(Some(student), move |room| room.check(check)).await
}

async fn leave(caller: Caller) -> Reply<()> {
    let student = caller.room.student_with(&caller.key)?;
    caller.work(Some(student), move |room| room.remove(student)).await
}

async fn news(caller: Caller, body: Body) -> Reply<News> {
    let student = caller.room.student_with(&caller.key)?;
    let listening = Arc::clone(&lock(&caller.room.state).students[student].listening);
    let _place = listening.try_acquire().map_err(|_| Refusal::too_fast())?;
    caller.news(Some(student), read(body, SMALL_REQUEST_BYTES).await?).await
}

async fn projector(caller: Caller, body: Body) -> Reply<News> {
    let is_right = secrets::is_same(&caller.key.to_lowercase(), &caller.room.record().projector_key);
    caller
        .visitor
        .projector_keys
        .try_one(is_right, "That is not the address of this room’s projector. The board has it.")?;
    caller.news(None, read(body, SMALL_REQUEST_BYTES).await?).await
}

/// The tutor waits for no student's turn, even at her own address.
async fn tutor(caller: Caller, body: Body) -> Reply<TutorReply> {
    if !secrets::is_same(&caller.key, &caller.room.record().tutor_key) {
        let message = "This is not the address of this room’s board. The room’s host gives that address.";
        return Err(Refusal::new(StatusCode::UNAUTHORIZED, message));
    }
    let request = read(body, WORK_REQUEST_BYTES).await?;
    on_thread(move || caller.room.tutor(request)).await
}
