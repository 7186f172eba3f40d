//! Rules, sets of them, and the presets.

use ndp_kernel::Rule::*;
use ndp_kernel::{Rule, RuleSet, System};
use ndp_logic::{Language, Symbols};

fn names(rules: RuleSet) -> String {
    rules.iter().map(Rule::name).collect::<Vec<_>>().join(" ")
}

#[test]
fn each_preset_adds_to_another_what_the_manual_says() {
    let presets = [
        ("NJ", None, "∧I ∧E ∨I ∨E →I →E ↔I ↔E ¬I ¬E ∀I ∀E ∃I ∃E =I =E ⊥E same"),
        ("NK", Some(System::Nj), "¬¬E"),
        ("NK+", Some(System::Nk), "= boxes ↔ boxes shortcuts"),
        ("Q", Some(System::NkPlus), "Q axioms"),
        ("PA", Some(System::Q), "IND"),
        ("K", Some(System::Nk), "□I □E ◇I ◇E"),
        ("T", Some(System::K), "Refl"),
        ("S4", Some(System::T), "Trans"),
        ("S5", Some(System::S4), "Symm"),
        ("H", Some(System::NkPlus), "□I □E ◇I ◇E @I @E :I :E ↓I ↓E"),
        ("SO", Some(System::Nk), "second order"),
    ];
    assert_eq!(presets.len(), System::ALL.len());
    for (name, base, added) in presets {
        let (rules, base) = (System::named(name).unwrap().rules(), base.map_or(RuleSet::NONE, System::rules));
        assert!(rules.includes(base), "{name}");
        assert_eq!(names(rules.without(base)), added, "{name}");
    }
}

#[test]
fn a_preset_is_found_by_its_name_or_by_exactly_its_rules() {
    for &system in System::ALL {
        assert_eq!(System::named(&format!(" {} ", system.name().to_lowercase())), Some(system));
        assert_eq!(System::with_rules(system.rules()), Some(system));
        assert_eq!(System::with_rules(system.rules() | OwnAxioms), None);
    }
    assert_eq!(System::named("S6"), None);
}

#[test]
fn a_rule_is_found_by_exactly_its_name() {
    for &rule in Rule::ALL {
        assert_eq!(Rule::named(rule.name()), Some(rule));
    }
    assert_eq!(Rule::named("&I"), None);
}

#[test]
fn a_rule_is_spelt_in_the_symbols_in_force() {
    for &rule in Rule::ALL {
        let auckland = rule.name().replace('∧', "&").replace('→', "⊃").replace('↔', "≡").replace('¬', "~");
        assert_eq!(rule.name_in(Symbols::Auckland), auckland);
        assert_eq!(rule.name_in(Symbols::Arrows), rule.name());
    }
}

#[test]
fn a_rule_given_twice_is_in_a_set_once() {
    let rules = [OrElim, AndIntro, OrElim];
    for set in [RuleSet::of(&rules), rules.into_iter().collect(), RuleSet::from(OrElim) | AndIntro | OrElim] {
        assert_eq!(format!("{set:?}"), r#"{"∧I", "∨E"}"#);
    }
}

#[test]
fn rules_bring_the_language_that_they_deal_with() {
    const BASE: Language = Language::FIRST_ORDER;
    for (rules, language) in [
        (System::NkPlus.rules() | OwnAxioms, BASE),
        (QAxioms.into(), Language { arithmetic: true, ..BASE }),
        (Induction.into(), Language { arithmetic: true, ..BASE }),
        (System::S5.rules(), Language { modal: true, ..BASE }),
        (AtIntro.into(), Language { modal: true, hybrid: true, ..BASE }),
        (SecondOrder.into(), Language { second_order: true, ..BASE }),
    ] {
        assert_eq!(rules.language(), language, "{rules:?}");
    }
}
