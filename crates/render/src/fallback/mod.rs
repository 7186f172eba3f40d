//! Text that the bundled font lacks, drawn with the machine's fonts. Only a shell can reach those, so it lends them for
//! the length of an export. Every writer then draws such text as outlines.

mod direction;
mod lettering;
mod warning;

use std::cell::RefCell;
use std::rc::Rc;

use rustc_hash::FxHashMap;
use unicode_segmentation::UnicodeSegmentation;

pub(crate) use direction::{LEFT_TO_RIGHT, RIGHT_TO_LEFT, as_logic, has_right_to_left, reads_right_to_left};
pub(crate) use lettering::Pen;
pub use lettering::{Bitmap, Lettering};
pub use warning::Lacking;

use crate::font::{self, Glyph, UNITS_PER_EM};

/// Glyph ids from this one up stand for runs. A font's own ids have 16 bits.
pub(crate) const FIRST_RUN: u32 = 0x1_0000;

/// In bytes. A browser paints a run on one canvas, and some scripts have no spaces to end it.
const LONGEST_RUN: usize = 180;

/// A word, an ideograph or an emoji, which is drawn as one glyph.
pub(crate) struct Run {
    pub text: String,
    pub lettering: Lettering,
}

type Draw = Box<dyn FnMut(&str) -> Option<Lettering>>;

struct Fonts {
    draw: Draw,
    glyphs: FxHashMap<String, Option<Glyph>>,
    runs: Vec<Rc<Run>>,
}

thread_local! {
    /// The released writers take no fonts as an argument, and every one of them measures text at many depths.
    static FONTS: RefCell<Option<Fonts>> = const { RefCell::new(None) };
}

/// While `work` runs, what the bundled font lacks is handed to `draw`, a run at a time, all in one direction. It answers
/// `None` if no font has all of the run.
pub fn with_fonts<T>(draw: impl FnMut(&str) -> Option<Lettering> + 'static, work: impl FnOnce() -> T) -> T {
    let outer = FONTS.replace(Some(Fonts { draw: Box::new(draw), glyphs: FxHashMap::default(), runs: Vec::new() }));
    let result = work();
    FONTS.set(outer);
    result
}

pub(crate) fn has_fonts() -> bool {
    FONTS.with_borrow(Option::is_some)
}

/// `None` for a glyph of the bundled font.
pub(crate) fn run(id: u32) -> Option<Rc<Run>> {
    let index = id.checked_sub(FIRST_RUN)?;
    FONTS.with_borrow(|fonts| fonts.as_ref()?.runs.get(index as usize).cloned())
}

fn glyph_of_run(text: &str) -> Option<Glyph> {
    FONTS.with_borrow_mut(|fonts| {
        let Fonts { draw, glyphs, runs } = fonts.as_mut().filter(|_| text.len() <= LONGEST_RUN)?;
        *glyphs.entry(text.to_owned()).or_insert_with(|| {
            let lettering = draw(text)?;
            let (id, advance) = (FIRST_RUN + runs.len() as u32, (lettering.advance * UNITS_PER_EM).round() as u32);
            runs.push(Rc::new(Run { text: text.to_owned(), lettering }));
            Some(Glyph { id, advance, overhangs: false })
        })
    })
}

/// Joiners, marks of direction, variation selectors and tags: they guide the drawing, and have no shape of their own.
pub fn is_invisible(character: char) -> bool {
    matches!(character, '\u{34F}' | '\u{61C}' | '\u{200B}'..='\u{200F}' | '\u{202A}'..='\u{202E}' | '\u{2060}'..='\u{206F}'
        | '\u{FE00}'..='\u{FE0F}' | '\u{FEFF}' | '\u{E0000}'..='\u{E0FFF}')
}

fn is_lacking(character: char) -> bool {
    !font::has(character) && !is_invisible(character) && !character.is_whitespace() && !character.is_control()
}

/// U+FE0F asks for the emoji, in place of a symbol that the bundled font may have.
fn needs_another_font(grapheme: &str) -> bool {
    grapheme.contains(is_lacking) || grapheme.contains('\u{FE0F}')
}

/// The glyphs of one line from left to right, each with its character. A run has none of its own, and is given U+FFFC.
pub(crate) fn arranged(line: &str) -> Vec<(char, Glyph)> {
    if line.chars().all(font::has) {
        return line.chars().map(|character| (character, font::glyph(character))).collect();
    }
    let mut glyphs = Vec::new();
    for (stretch, is_backwards) in direction::stretches(line) {
        let start = glyphs.len();
        runs(stretch).into_iter().for_each(|run| push_run(run, &mut glyphs));
        if is_backwards {
            glyphs[start..].reverse();
            for (character, glyph) in &mut glyphs[start..] {
                if let Some(mirrored) = direction::mirrored(*character) {
                    (*character, *glyph) = (mirrored, font::glyph(mirrored));
                }
            }
        }
    }
    glyphs
}

/// Graphemes, joined into words in the scripts whose letters change shape with their neighbours.
fn runs(text: &str) -> Vec<&str> {
    let (mut runs, mut is_in_word) = (Vec::<&str>::new(), false);
    for (at, grapheme) in text.grapheme_indices(true) {
        let is_letter =
            needs_another_font(grapheme) && grapheme.starts_with(|first| ('\u{530}'..'\u{2000}').contains(&first));
        match runs.last_mut() {
            Some(word) if is_in_word && is_letter && word.len() + grapheme.len() <= LONGEST_RUN => {
                *word = &text[at - word.len()..at + grapheme.len()];
            }
            _ => runs.push(grapheme),
        }
        is_in_word = is_letter;
    }
    runs
}

fn push_run(run: &str, glyphs: &mut Vec<(char, Glyph)>) {
    if let Some(glyph) = needs_another_font(run).then(|| glyph_of_run(run)).flatten() {
        glyphs.push(('\u{FFFC}', glyph));
    } else if run.graphemes(true).nth(1).is_some() {
        run.graphemes(true).for_each(|grapheme| push_run(grapheme, glyphs));
    } else {
        for character in run.chars().filter(|&character| !is_invisible(character)) {
            let character = if character.is_whitespace() && !font::has(character) { '\u{2003}' } else { character };
            glyphs.push((character, font::glyph(character)));
        }
    }
}
