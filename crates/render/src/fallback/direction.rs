//! The order of text that has Hebrew, Arabic or another script that runs from right to left.

use unicode_bidi::{BidiClass, BidiDataSource, Direction, ParagraphBidiInfo, bidi_class, get_base_direction};

/// Unseen letters that set the direction of a line, or of the punctuation beside them.
pub(crate) const LEFT_TO_RIGHT: &str = "\u{200E}";
pub(crate) const RIGHT_TO_LEFT: &str = "\u{200F}";

fn is_right_to_left(character: char) -> bool {
    character >= '\u{590}' && matches!(bidi_class(character), BidiClass::R | BidiClass::AL)
}

pub(crate) fn has_right_to_left(text: &str) -> bool {
    text.contains(is_right_to_left)
}

/// A paragraph takes the direction of its first letter.
pub(crate) fn reads_right_to_left(paragraph: &str) -> bool {
    get_base_direction(paragraph) == Direction::Rtl
}

/// Marks logic so that it reads from left to right, whatever its names are in: `א → ב` must not be shown as its
/// converse. Each name still reads in its own direction.
pub(crate) fn as_logic(text: &str) -> String {
    let mut marked = LEFT_TO_RIGHT.to_owned();
    let mut is_in_name = false;
    for character in text.chars() {
        let was_in_name = is_in_name;
        is_in_name = is_right_to_left(character) || (is_in_name && bidi_class(character) == BidiClass::NSM);
        if was_in_name && !is_in_name {
            marked.push_str(LEFT_TO_RIGHT);
        }
        marked.push(character);
    }
    marked + LEFT_TO_RIGHT
}

/// Unicode gives the signs of logic no direction, so in a Hebrew sentence ¬p would be shown as p¬.
struct SignsAsLetters;

impl BidiDataSource for SignsAsLetters {
    fn bidi_class(&self, character: char) -> BidiClass {
        match character {
            '¬' | '←'..='⋿' | '□' | '◇' | '◻' | '⬦' => BidiClass::L,
            _ => bidi_class(character),
        }
    }
}

/// The parts of a line from left to right, each with whether it runs backwards.
pub(super) fn stretches(line: &str) -> Vec<(&str, bool)> {
    let info = ParagraphBidiInfo::new_with_data_source(&SignsAsLetters, line, None);
    let (levels, parts) = info.visual_runs(0..line.len());
    parts.into_iter().map(|part| (&line[part.clone()], levels[part.start].is_rtl())).collect()
}

/// A bracket faces the other way in text that runs backwards.
pub(super) fn mirrored(character: char) -> Option<char> {
    const PAIRS: [char; 14] = ['(', ')', '[', ']', '{', '}', '<', '>', '«', '»', '‹', '›', '⟨', '⟩'];
    PAIRS.iter().position(|&bracket| bracket == character).map(|at| PAIRS[at ^ 1])
}
