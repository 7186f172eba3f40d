//! A proof in English, as plain text, Markdown, HTML, LaTeX and PDF.

mod markup;

pub use markup::{html, markdown, text};
use ndp_derivation::english::{English, Paragraph, ParagraphKind, Role, Sentence};
use ndp_kernel::{Phrase, Proof};
use ndp_logic::Style;

use crate::latex::Signs;
pub use crate::latex::{english_document, english_latex};
pub use crate::picture::english_pdf;
use crate::{Numbering, Span, Styling};

pub const END_OF_PROOF: &str = "∎";

/// The English of a proof, with all that spells its formulas.
pub struct Prose<'a> {
    pub english: &'a English,
    numbering: Numbering,
    style: Style,
    pub(crate) signs: Signs,
}

impl Styling<'_> {
    /// Whatever the settings say, a mathematician writes ≠ and numerals, and no brackets round a whole formula.
    pub fn for_prose(self) -> Self {
        Self {
            style: Style { not_equal: true, numerals: true, outer_brackets: false, bare_sums: true, ..self.style },
            ..self
        }
    }
}

impl<'a> Prose<'a> {
    pub fn new(english: &'a English, proof: &Proof, look: Styling<'_>) -> Self {
        Self {
            english,
            numbering: Numbering::styled(proof, look),
            style: look.for_prose().style,
            signs: Signs::of_rows(&proof.rows),
        }
    }

    pub fn spans(&self, phrase: &Phrase) -> Vec<Span> {
        self.numbering.spans(phrase, self.style)
    }

    pub fn plain(&self, phrase: &Phrase) -> String {
        self.numbering.plain(phrase, self.style)
    }

    pub fn spoken(&self, phrase: &Phrase) -> String {
        self.numbering.spoken(phrase)
    }

    /// Each paragraph, with the heading if it is the first and the closing mark if it is the last.
    pub(crate) fn paragraphs(&self) -> impl Iterator<Item = Placed<'a>> {
        let (english, count) = (self.english, self.english.paragraphs.len());
        english.paragraphs.iter().enumerate().map(move |(at, paragraph)| Placed {
            paragraph,
            heading: (at == 0).then(|| english.headings()[1]),
            end: (at + 1 == count && english.is_complete).then_some(END_OF_PROOF),
        })
    }
}

pub(crate) struct Placed<'a> {
    pub paragraph: &'a Paragraph,
    pub heading: Option<&'static str>,
    pub end: Option<&'static str>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Emphasis {
    None,
    Italic,
    Bold,
}

impl Placed<'_> {
    pub fn is_calculation(&self) -> bool {
        self.paragraph.kind == ParagraphKind::Calculation
    }

    pub fn is_case(&self) -> bool {
        self.paragraph.kind == ParagraphKind::Case
    }

    /// Its heading, its sentences and its closing mark, each as `spell` has it, with spaces between them.
    pub fn joined(&self, spell: impl Fn(&Phrase, Emphasis) -> String) -> String {
        let words = |text: &str| Phrase(vec![text.into()]);
        let heading = self.heading.map(|it| spell(&words(it), Emphasis::Italic));
        let sentences = self.paragraph.sentences.iter().map(|sentence| spell(&sentence.phrase, emphasis(sentence)));
        heading
            .into_iter()
            .chain(sentences)
            .chain(self.end.map(|it| spell(&words(it), Emphasis::None)))
            .collect::<Vec<_>>()
            .join(" ")
    }

    /// For a calculation: the left side, the right side and the reason of each line.
    pub fn links(&self, spell: impl Fn(&Phrase, Emphasis) -> String) -> Vec<[String; 3]> {
        let cells = |sentence: &Sentence| {
            let link = sentence.link.as_ref()?;
            Some([
                spell(&link.left, Emphasis::None),
                spell(&link.right, Emphasis::None),
                spell(&sentence.phrase, emphasis(sentence)),
            ])
        };
        let mut lines: Vec<[String; 3]> = self.paragraph.sentences.iter().filter_map(cells).collect();
        if let Some(([.., reason], end)) = lines.last_mut().zip(self.end) {
            *reason = format!("{reason} {}", spell(&Phrase(vec![end.into()]), Emphasis::None));
        }
        lines
    }
}

fn emphasis(sentence: &Sentence) -> Emphasis {
    match sentence.role {
        Role::Label => Emphasis::Italic,
        Role::Gap | Role::Wrong => Emphasis::Bold,
        _ => Emphasis::None,
    }
}
