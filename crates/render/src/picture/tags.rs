//! The structure of a tagged PDF, by which a screen reader finds its headings, formulas and tables.

use std::num::NonZeroU16;

use krilla::tagging::{Identifier, Node, TableHeaderScope, Tag, TagGroup, TagKind, TagTree};

/// A part of the document. Where it has words, they are read in place of its signs.
#[derive(Clone, Debug)]
pub(super) enum Part {
    Heading(u16),
    Paragraph,
    Formula(String),
    Proof(String),
    /// Row 0 is the header of a new table.
    Cell {
        row: usize,
        column: usize,
        spoken: String,
    },
}

/// Each part comes with the runs of text that belong to it.
pub(super) fn tree(parts: impl Iterator<Item = (Part, Vec<Identifier>)>) -> TagTree {
    let mut groups = Vec::<TagGroup>::new();
    for (part, texts) in parts {
        let texts: Vec<Node> = texts.into_iter().map(Node::from).collect();
        let formula = |spoken, texts| vec![TagGroup::with_children(Tag::Formula(Some(spoken)), texts).into()];
        let (kind, children): (TagKind, _) = match part {
            Part::Heading(level) => (Tag::Hn(NonZeroU16::new(level).unwrap_or(NonZeroU16::MIN), None).into(), texts),
            Part::Paragraph if texts.is_empty() => continue,
            Part::Paragraph => (Tag::P.into(), texts),
            Part::Formula(spoken) => (Tag::P.into(), formula(spoken, texts)),
            Part::Proof(spoken) => (Tag::Figure(Some(spoken)).into(), texts),
            Part::Cell { row, column, spoken } => {
                groups.extend((row + column == 0).then(|| TagGroup::new(Tag::Table)));
                let Some(table) = groups.last_mut() else { continue };
                table.children.extend((column == 0).then(|| TagGroup::new(Tag::TR).into()));
                if let Some(Node::Group(cells)) = table.children.last_mut() {
                    cells.push(match row {
                        0 => TagGroup::with_children(Tag::TH(TableHeaderScope::Column), formula(spoken, texts)),
                        _ => TagGroup::with_children(Tag::TD, texts),
                    });
                }
                continue;
            }
        };
        groups.push(TagGroup::with_children(kind, children));
    }
    let mut tree = TagTree::new().with_lang(Some("en".to_owned()));
    groups.into_iter().for_each(|group| tree.push(group));
    tree
}
