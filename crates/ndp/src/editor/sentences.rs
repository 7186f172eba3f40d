//! The editor while the student makes each move by choosing its sentence.

use ndp_document::Problem;
use ndp_document::words::Words;
use ndp_planner::{Deed, Kind, Made, Selection, Step};

use super::runs::{Run, runs};
use super::{EditorState, Said};
use crate::api::{Editor, Offer, Text};

impl EditorState {
    /// Puts sentences in the place of the moves. One that needs an answer first is secondary.
    pub(super) fn in_words(&self, editor: Editor) -> Editor {
        let words = self.words_for_prose();
        let offers = runs(self).into_iter().map(|Run { sentence, after }| Offer {
            key: words.plain(&sentence),
            name: Text::default(),
            kind: self.kind_until(&after).into(),
            phrase: words.text(&sentence),
            off: Vec::new(),
            secondary: after.is_asking(),
            uses_resource: false,
        });
        Editor { offers: offers.collect(), forward_offers: Vec::new(), prompt: None, ..editor }
    }

    /// Makes a sentence's moves as one step, which has the sentence as its caption.
    pub fn choose_sentence(&mut self, key: &str) -> Said {
        if key == "cut" || self.rewrite_with_key(key).is_some() {
            return self.choose(key);
        }
        let words = self.words_for_prose();
        let run = runs(self).into_iter().find(|run| words.plain(&run.sentence) == key);
        let Run { sentence, after } = run.ok_or_else(|| Problem::refusal("That sentence does not fit here."))?;
        let (steps, mut said) = (self.steps_until(&after), None);
        if let [first, ..] = steps {
            let step = Step {
                deed: if steps.len() == 1 { first.deed } else { Deed::Other },
                kind: Some(self.kind_until(&after)),
                // She chose no line, so an undo is not to select one.
                resource: None,
                moves: steps.iter().flat_map(|step| step.moves.clone()).collect(),
                edit: steps.iter().flat_map(|step| step.edit.clone()).collect(),
                caption: (!after.is_asking()).then(|| key.to_owned()),
                ..first.clone()
            };
            self.document.history.push(step);
            said =
                self.after(Made { selection: Selection { resource: None, ..after.selection }, remark: Some(sentence) });
        }
        (self.pending, self.asked) = (after.pending, after.asked);
        Ok(said)
    }

    fn words_for_prose(&self) -> Words {
        Words::styled(self.document.history.proof(), self.document.styling().for_prose())
    }

    pub(super) fn is_asking(&self) -> bool {
        self.pending.is_some() || self.asked.is_some()
    }

    /// The steps that a copy of it has made since.
    pub(super) fn steps_until<'a>(&self, later: &'a Self) -> &'a [Step] {
        &later.document.history.steps()[self.document.history.steps().len()..]
    }

    fn kind_until(&self, later: &Self) -> Kind {
        let is_safe = self.steps_until(later).iter().all(|step| step.kind == Some(Kind::Automatic));
        if is_safe && !later.is_asking() { Kind::Automatic } else { Kind::Choice }
    }
}
