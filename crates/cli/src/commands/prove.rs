use std::io::{ErrorKind, Write};
use std::path::PathBuf;
use std::time::{Duration, Instant};

use ndp::coaching::{Attempt, Proved, Verdict};
use ndp::{Document, NamedSystem, Problem};
use serde::Serialize;
use serde_json::json;

use crate::failure::Failure;
use crate::output::{Output, harmless};
use crate::{Exit, Outcome, batch, deadline, files};

#[derive(clap::Args)]
pub struct Prove {
    /// Such as "p -> q, p |- q"
    #[arg(required_unless_present = "batch")]
    sequent: Option<String>,
    /// Read a sequent a line from standard input, and answer each with a line of JSON
    #[arg(long, conflicts_with_all = ["sequent", "output"])]
    batch: bool,
    #[arg(long, value_name = "S", default_value = "NK", help = files::SYSTEM_HELP)]
    system: String,
    /// How long to search, for each sequent
    #[arg(long, value_name = "SECONDS", default_value = "2", value_parser = deadline::seconds)]
    timeout: Duration,
    /// Save the proof, with its history and captions
    #[arg(short, long = "output", value_name = "FILE")]
    output: Option<PathBuf>,
    /// Replace the file if there is one
    #[arg(long)]
    force: bool,
}

#[derive(Serialize)]
struct Timed<'a> {
    #[serde(flatten)]
    report: &'a Proved,
    ms: f64,
}

impl Prove {
    pub fn run(self, output: Output) -> Outcome {
        let system = files::system(&self.system)?;
        let Some(sequent) = &self.sequent else { return self.answer_each_line(&system) };
        self.output.iter().try_for_each(|path| files::spare_any(path, self.force))?;
        let (attempt, ms) = self.attempt(sequent, &system).map_err(|problem| Failure::in_text(problem, sequent))?;
        let (report, may_need_more_time) = (attempt.report.clone(), attempt.may_need_more_time);
        let document = attempt.into_document();
        let is_proved = report.verdict == Verdict::Proved;
        if let (Some(path), Some(document), true) = (&self.output, &document, is_proved) {
            files::create(path, document, self.force)?;
        }
        output.answer(&Timed { report: &report, ms }, || {
            self.for_people(&report, document.as_ref(), may_need_more_time)
        })?;
        super::parse::warn(&report.warnings, output);
        Ok(if is_proved { Exit::Done } else { Exit::No })
    }

    /// With the milliseconds that it took.
    fn attempt(&self, sequent: &str, system: &NamedSystem) -> Result<(Attempt, f64), Problem> {
        let start = Instant::now();
        let attempt = ndp::coaching::prove(sequent, system, &deadline::after(self.timeout))?;
        Ok((attempt, start.elapsed().as_micros() as f64 / 1000.0))
    }

    fn for_people(&self, report: &Proved, document: Option<&Document>, may_need_more_time: bool) -> String {
        let evidence = document.map(Document::to_plain_text).or(report.model.as_ref().map(ToString::to_string));
        let mut text = harmless(&report.text) + "\n" + &evidence.map(|text| format!("\n{text}")).unwrap_or_default();
        if may_need_more_time {
            text += "A longer --timeout may help.\n";
        }
        match (&self.output, report.verdict) {
            (Some(path), Verdict::Proved) => text + &format!("\nSaved as {}.\n", harmless(&path.to_string_lossy())),
            (Some(_), _) => text + "\nNo file was written.\n",
            (None, _) => text,
        }
    }

    /// Each answer is written before the next line is read, so another program can hold a conversation.
    fn answer_each_line(&self, system: &NamedSystem) -> Outcome {
        let mut input = std::io::stdin().lock();
        while let Some(text) = batch::next_text(&mut input)? {
            for line in text.lines().filter(|line| !line.trim_start_matches('\u{FEFF}').trim().is_empty()) {
                let answer = match self.attempt(line, system) {
                    Ok((attempt, ms)) => serde_json::to_string(&Timed { report: &attempt.report, ms }),
                    Err(problem) => serde_json::to_string(&json!({ "error": problem })),
                };
                let answer = answer.map_err(|error| Problem::new(error.to_string()))? + "\n";
                match std::io::stdout().write_all(answer.as_bytes()) {
                    Err(error) if error.kind() == ErrorKind::BrokenPipe => return Ok(Exit::Done),
                    written => written?,
                }
            }
        }
        Ok(Exit::Done)
    }
}
