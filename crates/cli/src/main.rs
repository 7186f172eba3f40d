//! The `ndp` command. `docs/command-line.md` is its manual.

mod arguments;
mod batch;
mod commands;
mod deadline;
mod failure;
mod files;
mod finding;
mod output;
mod parallel;
mod progress;
mod proof_text;

use std::process::ExitCode;

use arguments::Call;
use failure::Failure;
use output::Output;

/// Enough for formulas at the limit of nesting, even where the main thread gets only one megabyte.
const STACK_BYTES: usize = 16 << 20;

/// How a command ends, from best to worst. Its value is the exit code.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Exit {
    /// Done, or yes.
    Done,
    /// A refused move, or a proof that is not complete.
    No,
    /// Unreadable input, or a wrong call.
    Unreadable,
}

type Outcome = Result<Exit, Failure>;

fn main() -> ExitCode {
    // Unless it is caught, a write past `ulimit -f` ends the program without a word.
    #[cfg(unix)]
    let _ = signal_hook::flag::register(signal_hook::consts::SIGXFSZ, Default::default());
    let exit = match std::thread::Builder::new().stack_size(STACK_BYTES).spawn(run) {
        Ok(thread) => thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)),
        Err(_) => run(),
    };
    ExitCode::from(exit as u8)
}

fn run() -> Exit {
    let Call { json, command } = arguments::read(std::env::args_os());
    let output = Output { json };
    let outcome = match command {
        Ok(command) => command.run(output),
        Err(error) => arguments::explain(&error, output),
    };
    outcome.unwrap_or_else(|failure| output.fail(&failure))
}
