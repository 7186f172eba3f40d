//! A set inside a learning platform, as a SCORM 1.2 package that carries the web app.

mod package;
mod progress;

pub use package::package;
pub use progress::{Progress, progress, resume};
