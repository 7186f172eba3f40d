//! What an interface asks, and what it is told to draw. It holds no logic of proofs itself.
//!
//! `ui/src/lib/api.ts` is generated from these types: run `UPDATE_API=1 cargo test -p ndp --test typescript`.

mod class;
mod link;
mod request;
mod sheet;
mod view;
mod writing;

pub use class::*;
pub use link::*;
pub use request::*;
pub use sheet::*;
pub use view::*;
pub use writing::*;
