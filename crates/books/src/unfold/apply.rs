//! One step of the book's, as the kernel's steps.

use ndp_kernel::{Cite, RowId, Rule};
use ndp_logic::{Connective, Formula, Name, Quantifier, Sort, Term};
use ndp_systems::book::{Expression, Form, Match, Method, Operator};

use super::builder::{Builder, Built, stuck};
use crate::lemma::Claim;
use crate::step::Way;

impl Builder {
    /// `cites` has a line for each premise, or a subproof that has ended.
    pub fn apply(&mut self, way: &Way, cites: Vec<Cite>, to: &Expression) -> Built {
        let lines = |builder: &mut Self| cites.iter().map(|cite| builder.as_line(cite)).collect::<Built<Vec<RowId>>>();
        match way {
            // A general conditional proof is →I and then ∀I.
            Way::Primitive(Rule::AllIntro, term) => {
                let cites = lines(self)?.into_iter().map(Cite::Line).collect();
                self.infer_with(to.formula(), Rule::AllIntro, cites, term.clone())
            }
            Way::Primitive(rule, term) => self.infer_with(to.formula(), *rule, cites, term.clone()),
            Way::Lemma(lemma, values) => {
                let given = lines(self)?;
                self.instance(lemma, values, &given)
            }
            Way::Replacement { form, from, path } => {
                let given = lines(self)?;
                let equivalence = self.equivalence(form, path, from, to)?;
                self.infer(to.formula(), Rule::IffElim, &[&[equivalence], &given[..]].concat())
            }
            Way::Instantiation(_) => Err(stuck()),
        }
    }

    /// An instance of a form's lemma.
    fn by_form(&mut self, form: &Form, found: Option<Match>, given: &[RowId]) -> Built {
        let lemma = Claim::of(form, self.rules).prove().map_err(|_| stuck())?;
        self.instance(&lemma, &found.ok_or_else(stuck)?.values(), given)
    }

    /// Proves `from ↔ to`, for the part at the end of the path and then for each formula round it.
    fn equivalence(&mut self, form: &Form, path: &[usize], from: &Expression, to: &Expression) -> Built {
        let Some((&place, path)) = path.split_first() else { return self.by_form(form, form.fit_whole(from, to), &[]) };
        let (before, after) = (&from.parts[place], &to.parts[place]);
        let (inner, arguments) = match from.variable() {
            None => (self.equivalence(form, path, before, after)?, Vec::new()),
            Some(variable) => {
                let name = self.fresh('c');
                let instance =
                    self.equivalence(form, path, &before.renamed(variable, &name), &after.renamed(variable, &name))?;
                let iff = Formula::binary(Connective::Iff, before.formula(), after.formula());
                let general = Formula::quantified(Quantifier::All, variable, Sort::Object, &iff);
                let cites = vec![Cite::Line(instance)];
                (
                    self.infer_with(general, Rule::AllIntro, cites, Some(Term::Name(name)))?,
                    vec![Term::Name(variable.clone())],
                )
            }
        };
        // The rule that equivalents may be swapped directly under this operator.
        let letter = |name: &str| Expression::atom(Operator::Predicate(Name::new(name)), arguments.clone());
        let iff = |left, right| Expression::compound(Operator::Connective(Connective::Iff), vec![left, right]);
        let round = |name: &str| {
            let part = |at| if at == place { letter(name) } else { letter(&format!("C{at}")) };
            Expression::compound(from.operator.clone(), (0..from.parts.len()).map(part).collect())
        };
        let all = |body, variable: &Name| {
            Expression::compound(Operator::Quantifier(Quantifier::All, variable.clone()), vec![body])
        };
        let premise = |left, right| from.variable().into_iter().fold(iff(left, right), all);
        let swap =
            Form::new(vec![premise(letter("A"), letter("B")).into()], iff(round("A"), round("B")), Method::Lemma);
        let found = swap.fit_whole(&premise(before.clone(), after.clone()), &iff(from.clone(), to.clone()));
        self.by_form(&swap, found, &[inner])
    }
}
