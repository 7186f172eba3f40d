//! The machine's fonts, which the window and the `ndp` command lend to an export. This crate is internal.

use std::cell::LazyCell;

use fontdb::{Database, FaceInfo, ID, Style};
use harfrust::{ShapeOptions, ShaperData, UnicodeBuffer};
use ndp_render::fallback::{Bitmap, Lettering, is_invisible, with_fonts};
use skrifa::bitmap::{BitmapData, BitmapGlyph, Origin};
use skrifa::instance::{LocationRef, Size};
use skrifa::{FontRef, GlyphId, MetadataProvider};

/// Exports that `work` makes draw what the bundled font lacks with the machine's fonts. No font is read until a text
/// needs one.
pub fn with_machine_fonts<T>(work: impl FnOnce() -> T) -> T {
    let mut fonts = LazyCell::new(Fonts::load);
    with_fonts(move |run| fonts.draw(run), work)
}

struct Fonts {
    database: Database,
    /// The one to try first is first.
    faces: Vec<ID>,
    emoji_faces: Vec<ID>,
}

impl Fonts {
    fn load() -> Self {
        let mut database = Database::new();
        database.load_system_fonts();
        if cfg!(target_os = "android") {
            database.load_fonts_dir("/system/fonts");
        }
        let is_called = |face: &FaceInfo, word| face.post_script_name.contains(word);
        // Apple's last resort has a box for every character.
        let mut faces: Vec<_> = database.faces().filter(|face| !is_called(face, "LastResort")).collect();
        // Upright, regular and with serifs is nearest to the bundled font.
        faces.sort_by_key(|&face| {
            let weight = face.weight.0.abs_diff(400);
            let width = face.stretch.to_number().abs_diff(5);
            (
                face.style != Style::Normal,
                weight,
                width,
                face.monospaced,
                !is_called(face, "Serif"),
                &face.post_script_name,
            )
        });
        let emoji_faces = faces.iter().filter(|face| is_called(face, "Emoji")).map(|face| face.id).collect();
        let faces = faces.iter().map(|face| face.id).collect();
        Self { database, faces, emoji_faces }
    }

    fn draw(&mut self, run: &str) -> Option<Lettering> {
        let in_face = |&id: &ID| self.database.with_face_data(id, |file, index| draw(file, index, run)).flatten();
        if let Some(emoji) = self.emoji_faces.iter().find_map(in_face) {
            return Some(emoji);
        }
        let (at, lettering) = self.faces.iter().enumerate().find_map(|(at, id)| Some((at, in_face(id)?)))?;
        // The rest of the text is likely to be in the same script, and looks best in the same font.
        self.faces[..=at].rotate_right(1);
        Some(lettering)
    }
}

/// `None` if the font lacks a character, or has the run only in a form that cannot be drawn here.
fn draw(file: &[u8], index: u32, run: &str) -> Option<Lettering> {
    let font = FontRef::from_index(file, index).ok()?;
    let characters = font.charmap();
    if !run.chars().all(|character| is_invisible(character) || characters.map(character).is_some()) {
        return None;
    }
    let mut buffer = UnicodeBuffer::new();
    buffer.push_str(run);
    buffer.guess_segment_properties();
    let shaped = ShaperData::new(&font).shaper(&font).build().shape(buffer, ShapeOptions::new());

    let units_per_em = f32::from(font.metrics(Size::unscaled(), LocationRef::default()).units_per_em.max(1));
    let (outlines, bitmaps) = (font.outline_glyphs(), font.bitmap_strikes());
    let (mut lettering, mut has_ink) = (Lettering::new(0.0), false);
    for (glyph, place) in shaped.glyph_infos().iter().zip(shaped.glyph_positions()) {
        let id = GlyphId::new(glyph.glyph_id);
        let (x, y) = (lettering.advance + place.x_offset as f32 / units_per_em, place.y_offset as f32 / units_per_em);
        let bitmap = bitmaps.glyph_for_size(Size::new(128.0), id);
        has_ink |= bitmap.and_then(|bitmap| add_png(&mut lettering, &bitmap, x, y)).is_some()
            || outlines.get(id).is_some_and(|outline| lettering.add_outline(&outline, x, y));
        lettering.advance += place.x_advance as f32 / units_per_em;
    }
    has_ink.then_some(lettering)
}

/// Adds a colour emoji with its origin here, in em. `None` if the glyph is not a PNG.
fn add_png(lettering: &mut Lettering, glyph: &BitmapGlyph<'_>, x: f32, y: f32) -> Option<()> {
    let BitmapData::Png(file) = glyph.data else { return None };
    let mut decoder = png::Decoder::new(std::io::Cursor::new(file));
    decoder.set_transformations(png::Transformations::ALPHA | png::Transformations::STRIP_16);
    let mut reader = decoder.read_info().ok()?;
    let mut bytes = vec![0; reader.output_buffer_size()?];
    let frame = reader.next_frame(&mut bytes).ok()?;
    let pixels: Vec<[u8; 4]> = match frame.color_type {
        png::ColorType::Rgba => bytes.as_chunks().0.to_vec(),
        _ => bytes.as_chunks().0.iter().map(|&[grey, alpha]| [grey, grey, grey, alpha]).collect(),
    };
    let top =
        glyph.inner_bearing_y + if glyph.placement_origin == Origin::BottomLeft { frame.height as f32 } else { 0.0 };
    lettering.add_bitmap(&Bitmap {
        pixels: &pixels,
        width: frame.width as usize,
        pixels_per_em: glyph.ppem_y,
        left: x + glyph.inner_bearing_x / glyph.ppem_y,
        top: y + top / glyph.ppem_y,
    });
    Some(())
}
