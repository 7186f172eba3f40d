//! Which lemmas an exercise allows: proofs of the exercises before it, if its set says so.

use std::borrow::Cow;
use std::sync::Arc;

use ndp_document::Document;
use ndp_document::declared::Lemma;
use ndp_logic::Sequent;

use super::Exercise;

/// The sequents of a set, which its exercises share, and how many of them may be used.
#[derive(Clone, Debug, Default, Eq)]
pub struct Earlier {
    all: Arc<[Sequent]>,
    count: usize,
}

/// It follows from the rest of the set, so it does not tell two exercises apart.
impl PartialEq for Earlier {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

pub(super) fn note_earlier(exercises: &mut [Exercise]) {
    let is_wanted = exercises.iter().any(Exercise::allows_lemmas);
    let proved = |exercise: &Exercise| -> Vec<Sequent> {
        exercise.questions().filter(|it| is_wanted && it.kind.takes_proof()).map(|it| it.read.clone()).collect()
    };
    let (all, mut count): (Arc<[Sequent]>, _) = (exercises.iter().flat_map(proved).collect(), 0);
    for exercise in exercises {
        exercise.earlier = Earlier { all: all.clone(), count: if exercise.allows_lemmas() { count } else { 0 } };
        count += proved(exercise).len();
    }
}

impl Exercise {
    /// What its proof is called when a later exercise uses it.
    pub(crate) fn lemma_name(&self) -> String {
        let name = self.name.chars().filter(|it| !",;:()".contains(*it)).take(24);
        format!("Lemma {}", name.collect::<String>())
    }

    fn allows_lemma(&self, lemma: &Lemma) -> bool {
        let Some(proved) = lemma.proof.stated_sequent() else { return false };
        let is_it = |asked: &Sequent| {
            let has_all = |one: &Sequent, other: &Sequent| one.premises.iter().all(|it| other.premises.contains(it));
            let asked = asked.clone().without_idle_labels();
            asked.conclusion == proved.conclusion && has_all(&asked, &proved) && has_all(&proved, &asked)
        };
        self.earlier.all[..self.earlier.count].iter().any(is_it)
    }

    /// The proof without the lemmas that this exercise does not allow. A step by one of those is then wrong.
    pub(crate) fn with_its_lemmas<'a>(&self, document: &'a Document) -> Cow<'a, Document> {
        let allowed: Vec<_> = document.lemmas().iter().filter(|lemma| self.allows_lemma(lemma)).cloned().collect();
        let mut document = Cow::Borrowed(document);
        if allowed.len() < document.lemmas().len() {
            let system = document.declared_system().cloned();
            document.to_mut().declare(system, allowed);
        }
        document
    }
}
