//! The small groups, tried as countermodels. A SAT solver is slow to find the first group that does not commute.

use ndp_logic::{Name, Role};

use super::evaluate::refutes;
use super::model::tuple;
use super::{Model, Semantics, World};
use crate::{Budget, OutOfBudget, Task};

/// Permutations that generate each group of up to 8 elements, and some of 9, 10 and 12, the smallest first. A permutation
/// is written as the images of 0, 1, 2 and so on.
const GENERATORS: [&[&str]; 17] = [
    &["0"],
    &["10"],
    &["120"],
    &["1230"],
    &["1023", "0132"],
    &["12340"],
    &["120", "102"],
    &["123450"],
    &["1234560"],
    &["1230", "0321"],
    &["12305674", "47652103"],
    &["12345670"],
    &["123045", "012354"],
    &["102345", "013245", "012354"],
    &["123456780"],
    &["12340", "04321"],
    &["1203", "1032"],
];

/// A group is left out if it has more ways than this to give the names their elements.
const MOST_ASSIGNMENTS: usize = 5_000;

pub(super) struct Search<'t> {
    task: &'t Task,
    product: Name,
    inverse: Option<Name>,
    identity: Option<Name>,
    names: Vec<Name>,
    /// The group and the assignment to try next.
    next: (usize, usize),
}

/// Element 0 is the identity.
fn multiplication_table(generators: &[&str]) -> Vec<Vec<usize>> {
    let images = |text: &&str| text.bytes().map(|digit| usize::from(digit - b'0')).collect();
    let generators: Vec<Vec<usize>> = generators.iter().map(images).collect();
    let times = |left: &[usize], right: &[usize]| right.iter().map(|&point| left[point]).collect::<Vec<_>>();
    let (mut elements, mut done) = (vec![(0..generators[0].len()).collect::<Vec<_>>()], 0);
    while let Some(element) = elements.get(done).cloned() {
        for product in generators.iter().map(|generator| times(&element, generator)) {
            elements.extend((!elements.contains(&product)).then_some(product));
        }
        done += 1;
    }
    let number = |element: Vec<usize>| elements.iter().position(|other| *other == element).unwrap_or(0);
    elements.iter().map(|left| elements.iter().map(|right| number(times(left, right))).collect()).collect()
}

impl<'t> Search<'t> {
    /// `None` unless the task has no predicate, and no more signs than a group has.
    pub fn new(task: &'t Task) -> Option<Self> {
        (task.is_in_theory() && !task.is_modal() && !task.rules.language().arithmetic).then_some(())?;
        let (mut signs, mut names, mut fits) = ([None, None, None], Vec::new(), true);
        for formula in task.formulas() {
            formula.for_each_name(|name, role| match role {
                Role::Object if name.symbol().is_none() => names.extend((!names.contains(name)).then(|| name.clone())),
                Role::Object => fits &= signs[0].get_or_insert_with(|| name.clone()) == name,
                Role::Function(places @ (1 | 2)) => fits &= signs[places].get_or_insert_with(|| name.clone()) == name,
                _ => fits = false,
            });
        }
        names.sort();
        let [identity, inverse, product] = signs;
        fits.then_some(Self { task, product: product?, inverse, identity, names, next: (0, 0) })
    }

    pub fn resume(&mut self, budget: &Budget<'_>) -> Result<Option<Model>, OutOfBudget> {
        let lines = Task { axioms: Vec::new(), ..self.task.clone() };
        while let Some(generators) = GENERATORS.get(self.next.0) {
            let mut model = self.structure(&multiplication_table(generators));
            let count = model.objects.checked_pow(self.names.len() as u32).filter(|&it| it <= MOST_ASSIGNMENTS);
            while self.next.1 < count.unwrap_or(0) {
                let elements = tuple(self.next.1, self.names.len(), model.objects);
                model.tables.iter_mut().zip(elements).for_each(|(table, element)| table.values[0] = element);
                // The axioms cost the most to judge, so they are left to the last.
                if refutes(&model, &lines, budget)? {
                    if refutes(&model, self.task, budget)? {
                        return Ok(Some(model));
                    }
                    break;
                }
                self.next.1 += 1;
            }
            self.next = (self.next.0 + 1, 0);
        }
        Ok(None)
    }

    /// The names' tables come first.
    fn structure(&self, table: &[Vec<usize>]) -> Model {
        let mut model = Model::blank(Semantics::Classical, table.len(), true);
        model.worlds.push(World { domain: (0..table.len()).collect(), ..World::default() });
        self.names.iter().chain(&self.identity).for_each(|name| model.add_table(name.clone(), 0, vec![0]));
        model.add_table(self.product.clone(), 2, table.concat());
        let inverses = || table.iter().filter_map(|row| row.iter().position(|&product| product == 0)).collect();
        self.inverse.iter().for_each(|name| model.add_table(name.clone(), 1, inverses()));
        model
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_groups_all_differ_and_come_smallest_first() {
        // Groups this small are told apart by whether they commute, and by the orders of their elements.
        let marks = GENERATORS.map(|generators| {
            let table = multiplication_table(generators);
            let order =
                |a: usize| std::iter::successors(Some(a), |&power| (power != 0).then(|| table[power][a])).count();
            let mut orders: Vec<usize> = (0..table.len()).map(order).collect();
            orders.sort_unstable();
            (orders, (0..table.len()).all(|a| (0..a).all(|b| table[a][b] == table[b][a])))
        });
        let sizes: Vec<usize> = marks.iter().map(|(orders, _)| orders.len()).collect();
        assert_eq!(sizes, [1, 2, 3, 4, 4, 5, 6, 6, 7, 8, 8, 8, 8, 8, 9, 10, 12]);
        assert_eq!(marks.iter().collect::<std::collections::BTreeSet<_>>().len(), marks.len());
    }
}
