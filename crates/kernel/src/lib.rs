//! What a proof is, the rules, and the checker
