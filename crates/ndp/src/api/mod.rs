//! What an interface asks, and what it is told to draw. It holds no logic of proofs itself.
//!
//! `ui/src/lib/api.ts` is generated from these types: run `UPDATE_API=1 cargo test -p ndp --test typescript`.

mod class;
mod request;
mod sheet;
mod view;

pub use class::*;
pub use ndp_class::errand::Validity;
pub use ndp_class::keypad::{Key, Keypad};
pub use ndp_class::marking::{MarkRow, Marks};
pub use ndp_class::workbook::{Standing, Tally};
pub use ndp_class::writing::view::*;
pub use ndp_document::link::{Link, QrCode};
pub use ndp_document::words::{Span, Text};
pub use request::*;
pub use sheet::*;
pub use view::*;
