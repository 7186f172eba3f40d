//! A proof in the planner's own rules, as Fitch, Huth and Ryan, and Lemmon would set it out.

use ndp_render::styled::{self, Styling, laid_out_text};
use ndp_render::{Background, Frame, LATEX_PACKAGE};
use ndp_systems::book::Structure;

use crate::latex::compiled;
use crate::samples::written;
use crate::{every_kind_of_proof, squeezed};

const MODAL: &str =
    "1. s: ◇p   Prem\n| 3. s: sees(t)   Ass\n| 4. t: p   Ass\n| 5. s: ◇p   3, 4, ◇I\n2. s: ◇p   1, 3-5, ◇E";

fn assert_text(proof: &str, structure: Structure, expected: &str) {
    let text = laid_out_text(&written(proof).into(), Styling::default().in_structure(structure));
    assert_eq!(text, expected[1..], "\n{text}");
}

#[test]
fn fitch_underlines_the_last_assumption() {
    let expected = "
1 │ s: ◇p          Prem
  ├───
2 │ │ s: sees(t)   Ass
3 │ │ t: p         Ass
  │ ├───
4 │ │ s: ◇p        2, 3, ◇I
5 │ s: ◇p          1, 2-4, ◇E
";
    assert_text(MODAL, Structure::Bars, expected);
}

#[test]
fn lemmon_lists_and_discharges_both_assumptions() {
    let expected = "
  1 (1) s: ◇p        Prem
  2 (2) s: sees(t)   Ass
  3 (3) t: p         Ass
2,3 (4) s: ◇p        2,3 ◇I
  1 (5) s: ◇p        1,2,3,4 ◇E
";
    assert_text(MODAL, Structure::Dependencies, expected);
}

#[test]
fn the_line_under_a_box_rests_on_what_all_its_rows_do() {
    let proof =
        written("1. a = b  Prem\n2. p  Prem\n3. b = c  Prem\n| 4. a  Ass (=)\n| b  1, =E\n| c  3, =E\n5. a = c  4, =I");
    let text = laid_out_text(&proof.into(), Styling::default().in_structure(Structure::Dependencies));
    assert_eq!(squeezed(text.lines().last().unwrap()), "1,3(5)a=c4=I");
}

#[test]
fn proofs_of_every_logic_are_drawn_and_compile() {
    let looks =
        [Structure::Bars, Structure::Boxes, Structure::Dependencies].map(|it| Styling::default().in_structure(it));
    let (proofs, mut body) = (every_kind_of_proof(), String::new());
    for (index, (name, proof)) in proofs.iter().enumerate() {
        let frame = Frame::from(proof.clone());
        looks.iter().for_each(|look| assert!(styled::svg(&frame, "", *look, Background::White).is_ok(), "{name}"));
        body += &(styled::latex(&frame, looks[index % 3]) + "\\noindent Done.\n");
    }
    let source =
        format!("\\documentclass{{article}}\\usepackage{{ndplanner}}\\begin{{document}}\n{body}\\end{{document}}");
    let lines = compiled(&source, Some(LATEX_PACKAGE), "tex-other-layouts").concat();
    assert_eq!(lines.iter().filter(|line| *line == "Done.").count(), proofs.len());
}
