//! Where runs start: the sequents of `sequents.txt`, and random ones.

use fastrand::Rng;
use ndp_kernel::System;
use ndp_logic::Language;
use ndp_planner::{History, add_axiom, reader_for, start};

#[derive(Clone, Debug)]
pub struct Exercise {
    pub system: System,
    pub axioms: Vec<String>,
    pub sequent: String,
    /// Whether it has a proof in its system, if that is known.
    pub valid: Option<bool>,
}

impl Exercise {
    /// The axioms are added as steps, so that a replay has them too.
    pub fn begin(&self) -> History {
        let rules = self.system.rules();
        let sequent = ndp_logic::Reader::new(rules.language()).sequent(&self.sequent);
        let sequent = sequent.unwrap_or_else(|error| panic!("{self:?}: {}", error.message)).value;
        let mut history = start(&sequent, rules, &[]).unwrap();
        for (name, axiom) in ["A", "B"].into_iter().zip(&self.axioms) {
            let formula = reader_for(history.proof(), rules).formula(axiom).unwrap().value;
            add_axiom(&mut history, name, formula).unwrap();
        }
        history
    }
}

pub fn listed() -> Vec<Exercise> {
    let (mut system, mut valid) = (System::Nj, true);
    let mut exercises = Vec::new();
    for line in include_str!("sequents.txt").lines().filter(|line| !line.is_empty() && !line.starts_with('#')) {
        if let Some((name, verdict)) = line.strip_suffix("valid]").and_then(|head| head[1..].split_once(' ')) {
            (system, valid) = (System::named(name).unwrap(), verdict.is_empty());
        } else {
            let mut axioms: Vec<String> = line.split(';').map(str::to_owned).collect();
            let sequent = axioms.pop().unwrap();
            exercises.push(Exercise { system, axioms, sequent, valid: Some(valid) });
        }
    }
    exercises
}

pub fn random(rng: &mut Rng) -> Exercise {
    let system = pick(rng, System::ALL);
    let has_objects = system.rules().language().arithmetic || rng.bool();
    let mut writer = Writer::new(rng, system.rules().language(), has_objects);
    let is_labelled = writer.language.modal && writer.rng.bool();
    let premises: Vec<String> = (0..writer.rng.usize(..4)).map(|_| writer.statement(2, is_labelled)).collect();
    let sequent = format!("{} ⊢ {}", premises.join(", "), writer.statement(3, is_labelled));
    Exercise { system, axioms: Vec::new(), sequent, valid: None }
}

pub fn pick<T: Clone>(rng: &mut Rng, items: &[T]) -> T {
    items[rng.usize(..items.len())].clone()
}

/// Types formulas from few letters, so that they often meet. These include the first names that moves give parameters.
pub struct Writer<'a> {
    rng: &'a mut Rng,
    language: Language,
    objects: Vec<&'static str>,
    worlds: Vec<&'static str>,
    predicates: Vec<&'static str>,
}

impl<'a> Writer<'a> {
    pub fn new(rng: &'a mut Rng, language: Language, has_objects: bool) -> Self {
        let objects = if has_objects { vec!["a", "b"] } else { Vec::new() };
        Self { rng, language, objects, worlds: vec!["s", "t", "i"], predicates: vec!["F", "G"] }
    }

    pub fn world(&mut self) -> &'static str {
        pick(self.rng, &self.worlds)
    }

    pub fn statement(&mut self, depth: u32, is_labelled: bool) -> String {
        let formula = self.formula(depth);
        if is_labelled { format!("{}: {formula}", self.world()) } else { formula }
    }

    pub fn term(&mut self) -> String {
        match self.rng.u8(..if self.language.arithmetic { 14 } else { 9 }) {
            0 => format!("f({})", self.term()),
            9 | 10 => self.rng.u8(..3).to_string(),
            11 => format!("S({})", self.term()),
            12 => format!("({} {} {})", self.term(), pick(self.rng, &["+", "·"]), self.term()),
            _ => pick(self.rng, &self.objects).to_owned(),
        }
    }

    pub fn lambda(&mut self, places: usize) -> String {
        let variables = &["x", "y", "z"][..places];
        self.objects.extend(variables);
        let body = self.formula(1);
        if places == 0 { body } else { format!("λ{}. {body}", variables.join(",")) }
    }

    pub fn formula(&mut self, depth: u32) -> String {
        let Some(less) = depth.checked_sub(1) else { return self.atom() };
        let Language { modal, hybrid, second_order, .. } = self.language;
        match self.rng.u8(..16) {
            0 | 1 => self.atom(),
            2 => format!("¬{}", self.formula(less)),
            3..7 => {
                format!("({} {} {})", self.formula(less), pick(self.rng, &["∧", "∨", "→", "↔"]), self.formula(less))
            }
            7..10 if !self.objects.is_empty() => self.bound(&["∀", "∃"], &["x", "y"], less, |own| &mut own.objects),
            10..13 if modal => format!("{}{}", pick(self.rng, &["□", "◇", "□", "◇", "[m]", "<m>"]), self.formula(less)),
            13 if hybrid => format!("@{} {}", self.world(), self.formula(less)),
            14 if hybrid => self.bound(&["↓"], &["w"], less, |own| &mut own.worlds),
            10 | 11 if second_order => self.bound(&["∀", "∃"], &["X"], less, |own| &mut own.predicates),
            12 | 13 if second_order => format!("{}p {}", pick(self.rng, &["∀", "∃"]), self.formula(less)),
            _ => self.formula(depth),
        }
    }

    fn bound(
        &mut self,
        binders: &[&str],
        variables: &[&'static str],
        depth: u32,
        names: fn(&mut Self) -> &mut Vec<&'static str>,
    ) -> String {
        let (variable, known) = (pick(self.rng, variables), names(self).len());
        names(self).extend([variable; 2]);
        let body = self.formula(depth);
        names(self).truncate(known);
        format!("{}{variable} ({body})", pick(self.rng, binders))
    }

    fn atom(&mut self) -> String {
        let has_objects = !self.objects.is_empty();
        match self.rng.u8(..20) {
            0 => "⊥".to_owned(),
            1..6 if has_objects => format!("{}({})", pick(self.rng, &self.predicates), self.term()),
            6..8 if has_objects => format!("R({}, {})", self.term(), self.term()),
            8..12 if has_objects => format!("({} = {})", self.term(), self.term()),
            12 | 13 if self.language.modal => format!("sees({})", self.world()),
            14..17 if self.language.hybrid => self.world().to_owned(),
            _ => pick(self.rng, &["p", "p", "q", "q", "r"]).to_owned(),
        }
    }
}
