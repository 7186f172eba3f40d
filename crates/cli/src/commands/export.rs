use std::path::{Path, PathBuf};

use clap::builder::{PossibleValuesParser, TypedValueParser};
use ndp::{Document, ExportOptions, Format, Origin, Problem, ProofLayout};
use ndp_fonts::with_machine_fonts;
use serde_json::json;

use crate::failure::Failure;
use crate::output::{Output, harmless};
use crate::progress::with_progress_bar;
use crate::{Exit, Outcome, files};

#[derive(clap::Args)]
pub struct Export {
    /// A .ndp or .ndu file, or a written proof
    file: PathBuf,
    /// The file to write
    #[arg(short, long = "output", value_name = "OUT")]
    output: PathBuf,
    /// Export the proof after N steps, not as it was saved; a demonstration stops there
    #[arg(long, value_name = "N")]
    step: Option<usize>,
    /// Read a written proof in this system, such as a textbook's
    #[arg(long, value_name = "S")]
    system: Option<String>,
    /// Unless it is given, the extension of OUT
    #[arg(long, value_name = "F", ignore_case = true, value_parser = format_parser())]
    format: Option<Format>,
    /// How to set the proof out, if not as its system does
    #[arg(long, value_name = "L", ignore_case = true, value_parser = layout_parser())]
    layout: Option<ProofLayout>,
    /// The width of a PNG or a GIF
    #[arg(long, value_name = "PIXELS", conflicts_with = "scale")]
    width: Option<u32>,
    /// The size of a PNG or a GIF; at 1, type is 24 pixels high
    #[arg(long, value_name = "TIMES")]
    scale: Option<f32>,
    /// Give an SVG or a PNG no background
    #[arg(long)]
    transparent: bool,
    /// Give a GIF a 16:9 canvas, for slides
    #[arg(long)]
    wide: bool,
    /// How fast a GIF plays; 2 is twice as fast as 1
    #[arg(long, value_name = "TIMES")]
    speed: Option<f32>,
    /// How long a GIF stays on its last frame
    #[arg(long, value_name = "SECONDS")]
    hold: Option<f32>,
    /// Play the abandoned branches too, whatever the file says
    #[arg(long, conflicts_with = "no_abandoned")]
    abandoned: bool,
    /// Leave the abandoned branches out, whatever the file says
    #[arg(long)]
    no_abandoned: bool,
    /// Give a PDF US Letter pages, not A4
    #[arg(long)]
    letter: bool,
    /// Replace OUT even if it holds a proof in another format
    #[arg(long)]
    force: bool,
}

fn format_names() -> Vec<&'static str> {
    Format::ALL.iter().map(|format| format.name()).collect()
}

fn format_parser() -> impl TypedValueParser<Value = Format> {
    PossibleValuesParser::new(format_names()).try_map(|name| Format::named(&name).ok_or("there is no such format"))
}

fn layout_parser() -> impl TypedValueParser<Value = ProofLayout> {
    let names = PossibleValuesParser::new(["planner", "fitch", "boxes", "lemmon", "tree", "prose"]);
    names.try_map(|name| serde_json::from_value(json!(name.to_lowercase())))
}

fn format_of(path: &Path) -> Result<Format, Problem> {
    let extension = files::extension(path);
    Format::named(if extension.eq_ignore_ascii_case("htm") { "html" } else { &extension }).ok_or_else(|| {
        let names = format_names().join(", ");
        Problem::new(format!("The name {} does not end in a format that can be exported.", path.display()))
            .with_hint(format!("The formats are {names}. Use one as the extension, or give --format."))
    })
}

fn keeps_history(format: Format) -> bool {
    matches!(format, Format::Ndp | Format::Ndu)
}

impl Export {
    pub fn run(self, output: Output) -> Outcome {
        let format = self.format.map_or_else(|| format_of(&self.output), Ok)?;
        // Read first, since OUT may be FILE itself.
        let old = if files::is_taken(&self.output) { ndp_disk::read(&self.output).ok() } else { Some(Vec::new()) };
        let system = self.system.as_deref().map(files::system).transpose()?;
        let document = files::open(&self.file, system.as_ref())?;
        super::parse::warn(&document.all_warnings(), output);
        let options = self.options(format);
        let (warnings, content) = with_machine_fonts(|| -> Result<_, Problem> {
            let mut warnings = Vec::from_iter(document.export_warning(&options)?);
            // These state a theorem, and say nothing of the rules that it takes.
            let is_claim = matches!(format, Format::Md | Format::Lean) || self.layout == Some(ProofLayout::Prose);
            let lacking = system
                .iter()
                .filter(|&it| is_claim && document.check("", Some(it)).status != document.check("", None).status);
            warnings.extend(lacking.map(|it| format!("This is not a proof in {}. ndp check says why.", it.name())));
            super::parse::warn(&warnings, output);
            Ok((warnings, with_progress_bar(|progress| document.export(&options, progress))?))
        })?;
        if !self.force && files::is_taken(&self.output) {
            self.spare_other_proofs(format, old.as_deref().unwrap_or_default(), &content)?;
        }
        match old {
            Some(old) => ndp_disk::write_if_unchanged(&self.output, &old, &content)?,
            None => ndp_disk::write(&self.output, &content)?,
        }
        let file = self.output.to_string_lossy();
        let mut answer = json!({ "file": file, "format": format });
        if !warnings.is_empty() {
            answer["warnings"] = json!(warnings);
        }
        output.answer(&answer, || format!("Wrote {}.\n", harmless(&file)))?;
        Ok(Exit::Done)
    }

    fn options(&self, format: Format) -> ExportOptions {
        let mut options = ExportOptions::default();
        options.format = format;
        options.step = self.step;
        options.width = self.width;
        options.scale = self.scale;
        options.transparent = self.transparent;
        options.wide = self.wide;
        options.speed = self.speed;
        options.hold = self.hold;
        options.abandoned = (self.abandoned || self.no_abandoned).then_some(self.abandoned);
        options.letter = self.letter;
        options.layout = self.layout;
        options
    }

    fn spare_other_proofs(&self, format: Format, old: &[u8], content: &[u8]) -> Result<(), Failure> {
        let is_named_as_proof = format_of(&self.output).is_ok_and(keeps_history);
        match Document::read_for(old, None).map(|document| document.origin()) {
            _ if old == content => Ok(()),
            Ok(Origin::Ours) if !keeps_history(format) => {
                Err(files::needs_force(format!("{} holds a saved proof.", self.output.display())))
            }
            Ok(Origin::Written) if format == Format::Txt => Ok(()),
            Ok(origin) => files::spare(&self.output, origin),
            Err(_) if is_named_as_proof => {
                Err(files::needs_force(format!("{} exists, and cannot be read.", self.output.display())))
            }
            Err(_) => Ok(()),
        }
    }
}
