use std::path::PathBuf;

use ndp::Document;
use ndp::report::Shown;
use serde::Serialize;

use crate::failure::Failure;
use crate::output::Output;
use crate::{Exit, Outcome, files, proof_text};

#[derive(clap::Args)]
pub struct New {
    /// Such as "p -> q, p |- q"
    sequent: String,
    /// The file to make
    #[arg(short, long = "output", value_name = "FILE")]
    output: PathBuf,
    #[arg(long, value_name = "S", default_value = "NK", help = files::SYSTEM_HELP)]
    system: String,
    /// An axiom to add; give it once for each
    #[arg(long = "axiom", value_name = "NAME: FORMULA")]
    axioms: Vec<String>,
    /// Replace the file if there is one
    #[arg(long)]
    force: bool,
}

#[derive(Serialize)]
struct Started<'a> {
    #[serde(flatten)]
    shown: &'a Shown,
    warnings: &'a [String],
}

impl New {
    pub fn run(self, output: Output) -> Outcome {
        let mut system = files::system(&self.system)?;
        let mut warnings = Vec::new();
        for axiom in &self.axioms {
            warnings.extend(system.warnings_of_axiom(axiom));
            system = system.with_axiom(axiom).map_err(|problem| Failure::in_text(problem, axiom))?;
        }
        let in_sequent = |problem| Failure::in_text(problem, &self.sequent);
        warnings.extend(ndp::parse(&self.sequent, &system).map_err(in_sequent)?.warnings);
        let document = Document::start(&self.sequent, &system).map_err(in_sequent)?;
        files::create(&self.output, &document, self.force)?;
        let shown = document.show(None);
        output.answer(&Started { shown: &shown, warnings: &warnings }, || proof_text::describe(&document, &shown))?;
        super::parse::warn(&warnings, output);
        Ok(Exit::Done)
    }
}
