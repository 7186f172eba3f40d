//! How rows nest, and so what a row may cite.

use rustc_hash::FxHashMap;

use crate::{BoxKind, Proof, Reason, RowId};

/// The subproofs and boxes of a proof. Rows go by position here, and a scope by the position of its first row.
pub struct Scopes {
    positions: FxHashMap<RowId, usize>,
    places: Vec<Place>,
}

#[derive(Clone, Copy)]
struct Place {
    /// The innermost scope round this row, counting one that it opens.
    home: Option<usize>,
    /// The innermost scope round this row, not counting one that it opens.
    outside: Option<usize>,
    /// The last row of the scope that this row opens.
    end: usize,
    box_kind: Option<BoxKind>,
    /// Whether as many scopes are open here as the row's depth says.
    depth_is_right: bool,
}

impl Scopes {
    pub fn of(proof: &Proof) -> Self {
        let mut places: Vec<Place> = Vec::with_capacity(proof.rows.len());
        let mut open: Vec<usize> = Vec::new();
        for (at, row) in proof.rows.iter().enumerate() {
            let staying_open = row.depth.saturating_sub(usize::from(row.opens_scope()));
            for closed in open.drain(staying_open.min(open.len())..) {
                places[closed].end = at - 1;
            }
            let outside = open.last().copied();
            if row.opens_scope() {
                open.push(at);
            }
            let home = open.last().copied();
            let box_kind = home.and_then(|first| match proof.rows[first].reason {
                Reason::BoxTop(kind) => Some(kind),
                _ => None,
            });
            let end = proof.rows.len() - 1;
            places.push(Place { home, outside, end, box_kind, depth_is_right: open.len() == row.depth });
        }
        let positions = proof.rows.iter().enumerate().map(|(at, row)| (row.id, at)).collect();
        Self { positions, places }
    }

    pub fn position(&self, id: RowId) -> Option<usize> {
        self.positions.get(&id).copied()
    }

    /// The first row of the innermost subproof or box round a row.
    pub fn home(&self, row: usize) -> Option<usize> {
        self.places[row].home
    }

    /// The last row of the subproof or box that starts at `first`.
    pub fn end(&self, first: usize) -> usize {
        self.places[first].end
    }

    /// The kind of box that a row is in.
    pub fn box_kind(&self, row: usize) -> Option<BoxKind> {
        self.places[row].box_kind
    }

    /// Whether the row at `from` may cite the one at `line`: it is above, in no closed subproof, and in no box.
    pub fn line_is_usable(&self, line: usize, from: usize) -> bool {
        line < from && self.box_kind(line).is_none() && self.is_open_at(self.home(line), from)
    }

    /// Whether the row at `from` may cite the subproof or box at `first`: it has ended, and what is round it has not.
    pub(crate) fn scope_is_usable(&self, first: usize, from: usize) -> bool {
        self.end(first) < from && self.is_open_at(self.places[first].outside, from)
    }

    pub(crate) fn outside(&self, row: usize) -> Option<usize> {
        self.places[row].outside
    }

    pub(crate) fn depth_is_right(&self, row: usize) -> bool {
        self.places[row].depth_is_right
    }

    /// `row` is below the start of `scope`.
    pub(crate) fn is_open_at(&self, scope: Option<usize>, row: usize) -> bool {
        scope.is_none_or(|first| row <= self.end(first))
    }
}
