//! The backend: documents, file formats, and the one request/response interface.
//!
//! Nothing here touches a disk, a clock or a thread: the window and the command line bring those.

pub mod api;
mod document;
mod file;
mod problem;
mod settings;
mod system;

pub use document::{Document, Mode, Origin};
pub use file::decode_text;
pub use problem::Problem;
pub use settings::Settings;
pub use system::NamedSystem;
