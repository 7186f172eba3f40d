//! A proof in English, as LaTeX.

use ndp_kernel::Phrase;

use super::LATEX_PACKAGE;

use crate::Span;
use crate::english::{END_OF_PROOF, Emphasis, Prose};
use crate::numbering::one_line;

pub fn english_latex(prose: &Prose<'_>) -> String {
    format!("% Needs \\usepackage{{{}ndplanner}}.\n{}", prose.signs.packages(), body(prose))
}

pub fn english_document(prose: &Prose<'_>, title: &str) -> String {
    let packages = prose.signs.packages();
    let heading =
        if title.trim().is_empty() { String::new() } else { format!("\\section*{{{}}}\n\n", prose.signs.words(title)) };
    format!(
        "% The proof is at the end. This first part writes ndplanner.sty, unless TeX already has it.\n\
         \\begin{{filecontents*}}{{ndplanner.sty}}\n{LATEX_PACKAGE}\\end{{filecontents*}}\n\n\
         \\documentclass[a4paper,12pt]{{article}}\n\\usepackage[margin=2.2cm]{{geometry}}\n\\usepackage{{{packages}ndplanner}}\n\n\
         \\begin{{document}}\n\n{heading}{}\n\\end{{document}}\n",
        body(prose)
    )
}

fn body(prose: &Prose<'_>) -> String {
    let span = |span: Span| match span.math {
        _ if span.text == END_OF_PROOF => "\\rule{1.1ex}{1.1ex}".to_owned(),
        true => format!("\\({}\\)", prose.signs.math(&one_line(&span.text))),
        // A bracket at the start of a table's row would be read as a length.
        false => prose.signs.words(&span.text).replace('[', "{[}").replace('=', "\\(=\\)"),
    };
    let spell = |phrase: &Phrase, emphasis| {
        let text: String = prose.spans(phrase).into_iter().map(span).collect();
        match emphasis {
            Emphasis::None => text,
            Emphasis::Italic => format!("\\emph{{{text}}}"),
            Emphasis::Bold => format!("\\textbf{{{text}}}"),
        }
    };
    let english = prose.english;
    let mut source =
        format!("\\noindent\\textbf{{{}}} {}\n", english.headings()[0], spell(&english.theorem.phrase, Emphasis::None));
    for placed in prose.paragraphs() {
        let depth = (placed.paragraph.depth + usize::from(placed.is_calculation())).min(12);
        let text = match placed.is_calculation() {
            true => {
                let rows: Vec<String> = placed.links(spell).iter().map(|cells| cells.join(" & ")).collect();
                // A table cannot be broken over pages, so a long calculation is several.
                let table = |rows: &[String]| {
                    format!(
                        "\\begin{{tabular}}{{@{{}}r@{{\\;}}l@{{\\qquad}}l@{{}}}}\n{}\n\\end{{tabular}}",
                        rows.join(" \\\\\n")
                    )
                };
                let blank =
                    placed.links(spell).first().map(|[left, ..]| format!("\\phantom{{{left}}}")).unwrap_or_default();
                let part = |(at, rows): (usize, &[String])| {
                    table(
                        &rows
                            .iter()
                            .map(|row| format!("{}{row}", if at == 0 { "" } else { &blank }))
                            .collect::<Vec<_>>(),
                    )
                };
                rows.chunks(20).enumerate().map(part).collect::<Vec<_>>().join("\\par\\noindent\n")
            }
            false => placed
                .joined(|phrase, emphasis| spell(phrase, emphasis) + "\n")
                .replace("\n ", "\n")
                .trim_end()
                .to_owned(),
        };
        source += &match depth {
            0 => format!("\n\\medskip\\noindent\n{text}\n"),
            _ => format!("\n\\smallskip{{\\leftskip={}em\\noindent\n{text}\\par}}\n", 1.5 * depth as f32),
        };
    }
    source
}
