use std::path::{Path, PathBuf};

use clap::ValueEnum;
use ndp::{Document, Origin, Problem};
use serde::Serialize;
use serde_json::json;

use crate::failure::Failure;
use crate::output::{Output, harmless};
use crate::{Exit, Outcome, files};

#[derive(clap::Args)]
pub struct Export {
    /// A .ndp or .ndu file, or a written proof
    file: PathBuf,
    /// The file to write
    #[arg(short, long = "output", value_name = "OUT")]
    output: PathBuf,
    /// Export the proof after N steps, not as it was saved
    #[arg(long, value_name = "N")]
    step: Option<usize>,
    /// Unless it is given, the extension of OUT
    #[arg(long, value_name = "F", ignore_case = true)]
    format: Option<Format>,
    /// Replace OUT even if it holds a proof in another format
    #[arg(long)]
    force: bool,
}

/// A new format needs a variant here, and an arm in `content`.
#[derive(Clone, Copy, ValueEnum, Serialize)]
#[serde(rename_all = "kebab-case")]
enum Format {
    /// Plain text, which `check` and `show` read back
    Txt,
    /// An editable proof, with its history
    Ndp,
    /// A demonstration, which opens in the player
    Ndu,
}

impl Format {
    fn of_file(path: &Path) -> Result<Self, Problem> {
        Self::from_str(&files::extension(path), true).map_err(|_| {
            let values = Self::value_variants().iter().filter_map(Self::to_possible_value);
            let names: Vec<String> = values.map(|value| value.get_name().to_owned()).collect();
            Problem::new(format!("The name {} does not end in a format that can be exported.", path.display()))
                .with_hint(format!("The formats are {}. Use one as the extension, or give --format.", names.join(", ")))
        })
    }

    fn keeps_history(self) -> bool {
        matches!(self, Self::Ndp | Self::Ndu)
    }
}

impl Export {
    pub fn run(self, output: Output) -> Outcome {
        let format = self.format.map_or_else(|| Format::of_file(&self.output), Ok)?;
        let mut document = files::open(&self.file, None)?;
        if let Some(step) = self.step {
            document.go_to_step(step)?;
        }
        let content = self.content(&document, format);
        if !self.force && files::is_taken(&self.output) {
            self.spare_other_proofs(format, &content)?;
        }
        ndp_disk::write(&self.output, &content)?;
        let file = self.output.to_string_lossy();
        output.answer(&json!({ "file": file, "format": format }), || format!("Wrote {}.\n", harmless(&file)))?;
        Ok(Exit::Done)
    }

    fn content(&self, document: &Document, format: Format) -> Vec<u8> {
        match format {
            Format::Txt => document.to_text().into_bytes(),
            Format::Ndp | Format::Ndu => document.to_file().into_bytes(),
        }
    }

    fn spare_other_proofs(&self, format: Format, content: &[u8]) -> Result<(), Failure> {
        let old = ndp_disk::read(&self.output).unwrap_or_default();
        let is_named_as_proof = Format::of_file(&self.output).is_ok_and(Format::keeps_history);
        match Document::read(&old).map(|document| document.origin()) {
            _ if old == content => Ok(()),
            Ok(Origin::Ours) if !format.keeps_history() => Err(files::needs_force(&self.output, "holds a saved proof")),
            Ok(origin) => files::spare(&self.output, origin),
            Err(_) if is_named_as_proof => Err(files::needs_force(&self.output, "exists, and cannot be read")),
            Err(_) => Ok(()),
        }
    }
}
