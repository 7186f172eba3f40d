//! How a book sets a proof out on the page.

use serde::Deserialize;

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct Layout {
    pub structure: Structure,
    /// A justification as the book prints it, with `{rule}` and `{cites}` as its holes.
    justification: String,
    /// What it writes beside a premise, if anything.
    pub premise: String,
    /// What it writes beside an assumption, if anything.
    pub assumption: String,
    /// Whether it names, after a slash, the rule that is to discharge an assumption.
    pub purposes: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Structure {
    /// The planner's own, which `ndp-written` reads. It is that of a preset to which rules have been added.
    #[default]
    #[serde(skip)]
    Planner,
    /// Fitch's.
    Bars,
    /// As bars, but a fresh variable stands bare at the top of its box.
    Boxes,
    /// The conclusion stands after the premises, and an indented sequence is cited by the line that follows it.
    List,
    /// Nothing is indented, and each line lists the assumptions that it rests on.
    Dependencies,
}

impl Layout {
    /// Whether a justification starts with the name of its rule.
    pub fn names_rule_first(&self) -> bool {
        self.justification.starts_with("{rule}")
    }

    pub fn justification(&self, rule: &str, cites: &str) -> String {
        match cites {
            "" => rule.to_owned(),
            _ => {
                let mut text = String::with_capacity(self.justification.len() + rule.len() + cites.len());
                text.extend(self.justification.split(['{', '}']).map(|piece| match piece {
                    "cites" => cites,
                    "rule" => rule,
                    _ => piece,
                }));
                text
            }
        }
    }
}
