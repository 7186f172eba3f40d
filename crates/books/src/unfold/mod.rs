//! From the book's steps to the kernel's. `nested` and `dependencies` each translate a kind of layout, `apply` unfolds
//! one step, and `builder` writes the rows.

mod apply;
mod builder;
mod dependencies;
mod nested;

use std::sync::Arc;

pub(crate) use builder::{Builder, Built};
use ndp_kernel::{Proof, Row};
use ndp_logic::Name;
use ndp_systems::book::{Book, Structure};
use rustc_hash::FxHashSet;

use crate::page::Page;
use crate::step::Step;

/// The rows for a page with no flaw, each with the place of the line that it is for. A row's id is its position.
pub fn page(page: &Page, steps: &[Option<Step>], book: &Book) -> Built<(Proof, Vec<usize>)> {
    let mut builder = Builder::new(names(page), book.kernel, 0);
    builder.world = first_world(page, book);
    match book.layout.structure {
        Structure::Dependencies => dependencies::unfold(&mut builder, page, steps),
        _ => nested::unfold(&mut builder, page, steps),
    }?;
    let numbered = (1..).zip(builder.rows).map(|(number, row)| Arc::new(Row { number: Some(number), ..row }));
    Ok((Proof { rows: numbered.collect() }, builder.origins))
}

/// All that the page has, in any role.
fn names(page: &Page) -> FxHashSet<Name> {
    let mut names: FxHashSet<Name> = page.lines.iter().filter_map(|line| line.name.clone()).collect();
    for expression in page.lines.iter().filter_map(|line| line.expression.as_ref()).chain(&page.goal) {
        expression.formula().for_each_name(|name, _| _ = names.insert(name.clone()));
        expression.for_each(&mut |part| names.extend(part.variable().cloned()));
    }
    names
}

fn first_world(page: &Page, book: &Book) -> Option<Name> {
    let names = book.kernel.language().modal.then(|| names(page))?;
    Some(Name::first_unused("s", |name| names.contains(name)))
}
