//! The kernel's tests are written proofs, in `../proofs`. Each stands under `=== name ; system ; verdict`.
//!
//! The system may be `all`, for every rule. The verdict is `complete`, `open`, `flawed`, or `flawed at N` for a line
//! that must have an error. `flawed only at N: words` also says that no other line has one, and what the message says.

use ndp_kernel::{Flaw, Part, Proof, Rule, RuleSet, Status, System, Verdict, check};

struct Case {
    name: String,
    expected: String,
    proof: Proof,
    verdict: Verdict,
}

fn cases() -> Vec<Case> {
    let mut cases = Vec::new();
    for entry in std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/proofs")).unwrap() {
        let file = std::fs::read_to_string(entry.unwrap().path()).unwrap();
        for case in file.split("=== ").skip(1) {
            let (header, text) = case.split_once('\n').unwrap();
            let [name, system, expected] = header.trim().split(" ; ").collect::<Vec<_>>()[..] else {
                panic!("{header}")
            };
            let rules = if system == "all" { RuleSet::EVERYTHING } else { System::named(system).unwrap().rules() };
            let language = (system != "all").then(|| rules.language());
            let proof = ndp_written::read(text, language).unwrap_or_else(|error| panic!("{name}: {error}"));
            let verdict = check(&proof, rules);
            cases.push(Case { name: name.to_owned(), expected: expected.to_owned(), proof, verdict });
        }
    }
    cases
}

/// A row's number, its name as an axiom, or for a row of a box `row N`, counted from the top of the proof.
fn place(proof: &Proof, id: ndp_kernel::RowId) -> String {
    let row = proof.row(id).unwrap();
    let name = row.number.map(|number| number.to_string()).or(row.axiom_name().map(str::to_owned));
    name.unwrap_or_else(|| format!("row {}", proof.position(id).unwrap() + 1))
}

fn message(proof: &Proof, flaw: &Flaw) -> String {
    let spell = |part: &Part| match part {
        Part::Words(words) => words.clone(),
        Part::Statement(statement) => statement.to_string(),
        Part::Instance(instance) => instance.to_string(),
        Part::Line(id) => format!("line {}", place(proof, *id)),
        Part::Rule(rule) => rule.name().to_owned(),
    };
    flaw.message.0.iter().map(spell).collect()
}

#[test]
fn each_proof_gets_its_verdict() {
    let mut faults = Vec::new();
    for Case { name, expected, proof, verdict } in cases() {
        let flaws: Vec<_> = verdict.flaws.iter().map(|flaw| (place(&proof, flaw.row), message(&proof, flaw))).collect();
        let holds = if let Some(detail) = expected.strip_prefix("flawed only at ") {
            let (line, words) = detail.split_once(": ").unwrap();
            verdict.status == Status::Flawed && matches!(&flaws[..], [(at, said)] if at == line && said.contains(words))
        } else if let Some(line) = expected.strip_prefix("flawed at ") {
            verdict.status == Status::Flawed && flaws.iter().any(|(at, _)| at == line)
        } else {
            format!("{:?}", verdict.status).to_lowercase() == expected
        };
        faults.extend((!holds).then(|| format!("{name}: {:?} {flaws:?}, not {expected}", verdict.status)));
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn each_rule_has_a_right_use_and_needs_its_permission() {
    let complete: Vec<Case> = cases().into_iter().filter(|case| case.verdict.status == Status::Complete).collect();
    for &rule in Rule::ALL {
        assert!(complete.iter().any(|case| case.verdict.used.contains(rule)), "no complete proof uses {}", rule.name());
    }
    for Case { name, proof, verdict, .. } in complete {
        assert_eq!(check(&proof, verdict.used).status, Status::Complete, "{name}");
        for rule in verdict.used.iter() {
            assert_eq!(check(&proof, verdict.used.without(rule)).status, Status::Flawed, "{name}: {}", rule.name());
        }
    }
}
