use crate::failure::Failure;
use crate::output::{Output, harmless};
use crate::{Exit, Outcome, files, proof_text};

#[derive(clap::Args)]
pub struct Parse {
    /// Such as "p -> q, p |- q"
    sequent: String,
    #[arg(long, value_name = "S", default_value = "NK", help = files::SYSTEM_HELP)]
    system: String,
}

impl Parse {
    pub fn run(self, output: Output) -> Outcome {
        let system = files::system(&self.system)?;
        let parsed = ndp::parse(&self.sequent, &system).map_err(|problem| Failure::in_text(problem, &self.sequent))?;
        output.answer(&parsed, || proof_text::sequent(&parsed.premises, &parsed.conclusion) + "\n")?;
        warn(&parsed.warnings, output);
        Ok(Exit::Done)
    }
}

/// JSON has the warnings in a field.
pub fn warn(warnings: &[String], output: Output) {
    if !output.json {
        warnings.iter().for_each(|warning| output.warn(&format!("warning: {}\n", harmless(warning))));
    }
}
