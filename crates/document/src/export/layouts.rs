//! Which layouts a proof and a format can have.

use ndp_kernel::{Reason, Row};
use ndp_render::styled::Styling;
use ndp_systems::book::{Structure, rows};

use super::{ExportOptions, Format, ProofLayout};
use crate::storyboard::Scene;
use crate::{Document, Problem};

/// Each line of Lemmon's layout can list them all.
const MOST_LISTED_PREMISES: usize = 100;

impl Document {
    /// How an export sets the proof out. English is not asked about here.
    pub(super) fn styling_for(&self, options: &ExportOptions) -> Result<Styling<'_>, Problem> {
        let (own, format) = (self.styling(), options.format);
        let Some(layout) = options.layout else { return Ok(own) };
        match format {
            Format::Ndp | Format::Ndu | Format::Md | Format::Lean => {
                let name = format.name();
                return Err(Problem::new(format!(
                    "The format {name} cannot have this layout. Choose a picture, text or LaTeX."
                )));
            }
            Format::Fitch if layout != ProofLayout::Fitch => {
                return Err(Problem::new(
                    "The format fitch has only Fitch's layout. For another, choose the format tex.",
                ));
            }
            _ => {}
        }
        let structure = match layout {
            ProofLayout::Tree => return Ok(own.in_tree()),
            ProofLayout::Prose => return Ok(own),
            ProofLayout::Planner => Structure::Planner,
            ProofLayout::Fitch => Structure::Bars,
            ProofLayout::Boxes => Structure::Boxes,
            ProofLayout::Lemmon => Structure::Dependencies,
        };
        if structure != own.structure() {
            let shown = match format.plays() {
                true => Scene::rows_shown(&self.history, &self.exported_scenes(options)?),
                false => self.history.proof().rows.clone(),
            };
            let shown: Vec<&Row> = shown.iter().map(AsRef::as_ref).collect();
            obstacle(&shown, own, structure).map_or(Ok(()), |why| Err(Problem::new(why)))?;
        }
        Ok(own.in_structure(structure))
    }
}

/// Why these rows cannot be moved to another structure, if they cannot.
fn obstacle(all: &[&Row], own: Styling<'_>, wanted: Structure) -> Option<String> {
    let is_flat_assumption = |row: &&Row| row.reason == Reason::Assumption && row.depth == 0;
    let needs_subproof = |row: &&Row| rows::is_strict(row) || row.label.is_some();
    if own.structure() == Structure::Dependencies && all.iter().any(is_flat_assumption) {
        Some(
            "This proof's assumptions are not nested in subproofs, so its only layouts are lemmon and tree.".to_owned(),
        )
    } else if wanted != Structure::Dependencies {
        None
    } else if own.book.is_some() && all.iter().any(needs_subproof) {
        Some("Lemmon's layout has no subproofs, so it cannot show a strict subproof or a boxed name. Choose another layout.".to_owned())
    } else if all.iter().filter(|row| row.reason == Reason::Premise).count() > MOST_LISTED_PREMISES {
        Some(format!("Lemmon's layout has a limit of {MOST_LISTED_PREMISES} premises. Choose another layout."))
    } else {
        None
    }
}
