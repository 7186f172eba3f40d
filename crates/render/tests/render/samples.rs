//! Proofs and demonstrations for the tests and the benchmark, made by the real planner and reader.

use std::ops::ControlFlow;

use ndp_kernel::{Proof, Rule, System};
use ndp_logic::{Language, Reader, Style};
use ndp_planner::{Action, Change, History, Move, Options, caption, make, start};
use ndp_render::{Frame, Numbering};

pub fn carry_on(_: usize, _: usize) -> ControlFlow<()> {
    ControlFlow::Continue(())
}

pub fn written(text: &str) -> Proof {
    ndp_written::read(text, None).unwrap_or_else(|error| panic!("{error}\n{text}"))
}

/// Each move is a goal's number, a rule, and a resource's number or 0.
fn demonstration(sequent: &str, moves: &[(u32, Rule, u32)]) -> Vec<Frame> {
    let sequent = Reader::new(Language::FIRST_ORDER).sequent(sequent).unwrap().value;
    let mut history = start(&sequent, System::Nk.rules(), &[]).unwrap();
    let mut frames = vec![latest_frame(&history, None)];
    for &(goal, rule, resource) in moves {
        let id = |number| history.proof().rows.iter().find(|row| row.number == Some(number)).map(|row| row.id);
        let chosen = Move::new(id(goal).unwrap(), Action::Rule(rule), id(resource));
        make(&mut history, &chosen, Options::default()).unwrap();
        frames.push(latest_frame(&history, Some(rule)));
    }
    frames
}

fn latest_frame(history: &History, rule: Option<Rule>) -> Frame {
    let (step, proof) = (&history.steps()[history.current()], history.proof());
    let inserts = step.edit.iter().filter(|change| rule.is_some() && matches!(change, Change::Insert { .. }));
    Frame {
        goal: step.goal,
        resource: step.resource,
        rule: rule.map(|rule| rule.name().to_owned()),
        new_rows: inserts.filter_map(Change::row).map(|row| row.id).collect(),
        caption: Numbering::of(proof, false).spans(&caption(step, step.palette, proof), Style::default()),
        ..proof.clone().into()
    }
}

/// The proof in Seligman and Thompson's paper.
pub fn de_morgan() -> Vec<Frame> {
    use Rule::*;
    let moves = [(2, NotIntro, 0), (4, OrElim, 1), (6, NotElim, 5), (9, AndElim, 3), (8, NotElim, 7), (10, AndElim, 3)];
    demonstration("¬p∨¬q ⊢ ¬(p∧q)", &moves)
}

/// `p0 → p1, p1 → p2, … ⊢ p0 → pn`, in an even number of lines. It is planned backwards from the conclusion.
pub fn chain(lines: u32) -> Vec<Frame> {
    let links = lines / 2 - 1;
    let premises: Vec<_> = (0..links).map(|at| format!("p{at} → p{}", at + 1)).collect();
    let mut moves = vec![(links + 1, Rule::ImpliesIntro, 0)];
    moves.extend((0..links).map(|done| (links + 3 + done, Rule::ImpliesElim, links - done)));
    let frames = demonstration(&format!("{} ⊢ p0 → p{links}", premises.join(", ")), &moves);
    assert_eq!(frames.last().unwrap().proof.rows.len(), lines as usize);
    frames
}
