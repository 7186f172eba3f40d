//! Phrases and formulas as an interface shows and speaks them.

use ndp_kernel::{Phrase, Proof, phrase};
use ndp_logic::{Printable, Style};
use ndp_planner::Refusal;
use ndp_render::{Numbering, spoken, typeset};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::Settings;

/// Words with logic in them.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct Text {
    pub spans: Vec<Span>,
    /// The same for a screen reader, with symbols as words.
    pub spoken: String,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, TS)]
pub struct Span {
    pub text: String,
    /// Set in the bundled font. Italics and spacing are already in the characters.
    pub math: bool,
}

/// Spells phrases out, in a document's symbols and with its line numbers.
pub struct Words {
    numbering: Numbering,
    pub style: Style,
}

impl Words {
    pub fn of(proof: &Proof, settings: Settings) -> Self {
        Self { numbering: Numbering::of(proof, settings.top_to_bottom), style: settings.style() }
    }

    pub fn text(&self, phrase: &Phrase) -> Text {
        let spans =
            self.numbering.spans(phrase, self.style).into_iter().map(|span| Span { text: span.text, math: span.math });
        Text { spans: spans.collect(), spoken: self.numbering.spoken(phrase) }
    }
}

pub fn with_hint(refusal: Refusal) -> Phrase {
    refusal.hint.into_iter().fold(refusal.message, |message, hint| phrase!("{message} {hint}", message, hint))
}

impl Text {
    #[doc(hidden)]
    pub fn words(text: String) -> Self {
        Self { spans: vec![Span { text: text.clone(), math: false }], spoken: text }
    }

    #[doc(hidden)]
    pub fn logic(what: &impl Printable, style: Style) -> Self {
        Self { spans: vec![Span { text: typeset(what, style), math: true }], spoken: spoken(what) }
    }
}
