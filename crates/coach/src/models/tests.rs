use ndp_kernel::{Part, Rule, RuleSet, System};
use ndp_logic::{Language, Name, Reader};

use super::evaluate::refutes;
use super::*;

fn task_with(rules: RuleSet, sequent: &str, axioms: &[&str]) -> Task {
    let reader = Reader::new(rules.language());
    let axioms: Vec<_> = axioms.iter().map(|text| ("Ax".to_owned(), reader.formula(text).unwrap().value)).collect();
    let history = ndp_planner::start(&reader.sequent(sequent).unwrap().value, rules, &axioms).unwrap();
    Task::at(&history, history.proof().rows.last().unwrap().id).unwrap()
}

fn task(system: System, sequent: &str) -> Task {
    task_with(system.rules(), sequent, &[])
}

fn found(task: &Task) -> Option<Model> {
    refute(task, &Budget::of_steps(30_000)).ok().flatten()
}

fn why(model: &Model) -> String {
    let spelt = model.why.0.iter().map(|part| match part {
        Part::Words(words) => words.clone(),
        Part::Statement(statement) => statement.to_string(),
        Part::Instance(instance) => instance.to_string(),
        other => panic!("{other:?}"),
    });
    spelt.collect()
}

#[test]
fn the_smallest_model_is_found() {
    use System::*;
    for (system, sequent, worlds, objects) in [
        (Nk, "p → q, q ⊢ p", 1, 1),
        (Nk, "∀x∃y R(x,y) ⊢ ∃y∀x R(x,y)", 1, 2),
        (Nk, "∀x(f(f(f(x))) = x) ⊢ f(a) = a", 1, 3),
        (Nk, "¬(a = b), ¬(b = c), ¬(a = c) ⊢ ⊥", 1, 3),
        (Nj, "⊢ p ∨ ¬p", 2, 1),
        (Nj, "⊢ ¬p ∨ ¬¬p", 3, 1),
        (Nj, "∀x(p ∨ F(x)) ⊢ p ∨ ∀x F(x)", 2, 2),
        (Nj, "⊢ (p ∨ ¬p) ∧ a = b", 1, 2),
        (K, "□p ⊢ p", 1, 1),
        (K, "[r]p ⊢ □p", 1, 1),
        (T, "□p ⊢ □□p", 3, 1),
        (S4, "◇p ⊢ □◇p", 2, 1),
        (S5, "◇p, ◇q ⊢ ◇(p ∧ q)", 2, 1),
        (K, "s: p ⊢ t: p", 2, 1),
        (K, "□∃x F(x) ⊢ ∃x□F(x)", 2, 2),
        (H, "⊢ @i p → p", 2, 1),
        (H, "↓x ◇◇x ⊢ ↓x ◇x", 2, 1),
        (So, "∀p∃q(p ↔ q) ⊢ ∃q∀p(p ↔ q)", 1, 1),
        (So, "⊢ ∀X(X(a) → X(b))", 1, 2),
    ] {
        let model = found(&task(system, sequent)).unwrap_or_else(|| panic!("{sequent}"));
        assert_eq!((model.worlds.len(), model.objects), (worlds, objects), "{sequent}");
    }
}

#[test]
fn what_can_be_proved_has_no_countermodel() {
    use System::*;
    for (system, sequent) in [
        (Nk, "⊢ p ∨ ¬p"),
        (Nk, "a = b, F(f(a)) ⊢ F(f(b))"),
        (Nj, "⊢ ¬¬(p ∨ ¬p)"),
        (Nj, "∀x F(x) ⊢ F(f(a)) ∧ ∃x F(x)"),
        (K, "∀x□F(x) ⊢ □∀x F(x)"),
        (T, "[r]p ⊢ p"),
        (S4, "□p ⊢ □□p"),
        (S5, "◇p ⊢ □◇p"),
        (H, "◇(i ∧ p), ◇(i ∧ q) ⊢ ◇(p ∧ q)"),
        (So, "∀X(X(a) → X(b)) ⊢ a = b"),
    ] {
        assert_eq!(found(&task(system, sequent)), None, "{sequent}");
    }
}

#[test]
fn axioms_hold_at_every_world() {
    assert_eq!(found(&task_with(System::K.rules(), "⊢ □□p", &["p"])), None);
    assert!(found(&task(System::K, "p ⊢ □□p")).is_some());
}

#[test]
fn arithmetic_is_not_searched() {
    for rules in [System::Q.rules(), System::Nk.rules() | Rule::Induction] {
        assert_eq!(refute(&task_with(rules, "⊢ 0 = S(0)", &[]), &Budget::of_steps(0)), Ok(None));
    }
}

#[test]
fn a_search_goes_on_where_it_stopped() {
    let task = task(System::Nj, "⊢ ¬p ∨ ¬¬p");
    let (mut refuter, whole) = (Refuter::new(&task), Budget::of_steps(u64::MAX));
    let model = refute(&task, &whole).unwrap();
    let share = whole.steps() * 3 / 4;
    assert_eq!(refuter.resume(&whole.slice(share)), Err(OutOfBudget));
    assert_eq!(refuter.resume(&whole.slice(whole.steps() / 2)), Ok(model));
}

#[test]
fn the_judge_rejects_a_spoilt_model() {
    fn fact(predicate: &str, objects: &[usize]) -> Fact {
        Fact { predicate: Name::new(predicate), objects: objects.to_vec() }
    }
    type Spoil = fn(&mut Model);
    let cases: [(System, &str, Spoil); 9] = [
        (System::Nk, "p ⊢ q", |model| model.worlds[0].facts.clear()),
        (System::Nk, "p ⊢ q", |model| model.worlds[0].facts.extend([fact("q", &[])])),
        (System::Nk, "⊢ F(a)", |model| model.tables.clear()),
        (System::Nk, "⊢ ∃x F(x)", |model| model.worlds[0].domain.clear()),
        (System::Nj, "⊢ p ∨ ¬p", |model| model.worlds[0].facts.extend([fact("q", &[])])),
        (System::Nj, "∀x(p ∨ F(x)) ⊢ p ∨ ∀x F(x)", |model| {
            model.worlds.iter_mut().for_each(|world| world.facts.extend([fact("G", &[1])]))
        }),
        (System::Nj, "∀x(p ∨ F(x)), a = a ⊢ p ∨ ∀x F(x)", |model| model.tables[0].values[0] = 1),
        (System::T, "⊢ p", |model| model.worlds[0].sees.clear()),
        (System::S5, "p ⊢ □p", |model| model.worlds[1].sees.retain(|&(_, to)| to != 0)),
    ];
    for (system, sequent, spoil) in cases {
        let (task, budget) = (task(system, sequent), Budget::of_steps(10_000));
        let mut model = found(&task).unwrap();
        assert_eq!(refutes(&model, &task, &budget), Ok(true), "{sequent}");
        spoil(&mut model);
        assert_eq!(refutes(&model, &task, &budget), Ok(false), "{sequent}");
    }
    for (weak, strong, sequent) in [(System::Nj, System::Nk, "⊢ p ∨ ¬p"), (System::T, System::S4, "□p ⊢ □□p")]
    {
        let model = found(&task(weak, sequent)).unwrap();
        assert_eq!(refutes(&model, &task(strong, sequent), &Budget::of_steps(10_000)), Ok(false), "{sequent}");
    }
}

#[test]
fn a_model_says_why_the_goal_fails() {
    let said = |system, sequent| why(&found(&task(system, sequent)).unwrap());
    assert_eq!(said(System::Nk, "p ∨ q ⊢ q"), "In this model all that is given holds, but q is false.");
    assert_eq!(said(System::Nk, "⊢ p → q"), "In this model p → q is false. That is because p is true and q is false.");
    assert_eq!(
        said(System::Nj, "⊢ p ∨ ¬p"),
        "In this model p ∨ ¬p does not hold at world 0. That is because p does not hold at world 0, \
         world 1 comes after world 0 and p holds at world 1."
    );
    assert_eq!(
        said(System::K, "p ⊢ □p"),
        "In this model all that is given holds, but □p is false at world 0. That is because world 0 sees world 1 \
         and p is false at world 1."
    );
}

/// A formula of the language, drawn with a fixed seed. `bound` lists the variables in scope.
fn random_formula(seed: &mut u64, language: Language, depth: usize, bound: &str) -> String {
    let mut pick = |count: usize| {
        *seed = seed.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (*seed >> 33) as usize % count
    };
    let terms: Vec<String> = bound.chars().map(String::from).chain(["a".into(), "f(b)".into()]).collect();
    let (s, t, kind) = (&terms[pick(terms.len())], &terms[pick(terms.len())], pick(12));
    if depth == 0 {
        let atoms =
            ["p".into(), "q".into(), format!("F({s})"), format!("R({s},{t})"), format!("({s} = {t})"), "i".into()];
        return atoms[pick(5 + usize::from(language.hybrid))].clone();
    }
    let variable = &"xyzu"[bound.len()..=bound.len()];
    let mut part = |bound: &str| random_formula(seed, language, depth - 1, bound);
    match kind {
        0 | 1 => format!("{}{variable} {}", ["∀", "∃"][kind], part(&format!("{bound}{variable}"))),
        2..=4 if language.modal => format!("{}{}", ["□", "◇", "[r]"][kind - 2], part(bound)),
        5 if language.hybrid => format!("@i {}", part(bound)),
        2 | 3 if language.second_order => format!("{}p{depth} (p{depth} ↔ {})", ["∀", "∃"][kind - 2], part(bound)),
        6 | 7 => format!("¬{}", part(bound)),
        _ => format!("({} {} {})", part(bound), ["∧", "∨", "→", "↔"][kind % 4], part(bound)),
    }
}

#[test]
fn the_circuits_and_the_judge_agree_at_every_size() {
    let (mut seed, mut judged) = (1, 0);
    for system in [System::Nj, System::Nk, System::K, System::S4, System::S5, System::H, System::So].repeat(25) {
        let mut formula = || random_formula(&mut seed, system.rules().language(), 3, "");
        let sequent = format!("{} ⊢ {}", formula(), formula());
        let task = task(system, &sequent);
        let compiled = Compiled::of(&task);
        for size in [Size { worlds: 1, objects: 2 }, Size { worlds: 3, objects: 2 }] {
            let (size, budget) = (
                Size { worlds: if compiled.needs_worlds { size.worlds } else { 1 }, ..size },
                Budget::of_steps(50_000),
            );
            if let Ok(Some(model)) = ground::find(&compiled, task.rules, size, &budget) {
                assert_eq!(refutes(&model, &task, &Budget::of_steps(u64::MAX)), Ok(true), "{sequent}: {model:?}");
                assert!(why(&Refuter::new(&task).finished(model)).ends_with('.'));
                judged += 1;
            }
        }
    }
    assert!(judged > 250, "{judged}");
}

/// Steps stand in for time: two million are about two seconds of an optimised build.
#[test]
fn the_invalid_problems_are_refuted() {
    let Some(corpus) = std::env::var_os("NDP_CORPUS") else { return println!("skipped: NDP_CORPUS is not set") };
    let (mut invalid, mut missed) = (0, Vec::new());
    for set in ["propositional", "first-order", "pelletier", "iltp", "modal", "second-order"] {
        let path = std::path::Path::new(&corpus).join(format!("problems/{set}.tsv"));
        for row in std::fs::read_to_string(path).unwrap().lines().skip(1) {
            let [id, sequent, third, fourth, ..] = row.split('\t').collect::<Vec<_>>()[..] else { panic!("{row}") };
            let statuses = match System::named(third) {
                Some(system) => vec![(system, fourth)],
                None => vec![(System::Nj, third), (System::Nk, fourth)],
            };
            for (system, _) in statuses.into_iter().filter(|(_, status)| *status == "invalid") {
                let budget = Budget::of_steps(2_000_000);
                invalid += 1;
                match refute(&task(system, sequent), &budget) {
                    Ok(Some(model)) => {
                        let (worlds, steps) = (model.worlds.len(), budget.steps());
                        println!("{id} {}: {worlds}×{} in {steps}. {}", system.name(), model.objects, why(&model));
                    }
                    _ => missed.push(format!("{id} in {}", system.name())),
                }
            }
        }
    }
    println!("of {invalid}, missed {missed:?}");
    assert!(missed.len() * 50 < invalid, "{missed:?}");
}
