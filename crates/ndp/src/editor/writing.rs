//! The editor while the student writes the steps herself.

use ndp_document::Problem;
use ndp_document::words::Words;
use ndp_kernel::{RowId, Rule, phrase};
use ndp_planner::{Action, Change, Made, Selection};

use super::{EditorState, Refused};
use crate::api::{Editor, Level, Outline, Text, Writing, WrittenStep};
use ndp_class::writing::{MOST_LINES, Place, Task, rule_keys};

/// How far the student is with the step for the present goal and resource.
#[derive(Clone, Debug, Default)]
pub(crate) enum Stage {
    #[default]
    Naming,
    /// She has asked which rules fit.
    Told,
    Writing(Task, Vec<Outline>),
}

impl EditorState {
    pub fn name_rule(&mut self, name: &str) -> Result<(), Refused> {
        let goal = self.selection.goal.ok_or_else(|| Problem::refusal("No goal is left."))?;
        let word: String = name.split_whitespace().collect();
        let action = match ndp_written::rule_named(&word) {
            Some(rule) => Action::Rule(rule),
            None if word.eq_ignore_ascii_case("cut") => Action::Cut,
            None => {
                let problem = Problem::new(format!("There is no rule called “{}”.", name.trim()));
                return Err(problem.with_hint("Rules are typed as &I, ->E, ~I, AE and so on.").into());
            }
        };
        let task = Task::new(goal, action, self.selection.resource);
        let place = task.placed(&self.document).ok_or_else(|| Problem::refusal("No goal is left."))?;
        let outlines = place.outlines().map_err(|why| Refused { message: self.say(&why), row: Some(goal.0) })?;
        self.stage = Stage::Writing(task, outlines);
        Ok(())
    }

    pub fn place(&self, step: &WrittenStep) -> Result<Place<'_>, Problem> {
        match &self.stage {
            _ if step.lines.len() > MOST_LINES => Err(Problem::refusal("No step has so many new lines.")),
            Stage::Writing(task, _) => task.placed(&self.document).ok_or_else(|| Problem::refusal("No goal is left.")),
            _ => Err(Problem::refusal("Name the rule first.")),
        }
    }

    /// Selects the next goal as a move does, and leaves the resource for her to pick.
    pub fn take_step(&mut self, step: ndp_planner::Step) -> Option<Text> {
        let justified = step.edit.iter().find_map(|change| match change {
            Change::Replace { at, .. } => Some(*at),
            _ => None,
        });
        let first_new = step.edit.iter().find_map(|change| match change {
            Change::Insert { at, row } => Some((*at, row.number.is_none().then_some(row.id))),
            _ => None,
        });
        let own_goal = step.goal;
        self.document.history.push(step);
        let rows = &self.document.history.proof().rows;
        let open_from = |at: usize| rows[at..].iter().chain(rows).find(|row| row.is_goal()).map(|row| row.id);
        let goal: Option<RowId> = match (first_new, justified) {
            (Some((_, Some(link))), _) => Some(link),
            (_, None) => own_goal,
            (Some((at, _)), _) | (None, Some(at)) => open_from(at),
        };
        let remark = phrase!("Right. {caption}", caption = self.current_caption());
        self.after(Made { selection: Selection { goal, resource: None }, remark: Some(remark) })
    }

    /// Takes off the editor whatever would give the step away, and puts on what she writes it with.
    pub fn for_level(&self, mut editor: Editor, level: Level) -> Editor {
        editor.level = level;
        if level == Level::App || self.selection.goal.is_none() {
            return editor;
        }
        let (history, settings) = (&self.document.history, self.document.settings);
        let words = Words::of(history.proof(), settings);
        let (mut fitting, mut form) = (None, None);
        match &self.stage {
            Stage::Naming => {}
            Stage::Told => fitting = Some(words.text(&self.fitting_rules())),
            Stage::Writing(task, outlines) => {
                let outlines = if level == Level::Blanks { outlines.clone() } else { Vec::new() };
                form = task.placed(&self.document).map(|place| place.form(outlines));
            }
        }
        let prompt = match self.selection.resource {
            Some(_) => phrase!("Name the rule."),
            None => phrase!("Name the rule, or first tap a resource."),
        };
        Editor {
            offers: Vec::new(),
            prompt: form.is_none().then(|| words.text(&prompt)),
            writing: Some(Writing { rules: rule_keys(history.palette(), settings.style().symbols), fitting, form }),
            ..editor
        }
    }

    fn fitting_rules(&self) -> ndp_kernel::Phrase {
        let offers = self.offers().offers;
        let mut rules: Vec<Rule> =
            offers.iter().filter(|it| it.off.is_empty()).filter_map(|it| it.chosen.action.rule()).collect();
        rules.dedup();
        let names = rules.into_iter().map(|rule| phrase!("{rule}", rule));
        let names = names.reduce(|others, last| phrase!("{others} or {last}", others, last));
        let fitting = names.map_or_else(|| phrase!("No rule fits."), |names| phrase!("You can use {names}.", names));
        match self.selection.resource {
            Some(_) => fitting,
            None => phrase!("{fitting} An elimination needs a resource.", fitting),
        }
    }
}
