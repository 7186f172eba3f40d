//! The editor while the student writes the steps herself.

use std::sync::Arc;

use ndp_books::plan;
use ndp_document::Problem;
use ndp_kernel::{RowId, Rule, phrase};
use ndp_planner::{Action, Change, Made, Selection};
use ndp_systems::book::Book;

use super::{EditorState, Refused, Said};
use crate::api::{Correction, Editor, Level, Outline, Text, Writing, WrittenStep};
use ndp_class::writing::{MOST_LINES, Place, Task, book_keys, in_book, rule_keys};

/// In LPL, ∨ Elim has two lines for each part of a run.
const MOST_LINES_IN_A_BOOK: usize = 3 * MOST_LINES;

/// How far the student is with the step for the present goal and resource.
#[derive(Clone, Debug, Default)]
pub(crate) enum Stage {
    #[default]
    Naming,
    /// She has asked which rules fit.
    Told,
    Writing(Task, Vec<Outline>),
    InBook(plan::Move, Vec<Outline>),
}

impl EditorState {
    pub fn name_rule(&mut self, name: &str) -> Said {
        let goal = self.selection.goal.ok_or_else(|| Problem::refusal("No goal is left."))?;
        if let Some((book, places)) = self.document.textbook().cloned().zip(self.selected_places()) {
            return self.name_book_rule(name, book, places);
        }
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
        Ok(None)
    }

    fn name_book_rule(&mut self, name: &str, book: Arc<Book>, (goal, resource): (usize, Option<usize>)) -> Said {
        let action = match (book.rule_named(name), name.trim().to_lowercase().as_str()) {
            (Some(rule), _) => plan::Action::Rule(rule.to_owned()),
            (None, "cut") => plan::Action::Cut,
            (None, "same") => {
                book.repetition().map_or(plan::Action::Same, |rule| plan::Action::Rule(rule.name.clone()))
            }
            (None, _) => return Err(Refused { message: self.say(&book.no_such_rule(name.trim())), row: None }),
        };
        let chosen = plan::Move::new(goal, action, resource);
        // These write no line of their own, and find for themselves what they cite.
        let has_no_form = |name: &str| book.rules_on().any(|rule| rule.name == name && rule.consequence.is_some());
        if matches!(&chosen.action, plan::Action::Rule(name) if has_no_form(name))
            || chosen.action == plan::Action::Same
        {
            return self.make_declared(book, chosen);
        }
        let outlines = in_book::Task { document: &self.document, book: &book, chosen: &chosen }.outlines();
        let outlines =
            outlines.map_err(|why| Refused { message: self.say(&why), row: self.selection.goal.map(|id| id.0) })?;
        self.stage = Stage::InBook(chosen, outlines);
        Ok(None)
    }

    fn book_task(&self) -> Option<in_book::Task<'_>> {
        let Stage::InBook(chosen, _) = &self.stage else { return None };
        Some(in_book::Task { document: &self.document, book: self.document.textbook()?, chosen })
    }

    /// The right step that is nearest to what she has written.
    pub fn right_step(&self, step: &WrittenStep, blanks: bool) -> Result<(WrittenStep, Outline), Refused> {
        let answer = match self.book_task().filter(|_| step.lines.len() <= MOST_LINES_IN_A_BOOK) {
            Some(task) => task.answer(step, blanks),
            None => self.place(step)?.answer(step, blanks),
        };
        answer.map_err(|message| Refused { message, row: None })
    }

    /// Makes the step that she has written, unless something is off in it.
    pub fn write_step(
        &mut self,
        step: &WrittenStep,
        blanks: bool,
    ) -> Result<Result<Option<Text>, Correction>, Problem> {
        let Some(task) = self.book_task().filter(|_| step.lines.len() <= MOST_LINES_IN_A_BOOK) else {
            return Ok(self.place(step)?.judge(step, blanks).map(|step| self.take_step(step)));
        };
        Ok(task.judge(step).map(|(document, made)| {
            self.document = document;
            self.after(Made { remark: Some(phrase!("Right. {caption}", caption = self.current_caption())), ..made })
        }))
    }

    fn place(&self, step: &WrittenStep) -> Result<Place<'_>, Problem> {
        match &self.stage {
            _ if step.lines.len() > MOST_LINES => Err(Problem::refusal("No step has so many new lines.")),
            Stage::Writing(task, _) => task.placed(&self.document).ok_or_else(|| Problem::refusal("No goal is left.")),
            _ => Err(Problem::refusal("Name the rule first.")),
        }
    }

    /// Selects the next goal as a move does, and leaves the resource for her to pick.
    fn take_step(&mut self, step: ndp_planner::Step) -> Option<Text> {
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
    pub fn for_level(&self, mut editor: Editor, level: Level, taught: ndp_kernel::RuleSet) -> Editor {
        editor.level = level;
        if level == Level::App || self.selection.goal.is_none() {
            return editor;
        } else if level == Level::Words {
            return self.in_words(editor);
        }
        let (history, settings) = (&self.document.history, self.document.settings);
        let words = self.document.words(history.proof());
        let (mut fitting, mut form) = (None, None);
        match &self.stage {
            Stage::Naming => {}
            Stage::Told => fitting = Some(words.text(&self.fitting_rules())),
            Stage::Writing(task, outlines) => {
                let outlines = if level == Level::Blanks { outlines.clone() } else { Vec::new() };
                form = task.placed(&self.document).map(|place| place.form(outlines));
            }
            Stage::InBook(_, outlines) => {
                form = self
                    .book_task()
                    .map(|task| task.form(if level == Level::Blanks { outlines.clone() } else { Vec::new() }));
            }
        }
        let prompt = match self.selection.resource {
            Some(_) => phrase!("Name the rule that you want to use."),
            None => phrase!("Name the next rule. To use a line, tap it first."),
        };
        Editor {
            offers: Vec::new(),
            forward_offers: Vec::new(),
            calculation: None,
            prompt: form.is_none().then(|| words.text(&prompt)),
            writing: Some(Writing {
                rules: self.document.textbook().map_or_else(
                    || rule_keys(history.palette(), taught, settings.style().symbols),
                    |book| book_keys(book),
                ),
                fitting,
                form,
            }),
            ..editor
        }
    }

    fn fitting_rules(&self) -> ndp_kernel::Phrase {
        let offers = self.offers().offers;
        let mut rules: Vec<Rule> =
            offers.iter().filter(|it| it.off.is_empty()).filter_map(|it| it.chosen.action.rule()).collect();
        rules.dedup();
        let mut declared: Vec<String> = Vec::new();
        for found in self.declared_offers().0.into_iter().filter(|it| it.book.is_textbook() && !it.offer.secondary) {
            let name = if let plan::Action::Rule(name) = found.offer.chosen.action { name } else { "Same".to_owned() };
            declared.extend((!declared.contains(&name)).then_some(name));
        }
        let names = rules
            .into_iter()
            .map(|rule| phrase!("{rule}", rule))
            .chain(declared.iter().map(|name| phrase!("{name}", name)));
        let names = names.reduce(|others, last| phrase!("{others} or {last}", others, last));
        let fitting = names.map_or_else(|| phrase!("No rule fits."), |names| phrase!("You can use {names}.", names));
        match self.selection.resource {
            Some(_) => fitting,
            None if self.document.textbook().is_some() => phrase!("{fitting} To use a line, tap it first.", fitting),
            None => phrase!("{fitting} For an E rule, tap a line first.", fitting),
        }
    }
}
