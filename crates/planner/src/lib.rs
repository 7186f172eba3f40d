//! Moves, the rule palette and the history tree
