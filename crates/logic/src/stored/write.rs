use crate::print::{lambda_names, starts_with_letter, variable_name};
use crate::{Abstraction, Connective, Formula, Function, Instance, Modality, Name, Quantifier, Shape, Sort, Term};

pub fn write_formula(formula: &Formula) -> String {
    Writer::run(|writer| writer.formula(formula))
}

pub fn write_term(term: &Term) -> String {
    Writer::run(|writer| writer.term(term))
}

pub fn write_instance(instance: &Instance) -> String {
    match instance {
        Instance::Term(term) => write_term(term),
        Instance::World(world) => format!("#{world}"),
        Instance::Predicate(lambda) => Writer::run(|writer| {
            writer.variables = lambda_names(lambda);
            let names: Vec<&str> = writer.variables.iter().map(Name::as_str).collect();
            writer.text = format!("λ{}.", names.join(","));
            writer.formula(lambda.body());
        }),
    }
}

#[derive(Default)]
struct Writer {
    text: String,
    /// The names given to the binders passed so far, innermost last.
    variables: Vec<Name>,
}

impl Writer {
    fn run(write: impl FnOnce(&mut Self)) -> String {
        let mut writer = Self::default();
        write(&mut writer);
        writer.text
    }

    fn put(&mut self, text: &str) -> &mut Self {
        self.text.push_str(text);
        self
    }

    fn name(&mut self, name: &Name) -> &mut Self {
        let variable = name.index().and_then(|index| self.variables.iter().rev().nth(index));
        let quote = if name.symbol().is_some() { "\"" } else { "" };
        self.text.extend([quote, variable.unwrap_or(name).as_str(), quote]);
        self
    }

    fn formula(&mut self, formula: &Formula) {
        match formula.shape() {
            Shape::Falsum => self.text.push('⊥'),
            Shape::Atom(predicate, arguments) => self.name(predicate).arguments(arguments, ","),
            Shape::Equal(left, right) => self.arguments(&[left.clone(), right.clone()], "="),
            Shape::Not(inner) => self.put("¬").formula(inner),
            Shape::Binary(connective, left, right) => {
                self.put("(").formula(left);
                self.put(match connective {
                    Connective::And => "∧",
                    Connective::Or => "∨",
                    Connective::Implies => "→",
                    Connective::Iff => "↔",
                });
                self.formula(right);
                self.put(")");
            }
            Shape::Quantified(Quantifier::All, inner) => self.put("∀").binder(inner),
            Shape::Quantified(Quantifier::Some, inner) => self.put("∃").binder(inner),
            Shape::Down(inner) => self.put("↓").binder(inner),
            Shape::Modal(Modality::Necessary, None, body) => self.put("□").formula(body),
            Shape::Modal(Modality::Possible, None, body) => self.put("◇").formula(body),
            Shape::Modal(Modality::Necessary, Some(r), body) => self.put("[").name(r).put("]").formula(body),
            Shape::Modal(Modality::Possible, Some(r), body) => self.put("<").name(r).put(">").formula(body),
            Shape::Sees(relation, world) => {
                self.put("sees(");
                if let Some(relation) = relation {
                    self.name(relation).put(",");
                }
                self.name(world).put(")");
            }
            Shape::Nominal(world) => _ = self.put("#").name(world),
            Shape::At(world, body) => self.put("@").name(world).body(body),
        }
    }

    fn binder(&mut self, inner: &Abstraction) {
        let variable = variable_name(inner.variable(), inner.sort(), inner.body(), &self.variables);
        self.name(&variable);
        if let Sort::Predicate(places) = inner.sort() {
            self.put(&format!("/{places}"));
        }
        self.variables.push(variable);
        self.body(inner.body());
        self.variables.pop();
    }

    fn body(&mut self, body: &Formula) {
        if starts_with_letter(body) && body.as_nominal().is_none() {
            self.put(" ");
        }
        self.formula(body);
    }

    fn term(&mut self, term: &Term) {
        match (term, term.as_numeral()) {
            (_, Some(value)) => _ = self.put(&value.to_string()),
            (Term::Name(name), _) => _ = self.name(name),
            (Term::Apply(Function::Named(name), arguments), _) => self.name(name).arguments(arguments, ","),
            (Term::Apply(Function::Plus, arguments), _) => self.arguments(arguments, "+"),
            (Term::Apply(Function::Times, arguments), _) => self.arguments(arguments, "·"),
            (Term::Apply(Function::Zero | Function::Successor, of), _) => self.put("succ").arguments(of, ","),
        }
    }

    fn arguments(&mut self, arguments: &[Term], separator: &str) {
        for (index, argument) in arguments.iter().enumerate() {
            self.put(if index == 0 { "(" } else { separator }).term(argument);
        }
        if !arguments.is_empty() {
            self.put(")");
        }
    }
}
