//! Opening proofs and systems, and deciding what a command may replace.

use std::ops::ControlFlow;
use std::path::Path;

use ndp::gradebook::{Gradebook, Workbook};
use ndp::set::Set;
use ndp::{Document, ExportOptions, Mode, NamedSystem, Origin, Problem};

use crate::failure::Failure;

pub const SYSTEM_HELP: &str = "NJ, NK, NK+, Q, PA, K, T, S4, S5, H, SO, sets, orders, groups, arithmetic, a textbook's id (see ndp systems), or a .nds file";

/// A preset by its name, or the system in a file.
pub fn system(name: &str) -> Result<NamedSystem, Failure> {
    let path = Path::new(name);
    match NamedSystem::preset(name) {
        Err(_) if extension(path) == "nds" || path.is_file() => {
            NamedSystem::read(&ndp_disk::read(path)?).map_err(|problem| Failure::from(problem).in_file(name.to_owned()))
        }
        preset => Ok(preset?),
    }
}

pub fn open(path: &Path, system: Option<&NamedSystem>) -> Result<Document, Failure> {
    read_with(path, |bytes| Document::read_for(bytes, system))
}

/// With the content of its file, which a save must find unchanged.
pub fn open_to_change(path: &Path) -> Result<(Document, Vec<u8>), Failure> {
    read_with(path, |bytes| Ok((Document::read(bytes)?, bytes.to_vec())))
}

/// What a save writes, unless that is too large to be opened again.
pub fn content(document: &Document) -> Result<Vec<u8>, Problem> {
    let mut options = ExportOptions::default();
    options.format = ndp::Format::Ndp;
    document.export(&options, &mut |_, _| ControlFlow::Continue(()))
}

/// Saves a new proof. Only by `force` does it replace anything, even what appears at the last moment.
pub fn create(path: &Path, document: &Document, force: bool) -> Result<(), Failure> {
    spare_any(path, force)?;
    let content = content(document)?;
    Ok(if force { ndp_disk::write(path, &content) } else { ndp_disk::write_if_unchanged(path, &[], &content) }?)
}

pub fn create_folder(path: &Path) -> Result<(), Problem> {
    std::fs::create_dir_all(path)
        .map_err(|error| Problem::new(format!("The folder {} could not be made: {error}.", path.display())))
}

/// Refuses to replace a file, unless by `force`.
pub fn spare_any(path: &Path, force: bool) -> Result<(), Failure> {
    if force || !is_taken(path) { Ok(()) } else { Err(needs_force(format!("{} exists already.", path.display()))) }
}

/// `system` is for the exercises that are given none.
pub fn set(path: &Path, system: Option<&NamedSystem>) -> Result<Set, Failure> {
    read_with(path, |bytes| Set::read_for(bytes, system))
}

/// A typed set, or the lecturer's own zip with any gradebook that the app has kept in it.
pub fn set_with_gradebook(path: &Path) -> Result<(Set, Gradebook), Failure> {
    read_with(path, |bytes| {
        let book = Workbook::read(bytes)?;
        let set =
            if book.origin == Origin::Written && book.unread.is_empty() { Set::read(bytes)? } else { book.set()? };
        Ok((set, book.gradebook))
    })
}

/// The files of the built web app, from this folder or else from the copy that was installed with the command.
pub fn web_app(folder: Option<&Path>) -> Result<Vec<(String, Vec<u8>)>, Failure> {
    let hint = "Name its folder with --app. In a checkout, “npm run build:web” builds it.";
    ndp_disk::web_app(folder).map_err(|error| Failure::from(error).with_hint(hint))
}

pub fn read_with<T>(path: &Path, read: impl FnOnce(&[u8]) -> Result<T, Problem>) -> Result<T, Failure> {
    let bytes = ndp_disk::read(path)?;
    read(&bytes).map_err(|problem| {
        let text = problem.span.and_then(|_| ndp::decode_text(&bytes).ok()).unwrap_or_default();
        Failure::in_text(problem.with_line_errors_as_hints(), &text).in_file(path.display().to_string())
    })
}

/// In small letters, and empty if it has none.
pub fn extension(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}

pub fn is_demonstration(path: &Path) -> bool {
    Mode::of_file(&path.to_string_lossy()) == Mode::Demonstration
}

/// Whether writing here would replace anything.
pub fn is_taken(path: &Path) -> bool {
    path.metadata().is_ok_and(|file| file.is_file() && file.len() > 0)
}

/// Refuses to replace a proof that is not in our format: a save cannot bring that form back.
pub fn spare(path: &Path, origin: Origin) -> Result<(), Failure> {
    match origin {
        Origin::Ours => Ok(()),
        Origin::Original => Err(needs_force(format!(
            "{} was saved by the original planner, which cannot read this one's files.",
            path.display()
        ))),
        Origin::Written => Err(needs_force(format!("{} holds a written proof.", path.display()))),
    }
}

pub fn needs_force(message: String) -> Failure {
    Problem::new(message).with_hint("Add --force to replace it.").into()
}
