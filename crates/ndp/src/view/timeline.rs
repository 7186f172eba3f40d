use ndp_kernel::{Rule, System};
use ndp_logic::Symbols;
use ndp_planner::{Deed, History, StepId, Verb};
use ndp_render::styled::{spoken_name, typeset_name};
use ndp_render::{spoken_rule, typeset_rule};
use ndp_systems::book::rows;

use crate::api::{TimelineEntry, TimelineStep};

pub(super) fn timeline(history: &History, symbols: Symbols) -> Vec<TimelineEntry> {
    let mut counts = vec![0; history.steps().len()];
    for (id, step) in history.steps().iter().enumerate() {
        counts[id] = step.parent.map_or(0, |parent| counts[parent] + 1);
    }
    let mark = |step: StepId| {
        let (name, said) = names(history, step, symbols);
        let spoken = if step == 0 { said } else { format!("step {}, {said}", counts[step]) };
        TimelineStep { step, parent: history.steps()[step].parent, count: counts[step], name, spoken }
    };
    let branch = history.branch();
    let entries = branch.iter().enumerate().map(|(index, &id)| {
        let abandoned = history.children(id).iter().filter(|child| branch.get(index + 1) != Some(child));
        let abandoned = abandoned.map(|&child| history.subtree(child).into_iter().map(mark).collect());
        TimelineEntry { mark: mark(id), abandoned: abandoned.collect() }
    });
    entries.collect()
}

/// A step's name, as shown and as spoken.
fn names(history: &History, id: StepId, symbols: Symbols) -> (String, String) {
    let step = &history.steps()[id];
    let both = |word: &str| (word.to_owned(), word.to_owned());
    if let Some(verb) = Verb::of(step) {
        return both(if verb == Verb::Fold { "Fold" } else { "Unfold" });
    }
    match step.deed {
        Deed::Start => both("Start"),
        Deed::Cut => both("Cut"),
        Deed::Magic => both("Magic"),
        Deed::Other => both("Step"),
        Deed::Rule(Rule::Declared) => {
            let name = step.edit.iter().rev().find_map(|change| rows::rule(change.row()?)).unwrap_or_default();
            (typeset_name(name), spoken_name(name))
        }
        Deed::Rule(rule) => (typeset_rule(rule, symbols).to_owned(), spoken_rule(rule).to_owned()),
        Deed::Palette => {
            let before = history.steps()[step.parent.unwrap_or(0)].palette;
            let switched: Vec<_> = (step.palette.without(before) | before.without(step.palette)).iter().collect();
            match switched[..] {
                [] => both("Axioms"),
                [rule] => {
                    let switched =
                        |name| if step.palette.contains(rule) { format!("{name} on") } else { format!("{name} off") };
                    (switched(typeset_rule(rule, symbols)), switched(spoken_rule(rule)))
                }
                _ => both(System::with_rules(step.palette).map_or("Rules", System::name)),
            }
        }
    }
}
