//! Reading the command line.

use std::ffi::OsString;

use clap::error::ErrorKind;
use clap::{CommandFactory, Parser};
use ndp::Problem;
use serde_json::json;

use crate::commands::Command;
use crate::output::Output;
use crate::{Exit, Outcome};

const AFTER_HELP: &str = "\
Example:
  ndp new \"~p v ~q |- ~(p & q)\" -o a.ndp
  ndp apply a.ndp \"2 ~I\" \"4 vE 1\" \"6 ~E 5\" \"9 &E 3\" \"8 ~E 7\" \"10 &E 3\"
  ndp check a.ndp --system NJ

Exit codes: 0 done, or yes; 1 no; 2 unreadable input, or a wrong call.";

/// Plan, show and check natural deduction proofs
#[derive(Parser)]
#[command(name = "ndp", version, after_help = AFTER_HELP, args_override_self = true)]
struct Arguments {
    /// Write JSON, and nothing else, to standard output
    #[arg(long, global = true)]
    json: bool,
    #[command(subcommand)]
    command: Command,
}

pub struct Call {
    /// Known even for a wrong call.
    pub json: bool,
    pub command: Result<Command, clap::Error>,
}

pub fn read(words: impl Iterator<Item = OsString>) -> Call {
    let words: Vec<OsString> = words.collect();
    let json = words.iter().take_while(|word| *word != "--").any(|word| word == "--json");
    Call { json, command: Arguments::try_parse_from(options_first(words)).map(|arguments| arguments.command) }
}

/// Moves a command's other words behind `--`, so that `-p ⊢ -p` is a sequent and options can still come anywhere.
fn options_first(words: Vec<OsString>) -> Vec<OsString> {
    let ndp = Arguments::command();
    let place = words.iter().skip(1).position(|word| word != "--json").map_or(0, |place| place + 1);
    let Some(command) = words.get(place).filter(|_| place > 0).and_then(|name| ndp.find_subcommand(name)) else {
        return words;
    };
    let takes_value = |word: &str| {
        let is_named = |option: &&clap::Arg| {
            option.get_long().is_some_and(|long| word.strip_prefix("--") == Some(long))
                || option.get_short().is_some_and(|short| word == format!("-{short}"))
        };
        command.get_arguments().find(is_named).is_some_and(|option| option.get_action().takes_values())
    };
    let mut words = words.into_iter();
    let (mut options, mut others): (Vec<_>, Vec<_>) = (words.by_ref().take(place + 1).collect(), Vec::new());
    while let Some(word) = words.next() {
        let text = word.to_string_lossy();
        if text == "--" {
            others.extend(words.by_ref());
        } else if is_option(&text) {
            let value = if takes_value(&text) { words.next() } else { None };
            options.extend([word].into_iter().chain(value));
        } else {
            others.push(word);
        }
    }
    options.into_iter().chain(["--".into()]).chain(others).collect()
}

/// Whether a word looks like an option, known or not. `--p` and `-o ∨ p` are formulas.
fn is_option(word: &str) -> bool {
    match word.strip_prefix("--").map(|long| long.split_once('=').map_or(long, |(name, _)| name)) {
        Some(name) => {
            name.bytes().take(3).filter(u8::is_ascii_lowercase).count() == 3
                && name.bytes().all(|byte| byte.is_ascii_lowercase() || byte == b'-')
        }
        None => word == "-h" || word == "-o" || (word.starts_with("-o") && word.contains('.') && !word.contains(' ')),
    }
}

/// Answers a call for help, or says what is wrong with a call.
pub fn explain(error: &clap::Error, output: Output) -> Outcome {
    let text = error.render().to_string();
    if !error.use_stderr() {
        let field = if error.kind() == ErrorKind::DisplayVersion { "version" } else { "help" };
        return output
            .answer(&json!({ field: text.trim_end() }), || error.render().ansi().to_string())
            .map(|()| Exit::Done);
    }
    if !output.json {
        output.warn(&error.render().ansi().to_string());
        return Ok(Exit::Unreadable);
    }
    let one_line = |paragraph: &str| paragraph.split_whitespace().collect::<Vec<_>>().join(" ");
    let mut paragraphs = text.trim_start_matches("error: ").split("\n\n").map(one_line);
    let problem = Problem::new(paragraphs.next().unwrap_or_default());
    Err(paragraphs.fold(problem, Problem::with_hint).into())
}
