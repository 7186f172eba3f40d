use std::net::SocketAddr;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Duration;

use ndp::set::Set;
use ndp_room::api::{Addresses, TutorRequest};
use ndp_room::{Host, Options};
use serde_json::json;
use signal_hook::consts::{SIGINT, SIGTERM};

use crate::output::{Output, harmless};
use crate::{Exit, Outcome, files};

#[derive(clap::Args)]
pub struct Room {
    /// An exercise set: typed text, a table from a spreadsheet, or the zip that the app saves
    set: PathBuf,
    /// Listen only here, and not on every network at port 4747
    #[arg(long, value_name = "ADDRESS:PORT")]
    listen: Option<SocketAddr>,
    /// Keep the room and its hand-ins in this folder, or open again the room that is there
    #[arg(long, value_name = "FOLDER")]
    keep: Option<PathBuf>,
    /// The address at which a proxy offers the room, such as https://logic.example.edu/room/
    #[arg(long, value_name = "URL")]
    proxy: Option<String>,
    /// Use this paper of a set that has variants, counted from 1
    #[arg(long, value_name = "N", default_value_t = 1)]
    variant: usize,
    /// The built web app, if not the copy that was installed with this command
    #[arg(long, value_name = "FOLDER")]
    app: Option<PathBuf>,
}

impl Room {
    pub fn run(self, output: Output) -> Outcome {
        let (set, _) = files::set_with_gradebook(&self.set)?;
        let (warnings, set) = (set.all_warnings(), set.paper(self.variant)?);
        let stem = format!("{}-room", self.set.file_stem().unwrap_or_default().to_string_lossy());
        let folder = self.keep.unwrap_or_else(|| folder_for(Path::new(&stem), &set));
        let app = files::web_app(self.app.as_deref())?;

        let signal = Arc::new(AtomicUsize::new(0));
        for number in [SIGINT, SIGTERM] {
            signal_hook::flag::register_usize(number, Arc::clone(&signal), number as usize)?;
        }
        let host = Host::open(Options { set, folder, app, listen: self.listen, proxy: self.proxy })?;
        let addresses = host.addresses();
        let first_line = json!({ "join": addresses.invitation.join.url, "board": addresses.board.url });
        output.answer(&first_line, || for_people(&host))?;
        warnings.iter().for_each(|warning| output.warn(&format!("Warning: {}\n", harmless(warning))));

        while !host.is_closed() && signal.load(Ordering::Relaxed) == 0 {
            std::thread::sleep(Duration::from_millis(100));
        }
        // A computer that is restarting sends SIGTERM, and the tutorial is not over then.
        if signal.load(Ordering::Relaxed) == SIGINT as usize {
            host.tutor(TutorRequest::Close)?;
        }
        let (count, folder) = (host.write_hand_ins()?, harmless(&addresses.folder));
        let last_line = json!({ "closed": host.is_closed(), "folder": addresses.folder, "hand_ins": count });
        output.answer(&last_line, || match host.is_closed() {
            true => format!("The room is closed. Hand-ins: {count}, in {folder}.\n"),
            false => {
                format!("The room has stopped, and the same command opens it again. Hand-ins: {count}, in {folder}.\n")
            }
        })?;
        Ok(Exit::Done)
    }
}

/// That of a room for this set that was not closed, so that the same command mends a crash; or else a new one.
fn folder_for(stem: &Path, set: &Set) -> PathBuf {
    let unclosed = ndp_room::unclosed_rooms(stem).into_iter().find(|(_, own)| own.to_text() == set.to_text());
    unclosed.map_or_else(|| ndp_room::new_folder(stem), |(folder, _)| folder)
}

fn for_people(host: &Host) -> String {
    let Addresses { invitation, others, is_local, board, projector, folder } = host.addresses();
    let mut lines = vec![format!("Students:   {}", invitation.join.url)];
    lines.extend(others.iter().map(|other| format!("      or:   {other}")));
    lines.push(format!("Projector:  {projector}"));
    lines.push(format!("Your board: {}  (keep this one secret)", board.url));
    lines.push(format!("Kept in:    {}", harmless(folder)));
    lines.extend(is_local.then(|| "Only this computer can reach these addresses.".to_owned()));
    lines.extend((host.student_count() > 0).then(|| {
        "This is an earlier room, opened again with its students. For a new group, close it first.".to_owned()
    }));
    lines.push("Close the room on the board, or press Ctrl+C.\n".to_owned());
    lines.join("\n")
}
