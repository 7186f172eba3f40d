//! The open proof in English, and as a tree.

use ndp_derivation::english::{self, ParagraphKind, Role};
use ndp_document::words::Words;
use ndp_document::{Document, Problem};
use ndp_render::styled::{self, TreeRole};

use crate::api::{English, Paragraph, Sentence, SentenceKind, Tree, TreeText};

/// A page that held more would be slow to draw, and nobody reads so much in a panel.
const MOST_LINES: usize = 2_000;

fn fits_a_panel(document: &Document) -> Result<(), Problem> {
    match document.history.proof().rows.len() {
        ..=MOST_LINES => Ok(()),
        _ => Err(Problem::refusal("A proof of over 2,000 lines is not shown here.").with_hint("Export it instead.")),
    }
}

pub(crate) fn english(document: &Document) -> Result<English, Problem> {
    fits_a_panel(document)?;
    let proof = document.history.proof();
    let (english, words) = (document.english(proof)?, Words::styled(proof, document.styling().for_prose()));
    let sentence = |it: &english::Sentence| Sentence {
        text: words.text(&it.phrase),
        sides: it.link.as_ref().map(|link| [&link.left, &link.right].map(|side| words.text(side))),
        kind: match it.role {
            Role::Label => SentenceKind::Label,
            Role::Gap => SentenceKind::Gap,
            Role::Wrong => SentenceKind::Wrong,
            _ => SentenceKind::Plain,
        },
        rows: it.rows.iter().map(|id| id.0).collect(),
    };
    let paragraphs = english.paragraphs.iter().map(|it| Paragraph {
        depth: it.depth,
        is_case: it.kind == ParagraphKind::Case,
        sentences: it.sentences.iter().map(sentence).collect(),
    });
    Ok(English {
        headings: english.headings().map(str::to_owned),
        theorem: sentence(&english.theorem),
        paragraphs: paragraphs.collect(),
        is_complete: english.is_complete,
    })
}

/// `width` is in em.
pub(crate) fn tree(document: &Document, width: f32) -> Result<Tree, Problem> {
    fits_a_panel(document)?;
    let derivation =
        document.derivation(document.history.proof()).ok_or_else(|| Problem::new("This proof has no lines."))?;
    let laid = styled::tree(&derivation, document.styling(), if width.is_finite() { width } else { f32::MAX });
    let texts = laid.texts.into_iter().map(|it| TreeText {
        x: it.x,
        baseline: it.baseline,
        size: it.size,
        text: it.text,
        kind: match it.role {
            TreeRole::Formula => SentenceKind::Plain,
            TreeRole::Goal => SentenceKind::Gap,
            TreeRole::Wrong => SentenceKind::Wrong,
            TreeRole::Label | TreeRole::Name => SentenceKind::Label,
        },
        row: it.row.map(|id| id.0),
    });
    let bars = laid.bars.iter().map(|bar| [bar.left, bar.right, bar.y]).collect();
    Ok(Tree { width: laid.width, height: laid.height, texts: texts.collect(), bars, spoken: laid.spoken })
}
