//! What is true, decided with none of the kernel's code: no rule, no scope table and no substitution.

mod model;
mod syntax;

use std::collections::{BTreeSet, HashSet};
use std::hash::BuildHasher;

use ndp_kernel::{BoxKind, Cite, Content, Proof, Reason, Row, RowId, Rule, RuleSet, System};
use ndp_logic::{Connective, Formula, Language, Role, Shape};

use model::{ALWAYS, Models, Numbers, Truth};
use syntax::{Expr, Key, NAMELESS, key};

struct Line<'a> {
    row: &'a Row,
    expr: Expr,
    part: Part,
    /// 0 for the conclusion, wherever it stands.
    depth: usize,
}

#[derive(Clone, Copy, PartialEq)]
enum Part {
    /// A premise or an axiom.
    Given,
    /// An assumption of a subproof.
    Supposed,
    /// Said to follow from what is given and supposed there.
    Claimed,
    Goal,
    /// Claimed only if the goals can be proved.
    Provisional,
    /// An axiom that nothing cites, or a row that says nothing.
    Idle,
}

fn q_axiom(row: &Row) -> Option<char> {
    let number = row.axiom_name()?.strip_prefix(['Q', 'q'])?.parse().ok();
    number.filter(|number| ('1'..='7').contains(number))
}

/// The lines that a row cites, and the last lines of the subproofs.
fn cited_by(row: &Row) -> impl Iterator<Item = RowId> {
    let cites = row.inference().into_iter().flat_map(|inference| &inference.cites);
    cites.filter_map(|cite| if let Cite::Line(id) | Cite::Subproof(_, id) = cite { Some(*id) } else { None })
}

/// A row of a box says that it is equal to the top row.
fn meaning(row: &Row, box_top: Option<&Row>) -> Option<Formula> {
    match (box_top.map(|top| (&top.reason, &top.content)), &row.content) {
        (Some((_, Content::Term(top))), Content::Term(own)) => Some(Shape::Equal(top.clone(), own.clone()).into()),
        (Some((Reason::BoxTop(BoxKind::Iff), Content::Formula(top))), Content::Formula(own)) => {
            Some(Formula::binary(Connective::Iff, top.clone(), own.clone()))
        }
        _ => row.formula().cloned(),
    }
}

fn lines(proof: &Proof) -> Vec<Line<'_>> {
    let cited: HashSet<RowId> = proof.rows.iter().flat_map(|row| cited_by(row)).collect();
    let (mut provisional, mut box_top) = (HashSet::new(), None::<&Row>);
    let mut lines = Vec::new();
    for (at, row) in proof.rows.iter().map(AsRef::as_ref).enumerate() {
        box_top = match row.reason {
            Reason::BoxTop(_) => Some(row),
            Reason::Assumption => None,
            _ => box_top.filter(|top| row.depth >= top.depth),
        };
        let (owner, is_last) = (box_top.unwrap_or(row).id, at + 1 == proof.rows.len());
        if row.is_goal() || cited_by(row).any(|id| provisional.contains(&id)) {
            provisional.insert(owner);
        }
        let part = match row.reason {
            Reason::Axiom(_) if !cited.contains(&row.id) => Part::Idle,
            // Q's axioms are not taken on trust: they have to be true of numbers.
            Reason::Axiom(_) if q_axiom(row).is_some() => Part::Claimed,
            Reason::Axiom(_) | Reason::Premise => Part::Given,
            Reason::Assumption | Reason::SecondAssumption if !is_last => Part::Supposed,
            Reason::Goal => Part::Goal,
            _ if provisional.contains(&owner) => Part::Provisional,
            _ => Part::Claimed,
        };
        let expr = meaning(row, box_top).as_ref().map(syntax::read);
        let (part, expr) = expr.map_or((Part::Idle, Expr::Falsum), |expr| (part, expr));
        lines.push(Line { row, expr, part, depth: if is_last { 0 } else { row.depth } });
    }
    lines
}

fn truth(line: &Line<'_>, models: &mut Models, undecided: bool) -> Truth {
    let world = line.row.label.as_ref().map_or(NAMELESS, |label| key(label.as_str()));
    models.truth_at(&line.expr, line.row.axiom_name().is_none().then_some(world), undecided)
}

/// Each line with this part that is false in some of the models `among`, though all that is assumed there is true.
fn failures(lines: &[Line<'_>], part: Part, models: &mut Models, among: Truth) -> Vec<(RowId, Truth)> {
    let given = lines.iter().filter(|line| line.part == Part::Given);
    // For each depth, the models of all that is assumed down to it.
    let mut assumed = vec![given.fold(among, |all, line| if all == 0 { 0 } else { all & truth(line, models, false) })];
    let mut found = Vec::new();
    for line in lines {
        let opens = matches!(line.row.reason, Reason::Assumption | Reason::BoxTop(_));
        assumed.truncate(1.max(line.depth + 1 - usize::from(opens)));
        if opens {
            assumed.push(assumed[assumed.len() - 1]);
        }
        let here = assumed.last_mut().unwrap();
        if *here != 0 && line.part == Part::Supposed {
            *here &= truth(line, models, false);
        } else if *here != 0 && line.part == part {
            found.push((line.row.id, *here & !truth(line, models, true)));
        }
    }
    found.retain(|(_, refuting)| *refuting != 0 && !models.gave_up());
    found
}

fn language(proof: &Proof) -> Language {
    let languages = proof.rows.iter().filter_map(|row| Some(row.formula()?.language()));
    let language = languages.fold(Language::FIRST_ORDER, Language::with);
    let lines = proof.rows.iter().filter(|row| row.axiom_name().is_none());
    let labels: BTreeSet<_> = lines.map(|row| &row.label).collect();
    Language { modal: language.modal || labels.len() > 1, ..language }
}

fn is_arithmetic(used: RuleSet) -> bool {
    used.contains(Rule::QAxioms) || used.contains(Rule::Induction)
}

fn classical(seed: u64, language: Language, numbers: Numbers, used: RuleSet) -> Models {
    let mut rng = fastrand::Rng::with_seed(seed);
    let mut few = || [1, 2, 2, 2, 3, 3][rng.usize(..6)];
    let (worlds, objects) = (if language.modal { few() } else { 1 }, few() as u64);
    Models::classical(seed, worlds, objects, numbers, used)
}

/// Looks through batches of 64 models for a line that fails.
fn search(
    proof: &Proof,
    batches: u64,
    batch: impl Fn(u64) -> Models,
    fail: impl Fn(&mut Models) -> Vec<(RowId, Truth)>,
) -> Option<String> {
    // Each proof meets models of its own, so that no gap in them lasts.
    let statements: Vec<_> = proof.rows.iter().map(|row| row.statement()).collect();
    let first_seed = rustc_hash::FxBuildHasher.hash_one(statements) / 2;
    (first_seed..first_seed + batches).find_map(|seed| {
        let row = proof.position(fail(&mut batch(seed)).first()?.0)?;
        Some(format!("row {} from the top does not follow, in one of {:?}", row + 1, batch(seed)))
    })
}

/// Says which justified line, resting on no open goal, fails in a model for which the `used` rules are sound.
pub fn counterexample(proof: &Proof, used: RuleSet, batches: u64) -> Option<String> {
    let (lines, language) = (lines(proof), language(proof));
    let constructive = System::Nj.rules() | Rule::IdentityBoxes | Rule::IffBoxes | Rule::Shortcuts | Rule::OwnAxioms;
    let is_constructive = constructive.includes(used) && !language.modal && !language.second_order;
    let cites_q1 = lines.iter().any(|line| line.part == Part::Claimed && q_axiom(line.row) == Some('1'));
    let batch = |seed| match (is_arithmetic(used), seed % 2 == 0) {
        (false, true) if is_constructive => Models::intuitionistic(seed),
        (false, _) => classical(seed, language, Numbers::Arbitrary, used),
        (true, true) if !cites_q1 => classical(seed, language, Numbers::Cyclic, used),
        (true, _) => classical(seed, language, Numbers::Natural, used),
    };
    search(proof, batches, batch, |models| failures(&lines, Part::Claimed, models, ALWAYS))
}

/// The names that steps treat as arbitrary and that no premise or axiom has.
fn parameters(lines: &[Line<'_>]) -> Vec<(Key, Role)> {
    let rows = lines.iter().map(|line| line.row);
    let seen =
        rows.clone().filter(|row| row.reason == Reason::Assumption).filter_map(|row| Some(row.formula()?.as_sees()?.1));
    let names: Vec<_> = rows.filter_map(|row| row.inference()?.parameter.as_ref()).chain(seen).collect();
    let (mut found, mut given) = (Vec::new(), Vec::new());
    for (line, statement) in lines.iter().filter_map(|line| Some((line, line.row.statement()?))) {
        statement.for_each_name(|name, role| {
            let (list, entry) =
                (if line.part == Part::Given { &mut given } else { &mut found }, (key(name.as_str()), role));
            if names.contains(&name) && !list.contains(&entry) {
                list.push(entry);
            }
        });
    }
    found.retain(|entry| !given.contains(entry));
    found
}

/// As [`counterexample`], for the lines that do rest on goals, in a proof that does not cite Q1. A goal that can be proved
/// holds whatever the parameters stand for, so only the models in which each does count.
pub fn counterexample_granting_goals(proof: &Proof, used: RuleSet, batches: u64) -> Option<String> {
    let (lines, language) = (lines(proof), language(proof));
    let numbers = if is_arithmetic(used) { Numbers::Cyclic } else { Numbers::Arbitrary };
    let parameters = parameters(&lines);
    let goals_hold = |models: &mut Models| {
        failures(&lines, Part::Goal, models, ALWAYS).iter().fold(ALWAYS, |all, (_, refuting)| all & !refuting)
    };
    let fail = |models: &mut Models| {
        let among = models.whatever(&parameters, &goals_hold);
        [Part::Provisional, Part::Claimed].into_iter().flat_map(|part| failures(&lines, part, models, among)).collect()
    };
    search(proof, batches, |seed| classical(seed, language, numbers, used), fail)
}

/// For a propositional proof, the goals that a truth table refutes. All axioms are assumed.
pub fn invalid_goals(proof: &Proof) -> Option<Vec<RowId>> {
    fn note_letters(formula: &Formula, letters: &mut BTreeSet<Key>) -> Option<()> {
        match formula.shape() {
            Shape::Falsum => Some(()),
            Shape::Atom(letter, arguments) => arguments.is_empty().then(|| _ = letters.insert(key(letter.as_str()))),
            Shape::Not(inner) => note_letters(inner, letters),
            Shape::Binary(_, left, right) => note_letters(left, letters).and(note_letters(right, letters)),
            _ => None,
        }
    }
    let mut letters = BTreeSet::new();
    proof.rows.iter().try_for_each(|row| note_letters(row.formula()?, &mut letters))?;
    if letters.len() > 6 || language(proof).modal {
        return None;
    }
    let mut lines = lines(proof);
    lines.iter_mut().filter(|line| line.row.axiom_name().is_some()).for_each(|line| line.part = Part::Given);
    let refuted = failures(&lines, Part::Goal, &mut Models::truth_table(letters.into_iter().collect()), ALWAYS);
    Some(refuted.into_iter().map(|(goal, _)| goal).collect())
}
