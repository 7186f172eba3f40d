//! One layout of a proof, and the writers that draw it
