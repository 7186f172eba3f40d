//! The rule cards: their schemata are right, and they say what fits only while the app writes.

use std::sync::Arc;

use ndp::api::{Level, Reply, Request, RuleCard};
use ndp::{Session, Settings};
use ndp_kernel::{Cite, Content, Inference, Proof, Reason, Row, RowId, Rule, RuleSet, Verdict, check};
use ndp_logic::{Language, Name, Reader, Role, Statement};
use ndp_systems::{Kind, Property, Schema, table};

use crate::{Student, shown};

fn cards(session: &mut Session, all: bool) -> Vec<RuleCard> {
    let Reply::RuleCards { cards } = session.handle(Request::RuleCards { all }) else { panic!("no cards came") };
    cards
}

/// Each card that fits, as "→E: Here A is q, and B is s."
fn fitting(student: &mut Student) -> Vec<String> {
    let told = |card: RuleCard| Some(format!("{}: {}", card.rule, shown(&card.fit?.letters.unwrap_or_default())));
    cards(&mut student.0, false).into_iter().filter_map(told).collect()
}

/// With a compound formula for each capital letter. In a line with a label, A takes a world.
fn instance(pattern: &Statement) -> Statement {
    let applied = if pattern.label.is_some() { "¬◇(" } else { "¬F(" };
    let text = pattern.to_string().replace("A(", applied);
    let text = text.replace('A', "(p ∨ q)").replace('B', "¬r").replace('C', "(q → p)");
    let mut reader = Reader::new(Language::EVERYTHING);
    ["i", "s", "t", "u"].into_iter().for_each(|world| reader.learn_name(&Name::new(world), Role::World));
    reader.statement(&text).unwrap_or_else(|error| panic!("{text}: {}", error.message)).value
}

/// The kernel's verdict on one step, whose premises are left as goals.
fn checked(rule: Rule, schema: &Schema, conclusion: Statement) -> Verdict {
    let mut proof = Proof::default();
    let mut add = |Statement { label, formula }, depth, reason| {
        let number = proof.rows.len() as u32 + 1;
        let (id, content) = (RowId(number), Content::Formula(formula));
        proof.rows.push(Arc::new(Row { id, number: Some(number), depth, label, content, reason }));
        id
    };
    let mut cites = Vec::new();
    for premise in &schema.premises {
        let assumed = premise.assumptions.iter().zip([Reason::Assumption, Reason::SecondAssumption]);
        let assumed: Vec<RowId> = assumed.map(|(each, reason)| add(instance(each), 1, reason)).collect();
        let last = add(instance(&premise.line), assumed.len().min(1), Reason::Goal);
        cites.push(assumed.first().map_or(Cite::Line(last), |&first| Cite::Subproof(first, last)));
    }
    add(conclusion, 0, Reason::Inference(Inference::new(rule, cites)));
    ndp_written::infer_witnesses(&mut proof);
    check(&proof, RuleSet::EVERYTHING)
}

#[test]
fn the_kernel_accepts_an_instance_of_each_schema() {
    for entry in &table().entries {
        assert_eq!(entry.schemata.is_empty(), entry.kind == Kind::Switch, "{}", entry.name);
        for schema in &entry.schemata {
            let conclusion = instance(&schema.conclusion);
            let verdict = checked(entry.rule, schema, conclusion.clone());
            assert!(verdict.flaws.is_empty() && verdict.used.contains(entry.rule), "{schema:?}: {:?}", verdict.flaws);
            let denied = checked(entry.rule, schema, conclusion.with(&conclusion.formula.negated()));
            assert_eq!(denied.flaws.is_empty(), entry.rule == Rule::FalsumElim, "{schema:?}");
        }
    }
}

#[test]
fn each_schema_finds_its_letters_in_its_instance() {
    for entry in &table().entries {
        for schema in &entry.schemata {
            let resource = entry.properties.contains(&Property::Resource).then(|| instance(&schema.premises[0].line));
            assert!(schema.letters(Some(&instance(&schema.conclusion)), resource.as_ref()).is_some(), "{schema:?}");
        }
    }
}

#[test]
fn every_rule_has_a_whole_card() {
    let cards = cards(&mut Session::default(), true);
    assert_eq!(cards.len(), Rule::ALL.len());
    for (card, entry) in cards.iter().zip(&table().entries) {
        assert!(!card.title.is_empty() && card.sentence.spoken.ends_with('.'), "{}", card.rule);
        let may_spoil = entry.kind != Kind::Switch && !entry.properties.contains(&Property::Automatic);
        assert!(card.choice.is_some() || !may_spoil, "{}", card.rule);
    }
    assert_eq!(
        cards.iter().find(|card| card.rule == "∨E").unwrap().schemata[0].spoken,
        "From A or B, a subproof that assumes A and ends with C, and a subproof that assumes B and ends with C, you get C."
    );
}

#[test]
fn a_card_that_fits_says_what_its_letters_stand_for() {
    for (case, resource, expected) in [
        ("NJ ; q → s ⊢ r ∨ s", "1", &["→E: Here A is q, and B is s.", "∨I: Here A is r, and B is s."][..]),
        ("NJ ; p ∨ ¬q ⊢ r", "1", &["∨E: Here A is p, B is ¬q, and C is r."]),
        ("NJ ; p ⊢ q", "2", &[]),
        ("NK ; p ⊢ q", "2", &["¬¬E: Here A is q."]),
        ("NJ ; ∃y(F(y) ∧ p) ⊢ p", "1", &["∃E: Here A(y) is F(y)∧p, and C is p."]),
        ("NJ ; b = f(a) ⊢ F(b)", "1", &["=E: Here a is b, and b is f(a)."]),
        ("NJ ; ⊢ a = a", "1", &["=I: "]),
        ("K ; t: p ⊢ t: □(p ∨ q)", "2", &["□I: Here A is p∨q, and s is t."]),
    ] {
        let mut student = Student::at(case, Level::App);
        let mut settings = Settings::default();
        settings.side_by_side = false;
        assert_eq!(fitting(student.send(Request::SetSettings { settings }).tap(resource)), expected, "{case}");
    }
}

#[test]
fn a_card_never_calls_a_choice_automatic() {
    let choice = |case| cards(&mut Student::at(case, Level::App).0, false).remove(0).choice;
    assert!(choice("NK+ ; ⊢ a = a").is_none() && choice("NK+ ; ⊢ a = b").is_some());
}

#[test]
fn the_rest_follow_in_the_documents_symbols() {
    let mut student = Student::at("NJ ; p ⊢ q → p", Level::App);
    let mut settings = Settings::default();
    settings.auckland_symbols = true;
    let all = cards(&mut student.send(Request::SetSettings { settings }).0, true);
    assert_eq!(all.len(), ndp_kernel::System::Nj.rules().iter().count());
    assert_eq!([&all[0], &all[1]].map(|card| card.name.spans[0].text.as_str()), ["⊃I", "&I"]);
    assert!(all[0].schemata[0].conclusion.spans[0].text.contains('⊃'));
}

#[test]
fn no_card_gives_the_rule_away_while_she_writes() {
    for level in [Level::Blanks, Level::All] {
        let seen = |sequent| format!("{:?}", cards(&mut Student::at(sequent, level).tap("1").0, false));
        assert_eq!(seen("NK ; p ∨ q ⊢ p → q"), seen("NK ; p ⊢ q"));
        assert!(seen("NK ; p ⊢ q").contains("∨E"));
    }
}
