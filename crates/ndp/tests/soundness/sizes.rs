//! The kernel refuses a vast instance before building it, so it must know the size beforehand.

use ndp_logic::{Instance, Language, Quantifier, Reader, Sort};

use crate::sequents::Writer;
use crate::{cases, rng};

#[test]
fn the_size_of_an_instance_is_foretold_exactly() {
    let (mut rng, reader) = (rng(5), Reader::new(Language::EVERYTHING));
    for _ in 0..cases(200) {
        let body = reader.formula(&Writer::new(&mut rng, Language::EVERYTHING, true).formula(4)).unwrap().value;
        for (name, sort) in [("a", Sort::Object), ("p", Sort::Predicate(0)), ("R", Sort::Predicate(2))] {
            let mut writer = Writer::new(&mut rng, Language::EVERYTHING, true);
            let text = if let Sort::Predicate(places) = sort { writer.lambda(places) } else { writer.term() };
            let instance: Instance = reader.instance(&text, sort).unwrap().value;
            let general = ndp_logic::Formula::quantified(Quantifier::All, &ndp_logic::Name::new(name), sort, &body);
            let general = general.as_quantified(Quantifier::All).unwrap();
            assert_eq!(general.size_with(&instance), general.instantiate(&instance).unwrap().size(), "{body}, {text}");
        }
    }
}
