//! The sentences that open an argument: "Let", "Suppose" and "choose".

use ndp_kernel::{Filling, Phrase, phrase};
use ndp_logic::{Connective, Name, Quantifier, Sort, Term};

use super::Role;
use super::clauses::{is_bound_of, joined, listed};
use super::kinds::Kind;
use super::steps::Grounds;
use super::writer::Writer;
use crate::{NodeId, Part};

/// What an argument starts with.
#[derive(Clone)]
pub(super) enum Supposition {
    Name(Name, Sort),
    Line(NodeId),
}

impl Writer<'_> {
    /// Those of a part of the step that gives this node.
    pub(super) fn suppositions(&self, id: NodeId, part: &Part) -> Vec<Supposition> {
        let general = self.says(id).formula;
        let sort = match general.as_quantified(Quantifier::All) {
            _ if part
                .assumed
                .iter()
                .any(|&line| self.says(line).formula.as_sees().map(|(_, it)| it) == part.parameter.as_ref()) =>
            {
                Sort::World
            }
            body => body.map_or(Sort::Object, |body| body.sort()),
        };
        let lines =
            part.assumed.iter().filter(|&&line| self.whole[line].says.is_some()).map(|&line| Supposition::Line(line));
        part.parameter.iter().map(|name| Supposition::Name(self.name(name), sort)).chain(lines).collect()
    }

    /// A written proof may take as arbitrary a name that is in use. Then it is told under another.
    pub(super) fn keep_apart(&mut self, id: NodeId, part: &Part, others: &[Supposition]) {
        let is_taken = |name: &Name| {
            self.names.contains(name)
                || others.iter().any(|it| matches!(it, Supposition::Name(other, _) if other == name))
        };
        let is_object =
            self.says(id).formula.as_quantified(Quantifier::All).is_some_and(|body| body.sort() == Sort::Object);
        if let Some(own) = part.parameter.as_ref().map(|name| self.name(name)).filter(|own| is_object && is_taken(own))
        {
            let is_used = |name: &Name| {
                self.whole.nodes.iter().filter_map(|node| node.says.as_ref()).any(|it| it.formula.mentions(name))
            };
            let fresh = Name::first_unused("abcd", |name| is_taken(name) || is_used(name));
            self.renamed.push((Term::Name(own), Term::Name(fresh)));
        }
    }

    fn name(&self, name: &Name) -> Name {
        if let Term::Name(own) = self.term(&Term::Name(name.clone())) { own } else { name.clone() }
    }

    /// Says them in one sentence. `ids` are the steps that they are for.
    pub(super) fn suppose(&mut self, all: &[Supposition], ids: &[NodeId]) {
        let (mut pieces, mut lines, mut rest, mut has_supposed) = (Vec::<Phrase>::new(), Vec::new(), all, false);
        self.names.extend(
            all.iter().filter_map(|it| if let Supposition::Name(name, _) = it { Some(name.clone()) } else { None }),
        );
        while let [first, others @ ..] = rest {
            let next = if let [Supposition::Line(line), ..] = others { Some((*line, self.says(*line))) } else { None };
            rest = others;
            let piece = match (first, next) {
                (Supposition::Name(world, Sort::World), Some((line, seen))) => {
                    (rest, _) = (&others[1..], lines.push(line));
                    let by = seen
                        .formula
                        .as_sees()
                        .and_then(|(by, _)| by.as_ref())
                        .map(|by| phrase!(" by {by}", by))
                        .unwrap_or_default();
                    let from = seen.label.as_ref().map_or_else(|| phrase!("this world"), Filling::into_phrase);
                    phrase!("let {world} be any world that {from} sees{by}", world, from, by)
                }
                (Supposition::Name(name, _), Some((line, bound)))
                    if is_bound_of(&bound.formula, name) && bound.label.is_none() =>
                {
                    (rest, _) = (&others[1..], lines.push(line));
                    phrase!("let {bound}", bound = &bound)
                }
                (Supposition::Name(name, sort), _) => {
                    let is_like = |at: &usize| {
                        let has_bound = |own: &Name| matches!(others.get(at + 1), Some(Supposition::Line(line)) if is_bound_of(&self.says(*line).formula, own));
                        matches!(&others[*at], Supposition::Name(own, its) if its == sort && *sort == Sort::Object && !has_bound(own))
                    };
                    let (alike, after) = others.split_at((0..others.len()).take_while(is_like).count());
                    let names = alike
                        .iter()
                        .filter_map(|it| if let Supposition::Name(name, _) = it { Some(name) } else { None });
                    let names = listed([name].into_iter().chain(names).map(Filling::into_phrase).collect());
                    rest = after;
                    match self.clauses.range(*sort) {
                        None => phrase!("let {names} be arbitrary", names),
                        Some(range) if *sort != Sort::Object => phrase!("let {names} be any {range}", names, range),
                        Some(range) if alike.is_empty() => phrase!("let {names} be a {range}", names, range),
                        Some(range) => phrase!("let {names} be {range}s", names, range),
                    }
                }
                (Supposition::Line(line), _) => {
                    lines.push(*line);
                    let it = self.clause(*line).phrase;
                    if has_supposed { phrase!("that {it}", it) } else { phrase!("suppose that {it}", it) }
                }
            };
            has_supposed = matches!(first, Supposition::Line(_));
            pieces.push(piece);
        }
        if !pieces.is_empty() {
            lines.iter().for_each(|line| self.introduce_names(Some(line)));
            self.add(Role::Opening, joined(pieces, ", and "), &[&lines, ids].concat());
            self.assume(&lines);
        }
    }

    /// Notes that the latest sentence has given these lines, and says what the last of them means.
    pub(super) fn assume(&mut self, lines: &[NodeId]) {
        for &line in lines {
            self.note_said(line);
            self.gives(self.says(line));
        }
        lines.last().into_iter().for_each(|&line| self.unfold(line));
    }

    /// Names a witness, of which `line` is said, for the step that gives `id`.
    pub(super) fn choose(&mut self, mut grounds: Grounds, name: &Name, line: NodeId, id: NodeId) {
        let major = self.whole[id].parts().first().map(|part| part.result);
        if let Some(Kind::Unfolding { law, .. }) =
            major.filter(|&major| !self.is_said(major)).map(|major| self.kinds.of[major])
        {
            self.cite_law(&mut grounds, law, true);
        }
        let (since, _) = self.since(&grounds.facts);
        let (says, sort) = (
            self.says(line),
            major.and_then(|major| Some(self.says(major).formula.as_quantified(Quantifier::Some)?.sort())),
        );
        let (bound, rest) = match says
            .formula
            .as_binary(Connective::And)
            .filter(|(bound, _)| is_bound_of(bound, name) && says.label.is_none())
        {
            Some((bound, rest)) => (bound.into_phrase(), says.with(rest)),
            None => (name.into_phrase(), says.clone()),
        };
        let lines: Vec<NodeId> =
            self.whole[id].parts().iter().flat_map(|part| &part.assumed).copied().chain([line]).collect();
        let (named, rest) = match (sort.and_then(|sort| self.clauses.range(sort)), sort) {
            (_, None) if lines[0] != line => {
                (phrase!("a world {name}", name), joined([lines[0], line].map(|it| self.clause(it).phrase), " and "))
            }
            (Some(range), _) => (phrase!("a {range} {bound}", range, bound), self.clauses.of(&rest).phrase),
            _ => (bound, self.clauses.of(&rest).phrase),
        };
        let by = (!grounds.reasons.is_empty()).then(|| joined(grounds.reasons, " and "));
        let start = match (since, by) {
            (Some(since), Some(by)) => phrase!("since {since}, by {by} we can", since, by),
            (Some(since), None) => phrase!("since {since}, we can", since),
            (None, Some(by)) => phrase!("by {by}, we can", by),
            (None, None) => phrase!("so we can"),
        };
        self.names.push(name.clone());
        self.add(
            Role::Opening,
            phrase!("{start} choose {named} such that {rest}", start, named, rest),
            &[&[line], &lines[..], &grounds.told, &[id]].concat(),
        );
        self.assume(&lines);
    }
}
