//! One exercise: a question, and the terms on which it is to be answered.

use ndp_document::words::{Text, Words};
use ndp_document::{Document, NamedSystem, Problem, Settings};
use ndp_kernel::{Filling, Proof};
use ndp_logic::{Formula, Reading, Sequent, Shape, Statement, Term};
use ndp_render::styled::Styling;

use super::kind::{Kind, read_formula, read_list};
use super::lemmas::Earlier;
use super::terms::Terms;
use super::{ExerciseDraft, VariantDraft, one_line, paragraphs};

const MOST_VARIANTS: usize = 50;
const MOST_ANSWERS: usize = 20;

impl ExerciseDraft {
    /// With the rules of a textbook's system or a lecturer's, as they are switched.
    #[doc(hidden)]
    pub fn in_system(self, system: &NamedSystem) -> Self {
        let terms = Terms::starting_with(Some(system));
        Self {
            system: terms.written_base(),
            allow: terms.allowed(),
            forbid: terms.forbidden(),
            axioms: Vec::new(),
            ..self
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Exercise {
    pub(crate) name: String,
    pub(crate) file_stem: String,
    pub(crate) kind: Kind,
    /// The sequent, the formulas or the English as it was typed, on one line.
    pub(crate) typed: String,
    /// Whether `read` is only a list of formulas.
    pub(crate) is_list: bool,
    /// The right symbolisations, as they were typed and as they are read.
    pub(crate) answers: Vec<(String, Formula)>,
    /// Only their questions and solutions count. [`Exercise::variants`] makes them whole.
    pub(super) others: Vec<Exercise>,
    pub(crate) terms: Terms,
    pub(crate) solution: Option<String>,
    pub(crate) note: String,
    /// The paragraphs above it and below it.
    pub(crate) before: Vec<String>,
    pub(crate) after: Vec<String>,
    pub(crate) warnings: Vec<String>,
    pub(crate) earlier: Earlier,
    /// For a symbolisation it is ⊢ ⊥, which plays no part.
    #[doc(hidden)]
    pub read: Sequent,
}

impl Exercise {
    /// A problem has a span only if it lies in the sequent.
    #[doc(hidden)]
    pub fn new(draft: &ExerciseDraft) -> Result<Self, Problem> {
        let terms = Terms::of(draft).map_err(Problem::without_span)?;
        let make = |kind, text: &str, answers: &[String], solution: &Option<String>| {
            let mut exercise = Self::of_kind(kind, terms.clone(), &draft.name, text)?;
            for answer in answers.iter().filter(|answer| kind == Kind::Symbolise && !answer.trim().is_empty()) {
                let named = |why| Problem::new(format!("The answer “{}” cannot be used. {why}", answer.trim()));
                exercise.add_answer(answer).map_err(named)?;
            }
            exercise.solution = solution.as_deref().map(one_line).filter(|file| !file.is_empty());
            Ok::<_, Problem>(exercise)
        };
        let mut exercise = make(draft.kind, &draft.sequent, &draft.answers, &draft.solution)?;
        for (number, VariantDraft { kind, sequent, answers, solution }) in (2..).zip(&draft.variants) {
            let named = |why| Problem::new(format!("Variant {number} cannot be used. {why}"));
            exercise.add_variant(make(*kind, sequent, answers, solution).map_err(named)?)?;
        }
        Ok(Self {
            note: one_line(&draft.note),
            before: paragraphs(&draft.before),
            after: paragraphs(&draft.after),
            ..exercise
        })
    }

    pub(super) fn on(terms: Terms, name: &str, sequent: &str) -> Result<Self, Problem> {
        Self::of_kind(Kind::Prove, terms, name, sequent)
    }

    pub(super) fn of_kind(kind: Kind, terms: Terms, name: &str, text: &str) -> Result<Self, Problem> {
        let (reading, is_list) = match kind {
            Kind::Prove | Kind::Decide | Kind::Refute => (terms.system.sequent(text)?, false),
            Kind::Satisfy | Kind::Table => read_list(text, &terms.system)?,
            Kind::Symbolise if one_line(text).is_empty() => {
                return Err(Problem::new("Give the sentence to symbolise."));
            }
            Kind::Symbolise => {
                let value = Sequent { premises: Vec::new(), conclusion: Formula::falsum().into() };
                (Reading { value, warnings: Vec::new() }, false)
            }
        };
        if kind == Kind::Satisfy && !is_list {
            return Err(Problem::new("Give the formulas to satisfy with commas between them, and no ⊢."));
        }
        kind.admits(&reading.value, &terms.system)?;
        // A line break separates premises, so it cannot become a space.
        let has_breaks = ndp_logic::plain_text(text.trim()).contains(char::is_control);
        let exercise = Self {
            name: one_line(&name.replace('[', "(").replace(']', ")")),
            file_stem: String::new(),
            kind,
            typed: match kind {
                Kind::Symbolise => one_line(text),
                _ if has_breaks => printed(&reading.value, is_list, &terms.system),
                _ => text.trim().to_owned(),
            },
            is_list,
            answers: Vec::new(),
            others: Vec::new(),
            terms,
            solution: None,
            note: String::new(),
            before: Vec::new(),
            after: Vec::new(),
            warnings: reading.warnings.into_iter().map(|warning| warning.message).collect(),
            earlier: Earlier::default(),
            read: reading.value,
        };
        exercise.bare().map(|_| exercise)
    }

    pub(super) fn add_answer(&mut self, text: &str) -> Result<(), Problem> {
        if self.kind != Kind::Symbolise {
            return Err(Problem::new("Only an exercise that says “symbolise:” has an answer.")
                .with_hint("Name the file of your own proof with “solution:”."));
        } else if self.answers.len() == MOST_ANSWERS {
            return Err(Problem::new(format!("An exercise can have at most {MOST_ANSWERS} answers.")));
        }
        let Reading { value, warnings } = read_formula(text, self.system())?;
        self.terms.key.admits(&value)?;
        self.warnings.extend(warnings.into_iter().map(|warning| warning.message));
        self.answers.push((one_line(text), value));
        Ok(())
    }

    pub(super) fn add_variant(&mut self, variant: Self) -> Result<(), Problem> {
        if self.variant_count() == MOST_VARIANTS {
            return Err(Problem::new(format!("An exercise can have at most {MOST_VARIANTS} variants.")));
        }
        self.others.push(Self { name: String::new(), ..variant });
        Ok(())
    }

    #[doc(hidden)]
    pub fn variant_count(&self) -> usize {
        1 + self.others.len()
    }

    /// Counted from 0, and round again past the last. It has no variants of its own.
    pub(crate) fn variant(&self, number: usize) -> Self {
        let question = (number % self.variant_count()).checked_sub(1).map_or(self, |other| &self.others[other]);
        Self {
            name: self.name.clone(),
            file_stem: self.file_stem.clone(),
            others: Vec::new(),
            note: self.note.clone(),
            before: self.before.clone(),
            after: self.after.clone(),
            earlier: self.earlier.clone(),
            ..question.clone()
        }
    }

    /// Itself, and then the others. These have only their questions and terms, and no name.
    pub(crate) fn questions(&self) -> impl Iterator<Item = &Self> {
        std::iter::once(self).chain(&self.others)
    }

    /// The same exercise in another system, with other letters.
    pub(crate) fn restated(
        &self,
        system: &NamedSystem,
        respell: impl Fn(&Formula) -> Formula,
    ) -> Result<Self, Problem> {
        let (section, key) = (self.terms.section.clone(), self.terms.key.clone());
        let terms = Terms { section, key, ..Terms::starting_with(Some(system)) };
        let (own, line) = (self.read.clone().without_idle_labels(), |it: &Statement| it.with(&respell(&it.formula)));
        let sequent = Sequent { premises: own.premises.iter().map(line).collect(), conclusion: line(&own.conclusion) };
        let text =
            if self.kind == Kind::Symbolise { self.typed.clone() } else { printed(&sequent, self.is_list, system) };
        let mut exercise = Self::of_kind(self.kind, terms, &self.name, &text)?;
        for (_, answer) in &self.answers {
            let alone = Sequent { premises: Vec::new(), conclusion: respell(answer).into() };
            exercise.add_answer(&printed(&alone, true, system))?;
        }
        Ok(exercise)
    }

    #[doc(hidden)]
    pub fn draft(&self) -> ExerciseDraft {
        let answers = |exercise: &Self| exercise.answers.iter().map(|(typed, _)| typed.clone()).collect();
        let variant = |other: &Self| VariantDraft {
            kind: other.kind,
            sequent: other.typed.clone(),
            answers: answers(other),
            solution: other.solution.clone(),
        };
        ExerciseDraft {
            name: self.name.clone(),
            sequent: self.typed.clone(),
            system: self.terms.written_base(),
            allow: self.terms.allowed(),
            forbid: self.terms.forbidden(),
            axioms: self.axioms(),
            coach: self.terms.coach,
            lemmas: self.terms.lemmas,
            solution: self.solution.clone(),
            note: self.note.clone(),
            section: self.terms.section.clone(),
            kind: self.kind,
            points: self.terms.points.to_string(),
            due: self.terms.due.map(String::from).unwrap_or_default(),
            magic: self.terms.magic,
            writing: self.terms.writing,
            key: self.terms.key.to_string(),
            answers: answers(self),
            variants: self.others.iter().map(variant).collect(),
            before: self.before.join("\n"),
            after: self.after.join("\n"),
        }
    }

    #[doc(hidden)]
    pub fn kind(&self) -> Kind {
        self.kind
    }

    #[doc(hidden)]
    pub fn terms(&self) -> &Terms {
        &self.terms
    }

    /// The paragraphs above it and below it.
    #[doc(hidden)]
    pub fn paragraphs(&self) -> [&[String]; 2] {
        [&self.before, &self.after]
    }

    /// All that a student is asked, which decides whether it can be done.
    #[doc(hidden)]
    pub fn posed(&self) -> String {
        let kind = if self.kind == Kind::Prove { String::new() } else { format!("{}: ", self.kind.keyword()) };
        format!("\n{kind}{}\n{}\n{}", self.sequent(), self.system().name(), self.axioms().join("\n"))
    }

    /// All that decides whether an answer is right, in any variant.
    #[doc(hidden)]
    pub fn standard(&self) -> String {
        let answers = |it: &Self| it.answers.iter().map(|(_, answer)| format!("\n{answer}")).collect::<String>();
        let questions = self.questions().map(|it| it.posed() + &answers(it));
        questions.chain([format!("\n{}\n{}", self.terms.key, self.terms.lemmas)]).collect()
    }

    /// What she is asked to do. Which models there are depends on the logic, unless that is classical.
    #[doc(hidden)]
    pub fn task(&self) -> String {
        let rules = self.system().rules;
        let is_usual = ndp_systems::table().is_classical(rules) && !rules.language().modal;
        if is_usual || !self.kind.takes_model() {
            return self.kind.task().to_owned();
        }
        format!("{} The logic is {}.", self.kind.task(), self.system().title())
    }

    /// Each symbol of its key as its system prints that, with its meaning. The domain has no symbol.
    #[doc(hidden)]
    pub fn key(&self) -> Vec<(Option<Text>, String)> {
        let (key, words) = (&self.terms.key, self.words());
        let entries = key.entries.iter().map(|entry| {
            let atom = Shape::Atom(entry.symbol.clone(), entry.places.iter().map(|place| Term::name(place)).collect());
            (Some(words.text(&Formula::from(atom).into_phrase())), entry.meaning.clone())
        });
        (!key.domain.is_empty()).then(|| (None, key.domain.clone())).into_iter().chain(entries).collect()
    }

    /// Spells phrases in its system's notation.
    #[doc(hidden)]
    pub fn words(&self) -> Words {
        Words::styled(&Proof::default(), Styling::of(Settings::default().look(), self.system().book()))
    }

    #[doc(hidden)]
    pub fn name(&self) -> &str {
        &self.name
    }

    /// "Exercise 3" for a name that is only a number or a letter, and otherwise the name.
    #[doc(hidden)]
    pub fn title(&self) -> String {
        let is_word = self.name.chars().filter(|it| it.is_alphabetic()).count() > 1;
        if is_word { self.name.clone() } else { format!("Exercise {}", self.name) }
    }

    /// A name for its files, without an extension. It is safe on every system, and no other in the set has it.
    pub fn file_stem(&self) -> &str {
        &self.file_stem
    }

    /// Its sequent or its formulas in plain notation, or its English.
    #[doc(hidden)]
    pub fn sequent(&self) -> String {
        match self.kind {
            Kind::Symbolise => self.typed.clone(),
            _ if self.is_list => self.read.statements().map(ToString::to_string).collect::<Vec<_>>().join(", "),
            _ => self.read.to_string(),
        }
    }

    /// Its rules and axioms, under a name such as "NK without ∨E".
    #[doc(hidden)]
    pub fn system(&self) -> &NamedSystem {
        &self.terms.system
    }

    /// Each as `Name: FORMULA`. Those of Q or of a theory come with the system.
    #[doc(hidden)]
    pub fn axioms(&self) -> Vec<String> {
        self.system().added_axioms().iter().map(|(name, formula)| format!("{name}: {formula}")).collect()
    }

    #[doc(hidden)]
    pub fn allows_coach(&self) -> bool {
        self.terms.coach
    }

    #[doc(hidden)]
    pub fn allows_lemmas(&self) -> bool {
        self.terms.lemmas
    }

    /// Its question, as its system prints it.
    #[doc(hidden)]
    pub fn typeset(&self) -> Text {
        if self.kind == Kind::Symbolise {
            return Text::words(self.typed.clone());
        } else if self.is_list {
            return typeset_list(&self.read, &self.words());
        }
        let axioms = self.system().axioms.iter().map(|(_, axiom)| axiom);
        let styling = Styling::of(Settings::default().look(), self.system().book());
        Text::sequent(&self.read.clone().without_labels_idle_under(axioms), styling)
    }

    /// The file with the lecturer's own proof, as she named it.
    pub fn solution(&self) -> Option<&str> {
        self.solution.as_deref()
    }

    /// Empty if it has none.
    #[doc(hidden)]
    pub fn note(&self) -> &str {
        &self.note
    }

    /// The heading that it stands under. Empty if there is none.
    #[doc(hidden)]
    pub fn section(&self) -> &str {
        &self.terms.section
    }

    /// What may surprise the lecturer in how her sequent was read.
    #[doc(hidden)]
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    /// A sentence about it, after its name and its sequent.
    #[doc(hidden)]
    pub fn about(&self, text: &str) -> String {
        format!("[{}] {}: {text}", self.name, self.sequent())
    }

    /// The two exercises that `A ⊣⊢ B` stands for, given `A ⊢ B`. Those of exercise 3 are 3a and 3b.
    pub(super) fn both_ways(self) -> Result<Vec<Self>, Problem> {
        let ([left], right) = (&self.read.premises[..], &self.read.conclusion) else {
            return Err(Problem::new("⊣⊢ needs one formula on each side."));
        };
        let direction = |letter, from: &Statement, to: &Statement| {
            let name = if self.name.is_empty() { String::new() } else { format!("{}{letter}", self.name) };
            let exercise = Self::of_kind(
                self.kind,
                self.terms.clone(),
                &name,
                &self.system().printed(&Sequent { premises: vec![from.clone()], conclusion: to.clone() }),
            )
            .map_err(Problem::without_span)?;
            Ok(Self { warnings: self.warnings.clone(), ..exercise })
        };
        [direction('a', left, right), direction('b', right, left)].into_iter().collect()
    }

    /// The bare sequent, with the exercise's rules as the palette, and its axioms, name and title.
    #[doc(hidden)]
    pub fn start(&self) -> Document {
        self.claim(self.bare().expect("an exercise is made only if it can be started"))
    }

    pub(crate) fn claim(&self, document: Document) -> Document {
        Document { exercise: Some(self.name.clone()), title: self.title(), ..document }
    }

    fn bare(&self) -> Result<Document, Problem> {
        // A refusal to start means that the set is wrong, not that the answer is no.
        Document::bare(&self.read, self.system()).map_err(|mut problem| {
            problem.is_refusal = false;
            problem
        })
    }
}

fn printed(sequent: &Sequent, is_list: bool, system: &NamedSystem) -> String {
    let text = system.printed(sequent);
    if is_list { text.replace(" ⊢", ",").trim_start_matches("⊢ ").to_owned() } else { text }
}

/// The formulas that [`read_list`] has read.
pub fn typeset_list(list: &Sequent, words: &Words) -> Text {
    let each = list.statements().map(|line| line.into_phrase());
    words.text(&each.reduce(|others, last| ndp_kernel::phrase!("{others}, {last}", others, last)).unwrap_or_default())
}
