//! A tree for the package `bussproofs`, and a Beamer frame in which it grows.

use std::fmt::Write;
use std::ops::Range;

use super::Signs;
use super::spelling::words;
use crate::export::{check_length, report};
use crate::picture::{FrameTree, Marked, Marks, Role};
use crate::tree::{ItemId, Kind, MOST_PREMISES, Tree, part_name};
use crate::{ExportError, Frame, Progress, Styling};

/// In em of the bundled font: the width that fits any page, and that beyond which parts are cut off. A part between the
/// two shrinks if it must.
const ALWAYS_FITS: f32 = 26.0;
const ROOM: f32 = 42.0;
/// The most of a tree that a slide shows.
const SLIDE_WIDTH: f32 = 34.0;
const SLIDE_HEIGHT: f32 = 22.0;
/// How much wider and taller TeX sets a tree than the bundled font does.
const IN_TEX: [f32; 2] = [1.15, 1.2];

const INFERENCES: [&str; MOST_PREMISES] = ["Unary", "Binary", "Trinary", "Quaternary", "Quinary"];

const FIT: &str = r"\providecommand{\fittree}[1]{\begingroup\sbox0{#1}%
  \ifdim\wd0>\linewidth\resizebox{\linewidth}{!}{\usebox0}\else\usebox0\fi\endgroup}
";
const MARKS: &str = r"\providecommand{\treegoal}[1]{{\setlength{\fboxsep}{1.5pt}\fcolorbox{ndgoal}{ndgoalfill}{#1}}}
\providecommand{\treeresource}[1]{{\setlength{\fboxsep}{1.5pt}\colorbox{ndresourcefill}{#1}}}
";

/// The definitions that `body` needs. They are not in the package, of which a reader may have an older copy.
fn definitions(body: &str) -> String {
    let needed = [("\\fittree", FIT), ("\\treegoal", MARKS), ("\\treeresource", MARKS)];
    let mut all: Vec<&str> = needed.iter().filter(|(command, _)| body.contains(command)).map(|(_, it)| *it).collect();
    all.dedup();
    all.concat()
}

/// Its parts, one under another, and its caption.
pub(super) fn parts(frame: &Frame, look: Styling<'_>, signs: &Signs) -> String {
    let whole = FrameTree::of(frame, look, ROOM);
    let mut writer = Writer { tree: &whole.tree, marks: whole.marked(Marks::of(frame)), signs, source: String::new() };
    for (place, &id) in whole.tree.parts.iter().enumerate() {
        if let Some(heading) = whole.tree.heading(place) {
            _ = writeln!(writer.source, "\\noindent {}\\nopagebreak", words(&heading));
        }
        let is_narrow = whole.tree.figures[id].extent.width <= ALWAYS_FITS;
        writer.source.push_str(if is_narrow { "\\begin{prooftree}\n" } else { "\\begin{center}\\fittree{%\n" });
        writer.item(id, false, 1);
        writer.source.push_str(if is_narrow { "\\end{prooftree}\n" } else { "\\DisplayProof}\\end{center}\n" });
    }
    if !frame.caption.is_empty() {
        _ = writeln!(writer.source, "\\noindent {}", signs.caption(&frame.caption));
    }
    definitions(&writer.source) + &writer.source
}

/// A Beamer frame with an overlay for each frame, all at one size.
pub(super) fn slides(
    frames: &[Frame],
    heading: &str,
    look: Styling<'_>,
    signs: &Signs,
    progress: Progress<'_>,
) -> Result<String, ExportError> {
    let (mut source, mut width, mut height) = (String::new(), 1.0_f32, 1.0_f32);
    for (done, frame) in frames.iter().enumerate() {
        report(progress, done, frames.len())?;
        let whole = FrameTree::of(frame, look, SLIDE_WIDTH);
        let marks = whole.marked(Marks::of(frame));
        let (shown, key) = (on_slide(&whole, &marks), whole.key(&marks));
        let mut writer = Writer { tree: &whole.tree, marks, signs, source };
        let handout = if done + 1 < frames.len() { "|handout:0" } else { "" };
        _ = writeln!(writer.source, "\\only<{}{handout}>{{\\treeslide{{%", done + 1);
        for place in shown.clone() {
            let id = whole.tree.parts[place];
            writer.source.push_str(if place > shown.start { "\\\\\\noalign{\\vskip3ex}\n" } else { "" });
            writer.source.extend(whole.tree.heading(place).map(|heading| words(&heading) + "\\quad\n"));
            writer.item(id, false, 1);
            writer.source.push_str("\\bottomAlignProof\\DisplayProof\n");
            width = width.max(whole.tree.figures[id].extent.width);
            height = height.max(whole.layout.parts[place].1 - whole.layout.parts[shown.start].0);
        }
        let entry = |(role, formula): &(Role, String)| match role {
            Role::Goal => format!("\\textcolor{{ndgoal}}{{Goal: ${}$}}", signs.math(formula)),
            Role::Resource => format!("\\textcolor{{ndresource}}{{Resource: ${}$}}", signs.math(formula)),
        };
        let key = key.iter().map(entry).collect::<Vec<_>>().join("\\quad ");
        let rule = frame.rule.as_deref().filter(|_| !frame.caption_names_rule());
        let rule = rule.map(|rule| format!("\\textcolor{{ndgoal}}{{{}}}\\quad ", words(rule))).unwrap_or_default();
        source = writer.source;
        _ = writeln!(source, "}}{{{key}}}{{{rule}{}}}}}%", signs.caption(&frame.caption));
        check_length(source.len())?;
    }
    report(progress, frames.len(), frames.len())?;
    let [width, height] = [width * IN_TEX[0], height * IN_TEX[1]];
    Ok(format!(
        "{FIT}{MARKS}\
         \\providecommand{{\\treeslide}}[3]{{\\par\\centering\n  \
         \\parbox[t][\\treeheight][b]{{\\linewidth}}{{\\centering\\vss\n    \
         \\fittree{{\\scalebox{{\\treescale}}{{\\begin{{tabular}}[b]{{@{{}}c@{{}}}}#1\\end{{tabular}}}}}}}}\\par\\medskip\n  \
         {{\\footnotesize\\strut#2\\par}}{{\\small\\strut#3\\par}}}}\n\
         \\begin{{frame}}[t]\n{heading}\
         \\pgfmathsetmacro{{\\treescale}}{{min(1.2, \\linewidth/({width:.1}em), 0.62*\\textheight/({height:.1}em))}}%\n\
         \\edef\\treeheight{{\\the\\dimexpr\\treescale\\dimexpr{height:.1}em\\relax+1em\\relax}}%\n{source}\\end{{frame}}\n",
        width = width.min(500.0),
        height = height.min(500.0),
    ))
}

/// As many parts as fit a slide. They start with the first if that shows where the step happens.
fn on_slide(whole: &FrameTree, marks: &Marked) -> Range<usize> {
    let parts = &whole.layout.parts;
    let from = |first: usize| {
        let fits = |&(_, bottom): &(f32, f32)| bottom - parts[first].0 <= SLIDE_HEIGHT;
        first..parts.partition_point(fits).max(first + 1).min(parts.len())
    };
    let focus = whole.focus(marks).map_or(0, |at| parts.partition_point(|&(_, bottom)| bottom < at));
    if from(0).contains(&focus) { from(0) } else { from(focus) }
}

struct Writer<'a> {
    tree: &'a Tree,
    marks: Marked,
    signs: &'a Signs,
    source: String,
}

impl Writer<'_> {
    fn line(&mut self, depth: usize, text: &str) {
        _ = writeln!(self.source, "{:indent$}{text}", "", indent = 2 * depth);
    }

    /// Premises come before their conclusion, and are indented further.
    fn item(&mut self, id: ItemId, is_named: bool, depth: usize) {
        let (item, figure, formula) = (&self.tree.items[id], &self.tree.figures[id], self.formula(id));
        if is_named {
            return self.line(depth, &format!("\\AxiomC{{{}}}\\noLine\\UnaryInfC{{{formula}}}", self.name(id)));
        } else if item.kind == Kind::Leaf {
            return self.line(depth, &format!("\\AxiomC{{{formula}}}"));
        }
        let inference = INFERENCES.get(figure.above.len().wrapping_sub(1));
        if inference.is_some() {
            figure.above.iter().for_each(|&(above, is_named)| self.item(above, is_named, depth + 1));
        } else {
            // None, or more than the package can set. They stand side by side as one.
            let premise = |&(above, is_named): &(ItemId, bool)| match is_named {
                true => format!(
                    "\\begin{{tabular}}[b]{{@{{}}c@{{}}}}{}\\\\{{{}}}\\end{{tabular}}",
                    self.name(above),
                    self.formula(above)
                ),
                false => self.formula(above),
            };
            let premises = figure.above.iter().map(premise).collect::<Vec<_>>().join("\\qquad%\n");
            self.line(depth + 1, &format!("\\AxiomC{{{premises}}}"));
        }
        let inference = inference.unwrap_or(&INFERENCES[0]);
        let step = match item.kind {
            Kind::Open => format!("\\noLine\\{inference}InfC{{$\\vdots$}}\\noLine\\UnaryInfC{{{formula}}}"),
            _ => format!("\\RightLabel{{\\small {}}}\\{inference}InfC{{{formula}}}", self.label(id)),
        };
        self.line(depth, &step);
    }

    fn name(&self, id: ItemId) -> String {
        words(&part_name(self.tree.figures[id].name.unwrap_or_default()))
    }

    fn label(&self, id: ItemId) -> String {
        let item = &self.tree.items[id];
        let numbers: Vec<String> = item.labels.iter().map(usize::to_string).collect();
        let raised = if numbers.is_empty() { String::new() } else { format!("$^{{{}}}$", numbers.join(",")) };
        // Two formulas must not meet, since `$$` would start a display.
        let label = [words(&item.rule.shown), raised].join("{}").trim_end_matches("{}").to_owned();
        match item.is_wrong {
            true if label.is_empty() => "\\textcolor{ndwrong}{Wrong}".to_owned(),
            true => format!("\\textcolor{{ndwrong}}{{{label} (wrong)}}"),
            false => label,
        }
    }

    fn formula(&self, id: ItemId) -> String {
        let (item, lines) = (&self.tree.items[id], &self.tree.figures[id].lines);
        let lines: Vec<String> =
            lines.iter().map(|line| self.signs.math_or_words(line.trim_start(), item.is_words)).collect();
        let mut formula = match &lines[..] {
            [only] => format!("${only}$"),
            _ => format!("$\\begin{{array}}[b]{{@{{}}l@{{}}}}{{}}{}\\end{{array}}$", lines.join("\\\\\\quad{}%\n")),
        };
        if item.is_wrong || self.marks.new.contains(&item.row) {
            formula = format!("\\textcolor{{{}}}{{{formula}}}", if item.is_wrong { "ndwrong" } else { "ndnew" });
        }
        match self.marks.role(item.row) {
            Some(Role::Goal) => format!("\\treegoal{{{formula}}}"),
            Some(Role::Resource) => format!("\\treeresource{{{formula}}}"),
            None => formula,
        }
    }
}
