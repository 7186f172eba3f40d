//! A model as text: a line such as `F: 0, 1` for each symbol. `docs/marking.md` describes it.

use std::collections::BTreeSet;

use ndp_coach::models::Semantics;
use ndp_document::Problem;
use ndp_logic::plain_text;

use super::signature::{Signature, Structure, Symbol, all_tuples, value_at};
use super::typed::{truth_value, without_list_number};

/// Stands before the worlds at which a sentence letter is true. Where there are worlds, it can be left out.
const TRUE_AT: &str = "true at ";

const MOST_OBJECTS: usize = 16;
const MOST_WORLDS: usize = 64;

/// `HEAD at WORLD: VALUE`.
struct Line {
    head: String,
    world: Option<String>,
    value: String,
}

/// What its author calls the worlds and the objects.
struct Names {
    worlds: Vec<String>,
    objects: Vec<String>,
    lists_worlds: bool,
}

impl Signature {
    pub fn write(&self, structure: &Structure) -> String {
        let counted = |count: usize| listed((0..count).map(|each| vec![each]));
        let has_worlds = self.semantics == Semantics::Modal || structure.worlds > 1;
        let mut lines = Vec::from_iter(has_worlds.then(|| format!("worlds: {}", counted(structure.worlds))));
        lines.extend(self.has_objects.then(|| format!("domain: {}", counted(structure.objects))));
        for (symbol, tuples) in self.symbols.iter().zip(&structure.tuples) {
            let head = self.head(symbol);
            let at = |world: usize| listed(tuples.iter().filter(|it| it[0] == world).map(|it| it[1..].to_vec()));
            match symbol {
                Symbol::Sees(_) if !has_worlds => {}
                Symbol::Domain if tuples.len() == structure.worlds * structure.objects => {}
                Symbol::Predicate(0, _) if !has_worlds || tuples.is_empty() => {
                    lines.push(format!("{head}: {}", !tuples.is_empty()))
                }
                Symbol::Predicate(0, _) => lines.push(format!("{head}: {TRUE_AT}{}", listed(tuples.iter().cloned()))),
                Symbol::Predicate(1.., _) if !has_worlds => lines.push(format!("{head}: {}", at(0))),
                Symbol::Predicate(1.., _) | Symbol::Domain => {
                    lines.extend((0..structure.worlds).map(|world| format!("{head} at {world}: {}", at(world))));
                }
                _ => lines.push(format!("{head}: {}", listed(tuples.iter().cloned()))),
            }
        }
        // With nothing to give a meaning to, there is still the one model to offer.
        if lines.is_empty() { "domain: 0".to_owned() } else { lines.join("\n") }
    }

    fn head(&self, symbol: &Symbol) -> String {
        match symbol {
            Symbol::Sees(None) if self.semantics == Semantics::Intuitionistic => "later".to_owned(),
            Symbol::Sees(None) => "sees".to_owned(),
            Symbol::Domain => "domain".to_owned(),
            Symbol::Sees(Some(name)) | Symbol::World(name) | Symbol::Function(_, name) | Symbol::Predicate(_, name) => {
                name.to_string()
            }
        }
    }

    /// Whether it has a line that a model of these symbols could have: its first, or any if all are set out as such.
    pub(super) fn recognises(&self, text: &str) -> bool {
        let first = text.lines().find(|line| !line.trim().is_empty()).unwrap_or_default();
        let lines = self.lines_of(text).or_else(|_| self.lines_of(first));
        lines.is_ok_and(|lines| lines.iter().any(|line| self.knows(&line.head)))
    }

    fn knows(&self, head: &str) -> bool {
        ["domain", "worlds", "sees"].contains(&head) || self.symbols.iter().any(|it| self.head(it) == head)
    }

    /// The model that she goes on building from: hers, if it can be built by tapping.
    pub fn shown(&self, text: &str) -> Structure {
        let (worlds, objects) = self.room();
        let read = self.read(text).ok().filter(|it| it.worlds <= worlds && it.objects <= objects);
        read.map_or_else(|| self.smallest(), |model| Structure { is_renamed: false, ..model })
    }

    pub fn read(&self, text: &str) -> Result<Structure, Problem> {
        let (mut lines, sees) = (self.lines_of(text)?, self.head(&Symbol::Sees(None)));
        let lacks_arrows = self.semantics != Semantics::Classical && lines.iter().all(|line| line.head != sees);
        // Most books call the arrows between worlds R.
        for line in lines.iter_mut().filter(|line| lacks_arrows && line.head == "R" && !self.knows("R")) {
            line.head = sees.clone();
        }
        // A letter that the question lacks does no harm. Any other line may be meant to change the model.
        let is_spare = |line: &Line| {
            line.head.trim_end_matches(|it: char| it.is_ascii_digit() || it == '\'').chars().count() == 1
                && !(lacks_arrows && items(&line.value).iter().any(|it| it.len() == 2))
        };
        if let Some(Line { head, .. }) = lines.iter().find(|line| !self.knows(&line.head) && !is_spare(line)) {
            let heads: Vec<String> = self.symbols.iter().map(|symbol| self.head(symbol)).collect();
            return Err(Problem::new(format!("It is not clear what “{head}” stands for."))
                .with_hint(format!("This model has lines for {}.", heads.join(", "))));
        }
        let all_of = |head: &str, most: usize| -> Result<Option<Vec<String>>, Problem> {
            let mut own = lines.iter().filter(|line| line.head == head && line.world.is_none());
            let Some(line) = own.next() else { return Ok(None) };
            let names: Vec<String> = items(&line.value).concat();
            match names.len() {
                _ if own.next().is_some() => Err(Problem::new(format!("“{head}” is given twice."))),
                0 => Err(Problem::new(format!("“{head}” cannot be empty."))),
                count if count > most => Err(Problem::new(format!("“{head}” can have at most {most} members."))),
                count if names.iter().collect::<BTreeSet<_>>().len() < count => {
                    Err(Problem::new(format!("“{head}” has the same member twice.")))
                }
                _ => Ok(Some(names)),
            }
        };
        let (worlds, objects) = (all_of("worlds", MOST_WORLDS)?, all_of("domain", MOST_OBJECTS)?);
        if objects.is_none() && self.has_objects {
            return Err(Problem::new("Say what objects there are, as in “domain: 0, 1”."));
        } else if self.semantics == Semantics::Classical && worlds.as_ref().is_some_and(|worlds| worlds.len() > 1) {
            return Err(Problem::new("In this logic a model has only one world."));
        }
        let one = || vec!["0".to_owned()];
        let names = Names {
            lists_worlds: worlds.is_some(),
            worlds: worlds.unwrap_or_else(one),
            objects: objects.unwrap_or_else(one),
        };
        let is_counted = |names: &[String]| names.iter().enumerate().all(|(place, name)| *name == place.to_string());
        let mut structure = Structure {
            worlds: names.worlds.len(),
            objects: names.objects.len(),
            tuples: Vec::new(),
            is_renamed: !is_counted(&names.worlds) || !is_counted(&names.objects),
        };
        for symbol in &self.symbols {
            let head = self.head(symbol);
            let own =
                lines.iter().filter(|line| line.head == head && (*symbol != Symbol::Domain || line.world.is_some()));
            let tuples = meaning(symbol, &head, &own.collect::<Vec<_>>(), &names, &structure)?;
            structure.tuples.push(tuples);
        }
        if self.semantics == Semantics::Modal && lines.iter().any(|line| line.head == "domain" && line.world.is_some())
        {
            return Err(Problem::new("In this logic every world has the same objects."));
        }
        Ok(structure)
    }

    fn lines_of(&self, text: &str) -> Result<Vec<Line>, Problem> {
        let text = plain_text(text);
        let lines = text.lines().map(|line| without_bullet(without_list_number(line)));
        let parts = lines.flat_map(|line| line.split(';')).flat_map(|part| {
            let is_several = part.split(',').all(|piece| piece.contains([':', '=']));
            part.split(move |it| is_several && it == ',')
        });
        let line = |part: &str| {
            let (head, value) = part.split_once([':', '=']).ok_or_else(|| {
                Problem::new(format!("“{}” is not a line of a model.", part.trim()))
                    .with_hint("Give each letter a line, as in “A: true” or “F: 0, 1”.")
            })?;
            let (head, world) =
                head.split_once(" at ").map_or((head, None), |(head, world)| (head, Some(world.trim().to_owned())));
            // As in F(x) or R(_,_).
            let is_blanks = |places: &str| places.trim_end().chars().all(|it| "xyz_, )".contains(it));
            let head =
                head.split_once('(').filter(|(_, places)| is_blanks(places)).map_or(head, |(head, _)| head).trim();
            let head =
                [head, head.trim_end_matches(['x', 'y', 'z'])].into_iter().find(|it| self.knows(it)).unwrap_or(head);
            let is_symbol = self.symbols.iter().any(|symbol| self.head(symbol) == head);
            let head = match head.to_lowercase().as_str() {
                _ if is_symbol => head.to_owned(),
                "domain" | "objects" | "ud" | "universe" => "domain".to_owned(),
                "d" if head == "D" && self.has_objects && !text.to_lowercase().contains("domain") => {
                    "domain".to_owned()
                }
                "worlds" | "world" => "worlds".to_owned(),
                "sees" | "later" | "accessibility" => self.head(&Symbol::Sees(None)),
                _ => head.to_owned(),
            };
            Ok(Line { head, world, value: value.trim().trim_end_matches('.').to_owned() })
        };
        parts.filter(|part| !part.trim().is_empty()).map(line).collect()
    }
}

/// With no space after it, a dash may be a negation.
fn without_bullet(line: &str) -> &str {
    line.trim_start().strip_prefix(['-', '*', '•']).and_then(|rest| rest.strip_prefix(' ')).unwrap_or(line)
}

/// Nothing is taken for granted, but that worlds see no others and have every object.
fn meaning(
    symbol: &Symbol,
    head: &str,
    lines: &[&Line],
    names: &Names,
    structure: &Structure,
) -> Result<BTreeSet<Vec<usize>>, Problem> {
    let place = |name: &String, is_world: bool| match is_world {
        true => names
            .worlds
            .iter()
            .position(|it| it == name)
            .ok_or_else(|| Problem::new(format!("{head} speaks of “{name}”, which is not one of the worlds."))),
        false => names
            .objects
            .iter()
            .position(|it| it == name)
            .ok_or_else(|| Problem::new(format!("{head} speaks of “{name}”, which is not in the domain."))),
    };
    let tuples = |value: &str, width: usize, are_worlds: bool| -> Result<Vec<Vec<usize>>, Problem> {
        let items =
            if width == 1 { items(value).concat().into_iter().map(|it| vec![it]).collect() } else { items(value) };
        if items.iter().any(|item| item.len() != width) {
            let example = listed([vec![0; width]].into_iter());
            return Err(Problem::new(format!("Each entry of {head} has {width} members, as in {example}.")));
        }
        items.iter().map(|item| item.iter().map(|name| place(name, are_worlds)).collect()).collect()
    };
    let (mut all, mut told) = (BTreeSet::new(), vec![false; structure.worlds]);
    for Line { world, value, .. } in lines {
        let worlds = match world {
            Some(name) if matches!(symbol, Symbol::Predicate(..) | Symbol::Domain) => vec![place(name, true)?],
            Some(_) => return Err(Problem::new(format!("{head} is the same at every world."))),
            None => (0..structure.worlds).collect(),
        };
        if worlds.iter().any(|&world| std::mem::replace(&mut told[world], true)) {
            return Err(Problem::new(format!("{head} is given twice.")));
        }
        let there = |tuples: Vec<Vec<usize>>| -> Vec<Vec<usize>> {
            worlds.iter().flat_map(|&world| tuples.iter().map(move |it| [&[world], it.as_slice()].concat())).collect()
        };
        // Where there are worlds, `p: 1` says at which of them p is true.
        let lists_worlds =
            names.lists_worlds && world.is_none() && (truth_value(value).is_none() || names.worlds.contains(value));
        all.extend(match symbol {
            Symbol::Sees(_) => tuples(value, 2, true)?,
            Symbol::World(_) => tuples(value, 1, true)?,
            Symbol::Function(places, _) => tuples(value, places + 1, false)?,
            Symbol::Predicate(0, _) if lists_worlds => tuples(value.trim_start_matches(TRUE_AT), 1, true)?,
            Symbol::Predicate(0, _) => match truth_value(value) {
                Some(holds) => there(Vec::from_iter(holds.then(Vec::new))),
                None => return Err(Problem::new(format!("{head} is “true” or “false”, not “{value}”."))),
            },
            Symbol::Predicate(places, _) => there(tuples(value, *places, false)?),
            Symbol::Domain => there(tuples(value, 1, false)?),
        });
    }
    let bounds = symbol.bounds(structure);
    let missing = match symbol {
        Symbol::Sees(_) => None,
        Symbol::Domain => {
            all.extend(all_tuples(&bounds).into_iter().filter(|tuple| !told[tuple[0]]));
            None
        }
        Symbol::Predicate(0, _) => lines.is_empty().then(|| format!("Say whether {head} is true or false.")),
        Symbol::Predicate(..) => {
            lines.is_empty().then(|| format!("Say what {head} is true of. If it is true of nothing, write “{head}:”."))
        }
        Symbol::World(_) | Symbol::Function(0, _) => {
            (all.len() != 1).then(|| format!("Say which one thing {head} names, as in “{head}: 0”."))
        }
        Symbol::Function(places, _) => {
            let rows = structure.objects.pow(*places as u32);
            let is_total = all.len() == rows && all_tuples(&bounds[1..]).iter().all(|it| value_at(&all, it).is_some());
            (!is_total).then(|| format!("{head} needs exactly one value for each choice of arguments from the domain."))
        }
    };
    missing.map_or(Ok(all), |missing| Err(Problem::new(missing)))
}

/// The members of `0, 1` or of `{(0,1), ⟨1,0⟩}`, each with its own members.
fn items(value: &str) -> Vec<Vec<String>> {
    let value = value.trim_matches(['{', '}', ' ']);
    if ["none", "nothing", "empty", "∅", "ø", "-"].contains(&value.to_lowercase().as_str()) {
        return Vec::new();
    }
    let words = |text: &str| -> Vec<String> {
        text.split(|it: char| it == ',' || it.is_whitespace()).filter(|it| !it.is_empty()).map(str::to_owned).collect()
    };
    let groups = value.split_inclusive([')', '>', '⟩', '〉', ']']).flat_map(|group| {
        let (outside, inside) = group.split_once(['(', '<', '⟨', '〈', '[']).unwrap_or((group, ""));
        let inside = words(inside.trim_end_matches([')', '>', '⟩', '〉', ']']));
        words(outside).into_iter().map(|word| vec![word]).chain((!inside.is_empty()).then_some(inside))
    });
    groups.collect()
}

fn listed(tuples: impl Iterator<Item = Vec<usize>>) -> String {
    let each = tuples.map(|tuple| match tuple[..] {
        [only] => only.to_string(),
        _ => format!("({})", tuple.iter().map(usize::to_string).collect::<Vec<_>>().join(",")),
    });
    Some(each.collect::<Vec<_>>().join(", ")).filter(|list| !list.is_empty()).unwrap_or_else(|| "none".to_owned())
}
