//! Opening a room, and stopping it.

use std::io;
use std::net::{SocketAddr, TcpListener};
use std::path::PathBuf;
use std::sync::Arc;
use std::thread::{self, JoinHandle};

use ndp::Problem;
use ndp::set::Set;
use ndp_document::link::qr_code;

use crate::api::{Address, Addresses, Invitation, TutorReply, TutorRequest};
use crate::app_files::AppFiles;
use crate::folder::{Folder, Record};
use crate::room::Room;
use crate::routes::Server;
use crate::{address, limits, listener};

/// Enough for formulas at the limit of nesting.
const STACK_BYTES: usize = 16 << 20;
const MOST_THREADS: usize = 32;

pub struct Options {
    /// Of a set with variants, the first is used.
    pub set: Set,
    /// If it holds a room already, that room is opened again.
    pub folder: PathBuf,
    /// Each file of the built web app, by its path in that folder.
    pub app: Vec<(String, Vec<u8>)>,
    /// With none, it is every network of this computer, at the first free one of the usual ports.
    pub listen: Option<SocketAddr>,
    /// The address at which a proxy offers the room.
    pub proxy: Option<String>,
}

/// Serves a room until that is closed, or this is dropped.
pub struct Host {
    room: Arc<Room>,
    thread: Option<JoinHandle<()>>,
}

impl Host {
    pub fn open(Options { set, folder, app, listen, proxy }: Options) -> Result<Self, Problem> {
        let (set, proxy) = (set.paper(1)?, proxy.as_deref().map(address::of_proxy).transpose()?);
        if set.exercises().len() > limits::EXERCISES {
            return Err(Problem::new(format!("A room's set can have at most {} exercises.", limits::EXERCISES)));
        }
        let folder = Folder::open(&folder)?;
        let mut record = folder.record()?.unwrap_or_else(|| Record::new(&set));
        if !record.is_for(&set) {
            let problem = Problem::new(format!("{} holds a room with another set.", folder.path.display()));
            return Err(problem.with_hint("Name another folder, or the set as it was."));
        }
        let (files, listener) = (AppFiles::new(app, &record.id)?, address::listen(listen, record.listening)?);
        let listening = listener.local_addr().map_err(not_started)?;
        let reachable = address::reachable(listening, record.reached_at);
        (record.listening, record.reached_at, record.is_closed) = (Some(listening), Some(reachable[0].ip()), false);
        folder.write_record(&record).map_err(|error| Problem::new(error.to_string()))?;

        let addresses = addresses(&set, &record, &folder, &reachable, proxy.as_deref());
        let room = Arc::new(Room::new(&set, record, folder, addresses));
        let (visitors, is_behind_proxy) = (Default::default(), proxy.is_some());
        let thread = start(listener, Arc::new(Server { room: Arc::clone(&room), files, visitors, is_behind_proxy }));
        Ok(Self { room, thread: Some(thread.map_err(not_started)?) })
    }

    pub fn addresses(&self) -> &Addresses {
        &self.room.addresses
    }

    pub fn port(&self) -> u16 {
        self.room.record().listening.map_or(0, |address| address.port())
    }

    /// For a board on this computer, which needs no key.
    pub fn tutor(&self, request: TutorRequest) -> Result<TutorReply, Problem> {
        self.room.tutor(request).map_err(|refusal| Problem::new(refusal.message))
    }

    pub fn student_count(&self) -> usize {
        self.room.record().students.len()
    }

    pub fn is_closed(&self) -> bool {
        *self.room.is_over.borrow()
    }

    /// Writes the work so far as hand-ins, without closing the room, and says how many there are.
    pub fn write_hand_ins(&self) -> Result<usize, Problem> {
        Ok(self.room.write_hand_ins()?.len())
    }
}

impl Drop for Host {
    fn drop(&mut self) {
        self.room.is_over.send_replace(true);
        _ = self.thread.take().map(JoinHandle::join);
        self.room.folder.release();
    }
}

fn not_started(error: io::Error) -> Problem {
    Problem::new(format!("The room could not be started: {error}."))
}

fn addresses(set: &Set, record: &Record, folder: &Folder, reachable: &[SocketAddr], proxy: Option<&str>) -> Addresses {
    let direct = || reachable.iter().map(|address| format!("http://{address}/")).collect();
    let roots: Vec<String> = proxy.map_or_else(direct, |proxy| vec![proxy.to_owned()]);
    let (root, code) = (&roots[0], record.code.clone());
    let with_qr = |url: String| Address { qr: qr_code(&url), url };
    Addresses {
        others: roots[1..].iter().map(|root| format!("{root}{code}")).collect(),
        invitation: Invitation { title: set.title().to_owned(), join: with_qr(format!("{root}{code}")), code },
        is_local: proxy.is_none() && reachable[0].ip().is_loopback(),
        // A browser sends a fragment to no server, so these keys reach no proxy's log.
        board: with_qr(format!("{root}#board={}", record.tutor_key)),
        projector: format!("{root}#projector={}", record.projector_key),
        folder: folder.path.display().to_string(),
    }
}

fn start(listener: TcpListener, server: Arc<Server>) -> io::Result<JoinHandle<()>> {
    // Many systems let a program open only 256 or 1,024 files and connections, unless it asks for more.
    _ = rlimit::increase_nofile_limit(2 * limits::CONNECTIONS as u64);
    let mut builder = tokio::runtime::Builder::new_current_thread();
    let runtime = builder.enable_all().thread_stack_size(STACK_BYTES).max_blocking_threads(MOST_THREADS).build()?;
    listener.set_nonblocking(true)?;
    let listener = {
        let _inside = runtime.enter();
        tokio::net::TcpListener::from_std(listener)?
    };
    let compressed = Arc::clone(&server);
    thread::Builder::new().spawn(move || compressed.files.compress())?;
    thread::Builder::new().spawn(move || runtime.block_on(listener::serve(listener, server)))
}
