use serde::Serialize;
use ts_rs::TS;

/// A link that carries an exercise or a demonstration.
#[derive(Clone, Debug, Serialize, TS)]
#[non_exhaustive]
pub struct Link {
    pub url: String,
    /// Null if the link is too long for one.
    pub code: Option<QrCode>,
}

#[derive(Clone, Debug, Serialize, TS)]
#[non_exhaustive]
pub struct QrCode {
    /// How many modules it has along a side, without the quiet zone.
    pub size: u32,
    /// The dark modules, as the data of an SVG path.
    pub path: String,
}
