//! Gentzen's trees.

use std::sync::Arc;

use ndp_derivation::Derivation;
use ndp_kernel::{Cite, Inference, Proof, Reason, Row, RowId, Rule, RuleSet, check};
use ndp_render::styled::{self, Styling, TreeLayout, TreeRole, laid_out_text};
use ndp_render::{Frame, LATEX_PACKAGE, Paper};

use crate::latex::compiled;
use crate::samples::{carry_on, chain, de_morgan, written};
use crate::{HOSTILE, every_kind_of_proof, finished, frame_saying, long_formula, pages_of, squeezed};

fn as_tree() -> Styling<'static> {
    Styling::default().in_tree()
}

fn judged(proof: Proof) -> Frame {
    let flawed_rows = check(&proof, RuleSet::EVERYTHING).flaws.iter().map(|flaw| flaw.row).collect();
    Frame { flawed_rows, ..proof.into() }
}

fn laid_out(frame: &Frame, room: f32) -> TreeLayout {
    styled::tree(&Derivation::of(&frame.proof, &frame.flawed_rows, None).unwrap(), Styling::default(), room)
}

fn assert_text(frame: &Frame, expected: &str) {
    let text = laid_out_text(frame, as_tree());
    assert_eq!(text, expected[1..], "\n{text}");
}

/// Each line cites the line above so many times. It is only drawn, so it need not be right.
fn tower(lines: u32, times: usize) -> Frame {
    let first = written("1. p   Prem").rows.remove(0);
    let row = |at: u32| {
        let step = || Reason::Inference(Inference::new(Rule::AndIntro, vec![Cite::Line(RowId(at - 1)); times]));
        let content = written(["1. p", "1. q"][at as usize % 2]).rows[0].content.clone();
        Arc::new(Row {
            id: RowId(at),
            content,
            reason: if at == 0 { Reason::Premise } else { step() },
            ..(*first).clone()
        })
    };
    Proof { rows: (0..lines).map(row).collect() }.into()
}

fn in_class(class: &str, body: &str, name: &str) -> Vec<Vec<String>> {
    let source = format!(
        "\\documentclass{{{class}}}\\usepackage{{bussproofs,ndplanner}}\\begin{{document}}\n{body}\\end{{document}}"
    );
    compiled(&source, Some(LATEX_PACKAGE), name)
}

#[test]
fn assumptions_are_labelled_by_the_step_that_discharges_them() {
    let expected = "
                  [p ∧ q]¹              [p ∧ q]¹
                  ──────── ∧E           ──────── ∧E
          [¬p]²      p          [¬q]²      q
          ──────────── ¬E       ──────────── ¬E
¬p ∨ ¬q        ⊥                     ⊥
────────────────────────────────────── ∨E²
                  ⊥
               ──────── ¬I¹
               ¬(p ∧ q)
";
    assert_text(&finished(de_morgan()), expected);
}

#[test]
fn a_goal_stands_under_what_it_may_use() {
    let expected = "
¬p ∨ ¬q   [p ∧ q]¹
        ⋮
        ⊥
     ──────── ¬I¹
     ¬(p ∧ q)
";
    assert_text(&de_morgan()[1], expected);
    let spoken = laid_out(&de_morgan()[1], 40.0).spoken;
    assert_eq!(spoken[0], "goal, contradiction, given not p or not q; assumption 1, p and q");
    assert!(spoken[1].ends_with("from contradiction, discharging assumption 1"), "{spoken:?}");
}

#[test]
fn a_box_is_a_chain_of_steps() {
    let proof =
        written("1. a = b  Prem\n2. f(b) = c  Prem\n| 3. f(a)  Ass (=)\n| f(b)  1, =E\n| c  2, =E\n4. f(a) = c  3, =I");
    let expected = "
─────────── =I
f(a) = f(a)      a = b
────────────────────── =E
     f(a) = f(b)            f(b) = c
     ─────────────────────────────── =E
                f(a) = c
";
    assert_text(&judged(proof), expected);
}

#[test]
fn every_wrong_line_and_every_goal_is_marked_whether_or_not_it_is_used() {
    let mut counts = [0, 0];
    for (name, proof) in every_kind_of_proof() {
        let frame = judged(proof);
        let texts = laid_out(&frame, 30.0).texts;
        let is_shown = |row, role| texts.iter().any(|text| text.row == Some(row) && text.role == role);
        for row in &frame.proof.rows {
            let is_wrong = frame.flawed_rows.contains(&row.id);
            assert_eq!(is_shown(row.id, TreeRole::Wrong), is_wrong, "{name}: {row:?}");
            assert_eq!(is_shown(row.id, TreeRole::Goal), row.is_goal() && !is_wrong, "{name}: {row:?}");
            counts = [counts[0] + usize::from(is_wrong), counts[1] + usize::from(row.is_goal())];
        }
    }
    assert!(counts[0] > 30 && counts[1] > 0, "{counts:?}");
}

#[test]
fn a_vast_tree_is_cut_into_parts_that_are_each_drawn_once() {
    for (lines, times) in [(200, 2), (20_000, 1), (20_000, 2), (50, 7)] {
        let layout = laid_out(&tower(lines, times), 30.0);
        let names: Vec<&str> = layout.texts.iter().filter(|it| it.role == TreeRole::Name).map(|it| &*it.text).collect();
        let mut headings: Vec<&str> = names.iter().filter_map(|name| name.strip_suffix(':')).collect();
        let mut mentions: Vec<&str> = names.iter().copied().filter(|name| !name.ends_with(':')).collect();
        headings.sort_unstable();
        mentions.sort_unstable();
        mentions.dedup();
        assert!(!headings.is_empty() && headings == mentions);
        assert!(layout.bars.len() >= lines as usize - 1 && layout.bars.len() < 2 * lines as usize);
        assert!(layout.width <= 30.0 && layout.parts.iter().all(|(top, bottom)| bottom - top < 24.0));
    }
}

#[test]
fn less_room_makes_more_parts() {
    let frame = finished(chain(20));
    let [narrow, wide] = [20.0, 200.0].map(|room| laid_out(&frame, room));
    assert!(narrow.width <= 20.0 && narrow.parts.len() > 1, "{}", narrow.width);
    assert_eq!((wide.parts.len(), wide.bars.len()), (1, narrow.bars.len()));
}

#[test]
fn a_pdf_has_every_part_on_its_pages() {
    let frame = finished(chain(200));
    let pages = pages_of(&styled::pdf(&frame, "", as_tree(), Paper::A4, &mut carry_on).unwrap());
    assert!(pages.len() > 1);
    assert_eq!(pages.concat().concat().matches("→E").count(), 99);
}

#[test]
fn trees_of_every_logic_and_shape_compile() {
    let mut frames: Vec<Frame> = every_kind_of_proof().into_iter().map(|(_, proof)| judged(proof)).collect();
    frames.extend([tower(4, 7), tower(40, 2), finished(chain(60)), long_formula().into(), frame_saying(HOSTILE)]);
    let body: String = frames.iter().map(|frame| styled::latex(frame, as_tree()) + "\n\\noindent Done.\n\n").collect();
    let text = in_class("article", &body, "tree-every-logic").concat().concat();
    assert_eq!(text.matches("Done.").count(), frames.len());
    assert_eq!(text.matches(&squeezed("</script><b>&amp;")).count(), 2);
}

#[test]
fn a_whole_document_and_slides_compile() {
    let document = styled::latex_document(&finished(de_morgan()), "De Morgan", as_tree());
    assert_eq!(compiled(&document, None, "tree-de-morgan")[0].last().unwrap(), "1");
    let demonstrations = [de_morgan(), chain(40)];
    let slides = demonstrations.iter().map(|frames| styled::beamer(frames, "Trees", as_tree(), &mut carry_on).unwrap());
    let pages = in_class("beamer", &slides.collect::<String>(), "tree-beamer");
    assert_eq!(pages.len(), demonstrations.concat().len());
    assert!(pages[2].contains(&"Goal:⊥Resource:¬p∨¬q".to_owned()), "{:?}", pages[2]);
}

#[test]
fn a_page_has_each_steps_aim_and_result() {
    let page = styled::html(&de_morgan(), "", as_tree(), &mut carry_on).unwrap();
    let data = page.split_once("id=\"data\">").unwrap().1.split_once("</script>").unwrap().0;
    let step = &serde_json::from_str::<serde_json::Value>(data).unwrap()["steps"][2];
    for (picture, bars) in [(&step["aim"], 1), (&step["result"], 2)] {
        let roles: Vec<_> = picture["panels"].as_array().unwrap().iter().map(|panel| &panel[0]).collect();
        assert_eq!(roles, ["resource", "goal"]);
        assert_eq!(picture["bars"].as_str().unwrap().matches('M').count(), bars);
    }
}
