//! What must hold of every built-in book.

use ndp_books::prove_own_rules;
use ndp_systems::book::{Book, Method, books};

use crate::cases::words;

#[test]
fn every_form_that_is_not_the_kernels_follows_from_the_kernels_rules() {
    for book in books() {
        let mut book = Book::clone(book);
        for rule in &mut book.rules {
            rule.is_own = true;
            rule.forms.retain(|form| matches!(form.method, Method::Lemma | Method::Replacement));
        }
        assert_eq!(prove_own_rules(&book).map_err(|why| words(&why)), Ok(()), "{}", book.id);
    }
}

#[test]
fn every_printed_name_is_read_as_its_own_rule() {
    for book in books() {
        for rule in &book.rules {
            assert_eq!(book.rule_named(&rule.name), Some(rule.name.as_str()), "{}", book.id);
        }
    }
}

#[test]
fn a_slip_in_a_books_data_cannot_prove_a_falsehood() {
    let mut book = Book::clone(books().next().unwrap());
    let affirming = ndp_systems::book::Form::read("A → B; B / A", Method::Primitive(ndp_kernel::Rule::ImpliesElim));
    book.rules.iter_mut().find(|rule| rule.name == "→E").unwrap().forms = affirming.unwrap();
    let checked = ndp_books::check("1. P → Q PR\n2. Q PR\n3. P →E 1, 2\n", &book).unwrap();
    assert_eq!((checked.status, checked.flaws.keys().collect::<Vec<_>>()), (ndp_kernel::Status::Flawed, vec![&2]));
}
