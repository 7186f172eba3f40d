//! Both readers take what is within the limits and refuse the rest, on a test thread's small stack.

use ndp_logic::limits::{FORMULA_DEPTH, FORMULA_SYMBOLS};
use ndp_logic::{Language, Printable, Reader, Style, stored};

/// Ways to make a formula n deep: what is repeated before a core, the core, and what is repeated after it.
const NESTS: &[(&str, &str, &str, &str, &str)] = &[
    ("", "¬", "p", "", ""),
    ("", "¬(", "F(a)", ")", ""),
    ("", "(p→", "F(a)", ")", ""),
    ("", "", "p", "∧p", ""),
    ("", "p→", "p", "", ""),
    ("", "∀x(", "F(x)", ")", ""),
    ("", "∀x.", "F(x)", "", ""),
    ("", "(x)", "Fx", "", ""),
    ("", "Ax", "Fx", "", ""),
    ("", "[r]", "p", "", ""),
    ("", "@i(", "p", ")", ""),
    ("", "↓x", "x", "", ""),
    ("", "if p then ", "p", "", ""),
    ("", "\\con{p}{", "p", "}", ""),
    ("F(", "f(", "a", ")", ")"),
    ("F", "f", "a", "", ""),
    ("a=", "S", "0", "", ""),
    ("a=", "(a+", "a", ")", ""),
    ("a=a", "+a", "", "", ""),
];

fn nest((start, before, core, after, end): (&str, &str, &str, &str, &str), depth: usize) -> String {
    format!("{start}{}{core}{}{end}", before.repeat(depth), after.repeat(depth))
}

#[test]
fn nesting_is_read_up_to_the_limit_and_no_further() {
    let reader = Reader::new(Language::EVERYTHING);
    for &way in NESTS {
        let formula =
            reader.formula(&nest(way, FORMULA_DEPTH)).unwrap_or_else(|error| panic!("{way:?}: {error}")).value;
        assert_eq!(formula.depth(), FORMULA_DEPTH, "{way:?}");
        let printed = formula.to_text(Style { outer_brackets: true, ..Style::default() });
        assert_eq!(reader.formula(&printed).unwrap().value, formula);
        let saved = stored::write_formula(&formula);
        assert_eq!(stored::read_formula(&saved), Ok(formula));
        assert!(stored::read_formula(&format!("¬{saved}")).unwrap_err().message.contains("256"), "{way:?}");
        for depth in [FORMULA_DEPTH + 1, 5_000] {
            assert!(reader.formula(&nest(way, depth)).unwrap_err().message.contains("256"), "{way:?}");
        }
    }
}

#[test]
fn size_is_read_up_to_the_limit_and_no_further() {
    let reader = Reader::new(Language::EVERYTHING);
    let wide = |symbols: usize| format!("R(a{})", ",a".repeat(symbols - 2));
    assert_eq!(reader.formula(&wide(FORMULA_SYMBOLS)).unwrap().value.size(), FORMULA_SYMBOLS);
    assert_eq!(stored::read_formula(&wide(FORMULA_SYMBOLS)).unwrap().size(), FORMULA_SYMBOLS);
    assert!(reader.sequent(&format!("{0} ⊢ {0}", wide(FORMULA_SYMBOLS))).is_ok());
    for text in [wide(FORMULA_SYMBOLS + 1), format!("R(0{})", ",200".repeat(100)), "p".repeat(2_000_000)] {
        assert!(reader.formula(&text).unwrap_err().message.contains("20,000"));
        assert!(stored::read_formula(&text).unwrap_err().message.contains("20,000"));
    }
}

#[test]
fn long_runs_of_one_thing_are_refused() {
    let reader = Reader::new(Language::EVERYTHING);
    for piece in ["(", "¬", "9", "a ", "v", "p·", "p↔", "Av", "a·", "\\mathit{(", "∀x,y", "λx,", "succ(", "p∧p∨"]
    {
        let text = format!("{}p", piece.repeat(25_000));
        assert!(reader.sequent(&text).is_err(), "{piece}");
        assert!(stored::read_formula(&text).is_err() && stored::read_instance(&text).is_err(), "{piece}");
    }
}

#[test]
fn a_long_name_weighs_more_wherever_it_stands() {
    let weight = |text: &str| stored::read_formula(&text.replace('_', &"1".repeat(31))).unwrap().weight();
    assert_eq!([weight("R(a,a)"), weight("R(a_,a_)"), weight("∀x_ R(x_,x_)")], [3, 7, 10]);
}

#[test]
fn unused_names_stay_short() {
    let after = |taken: usize| {
        let left = std::cell::Cell::new(taken + 1);
        ndp_logic::Name::first_unused("ab", |_| left.replace(left.get() - 1) > 1).to_string()
    };
    assert_eq!([0, 3, 19, 20, 20_000].map(after), ["a", "b'", "b'''''''''", "a1", "a9991"]);
}

#[test]
fn printing_can_stop_early() {
    let formula = stored::read_formula("R(a,b)").unwrap();
    for (room, expected) in [(0, (0, false)), (5, (5, false)), (6, (6, true)), (7, (6, true))] {
        let mut tokens = 0;
        let is_whole = formula.print_start(Style::default(), room, &mut |_| tokens += 1);
        assert_eq!((tokens, is_whole), expected);
    }
}
