//! The writers' output is read by other programs: pdflatex, poppler, resvg and the image decoders.
//!
//! To look at what the tests make, name a folder in NDP_KEEP.

mod animation;
mod latex;
mod layout;
mod other_layouts;
mod pictures;
mod samples;
mod trees;
mod words;

use std::path::Path;
use std::process::Command;

use ndp_kernel::{Proof, System};
use ndp_logic::{Style, Symbols};
use ndp_render::{Frame, Span};

/// Text that would be obeyed somewhere, if it were not kept as text.
const HOSTILE: &str = r#"</script><b>&amp; "x" \input{nothing} 100% #1 $$ ^^5c ~_ @@text@@ \end{frame} ]"#;

/// The kernel's own test proofs: every rule of every logic, right, unfinished and flawed.
fn every_kind_of_proof() -> Vec<(String, Proof)> {
    let folder = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../kernel/tests/proofs")).unwrap();
    let mut files: Vec<_> = folder.map(|entry| entry.unwrap().path()).collect();
    files.sort();
    let mut proofs = Vec::new();
    for file in files {
        for case in std::fs::read_to_string(file).unwrap().split("=== ").skip(1) {
            let (header, text) = case.split_once('\n').unwrap();
            let system = System::named(header.split(" ; ").nth(1).unwrap());
            let proof = ndp_written::read(text, system.map(|system| system.rules().language())).unwrap();
            proofs.push((header.to_owned(), proof));
        }
    }
    assert!(proofs.len() > 100);
    proofs
}

fn every_style() -> impl Iterator<Item = Style> {
    (0..32).map(|bits| Style {
        symbols: if bits & 1 == 0 { Symbols::Arrows } else { Symbols::Auckland },
        outer_brackets: bits & 2 != 0,
        side_by_side: bits & 4 != 0,
        not_equal: bits & 8 != 0,
        numerals: bits & 16 != 0,
        bare_sums: bits & 2 == 0,
    })
}

fn finished(frames: Vec<Frame>) -> Frame {
    frames.last().unwrap().proof.clone().into()
}

/// A frame whose axiom's name and caption are `text`.
fn frame_saying(text: &str) -> Frame {
    let mut proof = samples::written("Name p\n1. p   Name");
    std::sync::Arc::make_mut(&mut proof.rows[0]).reason = ndp_kernel::Reason::Axiom(text.to_owned());
    Frame { caption: vec![Span { text: text.to_owned(), math: false }], ..proof.into() }
}

/// A conjunction far wider than a page.
fn long_formula() -> Proof {
    let side = |letter| (1..12).fold(format!("{letter}0"), |rest, at| format!("(R(a,f(b)) → {letter}{at}) ∧ ({rest})"));
    samples::written(&format!("1. ({}) ∨ ({})   Prem\n2. q", side('p'), side('q')))
}

fn keep(name: &str, bytes: impl AsRef<[u8]>) {
    if let Some(folder) = std::env::var_os("NDP_KEEP") {
        std::fs::write(Path::new(&folder).join(name), bytes).unwrap();
    }
}

/// What the program printed. It must succeed.
fn run(program: &str, arguments: &[&str], folder: &Path) -> String {
    let output = Command::new(program).args(arguments).current_dir(folder).output();
    let output = output.unwrap_or_else(|error| panic!("{program}: {error}. `npm test` installs what the tests need."));
    let printed = String::from_utf8_lossy(&output.stdout).into_owned();
    let ending: Vec<_> = printed.lines().skip(printed.lines().count().saturating_sub(25)).collect();
    assert!(output.status.success(), "{program} failed:\n{}", ending.join("\n"));
    printed
}

/// Each page's lines, as poppler reads them, with no spaces.
fn pages_of(pdf: &[u8]) -> Vec<Vec<String>> {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("it.pdf"), pdf).unwrap();
    let text = run("pdftotext", &["-layout", "it.pdf", "-"], folder.path());
    let lines = |page: &str| page.lines().map(squeezed).filter(|line| !line.is_empty()).collect();
    text.split_terminator('\u{C}').map(lines).collect()
}

fn squeezed(text: &str) -> String {
    text.split_whitespace().collect()
}

/// The rows of the paper's proof, as [`pages_of`] gives them.
const DE_MORGAN: [&str; 10] = [
    "1.¬p∨¬qPrem",
    "3.p∧qAss",
    "5.¬pAss",
    "9.p3,∧E",
    "6.⊥5,9,¬E",
    "7.¬qAss",
    "10.q3,∧E",
    "8.⊥7,10,¬E",
    "4.⊥1,5–6,7–8,∨E",
    "2.¬(p∧q)3–4,¬I",
];
