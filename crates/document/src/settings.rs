use ndp_logic::{Reader, Style, Symbols};
use ndp_render::Look;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

/// A document's settings. All are off unless chosen, and none changes what a line says. Files have them under
/// these names.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(default, rename_all = "camelCase")]
#[non_exhaustive]
pub struct Settings {
    /// ~ & ⊃ ≡ for ¬ ∧ → ↔.
    pub auckland_symbols: bool,
    /// `(p ∧ q)` for `p ∧ q`.
    pub outer_brackets: bool,
    /// `Fx` for `F(x)`.
    pub side_by_side: bool,
    /// `a ≠ b` for `¬(a = b)`.
    pub not_equal: bool,
    /// `2` for `S(S(0))`.
    pub numerals: bool,
    /// Shows lines numbered down the page, not in the order in which they were made.
    pub top_to_bottom: bool,
    /// ∧I and ◇I make their second goal first.
    pub reverse_introductions: bool,
    /// ∀I, ∃E, □I and ◇E ask for their parameter.
    pub manual_parameters: bool,
    /// A step with no caption of its own has the sentences that it adds to the English.
    #[doc(hidden)]
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    #[ts(as = "Option<bool>", optional)]
    pub english_captions: bool,
}

impl Settings {
    /// Those that a new proof has. Mathematicians write ≠ and numerals.
    #[doc(hidden)]
    pub fn usual_for(reader: &Reader) -> Self {
        let is_mathematics = !reader.signs().is_empty();
        Self { not_equal: is_mathematics, numerals: is_mathematics, ..Self::default() }
    }

    #[doc(hidden)]
    pub fn look(self) -> Look {
        Look { style: self.style(), top_to_bottom: self.top_to_bottom }
    }

    #[doc(hidden)]
    pub fn style(self) -> Style {
        Style {
            symbols: if self.auckland_symbols { Symbols::Auckland } else { Symbols::Arrows },
            outer_brackets: self.outer_brackets,
            side_by_side: self.side_by_side,
            not_equal: self.not_equal,
            numerals: self.numerals,
            bare_sums: !self.outer_brackets,
        }
    }
}
