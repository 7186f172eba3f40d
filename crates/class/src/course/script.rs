//! Demonstrations, as scripts of moves and captions.
//!
//! `## Topic` heads a group. `=== id ; title ; rules ; system ; sequent` starts a script. In it, `> MOVE` makes a move,
//! and any other line is the caption of the step before it.

use ndp_document::{Document, NamedSystem, Problem};

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Demonstration {
    /// Never changes.
    pub id: &'static str,
    pub title: &'static str,
    /// "Connectives", "Strategy".
    pub topic: &'static str,
    /// The names of the rules that it teaches. None, if it is about strategy.
    pub rules: Vec<&'static str>,
    /// A preset's name.
    pub system: &'static str,
    pub sequent: &'static str,
    script: Vec<&'static str>,
}

impl Demonstration {
    /// The finished proof, with its captions. Playing it shows any abandoned branch too.
    #[doc(hidden)]
    pub fn document(&self) -> Document {
        self.perform().expect("the course's demonstrations are tested")
    }

    pub(super) fn perform(&self) -> Result<Document, Problem> {
        let mut document = Document::start(self.sequent, &NamedSystem::preset(self.system)?)?;
        for line in &self.script {
            match line.strip_prefix("> ") {
                Some(chosen) => document.apply(chosen).map_err(|problem| problem.with_hint(*line))?,
                None => document.set_caption(document.history.current(), line),
            }
        }
        Ok(Document { title: self.title.to_owned(), plays_abandoned: true, ..document })
    }
}

pub fn read(text: &'static str) -> Vec<Demonstration> {
    let (mut all, mut topic) = (Vec::<Demonstration>::new(), "");
    for line in text.lines().filter(|line| !line.is_empty()) {
        if let Some(heading) = line.strip_prefix("## ") {
            topic = heading;
        } else if let Some(head) = line.strip_prefix("=== ") {
            let mut fields = head.split(';').map(str::trim);
            let [id, title, rules, system, sequent] = std::array::from_fn(|_| fields.next().unwrap_or_default());
            let rules = rules.split_terminator(", ").collect();
            all.push(Demonstration { id, title, topic, rules, system, sequent, script: Vec::new() });
        } else if let Some(demonstration) = all.last_mut() {
            demonstration.script.push(line);
        }
    }
    all
}
