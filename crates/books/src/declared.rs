//! A lecturer's rules and a student's lemmas: proving them, and using them in a proof in the planner's own layout.

use std::sync::Arc;

use ndp_kernel::{Cite, Inference, Phrase, Proof, Reason, Row, RowId, Rule, RuleSet, Verdict, phrase};
use ndp_logic::{Statement, plain_text};
use ndp_systems::book::{Book, Expression, Form, Method, Premise, rows};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::lemma::{Claim, Lemma, Unproved};
use crate::page::Citation;
use crate::read::justification;
use crate::step::Way;
use crate::unfold::{Builder, Built};

/// Refuses the first rule of hers that does not follow, or that the coach cannot prove.
pub fn prove_own_rules(book: &Book) -> Result<(), Phrase> {
    for rule in book.rules.iter().filter(|rule| rule.is_own) {
        let (name, proved) =
            (&rule.name, rule.forms.iter().try_for_each(|form| Claim::of(form, book.kernel).prove().map(drop)));
        proved.map_err(|unproved| match unproved {
            Unproved::Refuted(why) => {
                phrase!("The rule {name} does not follow. It has a countermodel. {why}", name, why)
            }
            Unproved::Undecided => phrase!(
                "The coach found neither a proof of the rule {name} nor a countermodel, so it cannot be used.",
                name
            ),
        })?;
    }
    Ok(())
}

/// What a finished proof gives as a rule. `primitive` is what the kernel has accepted of it.
pub fn lemma_form(proof: &Proof, mut primitive: Proof) -> Result<Form, Phrase> {
    let sequent = proof.stated_sequent().ok_or_else(|| phrase!("This proof's sequent cannot be read."))?;
    let pattern = |statement: &Statement| {
        Expression::as_spelt(&statement.formula).filter(|_| statement.label.is_none()).ok_or_else(|| {
            phrase!(
                "A lemma can have only first-order and modal formulas, all at one world, and {statement} is not one.",
                statement
            )
        })
    };
    let cited = primitive.cited();
    primitive.rows.retain(|row| row.axiom_name().is_none() || cited.contains(&row.id));
    let premises = sequent.premises.iter().map(pattern).collect::<Result<_, _>>()?;
    Ok(Form::of_lemma(premises, pattern(&sequent.conclusion)?, primitive))
}

/// A written proof, with each justification that the kernel does not know and the book does as a declared step.
pub fn with_declared_steps(proof: &Proof, book: &Book) -> Proof {
    let numbered: FxHashMap<u32, RowId> = proof.rows.iter().filter_map(|row| Some((row.number?, row.id))).collect();
    let cite = |citation: Citation| match citation {
        Citation::Line(line) => {
            numbered.get(&line).map_or_else(|| Cite::Missing(line.to_string()), |id| Cite::Line(*id))
        }
        Citation::Range(first, last) => Cite::Missing(format!("{first}-{last}")),
    };
    let declared = |row: &Row| {
        let Reason::Unknown(text) = &row.reason else { return None };
        let (name, cited) = justification::rule(plain_text(text).trim_start_matches([':', ' ']), book)?;
        let reason = Reason::Inference(Inference::declared(&name, cited.into_iter().map(cite).collect()));
        Some(Arc::new(Row { reason, ..row.clone() }))
    };
    Proof { rows: proof.rows.iter().map(|row| declared(row).unwrap_or_else(|| row.clone())).collect() }
}

/// The proof with its steps by declared rules unfolded, and the kernel's verdict on that. A flaw in what a row unfolds
/// into is that row's.
pub fn check_with_declared(proof: &Proof, book: &Book, permitted: RuleSet) -> (Proof, Verdict) {
    if !proof.rows.iter().any(|row| rows::rule(row).is_some()) {
        return (proof.clone(), ndp_kernel::check(proof, permitted));
    }
    let mut names = FxHashSet::default();
    proof
        .rows
        .iter()
        .filter_map(|row| row.statement())
        .for_each(|it| it.for_each_name(|name, _| _ = names.insert(name.clone())));
    let by_id: FxHashMap<RowId, &Row> = proof.rows.iter().map(|row| (row.id, &**row)).collect();
    let first_id = proof.rows.iter().map(|row| row.id.0.saturating_add(1)).max().unwrap_or(0);
    let (mut builder, mut all, mut reasons) =
        (Builder::new(names, book.kernel, first_id), Vec::new(), FxHashMap::default());
    let axioms = proof.rows.iter().filter(|row| row.axiom_name().is_some());
    builder.axioms = axioms.filter_map(|row| Some((row.formula()?.clone(), row.id))).collect();
    for (at, own) in proof.rows.iter().enumerate() {
        let mut row = own.clone();
        if let Some((name, inference)) = rows::rule(own).zip(own.inference()) {
            (builder.origin, builder.depth, builder.world) = (at, row.depth, row.label.clone());
            let (made, cited) = (builder.rows.len(), inference.cites.iter().map(|it| cited_row(it, name, &by_id)));
            match cited.collect::<Built<Vec<_>>>().and_then(|cited| unfold(&mut builder, &row, book, name, &cited)) {
                Ok(last) => {
                    all.extend(builder.rows[made..].iter().cloned().map(Arc::new));
                    Arc::make_mut(&mut row).reason =
                        Reason::Inference(Inference::new(Rule::Same, vec![Cite::Line(last)]));
                }
                Err(reason) => _ = reasons.insert(row.id, reason),
            }
        } else if row.cited().any(|id| !by_id.contains_key(&id)) {
            // The id could be that of a row that is unfolded here, which the student's own may not cite.
            reasons.insert(row.id, phrase!("This line cites one that is not in the proof."));
            Arc::make_mut(&mut row).reason = Reason::Unknown(String::new());
        }
        all.push(row);
    }
    let unfolded = Proof { rows: all };
    let mut verdict = ndp_kernel::check(&unfolded, permitted);
    for flaw in &mut verdict.flaws {
        let origin = flaw.row.0.checked_sub(first_id).and_then(|made| builder.origins.get(made as usize));
        flaw.row = origin.map_or(flaw.row, |&at| proof.rows[at].id);
        flaw.message = reasons.remove(&flaw.row).unwrap_or_else(|| flaw.message.clone());
    }
    verdict.flaws.dedup_by_key(|flaw| flaw.row);
    (unfolded, verdict)
}

fn cited_row<'a>(cite: &Cite, rule: &str, by_id: &FxHashMap<RowId, &'a Row>) -> Built<&'a Row> {
    match cite {
        Cite::Missing(number) if !number.contains('-') => {
            Err(phrase!("This line cites {number}, which is not in the proof.", number))
        }
        Cite::Line(id) => {
            by_id.get(id).copied().ok_or_else(|| phrase!("This line cites one that is not in the proof."))
        }
        _ => Err(phrase!("{rule} cites lines, not subproofs.", rule)),
    }
}

fn unfold(builder: &mut Builder, row: &Row, book: &Book, name: &str, cited: &[&Row]) -> Built {
    let forms = || book.rules.iter().filter(|rule| rule.name == name).flat_map(|rule| &rule.forms);
    if book.rules.iter().all(|rule| rule.name != name) {
        return Err(phrase!("{name} is not a rule or a lemma that can be used here.", name));
    } else if book.rules_on().all(|rule| rule.name != name) {
        return Err(phrase!("{name} is a derived rule, and is not allowed here.", name));
    }
    let expression = |row: &Row| Expression::of(row.formula()?);
    let premises: Option<Vec<Premise>> = cited.iter().map(|row| expression(row).map(Premise::from)).collect();
    let fitting = premises.zip(expression(row)).and_then(|(premises, to)| {
        let fit = |form: &Form| match (form.method, &premises[..]) {
            (Method::Replacement, [Premise { line: from, .. }]) => {
                let path = form.fit_part(from, &to)?;
                Some((vec![0], Way::Replacement { form: form.clone(), from: from.clone(), path }))
            }
            _ => form.fit(&to, &premises, &mut |order, found| {
                Some((order.to_vec(), Way::Lemma(Lemma::of(form, book.kernel).ok()?, found.values())))
            }),
        };
        forms().find_map(fit).zip(Some(to.clone()))
    });
    let Some(((order, way), to)) = fitting else {
        let printed = book.printed_forms(name);
        return Err(phrase!(
            "This line does not follow from what it cites by {name}, which has the form {printed}.",
            name,
            printed
        ));
    };
    // Each cited line is repeated, so that the kernel judges its scope and its world even if the lemma does not use it.
    let repeat = |&place: &usize| {
        let (id, formula): (RowId, _) =
            (cited[place].id, cited[place].formula().cloned().unwrap_or_else(|| to.formula()));
        builder.infer(formula, Rule::Same, &[id]).map(Cite::Line)
    };
    let cites = order.iter().map(repeat).collect::<Built<_>>()?;
    builder.apply(&way, cites, &to)
}
