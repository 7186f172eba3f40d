use std::sync::Arc;

use ndp_kernel::{Cite, Content, Inference, Proof, Reason, RowId, Rule};
use ndp_render::{Background, Columns, Fit, Layout, Look, latex, layout, svg, text};

use crate::samples::{de_morgan, written};
use crate::{every_kind_of_proof, finished, long_formula, squeezed};

fn natural(proof: &Proof) -> Layout {
    layout(proof, Look::default(), Fit::Natural)
}

#[test]
fn the_papers_proof_has_its_numbers_and_brackets() {
    let laid = natural(&finished(de_morgan()).proof);
    let numbers: Vec<_> = laid.rows.iter().map(|row| row.number.as_str()).collect();
    assert_eq!(numbers.join(" "), "1. 3. 5. 9. 6. 7. 10. 8. 4. 2.");
    assert_eq!(laid.rows[8].reason, "1, 5–6, 7–8, ∨E");
    let spans: Vec<_> = laid.brackets.iter().map(|bracket| (bracket.top, bracket.bottom)).collect();
    assert_eq!(spans, [(3.0, 18.0), (5.0, 10.0), (11.0, 16.0)]);
    assert!(laid.brackets[0].x < laid.brackets[1].x && laid.brackets[1].x == laid.brackets[2].x);
    assert_eq!((laid.height, laid.gaps.len()), (20.0, 0));
}

#[test]
fn numbering_down_the_page_changes_the_citations_too() {
    let laid = layout(&finished(de_morgan()).proof, Look { top_to_bottom: true, ..Look::default() }, Fit::Natural);
    assert_eq!((laid.rows[8].number.as_str(), laid.rows[8].reason.as_str()), ("9.", "1, 3–5, 6–8, ∨E"));
}

#[test]
fn an_open_row_has_a_gap_and_says_that_it_is_a_goal() {
    let laid = natural(&de_morgan()[2].proof);
    let (gap, row) = (&laid.gaps[0], &laid.rows[3]);
    assert_eq!((laid.gaps.len(), gap.row, gap.y + gap.height), (2, row.id, row.y));
    assert_eq!(row.spoken, "line 6, depth 2, goal, contradiction");
    assert_eq!(
        laid.rows[6].spoken,
        "line 4, depth 1, contradiction, by or elimination from line 1, lines 5 to 6, lines 7 to 8"
    );
}

#[test]
fn justifications_of_axioms_boxes_same_lines_and_named_relations() {
    let reasons = |text| natural(&written(text)).rows.into_iter().map(|row| row.reason).collect::<Vec<_>>();
    assert_eq!(
        reasons("Ax p ↔ q\n| 2. p   Ass (↔)\n|    q   Ax, ↔E\n1. p ↔ q   2, ↔I"),
        ["", "Ass (↔)", "Ax, ↔E", "2, ↔I"]
    );
    assert_eq!(reasons("1. p   Prem\n2. p   1"), ["Prem", "1"]);
    let modal = "1. s: [r]p   Prem\n2. s: sees(r,t)   Prem\n3. t: p   1, 2, □E\n4. s: <r>p   2, 3, ◇I";
    assert_eq!(reasons(modal)[2..], ["1, 2, [𝑟]E", "2, 3, ⟨𝑟⟩I"]);
}

#[test]
fn nothing_overlaps_in_any_proof() {
    for (name, proof) in every_kind_of_proof() {
        let laid = natural(&proof);
        assert_eq!(laid.rows.len(), proof.rows.len(), "{name}");
        assert!(laid.rows.windows(2).all(|pair| pair[0].y + pair[0].height <= pair[1].y), "{name}");
        for (index, bracket) in laid.brackets.iter().enumerate() {
            assert!(bracket.top < bracket.bottom && bracket.bottom <= laid.height, "{name}");
            assert!(bracket.x < laid.row_left || (laid.number_right..laid.formula_left).contains(&bracket.x), "{name}");
            assert!(laid.brackets[..index].iter().all(|other| (other.bottom - bracket.bottom).abs() > 0.2), "{name}");
        }
    }
}

#[test]
fn a_long_formula_breaks_at_its_outermost_connective_and_loses_nothing() {
    let proof = long_formula();
    let whole = natural(&proof);
    let halves = layout(&proof, Look::default(), Fit::Within(whole.width * 0.7));
    assert_eq!(halves.rows[0].formula.len(), 2);
    assert!(halves.rows[0].formula[1].trim_start().starts_with('∨'));
    for width in [0.0, 16.0, 30.0] {
        let laid = layout(&proof, Look::default(), Fit::Within(width));
        assert!(laid.width <= width.max(15.0) + 0.001, "{} at {width}", laid.width);
        assert_eq!(squeezed(&laid.rows[0].formula.concat()), squeezed(&whole.rows[0].formula[0]));
    }
    let unbroken = written(&format!("1. {}p", "¬".repeat(100)));
    assert!(layout(&unbroken, Look::default(), Fit::Within(20.0)).rows[0].formula.len() >= 4);
}

#[test]
fn fitted_columns_stay_still_and_have_room_for_every_frame() {
    let frames = de_morgan();
    for top_to_bottom in [false, true] {
        let look = Look { top_to_bottom, ..Look::default() };
        let columns = Columns::fit(frames.iter().flat_map(|frame| &frame.proof.rows).map(Arc::as_ref), look, None);
        let first = layout(&frames[0].proof, look, Fit::Columns(&columns));
        for frame in &frames {
            let (laid, alone) =
                (layout(&frame.proof, look, Fit::Columns(&columns)), layout(&frame.proof, look, Fit::Natural));
            assert_eq!((laid.formula_left, laid.width), (first.formula_left, first.width));
            assert!(laid.width >= alone.width && laid.rows == alone.rows);
        }
    }
}

#[test]
fn a_broken_proof_is_still_laid_out_and_written() {
    let cites = vec![Cite::Line(RowId(99)), Cite::Missing("4-5".into())];
    let mut proof = finished(de_morgan()).proof;
    let mut rows: Vec<_> = proof.rows.iter_mut().map(Arc::make_mut).collect();
    rows[0].reason = Reason::Assumption;
    rows[1].depth = usize::MAX;
    rows[2].content = Content::Unreadable("p\n∧".into());
    rows[3].reason = Reason::Inference(Inference::new(Rule::NecessaryElim, cites));
    rows[4].reason = Reason::Unknown("?".repeat(1000));
    rows[5].content = Content::Unreadable(String::new());
    rows[6].number = None;
    rows[7].id = rows[8].id;
    let laid = natural(&proof);
    assert_eq!((laid.rows[2].formula[0].as_str(), laid.rows[3].reason.as_str()), ("p ∧", "?, 4-5, ◻E"));
    assert!(laid.width < 100.0);
    for proof in [proof, Proof::default()] {
        assert!(text(&proof, Look::default()).len() < 20_000);
        assert!(svg(&proof.clone().into(), "", Look::default(), Background::White).unwrap().ends_with("</svg>\n"));
        assert!(latex(&proof.into(), Look::default()).ends_with("\\end{ndproof}\n"));
    }
}

#[test]
fn a_long_name_is_shortened_on_a_narrow_screen_and_still_spoken_whole() {
    let name = "AssociativityOfComposition2";
    let proof = written(&format!("{name} ∀x(F(x) → G(x))\n1. F(a) → G(a)  {name}, ∀E"));
    assert_eq!(natural(&proof).rows[0].number, name);
    for width in [13.0, 24.0, 40.0] {
        let columns = Columns::fit(proof.rows.iter().map(Arc::as_ref), Look::default(), Some(width));
        for fit in [Fit::Within(width), Fit::Columns(&columns)] {
            let laid = layout(&proof, Look::default(), fit);
            let short = &laid.rows[0].number;
            assert!(laid.formula_left < width / 3.0 && short.starts_with("As") && short.ends_with("…2"), "{laid:?}");
            assert!(laid.rows[1].reason.starts_with(short) && laid.rows.iter().all(|row| row.spoken.contains(name)));
        }
    }
}
