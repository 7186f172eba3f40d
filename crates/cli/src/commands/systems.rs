use crate::output::Output;
use crate::{Exit, Outcome};

#[derive(clap::Args)]
pub struct Systems {}

impl Systems {
    pub fn run(self, output: Output) -> Outcome {
        let systems = ndp::listed_systems();
        let width = systems.iter().map(|system| system.id.len()).max().unwrap_or(0);
        output.answer(&systems, || systems.iter().map(|it| format!("{:width$}  {}\n", it.id, it.name)).collect())?;
        Ok(Exit::Done)
    }
}
