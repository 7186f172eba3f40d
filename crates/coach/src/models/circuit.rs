//! Gates over a SAT solver, paid for from a budget.

use batsat::{Callbacks, ClauseKind, Lit, Solver, SolverInterface, SolverOpts, lbool};

use crate::{Budget, OutOfBudget};

/// Why a size was neither ruled out nor found to have a model.
#[derive(Clone, Copy, Debug)]
pub(super) enum Halt {
    OutOfBudget,
    /// It would take too much memory, as would any larger size.
    TooLarge,
}

impl From<OutOfBudget> for Halt {
    fn from(_: OutOfBudget) -> Self {
        Self::OutOfBudget
    }
}

/// Each piece of a circuit takes about a hundred bytes, in the solver or in the tables that lead to it.
const MOST_PIECES: usize = 600_000;

/// Charges the solver's decisions and conflicts to the budget. Both cost more in a larger circuit.
struct Meter<'b> {
    budget: &'b Budget<'b>,
    variables: u64,
}

impl Callbacks for Meter<'_> {
    fn on_new_clause(&mut self, _: &[Lit], kind: ClauseKind) {
        if matches!(kind, ClauseKind::Learnt) {
            // An empty budget shows at the next decision.
            let _ = self.budget.spend(5 + self.variables / 100);
        }
    }

    fn stop(&self) -> bool {
        self.budget.spend(1 + self.variables / 2000).is_err()
    }
}

pub(super) struct Circuit<'b> {
    solver: Solver<Meter<'b>>,
    budget: &'b Budget<'b>,
    truth: Lit,
    pieces: usize,
    clause: Vec<Lit>,
}

impl<'b> Circuit<'b> {
    pub fn new(budget: &'b Budget<'b>) -> Self {
        let mut solver = Solver::new(SolverOpts::default(), Meter { budget, variables: 0 });
        let truth = Lit::new(solver.new_var_default(), true);
        solver.add_clause_reuse(&mut vec![truth]);
        Self { solver, budget, truth, pieces: 0, clause: Vec::new() }
    }

    pub fn constant(&self, value: bool) -> Lit {
        if value { self.truth } else { !self.truth }
    }

    /// Accounts for the time and memory of so many pieces.
    pub fn grow(&mut self, pieces: usize) -> Result<(), Halt> {
        self.pieces = self.pieces.saturating_add(pieces);
        if self.pieces > MOST_PIECES {
            return Err(Halt::TooLarge);
        }
        Ok(self.budget.spend(pieces.div_ceil(2) as u64)?)
    }

    pub fn input(&mut self) -> Lit {
        Lit::new(self.solver.new_var_default(), true)
    }

    /// Requires that one of these is true.
    pub fn require(&mut self, any: impl IntoIterator<Item = Lit>) {
        self.clause.clear();
        self.clause.extend(any);
        self.pieces += 1;
        self.solver.add_clause_reuse(&mut self.clause);
    }

    /// A choice of one among `count`, of which only the first `allowed` may be taken.
    pub fn choice(&mut self, count: usize, allowed: usize) -> Result<Vec<Lit>, Halt> {
        let allowed = allowed.min(count);
        self.grow(count + allowed * allowed / 4)?;
        let mut options: Vec<Lit> =
            (0..allowed).map(|_| if allowed == 1 { self.truth } else { self.input() }).collect();
        self.require(options.iter().copied());
        for (at, &first) in options.iter().enumerate() {
            options[..at].iter().for_each(|&second| self.require([!first, !second]));
        }
        options.resize(count, !self.truth);
        Ok(options)
    }

    pub fn all(&mut self, parts: impl IntoIterator<Item = Lit>) -> Result<Lit, Halt> {
        let mut parts: Vec<Lit> = parts.into_iter().filter(|&part| part != self.truth).collect();
        parts.sort_unstable();
        parts.dedup();
        if parts.contains(&!self.truth) || parts.windows(2).any(|pair| pair[0] == !pair[1]) {
            return Ok(!self.truth);
        } else if parts.len() < 2 {
            return Ok(parts.first().copied().unwrap_or(self.truth));
        }
        self.grow(1 + parts.len() / 2)?;
        let gate = self.input();
        parts.iter().for_each(|&part| self.require([!gate, part]));
        self.require(parts.iter().map(|&part| !part).chain([gate]));
        Ok(gate)
    }

    pub fn any(&mut self, parts: impl IntoIterator<Item = Lit>) -> Result<Lit, Halt> {
        Ok(!self.all(parts.into_iter().map(|part| !part))?)
    }

    pub fn same(&mut self, left: Lit, right: Lit) -> Result<Lit, Halt> {
        let both_ways = [self.any([!left, right])?, self.any([left, !right])?];
        self.all(both_ways)
    }

    /// Whether all that is required can be so.
    pub fn solve(&mut self) -> Result<bool, Halt> {
        self.solver.cb_mut().variables = self.solver.num_vars().into();
        let answer = self.solver.solve_limited(&[]);
        if answer == lbool::UNDEF { Err(Halt::OutOfBudget) } else { Ok(answer == lbool::TRUE) }
    }

    /// Its value in the solution.
    pub fn is_true(&self, wire: Lit) -> bool {
        self.solver.value_lit(wire) == lbool::TRUE
    }
}
