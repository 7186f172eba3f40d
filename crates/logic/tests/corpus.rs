//! The problem sets, when NDP_CORPUS says where they are.

use ndp_logic::{Language, Printable, Reader, Style, stored};

#[test]
fn every_problem_is_read_and_prints_back_as_written() {
    let Some(corpus) = std::env::var_os("NDP_CORPUS") else { return println!("skipped: NDP_CORPUS is not set") };
    let mut count = 0;
    for entry in std::fs::read_dir(std::path::Path::new(&corpus).join("problems")).unwrap() {
        let path = entry.unwrap().path();
        if path.extension().is_none_or(|extension| extension != "tsv") {
            continue;
        }
        for row in std::fs::read_to_string(path).unwrap().lines().skip(1) {
            let [_, written, system, ..] = row.split('\t').collect::<Vec<_>>()[..] else { panic!("{row}") };
            let language = Language {
                arithmetic: ["Q", "PA"].contains(&system),
                modal: ["K", "H"].contains(&system),
                hybrid: system == "H",
                second_order: system == "SO",
            };
            let reading = Reader::new(language).sequent(written).unwrap_or_else(|error| panic!("{written}: {error}"));
            // One problem is about a quantifier that binds nothing.
            assert_eq!(reading.warnings.len(), usize::from(written == "⊢ ∀x p ↔ p"), "{written}");
            let printed = [false, true].map(|numerals| reading.value.to_text(Style { numerals, ..Style::default() }));
            assert!(printed.iter().any(|text| text == written), "{written} prints as {printed:?}");
            for formula in reading.value.statements().map(|statement| &statement.formula) {
                assert_eq!(stored::read_formula(&stored::write_formula(formula)).as_ref(), Ok(formula));
            }
            count += 1;
        }
    }
    println!("{count} sequents");
    assert!(count > 0);
}
