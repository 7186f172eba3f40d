//! The built web app, which a SCORM package carries and a room serves.

use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

/// From the folder of the running program: in an installation on Windows, Linux and macOS, and in a checkout.
const PLACES: [&str; 4] = ["web", "../lib/Natural Deduction Planner/web", "../Resources/web", "../../dist/web"];

/// Far more than the app has, so that a wrong folder is refused quickly.
const MOST_FILES: usize = 500;

/// Each file by its path in the folder, or else in the copy that was installed with this program.
pub fn web_app(folder: Option<&Path>) -> io::Result<Vec<(String, Vec<u8>)>> {
    let has_page = |folder: &PathBuf| folder.join("index.html").is_file();
    let installed = || {
        let program = std::env::current_exe().and_then(|path| path.canonicalize()).ok()?;
        PLACES.iter().map(|place| program.with_file_name(place)).find(has_page)
    };
    let missing = |message: String| io::Error::new(ErrorKind::NotFound, message);
    let folder = match folder {
        Some(folder) => Some(folder.to_owned())
            .filter(has_page)
            .ok_or_else(|| missing(format!("{} is not the built web app: it has no index.html.", folder.display())))?,
        None => {
            installed().ok_or_else(|| missing("The built web app was not found beside this program.".to_owned()))?
        }
    };
    let (mut files, mut folders) = (Vec::new(), vec![String::new()]);
    while let Some(within) = folders.pop() {
        for entry in std::fs::read_dir(folder.join(&within))? {
            let (entry, count) = (entry?, files.len() + folders.len());
            let name = format!("{within}{}", entry.file_name().to_string_lossy());
            if count > MOST_FILES {
                return Err(io::Error::other(format!(
                    "{} has too many files to be the built web app.",
                    folder.display()
                )));
            } else if entry.file_type()?.is_dir() {
                folders.push(format!("{name}/"));
            } else if entry.path().is_file() {
                files.push((name, crate::read(&entry.path())?));
            }
        }
    }
    Ok(files)
}
