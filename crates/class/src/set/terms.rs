//! What holds for an exercise besides its sequent.

use ndp_document::moves::{refused, rule_named};
use ndp_document::system::read_axiom;
use ndp_document::{NamedSystem, Problem};
use ndp_kernel::{Rule, RuleSet, System};
use ndp_logic::{Formula, Sequent, Shape};
use ndp_planner::Refusal;

use super::{ExerciseDraft, one_line};

const MAX_AXIOMS: usize = 100;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Terms {
    pub preset: System,
    /// The preset, with the changes made to it.
    pub system: NamedSystem,
    pub coach: bool,
    pub section: String,
}

impl Terms {
    pub fn starting_with(system: Option<&NamedSystem>) -> Self {
        let system = system.cloned().unwrap_or_else(|| System::Nk.into());
        let preset = System::named(&system.name).or(System::with_rules(system.rules)).unwrap_or(System::Nk);
        let mut terms = Self { preset, system, coach: true, section: String::new() };
        terms.rename();
        terms
    }

    pub fn of(draft: &ExerciseDraft) -> Result<Self, Problem> {
        let mut terms = Self { coach: draft.coach, section: one_line(&draft.section), ..Self::starting_with(None) };
        terms.take_system(&draft.system)?;
        draft.allow.iter().try_for_each(|rules| terms.allow(rules))?;
        draft.forbid.iter().try_for_each(|rules| terms.forbid(rules))?;
        draft.axioms.iter().try_for_each(|axiom| terms.add_axiom(axiom))?;
        Ok(terms)
    }

    pub fn allowed(&self) -> RuleSet {
        self.system.rules.without(self.preset.rules())
    }

    pub fn forbidden(&self) -> RuleSet {
        self.preset.rules().without(self.system.rules)
    }

    pub fn take_system(&mut self, name: &str) -> Result<(), Problem> {
        self.system = NamedSystem::preset(&word(name).replace(' ', ""))?;
        self.preset = System::with_rules(self.system.rules).unwrap_or(System::Nk);
        Ok(())
    }

    pub fn allow(&mut self, list: &str) -> Result<(), Problem> {
        self.system.rules |= rules(list)?;
        self.rename();
        Ok(())
    }

    pub fn forbid(&mut self, list: &str) -> Result<(), Problem> {
        self.system.rules = self.system.rules.without(rules(list)?);
        self.rename();
        Ok(())
    }

    pub fn add_axiom(&mut self, text: &str) -> Result<(), Problem> {
        let (name, formula) = read_axiom(text, &self.system.reader())?.value;
        let axiom = (self.system.distinct_axiom_name(&one_line(&name)), formula);
        if self.system.axioms.iter().any(|(taken, _)| *taken == axiom.0) {
            return Err(Problem::new(format!("There is an axiom called {} already.", axiom.0)));
        }
        if self.system.axioms.len() == MAX_AXIOMS {
            return Err(Problem::new("An exercise can have at most 100 axioms."));
        }
        // The planner says which names an axiom may have.
        let any = Sequent { premises: Vec::new(), conclusion: Formula::from(Shape::Falsum).into() };
        ndp_planner::start(&any, self.system.rules, std::slice::from_ref(&axiom)).map_err(|it| unreadable(&it))?;
        self.system.axioms.push(axiom);
        self.rename();
        Ok(())
    }

    pub fn set_coach(&mut self, answer: &str) -> Result<(), Problem> {
        self.coach = match word(answer).to_lowercase().as_str() {
            "on" | "yes" | "y" | "true" | "1" | "allowed" => true,
            "off" | "no" | "n" | "false" | "0" | "forbidden" | "not allowed" => false,
            _ => return Err(Problem::new(format!("The coach is “on” or “off”, not “{}”.", answer.trim()))),
        };
        Ok(())
    }

    fn rename(&mut self) {
        let axioms = self.system.axioms.iter().map(|(name, _)| name.as_str());
        let with: Vec<&str> = self.allowed().iter().map(|rule| -> &str { rule.name() }).chain(axioms).collect();
        let without: Vec<&str> = self.forbidden().iter().map(Rule::name).collect();
        let changes = [("with", with), ("without", without)].into_iter().filter(|(_, names)| !names.is_empty());
        let changes: Vec<String> = changes.map(|(word, names)| format!(" {word} {}", names.join(", "))).collect();
        self.system.name = self.preset.name().to_owned() + &changes.join(" and");
    }
}

/// A refusal to start means that the set is wrong, not that the answer is no.
pub fn unreadable(refusal: &Refusal) -> Problem {
    let mut problem = refused(&Default::default(), refusal);
    problem.is_refusal = false;
    problem
}

fn word(text: &str) -> String {
    ndp_logic::plain_text(text).trim().trim_end_matches(['.', ',', ';']).trim_end().to_owned()
}

/// Rules with commas, semicolons or spaces between them.
fn rules(list: &str) -> Result<RuleSet, Problem> {
    let list = word(list);
    let mut rules = RuleSet::NONE;
    for name in list.split([',', ';', '\n']).map(str::trim).filter(|name| !name.is_empty()) {
        let words = name.split_whitespace().filter(|word| *word != "and");
        let whole = rule_named(name).or_else(|problem| rule_named(&name.replace(' ', "")).map_err(|_| problem));
        let each = |problem| words.map(rule_named).collect::<Result<RuleSet, _>>().map_err(|_| problem);
        let named = whole.map(RuleSet::from).or_else(each);
        rules |= named.map_err(Problem::without_span)?;
    }
    Ok(rules)
}
