//! A model, told in the words of a symbolisation key.

use ndp_coach::models::Semantics;
use ndp_logic::Name;

use super::signature::{Signature, Structure, Symbol, all_tuples};
use crate::set::key::Key;

/// Past so many cases of one predicate, only those that hold are told.
const MOST_CASES: usize = 3;

pub fn described(signature: &Signature, structure: &Structure, key: &Key) -> String {
    let meanings = || signature.symbols.iter().zip(&structure.tuples);
    let names_of = |object: usize| -> Vec<String> {
        let names = meanings().filter_map(|(symbol, tuples)| match symbol {
            Symbol::Function(0, name) if tuples.contains(&vec![object]) => Some(said(key, name, &[])),
            _ => None,
        });
        names.collect()
    };
    let called = |object: usize| names_of(object).into_iter().next().unwrap_or_else(|| format!("thing {}", object + 1));
    let all_called = |objects: &[usize]| objects.iter().map(|&object| called(object)).collect::<Vec<_>>();
    let mut sentences = Vec::new();
    if signature.has_objects {
        let things = listed(all_called(&Vec::from_iter(0..structure.objects)));
        sentences.push(match (structure.objects, key.domain.as_str()) {
            (1, "") => format!("Suppose that there is only {things}."),
            (_, "") => format!("Suppose that there are only {things}."),
            (_, domain) => format!("Suppose that the domain, {domain}, has only {things}."),
        });
        let shared = (0..structure.objects).map(names_of).filter(|names| names.len() > 1);
        sentences.extend(shared.map(|names| format!("{} are one and the same.", capitalised(&listed(names)))));
    } else {
        sentences.push("Suppose this.".to_owned());
    }
    if signature.semantics == Semantics::Modal {
        sentences.push("The actual world is world 0.".to_owned());
    }
    for (symbol, tuples) in meanings() {
        match symbol {
            Symbol::Sees(_) if tuples.is_empty() => sentences.push("No world is possible from any world.".to_owned()),
            Symbol::Sees(_) => {
                sentences.extend(tuples.iter().map(|it| format!("World {} is possible from world {}.", it[1], it[0])))
            }
            Symbol::World(name) => sentences.extend(tuples.iter().map(|it| format!("{name} is world {}.", it[0]))),
            Symbol::Domain | Symbol::Function(0, _) => {}
            Symbol::Function(places, name) => sentences.extend(tuples.iter().map(|tuple| {
                format!(
                    "{} is {}.",
                    capitalised(&said(key, name, &all_called(&tuple[..*places]))),
                    called(tuple[*places])
                )
            })),
            Symbol::Predicate(_, name) => {
                let mut cases = all_tuples(&symbol.bounds(structure));
                cases.sort_by_key(|case| !tuples.contains(case));
                let tells_all = cases.len() <= MOST_CASES;
                for case in cases.iter().filter(|case| tells_all || tuples.contains(*case)) {
                    let fact = said(key, name, &all_called(&case[1..]));
                    sentences.push(match (tuples.contains(case), signature.semantics == Semantics::Modal, case[0]) {
                        (true, false, _) => format!("{}.", capitalised(&fact)),
                        (false, false, _) => format!("It is not so that {fact}."),
                        (true, true, world) => format!("At world {world}, {fact}."),
                        (false, true, world) => format!("At world {world}, it is not so that {fact}."),
                    });
                }
                if !tells_all && tuples.len() < cases.len() {
                    let meaning = key.entry(name).map_or(name.as_str(), |entry| &entry.meaning);
                    sentences.push(if tuples.is_empty() {
                        format!("“{meaning}” is never so.")
                    } else {
                        format!("“{meaning}” is so in no other case.")
                    });
                }
            }
        }
    }
    sentences.join(" ")
}

fn said(key: &Key, name: &Name, objects: &[String]) -> String {
    match key.entry(name).filter(|entry| entry.places.len() == objects.len()) {
        Some(entry) => entry.said_of(objects),
        None if objects.is_empty() => format!("“{name}”"),
        None => format!("“{name}({})”", objects.join(", ")),
    }
}

fn capitalised(text: &str) -> String {
    let mut characters = text.chars();
    characters.next().into_iter().flat_map(char::to_uppercase).chain(characters).collect()
}

fn listed(mut items: Vec<String>) -> String {
    let last = items.pop().unwrap_or_default();
    if items.is_empty() { last } else { format!("{} and {last}", items.join(", ")) }
}
