//! Phrases and formulas as an interface shows and speaks them.

use ndp_kernel::{Phrase, Proof, phrase};
use ndp_logic::{Printable, Sequent, Statement, Style};
use ndp_planner::Refusal;
use ndp_render::styled::{Styling, spoken_name, typeset_in, typeset_name};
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
        Self::styled(proof, settings.look().into())
    }

    pub fn styled(proof: &Proof, styling: Styling<'_>) -> Self {
        Self { numbering: Numbering::styled(proof, styling), style: styling.style }
    }

    /// In ordinary characters.
    pub fn plain(&self, phrase: &Phrase) -> String {
        self.numbering.plain(phrase, self.style)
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

    /// The name of a book's rule.
    #[doc(hidden)]
    pub fn rule(name: &str) -> Self {
        Self { spans: vec![Span { text: typeset_name(name), math: true }], spoken: spoken_name(name) }
    }

    #[doc(hidden)]
    pub fn sequent(sequent: &Sequent, styling: Styling<'_>) -> Self {
        let mut text = Self::logic(sequent, styling.style);
        let set = |line: &Statement| typeset_in(&line.formula, styling.book?);
        let premises: Option<Vec<String>> = sequent.premises.iter().map(set).collect();
        if let Some((premises, conclusion)) = premises.zip(set(&sequent.conclusion)) {
            text.spans[0].text = format!("{} ⊢ {conclusion}", premises.join(", ")).trim_start().to_owned();
        }
        text
    }

    #[doc(hidden)]
    pub fn logic(what: &impl Printable, style: Style) -> Self {
        Self { spans: vec![Span { text: typeset(what, style), math: true }], spoken: spoken(what) }
    }
}
