use serde::{Deserialize, Serialize};
use ts_rs::TS;

/// What an export is written as. In JSON and on the command line, its name is the variant's in small letters.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Format {
    /// Text that lines up, and can be read back and checked.
    #[default]
    Txt,
    Svg,
    Png,
    Pdf,
    /// The whole demonstration, animated.
    Gif,
    /// A LaTeX fragment, for a document that uses `ndplanner.sty`.
    Tex,
    /// A whole LaTeX document.
    Standalone,
    /// A Beamer frame with an overlay for the bare sequent and for each step.
    Beamer,
    /// One page that plays the demonstration, offline.
    Html,
    Ndp,
    Ndu,
    /// A LaTeX fragment, for a document that uses Selinger's `fitch.sty`.
    Fitch,
    /// The argument in English, as Markdown.
    #[doc(hidden)]
    Md,
    /// A Lean 4 file, whose last theorem is named `main`.
    #[doc(hidden)]
    Lean,
}

impl Format {
    pub const ALL: &[Format] = &[
        Self::Txt,
        Self::Svg,
        Self::Png,
        Self::Pdf,
        Self::Gif,
        Self::Tex,
        Self::Standalone,
        Self::Beamer,
        Self::Html,
        Self::Ndp,
        Self::Ndu,
        Self::Fitch,
        Self::Md,
        Self::Lean,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::Txt => "txt",
            Self::Svg => "svg",
            Self::Png => "png",
            Self::Pdf => "pdf",
            Self::Gif => "gif",
            Self::Tex => "tex",
            Self::Standalone => "standalone",
            Self::Beamer => "beamer",
            Self::Html => "html",
            Self::Ndp => "ndp",
            Self::Ndu => "ndu",
            Self::Fitch => "fitch",
            Self::Md => "md",
            Self::Lean => "lean",
        }
    }

    /// The format with this name, in either letter case.
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|format| format.name().eq_ignore_ascii_case(name))
    }

    pub fn extension(self) -> &'static str {
        if matches!(self, Self::Standalone | Self::Beamer | Self::Fitch) { Self::Tex.name() } else { self.name() }
    }

    /// Whether it shows the steps one after another, not the proof after one of them.
    #[doc(hidden)]
    pub fn plays(self) -> bool {
        matches!(self, Self::Gif | Self::Beamer | Self::Html)
    }
}

/// How a proof is set out, if not as its system has it.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "lowercase")]
pub enum ProofLayout {
    Planner,
    Fitch,
    Boxes,
    Lemmon,
    Tree,
    /// The argument in English.
    Prose,
}

/// How to export. A format takes no notice of what does not concern it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, TS)]
#[serde(default, rename_all = "camelCase")]
#[ts(optional_fields)]
#[non_exhaustive]
pub struct ExportOptions {
    pub format: Format,
    /// After this many steps of the current branch. Without it, a picture shows the current step, and a demonstration
    /// plays to the end.
    pub step: Option<usize>,
    /// The id of a step, whose branch then counts as the current one.
    #[doc(hidden)]
    #[serde(skip_serializing_if = "Option::is_none")]
    pub branch: Option<usize>,
    /// Of a PNG or a GIF, in pixels. It overrides `scale`.
    pub width: Option<u32>,
    /// Of a PNG or a GIF. At 1, type is 24 pixels high.
    pub scale: Option<f32>,
    /// An SVG or a PNG has no background.
    #[ts(as = "Option<bool>", optional)]
    pub transparent: bool,
    /// A GIF's canvas is 16:9, for slides.
    #[ts(as = "Option<bool>", optional)]
    pub wide: bool,
    /// Of a GIF: 2 is twice as fast as 1.
    pub speed: Option<f32>,
    /// How many seconds a GIF stays on its last frame.
    pub hold: Option<f32>,
    /// Whether abandoned branches are played. Without it, the document decides.
    pub abandoned: Option<bool>,
    /// A PDF's pages are US Letter, not A4.
    #[ts(as = "Option<bool>", optional)]
    pub letter: bool,
    #[doc(hidden)]
    #[serde(skip_serializing_if = "Option::is_none")]
    pub layout: Option<ProofLayout>,
}
