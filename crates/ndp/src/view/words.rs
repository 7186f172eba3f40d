use ndp_kernel::{Phrase, Proof, say};
use ndp_logic::{Printable, Style};
use ndp_planner::Refusal;
use ndp_render::{Numbering, spoken, typeset};

use crate::Settings;
use crate::api::{Span, Text};

/// Spells phrases out, in a document's symbols and with its line numbers.
pub(crate) struct Words {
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

pub(crate) fn with_hint(refusal: Refusal) -> Phrase {
    refusal.hint.into_iter().fold(refusal.message, |message, hint| message.then(say![" "]).then(hint))
}

impl Text {
    pub(crate) fn words(text: String) -> Self {
        Self { spans: vec![Span { text: text.clone(), math: false }], spoken: text }
    }

    pub(crate) fn logic(what: &impl Printable, style: Style) -> Self {
        Self { spans: vec![Span { text: typeset(what, style), math: true }], spoken: spoken(what) }
    }
}
