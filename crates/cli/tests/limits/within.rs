//! At each limit, every command.

use super::case::Case;
use super::inputs::*;

const STILLS: [&str; 6] = ["txt", "svg", "pdf", "tex", "standalone", "ndp"];
const PLAYED: [&str; 2] = ["html", "beamer"];

/// All that reads a proof. `check` ends with `verdict`.
fn every_command(name: &str, verdict: i32, plays: bool, input: impl Fn() -> String + Clone + 'static) -> Vec<Case> {
    let export = |format: &str, more: &[&str]| {
        let words = [&["export", "in", "-o", "out", "--format", format], more].concat();
        Case::new(&format!("{format} of {name}"), &words, 0, "Wrote")
    };
    let mut cases = vec![
        Case::new(name, &["check", "in"], verdict, ["complete", "open"][verdict as usize]),
        Case::new(name, &["show", "in"], 0, "Step"),
        Case::new(name, &["apply", "in", "--force", "forbid ->I", "undo"], 0, "Step"),
        Case::new(name, &["hint", "in", "--timeout", "0.2"], 1 - verdict, ""),
        export("png", &["--width", "20"]),
    ];
    cases.extend(STILLS.map(|format| export(format, &[])));
    if plays {
        cases.extend(PLAYED.map(|format| export(format, &[])));
        cases.push(export("gif", &["--wide", "--width", "160"]));
    }
    cases.into_iter().map(|case| case.on(input.clone())).collect()
}

/// Leaves all but the first few to the benchmark.
fn mostly_heavy(cases: Vec<Case>, light: usize) -> impl Iterator<Item = Case> {
    cases.into_iter().enumerate().map(move |(at, case)| if at < light { case } else { case.heavy() })
}

pub fn formulas() -> Vec<Case> {
    let binders = each(256, |at| format!("∀x{at}")) + " F(x0)";
    let mut cases = Vec::new();
    for (name, formula, light) in [
        ("20,000 symbols", wide(20_000, "a"), 4),
        ("256 negations", negated(256), 4),
        ("256 quantifiers", binders, usize::MAX),
        ("the numeral 256", "(0=256)".to_owned(), 4),
    ] {
        let sequent = format!("{formula} |- {formula}");
        let typed = |words: &[&str], says| Case::new(name, &[words, &["--system", "PA"]].concat(), 0, says);
        cases.extend([
            typed(&["parse", &sequent], "⊢"),
            typed(&["new", &sequent, "-o", "a.ndp"], "Open"),
            typed(&["prove", &sequent, "--timeout", "600", "-o", "a.ndp"], "can be proved"),
        ]);
        let set = format!("system: PA\n{sequent}\n");
        cases.push(Case::new(name, &["sheet", "in", "-o", "a.tex"], 0, "Wrote").on(move || set.clone()));
        cases.extend(mostly_heavy(every_command(name, 1, true, move || at_once(3, &formula)), light));
    }
    cases
}

pub fn proofs() -> Vec<Case> {
    let mut cases = every_command("256 subproofs", 0, true, || written_nest(256));
    cases = mostly_heavy(cases, 3).collect();
    cases.extend(mostly_heavy(every_command("20,000 written lines", 0, true, || written("p", 20_000)), 2));
    cases.extend(mostly_heavy(every_command("20,000 steps", 1, false, || stepwise(20_000)), 1));
    cases.push(Case::new("line 20,000", &["apply", "in", "2 cut with r"], 0, "20000").on(|| at_once(19_999, "q")));
    let rows = || "1|p|4|Prem\n".to_owned() + &each(19_999, |at| format!("{}|p|0|1\n", at + 2));
    cases.push(
        Case::new("20,000 lines of the original's", &["check", "in"], 0, "complete").on(move || original(&rows())),
    );
    cases
}

pub fn files() -> Vec<Case> {
    let captioned = || ours("", &step(1, 0, &format!(r#","caption":"{}""#, "so ".repeat(NEARLY_FULL / 3)), ""), 1);
    let titled = || ours(&format!(r#","title":"{}""#, "x".repeat(NEARLY_FULL)), "", 0);
    let padded = |text: String| "\n".repeat((64 << 20) - text.len()) + &text;
    let show = |name| Case::new(name, &["show", "in"], 0, "Step");
    let pictures = |case: &Case| ["gif", "html", "pdf"].iter().any(|format| case.name.contains(format));
    let mut cases = vec![
        show("64 MiB, blank but for a written proof").on(move || padded(written("p", 2))),
        show("64 MiB, blank but for a saved proof").on(move || padded(ours("", "", 0))),
        show("a history 1,000,000 deep").on(|| ours("", &each(1_000_000, |at| step(at + 1, at, "", "")), 1_000_000)),
        show("a history 400,000 wide").on(|| ours("", &each(400_000, |at| step(at + 1, 0, "", &goal(3, 0, "q"))), 1)),
        show("5 million symbols").on(|| at_once(250, &wide(20_000, "a"))),
        show("5 million connectives").on(|| at_once(19_000, &negated(255))),
        show("20,000 wrong uses of a long line")
            .on(|| format!("1. {}   Prem\n", wide(20_000, "a")) + &each(19_999, |at| format!("{}. q   1\n", at + 2))),
        Case::new("three files of 5 million connectives", &[&["check"][..], &["in"; 3]].concat(), 1, "3 open")
            .on(|| at_once(19_000, &negated(255))),
    ];
    cases.extend(every_command("a caption of 63 MiB", 1, true, captioned).into_iter().filter(pictures));
    cases.extend(every_command("a title of 63 MiB", 1, true, titled).into_iter().filter(pictures));
    cases.into_iter().map(Case::heavy).collect()
}
