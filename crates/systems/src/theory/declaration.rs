//! A theory as a `.nds` file has it. `docs/mathematics.md` describes the fields.

use ndp_kernel::{Phrase, Rule, RuleSet, System, phrase, q_axiom};
use ndp_logic::{Formula, Name, Pattern, Quantifier, Reader};
use serde::de::IgnoredAny;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::definitions::Definition;
use super::{DeclaredSign, Theory, declared_signs};

const MOST_LAWS: usize = 100;
const LONGEST_NAME: usize = 30;

/// A field that is not known is refused, since passing over it would silently make another system.
#[derive(Clone, Debug, Default, Serialize, Deserialize, TS)]
#[serde(default, deny_unknown_fields, expecting = "a system")]
#[ts(rename = "TheoryDraft")]
pub struct Declaration {
    #[serde(skip_serializing)]
    #[ts(skip)]
    format: IgnoredAny,
    #[serde(skip_serializing)]
    #[ts(skip)]
    version: IgnoredAny,
    pub name: String,
    /// A preset's name, or a built-in theory's id.
    pub extends: String,
    /// In place of the rules of what it extends.
    #[ts(skip)]
    rules: Option<Vec<String>>,
    #[ts(skip)]
    setting: Option<String>,
    #[ts(skip)]
    example: Option<String>,
    #[ts(skip)]
    letters: Option<String>,
    pub signs: Vec<DeclaredSign>,
    pub definitions: Vec<DeclaredLaw>,
    pub axioms: Vec<DeclaredLaw>,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize, TS)]
#[serde(default, deny_unknown_fields, expecting = "a definition or an axiom")]
pub struct DeclaredLaw {
    pub name: String,
    pub formula: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[ts(skip)]
    reason: Option<String>,
}

impl Declaration {
    /// One that says all of this itself.
    pub fn of(name: &str, rules: RuleSet, signs: &[Name], axioms: &[(String, Formula)]) -> Self {
        let law = |(name, formula): &(String, Formula)| DeclaredLaw {
            name: name.clone(),
            formula: formula.to_string(),
            reason: None,
        };
        Self {
            name: name.to_owned(),
            extends: System::Nk.name().to_owned(),
            rules: Some(rules.iter().map(|rule| rule.name().to_owned()).collect()),
            signs: signs.iter().filter_map(Name::symbol).map(DeclaredSign::of).collect(),
            axioms: axioms.iter().map(law).collect(),
            ..Self::default()
        }
    }

    /// Whether a form that shows its name, base, signs and laws would show all of it.
    pub fn is_plain(&self) -> bool {
        self.rules.is_none() && self.setting.is_none() && self.example.is_none() && self.letters.is_none()
    }

    pub(super) fn build(&self, mut theory: Theory) -> Result<Theory, Phrase> {
        if self.name.trim().is_empty() {
            return Err(phrase!("A system needs a name."));
        } else if theory.axioms.len() + self.definitions.len() + self.axioms.len() > MOST_LAWS {
            return Err(phrase!("A system has a limit of {limit} definitions and axioms.", limit = MOST_LAWS));
        }
        theory.name = self.name.trim().to_owned();
        theory.rules = match &self.rules {
            Some(names) => names
                .iter()
                .map(|name| Rule::named(name).ok_or_else(|| phrase!("There is no rule {name}.", name)))
                .collect::<Result<_, _>>()?,
            // Unfolding is an elimination under a block of ∀s, and a calculation is a box.
            None => theory.rules | Rule::Shortcuts | Rule::IdentityBoxes,
        };
        theory.signs = declared_signs(&theory.signs, &self.signs)?;
        let is_arithmetic_s =
            |sign: &&Name| ["+", "·", "*"].contains(&sign.as_str()) && theory.rules.language().arithmetic;
        if let Some(sign) = theory.signs.iter().find(is_arithmetic_s) {
            return Err(phrase!("{sign} is one of arithmetic's own signs.", sign));
        } else if theory.signs.is_empty() {
            return Err(phrase!("A system with definitions or axioms has to declare the signs that they are about."));
        }
        for (own, given) in [
            (&mut theory.setting, &self.setting),
            (&mut theory.example, &self.example),
            (&mut theory.letters, &self.letters),
        ] {
            given.iter().for_each(|given| *own = given.chars().take(200).collect());
        }
        let reader = theory.reader();
        self.add_definitions(&mut theory, &reader)?;
        for law in &self.axioms {
            let formula = law.read(&reader)?;
            let mut stray = None;
            formula.for_each_name(|name, _| stray = stray.take().or(name.symbol().is_none().then(|| name.clone())));
            if let Some(stray) = stray.filter(|_| self.rules.is_none()) {
                return Err(phrase!(
                    "The axiom {name} has {stray}, which is neither bound nor declared. Put a quantifier in front, or declare it as a sign.",
                    name = &law.name,
                    stray = &stray
                ));
            }
            law.add(formula, &mut theory)?;
        }
        Ok(theory)
    }

    /// Each goes after those whose signs it uses, in whatever order they are declared.
    fn add_definitions(&self, theory: &mut Theory, reader: &Reader) -> Result<(), Phrase> {
        let mut waiting = Vec::new();
        for law in &self.definitions {
            let open = opened(&law.read(reader)?);
            let definition = Definition::of(&open)
                .map_err(|why| phrase!("{name} is not a definition. {why}", name = &law.name, why))?;
            let is_known = theory.axioms.iter().any(|(_, axiom)| axiom.mentions(&definition.sign));
            if is_known || waiting.iter().any(|(_, other, _): &(_, Definition, _)| other.sign == definition.sign) {
                return Err(phrase!(
                    "{name} is not a definition, because {sign} has a meaning already.",
                    name = &law.name,
                    sign = &definition.sign
                ));
            }
            waiting.push((law, definition, open));
        }
        while let Some((first, ..)) = waiting.first() {
            let is_ready = |own: &Definition| waiting.iter().all(|(_, other, _)| !own.uses.contains(&other.sign));
            let ready = waiting.iter().position(|(_, definition, _)| is_ready(definition));
            let circle = || {
                phrase!(
                    "{name} is not a definition, because it rests on definitions that go round in a circle.",
                    name = &first.name
                )
            };
            let (law, definition, open) = waiting.remove(ready.ok_or_else(circle)?);
            law.add(definition.closure(&open), theory)?;
        }
        Ok(())
    }
}

/// Without the ∀s in front, which a definition may have or leave out.
fn opened(formula: &Formula) -> Formula {
    let mut formula = formula.clone();
    for _ in 0..Pattern::of_universal(&formula, usize::MAX).holes() {
        formula = formula.as_quantified(Quantifier::All).map_or(formula.clone(), |body| body.open(body.variable()));
    }
    formula
}

impl DeclaredLaw {
    fn read(&self, reader: &Reader) -> Result<Formula, Phrase> {
        let name = self.name.trim();
        let is_word = name.starts_with(char::is_alphabetic) && name.chars().all(char::is_alphanumeric);
        if !is_word || name.chars().count() > LONGEST_NAME || q_axiom(name).is_some() {
            return Err(phrase!(
                "“{name}” cannot be the name of a definition or an axiom. A name is one word of at most {limit} letters and digits.",
                name = name.chars().take(2 * LONGEST_NAME).collect::<String>(),
                limit = LONGEST_NAME
            ));
        }
        let read = reader.formula(&self.formula).map(|read| read.value);
        read.map_err(|error| phrase!("{name} cannot be read. {why}", name, why = error.message))
    }

    fn add(&self, formula: Formula, theory: &mut Theory) -> Result<(), Phrase> {
        let name = self.name.trim();
        if theory.axioms.iter().any(|(taken, _)| taken.eq_ignore_ascii_case(name)) {
            return Err(phrase!("Two definitions or axioms are called {name}.", name));
        }
        theory.reasons.extend(self.reason.clone().map(|reason| (formula.clone(), reason)));
        theory.axioms.push((name.to_owned(), formula));
        Ok(())
    }
}
