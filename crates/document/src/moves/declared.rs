//! Moves as text by a textbook's rules, a lecturer's or a lemma, and the planner's own forward moves.

use std::sync::Arc;

use ndp_books::plan::{self, Action, Move, Stop};
use ndp_systems::book::{Book, forward_rules};

use super::{SHAPE, first_word, keyword, row_named, split_at_word};
use crate::{Document, Problem, said};

impl Document {
    /// `None` if it is one of the planner's other moves.
    pub(super) fn apply_declared(&mut self, text: &str, goal: &str, rest: &str) -> Option<Result<(), Problem>> {
        let (book, rest) = match (first_word(rest), &self.declared) {
            ((word, rest), _) if keyword(word) == "forward" && self.textbook().is_none() => {
                (forward_rules().clone(), rest)
            }
            (_, declared) => (declared.as_ref()?.book.clone(), rest),
        };
        let (head, answers) = split_at_word(rest, "with");
        let named = |name: &str| match book.rule_named(name.trim_end_matches(',')) {
            Some(rule) => Some(Some(Action::Rule(rule.to_owned()))),
            None if !book.is_textbook() => None,
            None => match keyword(name).as_str() {
                "magic" => Some(None),
                "cut" => Some(Some(Action::Cut)),
                "same" => Some(Some(book.repetition().map_or(Action::Same, |rule| Action::Rule(rule.name.clone())))),
                _ => None,
            },
        };
        // A rule's name may have spaces and digits, so it is the resource that is taken off the end.
        let with_resource =
            || head.rsplit_once(char::is_whitespace).and_then(|(name, line)| Some((named(name.trim())?, Some(line))));
        let Some((action, resource)) = named(head).map(|action| (action, None)).or_else(with_resource) else {
            let is_ours = book.is_textbook() || Arc::ptr_eq(&book, forward_rules());
            return is_ours.then(|| Err(Problem::new(said(&book.no_such_rule(first_word(head).0))).with_hint(SHAPE)));
        };
        let answers =
            answers.into_iter().flat_map(|all| all.split(';')).map(|answer| answer.trim().to_owned()).collect();
        Some(self.make_declared(text, &book, (goal, action, resource), answers))
    }

    /// With no action, it is Magic Mode.
    fn make_declared(
        &mut self,
        text: &str,
        book: &Arc<Book>,
        (goal, action, resource): (&str, Option<Action>, Option<&str>),
        answers: Vec<String>,
    ) -> Result<(), Problem> {
        let (goal, resource) = (self.place_named(goal)?, resource.map(|name| self.place_named(name)).transpose()?);
        let Some(action) = action else {
            return plan::magic(&mut self.history, book, goal).map(drop).map_err(|refusal| self.refused(&refusal));
        };
        let joint = if answers.is_empty() { " with" } else { ";" };
        match plan::make(&mut self.history, book, &Move { goal, action, resource, answers }) {
            Ok(_) => Ok(()),
            Err(Stop::Refused(refusal)) => Err(self.refused(&refusal)),
            Err(Stop::Ask(question)) => {
                let mut likely: Vec<&str> =
                    question.choices.iter().take(4).map(|(_, answer)| answer.as_str()).collect();
                likely.extend(likely.is_empty().then_some("FORMULA"));
                let problem = Problem::refusal(format!("This move needs an answer. {}", self.plain(&question.prompt)));
                Err(likely
                    .iter()
                    .map(|it| format!("Try “{}{joint} {it}”.", text.trim()))
                    .fold(problem, Problem::with_hint))
            }
        }
    }

    /// A book numbers its lines down the page, as they stand.
    pub(crate) fn place_named(&self, name: &str) -> Result<usize, Problem> {
        let proof = self.history.proof();
        let place = match self.textbook() {
            Some(_) => {
                keyword(name).parse::<usize>().ok().and_then(|it| it.checked_sub(1)).filter(|at| *at < proof.rows.len())
            }
            None => proof.position(row_named(&self.history, name)?),
        };
        place.ok_or_else(|| Problem::refusal(format!("There is no line {name}.")))
    }
}
