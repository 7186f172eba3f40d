//! `cargo bench -p ndp-render`. Each name ends in its target.

#[path = "../tests/render/samples.rs"]
mod samples;

use criterion::{Criterion, criterion_group, criterion_main};
use ndp_render::{Background, Fit, Frame, GifOptions, Look, Paper, Size, gif, html, latex, layout, pdf, png, svg};
use samples::{carry_on, chain, de_morgan, written};

/// Linux's record of the most memory that this process has held.
fn peak_memory() -> Option<String> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    Some(status.lines().find_map(|line| line.strip_prefix("VmHWM:"))?.trim().to_owned())
}

fn animations(criterion: &mut Criterion) {
    let look = Look::default();
    let (paper, fifty) = (de_morgan(), chain(50));
    let animate = |frames: &[Frame], size| {
        gif(frames, "", look, GifOptions { size, ..GifOptions::default() }, &mut carry_on).unwrap().len()
    };
    println!("GIF of the paper's proof, 528 wide: {} bytes (under 37,872)", animate(&paper, Size::Width(528)));
    println!("GIF of 50 lines: {} bytes", animate(&fifty, Size::default()));
    println!("Peak memory so far: {} (100 MiB)", peak_memory().unwrap_or("not known on this system".into()));
    criterion.bench_function("GIF of the paper's proof (0.1 s)", |it| it.iter(|| animate(&paper, Size::default())));
    criterion.bench_function("GIF of 50 lines (1 s)", |it| it.iter(|| animate(&fifty, Size::default())));
    criterion.bench_function("HTML of 50 lines", |it| it.iter(|| html(&fifty, "", look, &mut carry_on)));
}

/// A hundred times a first-order subproof of ten lines.
fn thousand_lines() -> Frame {
    let block = |at: usize| {
        let [a, b, c, d, e, f, g, h, i, j] = std::array::from_fn(|line| 10 * at + line + 1);
        format!(
            "| {a}. ∀x(F(x) → G(x)) ∧ ∃x F(x)   Ass\n| {b}. ∀x(F(x) → G(x))   {a}, ∧E\n| {c}. ∃x F(x)   {a}, ∧E\n\
             || {d}. F(a)   Ass\n|| {e}. F(a) → G(a)   {b}, ∀E\n|| {f}. G(a)   {e}, {d}, →E\n\
             || {g}. F(a) ∧ G(a)   {d}, {f}, ∧I\n|| {h}. ∃x(F(x) ∧ G(x))   {g}, ∃I\n\
             | {i}. ∃x(F(x) ∧ G(x))   {c}, {d}-{h}, ∃E\n\
             {j}. (∀x(F(x) → G(x)) ∧ ∃x F(x)) → ∃x(F(x) ∧ G(x))   {a}-{i}, →I\n"
        )
    };
    written(&(0..100).map(block).collect::<String>()).into()
}

fn stills(criterion: &mut Criterion) {
    let (look, frame, white) = (Look::default(), thousand_lines(), Background::White);
    criterion.bench_function("layout of 1,000 lines (4 ms)", |it| it.iter(|| layout(&frame.proof, look, Fit::Natural)));
    criterion.bench_function("SVG of 1,000 lines (0.2 s)", |it| it.iter(|| svg(&frame, "", look, white)));
    criterion.bench_function("PDF of 1,000 lines (0.2 s)", |it| {
        it.iter(|| pdf(&frame, "", look, Paper::A4, &mut carry_on).unwrap())
    });
    criterion.bench_function("LaTeX of 1,000 lines (0.2 s)", |it| it.iter(|| latex(&frame, look)));
    let paper = de_morgan().pop().unwrap();
    criterion.bench_function("PNG of the paper's proof at scale 2", |it| {
        it.iter(|| png(&paper, look, Size::Scale(2.0), white, &mut carry_on).unwrap())
    });
}

criterion_group! {
    name = benches;
    config = Criterion::default()
        .sample_size(10)
        .warm_up_time(std::time::Duration::from_millis(500))
        .measurement_time(std::time::Duration::from_secs(2));
    targets = animations, stills
}
criterion_main!(benches);
