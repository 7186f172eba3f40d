//! The backend: documents, file formats, and the one request/response interface.
//!
//! Nothing here touches a disk, a clock or a thread: the window and the command line bring those.

pub mod api;
pub mod coaching;
pub mod course;
mod document;
pub mod errand;
mod export;
mod file;
mod link;
pub mod marking;
mod moves;
mod open_work;
mod original;
mod problem;
pub mod report;
mod session;
pub mod set;
mod settings;
mod start;
mod storyboard;
mod system;
mod view;
mod workbook;
mod writing;

pub use document::{Document, Mode, Origin};
pub use export::{ExportOptions, Format, LATEX_PACKAGE, Progress};
pub use file::decode_text;
pub use ndp_render::FONT;
pub use open_work::OpenWork;
pub use problem::Problem;
pub use session::{Session, Summary};
pub use settings::Settings;
pub use start::{Parsed, parse};
pub use system::NamedSystem;
