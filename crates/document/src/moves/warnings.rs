//! What may surprise whoever typed a move in how its axiom or its answer is read.

use ndp_logic::Sort;

use super::{first_word, keyword, split_at_word};
use crate::{Document, system};

/// A λ that is typed by hand has no more.
const MOST_PLACES: usize = 4;

impl Document {
    /// To be asked before the move is made, while its letters are still new to the proof.
    #[doc(hidden)]
    pub fn warnings_of_move(&self, text: &str) -> Vec<String> {
        let (word, rest) = first_word(text);
        let answer = match (keyword(word).as_str(), split_at_word(rest, "with").1) {
            ("axiom", _) => return system::warnings_of_axiom(rest, self.history.reader()),
            ("caption" | "title", _) | (_, None) => return Vec::new(),
            (_, Some(answer)) => answer,
        };
        // Only a lone letter can be read as more than one of these, and as a term it gets the most warnings.
        let reader = self.history.reader();
        let as_instance = |sort| Some(reader.instance(answer, sort).ok()?.warnings);
        let warnings = as_instance(Sort::Object)
            .or_else(|| Some(reader.statement(answer).ok()?.warnings))
            .or_else(|| (1..=MOST_PLACES).map(Sort::Predicate).find_map(as_instance));
        warnings.iter().flatten().map(|warning| format!("In “{answer}”: {}", warning.message)).collect()
    }
}
