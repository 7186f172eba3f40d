use std::path::PathBuf;
use std::time::Duration;

use ndp::coaching::Hinted;

use crate::output::{Output, harmless};
use crate::{Exit, Outcome, deadline, files};

#[derive(clap::Args)]
pub struct Hint {
    /// An unfinished proof
    file: PathBuf,
    /// The goal's line; by default the topmost, or one that is a dead end
    #[arg(long, value_name = "N")]
    goal: Option<u32>,
    /// 1: the strategy; 2: the goal and resource; 3: the move
    #[arg(long, value_name = "1|2|3", default_value = "1", value_parser = clap::value_parser!(u8).range(1..=3))]
    level: u8,
    /// How long to search
    #[arg(long, value_name = "SECONDS", default_value = "5", value_parser = deadline::seconds)]
    timeout: Duration,
}

impl Hint {
    pub fn run(self, output: Output) -> Outcome {
        let document = files::open(&self.file, None)?;
        super::parse::warn(&document.all_warnings(), output);
        let hinted = document.hint(self.goal, self.level.into(), &deadline::after(self.timeout))?;
        output.answer(&hinted, || for_people(&hinted))?;
        Ok(Exit::Done)
    }
}

fn for_people(hinted: &Hinted) -> String {
    let model = hinted.model.as_ref().map(|model| format!("\n{model}"));
    let next_move = hinted.next_move.as_ref().map(|text| format!("\nThe move: {}\n", harmless(text)));
    harmless(&hinted.text) + "\n" + &model.or(next_move).unwrap_or_default()
}
