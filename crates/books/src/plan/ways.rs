//! The ways in which a rule's forms fit a goal, and perhaps a resource.

use std::borrow::Cow;

use ndp_kernel::Rule;
use ndp_logic::{Connective, Name, Term};
use ndp_systems::book::{
    BookRule, Contradiction, Expression, Form, Match, Method, Missing, Opening, Operator, Premise,
};

use super::site::Site;

/// Of one rule. Nobody would choose among more.
const MOST_WAYS: usize = 100;
/// The lines that are tried for the other premises of one form.
const MOST_TRIES: usize = 2_000;

/// One use of a form, for which some letters may still stand for nothing.
#[derive(Clone)]
pub struct Way<'a> {
    pub rule: &'a BookRule,
    pub form: Cow<'a, Form>,
    pub found: Match,
    /// The line that a replacement changes, and the path down to the part.
    pub within: Option<(Expression, Vec<usize>)>,
    /// Which premise the resource is, and its place in the proof.
    pub resource: Option<(usize, usize)>,
    /// Whether its subproofs end with a formula and its negation. Its form has their conjunction.
    pub ends_in_pair: bool,
}

/// What a step cites, and what it concludes.
#[derive(Clone, PartialEq, Eq)]
pub struct Lines {
    pub premises: Vec<Premise>,
    pub conclusion: Expression,
}

/// Whether a pattern fits any line at all.
pub fn is_letter(pattern: &Expression) -> bool {
    matches!(pattern.operator, Operator::Predicate(_))
}

pub fn contradiction(part: &Expression) -> Expression {
    let negation = Expression::compound(Operator::Not, vec![part.clone()]);
    Expression::compound(Operator::Connective(Connective::And), vec![part.clone(), negation])
}

impl<'a> Way<'a> {
    pub fn filled(&self, pattern: &Expression, site: &Site<'_>) -> Result<Expression, Missing> {
        let near = self.resource.and_then(|(_, at)| site.resource(at).ok()).map_or(&site.goal, |(line, _)| line);
        let near = self.within.as_ref().map_or(near, |(line, _)| line);
        let part = self.found.filled(pattern, &|skipped| site.spare_variable(&[near], skipped))?;
        Ok(match &self.within {
            Some((line, path)) => line.with_part(path, part),
            None => part,
        })
    }

    pub fn lines(&self, site: &Site<'_>) -> Result<Lines, Missing> {
        let opening = |Opening { name, assumption, is_strict }: &Opening| {
            let name = name.as_ref().map(|letter| match self.found.term(letter) {
                Some(Term::Name(name)) => Ok(name.clone()),
                _ => Err(Missing::Term(letter.clone())),
            });
            let assumption = assumption.as_ref().map(|it| self.filled(it, site)).transpose()?;
            Ok(Opening { name: name.transpose()?, assumption, is_strict: *is_strict })
        };
        let premise = |it: &Premise| {
            Ok(Premise { opening: it.opening.as_ref().map(opening).transpose()?, line: self.filled(&it.line, site)? })
        };
        let premises = self.form.premises.iter().map(premise).collect::<Result<_, _>>()?;
        Ok(Lines { premises, conclusion: self.filled(&self.form.conclusion, site)? })
    }

    pub fn takes_fresh_name(&self) -> bool {
        matches!(self.form.method, Method::Primitive(Rule::AllIntro | Rule::SomeElim) | Method::Instantiation)
    }

    /// Its lines with a fresh name where it takes one, and dots for whatever else is missing. Also whether any is.
    pub fn sketch(&self, site: &Site<'_>) -> Option<(Lines, bool)> {
        let (mut way, mut is_partial) = (Cow::Borrowed(self), false);
        loop {
            let (missing, found) = match way.lines(site) {
                Ok(lines) => return Some((lines, is_partial)),
                Err(missing) => (missing, way.found.clone()),
            };
            let is_fresh = matches!(missing, Missing::Term(_)) && self.takes_fresh_name();
            is_partial |= !is_fresh;
            way.to_mut().found = match missing {
                Missing::Term(letter) if is_fresh => {
                    found.with_term(&letter, Term::Name(site.fresh_name(Some(self.rule))))
                }
                Missing::Term(letter) => found.with_term(&letter, Term::Name(Name::new("…"))),
                Missing::Formula(letter) => found.with_formula(&letter, Expression::letter("…")),
                Missing::Predicate => return None,
            };
        }
    }

    fn line_patterns(&self) -> impl Iterator<Item = (usize, &Expression)> {
        self.form.premises.iter().enumerate().filter(|(_, it)| it.opening.is_none()).map(|(at, it)| (at, &it.line))
    }

    /// The lines that it cites and that are not there yet.
    pub fn wanted<'l>(&self, lines: &'l Lines, site: &Site<'_>) -> Vec<&'l Expression> {
        let cited = lines.premises.iter().filter(|it| it.opening.is_none()).map(|it| &it.line);
        cited.filter(|line| site.find(line, self.form.across).is_none()).collect()
    }

    pub fn has_subproofs(&self) -> bool {
        self.form.premises.iter().any(|it| it.opening.is_some())
    }

    /// Whether the resource could be any line at all, and not one of a certain shape.
    pub fn takes_any_resource(&self) -> bool {
        self.resource.is_some_and(|(place, _)| is_letter(&self.form.premises[place].line))
    }

    /// Whether the resource is the first of its premises that has a shape.
    pub fn takes_major(&self) -> bool {
        self.resource.map(|(place, _)| place) == self.line_patterns().find(|(_, it)| !is_letter(it)).map(|(at, _)| at)
    }

    /// Whether it needs a line of which a part would have to be made up.
    pub fn guesses_a_line(&self, site: &Site<'_>) -> bool {
        self.line_patterns()
            .any(|(_, it)| matches!(self.filled(it, site), Err(Missing::Formula(_) | Missing::Predicate)))
    }

    pub(super) fn fitted(&self, pattern: &Expression, line: &Expression) -> Option<Self> {
        let mut found = self.found.clone();
        found.fit(pattern, line)?;
        Some(Self { found: found.settled_so_far()?, ..self.clone() })
    }

    /// With its other premises taken from the lines in scope, where the resource and the goal leave them open.
    fn completed(self, site: &Site<'_>, tries: &mut usize, ways: &mut Vec<Self>) {
        let is_open = |(place, pattern): &(usize, &Expression)| {
            let is_any_line = is_letter(pattern) && pattern.terms.is_empty();
            let is_seen = self.resource.is_some_and(|it| it.0 == *place) || self.found.is_waiting_on(pattern);
            !is_any_line && !is_seen && self.filled(pattern, site).is_err()
        };
        let before = ways.len();
        if let Some((_, pattern)) = self.line_patterns().find(is_open) {
            for (_, line) in site.lines.iter().take(*tries) {
                *tries = tries.saturating_sub(1);
                if let Some(way) = self.fitted(pattern, line).filter(|way| !way.form.is_idle(&way.found)) {
                    way.completed(site, tries, ways);
                }
            }
            if ways.len() > before || !self.found.has_open_instance() {
                return;
            }
        }
        if self.found.has_open_instance() {
            ways.extend(self.found.guesses().into_iter().map(|found| Self { found, ..self.clone() }));
        } else if !self.form.is_idle(&self.found) {
            ways.push(self);
        }
    }
}

/// A way, with what it comes to.
pub struct Fitting<'a> {
    pub way: Way<'a>,
    pub lines: Lines,
    /// Whether its lines have dots for something that has to be asked.
    pub is_partial: bool,
    pub justifies_goal: bool,
    pub makes_goals: bool,
}

impl<'a> Fitting<'a> {
    /// `None` if it would get nowhere.
    fn of(way: Way<'a>, site: &Site<'_>) -> Option<Self> {
        let (lines, is_partial) = way.sketch(site)?;
        let (wanted, justifies_goal) = (way.wanted(&lines, site), lines.conclusion == site.goal);
        let is_idle = wanted.contains(&&site.goal) || !justifies_goal && site.find(&lines.conclusion, false).is_some();
        let makes_goals = !wanted.is_empty() || way.has_subproofs();
        (!is_idle && (wanted.is_empty() || !way.form.across)).then_some(Self {
            way,
            lines,
            is_partial,
            justifies_goal,
            makes_goals,
        })
    }

    pub fn finishes_goal(&self) -> bool {
        self.justifies_goal && !self.makes_goals
    }
}

/// Every way to use the rules of this name, with the resource or from the goal alone.
pub fn all<'a>(site: &Site<'a>, name: &str, resource: Option<usize>) -> Vec<Fitting<'a>> {
    let line = resource.map(|at| site.resource(at).map(|(line, across)| (at, line, across)));
    let Ok(line) = line.transpose() else { return Vec::new() };
    let mut found = Vec::new();
    for rule in site.book.rules_on().filter(|rule| rule.name == name) {
        let forms: Vec<Cow<'a, Form>> = match rule.forms_for(line.map(|it| it.1).into_iter().chain([&site.goal])) {
            Cow::Borrowed(forms) => forms.iter().map(Cow::Borrowed).collect(),
            Cow::Owned(forms) => forms.into_iter().map(Cow::Owned).collect(),
        };
        for way in forms.into_iter().filter_map(|form| begun(site, rule, form)) {
            match line {
                _ if way.form.across != line.is_some_and(|(.., across)| across) => {}
                _ if way.form.method == Method::Replacement => {
                    replacements(&way, site, line.map(|it| (it.0, it.1)), &mut found)
                }
                Some((at, line, _)) => from_resource(&way, site, at, line, &mut found),
                None => found.extend(from_goal(way, site)),
            }
        }
    }
    let mut kept: Vec<Fitting<'a>> = Vec::new();
    for fitting in found.into_iter().filter(|it| site.book.is_textbook() || is_for_a_preset(it)) {
        if kept.len() < MOST_WAYS && kept.iter().all(|other| other.lines != fitting.lines) {
            kept.push(fitting);
        }
    }
    kept
}

/// As [`all`], without those that nobody would want beside a better one.
pub fn offered<'a>(site: &Site<'a>, name: &str, resource: Option<usize>) -> Vec<Fitting<'a>> {
    let mut found = all(site, name, resource);
    if let Some(place) = found.iter().position(|it| it.finishes_goal() && !it.is_partial) {
        return vec![found.swap_remove(place)];
    } else if found.iter().any(|it| !it.makes_goals) {
        found.retain(|it| !it.makes_goals || it.justifies_goal);
    }
    found.sort_by_key(|it| !it.justifies_goal);
    found
}

/// The planner has its own moves for working back by a preset's rules.
fn is_for_a_preset(fitting: &Fitting<'_>) -> bool {
    let is_primitive = matches!(fitting.way.form.method, Method::Primitive(_));
    !fitting.way.has_subproofs() && (!is_primitive || fitting.way.resource.is_some() && !fitting.justifies_goal)
}

fn begun<'a>(site: &Site<'_>, rule: &'a BookRule, mut form: Cow<'a, Form>) -> Option<Way<'a>> {
    let is_absurd = |it: &Premise| it.opening.is_some() && it.line.operator == Operator::Falsum;
    let ends_in_pair = site.book.language.contradiction != Contradiction::Falsum && form.premises.iter().any(is_absurd);
    if ends_in_pair {
        let ends = form.to_mut().premises.iter_mut().filter(|it| is_absurd(it));
        ends.for_each(|it| it.line = contradiction(&Expression::letter("Z'")));
    }
    let is_off = matches!(form.method, Method::Primitive(rule) if !site.book.is_textbook() && !site.allows(rule));
    (!is_off).then(|| Way { rule, found: form.begin(), form, within: None, resource: None, ends_in_pair })
}

fn from_goal<'a>(way: Way<'a>, site: &Site<'_>) -> Option<Fitting<'a>> {
    let Some(back) = way.fitted(&way.form.conclusion, &site.goal) else {
        return Some(way).filter(|way| way.form.premises.is_empty()).and_then(|way| Fitting::of(way, site));
    };
    // An elimination fits every goal, and says nothing until its resource is chosen.
    let is_aimless = is_letter(&way.form.conclusion) && back.guesses_a_line(site) || back.found.has_open_instance();
    (!is_aimless).then(|| Fitting::of(back, site))?
}

fn from_resource<'a>(way: &Way<'a>, site: &Site<'_>, at: usize, line: &Expression, found: &mut Vec<Fitting<'a>>) {
    let first_letter = way.line_patterns().find(|(_, it)| is_letter(it)).map(|(place, _)| place);
    for (place, pattern) in way.line_patterns().filter(|(place, it)| !is_letter(it) || Some(*place) == first_letter) {
        let Some(way) = way.fitted(pattern, line).map(|way| Way { resource: Some((place, at)), ..way }) else {
            continue;
        };
        let fittings = |way: Way<'a>| {
            let mut ways = Vec::new();
            way.completed(site, &mut { MOST_TRIES }, &mut ways);
            // A line that could be any line is not a reason to set new goals.
            let is_worthwhile = |it: &Fitting<'_>| !it.way.takes_any_resource() || !it.makes_goals || it.is_partial;
            ways.into_iter().filter_map(|way| Fitting::of(way, site)).filter(is_worthwhile).collect::<Vec<_>>()
        };
        let back = way.fitted(&way.form.conclusion, &site.goal).filter(|_| way.form.method != Method::Instantiation);
        let back = back.map(fittings).unwrap_or_default();
        let gives_anything = is_letter(&way.form.conclusion)
            && matches!(way.filled(&way.form.conclusion, site), Err(Missing::Formula(_)));
        let is_forward = back.iter().all(|it| !it.finishes_goal()) && !way.has_subproofs();
        found.extend(back);
        if is_forward && !(gives_anything && way.form.premises.len() == 1) {
            found.extend(fittings(way));
        }
    }
}

/// For each part of the resource, or else of the goal.
fn replacements<'a>(
    way: &Way<'a>,
    site: &Site<'_>,
    resource: Option<(usize, &Expression)>,
    found: &mut Vec<Fitting<'a>>,
) {
    let (line, pattern) =
        resource.map_or((&site.goal, &way.form.conclusion), |(_, line)| (line, &way.form.premises[0].line));
    let mut paths = vec![Vec::new()];
    while let Some(path) = paths.pop().filter(|_| found.len() < 4 * MOST_WAYS) {
        let part = line.part_at(&path);
        // What is equivalent at one world need not be so at another.
        if !matches!(part.operator, Operator::Modality(_)) {
            paths.extend((0..part.parts.len()).rev().map(|place| [&path[..], &[place]].concat()));
        }
        if let Some(way) = way.fitted(pattern, part) {
            let (within, resource) = (Some((line.clone(), path)), resource.map(|(at, _)| (0, at)));
            found.extend(Fitting::of(Way { within, resource, ..way }, site));
        }
    }
}
