//! Undoing what fonts, keyboards, word processors and PDFs do to characters.

use unicode_normalization::UnicodeNormalization;

/// Each plain character, after those that are taken for it. The private-use ones are where Word puts the Symbol and
/// Wingdings fonts; ©, ® and € are what it makes of (c), (r) and (e).
const LOOK_ALIKES: &[(&str, &str)] = &[
    ("‐‑‒–−˗─➖ー", "-"),
    ("―", "—"),
    ("’‘‛′ʹʼ´`\u{F0A2}", "'"),
    ("″", "''"),
    ("‴", "'''"),
    ("“”„«»「」⌜⌝", "\""),
    ("∼˜⁓〜", "~"),
    ("⌐⫬ㄱ\u{F0D8}", "¬"),
    ("⋀Λ˄ʌ⟑ᴧᐱ\u{F0D9}", "∧"),
    ("ˆ", "^"),
    ("⋁˅ᴠᐯ⋎\u{F0DA}", "∨"),
    ("⟶⇒⟹⊃➔➝➞➜➡⇾⭢⇨🡪🡒⮕➙➛⟾🠒🡢\u{F0AE}\u{F0C9}\u{F0DE}\u{F0E0}\u{F0E8}", "→"),
    ("⟷⇔⟺≡⇿⭤⬌⬄⇄⇆🡘\u{F0AB}\u{F0BA}\u{F0DB}\u{F0F3}", "↔"),
    ("⟵⇐⟸⬅🡨\u{F0AC}\u{F0DC}\u{F0DF}", "←"),
    ("Ɐ\u{F022}", "∀"),
    ("ƎⱻヨЭ\u{F024}", "∃"),
    ("∄", "¬∃"),
    ("⟂┴⏊⋏※↯\u{F05E}", "⊥"),
    ("├⊦⟝⊨⊧⊩╞∴\u{F05C}", "⊢"),
    ("◻☐⬜▢⎕◽▫■◼", "□"),
    ("◊⋄♢⬦⟡♦◆\u{F0A8}", "◇"),
    ("⋅•∙×∗・⸱●◦▪‣✖\u{F0D7}\u{F0B7}", "·"),
    ("〈⟨‹\u{2329}\u{F0E1}", "<"),
    ("〉⟩›\u{232A}\u{F0F1}", ">"),
    ("∣│¦ǀ", "|"),
    ("∕⁄", "/"),
    ("∖⧵", "\\"),
    ("∶꞉", ":"),
    ("、‚", ","),
    ("。", "."),
    ("【〔⟦", "["),
    ("】〕⟧", "]"),
    ("❨⟮", "("),
    ("❩⟯", ")"),
    ("≐≈", "="),
    ("➕", "+"),
    ("❗", "!"),
    ("\u{2800}\u{3164}", " "),
    ("\u{F0B9}", "≠"),
    ("©", "(c)"),
    ("®", "(r)"),
    ("€", "(e)"),
    ("ϕ\u{F066}\u{F06A}", "φ"),
    ("\u{F079}", "ψ"),
    ("\u{F063}", "χ"),
    ("\u{F061}", "α"),
    ("\u{F062}", "β"),
    ("\r\u{85}\u{2028}\u{2029}\u{B}\u{C}", "\n"),
];

/// Cyrillic and Greek letters that cannot be told from Latin ones, and those Latin ones.
const FOREIGN: &str = "АВСЕНІЈКМОРЅТХУасеіјорѕхуԛΑΒΕΖΗΙΚΜΝΟΡΤΥΧονԁһԝԚԜҮӏօսոɑɡϲϳϹ";
const LATIN: &str = "ABCEHIJKMOPSTXYaceijopsxyqABEZHIKMNOPTYXovdhwQWYlounagcjC";

fn is_invisible(character: char) -> bool {
    matches!(character,
        '\u{AD}' | '\u{34F}' | '\u{61C}' | '\u{180E}' | '\u{200B}'..='\u{200F}' | '\u{202A}'..='\u{202E}'
        | '\u{2060}'..='\u{2069}' | '\u{FE00}'..='\u{FE0F}' | '\u{FEFF}' | '\u{FFFC}' | '\u{20E3}'
        | '\u{E0000}'..='\u{E01EF}')
}

/// A text in plain characters, each with the position of the typed character that it came from.
pub(super) struct Cleaned {
    pub characters: Vec<char>,
    pub origins: Vec<usize>,
}

pub(super) fn clean(text: impl Iterator<Item = char>) -> Cleaned {
    let mut cleaned = Cleaned { characters: Vec::new(), origins: Vec::new() };
    for (origin, typed) in text.enumerate() {
        let characters = &mut cleaned.characters;
        // A raised digit is a power, and must not pass for a subscript.
        let is_kept = typed.is_ascii_graphic() || "¬∧∨→↔∀∃⊥⊢□◇·⁰¹²³⁴⁵⁶⁷⁸⁹".contains(typed);
        if is_kept {
            characters.push(typed);
        } else if !push_look_alike(typed, characters) && !is_invisible(typed) {
            for plain in [typed].into_iter().nfkc() {
                if !push_look_alike(plain, characters) {
                    characters.push(plain);
                }
            }
        }
        cleaned.origins.resize(cleaned.characters.len(), origin);
    }
    cleaned
}

/// The text with look-alike and full-width characters made plain, and invisible ones taken out, as the reader sees it.
pub fn plain_text(text: &str) -> String {
    clean(text.chars()).characters.into_iter().collect()
}

/// The same for two texts that a reader could not tell apart.
pub fn look_of(text: &str) -> String {
    let plain = clean(text.nfd()).characters.into_iter().filter(|each| !each.is_control() || each.is_whitespace());
    plain.collect::<String>().split_whitespace().collect::<Vec<_>>().join(" ")
}

fn push_look_alike(typed: char, characters: &mut Vec<char>) -> bool {
    if typed == ' ' || typed == '\t' {
        characters.push(' ');
    } else if let Some((_, plain)) = LOOK_ALIKES.iter().find(|(alike, _)| alike.contains(typed)) {
        characters.extend(plain.chars());
    } else if let Some((_, latin)) = FOREIGN.chars().zip(LATIN.chars()).find(|(foreign, _)| *foreign == typed) {
        characters.push(latin);
    } else if let '\u{F020}'..='\u{F03F}' | '\u{F05B}' | '\u{F05D}' | '\u{F07B}'..='\u{F07E}' = typed {
        // Here the Symbol font agrees with ASCII.
        characters.push(char::from(typed as u8));
    } else {
        return false;
    }
    true
}
