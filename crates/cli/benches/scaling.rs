//! How processor time and peak memory grow with the proof. A word picks the rows that have it in their names.

use std::fmt::Write;
use std::hint::black_box;
use std::ops::ControlFlow;

use cpu_time::ThreadTime;
use ndp::api::Request;
use ndp::coaching::{Verdict, prove};
use ndp::{Document, ExportOptions, Format, Mode, NamedSystem, Session};
use peak_alloc::PeakAlloc;
use serde_json::{Value, json};

#[global_allocator]
static HEAP: PeakAlloc = PeakAlloc;

const LINES: [usize; 3] = [200, 2_000, 20_000];

/// Every step shows the whole proof, so these grow with steps times lines.
const STEPS: [usize; 3] = [10, 100, 1_000];

/// Lines that the moves make.
const MADE: [usize; 3] = [190, 1_900, 19_000];

const LINKS: [usize; 3] = [40, 400, 4_000];

/// What Windows gives a program's first thread.
const STACK_BYTES: usize = 1 << 20;

fn each(count: usize, piece: impl Fn(usize) -> String) -> String {
    (0..count).map(piece).collect()
}

fn flat(lines: usize) -> String {
    let line = |number| match number % 2 {
        0 => format!("{number}. p   {}, ∧E\n", number - 1),
        _ => format!("{number}. p ∧ p   {0}, {0}, ∧I\n", number - 1),
    };
    "1. p ∧ p   Prem\n".to_owned() + &each(lines - 1, |at| line(at + 2))
}

/// Towers of subproofs 99 deep.
fn nested(lines: usize) -> String {
    const DEPTH: usize = 99;
    let mut text = "1. q   Prem\n".to_owned();
    for first in (2..lines).step_by(2 * DEPTH + 2) {
        text += &each(DEPTH, |level| format!("{}{}. ¬q   Ass\n", "| ".repeat(level + 1), first + level));
        _ = writeln!(text, "{}{}. ⊥   {first}, 1, ¬E", "| ".repeat(DEPTH), first + DEPTH);
        text += &each(DEPTH, |up| format!("{}{}. q   1\n", "| ".repeat(DEPTH - 1 - up), first + DEPTH + 1 + up));
    }
    text
}

fn quantifiers(lines: usize) -> String {
    let lemma = |at| {
        let (a, b, c, d) = (3 + 4 * at, 4 + 4 * at, 5 + 4 * at, 6 + 4 * at);
        format!(
            "| {a}. G(a{at})   Ass\n| {b}. F(b{at})   1, ∀E\n| {c}. ∀y F(y)   {b}, ∀I\n{d}. ∀y F(y)   2, {a}-{c}, ∃E\n"
        )
    };
    "1. ∀x F(x)   Prem\n2. ∃x G(x)   Prem\n".to_owned() + &each(lines / 4 - 1, lemma)
}

fn axioms(lines: usize) -> String {
    each(lines / 2, |at| format!("Law{at}: p{at} ∧ q\n"))
        + &each(lines / 2, |at| format!("{}. q   Law{at}, ∧E\n", at + 1))
}

fn premises(lines: usize) -> String {
    each(lines - 1, |at| format!("{}. p{at}   Prem\n", at + 1)) + &format!("{lines}. p0 ∧ q\n")
}

fn flawed(lines: usize) -> String {
    "1. p   Prem\n".to_owned() + &each(lines - 1, |at| format!("{}. q   1, 1, ∧I\n", at + 2))
}

fn read(text: &str) -> Document {
    Document::read(text.as_bytes()).unwrap()
}

/// The flat proof, saved with a step for each line.
fn stepwise(lines: usize) -> String {
    let mut file: Value = serde_json::from_str(&read(&flat(lines)).to_file()).unwrap();
    let steps = file["steps"].as_array_mut().unwrap();
    let edit = steps.pop().unwrap()["edit"].take();
    let step = |(at, change)| json!({"step": at + 1, "parent": at, "deed": "cut", "edit": [change]});
    steps.extend(edit.as_array().unwrap().iter().enumerate().map(step));
    let last = steps.len() - 1;
    (file["current"], file["tip"]) = (json!(last), json!(last));
    file.to_string()
}

fn screen(document: &Document, mode: Mode) -> usize {
    let mut session = Session::default();
    session.open(document.clone(), mode);
    let reply = session.handle(Request::Resize { width: 40.0 });
    let last = (mode == Mode::Demonstration).then(|| session.handle(Request::Seek { frame: usize::MAX }));
    serde_json::to_string(&(reply, last)).unwrap().len()
}

fn export(document: &Document, format: Format) -> usize {
    let mut options = ExportOptions::default();
    (options.format, options.wide) = (format, true);
    // Narrow enough for the longest proof to stay under 100 megapixels.
    options.width = Some(if format == Format::Gif { 160 } else { 20 });
    document.export(&options, &mut |_, _| ControlFlow::Continue(())).unwrap().len()
}

/// Prints a row: for each input the milliseconds and MiB, then how many times the last step multiplied each.
fn row<T, R>(name: &str, inputs: &[T], work: impl Fn(&T) -> R) {
    if !std::env::args().skip(1).all(|word| word == "--bench" || name.contains(&word)) {
        return;
    }
    let measure = |input| {
        HEAP.reset_peak_usage();
        let (before, started) = (HEAP.current_usage(), ThreadTime::now());
        black_box(work(input));
        (started.elapsed().as_secs_f64() * 1e3, (HEAP.peak_usage() - before) as f64 / f64::from(1 << 20))
    };
    // The first run also fills tables, such as the font's.
    measure(&inputs[0]);
    let figures: Vec<(f64, f64)> = inputs.iter().map(measure).collect();
    let [.., (time, memory), (last_time, last_memory)] = figures[..] else { return };
    let cells = each(figures.len(), |at| format!("{:9.1} ms {:6.1} MiB", figures[at].0, figures[at].1));
    println!("{name:28}{cells}   ×{:<5.1} ×{:.1}", last_time / time, last_memory / memory);
}

fn proofs() {
    println!("Lines: {LINES:?}");
    let shapes = [
        ("flat", LINES.map(flat)),
        ("nested", LINES.map(nested)),
        ("quantifiers", LINES.map(quantifiers)),
        ("axioms", LINES.map(axioms)),
        ("premises", LINES.map(premises)),
        ("flawed", LINES.map(flawed)),
        ("history", LINES.map(stepwise)),
    ];
    for (shape, texts) in shapes {
        let (named, documents) = (|task: &str| format!("{shape}: {task}"), texts.each_ref().map(|text| read(text)));
        if documents[0].origin() == ndp::Origin::Written {
            row(&named("open as written"), &texts, |text| read(text));
        }
        row(&named("open as saved"), &documents.each_ref().map(Document::to_file), |text| read(text));
        row(&named("check"), &documents, |document| document.check("", None));
        row(&named("save"), &documents, Document::to_file);
        row(&named("editor"), &documents, |document| screen(document, Mode::Editable));
        row(&named("player"), &documents, |document| screen(document, Mode::Demonstration));
        row(&named("add an axiom"), &documents, |document| document.clone().apply("axiom New: r"));
        for &format in
            Format::ALL.iter().filter(|format| !matches!(format, Format::Ndp | Format::Ndu | Format::Standalone))
        {
            // Drawing takes the longest, and has little to do with the shape.
            let is_slow = matches!(format, Format::Png | Format::Pdf) && !["flat", "nested"].contains(&shape);
            if !(is_slow || format.plays() && shape == "history") {
                row(&named(format.name()), &documents, |document| export(document, format));
            }
        }
    }
}

fn steps() {
    println!("Steps of one line each: {STEPS:?}");
    let documents = STEPS.map(|steps| read(&stepwise(steps)));
    for format in [Format::Beamer, Format::Html, Format::Gif] {
        row(&format!("steps: {}", format.name()), &documents, |document| export(document, format));
    }
}

/// A system, a sequent, the lines that a round adds, and the moves of a round from its number and its first new line.
type Script = (&'static str, &'static str, usize, fn(usize, usize) -> Vec<String>);

fn moves() {
    println!("Lines made by moves: {MADE:?}");
    let scripts: [(&str, Script); 8] = [
        ("flat", ("NK", "∀x F(x) ⊢ q", 1, |at, _| vec![format!("2 ∀E 1 with a{at}")])),
        ("upwards", ("NK", "∀x F(x) ⊢ q", 1, |at, new| vec![format!("{} cut with q{at}", new - 1)])),
        (
            "undone",
            ("NK", "∀x F(x) ⊢ q", 1, |at, _| {
                let tried = ["b", "a"].map(|letter| [format!("2 ∀E 1 with {letter}{at}"), "undo".to_owned()]);
                [tried.as_flattened(), &["redo".to_owned()]].concat()
            }),
        ),
        (
            "subproofs",
            ("NK", "p ⊢ q", 3, |at, new| {
                vec![format!("2 cut with q{at} → p"), format!("{new} →I"), format!("{} same 1", new + 2)]
            }),
        ),
        (
            "new names",
            ("NK", "∀x F(x) ⊢ q", 2, |_, new| {
                vec!["2 cut with ∀y F(y)".to_owned(), format!("{new} ∀I"), format!("{} ∀E 1", new + 1)]
            }),
        ),
        (
            "worlds",
            ("K", "□p ⊢ q", 3, |_, new| {
                vec!["2 cut with □p".to_owned(), format!("{new} □I with t"), format!("{} □E 1", new + 2)]
            }),
        ),
        // Towers of subproofs 94 deep.
        (
            "nested",
            ("NK", "∃x F(x) ⊢ q", 189, |_, new| {
                let tower = (0..94).map(|level| format!("{} ∃E 1", new + 2 * level));
                ["2 cut with q".to_owned()].into_iter().chain(tower).collect()
            }),
        ),
        ("one box", ("NK+", "a = c ⊢ a = b", 1, |at, _| vec![if at == 0 { "2 =I" } else { "3.top =E 1" }.to_owned()])),
    ];
    for (shape, (system, sequent, lines, round)) in scripts {
        let start = Document::start(sequent, &NamedSystem::preset(system).unwrap()).unwrap();
        let moves = MADE.map(|made| (0..made / lines).flat_map(|at| round(at, 3 + at * lines)).collect::<Vec<_>>());
        row(&format!("apply: {shape}"), &moves, |moves| {
            let mut document = start.clone();
            for text in moves {
                black_box(document.warnings_of_move(text));
                document.apply(text).unwrap();
            }
            document.show(None)
        });
    }
}

/// A link with `{0}` and `{1}` for its two numbers, then the other premises and the conclusion, with `{1}` for the last.
const CHAINS: [(&str, &str, &str, Verdict); 8] = [
    ("→", "p{0} → p{1}", "p0 ⊢ p{1}", Verdict::Proved),
    ("→ to →", "p{0} → p{1}", "q ⊢ p0 → p{1}", Verdict::Proved),
    ("→ to ¬", "p{0} → p{1}", "¬p{1} ⊢ ¬p0", Verdict::Proved),
    ("↔", "p{1} ↔ p{0}", "p0 ⊢ p{1}", Verdict::Proved),
    ("∧ and →", "p{0} ∧ q → p{1} ∧ r", "p0, q ⊢ p{1}", Verdict::Proved),
    ("¬ → ¬", "¬p{1} → ¬p{0}", "p0 ⊢ p{1}", Verdict::Proved),
    ("terms", "F(a{0}) → F(a{1})", "F(a0) ⊢ F(a{1})", Verdict::Proved),
    ("invalid", "p{0} → p{1}", "p{1} ⊢ p0", Verdict::Refuted),
];

fn chains() {
    println!("Links in a chain of premises: {LINKS:?}");
    // 7,919 is a prime, so the last takes each link once.
    type Order = fn(usize, usize) -> usize;
    let orders: [(&str, Order); 3] =
        [("in order", |at, _| at), ("reversed", |at, links| links - 1 - at), ("mixed", |at, links| at * 7_919 % links)];
    let system = NamedSystem::preset("NK").unwrap();
    for (shape, link, end, verdict) in CHAINS {
        let fill = |text: &str, at: usize| text.replace("{0}", &at.to_string()).replace("{1}", &(at + 1).to_string());
        for (order, place) in orders {
            let sequents =
                LINKS.map(|links| each(links, |at| fill(link, place(at, links)) + ", ") + &fill(end, links - 1));
            row(&format!("prove: {shape}, {order}"), &sequents, |sequent| {
                let attempt = prove(sequent, &system, &|| false).unwrap();
                assert_eq!(attempt.report.verdict, verdict);
                attempt.into_document()
            });
        }
    }
}

fn main() {
    let thread =
        std::thread::Builder::new().stack_size(STACK_BYTES).spawn(|| [proofs, steps, moves, chains].map(|part| part()));
    thread.unwrap().join().unwrap();
}
