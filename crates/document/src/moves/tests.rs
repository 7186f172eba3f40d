//! Each case is `=== name ; system ; sequent`, moves after `>` with `;` between them, and then one of: the proof that
//! they must give; `complete in SYSTEM`; or `refused: WORDS`, which the last move's refusal must hold.

use ndp_kernel::{RuleSet, Status, check};
use ndp_render::{Look, text};

use crate::{Document, NamedSystem, system};

fn run(case: &str) -> Result<(), String> {
    let (head, body) = case.split_once('\n').unwrap();
    let [_, preset, sequent] = head.split(" ; ").collect::<Vec<_>>()[..] else { panic!("bad heading: {head}") };
    let start = || Document::start(sequent, &NamedSystem::preset(preset).unwrap()).unwrap();
    let (moves, expected): (Vec<&str>, Vec<&str>) = body.lines().partition(|line| line.starts_with('>'));
    let mut moves: Vec<&str> = moves.iter().flat_map(|line| line[1..].split(';')).collect();
    let expected = expected.join("\n");
    let refusal = expected.trim().strip_prefix("refused: ").map(|words| (moves.pop().unwrap(), words));

    let mut document = start();
    document.settings.reverse_introductions = head.contains("reversed");
    let shown = |document: &Document| text(document.history.proof(), Look::default());
    for made in moves {
        document.apply(made).map_err(|problem| format!("{made}: {problem}\n{}", shown(&document)))?;
    }
    let (proof, saved) = (document.history.proof().clone(), document.to_file());
    let verdict = check(&proof, RuleSet::EVERYTHING);
    let holds = if let Some((last, words)) = refusal {
        let problem = document.apply(last).err().ok_or_else(|| format!("{last} was made\n{}", shown(&document)))?;
        (problem.to_string().contains(words) && document.to_file() == saved)
            .then_some(())
            .ok_or(problem.to_string())?;
        true
    } else if let Some(weakest) = expected.trim().strip_prefix("complete in ") {
        verdict.status == Status::Complete && system::weakest(&proof, verdict.used).join(", ") == weakest
    } else {
        let wanted = ndp_written::read(&expected, None).map_err(|error| format!("{error:?}"))?;
        verdict.flaws.is_empty() && text(&wanted, Look::default()) == shown(&document)
    };
    holds
        .then_some(())
        .ok_or_else(|| format!("in {:?}\n{}", system::weakest(&proof, verdict.used), shown(&document)))?;

    let mut replay = start();
    replay.settings = document.settings;
    let history = &document.history;
    for made in
        history.branch().into_iter().filter(|&id| id <= history.current()).flat_map(|id| &history.steps()[id].moves)
    {
        replay.apply(made).map_err(|problem| format!("replaying {made}: {problem}"))?;
    }
    (shown(&replay) == shown(&document)).then_some(()).ok_or("its recorded moves give another proof".to_owned())
}

fn run_all(cases: &str) {
    let cases: Vec<&str> = cases.split("=== ").skip(1).collect();
    let failures = cases.iter().filter_map(|case| Some(format!("{}\n{}", case.lines().next()?, run(case).err()?)));
    let failures: Vec<String> = failures.collect();
    assert!(!cases.is_empty() && failures.is_empty(), "{}", failures.join("\n\n"));
}

#[test]
fn propositional() {
    run_all(include_str!("cases/propositional.txt"));
}

#[test]
fn quantifiers_and_identity() {
    run_all(include_str!("cases/quantifiers.txt"));
}

#[test]
fn boxes_shortcuts_and_arithmetic() {
    run_all(include_str!("cases/arithmetic.txt"));
}

#[test]
fn modal_and_hybrid() {
    run_all(include_str!("cases/modal.txt"));
}

#[test]
fn palette_axioms_and_magic() {
    run_all(include_str!("cases/palette.txt"));
}
