//! An exercise sheet as a whole LaTeX document, made to be edited.

use std::fmt::Write;

use super::spelling::math;
use super::{LATEX_PACKAGE, Signs, environment};
use crate::worksheet::{Block, Logic, Piece, WIDEST_NAME, Worksheet};
use crate::{Paper, font, typeset};

/// A solution of more rows than this may be split over pages.
const UNBROKEN_ROWS: usize = 24;

/// In em. A longer one is given places to break between its formulas.
const LONGEST_UNBROKEN_SEQUENT: f32 = 28.0;

const MACROS: &str = r"\setlength{\parindent}{0pt}
\raggedbottom
\newlength{\namewidth}
\newsavebox{\namebox}

% \begin{question}{NAME}, then all that stands beside the name. A long name gets a line of its own.
\newenvironment{question}[1]{%
  \sbox{\namebox}{\color{ndnew}#1}%
  \begin{list}{}{\leftmargin\dimexpr\namewidth+1em\relax \labelwidth\namewidth \labelsep1em \topsep0.5em
    \partopsep0pt \parsep0.1em \renewcommand{\makelabel}[1]{##1\hfil}}%
  \raggedright
  \ifdim\wd\namebox>\namewidth
    \item[]\hspace*{-\leftmargin}\textcolor{ndnew}{#1}\par\nopagebreak
  \else \item[\usebox{\namebox}]\fi}{\end{list}}
% \begin{exercise}{NAME}{SEQUENT}, then any note and solution.
\newenvironment{exercise}[2]{\begin{question}{#1}$#2$\par\nopagebreak}{\end{question}}
\newcommand{\note}[1]{{\small\color{black!70}#1\par}\nopagebreak}
\newenvironment{solution}{\medskip\begin{minipage}[t]{\linewidth}}{\end{minipage}\par\bigskip}
\makeatletter
\newcommand{\keepwithnext}{\par\nopagebreak\smallskip\@afterheading}
\newcommand{\instruction}[1]{\par\if@nobreak\else\addvspace{\bigskipamount}\fi#1\keepwithnext}
\makeatother
\newcommand{\axiom}[2]{{\raggedright\leftskip\dimexpr\namewidth+1em\relax#1\quad$#2$\par}\keepwithnext}
\newcommand{\keyentry}[2]{{\raggedright\leftskip\dimexpr\namewidth+1em\relax#1:\quad#2\par}\keepwithnext}
";

/// It carries the package, so it compiles anywhere.
pub fn worksheet_latex(sheet: &Worksheet, paper: Paper) -> String {
    let paper = if paper == Paper::Letter { "letterpaper" } else { "a4paper" };
    let names = sheet.names().map(font::width).filter(|name| *name <= WIDEST_NAME);
    // TeX's letters are a little wider than the bundled font's.
    let name_width = names.fold(1.0, f32::max) * 1.15;
    let signs = Signs::of_sheet(sheet);
    let (words, packages) = (|text| signs.words(text), signs.packages());
    let mut source = format!(
        "% The sheet is at the end. This first part writes ndplanner.sty, unless TeX already has it.\n\
         \\begin{{filecontents*}}{{ndplanner.sty}}\n{LATEX_PACKAGE}\\end{{filecontents*}}\n\n\
         \\documentclass[{paper},11pt]{{article}}\n\\usepackage[margin=2.2cm]{{geometry}}\n\\usepackage{{{packages}ndplanner}}\n\n\
         {MACROS}\n\\begin{{document}}\n\\setlength{{\\namewidth}}{{{name_width:.1}em}}\n\n\
         {{\\LARGE\\raggedright {}\\par}}\n",
        words(&sheet.title)
    );
    if !sheet.subtitle.is_empty() {
        _ = writeln!(source, "\\smallskip{{\\large {}\\par}}", words(&sheet.subtitle));
    }
    source.push_str("\\medskip\\hrule\\bigskip\n");
    sheet.blocks.iter().for_each(|block| write_block(block, sheet, &signs, &mut source));
    source + "\n\\end{document}\n"
}

fn write_block(block: &Block, sheet: &Worksheet, signs: &Signs, source: &mut String) {
    let (math, words) = (|set: &str| signs.math(set), |text: &str| signs.words(text));
    match block {
        Block::Heading(text) => _ = writeln!(source, "\n\\subsection*{{{}}}", words(text)),
        Block::Paragraph(text) => _ = writeln!(source, "\n\\medskip {}\\par", words(text)),
        Block::Key(entries) => {
            source.push_str("\n\\instruction{Use this key.}\n");
            for (symbol, meaning) in entries {
                let symbol = symbol.as_ref().map_or("Domain".to_owned(), |symbol| format!("${}$", math(&symbol.set)));
                _ = writeln!(source, "\\keyentry{{{symbol}}}{{{}}}", words(meaning));
            }
        }
        Block::Instruction(text, axioms) => {
            _ = writeln!(source, "\n\\instruction{{{}}}", words(text));
            for (name, axiom) in axioms {
                _ = writeln!(source, "\\axiom{{{}}}{{{}}}", words(name), math(&typeset(axiom, sheet.style)));
            }
        }
        Block::Exercise { name, sequent, note, solution } => {
            let logic = |piece: &Piece| {
                let (parts, _) = sheet.logic_of(piece, name, sequent);
                let is_long = parts.iter().map(|part| font::width(part)).sum::<f32>() > LONGEST_UNBROKEN_SEQUENT;
                parts.iter().map(|part| math(part)).collect::<Vec<_>>().join(if is_long {
                    "\\allowbreak "
                } else {
                    " "
                })
            };
            let pieces = sheet.pieces_of(name, note);
            let (kind, rest) = match &pieces[..] {
                [first @ Piece::Sequent, rest @ ..] => {
                    _ = writeln!(source, "\n\\begin{{exercise}}{{{}}}{{{}}}", words(name), logic(first));
                    ("exercise", rest)
                }
                all => {
                    _ = writeln!(source, "\n\\begin{{question}}{{{}}}", words(name));
                    ("question", all)
                }
            };
            for piece in rest {
                match piece {
                    Piece::Words(text) => _ = writeln!(source, "{{{}}}\\par\\nopagebreak", words(text)),
                    Piece::Note(text) => _ = writeln!(source, "\\note{{{}}}", words(text)),
                    Piece::Table { header, rows } => write_table(header, rows, source),
                    Piece::Sequent | Piece::Formulas(_) => _ = writeln!(source, "${}$\\par\\nopagebreak", logic(piece)),
                }
            }
            match solution.as_ref().map(|(frame, look)| {
                (frame.proof.rows.len(), environment(frame, crate::Styling::of(*look, sheet.books.get(name)), signs))
            }) {
                Some((..=UNBROKEN_ROWS, proof)) => {
                    _ = writeln!(source, "\\begin{{solution}}\n{proof}\\end{{solution}}")
                }
                Some((_, proof)) => source.push_str(&proof),
                None => {}
            }
            _ = writeln!(source, "\\end{{{kind}}}");
        }
    }
}

/// A table cannot be split over pages, so a long one is set in parts.
fn write_table(header: &[Logic], rows: &[Vec<&str>], source: &mut String) {
    const MOST_ROWS: usize = 32;
    let columns = vec!["c"; header.len()].join("|");
    let header = header.iter().map(|formula| format!("${}$", math(&formula.set))).collect::<Vec<_>>().join(" & ");
    for rows in rows.chunks(MOST_ROWS) {
        let rows: String = rows.iter().map(|row| row.join(" & ") + " \\\\\n").collect();
        _ = writeln!(
            source,
            "\\smallskip\\begin{{tabular}}[t]{{{columns}}}\n{header} \\\\ \\hline\n{rows}\\end{{tabular}}\\par\\smallskip"
        );
    }
}
