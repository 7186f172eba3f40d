//! Past each limit, by each way in.

use super::case::Case;
use super::inputs::*;

const SYMBOLS: &str = "20,000 symbols";
const DEPTH: &str = "256";
const LINES: &str = "20,000 lines";
const BYTES: &str = "64 MiB";
const IN_ALL: &str = "5 million symbols";
const VALUES: &str = "JSON values";

pub fn formulas() -> Vec<Case> {
    let mut cases = Vec::new();
    for (name, formula, limit) in [
        ("20,001 symbols", wide(20_001, "a"), SYMBOLS),
        ("nested 257 deep", negated(257), DEPTH),
        ("nested 15,000 deep", negated(15_000), DEPTH),
        ("the numeral 257", "(0=257)".to_owned(), DEPTH),
        ("a numeral of 12 digits", "(0=999999999999)".to_owned(), DEPTH),
    ] {
        let typed = |words: &[&str], code| Case::new(name, &[words, &["--system", "PA"]].concat(), code, limit);
        let given = |case: Case, make: fn(&str) -> String| {
            let formula = formula.clone();
            case.on(move || make(&formula))
        };
        let file = |kind: &str, words: &[&str]| Case::new(&format!("{name}, in {kind}"), words, 2, limit);
        cases.extend([
            typed(&["parse", &formula], 2),
            typed(&["new", &formula, "-o", "a.ndp"], 2),
            typed(&["new", "p", "--axiom", &format!("A: {formula}"), "-o", "a.ndp"], 2),
            typed(&["prove", &formula], 2),
            given(typed(&["prove", "--batch"], 0), str::to_owned),
            file("a move", &["apply", "in", "system PA", &format!("2 cut with {formula}")]).on(|| ours("", "", 0)),
            given(file("a written proof", &["check", "in"]), |formula| written(formula, 2)),
            given(file("a .ndp", &["show", "in"]), |formula| at_once(3, formula)),
            given(file("a set", &["sheet", "in", "-o", "a.pdf"]), |formula| format!("system: PA\n⊢ {formula}\n")),
        ]);
    }
    let nest = |depth| original(&format!("1|{}p{}|0|", "\\neg{".repeat(depth), "}".repeat(depth)));
    cases.extend([
        Case::new("nested 20,000 deep, in the original's format", &["show", "in"], 2, DEPTH).on(move || nest(20_000)),
        Case::new("100,000 brackets", &["parse", &"(".repeat(100_000)], 2, "limit"),
        Case::new("an endless line", &["prove", "--batch"], 2, BYTES).endless(),
        Case::new("a line of 8 MiB, then another", &["prove", "--batch"], 0, "proved")
            .on(|| "p".repeat(8 << 20) + "\np |- p\n"),
        Case::new("a line of 63 MiB", &["prove", "--batch"], 0, SYMBOLS).on(|| "p".repeat(NEARLY_FULL)).heavy(),
        Case::new("a written line of 63 MiB", &["show", "in"], 2, SYMBOLS)
            .on(|| format!("1. {}p   Prem", "p&".repeat(NEARLY_FULL / 2)))
            .heavy(),
        Case::new("a saved formula of 63 MiB", &["show", "in"], 2, SYMBOLS)
            .on(|| at_once(3, &wide(NEARLY_FULL / 2, "a")))
            .heavy(),
        Case::new("a formula of 63 MiB, in the original's format", &["show", "in"], 2, "limit")
            .on(|| original(&format!("1|F{}|0|", "a".repeat(NEARLY_FULL))))
            .heavy(),
    ]);
    cases
}

pub fn moves() -> Vec<Case> {
    let apply = |name, sequent: String, moves: &[&str], limit| {
        Case::new(name, &[&["apply", "in", "--force"], moves].concat(), 1, limit).on(move || sequent.clone())
    };
    let from = |premise: &str| format!("1. {premise}   Prem\n2. q\n");
    let (all, term) = (format!("∀x {}", wide(10_000, "x")), wide(10_000, "a").replace('R', "f"));
    let deep = |core| format!("{}{core}{}", "f(".repeat(200), ")".repeat(200));
    let subproofs = each(256, |at| format!("{}{}. p   Ass\n", "| ".repeat(at + 1), at + 1));
    let (rewritten, by_shortcut) = (wide(10_000, "b"), format!("∀x(F(x) → {})", wide(10_000, "x")));
    vec![
        apply("an instance of 10,000 by 10,000", from(&all), &[&format!("2 AE 1 with {term}")], SYMBOLS),
        apply(
            "an instance 400 deep",
            from(&format!("∀x F({})", deep("x"))),
            &[&format!("2 AE 1 with {}", deep("a"))],
            DEPTH,
        ),
        apply("a long name, 10,000 times", from(&all), &[&format!("2 AE 1 with a{}", "1".repeat(100_000))], SYMBOLS),
        apply(
            "a λ of 10,000 by 10,000",
            from(&format!("∀X X({term})")),
            &["system SO", &format!("2 AE 1 with λx. {}", wide(10_000, "x"))],
            SYMBOLS,
        ),
        apply(
            "a shortcut of 10,000 by 10,000",
            format!("1. {by_shortcut}   Prem\n2. F({term})   Prem\n3. q\n"),
            &["system NK+", "3 ->E 1"],
            SYMBOLS,
        ),
        apply(
            "a rewriting of 10,000 by 10,000",
            format!("1. b = {term}   Prem\n2. {rewritten}\n"),
            &["2 =E 1"],
            "needs an answer",
        ),
        apply("subproof 257", format!("{subproofs}{}257. q → q\n258. q\n", "| ".repeat(256)), &["257 ->I"], DEPTH),
        apply("line 20,001", at_once(20_000, "q"), &["2 cut with r"], LINES),
        apply("line 20,001, an axiom", at_once(20_000, "q"), &["axiom A: r"], LINES),
        apply("too many symbols in all", at_once(252, &numerals()), &[&format!("2 cut with {}", numerals())], IN_ALL)
            .heavy(),
        Case::new("a save past 64 MiB", &["apply", "in", &format!("title {}", "x".repeat(100_000))], 2, BYTES)
            .on(|| ours("", &step(1, 0, &format!(r#","caption":"{}""#, "x".repeat((64 << 20) - 1000)), ""), 1))
            .heavy(),
    ]
}

pub fn proofs() -> Vec<Case> {
    let show = |name, limit| Case::new(name, &["show", "in"], 2, limit);
    let check = |name, limit| Case::new(name, &["check", "in"], 2, limit);
    let in_step = |fields: String| ours("", &step(1, 0, &fields, ""), 1);
    let zeros = |count: usize| format!("[0{}]", ",0".repeat(count));
    let axiom = |name: String| {
        ours("", &step(1, 0, "", &format!(r#"{{"insert":0,"id":3,"depth":0,"formula":"q","axiom":"{name}"}}"#)), 1)
    };
    vec![
        show("20,001 written lines", LINES).on(|| written("p", 20_001)),
        show("63 MiB of written lines", LINES).on(|| "1. p  Prem\n".repeat(NEARLY_FULL / 11)).heavy(),
        show("20,001 lines in one step", LINES).on(|| at_once(20_001, "q")),
        show("20,001 lines, one a step", LINES).on(|| stepwise(20_001)),
        show("63 MiB of lines in one step", LINES).on(|| at_once(750_000, "q")).heavy(),
        show("63 MiB of lines, one a step", LINES).on(|| stepwise(450_000)).heavy(),
        show("20,001 lines, in the original's format", LINES).on(|| original(&"1|p|4|Prem\n".repeat(20_001))),
        show("63 MiB of lines, in the original's format", LINES)
            .on(|| original(&"1|p|4|Prem\n".repeat(NEARLY_FULL / 17)))
            .heavy(),
        check("20,001 lines, in a zip", LINES).on(|| zip("a.txt", written("p", 20_001))),
        Case::new("20,001 premises", &["new", &format!("{}p |- p", "p,".repeat(20_000)), "-o", "a.ndp"], 1, LINES),
        show("257 written subproofs", DEPTH).on(|| written_nest(257)),
        show("257 saved subproofs", DEPTH).on(|| ours("", &step(1, 0, "", &goal(3, 257, "q")), 1)),
        show("257 subproofs, in the original's format", DEPTH).on(|| original(&"1|p|1|Ass\n".repeat(257))),
        show("a byte past 64 MiB", BYTES).on(|| vec![b' '; (64 << 20) + 1]),
        Case::new("an endless file", &["show", "/dev/zero"], 2, BYTES),
        Case::new("an endless set", &["sheet", "/dev/zero", "-o", "a.pdf"], 2, BYTES),
        check("a zip that unpacks past 64 MiB", BYTES).on(|| zip("a.ndp", vec![b' '; (64 << 20) + 1])).heavy(),
        check("100,001 files in a zip", "100,000 files")
            .on(|| ndp::marking::pack((0..100_001).map(|at| (format!("{at}.ndp"), ""))).unwrap())
            .heavy(),
        show("numerals that unfold, in a .ndp", IN_ALL).on(|| at_once(2_000, &numerals())),
        show("numerals that unfold, in a written proof", IN_ALL).on(|| written(&numerals(), 20_000)).heavy(),
        show("63 MiB of saved formulas", IN_ALL).on(|| at_once(1_600, &wide(20_000, "a"))).heavy(),
        show("63 MiB of written formulas", IN_ALL).on(|| written(&wide(20_000, "a"), 1_600)).heavy(),
        Case::new("numerals that unfold", &["prove", "--batch", "--system", "Q"], 0, IN_ALL)
            .on(|| format!("{} |- p", vec![numerals(); 2_000].join(",")))
            .heavy(),
        Case::new("numerals that unfold", &["sheet", "in", "-o", "a.pdf"], 2, IN_ALL)
            .on(|| format!("system: Q\n{}", format!("|- {}\n", numerals()).repeat(5_000)))
            .heavy(),
        Case::new("numerals that unfold, in axioms", &["sheet", "in", "-o", "a.pdf"], 2, IN_ALL)
            .on(|| format!("system: Q\naxiom: A: {}\n|- p\n", numerals()).repeat(5_000))
            .heavy(),
        show("an axiom with a vast name", "200 characters").on(move || axiom("A".repeat(201))),
        show("JSON nested 100,000 deep", "128 deep")
            .on(|| ours(&format!(r#","x":{}{}"#, "[".repeat(100_000), "]".repeat(100_000)), "", 0)),
        show("a million unknown values", VALUES).on(move || ours(&format!(r#","x":{}"#, zeros(1 << 20)), "", 0)),
        show("63 MiB of unknown values", VALUES)
            .on(move || in_step(format!(r#","x":{}"#, zeros(NEARLY_FULL / 2))))
            .heavy(),
        show("63 MiB of unknown values, spread over steps", VALUES)
            .on(move || ours("", &each(3_000, |at| step(at + 1, at, &format!(r#","x":{}"#, zeros(10_000)), "")), 0))
            .heavy(),
        show("63 MiB of empty changes", LINES)
            .on(|| ours("", &step(1, 0, "", &("{},".repeat(NEARLY_FULL / 3) + "{}")), 1))
            .heavy(),
        show("63 MiB of empty moves", IN_ALL)
            .on(|| {
                let moves = format!(r#","moves":[""{}]"#, r#","""#.repeat(10_000));
                ours("", &each(2_000, |at| step(at + 1, at, &moves, "")), 0)
            })
            .heavy(),
        show("63 MiB of brackets", "").on(|| "[".repeat(NEARLY_FULL)).heavy(),
        show("63 MiB of blank lines", "empty").on(|| "\n".repeat(NEARLY_FULL)).heavy(),
        show("63 MiB of blank lines, then a mistake", "missing")
            .on(|| "\n".repeat(NEARLY_FULL) + "1. (p ∧)   Prem")
            .heavy(),
    ]
}

pub fn exports() -> Vec<Case> {
    let export = |name: &str, format: &str, more: &[&str], limit| {
        let words = [&["export", "in", "-o", "out", "--format", format], more].concat();
        Case::new(&format!("{format} of {name}"), &words, 2, limit)
    };
    // Few steps, and small on disk, but each step shows all the lines.
    let replayed =
        || ours("", &(step(1, 0, "", &goals(20_000, "q")) + &each(1_999, |at| step(at + 2, at + 1, "", ""))), 2_000);
    let mut cases = Vec::new();
    for format in ["png", "gif"] {
        cases.extend([
            export("a vast width", format, &["--width", "4000000000"], "100 megapixels").on(|| written("p", 2)),
            export("an endless scale", format, &["--scale", "inf"], "100 megapixels").on(|| written("p", 2)),
            export("20,000 lines", format, &[], "100 megapixels").on(|| at_once(20_000, "q")),
        ]);
    }
    cases.push(export("2,000 steps", "gif", &[], "65,535").on(|| stepwise(2_002)));
    for format in ["gif", "html", "beamer"] {
        cases.extend([
            export("2,001 steps", format, &[], "2000 steps").on(|| stepwise(2_003)),
            export("2,000 steps of 20,000 lines", format, &[], "in all its steps").on(replayed),
        ]);
    }
    for format in ["svg", "pdf", "png"] {
        cases.push(
            export("5 million symbols", format, &[], "5 million characters").on(|| at_once(250, &numerals())).heavy(),
        );
    }
    cases
}
