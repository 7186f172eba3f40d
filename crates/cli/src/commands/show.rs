use std::path::PathBuf;

use crate::output::Output;
use crate::{Exit, Outcome, files, proof_text};

#[derive(clap::Args)]
pub struct Show {
    /// A .ndp or .ndu file, or a written proof
    file: PathBuf,
    /// Show the proof after N steps, not as it was saved
    #[arg(long, value_name = "N")]
    step: Option<usize>,
    #[arg(long, value_name = "S", help = format!("Allow only this system: {}", files::SYSTEM_HELP))]
    system: Option<String>,
    /// Show the proof in primitive rules, with a textbook's steps, derived rules, shortcuts and boxes unfolded
    #[arg(long)]
    primitive: bool,
}

impl Show {
    pub fn run(self, output: Output) -> Outcome {
        let mut system = self.system.as_deref().map(files::system).transpose()?;
        let mut document = files::open(&self.file, system.as_ref())?;
        if let Some(step) = self.step {
            document.go_to_step(step)?;
        }
        if self.primitive {
            document = document.primitive(system.as_ref())?;
            system = system.filter(|system| system.declared.is_none());
        }
        let shown = document.show(system.as_ref());
        output.answer(&shown, || proof_text::describe(&document, &shown))?;
        super::parse::warn(&shown.warnings, output);
        Ok(Exit::Done)
    }
}
