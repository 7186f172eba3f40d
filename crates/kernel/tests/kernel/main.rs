//! The kernel's tests, in one program, since `npm run check:mutants` builds it some hundreds of times.

mod built;
mod limits;
mod parts;
mod systems;
mod written;
