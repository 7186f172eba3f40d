use std::path::PathBuf;

use ndp::LATEX_PACKAGE;
use serde_json::json;

use crate::output::{Output, harmless};
use crate::{Exit, Outcome, files};

#[derive(clap::Args)]
pub struct LatexPackage {
    /// The folder to write it in; it is made if need be
    #[arg(short, long = "output", value_name = "FOLDER")]
    output: PathBuf,
}

impl LatexPackage {
    pub fn run(self, output: Output) -> Outcome {
        files::create_folder(&self.output)?;
        let path = self.output.join("ndplanner.sty");
        ndp_disk::write(&path, LATEX_PACKAGE.as_bytes())?;
        let file = path.to_string_lossy();
        output.answer(&json!({ "file": file }), || format!("Wrote {}.\n", harmless(&file)))?;
        Ok(Exit::Done)
    }
}
