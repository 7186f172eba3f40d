//! Each target's first inputs, from the project's own tests and course.

use std::collections::BTreeSet;
use std::fs;

/// The symbols and short words of the seeds, for libFuzzer, which seldom makes a whole UTF-8 character by itself.
pub fn dictionary(seeds: &[String]) -> String {
    let symbols = seeds.iter().flat_map(|seed| seed.matches(|each: char| !each.is_ascii()));
    let words = seeds.iter().flat_map(|seed| seed.split_whitespace()).filter(|word| word.len() <= 8);
    let entry = |word: &str| format!("\"{}\"\n", word.bytes().map(|byte| format!("\\x{byte:02X}")).collect::<String>());
    symbols.chain(words).collect::<BTreeSet<_>>().into_iter().map(entry).collect()
}

/// The texts of the files in a folder of `crates`.
fn files(folder: &str) -> Vec<String> {
    let mut paths: Vec<_> = fs::read_dir(format!("{}/../crates/{folder}", env!("CARGO_MANIFEST_DIR")))
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .collect();
    paths.sort();
    paths.iter().map(|path| fs::read_to_string(path).unwrap()).collect()
}

/// The heading and the body of each `=== ` case in a folder's files.
fn cases(folder: &str) -> Vec<(String, String)> {
    let split = |case: &str| case.split_once('\n').map(|(head, body)| (head.to_owned(), body.to_owned()));
    files(folder).iter().flat_map(|file| file.split("=== ").skip(1).filter_map(split)).collect()
}

pub fn typed() -> Vec<String> {
    let typed = |line: &str| Some(line.split_once(" ⟿ ")?.0.replace("\\u{A}", "\n"));
    let in_theories = [
        "sets ∀X∈F X ⊆ {a,b} ∖ 𝒫(∅), a notin Union(F) ⊢ ∃x∈(A ∪ B) x \\in A cap B",
        "orders a <= b <-> a < b ⊢ ∀x c > x",
        "groups a * b^-1 = e ⊢ (a · b)⁻¹ = b",
        "arithmetic ∀n<2 n + 1 ≤ S(n) · 2",
    ];
    files("logic/tests/cases")
        .iter()
        .flat_map(|file| file.lines().filter_map(typed))
        .chain(in_theories.map(str::to_owned))
        .collect()
}

pub fn stored() -> Vec<String> {
    let is_formula = |text: &&str| text.contains(['(', '#', 'λ']);
    saved().iter().flat_map(|file| file.split('"').filter(is_formula).map(str::to_owned)).collect()
}

pub fn moves() -> Vec<String> {
    let script = |(head, body): (String, String)| {
        let moves = body.lines().filter_map(|line| line.strip_prefix("> ")).flat_map(|line| line.split(" ; "));
        head.split(" ; ").skip(1).take(2).chain(moves).collect::<Vec<_>>().join("\n")
    };
    cases("document/src/moves/cases").into_iter().map(script).collect()
}

pub fn written() -> Vec<String> {
    cases("kernel/tests/proofs").into_iter().map(|(_, body)| body).collect()
}

pub fn saved() -> Vec<String> {
    files("ndp/tests/fixtures/v1")
}

/// Here | stands for the unit separator.
pub fn original() -> Vec<String> {
    let rules = "|conIntro|conElim|disIntro|equElim|qaElim|eqIntro|eqElim|boxIntro|diaElim|atIntro|selfElim|induction";
    let block = |rows: &str| format!("-1|-1|9\u{1E}\n%Ruleset\n{rules}\n%ProofArray\n{rows}\n");
    let file = |(start, end): (&str, &str)| {
        let settings = "|false|, a0, b0, S1, s0, t0, f1, h2,|||";
        format!("%%Settings\n{settings}\n%%Current\n{}%%Undo\n{}%%End", block(end), block(start)).replace('|', "\u{1F}")
    };
    [
        (
            "1|\\con{p}{q}|4|Prem||(s)|\n0||5|||(s)|\n2|\\dis{p}{\\neg{r}}|0|||(s)|",
            "1|\\con{p}{q}|4|Prem||(s)|\n3|p|0|1, ∧E||(s)|\n2|\\dis{p}{\\neg{r}}|0|3, ∨I||(s)|",
        ),
        (
            "1|\\qa{x}{\\eq{/plus[x][S0]}{hxa}}|4|Prem||(s)|\n2|\\qe{y}{F(Sy)(fa)}|0|||(s)|",
            "1|\\qa{x}{\\eq{/plus[x][S0]}{hxa}}|4|Prem||(s)|\n3|\\eq{/plus[0][S0]}{h0a}|0|1, ∀E||(s)|\n\
             2|\\qe{y}{F(Sy)(fa)}|0|3, ∃I||(s)|",
        ),
        (
            "1|\\box{r}{\\equ{p}{q}}|0|||(s)|",
            "-11|\\at{t}{\\self{x}{\\dia{r}{x}}}|11||||A\n2|r(t)|1|Ass||(s)|\n5|p|10|Ass (≡)||(t)|\n-12|q|9|A, ↔E||(t)|\n\
             3|\\equ{p}{q}|2|5, =I||(t)|\n1|\\box{r}{\\equ{p}{q}}|0|2-3, [r]I||(s)|",
        ),
    ]
    .map(file)
    .into()
}

pub fn links() -> Vec<String> {
    let by_hand = |case: &String| case.split_once(' ').map(|(system, text)| format!("#system={system}&sequent={text}"));
    let packed = |file: &String| {
        let deflated = miniz_oxide::deflate::compress_to_vec(file.as_bytes(), 1);
        format!("#demonstration={}", base64::Engine::encode(&base64::prelude::BASE64_URL_SAFE_NO_PAD, deflated))
    };
    typed().iter().step_by(4).filter_map(by_hand).chain(saved().iter().map(packed)).collect()
}

fn examples_in(page: &str) -> Vec<String> {
    let manual = fs::read_to_string(format!("{}/../docs/{page}", env!("CARGO_MANIFEST_DIR"))).unwrap();
    manual.split("```text\n").skip(1).filter_map(|rest| rest.split("```").next()).map(str::to_owned).collect()
}

pub fn answers() -> Vec<String> {
    let others = [
        "[A4]\nworlds: 0, 1\nsees: (0,1)\ndomain: 0\na: 0\nf: (0,0)\nF at 1: 0\np: true at 1",
        "<html><p>[A1]</p><ol><li>p &amp; q Prem<li>q 1, &amp;E</ol><table><tr><td>[A5]<tr><td><p>T</p><td>F</table>",
    ];
    examples_in("marking.md").into_iter().chain(others.map(str::to_owned)).collect()
}

pub fn sets() -> Vec<String> {
    let opening = |file: &String| file.split_inclusive('\n').take(8).collect();
    files("class/src/course/sets").iter().map(opening).chain(examples_in("exercise-sets.md")).collect()
}
