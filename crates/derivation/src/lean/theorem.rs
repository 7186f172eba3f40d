//! The whole file: its remarks, the axioms of Q that it cites, and the statement of `main` round the tactics.

use ndp_kernel::Rule;
use ndp_logic::{Relation, Role, Statement};
use rustc_hash::FxHashSet;

use super::formulas::Printer;
use super::names::comment;
use super::setting::Setting;
use super::tactics::Writer;
use super::{LONGEST, Refusal};
use crate::Block;

/// Lean's default limits are enough for a file of this many lines, none of which is this long.
const SHORT: (usize, usize) = (60, 400);

pub fn file(
    mut writer: Writer<'_>,
    setting: &Setting,
    conclusion: &Statement,
    block: &Block,
    remarks: &[String],
) -> Result<String, Refusal> {
    let (whole, mut theorems, mut hypotheses) = (writer.whole, String::new(), Vec::new());
    for frame in &setting.frames {
        hypotheses.push(format!("({} : {})", writer.frames[frame], condition(&mut writer.printer, frame)));
    }
    let mut length = 0;
    for id in setting.axioms.iter().copied().chain(whole.premises()) {
        let (node, name) = (&whole[id], &writer.hypotheses[id]);
        let Some(says) = &node.says else { continue };
        let stated = match node.row.axiom_name() {
            Some(_) if node.row.is_axiom_of_q() => {
                let stated = writer.printer.formula(&says.formula, None).0;
                // One that is there twice is wrong the second time.
                if writer.is_known(id) {
                    theorems += &format!("theorem {name} : {stated} :=\n  {}\n\n", proof_of(name));
                }
                continue;
            }
            Some(_) => writer.printer.everywhere(&says.formula),
            None => writer.printer.statement(says).0,
        };
        length += stated.len();
        if length > LONGEST {
            return Err(Refusal::TooLarge);
        }
        hypotheses.push(format!("({name} : {stated})"));
    }
    let goal = writer.printer.statement(conclusion).0;
    let inhabited = writer.printer.names.fresh("inhabited");
    let signature = signature(&mut writer.printer, setting, &inhabited);

    writer.block(block, whole.conclusion, &conclusion.label, 1)?;
    writer.add_idle_gaps()?;
    let strays = strays(&mut writer.printer, conclusion, &inhabited);

    let binders = std::iter::once(format!("theorem main{signature}")).chain(hypotheses).collect::<Vec<_>>();
    let main = format!("{} :\n    {goal} := by\n{strays}{}", binders.join("\n    "), writer.text);
    let mut head: String = remarks.iter().map(|remark| comment(remark) + "\n").collect();
    head += "\nset_option linter.unusedVariables false\n";
    if main.lines().count() > SHORT.0 || main.lines().any(|line| line.len() > SHORT.1) {
        head += "set_option maxRecDepth 1000000\nset_option maxHeartbeats 0\n";
    }
    Some(format!("{head}\n{theorems}{main}")).filter(|file| file.len() <= LONGEST).ok_or(Refusal::TooLarge)
}

/// The types, and the names that the statement has used.
fn signature(printer: &mut Printer, setting: &Setting, inhabited: &str) -> String {
    let mut text = String::new();
    if setting.has_objects && !setting.has_numbers {
        text += &format!(" {{{0} : Type}} [{inhabited} : Nonempty {0}]", printer.domain);
    }
    text.extend(printer.worlds.iter().map(|worlds| format!(" {{{worlds} : Type}}")));
    for alike in printer.names.declare_free().chunk_by(|a, b| a.1 == b.1) {
        let names: Vec<String> = alike.iter().map(|key| printer.names.spelling(key)).collect();
        text += &format!(" ({} : {})", names.join(" "), printer.type_of(alike[0].1));
    }
    text
}

/// Values for the names that only the proof uses. `have` hides each value, so no step can rely on it.
fn strays(printer: &mut Printer, conclusion: &Statement, inhabited: &str) -> String {
    let world = printer.world(&conclusion.label);
    let keys = printer.names.declare_free();
    let declare = |key: &(_, Role)| {
        let name = printer.names.spelling(key);
        match printer.any_value(key.1, world.as_deref()) {
            Some(value) => format!("  have {name} : {} := {value}  -- any will do\n", printer.type_of(key.1)),
            None => format!("  obtain ⟨{name}⟩ := id {inhabited}  -- any will do\n"),
        }
    };
    keys.iter().map(declare).collect()
}

fn condition(printer: &mut Printer, (rule, relation): &(Rule, Relation)) -> String {
    let (sees, worlds) = (printer.relation(relation), printer.type_of(Role::World));
    let needed = FxHashSet::from_iter([sees.clone()]);
    let [u, v, w] = ["u", "v", "w"].map(|wanted| printer.names.variable(wanted, &needed));
    match rule {
        Rule::Reflexive => format!("∀ {u} : {worlds}, {sees} {u} {u}"),
        Rule::Symmetric => format!("∀ {u} {v} : {worlds}, {sees} {u} {v} → {sees} {v} {u}"),
        _ => format!("∀ {u} {v} {w} : {worlds}, {sees} {u} {v} → {sees} {v} {w} → {sees} {u} {w}"),
    }
}

/// Lean defines + and * as Q3, Q4 and Q5 do, but has the sum in Q6 the other way round.
fn proof_of(axiom: &str) -> &'static str {
    match axiom {
        "Q1" => "fun _ h => Nat.noConfusion h",
        "Q2" => "fun _ _ h => Nat.succ.inj h",
        "Q3" | "Q5" => "fun _ => rfl",
        "Q4" => "fun _ _ => rfl",
        "Q6" => "fun x y => Nat.add_comm (x * y) x",
        _ => "fun _ h => Nat.exists_eq_succ_of_ne_zero h",
    }
}
