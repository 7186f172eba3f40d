//! Random models and formulas get the same verdict from the exercise checker as from a naive evaluator. This one has its
//! own formulas and models, and meets the checker only as text.

use fastrand::Rng;

use super::*;

#[derive(Clone)]
enum Term {
    Variable(usize),
    Name,
    Applied(Box<Term>),
}

#[derive(Clone)]
enum Formula {
    Letter(usize),
    Property(Term),
    Relation(Term, Term),
    Equal(Term, Term),
    Not(Box<Formula>),
    Binary(char, Box<Formula>, Box<Formula>),
    Quantified(char, usize, Box<Formula>),
    Modal(char, Box<Formula>),
}

#[derive(Clone, Copy)]
struct Logic {
    name: &'static str,
    has_objects: bool,
}

impl Logic {
    fn is_modal(self) -> bool {
        !["NK", "NJ"].contains(&self.name)
    }
}

fn term(rng: &mut Rng, bound: usize) -> Term {
    match rng.usize(..8) {
        0 => Term::Applied(Box::new(term(rng, bound))),
        2.. if bound > 0 => Term::Variable(rng.usize(..bound)),
        _ => Term::Name,
    }
}

fn formula(rng: &mut Rng, logic: Logic, depth: usize, bound: usize) -> Formula {
    let part = |rng: &mut Rng, bound| Box::new(formula(rng, logic, depth - 1, bound));
    match if depth == 0 { rng.usize(..4) } else { rng.usize(2..13) } {
        1 if logic.has_objects => Formula::Equal(term(rng, bound), term(rng, bound)),
        2 if logic.has_objects => Formula::Property(term(rng, bound)),
        3 if logic.has_objects => Formula::Relation(term(rng, bound), term(rng, bound)),
        0..4 => Formula::Letter(rng.usize(..3)),
        4..=7 if logic.has_objects && bound < 3 => {
            Formula::Quantified(['∀', '∃'][rng.usize(..2)], bound, part(rng, bound + 1))
        }
        6..=8 if logic.is_modal() => Formula::Modal(['□', '◇'][rng.usize(..2)], part(rng, bound)),
        4 | 9 => Formula::Not(part(rng, bound)),
        _ => Formula::Binary(['∧', '∨', '→', '↔'][rng.usize(..4)], part(rng, bound), part(rng, bound)),
    }
}

fn term_text(term: &Term) -> String {
    match term {
        Term::Variable(index) => ["x", "y", "z"][*index].to_owned(),
        Term::Name => "a".to_owned(),
        Term::Applied(inner) => format!("f({})", term_text(inner)),
    }
}

fn text(formula: &Formula) -> String {
    match formula {
        Formula::Letter(index) => ["p", "q", "r"][*index].to_owned(),
        Formula::Property(one) => format!("F({})", term_text(one)),
        Formula::Relation(one, other) => format!("R({},{})", term_text(one), term_text(other)),
        Formula::Equal(one, other) => format!("({} = {})", term_text(one), term_text(other)),
        Formula::Not(inner) => format!("¬{}", text(inner)),
        Formula::Binary(sign, left, right) => format!("({} {sign} {})", text(left), text(right)),
        Formula::Quantified(sign, index, body) => format!("{sign}{} {}", ["x", "y", "z"][*index], text(body)),
        Formula::Modal(sign, body) => format!("{sign}{}", text(body)),
    }
}

struct World {
    sees: Vec<usize>,
    letters: Vec<usize>,
    property: Vec<usize>,
    relation: Vec<(usize, usize)>,
}

struct Model {
    logic: Logic,
    worlds: Vec<World>,
    objects: usize,
    name: usize,
    function: Vec<usize>,
}

impl Model {
    fn random(rng: &mut Rng, logic: Logic) -> Self {
        let (count, objects) = (if logic.name == "NK" { 1 } else { rng.usize(1..4) }, rng.usize(1..4));
        let some = |rng: &mut Rng, count: usize| (0..count).filter(|_| rng.bool()).collect::<Vec<_>>();
        let world = |_| World {
            sees: if logic.name == "NK" { Vec::new() } else { some(rng, count) },
            letters: some(rng, 3),
            property: some(rng, objects),
            relation: some(rng, objects * objects).into_iter().map(|pair| (pair / objects, pair % objects)).collect(),
        };
        let mut worlds: Vec<World> = (0..count).map(world).collect();
        // Most models are made to suit their logic, or hardly any would be an answer.
        if rng.usize(..4) > 0 && logic.name != "K" {
            for at in 0..count {
                worlds[at].sees = (if logic.name == "S5" { 0 } else { at }..count).collect();
                if logic.name == "NJ" && at > 0 {
                    let [earlier, later] = worlds.get_disjoint_mut([at - 1, at]).unwrap();
                    later.letters.extend(&earlier.letters);
                    later.property.extend(&earlier.property);
                    later.relation.extend(&earlier.relation);
                }
            }
        }
        Self {
            logic,
            worlds,
            objects,
            name: rng.usize(..objects),
            function: (0..objects).map(|_| rng.usize(..objects)).collect(),
        }
    }

    fn text(&self) -> String {
        let listed = |items: Vec<String>| items.join(", ");
        let numbers = |items: Vec<usize>| listed(items.iter().map(usize::to_string).collect());
        let pairs = |items: Vec<(usize, usize)>| listed(items.iter().map(|(a, b)| format!("({a},{b})")).collect());
        let arrows = self.worlds.iter().enumerate().flat_map(|(at, world)| world.sees.iter().map(move |&to| (at, to)));
        let mut lines = vec![
            format!("worlds: {}", numbers((0..self.worlds.len()).collect())),
            format!("sees: {}", pairs(arrows.collect())),
            format!("domain: {}", numbers((0..self.objects).collect())),
            format!("a: {}", self.name),
            format!("f: {}", pairs(self.function.iter().copied().enumerate().collect())),
        ];
        for (at, world) in self.worlds.iter().enumerate() {
            lines.extend(
                (0..3)
                    .map(|letter| format!("{} at {at}: {}", ["p", "q", "r"][letter], world.letters.contains(&letter))),
            );
            lines.push(format!("F at {at}: {}", numbers(world.property.clone())));
            lines.push(format!("R at {at}: {}", pairs(world.relation.clone())));
        }
        lines.join("\n")
    }

    /// The world itself, and in NJ all that can be reached from it.
    fn onward(&self, world: usize) -> Vec<usize> {
        let mut reached = vec![world];
        for _ in self.worlds.iter().filter(|_| self.logic.name == "NJ") {
            reached.extend(reached.iter().flat_map(|&at| self.worlds[at].sees.clone()).collect::<Vec<_>>());
            reached.sort();
            reached.dedup();
        }
        reached
    }

    /// Only the letters that the sequent has are part of its model.
    fn suits_its_logic(&self, sequent: &str) -> bool {
        let (all, sees) = (|| 0..self.worlds.len(), |a: usize, b: usize| self.worlds[a].sees.contains(&b));
        let is_reflexive = all().all(|a| sees(a, a));
        let is_transitive = all().all(|a| all().all(|b| all().all(|c| !sees(a, b) || !sees(b, c) || sees(a, c))));
        let keeps = |a: &World, b: &World| {
            a.letters.iter().all(|it| b.letters.contains(it) || !sequent.contains(["p", "q", "r"][*it]))
                && (a.property.iter().all(|it| b.property.contains(it)) || !sequent.contains('F'))
                && (a.relation.iter().all(|it| b.relation.contains(it)) || !sequent.contains('R'))
        };
        match self.logic.name {
            "T" => is_reflexive,
            "S4" => is_reflexive && is_transitive,
            "S5" => is_reflexive && is_transitive && all().all(|a| all().all(|b| sees(a, b) == sees(b, a))),
            "NJ" => all().all(|a| self.onward(a).into_iter().all(|b| keeps(&self.worlds[a], &self.worlds[b]))),
            _ => true,
        }
    }

    fn object(&self, term: &Term, values: &[usize]) -> usize {
        match term {
            Term::Variable(index) => values[*index],
            Term::Name => self.name,
            Term::Applied(inner) => self.function[self.object(inner, values)],
        }
    }

    fn holds(&self, formula: &Formula, world: usize, values: &[usize]) -> bool {
        let (here, object) = (&self.worlds[world], |term| self.object(term, values));
        let always = |test: &dyn Fn(usize) -> bool| self.onward(world).into_iter().all(test);
        let at = |formula, world| self.holds(formula, world, values);
        let with = |body, world, value| self.holds(body, world, &[values, &[value]].concat());
        match formula {
            Formula::Letter(index) => here.letters.contains(index),
            Formula::Property(one) => here.property.contains(&object(one)),
            Formula::Relation(one, other) => here.relation.contains(&(object(one), object(other))),
            Formula::Equal(one, other) => object(one) == object(other),
            Formula::Not(inner) => always(&|world| !at(inner, world)),
            Formula::Binary('∧', left, right) => at(left, world) && at(right, world),
            Formula::Binary('∨', left, right) => at(left, world) || at(right, world),
            Formula::Binary('→', left, right) => always(&|world| !at(left, world) || at(right, world)),
            Formula::Binary(_, left, right) => always(&|world| at(left, world) == at(right, world)),
            Formula::Quantified('∀', _, body) => {
                always(&|world| (0..self.objects).all(|value| with(body, world, value)))
            }
            Formula::Quantified(_, _, body) => (0..self.objects).any(|value| with(body, world, value)),
            Formula::Modal('□', body) => here.sees.iter().all(|&world| at(body, world)),
            Formula::Modal(_, body) => here.sees.iter().any(|&world| at(body, world)),
        }
    }
}

#[test]
fn a_model_is_right_just_where_the_naive_evaluator_says_so() {
    let mut rng = Rng::with_seed(16);
    for (name, has_objects) in
        ["NK", "NJ", "K", "T", "S4", "S5"].into_iter().flat_map(|name| [(name, false), (name, true)])
    {
        let (logic, mut verdicts) = (Logic { name, has_objects }, [0; 2]);
        for round in 0..120 {
            let [first, mut second] = [3, 3].map(|depth| formula(&mut rng, logic, depth, 0));
            // With no modal operator it would be a classical exercise, whose models have one world.
            if logic.is_modal() {
                second = Formula::Modal('◇', Box::new(second));
            }
            let (kind, between, wanted) =
                [("refute", " ⊢", false), ("satisfy", ",", true), ("decide", " ⊢", false)][round % 3];
            let sequent = format!("{}{between} {}", text(&first), text(&second));
            let exercise = set(&format!("system: {name}\n{kind}: {sequent}"));
            for model in (0..4).map(|_| Model::random(&mut rng, logic)) {
                let is_right = model.suits_its_logic(&sequent)
                    && model.holds(&first, 0, &[])
                    && model.holds(&second, 0, &[]) == wanted;
                let (status, said) = judged(&exercise, &model.text());
                assert_eq!(
                    status,
                    if is_right { "complete" } else { "wrong" },
                    "{name} {kind}: {sequent}\n{}\n{said}",
                    model.text()
                );
                verdicts[usize::from(is_right)] += 1;
            }
        }
        assert!(verdicts.iter().all(|count| *count > 40), "{name}: {verdicts:?}");
    }
}

fn valuation(row: usize) -> Model {
    let world = World {
        sees: vec![],
        letters: (0..3).filter(|at| row >> at & 1 == 1).collect(),
        property: vec![],
        relation: vec![],
    };
    Model {
        logic: Logic { name: "NK", has_objects: false },
        worlds: vec![world],
        objects: 1,
        name: 0,
        function: vec![0],
    }
}

#[test]
fn a_table_is_right_just_where_every_value_is() {
    let mut rng = Rng::with_seed(17);
    for _ in 0..200 {
        let formula = formula(&mut rng, valuation(0).logic, 3, 0);
        let letters: Vec<usize> = (0..3).filter(|&at| text(&formula).contains(["p", "q", "r"][at])).collect();
        let mut rows: Vec<usize> =
            (0..8).filter(|row| (0..3).all(|at| row >> at & 1 == 0 || letters.contains(&at))).collect();
        rng.shuffle(&mut rows);
        let spoilt = rng.bool().then(|| rows[0]);
        let line = |&row: &usize| {
            let value = valuation(row).holds(&formula, 0, &[]) != (spoilt == Some(row));
            letters.iter().map(|at| row >> at & 1 == 1).chain([value]).map(|it| format!("{it} ")).collect::<String>()
        };
        let answer = rows.iter().map(line).collect::<Vec<_>>().join("\n");
        let (status, said) = judged(&set(&format!("table: {}", text(&formula))), &answer);
        assert_eq!(status, if spoilt.is_some() { "wrong" } else { "complete" }, "{}\n{answer}\n{said}", text(&formula));
    }
}

#[test]
fn a_symbolisation_is_right_just_where_no_valuation_tells_it_from_the_answer() {
    let (mut rng, mut right) = (Rng::with_seed(18), 0);
    for _ in 0..600 {
        let [answer, hers] = [2, 2].map(|depth| formula(&mut rng, valuation(0).logic, depth, 0));
        let is_right = (0..8).all(|row| valuation(row).holds(&answer, 0, &[]) == valuation(row).holds(&hers, 0, &[]));
        let (status, _) = judged(&set(&format!("symbolise: So.\nanswer: {}", text(&answer))), &text(&hers));
        assert_eq!(status, if is_right { "complete" } else { "wrong" }, "{} against {}", text(&hers), text(&answer));
        right += usize::from(is_right);
    }
    assert!(right > 10, "{right}");
}
