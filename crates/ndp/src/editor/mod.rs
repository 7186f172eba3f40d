//! The editor's state, and what each of its requests does.

mod declared;
mod runs;
mod sentences;
mod writing;

use ndp_document::storyboard::Scene;
use ndp_document::words::with_hint;
use ndp_document::{Document, Problem};
use ndp_kernel::{Content, Phrase, RowId, Rule, RuleSet, phrase};
use ndp_logic::Term;
use ndp_planner::{Action, Answer, Change, LawUse, Made, Move, Offer, Offers, Options};
use ndp_planner::{Question, Refusal, Rewrite, Selection, Stop, Verb};

pub(crate) use self::declared::{Asked, DeclaredOffer};
pub(crate) use self::writing::Stage;
use crate::api::{Request, Text};

#[derive(Clone, Debug)]
pub(crate) struct EditorState {
    pub document: Document,
    pub selection: Selection,
    /// A move that waits for an answer.
    pub pending: Option<(Move, Box<Question>)>,
    pub asked: Option<Asked>,
    pub stage: Stage,
    pub shows_all_axioms: bool,
    /// Counts the changes to the document.
    pub changes: u64,
    /// Whether the coach has spoken since the last move.
    pub is_helped: bool,
}

/// Why a request changed nothing.
pub(crate) struct Refused {
    pub message: Text,
    pub row: Option<u32>,
}

impl From<Problem> for Refused {
    fn from(problem: Problem) -> Self {
        Self { message: Text::words(problem.to_string()), row: None }
    }
}

/// The key of Magic Mode's offer.
pub(crate) const MAGIC: &str = "magic";

pub(crate) fn rewrite_key(Rewrite { chosen, law, .. }: &Rewrite) -> String {
    format!("rewrite {} by {} as {}", chosen.goal.0, law.0, chosen.answer.as_deref().unwrap_or_default())
}

pub(crate) fn offer_key(Offer { chosen, law_use, .. }: &Offer) -> String {
    if let Some(LawUse { verb, law, line }) = law_use {
        return format!("{} {} by {}", verb.word(), if line.is_some() { "resource" } else { "goal" }, law.0);
    }
    match (chosen.action, &chosen.answer) {
        (Action::Cut, _) => "cut".to_owned(),
        (Action::RewriteForwards, _) => "=E forwards".to_owned(),
        (Action::Rule(rule), Some(answer)) => format!("{} {answer}", rule.name()),
        (Action::Rule(rule), None) => rule.name().to_owned(),
    }
}

/// What a request did, if that is worth saying.
type Said = Result<Option<Text>, Refused>;

impl EditorState {
    pub fn new(document: Document) -> Self {
        let selection = Selection::first(document.history.proof());
        Self {
            document,
            selection,
            pending: None,
            asked: None,
            stage: Stage::Naming,
            shows_all_axioms: false,
            changes: 0,
            is_helped: false,
        }
    }

    fn options(&self) -> Options {
        Options { asks_labels: true, ..self.document.options() }
    }

    pub fn offers(&self) -> Offers {
        let (Selection { goal: Some(goal), resource }, None) = (self.selection, self.document.textbook()) else {
            return Offers::default();
        };
        ndp_planner::offers(&self.document.history, goal, resource, self.options())
    }

    /// Each end of the chain of equalities that the goal is in, with the ways to rewrite it.
    pub fn rewrites(&self) -> Option<[(Term, Vec<Rewrite>); 2]> {
        let (history, (at, _)) = (&self.document.history, self.selected_places()?);
        let rows = &history.proof().rows;
        matches!(rows[at].content, Content::Term(_)).then_some(())?;
        let below = if rows[at].is_goal() { at } else { at + 1 };
        let end = |at: usize| ndp_planner::rewrites(history, rows.get(at)?.id);
        Some([end(below.checked_sub(1)?)?, end(below)?])
    }

    fn rewrite_with_key(&self, key: &str) -> Option<Move> {
        let mut all = self.rewrites()?.into_iter().flat_map(|(_, rewrites)| rewrites);
        all.find(|it| rewrite_key(it) == key).map(|it| it.chosen)
    }

    pub fn handle(&mut self, request: Request) -> Said {
        match request {
            Request::Tap { row } => return self.tap(RowId(row)),
            Request::Choose { offer } => return self.choose(&offer),
            Request::Answer { text } => return self.answer(text),
            Request::Rewrite { rewriting, occurrences } => {
                let way = self.question()?.1.rewritings.get(rewriting).filter(|_| !occurrences.is_empty());
                let way = way.ok_or_else(|| Problem::refusal("Tap at least one place to rewrite."))?;
                return self.answer(way.result(|index| occurrences.contains(&index)).to_string());
            }
            Request::Cancel if self.is_asking() => (self.pending, self.asked) = (None, None),
            Request::Cancel if matches!(self.stage, Stage::Writing(..) | Stage::InBook(..)) => {
                self.stage = Stage::Naming
            }
            Request::Cancel => (self.selection.resource, self.stage) = (None, Stage::Naming),
            Request::Undo => return self.undo(),
            Request::Redo => return self.travel(|history| history.redo(), "There is nothing to redo."),
            Request::Jump { step } if step == self.document.history.current() => {}
            Request::Jump { step } => return self.travel(|history| history.jump(step), "There is no such step."),
            Request::SetRules { rules, on } if self.are_declared(&rules) => {
                return self.change_rules(|document| document.switch_declared(rules.iter().map(String::as_str), on));
            }
            Request::SetRules { rules, on } => {
                let rules: Option<RuleSet> = rules.iter().map(|name| Rule::named(name)).collect();
                let rules = rules.ok_or_else(|| Problem::new("There is no such rule."))?;
                return self.change_rules(|document| document.switch(rules, on));
            }
            Request::AddAxiom { name, formula } => {
                let formula = self.document.history.reader().formula(&formula).map_err(Problem::from)?.value;
                let said = self.change_rules(|document| document.add_axiom(name.trim(), formula))?;
                self.shows_all_axioms = true;
                return Ok(said);
            }
            Request::RemoveAxiom { name } => {
                return self.change_rules(|document| {
                    ndp_planner::remove_axiom(&mut document.history, &name)
                        .map_err(|refusal| document.refused(&refusal))
                });
            }
            Request::ShowAxioms { all } => self.shows_all_axioms = all,
            Request::SetSettings { settings } => self.changed().settings = settings,
            Request::SetTitle { title } => self.changed().title = title.trim().to_owned(),
            Request::SetCaption { step, caption } => self.changed().set_caption(step, &caption),
            Request::SetPlaysAbandoned { on } => self.changed().plays_abandoned = on,
            _ => return Err(Problem::new("The editor cannot do that.").into()),
        }
        Ok(None)
    }

    fn are_declared(&self, rules: &[String]) -> bool {
        let is_own = |name: &String| Rule::named(name).is_none();
        self.document.declared_system().is_some_and(|book| book.is_textbook() || rules.iter().all(is_own))
    }

    fn changed(&mut self) -> &mut Document {
        self.changes += 1;
        &mut self.document
    }

    fn tap(&mut self, row: RowId) -> Said {
        if let Some((waiting, question)) = &self.pending
            && question.answer == Answer::Line
        {
            return self.make(Move { on: Some(row), ..waiting.clone() });
        }
        if let Some(asked) = self.asked.clone().filter(|asked| !asked.question.lines.is_empty()) {
            return self.answer_with_line(asked, row);
        }
        if self.is_goal(row) {
            self.select(Selection { goal: Some(row), ..self.selection });
        } else if let Some(goal) = self.selection.goal {
            self.usable_as_resource(goal, row).map_err(|refusal| self.refused(refusal, Some(row)))?;
            self.select(Selection { goal: Some(goal), resource: Some(row) });
        }
        Ok(None)
    }

    /// Selects what is still selectable of these, falling back on the topmost goal. Any question is dropped.
    fn select(&mut self, wanted: Selection) {
        let history = &self.document.history;
        let goal = wanted.goal.filter(|&goal| self.is_goal(goal)).or(Selection::first(history.proof()).goal);
        let is_usable = |&line: &RowId| goal.is_some_and(|goal| self.usable_as_resource(goal, line).is_ok());
        self.selection = Selection { goal, resource: wanted.resource.filter(is_usable) };
        (self.pending, self.asked, self.stage) = (None, None, Stage::Naming);
    }

    /// After the coach's step: selects its goal if that is still open, or else the first goal that it made.
    pub fn select_after_step(&mut self) {
        let history = &self.document.history;
        let step = &history.steps()[history.current()];
        let made = step.edit.iter().filter_map(Change::row).map(|row| row.id);
        let goal = step.goal.into_iter().chain(made).find(|&row| self.is_goal(row));
        self.select(Selection { goal, resource: None });
    }

    fn choose(&mut self, key: &str) -> Said {
        let goal = self.selection.goal.ok_or_else(|| Problem::refusal("No goal is left."))?;
        if key == MAGIC {
            let options = self.options();
            let made = match self.document.textbook().cloned().zip(self.selected_places()) {
                Some((book, (at, _))) => ndp_books::plan::magic(&mut self.document.history, &book, at),
                None => ndp_planner::magic(&mut self.document.history, goal, options),
            };
            return made.map_err(|refusal| self.refused(refusal, Some(goal))).map(|made| self.after(made));
        }
        if let Some(offer) = self.offers().offers.into_iter().find(|offer| offer_key(offer) == key) {
            return self.make(offer.chosen);
        } else if let Some(chosen) = self.rewrite_with_key(key) {
            // The law was not her resource, so it does not stay selected.
            return self.make(chosen).inspect(|_| self.selection.resource = None);
        }
        let offer = self.declared_offers().0.into_iter().find(|offer| offer.key == key);
        let DeclaredOffer { book, offer, .. } =
            offer.ok_or_else(|| Problem::refusal("That move does not fit this goal and resource."))?;
        self.make_declared(book, offer.chosen)
    }

    fn question(&self) -> Result<&(Move, Box<Question>), Problem> {
        self.pending.as_ref().ok_or_else(|| Problem::new("No question is open."))
    }

    fn answer(&mut self, text: String) -> Said {
        if let Some(asked) = self.asked.clone() {
            return self.answer_declared(asked, text);
        }
        let (waiting, question) = self.question()?;
        let mut answered = waiting.clone();
        if question.answer == Answer::Label {
            let world =
                self.document.history.reader().instance(&text, ndp_logic::Sort::World).map_err(Problem::from)?.value;
            answered.label = world.as_parameter().cloned();
        } else {
            answered.answer = Some(text);
        }
        self.make(answered)
    }

    fn make(&mut self, chosen: Move) -> Said {
        let options = self.options();
        match ndp_planner::make(&mut self.document.history, &chosen, options) {
            Ok(made) => Ok(self.after(made)),
            Err(Stop::Ask(question)) => {
                (self.pending, self.asked) = (Some((chosen, question)), None);
                Ok(None)
            }
            Err(Stop::Refused(refusal)) => {
                let row = if chosen.action == Action::RewriteForwards { chosen.on } else { None };
                Err(self.refused(refusal, row.or(Some(chosen.goal))))
            }
            Err(Stop::Unreadable(error)) => Err(Problem::from(error).into()),
        }
    }

    pub fn after(&mut self, made: Made) -> Option<Text> {
        self.changes += 1;
        if std::mem::take(&mut self.is_helped) {
            let history = &mut self.document.history;
            history.mark_coached(history.current());
        }
        (self.selection, self.pending, self.asked, self.stage) = (made.selection, None, None, Stage::Naming);
        Some(self.say(&made.remark.unwrap_or_else(|| self.current_caption())))
    }

    /// Changes the palette or the axioms, keeping the selection.
    pub fn change_rules(&mut self, change: impl FnOnce(&mut Document) -> Result<(), Problem>) -> Said {
        let before = (self.document.history.current(), self.document.declared_system().cloned());
        change(&mut self.document)?;
        let is_step = self.document.history.current() > before.0;
        if !is_step && self.document.declared_system() == before.1.as_ref() {
            return Ok(None);
        }
        self.changes += 1;
        self.select(self.selection);
        Ok(is_step.then(|| self.say(&self.current_caption())))
    }

    fn undo(&mut self) -> Said {
        let history = &self.document.history;
        let name = Scene { step: history.current(), goes_back: false }.name(history);
        self.travel(|history| history.undo(), "There is nothing to undo.")?;
        Ok(Some(
            self.say(&name.map_or_else(|| phrase!("The step is undone."), |name| phrase!("{name} is undone.", name))),
        ))
    }

    /// Moves through the history, and selects what the next step was made from, so that another can be tried.
    fn travel(&mut self, go: impl FnOnce(&mut ndp_planner::History) -> bool, otherwise: &str) -> Said {
        if !go(&mut self.document.history) {
            return Err(Problem::refusal(otherwise).into());
        }
        self.changes += 1;
        let history = &self.document.history;
        let next = history.branch().into_iter().find(|&id| id > history.current()).map(|id| &history.steps()[id]);
        // The law by which a step unfolds was not her choice.
        let resource = next.filter(|step| Verb::of(step).is_none()).and_then(|step| step.resource);
        let wanted = next.filter(|step| step.goal.is_some()).map(|step| Selection { goal: step.goal, resource });
        self.select(wanted.unwrap_or(self.selection));
        Ok(Some(self.say(&self.current_caption())))
    }

    pub fn current_caption(&self) -> Phrase {
        self.document.caption(self.document.history.current(), self.document.history.proof())
    }

    pub fn say(&self, phrase: &Phrase) -> Text {
        self.document.words(self.document.history.proof()).text(phrase)
    }

    fn refused(&self, refusal: Refusal, row: Option<RowId>) -> Refused {
        Refused { message: self.say(&with_hint(refusal)), row: row.map(|row| row.0) }
    }
}
