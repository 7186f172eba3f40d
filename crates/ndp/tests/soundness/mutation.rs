//! Tampering with a proof, as someone who edits its file by hand might.

use std::sync::Arc;

use fastrand::Rng;
use ndp_kernel::{BoxKind, Cite, Content, Inference, Proof, Reason, Row, RowId, Rule};
use ndp_logic::{Formula, Name, Quantifier, Role, Shape, Sort, stored};

use crate::sequents::pick;

/// Changes something at the row in hand, or gives `None` if there is no such thing there.
type Mutation = fn(&mut Forger<'_>) -> Option<()>;

pub const MUTATIONS: &[(&str, Mutation)] = &[
    ("formula", |forger| forger.formula()),
    ("operator", |forger| forger.operator()),
    ("term", |forger| forger.term()),
    ("label", |forger| forger.label()),
    ("labels", |forger| forger.labels()),
    ("citation", |forger| forger.citation()),
    ("rule", |forger| forger.rule()),
    ("depth", |forger| forger.depth()),
    ("reason", |forger| forger.reason()),
    ("witness", |forger| forger.witness()),
    ("parameter", |forger| forger.parameter()),
    ("drop", |forger| forger.drop_row()),
    ("swap", |forger| forger.swap()),
    ("duplicate", |forger| forger.duplicate()),
    ("rename", |forger| forger.rename()),
    ("assume", |forger| forger.assume()),
    ("generalise", |forger| forger.generalise()),
];

pub struct Forger<'a> {
    pub proof: Proof,
    /// The position of the row in hand.
    at: usize,
    names: &'a [(Name, Role)],
    rng: &'a mut Rng,
}

/// The names in a proof, and a stranger or two for each role.
pub fn names_for(proof: &Proof) -> Vec<(Name, Role)> {
    let strangers = [("e", Role::Object), ("v", Role::World), ("o", Role::Predicate(0)), ("H", Role::Predicate(1))];
    let mut names: Vec<_> = strangers.map(|(name, role)| (Name::new(name), role)).into();
    names.push((Name::new("n"), Role::Relation));
    for statement in proof.rows.iter().filter_map(|row| row.statement()) {
        statement.for_each_name(|name, role| {
            if !names.contains(&(name.clone(), role)) {
                names.push((name.clone(), role));
            }
        });
    }
    names
}

/// Saved text, cut into keywords, names and signs.
fn tokens(mut text: &str) -> Vec<&str> {
    let mut tokens = Vec::new();
    while let Some(first) = text.chars().next() {
        let after = &text[first.len_utf8()..];
        let rest = match text.strip_prefix("sees(").or(text.strip_prefix("succ(")) {
            Some(rest) => rest,
            None if first.is_alphanumeric() => {
                after.trim_start_matches(|each: char| each.is_ascii_digit() || each == '\'')
            }
            None => after,
        };
        tokens.push(&text[..text.len() - rest.len()]);
        text = rest;
    }
    tokens
}

fn edited(content: &Content, edit: impl FnOnce(&str) -> Option<String>) -> Option<Content> {
    match content {
        Content::Formula(formula) => {
            stored::read_formula(&edit(&stored::write_formula(formula))?).ok().map(Content::Formula)
        }
        Content::Term(term) => stored::read_term(&edit(&stored::write_term(term))?).ok().map(Content::Term),
        Content::Unreadable(_) => None,
    }
}

impl<'a> Forger<'a> {
    pub fn new(proof: &Proof, names: &'a [(Name, Role)], rng: &'a mut Rng) -> Self {
        Self { proof: proof.clone(), at: rng.usize(..proof.rows.len()), names, rng }
    }

    /// Keeps the row in hand, or takes one that it cites, or any: two changes matter most where they meet.
    pub fn move_on(&mut self) {
        let cites = self.proof.rows[self.at].inference().map(|inference| inference.cites.clone()).unwrap_or_default();
        let next = match (self.rng.u8(..4), self.rng.choice(cites)) {
            (0, _) => Some(self.anywhere()),
            (1, Some(Cite::Line(id))) => self.proof.position(id),
            (1, Some(Cite::Subproof(first, last))) => self.proof.position(pick(self.rng, &[first, last])),
            _ => None,
        };
        self.at = next.unwrap_or(self.at);
    }

    fn anywhere(&mut self) -> usize {
        self.rng.usize(..self.proof.rows.len())
    }

    fn any_row(&mut self) -> Arc<Row> {
        pick(self.rng, &self.proof.rows)
    }

    fn row(&mut self) -> &mut Row {
        Arc::make_mut(&mut self.proof.rows[self.at])
    }

    fn inference(&mut self) -> Option<&mut Inference> {
        if let Reason::Inference(inference) = &mut self.row().reason { Some(inference) } else { None }
    }

    fn name(&mut self, wanted: Role) -> Option<Name> {
        let names: Vec<_> = self.names.iter().filter(|(_, role)| *role == wanted).collect();
        self.rng.choice(names).map(|(name, _)| name.clone())
    }

    /// Inserts a row, and takes it in hand.
    fn insert(&mut self, at: usize, row: Row) -> Option<()> {
        insert(&mut self.proof, at, row);
        self.at = at;
        Some(())
    }

    /// Another row's formula, a part of its own, or more than its own.
    fn formula(&mut self) -> Option<()> {
        let (other, own) = (self.any_row(), self.proof.rows[self.at].formula().cloned());
        let formula = match (self.rng.u8(..4), own.as_ref().map(Formula::shape)) {
            (0, Some(Shape::Not(part) | Shape::Modal(_, _, part) | Shape::At(_, part))) => part.clone(),
            (0, Some(Shape::Binary(_, left, right))) => pick(self.rng, &[left, right]).clone(),
            (1, Some(Shape::Binary(connective, left, right))) => {
                Formula::binary(*connective, right.clone(), left.clone())
            }
            (2, Some(_)) => own?.negated(),
            _ => {
                self.row().content = other.content.clone();
                return Some(());
            }
        };
        self.row().content = Content::Formula(formula);
        Some(())
    }

    /// Replaces one of the tokens for which `other` has something.
    fn one_token(&mut self, text: &str, other: fn(&mut Self, &str) -> Option<String>) -> Option<String> {
        let mut tokens = tokens(text);
        let options: Vec<_> =
            tokens.iter().enumerate().filter_map(|(at, token)| Some((at, other(self, token)?))).collect();
        let (at, replacement) = self.rng.choice(&options)?;
        tokens[*at] = replacement;
        Some(tokens.concat())
    }

    fn edit_content(&mut self, other: fn(&mut Self, &str) -> Option<String>) -> Option<()> {
        let before = self.proof.rows[self.at].content.clone();
        self.row().content = edited(&before, |text| self.one_token(text, other))?;
        Some(())
    }

    fn operator(&mut self) -> Option<()> {
        const FAMILIES: &[&[&str]] = &[
            &["∧", "∨", "→", "↔"],
            &["∀", "∃"],
            &["□", "◇", "[n]", "<n>"],
            &["+", "·"],
            &["¬", "¬¬"],
            &["sees(", "sees(n,"],
            &["⊥", "o"],
        ];
        self.edit_content(|forger, token| {
            Some(pick(forger.rng, FAMILIES.iter().find(|family| family.contains(&token))?).to_owned())
        })
    }

    fn other_name(&mut self, token: &str) -> Option<String> {
        if token.starts_with(|first: char| first.is_ascii_digit()) {
            return Some(self.rng.u8(..3).to_string());
        }
        let known = self.names.iter().find(|(name, _)| name.as_str() == token).map(|(_, role)| *role);
        let name = self.name(known.or(["x", "y"].contains(&token).then_some(Role::Object))?)?;
        Some(if known == Some(Role::Object) && self.rng.u8(..4) == 0 { "x".to_owned() } else { name.to_string() })
    }

    /// One occurrence of a name or a numeral.
    fn term(&mut self) -> Option<()> {
        self.edit_content(Self::other_name)
    }

    /// Of the row, or of all the rows of the subproof or box that it opens.
    fn label(&mut self) -> Option<()> {
        let label = self.name(Role::World).filter(|_| self.rng.u8(..6) > 0);
        let rows = if self.rng.bool() { self.extent() } else { self.at..self.at + 1 };
        self.proof.rows[rows].iter_mut().for_each(|row| Arc::make_mut(row).label.clone_from(&label));
        Some(())
    }

    /// Of each row in turn, by the toss of a coin.
    fn labels(&mut self) -> Option<()> {
        let label = self.name(Role::World);
        self.proof
            .rows
            .iter_mut()
            .filter(|_| self.rng.bool())
            .for_each(|row| Arc::make_mut(row).label.clone_from(&label));
        Some(())
    }

    /// The row in hand, with the rest of any subproof or box that it opens.
    fn extent(&self) -> std::ops::Range<usize> {
        let first = &self.proof.rows[self.at];
        let is_inside =
            |row: &&Arc<Row>| first.opens_scope() && row.depth >= first.depth + usize::from(row.opens_scope());
        self.at..self.at + 1 + self.proof.rows[self.at + 1..].iter().take_while(is_inside).count()
    }

    fn citation(&mut self) -> Option<()> {
        let (other, another, mut rng) = (self.any_row().id, self.any_row().id, self.rng.fork());
        let cites = &mut self.inference()?.cites;
        let at = rng.choice(0..cites.len())?;
        match (rng.u8(..8), &mut cites[at]) {
            (0, _) => cites.reverse(),
            (1, _) => drop(cites.remove(at)),
            (2, Cite::Subproof(first, _)) => *first = other,
            (3..6, Cite::Subproof(_, last)) => *last = other,
            (2, cite) | (6, cite @ Cite::Subproof(..)) => *cite = Cite::Subproof(other, another),
            (_, cite) => *cite = Cite::Line(other),
        }
        Some(())
    }

    fn rule(&mut self) -> Option<()> {
        self.inference()?.rule = pick(self.rng, Rule::ALL);
        Some(())
    }

    fn depth(&mut self) -> Option<()> {
        let (change, count) = (pick(self.rng, &[-1, 1]), pick(self.rng, &[1, 1, 2, 3]));
        for row in self.proof.rows[self.at..].iter_mut().take(count) {
            Arc::make_mut(row).depth = row.depth.checked_add_signed(change)?;
        }
        Some(())
    }

    fn reason(&mut self) -> Option<()> {
        self.row().reason = match self.rng.u8(..8) {
            0 => Reason::Premise,
            1 => Reason::Assumption,
            2 => Reason::SecondAssumption,
            3 => Reason::Axiom(pick(self.rng, &["Z", "Q3", "q5"]).to_owned()),
            4 => Reason::BoxTop(pick(self.rng, &[BoxKind::Identity, BoxKind::Iff, BoxKind::Nominal])),
            _ => self.any_row().reason.clone(),
        };
        Some(())
    }

    fn witness(&mut self) -> Option<()> {
        let mut instances = self.inference()?.instances.clone();
        let at = self.rng.choice(0..instances.len())?;
        match self.rng.u8(..5) {
            0 => drop(instances.remove(at)),
            1 => instances.insert(0, instances[at].clone()),
            _ => {
                instances[at] =
                    stored::read_instance(&self.one_token(&stored::write_instance(&instances[at]), Self::other_name)?)
                        .ok()?
            }
        }
        self.inference()?.instances = instances;
        Some(())
    }

    fn parameter(&mut self) -> Option<()> {
        let own = self.inference()?.parameter.clone()?;
        self.inference()?.parameter = self.other_name(own.as_str()).as_deref().map(Name::new);
        Some(())
    }

    fn drop_row(&mut self) -> Option<()> {
        let last = self.proof.rows.len().checked_sub(2)?;
        self.proof.rows.remove(self.at);
        self.at = self.at.min(last);
        Some(())
    }

    fn swap(&mut self) -> Option<()> {
        let other = if self.rng.bool() { self.at.checked_sub(1)? } else { self.anywhere() };
        self.proof.rows.swap(self.at, other);
        Some(())
    }

    /// To a place at which it may be out of scope. A copy that stands last is a new conclusion.
    fn duplicate(&mut self) -> Option<()> {
        let (row, above) = (self.row().clone(), if self.rng.bool() { self.at } else { self.anywhere() });
        self.insert(above + 1, Row { depth: self.proof.rows[above].depth + usize::from(row.opens_scope()), ..row })
    }

    /// One name to another, everywhere: the way to a parameter that is not fresh.
    fn rename(&mut self) -> Option<()> {
        let (from, role) = pick(self.rng, self.names);
        let to = self.name(role).filter(|to| *to != from)?;
        let renamed = |text: &str| -> String {
            tokens(text).into_iter().map(|token| if token == from.as_str() { to.as_str() } else { token }).collect()
        };
        for row in self.proof.rows.iter_mut().map(Arc::make_mut) {
            if row.formula().is_none_or(|formula| formula.mentions(&from)) {
                row.content = edited(&row.content, |text| Some(renamed(text)))?;
            }
            let mut names = vec![&mut row.label];
            if let Reason::Inference(inference) = &mut row.reason {
                names.push(&mut inference.parameter);
                for instance in &mut inference.instances {
                    *instance = stored::read_instance(&renamed(&stored::write_instance(instance))).ok()?;
                }
            }
            names.into_iter().flatten().filter(|name| **name == from).for_each(|name| *name = to.clone());
        }
        Some(())
    }

    /// Makes a goal or a derived line a premise or an axiom, so that its names are no longer arbitrary.
    fn assume(&mut self) -> Option<()> {
        matches!(self.row().reason, Reason::Inference(_) | Reason::Goal).then_some(())?;
        let mut row =
            Row { depth: 0, reason: Reason::Premise, ..Arc::unwrap_or_clone(self.proof.rows.remove(self.at)) };
        if self.rng.u8(..4) == 0 {
            (row.label, row.reason) = (None, Reason::Axiom("Y".to_owned()));
        }
        self.proof.rows.insert(0, Arc::new(row));
        self.at = 0;
        Some(())
    }

    fn generalise(&mut self) -> Option<()> {
        let (name, role) = pick(self.rng, self.names);
        self.insert(self.at + 1, generalised(&self.proof.rows[self.at], &name, role)?)
    }
}

/// The row that ∀I would give from this one, were the name arbitrary.
pub fn generalised(row: &Row, name: &Name, role: Role) -> Option<Row> {
    let sort = match role {
        Role::Object => Sort::Object,
        Role::Predicate(places) => Sort::Predicate(places),
        _ => return None,
    };
    let body = row.formula().filter(|formula| formula.mentions(name))?;
    let content = Content::Formula(Formula::quantified(Quantifier::All, name, sort, body));
    let inference =
        Inference { parameter: Some(name.clone()), ..Inference::new(Rule::AllIntro, vec![Cite::Line(row.id)]) };
    Some(Row { content, reason: Reason::Inference(inference), ..row.clone() })
}

/// Puts a row with an id of its own at a position.
pub fn insert(proof: &mut Proof, at: usize, row: Row) {
    let id = RowId(proof.rows.iter().map(|row| row.id.0 + 1).max().unwrap_or(0));
    proof.rows.insert(at, Arc::new(Row { id, number: None, ..row }));
}
